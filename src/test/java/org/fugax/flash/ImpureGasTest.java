package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;
import static org.fugax.flash.Flashes.kinds;

import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.junit.jupiter.api.Test;

/** Gases whose bubble and dew lines cannot be followed up from low pressure, and their limits. */
class ImpureGasTest {
  private static final Flashes PIPELINE_CO2 = gas("CO2 N2 H2 water", 85, 10, 5, 0.02);

  private static Flashes gas(String compounds, double... amounts) {
    return new Flashes(PropertyPackage.of("tc-pr", List.of(compounds.split(" "))), amounts);
  }

  @Test
  void theBulkCondensesWhereTheWaterDoesNot() {
    FlashResult dew = PIPELINE_CO2.tvf(295, 1);
    assertThat(dew.phases().get(1).composition()[0]).isGreaterThan(0.85);
    assertThat(kinds(PIPELINE_CO2.tp(295, 0.9999 * dew.pressure()))).containsExactly(VAPOR);
    assertThat(kinds(PIPELINE_CO2.tp(295, 1.0001 * dew.pressure()))).containsExactly(VAPOR, LIQUID);
  }

  @Test
  void theLimitIsThatOfTheEnvelope() {
    FlashResult top = PIPELINE_CO2.pack().envelope(PIPELINE_CO2.z()).cricondentherm().orElseThrow();
    assertThatThrownBy(() -> PIPELINE_CO2.tvf(305, 1))
        .hasMessageContaining("cricondentherm, " + ("" + top.temperature()).substring(0, 6));
  }

  @Test
  void aWaterDewLineWithoutAPeakIsQuotedAtAThousandBar() {
    Flashes wet = gas("C1 nC6 water", 98, 1.9, 1);
    double hottest = wet.pvf(1e8, 1).temperature();
    assertThatThrownBy(() -> wet.tvf(468, 1))
        .hasMessageContaining("up to 1000 bar, " + ("" + hottest).substring(0, 5));
  }

  @Test
  void theVeryTopOfALineIsOnIt() {
    Flashes nearlyPure = gas("CO2 N2", 99.9, 0.1);
    FlashResult top = nearlyPure.pack().envelope(nearlyPure.z()).cricondenbar().orElseThrow();
    assertThat(nearlyPure.pvf(top.pressure(), top.vaporFraction()).temperature())
        .isCloseTo(top.temperature(), within(1e-3));
  }

  @Test
  void aBubblePointBehindThreeLiquidsNamesARemedyThatWorks() {
    Flashes inhibited =
        gas("C1 C2 C3 nC4 nC6 CO2 N2 water methanol", 85, 6, 3, 1, 0.3, 2, 1, 1, 0.7);
    Specification bubble = Specification.of(PRESSURE, 2.66e5, VAPOR_FRACTION, 0);
    assertThatThrownBy(() -> inhibited.flash(bubble))
        .hasMessageContaining("try allowing only a vapor and one liquid");
    FlashResult limited =
        inhibited.pack().flash(bubble.withPhases(Set.of(VAPOR, LIQUID)), inhibited.z());
    assertThat(kinds(limited)).containsExactly(VAPOR, LIQUID);
  }

  @Test
  void anErrorNeitherRoundsAFractionToOneNorBlamesALimitThatIsNotThere() {
    Flashes dry = gas("C1 C3", 1, 1);
    assertThatThrownBy(() -> dry.tvf(500, 0.99999999)).hasMessageContaining("= 0.99999999 at");
    assertThatThrownBy(() -> dry.flash(INTERNAL_ENERGY, 1e9, VOLUME, 1e-3))
        .hasMessageStartingWith("no state has U");
  }
}
