package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.error.PropertyUnavailableException;
import org.junit.jupiter.api.Test;

class PropertyPackageTest {
  private static final PropertyPackage WET =
      PropertyPackage.of("tc-pr", List.of("C1", "CO2", "propane", "nC10", "water"));
  private static final double[] FEED = {60, 5, 10, 15, 10};

  @Test
  void enthalpyAndEntropyAreZeroForTheIdealGasAtTheReferenceState() {
    Phase thin = WET.phase(PhaseKind.VAPOR, 298.15, 1e-6, new double[] {0, 0, 0, 0, 1});
    assertThat(thin.enthalpy()).isCloseTo(0, within(1e-6));
    assertThat(thin.entropy()).isCloseTo(8.31446261815324 * Math.log(101325e6), within(1e-9));
  }

  @Test
  void absentCompoundsChangeNoBit() {
    PropertyPackage small = PropertyPackage.of("tc-pr", List.of("C1", "nC10"));
    FlashResult padded = WET.flashPH(3e6, -9000, new double[] {3, 0, 0, 1, 0});
    FlashResult plain = small.flashPH(3e6, -9000, new double[] {3, 1});
    assertThat(padded.temperature()).isEqualTo(plain.temperature());
    assertThat(padded.entropy()).isEqualTo(plain.entropy());
    double[] x = plain.phases().get(1).composition();
    assertThat(padded.phases().get(1).composition()).containsExactly(x[0], 0, 0, x[1], 0);
  }

  @Test
  void answersHaveTheSameBitsOnAnyThreadAndAfterAnyHistory() {
    List<Integer> jobs = new ArrayList<>(IntStream.range(0, 240).boxed().toList());
    List<String> alone =
        jobs.stream().map(job -> bits(PropertyPackage.parse(WET.toJson()), job)).toList();
    Collections.shuffle(jobs, new Random(1));
    jobs.parallelStream().forEach(job -> assertThat(bits(WET, job)).isEqualTo(alone.get(job)));
  }

  private static String bits(PropertyPackage pack, int job) {
    double[] z = FEED.clone();
    z[job % 5] *= job % 3;
    double pressure = 1e5 * (1 + job);
    try {
      FlashResult result =
          switch (job % 4) {
            case 0 -> pack.flashTP(250 + job, pressure, z);
            case 1 -> pack.flashPH(pressure, 100.0 * job - 20000, z);
            case 2 -> pack.flashTVF(250 + job, job % 7 / 6.0, z);
            default ->
                pack.flash(
                    Specification.of(Variable.INTERNAL_ENERGY, -50.0 * job, Variable.VOLUME, 3e-4),
                    z);
          };
      return result.temperature()
          + " "
          + result.pressure()
          + " "
          + result.entropy()
          + result.phases().stream().map(p -> Arrays.toString(p.composition())).toList();
    } catch (NoSolutionException e) {
      return e.getMessage();
    }
  }

  @Test
  void resultsDoNotShareTheCallersArrays() {
    double[] z = FEED.clone();
    Phase phase = WET.flashTP(700, 1e5, z).phases().get(0);
    z[0] = 0;
    phase.composition()[0] = 0;
    phase.lnPhi()[0] = 7;
    assertThat(phase.composition()[0]).isEqualTo(0.6);
    assertThat(phase.lnPhi()[0]).isCloseTo(0, within(0.01));
  }

