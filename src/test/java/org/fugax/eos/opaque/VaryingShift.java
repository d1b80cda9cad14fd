package org.fugax.eos.opaque;

import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.eos.Physics;
import org.fugax.eos.Shift;
import org.fugax.eos.VolumeShift;
import org.fugax.math.Vectors;

/**
 * A made-up translation, whose integral over P is c0 P^2/(P + P0 + slope T). That is convex in T
 * and P, so every stable state stays stable.
 */
final class VaryingShift implements VolumeShift {
  private static final double P0 = 2e7;
  private static final double SLOPE = 1e5;

  /** c0, m3/mol: about a tenth of the covolume. */
  private final double[] sizes;

  VaryingShift(List<Compound> compounds) {
    sizes =
        compounds.stream().mapToDouble(each -> 0.008 * Physics.R * each.tc() / each.pc()).toArray();
  }

  @Override
  public Shift of(int compound, double temperature, double pressure) {
    return scaled(sizes[compound], temperature, pressure);
  }

  @Override
  public Shift of(double[] x, double temperature, double pressure) {
    return scaled(Vectors.dot(x, sizes), temperature, pressure);
  }

  private static Shift scaled(double size, double temperature, double pressure) {
    double sum = pressure + P0 + SLOPE * temperature;
    double share = pressure / sum;
    double rest = 1 - share;
    double rate = SLOPE / sum;
    return new Shift(
        size * share * (2 - share),
        -2 * size * rest * share * rate,
        2 * size * rest * rest / sum,
        size * share,
        -size * share * rate,
        2 * size * share * rate * rate);
  }
}
