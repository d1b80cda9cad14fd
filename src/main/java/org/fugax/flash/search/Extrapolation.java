package org.fugax.flash.search;

import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/**
 * Ends a search that rounding has stalled beside a critical point. There a flash may or may not see
 * a faint split, but the states without it lie on a smooth line, which is followed to the goal.
 */
public final class Extrapolation {
  /** States that miss by more than this are too far apart for a straight line. */
  private static final double REACH = 2e-5;

  private final Workspace workspace;
  private final PhaseSet near;
  private final PhaseSet far;
  private double nearMiss;
  private double farMiss;

  public Extrapolation(Workspace workspace) {
    this.workspace = workspace;
    near = new PhaseSet(workspace.size);
    far = new PhaseSet(workspace.size);
  }

  public void forget() {
    near.count = 0;
    far.count = 0;
  }

  /** Keeps the two nearest states of the fewest phases, if they are well apart. */
  public void offer(PhaseSet set, double miss) {
    if (!(Math.abs(miss) < REACH) || set.restricted) {
      return;
    }
    if (set.count < near.count) {
      forget();
    }
    if (near.count == 0 || (set.count == near.count && Math.abs(miss / nearMiss) < 0.7)) {
      far.copyFrom(near);
      farMiss = nearMiss;
      near.copyFrom(set);
      nearMiss = miss;
    }
  }

  /** Writes the nearest state; false if there is none. */
  public boolean copyNearest(PhaseSet result) {
    result.copyFrom(near);
    return near.count > 0;
  }

  /** Writes the state where the miss would be zero; false if there is no line to follow. */
  public boolean finish(PhaseSet result) {
    if (far.count == 0 || !near.matches(far)) {
      return false;
    }
    double share = nearMiss / (nearMiss - farMiss);
    result.copyFrom(near);
    result.temperature += share * (far.temperature - near.temperature);
    result.pressure += share * (far.pressure - near.pressure);
    workspace.isotherm.set(result.temperature);
    for (int k = 0; k < near.count; k++) {
      int twin = near.nearest(k, far);
      result.fraction[k] += share * (far.fraction[twin] - near.fraction[k]);
      for (int i = 0; i < workspace.size; i++) {
        double amount = near.fraction[k] * near.x[k][i];
        amount += share * (far.fraction[twin] * far.x[twin][i] - amount);
        result.x[k][i] = amount / result.fraction[k];
      }
      if (!(result.fraction[k] > 0)) {
        return false;
      }
      workspace.evaluateNear(
          result, k, near.packing[k] + share * (far.packing[twin] - near.packing[k]));
    }
    return result.fugacityResiduals(new double[result.count][workspace.size]) < 5e-11;
  }
}
