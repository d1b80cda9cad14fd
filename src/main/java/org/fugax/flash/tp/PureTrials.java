package org.fugax.flash.tp;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.PureLiquid;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;

/** Judges, from each compound's own pure liquid, which of them could make a phase of their own. */
final class PureTrials {
  /** A phase rich in a compound needs that compound's activity to be at least about this. */
  private static final double LN_LEAST_ACTIVITY = Math.log(0.15);

  /** A liquid in which some compound has this ln(activity coefficient) is far from ideal. */
  private static final double REPELLED = 1.5;

  /** Above this coldness a liquid is below about 0.45 of its Tc. */
  private static final double COLD = 3;

  /** Unlike sizes alone lower a ln(activity) by up to this much per unit of coldness. */
  private static final double LOWERING_BY_SIZE = 0.3;

  /** An ideal gas at this multiple of the critical packing would be as dense as a liquid. */
  private static final double COMPRESSED = 2.75;

  /** Above this multiple of its Tc a compound is a gas. */
  private static final double WELL_ABOVE = 1.2;

  private final Isotherm isotherm;
  private final Components components;
  private final PureLiquid pure = new PureLiquid();
  private final double[] pureLnPhi;
  private final double[] lnActivity;

  /** The result of {@link #rank}: compounds by falling activity. */
  final int[] byActivity;

  PureTrials(Isotherm isotherm, Components components) {
    this.isotherm = isotherm;
    this.components = components;

    pureLnPhi = new double[components.size];
    lnActivity = new double[components.size];
    byActivity = new int[components.size];
  }

  /** Lists the compounds whose activity is high, and returns their number. */
  int rank(PhaseSet set) {
    int light = set.leastPacked();
    double idealPacking =
        set.packing[light] * set.volume[light] * set.pressure / (Physics.R * set.temperature);
    int count = 0;
    for (int i = 0; i < components.size; i++) {
      // A compound well above its critical point leads to a gas, which has been tried unless the
      // pressure is far beyond what Wilson's K and the ideal gas can describe.
      boolean gas =
          idealPacking < COMPRESSED * set.criticalPacking()
              && isWellAboveCritical(i, set.temperature);
      if (!gas) {
        isotherm.pureLiquid(i, set.pressure, pure);
      }
      pureLnPhi[i] = gas ? Double.POSITIVE_INFINITY : pure.lnPhi;
      lnActivity[i] = set.potential[i] - pureLnPhi[i];
      if (!gas && pure.packing >= 0.6 * set.criticalPacking() && isKeen(set, i)) {
        int place = count++;
        for (; place > 0 && lnActivity[byActivity[place - 1]] < lnActivity[i]; place--) {
          byActivity[place] = byActivity[place - 1];
        }
        byActivity[place] = i;
      }
    }
    return count;
  }

  /** After {@link #rank}, whether a phase repels a compound that could condense. */
  boolean anyIsRepelledBy(double[] lnPhi) {
    for (int i = 0; i < lnPhi.length; i++) {
      if (lnPhi[i] - pureLnPhi[i] > REPELLED) {
        return true;
      }
    }
    return false;
  }

  /** Whether a compound's liquid may draw in more of another compound than it holds itself. */
  boolean isColdAndAttracts(int compound) {
    return isotherm.leastLnGamma(compound) < 0 && isotherm.coldness(compound) >= COLD;
  }

  /** An alpha that grows with T makes a hot compound cold again. */
  private boolean isWellAboveCritical(int compound, double temperature) {
    return temperature > WELL_ABOVE * components.criticalTemperatures[compound]
        && WELL_ABOVE * isotherm.coldness(compound) < 1;
  }

  private boolean isKeen(PhaseSet set, int compound) {
    // In the cold, an attraction between two compounds makes their activities tiny.
    double lowering =
        LOWERING_BY_SIZE * isotherm.coldness(compound) - isotherm.leastLnGamma(compound);
    return lnActivity[compound] > Math.min(LN_LEAST_ACTIVITY, -lowering)
        || (lnActivity[compound] > LN_LEAST_ACTIVITY - 3 && isShunned(set, compound));
  }

  /** Whether no phase dissolves a compound well. A small share of it may then make a new one. */
  private boolean isShunned(PhaseSet set, int compound) {
    for (int k = 0; k < set.count; k++) {
      if (set.lnPhi[k][compound] - pureLnPhi[compound] < 3 * REPELLED) {
        return false;
      }
    }
    return set.packing[set.mostPacked()] > 1.5 * set.criticalPacking();
  }
}
