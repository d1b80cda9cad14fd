package org.fugax.flash.state;

import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;

/** Temperature or pressure, as the variable of a search, with the range that Fugax serves. */
public enum Axis {
  TEMPERATURE(Quantity.TEMPERATURE, 1, 5000, 0.045, 0.5),
  PRESSURE(Quantity.PRESSURE, 1e-40, 2e9, 1.5, 12);

  /** A slope by ln P below this is a liquid's, whose properties are linear in P, not in ln P. */
  private static final double LIQUID_SLOPE = 0.05;

  // A step in P itself is taken down to this relative change. Beyond it the step in ln P goes on
  // linearly, with an offset that joins the two: ln(0.05) is about -0.95 - 2.
  private static final double MIN_LINEAR_STEP = -0.95;
  private static final double LINEAR_STEP_OFFSET = 2;

  // Such a step's limits, in longest steps. Downwards the liquid may boil; upwards it stays linear.
  private static final double MAX_LIQUID_FALL = 0.25;
  private static final double MAX_LIQUID_RISE = 4;

  public final Quantity quantity;

  /** No feed goes below this; the limit for given compounds may be higher. */
  public final double lowest;

  public final double highest;

  /** A change of the logarithm over which the phases mostly stay what they are. */
  public final double shortStep;

  /** The longest change of the logarithm that a search trusts a slope for. */
  public final double longestStep;

  Axis(Quantity quantity, double lowest, double highest, double shortStep, double longestStep) {
    this.shortStep = shortStep;
    this.quantity = quantity;
    this.lowest = lowest;
    this.highest = highest;
    this.longestStep = longestStep;
  }

  /** Refuses a temperature (K) or a pressure (Pa) that has no meaning, or is outside the range. */
  public static void checkState(double temperature, double pressure) {
    Quantity.TEMPERATURE.check(temperature);
    Quantity.PRESSURE.check(pressure);
    TEMPERATURE.check(temperature);
    PRESSURE.check(pressure);
  }

  /** Refuses a value outside the range. */
  public void check(double value) {
    check(value, lowest, highest);
  }

  void check(double value, double from, double to) {
    if (!(value >= from && value <= to)) {
      throw new NoSolutionException(
          "%s is outside the supported range, %s to %s"
              .formatted(quantity.describe(value), quantity.format(from), quantity.format(to)));
    }
  }

  public boolean contains(double value) {
    return value >= lowest && value <= highest;
  }

  /** Newton's step in the logarithm, within what is trusted; NaN where there is no slope. */
  public double newtonStep(double residual, double slope) {
    double step = -residual / slope;
    if (!Double.isFinite(step)) {
      return Double.NaN;
    }
    if (this == PRESSURE && Math.abs(slope) < LIQUID_SLOPE) {
      step = step > MIN_LINEAR_STEP ? Math.log1p(step) : step - LINEAR_STEP_OFFSET;
      return Math.min(
          Math.max(step, -MAX_LIQUID_FALL * longestStep), MAX_LIQUID_RISE * longestStep);
    }
    return Math.min(Math.max(step, -longestStep), longestStep);
  }

  public Axis other() {
    return this == TEMPERATURE ? PRESSURE : TEMPERATURE;
  }

  public double of(Conditions state) {
    return this == TEMPERATURE ? state.temperature : state.pressure;
  }

  public void set(Conditions state, double value) {
    if (this == TEMPERATURE) {
      state.temperature = value;
    } else {
      state.pressure = value;
    }
  }
}
