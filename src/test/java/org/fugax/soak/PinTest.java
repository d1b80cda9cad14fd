package org.fugax.soak;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a soak prints can be pasted into a file, and is then the same case. */
class PinTest {
  private static final FlashChecks.Listener DEAF = (kind, compounds, flash, nanoseconds) -> {};
  private static final String PLAIN =
      """
      {"about":"a gas","checks":[{"check":"state","T":200,"P":2e6}],"z":[1,1],"package":\
      {"model":"pr","compounds":["methane","ethane"],"interactions":["0 1 0.01"]}}""";

  private final SplittableRandom random = new SplittableRandom(1);
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(longs = {1, 2, 3, 4, 10_001, 10_002, 10_003, RandomFluids.IMPURE_GASES + 1})
  void thePinOfASeedMakesItsFlashes(long seed) throws IOException {
    List<String> drawn = new ArrayList<>();
    SoakCase soak = new SoakCase(seed, (kind, compounds, flash, nanoseconds) -> drawn.add(kind));
    soak.run();
    Pin pin = Pin.read(write(Pin.line("all", soak.fluid(), soak.checks()))).get(0);
    List<String> replayed = new ArrayList<>();
    pin.run((kind, compounds, flash, nanoseconds) -> replayed.add(kind));
    assertThat(replayed).isNotEmpty().isEqualTo(drawn);
    assertThat(pin.checks().stream().map(Check::json))
        .containsExactlyElementsOf(soak.checks().stream().map(Check::json).toList());
    assertThat(properties(pin.fluid())).isEqualTo(properties(soak.fluid()));
  }

  @Test
  void aCompoundThatIsNotSharedIsWrittenInFull() throws IOException {
    String text = PLAIN.replace("\"ethane\"", "\"C2\",{\"name\":\"propane\",\"Tc\":371}");
    Pin given = Pin.read(write(text.replace("[1,1]", "[1,1,1]"))).get(0);
    String line = Pin.line("frozen", given.fluid(), given.checks());
    assertThat(PinFile.parse(line).at("/package/compounds"))
        .extracting(compound -> compound.get("resolved").has("database"))
        .containsExactly(false, true, true);
    assertThat(properties(Pin.read(write(line)).get(0).fluid()))
        .isEqualTo(properties(given.fluid()));
  }

  @Test
  void aFaultOfAFlashIsReplayedFromWhatTheSoakPrints() throws IOException {
    Fluid y8 = Fluid.hard().get(0);
    Check sound = Check.of("state", random).with("T", 335).with("P", 1e7);
    Check tooHot = Check.of("state", random).with("T", 9000).with("P", 1e5);
    FlashChecks flashes = new FlashChecks(y8, DEAF);
    List<Fault> faults = Stream.of(sound, tooHot).flatMap(c -> flashes.run(c).stream()).toList();
    assertThat(faults).extracting(Fault::check).containsExactly(tooHot);
    assertIsReplayed(y8, faults);
  }

  @Test
  void aFaultOfADiagramIsReplayedFromWhatTheSoakPrints() throws IOException {
    Fluid y8 = Fluid.hard().get(0);
    Check impossible = Check.of("envelope", random).with("VF", 2);
    assertIsReplayed(y8, new DiagramChecks(y8, (diagram, nanoseconds) -> {}).run(impossible));
  }

  /** The judge is told of two phases at most, and the package is not. */
  @Test
  void aFaultThatABisectionReachesIsPinnedByItsOwnState() {
    Fluid oil = Fluid.hard().get(5);
    Fluid misled = new Fluid(oil.withMaxPhases(2).json(), oil.pack(), oil.z(), oil.t(), oil.p());
    Check boundary =
        Check.of("boundary", random)
            .with("from", List.of(305.35, 6.85e6))
            .with("to", List.of(305.35, 1e6))
            .with("depth", 14);
    FlashChecks flashes = new FlashChecks(misled, DEAF);
    Fault fault = flashes.run(boundary).get(0);
    assertThat(fault.kind()).isEqualTo("TP too many phases");
    assertThat(fault.check().kind()).isEqualTo("state");
    assertThat(fault.check().number("P")).isStrictlyBetween(1e6, 6.85e6);
    assertThat(flashes.run(Check.read(fault.check().json())).get(0)).hasToString("" + fault);
  }

