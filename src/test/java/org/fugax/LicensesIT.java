package org.fugax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds licenses/libraries.txt to the libraries whose classes are in fugax.jar. */
class LicensesIT {
  private static final Path SHADED = Path.of("target/fugax.jar");
  private static final String LIBRARIES = "META-INF/fugax/licenses/libraries.txt";
  private static final String APACHE = "Licence: Apache License 2.0, as in LICENSE";
  private static final Pattern LEGAL_FILE =
      Pattern.compile(
          "(?i)(?!.*\\.class$).*(licen[cs]e|notice|copying|copyright|gpl|al2\\.0)[^/]*");

  /** Batik's jar of shared resources has no class, so a jar's description counts too. */
  private static final Pattern TRACE =
      Pattern.compile("(?!.*module-info).*\\.class|META-INF/maven/.*/pom\\.xml");

  static List<Path> shadedJars() throws IOException {
    Set<String> shaded = entries(SHADED, TRACE);
    List<Path> jars = new ArrayList<>();
    for (String each : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      if (each.endsWith(".jar") && !Collections.disjoint(shaded, entries(Path.of(each), TRACE))) {
        jars.add(Path.of(each));
      }
    }
    return jars;
  }

  @Test
  void theListNamesTheShadedJarsAndNoOthers() throws IOException {
    List<String> named =
        Pattern.compile("[\\w.-]+-\\d[\\w.-]*\\.jar")
            .matcher(text(SHADED, LIBRARIES))
            .results()
            .map(MatchResult::group)
            .toList();
    assertThat(named)
        .as("the jars of licenses/libraries.txt")
        .containsExactlyInAnyOrderElementsOf(
            shadedJars().stream().map(jar -> jar.getFileName().toString()).toList());
  }

  @Test
  void everyClassIsOursOrOfThoseJars() throws IOException {
    Set<String> strangers = entries(SHADED, TRACE);
    strangers.removeIf(name -> name.matches("(META-INF/maven/)?org.fugax/.*"));
    for (Path jar : shadedJars()) {
      strangers.removeAll(entries(jar, TRACE));
    }
    assertThat(strangers).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("shadedJars")
  void aLibrarysSectionHasItsLicenceAndEveryNoticeInItsJar(Path jar) throws IOException {
    List<String> sections =
        Pattern.compile("(?m)^={100}$")
            .splitAsStream(text(SHADED, LIBRARIES))
            .filter(section -> section.contains(" " + jar.getFileName()))
            .toList();
    assertThat(sections).as("the sections of licenses/libraries.txt for %s", jar).hasSize(1);
    String section = sections.get(0);
    // Some jars hold no text at all. Any licence in full disclaims a warranty.
    assertThat(section).containsPattern(Pattern.quote(APACHE) + "|(?i)warrant");
    String carried =
        words(section.contains(APACHE) ? section + Files.readString(Path.of("LICENSE")) : section);
    assertThat(entries(jar, LEGAL_FILE))
        .allSatisfy(
            name ->
                assertThat(carried.contains(words(text(jar, name))))
                    .as("licenses/libraries.txt has %s of %s", name, jar.getFileName())
                    .isTrue());
  }

  /** Copies of one licence differ in their layout and brackets. */
  private static String words(String text) {
    return text.replaceAll("\\W+", " ").strip();
  }

  private static Set<String> entries(Path jar, Pattern pattern) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      return new HashSet<>(
          zip.stream().map(ZipEntry::getName).filter(pattern.asMatchPredicate()).toList());
    }
  }

  private static String text(Path jar, String name) throws IOException {
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(name);
      assertThat(entry).as("%s in %s", name, jar).isNotNull();
      return new String(zip.getInputStream(entry).readAllBytes(), UTF_8);
    }
  }
}
