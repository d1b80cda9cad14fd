package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.LIQUID2;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.flash.Flashes.kinds;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fugax.FlashDerivative;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names of the liquids in a package with the key aqueousPhase. */
class AqueousPhaseTest {
  private static final PropertyPackage PLAIN = plain("methane n-decane water");
  private static final PropertyPackage WET = PLAIN.withAqueousPhase();
  private static final double[] GAS = {90, 0.3, 9};

  /** At 20 bar the gas has a drop of condensate at 79 C, and none at 80 C. */
  private static final Specification COOL = tp(352.15, 20e5);

  private static final Specification WARM = tp(353.15, 20e5);

  private static PropertyPackage plain(String compounds) {
    return PropertyPackage.of("tc-pr", List.of(compounds.split(" ", -1)));
  }

  private static Specification tp(double temperature, double pressure) {
    return Specification.of(TEMPERATURE, temperature, PRESSURE, pressure);
  }

  private static Phase phase(FlashResult result, PhaseKind kind) {
    return result.phases().stream().filter(phase -> phase.kind() == kind).findFirst().orElseThrow();
  }

  private static double density(Phase phase) {
    return phase.molarMass() / phase.volume();
  }

  /** Every number of every phase, in no order and with no names. */
  private static Set<List<Double>> numbers(FlashResult result) {
    Set<List<Double>> all = new HashSet<>();
    for (Phase p : result.phases()) {
      all.add(List.of(p.temperature(), p.pressure(), p.fraction(), p.volume(), p.composition()[0]));
    }
    return all;
  }

  @Test
  void waterKeepsItsNameWhenTheCondensateGoes() {
    assertThat(kinds(PLAIN.flash(WARM, GAS))).containsExactly(VAPOR, LIQUID);
    assertThat(kinds(WET.flash(WARM, GAS))).containsExactly(VAPOR, LIQUID2);
    assertThat(kinds(WET.flash(COOL, GAS))).containsExactly(VAPOR, LIQUID, LIQUID2);
    for (Specification state : List.of(COOL, WARM)) {
      FlashResult result = new Flashes(WET, GAS).flash(state);
      assertThat(phase(result, LIQUID2).composition()[2]).isGreaterThan(0.99);
      assertThat(numbers(result)).isEqualTo(numbers(PLAIN.flash(state, GAS)));
      assertThat(result.warnings()).isEmpty();
    }
    assertThat(kinds(WET.flashTP(300, 20e5, new double[] {90, 10, 0})))
        .containsExactly(VAPOR, LIQUID);
  }

