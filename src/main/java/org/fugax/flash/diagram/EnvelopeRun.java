package org.fugax.flash.diagram;

import java.util.Optional;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.diagram.CurveTracer.Stop;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/** What the boundary and the quality lines of one envelope share: a walk at constant fraction. */
public final class EnvelopeRun {
  /** Below this pressure the lines hug the axis of a plot, and longer steps will do. */
  private static final double LN_LOW_PRESSURE = Math.log(5e5);

  final Workspace workspace;
  final Feed feed;
  final EnvelopeLine line;
  final CurveTracer walk;
  final CriticalPoint critical;
  final DiagramRange window;
  private final LocalStability local;

  public EnvelopeRun(Workspace workspace, Feed feed, IncipientPhase intruder, DiagramRange window) {
    this.workspace = workspace;
    this.feed = feed;
    this.window = window;
    line = new EnvelopeLine(workspace, feed);
    walk = new CurveTracer(workspace, feed, intruder, line, window);
    critical = new CriticalPoint(workspace, feed);
    local = new LocalStability(workspace.isotherm, workspace.components);
  }

  boolean begin(Start start) {
    line.longestStep = longestStep(start.variables()[line.lnP]);
    return walk.begin(start);
  }

  Stop step() {
    line.longestStep = longestStep(line.atEnd(line.lnP));
    return walk.step();
  }

  private static double longestStep(double lnPressure) {
    return lnPressure < LN_LOW_PRESSURE ? 0.2 : 0.08;
  }

  /** The point with a vapor fraction at a pressure, by Wilson's estimate, heading upwards. */
  Optional<Start> estimate(double pressure, double fraction) {
    return line.beginAt(pressure, fraction) ? judged() : Optional.empty();
  }

  /** The line's present solution, heading to higher pressure, if it is inside the window. */
  Optional<Start> judged() {
    walk.intruder.forget();
    boolean stable = walk.isStable(walk.set);
    return window.contains(Axis.TEMPERATURE, walk.set.temperature)
        ? Optional.of(new Start(line.variables.clone(), line.lnP, 1, stable))
        : Optional.empty();
  }

  /** Whether both phases would outlast a small disturbance. */
  boolean isOutsideSpinodal() {
    PhaseSet set = walk.set;
    workspace.isotherm.set(set.temperature);
    for (int k = 0; k < 2; k++) {
      local.mix(set.x[k]);
      if (local.quadraticForm(set.packing[k]) < 0) {
        return false;
      }
    }
    return true;
  }

  boolean hasPassedCriticalPoint() {
    return line.crossesCriticalPoint() && line.criticalPlace() < walk.reach;
  }

  /** Solves for the critical point that the latest segment has passed. */
  boolean solveCriticalPoint() {
    double place = line.criticalPlace();
    for (int i = 0; i < feed.size; i++) {
      critical.fluctuation[i] = line.atStart(i) - line.atStart(line.lnVolumeRatio);
    }
    double temperature = Math.exp(line.interpolate(line.lnT, place));
    return critical.solve(feed.z, temperature, Math.exp(line.interpolate(line.lnVolume, place)))
        && critical.set.pressure > 0
        && Math.abs(critical.set.temperature / temperature - 1) < 1e-3;
  }
}
