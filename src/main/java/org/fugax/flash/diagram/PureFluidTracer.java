package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/** A pure compound's envelope, in which every line is the vapor pressure curve. */
public final class PureFluidTracer {
  private static final int SEGMENTS = 60;

  /** A point's distance from the hot end is this power of its number: closer where P is steep. */
  private static final double SPACING_POWER = 1.5;

  private final DiagramRange range;
  private final DiagramBuilder diagram;
  private final PureFluidFlash flash;
  private final PhaseSet critical;
  private final PhaseSet set = new PhaseSet(1);
  private final boolean closed;

  public PureFluidTracer(
      Workspace workspace, Feed feed, DiagramRange range, DiagramBuilder diagram) {
    this.range = range;
    this.diagram = diagram;
    flash = new PureFluidFlash(workspace, feed);
    critical = new CriticalPoint(workspace, feed).solvePure();
    closed = range.highestPressure() >= critical.pressure;
  }

  /** Takes the vapor fractions of the quality lines. A point that does not exist is an error. */
  public void trace(double... fractions) {
    Equilibrium criticalPoint = diagram.describe(critical, true);
    flash.solve(Axis.PRESSURE, Math.min(range.highestPressure(), critical.pressure), 0, set);
    double hot = set.temperature;
    if (closed) {
      diagram.addCriticalPoint(criticalPoint);
      diagram.addMaximum(Axis.PRESSURE, criticalPoint);
      diagram.addMaximum(Axis.TEMPERATURE, criticalPoint);
    } else {
      diagram.warnOfOpenEnvelope(set);
    }
    addLine(Kind.DEW, 1, hot, criticalPoint);
    addLine(Kind.BUBBLE, 0, hot, criticalPoint);
    for (double fraction : fractions) {
      addLine(Kind.QUALITY, fraction, hot, criticalPoint);
    }
  }

  private void addLine(Kind kind, double fraction, double hot, Equilibrium criticalPoint) {
    List<Equilibrium> points = new ArrayList<>();
    points.add(solve(Axis.PRESSURE, range.lowestPressure(), fraction));
    double cold = set.temperature;
    for (int k = SEGMENTS - 1; k > 0; k--) {
      double below = (hot - cold) * Math.pow((double) k / SEGMENTS, SPACING_POWER);
      points.add(solve(Axis.TEMPERATURE, hot - below, fraction));
    }
    points.add(closed ? criticalPoint : solve(Axis.PRESSURE, range.highestPressure(), fraction));
    diagram.add(kind, true, points);
  }

  private Equilibrium solve(Axis fixed, double position, double fraction) {
    flash.solve(fixed, position, fraction, set);
    return diagram.describe(set, true);
  }
}
