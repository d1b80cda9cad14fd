package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What has been released is still there. The two lists only ever gain lines. */
class ReleasedTest {
  private static final Pattern OPTION = Pattern.compile("(?<![\\w-])--?[A-Za-z][\\w-]*");

  @Test
  void everyReleasedJavaSignatureExists() throws Exception {
    List<String> released = released("java.txt");
    List<String> present = new ArrayList<>();
    for (String line : released) {
      if (line.startsWith("type ")) {
        present.addAll(signatures(Class.forName(line.split(" ", -1)[1])));
      }
    }
    assertThat(present).containsAll(released);
  }

  @Test
  void everyReleasedCommandHasItsOptions() throws IOException {
    for (String line : released("commands.txt")) {
      String command = line.substring(0, line.indexOf(':'));
      assertThat(options(command))
          .as(command)
          .containsAll(List.of(line.substring(command.length() + 2).split(" ", -1)));
    }
  }

  private static List<String> released(String name) throws IOException {
    List<String> lines = Files.readAllLines(Path.of("src/test/resources/org/fugax/released", name));
    assertThat(lines).isNotEmpty();
    return lines;
  }

  private static List<String> signatures(Class<?> type) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "type %s is %s, extends %s"
            .formatted(
                type.getName(),
                type.toGenericString().replace(" " + type.getName(), ""),
                type.getSuperclass().getName()));
    Stream.<Executable>concat(
            Stream.of(type.getConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> Modifier.isPublic(member.getModifiers()))
        .map(Executable::toGenericString)
        .sorted()
        .forEach(lines::add);
    Stream.of(type.getFields()).map(Field::toGenericString).forEach(lines::add);
    return lines;
  }

  /** Those in the help's column of options, and not in its prose. */
  private static List<String> options(String command) {
    Run help = Run.of((command + " --help").substring("fugax ".length()));
    assertThat(help.out()).startsWith("Usage: " + command + " ");
    return help.out()
        .lines()
        .filter(line -> line.matches(" {2,6}-.*"))
        .map(
            line ->
                line.strip()
                    .replaceFirst("(=| {2}| [A-Z]).*", "")
                    .replaceFirst("--\\[no-](.*)", "--$1 --no-$1"))
        .flatMap(names -> OPTION.matcher(names).results().map(MatchResult::group))
        .toList();
  }
}
