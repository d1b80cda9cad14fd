package org.fugax.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Reads a text file as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32, with or without a
 * byte-order mark. Bytes that are not UTF-8 are taken as Windows-1252.
 */
public final class DecodingReader extends Reader {
  private static final int BUFFER_SIZE = 8192;
  private static final int SIGNATURE_LENGTH = 4;

  private final InputStream input;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER_SIZE).flip();
  private final CharBuffer chars = CharBuffer.allocate(BUFFER_SIZE).flip();
  private final CharsetDecoder decoder;
  private long bytesRead;
  private boolean inputEnded;
  private boolean guessedCodePage;

  /** Reads the first bytes to tell the encoding, and refuses a workbook or an archive. */
  public DecodingReader(InputStream input) throws IOException {
    this.input = input;
    while (bytes.remaining() < SIGNATURE_LENGTH && !inputEnded) {
      readBytes();
    }
    int length = Math.min(bytes.remaining(), SIGNATURE_LENGTH);
    decoder = charsetOf(new String(bytes.array(), 0, length, ISO_8859_1)).newDecoder();
    if (length > 0 && decode() && chars.get(0) == 0xfeff) {
      chars.position(1);
    }
  }

  private static Charset charsetOf(String signature) throws IOException {
    if (signature.matches("PK\3\4|\320\317\21\340|\37\213(?s).*")) {
      throw new IOException("it is a workbook or an archive. Save it as plain text");
    }
    // Without a mark, the zero bytes of the first character, a Latin one, tell the encoding.
    if (signature.matches("(\377\376|[^\0]\0)\0\0")) {
      return Charset.forName("UTF-32LE");
    }
    if (signature.matches("\0\0(\376\377|\0[^\0])")) {
      return Charset.forName("UTF-32BE");
    }
    if (signature.matches("(\377\376|[^\0]\0)(?s).*")) {
      return UTF_16LE;
    }
    return signature.matches("(\376\377|\0[^\0])(?s).*") ? UTF_16BE : UTF_8;
  }

  /** Whether any byte so far was taken as Windows-1252, which a file cannot confirm. */
  public boolean guessedCodePage() {
    return guessedCodePage;
  }

  public long bytesRead() {
    return bytesRead;
  }

  /** What to tell the user when a guessed character may reach the results. */
  public static String codePageWarning(String file) {
    return file
        + " is not UTF-8 and was read as Windows-1252. If a name looks wrong, save it as UTF-8.";
  }

  @Override
  public int read() throws IOException {
    return chars.hasRemaining() || decode() ? chars.get() : -1;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    if (!chars.hasRemaining() && !decode()) {
      return -1;
    }
    int count = Math.min(length, chars.remaining());
    chars.get(buffer, offset, count);
    return count;
  }

  @Override
  public void close() throws IOException {
    input.close();
  }

  /** Refills the characters, waiting for no more input than the first needs; false at the end. */
  private boolean decode() throws IOException {
    chars.clear();
    while (true) {
      CoderResult result = decoder.decode(bytes, chars, inputEnded);
      if (chars.position() > 0 || (inputEnded && result.isUnderflow())) {
        break;
      }
      if (result.isError()) {
        chars.put(readLegacyCharacter());
        break;
      }
      readBytes();
    }
    return chars.flip().hasRemaining();
  }

  private String readLegacyCharacter() throws IOException {
    if (!decoder.charset().equals(UTF_8)) {
      throw new IOException("it is damaged " + decoder.charset() + " text. Save it again as UTF-8");
    }
    guessedCodePage = true;
    return new String(new byte[] {bytes.get()}, Charset.forName("windows-1252"));
  }

  private void readBytes() throws IOException {
    bytes.compact();
    int count = input.read(bytes.array(), bytes.position(), bytes.remaining());
    inputEnded = count < 0;
    bytesRead += Math.max(count, 0);
    bytes.position(bytes.position() + Math.max(count, 0)).flip();
  }
}
