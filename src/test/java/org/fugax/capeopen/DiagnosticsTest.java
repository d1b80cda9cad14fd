package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fugax.PropertyPackage;
import org.fugax.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagnosticsTest {
  private static final List<String> T = List.of("temperature", "", "Overall");
  private static final List<String> P = List.of("pressure", "", "Overall");
  private static final List<String> V = List.of("volume", "mole", "Overall");
  private static final String HOSTILE = "=a\\\" & del %x% $(b)";

  private final List<String> log = new ArrayList<>();
  private final ThermoPackage thermo =
      new ThermoPackage(
          PropertyPackage.parse(
              """
              {"name": "Mine", "model": "pr", "defaultKij": "none",
               "compounds": ["methane", "1,3-butadiene",
                {"name": "%s", "Tc": 800, "Pc": 1e6, "omega": 0.9, "idealGasCp": [300]}]}
              """
                  .formatted(HOSTILE)));
  private final FakeMaterial material =
      new FakeMaterial(thermo.compounds().ids().toArray(String[]::new));

  @TempDir Path folder;

  @Test
  void eachWarningReachesTheLogAndALateHostOnce() {
    thermo.diagnostics().logTo(log::add, null);
    thermo.setMaterial(material.withPhase("Overall", 300, 1e6, 0.5, 0.3, 0.2));
    List<String> host = new ArrayList<>();
    thermo.diagnostics().tell(host::add);
    for (int twice = 0; twice < 2; twice++) {
      material.with("Overall temperature", 2500 + twice).phases = List.of();
      thermo.calcEquilibrium(T, P, "");
    }
    assertThat(log).isEqualTo(host).hasSize(3).allMatch(line -> line.contains("\"Mine\""));
    assertThat(log.get(0)).contains("acentric factor 0.9");
    assertThat(log.get(1)).contains("methane", "alpha function grows");
  }

  @Test
  void aFailedFlashIsLoggedAsACommandThatFailsAlike() {
    thermo.setMaterial(material.withPhase("Overall", 300, 1, 0.5, 1.0 / 3, 1.234e-7));
    thermo.diagnostics().logTo(log::add, folder.resolve("Fugax"));
    material.with("Overall pressure", 9.876e7).with("Vapor phaseFraction mole", 0.125);
    material.phases = List.of("Vapor", "Liquid");
    assertRefused(
        CapeError.SOLVING,
        "",
        () -> thermo.calcEquilibrium(P, List.of("phaseFraction", "Mole", "Vapor"), "Retrograde"));
    material.with("Overall enthalpy mole", -1.234e9);
    assertRefused(
        CapeError.SOLVING,
        "",
        () -> thermo.calcEquilibrium(P, List.of("enthalpy", "", "Overall"), ""));

    assertThat(log).hasSize(4);
    assertThat(log.get(1))
        .contains(
            "--allow \"vapor,liquid\"", "--branch retrograde", "1,3-butadiene=0.3333333333333333")
        .doesNotContain("&", "%", "$");
    assertFailsAlike(0);
    assertFailsAlike(2);
  }

  @ParameterizedTest
  @CsvSource({
    "entropy, mole, Overall, -1e9",
    "internalEnergy, mole, Overall, -1e9",
    "volume, mole, Overall, 1e-9",
    "phaseFraction, mass, Vapor, 0.5"
  })
  void soIsOneOfAnyOtherSpecification(String property, String basis, String phase, double value) {
    ThermoPackage gas = new ThermoPackage(Fixtures.ALKANES);
    gas.diagnostics().logTo(log::add, folder);
    gas.setMaterial(
        new FakeMaterial("methane", "propane", "n-hexane")
            .withPhase("Overall", 900, 1e5, 0.6, 0.3, 0.1)
            .with("Overall volume mole", 1e-3)
            .with(String.join(" ", phase, property, basis), value));
    List<String> first = property.equals("internalEnergy") ? V : T;
    assertRefused(
        CapeError.SOLVING,
        "",
        () -> gas.calcEquilibrium(first, List.of(property, basis, phase), ""));
    assertFailsAlike(0);
  }

  @Test
  void aFolderThatCannotBeWrittenDoesNotHideTheFailure() throws IOException {
    thermo.setMaterial(material.withPhase("Overall", 300, 1e5, 1, 0, 0));
    thermo.diagnostics().logTo(log::add, Files.createFile(folder.resolve("taken")));
    material.with("Overall enthalpy mole", -1e9);
    assertRefused(
        CapeError.SOLVING,
        "",
        () -> thermo.calcEquilibrium(P, List.of("enthalpy", "", "Overall"), ""));
    assertThat(log).last().asString().contains("cannot be written beside this log");
  }

  /** The command after this line of the log fails for the reason that the line gives. */
  private void assertFailsAlike(int line) {
    String command = log.get(line + 1).replaceFirst("To repeat it: fugax ", "");
    Run run =
        Run.withInput(
            "",
            Pattern.compile("\"([^\"]*)\"|\\S+")
                .matcher(command)
                .results()
                .map(word -> word.group(1) == null ? word.group() : word.group(1))
                .toArray(String[]::new));
    assertThat(run.exitCode()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains(log.get(line).replaceFirst(".*failed: ", ""));
  }
}
