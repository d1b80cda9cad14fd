package org.fugax.com;

import com.sun.jna.Pointer;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import org.fugax.capeopen.CapeError;
import org.fugax.com.HostObject.Method;

/** The host's IStream, lent for one call. It is read and written in order, and never moved. */
final class HostBytes extends InputStream {
  private static final Method READ = Method.of(ComInterface.SEQUENTIAL_STREAM, "Read");
  private static final Method WRITE = Method.of(ComInterface.SEQUENTIAL_STREAM, "Write");

  private final HostObject stream;

  HostBytes(Pointer stream) {
    this.stream = new HostObject(stream);
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int done = length == 0 ? 0 : transfer(READ, bytes, offset, length);
    return done == 0 && length > 0 ? -1 : done;
  }

  void write(byte[] bytes) {
    try {
      int written = 0;
      while (written < bytes.length) {
        int done = transfer(WRITE, bytes, written, bytes.length - written);
        if (done == 0) {
          throw new IOException("the simulator's stream takes no more bytes");
        }
        written += done;
      }
    } catch (IOException failure) {
      throw CapeError.PERSISTENCE.because(
          "Saving failed: "
              + failure.getMessage()
              + ". Check that the disk has room, and save again.");
    }
  }

  private int transfer(Method method, byte[] bytes, int offset, int length) throws IOException {
    Pointer count = Windows.allocate(Long.BYTES + length);
    try {
      Pointer buffer = count.share(Long.BYTES);
      buffer.write(0, bytes, offset, length);
      int result = stream.call(method, buffer, new Pointer(length), count);
      int done = count.getInt(0);
      if (result < 0 || done < 0 || done > length) {
        throw new IOException(
            String.format(Locale.ROOT, "the simulator's stream gave 0x%08X", result));
      }
      buffer.read(0, bytes, offset, done);
      return done;
    } finally {
      Windows.free(count);
    }
  }
}
