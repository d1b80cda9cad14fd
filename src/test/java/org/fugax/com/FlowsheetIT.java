package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.com.Wine.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.PackageCatalog;
import org.fugax.cli.Run;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Fugax as a flowsheet's guest under Wine: both Thermo versions, the unit, saving and the log. */
@ExtendWith(NeedsWine.class)
class FlowsheetIT {
  static final String WET =
      """
      {"name": "Wet", "compounds": ["methane", "n-hexane", "water"],
       "interactions": [{"pair": ["methane", "water"], "kij": 0.5},
                        {"pair": ["n-hexane", "water"], "kij": 0.5}]}
      """;
  static final String BURNER =
      """
      {"name": "Burner", "model": "pr", "compounds": ["methane", "oxygen", "CO2", "water"]}
      """;

  private static Wine wine;
  private static Path folder;

  @BeforeAll
  static void install() throws Exception {
    wine = new Wine();
    wine.build("hosts", "conduct dwsim endurance older quirks saving separator timing");
    wine.register(wine.install("Fugax"));
    folder = Files.createDirectories(wine.userFolder("AppData/Roaming/Fugax/packages"));
  }

  @BeforeEach
  void startAfresh() throws Exception {
    wine.environment.clear();
    wine.takeLog();
    Files.writeString(folder.resolve("wet.json"), WET);
    Files.deleteIfExists(folder.resolve("burner.json"));
  }

  @AfterAll
  static void removePrefix() throws Exception {
    if (wine != null) {
      wine.remove();
    }
  }

