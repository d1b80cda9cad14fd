package org.fugax.interaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageFile;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.math.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DefaultKijTest {
  private static Interaction pair(String model, String source, String one, String other) {
    String json =
        "{'model': '%s', 'defaultKij': '%s', 'compounds': ['%s', %s]}"
            .formatted(model, source, one, other.startsWith("{") ? other : "'" + other + "'");
    return new PairTable(PackageFile.parse(json.replace('\'', '"'), "test").eos()).get(0, 1);
  }

  private static double at(Interaction pair, double temperature) {
    return pair.kij().at(Jet.constant(temperature)).value();
  }

  /** From PPR78_kij of the Python package thermo 0.6.1. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          carbon dioxide   | n-octane               | 280 | 0.10923
          carbon dioxide   | n-octane               | 400 | 0.10374
          methane          | toluene                | 330 | 0.03965
          hydrogen sulfide | methylcyclohexane      | 350 | 0.02970
          nitrogen         | methane                | 120 | 0.03281
          hydrogen         | 1-hexene               | 330 | 0.21171
          ethane           | 2,2,4-trimethylpentane | 350 | 0.04954
          """)
  void pr78GetsThePublishedPrediction(String one, String other, double t, double expected) {
    assertThat(at(pair("pr78", "eppr78", one, other), t)).isCloseTo(expected, within(5e-5));
  }

  @ParameterizedTest
  @CsvSource({
    "pr, auto, CO2, methanol, CHEMSEP, 0.0583, 0",
    "pr, auto, N2, propane, CHEMSEP, 0.0878, 0",
    "pr, fitted, CO2, methane, CHEMSEP, 0.0978, 0",
    "tc-pr, auto, methane, water, SOREIDE_WHITSON, 0.485, 0",
    "hkm1, auto, CO2, MEG, HAGHTALAB, 0.1288, 0.003",
    "patel-teja, auto, methane, MEG, HAGHTALAB, 0.0809, 0.011",
    "pr, none, CO2, methane, NONE, 0, 0",
    "pr, auto, acetone, R32, NONE, 0, 0"
  })
  void aFittedValueReachesItsOwnModelUnchanged(
      String model,
      String source,
      String one,
      String other,
      KijOrigin origin,
      double kij,
      double scatter) {
    Interaction pair = pair(model, source, one, other);
    assertThat(pair.origin()).isEqualTo(origin);
    assertThat(at(pair, 373.15)).isCloseTo(kij, within(scatter));
  }

  @Test
  void theSourceSetsTheOrder() {
    assertThat(pair("pr", "auto", "CO2", "methane").origin()).isEqualTo(KijOrigin.EPPR78);
    assertThat(pair("pr", "eppr78", "N2", "propane").origin()).isEqualTo(KijOrigin.EPPR78);
    assertThat(pair("pr", "auto", "O2", "methane").origin()).isEqualTo(KijOrigin.EPPR78_SIMILAR);
  }

  /** The models agree at 50 bar; chen's liquid is too compressible to agree as well at 17. */
  @ParameterizedTest
  @CsvSource({"tc-pr, 2", "tc-vdw, 2", "patel-teja, 2", "hkm1, 2", "he, 2", "chen, 5"})
  void aConvertedKijDissolvesAsMuchGas(String model, double percent) {
    List<String> names = List.of("nitrogen", "n-octane");
    double[] z = {0.03, 0.97};
    assertThat(PropertyPackage.of(model, names).flashTVF(350, 0, z).pressure())
        .isCloseTo(
            PropertyPackage.of("pr78", names).flashTVF(350, 0, z).pressure(),
            withinPercentage(percent));
  }

  /** Hibbard and Schalla's equation, evaluated apart from the code. */
  @ParameterizedTest
  @CsvSource({
    "tc-pr, nC6, 298.15, 5.20e-4",
    "srk, benzene, 320, 7.26e-3",
    "hkm2, nC16, 350, 5.47e-3"
  })
  void anOilHoldsThePublishedWater(String model, String oil, double t, double expected) {
    var wet = PropertyPackage.of(model, List.of("water", oil)).flashTP(t, 5e6, new double[] {1, 1});
    assertThat(wet.phases()).hasSize(2);
    assertThat(Math.min(wet.phases().get(0).composition()[0], wet.phases().get(1).composition()[0]))
        .isCloseTo(expected, withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({
    "n-decane, 447.3, 0.734",
    "n-hexadecane, 560.0, 0.777",
    "methylcyclohexane, 374.1, 0.775",
    "toluene, 383.8, 0.872",
    "n-butylbenzene, 456.5, 0.866"
  })
  void aHydrocarbonGivenAsACutGetsAboutItsOwnKij(String name, double boiling, double gravity) {
    String cut =
        "{'name': 'Cut', 'boilingPoint': %s, 'specificGravity': %s}".formatted(boiling, gravity);
    for (String gas : List.of("methane", "CO2", "H2S", "N2", "propane", "water")) {
      String source = gas.equals("water") ? "auto" : "eppr78";
      assertThat(at(pair("tc-pr", source, gas, cut), 350))
          .as(gas)
          .isCloseTo(at(pair("tc-pr", source, gas, name), 350), within(0.06));
    }
  }

  @Test
  void everyKijIsBoundedAndSmooth() {
    List<Compound> all = CompoundDatabase.all();
    List<String> names =
        all.stream()
            .filter(c -> all.indexOf(c) % 4 == 0 || c.tc() < 200)
            .map(Compound::name)
            .toList();
    EquationOfState eos = PackageFile.of("tc-pr", names).eos();
    assertThat(eos.interactions()).hasSizeGreaterThan(1000);
    double largest = 0;
    double worstSlope = 0;
    double worstBend = 0;
    for (Interaction pair : eos.interactions()) {
      for (double t = 15; t < 5000; t *= 1.23) {
        Jet here = pair.kij().at(Jet.variable(t));
        Jet above = pair.kij().at(Jet.variable(t * (1 + 1e-6)));
        largest = Math.max(largest, Math.abs(here.value()));
        worstSlope =
            Math.max(
                worstSlope, Math.abs((above.value() - here.value()) / 1e-6 - t * here.first()));
        worstBend =
            Math.max(
                worstBend, t * Math.abs((above.first() - here.first()) / 1e-6 - t * here.second()));
      }
    }
    assertThat(largest).isLessThan(4);
    assertThat(worstSlope).isLessThan(1e-4);
    assertThat(worstBend).isLessThan(1e-3);
  }

  @Test
  void enthalpyAndHeatCapacityFollowTheSlopeOfKij() {
    PropertyPackage thermo = PropertyPackage.of("tc-pr", List.of("N2", "CO2", "H2S", "nC7"));
    double[] x = {0.1, 0.3, 0.2, 0.4};
    for (double t : new double[] {100, 298.15, 410, 900}) {
      var here = thermo.phase(PhaseKind.LIQUID, t, 3e7, x);
      var below = thermo.phase(PhaseKind.LIQUID, t - 1e-3, 3e7, x);
      var above = thermo.phase(PhaseKind.LIQUID, t + 1e-3, 3e7, x);
      double gibbsSlope =
          (above.property("gibbsEnergy")[0] - below.property("gibbsEnergy")[0]) / 2e-3;
      assertThat(here.entropy()).isCloseTo(-gibbsSlope, within(1e-5));
      assertThat(here.property("heatCapacityCp")[0])
          .isCloseTo((above.enthalpy() - below.enthalpy()) / 2e-3, within(1e-3));
    }
  }

  /** Left to itself, E-PPR78's kij passes 0.1 here and splits the liquid. */
  @Test
  void coldEthyleneMixesWithPropane() {
    PropertyPackage thermo = PropertyPackage.of("tc-pr", List.of("ethylene", "propane"));
    assertThat(thermo.flashTP(110, 1e6, new double[] {0.6, 0.4}).phases()).hasSize(1);
  }

  /** Lean, rich and nitrogen-rich LNG, and NGL. None of them splits in a plant. */
  @ParameterizedTest
  @ValueSource(strings = {"tc-pr", "pr", "srk", "hkm1"})
  void liquefiedGasStaysOneLiquid(String model) {
    PropertyPackage thermo =
        PropertyPackage.of(model, List.of("N2", "C1", "C2", "C3", "iC4", "nC4", "iC5", "nC5"));
    double[][] feeds = {
      {0.1, 99, 0.7, 0.1, 0.05, 0.05, 0, 0},
      {0.5, 81.5, 13, 3.7, 0.5, 0.7, 0.05, 0.05},
      {6, 87, 4, 2, 0.4, 0.4, 0.1, 0.1},
      {0, 5, 40, 30, 8, 10, 4, 3}
    };
    for (double[] z : feeds) {
      for (double t = 92; t < 190; t += 8) {
        assertThat(thermo.flashTP(t, 7e6, z).phases()).as("%s K", t).hasSize(1);
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          water methanol MEG  | water with methanol, MEG: van der Waals mixing
          water CO2 MDEA      | water with MDEA: this mixture forms ions
          water HCl           | water with HCl: this mixture forms ions
          methane acetone     | likely to be poor, for methane with acetone;
          """)
  void aPairThatIsServedPoorlyWarns(String names, String warning) {
    assertThat(PropertyPackage.of("tc-pr", List.of(names.split(" ", -1))).warnings())
        .anyMatch(each -> each.contains(warning));
  }

  /** Each mixes with water in all proportions. With kij = 0 all but methanol would split. */
  @ParameterizedTest
  @ValueSource(strings = {"tc-pr", "pr", "srk", "hkm1"})
  void plantSolventsMixWithWater(String model) {
    for (String solvent : "methanol ethanol isopropanol acetone MEG DEG TEG MDEA".split(" ", -1)) {
      PropertyPackage thermo = PropertyPackage.of(model, List.of(solvent, "water"));
      for (double t = 233; t < 434; t += 40) {
        for (double x : new double[] {0.01, 0.04, 0.1, 0.2, 0.4, 0.8}) {
          assertThat(thermo.flashTP(t, 5e6, new double[] {x, 1 - x}).phases())
              .as("%s of %s at %s K", x, solvent, t)
              .hasSize(1);
        }
      }
    }
  }

  /** From modified UNIFAC in the Python package thermo 0.6.1. */
  @ParameterizedTest
  @CsvSource({"tc-pr, MEG, 0.84", "srk, monoethanolamine, 0.74", "pr, dimethyl sulfoxide, 0.23"})
  void diluteWaterHasItsActivityInASolvent(String model, String solvent, double gamma) {
    PropertyPackage thermo = PropertyPackage.of(model, List.of("water", solvent));
    var dilute = thermo.phase(PhaseKind.LIQUID, 298.15, 1e5, new double[] {0, 1});
    var pure = thermo.phase(PhaseKind.LIQUID, 298.15, 1e5, new double[] {1, 0});
    assertThat(dilute.property("fugacityCoefficient")[0] / pure.property("fugacityCoefficient")[0])
        .isCloseTo(gamma, withinPercentage(3));
  }

  @Test
  void butanolStillSplitsFromWater() {
    PropertyPackage thermo = PropertyPackage.of("tc-pr", List.of("water", "1-butanol"));
    assertThat(thermo.flashTP(298.15, 1e5, new double[] {0.8, 0.2}).phases()).hasSize(2);
  }

  @Test
  void aWetGasWarnsOnlyOfItsAcidGases() {
    List<String> names = List.of("N2 CO2 H2S C1 C2 C3 iC4 nC6 benzene water".split(" ", -1));
    assertThat(PropertyPackage.of("tc-pr", names).warnings())
        .singleElement()
        .asString()
        .startsWith("water with CO2, H2S: the default kij serves the water in the gas");
    assertThat(PropertyPackage.of("tc-pr", names.subList(3, names.size())).warnings()).isEmpty();
  }

  /** An alpha that runs away, and an ethanol that has no liquid above room temperature. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          ethanol | water   | 'alpha': {'function': 'melhem', 'parameters': [0.9, 400]}
          water   | ethanol | 'Tc': 300
          """)
  void aPairLosesItsValueWhereItsModelGivesOut(String one, String other, String keys) {
    assertThat(pair("pr", "auto", one, other).origin()).isEqualTo(KijOrigin.MISCIBLE);
    Interaction pair = pair("pr", "auto", one, "{'name': '%s', %s}".formatted(other, keys));
    assertThat(pair.origin()).isEqualTo(KijOrigin.NONE);
    assertThat(at(pair, 300)).isZero();
  }

  @Test
  void aCompoundThatPengRobinsonRefusesStillGetsItsValueConverted() {
    String heavy =
        "{'name': 'n-decane', 'omega': 2.9, 'alpha': {'function': 'soave', 'parameters': [1.2]}}";
    Interaction pair = pair("srk", "auto", "methane", heavy);
    assertThat(pair.origin()).isEqualTo(KijOrigin.CHEMSEP);
    assertThat(at(pair, 300))
        .isCloseTo(at(pair("pr", "auto", "methane", "n-decane"), 300), within(0.03));
  }
}
