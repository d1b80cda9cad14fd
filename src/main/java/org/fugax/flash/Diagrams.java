package org.fugax.flash;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.diagram.BinaryTracer;
import org.fugax.flash.diagram.CriticalSearch;
import org.fugax.flash.diagram.DiagramBuilder;
import org.fugax.flash.diagram.DiagramRange;
import org.fugax.flash.diagram.EnvelopeRun;
import org.fugax.flash.diagram.EnvelopeTracer;
import org.fugax.flash.diagram.IncipientPhase;
import org.fugax.flash.diagram.QualityTracer;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/** Traces the phase diagrams of one engine's mixtures. Any number of threads may share it. */
public final class Diagrams {
  private interface Tracer {
    void trace(Solvers solvers, Feed feed, IncipientPhase intruder, DiagramBuilder sketch);
  }

  private static final int MAX_QUALITY_LINES = 100;
  private static final int ATTEMPTS = 2;
  private static final int PURE_SEGMENTS = 60;

  private final FlashEngine engine;

  public Diagrams(FlashEngine engine) {
    this.engine = engine;
  }

  /** Takes mole fractions that add up to one, pressures in Pa, and molar vapor fractions. */
  public Diagram envelope(double[] z, double lowest, double highest, double[] fractions) {
    checkEnvelope(lowest, highest, fractions);
    double[] distinct = Arrays.stream(fractions).distinct().toArray();
    return trace(
        z,
        (solvers, feed, intruder, sketch) -> {
          if (feed.size == 1) {
            tracePure(solvers.workspace, feed, lowest, highest, distinct, sketch);
            return;
          }
          EnvelopeRun run =
              new EnvelopeRun(
                  solvers.workspace, feed, intruder, DiagramRange.between(feed, lowest, highest));
          EnvelopeTracer boundary = new EnvelopeTracer(run, sketch);
          boundary.trace();
          for (double fraction : distinct) {
            new QualityTracer(run, sketch, boundary.apexes, fraction).trace();
          }
        });
  }

  /** A trace that noticed a third phase too late goes again, now on the watch for it. */
  private Diagram trace(double[] z, Tracer tracer) {
    return engine.withSolvers(
        z,
        (solvers, feed) -> {
          IncipientPhase intruder = new IncipientPhase(solvers.workspace, solvers.stability);
          for (int attempt = 1; ; attempt++) {
            DiagramBuilder sketch = new DiagramBuilder(feed, solvers.describer);
            tracer.trace(solvers, feed, intruder, sketch);
            Diagram diagram = sketch.finish();
            if (diagram.complete() || attempt == ATTEMPTS) {
              return diagram;
            }
            intruder.becomeThorough();
          }
        });
  }

  private static void checkEnvelope(double lowest, double highest, double[] fractions) {
    require(
        lowest >= 1e-3 && lowest <= 101_325,
        "the lowest pressure",
        Quantity.PRESSURE.format(lowest),
        "from 0.001 Pa to 1 atm");
    checkHighest(highest, lowest);
    require(
        fractions.length <= MAX_QUALITY_LINES,
        "the number of quality lines",
        Integer.toString(fractions.length),
        "up to " + MAX_QUALITY_LINES);
    for (double fraction : fractions) {
      require(
          fraction > 0 && fraction < 1,
          "a quality line's vapor fraction",
          Quantity.VAPOR_FRACTION.format(fraction),
          "above 0 and below 1");
    }
  }

  private static void checkHighest(double highest, double lowest) {
    require(
        highest > lowest && highest <= Axis.PRESSURE.highest,
        "the highest pressure",
        Quantity.PRESSURE.format(highest),
        "above %s and up to %s"
            .formatted(
                Quantity.PRESSURE.format(lowest), Quantity.PRESSURE.format(Axis.PRESSURE.highest)));
  }

  private static void require(boolean holds, String what, String value, String range) {
    if (!holds) {
      throw new InvalidInputException("%s is %s; give one %s".formatted(what, value, range));
    }
  }

