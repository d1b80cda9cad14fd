package org.fugax.compound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.compound.IdealGasCp.REFERENCE_TEMPERATURE;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IdealGasCpTest {
  private static final double R = 8.31446261815324;

  @Test
  void everyCompoundStaysBetweenTranslationAndTheClassicalLimit() {
    for (Compound compound : CompoundDatabase.all()) {
      IdealGasCp cp = cpOf(compound);
      int atoms = Formulas.atoms(compound).values().stream().mapToInt(Integer::intValue).sum();
      // That of a linear molecule, which is R/2 above that of any other.
      double classical = (atoms == 1 ? 2.5 : 3 * atoms - 1.5) * R;
      for (double t = 20; t < 3000; t *= 1.1) {
        assertThat(cp.cp(t)).as(compound.name()).isBetween(2.4999 * R, 1.11 * classical);
        if (atoms > 2) {
          assertThat(cp.slope(t)).as(compound.name()).isNotNegative();
        }
      }
      assertThat(cp.cp(3000)).as(compound.name()).isBetween(0.8 * classical, 1.11 * classical);
    }
  }

  @Test
  void everyCompoundsIntegralsAndSlopeFollowFromItsCp() {
    for (Compound compound : CompoundDatabase.all()) {
      assertConsistent(compound.name(), cpOf(compound));
    }
  }

  @Test
  void aPolynomialsIntegralsAndSlopeFollowFromItsCp() {
    IdealGasCp cp = new PolynomialCp(30, 0.1, -2e-5, 3e-9);
    assertThat(cp.cp(1000)).isCloseTo(30 + 100 - 20 + 3, within(1e-12));
    assertConsistent("a cubic", cp);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-3, 1, 1e5, 1e12, 1e100})
  void staysFiniteWhereverASolverStrays(double t) {
    for (Compound compound : CompoundDatabase.all()) {
      IdealGasCp cp = cpOf(compound);
      assertThat(cp.cp(t)).as(compound.name()).isBetween(2.4999 * R, 400 * R);
      assertThat(cp.slope(t) + cp.enthalpy(t) + cp.entropy(t)).as(compound.name()).isFinite();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"He", "Ne", "Ar", "Kr", "Xe"})
  void aMonatomicGasHasFiveHalvesR(String name) {
    IdealGasCp cp = cpOf(CompoundDatabase.require(name));
    assertThat(new double[] {cp.cp(2), cp.cp(300), cp.cp(3000)}).containsOnly(2.5 * R);
  }

  /** J/(mol K), from the JANAF tables (1998). Of these compounds only NO is fitted to them. */
  @ParameterizedTest
  @CsvSource({
    "carbon dioxide, 29.208, 37.129, 54.308, 62.229",
    "water, 33.299, 33.590, 41.268, 55.748",
    "ammonia, 33.284, 35.652, 56.491, 78.902",
    "hydrogen sulfide, 33.259, 34.192, 45.786, 57.840",
    "methane, 33.258, 35.639, 71.795, 101.389",
    "carbon monoxide, 29.104, 29.142, 33.183, 37.217",
    "nitric oxide, 32.302, 29.845, 33.987, 37.466",
    "R32, 33.494, 42.859, 83.577, 103.955"
  })
  void agreesWithJanaf(String name, double at100, double at298, double at1000, double at3000) {
    IdealGasCp cp = cpOf(CompoundDatabase.require(name));
    assertThat(cp.cp(100)).isCloseTo(at100, withinPercentage(0.5));
    assertThat(cp.cp(298.15)).isCloseTo(at298, withinPercentage(0.5));
    assertThat(cp.cp(1000)).isCloseTo(at1000, withinPercentage(1));
    assertThat(cp.cp(3000)).isCloseTo(at3000, withinPercentage(1));
  }

  /**
   * J/(mol K) at 25 C, from Poling, Prausnitz and O'Connell; the last two from the CRC Handbook.
   */
  @ParameterizedTest
  @CsvSource({
    "n-butane, 98.49, 0.5",
    "n-decane, 233.05, 0.5",
    "n-hexadecane, 368.89, 0.5",
    "2-methylhexane, 164.5, 0.5",
    "benzene, 82.43, 1.5",
    "1-butanol, 108.03, 1",
    "ethyl acetate, 113.64, 0.5",
    "R134a, 86.64, 2",
    "ethyl chloride, 62.8, 0.5",
    "oxalic acid, 86.2, 10"
  })
  void agreesWithTheHandbooksAtRoomTemperature(String name, double expected, double percent) {
    assertThat(cpOf(CompoundDatabase.require(name)).cp(298.15))
        .isCloseTo(expected, withinPercentage(percent));
  }

  @ParameterizedTest
  @ValueSource(doubles = {20, 50, 100, 160, 300})
  void hydrogensRotationFollowsTheQuantumRigidRotor(double t) {
    double para = rigidRotorCp(0, t);
    double ortho = rigidRotorCp(1, t);
    assertThat(cpOf(CompoundDatabase.require("parahydrogen")).cp(t))
        .isCloseTo(para, withinPercentage(1));
    assertThat(cpOf(CompoundDatabase.require("orthohydrogen")).cp(t))
        .isCloseTo(ortho, withinPercentage(1));
    assertThat(cpOf(CompoundDatabase.require("hydrogen")).cp(t))
        .isCloseTo(0.25 * para + 0.75 * ortho, withinPercentage(1));
  }

  /** 5/2 R plus R times the variance of E/kT over every other level, E/k = 85.3 K J (J + 1). */
  private static double rigidRotorCp(int lowestLevel, double t) {
    double[] moments = new double[3];
    for (int j = lowestLevel; j < 20; j += 2) {
      double energy = 85.3 * j * (j + 1) / t;
      for (int power = 0; power < moments.length; power++) {
        moments[power] += (2 * j + 1) * Math.exp(-energy) * Math.pow(energy, power);
      }
    }
    return R * (2.5 + moments[2] / moments[0] - Math.pow(moments[1] / moments[0], 2));
  }

  private static void assertConsistent(String name, IdealGasCp cp) {
    assertThat(cp.enthalpy(REFERENCE_TEMPERATURE)).as(name).isZero();
    assertThat(cp.entropy(REFERENCE_TEMPERATURE)).as(name).isZero();
    for (double t : new double[] {20, 150, 700, 3000}) {
      assertThat(cp.enthalpy(t))
          .as(name)
          .isCloseTo(integralOverLnT(x -> x * cp.cp(x), t), withinPercentage(1e-7));
      assertThat(cp.entropy(t))
          .as(name)
          .isCloseTo(integralOverLnT(cp::cp, t), withinPercentage(1e-7));
      double step = 1e-5 * t;
      assertThat(cp.slope(t))
          .as(name)
          .isCloseTo((cp.cp(t + step) - cp.cp(t - step)) / (2 * step), within(1e-8 * cp.cp(t) / t));
    }
  }

  /** Simpson's rule, from the reference temperature. */
  private static double integralOverLnT(DoubleUnaryOperator integrand, double t) {
    int steps = 600;
    double step = Math.log(t / REFERENCE_TEMPERATURE) / steps;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      double weight = i == 0 || i == steps ? 1 : 2 + 2 * (i % 2);
      sum += weight * integrand.applyAsDouble(REFERENCE_TEMPERATURE * Math.exp(i * step));
    }
    return sum * step / 3;
  }

  private static IdealGasCp cpOf(Compound compound) {
    return compound.idealGasCp().orElseThrow().value();
  }
}
