package org.fugax.eos.pair;

import org.fugax.math.Jet;

/**
 * A kij(T) as a uniform cubic B-spline in ln T, with knot k at 298.15 exp(k/8) K. Beyond the
 * controls that it holds, each step is 3/4 of the one before, so it levels off within three of its
 * last steps and has two derivatives everywhere.
 *
 * <p>Saved packages hold the controls, so this arithmetic is fixed for ever.
 */
public final class KijSpline implements TemperatureFunction {
  /** A control is a whole number of this many parts of one. */
  public static final double PARTS = 1e5;

  /** The knots run from minus this to this, 2 K to 44000 K. */
  public static final int LAST_KNOT = 40;

  private static final double CENTRE = 298.15;
  private static final double KNOTS_PER_E = 8;
  private static final double DECAY = 0.75;

  private final int firstKnot;
  private final int[] controls;

  public KijSpline(int firstKnot, int[] controls) {
    this.firstKnot = firstKnot;
    this.controls = controls.clone();
  }

  /** The spline that passes through values at successive knots, to third order. */
  public static KijSpline through(int firstKnot, double[] values) {
    int last = values.length - 1;
    int[] controls = new int[values.length];
    boolean constant = true;
    for (int k = 0; k <= last; k++) {
      double bend = k == 0 || k == last ? 0 : values[k - 1] - 2 * values[k] + values[k + 1];
      controls[k] = (int) Math.round(PARTS * (values[k] - bend / 6));
      constant &= controls[k] == controls[0];
    }
    return constant
        ? new KijSpline(0, new int[] {controls[0]})
        : new KijSpline(firstKnot, controls);
  }

  /** The temperature of a knot, K. */
  public static double temperature(int knot) {
    return CENTRE * Math.exp(knot / KNOTS_PER_E);
  }

  /** The place of a temperature in K among the knots. */
  public static double position(double temperature) {
    return Math.max(-LAST_KNOT, Math.min(LAST_KNOT, KNOTS_PER_E * Math.log(temperature / CENTRE)));
  }

  public int firstKnot() {
    return firstKnot;
  }

  public int[] controls() {
    return controls.clone();
  }

  @Override
  public boolean isConstant() {
    return controls.length == 1;
  }

  double control(int knot) {
    int index = knot - firstKnot;
    int end = Math.max(0, Math.min(controls.length - 1, index));
    double control = controls[end];
    if (index != end && !isConstant()) {
      double step = control - controls[index < end ? end + 1 : end - 1];
      for (int k = Math.abs(index - end); k > 0; k--) {
        step *= DECAY;
        control += step;
      }
    }
    return control / PARTS;
  }

  /**
   * Fills in the weights of four successive controls, by order of derivative in T, and returns the
   * knot of the first.
   */
  public static int weigh(double temperature, double[][] weights) {
    double position = position(temperature);
    double floor = Math.floor(position);
    double u = position - floor;
    double v = 1 - u;
    double rate = KNOTS_PER_E / temperature;
    weigh(weights, 0, rate, v * v * v / 6, -0.5 * v * v, v);
    weigh(weights, 1, rate, 2.0 / 3 - u * u * (1 - 0.5 * u), u * (1.5 * u - 2), 3 * u - 2);
    weigh(weights, 2, rate, 2.0 / 3 - v * v * (1 - 0.5 * v), v * (2 - 1.5 * v), 3 * v - 2);
    weigh(weights, 3, rate, u * u * u / 6, 0.5 * u * u, u);
    return (int) floor - 1;
  }

  private static void weigh(
      double[][] weights, int k, double rate, double value, double slope, double bend) {
    weights[0][k] = value;
    weights[1][k] = rate * slope;
    weights[2][k] = rate * rate * (bend - slope / KNOTS_PER_E);
  }

  @Override
  public Jet at(Jet temperature) {
    if (isConstant()) {
      return Jet.constant(control(firstKnot));
    }
    double[][] weights = new double[3][4];
    int knot = weigh(temperature.value(), weights);
    double[] sums = new double[3];
    for (int k = 0; k < 4; k++) {
      for (int order = 0; order < 3; order++) {
        sums[order] += weights[order][k] * control(knot + k);
      }
    }
    double rate = temperature.first();
    return new Jet(sums[0], sums[1] * rate, sums[2] * rate * rate + sums[1] * temperature.second());
  }
}
