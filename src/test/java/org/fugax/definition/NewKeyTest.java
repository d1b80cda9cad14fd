package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.tools.ToolProvider;
import org.fugax.definition.PackageDocument.Pair;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Adds rows to the table of keys, as CONTRIBUTING.md says, and runs Fugax with no other change. */
class NewKeyTest {
  private static final Path TABLE = Path.of("src/main/java/org/fugax/definition/PackageKey.java");
  private static final String ROWS =
      """
      GIVEN_AT_@(Level.@, "given", 91, Saved.AS_GIVEN, Owner.MODEL),
      SWITCH_AT_@(Level.@, "switch", 92, Saved.IF_TRUE),
      NOTE_AT_@(Level.@, "note", 93, Saved.NEVER),
      """;

  private static URLClassLoader extended;

  @BeforeAll
  static void addRows(@TempDir Path folder) throws IOException {
    String start = "public enum PackageKey {";
    StringBuilder rows = new StringBuilder(start);
    for (PackageKey.Level level : PackageKey.Level.values()) {
      rows.append(ROWS.replace("@", level.name()));
    }
    Path source = folder.resolve(TABLE.getFileName());
    Files.writeString(source, Files.readString(TABLE).replace(start, rows));
    String classPath = System.getProperty("java.class.path");
    String[] arguments = {"-proc:none", "-cp", classPath, "-d", folder + "", source + ""};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    List<URL> places = new ArrayList<>(List.of(folder.toUri().toURL()));
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      places.add(Path.of(entry).toUri().toURL());
    }
    extended = new URLClassLoader(places.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    extended.close();
  }

  @ParameterizedTest
  @ValueSource(strings = {"PACKAGE", "COMPOUND", "PAIR"})
  void aRowGovernsReadingSavingAndEditing(String level) throws ReflectiveOperationException {
    extended.loadClass(Trial.class.getName()).getMethod("run", String.class).invoke(null, level);
  }

  /** Runs among the classes that have the new rows. */
  public static final class Trial {
    private Trial() {}

    public static void run(String level) {
      String plain = saved(level, "");
      String given = saved(level, ", 'given': [5, 'x']");
      assertThat(given).contains("\"given\": [5.0, \"x\"]", "\"formatVersion\": 91");
      assertThat(PackageFile.parse(given, "saved").json()).isEqualTo(given);
      assertThat(saved(level, ", 'switch': true"))
          .contains("\"switch\": true", "\"formatVersion\": 92");
      assertThat(saved(level, ", 'switch': false, 'note': 1")).isEqualTo(plain);
      assertThatThrownBy(() -> saved(level, ", 'switch': 'banana'"))
          .hasMessageContaining("switch: must be true or false");

      PackageDocument document = PackageDocument.parse(file(level, ", 'given': 5"), "trial");
      PackageDocument edited = document.withPair(new Pair(0, 1), PackageKey.LIJ, number(0.1));
      assertThat(edited.swapCompounds(0, 1).text()).contains("\"given\": 5");
      assertThat(document.withoutModelKeys().resolve().json()).isEqualTo(plain);
      if (level.equals("PAIR")) {
        checkPairs(
            plain, given, document.withPair(new Pair(0, 1), PackageKey.KIJ, Optional.empty()));
      } else if (level.equals("COMPOUND")) {
        assertThat(PackageDocument.of("pr", List.of(Map.of("name", "N2", "given", 5))).text())
            .contains("\"formatVersion\": 91");
      }
    }

    private static void checkPairs(String plain, String given, PackageDocument withoutKij) {
      assertThat(plain).contains("\"pair\": [\"methane\", \"ethane\"]");
      assertThat(given).contains("\"pair\": [\"ethane\", \"methane\"]");
      assertThat(withoutKij.resolve().json())
          .contains("{\"pair\": [\"ethane\", \"methane\"], \"given\": 5.0}");
      assertThat(withoutKij.withoutModelKeys().pairs()).isEmpty();
      PackageKey on = PackageKey.valueOf("SWITCH_AT_PAIR");
      assertThat(withoutKij.withPair(new Pair(0, 1), on, Optional.of(Json.of(true))).text())
          .contains("\"formatVersion\": 92");
    }

    private static Optional<Json> number(double value) {
      return Optional.of(Json.of(value));
    }

    private static String saved(String level, String keys) {
      return PackageFile.parse(file(level, keys), "trial").json();
    }

    private static String file(String level, String keys) {
      return """
      {'compounds': [{'name': 'methane'<COMPOUND>}, 'ethane'],
       'interactions': [{'pair': ['C2', 'methane'], 'kij': 0.1<PAIR>}]<PACKAGE>}"""
          .replace("<" + level + ">", keys)
          .replaceAll("<\\w+>", "")
          .replace('\'', '"');
    }
  }
}
