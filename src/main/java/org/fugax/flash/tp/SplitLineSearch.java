package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * The iterate of a phase split, and the backtracking line searches on G that move it.
 *
 * <p>The variables are assumed values of ln phi, from which {@link MultiphaseRachfordRice} makes a
 * split that meets the material balance. Successive substitution assumes the values just computed.
 * Newton's method assumes those predicted for the end of its step, so it too keeps every amount
 * positive and every trace precise. Where a phase has no root G is NaN, which no search accepts.
 */
final class SplitLineSearch {
  /** The factor by which a rejected step is shortened. */
  private static final double BACKTRACK = 0.35;

  /** The largest change of a ln phi, beyond the error, for which the Hessian is trusted. */
  private static final double MAX_NEWTON_STEP = 4;

  // Where these searches give up, as what is left of the step is too short to be of use.
  private static final int MAX_NEWTON_TRIES = 12;
  private static final double MIN_SUBSTITUTION_LENGTH = 1e-4;

  // The search that adds a phase goes much shorter, since a slight instability allows no more.
  private static final double NEW_PHASE_BACKTRACK = 0.3;
  private static final double MIN_NEW_PHASE_LENGTH = 1e-9;

  /** A fall of G that is predicted to be this many rounding errors must be seen to happen. */
  private static final double VISIBLE_ROUNDINGS = 1e3;

  /** A cautious substitution empties a phase at level G only by a step shorter than this. */
  private static final double MAX_CAUTIOUS_LENGTH = 0.1;

  /** If a phase's fraction times the error exceeds this, its removal should change G. */
  private static final double VISIBLE_REMOVAL = 1e-3;

  /** A step in the amounts leaves at least this share of each, so that its logarithm is sound. */
  private static final double MIN_AMOUNT_RATIO = 0.05;

  /** An amount below this is too near underflow for a relative change to have a meaning. */
  private static final double MIN_AMOUNT = 1e-200;

  private final Workspace workspace;
  private final int n;
  private final MultiphaseRachfordRice rachfordRice;
  private final double[][] assumed;
  private final double[][] step;
  private final double[][] amountStep;

  /** Computed less assumed ln phi. It is the same in every phase at equilibrium. */
  final double[][] excess;

  // The base is the point at which a line search starts.
  private final double[][] baseAssumed;
  private final double[][] baseExcess;
  private final double[][] baseAmounts;
  private final double[] baseFraction = new double[PhaseSet.CAPACITY];
  private final double[] basePacking = new double[PhaseSet.CAPACITY];
  private double baseGibbs;
  private double baseError;

  private double error;
  private double rounding;

  SplitLineSearch(Workspace workspace) {
    this.workspace = workspace;
    n = workspace.size;
    rachfordRice = new MultiphaseRachfordRice(n);
    assumed = new double[PhaseSet.CAPACITY][n];
    excess = new double[PhaseSet.CAPACITY][n];
    step = new double[PhaseSet.CAPACITY][n];
    amountStep = new double[PhaseSet.CAPACITY][n];
    baseAssumed = new double[PhaseSet.CAPACITY][n];
    baseExcess = new double[PhaseSet.CAPACITY][n];
    baseAmounts = new double[PhaseSet.CAPACITY][n];
  }

  /** The largest difference in a ln(fugacity) between the phases. */
  double error() {
    return error;
  }

  /** The error before the last step; zero until this minimisation has taken one. */
  double baseError() {
    return baseError;
  }

  /** Whether the model has a root for every phase. If not, the set's values have no meaning. */
  boolean hasRoots() {
    return error < Double.POSITIVE_INFINITY;
  }

  /** The rounding error of G and of a ln(fugacity), as last estimated. */
  double rounding() {
    return rounding;
  }

  void estimateRounding(PhaseSet set) {
    rounding = set.roundingError();
  }

