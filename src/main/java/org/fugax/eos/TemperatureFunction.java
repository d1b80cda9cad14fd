package org.fugax.eos;

import org.fugax.math.Jet;

/** A parameter that may vary with the temperature in K. */
@FunctionalInterface
public interface TemperatureFunction {
  Jet at(Jet temperature);

  static TemperatureFunction constant(double value) {
    return new Fixed(value);
  }

  /** A value that does not vary, and so costs nothing per temperature. */
  record Fixed(double value) implements TemperatureFunction {
    @Override
    public Jet at(Jet temperature) {
      return Jet.constant(value);
    }
  }
}
