package org.fugax.interaction;

import java.util.List;
import java.util.Map;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.eos.pair.KijSpline;
import org.fugax.eos.pair.TemperatureFunction;
import org.fugax.error.NoSolutionException;
import org.jspecify.annotations.Nullable;

/**
 * The kij of water with a liquid that mixes with it. It gives dilute water its activity in that
 * liquid, unless it must be lower for the two to stay one phase. It is a straight line in T,
 * because a bend would show in the solution's Cp.
 */
final class MiscibleWithWater {
  private static final Map<String, String> LN_GAMMAS = Tables.read("miscible.tsv");

  /** The knots of the table's two columns, 298 and 383 K. */
  private static final int[] ANCHORS = {0, 2};

  // The line runs from 205 to 557 K.
  private static final int FIRST_KNOT = -3;
  private static final int LAST_KNOT = 5;

  /** The liquid is held to one phase from the first knot to this one, 434 K. */
  private static final int HOTTEST_MIXED_KNOT = 3;

  /** Of d ln f/d ln x, which is 1 in an ideal solution and 0 where a liquid begins to split. */
  private static final double LEAST_STABILITY = 0.1;

  /** Of the organic compound. Water's small molecule puts the weakest point near the lean end. */
  private static final double[] FRACTIONS = {0.02, 0.035, 0.06, 0.09, 0.13, 0.18, 0.25, 0.35, 0.5};

  private static final double LOWEST_KIJ = -1;
  private static final double TOLERANCE = 2e-4;

  private final EquationOfState binary;
  private final int water;

  private MiscibleWithWater(EquationOfState eos, int water, int liquid) {
    binary = eos.subset(new int[] {Math.min(water, liquid), Math.max(water, liquid)});
    this.water = water < liquid ? 0 : 1;
  }

  /**
   * Null if the table lacks the liquid or the model gives out.
   *
   * @param name the liquid's, in the database
   * @param hottestLiquidKnot above it the liquid boils, and has no activity to match
   */
  static @Nullable KijSpline kij(
      EquationOfState eos, int water, int liquid, String name, int hottestLiquidKnot) {
    String row = LN_GAMMAS.get(name);
    if (row == null) {
      return null;
    }
    try {
      return new MiscibleWithWater(eos, water, liquid).line(row.split("\t", -1), hottestLiquidKnot);
    } catch (NoSolutionException alphaRunsAway) {
      return null;
    }
  }

  private @Nullable KijSpline line(String[] lnGammas, int hottestLiquidKnot) {
    if (hottestLiquidKnot < ANCHORS[1]) {
      return null;
    }
    Activities activities = new Activities(binary, true);
    double[] ends = new double[ANCHORS.length];
    for (int k = 0; k < ends.length; k++) {
      double[] line = activities.line(water, 1 - water, ANCHORS[k]);
      ends[k] = mixing((Double.parseDouble(lnGammas[k]) - line[0]) / line[1], ANCHORS[k]);
    }
    double cold = KijSpline.temperature(ANCHORS[0]);
    double slope = (ends[1] - ends[0]) / (KijSpline.temperature(ANCHORS[1]) - cold);
    double atCold = ends[0];
    for (int knot = FIRST_KNOT; knot <= Math.min(HOTTEST_MIXED_KNOT, hottestLiquidKnot); knot++) {
      double rise = slope * (KijSpline.temperature(knot) - cold);
      atCold = mixing(atCold + rise, knot) - rise;
    }
    double[] values = new double[LAST_KNOT - FIRST_KNOT + 1];
    for (int k = 0; k < values.length; k++) {
      values[k] = atCold + slope * (KijSpline.temperature(FIRST_KNOT + k) - cold);
    }
    return atCold > LOWEST_KIJ && atCold < 1 ? KijSpline.through(FIRST_KNOT, values) : null;
  }

  /** The largest kij, up to the wanted one, that leaves one liquid at this knot. */
  private double mixing(double wanted, int knot) {
    if (!Double.isFinite(wanted) || mixes(wanted, knot)) {
      return wanted;
    }
    double low = LOWEST_KIJ;
    double high = Math.min(wanted, 1);
    while (high - low > TOLERANCE) {
      double middle = 0.5 * (low + high);
      if (mixes(middle, knot)) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private boolean mixes(double kij, int knot) {
    Interaction pair = new Interaction(0, 1, TemperatureFunction.constant(kij), 0, KijOrigin.USER);
    Isotherm isotherm = binary.with(List.of(pair)).newIsotherm();
    isotherm.set(KijSpline.temperature(knot));
    Residual liquid = isotherm.newResidual();
    double[] work = new double[2];
    double[] x = new double[2];
    double[][] lnPhiByMoles = new double[2][2];
    for (double fraction : FRACTIONS) {
      x[water] = 1 - fraction;
      x[1 - water] = fraction;
      liquid.mix(x);
      liquid.setPressure(Activities.LIQUID_PRESSURE, Root.LIQUID, Root.NO_GUESS);
      liquid.secondDerivatives();
      liquid.dNdNAtFixedPressure(lnPhiByMoles, work);
      // By Gibbs and Duhem, d ln f/d ln x of either compound is 1 - n d(ln phi_1)/dn_2.
      if (!(1 - lnPhiByMoles[0][1] >= LEAST_STABILITY)) {
        return false;
      }
    }
    return true;
  }
}
