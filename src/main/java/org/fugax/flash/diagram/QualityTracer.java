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
import org.fugax.flash.diagram.EnvelopeTracer.Apex;
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;

/**
 * The lines on which a vapor and one liquid share the feed in a given proportion. They are followed
 * up from the lowest pressure, and down from each critical point that was not reached that way.
 */
public final class QualityTracer {
  private static final int MAX_CHANGES = 12;

  private final EnvelopeRun run;
  private final EnvelopeLine line;
  private final CurveTracer walk;
  private final DiagramBuilder sketch;
  private final double fraction;
  private final List<Apex> unreached;
  private final List<Equilibrium> points = new ArrayList<>();
  private boolean anyStable;

  public QualityTracer(EnvelopeRun run, DiagramBuilder sketch, List<Apex> apexes, double fraction) {
    this.run = run;
    this.sketch = sketch;
    this.fraction = fraction;
    line = run.line;
    walk = run.walk;
    unreached = new ArrayList<>(apexes);
  }

  public void trace() {
    double lowest = run.window.lowestPressure();
    run.estimate(lowest, fraction).ifPresent(this::follow);
    while (!unreached.isEmpty()) {
      leave(unreached.remove(0));
    }
    for (double p = 2 * lowest; !anyStable && p < run.window.highestPressure(); p *= 2) {
      Optional<Start> start = run.estimate(p, fraction).filter(Start::stable);
      start.ifPresent(this::follow);
      start.ifPresent(upwards -> follow(upwards.reversed(true)));
    }
    if (!anyStable) {
      sketch.warn(
          "no stable line was found on which a vapor and one liquid have "
              + Quantity.VAPOR_FRACTION.describe(fraction));
    }
  }

  /** Near a critical point every line has the same ln K, with one sign or the other. */
  private void leave(Apex apex) {
    int held = line.widest(apex.beside());
    for (double sign : new double[] {1, -1}) {
      double[] variables = apex.beside().clone();
      for (int i = 0; i <= line.lnVolumeRatio; i++) {
        variables[i] *= sign;
      }
      variables[line.own] = fraction;
      Start start = new Start(variables, held, variables[held], true);
      if (run.begin(start) && hasWantedVapor(sketch.state(walk.set, true))) {
        if (walk.isStable(walk.set)) {
          points.add(apex.state());
          follow(start);
        }
        return;
      }
    }
  }

  private void follow(Start first) {
    Start start = first;
    for (int count = 0; count < MAX_CHANGES && run.begin(start); count++) {
      Stop stop = followRun(start.stable());
      endLine(start.stable());
      if (stop != Stop.THIRD_PHASE) {
        return;
      }
      start = walk.onwards();
    }
    points.clear();
    if (start.stable()) {
      sketch.giveUp("a quality line could not be started", walk.set);
    }
  }

  private Stop followRun(boolean stable) {
    add(stable);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = run.step();
      if (stop == Stop.STUCK) {
        if (stable) {
          sketch.giveUp("a quality line stops", walk.set);
        }
      } else if (run.hasPassedCriticalPoint()) {
        endAtCriticalPoint(stable);
        return Stop.EDGE;
      } else {
        add(stable);
      }
    }
    return stop;
  }

  private void endAtCriticalPoint(boolean stable) {
    if (run.solveCriticalPoint()) {
      PhaseSet set = run.critical.set;
      points.add(sketch.state(set, stable));
      unreached.removeIf(
          apex ->
              Math.abs(DiagramBuilder.valueOf(Axis.TEMPERATURE, apex.state()) / set.temperature - 1)
                  < 1e-6);
    }
  }

  /** The curve runs on through states that are two liquids, or not even metastable. */
  private void add(boolean stable) {
    Equilibrium state = sketch.state(walk.set, stable);
    if (hasWantedVapor(state) && (stable || run.isOutsideSpinodal())) {
      points.add(state);
    } else {
      endLine(stable);
    }
  }

  private boolean hasWantedVapor(Equilibrium state) {
    Equilibrium.Part first = state.parts().get(0);
    return first.label() == Label.VAPOR && walk.set.leastPacked() == 0;
  }

  private void endLine(boolean stable) {
    anyStable |= stable && points.size() > 1;
    sketch.add(Kind.QUALITY, stable, points);
    points.clear();
  }
}
