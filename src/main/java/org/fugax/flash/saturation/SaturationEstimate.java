package org.fugax.flash.saturation;

import org.fugax.eos.Root;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Workspace;
import org.fugax.phase.PhaseEvaluator;

/**
 * Solves a {@link SaturationPoint} with no guess: by Wilson's K, then successive substitution, then
 * Newton's method (Michelsen and Mollerup, Thermodynamic Models, 2007, chapter 12). The first two
 * alternate new K with a step of the free variable, T or P, on the summation equation.
 */
public final class SaturationEstimate {
  /** The free variable starts at 300 K or 1 bar; Wilson's K converge from anywhere. */
  private static final double FIRST_LN_T = Math.log(300);

  private static final double FIRST_LN_P = Math.log(1e5);

  /** Wilson's K are rough, so a weighted step this short ends their stage. */
  private static final double WILSON_TOLERANCE = 1e-3;

  private static final int MAX_WILSON_ITERATIONS = 60;
  private static final int MAX_SUBSTITUTIONS = 12;

  /** In substitution a step is at most this share of the axis's longest, lest a root vanish. */
  private static final double SUBSTITUTION_STEP_SHARE = 0.15;

  /** Newton's method takes over below this change in ln K and this weighted step. */
  private static final double HANDOVER_LN_K_CHANGE = 0.3;

  private static final double HANDOVER_STEP = 0.1;

  /** Below this error, in tolerances, Newton's method keeps its Jacobian. */
  private static final double REUSE_ERROR = 3e9;

  /** Anything closer may be the trivial solution, which satisfies the equations as well. */
  private static final double LEAST_SEPARATION = 0.02;

  /** Substitution that comes this close is converging on the trivial solution. */
  private static final double TRIVIAL_SEPARATION = 0.1 * LEAST_SEPARATION;

  private final Workspace workspace;
  private final Components components;
  private final SaturationPoint point;
  private final MaterialBalance balance;
  private final Layout layout;
  private final double[] variables;

  /** The derivatives of ln K by the logarithm of the free variable. */
  private final double[] slopes;

  private final double[] work;

  public SaturationEstimate(Workspace workspace, SaturationPoint point) {
    this.workspace = workspace;
    components = workspace.components;
    this.point = point;
    balance = point.balance;
    layout = point.layout;
    variables = point.variables;
    slopes = new double[components.size];
    work = new double[components.size];
  }

  /**
   * The point's fraction must be set. Fails near a critical point, and where there is no answer.
   */
  public boolean solve(Axis fixed, double position) {
    Axis free = fixed.other();
    variables[layout.lnT] = FIRST_LN_T;
    variables[layout.lnP] = FIRST_LN_P;
    variables[layout.indexOf(fixed)] = Math.log(position);
    for (int count = 0; count < MAX_WILSON_ITERATIONS; count++) {
      // An activity coefficient needs the liquid, which is known from the first split on.
      useWilson(free, count == 0 ? point.feed().z : balance.x[MaterialBalance.LIQUID]);
      if (!(stepFreeVariable(free, free.longestStep) > WILSON_TOLERANCE)) {
        break;
      }
    }
    for (int count = 0; count < MAX_SUBSTITUTIONS; count++) {
      balance.split(point.feed().z);
      balance.matchMassFraction();
      double change = substitute(free);
      if (!Double.isFinite(change) || point.separation() < TRIVIAL_SEPARATION) {
        return false;
      }
      double step = stepFreeVariable(free, SUBSTITUTION_STEP_SHARE * free.longestStep);
      if (change < HANDOVER_LN_K_CHANGE && step < HANDOVER_STEP) {
        break;
      }
    }
    return point.solve(layout.indexOf(fixed), REUSE_ERROR)
        && point.separation() > LEAST_SEPARATION
        && point.isVaporLessPacked();
  }

  private void useWilson(Axis free, double[] liquid) {
    double temperature = Math.exp(variables[layout.lnT]);
    components.model.estimateLnK(temperature, variables[layout.lnP], liquid, work);
    for (int i = 0; i < components.size; i++) {
      variables[i] = work[i];
      slopes[i] = free == Axis.PRESSURE ? -1 : components.wilson.slope(i, temperature);
    }
  }

  /**
   * Sets ln K = ln phi(liquid) - ln phi(vapor), and its slopes. Returns the largest change in ln K,
   * or NaN if the model has no such state.
   */
  private double substitute(Axis free) {
    double temperature = Math.exp(variables[layout.lnT]);
    double pressure = Math.exp(variables[layout.lnP]);
    PhaseEvaluator vapor = workspace.evaluators[0];
    PhaseEvaluator liquid = workspace.evaluators[1];
    if (!SaturationPoint.isInRange(temperature, pressure)
        || !workspace.isotherm.trySet(temperature)
        || !vapor.set(pressure, balance.x[MaterialBalance.VAPOR], Root.VAPOR, Root.NO_GUESS)
        || !liquid.set(pressure, balance.x[MaterialBalance.LIQUID], Root.LIQUID, Root.NO_GUESS)) {
      return Double.NaN;
    }
    variables[layout.lnVolume] = Math.log(liquid.volume());
    variables[layout.lnVolumeRatio] = Math.log(vapor.volume() / liquid.volume());
    liquid.lnPhi(slopes);
    vapor.lnPhi(work);
    double change = 0;
    for (int i = 0; i < components.size; i++) {
      change = Math.max(change, Math.abs(slopes[i] - work[i] - variables[i]));
      variables[i] = slopes[i] - work[i];
    }
    if (free == Axis.PRESSURE) {
      liquid.lnPhiByPressure(slopes);
      vapor.lnPhiByPressure(work);
    } else {
      liquid.lnPhiByTemperature(slopes);
      vapor.lnPhiByTemperature(work);
    }
    for (int i = 0; i < components.size; i++) {
      slopes[i] = (slopes[i] - work[i]) * (free == Axis.PRESSURE ? pressure : temperature);
    }
    return change;
  }

  /** One Newton step on the summation equation, with K following. Returns its weighted length. */
  private double stepFreeVariable(Axis free, double longest) {
    double residual = balance.split(point.feed().z);
    double slope = 0;
    for (int i = 0; i < components.size; i++) {
      slope += balance.splitByLnK(i) * slopes[i];
    }
    double step = Math.min(Math.max(-residual / slope, -longest), longest);
    variables[layout.indexOf(free)] += step;
    for (int i = 0; i < components.size; i++) {
      variables[i] += step * slopes[i];
    }
    // The vapor's volume follows as an ideal gas's would.
    variables[layout.lnVolumeRatio] += free == Axis.PRESSURE ? -step : step;
    return Math.abs(step) * (free == Axis.PRESSURE ? 1 : Layout.LN_T_WEIGHT);
  }
}
