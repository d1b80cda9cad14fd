package org.fugax.flash;

import java.util.Arrays;
import org.fugax.eos.Root;

/** Judges how far liquids are from boiling, which their vapor fraction of zero does not tell. */
final class AbsentVapor {
  /** The heights of liquids that have no vapor beside them in sight start here. */
  static final double UNSEEN = 1e3;

  private final Feed feed;
  private final TrialPhase trial;
  private final LocalStability local;

  AbsentVapor(Feed feed, TrialPhase trial) {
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

  /** Whether a vapor is further from forming than one rung of a scan could make up for. */
  boolean isRemote(PhaseSet set) {
    // A light second liquid may count as a dense gas a little way on.
    if (set.count > 1 && set.packing[set.leastPacked()] < 3.1 * feed.criticalPacking()) {
      return false;
    }
    double height = height(set);
    return height > (height > 0.5 * UNSEEN ? UNSEEN + 2 : 0.7);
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
    if (trial.packing < 0.99 * set.packing[light]) {
      return trial.distance;
    }
    local.mix(set.x[light]);
    return UNSEEN + local.stiffness(set.packing[light]);
  }
}
