package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.diagram.CurveTracer.Stop;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;

/**
 * The lines on which a vapor and one liquid share the feed in a given proportion. They are followed
 * up from the lowest pressure, and down from each critical point that was not reached that way.
 */
final class QualityTracer {
  /** A critical point, and the variables of a point on the boundary just beside it. */
  @SuppressWarnings("ArrayRecordComponent")
  record CriticalEnd(Equilibrium state, double[] beside) {}

  /** How often a line may change between stable and metastable. */
  private static final int MAX_STABILITY_CHANGES = 12;

  private final IsoplethTracer tracer;
  private final Layout layout;
  private final DiagramRange range;
  private final DiagramBuilder diagram;
  private final double fraction;
  private final List<CriticalEnd> unreached;
  private final List<Equilibrium> points = new ArrayList<>();
  private boolean anyStable;

  QualityTracer(
      IsoplethTracer tracer,
      DiagramRange range,
      DiagramBuilder diagram,
      List<CriticalEnd> criticalEnds,
      double fraction) {
    this.tracer = tracer;
    this.range = range;
    this.diagram = diagram;
    this.fraction = fraction;
    layout = tracer.layout;
    unreached = new ArrayList<>(criticalEnds);
  }

  void trace() {
    double lowest = range.lowestPressure();
    tracer.estimate(lowest, fraction).ifPresent(this::follow);
    while (!unreached.isEmpty()) {
      followFrom(unreached.remove(0));
    }
    for (double p = 2 * lowest; !anyStable && p < range.highestPressure(); p *= 2) {
      Optional<Start> start = tracer.estimate(p, fraction).filter(Start::stable);
      start.ifPresent(this::follow);
      start.ifPresent(upwards -> follow(upwards.reversed(true)));
    }
    if (!anyStable) {
      diagram.warn(
          "no stable line was found on which a vapor and one liquid have "
              + Quantity.VAPOR_FRACTION.describe(fraction));
    }
  }

  /** Near a critical point every line has the same ln K, with one sign or the other. */
  private void followFrom(CriticalEnd critical) {
    int specified = layout.largestDifference(critical.beside());
    for (double sign : new double[] {1, -1}) {
      double[] guess = critical.beside().clone();
      layout.scaleDifferences(guess, sign);
      guess[layout.fraction] = fraction;
      Start start = new Start(guess, specified, guess[specified], true);
      if (tracer.begin(start) && hasWantedVapor(diagram.describe(tracer.state(), true))) {
        if (tracer.isStable()) {
          points.add(critical.state());
          follow(start);
        }
        return;
      }
    }
  }

  private void follow(Start first) {
    Start start = first;
    for (int count = 0; count < MAX_STABILITY_CHANGES && tracer.begin(start); count++) {
      boolean goesOn = followToThirdPhase(start.stable());
      endLine(start.stable());
      if (!goesOn) {
        return;
      }
      start = tracer.onwards();
    }
    points.clear();
    if (start.stable()) {
      diagram.giveUp("a quality line could not be started", tracer.state());
    }
  }

  /** False if the line ends before any three-phase point. */
  private boolean followToThirdPhase(boolean stable) {
    addPoint(stable);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = tracer.step();
      if (stop == Stop.FAILED) {
        if (stable) {
          diagram.giveUp("a quality line stops", tracer.state());
        }
      } else if (tracer.hasPassedCriticalPoint()) {
        tracer.solveCriticalPoint().ifPresent(critical -> endAt(critical, stable));
        return false;
      } else {
        addPoint(stable);
      }
    }
    return stop == Stop.THIRD_PHASE;
  }

  private void endAt(PhaseSet critical, boolean stable) {
    points.add(diagram.describe(critical, stable));
    unreached.removeIf(
        end -> DiagramBuilder.isSameCriticalPoint(Axis.TEMPERATURE, end.state(), critical));
  }

  /** The continuation runs on through states that are two liquids, or not even metastable. */
  private void addPoint(boolean stable) {
    Equilibrium state = diagram.describe(tracer.state(), stable);
    if (hasWantedVapor(state) && (stable || tracer.isOutsideSpinodal())) {
      points.add(state);
    } else {
      endLine(stable);
    }
  }

  private boolean hasWantedVapor(Equilibrium state) {
    return state.parts().get(0).label() == Label.VAPOR && tracer.state().leastPacked() == 0;
  }

  private void endLine(boolean stable) {
    anyStable |= stable && points.size() > 1;
    diagram.add(Kind.QUALITY, stable, points);
    points.clear();
  }
}
