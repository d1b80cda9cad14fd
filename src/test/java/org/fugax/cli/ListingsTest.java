package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingsTest {
  @Test
  void oneCompoundShowsEachValueWithItsSource() {
    assertThat(Run.of("compounds CO2").out())
        .contains("carbon dioxide", "124-38-9")
        .containsPattern("critical temperature +304\\.\\d+ +K +\\w+")
        .containsPattern("heat capacity at 25 C +3[67]\\.\\d+ +J/\\(mol K\\) +\\w+");
  }

  @Test
  void theListHasEveryCompoundAndCanBeSearched() {
    assertThat(Run.of("compounds").out()).hasLineCount(CompoundDatabase.all().size() + 1);
    assertThat(Run.of("compounds --search XYLENE").out())
        .contains("o-xylene", "p-xylene")
        .doesNotContain("methane");
  }

  @Test
  void everyModelIsListed() {
    String out = Run.of("models").out();
    Models.all()
        .forEach(model -> assertThat(out).contains("\n" + model.id() + " ", model.source()));
    assertThat(out).containsPattern("tc-pr .*\\(default\\)").containsPattern("twu91 +L, M, N");
  }

  @Test
  void everyCommandsHelpHasAnExample() {
    List<String> commands =
        Pattern.compile("(?m)^  ([a-z-]+)  ")
            .matcher(Run.of("--help").out())
            .results()
            .map(line -> line.group(1))
            .toList();
    assertThat(commands)
        .contains("flash", "completion")
        .allSatisfy(
            name ->
                assertThat(Run.of(name + " --help").out())
                    .containsPattern("(?s)\nExample.*fugax " + name));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--help", "flash --help", "batch -h", "compounds --help", "models --help"})
  void theExamplesInTheHelpRun(String commandLine) {
    Run help = Run.of(commandLine);
    assertThat(help.exitCode()).isZero();
    List<String> examples =
        help.out()
            .lines()
            .filter(line -> line.startsWith("  fugax ") && !line.contains("<"))
            .map(line -> line.substring("  fugax ".length()).replace(" -o results.csv", ""))
            .toList();
    assertThat(examples)
        .isNotEmpty()
        .allSatisfy(example -> assertThat(Run.of(example).exitCode()).isZero());
  }

  @Test
  void noCommandShowsTheUsageAsAnError() {
    Run run = Run.of("");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("Usage: fugax", "batch");
    assertThat(Run.of("--version").out()).startsWith("fugax ");
  }

  @Test
  void helpMayBeAskedForAsACommand() {
    assertThat(Run.of("help")).isEqualTo(Run.of("--help"));
    assertThat(Run.of("help flash")).isEqualTo(Run.of("flash --help"));
  }
}
