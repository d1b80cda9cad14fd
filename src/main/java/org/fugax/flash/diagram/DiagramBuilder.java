package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Diagram.Line;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.phase.PhaseState;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Gathers a diagram's lines, landmarks and warnings, and sorts saturated states into lines. */
public final class DiagramBuilder {
  private static final List<String> METASTABLE =
      List.of("this state is metastable: a further phase would form");

  private static final double PASCALS_PER_BAR = 1e5;

  /** Solutions that agree to these shares are one three-phase point, or one critical point. */
  private static final double SAME_THREE_PHASE_TEMPERATURE = 1e-7;

  private static final double SAME_THREE_PHASE_PRESSURE = 1e-6;
  private static final double SAME_CRITICAL_POINT = 1e-6;

  /** A maximum that was taken to be the critical point may lie this share below its line's top. */
  private static final double MAXIMUM_TOLERANCE = 1e-7;

  private final Feed feed;
  private final EquilibriumBuilder equilibria;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean complete = true;

  private final List<Equilibrium> criticalPoints = new ArrayList<>();
  private final List<Equilibrium> threePhasePoints = new ArrayList<>();
  private final List<Equilibrium> azeotropes = new ArrayList<>();
  private final List<Equilibrium> pressureMaxima = new ArrayList<>();
  private final List<Equilibrium> temperatureMaxima = new ArrayList<>();

  public DiagramBuilder(Feed feed, EquilibriumBuilder equilibria) {
    this.feed = feed;
    this.equilibria = equilibria;
  }

  Equilibrium describe(PhaseSet set, boolean stable) {
    Equilibrium state = equilibria.describeInDiagram(set);
    return stable ? state : new Equilibrium(state.parts(), METASTABLE);
  }

  /** The state whose whole amount is in one of the set's phases. */
  Equilibrium describeAllIn(PhaseSet set, int phase) {
    for (int k = 0; k < set.count; k++) {
      set.fraction[k] = k == phase ? 1 : 0;
    }
    return describe(set, true);
  }

  /** Cuts a sequence of saturated states wherever its kind changes. The pieces share their ends. */
  void addBoundary(List<Equilibrium> states, boolean stable) {
    Kind kind = null;
    int from = 0;
    for (int k = 0; k < states.size(); k++) {
      Kind here = kindOf(states.get(k));
      if (here != null && kind != null && here != kind) {
        addBoundary(kind, stable, states.subList(from, k));
        from = k - 1;
      }
      kind = here == null ? kind : here;
    }
    if (kind != null) {
      addBoundary(kind, stable, states.subList(from, states.size()));
    }
  }

  /** A split into liquids that never happens is of no use to anyone. */
  private void addBoundary(Kind kind, boolean stable, List<Equilibrium> points) {
    if (stable || kind != Kind.LIQUID_LIQUID) {
      add(kind, stable, points);
    }
  }

  void add(Kind kind, boolean stable, List<Equilibrium> points) {
    if (points.size() > 1) {
      lines.add(new Line(kind, stable, List.copyOf(points)));
    }
  }

  /** Null for a critical point, which belongs to the lines on both sides. */
  private static @Nullable Kind kindOf(Equilibrium state) {
    Equilibrium.Part first = state.parts().get(0);
    if (state.parts().size() == 1) {
      return null;
    }
    if (first.label() != Label.VAPOR) {
      return Kind.LIQUID_LIQUID;
    }
    return first.fraction() == 0 ? Kind.BUBBLE : Kind.DEW;
  }

  void addCriticalPoint(Equilibrium state) {
    criticalPoints.add(state);
  }

  boolean hasCriticalPoint(Axis axis, PhaseSet critical) {
    return criticalPoints.stream().anyMatch(known -> isSameCriticalPoint(axis, known, critical));
  }

  /** Judged by T or by P, whichever is not fixed. */
  static boolean isSameCriticalPoint(Axis axis, Equilibrium one, PhaseSet other) {
    return Math.abs(valueOf(axis, one) / axis.of(other) - 1) < SAME_CRITICAL_POINT;
  }

  void addAzeotrope(Equilibrium state) {
    azeotropes.add(state);
  }