  /** Every line is the vapor pressure curve, with the points closer towards its steep end. */
  private static void tracePure(
      Workspace workspace,
      Feed feed,
      double lowest,
      double highest,
      double[] fractions,
      DiagramBuilder sketch) {
    PureFluidFlash flash = new PureFluidFlash(workspace, feed);
    PhaseSet set = new PhaseSet(1);
    double criticalPressure = feed.components.model.criticalPoint(0).pressure();
    boolean closed = highest >= criticalPressure;
    CriticalPoint critical = new CriticalPoint(workspace, feed);
    critical.solvePure();
    Equilibrium apex = sketch.state(critical.set, true);
    flash.solve(Axis.PRESSURE, Math.min(highest, criticalPressure), 0, set);
    double hot = set.temperature;
    if (closed) {
      sketch.criticalPoints.add(apex);
      sketch.pressurePeaks.add(apex);
      sketch.temperaturePeaks.add(apex);
    } else {
      sketch.warn("the envelope is open: it leaves the range at " + DiagramBuilder.where(set));
    }
    for (int line = -2; line < fractions.length; line++) {
      double fraction = line < 0 ? -1 - line : fractions[line];
      flash.solve(Axis.PRESSURE, lowest, fraction, set);
      double cold = set.temperature;
      List<Equilibrium> points = new ArrayList<>(List.of(sketch.state(set, true)));
      for (int k = PURE_SEGMENTS - 1; k > 0; k--) {
        double below = (hot - cold) * Math.pow((double) k / PURE_SEGMENTS, 1.5);
        flash.solve(Axis.TEMPERATURE, hot - below, fraction, set);
        points.add(sketch.state(set, true));
      }
      if (!closed) {
        flash.solve(Axis.PRESSURE, highest, fraction, set);
      }
      points.add(closed ? apex : sketch.state(set, true));
      sketch.add(line >= 0 ? Kind.QUALITY : fraction == 1 ? Kind.DEW : Kind.BUBBLE, true, points);
    }
  }

  /** The least dense stable critical point; its warnings name any others. */
  public Equilibrium criticalPoint(double[] z) {
    return engine.withSolvers(
        z,
        (solvers, feed) -> {
          CriticalSearch search = new CriticalSearch(solvers.workspace, feed, solvers.stability);
          search.run();
          if (search.stable.isEmpty()) {
            throw new NoSolutionException(explainNoCriticalPoint(search.hidden));
          }
          List<String> others =
              search.stable.stream()
                  .skip(1)
                  .map(
                      set ->
                          "there is another, denser critical point at " + DiagramBuilder.where(set))
                  .toList();
          return new Equilibrium(
              new DiagramBuilder(feed, solvers.describer).state(search.stable.get(0), true).parts(),
              others);
        });
  }

  private static String explainNoCriticalPoint(List<PhaseSet> hidden) {
    if (hidden.isEmpty()) {
      return "this mixture has no critical point up to %s: its phases never become alike"
          .formatted(Quantity.PRESSURE.format(Axis.PRESSURE.highest));
    }
    return ("this mixture has no stable critical point: the conditions for one are met at %s, but"
            + " there it splits into other phases")
        .formatted(DiagramBuilder.where(hidden.get(0)));
  }

  /** Takes a feed of the two compounds in equal parts, T in K and a pressure in Pa. */
  public Diagram pxy(double[] z, double temperature, double highest) {
    check(Axis.TEMPERATURE, temperature);
    checkHighest(highest, 1e-3);
    DiagramRange window =
        new DiagramRange(Axis.TEMPERATURE.lowest, Axis.TEMPERATURE.highest, 1e-30, highest);
    return binary(z, Axis.TEMPERATURE, temperature, (workspace, feed) -> window);
  }

  /** Down to the given T in K, or else to three quarters of the lower boiling point. */
  public Diagram txy(double[] z, double pressure, OptionalDouble coldest) {
    check(Axis.PRESSURE, pressure);
    return binary(
        z,
        Axis.PRESSURE,
        pressure,
        (workspace, feed) -> {
          double hottest = DiagramRange.hottest(feed);
          double from = coldest.orElseGet(() -> belowBoiling(workspace, feed, pressure));
          require(
              from >= feed.components.lowest(Axis.TEMPERATURE) && from < hottest,
              "the lowest temperature",
              Quantity.TEMPERATURE.format(from),
              "from %s to %s"
                  .formatted(
                      Quantity.TEMPERATURE.format(feed.components.lowest(Axis.TEMPERATURE)),
                      Quantity.TEMPERATURE.format(hottest)));
          return new DiagramRange(from, hottest, 0.5 * pressure, 2 * pressure);
        });
  }

  private static double belowBoiling(Workspace workspace, Feed feed, double pressure) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < 2; i++) {
      double boiling =
          BinaryTracer.boiling(workspace, feed, i, Axis.PRESSURE, pressure)
              .map(set -> set.temperature)
              .orElse(feed.components.criticalTemperatures[i]);
      lowest = Math.min(lowest, boiling);
    }
    return Math.max(0.75 * lowest, DiagramRange.coldest(feed));
  }

  private static void check(Axis axis, double value) {
    axis.quantity.check(value);
    axis.check(value);
  }

  private Diagram binary(
      double[] z, Axis fixed, double position, BiFunction<Workspace, Feed, DiagramRange> window) {
    return trace(
        z,
        (solvers, feed, intruder, sketch) -> {
          fixed.check(position, feed.components.lowest(fixed));
          if (fixed == Axis.TEMPERATURE) {
            // A model that cannot reach this temperature says so here.
            solvers.workspace.isotherm.set(position);
          }
          DiagramRange range = window.apply(solvers.workspace, feed);
          new BinaryTracer(
                  solvers.workspace, feed, solvers.flash, intruder, fixed, position, range, sketch)
              .trace();
        });
  }
}
