package org.fugax.flash.search;

import org.fugax.eos.Root;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.MultiphaseRachfordRice;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.math.Vectors;

/**
 * The short way to H or S at a given P: Newton's method on the split and T together, with a
 * stability test only at the end. It has few safeguards. Where it gives up, {@link StateSearch}
 * takes over.
 */
public final class DirectSearch {
  private static final int MAX_STEPS = 14;
  private static final int MAX_TESTS = 3;

  /** After a Newton step this short, what is left is below the solvers' tolerance. */
  private static final double LAST_STEP = 2e-7;

  /** The longest change of ln T while there are several phases. */
  private static final double LONGEST_STEP = 0.15;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final Target goal;
  private final BulkResponse response;
  private final SplitHessian hessian;
  private final MultiphaseRachfordRice idealSplit;
  private final double[][] assumed;
  private final double[][] excess;
  private final double[][] change;
  private final double[] work;

  public DirectSearch(
      Workspace workspace,
      IsothermalFlash flash,
      Target goal,
      BulkResponse response,
      SplitHessian hessian) {
    this.workspace = workspace;
    components = workspace.components;
    this.flash = flash;
    this.goal = goal;
    this.response = response;
    this.hessian = hessian;
    idealSplit = new MultiphaseRachfordRice(workspace.size);
    assumed = new double[PhaseSet.CAPACITY][workspace.size];
    excess = new double[PhaseSet.CAPACITY][workspace.size];
    change = new double[PhaseSet.CAPACITY][workspace.size];
    work = new double[workspace.size];
  }

  /** From the probe's T and P alone. */
  public boolean solve(Iterate probe) {
    if (!flash.restriction.allowsAnyLabel() || flash.restriction.maxPhases() < 2) {
      return false;
    }
    if (!workspace.asOnePhase(probe.set, Root.STABLE)) {
      return false;
    }
    boolean met = approachAlone(probe);
    if (flash.splitOnce(probe.set)) {
      return solveFromPhases(probe);
    }
    return met && isAnswer(probe);
  }

  /** From the probe's phases, which may be those of another state. */
  public boolean solveFromPhases(Iterate probe) {
    PhaseSet set = probe.set;
    for (int tests = 0; tests < MAX_TESTS && set.count <= workspace.size; tests++) {
      if (set.count > 1 && !approachSplit(probe)) {
        return false;
      }
      if (set.count == 1) {
        if (!workspace.asOnePhase(set, Root.GUESSED)) {
          return false;
        }
        approachAlone(probe);
      }
      flash.solveFromGuess(set).throwIfFailure();
      if (set.restricted) {
        return false;
      }
      if (isAnswer(probe)) {
        return true;
      }
    }
    return false;
  }

  /** A heat capacity extrapolated until it is negative gives a second, false answer. */
  private boolean isAnswer(Iterate probe) {
    goal.measure(probe);
    return goal.isMet(probe) && probe.slope > 0;
  }

  /** Moves the feed as one phase. False if the goal lies in a jump of it, or out of reach. */
  private boolean approachAlone(Iterate probe) {
    PhaseSet set = probe.set;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    int halvings = 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      goal.measureInPlace(probe);
      if (goal.isMet(probe)) {
        return true;
      }
      double position = set.temperature;
      double step = Axis.TEMPERATURE.newtonStep(probe.residual, probe.slope);
      low = step > 0 ? position : low;
      high = step > 0 ? high : position;
      double next = components.clamp(Axis.TEMPERATURE, position * Math.exp(step));
      if (!(next > low && next < high)) {
        next = Math.sqrt(low * high);
        if (++halvings > 2 || !(next > low && next < high)) {
          return false;
        }
      }
      set.temperature = next;
      if (!workspace.asOnePhase(set, Root.STABLE)) {
        return false;
      }
      if (Math.abs(step) < LAST_STEP) {
        return true;
      }
    }
    return false;
  }

  /** Leaves the set's ln phi predicted for the answer, or drops a phase that has vanished. */
  private boolean approachSplit(Iterate probe) {
    PhaseSet set = probe.set;
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(set.lnPhi[k], assumed[k]);
    }
    for (int count = 0; count < MAX_STEPS; count++) {
      double error = evaluate(set);
      for (int k = 0; k < set.count; k++) {
        if (set.fraction[k] == 0) {
          set.remove(k);
          return true;
        }
      }
      goal.measureInPlace(probe);
      if (!response.moves()) {
        return false;
      }
      hessian.solve(excess, change);
      double step =
          Axis.TEMPERATURE.newtonStep(probe.residual + goal.effectOf(set, change), probe.slope);
      if (!Double.isFinite(step + error) || !move(set, step)) {
        return false;
      }
      if (error < LAST_STEP && Math.abs(step) < 0.1 * LAST_STEP) {
        for (int k = 0; k < set.count; k++) {
          Vectors.copy(assumed[k], set.lnPhi[k]);
        }
        return true;
      }
    }
    return false;
  }

  /** Splits the feed by the assumed ln phi, and returns the largest gap in a ln(fugacity). */
  private double evaluate(PhaseSet set) {
    idealSplit.solve(assumed, set);
    double largest = workspace.evaluateAll(set) ? 0 : Double.NaN;
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        excess[k][i] = set.lnPhi[k][i] - assumed[k][i];
        double gap = Math.abs(excess[k][i] - excess[0][i]);
        largest = gap > largest ? gap : largest;
      }
    }
    return largest;
  }

  /** Takes a step in ln T, and assumes the ln phi predicted for its end. */
  private boolean move(PhaseSet set, double wanted) {
    double position = set.temperature;
    double step = Math.min(Math.max(wanted, -LONGEST_STEP), LONGEST_STEP);
    double shift = position * step;
    for (int k = 0; k < set.count; k++) {
      Vectors.addScaled(change[k], shift, response.moved(Axis.TEMPERATURE, k));
      hessian.changeOfLnPhi(k, change[k], work);
      for (int i = 0; i < workspace.size; i++) {
        assumed[k][i] = set.lnPhi[k][i] + work[i];
      }
      Vectors.addScaled(assumed[k], shift, response.lnPhiByTemperature(k));
    }
    double next = position * Math.exp(step);
    set.temperature = next;
    return components.clamp(Axis.TEMPERATURE, next) == next;
  }
}
