package org.fugax.flash.search;

import org.fugax.eos.Physics;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.jspecify.annotations.Nullable;

/**
 * The inner loop of a nested search: TP flashes along an isotherm or an isobar, each started from
 * the phases of the one before, and evaluated against the target.
 */
public final class PathFlash {
  /** After a relative change of T or P above this, the last ln phi are too poor a start. */
  private static final double STALE_CHANGE = 1e-3;

  /** Liquids hardly feel the pressure while P v/(R T) is below this. */
  private static final double INCOMPRESSIBLE_Z = 0.3;

  private static final int MAX_HALVINGS = 5;
  private static final int MAX_UNTESTED_STEPS = 8;

  private final Workspace workspace;
  private final IsothermalFlash flash;
  private final TargetEvaluator evaluator;
  private final Iterate scratch;

  PathFlash(Workspace workspace, IsothermalFlash flash, TargetEvaluator evaluator) {
    this.workspace = workspace;
    this.flash = flash;
    this.evaluator = evaluator;
    scratch = new Iterate(workspace.size);
  }

  /** Moves a state to a value of the free variable. A forced choice is kept over a short step. */
  public Outcome flashAt(Target target, Iterate state, double position) {
    return flashAt(target, state, position, target.axis().shortStep);
  }

  /** The same, with a forced choice of phases kept only over a step shorter than the given one. */
  Outcome flashAt(Target target, Iterate state, double position, double keptOver) {
    Axis axis = target.axis();
    PhaseSet set = state.set;
    if (set.restricted && !(Math.abs(Math.log(position / axis.of(set))) < keptOver)) {
      if (axis == Axis.PRESSURE && ignoresPressure(set, position)) {
        flash.restriction.noteRelianceOnChoice();
      } else {
        state.restart(axis, position);
      }
    }
    Outcome outcome = moveTo(axis, set, position) ? flash.solveFromGuess(set) : flash.solve(set);
    return evaluated(outcome, target, state);
  }

  /**
   * The same, with a forced choice kept however far, even if it loses a phase.
   *
   * @param candidates the only phases that may form, or null for any
   */
  Outcome keepChoiceAt(
      Target target, Iterate state, double position, @Nullable PhaseSet candidates) {
    PhaseSet set = state.set;
    if (candidates != null) {
      boolean exists = moveTo(target.axis(), set, position);
      return evaluated(
          exists ? flash.solveAmong(candidates, set) : flash.solve(set), target, state);
    }
    return set.restricted
        ? evaluated(moveChoice(target.axis(), set, position), target, state)
        : flashAt(target, state, position);
  }

  /**
   * Takes Newton steps with a state's phases and no stability test, while they converge between the
   * bounds. Returns the position at which to flash in full, and leaves its phases as the guess.
   */
  double stepUntested(Target target, Iterate state, double first, double low, double high) {
    if (state.set.restricted || target.isPhaseBoundary()) {
      return first;
    }
    Axis axis = target.axis();
    double reached = first;
    double next = first;
    for (int count = 0; count < MAX_UNTESTED_STEPS; count++) {
      scratch.set.copyFrom(state.set);
      axis.set(scratch.set, next);
      if (!flash.convergeSplit(scratch.set) || scratch.set.count != state.set.count) {
        break;
      }
      evaluator.evaluate(target, scratch);
      if (!(Math.abs(scratch.residual) < Math.abs(state.residual))) {
        break;
      }
      state.copyFrom(scratch);
      reached = next;
      double step = axis.newtonStep(state.residual, state.slope);
      next *= Math.exp(step);
      if (target.isMetBy(state)
          || !(next > low && next < high)
          || Math.abs(step) < Bracket.CLOSED_WIDTH) {
        break;
      }
    }
    return reached;
  }

  /** Whether a state's phases, untested, may have passed the target by a given T or P. */
  boolean mayPassTarget(Target target, Iterate start, double position) {
    scratch.set.copyFrom(start.set);
    target.axis().set(scratch.set, position);
    if (!workspace.evaluateAll(scratch.set) || !flash.convergeSplit(scratch.set)) {
      return true;
    }
    evaluator.evaluate(target, scratch);
    return scratch.isAbove() != start.isAbove();
  }

  private Outcome evaluated(Outcome outcome, Target target, Iterate state) {
    if (outcome.isSolved()) {
      evaluator.evaluate(target, state);
    }
    return outcome;
  }

  /** False if the phases are found not to exist there, and so are no guess. */
  private boolean moveTo(Axis axis, PhaseSet set, double position) {
    boolean stale = Math.abs(position / axis.of(set) - 1) > STALE_CHANGE;
    axis.set(set, position);
    return !stale || set.count < 2 || workspace.evaluateAll(set);
  }

  /** A choice of phases that ends on the way, as a vapor does at its spinodal, stops short. */
  private Outcome moveChoice(Axis axis, PhaseSet set, double position) {
    scratch.set.copyFrom(set);
    double next = position;
    for (int halvings = 0; halvings < MAX_HALVINGS; halvings++) {
      if (moveTo(axis, set, next) && flash.convergeChoice(set)) {
        return Outcome.SOLVED;
      }
      set.copyFrom(scratch.set);
      next = Math.sqrt(next * axis.of(set));
    }
    axis.set(set, position);
    return flash.solve(set);
  }

  /** Whether the phases are liquids well above their bubble point, the sum of the fugacities. */
  private static boolean ignoresPressure(PhaseSet set, double pressure) {
    double work = Math.max(pressure, set.pressure) * set.volume[set.leastPacked()];
    if (work > INCOMPRESSIBLE_Z * Physics.R * set.temperature) {
      return false;
    }
    double fugacities = 0;
    for (double potential : set.potential) {
      fugacities += Math.exp(potential) * set.pressure;
    }
    return 2 * fugacities < Math.min(pressure, set.pressure);
  }
}
