package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.util.Set;
import org.fugax.Branch;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Requests that nothing meets, and one that is only just met. */
class RefusalTest {
  private static final Flashes PROPANE = new Flashes(Flashes.pack("pr", "propane"), 1);
  private static final Flashes GAS = new Flashes(Flashes.pack("pr", "methane n-hexane"), 0.9, 0.1);
  private static final Specification HALF = Specification.of(TEMPERATURE, 300, VAPOR_FRACTION, 0.5);

  @Test
  void aVaporFractionNeedsAVaporAndALiquid() {
    String message = "a vapor fraction needs both a vapor and a liquid";
    assertRefused(GAS, HALF.withPhases(Set.of(PhaseKind.VAPOR)), message);
    assertRefused(GAS, HALF.withPhases(Set.of(PhaseKind.LIQUID, PhaseKind.LIQUID2)), message);
  }

  @Test
  void aRefusalNamesTheBranch() {
    assertRefused(PROPANE, HALF.withBranch(Branch.RETROGRADE), "a pure compound has no retrograde");
    assertRefused(
        GAS,
        Specification.of(TEMPERATURE, 450, VAPOR_FRACTION, 1).withBranch(Branch.NORMAL),
        "no normal dew point at T = 450 K, above the cricondentherm");
  }

  @Test
  void aPureCompoundMayBoilOutsideTheRange() {
    assertRefused(
        PROPANE,
        Specification.of(TEMPERATURE, 16, VAPOR_FRACTION, 0.5),
        "at T = 16 K propane boils outside the supported range");
    assertRefused(
        new Flashes(Flashes.pack("pr", "helium"), 1),
        Specification.of(PRESSURE, 1e-20, VAPOR_FRACTION, 0.5),
        "at P = 1e-20 Pa helium boils outside the supported range");
  }

  @Test
  void aMixtureThatIsSupercriticalThroughoutTheRangeHasNoEnvelope() {
    PhaseDiagram envelope =
        PropertyPackage.parse(
                """
                {"formatVersion": 1, "model": "pr", "database": false, "compounds": [
                  {"name": "A", "Tc": 900, "Pc": 5e4, "omega": 0.5},
                  {"name": "B", "Tc": 920, "Pc": 5e4, "omega": 0.5}]}""")
            .envelope(new double[] {1, 1}, 1e5, 1e6);
    assertThat(envelope.lines()).isEmpty();
    assertThat(envelope.warnings())
        .anyMatch(text -> text.contains("no boundary of a single phase"));
  }

  /** So near its critical point the dome is too narrow for a search along P to resolve. */
  @ParameterizedTest
  @EnumSource(names = {"VAPOR", "LIQUID"})
  void onePhaseStandsForASplitMicrokelvinsBelowTheCriticalPoint(PhaseKind only) {
    FlashResult critical = PROPANE.pack().criticalPoint(PROPANE.z());
    for (double below : new double[] {1e-8, 1e-7, 1e-6, 1e-5}) {
      FlashResult split =
          PROPANE.flash(TEMPERATURE, critical.temperature() - below, VOLUME, critical.volume());
      Specification vessel =
          Specification.of(INTERNAL_ENERGY, split.internalEnergy(), VOLUME, split.volume());
      FlashResult lone = PROPANE.pack().flash(vessel.withPhases(Set.of(only)), PROPANE.z());
      assertThat(lone.phases()).hasSize(1);
      assertThat(lone.internalEnergy()).isCloseTo(split.internalEnergy(), withinPercentage(1e-7));
      assertThat(lone.volume()).isCloseTo(split.volume(), withinPercentage(1e-7));
    }
  }

  private static void assertRefused(Flashes fluid, Specification specification, String message) {
    assertThatThrownBy(() -> fluid.flash(specification))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageStartingWith(message);
  }
}
