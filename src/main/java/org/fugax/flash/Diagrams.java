package org.fugax.flash;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.diagram.BinaryTracer;
import org.fugax.flash.diagram.CriticalSearch;
import org.fugax.flash.diagram.DiagramBuilder;
import org.fugax.flash.diagram.DiagramRange;
import org.fugax.flash.diagram.EnvelopeTracer;
import org.fugax.flash.diagram.IncipientPhase;
import org.fugax.flash.diagram.PureFluidTracer;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Workspace;

/**
 * Checks requests for phase diagrams, and runs their tracers. Any number of threads may share it.
 */
public final class Diagrams {
  private interface Tracer {
    void trace(Solvers solvers, Feed feed, IncipientPhase incipient, DiagramBuilder builder);
  }

  private static final int MAX_QUALITY_LINES = 100;
  private static final int ATTEMPTS = 2;

  /** In Pa: the bounds of an envelope's lowest pressure, which its refusal quotes. */
  private static final double LEAST_LOWEST_PRESSURE = 1e-3;

  private static final double MOST_LOWEST_PRESSURE = 101_325;

  /** In Pa. A Pxy diagram goes down to the vapor pressure of even a heavy, cold compound. */
  private static final double LOWEST_PXY_PRESSURE = 1e-30;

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
        (solvers, feed, incipient, builder) -> {
          DiagramRange range = DiagramRange.between(feed, lowest, highest);
          if (feed.size == 1) {
            new PureFluidTracer(solvers.workspace, feed, range, builder).trace(distinct);
          } else {
            new EnvelopeTracer(solvers.workspace, feed, incipient, range, builder).trace(distinct);
          }
        });
  }

  /** A trace that noticed a third phase too late is repeated, with that as a trial phase. */
  private Diagram trace(double[] z, Tracer tracer) {
    return engine.withSolvers(
        z,
        (solvers, feed) -> {
          IncipientPhase incipient = new IncipientPhase(solvers.workspace, solvers.stability);
          for (int attempt = 1; ; attempt++) {
            DiagramBuilder builder = new DiagramBuilder(feed, solvers.equilibria);
            tracer.trace(solvers, feed, incipient, builder);
            Diagram diagram = builder.finish();
            if (diagram.complete() || attempt == ATTEMPTS) {
              return diagram;
            }
            incipient.startFromAllMet();
          }
        });
  }

  private static void checkEnvelope(double lowest, double highest, double[] fractions) {
    require(
        lowest >= LEAST_LOWEST_PRESSURE && lowest <= MOST_LOWEST_PRESSURE,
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

  /** The least dense stable critical point; its warnings name any others. */
  public Equilibrium criticalPoint(double[] z) {
    return engine.withSolvers(
        z,
        (solvers, feed) -> {
          CriticalSearch.Found found =
              new CriticalSearch(solvers.workspace, feed, solvers.stability).run();
          if (found.stable().isEmpty()) {
            throw new NoSolutionException(explainNoCriticalPoint(found));
          }
          List<String> others =
              found.stable().stream()
                  .skip(1)
                  .map(
                      set ->
                          "there is another, denser critical point at " + DiagramBuilder.where(set))
                  .toList();
          return new Equilibrium(
              solvers.equilibria.describeInDiagram(found.stable().get(0)).parts(), others);
        });
  }

  private static String explainNoCriticalPoint(CriticalSearch.Found found) {
    if (found.undefined().isPresent()) {
      return "no stable critical point was found, but " + found.undefined().get();
    }
    if (found.unstable().isEmpty()) {
      return "this mixture has no critical point up to %s: its phases never become alike"
          .formatted(Quantity.PRESSURE.format(Axis.PRESSURE.highest));
    }
    return ("this mixture has no stable critical point: the conditions for one are met at %s, but"
            + " there it splits into other phases")
        .formatted(DiagramBuilder.where(found.unstable().get(0)));
  }

  /** Takes a feed of the two compounds in equal parts, T in K and a pressure in Pa. */
  public Diagram pxy(double[] z, double temperature, double highest) {
    check(Axis.TEMPERATURE, temperature);
    checkHighest(highest, LEAST_LOWEST_PRESSURE);
    return binary(
        z,
        Axis.TEMPERATURE,
        temperature,
        (workspace, feed) ->
            new DiagramRange(
                Axis.TEMPERATURE.lowest,
                Axis.TEMPERATURE.highest,
                LOWEST_PXY_PRESSURE,
                feed.components.clamp(Axis.PRESSURE, highest)));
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
          double from = coldest.orElseGet(() -> BinaryTracer.coldest(workspace, feed, pressure));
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

  private static void check(Axis axis, double value) {
    axis.quantity.check(value);
    axis.check(value);
  }

  private Diagram binary(
      double[] z, Axis fixed, double position, BiFunction<Workspace, Feed, DiagramRange> rangeOf) {
    return trace(
        z,
        (solvers, feed, incipient, builder) -> {
          feed.components.check(fixed, position);
          if (fixed == Axis.TEMPERATURE) {
            // A model that cannot reach this temperature says so here.
            solvers.workspace.isotherm.set(position);
          }
          DiagramRange range = rangeOf.apply(solvers.workspace, feed);
          new BinaryTracer(
                  solvers.workspace,
                  feed,
                  solvers.flash,
                  incipient,
                  fixed,
                  position,
                  range,
                  builder)
              .trace();
        });
  }
}
