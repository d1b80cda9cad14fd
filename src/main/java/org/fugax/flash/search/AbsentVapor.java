package org.fugax.flash.search;

import java.util.Arrays;
import org.fugax.eos.Root;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.TrialPhase;

/** Judges how far liquids are from boiling, which their vapor fraction of zero does not tell. */
public final class AbsentVapor {
  /** The heights of liquids that have no vapor beside them in sight start here. */
  static final double UNSEEN = 1e3;

  private final Workspace workspace;
  private final Components components;
  private final TrialPhase trial;
  private final PhaseLabels labels;
  private final LocalStability local;

  /** The compound of the lowest Tc. */
  private final int lightest;

  public AbsentVapor(Workspace workspace, TrialPhase trial, PhaseLabels labels) {
    this.labels = labels;
    this.workspace = workspace;
    components = workspace.components;
    this.trial = trial;
    local = new LocalStability(workspace.isotherm, workspace.components);
    int coldest = 0;
    for (int i = 1; i < workspace.size; i++) {
      coldest =
          components.criticalTemperatures[i] < components.criticalTemperatures[coldest]
              ? i
              : coldest;
    }
    lightest = coldest;
  }

  /**
   * Whether no vapor could reach a molar fraction, here or anywhere colder or more compressed. No
   * compound is more fugitive in a stable state than as a pure liquid. So far above the sum of the
   * vapor pressures, a tenth of any vapor must be compounds that are too hot to have one.
   */
  boolean isRuledOut(PhaseSet set, double fraction) {
    double sum = 0;
    double gases = 0;
    for (int i = 0; i < workspace.size; i++) {
      if (set.temperature > 0.85 * components.criticalTemperatures[i]) {
        gases += set.feed().z[i];
      } else {
        sum += Math.exp(components.wilson.lnVaporPressure(i, set.temperature));
      }
    }
    return 20 * sum < set.pressure && 10 * gases <= fraction;
  }

  /** Whether a vapor is further from forming than a step in the logarithm could make up for. */
  boolean isRemote(PhaseSet set, double step) {
    // A light second liquid may count as a dense gas a little way on.
    if (step > 1e-3 && set.count > 1 && isGasLike(set)) {
      return false;
    }
    double height = height(set);
    double share = Math.min(100 * step, 1);
    return height > (height > 0.5 * UNSEEN ? UNSEEN + 2 * share : 0.7 * share);
  }

  /** Whether the lightest phase could be called a gas without being hot. */
  boolean isGasLike(PhaseSet set) {
    int light = set.leastPacked();
    workspace.isotherm.set(set.temperature);
    return labels.hasGasLikePacking(set.x[light], set.packing[light]);
  }

  /**
   * The distance of the would-be vapor above the tangent plane. Next to a critical point there is
   * none until just before it forms, and the lightest liquid's stiffness, plus {@link #UNSEEN},
   * shows the way instead.
   */
  double height(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    Arrays.fill(trial.assumedLnPhi, 0);
    if (endsInVapor(set)) {
      return trial.tpd;
    }
    // At thousands of bar the ideal gas leads to a heavy liquid, and not to hydrogen.
    if (set.temperature > components.criticalTemperatures[lightest]) {
      trial.startAtPure(lightest, set.pressure);
      if (endsInVapor(set)) {
        return trial.tpd;
      }
    }
    return heightByStiffness(set);
  }

  private boolean endsInVapor(PhaseSet set) {
    trial.converge(set, Root.VAPOR);
    return trial.packing < 0.99 * set.packing[set.leastPacked()]
        && (labels.hasGasLikePacking(trial.w, trial.packing)
            || labels.isWellAboveCritical(trial.w, set.temperature));
  }

  /** The height of any phase that would split off the lightest one at its critical point. */
  double heightByStiffness(PhaseSet set) {
    int light = set.leastPacked();
    workspace.isotherm.set(set.temperature);
    local.mix(set.x[light]);
    return UNSEEN + local.quadraticForm(set.packing[light]);
  }
}
