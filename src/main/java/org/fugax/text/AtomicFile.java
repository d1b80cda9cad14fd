package org.fugax.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A text file that replaces the old one whole, on {@link #commit}, or not at all. */
public final class AtomicFile implements Closeable {
  private final Path target;

  /** Null for a device or a pipe, which cannot be replaced and is written directly. */
  private final @Nullable Path draft;

  private final FileChannel channel;
  private final Writer writer;

  public AtomicFile(Path path) throws IOException {
    boolean replaces = Files.isRegularFile(path);
    // Through a symbolic link, it is the linked file that is replaced.
    target = replaces ? path.toRealPath() : path;
    if (replaces && !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString());
    }
    if (Files.exists(target) && !replaces) {
      draft = null;
      channel = FileChannel.open(target, WRITE);
    } else {
      String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
      draft = target.resolveSibling(".fugax-" + unique + ".tmp");
      draft.toFile().deleteOnExit(); // Also on Ctrl-C.
      channel = FileChannel.open(draft, CREATE_NEW, READ, WRITE);
      if (replaces && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
    }
    writer = new BufferedWriter(new OutputStreamWriter(Channels.newOutputStream(channel), UTF_8));
  }

  /** Throws InvalidInputException if the file cannot be written. */
  public static void write(Path path, byte[] content) {
    try (AtomicFile file = new AtomicFile(path)) {
      Channels.newOutputStream(file.channel).write(content);
      file.commit();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(path.toString(), e);
    }
  }

  public Writer writer() {
    return writer;
  }

  /** Puts text before all that has been written. A device or a pipe goes without it. */
  public void prepend(String text) throws IOException {
    writer.flush();
    if (draft == null) {
      return;
    }
    byte[] start = text.getBytes(UTF_8);
    ByteBuffer block = ByteBuffer.allocate(1 << 16);
    long size = channel.size();
    for (long end = size; end > 0; end -= block.capacity()) {
      long from = Math.max(end - block.capacity(), 0);
      block.clear().limit((int) (end - from));
      while (block.hasRemaining()) {
        if (channel.read(block, from + block.position()) < 0) {
          throw new IOException("another program has cut it short");
        }
      }
      writeAt(from + start.length, block.flip());
    }
    writeAt(0, ByteBuffer.wrap(start));
    channel.position(size + start.length);
  }

  private void writeAt(long position, ByteBuffer bytes) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, position + bytes.position());
    }
  }

  public void commit() throws IOException {
    writer.flush();
    if (draft != null) {
      channel.force(false);
      channel.close();
      Files.move(draft, target, ATOMIC_MOVE);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (draft != null) {
      Files.deleteIfExists(draft);
    }
  }
}
