package org.fugax.com;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;

/**
 * The hosts' dew-point plant, solved another way: by TP flashes alone and with no recycle, from one
 * energy balance round the exchanger, the valve and the separator.
 */
final class DewPointPlant {
  static final double[] FEED = {0.015, 0.02, 0.85, 0.06, 0.03, 0.006, 0.01, 0.003, 0.003, 0.003};
  private static final double FLOW = 1000; // mol/s

  private final PropertyPackage gas;
  private final FlashResult cooled;
  private final FlashResult separator;

  DewPointPlant(PropertyPackage gas) {
    this.gas = gas;
    cooled = gas.flashTP(298.15, 79.5e5, FEED);
    separator = separatorAt(new BrentSolver(1e-11).solve(100, this::imbalance, 240, 280));
  }

  private FlashResult separatorAt(double temperature) {
    return gas.flashTP(temperature, 45e5, FEED);
  }

  private FlashResult warmed(Phase cold) {
    double rise = 0.65 * (cooled.temperature() - cold.temperature());
    return gas.flashTP(cold.temperature() + rise, 44.5e5, cold.composition());
  }

  private double imbalance(double temperature) {
    FlashResult split = separatorAt(temperature);
    Phase vapor = split.phases().get(0);
    Phase liquid = split.phases().get(1);
    return vapor.fraction() * warmed(vapor).enthalpy()
        + liquid.fraction() * liquid.enthalpy()
        - cooled.enthalpy();
  }

  double coolerDuty() {
    return FLOW * (gas.flashTP(313.15, 80e5, FEED).enthalpy() - cooled.enthalpy());
  }

  double[] coldGas() {
    return stream(separator.phases().get(0), separator.phases().get(0));
  }

  double[] condensate() {
    return stream(separator.phases().get(1), separator.phases().get(1));
  }

  double[] salesGas() {
    Phase cold = separator.phases().get(0);
    return stream(cold, warmed(cold).phases().get(0));
  }

  /** Flow, temperature, pressure, enthalpy and mole fractions. */
  private static double[] stream(Phase source, Phase now) {
    return DoubleStream.concat(
            DoubleStream.of(
                FLOW * source.fraction(), now.temperature(), now.pressure(), now.enthalpy()),
            Arrays.stream(now.composition()))
        .toArray();
  }
}
