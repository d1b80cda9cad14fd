package org.fugax.flash.tp;

import org.fugax.flash.state.PhaseSet;

/**
 * Recognises early that a trial phase is converging on one of the phases under test, where the
 * tangent-plane distance is zero. Most trials of a stable set do, so this saves most of the steps.
 * Distances from a phase are the largest difference in a ln phi.
 */
final class TrivialSolutions {
  /** A tpd below this is more than rounding, so the trial cannot end at zero. */
  private static final double MIN_TPD = -1e-13;

  /** A trial is on a phase's root if their packings are within this share of the critical one. */
  private static final double SAME_ROOT = 0.4;

  // Near the critical point another root lies across the critical packing. So only this share of
  // the way there counts, and at least this difference in packing.
  private static final double SAME_ROOT_NEAR_CRITICAL = 0.3;
  private static final double MIN_PACKING_DIFFERENCE = 1e-4;

  // Substitution contracts onto a phase if its next step ends within this distance, and this share
  // of the present distance.
  private static final double CONTRACTION_RADIUS = 1;
  private static final double CONTRACTION = 0.6;

  // On a parabola about the phase, (w - x) . gradient is twice the tpd. These are the ratios that
  // pass for 2, and the distances within which that is trusted.
  private static final double MIN_PARABOLA_RATIO = 1.5;
  private static final double MAX_PARABOLA_RATIO = 2.3;
  private static final double PARABOLA_RADIUS = 0.5;
  private static final double PARABOLA_RADIUS_NEAR_SPINODAL = 0.003;

  /** Within this distance a trial is the phase itself. */
  private static final double SAME_PHASE = 1e-6;

  private final boolean[] nearCritical = new boolean[PhaseSet.CAPACITY];
  private final boolean[] nearSpinodal = new boolean[PhaseSet.CAPACITY];

  /** Begins a test. Beside a near-critical phase another may have almost its composition. */
  void reset(int phase, boolean isNearCritical) {
    nearCritical[phase] = isNearCritical;
    nearSpinodal[phase] = false;
  }

  boolean isNearCritical(int phase) {
    return nearCritical[phase];
  }

  /** Beside such a phase the tpd is so flat that another minimum may be very close. */
  void markNearSpinodal(int phase) {
    nearSpinodal[phase] = true;
  }

  /** Whether substitution contracts quickly onto a phase, or the tpd is a parabola about one. */
  boolean attract(TrialPhase trial, PhaseSet set) {
    if (!(trial.tpd > MIN_TPD)) {
      return false;
    }
    for (int k = 0; k < set.count; k++) {
      if (isOnOtherRoot(trial, set, k)) {
        continue;
      }
      double[] x = set.x[k];
      double[] lnPhi = set.lnPhi[k];
      double now = 0;
      double next = 0;
      double slope = 0;
      for (int i = 0; i < x.length; i++) {
        double gap = Math.abs(trial.lnPhi[i] - lnPhi[i]);
        next = gap > next ? gap : next;
        gap = Math.abs(trial.assumedLnPhi[i] + trial.lnSum - lnPhi[i]);
        now = gap > now ? gap : now;
        slope += (trial.w[i] - x[i]) * trial.gradient[i];
      }
      boolean contracting =
          !nearCritical[k]
              && !nearSpinodal[k]
              && next < CONTRACTION_RADIUS
              && next < CONTRACTION * now;
      boolean parabolic =
          now < (nearSpinodal[k] ? PARABOLA_RADIUS_NEAR_SPINODAL : PARABOLA_RADIUS)
              && slope > MIN_PARABOLA_RATIO * trial.tpd
              && slope < MAX_PARABOLA_RATIO * trial.tpd;
      if (contracting || parabolic || now < SAME_PHASE) {
        return true;
      }
    }
    return false;
  }

  private boolean isOnOtherRoot(TrialPhase trial, PhaseSet set, int phase) {
    double critical = set.criticalPacking();
    double packing = set.packing[phase];
    double limit =
        nearCritical[phase]
            ? SAME_ROOT_NEAR_CRITICAL * Math.abs(packing - critical) + MIN_PACKING_DIFFERENCE
            : SAME_ROOT * critical;
    return Math.abs(trial.packing - packing) > limit;
  }
}
