package org.fugax.capeopen;

import java.util.List;
import org.fugax.PropertyPackage;
import org.fugax.text.UserText;

/**
 * A material's compounds: any subset of the package's, in any order. Calculations keep to the
 * package's order, so that the host's order cannot change a result's last bit.
 */
final class CompoundMap {
  /** A solver's step may take an amount this far below zero, as a part of the total. */
  private static final double ROUND_OFF = 1e-8;

  private final List<String> ids;
  private final PropertyPackage thermo;
  private final int[] positions;

  CompoundMap(List<String> ids, PropertyPackage thermo) {
    if (ids.isEmpty()) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The material has no compounds. Choose some in the simulator.");
    }
    this.ids = List.copyOf(ids);
    this.thermo = thermo;
    this.positions = new int[ids.size()];
    Compounds compounds = new Compounds(thermo);
    boolean[] taken = new boolean[thermo.components().size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = compounds.indexOf(ids.get(i), CapeError.FAILED_INITIALISATION);
      if (taken[positions[i]]) {
        throw CapeError.FAILED_INITIALISATION.because(
            "The material lists " + UserText.quote(ids.get(i)) + " twice. Remove one.");
      }
      taken[positions[i]] = true;
    }
  }

  List<String> ids() {
    return ids;
  }

  PropertyPackage thermo() {
    return thermo;
  }

  /** A feed's amounts in the package's order, with zeros for the compounds that it lacks. */
  double[] toPackage(double[] amounts) {
    return toPackage(amounts, ROUND_OFF);
  }

  /** The same for a solver's trial composition, in which any amount below zero counts as zero. */
  double[] trialToPackage(double[] amounts) {
    return toPackage(amounts, Double.MAX_VALUE);
  }

  private double[] toPackage(double[] amounts, double tolerated) {
    if (amounts.length != positions.length) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The composition has "
              + amounts.length
              + " values, but the material had "
              + positions.length
              + " compounds at the last SetMaterial. Give one value for each.");
    }
    double total = 0;
    for (double amount : amounts) {
      total += Math.max(amount, 0);
    }
    double[] ordered = new double[thermo.components().size()];
    for (int i = 0; i < positions.length; i++) {
      boolean asZero = amounts[i] < 0 && -amounts[i] / total <= tolerated;
      ordered[positions[i]] = asZero ? 0 : amounts[i];
    }
    return ordered;
  }

  /** A scalar, one value for each compound, or one for each pair, in the material's order. */
  double[] toMaterial(double[] values) {
    if (values.length == 1) {
      return values;
    }
    int count = positions.length;
    int size = thermo.components().size();
    double[] ordered = new double[values.length == size ? count : count * count];
    for (int k = 0; k < ordered.length; k++) {
      int row = values.length == size ? 0 : positions[k / count];
      ordered[k] = values[row * size + positions[k % count]];
    }
    return ordered;
  }
}
