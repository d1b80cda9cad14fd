package org.fugax.flash.tp;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.PureLiquid;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;

/**
 * Chooses the compounds from whose pure liquid a stability test starts a trial phase: those of high
 * activity f_i/f_i(pure liquid). Trying every compound would cost n minimisations.
 */
final class PureTrials {
  /** A phase rich in a compound needs that compound's activity to be at least about this. */
  private static final double LN_MIN_ACTIVITY = Math.log(0.15);

  /** A liquid in which some compound has this ln(activity coefficient) is far from ideal. */
  private static final double NONIDEAL_LN_GAMMA = 1.5;

  // A compound with this ln(activity coefficient) in every phase is tried from a lower activity, if
  // one of the phases is a liquid, which here means this multiple of the critical packing.
  private static final double INSOLUBLE_LN_GAMMA = 3 * NONIDEAL_LN_GAMMA;
  private static final double LN_MIN_INSOLUBLE_ACTIVITY = LN_MIN_ACTIVITY - 3;
  private static final double MIN_SOLVENT_PACKING = 1.5;

  /** Below this multiple of the critical packing a pure compound is a gas, and is not tried. */
  private static final double MIN_PURE_PACKING = 0.6;

  /** Above this coldness a liquid is below about 0.45 of its Tc. */
  private static final double COLD_LIQUID = 3;

  /** Unlike sizes alone lower a ln(activity) by up to this much per unit of coldness. */
  private static final double LOWERING_BY_SIZE = 0.3;

  /** An ideal gas at this multiple of the critical packing would be as dense as a liquid. */
  private static final double COMPRESSED_GAS_PACKING = 2.75;

  /** Above this multiple of its Tc a compound is a gas. */
  private static final double GAS_REDUCED_TEMPERATURE = 1.2;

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
          idealPacking < COMPRESSED_GAS_PACKING * set.criticalPacking()
              && isWellAboveCritical(i, set.temperature);
      if (!gas) {
        isotherm.pureLiquid(i, set.pressure, pure);
      }
      pureLnPhi[i] = gas ? Double.POSITIVE_INFINITY : pure.lnPhi;
      lnActivity[i] = set.potential[i] - pureLnPhi[i];
      if (!gas
          && pure.packing >= MIN_PURE_PACKING * set.criticalPacking()
          && hasHighActivity(set, i)) {
        int rank = count++;
        for (; rank > 0 && lnActivity[byActivity[rank - 1]] < lnActivity[i]; rank--) {
          byActivity[rank] = byActivity[rank - 1];
        }
        byActivity[rank] = i;
      }
    }
    return count;
  }

  /** After {@link #rank}, whether a compound that could condense has a large one in a phase. */
  boolean hasLargeActivityCoefficient(double[] lnPhi) {
    for (int i = 0; i < lnPhi.length; i++) {
      if (lnPhi[i] - pureLnPhi[i] > NONIDEAL_LN_GAMMA) {
        return true;
      }
    }
    return false;
  }

  /** Whether a compound's liquid may dissolve more than its own amount of another compound. */
  boolean isColdAndAttracts(int compound) {
    return isotherm.leastLnGamma(compound) < 0 && isotherm.coldness(compound) >= COLD_LIQUID;
  }

  /** In a model whose attraction grows with T, a hot compound can be a liquid again. */
  private boolean isWellAboveCritical(int compound, double temperature) {
    return temperature > GAS_REDUCED_TEMPERATURE * components.criticalTemperatures[compound]
        && GAS_REDUCED_TEMPERATURE * isotherm.coldness(compound) < 1;
  }

  private boolean hasHighActivity(PhaseSet set, int compound) {
    // In the cold, an attraction between two compounds makes their activities tiny.
    double lowering =
        LOWERING_BY_SIZE * isotherm.coldness(compound) - isotherm.leastLnGamma(compound);
    return lnActivity[compound] > Math.min(LN_MIN_ACTIVITY, -lowering)
        || (lnActivity[compound] > LN_MIN_INSOLUBLE_ACTIVITY && isInsoluble(set, compound));
  }

  /** Whether no phase dissolves a compound well. A small share of it may then make a new one. */
  private boolean isInsoluble(PhaseSet set, int compound) {
    for (int k = 0; k < set.count; k++) {
      if (set.lnPhi[k][compound] - pureLnPhi[compound] < INSOLUBLE_LN_GAMMA) {
        return false;
      }
    }
    return set.packing[set.mostPacked()] > MIN_SOLVENT_PACKING * set.criticalPacking();
  }
}
