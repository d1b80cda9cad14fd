package org.fugax.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Reads large files for editing, in a Java of its own with the heap that the manual names. */
class SmallHeapTest {
  private static final String START = "{\"compounds\": [\"methane\"";

  @TempDir Path folder;

  @Test
  void limitsAreNamedAndCommentsKeptWithin64Megabytes() throws IOException {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                file("values", ",1".repeat(600_000)),
                file("texts", (",\"" + "x".repeat(24) + '"').repeat(600_000)),
                file("compounds", ",1".repeat(490_000)),
                file("comments", "\n//".repeat(4_000_000) + "\n"),
                file("block", "/*" + "a line\n".repeat(1_700_000) + "*/"))
            .redirectErrorStream(true)
            .start();
    assertThat(new String(java.getInputStream().readAllBytes(), UTF_8))
        .containsSubsequence(
            "limit of 500000 values",
            "limit of 500000 values",
            "limit of 1000",
            "8000000 slashes",
            "2 slashes");
  }

  private String file(String name, String filling) throws IOException {
    return Files.writeString(folder.resolve(name), START + filling + "]}").toString();
  }

  static final class Child {
    private Child() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          String text = PackageDocument.read(Path.of(file)).plusCompound("ethane").text();
          PackageFile.parse(text, "the edited package");
          System.out.println(text.chars().filter(letter -> letter == '/').count() + " slashes");
        } catch (InvalidInputException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }
}