  private static String host(String program, String... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of("target/windows/" + program + ".exe"));
    command.addAll(List.of(arguments));
    return wine.run(command.toArray(String[]::new)).succeeded();
  }

  @Test
  void itServesTheHabitsOfSimulators() throws Exception {
    Files.writeString(folder.resolve("burner.json"), BURNER);
    assertThat(host("quirks")).isEmpty();
    assertThat(wine.takeLog())
        .contains("Fugax warning for \"Burner\": methane in pr: above")
        .doesNotContain("S_OK", "To repeat it", "A fault");
  }

  @Test
  void thermo10GivesTheBitsOfThermo11() throws Exception {
    assertThat(host("older", "Wet")).isEmpty();
  }

  @Test
  void aFlowsheetOpensWithTheSameBitsAfterItsPackageHasChangedOrGone() throws Exception {
    String saved = host("saving", "save", "Wet", "C:\\flowsheet");
    assertThat(saved).matches("11( water \\w{16} \\w{16}\n)10\\1");
    Files.writeString(
        folder.resolve("wet.json"), "{\"name\": \"Wet\", \"compounds\": [\"argon\"]}");
    assertThat(host("saving", "open", "Wet", "C:\\flowsheet")).isEqualTo(saved);
    Files.delete(folder.resolve("wet.json"));
    assertThat(host("saving", "open", "Wet", "C:\\flowsheet")).isEqualTo(saved);
    assertThat(wine.takeLog()).contains("Load: The saved property package is cut short");
  }

  @Test
  void theSeparatorClosesItsBalancesOnAnyThermodynamics() throws Exception {
    assertThat(host("separator", "Wet"))
        .containsPattern("Calculated temperature +280 K")
        .containsPattern("Feed 1 +Feed 3 +Vapor +Liquid +Liquid2\nFlow, mol/s +10 +4 ")
        .containsPattern("  light +0.9 +0.05 ")
        .containsPattern("Energy imbalance +(0.0e.00|...e-(0[4-9]|1.)) W");
    assertThat(wine.run("cscript", "//nologo", "native\\host\\late_unit.vbs").succeeded())
        .isEqualTo(
            """
            7 Vapor 1500 0
            No feed is connected. Connect a stream to Feed 1.
            There is no result. Calculate the unit first.
            energy, but no pH
            Duty
            Mixes its feeds, flashes them, and parts a vapor from one or two liquids
            Property packages on cubic equations of state
            Tc 126
            ECapeNoImpl
            ECapeNoImpl
            error 13
            """);
  }

  @Test
  void theSeparatorKeepsAnAqueousPhaseInLiquid2() throws Exception {
    Files.writeString(
        folder.resolve("wet.json"),
        """
        {"name": "Wet", "aqueousPhase": true, "compounds": ["CO2", "n-decane", "water"]}
        """);
    assertThat(host("separator", "Wet", "aqueous")).isEmpty();
  }

  @Test
  void aHostWithTheHabitsOfDwsimGetsTheAnswersOfAPlainOne() throws Exception {
    wine.environment.put("FUGAX_PACKAGES", Wine.windowsPath(folder));
    assertThat(host("dwsim", "Wet", "separator", "molar-mass", "refusals", "manager").lines())
        .containsExactly("separator", "molar-mass", "refusals", "manager");
    List<String> log = wine.takeLog().lines().toList();
    assertThat(log.stream().filter(line -> line.contains("refused SetSinglePhaseProp")))
        .hasSize(7)
        .noneMatch(line -> line.contains(".java"));
    assertThat(log).noneMatch(line -> line.contains("DWSIM"));
  }

  @Test
  void theSilentFaultsOfDwsimLeaveWarnings() throws Exception {
    host("dwsim", "Wet", "faults");
    assertThat(wine.takeLog())
        .contains(
            "asked again for the enthalpy",
            "given the vapor fraction 0",
            "has the phase Liquid2",
            "Choose Thermo 1.1");
  }

  @Test
  void theSampleScriptFlashesWithNoMaterialOfItsOwn() throws Exception {
    PropertyPackage gas =
        new PackageCatalog(Map.of("FUGAX_PACKAGES", folder.toString()), line -> {})
            .entries()
            .get(0)
            .thermo();
    double[] feed = {1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3};
    FlashResult outlet = gas.flashPH(30e5, gas.flashTP(283.15, 90e5, feed).enthalpy(), feed);
    String printed = wine.run("cscript", "//nologo", "samples\\flash.vbs").succeeded();
    assertThat(figure(printed, "K: ")).isCloseTo(outlet.temperature(), within(1e-6));
    assertThat(figure(printed, "Vapor fraction: ")).isCloseTo(outlet.vaporFraction(), within(1e-6));
    assertThat(figure(printed, "Liquid density, mol/m3: "))
        .isCloseTo(1 / outlet.phases().get(1).volume(), within(1e-6));
    assertThat(figure(printed, "Liquid methane: "))
        .isCloseTo(outlet.phases().get(1).composition()[2], within(1e-6));
  }

  @Test
  void theLogRecordsEachCallAndACommandThatRepeatsAFailedFlash() throws Exception {
    wine.environment.put("Fugax_Log", "1"); // Windows ignores the case.
    assertThat(host("conduct", "Natural gas")).isEmpty();
    String log = wine.takeLog();
    assertThat(log)
        .contains(
            "\"Fugax\" ICapeThermoPropertyPackageManager.GetPropertyPackage(\"Natural gas\") -> S_OK",
            "CalcAndGetLnPhi(\"Vapor\", 300.0, 1000000.0, [0.5, 0.5], 1) -> S_OK",
            "CalcSinglePhaseProp([\"pH\"], \"Vapor\") -> ECapeLimitedImpl: Fugax has no");
    assertThat(log.lines().filter(line -> line.contains("CalcSinglePhaseProp([\"density\"]")))
        .hasSize(1001);
    Matcher failure =
        Pattern.compile("failed: (.*)\\R.*To repeat it: fugax flash \"C:\\\\(.*?)\" (.*)")
            .matcher(log);
    assertThat(failure.find()).isTrue();
    List<String> command =
        new ArrayList<>(
            List.of(
                "flash", wine.driveC().resolve(failure.group(2).replace('\\', '/')).toString()));
    command.addAll(List.of(failure.group(3).replace("\"", "").split(" ", -1)));
    Run again = Run.withInput("", command.toArray(String[]::new));
    assertThat(again.exitCode()).isEqualTo(1);
    assertThat(again.err()).contains(failure.group(1));
  }

  /**
   * The bounds are far below one block or object for each call or cycle, and above Java's noise.
   * Outside CI it does a tenth as much, which shows only a leak in each call.
   */
  @Test
  void aMillionCallsAndTenThousandObjectsLeaveNothingBehind() throws Exception {
    // The optimising compiler takes and frees megabytes long after the warm-up.
    wine.environment.put("JAVA_TOOL_OPTIONS", "-XX:TieredStopAtLevel=1");
    String divisor = "true".equals(System.getenv("CI")) ? "1" : "10";
    List<String> growth =
        host("endurance", "Wet", divisor).lines().filter(line -> line.contains("handles")).toList();
    assertThat(growth).hasSize(2);
    for (String line : growth) {
      assertThat(figure(line, "handles ")).as(line).isLessThan(10);
      assertThat(figure(line, "blocks ")).as(line).isLessThan(2000);
      assertThat(figure(line, ", bytes ")).as(line).isLessThan(16e6);
      assertThat(figure(line, "Java bytes ")).as(line).isLessThan(1e5);
    }
  }
}
