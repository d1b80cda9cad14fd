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
import org.fugax.phase.PhaseState;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/** A diagram in the making: it sorts runs of states into lines, and gathers the warnings. */
public final class DiagramBuilder {
  private static final List<String> METASTABLE =
      List.of("this state is metastable: a further phase would form");

  private final Feed feed;
  private final EquilibriumBuilder describer;
  private final List<Line> lines = new ArrayList<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private boolean complete = true;

  public final List<Equilibrium> criticalPoints = new ArrayList<>();
  final List<Equilibrium> threePhasePoints = new ArrayList<>();
  final List<Equilibrium> azeotropes = new ArrayList<>();

  /** The stable points at which P, and T, pass through a maximum. */
  public final List<Equilibrium> pressurePeaks = new ArrayList<>();

  public final List<Equilibrium> temperaturePeaks = new ArrayList<>();

  public DiagramBuilder(Feed feed, EquilibriumBuilder describer) {
    this.feed = feed;
    this.describer = describer;
  }

  public Equilibrium state(PhaseSet set, boolean stable) {
    Equilibrium state = describer.describeInDiagram(set);
    return stable ? state : new Equilibrium(state.parts(), METASTABLE);
  }

  /** The state whose whole amount is in one of the set's phases. */
  Equilibrium allIn(PhaseSet set, int phase) {
    for (int k = 0; k < set.count; k++) {
      set.fraction[k] = k == phase ? 1 : 0;
    }
    return state(set, true);
  }

  /** Cuts a run of saturated states wherever its kind changes. The pieces share their ends. */
  void addBoundary(List<Equilibrium> run, boolean stable) {
    Kind kind = null;
    int from = 0;
    for (int k = 0; k < run.size(); k++) {
      Kind here = kindOf(run.get(k));
      if (here != null && kind != null && here != kind) {
        addBoundary(kind, stable, run.subList(from, k));
        from = k - 1;
      }
      kind = here == null ? kind : here;
    }
    if (kind != null) {
      addBoundary(kind, stable, run.subList(from, run.size()));
    }
  }

  /** A split into liquids that never happens is of no use to anyone. */
  private void addBoundary(Kind kind, boolean stable, List<Equilibrium> points) {
    if (stable || kind != Kind.LIQUID_LIQUID) {
      add(kind, stable, points);
    }
  }

  public void add(Kind kind, boolean stable, List<Equilibrium> points) {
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

  /** Lists a state with three phases; false if it is listed already. */
  boolean addThreePhasePoint(PhaseSet three) {
    for (Equilibrium known : threePhasePoints) {
      if (Math.abs(valueOf(Axis.TEMPERATURE, known) / three.temperature - 1) < 1e-7
          && Math.abs(valueOf(Axis.PRESSURE, known) / three.pressure - 1) < 1e-6) {
        return false;
      }
    }
    return threePhasePoints.add(state(three, true));
  }

  boolean has(Predicate<Line> test) {
    return lines.stream().anyMatch(test);
  }

  public void warn(String warning) {
    warnings.add(warning);
  }

  /** Says that something is missing near a state. */
  void giveUp(String what, PhaseSet near) {
    complete = false;
    warn("the diagram is incomplete: %s at %s; please report it".formatted(what, where(near)));
  }

  public static String where(PhaseSet set) {
    return place(Axis.TEMPERATURE, set) + " and " + place(Axis.PRESSURE, set);
  }

  /** Diagrams are read in K and bar. */
  static String place(Axis axis, PhaseSet set) {
    return axis == Axis.PRESSURE
        ? Numbers.brief(set.pressure / 1e5) + " bar"
        : Quantity.TEMPERATURE.format(set.temperature);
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
    DoubleSummaryStatistics temperatures = range(Axis.TEMPERATURE, line -> true);
    double pressure = range(Axis.PRESSURE, line -> true).getMax();
    if (!lines.isEmpty()) {
      warnings.addAll(feed.components.model.warnings(temperatures.getMin(), pressure, feed.z));
      warnings.addAll(feed.components.model.warnings(temperatures.getMax(), pressure, feed.z));
    }
    return new Diagram(
        List.copyOf(lines),
        List.copyOf(criticalPoints),
        List.copyOf(threePhasePoints),
        List.copyOf(azeotropes),
        summit(Axis.PRESSURE, pressurePeaks),
        summit(Axis.TEMPERATURE, temperaturePeaks),
        complete,
        List.copyOf(warnings));
  }

  /** The highest peak, unless a bubble or dew line goes higher still. */
  private Optional<Equilibrium> summit(Axis axis, List<Equilibrium> peaks) {
    Predicate<Line> hasVapor =
        line -> line.stable() && (line.kind() == Kind.BUBBLE || line.kind() == Kind.DEW);
    double top = range(axis, hasVapor).getMax();
    return peaks.stream()
        .max(Comparator.comparingDouble(peak -> valueOf(axis, peak)))
        .filter(peak -> valueOf(axis, peak) >= top * (1 - 1e-7));
  }

  private DoubleSummaryStatistics range(Axis axis, Predicate<Line> counts) {
    DoubleSummaryStatistics range = new DoubleSummaryStatistics();
    for (Line line : lines) {
      if (counts.test(line)) {
        line.points().forEach(point -> range.accept(valueOf(axis, point)));
      }
    }
    return range;
  }
}
