package org.fugax.flash.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Diagram.Line;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.saturation.SaturationPoint;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Describer;
import org.fugax.flash.state.Feed;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.phase.PhaseState;

/**
 * The stable bubble or dew lines of a feed's whole envelope. They are the last word on whether such
 * a point exists, since the tracer turns onto every liquid that undercuts a line.
 */
public final class Outline {
  private final int[] present;
  private final Axis axis;
  private final Diagram diagram;
  private final List<Line> lines;

  private Outline(int[] present, Axis axis, Kind kind, Diagram diagram) {
    this.present = present;
    this.axis = axis;
    this.diagram = diagram;
    lines = diagram.lines().stream().filter(line -> line.stable() && line.kind() == kind).toList();
  }

  /** Empty if the model cannot reach some part of the envelope. */
  public static Optional<Outline> trace(
      Feed feed, StabilityTest stability, Describer describer, Axis axis, Kind kind) {
    Window window = Window.between(feed, Window.LOWEST_PRESSURE, Window.HIGHEST_PRESSURE);
    Sketch sketch = new Sketch(feed, describer);
    try {
      new EnvelopeTracer(new EnvelopeRun(feed, new Intruder(feed, stability), window), sketch)
          .trace();
    } catch (NoSolutionException modelRunsAway) {
      return Optional.empty();
    }
    return Optional.of(new Outline(describer.present, axis, kind, sketch.finish()));
  }

  /** For each line that passes a value, the variables of a point near there. */
  public List<double[]> startsTowards(double position, SaturationPoint layout) {
    return lines.stream()
        .map(Line::points)
        .filter(points -> points.stream().anyMatch(point -> valueOf(point) >= position))
        .filter(points -> points.stream().anyMatch(point -> valueOf(point) <= position))
        .map(points -> points.get(points.size() / 2))
        .filter(point -> point.parts().size() == 2)
        .map(point -> variablesOf(point, layout))
        .toList();
  }

  /** How high the lines go; 0 if there are none. */
  public double reach() {
    return top().map(this::valueOf).orElse(0.0);
  }

  /** The top of the dew lines, unless they merely turn into a split of two liquids there. */
  public Optional<Limit> dewLimit() {
    return top().filter(top -> diagram.complete()).flatMap(this::limitAt);
  }

  private Optional<Limit> limitAt(Equilibrium top) {
    boolean byT = axis == Axis.TEMPERATURE;
    double position = valueOf(top);
    if ((byT ? diagram.cricondentherm() : diagram.cricondenbar()).equals(Optional.of(top))) {
      return Optional.of(Limit.peak(axis, position));
    }
    if (diagram.criticalPoints().contains(top)) {
      return Optional.of(Limit.criticalPoint(axis, position));
    }
    return byT && Sketch.valueOf(Axis.PRESSURE, top) == Window.HIGHEST_PRESSURE
        ? Optional.of(Limit.ofOpenDewLine(position, Window.HIGHEST_PRESSURE))
        : Optional.empty();
  }

  private Optional<Equilibrium> top() {
    return lines.stream()
        .flatMap(line -> line.points().stream())
        .max(Comparator.comparingDouble(this::valueOf));
  }

  private double valueOf(Equilibrium state) {
    return Sketch.valueOf(axis, state);
  }

  private double[] variablesOf(Equilibrium state, SaturationPoint layout) {
    PhaseState vapor = state.parts().get(0).state();
    PhaseState liquid = state.parts().get(1).state();
    double[] variables = new double[layout.variables.length];
    for (int i = 0; i < present.length; i++) {
      variables[i] = liquid.lnPhi(present[i]) - vapor.lnPhi(present[i]);
    }
    variables[layout.lnVolumeRatio] = Math.log(vapor.volume() / liquid.volume());
    variables[layout.lnVolume] = Math.log(liquid.volume());
    variables[layout.lnT] = Math.log(vapor.temperature());
    variables[layout.lnP] = Math.log(vapor.pressure());
    variables[layout.fraction] = state.parts().get(0).fraction();
    return variables;
  }
}
