package org.fugax.flash.search;

import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.IsothermalFlash.Loss;

/**
 * A limit on the phases forces a choice among them, and the properties jump from one choice to the
 * next. This follows choices to the target, and looks for one that has the least Gibbs energy
 * there. Of the others it keeps the one of least loss, as a fallback.
 */
public final class ForcedChoiceSearch {
  /** Choices of phases whose G/(R T) differ by less than this are as good as each other. */
  private static final double NEGLIGIBLE_LOSS = 1e-4;

  /** The share of the feed below which a phase is small enough to give way. */
  private static final double SMALL_PHASE = 0.01;

  /** A vapor fraction that jumps by more than this shows that the bulk boils. */
  private static final double BULK_JUMP = 0.5;

  /** Each better choice meets the target elsewhere, where yet another may be better. */
  private static final int MAX_ROUNDS = 3;

  /** How many rejected answers are remembered, as the search may lead back to one. */
  private static final int REMEMBERED = 8;

  /** Answers whose T or P agree to this share are the same. */
  private static final double SAME_POSITION = 1e-9;

  private final IsothermalFlash flash;
  private final BracketedSearch bracketed;
  private final Iterate below;
  private final Iterate above;
  private final Iterate tried;
  private final Iterate fallback;
  private final PhaseSet candidates;
  private final double[] rejectedPositions = new double[REMEMBERED];
  private int rejected;

  /** Infinite while there is no fallback. */
  private double fallbackLoss;

  ForcedChoiceSearch(int compounds, IsothermalFlash flash, BracketedSearch bracketed) {
    this.flash = flash;
    this.bracketed = bracketed;
    below = new Iterate(compounds);
    above = new Iterate(compounds);
    tried = new Iterate(compounds);
    fallback = new Iterate(compounds);
    candidates = new PhaseSet(compounds);
  }

  /** Forgets the answers so far; to be called before the searches for a new target. */
  public void reset() {
    fallbackLoss = Double.POSITIVE_INFINITY;
    rejected = 0;
  }

  /** Writes the answer of least loss since {@link #reset}, if there is one. */
  public Outcome takeFallback(Iterate state) {
    if (!hasFallback()) {
      return Outcome.NOT_FOUND;
    }
    state.copyFrom(fallback);
    return Outcome.SOLVED;
  }

  /** The same for a vapor fraction, if the loss is slight beside the smaller share of the feed. */
  public Outcome takeNearlyBestFallback(Target target, Iterate state) {
    if (takeFallback(state).isMiss()) {
      return Outcome.NOT_FOUND;
    }
    tried.copyFrom(state);
    double allowance = NEGLIGIBLE_LOSS * target.smallerShare();
    return flash
        .solve(tried.set)
        .andThen(() -> Outcome.solvedIf(state.set.gibbs < tried.set.gibbs + allowance));
  }

  /** Solved if a choice of phases is as good as the best, as when it only leaves out a trace. */
  public Outcome requireNearlyBest(PhaseSet set) {
    return flash.lossOf(set).requireBelow(NEGLIGIBLE_LOSS);
  }

  /** Follows the phases of a start to the target, and reviews them there. */
  public Outcome follow(Target target, Iterate start, Iterate state, int direction) {
    Outcome permit = flash.restriction.permitChoice();
    if (permit.isFailure()) {
      return permit;
    }
    state.copyFrom(start);
    state.set.restricted = true;
    return bracketed
        .solveWithChoice(target, state, direction, null)
        .andThen(() -> review(target, state, direction));
  }

  /** Takes an answer on to any better choice of phases; a miss if it finds no best one. */
  Outcome review(Target target, Iterate state, int direction) {
    for (int round = 1; state.set.restricted; round++) {
      // A lone phase can always take an allowed label.
      if (wasRejected(target.positionOf(state))
          || (state.set.count > 1 && !flash.restriction.allows(state.set))) {
        return Outcome.NOT_FOUND;
      }
      tried.copyFrom(state);
      Loss loss = flash.replaceByBestChoice(state.set);
      Outcome wasBest = loss.requireZero();
      if (!wasBest.isMiss()) {
        return wasBest;
      }
      rejectedPositions[rejected++ % REMEMBERED] = target.positionOf(tried);
      if (loss.value() < fallbackLoss) {
        fallbackLoss = loss.value();
        fallback.copyFrom(tried);
      }
      Outcome next =
          round < MAX_ROUNDS
              ? bracketed.solveWithChoice(target, state, direction, null)
              : Outcome.NOT_FOUND;
      if (!next.isSolved()) {
        return next;
      }
    }
    return Outcome.SOLVED;
  }

