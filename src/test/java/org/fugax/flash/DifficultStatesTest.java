package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.LIQUID2;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VOLUME;
import static org.fugax.flash.Flashes.kinds;
import static org.fugax.flash.Flashes.pack;

import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.soak.Fluid;
import org.junit.jupiter.api.Test;

/** The kinds of state in which flash codes are known to fail. */
class DifficultStatesTest {
  private static final PropertyPackage WET =
      pack("tc-pr", "C1 nC6 water", "water/C1=0.5", "water/nC6=0.5");

  @Test
  void lonePhasesHaveTheNamesThatAnEngineerExpects() {
    assertThat(kinds(new Flashes(pack("tc-pr", "N2 O2 argon"), 78, 21, 1).tp(298, 2e7)))
        .containsExactly(VAPOR);
    assertThat(kinds(new Flashes(pack("tc-pr", "CO2 N2"), 99, 1).tp(280, 1.5e7)))
        .containsExactly(LIQUID);
    assertThat(kinds(new Flashes(pack("tc-pr", "hydrogen"), 1).tp(298, 7e7)))
        .containsExactly(VAPOR);
    // A live oil above its pseudo-critical temperature is a liquid, with or without free water.
    assertThat(kinds(new Flashes(WET, 6, 4, 0).tp(400, 3e7))).containsExactly(LIQUID);
    assertThat(kinds(new Flashes(WET, 6, 4, 3).tp(400, 3e7))).containsExactly(LIQUID, LIQUID2);
  }

  @Test
  void theRootOfLeastGibbsEnergyIsTakenInDenseCarbonDioxideAndColdGas() {
    for (Flashes fluid :
        List.of(
            new Flashes(pack("pr", "CO2 N2"), 1, 1e-4),
            new Flashes(pack("srk", "C1 C2 C3"), 95, 4, 1))) {
      double t = 0.97 * fluid.pack().components().get(0).criticalTemperature();
      double dew = fluid.tvf(t, 1).pressure();
      double bubble = fluid.tvf(t, 0).pressure();
      FlashResult below = fluid.tp(t, dew * (1 - 1e-7));
      FlashResult above = fluid.tp(t, bubble * (1 + 1e-7));
      assertThat(kinds(below)).containsExactly(VAPOR);
      assertThat(kinds(above)).containsExactly(LIQUID);
      assertThat(below.volume()).isGreaterThan(2 * above.volume());
    }
  }

  @Test
  void pureNearlyPureNarrowBoilingAndAzeotropicFluidsLeadBack() {
    PropertyPackage propane = pack("tc-pr", "propane propylene N2");
    PropertyPackage azeotropic = pack("pr", "CO2 C2", "CO2/C2=0.13");
    double[] azeotrope = {0.6, 0.4};
    for (int step = 0; step < 400; step++) {
      azeotrope = azeotropic.flashTVF(250, 1, azeotrope).phases().get(1).composition();
      azeotrope = azeotropic.flashTVF(250, 0, azeotrope).phases().get(0).composition();
      azeotrope = azeotropic.flashTVF(250, 0, azeotrope).phases().get(0).composition();
    }
    FlashResult constantBoiling = azeotropic.flashTVF(250, 0.5, azeotrope);
    assertThat(constantBoiling.phases().get(0).composition())
        .containsExactly(azeotrope, within(1e-9));
    for (Flashes fluid :
        List.of(
            new Flashes(propane, 1, 0, 0),
            new Flashes(propane, 1, 0, 1e-6),
            new Flashes(propane, 1, 1e-12, 1e-30),
            new Flashes(propane, 1, 1, 0),
            new Flashes(azeotropic, azeotrope))) {
      for (double fraction : new double[] {1e-4, 0.4, 0.999}) {
        fluid.assertRoundTrips(fluid.tvf(250, fraction));
      }
    }
  }

  @Test
  void enthalpyCrossesABinarysThreePhaseLineAtOneTemperature() {
    Flashes binary = new Flashes(WET, 0, 0.5, 0.5);
    FlashResult bubble = binary.pvf(1e5, 0);
    double last = 0;
    for (double heat : new double[] {1, 5000, 15000}) {
      FlashResult state = binary.flash(PRESSURE, 1e5, ENTHALPY, bubble.enthalpy() + heat);
      assertThat(kinds(state)).containsExactly(VAPOR, LIQUID, LIQUID2);
      assertThat(state.temperature()).isCloseTo(bubble.temperature(), within(1e-8));
      assertThat(state.enthalpy() - bubble.enthalpy()).isCloseTo(heat, within(1e-6));
      assertThat(state.vaporFraction()).isGreaterThan(last);
      last = state.vaporFraction();
      binary.assertRoundTrips(state);
    }
  }

  /** A trace of vapor holds most of the volume and hardly any of the energy. */
  @Test
  void aPartlyFullVesselIsFoundFromItsEnergyAndVolume() {
    for (Flashes fluid :
        List.of(
            new Flashes(WET, 0, 0, 1),
            new Flashes(WET, 0, 1, 1),
            new Flashes(pack("tc-pr", "MEG"), 1))) {
      for (double fraction = 1e-10; fraction < 1; fraction *= 7) {
        assertFoundByEnergyAndVolume(fluid, fluid.tvf(298.8, fraction));
      }
    }
  }

