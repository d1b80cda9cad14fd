package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.LIQUID2;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;
import static org.fugax.flash.Flashes.kinds;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

  /** In the first, another pair of phases also has that U and V, but less entropy. */
  @ParameterizedTest
  @CsvSource({
    "water nC6 nC4 CO2 methane ethane, 152.5 90.86 1.161 66.94 94.16 1.014, 376.26, 4.086e6",
    "water nC6 MEG nitrogen, 484.1 328.9 74.81 402.1, 396.74, 1.89e7",
    "water nC6, 866.2 185.5, 458.1, 3.04e6"
  })
  void aWetFluidWithOneLiquidIsFoundAgainFromItsEnergyAndVolume(
      String compounds, String amounts, double temperature, double pressure) {
    PropertyPackage pack = srk(compounds);
    double[] z = Arrays.stream(amounts.split(" ")).mapToDouble(Double::parseDouble).toArray();
    FlashResult state =
        pack.flash(
            Specification.of(TEMPERATURE, temperature, PRESSURE, pressure)
                .withPhases(VAPOR_AND_LIQUID),
            z);
    for (Specification back :
        List.of(
            Specification.of(TEMPERATURE, temperature, VOLUME, state.volume()),
            Specification.of(INTERNAL_ENERGY, state.internalEnergy(), VOLUME, state.volume()))) {
      FlashResult found = pack.flash(back.withPhases(VAPOR_AND_LIQUID), z);
      assertThat(found.temperature()).as("%s", back).isCloseTo(temperature, within(1e-6));
      assertThat(found.pressure()).as("%s", back).isCloseTo(pressure, within(1.0));
    }
  }

  @Test
  void aVolumeThatOnlyTwoLiquidsHaveSaysSo() {
    PropertyPackage pack = srk("water nC4");
    double[] z = {3, 1};
    FlashResult liquids = pack.flashTP(310, 1.6e6, z);
    Specification wanted =
        Specification.of(INTERNAL_ENERGY, liquids.internalEnergy(), VOLUME, liquids.volume());
    assertThat(kinds(pack.flash(wanted, z))).isEqualTo(List.of(LIQUID, LIQUID2));
    assertThatThrownBy(() -> pack.flash(wanted.withPhases(VAPOR_AND_LIQUID), z))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("with every phase allowed");
  }

  @Test
  void aGasThatMustBeCalledALiquidIsFoundAgainFromItsEnthalpy() {
    PropertyPackage pack = srk("methane ethane");
    double[] z = {9, 1};
    Set<PhaseKind> liquids = Set.of(LIQUID, LIQUID2);
    FlashResult state =
        pack.flash(Specification.of(TEMPERATURE, 310, PRESSURE, 2e6).withPhases(liquids), z);
    FlashResult back =
        pack.flash(
            Specification.of(PRESSURE, 2e6, ENTHALPY, state.enthalpy()).withPhases(liquids), z);
    assertThat(kinds(back)).isEqualTo(List.of(LIQUID));
    assertThat(back.temperature()).isCloseTo(310, within(1e-7));
  }

  private static PropertyPackage srk(String compounds) {
    return PropertyPackage.parse(
        "{\"formatVersion\":2,\"name\":\"wet\",\"model\":\"srk\",\"compounds\":[\"%s\"]}"
            .formatted(compounds.replace(" ", "\",\"")));
  }

  @Test
  void aVaporFractionThatTakesThreePhasesSaysSo() {
    Specification wanted = Specification.of(TEMPERATURE, 348, VAPOR_FRACTION, 0.1);
    assertThat(PACK.flash(wanted, Z).phases()).hasSize(3);
    assertThatThrownBy(() -> PACK.flash(wanted.withPhases(VAPOR_AND_LIQUID), Z))
        .hasMessageContaining("allow three");
  }
}
