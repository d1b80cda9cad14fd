package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlashCommandTest {
  private static final String RICH_GAS = "flash methane=0.8 ethane=0.1 n-decane=0.1 ";

  @TempDir Path folder;

  private static JsonNode json(String commandLine) {
    Run run = Run.of(commandLine + " --json");
    assertThat(run.err()).isEmpty();
    assertThat(run.exitCode()).isZero();
    assertThat(run.jsonLines()).hasSize(1);
    return run.jsonLines().get(0);
  }

  private static FlashResult richGas() {
    return PropertyPackage.of("tc-pr", List.of("methane", "ethane", "n-decane"))
        .flashTP(298.15, 5e6, new double[] {0.8, 0.1, 0.1});
  }

  @Test
  void onlyTheAllowedPhasesAppear() {
    String wet = "flash methane=1 n-hexane=1 water=1 -T 300K -P 10bar --json";
    assertThat(Run.of(wet).out()).contains("liquid2");
    assertThat(Run.of(wet + " --allow Vapor,liquid").out())
        .contains("vapor")
        .doesNotContain("liquid2");
    assertThat(Run.of(wet + " --allow vapor,solid").err()).contains("--allow", "\"solid\"");
  }

  @Test
  void theStreamTableShowsTheStateInAnyLocale() {
    FlashResult expected = richGas();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    Run run;
    try {
      run = Run.of(RICH_GAS + "-T 25C -P 50bar");
    } finally {
      Locale.setDefault(before);
    }
    double vapor = expected.vaporFraction();
    assertThat(run.out().lines().map(line -> line.strip().replaceAll(" +", " ")))
        .containsSubsequence(
            "methane + ethane + n-decane, model tc-pr",
            "Temperature 298.15 K 25 C",
            "Pressure 5000 kPa 50 bar",
            "overall vapor liquid",
            String.format(
                Locale.ROOT, "Phase fraction mol/mol 1.000000 %.6f %.6f", vapor, 1 - vapor),
            String.format(
                Locale.ROOT,
                "methane 0.800000 %.6f %.6f",
                expected.phases().get(0).composition()[0],
                expected.phases().get(1).composition()[0]));
  }

  @Test
  void negativeValuesFollowTheirOptions() {
    assertThat(json(RICH_GAS + "-T -40C -P 1bar").get("T").asDouble()).isEqualTo(233.15);
    assertThat(json(RICH_GAS + "-H -5000 -P 1bar").get("enthalpy").asDouble())
        .isCloseTo(-5000, within(1e-4));
    assertThat(json(RICH_GAS + "-S=-30 -P1bar").get("entropy").asDouble())
        .isCloseTo(-30, within(1e-6));
  }

  @Test
  void propaneBoilsAtItsNormalBoilingPoint() {
    JsonNode state = json("flash propane -P 1atm -VF 0 --model pr");
    assertThat(state.get("T").asDouble()).isCloseTo(231.04, withinPercentage(0.2));
    assertThat(state.findValuesAsText("phase")).containsExactly("vapor", "liquid");
    assertThat(state.at("/phases/0/fraction").asDouble()).isZero();
  }

  @Test
  void aPackageFileTakesAmountsBySynonymInAnyOrder() {
    JsonNode x = json("flash samples/lng.json C2=25% CH4=0.75 -T 300 -P 1e5").at("/phases/0/x");
    assertThat(x).extracting(JsonNode::asDouble).containsExactly(0.0, 0.75, 0.25, 0.0, 0.0, 0.0);
  }

  /** Hydrogen dissolves better in hot oil, so its only bubble point is retrograde. */
  @Test
  void theBranchIsOpenUnlessItIsGiven() {
    String bubblePoint = "flash hydrogen=5 n-decane=95 --model pr -P 50bar --VF 0";
    assertThat(json(bubblePoint)).isEqualTo(json(bubblePoint + " --branch retrograde"));
    assertThat(Run.of(bubblePoint + " --branch normal").exitCode()).isEqualTo(1);
  }

  @Test
  void aSmallBareNumberDrawsAWarning() {
    Run run = Run.of("flash hydrogen -T 25 -P 50");
    assertThat(run.err()).contains("25 is read as 25 K. Write 25C", "Write 50bar");
    assertThat(run.exitCode()).isZero();
    assertThat(Run.of("flash hydrogen -T 25K -P 50Pa").err()).doesNotContain("is read as");
  }

  @Test
  void aStatesWarningsReachTheUserInEveryFormat() throws IOException {
    String tooDense = "flash n-hexane -T 350 -P 200bar --model chen";
    assertThat(Run.of(tooDense).err()).contains("warning", "100 bar");
    assertThat(Run.of(tooDense + " --json").jsonLines().get(0).get("warnings").toString())
        .contains("100 bar");
    Path file =
        Files.writeString(
            folder.resolve("a.json"), "{\"model\": \"chen\", \"compounds\": [\"n-hexane\"]}");
    Run batch = Run.withInput("T,P\n350,200bar", "batch", file.toString(), "-");
    assertThat(batch.csvRows().get(0).get("warnings")).contains("100 bar");
  }

  @Test
  void aStateWithNoAnswerExitsWithOne() {
    Run run = Run.of("flash methane -T 400 --VF 0.5 --json");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains(run.jsonLines().get(0).get("error").asText());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          flash methan=1 -T 300 -P 1e5                     | methane
          flash methane=1 CH4=1 -T 300 -P 1e5              | listed twice
          flash methane=x -T 300 -P 1e5                    | the amount of "methane": "x" is not a number
          flash methane=1 -T 25 C -P 1e5                   | "C" has no amount
          flash methane=1 -T 300                           | only T is given
          flash methane=1 -T 300 -P 5furlong               | -P: "furlong" is not a known unit
          flash methane=1 -T -300C -P 1e5                  | -T: must be above 0
          flash methane=1 -T 300 -T 310 -P 1e5             | only once
          flash methane=1 -T 300 -P                        | fugax flash --help
          flash methane=1 -T 300 -P 1e5 --jsno             | Did you mean --json?
          flash methane=1 -T 300 -P 1e5 --model prr        | "pr"
          flash none.json methane=1 -T 300 -P 1e5          | none.json cannot be read
          flash samples/lng.json -T 300 -P 1e5             | no amounts are given
          flash samples/lng.json water=1 -T 300 -P 1e5     | not in the package "LNG"
          flash samples/lng.json C1=1 CH4=1 -T 300 -P 1e5  | two amounts
          flash samples/lng.json C1=1 --model pr           | Change "model" in the file
          flash methane=0.5,ethane=0.5 -T 300 -P 1e5       | several compounds
          flahs                                            | Did you mean flash?
          compounds carbon dioxide                         | in quotes
          compounds methan                                 | methane
          compounds --search qqq                           | no compound has "qqq"
          compounds methane --search eth                   | not both
          flash methane=1 -T 300 -P 1e5 --model uw         | give them in a package file
          flash methane=1 -T 300 -P 1e305:1e305:1bar       | is too large
          flash methane=1 -T 250:350:50 --phase liquid     | takes T and P alone
          batch samples/lng.json none.csv                  | none.csv cannot be read
          """)
  void badInputGetsOneLineAndExitsWithTwo(String commandLine, String message) {
    Run run = Run.of(commandLine);
    assertThat(run.err()).startsWith("fugax: ").contains(message).hasLineCount(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aWarningOfSeveralStatesOfARangeIsGivenOnce() {
    Run run = Run.of("flash methane -T 50K -P 1:3:1bar");
    assertThat(run.err().lines()).singleElement().asString().contains("warning", "freezes");
    assertThat(run.exitCode()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"'', name is empty", "'a\0b.csv', not a valid path"})
  void aFileWithoutAUsableNameIsRefused(String name, String message) {
    Run run = Run.withInput("", "batch", "samples/lng.json", name);
    assertThat(run.err()).contains(message);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  /** Water boils at 100 C, so the second liquid is superheated. */
  @Test
  void aRangeKeepsToTheGivenPhase() {
    Run run = Run.of("flash water -T 90:110:20C -P 1atm --phase liquid --json");
    assertThat(run.out().lines())
        .as(run.err())
        .hasSize(2)
        .allMatch(line -> line.contains("\"liquid\"") && !line.contains("\"vapor\""));
  }
}
