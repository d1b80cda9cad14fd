package org.fugax.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.PhaseKind.LIQUID;

import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Petroleum cuts, dead and with gas in them. */
class OilTest {
  private static final double[] DEAD = {1, 0};

  private static PropertyPackage oil(double boilingPoint, double gravity) {
    return PropertyPackage.parse(
        """
        {"compounds": [{"name": "oil", "boilingPoint": %s, "specificGravity": %s}, "methane"],
         "interactions": [{"pair": ["oil", "methane"], "kij": 0}]}
        """
            .formatted(boilingPoint, gravity));
  }

  /** The kinematic viscosities, cSt, are those of Twu_1985_internal in the package chemicals. */
  @ParameterizedTest
  @CsvSource({
    "672.3166, 0.8964, 310.93, 24.2616",
    "672.3166, 0.8964, 372.04, 4.1553",
    "500, 0.82, 298.15, 2.2040",
    "800, 0.95, 323.15, 341.63"
  })
  void aCutHasTwusViscosity(double boilingPoint, double gravity, double t, double expected) {
    Phase liquid = oil(boilingPoint, gravity).phase(LIQUID, t, 1e5, DEAD);
    assertThat(1e6 * liquid.viscosity() * liquid.volume() / liquid.molarMass())
        .isCloseTo(expected, withinPercentage(3));
  }

  /**
   * Beggs and Robinson's correlation of saturated crude oils takes scf/bbl and cP. The bounds are
   * the deviations that the manual states.
   */
  @ParameterizedTest
  @CsvSource({
    "550, 0.84, 0.2",
    "550, 0.84, 0.5",
    "700, 0.9, 0.3",
    "700, 0.9, 0.6",
    "800, 0.96, 0.4"
  })
  void dissolvedGasThinsAnOilAsItDoesACrude(double boilingPoint, double gravity, double methane) {
    PropertyPackage fluid = oil(boilingPoint, gravity);
    double dead = 1e3 * fluid.phase(LIQUID, 340, 1e5, DEAD).viscosity();
    double oilVolume = fluid.components().get(0).molarMass().orElseThrow() / (999 * gravity);
    double ratio = 5.615 * 0.02369 * methane / ((1 - methane) * oilVolume);
    double expected =
        10.715
            * Math.pow(ratio + 100, -0.515)
            * Math.pow(dead, 5.44 * Math.pow(ratio + 150, -0.338));
    Phase live = fluid.flashTVF(340, 0, new double[] {1 - methane, methane}).phases().get(1);
    assertThat(1e3 * live.viscosity() / expected).isBetween(0.55, 1.18);
  }

  @Test
  void everyCutThinsWithHeatAndThickensWithItsBoilingPoint() {
    for (double watson : new double[] {10, 11.5, 13}) {
      double lighter = 0;
      for (int boilingPoint = 300; boilingPoint <= 1000; boilingPoint += 50) {
        PropertyPackage fluid = oil(boilingPoint, Math.pow(1.8 * boilingPoint, 1.0 / 3) / watson);
        double tc = fluid.components().get(0).criticalTemperature();
        double colder = Double.POSITIVE_INFINITY;
        for (double t = 1; t < tc; t += 20) {
          double viscosity = fluid.phase(LIQUID, t, 5e6, DEAD).viscosity();
          assertThat(viscosity)
              .as("%s K, K %s, at %s K", boilingPoint, watson, t)
              .isBetween(1e-5, colder);
          colder = viscosity;
        }
        double warm = fluid.phase(LIQUID, 350, 5e6, DEAD).viscosity();
        assertThat(warm).as("%s K, K %s", boilingPoint, watson).isGreaterThan(lighter);
        lighter = warm;
      }
    }
  }
}
