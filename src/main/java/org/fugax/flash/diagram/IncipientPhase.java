package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.flash.tp.TrialPhase;
import org.fugax.math.Vectors;

/** The further phase that makes a state metastable, kept so that it can be followed. */
public final class IncipientPhase {
  /** Above the noise of a test beside a critical point, and far below what a plot could show. */
  private static final double THRESHOLD = -1e-9;

  private static final double SHALLOW = -1e-3;
  private static final double NEAR = 2;
  private static final int REMEMBERED = 60;
  private static final double[] MULTIPLES = {-1, -3, 3};

  private final Workspace workspace;
  private final StabilityTest stability;
  private final TrialPhase trial;
  private final List<PhaseSet> met = new ArrayList<>();
  private int recalled;

  /** Holds the phase last found, or none. */
  final PhaseSet found;

  public IncipientPhase(Workspace workspace, StabilityTest stability) {
    this.workspace = workspace;
    this.stability = stability;
    trial = stability.trial;
    found = new PhaseSet(workspace.size);
  }

  void forget() {
    found.count = 0;
  }

  /** Whether some phase lies below the set's tangent plane. The last one found is tried first. */
  boolean isUnstable(PhaseSet set) {
    double threshold = THRESHOLD - 10 * set.roundingError();
    double depth = follow(set);
    if (!(depth < threshold)) {
      if (!search(set, threshold) && !recall(set, threshold)) {
        return false;
      }
      depth = trial.tpd;
      keep();
      if (met.stream().allMatch(old -> old.distance(0, found, 0) > 0.5)) {
        remember();
      }
    }
    deepen(set, depth);
    return true;
  }

  /** The test ends at its first find. If that is mere noise, the later starts are still due. */
  private boolean search(PhaseSet set, double threshold) {
    return stability.isUnstable(set)
        && (settle(set) < threshold
            || (stability.isUnstable(set, -threshold, true) && settle(set) < threshold));
  }

  private double settle(PhaseSet set) {
    trial.converge(set, trial.branch());
    return trial.tpd;
  }

  /** From now on every phase met so far is tried too, in case the usual starts overlook it. */
  public void becomeThorough() {
    recalled = met.size();
  }

  /** Counts the phase last found among those met. */
  void remember() {
    if (met.size() < REMEMBERED && found.count > 0) {
      PhaseSet phase = new PhaseSet(workspace.size);
      phase.copyFrom(found);
      met.add(phase);
    }
  }

  private boolean recall(PhaseSet set, double threshold) {
    for (int k = 0; k < recalled; k++) {
      PhaseSet old = met.get(k);
      trial.startAt(old.x[0], set.pressure, workspace.branchOf(old.x[0], old.packing[0]));
      if (settle(set) < threshold) {
        return true;
      }
    }
    return false;
  }

  /**
   * Near a critical point the phase found may be the shallower of two that flank one of the set's.
   * The deeper one appears first, so it is sought along the same direction.
   */
  private void deepen(PhaseSet set, double depth) {
    double deepest = depth;
    for (int k = 0; k < set.count; k++) {
      if (depth > SHALLOW && found.distance(0, set, k) < NEAR) {
        double[] flank = found.lnPhi[0].clone();
        for (double multiple : MULTIPLES) {
          for (int i = 0; i < workspace.size; i++) {
            trial.assumedLnPhi[i] = set.lnPhi[k][i] + multiple * (flank[i] - set.lnPhi[k][i]);
          }
          trial.converge(set, workspace.branchOf(set.x[k], set.packing[k]));
          if (trial.tpd < 1.001 * deepest) {
            deepest = trial.tpd;
            keep();
          }
        }
      }
    }
  }

  /**
   * Moves the phase last found to a set's state, and returns its distance above the tangent plane;
   * NaN if there is none, or if it merges with a phase of the set or leaps elsewhere.
   */
  double follow(PhaseSet set) {
    if (found.count == 0) {
      return Double.NaN;
    }
    workspace.isotherm.set(set.temperature);
    Root root = workspace.branchOf(found.x[0], found.packing[0]);
    trial.startAt(found.x[0], set.pressure, root);
    trial.converge(set, root);
    write(1);
    double apart = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      apart = Math.min(apart, found.distance(1, set, k));
    }
    if (!(trial.tpd < THRESHOLD || found.distance(1, found, 0) < apart)) {
      return Double.NaN;
    }
    keep();
    return trial.tpd;
  }

  private void keep() {
    found.count = 1;
    write(0);
  }

  private void write(int place) {
    found.packing[place] = trial.packing;
    found.volume[place] = trial.volume;
    Vectors.copy(trial.w, found.x[place]);
    Vectors.copy(trial.lnPhi, found.lnPhi[place]);
  }
}
