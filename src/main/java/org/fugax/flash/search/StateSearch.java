package org.fugax.flash.search;

import static org.fugax.flash.search.DiscontinuitySolver.ONE_SIDED_REACH;

import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * The nested method for a {@link Target}: an outer search on T or P around TP flashes (Michelsen
 * and Mollerup, Thermodynamic Models, 2007). It runs a {@link BracketedSearch}, then checks a
 * forced choice of phases in its answer, or tries to cross the gap in which it ended.
 */
public final class StateSearch {
  /** How a search between two states ended, and the T or P at which its bracket closed. */
  record Closure(Outcome outcome, double position) {}

  public final PathFlash path;
  public final ForcedChoiceSearch choices;
  final DiscontinuitySolver discontinuity;
  private final BracketedSearch bracketed;

  public StateSearch(
      Workspace workspace,
      IsothermalFlash flash,
      TargetEvaluator evaluator,
      LeverRule leverRule,
      SimultaneousNewton newton) {
    path = new PathFlash(workspace, flash, evaluator);
    discontinuity = new DiscontinuitySolver(flash, evaluator, leverRule, newton);
    bracketed = new BracketedSearch(workspace, flash, evaluator, path, discontinuity);
    choices = new ForcedChoiceSearch(workspace.size, flash, bracketed);
  }

  /**
   * From a starting value, for a quantity that rises (direction 1) or falls (-1) along the axis.
   * Not found means that the search reached the end of the range, where the state then is.
   */
  public Outcome solveFrom(Target target, Iterate state, double start, int direction) {
    return finish(bracketed.solveFrom(target, state, start, direction), target, state, direction);
  }

  /** The same from the state's own position, with its forced choice kept and left unchecked. */
  public Outcome solveWithChoice(Target target, Iterate state, int direction) {
    return bracketed.solveWithChoice(target, state, direction, null);
  }

  /** Between two states on opposite sides of the target, or from one that meets it, given twice. */
  Closure solveBetween(Target target, Iterate state, Iterate one, Iterate other) {
    Iterate below = one.isAbove() ? other : one;
    Iterate above = one.isAbove() ? one : other;
    int direction = target.positionOf(below) < target.positionOf(above) ? 1 : -1;
    Outcome outcome = bracketed.solveBetween(target, state, one, other);
    double position = target.positionOf(state);
    return new Closure(finish(outcome, target, state, direction), position);
  }

  private Outcome finish(Outcome first, Target target, Iterate state, int direction) {
    if (first.isFailure() || first.kind() == Outcome.Kind.NOT_FOUND) {
      return first;
    }
    Outcome outcome =
        first.isSolved()
            ? choices.review(target, state, direction)
            : crossGap(target, state, direction);
    return outcome.isMiss() ? Outcome.IN_GAP : outcome;
  }

  private Outcome crossGap(Target target, Iterate state, int direction) {
    Bracket ends = bracketed.bracket();
    boolean met =
        discontinuity.solveFromSide(target, ends.below, ONE_SIDED_REACH, state)
            || discontinuity.solveFromSide(target, ends.above, ONE_SIDED_REACH, state)
            || (target.isVaporFraction()
                && discontinuity.solveFromSide(target, ends.nearest, ONE_SIDED_REACH, state));
    return met ? Outcome.SOLVED : choices.crossGap(target, ends, state, direction);
  }
}
