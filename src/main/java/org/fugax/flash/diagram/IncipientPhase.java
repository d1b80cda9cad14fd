package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.flash.tp.TrialPhase;
import org.fugax.math.Vectors;

/**
 * The stability test along a line. It keeps the stationary point of the tangent-plane distance
 * (tpd) that last made a state metastable, and follows it from state to state.
 */
public final class IncipientPhase {
  /** Beyond the noise of a test beside a critical point, and far less than a plot could show. */
  static final double UNSTABLE_TPD = -1e-9;

  /** The noise of a tpd, in rounding errors of a ln(fugacity). */
  private static final double NOISE_MULTIPLE = 10;

  /** A minimum above this tpd, and within this distance of a phase, may have a deeper partner. */
  private static final double SHALLOW_TPD = -1e-3;

  private static final double PARTNER_DISTANCE = 2;

  /**
   * The partner is sought at these multiples of the minimum's offset from that phase, in ln phi.
   */
  private static final double[] PARTNER_OFFSETS = {-1, -3, 3};

  /** A minimum is another, deeper one if its tpd is this many times as negative. */
  private static final double DEEPER_RATIO = 1.001;

  /** Phases are remembered for a second attempt if they are this far apart, up to this number. */
  private static final double DISTINCT_DISTANCE = 0.5;

  private static final int MAX_REMEMBERED = 60;

  /** Indices in {@link #found}: the phase that is kept, and its successor while that is judged. */
  private static final int KEPT = 0;

  private static final int MOVED = 1;

  private final Workspace workspace;
  private final StabilityTest stability;
  private final TrialPhase trial;
  private final PhaseSet found;
  private final List<PhaseSet> remembered = new ArrayList<>();

  /** How many of those remembered are starts of every test. */
  private int extraStarts;

  public IncipientPhase(Workspace workspace, StabilityTest stability) {
    this.workspace = workspace;
    this.stability = stability;
    trial = stability.trial;
    found = new PhaseSet(workspace.size);
  }

  static double tpdNoise(PhaseSet set) {
    return NOISE_MULTIPLE * set.roundingError();
  }

  /** A set of the phase last found, or of none. */
  PhaseSet phase() {
    return found;
  }

  void forget() {
    found.count = 0;
  }

  /** Whether some phase lies below the set's tangent plane. The last one found is tried first. */
  boolean isUnstable(PhaseSet set) {
    double threshold = UNSTABLE_TPD - tpdNoise(set);
    double tpd = tpdAt(set);
    if (!(tpd < threshold)) {
      if (!tryUsualStarts(set, threshold) && !tryExtraStarts(set, threshold)) {
        return false;
      }
      tpd = trial.tpd;
      keep();
      if (remembered.stream().allMatch(old -> old.distance(0, found, KEPT) > DISTINCT_DISTANCE)) {
        remember();
      }
    }
    seekDeeperPartner(set, tpd);
    return true;
  }

  /** The test ends at its first find. If that is mere noise, the later starts are still due. */
  private boolean tryUsualStarts(PhaseSet set, double threshold) {
    return stability.isUnstable(set)
        && (converge(set) < threshold
            || (stability.isUnstable(set, -threshold, true) && converge(set) < threshold));
  }

  private boolean tryExtraStarts(PhaseSet set, double threshold) {
    for (int k = 0; k < extraStarts; k++) {
      PhaseSet old = remembered.get(k);
      trial.startAt(old.x[0], set.pressure, workspace.branchOf(old.x[0], old.packing[0]));
      if (converge(set) < threshold) {
        return true;
      }
    }
    return false;
  }

  private double converge(PhaseSet set) {
    trial.converge(set, trial.branch());
    return trial.tpd;
  }

  /** From now on every phase met so far is a start too, in case the usual ones overlook it. */
  public void startFromAllMet() {
    extraStarts = remembered.size();
  }

  /** Counts the phase last found among those met. */
  void remember() {
    if (remembered.size() < MAX_REMEMBERED && found.count > 0) {
      PhaseSet phase = new PhaseSet(workspace.size);
      phase.copyFrom(found);
      remembered.add(phase);
    }
  }

  /**
   * Near a critical point the tpd may have a minimum on each side of one of the set's phases, and
   * the shallower was found. The deeper one appears first, so it is sought along the same line.
   */
  private void seekDeeperPartner(PhaseSet set, double tpd) {
    double deepest = tpd;
    for (int k = 0; k < set.count; k++) {
      if (tpd > SHALLOW_TPD && found.distance(KEPT, set, k) < PARTNER_DISTANCE) {
        double[] lnPhi = found.lnPhi[KEPT].clone();
        for (double multiple : PARTNER_OFFSETS) {
          for (int i = 0; i < workspace.size; i++) {
            trial.assumedLnPhi[i] = set.lnPhi[k][i] + multiple * (lnPhi[i] - set.lnPhi[k][i]);
          }
          trial.converge(set, workspace.branchOf(set.x[k], set.packing[k]));
          if (trial.tpd < DEEPER_RATIO * deepest) {
            deepest = trial.tpd;
            keep();
          }
        }
      }
    }
  }

  /**
   * Moves the phase last found to its stationary point at a set's state, and returns its tpd; NaN
   * if there is none, or if it merges with a phase of the set, jumps to another stationary point or
   * leaves the model.
   */
  double tpdAt(PhaseSet set) {
    if (found.count == 0) {
      return Double.NaN;
    }
    workspace.isotherm.set(set.temperature);
    Root root = workspace.branchOf(found.x[KEPT], found.packing[KEPT]);
    trial.startAt(found.x[KEPT], set.pressure, root);
    trial.converge(set, root);
    write(MOVED);
    double fromSet = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      fromSet = Math.min(fromSet, found.distance(MOVED, set, k));
    }
    boolean followed = !trial.isBlocked() && found.distance(MOVED, found, KEPT) < fromSet;
    if (!(trial.tpd < UNSTABLE_TPD || followed)) {
      return Double.NaN;
    }
    keep();
    return trial.tpd;
  }

  private void keep() {
    found.count = 1;
    write(KEPT);
  }

  private void write(int index) {
    found.packing[index] = trial.packing;
    found.volume[index] = trial.volume;
    Vectors.copy(trial.w, found.x[index]);
    Vectors.copy(trial.lnPhi, found.lnPhi[index]);
  }
}
