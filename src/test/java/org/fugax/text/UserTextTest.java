package org.fugax.text;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class UserTextTest {
  private static String decode(byte[] bytes) throws IOException {
    StringWriter text = new StringWriter();
    new DecodingReader(new ByteArrayInputStream(bytes)).transferTo(text);
    return text.toString();
  }

  @Test
  void quotedTextIsShortAndOnOneLine() {
    assertThat(UserText.quote("a\n\033[2Jé")).isEqualTo("\"a\\u000a\\u001b[2Jé\"");
    assertThat(UserText.quote("x".repeat(500))).isEqualTo('"' + "x".repeat(80) + "...\"");
  }

  @Test
  void trimmingRemovesInvisibleSpaces() {
    assertThat(UserText.trim("\u00a0\t a b\u200b ")).isEqualTo("a b");
  }

  @Test
  void charactersSurviveTheEdgesOfTheBuffer() throws IOException {
    String text = "a°€😀".repeat(10_000);
    assertThat(decode(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(decode(text.getBytes(UTF_16LE))).isEqualTo(text);
  }

  @Test
  void shortAndLegacyInputIsRead() throws IOException {
    assertThat(decode(new byte[0])).isEmpty();
    assertThat(decode("\ufeff".getBytes(UTF_8))).isEmpty();
    assertThat(decode(new byte[] {(byte) 0xb0, 'C', (byte) 0xe9})).isEqualTo("°Cé");
  }

  @Test
  void truncatedUtf16IsRefused() {
    byte[] cut = Arrays.copyOf("abcd".getBytes(UTF_16LE), 7);
    assertThatIOException().isThrownBy(() -> decode(cut)).withMessageContaining("damaged UTF-16LE");
  }
}
