package org.fugax.flash;

import java.util.Arrays;
import org.fugax.eos.Root;

/** Judges how far liquids are from boiling, which their vapor fraction of zero does not tell. */
final class AbsentVapor {
  /** The heights of liquids that have no vapor beside them in sight start here. */
  static final double UNSEEN = 1e3;

  private final Feed feed;
  private final TrialPhase trial;
  private final PhaseLabels labels;
  private final LocalStability local;

  AbsentVapor(Feed feed, TrialPhase trial, PhaseLabels labels) {
    this.labels = labels;
    this.feed = feed;
    this.trial = trial;
    local = new LocalStability(feed);
  }

  /**
   * No compound is more fugitive in a stable state than as a pure liquid, so there is no vapor far
   * above the sum of the vapor pressures, nor anywhere colder or more compressed.
   */
  boolean isRuledOut(PhaseSet set) {
    double sum = 0;
    for (int i = 0; i < feed.size; i++) {
      if (set.temperature > 0.85 * feed.criticalTemperatures[i]) {
        return false;
      }
      sum += Math.exp(feed.lnVaporPressure(i, set.temperature));
    }
    return 20 * sum < set.pressure;
  }

  /** Whether a vapor is further from forming than a step in the logarithm could make up for. */
  boolean isRemote(PhaseSet set, double step) {
    // A light second liquid may count as a dense gas a little way on.
    if (step > 1e-3 && set.count > 1 && isGasLike(set.packing[set.leastPacked()])) {
      return false;
    }
    double height = height(set);
    double share = Math.min(100 * step, 1);
    return height > (height > 0.5 * UNSEEN ? UNSEEN + 2 * share : 0.7 * share);
  }

  /** Whether a phase of this packing could be called a gas without being hot. */
  boolean isGasLike(double packing) {
    return packing < PhaseLabels.LIQUID_LIKE * feed.criticalPacking();
  }

  /**
   * The distance of the would-be vapor above the tangent plane. Next to a critical point there is
   * none until just before it forms, and the lightest liquid's stiffness, plus {@link #UNSEEN},
   * shows the way instead.
   */
  double height(PhaseSet set) {
    int light = set.leastPacked();
    feed.isotherm.set(set.temperature);
    Arrays.fill(trial.assumed, 0);
    trial.converge(set, Root.VAPOR);
    boolean seen =
        trial.packing < 0.99 * set.packing[light]
            && (isGasLike(trial.packing) || labels.isHot(trial.w, set.temperature));
    return seen ? trial.distance : heightByStiffness(set);
  }

  /** The height of any phase that would split off the lightest one at its critical point. */
  double heightByStiffness(PhaseSet set) {
    int light = set.leastPacked();
    feed.isotherm.set(set.temperature);
    local.mix(set.x[light]);
    return UNSEEN + local.stiffness(set.packing[light]);
  }
}
