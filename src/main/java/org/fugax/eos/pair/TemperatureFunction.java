package org.fugax.eos.pair;

import org.fugax.math.Jet;

/** A parameter that may vary with the temperature in K. */
@FunctionalInterface
public interface TemperatureFunction {
  Jet at(Jet temperature);

  /** A value that does not vary costs nothing per temperature. */
  default boolean isConstant() {
    return false;
  }

  static TemperatureFunction constant(double value) {
    return new Fixed(value);
  }

  /** A plain number. */
  record Fixed(double value) implements TemperatureFunction {
    @Override
    public Jet at(Jet temperature) {
      return Jet.constant(value);
    }

    @Override
    public boolean isConstant() {
      return true;
    }
  }
}
