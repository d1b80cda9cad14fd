package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.Predicate;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Where more phases would form than are allowed, finds them all, and chooses the subset of least
 * Gibbs energy by enumeration. The limits are empirical.
 */
final class PhaseChoice {
  /** Of many choices, only those that look best after a few cheap steps are converged. */
  private static final int FINALISTS = 5;

  /** Stages that add no candidate: phases found this roughly may displace each other in turn. */
  private static final int MAX_SWAPS = 3;

  /** The tpd threshold grows with the error of the rough tangent plane, but only by this much. */
  private static final double MAX_TPD_ALLOWANCE = 0.1;

  /** The error of a difference in G/(R T), in rounding errors of a ln(fugacity). */
  private static final double GIBBS_ROUNDINGS = 10;

  private final Workspace workspace;
  private final GibbsMinimiser minimiser;
  private final StabilityTest stability;
  private final PhaseSet subset;

  /** An upper bound on the G of each choice, by the bits of its phases. */
  private final double[] gibbsBounds = new double[1 << PhaseSet.CAPACITY];

  /** The phases to choose from. */
  private final PhaseSet candidates;

  PhaseChoice(Workspace workspace, GibbsMinimiser minimiser, StabilityTest stability) {
    this.workspace = workspace;
    this.minimiser = minimiser;
    this.stability = stability;
    candidates = new PhaseSet(workspace.size);
    subset = new PhaseSet(workspace.size);
  }

  /** Two sets' G/(R T) that differ by less than this cannot be told apart. */
  static double gibbsRounding(PhaseSet set) {
    return GIBBS_ROUNDINGS * set.roundingError();
  }

  int candidateCount() {
    return candidates.count;
  }

  /**
   * Takes a converged set, and roughly adds the phases that would still form. Returns true if there
   * are none, so that the set is the true equilibrium.
   */
  boolean findCandidates(PhaseSet set) {
    candidates.copyFrom(set);
    double error = 0;
    for (int stage = 0;
        stage < candidates.count - set.count + MAX_SWAPS && candidates.count < PhaseSet.CAPACITY;
        stage++) {
      if (!stability.isUnstable(
          candidates, StabilityTest.NEGLIGIBLE + Math.min(2 * error, MAX_TPD_ALLOWANCE), true)) {
        return stage == 0;
      }
      subset.copyFrom(candidates);
      error = minimiser.addPhaseBySubstitution(subset, stability.trial);
      if (!Double.isFinite(error)) {
        break;
      }
      candidates.copyFrom(subset);
    }
    return false;
  }

  /** Takes a set's phases and an ideal gas, which a limit on the labels may call for. */
  void takeCandidatesWithGas(PhaseSet set) {
    candidates.copyFrom(set);
    int gas = candidates.count++;
    Arrays.fill(candidates.lnPhi[gas], 0);
    Vectors.copy(set.feed().z, candidates.x[gas]);
    candidates.packing[gas] = 0;
  }

  /** Replaces the set by any choice of so many phases that is acceptable and lowers G. */
  void improve(PhaseSet set, int least, int most, Predicate<PhaseSet> acceptable) {
    int choices = 1 << candidates.count;
    int count = 0;
    for (int bits = 0; bits < choices; bits++) {
      boolean fits = Integer.bitCount(bits) >= least && Integer.bitCount(bits) <= most;
      gibbsBounds[bits] = fits ? 0 : Double.POSITIVE_INFINITY;
      count += fits ? 1 : 0;
    }
    boolean many = least == most && count > FINALISTS + 1;
    for (int bits = 0; bits < choices && many; bits++) {
      if (gibbsBounds[bits] == 0) {
        gibbsBounds[bits] = minimiser.upperBound(select(bits));
      }
    }
    for (int left = many ? FINALISTS : count; left > 0; left--) {
      int best = 0;
      for (int bits = 1; bits < choices; bits++) {
        best = gibbsBounds[bits] < gibbsBounds[best] ? bits : best;
      }
      gibbsBounds[best] = Double.POSITIVE_INFINITY;
      if (best > 0 && minimiser.minimise(select(best))) {
        adopt(set, acceptable);
      }
    }
    if (most == 2) {
      splitOffEach(set, acceptable);
    }
  }

  /** A pair may lie too far from its candidates to be reached from them. */
  private void splitOffEach(PhaseSet set, Predicate<PhaseSet> acceptable) {
    TrialPhase trial = stability.trial;
    for (int k = 0; k < candidates.count; k++) {
      if (!workspace.asOnePhase(select(0), Root.STABLE)) {
        return;
      }
      Vectors.copy(candidates.lnPhi[k], trial.assumedLnPhi);
      trial.converge(subset, workspace.branchOf(candidates.x[k], candidates.packing[k]));
      if (trial.tpd < -StabilityTest.NEGLIGIBLE && minimiser.addPhase(subset, trial)) {
        adopt(set, acceptable);
      }
    }
  }

  private PhaseSet select(int bits) {
    subset.select(candidates, bits);
    return subset;
  }

  private void adopt(PhaseSet set, Predicate<PhaseSet> acceptable) {
    if (subset.gibbs < set.gibbs - gibbsRounding(set) && acceptable.test(subset)) {
      set.copyFrom(subset);
    }
  }
}
