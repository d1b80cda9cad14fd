package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.Predicate;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Where more phases would form than are allowed, finds them all and chooses the best among them.
 */
final class PhaseChoice {
  /** Of many choices, only those that look best after a few cheap steps are converged. */
  private static final int FINALISTS = 5;

  private static final int MOST_SWAPS = 3;

  private final Workspace workspace;
  private final GibbsMinimiser minimiser;
  private final StabilityTest stability;
  private final PhaseSet candidate;

  /** The rough G of each choice, by the bits of its phases. */
  private final double[] promise = new double[1 << PhaseSet.CAPACITY];

  /** The phases to choose from. */
  final PhaseSet found;

  PhaseChoice(Workspace workspace, GibbsMinimiser minimiser, StabilityTest stability) {
    this.workspace = workspace;
    this.minimiser = minimiser;
    this.stability = stability;
    found = new PhaseSet(workspace.size);
    candidate = new PhaseSet(workspace.size);
  }

  /**
   * Takes a converged set, and roughly adds the phases that would still form. Returns true if there
   * are none, so that the set is the true equilibrium.
   */
  boolean survey(PhaseSet set) {
    found.copyFrom(set);
    double error = 0;
    // Phases found this roughly may drive each other out in turn.
    for (int stage = 0;
        stage < found.count - set.count + MOST_SWAPS && found.count < PhaseSet.CAPACITY;
        stage++) {
      if (!stability.isUnstable(found, StabilityTest.NEGLIGIBLE + Math.min(2 * error, 0.1), true)) {
        return stage == 0;
      }
      candidate.copyFrom(found);
      error = minimiser.addPhaseBySubstitution(candidate, stability.trial);
      if (!Double.isFinite(error)) {
        break;
      }
      found.copyFrom(candidate);
    }
    return false;
  }

  /** Takes a set's phases and an ideal gas, which a limit on the labels may call for. */
  void offerWithGas(PhaseSet set) {
    found.copyFrom(set);
    int gas = found.count++;
    Arrays.fill(found.lnPhi[gas], 0);
    found.packing[gas] = 0;
  }

  /** Replaces the set by any choice of so many phases that is acceptable and lowers G. */
  void improve(PhaseSet set, int least, int most, Predicate<PhaseSet> acceptable) {
    int choices = 1 << found.count;
    int count = 0;
    for (int bits = 0; bits < choices; bits++) {
      boolean fits = Integer.bitCount(bits) >= least && Integer.bitCount(bits) <= most;
      promise[bits] = fits ? 0 : Double.POSITIVE_INFINITY;
      count += fits ? 1 : 0;
    }
    boolean many = least == most && count > FINALISTS + 1;
    for (int bits = 0; bits < choices && many; bits++) {
      if (promise[bits] == 0) {
        promise[bits] = minimiser.upperBound(pick(bits));
      }
    }
    for (int left = many ? FINALISTS : count; left > 0; left--) {
      int best = 0;
      for (int bits = 1; bits < choices; bits++) {
        best = promise[bits] < promise[best] ? bits : best;
      }
      promise[best] = Double.POSITIVE_INFINITY;
      if (best > 0 && minimiser.minimise(pick(best))) {
        adopt(set, acceptable);
      }
    }
    if (most == 2) {
      splitOffEach(set, acceptable);
    }
  }

  /** A pair may lie too far from its found phases to be reached from them. */
  private void splitOffEach(PhaseSet set, Predicate<PhaseSet> acceptable) {
    TrialPhase trial = stability.trial;
    for (int k = 0; k < found.count; k++) {
      workspace.asOnePhase(pick(0), Root.STABLE);
      Vectors.copy(found.lnPhi[k], trial.assumedLnPhi);
      trial.converge(candidate, workspace.branchOf(found.x[k], found.packing[k]));
      if (trial.tpd < -StabilityTest.NEGLIGIBLE && minimiser.addPhase(candidate, trial)) {
        adopt(set, acceptable);
      }
    }
  }

  private PhaseSet pick(int bits) {
    candidate.select(found, bits);
    return candidate;
  }

  private void adopt(PhaseSet set, Predicate<PhaseSet> acceptable) {
    if (candidate.gibbs < set.gibbs - 10 * set.roundingError() && acceptable.test(candidate)) {
      set.copyFrom(candidate);
    }
  }
}