  @Test
  void badInputNamesItsCause() {
    assertThatThrownBy(() -> WET.flashTP(300, 1e5, new double[2]))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("has 5 compounds");
    assertThatThrownBy(() -> WET.flashTP(300, 1e5, new double[5])).hasMessageContaining("zero");
    assertThatThrownBy(() -> WET.flashTP(300, 1e5, new double[] {1, Double.NaN, 1, 1, 1}))
        .hasMessageContaining("CO2 is NaN");
    assertThatThrownBy(() -> WET.flashTP(300, 1e5, new double[] {1, 1, -1, 1, 1}))
        .hasMessageContaining("propane is -1");
    assertThatThrownBy(() -> WET.flashTP(-3, 1e5, FEED))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("T = -3 K");
    assertThatThrownBy(() -> WET.flashPH(1e5, Double.POSITIVE_INFINITY, FEED))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> WET.flashTVF(300, 1.1, FEED)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> Specification.of(Variable.ENTHALPY, 0, Variable.ENTROPY, 0))
        .hasMessageContaining("H with S");
    assertThatThrownBy(() -> WET.phase(PhaseKind.VAPOR, 300, 1e5, FEED).property("entalpy"))
        .hasMessageContaining("did you mean \"enthalpy\"");
  }

  @Test
  void aStateOutOfRangeGivesTheRange() {
    assertThatThrownBy(() -> WET.flashTP(2, 1e5, FEED))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("15 K to 5000 K");
    assertThatThrownBy(() -> WET.flashPH(1e5, 1e9, FEED))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("ranges only from");
    assertThatThrownBy(
            () ->
                WET.flash(
                    Specification.of(Variable.INTERNAL_ENERGY, 0, Variable.VOLUME, 1e-6), FEED))
        .isInstanceOf(NoSolutionException.class);
  }

  @Test
  void aMissingHeatCapacityMattersOnlyWhereItsCompoundIsPresent() {
    PropertyPackage cut =
        PropertyPackage.parse(
            """
            {"formatVersion": 1, "name": "cut", "compounds":
              ["methane", {"name": "C11+", "Tc": 700, "Pc": 1.6e6, "omega": 0.65}]}
            """);
    FlashResult result = cut.flashTP(300, 1e6, new double[] {1, 1});
    assertThat(result.phases()).hasSize(2);
    assertThatThrownBy(result::enthalpy)
        .isInstanceOf(PropertyUnavailableException.class)
        .hasMessageContainingAll("C11+", "idealGasCp");
    assertThat(cut.flashPH(1, 0, new double[] {1, 0}).temperature())
        .isCloseTo(298.15, within(1e-3));
  }

  @Test
  void onlyTheAllowedPhasesAppear() {
    Specification state = Specification.of(Variable.TEMPERATURE, 300, Variable.PRESSURE, 3e6);
    assertThat(WET.flash(state, FEED).phases()).hasSize(3);
    for (Set<PhaseKind> allowed :
        List.of(
            Set.of(PhaseKind.VAPOR),
            Set.of(PhaseKind.LIQUID),
            Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID),
            Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID2))) {
      FlashResult result = WET.flash(state.withPhases(allowed), FEED);
      assertThat(result.phases()).extracting(Phase::kind).hasSameElementsAs(allowed);
      assertThat(result.warnings()).anyMatch(warning -> warning.contains("further phase"));
      Specification back =
          Specification.of(Variable.PRESSURE, 3e6, Variable.ENTHALPY, result.enthalpy());
      assertThat(WET.flash(back.withPhases(allowed), FEED).temperature())
          .isCloseTo(300, within(1e-7));
    }
    double[] liquids = {0, 0, 0, 1, 1};
    FlashResult oneLiquid =
        WET.flash(state.withPhases(Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID)), liquids);
    assertThat(oneLiquid.phases()).extracting(Phase::kind).containsExactly(PhaseKind.LIQUID);
    assertThat(oneLiquid.warnings()).anyMatch(warning -> warning.contains("further phase"));
  }

  @Test
  void aLiquidBelowItsTriplePointDrawsAWarning() {
    double[] water = {0, 0, 0, 0, 1};
    assertThat(WET.flashTP(260, 1e5, water).warnings()).anyMatch(w -> w.contains("water freezes"));
    assertThat(WET.flashTP(273.15, 1e5, water).warnings()).noneMatch(w -> w.contains("freezes"));
    assertThat(WET.flashTP(260, 1, water).warnings()).noneMatch(w -> w.contains("freezes"));
  }

  @Test
  void entropyAndPressureLeadBackToTheTemperature() {
    PropertyPackage gas = PropertyPackage.of("pr", List.of("methane", "n-hexane"));
    double[] z = {4, 1};
    assertThat(gas.flashPS(3e6, gas.flashTP(300, 3e6, z).entropy(), z).temperature())
        .isCloseTo(300, within(1e-6));
    assertThat(gas.components()).hasToString("[methane, n-hexane]");
  }
}
