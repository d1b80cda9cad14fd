package org.fugax.flash;

import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/**
 * Ends a search that rounding has stalled beside a critical point. There a flash may or may not see
 * a faint split, but the states without it lie on a smooth line, which is followed to the target.
 */
final class Extrapolation {
  /** States with a residual above this are too far apart for a straight line. */
  private static final double LARGEST_RESIDUAL = 2e-5;

  /** A state replaces the nearer one only below this share of its residual, to keep two apart. */
  private static final double SPACING = 0.7;

  /** Of the ln(fugacity) in the extrapolated state, which is not converged again. */
  private static final double FUGACITY_TOLERANCE = 5e-11;

  private final Workspace workspace;
  private final PhaseSet near;
  private final PhaseSet far;
  private double nearResidual;
  private double farResidual;

  Extrapolation(Workspace workspace) {
    this.workspace = workspace;
    near = new PhaseSet(workspace.size);
    far = new PhaseSet(workspace.size);
  }

  void reset() {
    near.count = 0;
    far.count = 0;
  }

  /** Keeps the two nearest states of the fewest phases, if they are well apart. */
  void offer(PhaseSet set, double residual) {
    if (!(Math.abs(residual) < LARGEST_RESIDUAL) || set.restricted) {
      return;
    }
    if (set.count < near.count) {
      reset();
    }
    if (near.count == 0
        || (set.count == near.count && Math.abs(residual / nearResidual) < SPACING)) {
      far.copyFrom(near);
      farResidual = nearResidual;
      near.copyFrom(set);
      nearResidual = residual;
    }
  }

  /** Writes the nearest state; false if there is none. */
  boolean copyNearest(PhaseSet result) {
    result.copyFrom(near);
    return near.count > 0;
  }

  /** Writes the state where the residual would be zero; false if there is no line to follow. */
  boolean extrapolate(PhaseSet result) {
    if (far.count == 0 || !near.matches(far)) {
      return false;
    }
    double share = nearResidual / (nearResidual - farResidual);
    result.copyFrom(near);
    result.temperature += share * (far.temperature - near.temperature);
    result.pressure += share * (far.pressure - near.pressure);
    if (!workspace.isotherm.trySet(result.temperature)) {
      return false;
    }
    for (int k = 0; k < near.count; k++) {
      int match = near.nearest(k, far);
      result.fraction[k] += share * (far.fraction[match] - near.fraction[k]);
      for (int i = 0; i < workspace.size; i++) {
        double amount = near.fraction[k] * near.x[k][i];
        amount += share * (far.fraction[match] * far.x[match][i] - amount);
        result.x[k][i] = amount / result.fraction[k];
      }
      if (!(result.fraction[k] > 0)) {
        return false;
      }
      workspace.evaluateNear(
          result, k, near.packing[k] + share * (far.packing[match] - near.packing[k]));
    }
    return result.fugacityResiduals(new double[result.count][workspace.size]) < FUGACITY_TOLERANCE;
  }
}