  @Test
  void aPinMayDemandACountOfPhases() throws IOException {
    String two = PLAIN.replace("2e6", "2e6,\"phases\":2");
    Path file =
        write("# Methane boils out of ethane.\n\n" + two + "\n" + two.replace(":2}", ":1}"));
    assertThat(replay(file.toString())).isEqualTo(1);
    assertThat(printed.toString(UTF_8))
        .contains("pins.jsonl:3 (a gas): no fault", "another count of phases", "1 of 2 pins");
    assertThat(replay(file.toString(), "3")).isZero();
    assertThat(printed.toString(UTF_8)).contains("\"pair\":[\"methane\",\"ethane\"],\"kij\":0.01");
    assertThat(replay(file.toString(), "2")).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "state"     | "stat"          | needs a "check" among
          "T":200,    | ''              | needs [P, T]
          "T":200     | "T":"hot"       | cannot have "T"
          "T":200     | "T":200,"at":1  | cannot have "at"
          "z"         | "feed"          | a pin has
          [1,1]       | [1]             | one amount for each compound
          0 1 0.01    | 0 2 0.01        | two places among the compounds
          "pr"        | "prr"           | prr
          "ethane"    | {"name":"x","resolved":{}} | compounds.jsonl has no "x"
          ]}}         | ]}}}            | not one value of JSON
          """)
  void aDamagedPinIsRefusedWithItsPlace(String good, String bad, String cause) throws IOException {
    assertThat(replay(write(PLAIN + "\n" + PLAIN.replace(good, bad)).toString())).isEqualTo(2);
    assertThat(printed.toString(UTF_8)).startsWith("pins.jsonl:2: ").contains(cause);
  }

  /** Parameters that no longer fit their checksum would silently be found afresh. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "flashes",
        "flashes-default-kij",
        "diagrams",
        "elusive-phases",
        "twin-liquids",
        "known-faults"
      })
  void theShippedPinsLookNothingUp(String name) {
    for (Pin pin : Pin.shipped(name)) {
      JsonNode held = pin.fluid().json();
      JsonNode used = PinFile.parse(pin.fluid().pack().toJson());
      assertThat(held.has("model")).as("%s names its model", pin).isTrue();
      assertThat(held.findValuesAsText("for"))
          .as("%s is frozen, as \"replay FILE LINE\" prints it", pin)
          .isEqualTo(used.findValuesAsText("for"));
      assertThat(used.at("/resolvedKij/pairs"))
          .as("%s holds its default kij", pin)
          .containsExactlyInAnyOrderElementsOf(held.at("/resolvedKij/pairs"));
    }
  }

  private void assertIsReplayed(Fluid fluid, List<Fault> faults) throws IOException {
    List<String> report = Pin.report(7, fluid, faults).lines().toList();
    assertThat(report).hasSize(2).startsWith("seed 7: " + faults.get(0));
    assertThat(replay(write(report.get(1)).toString())).isEqualTo(1);
    assertThat(printed.toString(UTF_8)).contains("  " + faults.get(0), "1 of 1 pins");
  }

  /** The feed and its liquid, to the last bit. */
  private static String properties(Fluid fluid) {
    Phase liquid = fluid.pack().phase(PhaseKind.LIQUID, 350, 5e6, fluid.z());
    return Arrays.deepToString(
        new Object[] {fluid.z(), liquid.lnPhi(), liquid.volume(), liquid.enthalpy()});
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("pins.jsonl"), text);
  }

  private int replay(String... arguments) {
    printed.reset();
    PrintStream out = new PrintStream(printed, true, UTF_8);
    return Replay.run(out, out, arguments);
  }
}
