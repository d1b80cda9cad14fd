package org.fugax.flash.search;

import java.util.Arrays;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.math.Vectors;

/**
 * Newton's method on the split and the free variable together, from a state that is nearly right.
 * At a critical point T and P hardly fix the phases' amounts, and an isothermal flash is lost in
 * rounding; the specification does fix them, so this system stays well conditioned.
 */
public final class SimultaneousNewton {
  /** Of the residual, and of each ln(fugacity). */
  private static final double TOLERANCE = 2e-11;

  /** The rounding errors that a ln(fugacity) may have on top of that. */
  private static final double FUGACITY_ROUNDINGS = 4;

  /** Fugacities within the first of these may be shifted by the second, and still pass. */
  private static final double SHIFTABLE_ERROR = 0.5 * TOLERANCE;

  private static final double LARGEST_SHIFT = 0.25 * TOLERANCE;

  /** An error below this that falls by less than the ratio below has stalled on rounding. */
  private static final double STALLED_ERROR = 1e-9;

  private static final double STALLED_RATIO = 0.3;
  private static final int MAX_STEPS = 40;

  private final Workspace workspace;
  private final Components components;
  private final TargetEvaluator evaluator;
  private final BulkResponse response;
  private final SplitHessian hessian;
  private final double[][] excess;
  private final double[][] change;
  private final double[][] unitShift;

  public SimultaneousNewton(
      Workspace workspace, TargetEvaluator evaluator, BulkResponse response, SplitHessian hessian) {
    this.workspace = workspace;
    components = workspace.components;
    this.evaluator = evaluator;
    this.response = response;
    this.hessian = hessian;
    excess = new double[PhaseSet.CAPACITY][workspace.size];
    unitShift = new double[PhaseSet.CAPACITY][workspace.size];
    change = new double[PhaseSet.CAPACITY][workspace.size];
  }

  /** Gives up on a step longer than the given one, in the logarithm of the free variable. */
  boolean solve(Target target, Iterate state, double longestStep) {
    Axis axis = target.axis();
    PhaseSet set = state.set;
    double lastError = 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      double error = set.fugacityResiduals(excess);
      evaluator.evaluateRegularised(target, state);
      if (Math.abs(state.residual) < TOLERANCE && isSettled(set, error, lastError)) {
        // The trivial solution, one phase counted twice, meets the equations too.
        return set.leastSeparation() >= LeverRule.SAME_PHASE_DISTANCE;
      }
      lastError = error;
      if (set.count > 1 && !response.hasTransfer()) {
        return false;
      }
      double step =
          error < SHIFTABLE_ERROR && shiftsFugacities(target, state) ? 0 : findStep(target, state);
      double length = longestSafe(set);
      double position = axis.of(set);
      if (!(Math.abs(step) < longestStep && length > 0)
          || components.clamp(axis, position * (1 + step)) != position * (1 + step)) {
        return false;
      }
      axis.set(set, position * (1 + length * step));
      if (!move(set, length)) {
        return false;
      }
    }
    return false;
  }

  /**
   * Beside a critical point a vapor fraction hangs on the last digits of the fugacities. If those
   * are enough to meet it, this fills the change of the amounts and returns true.
   */
  private boolean shiftsFugacities(Target target, Iterate state) {
    PhaseSet set = state.set;
    if (!target.isVaporFraction() || set.count == 1) {
      return false;
    }
    for (int k = 0; k < set.count; k++) {
      Arrays.fill(unitShift[k], k == set.leastPacked() ? 1 : 0);
    }
    hessian.solve(unitShift, change);
    double size = -state.residual / evaluator.effectOfTransfer(target, set, change);
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        change[k][i] *= size;
      }
    }
    return Math.abs(size) < LARGEST_SHIFT;
  }

  /** Returns the relative change of the free variable, and fills that of the amounts. */
  private double findStep(Target target, Iterate state) {
    PhaseSet set = state.set;
    if (set.count == 1) {
      Arrays.fill(change[0], 0);
      return state.newtonStep();
    }
    // Both parts of the step are huge along the Hessian's least eigenvector, and cancel there.
    hessian.solve(excess, change);
    double step = -(state.residual + evaluator.effectOfTransfer(target, set, change)) / state.slope;
    for (int k = 0; k < set.count; k++) {
      Vectors.addScaled(
          change[k], target.positionOf(state) * step, response.transfer(target.axis(), k));
    }
    return step;
  }

  /** Whether the fugacities agree, or have stalled and do so once the traces are matched. */
  private boolean isSettled(PhaseSet set, double error, double lastError) {
    double tolerance = TOLERANCE + FUGACITY_ROUNDINGS * set.roundingError();
    if (error < tolerance || !(error < STALLED_ERROR) || error < STALLED_RATIO * lastError) {
      return error < tolerance;
    }
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        double size = Math.abs(excess[k][i]);
        if (size >= tolerance && !set.isNegligibleChange(k, i, size)) {
          return false;
        }
      }
    }
    set.equaliseTraceFugacities(excess);
    return true;
  }

  /** The share of the step that takes no more than half of any amount. */
  private double longestSafe(PhaseSet set) {
    double length = 1;
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        if (!(change[k][i] >= 0)) {
          length = Math.min(length, -0.5 * set.fraction[k] * set.x[k][i] / change[k][i]);
        }
      }
    }
    return length;
  }

  private boolean move(PhaseSet set, double length) {
    for (int k = 0; k < set.count; k++) {
      double[] x = set.x[k];
      for (int i = 0; i < x.length; i++) {
        x[i] = set.fraction[k] * x[i] + length * change[k][i];
      }
      set.fraction[k] = Vectors.sum(x);
      for (int i = 0; i < x.length; i++) {
        x[i] /= set.fraction[k];
      }
    }
    return workspace.evaluateAll(set);
  }
}
