package org.fugax.flash.search;

import static org.fugax.flash.search.Bracket.CLOSED_WIDTH;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.math.StallDetector;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method on ln T or ln P, safeguarded by bisection, with a TP flash at each step. It steps
 * out until it has a bracket, and closes that onto the target, or onto a discontinuity for the
 * lever rule. Only states that were tested for stability bound the bracket.
 */
final class BracketedSearch {
  /**
   * One search.
   *
   * @param keepsChoice whether a forced choice of phases is kept throughout, and left unchecked
   * @param candidates with a kept choice, the only phases that may form; null for any
   */
  private record Run(
      Target target, Iterate state, boolean keepsChoice, @Nullable PhaseSet candidates) {}

  private static final int MAX_STEPS = 400;

  /** Newton steps that may fall short of a bracket, before doubling steps take over. */
  private static final int MAX_SHORT_STEPS = 12;

  /** The first doubling step, as a share of the axis's longest step. */
  private static final double FIRST_STEP_SHARE = 0.02;

  /** How many short steps a choice is kept for a vapor fraction; further away it is a poor one. */
  private static final double KEPT_SHORT_STEPS = 3;

  /** A long step may lose a phase too soon and leave a false gap, so the search starts again. */
  private static final int MAX_RESTARTS = 3;

  /** An incipient phase is put on the tangent plane of one end, which must be that much nearer. */
  private static final double CLOSED_AT_BOUNDARY = 0.1 * CLOSED_WIDTH;

  /** Below this many closed widths, there is no room for a point that is clear of both ends. */
  private static final double LEAST_ROOM = 1.5;

  /** In a bracket this narrow, each flash also tries the phases of the other end. */
  private static final double NEIGHBOUR_WIDTH = 1e-5;

  private final Components components;
  private final IsothermalFlash flash;
  private final TargetEvaluator evaluator;
  private final PathFlash path;
  private final DiscontinuitySolver discontinuity;
  private final Bracket bracket;
  private final StallDetector stall = new StallDetector();
  private boolean startedAbove;

  BracketedSearch(
      Workspace workspace,
      IsothermalFlash flash,
      TargetEvaluator evaluator,
      PathFlash path,
      DiscontinuitySolver discontinuity) {
    components = workspace.components;
    this.flash = flash;
    this.evaluator = evaluator;
    this.path = path;
    this.discontinuity = discontinuity;
    bracket = new Bracket(workspace.size);
  }

  /** After a search that ended in a gap, the states around it; good until the next search. */
  Bracket bracket() {
    return bracket;
  }

  /** From a starting value, for a quantity that rises (direction 1) or falls (-1) on the axis. */
  Outcome solveFrom(Target target, Iterate state, double start, int direction) {
    return stepOut(new Run(target, state, false, null), start, direction);
  }

  /** Between two states on opposite sides of the target. */
  Outcome solveBetween(Target target, Iterate state, Iterate one, Iterate other) {
    bracket.reset(target);
    bracket.below.copyFrom(one.isAbove() ? other : one);
    bracket.above.copyFrom(one.isAbove() ? one : other);
    state.copyFrom(Math.abs(one.residual) < Math.abs(other.residual) ? one : other);
    return close(new Run(target, state, false, null));
  }

  /**
   * From the state's own position, with its forced choice of phases kept and left unchecked.
   *
   * @param candidates the only phases that may form, or null for any
   */
  Outcome solveWithChoice(
      Target target, Iterate state, int direction, @Nullable PhaseSet candidates) {
    Run run = new Run(target, state, true, candidates);
    Outcome outcome = stepOut(run, target.positionOf(state), direction);
    int restarts = target.isVaporFraction() ? 0 : MAX_RESTARTS;
    for (; restarts > 0 && outcome.kind() == Outcome.Kind.IN_GAP; restarts--) {
      state.copyFrom(bracket.side(startedAbove));
      outcome = stepOut(run, target.positionOf(state), direction);
    }
    return outcome;
  }

  private Outcome flashAt(Run run, double position) {
    return run.keepsChoice
        ? path.keepChoiceAt(run.target, run.state, position, run.candidates)
        : path.flashAt(run.target, run.state, position);
  }

