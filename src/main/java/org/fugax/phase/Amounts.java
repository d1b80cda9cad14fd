package org.fugax.phase;

import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

/** The amounts that a caller gives. */
public final class Amounts {
  /** Keeps the sum of the amounts finite. */
  private static final double LARGEST = 1e300;

  private Amounts() {}

  /** Checks them, and returns new mole fractions. */
  public static double[] fractions(double[] amounts, List<Compound> compounds) {
    if (amounts.length != compounds.size()) {
      throw new InvalidInputException(
          "%s amounts were given, but the package has %s compounds; give one for each, in its order"
              .formatted(amounts.length, compounds.size()));
    }
    double[] z = amounts.clone();
    double total = 0;
    for (int i = 0; i < z.length; i++) {
      if (!(z[i] >= 0 && z[i] < LARGEST)) {
        throw new InvalidInputException(
            "the amount of %s is %s; give zero or a positive number below 1e300"
                .formatted(compounds.get(i).name(), Numbers.brief(z[i])));
      }
      total += z[i];
    }
    if (total == 0) {
      throw new InvalidInputException("every amount is zero; give at least one compound");
    }
    for (int i = 0; i < z.length; i++) {
      z[i] /= total;
    }
    return z;
  }
}
