package org.fugax.transport;

import org.fugax.compound.TransportData.Factor;

/**
 * The tension between any two phases, N/m, by Weinaug and Katz's sum of parachors times differences
 * in molar density. Each parachor is the one with which the model's own densities give the
 * compound's surface tension. It is split as Fowkes splits a tension, into a dispersive and a polar
 * part that are summed apart, so that water does not cancel against an oil.
 */
final class Parachors {
  /** The reduced temperature of the tension against which a small one is judged. */
  private static final double TYPICAL = 0.7;

  private static final double CROSSOVER = 0.36;
  private static final int NEWTON_STEPS = 6;

  private final double temperature;
  private double dispersive;
  private double polar;
  private double typicalSum;
  private double weight;

  Parachors(double temperature) {
    this.temperature = temperature;
  }

  /** Adds a compound by its density in each phase, mol/m3. */
  void add(Substance part, double here, double there) {
    // A parachor hardly varies, so beyond the liquid's range it keeps its last value.
    double tr = Smooth.bound(Smooth.bound(temperature / part.tc, 0.9, 0.97), 0.3, 0.2);
    double own = part.surfaceTension(TYPICAL);
    Saturated boiling = part.saturated(tr);
    double parachor =
        fourthRoot(classical(part.surfaceTension(tr), own)) / (boiling.liquid() - boiling.vapor());
    double share = part.data.get(Factor.POLAR_SHARE);
    dispersive += parachor * (here - there) * fourthRoot(1 - share);
    polar += parachor * (here - there) * fourthRoot(share);
    weight += parachor * (here + there);
    typicalSum += parachor * (here + there) * own;
  }

  /**
   * A cubic's densities meet as the square root of the distance from a critical point, so their
   * fourth power vanishes too fast. The factor here turns its exponent of 2 into the true 1.25.
   */
  double tension() {
    double sum = Math.pow(dispersive, 4) + Math.pow(polar, 4);
    return sum == 0
        ? 0
        : sum * Math.pow(1 + CROSSOVER * Math.sqrt(typicalSum / weight / sum), 0.75);
  }

  /** The sum for which {@link #tension} gives this one. The slope lies between 5/8 and 1. */
  private static double classical(double tension, double typical) {
    double sum = tension;
    for (int k = 0; k < NEWTON_STEPS; k++) {
      double near = CROSSOVER * Math.sqrt(typical / sum);
      double error = Math.log(sum / tension) + 0.75 * Math.log1p(near);
      sum *= Math.exp(-error / (1 - 0.375 * near / (1 + near)));
    }
    return sum;
  }

  private static double fourthRoot(double value) {
    return Math.sqrt(Math.sqrt(value));
  }
}
