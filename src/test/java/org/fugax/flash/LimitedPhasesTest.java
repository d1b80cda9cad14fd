package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.LIQUID2;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.flash.Flashes.kinds;

import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;

/** Flashes of a fluid with a gas, an oil and water, for a host that knows only two of them. */
class LimitedPhasesTest {
  private static final Set<PhaseKind> VAPOR_AND_LIQUID = Set.of(VAPOR, LIQUID);
  private static final double[] Z = {75, 10, 15};
  private static final PropertyPackage PACK =
      PropertyPackage.parse(
          """
          {"formatVersion": 2, "name": "wet oil", "model": "pr78",
           "compounds": ["carbon dioxide", "n-hexadecane", "water"]}
          """);

  @Test
  void anEntropyThatTwoLiquidsCannotHaveIsNotMetWithAVapor() {
    Specification wanted =
        Specification.of(PRESSURE, 4.4e6, ENTROPY, PACK.flashTP(395, 4.4e6, Z).entropy())
            .withPhases(Set.of(LIQUID, LIQUID2));
    assertThatThrownBy(() -> PACK.flash(wanted, Z))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("allowed phases");
  }

  @Test
  void anEnthalpyOfThreePhasesIsMetByAGasAndNotByASuperheatedLiquid() {
    double enthalpy = PACK.flashTP(261, 2.1e5, Z).enthalpy();
    FlashResult state =
        PACK.flash(
            Specification.of(PRESSURE, 2.1e5, ENTHALPY, enthalpy).withPhases(VAPOR_AND_LIQUID), Z);
    assertThat(kinds(state)).isEqualTo(List.of(VAPOR, LIQUID));
    assertThat(state.enthalpy()).isCloseTo(enthalpy, within(1e-5));
  }

  @Test
  void aVaporFractionThatTakesThreePhasesSaysSo() {
    Specification wanted = Specification.of(TEMPERATURE, 348, VAPOR_FRACTION, 0.1);
    assertThat(PACK.flash(wanted, Z).phases()).hasSize(3);
    assertThatThrownBy(() -> PACK.flash(wanted.withPhases(VAPOR_AND_LIQUID), Z))
        .hasMessageContaining("allow three");
  }
}
