package org.fugax.flash.diagram;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Diagram.Line;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.StabilityTest;
import org.fugax.phase.PhaseState;

/**
 * The stable bubble or dew lines of a feed's whole envelope. They decide whether such a point
 * exists, since the {@link EnvelopeTracer} branches onto every liquid that forms first.
 */
public final class EnvelopeBounds {
  private final int[] present;
  private final Axis axis;
  private final Diagram diagram;
  private final List<Line> lines;

  private EnvelopeBounds(int[] present, Axis axis, Kind kind, Diagram diagram) {
    this.present = present;
    this.axis = axis;
    this.diagram = diagram;
    lines = diagram.lines().stream().filter(line -> line.stable() && line.kind() == kind).toList();
  }

  public static EnvelopeBounds trace(
      Workspace workspace,
      Feed feed,
      StabilityTest stability,
      EquilibriumBuilder describer,
      Axis axis,
      Kind kind) {
    DiagramRange range =
        DiagramRange.between(feed, DiagramRange.LOWEST_PRESSURE, DiagramRange.HIGHEST_PRESSURE);
    DiagramBuilder builder = new DiagramBuilder(feed, describer);
    new EnvelopeTracer(workspace, feed, new IncipientPhase(workspace, stability), range, builder)
        .trace();
    return new EnvelopeBounds(describer.present, axis, kind, builder.finish());
  }

  /** For each line that passes a value, the variables of a point near there. */
  public List<double[]> startsTowards(double position, Layout layout) {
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
  public double topPosition() {
    return top().map(this::valueOf).orElse(0.0);
  }

  /** The top of the dew lines, unless they merely turn into a split of two liquids there. */
  public Optional<SaturationLimit> dewLimit() {
    return top().filter(top -> diagram.complete()).flatMap(this::limitAt);
  }

  private Optional<SaturationLimit> limitAt(Equilibrium top) {
    boolean byT = axis == Axis.TEMPERATURE;
    double position = valueOf(top);
    if ((byT ? diagram.cricondentherm() : diagram.cricondenbar()).equals(Optional.of(top))) {
      return Optional.of(SaturationLimit.peak(axis, position));
    }
    if (diagram.criticalPoints().contains(top)) {
      return Optional.of(SaturationLimit.criticalPoint(axis, position));
    }
    return byT && DiagramBuilder.valueOf(Axis.PRESSURE, top) == DiagramRange.HIGHEST_PRESSURE
        ? Optional.of(SaturationLimit.ofOpenDewLine(position, DiagramRange.HIGHEST_PRESSURE))
        : Optional.empty();
  }

  private Optional<Equilibrium> top() {
    return lines.stream()
        .flatMap(line -> line.points().stream())
        .max(Comparator.comparingDouble(this::valueOf));
  }

  private double valueOf(Equilibrium state) {
    return DiagramBuilder.valueOf(axis, state);
  }

  private double[] variablesOf(Equilibrium state, Layout layout) {
    PhaseState vapor = state.parts().get(0).state();
    PhaseState liquid = state.parts().get(1).state();
    double[] variables = new double[layout.size];
    for (int i = 0; i < present.length; i++) {
      variables[i] = liquid.lnPhi(present[i]) - vapor.lnPhi(present[i]);
    }
    variables[layout.lnVolumeRatio] =
        Math.log(vapor.untranslatedVolume() / liquid.untranslatedVolume());
    variables[layout.lnVolume] = Math.log(liquid.untranslatedVolume());
    variables[layout.lnT] = Math.log(vapor.temperature());
    variables[layout.lnP] = Math.log(vapor.pressure());
    variables[layout.fraction] = state.parts().get(0).fraction();
    return variables;
  }
}
