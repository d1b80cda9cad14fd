package org.fugax.fit;

/**
 * One value of a pure fluid, in SI per mole.
 *
 * @param pressure of a single phase; zero at saturation
 */
public record Measurement(
    Observable observable, double temperature, double pressure, double value, String source) {

  /** Data sets give Tc to seven digits. */
  static final double CRITICAL_MARGIN = 1e-6;

  /** Whether a model with this critical temperature can have the state. */
  public boolean existsWith(double tc) {
    double margin = observable == Observable.VAPOR_PRESSURE ? CRITICAL_MARGIN : -CRITICAL_MARGIN;
    return !observable.isSaturated() || temperature < tc * (1 + margin);
  }

  Measurement inverted(Observable reciprocal) {
    return new Measurement(reciprocal, temperature, pressure, 1 / value, source);
  }
}
