package org.fugax.interaction;

import java.util.Arrays;
import org.fugax.eos.cubic.DiluteSolutions;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.KijSpline;
import org.fugax.error.NoSolutionException;
import org.jspecify.annotations.Nullable;

/**
 * What a kij means in one model: the activity of a dilute solute, which is linear in it. Two
 * models' kij are equivalent if they give the same. It belongs to one thread.
 */
final class Activities {
  /** The pressure in Pa at which a liquid solvent is taken, typical of a plant. */
  static final double LIQUID_PRESSURE = 5e6;

  /** So low that only the second virial coefficient counts. */
  static final double GAS_PRESSURE = 1e3;

  private static final int KNOTS = 2 * KijSpline.LAST_KNOT + 1;

  private final EquationOfState eos;
  private final boolean liquid;
  private final @Nullable DiluteSolutions[] solutions = new DiluteSolutions[KNOTS];
  private final double[][] pure = new double[KNOTS][];

  /** In a liquid it is ln gamma, which no error in a vapor pressure touches; in a gas, ln phi. */
  Activities(EquationOfState eos, boolean liquid) {
    this.eos = eos;
    this.liquid = liquid;
  }

  /** The value at kij = 0, and its slope in kij; NaN where the model gives out. */
  double[] line(int solute, int solvent, int knot) {
    int place = knot + KijSpline.LAST_KNOT;
    DiluteSolutions at = solutions(knot);
    if (at == null) {
      return new double[] {Double.NaN, Double.NaN};
    }
    if (liquid && Double.isNaN(pure[place][solute])) {
      at.setSolvent(solute);
      pure[place][solute] = at.lnPhi(solute);
    }
    at.setSolvent(solvent);
    double reference = liquid ? pure[place][solute] : 0;
    return new double[] {at.lnPhi(solute) - reference, at.lnPhiByKij(solute)};
  }

  private @Nullable DiluteSolutions solutions(int knot) {
    int place = knot + KijSpline.LAST_KNOT;
    if (pure[place] == null) {
      pure[place] = new double[eos.size()];
      Arrays.fill(pure[place], Double.NaN);
      try {
        double pressure = liquid ? LIQUID_PRESSURE : GAS_PRESSURE;
        solutions[place] = new DiluteSolutions(eos, KijSpline.temperature(knot), pressure);
      } catch (NoSolutionException alphaRunsAway) {
        return null;
      }
    }
    return solutions[place];
  }
}
