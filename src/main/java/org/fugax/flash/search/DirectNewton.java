package org.fugax.flash.search;

import org.fugax.eos.Root;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.MultiphaseRachfordRice;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.math.Vectors;

/**
 * The short way to H or S at a given P: Newton's method on the split and T together, with a
 * stability test only at the end (after Michelsen, Fluid Phase Equilib. 33 (1987) 13). It has few
 * safeguards. Where it gives up, or a TP flash fails, {@link StateSearch} takes over.
 */
public final class DirectNewton {
  private static final int MAX_STEPS = 14;
  private static final int MAX_TESTS = 3;

  /** After a Newton step this short, what is left is below the solvers' tolerance. */
  private static final double LAST_STEP = 2e-7;

  /** The same for ln T beside a split, whose amounts magnify its error. */
  private static final double LAST_SPLIT_STEP = 0.1 * LAST_STEP;

  /** A lone phase that needs more bisections than this probably has the target in a jump. */
  private static final int MAX_BISECTIONS = 2;

  /** The longest change of ln T while there are several phases. */
  private static final double LONGEST_STEP = 0.15;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final TargetEvaluator evaluator;
  private final BulkResponse response;
  private final SplitHessian hessian;
  private final MultiphaseRachfordRice rachfordRice;
  private final double[][] assumed;
  private final double[][] excess;
  private final double[][] change;
  private final double[] work;

  public DirectNewton(
      Workspace workspace,
      IsothermalFlash flash,
      TargetEvaluator evaluator,
      BulkResponse response,
      SplitHessian hessian) {
    this.workspace = workspace;
    components = workspace.components;
    this.flash = flash;
    this.evaluator = evaluator;
    this.response = response;
    this.hessian = hessian;
    rachfordRice = new MultiphaseRachfordRice(workspace.size);
    assumed = new double[PhaseSet.CAPACITY][workspace.size];
    excess = new double[PhaseSet.CAPACITY][workspace.size];
    change = new double[PhaseSet.CAPACITY][workspace.size];
    work = new double[workspace.size];
  }

  /** From the state's T and P alone. */
  public boolean solve(Target target, Iterate state) {
    if (!flash.restriction.allowsAnyLabel() || flash.restriction.maxPhases() < 2) {
      return false;
    }
    if (!workspace.asOnePhase(state.set, Root.STABLE)) {
      return false;
    }
    Outcome alone = convergeOnePhase(target, state);
    if (alone.isFailure()) {
      return false;
    }
    if (flash.splitOnce(state.set)) {
      return solveFromPhases(target, state);
    }
    return alone.isSolved() && isAnswer(target, state);
  }

  /** From the state's phases, which may be those of another state. */
  public boolean solveFromPhases(Target target, Iterate state) {
    PhaseSet set = state.set;
    for (int tests = 0; tests < MAX_TESTS && set.count <= workspace.size; tests++) {
      if (set.count > 1 && !convergeSplit(target, state)) {
        return false;
      }
      if (set.count == 1
          && (!workspace.asOnePhase(set, Root.GUESSED)
              || convergeOnePhase(target, state).isFailure())) {
        return false;
      }
      if (flash.solveFromGuess(set).isFailure() || set.restricted) {
        return false;
      }
      if (isAnswer(target, state)) {
        return true;
      }
    }
    return false;
  }

  /** A heat capacity extrapolated until it is negative gives a second, false answer. */
  private boolean isAnswer(Target target, Iterate state) {
    evaluator.evaluate(target, state);
    return target.isMetBy(state) && state.slope > 0;
  }

  /** Moves the feed as one phase. A miss if the target lies in a jump of it, or out of reach. */
  private Outcome convergeOnePhase(Target target, Iterate state) {
    PhaseSet set = state.set;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    int bisections = 0;
    for (int count = 0; count < MAX_STEPS; count++) {
      evaluator.evaluateInPlace(target, state);
      if (target.isMetBy(state)) {
        return Outcome.SOLVED;
      }
      double position = set.temperature;
      double step = Axis.TEMPERATURE.newtonStep(state.residual, state.slope);
      low = step > 0 ? position : low;
      high = step > 0 ? high : position;
      double next = components.clamp(Axis.TEMPERATURE, position * Math.exp(step));
      if (!(next > low && next < high)) {
        next = Math.sqrt(low * high);
        if (++bisections > MAX_BISECTIONS || !(next > low && next < high)) {
          return Outcome.NOT_FOUND;
        }
      }
      set.temperature = next;
      if (!workspace.asOnePhase(set, Root.STABLE)) {
        return workspace.whyNoState(set);
      }
      if (Math.abs(step) < LAST_STEP) {
        return Outcome.SOLVED;
      }
    }
    return Outcome.NOT_FOUND;
  }

  /** Leaves the set's ln phi predicted for the answer, or drops a phase that has vanished. */
  private boolean convergeSplit(Target target, Iterate state) {
    PhaseSet set = state.set;
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(set.lnPhi[k], assumed[k]);
    }
    for (int count = 0; count < MAX_STEPS; count++) {
      double error = evaluate(set);
      if (Double.isNaN(error)) {
        return false;
      }
      for (int k = 0; k < set.count; k++) {
        if (set.fraction[k] == 0) {
          set.remove(k);
          return true;
        }
      }
      evaluator.evaluateInPlace(target, state);
      if (!response.hasTransfer()) {
        return false;
      }
      hessian.solve(excess, change);
      double step =
          Axis.TEMPERATURE.newtonStep(
              state.residual + evaluator.effectOfTransfer(target, set, change), state.slope);
      if (!Double.isFinite(step + error) || !move(set, step)) {
        return false;
      }
      if (error < LAST_STEP && Math.abs(step) < LAST_SPLIT_STEP) {
        for (int k = 0; k < set.count; k++) {
          Vectors.copy(assumed[k], set.lnPhi[k]);
        }
        return true;
      }
    }
    return false;
  }

  /**
   * Splits the feed by the assumed ln phi, and returns the largest difference in a ln(fugacity);
   * NaN if the model has no such phases.
   */
  private double evaluate(PhaseSet set) {
    rachfordRice.solve(assumed, set);
    double largest = workspace.evaluateAll(set) ? 0 : Double.NaN;
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        excess[k][i] = set.lnPhi[k][i] - assumed[k][i];
        double difference = Math.abs(excess[k][i] - excess[0][i]);
        largest = difference > largest ? difference : largest;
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
      Vectors.addScaled(change[k], shift, response.transfer(Axis.TEMPERATURE, k));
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
