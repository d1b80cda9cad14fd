package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchCommandTest {
  private static final String HEADER = "methane,n-butane,T,P,VF\n";
  private static final String GOOD = "7,3,280,3e6,\n";
  private static final String NO_ANSWER = "7,3,600,,0.5\n";
  private static final String BAD = "7,3,warm,3e6,\n";
  private static final String QUICK_START = "-XX:TieredStopAtLevel=1";
  private static final double[] FEED = {7, 3};

  @TempDir Path folder;
  private Path packageFile;

  @BeforeEach
  void writeThePackage() throws IOException {
    usePackage("'methane', 'n-butane'");
  }

  private void usePackage(String compounds) throws IOException {
    String json = "{'model': 'pr', 'compounds': [" + compounds + "]}";
    packageFile = Files.writeString(folder.resolve("gas.json"), json.replace('\'', '"'));
  }

  private Run batch(String states, String... options) {
    List<String> args = new ArrayList<>(List.of("batch", packageFile.toString(), "-"));
    args.addAll(List.of(options));
    return Run.withInput(states, args.toArray(String[]::new));
  }

  private FlashResult expected() {
    return PropertyPackage.load(packageFile).flashTP(280, 3e6, FEED);
  }

  private static Map<String, Double> variables(FlashResult state) {
    Phase vapor = state.phases().get(0);
    Phase liquid = state.phases().get(1);
    double vaporMass = vapor.fraction() * vapor.molarMass();
    return Map.of(
        "T", state.temperature(),
        "P", state.pressure(),
        "H", state.enthalpy(),
        "S", state.entropy(),
        "U", state.internalEnergy(),
        "V", state.volume(),
        "VF", state.vaporFraction(),
        "MVF", vaporMass / (vaporMass + liquid.fraction() * liquid.molarMass()));
  }

  private static void assertPhase(JsonNode line, Phase phase) {
    assertThat(line.get("phase").asText()).isEqualTo(phase.kind().label());
    Map.of(
            "fraction", phase.fraction(),
            "Z", phase.compressibilityFactor(),
            "volume", phase.volume(),
            "enthalpy", phase.enthalpy(),
            "entropy", phase.entropy(),
            "cp", phase.cp(),
            "residualEnthalpy", phase.residualEnthalpy(),
            "residualEntropy", phase.residualEntropy(),
            "residualCp", phase.residualCp())
        .forEach((key, value) -> assertThat(line.get(key).asDouble()).as(key).isEqualTo(value));
    assertThat(line.get("x").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .isEqualTo(phase.composition());
    assertThat(line.get("lnPhi").valueStream().mapToDouble(JsonNode::asDouble).toArray())
        .isEqualTo(phase.lnPhi());
  }

  @Test
  void aJsonLineHasTheBitsOfTheJavaResult() {
    FlashResult state = expected();
    JsonNode line = batch(HEADER + GOOD, "--json").jsonLines().get(0);
    Map.of(
            "T",
            "T",
            "P",
            "P",
            "VF",
            "vaporFraction",
            "H",
            "enthalpy",
            "S",
            "entropy",
            "U",
            "internalEnergy",
            "V",
            "volume")
        .forEach(
            (symbol, key) ->
                assertThat(line.get(key).asDouble())
                    .as(key)
                    .isEqualTo(variables(state).get(symbol)));
    assertThat(line.get("phases")).hasSize(2);
    assertPhase(line.at("/phases/0"), state.phases().get(0));
    assertPhase(line.at("/phases/1"), state.phases().get(1));
  }

  @ParameterizedTest
  @CsvSource({"P,H", "P,S", "T,V", "U,V", "T,S", "T,H", "P,V", "T,VF", "P,VF", "T,MVF", "P,MVF"})
  void everyPairFindsTheSameStateInATableAndAsOptions(String first, String second) {
    Map<String, Double> values = variables(expected());
    String states =
        "methane,n-butane,%s,%s\n7,3,%s,%s"
            .formatted(first, second, values.get(first), values.get(second));
    Run run = batch(states, "--json");
    assertThat(run.err()).isEmpty();
    assertThat(run.jsonLines().get(0).get("T").asDouble()).isCloseTo(280, withinPercentage(1e-4));
    assertThat(run.jsonLines().get(0).get("P").asDouble()).isCloseTo(3e6, withinPercentage(1e-4));
    String options =
        "-%s %s %s%s %s"
            .formatted(
                first,
                values.get(first),
                second.length() > 1 ? "--" : "-",
                second,
                values.get(second));
    assertThat(Run.of("flash methane=7 n-butane=3 --model pr --json " + options).out())
        .isEqualTo(run.out());
  }

  @Test
  void aGivenPhaseIsNotFlashed() {
    JsonNode line =
        batch("methane,n-butane,T,P,phase\n7,3,280,3e6,liquid", "--json").jsonLines().get(0);
    assertThat(line.get("phases")).hasSize(1);
    assertThat(line.get("vaporFraction").asDouble()).isZero();
    assertPhase(
        line.at("/phases/0"),
        PropertyPackage.load(packageFile).phase(PhaseKind.LIQUID, 280, 3e6, FEED));
  }

  @Test
  void theRetrogradeDewPointLiesAboveTheNormalOne() {
    List<JsonNode> lines =
        batch("methane,n-butane,T,VF,branch\n7,3,335,1,\n7,3,335,1,retrograde", "--json")
            .jsonLines();
    assertThat(lines.get(1).get("P").asDouble())
        .isGreaterThan(1.5 * lines.get(0).get("P").asDouble());
  }

  @Test
  void whatWantsAMissingConstantIsLeftOutAndCannotBeSpecified() throws IOException {
    usePackage("{'name': 'cut', 'Tc': 600, 'Pc': 2e6, 'omega': 0.5}");
    Run run = batch("cut,T,P,H\n1,300,1e5,\n1,,1e5,0", "--json");
    JsonNode line = run.jsonLines().get(0);
    assertThat(line.fieldNames())
        .toIterable()
        .containsExactly("T", "P", "vaporFraction", "volume", "phases");
    assertThat(line.at("/phases/0").fieldNames())
        .toIterable()
        .contains("residualCp")
        .doesNotContain("cp", "enthalpy", "molarMass");
    assertThat(run.jsonLines().get(1).get("error").asText()).contains("cut");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(Run.withInput("", "flash", packageFile.toString(), "-T", "300", "-P", "1e5").out())
        .contains("Molar volume")
        .doesNotContain("Enthalpy", "Density");
  }

  @Test
  void aFailedRowKeepsItsLineAndTheRunGoesOn() {
    Run unanswered = batch(HEADER + NO_ANSWER + GOOD, "--json");
    assertThat(unanswered.exitCode()).isEqualTo(1);
    assertThat(unanswered.jsonLines().get(0).fieldNames()).toIterable().containsExactly("error");
    assertThat(unanswered.jsonLines().get(1).get("T").asDouble()).isEqualTo(280);

    Run bad = batch(HEADER + NO_ANSWER.repeat(25) + BAD + GOOD, "--json");
    assertThat(bad.exitCode()).isEqualTo(2);
    assertThat(bad.jsonLines()).hasSize(27);
    assertThat(bad.err())
        .contains(
            "standard input, line 27 (data row 26): column \"T\": \"warm\"",
            "25 rows had no answer")
        .hasLineCount(FailedRows.MOST_REPORTED + 2);
  }

  @Test
  void packageWarningsReachStandardError() throws IOException {
    usePackage("{'name': 'methane', 'molarMass': 16}, 'n-butane'");
    Run run = batch(HEADER + GOOD, "--json");
    assertThat(run.err()).startsWith("fugax: warning: ").contains("g/mol");
    assertThat(run.exitCode()).isZero();
  }

  @Test
  void csvHasFullPrecisionAndNoLiveFormula() throws IOException {
    Run run = batch("name," + HEADER + "\"=A1,\"\"x\"\"\n@b\"," + GOOD + "-5," + NO_ANSWER);
    List<Map<String, String>> rows = run.csvRows();
    assertThat(run.out()).hasLineCount(3);
    assertThat(rows.get(0))
        .containsEntry("name", "'=A1,\"x\"\\u000a@b")
        .containsEntry("liquid2 fraction", "")
        .containsEntry("error", "");
    assertThat(Double.parseDouble(rows.get(0).get("enthalpy [J/mol]")))
        .isEqualTo(expected().enthalpy());
    assertThat(Double.parseDouble(rows.get(0).get("liquid x n-butane")))
        .isEqualTo(expected().phases().get(1).composition()[1]);
    assertThat(rows.get(1)).containsEntry("name", "-5").containsEntry("T [K]", "");
    assertThat(rows.get(1).get("error")).isNotEmpty();
  }

  @Test
  void theOutputFileIsReplacedWholeOrNotAtAll() throws IOException {
    Path output = Files.writeString(folder.resolve("out.csv"), "old");
    assertThat(batch(HEADER + GOOD + BAD, "-o", output.toString()).err())
        .contains("was not written");
    assertThat(batch(HEADER + GOOD + "\"7", "-o", output.toString()).exitCode()).isEqualTo(2);
    assertThat(output).hasContent("old");

    Run run = batch(HEADER + GOOD + NO_ANSWER, "-o", output.toString());
    assertThat(run.out()).isEmpty();
    assertThat(output).hasContent(batch(HEADER + GOOD + NO_ANSWER).out());
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("gas.json", "out.csv");
  }

  @Test
  void manyRowsKeepTheirOrderAndAFileBeyondAsciiIsMarkedAsUtf8() throws IOException {
    StringBuilder states = new StringBuilder("name," + HEADER);
    List<String> names =
        IntStream.range(0, 2000).mapToObj(i -> i < 1999 ? "s" + i : "K\u00fchler").toList();
    for (int i = 0; i < names.size(); i++) {
      states
          .append(names.get(i))
          .append(i % 500 == 7 ? "," + NO_ANSWER : ",7,3," + (200 + i % 200) + ",3e6,\n");
    }
    Run run = batch(states.toString());
    List<Map<String, String>> rows = run.csvRows();
    assertThat(rows).extracting(row -> row.get("name")).isEqualTo(names);
    for (int i = 0; i < rows.size(); i++) {
      assertThat(rows.get(i)).containsEntry("T [K]", i % 500 == 7 ? "" : (200 + i % 200) + ".0");
    }
    assertThat(run.err()).containsSubsequence("row 8)", "row 508)", "row 1008)", "row 1508)");
    Path output = folder.resolve("out.csv");
    batch(states.toString(), "-o", output.toString());
    assertThat(Files.readString(output)).isEqualTo("\ufeff" + run.out());
  }

  @Test
  void theRowsBeforeAnUnreadableOneAreAnswered() {
    Run run = batch(HEADER + GOOD.repeat(50) + "\"7", "--json");
    assertThat(run.jsonLines()).hasSize(50);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void anUnusableOutputIsRefused() {
    assertThat(batch(HEADER + GOOD, "-o", folder + "/out.XLSX").err()).contains("Name a .csv file");
    assertThat(batch(HEADER + GOOD, "-o", packageFile.toString()).err())
        .contains("would overwrite");
    assertThat(batch(HEADER + GOOD, "-o", folder.toString()).err()).contains("cannot be written");
    assertThat(batch(HEADER + GOOD, "-o", folder + "/none/out.csv").err())
        .contains("no such file or folder");
  }

  @Test
  void aRowIsAnsweredBeforeTheNextIsRead() {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    List<Long> linesWhenAskedForMore = new ArrayList<>();
    InputStream rest =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            linesWhenAskedForMore.add(out.toString(UTF_8).lines().count());
            return -1;
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream((HEADER + GOOD).getBytes(UTF_8)), rest);
    Main.run(
        Terminal.of(in, out, new ByteArrayOutputStream()),
        "batch",
        packageFile.toString(),
        "-",
        "--json");
    assertThat(linesWhenAskedForMore).containsExactly(1L);
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 141, 0", "No space left on device, 2, 1"})
  void aFailedOutputEndsTheRun(String reason, int exitCode, int messages) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException(reason);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream((HEADER + GOOD).getBytes(UTF_8));
    assertThat(Main.run(Terminal.of(in, failing, err), "batch", packageFile.toString(), "-"))
        .isEqualTo(exitCode);
    assertThat(err.toString(UTF_8).lines())
        .hasSize(messages)
        .allMatch(line -> line.contains("standard output"));
  }

  @Test
  void csvUnderTheNameOfJsonDrawsAWarning() {
    String file = folder.resolve("results.json").toString();
    assertThat(Run.withInput("", "batch", "samples/lng.json", "samples/lng.csv", "-o", file).err())
        .contains("Add --json");
    assertThat(
            Run.withInput("", "batch", "samples/lng.json", "samples/lng.csv", "-o", file, "--json")
                .err())
        .isEmpty();
  }

  /** With the C library's translations, the system says it in Spanish. */
  @Test
  void aClosedPipeIsKnownInAnyLanguage() throws Exception {
    ProcessBuilder command = Run.process(QUICK_START, "compounds");
    command.environment().putAll(Map.of("LC_ALL", "C.UTF-8", "LANGUAGE", "es"));
    Process process = command.start();
    process.getInputStream().close();
    assertThat(process.waitFor()).isEqualTo(141);
  }

  @Test
  void aTableWithoutStatesSaysSo() {
    assertThat(batch(HEADER).err()).contains("a header but no states");
    assertThat(batch(HEADER + "7,3,,,\n").err()).contains("line 2", "none is given");
  }

  @Test
  void malformedRowsBeyondTheFirstTwentyAreCounted() {
    assertThat(batch(HEADER + BAD.repeat(25)).err().lines())
        .hasSize(21)
        .endsWith("fugax: in all, 25 rows were not valid.");
  }

  @Test
  void aQuoteThatIsNeverClosedIsNamedWhereItOpens() {
    assertThat(batch(HEADER + GOOD + '"' + GOOD.repeat(100_000)).err()).contains("line 3", "quote");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNamedPipeIsWrittenToAndNotReplaced() throws Exception {
    Path pipe = folder.resolve("pipe");
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    FutureTask<String> received = new FutureTask<>(() -> Files.readString(pipe));
    Thread reader = new Thread(received);
    reader.setDaemon(true);
    reader.start();
    String states = "name," + HEADER + "\u00d6l," + GOOD;
    assertThat(batch(states, "-o", pipe.toString()).exitCode()).isZero();
    assertThat(Files.isRegularFile(pipe)).isFalse();
    assertThat(received.get(1, TimeUnit.MINUTES)).isEqualTo(batch(states).out());
  }

  @ParameterizedTest
  @CsvSource({"true, java -Xmx", "false, Please report it"})
  void aFailureThatIsNotTheUsersGetsOneLine(boolean ofMemory, String advice) {
    InputStream failing =
        new ByteArrayInputStream(new byte[0]) {
          @Override
          public synchronized int read(byte[] buffer, int offset, int length) {
            if (ofMemory) {
              throw new OutOfMemoryError();
            }
            throw new IllegalStateException();
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = Terminal.of(failing, OutputStream.nullOutputStream(), err);
    assertThat(Main.run(terminal, "batch", packageFile.toString(), "-")).isNotZero();
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains(advice);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRunThatIsStoppedLeavesTheOldResultsAndNoDraft() throws Exception {
    Path results = Files.writeString(folder.resolve("out.csv"), "old");
    Process process =
        Run.process(QUICK_START, "batch", packageFile.toString(), "-", "-o", results.toString())
            .start();
    try {
      process.outputWriter(UTF_8).append(HEADER + GOOD + NO_ANSWER).flush();
      // The message shows that the rows are answered, and that it waits for more.
      assertThat(process.errorReader(UTF_8).readLine()).contains("line 3");
      assertThat(folder.toFile().list()).hasSize(3);
      assertThat(process.toHandle().destroy()).isTrue();
      assertThat(process.waitFor()).isEqualTo(128 + 15);
    } finally {
      process.destroyForcibly();
    }
    assertThat(results).hasContent("old");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("gas.json", "out.csv");
  }
}
