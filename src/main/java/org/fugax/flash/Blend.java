package org.fugax.flash;

import org.fugax.eos.Root;
import org.fugax.math.Vectors;

/**
 * Joins two states on either side of a jump by the lever rule. A pure fluid's dome, an azeotrope
 * and a binary's three-phase line are such jumps: there T and P do not fix the phases' amounts.
 */
final class Blend {
  /** Phases this alike are one phase, seen on both sides. */
  private static final double SAME_PHASE = 1e-4;

  /** States whose ln(fugacity) differ by more than this do not coexist. */
  private static final double SAME_PLANE = 1e-7;

  private final Feed feed;
  private final TrialPhase trial;

  Blend(Feed feed, TrialPhase trial) {
    this.feed = feed;
    this.trial = trial;
  }

  /** Returns false if the states do not coexist. A share of 0 or 1 leaves incipient phases. */
  boolean join(PhaseSet first, PhaseSet second, double secondShare, Axis axis, PhaseSet result) {
    PhaseSet main = secondShare > 0.5 ? second : first;
    PhaseSet minor = secondShare > 0.5 ? first : second;
    double share = secondShare > 0.5 ? 1 - secondShare : secondShare;
    if (share > 0 && !coexist(main, minor)) {
      return false;
    }
    result.copyFrom(main);
    result.restricted |= minor.restricted;
    axis.set(result, axis.of(main) + share * (axis.of(minor) - axis.of(main)));
    feed.isotherm.set(result.temperature);
    for (int k = 0; k < result.count; k++) {
      result.fraction[k] *= 1 - share;
    }
    for (int k = 0; k < minor.count; k++) {
      int twin = twinOf(minor, k, main);
      if (twin >= 0) {
        pour(minor, k, share * minor.fraction[k], result, twin);
      } else if (result.count == PhaseSet.CAPACITY) {
        return false;
      } else {
        result.append(minor, k);
        result.fraction[result.count - 1] *= share;
        if (share == 0 && !placeOnPlane(result, result.count - 1)) {
          return false;
        }
      }
    }
    for (int k = 0; k < result.count; k++) {
      feed.evaluateNear(result, k, result.packing[k]);
    }
    return true;
  }

  private static boolean coexist(PhaseSet one, PhaseSet other) {
    for (int i = 0; i < one.potential.length; i++) {
      if (!(Math.abs(one.potential[i] - other.potential[i]) < SAME_PLANE)) {
        return false;
      }
    }
    return true;
  }

  private static int twinOf(PhaseSet set, int phase, PhaseSet among) {
    int twin = -1;
    double nearest = SAME_PHASE;
    for (int k = 0; k < among.count; k++) {
      double distance = set.distance(phase, among, k);
      if (distance < nearest) {
        nearest = distance;
        twin = k;
      }
    }
    return twin;
  }

  private static void pour(PhaseSet from, int phase, double amount, PhaseSet into, int twin) {
    double total = into.fraction[twin] + amount;
    double[] x = into.x[twin];
    for (int i = 0; i < x.length && amount > 0; i++) {
      x[i] += (from.x[phase][i] - x[i]) * (amount / total);
    }
    into.fraction[twin] = total;
  }

  /** Moves an incipient phase to where it touches the other phases' tangent plane, if it does. */
  private boolean placeOnPlane(PhaseSet set, int phase) {
    Root root = feed.branchOf(set.packing[phase]);
    Vectors.copy(set.lnPhi[phase], trial.assumed);
    trial.converge(set, root);
    Vectors.copy(trial.w, set.x[phase]);
    Vectors.copy(trial.lnPhi, set.lnPhi[phase]);
    set.packing[phase] = trial.packing;
    for (int k = 0; k < phase; k++) {
      if (set.distance(phase, set, k) < 0.1 * SAME_PHASE) {
        return false;
      }
    }
    return Math.abs(trial.distance) < SAME_PLANE;
  }
}