  /** Crosses the gap between a bracket's ends with the phases of either, or some of both. */
  Outcome crossGap(Target target, Bracket ends, Iterate state, int direction) {
    // The searches below reuse the bracket.
    below.copyFrom(ends.below);
    above.copyFrom(ends.above);
    boolean byFraction = target.isVaporFraction();
    if (byFraction
        && (target.isPhaseBoundary() || !(below.set.restricted || above.set.restricted))) {
      return Outcome.NOT_FOUND;
    }
    Outcome outcome =
        followEnd(target, below, state, direction)
            .orElse(() -> followEnd(target, above, state, direction));
    boolean isWorthMixing =
        byFraction ? above.value - below.value > BULK_JUMP : fallbackLoss > NEGLIGIBLE_LOSS;
    return outcome.isMiss() && isWorthMixing ? combineEnds(target, state, direction) : outcome;
  }

  private Outcome followEnd(Target target, Iterate end, Iterate state, int direction) {
    return !target.isVaporFraction() || end.isWithin(target.axis().shortStep)
        ? follow(target, end, state, direction)
        : Outcome.NOT_FOUND;
  }

  /**
   * Where the bulk boils beside small phases that use up the allowed number, both of its forms are
   * kept and a small phase gives way.
   */
  private Outcome combineEnds(Target target, Iterate state, int direction) {
    PhaseSet set = below.set;
    int bulk = mostChanged(set, above.set);
    int smallest = -1;
    for (int k = 0; k < set.count; k++) {
      if (k != bulk && (smallest < 0 || set.fraction[k] < set.fraction[smallest])) {
        smallest = k;
      }
    }
    if (smallest < 0 || set.count < flash.restriction.maxPhases()) {
      return Outcome.NOT_FOUND;
    }
    Outcome outcome = combineWithout(smallest, target, state, direction);
    // Failing all else, the third phase gives way.
    for (int k = 0; k < set.count && set.count == PhaseSet.MAX_PHASES; k++) {
      if (k != bulk && k != smallest && outcome.isMiss() && mustTakeAnyAnswer(target)) {
        outcome = combineWithout(k, target, state, direction);
      }
    }
    return outcome;
  }

  private Outcome combineWithout(int phase, Target target, Iterate state, int direction) {
    if (below.set.fraction[phase] > SMALL_PHASE && !mustTakeAnyAnswer(target)) {
      return Outcome.NOT_FOUND;
    }
    state.copyFrom(below);
    state.set.remove(phase);
    candidates.copyFrom(state.set);
    candidates.append(above.set, mostChanged(above.set, below.set));
    Outcome outcome =
        bracketed.solveWithChoice(target, state, direction, candidates).missIfNotConverged();
    if (!outcome.isSolved()) {
      return outcome;
    }
    return target.isVaporFraction()
        ? requireNearlyBest(state.set)
        : review(target, state, direction);
  }

  /** Balances of energy and volume must be met somehow; a vapor fraction needs a good choice. */
  private boolean mustTakeAnyAnswer(Target target) {
    return !target.isVaporFraction() && !hasFallback();
  }

  private boolean hasFallback() {
    return Double.isFinite(fallbackLoss);
  }

  private boolean wasRejected(double position) {
    for (int k = 0; k < Math.min(rejected, REMEMBERED); k++) {
      if (Math.abs(position / rejectedPositions[k] - 1) < SAME_POSITION) {
        return true;
      }
    }
    return false;
  }

  /** The phase that is least like those of another set; a trace counts for little. */
  private static int mostChanged(PhaseSet set, PhaseSet other) {
    int most = 0;
    double largest = 0;
    for (int k = 0; k < set.count; k++) {
      double change =
          Math.min(set.fraction[k], SMALL_PHASE) * set.distance(k, other, set.nearest(k, other));
      most = change > largest ? k : most;
      largest = Math.max(change, largest);
    }
    return most;
  }
}
