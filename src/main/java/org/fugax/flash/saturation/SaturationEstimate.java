package org.fugax.flash.saturation;

import org.fugax.eos.Root;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Workspace;
import org.fugax.phase.PhaseEvaluator;

/** Solves a {@link SaturationPoint} from nothing: Wilson's K, then substitution, then Newton. */
public final class SaturationEstimate {
  /** Anything closer may be the trivial solution, which satisfies the equations as well. */
  private static final double LEAST_SEPARATION = 0.02;

  private final Workspace workspace;
  private final Components components;
  private final SaturationPoint point;
  private final double[] variables;
  private final double[] slopes;
  private final double[] work;

  public SaturationEstimate(Workspace workspace, SaturationPoint point) {
    this.workspace = workspace;
    components = workspace.components;
    this.point = point;
    variables = point.variables;
    slopes = new double[workspace.size];
    work = new double[workspace.size];
  }

  /**
   * The point's fraction must be set. Fails near a critical point, and where there is no answer.
   */
  public boolean solve(Axis fixed, double position) {
    Axis free = fixed.other();
    variables[point.lnT] = Math.log(300);
    variables[point.lnP] = Math.log(1e5);
    variables[point.indexOf(fixed)] = Math.log(position);
    for (int count = 0; count < 60; count++) {
      useWilson(free);
      if (!(move(free, free.longestStep) > 1e-3)) {
        break;
      }
    }
    for (int count = 0; count < 12; count++) {
      point.split();
      point.matchMassFraction();
      double change = substitute(free);
      if (!Double.isFinite(change) || point.separation() < 0.1 * LEAST_SEPARATION) {
        return false;
      }
      double moved = move(free, 0.15 * free.longestStep);
      if (change < 0.3 && moved < 0.1) {
        break;
      }
    }
    return point.solve(point.indexOf(fixed), 3e9)
        && point.separation() > LEAST_SEPARATION
        && point.isVaporLessPacked();
  }

  private void useWilson(Axis free) {
    double temperature = Math.exp(variables[point.lnT]);
    components.model.estimateLnK(temperature, variables[point.lnP], point.feed().z, work);
    for (int i = 0; i < workspace.size; i++) {
      variables[i] = work[i];
      slopes[i] = free == Axis.PRESSURE ? -1 : components.wilson.slope(i, temperature);
    }
  }

  /** Takes K and its slopes from the equation of state, and returns the largest change in ln K. */
  private double substitute(Axis free) {
    double temperature = Math.exp(variables[point.lnT]);
    double pressure = Math.exp(variables[point.lnP]);
    if (!Axis.TEMPERATURE.contains(temperature)
        || !(pressure > 1e-60 && pressure < 1e11)
        || !workspace.isotherm.trySet(temperature)) {
      return Double.NaN;
    }
    PhaseEvaluator vapor = workspace.evaluators[0];
    PhaseEvaluator liquid = workspace.evaluators[1];
    if (!vapor.set(pressure, point.composition(true), Root.VAPOR, Root.NO_GUESS)
        || !liquid.set(pressure, point.composition(false), Root.LIQUID, Root.NO_GUESS)) {
      return Double.NaN;
    }
    variables[point.lnVolume] = Math.log(liquid.volume());
    variables[point.lnVolumeRatio] = Math.log(vapor.volume() / liquid.volume());
    liquid.lnPhi(slopes);
    vapor.lnPhi(work);
    double change = 0;
    for (int i = 0; i < workspace.size; i++) {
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
    for (int i = 0; i < workspace.size; i++) {
      slopes[i] = (slopes[i] - work[i]) * (free == Axis.PRESSURE ? pressure : temperature);
    }
    return change;
  }

  /** One Newton step of the free variable on the sums, with K following. Returns its length. */
  private double move(Axis free, double longest) {
    double excess = point.split();
    double slope = 0;
    for (int i = 0; i < workspace.size; i++) {
      slope += point.splitSlope(i) * slopes[i];
    }
    double step = Math.min(Math.max(-excess / slope, -longest), longest);
    variables[point.indexOf(free)] += step;
    for (int i = 0; i < workspace.size; i++) {
      variables[i] += step * slopes[i];
    }
    // The vapor's volume follows as an ideal gas's would.
    variables[point.lnVolumeRatio] += free == Axis.PRESSURE ? -step : step;
    return Math.abs(step) * (free == Axis.PRESSURE ? 1 : 10);
  }
}
