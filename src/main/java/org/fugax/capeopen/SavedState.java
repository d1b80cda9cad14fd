package org.fugax.capeopen;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import org.fugax.text.UserText;

/**
 * What one object writes into a flowsheet. Every later release must read version 1:
 *
 * <pre>"FUGX", version, length of the body, CRC-32 of the body, body</pre>
 *
 * <p>The body is the object's kind, then pairs of a key and a value. Each is a length and as many
 * bytes of UTF-8. Integers have 32 bits, the lowest byte first.
 */
record SavedState(String kind, Map<String, String> fields) {
  private static final int MAGIC = 0x58475546;
  private static final int VERSION = 1;
  private static final int HEADER = 16;
  private static final int LARGEST_MEGABYTES = 32;
  private static final String ADVICE =
      " Open a backup of the flowsheet, or set the object up again.";

  byte[] toBytes() {
    List<byte[]> texts = new ArrayList<>(List.of(kind.getBytes(UTF_8)));
    fields.forEach(
        (key, value) -> texts.addAll(List.of(key.getBytes(UTF_8), value.getBytes(UTF_8))));
    long length = texts.stream().mapToLong(text -> Integer.BYTES + (long) text.length).sum();
    if (length > LARGEST_MEGABYTES << 20) {
      throw CapeError.PERSISTENCE.because(
          "The "
              + kind
              + " is larger than the limit of "
              + LARGEST_MEGABYTES
              + " MB. Lump some compounds.");
    }
    byte[] bytes = new byte[HEADER + (int) length];
    ByteBuffer body = buffer(bytes).position(HEADER);
    texts.forEach(text -> body.putInt(text.length).put(text));
    buffer(bytes)
        .putInt(MAGIC)
        .putInt(VERSION)
        .putInt((int) length)
        .putInt(checksum(bytes, HEADER));
    return bytes;
  }

  /** Never reads past its own end, since the stream may go on with the host's data. */
  static SavedState read(InputStream stream, String kind) {
    ByteBuffer header = buffer(take(stream, HEADER, kind));
    if (header.getInt() != MAGIC) {
      throw damaged(kind, "does not begin as Fugax's data do");
    }
    int version = header.getInt();
    int length = header.getInt();
    if (version > VERSION) {
      throw CapeError.PERSISTENCE.because(
          "The saved "
              + kind
              + " has version "
              + version
              + ", and this Fugax reads up to version "
              + VERSION
              + ". Install a newer Fugax.");
    }
    if (version < 1 || length < 0 || length > LARGEST_MEGABYTES << 20) {
      throw damaged(kind, "is damaged: its version or length is impossible");
    }
    byte[] body = take(stream, length, kind);
    if (checksum(body, 0) != header.getInt()) {
      throw damaged(kind, "is damaged: its checksum is wrong");
    }
    try {
      return parse(buffer(body), kind);
    } catch (BufferUnderflowException pastTheEnd) {
      throw damaged(kind, "is damaged: a field runs past its end");
    }
  }

  private static SavedState parse(ByteBuffer body, String kind) {
    String found = text(body);
    if (!found.equals(kind)) {
      throw damaged(kind, "is not one: the stream holds a " + UserText.quote(found));
    }
    Map<String, String> fields = new LinkedHashMap<>();
    while (body.hasRemaining()) {
      fields.put(text(body), text(body));
    }
    return new SavedState(kind, fields);
  }

  String require(String key) {
    String value = fields.get(key);
    if (value == null) {
      throw CapeError.PERSISTENCE.because("it lacks " + UserText.quote(key) + ".");
    }
    return value;
  }

  /** For a stream that is whole, but whose content is refused. */
  CapeException unusable(String cause) {
    return CapeError.PERSISTENCE.because(
        "The saved "
            + kind
            + " cannot be used: "
            + cause
            + " If a newer Fugax saved it, install that version.");
  }

  private static byte[] take(InputStream stream, int count, String kind) {
    byte[] bytes;
    try {
      bytes = stream.readNBytes(count);
    } catch (IOException failure) {
      throw damaged(kind, "cannot be read: " + failure.getMessage());
    }
    if (bytes.length < count) {
      throw damaged(kind, "is cut short");
    }
    return bytes;
  }

  private static String text(ByteBuffer body) {
    int length = body.getInt();
    if (length < 0 || length > body.remaining()) {
      throw new BufferUnderflowException();
    }
    byte[] bytes = new byte[length];
    body.get(bytes);
    return new String(bytes, UTF_8);
  }

  private static ByteBuffer buffer(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static int checksum(byte[] bytes, int from) {
    CRC32 sum = new CRC32();
    sum.update(bytes, from, bytes.length - from);
    return (int) sum.getValue();
  }

  private static CapeException damaged(String kind, String how) {
    return CapeError.PERSISTENCE.because("The saved " + kind + " " + how + "." + ADVICE);
  }
}