  @Test
  void energyAndVolumeFindAPureFluidAtItsCriticalPoint() {
    Flashes propane = new Flashes(pack("tc-pr", "propane"), 1);
    double tc = propane.pack().components().get(0).criticalTemperature();
    for (double distance = 1e-9; distance < 1e-3; distance *= 3) {
      assertFoundByEnergyAndVolume(propane, propane.tvf(tc * (1 - distance), 0.23));
    }
    assertFoundByEnergyAndVolume(propane, propane.pack().criticalPoint(propane.z()));
  }

  private static void assertFoundByEnergyAndVolume(Flashes fluid, FlashResult state) {
    FlashResult back = fluid.flash(INTERNAL_ENERGY, state.internalEnergy(), VOLUME, state.volume());
    assertThat(back.temperature())
        .isCloseTo(state.temperature(), within(1e-8 * state.temperature()));
    assertThat(back.volume() / state.volume()).isCloseTo(1, within(1e-9));
  }

  @Test
  void wideBoilingFeedsKeepTheirTraces() {
    for (String gas : List.of("hydrogen", "helium")) {
      Flashes fluid = new Flashes(pack("tc-pr", gas + " C1 nC20 benzene"), 0.5, 1e-30, 0.5, 0);
      FlashResult cold = fluid.tp(130, 1e3);
      double[] y = cold.phases().get(0).composition();
      double[] x = cold.phases().get(1).composition();
      assertThat(y[2] / x[2]).isPositive().isLessThan(1e-30);
      assertThat(y[0] / x[0]).isGreaterThan(1e5);
      assertThat(y[1]).isPositive();
      assertThat(y[3]).isZero();
      fluid.assertRoundTrips(cold);
      fluid.assertRoundTrips(fluid.tp(600, 2e7));
      assertThat(fluid.tp(100, 1e-3).phases().get(1).composition()[0])
          .isPositive()
          .isLessThan(1e-10);
    }
    // A phase of 1e-30 still holds nearly all of a compound that cannot evaporate.
    FlashResult dust = new Flashes(pack("pr", "N2 nC20"), 1, 1e-30).tp(90, 1e4);
    assertThat(dust.phases().get(1).fraction() / 1e-30).isCloseTo(1, within(0.05));
  }

  @Test
  void aFewPartsPerMillionOfWaterOrOfGasAreFound() {
    FlashResult gas = new Flashes(WET, 1, 0, 3e-6).tp(210, 5e6);
    assertThat(gas.phases().get(1).composition()[2]).isGreaterThan(0.999);
    FlashResult condensate = new Flashes(WET, 0.5, 0.5, 5e-6).tp(210, 3e6);
    assertThat(kinds(condensate)).containsExactly(VAPOR, LIQUID, LIQUID2);
    Flashes steam = new Flashes(WET, 1e-6, 0, 1);
    FlashResult condensed = steam.tp(370, 1e5);
    assertThat(condensed.vaporFraction()).isBetween(1e-6, 1e-4);
    steam.assertRoundTrips(condensed);
    steam.assertRoundTrips(steam.pvf(1e5, 0.5));
  }

  @Test
  void theCornersOfTheRangeHaveAnswers() {
    for (double t : new double[] {20, 100, 3000}) {
      for (double p : new double[] {1e-3, 1e5, 5e8}) {
        assertThat(new Flashes(WET, 1, 1, 1).tp(t, p).volume()).isPositive();
      }
    }
  }

  @Test
  void ofTwoPressuresWithOneEnthalpyTheLowerIsGiven() {
    Flashes nitrogen = new Flashes(pack("pr", "N2"), 1);
    double enthalpy = nitrogen.tp(300, 8e7).enthalpy();
    FlashResult lower = nitrogen.flash(TEMPERATURE, 300, ENTHALPY, enthalpy);
    assertThat(lower.enthalpy()).isCloseTo(enthalpy, within(1e-7));
    assertThat(lower.phases().get(0).jouleThomson()).isPositive();
    assertThat(lower.pressure()).isLessThan(4e7);
  }

  @Test
  void aHostWithOneLiquidStillSeesTheGasOfAWetFluid() {
    double[] z = {0.85, 0.1, 0.05};
    for (double pressure = 5e6; pressure < 3e7; pressure += 2.5e6) {
      Specification state = Specification.of(TEMPERATURE, 300, PRESSURE, pressure);
      double free = WET.flash(state, z).vaporFraction();
      FlashResult limited = WET.flash(state.withPhases(Set.of(VAPOR, LIQUID)), z);
      assertThat(kinds(limited)).containsExactly(VAPOR, LIQUID);
      assertThat(limited.vaporFraction()).isGreaterThan(free - 0.06);
    }
  }

  /** Between the oil and a vapor that is not yet stable; Wilson's starts pass it by. */
  @Test
  void aLiquidRichInCarbonDioxideSplitsFromALoneOil() {
    double[] z = {0.7608, 0.009361, 0.1205, 0.08721, 0.01067, 0.004088, 0.007298};
    assertThat(new Flashes(Fluid.hard().get(5).pack(), z).tp(303.14, 6.9e6).phases())
        .hasSizeGreaterThan(1);
  }

  @Test
  void anAlmostAzeotropicFluidSplitsBesideItsCriticalPoint() {
    Flashes fluid = new Flashes(pack("vdw", "R134a propane"), 0.7, 0.3);
    for (double t = 372.5; t < 372.87; t += 0.03) {
      FlashResult half = fluid.tvf(t, 0.5);
      List<PhaseKind> found = kinds(fluid.tp(t, half.pressure()));
      assertThat(found).containsExactly(VAPOR, LIQUID);
    }
  }
}
