package org.fugax;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.fugax.cli.Run;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs the examples of the README and docs/, and follows their links. */
class ManualTest {
  private static final Path README = Path.of("README.md");
  private static final Path JAVA = Path.of("docs/java.md");

  /**
   * A synopsis; what rewrites the sources or studies this computer; what ValidateCommandTest runs.
   */
  private static final Pattern NOT_RUN =
      Pattern.compile("\\[|PACKAGE|^fit --all|^(doctor|edit|validate|uw-map)");

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    return Stream.concat(Stream.of(README), filesIn("docs", ".md").stream()).toList();
  }

  @ParameterizedTest
  @MethodSource("pages")
  void theCommandsRunAndPrintWhatThePageShows(Path page) throws IOException {
    List<String> printed = new ArrayList<>();
    // A remark may follow a command, after several spaces.
    for (String command : found(page, "(?m)^    (?:\\./)?fugax (.*?)(?:  .*)?$")) {
      if (!NOT_RUN.matcher(command).find()) {
        printed.addAll(run(command).lines().toList());
      }
    }
    for (String shown : printed.isEmpty() ? List.<String>of() : blocks(page, "text")) {
      assertThat(printed).containsSequence(shown.lines().toList());
    }
  }

  @Test
  void thePackageFilesLoad() throws IOException {
    List<PropertyPackage> loaded = new ArrayList<>();
    for (Path page : pages()) {
      for (String json : blocks(page, "json")) {
        JsonNode pair = new ObjectMapper().readTree(json).get("pair");
        loaded.add(
            PropertyPackage.parse(
                pair == null
                    ? json
                    : "{\"compounds\": %s, \"interactions\": [%s]}".formatted(pair, json)));
      }
    }
    assertThat(loaded).hasSizeGreaterThan(2);
  }

  @Test
  void theTablesAreRead() throws IOException {
    Files.writeString(folder.resolve("gas.json"), "{\"compounds\": [\"C1\", \"C2\", \"C3\"]}");
    Files.writeString(folder.resolve("a.csv"), blocks(Path.of("docs/command.md"), "csv").get(0));
    Files.writeString(folder.resolve("b.csv"), blocks(Path.of("docs/fit.md"), "csv").get(0));
    assertThat(run("batch gas.json a.csv")).contains("\nInlet,298.15,", "\nDew point,");
    assertThat(run("fit toluene --data b.csv")).contains("Psat", "Hvap", "CpL", "vL");
  }

  @Test
  void theJavaExamplesCompileAndRun() throws Exception {
    List<String> examples = new ArrayList<>(blocks(JAVA, "java"));
    examples.addAll(blocks(Path.of("docs/envelope.md"), "java"));
    Path source =
        Files.writeString(
            folder.resolve("Examples.java"),
            """
            import static org.fugax.Variable.*;
            import java.nio.file.Path;
            import java.util.List;
            import org.fugax.*;
            public class Examples { public static void run(java.io.PrintStream out) { %s } }
            """
                .formatted(String.join("", examples).replace("System.out", "out")));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(bytes, true, UTF_8);
    ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
    int status = javac.run(out, out, "-proc:none", "-cp", "target/classes", source.toString());
    assertThat(status).as(bytes.toString(UTF_8)).isZero();
    URL[] path = {folder.toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(path, getClass().getClassLoader())) {
      loader.loadClass("Examples").getMethod("run", PrintStream.class).invoke(null, out);
    }
    assertThat(bytes.toString(UTF_8)).contains("VAPOR 0.9");
  }

  @Test
  void theJavaPageNamesEveryExportedMember() throws Exception {
    List<String> names = new ArrayList<>();
    for (String name : List.of("org.fugax", "org.fugax.error")) {
      for (Path file : filesIn("src/main/java/" + name.replace('.', '/'), ".java")) {
        String type = file.getFileName().toString().replace(".java", "");
        if (!type.equals("package-info")) {
          addPublicNames(Class.forName(name + "." + type), names);
        }
      }
    }
    names.removeAll(List.of("toString", "values", "valueOf"));
    List<String> code = found(JAVA, "`([^`\\n]+)`");
    code.addAll(found(JAVA, "(?m)^## (.*)"));
    code.addAll(blocks(JAVA, "java"));
    assertThat(String.join(" ", code).split("\\W+", -1)).containsAll(names);
    assertThat(names).contains("flashTP", "isStable", "RETROGRADE");
  }

  @Test
  void everyLinkLeadsSomewhere() throws IOException {
    List<Path> pages = new ArrayList<>(pages());
    pages.add(Path.of("CONTRIBUTING.md"));
    List<String> broken = new ArrayList<>();
    for (Path page : pages) {
      for (String link : found(page, "\\]\\((?!https?:)([^) ]+)\\)")) {
        String[] parts = link.split("#", -1);
        Path target = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(target) || (parts.length > 1 && !anchors(target).contains(parts[1]))) {
          broken.add(page + ": " + link);
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  @Test
  void theReadmeListsEveryPageAndHasTheRightCounts() throws IOException {
    assertThat(found(README, "\\[([a-z-]+\\.md)\\]").stream().map(Path.of("docs")::resolve))
        .containsAll(filesIn("docs", ".md"));
    // The catalogue leaves out uw, which needs its two numbers.
    assertThat(Files.readString(README))
        .contains(
            " " + CompoundDatabase.all().size() + " compounds",
            " " + (Models.all().size() + 1) + " models");
  }

  /** Files other than the samples are in the test's folder. A redirection is dropped. */
  private String run(String command) {
    String[] words =
        Pattern.compile("\"[^\"]*\"|\\S+")
            .matcher(command.replaceFirst(" > \\S+$", ""))
            .results()
            .map(word -> word.group().replace("\"", ""))
            .map(w -> w.matches("[\\w-]+\\.(json|csv|svg|png)") ? folder.resolve(w).toString() : w)
            .toArray(String[]::new);
    Run run = Run.withInput("", words);
    assertThat(run.exitCode()).as("fugax %s%n%s", command, run.err()).isZero();
    return run.out();
  }

  private static void addPublicNames(Class<?> type, List<String> names) {
    if (Modifier.isPublic(type.getModifiers())) {
      names.add(type.getSimpleName());
      Stream.<Member>concat(Stream.of(type.getDeclaredMethods()), Stream.of(type.getFields()))
          .filter(member -> Modifier.isPublic(member.getModifiers()))
          .forEach(member -> names.add(member.getName()));
      Stream.of(type.getDeclaredClasses()).forEach(inner -> addPublicNames(inner, names));
    }
  }

  /** As GitHub makes them from the headings. */
  private static List<String> anchors(Path page) throws IOException {
    return found(page, "(?m)^#+ (.*)").stream()
        .map(text -> text.toLowerCase(Locale.ROOT).replaceAll("(?U)[^\\w -]", "").replace(' ', '-'))
        .toList();
  }

  private static List<String> blocks(Path page, String language) throws IOException {
    return found(page, "(?s)```" + language + "\n(.*?)```");
  }

  /** The first group of each match. */
  private static List<String> found(Path page, String pattern) throws IOException {
    String text = String.join("\n", Files.readAllLines(page));
    return new ArrayList<>(
        Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList());
  }

  private static List<Path> filesIn(String folder, String ending) throws IOException {
    try (Stream<Path> files = Files.list(Path.of(folder))) {
      return files.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }
}