  private Outcome stepOut(Run run, double start, int direction) {
    Target target = run.target;
    Iterate state = run.state;
    Axis axis = target.axis();
    bracket.reset(target);
    Outcome flashed = flashAt(run, components.clamp(axis, start));
    startedAbove = state.isAbove();
    int way = startedAbove ? -direction : direction;
    boolean staysNear = run.keepsChoice && target.isVaporFraction();
    double reach = staysNear ? KEPT_SHORT_STEPS * axis.shortStep : Double.POSITIVE_INFINITY;
    double end = components.clamp(axis, start * Math.exp(way * reach));
    double doubling = FIRST_STEP_SHARE * axis.longestStep;
    for (int count = 0; count < MAX_STEPS && flashed.isSolved(); count++) {
      if (state.isAbove() != startedAbove) {
        bracket.take(state);
        return close(run);
      }
      if (target.isMetBy(state)) {
        return Outcome.SOLVED;
      }
      bracket.take(state);
      double from = axis.of(state.set);
      if (from == end) {
        break;
      }
      double step = axis.newtonStep(state.residual, state.slope);
      if (!(step * way > 0) || count > MAX_SHORT_STEPS) {
        step = way * doubling;
        doubling = Math.min(2 * doubling, axis.longestStep);
      }
      double length = Math.max(Math.abs(step), CLOSED_WIDTH);
      double low = Math.min(from, end);
      double high = Math.max(from, end);
      double next = components.clamp(axis, from * Math.exp(way * length));
      next = Math.min(Math.max(next, low), high);
      flashed = flashAt(run, path.stepUntested(target, state, next, low, high));
    }
    return flashed.isFailure() ? flashed : Outcome.NOT_FOUND;
  }

  private Outcome close(Run run) {
    Target target = run.target;
    double closed = target.isPhaseBoundary() ? CLOSED_AT_BOUNDARY : CLOSED_WIDTH;
    stall.reset(Double.POSITIVE_INFINITY);
    for (int count = 0; count < MAX_STEPS && !target.isMetBy(run.state); count++) {
      double width = bracket.width();
      if (width < LEAST_ROOM * closed) {
        if (bracket.below.set.restricted || bracket.above.set.restricted) {
          flash.restriction.noteRelianceOnChoice();
        }
        boolean met = discontinuity.solve(target, bracket.below, bracket.above, run.state);
        return met ? Outcome.SOLVED : Outcome.IN_GAP;
      }
      Outcome goesOn = bracket.holdsOnlyRelabelling() ? Outcome.IN_GAP : examineSwitch(run);
      // A third choice of phases may have replaced an end, and left another bracket.
      if (goesOn.isSolved() && width == bracket.width()) {
        if (count == 0) {
          stall.reset(width);
        }
        goesOn = narrow(run, closed, stall.hasStalled(count, width));
      }
      if (!goesOn.isSolved()) {
        return goesOn;
      }
    }
    return target.isMetBy(run.state) ? Outcome.SOLVED : Outcome.IN_GAP;
  }

  /** Flashes once inside the bracket, at least the closed width from its ends, and replaces one. */
  private Outcome narrow(Run run, double closed, boolean bisects) {
    Target target = run.target;
    Iterate state = run.state;
    double low = target.positionOf(bracket.left());
    double high = target.positionOf(bracket.right());
    double width = bracket.width();
    double offset = bisects ? 0.5 * width : bracket.nextOffset();
    double margin = Math.min(closed, 0.5 * width);
    double next = low * Math.exp(Math.min(Math.max(offset, margin), width - margin));
    Iterate nearer = offset < 0.5 * width ? bracket.left() : bracket.right();
    // At the far end a kept choice may have given way to other phases.
    state.copyFrom(run.keepsChoice ? bracket.side(startedAbove) : nearer);
    // One choice would hide the others, any of which may have the specified vapor fraction.
    boolean choosesAnew =
        target.isVaporFraction()
            && !run.keepsChoice
            && state.set.restricted
            && !bracket.hasSameVapor();
    Outcome flashed =
        choosesAnew
            ? path.flashAt(target, state, next, 0)
            : flashAt(run, bisects ? next : path.stepUntested(target, state, next, low, high));
    if (flashed.isFailure()) {
      return flashed;
    }
    // Next to a critical point the test can miss a phase that is almost one of those present.
    if (width < NEIGHBOUR_WIDTH
        && !state.set.restricted
        && flash.addPhaseOf(bracket.side(!state.isAbove()).set, state.set)) {
      evaluator.evaluate(target, state);
    }
    bracket.take(state);
    return Outcome.SOLVED;
  }

  /**
   * In a gap if the target lies in the jump between two forced choices of phases, with no third
   * between them. Solved if the search can go on.
   */
  private Outcome examineSwitch(Run run) {
    if (run.keepsChoice) {
      return run.candidates == null && bracket.holdsNarrowSwitch()
          ? Outcome.IN_GAP
          : Outcome.SOLVED;
    }
    Iterate end = bracket.endAtSwitch();
    if (end == null) {
      return Outcome.SOLVED;
    }
    flash.restriction.noteRelianceOnChoice();
    Iterate state = run.state;
    state.copyFrom(end);
    Outcome wasBest = flash.replaceByBestChoice(state.set).requireZero();
    if (wasBest.isFailure()) {
      return wasBest;
    }
    if (wasBest.isSolved() || state.set.matches(bracket.side(!end.isAbove()).set)) {
      return Outcome.IN_GAP;
    }
    evaluator.evaluate(run.target, state);
    bracket.take(state);
    return Outcome.SOLVED;
  }
}