  @Test
  void carbonDioxideAndWaterNeverSwap() {
    PropertyPackage binary = plain("CO2 water");
    PropertyPackage aqueous = binary.withAqueousPhase();
    double[] z = {1, 1};
    Set<Boolean> waterIsDenser = new HashSet<>();
    for (double pressure = 100e5; pressure < 2000e5; pressure += 100e5) {
      FlashResult result = aqueous.flashTP(280, pressure, z);
      assertThat(kinds(result)).containsExactly(LIQUID, LIQUID2);
      assertThat(phase(result, LIQUID2).composition()[1]).isGreaterThan(0.9);
      assertThat(numbers(result)).isEqualTo(numbers(binary.flashTP(280, pressure, z)));
      waterIsDenser.add(density(phase(result, LIQUID2)) > density(phase(result, LIQUID)));
    }
    assertThat(waterIsDenser).containsExactlyInAnyOrder(true, false);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "H2O",
        "7732-18-5",
        "D2O",
        "MeOH",
        "MEG",
        "DEG",
        "TEG",
        "TREG",
        "MPG",
        "1,4-butanediol"
      })
  void aCompoundIsKnownUnderAnyOfItsNames(String name) {
    PropertyPackage pure = plain(name).withAqueousPhase();
    double[] one = {1};
    assertThat(kinds(pure.flashTP(310, 1e5, one))).containsExactly(LIQUID2);
    assertThat(kinds(pure.flashPVF(1e5, 0.5, one))).containsExactly(VAPOR, LIQUID2);
    assertThat(kinds(pure.flashTP(700, 1e4, one))).containsExactly(VAPOR);
    assertThat(pure.phase(LIQUID, 310, 1e5, one).kind()).isEqualTo(LIQUID2);
    assertThat(pure.warnings()).noneMatch(warning -> warning.contains("aqueousPhase"));
  }

  @Test
  void aNameAloneMakesNoWater() {
    PropertyPackage own =
        PropertyPackage.parse(
            """
            {"aqueousPhase": true, "database": false, "model": "pr",
             "compounds": [{"name": "water", "Tc": 647, "Pc": 22e6, "omega": 0.34}]}
            """);
    assertThat(kinds(own.flashTP(300, 1e5, new double[] {1}))).containsExactly(LIQUID);
    assertThat(own.warnings()).anyMatch(warning -> warning.contains("aqueousPhase has no effect"));
  }

  /** Equal masses of water (18.015) and ethanol (46.068) are 71.9 % water by moles. */
  @ParameterizedTest
  @CsvSource({"0.6, LIQUID", "0.715, LIQUID", "0.723, LIQUID2"})
  void mostlyMeansMoreThanHalfByMass(double water, PhaseKind kind) {
    PropertyPackage spirit = plain("water ethanol").withAqueousPhase();
    assertThat(kinds(spirit.flashTP(300, 1e5, new double[] {water, 1 - water})))
        .containsExactly(kind);
  }

  @Test
  void withoutAMolarMassItGoesByMoles() {
    PropertyPackage unknown =
        PropertyPackage.parse(
            """
            {"aqueousPhase": true, "model": "pr",
             "compounds": ["methanol", {"name": "X", "Tc": 514, "Pc": 6.1e6, "omega": 0.64}]}
            """);
    assertThat(kinds(unknown.flashTP(300, 1e5, new double[] {51, 49}))).containsExactly(LIQUID2);
    assertThat(kinds(unknown.flashTP(300, 1e5, new double[] {49, 51}))).containsExactly(LIQUID);
  }

  @Test
  void twoLiquidsThatAreNotAqueousGoByDensity() {
    PropertyPackage oil = Flashes.pack("pr", "CO2 nC16 water", "CO2/nC16=0.1").withAqueousPhase();
    FlashResult result = oil.flashTP(280, 100e5, new double[] {0.9, 0.1, 1e-6});
    assertThat(kinds(result)).containsExactly(LIQUID, LIQUID2);
    assertThat(density(phase(result, LIQUID2))).isGreaterThan(density(phase(result, LIQUID)));
  }

  @Test
  void ofTwoAqueousLiquidsTheMoreAqueousIsTheSecond() {
    PropertyPackage apart =
        Flashes.pack("pr", "water TEG benzene", "water/TEG=0.2", "water/benzene=0.3")
            .withAqueousPhase();
    FlashResult result = apart.flashTP(300, 1e5, new double[] {0.5, 0.45, 0.05});
    assertThat(kinds(result)).containsExactly(LIQUID, LIQUID2);
    assertThat(phase(result, LIQUID).composition()[1]).isGreaterThan(0.8);
    assertThat(phase(result, LIQUID2).composition()[0]).isGreaterThan(0.99);
    assertThat(density(phase(result, LIQUID))).isGreaterThan(density(phase(result, LIQUID2)));
  }

  @Test
  void ofThreeLiquidsTheAqueousOneIsNeverListedAsTheVapor() {
    PropertyPackage three =
        Flashes.pack(
            "pr", "methanol nC16 nC20", "methanol/nC16=0.3", "methanol/nC20=0.3", "nC16/nC20=0.2");
    double[] z = {1, 1, 1};
    assertThat(phase(three.flashTP(400, 50e5, z), VAPOR).composition()[0]).isGreaterThan(0.99);
    FlashResult result = three.withAqueousPhase().flashTP(400, 50e5, z);
    assertThat(kinds(result)).containsExactly(VAPOR, LIQUID, LIQUID2);
    assertThat(phase(result, LIQUID2).composition()[0]).isGreaterThan(0.99);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("all three phases"));
  }

  @Test
  void anIncipientPhaseIsNamedByWhatItHolds() {
    FlashResult waterDew = WET.flashPVF(20e5, 1, GAS);
    assertThat(kinds(waterDew)).containsExactly(VAPOR, LIQUID2);
    assertThat(phase(waterDew, LIQUID2).fraction()).isZero();
    assertThat(kinds(WET.flashPVF(20e5, 1, new double[] {90, 5, 0.1})))
        .containsExactly(VAPOR, LIQUID);
    assertThat(kinds(WET.flashTVF(300, 0, new double[] {1e-7, 0, 1})))
        .containsExactly(VAPOR, LIQUID2);
  }

  @Test
  void aLiquidWhoseNameIsNotAllowedTakesTheOtherWithAWarning() {
    Set<PhaseKind> usual = Set.of(VAPOR, LIQUID);
    for (Specification state : List.of(COOL, WARM)) {
      FlashResult result = WET.flash(state.withPhases(usual), GAS);
      assertThat(kinds(result)).containsExactly(VAPOR, LIQUID);
      assertThat(numbers(result)).isEqualTo(numbers(PLAIN.flash(state.withPhases(usual), GAS)));
      assertThat(phase(result, LIQUID).composition()[2]).isGreaterThan(0.99);
      assertThat(result.warnings()).anyMatch(text -> text.contains("liquid2 is not allowed"));
    }
    Specification noLiquid = tp(300, 20e5).withPhases(Set.of(VAPOR, LIQUID2));
    assertThat(WET.flash(noLiquid, new double[] {90, 0, 9}).warnings()).isEmpty();
    FlashResult oil = WET.flash(noLiquid, new double[] {90, 10, 0});
    assertThat(kinds(oil)).containsExactly(VAPOR, LIQUID2);
    assertThat(oil.warnings()).anyMatch(text -> text.contains("liquid is not allowed"));
  }

  @Test
  void twoPhasesAtMostMayBeTheVaporAndLiquid2() {
    PropertyPackage two =
        PropertyPackage.parse(
            """
            {"maxPhases": 2, "aqueousPhase": true, "compounds": ["methane", "n-decane", "water"]}
            """);
    assertThat(kinds(two.flash(COOL, GAS))).containsExactly(VAPOR, LIQUID2);
    assertThat(kinds(two.flashTP(300, 20e5, new double[] {50, 49, 1})))
        .containsExactly(VAPOR, LIQUID);
  }

  @Test
  void aGuessDoesNotLendItsNames() {
    for (Specification state : List.of(COOL, WARM)) {
      FlashResult cold = WET.flash(state, GAS);
      for (FlashResult guess :
          List.of(WET.flash(COOL, GAS), WET.flash(WARM, GAS), PLAIN.flash(WARM, GAS))) {
        FlashResult warm = WET.flash(state, GAS, guess);
        assertThat(kinds(warm)).isEqualTo(kinds(cold));
        assertThat(phase(warm, LIQUID2).fraction())
            .isCloseTo(phase(cold, LIQUID2).fraction(), within(1e-9));
      }
    }
    new Flashes(WET, GAS).assertRoundTrips(WET.flash(WARM, GAS));
  }

  /** Water alone beside a gas, and water beside a denser liquid. */
  @ParameterizedTest
  @CsvSource({"methane, 353, 20e5", "CO2, 280, 1500e5"})
  void derivativesFollowTheNames(String other, double t, double p) {
    PropertyPackage binary = plain(other + " water").withAqueousPhase();
    double[] z = {0.7, 0.3};
    FlashDerivative byT = binary.flashTP(t, p, z).derivatives(TEMPERATURE, PRESSURE).get(0);
    Phase above = phase(binary.flashTP(t + 0.01, p, z), LIQUID2);
    Phase below = phase(binary.flashTP(t - 0.01, p, z), LIQUID2);
    double fraction = (above.fraction() - below.fraction()) / 0.02;
    double volume = (above.volume() - below.volume()) / 0.02;
    assertThat(byT.fraction(LIQUID2)).isCloseTo(fraction, within(1e-4 * Math.abs(fraction)));
    assertThat(byT.volume(LIQUID2)).isCloseTo(volume, within(1e-4 * Math.abs(volume)));
  }

  @Test
  void diagramsKeepTheirPoints() {
    assertSamePoints(WET.envelope(GAS), PLAIN.envelope(GAS), 2);
    PropertyPackage binary = plain("CO2 water");
    assertSamePoints(
        binary.withAqueousPhase().pxy("CO2", "water", 280, 2000e5),
        binary.pxy("CO2", "water", 280, 2000e5),
        1);
  }

  private static void assertSamePoints(PhaseDiagram named, PhaseDiagram plain, int water) {
    assertThat(named.lines().stream().map(PhaseDiagram.Line::kind).toList())
        .isNotEmpty()
        .isEqualTo(plain.lines().stream().map(PhaseDiagram.Line::kind).toList());
    List<FlashResult> points = named.lines().stream().flatMap(l -> l.points().stream()).toList();
    assertThat(points.stream().map(AqueousPhaseTest::numbers).toList())
        .isEqualTo(
            plain.lines().stream()
                .flatMap(line -> line.points().stream())
                .map(AqueousPhaseTest::numbers)
                .toList());
    assertThat(points.stream().flatMap(point -> point.phases().stream()))
        .filteredOn(phase -> phase.kind() != VAPOR && phase.composition()[water] > 0.95)
        .isNotEmpty()
        .allMatch(phase -> phase.kind() == LIQUID2);
  }
}
