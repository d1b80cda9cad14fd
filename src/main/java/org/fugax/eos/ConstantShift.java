package org.fugax.eos;

import org.fugax.math.Vectors;

/** A translation that depends on neither T nor P. */
final class ConstantShift implements VolumeShift {
  private final double[] values;
  private final Shift[] shifts;

  ConstantShift(double[] values) {
    this.values = values;
    shifts = new Shift[values.length];
    for (int i = 0; i < values.length; i++) {
      shifts[i] = Shift.constant(values[i]);
    }
  }

  @Override
  public Shift of(int compound, double temperature, double pressure) {
    return shifts[compound];
  }

  @Override
  public Shift of(double[] x, double temperature, double pressure) {
    return Shift.constant(Vectors.dot(x, values));
  }
}