  /** Takes a stable point at which T or P has a local maximum. */
  void addMaximum(Axis axis, Equilibrium state) {
    (axis == Axis.PRESSURE ? pressureMaxima : temperatureMaxima).add(state);
  }

  boolean hasThreePhasePoint() {
    return !threePhasePoints.isEmpty();
  }

  /** Lists a state with three phases; false if it is listed already. */
  boolean addThreePhasePoint(PhaseSet three) {
    for (Equilibrium known : threePhasePoints) {
      if (Math.abs(valueOf(Axis.TEMPERATURE, known) / three.temperature - 1)
              < SAME_THREE_PHASE_TEMPERATURE
          && Math.abs(valueOf(Axis.PRESSURE, known) / three.pressure - 1)
              < SAME_THREE_PHASE_PRESSURE) {
        return false;
      }
    }
    return threePhasePoints.add(describe(three, true));
  }

  boolean has(Predicate<Line> test) {
    return lines.stream().anyMatch(test);
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  /** Warns if the model is undefined in part of the range; true if it is not. */
  boolean checkModelCovers(Workspace workspace, DiagramRange range) {
    Optional<String> undefined = workspace.whyUndefinedIn(range.coldest(), range.hottest());
    undefined.ifPresent(reason -> warn("lines may be missing, because " + reason));
    return undefined.isEmpty();
  }

  void warnOfOpenEnvelope(PhaseSet end) {
    warn("the envelope is open: it leaves the range at " + where(end));
  }

  /** Says that something is missing near a state. */
  void giveUp(String what, PhaseSet near) {
    complete = false;
    warn("the diagram is incomplete: %s at %s; please report it".formatted(what, where(near)));
  }

  public static String where(PhaseSet set) {
    return format(Axis.TEMPERATURE, set.temperature)
        + " and "
        + format(Axis.PRESSURE, set.pressure);
  }

  /** Diagrams are read in K and bar. */
  static String format(Axis axis, double value) {
    return axis == Axis.PRESSURE
        ? Numbers.brief(value / PASCALS_PER_BAR) + " bar"
        : Quantity.TEMPERATURE.format(value);
  }

  static double valueOf(Axis axis, Equilibrium state) {
    PhaseState phase = state.parts().get(0).state();
    return axis == Axis.TEMPERATURE ? phase.temperature() : phase.pressure();
  }

  public Diagram finish() {
    if (has(line -> !line.stable())) {
      warn("the lines marked as not stable are never reached, because a further phase forms first");
    }
    // A model's limits are bounds on T and P, so the extremes pass every one that any point does.
    DoubleSummaryStatistics temperatures = extent(Axis.TEMPERATURE, line -> true);
    double pressure = extent(Axis.PRESSURE, line -> true).getMax();
    if (!lines.isEmpty()) {
      warnings.addAll(feed.components.model.warnings(temperatures.getMin(), pressure, feed.z));
      warnings.addAll(feed.components.model.warnings(temperatures.getMax(), pressure, feed.z));
    }
    return new Diagram(
        List.copyOf(lines),
        List.copyOf(criticalPoints),
        List.copyOf(threePhasePoints),
        List.copyOf(azeotropes),
        highest(Axis.PRESSURE, pressureMaxima),
        highest(Axis.TEMPERATURE, temperatureMaxima),
        complete,
        List.copyOf(warnings));
  }

  /** The highest maximum, unless a bubble or dew line goes higher still. */
  private Optional<Equilibrium> highest(Axis axis, List<Equilibrium> maxima) {
    Predicate<Line> hasVapor =
        line -> line.stable() && (line.kind() == Kind.BUBBLE || line.kind() == Kind.DEW);
    double top = extent(axis, hasVapor).getMax();
    return maxima.stream()
        .max(Comparator.comparingDouble(maximum -> valueOf(axis, maximum)))
        .filter(maximum -> valueOf(axis, maximum) >= top * (1 - MAXIMUM_TOLERANCE));
  }

  private DoubleSummaryStatistics extent(Axis axis, Predicate<Line> counts) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    for (Line line : lines) {
      if (counts.test(line)) {
        line.points().forEach(point -> extent.accept(valueOf(axis, point)));
      }
    }
    return extent;
  }
}
