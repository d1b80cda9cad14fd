package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitsAndRangesTest {
  private static final String GAS = "flash methane=7 n-butane=3 --model pr ";

  @Test
  void eachStateOfAGridIsTheSingleFlash() {
    List<JsonNode> grid = Run.of(GAS + "-T -10:10:10C -P 20:30:10bar --json").jsonLines();
    assertThat(grid)
        .extracting(line -> line.get("T").asDouble())
        .containsExactly(263.15, 273.15, 283.15, 263.15, 273.15, 283.15);
    assertThat(grid.get(4).at("/labels/state").asText()).isEqualTo("T = 0 C, P = 30 bar");
    assertThat(grid.get(4).get("phases"))
        .isEqualTo(Run.of(GAS + "-T 0C -P 30bar --json").jsonLines().get(0).get("phases"));
  }

  @Test
  void aPropertyTableHasALineForEachPhaseAndGoesOnAfterAFailure() {
    Run run = Run.of("flash propane -T 120:80:40C --VF 0.5 --units metric");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("T = 120 C: propane does not boil");
    List<String> lines = run.out().lines().skip(2).toList();
    assertThat(lines.get(1)).containsSubsequence(" C ", " bar ", " kg/m3 ", " kJ/kmol ");
    assertThat(lines.get(2)).isEqualTo("no answer at T = 120 C");
    assertThat(lines.subList(3, 6))
        .extracting(line -> line.strip().split(" +", -1)[0])
        .containsExactly("overall", "vapor", "liquid");
    assertThat(lines.get(4)).hasSameSizeAs(lines.get(0));
    // CoolProp: propane boils at 31.3 bar at 80 C.
    assertThat(Double.parseDouble(lines.get(3).split(" +", -1)[2]))
        .isCloseTo(31.3, withinPercentage(1.5));
  }

  @Test
  void aStreamTableAndCsvComeInFieldUnits() throws IOException {
    Run table = Run.of("flash nitrogen -T 60F -P 1atm --units FIELD");
    // A pound-mole of ideal gas fills 379.5 standard cubic feet.
    assertThat(table.out())
        .contains("60 F", "14.6959 psia")
        .containsPattern("ft3/lbmol +379\\.\\d");
    Map<String, String> row =
        Run.of("flash nitrogen -T 60F -P 1atm --units field --csv").csvRows().get(0);
    assertThat(Double.parseDouble(row.get("vapor volume [ft3/lbmol]")))
        .isCloseTo(379.5, withinPercentage(0.1));
    assertThat(Run.of("critical nitrogen --units field").out())
        .containsPattern("-232\\.\\d+ F .* 492\\.\\d+ psia");
    assertThat(Run.of("envelope nitrogen --units metric").out()).contains("T [C],P [bar]");
  }

  @Test
  void decimalCommasLeaveTheUsersTextAlone() {
    String states =
        "name,T,P,nitrogen,methane,ethane,propane,isobutane,n-butane\n1.5,280.5,1e5,0,1,0,0,0,0";
    assertThat(Run.withInput(states, "batch", "samples/lng.json", "-", "--decimal-comma").out())
        .startsWith("name;T [K];P [Pa];")
        .contains("\n1.5;280,5;100000,0;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -T 250:350:10                    | only T is given
          -T -10:10:10 -P 1bar             | -T: must be above 0
          -T 300 --VF 0:2:1                | --VF: must be from 0 to 1
          -T 200:400:0.1 -P 1:9:0.001bar   | limit of 1000000 states
          -T 300 -P 1e5 --units imperial   | Write si, metric or field
          -T 300 -P 1e5 --units field --json | JSON is always in SI
          -T 300 -P 1e5 --csv --json       | not both
          """)
  void badOptionsAreRefusedOnceAndBeforeAnyOutput(String options, String message) {
    Run run = Run.of(GAS + options);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(message).hasLineCount(1);
  }

  @Test
  void theCompletionScriptKnowsCommandsOptionsAndModels() {
    assertThat(Run.of("completion").out())
        .contains(
            "complete -F _complete_fugax",
            "_picocli_fugax_compare",
            "--units",
            "\"tc-pr\"",
            "\"field\"");
  }

  @Test
  void theCompletionScriptLeavesFilesToTheShell() {
    assertThat(Run.of("completion").out())
        .contains("-o default fugax")
        .doesNotContain("+o default");
  }
}
