package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.WITH_CUT;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;

import java.util.List;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquilibriumTest {
  private static final List<String> T = overall("temperature");
  private static final List<String> P = overall("pressure");
  private static final List<String> VF = List.of("phaseFraction", "Mole", "Vapor");
  private static final FlashResult SPLIT = ALKANES.flashTP(280, 3e6, new double[] {0.6, 0.3, 0.1});

  private final FakeMaterial material =
      new FakeMaterial("110-54-3", "C1", "PROPANE").withPhase("Overall", 280, 3e6, 0.1, 0.6, 0.3);
  private final ThermoPackage thermo = using(ALKANES, material);

  private static List<String> overall(String property) {
    return List.of(property, "", "Overall");
  }

  @Test
  void writesThePhasesInTheMaterialsOrderAndNothingElse() {
    thermo.calcEquilibrium(P, T, "Unspecified");
    assertThat(material.written)
        .containsExactly(
            "phases [Vapor, Liquid]",
            "Vapor fraction mole",
            "Vapor phaseFraction mole",
            "Vapor pressure",
            "Vapor temperature",
            "Liquid fraction mole",
            "Liquid phaseFraction mole",
            "Liquid pressure",
            "Liquid temperature");
    double[] x = SPLIT.phases().get(1).composition();
    assertThat(material.get("Liquid fraction mole")).containsExactly(x[2], x[0], x[1]);
    assertThat(material.scalar("Vapor phaseFraction mole")).isEqualTo(SPLIT.vaporFraction());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "enthalpy",
        "enthalpyF",
        "enthalpyNF",
        "entropy",
        "entropyF",
        "entropyNF",
        "volume"
      })
  void anOverallPropertyLeadsBackToItsTemperature(String name) {
    double sum = 0;
    for (Phase phase : SPLIT.phases()) {
      sum += phase.fraction() * phase.property(name)[0];
    }
    material.with("Overall " + name + " mole", sum).values.remove("Overall temperature");
    thermo.calcEquilibrium(List.of(name, "Mass", "overall", ""), P, "");
    assertThat(material.scalar("Overall temperature")).isCloseTo(280, within(1e-6));
    assertThat(material.written).doesNotContain("Overall pressure");
  }

  @ParameterizedTest
  @CsvSource({"Vapor, Mole", "Liquid, Mole", "Vapor, Mass", "Liquid, Mass"})
  void aPhaseFractionLeadsBackToItsPressure(String label, String basis) {
    Phase phase = SPLIT.phases().get(label.equals("Vapor") ? 0 : 1);
    double mass = SPLIT.phases().stream().mapToDouble(p -> p.fraction() * p.molarMass()).sum();
    material.with(label + " phaseFraction mole", phase.fraction());
    material.with(label + " phaseFraction mass", phase.fraction() * phase.molarMass() / mass);
    material.values.remove("Overall pressure");
    thermo.calcEquilibrium(T, List.of("phaseFraction", basis, label), "Normal");
    assertThat(material.scalar("Overall pressure")).isCloseTo(3e6, within(1.0));
  }

  @Test
  void aBubblePointListsTheIncipientVapor() {
    material.with("Vapor phaseFraction mole", 0);
    thermo.calcEquilibrium(P, VF, "Unspecified");
    assertThat(material.phases).containsExactly("Vapor", "Liquid");
    assertThat(material.scalar("Liquid phaseFraction mole")).isEqualTo(1);
  }

  @Test
  void retrogradeIsTheUpperDewPressure() {
    material.withPhase("Overall", 300, 1, 0.02, 0.93, 0.05).with("Vapor phaseFraction mole", 1);
    thermo.calcEquilibrium(T, VF, "Normal");
    double lower = material.scalar("Overall pressure");
    thermo.calcEquilibrium(T, VF, "Retrograde");
    assertThat(material.scalar("Overall pressure")).isGreaterThan(3 * lower);
  }

  @Test
  void onlyThePhasesThatTheHostAllowsAppear() {
    material.phases = List.of("liquid", "Solid");
    thermo.calcEquilibrium(T, P, "");
    assertThat(material.phases).containsExactly("liquid");
    material.phases = List.of();
    thermo.calcEquilibrium(T, P, "");
    assertThat(material.phases).containsExactly("Vapor", "Liquid");
    material.phases = List.of("Solid");
    assertRefused(CapeError.FAILED_INITIALISATION, "Solid", () -> thermo.calcEquilibrium(T, P, ""));
  }

  @Test
  void theDenserLiquidIsLiquid2() {
    FakeMaterial wet =
        new FakeMaterial("water", "n-hexane").withPhase("Overall", 300, 1e6, 0.5, 0.5);
    using(PropertyPackage.of("pr", wet.compounds), wet).calcEquilibrium(T, P, "");
    assertThat(wet.phases).containsExactly("Liquid", "Liquid2");
    assertThat(wet.get("Liquid2 fraction mole")[0]).isGreaterThan(0.99);
  }

  @Test
  void aThirdLiquidNeverReachesTheHostAsAVapor() {
    FakeMaterial cold =
        new FakeMaterial("water", "methanol", "n-hexadecane")
            .withPhase("Overall", 190, 2e4, 0.3, 0.3, 0.4);
    PropertyPackage apart =
        PropertyPackage.parse(
            """
            {"formatVersion": 1, "model": "pr", "compounds": ["water", "methanol", "n-hexadecane"],
             "interactions": [{"pair": ["water", "methanol"], "kij": 0.2},
                              {"pair": ["water", "n-hexadecane"], "kij": 0.5},
                              {"pair": ["methanol", "n-hexadecane"], "kij": 0.2}]}
            """);
    assertThat(apart.flashTP(190, 2e4, cold.get("Overall fraction mole")).phases()).hasSize(3);
    ThermoPackage instance = using(apart, cold);
    instance.calcEquilibrium(T, P, "");
    assertThat(cold.phases).containsExactly("Liquid", "Liquid2");

    double enthalpy = 0;
    for (String label : cold.phases) {
      instance.calcSinglePhaseProp(List.of("enthalpy"), label);
      enthalpy +=
          cold.scalar(label + " phaseFraction mole") * cold.scalar(label + " enthalpy mole");
    }
    cold.with("Overall enthalpy mole", enthalpy).phases = PhaseLabel.ids();
    instance.calcEquilibrium(P, overall("enthalpy"), "");
    assertThat(cold.scalar("Overall temperature")).isCloseTo(190, within(1e-6));
  }

  @Test
  void anInputThatIsUndefinedCountsAsMissing() {
    CapeError missing = CapeError.FAILED_INITIALISATION;
    material.with("Overall fraction mole");
    assertRefused(missing, "no overall composition", () -> thermo.calcEquilibrium(P, T, ""));
    List<String> volume = List.of("volume");
    material.withPhase("Vapor", Double.NaN, 1e5, 0.1, 0.6, 0.3);
    assertRefused(missing, "no temperature", () -> thermo.calcSinglePhaseProp(volume, "Vapor"));
    material.withPhase("Vapor", 300, 1e5, Double.NaN, Double.NaN, Double.NaN);
    assertRefused(missing, "no composition", () -> thermo.calcSinglePhaseProp(volume, "Vapor"));
  }

  @Test
  void aFailedFlashWritesNothing() {
    material.with("Overall pressure", 9e7).with("Vapor phaseFraction mole", 0.5);
    assertRefused(CapeError.SOLVING, "", () -> thermo.calcEquilibrium(P, VF, ""));
    material.with("Overall temperature", Double.NaN);
    assertRefused(
        CapeError.FAILED_INITIALISATION, "temperature", () -> thermo.calcEquilibrium(P, T, ""));
    material.withPhase("Overall", 280, 3e6, 0.5, 0.5);
    assertRefused(
        CapeError.FAILED_INITIALISATION, "3 compounds", () -> thermo.calcEquilibrium(P, T, ""));
    assertThat(material.written).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "pressure||Overall, '', LIMITED_IMPL",
    "gibbsEnergy||Overall, '', LIMITED_IMPL",
    "enthalpy||Vapor, '', LIMITED_IMPL",
    "fraction|Mole|Vapor|methane, '', LIMITED_IMPL",
    "phaseFraction|Mole|Liquid2, '', LIMITED_IMPL",
    "phaseFraction|Mole|Plasma, '', INVALID_ARGUMENT",
    "phaseFraction|Volume|Vapor, '', INVALID_ARGUMENT",
    "temperature||Overall||, '', INVALID_ARGUMENT",
    "temperature||Overall, Best, INVALID_ARGUMENT",
  })
  void whatIsNotSolvedIsRefusedAndChecksFalse(String entries, String solution, CapeError error) {
    List<String> specification = List.of(entries.split("\\|", -1));
    assertThat(thermo.checkEquilibriumSpec(P, specification, solution)).isFalse();
    assertRefused(error, "", () -> thermo.calcEquilibrium(P, specification, solution));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "|", "||", "|undefined|UNDEFINED", "|Overall"})
  void aSpecificationWithoutBasisOrPhaseIsOfTheWhole(String rest) {
    List<String> specification = List.of(("temperature" + rest).split("\\|", -1));
    assertThat(thermo.checkEquilibriumSpec(specification, List.of("Pressure"), "")).isTrue();
    thermo.calcEquilibrium(specification, List.of("pressure"), "");
    assertThat(material.scalar("Vapor phaseFraction mole")).isEqualTo(SPLIT.vaporFraction());
  }

  @ParameterizedTest
  @CsvSource({"'', Vapor", "|Mole, Vapor", "|Mole|, Vapor", "|Liquid, Liquid"})
  void aPhaseFractionWithoutAPhaseIsOfTheVapor(String rest, String label) {
    material.with(
        label + " phaseFraction mole",
        SPLIT.phases().get(label.equals("Vapor") ? 0 : 1).fraction());
    material.values.remove("Overall temperature");
    thermo.calcEquilibrium(P, List.of(("phaseFraction" + rest).split("\\|", -1)), "");
    assertThat(material.scalar("Overall temperature")).isCloseTo(280, within(1e-5));
  }

  @Test
  void anUndefinedSpecificationCannotBeChecked() {
    CapeError invalid = CapeError.INVALID_ARGUMENT;
    assertRefused(invalid, "a property", () -> thermo.checkEquilibriumSpec(List.of(), P, ""));
    assertRefused(invalid, "a property", () -> thermo.checkEquilibriumSpec(P, overall(""), ""));
  }

  @Test
  void aCheckNeedsNoMaterialButKnowsThePackagesData() {
    assertThat(new ThermoPackage(ALKANES).checkEquilibriumSpec(P, overall("enthalpy"), ""))
        .isTrue();
    ThermoPackage cut = new ThermoPackage(WITH_CUT);
    assertThat(cut.checkEquilibriumSpec(P, overall("enthalpy"), "")).isFalse();
    assertThat(cut.checkEquilibriumSpec(P, VF, "")).isTrue();
    assertRefused(CapeError.BAD_INV_ORDER, "SetMaterial", () -> cut.calcEquilibrium(P, T, ""));
  }
}
