package org.fugax.flash.state;

import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;

/** Temperature or pressure, as the variable of a search, with the range that Fugax serves. */
public enum Axis {
  TEMPERATURE(Quantity.TEMPERATURE, 1, 5000, 0.045, 0.5),
  PRESSURE(Quantity.PRESSURE, 1e-40, 2e9, 1.5, 12);

  public final Quantity quantity;

  /** No feed goes below this; {@link Feed#lowest} may stop sooner. */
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
    check(value, lowest);
  }

  public void check(double value, double from) {
    if (!(value >= from && value <= highest)) {
      throw new NoSolutionException(
          "%s is outside the supported range, %s to %s"
              .formatted(
                  quantity.describe(value), quantity.format(from), quantity.format(highest)));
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
    // What hardly feels the pressure is a liquid's, and follows P itself, not its logarithm.
    if (this == PRESSURE && Math.abs(slope) < 0.05) {
      step = step > -0.95 ? Math.log1p(step) : step - 2;
      return Math.min(Math.max(step, -0.25 * longestStep), 4 * longestStep);
    }
    return Math.min(Math.max(step, -longestStep), longestStep);
  }

  public Axis other() {
    return this == TEMPERATURE ? PRESSURE : TEMPERATURE;
  }

  public double of(PhaseSet set) {
    return this == TEMPERATURE ? set.temperature : set.pressure;
  }

  public void set(PhaseSet set, double value) {
    if (this == TEMPERATURE) {
      set.temperature = value;
    } else {
      set.pressure = value;
    }
  }
}
