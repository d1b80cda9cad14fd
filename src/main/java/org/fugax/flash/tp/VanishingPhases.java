package org.fugax.flash.tp;

import org.fugax.flash.state.PhaseSet;

/** Finds the phases that should leave a split, and marks each by a fraction of zero. */
final class VanishingPhases {
  /** A phase with less than this share of every compound is within the balance's tolerance. */
  private static final double NEGLIGIBLE_SHARE = 1e-12;

  private VanishingPhases() {}

  /** The first phase whose fraction is zero, or -1. */
  static int firstEmpty(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0) {
        return k;
      }
    }
    return -1;
  }

  /** A vanishing phase can shrink until rounding hides it from Newton's method. */
  static void emptyNegligible(PhaseSet set) {
    double[] z = set.feed().z;
    for (int k = 0; k < set.count; k++) {
      double largestShare = 0;
      for (int i = 0; i < z.length; i++) {
        largestShare = Math.max(largestShare, set.fraction[k] * set.x[k][i] / z[i]);
      }
      set.fraction[k] = largestShare < NEGLIGIBLE_SHARE ? 0 : set.fraction[k];
    }
  }

  /** Empties one of two phases within the given distance into the other; false if none are. */
  static boolean mergeAlike(PhaseSet set, double distance) {
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        if (set.distance(k, set, l) < distance) {
          set.fraction[l] += set.fraction[k];
          set.fraction[k] = 0;
          return true;
        }
      }
    }
    return false;
  }
}
