package org.fugax.capeopen;

import java.util.List;
import org.fugax.Component;
import org.fugax.capeopen.ThermoPackage.Context;

/**
 * The energy, entropy or volume that a flash is given, by the mole. A host that keeps it by mass
 * may convert it with the molar mass of an earlier composition, so both bases are read.
 */
final class MolarSpecification {
  /** Relative, where the host's molar masses are known: above the rounding of a float. */
  private static final double SAME_MASSES = 1e-6;

  /** Where they are not: above what two data banks differ by. */
  private static final double OTHER_MASSES = 1e-3;

  /** kg/mol. Two values in a ratio outside these are not one quantity on two bases. */
  private static final double LIGHTEST = 1e-3;

  private static final double HEAVIEST = 2;
  private static final double GRAMS_PER_KILOGRAM = 1000;

  private MolarSpecification() {}

  /** The material's own value by the mole, unless its value by mass shows that to be stale. */
  static double of(
      String property, double byMole, Context context, double[] feed, Diagnostics diagnostics) {
    Material material = context.material();
    List<Component> compounds = context.map().thermo().components();
    double[] masses = new double[feed.length];
    for (int i = 0; i < masses.length; i++) {
      masses[i] = compounds.get(i).molarMass().orElse(Double.NaN);
    }
    double ours = mean(masses, feed);
    double listed =
        mean(material.molarMasses(), context.map().toMaterial(feed)) / GRAMS_PER_KILOGRAM;
    if (Double.isNaN(ours) && Double.isNaN(listed)) {
      return byMole;
    }
    double byMass = byMass(material, property);
    // A host without the mass basis may also answer 0, or pay the basis no heed.
    if (!Double.isFinite(byMass) || byMass == 0 || byMass == byMole) {
      return byMole;
    }
    double used = byMole / byMass;
    if (near(used, ours, SAME_MASSES) || near(used, listed, SAME_MASSES)) {
      return byMole;
    }
    if (byMole != 0 && !(used > LIGHTEST && used < HEAVIEST)) {
      diagnostics.warn(
          List.of(
              "The simulator's "
                  + property
                  + " by mass does not fit its value by the mole, which is used. Check the"
                  + " stream's units."));
      return byMole;
    }
    boolean hasOwnMasses = isMolarMass(listed) && !near(listed, ours, SAME_MASSES);
    if (hasOwnMasses) {
      return byMass * listed;
    }
    if (Double.isNaN(ours) || (near(used, ours, OTHER_MASSES) && !material.forwardsCalls())) {
      return byMole;
    }
    if (!isMolarMass(listed) && !material.forwardsCalls()) {
      diagnostics.warn(
          List.of(
              "The simulator's "
                  + property
                  + " by the mole does not fit its value by mass, which is used. That is right if it"
                  + " converts with an old molar mass. If it has molar masses of its own, give the"
                  + " package's compounds the same."));
    }
    return byMass * ours;
  }

  private static double byMass(Material material, String property) {
    try {
      double[] values = material.overall(property, Material.MASS);
      return values.length == 1 ? values[0] : Double.NaN;
    } catch (CapeException refused) {
      if (refused.error() == CapeError.BAD_INV_ORDER) {
        throw refused;
      }
      return Double.NaN;
    }
  }

  /** NaN unless each compound that is present has a value. */
  private static double mean(double[] values, double[] amounts) {
    if (values.length != amounts.length) {
      return Double.NaN;
    }
    double sum = 0;
    double total = 0;
    for (int i = 0; i < amounts.length; i++) {
      if (amounts[i] > 0) {
        sum += amounts[i] * (values[i] > 0 ? values[i] : Double.NaN);
        total += amounts[i];
      }
    }
    return sum / total;
  }

  private static boolean isMolarMass(double value) {
    return value > LIGHTEST && Double.isFinite(value);
  }

  private static boolean near(double value, double other, double tolerance) {
    return Math.abs(value - other) <= tolerance * other;
  }
}
