package org.fugax.flash.search;

import java.util.Arrays;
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
public final class JointNewton {
  private static final double TOLERANCE = 2e-11;
  private static final int MAX_STEPS = 40;

  private final Workspace workspace;
  private final Components components;
  private final Target goal;
  private final BulkResponse response;
  private final SplitHessian hessian;
  private final double[][] excess;
  private final double[][] change;
  private final double[][] push;

  public JointNewton(
      Workspace workspace, Target goal, BulkResponse response, SplitHessian hessian) {
    this.workspace = workspace;
    components = workspace.components;
    this.goal = goal;
    this.response = response;
    this.hessian = hessian;
    excess = new double[PhaseSet.CAPACITY][workspace.size];
    push = new double[PhaseSet.CAPACITY][workspace.size];
    change = new double[PhaseSet.CAPACITY][workspace.size];
  }

  /** Gives up on a step longer than the given one, in the logarithm of the free variable. */
  boolean solve(Iterate probe, double longestStep) {
    response.regularise = true;
    try {
      return iterate(probe, longestStep);
    } finally {
      response.regularise = false;
    }
  }

  private boolean iterate(Iterate probe, double longestStep) {
    PhaseSet set = probe.set;
    double lastError = 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      double error = set.fugacityResiduals(excess);
      goal.measure(probe);
      if (Math.abs(probe.residual) < TOLERANCE && isSettled(set, error, lastError)) {
        // One phase counted twice meets the equations too.
        return set.leastSeparation() >= LeverRule.SAME_PHASE;
      }
      lastError = error;
      if (set.count > 1 && !response.moves()) {
        return false;
      }
      double step = error < 0.5 * TOLERANCE && nudges(probe) ? 0 : findStep(probe);
      double length = longestSafe(set);
      double position = goal.axis.of(set);
      if (!(Math.abs(step) < longestStep && length > 0)
          || components.clamp(goal.axis, position * (1 + step)) != position * (1 + step)) {
        return false;
      }
      goal.axis.set(set, position * (1 + length * step));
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
  private boolean nudges(Iterate probe) {
    PhaseSet set = probe.set;
    if (!goal.quantity.isVaporFraction() || set.count == 1) {
      return false;
    }
    for (int k = 0; k < set.count; k++) {
      Arrays.fill(push[k], k == set.leastPacked() ? 1 : 0);
    }
    hessian.solve(push, change);
    double size = -probe.residual / goal.effectOf(set, change);
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        change[k][i] *= size;
      }
    }
    return Math.abs(size) < 0.25 * TOLERANCE;
  }

  /** Returns the relative change of the free variable, and fills that of the amounts. */
  private double findStep(Iterate probe) {
    PhaseSet set = probe.set;
    if (set.count == 1) {
      Arrays.fill(change[0], 0);
      return -probe.residual / probe.slope;
    }
    // Both parts of the step are huge along the soft direction, and cancel there.
    hessian.solve(excess, change);
    double step = -(probe.residual + goal.effectOf(set, change)) / probe.slope;
    for (int k = 0; k < set.count; k++) {
      Vectors.addScaled(change[k], goal.axis.of(set) * step, response.moved(goal.axis, k));
    }
    return step;
  }

  /** Whether the fugacities agree, or have stalled and do so once the traces are matched. */
  private boolean isSettled(PhaseSet set, double error, double lastError) {
    double tolerance = TOLERANCE + 4 * set.roundingError();
    if (error < tolerance || !(error < 1e-9) || error < 0.3 * lastError) {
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