  /** One full substitution from the ln phi that the set holds, with no line search. */
  void substitute(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(set.lnPhi[k], assumed[k]);
      basePacking[k] = set.packing[k];
    }
    baseError = 0;
    evaluate(set);
  }

  /** Lets a trial phase grow from an amount of zero, as far as that lowers G. */
  void addPhase(PhaseSet set, TrialPhase trial) {
    int added = set.count++;
    for (int k = 0; k < added; k++) {
      Vectors.copy(set.lnPhi[k], baseAssumed[k]);
      baseFraction[k] = set.fraction[k];
      basePacking[k] = set.packing[k];
      for (int i = 0; i < n; i++) {
        step[k][i] = 0;
      }
    }
    // At the base the new phase has the trial's composition and is incipient.
    for (int i = 0; i < n; i++) {
      baseAssumed[added][i] = set.potential[i] - trial.lnW(i);
      step[added][i] = trial.lnPhi[i] - baseAssumed[added][i];
    }
    baseFraction[added] = 0;
    basePacking[added] = trial.packing;
    baseGibbs = set.gibbs;
    baseError = 0;
    for (double length = 1; length > MIN_NEW_PHASE_LENGTH; length *= NEW_PHASE_BACKTRACK) {
      moveTo(set, length);
      // After too long a step the new phase has become one of the old ones, and G is as it was.
      boolean mustFall =
          (added == 1 && set.fraction[0] == 0)
              || set.fraction[added] * trial.tpd < -VISIBLE_ROUNDINGS * set.roundingError();
      if (set.gibbs < baseGibbs + (mustFall ? -1 : 1) * set.roundingError()) {
        return;
      }
    }
    returnToBaseIfRootless(set);
  }

  /** Removes one phase whose fraction is zero, if there is one. The rest must be evaluated anew. */
  boolean removeEmptyPhase(PhaseSet set) {
    int empty = VanishingPhases.firstEmpty(set);
    if (empty < 0) {
      return false;
    }
    set.remove(empty);
    Vectors.copy(assumed[set.count], assumed[empty]);
    System.arraycopy(set.packing, 0, basePacking, 0, set.count);
    return true;
  }

  /** Makes the present point the base of the steps that follow. */
  void beginStep(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < n; i++) {
        baseAssumed[k][i] = assumed[k][i];
        baseExcess[k][i] = excess[k][i];
        baseAmounts[k][i] = set.fraction[k] * set.x[k][i];
      }
      baseFraction[k] = set.fraction[k];
      basePacking[k] = set.packing[k];
    }
    baseGibbs = set.gibbs;
    baseError = error;
  }

  /**
   * Searches along Newton's direction, from a Hessian factored with the given damping. The step is
   * straight in ln phi, which suits traces, or in the amounts, which suits two phases that are
   * nearly the same. If it returns false, a substitution step must follow.
   */
  boolean newtonStep(PhaseSet set, SplitHessian hessian, double damping, boolean inAmounts) {
    hessian.solve(excess, amountStep);
    double weight = 1 / (1 + damping);
    double longest = 0;
    for (int k = 0; k < set.count; k++) {
      double[] change = step[k];
      hessian.changeOfLnPhi(k, amountStep[k], change);
      for (int i = 0; i < n; i++) {
        double predicted = Math.abs(change[i]);
        longest = predicted > longest ? predicted : longest;
        change[i] = (change[i] + excess[k][i]) * weight;
      }
    }
    double length = Math.min(1, (MAX_NEWTON_STEP + error) / longest);
    for (int tries = 0; tries < MAX_NEWTON_TRIES && length > 0; tries++, length *= BACKTRACK) {
      if (inAmounts) {
        if (!moveAmounts(set, length)) {
          continue;
        }
      } else {
        moveTo(set, length);
      }
      if (set.gibbs < baseGibbs - rounding
          || (VanishingPhases.firstEmpty(set) < 0 && descendsWithinRounding(set))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Searches along the direction of successive substitution. That is a descent direction, so if no
   * try is seen to descend the cause is rounding, and the shortest stands. G cannot show that a
   * long step has wrongly emptied a tiny phase, so a cautious search does not accept one.
   */
  void substitutionStep(PhaseSet set, boolean cautious) {
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(baseExcess[k], step[k]);
    }
    for (double length = 1; length > MIN_SUBSTITUTION_LENGTH; length *= BACKTRACK) {
      moveTo(set, length);
      if (set.gibbs < baseGibbs - rounding
          || (VanishingPhases.firstEmpty(set) < 0
              ? descendsWithinRounding(set)
              : set.gibbs < baseGibbs + rounding
                  && (!cautious || length < MAX_CAUTIOUS_LENGTH)
                  && !hasEmptiedLargePhase(set))) {
        return;
      }
    }
    returnToBaseIfRootless(set);
  }

  private void returnToBaseIfRootless(PhaseSet set) {
    if (!hasRoots()) {
      moveTo(set, 0);
    }
  }

  /** Where G is level within rounding, the trapezoidal rule on its gradient gives the change. */
  private boolean descendsWithinRounding(PhaseSet set) {
    if (!(set.gibbs < baseGibbs + rounding)) {
      return false;
    }
    if (error < baseError) {
      return true;
    }
    double change = 0;
    for (int i = 0; i < n; i++) {
      int richest = 0;
      for (int k = 1; k < set.count; k++) {
        richest = baseAmounts[k][i] > baseAmounts[richest][i] ? k : richest;
      }
      double reference = excess[richest][i] + baseExcess[richest][i];
      for (int k = 0; k < set.count; k++) {
        double moved = set.fraction[k] * set.x[k][i] - baseAmounts[k][i];
        change += (excess[k][i] + baseExcess[k][i] - reference) * moved;
      }
    }
    return change < 0;
  }

  /** Far from equilibrium, G stays level on losing a large phase only if another turned into it. */
  private boolean hasEmptiedLargePhase(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0 && baseFraction[k] * baseError > VISIBLE_REMOVAL) {
        return true;
      }
    }
    return false;
  }

  private void moveTo(PhaseSet set, double length) {
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < n; i++) {
        assumed[k][i] = baseAssumed[k][i] + length * step[k][i];
      }
      set.fraction[k] = baseFraction[k];
    }
    evaluate(set);
  }

  /** Assumes the ln phi that give the moved amounts; false if one would run out. */
  private boolean moveAmounts(PhaseSet set, double length) {
    for (int k = 0; k < set.count; k++) {
      double growth = 1 + length * Vectors.sum(amountStep[k]) / baseFraction[k];
      for (int i = 0; i < n; i++) {
        double ratio = 1 + length * amountStep[k][i] / baseAmounts[k][i];
        if (baseAmounts[k][i] > MIN_AMOUNT && !(ratio > MIN_AMOUNT_RATIO)) {
          return false;
        }
        double change = baseAmounts[k][i] > MIN_AMOUNT ? Math.log(growth / ratio) : 0;
        assumed[k][i] = baseAssumed[k][i] + change;
      }
      set.fraction[k] = baseFraction[k] * growth;
    }
    evaluate(set);
    return true;
  }

  /** Splits the feed by the assumed ln phi, and computes the true ln phi, G and the error there. */
  void evaluate(PhaseSet set) {
    rachfordRice.solve(assumed, set);
    double gibbs = Vectors.dot(set.feed().z, set.potential);
    double largest = 0;
    for (int k = 0; k < set.count; k++) {
      if (!workspace.evaluate(set, k, Root.GUESSED, basePacking[k])) {
        gibbs = Double.NaN;
        break;
      }
      double[] row = excess[k];
      double sum = 0;
      for (int i = 0; i < n; i++) {
        row[i] = set.lnPhi[k][i] - assumed[k][i];
        sum += set.x[k][i] * row[i];
        double difference = Math.abs(row[i] - excess[0][i]);
        largest = difference > largest ? difference : largest;
      }
      gibbs += set.fraction[k] * sum;
    }
    set.gibbs = gibbs;
    error = Double.isNaN(gibbs) ? Double.POSITIVE_INFINITY : largest;
  }
}
