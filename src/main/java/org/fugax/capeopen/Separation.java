package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Part.blend;
import static org.fugax.capeopen.StreamGauge.overall;
import static org.fugax.capeopen.StreamGauge.requireAt;
import static org.fugax.capeopen.StreamGauge.sortLiquids;
import static org.fugax.capeopen.StreamGauge.totalFlow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fugax.capeopen.ProcessStream.Aggregation;
import org.fugax.capeopen.ProcessStream.Given;
import org.fugax.text.Numbers;

/**
 * One calculation of the separator: its balances, with every flash and enthalpy left to the
 * flowsheet. A feed is only read, and all that would change it is done on a copy. What a flash
 * leaves in a stream is read back and held to its {@link Closure}.
 */
final class Separation {
  /** J/mol. A product that is further from its phase's enthalpy is flashed again at that. */
  private static final double ENTHALPY_TOLERANCE = 0.1;

  /** What passes a port, in mol/s and J/mol. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Flow(UnitPort port, double total, double[] fractions, double enthalpy) {}

  /**
   * The flashed mixture. Its vapor comes first, then its liquids from the lightest, then solids.
   *
   * @param aqueous the liquid that leaves by Liquid2 wherever it stands, if there is one
   */
  record Outcome(double temperature, double pressure, List<Part> parts, Optional<Part> aqueous) {
    double vaporFraction() {
      return parts.stream()
          .filter(part -> part.aggregation() == Aggregation.VAPOR)
          .mapToDouble(Part::share)
          .sum();
    }
  }

  private final List<String> compounds;
  private final StreamGauge gauge;
  private final List<Flow> feeds = new ArrayList<>();
  private final Part mixture;
  private final double total;
  private double feedPressure = Double.POSITIVE_INFINITY;

  /**
   * Feeds with no flow are passed over; if all are so, the first gives the products their state.
   */
  Separation(List<UnitPort> inlets) {
    compounds = streamOf(inlets.get(0)).compoundIds();
    gauge = new StreamGauge(compounds);
    for (UnitPort port : inlets) {
      double flow = at(port, () -> totalFlow(streamOf(port)));
      if (flow > 0) {
        feeds.add(at(port, () -> read(port, flow)));
      }
    }
    total = feeds.stream().mapToDouble(Flow::total).sum();
    if (feeds.isEmpty()) {
      feeds.add(at(inlets.get(0), () -> read(inlets.get(0), 0)));
    }
    mixture =
        blend(
            feeds.stream()
                .map(
                    feed ->
                        new Part(
                            "", Aggregation.OTHER, feed.total(), feed.fractions(), feed.enthalpy()))
                .toList());
  }

  List<String> compounds() {
    return compounds;
  }

  List<Flow> feeds() {
    return feeds;
  }

  /** The lowest, Pa. */
  double feedPressure() {
    return feedPressure;
  }

  /** J/mol, after a duty in W. */
  double enthalpyAfter(double duty) {
    if (total == 0 && duty != 0) {
      throw CapeError.SOLVING.because(
          "No feed flows, so nothing can take up the duty. Set it to 0.");
    }
    return duty == 0 ? mixture.enthalpy() : mixture.enthalpy() + duty / total;
  }

  /** W. */
  double duty(Outcome outcome) {
    return total * (blend(outcome.parts()).enthalpy() - mixture.enthalpy());
  }

  Outcome flash(double pressure, Given given, double value) {
    return onCopy(
        streamOf(feeds.get(0).port()),
        drum -> {
          fill(drum, total > 0 ? total : 1, mixture.fractions());
          drum.emptyPhases();
          List<Part> parts = gauge.flash(drum, pressure, given, value, mixture.fractions());
          double temperature =
              given == Given.TEMPERATURE ? value : overall(drum, Material.TEMPERATURE);
          requireAt(drum, parts, temperature, Closure.GIVEN_TEMPERATURE, pressure);
          sortLiquids(drum, parts);
          Outcome outcome = new Outcome(temperature, pressure, parts, aqueous(drum, parts));
          if (given == Given.ENTHALPY) {
            Closure.enthalpy(blend(parts).enthalpy(), value, temperature);
          } else if (given == Given.VAPOR_FRACTION) {
            Closure.vaporFraction(outcome.vaporFraction(), value);
          }
          return outcome;
        });
  }

  List<Flow> deliver(Outcome outcome, UnitPort vapor, UnitPort liquid, UnitPort liquid2) {
    List<Part> gases =
        outcome.parts().stream().filter(part -> part.aggregation() == Aggregation.VAPOR).toList();
    List<Part> rest = outcome.parts().subList(gases.size(), outcome.parts().size());
    long liquids = rest.stream().filter(part -> part.aggregation() == Aggregation.LIQUID).count();
    List<Part> second = List.of();
    if (liquid2.stream().isPresent()) {
      second =
          liquids > 1
              ? outcome.aqueous().map(List::of).orElse(rest.subList(1, rest.size()))
              : outcome.aqueous().isPresent() ? rest : List.of();
    }
    List<Part> first = new ArrayList<>(rest);
    first.removeAll(second);
    List<Flow> products = new ArrayList<>();
    products.add(deliver(outcome, vapor, gases));
    products.add(deliver(outcome, liquid, first));
    if (liquid2.stream().isPresent()) {
      products.add(deliver(outcome, liquid2, second));
    }
    return products;
  }

  /** A product with no phase gets no flow, which some hosts cannot flash, and the whole's state. */
  private Flow deliver(Outcome outcome, UnitPort port, List<Part> parts) {
    Part product = blend(parts.isEmpty() ? outcome.parts() : parts);
    double flow = parts.isEmpty() ? 0 : total * product.share();
    ProcessStream stream = streamOf(port);
    return at(
        port,
        () -> {
          fill(stream, flow, product.fractions());
          List<Part> settled = settleAtTemperature(stream, outcome, product);
          if (flow == 0) {
            requireNoFlow(stream);
            return new Flow(port, 0, product.fractions(), product.enthalpy());
          }
          // T and P do not fix the state of a pure compound that boils.
          List<Part> phases =
              settled.isEmpty()
                  ? settleAtEnthalpy(stream, outcome, product, parts.size())
                  : settled;
          stream.complete(phases.stream().map(Part::label).toList(), blend(phases).enthalpy());
          Flow found =
              new Flow(
                  port, totalFlow(stream), gauge.composition(stream), blend(phases).enthalpy());
          Closure.flow(found.total(), flow, total);
          Closure.compounds(compounds, found.fractions(), product.fractions());
          return found;
        });
  }

  /** The product's phases, or none if this flash does not give it the state that is due. */
  private List<Part> settleAtTemperature(ProcessStream stream, Outcome outcome, Part product) {
    try {
      List<Part> parts =
          gauge.flash(
              stream,
              outcome.pressure(),
              Given.TEMPERATURE,
              outcome.temperature(),
              product.fractions());
      requireAt(
          stream, parts, outcome.temperature(), Closure.GIVEN_TEMPERATURE, outcome.pressure());
      double gap = Math.abs(blend(parts).enthalpy() - product.enthalpy());
      return gap < ENTHALPY_TOLERANCE ? parts : List.of();
    } catch (CapeException undecided) {
      return List.of();
    }
  }

  private List<Part> settleAtEnthalpy(
      ProcessStream stream, Outcome outcome, Part product, int phasesDue) {
    stream.emptyPhases();
    List<Part> parts =
        gauge.flash(
            stream, outcome.pressure(), Given.ENTHALPY, product.enthalpy(), product.fractions());
    double moved = overall(stream, Material.TEMPERATURE) - outcome.temperature();
    if (parts.size() > phasesDue && Math.abs(moved) > Closure.FOUND_TEMPERATURE) {
      throw CapeError.SOLVING.because(
          "The product splits again on its own, and moves by "
              + Numbers.brief(moved)
              + " K, so the mixture's flash has left out a phase. Allow a second liquid in the"
              + " simulator, and three phases in its package.");
    }
    requireAt(stream, parts, outcome.temperature(), Closure.FOUND_TEMPERATURE, outcome.pressure());
    Closure.enthalpy(blend(parts).enthalpy(), product.enthalpy(), outcome.temperature());
    return parts;
  }

  private void requireNoFlow(ProcessStream stream) {
    double found;
    try {
      found = totalFlow(stream);
    } catch (CapeException unspecified) {
      return; // Which is how some hosts hold an empty stream.
    }
    Closure.flow(found, 0, Math.max(total, 1e-6));
  }

  private static void fill(ProcessStream stream, double flow, double[] fractions) {
    stream.setOverall(FRACTION, MOLE, fractions);
    stream.setOverall(ProcessStream.TOTAL_FLOW, MOLE, flow);
  }

  private Flow read(UnitPort port, double flow) {
    ProcessStream feed = streamOf(port);
    double pressure = overall(feed, Material.PRESSURE);
    feedPressure = Math.min(feedPressure, pressure);
    double[] fractions = gauge.composition(feed);
    return new Flow(
        port, flow, fractions, onCopy(feed, copy -> enthalpy(copy, pressure, fractions)));
  }

  /** From the feed's own phases, which T and P would not give back for a pure compound. */
  private double enthalpy(ProcessStream copy, double pressure, double[] fractions) {
    double temperature = overall(copy, Material.TEMPERATURE);
    List<Part> parts;
    try {
      parts = gauge.parts(copy, fractions);
      requireAt(copy, parts, temperature, Closure.GIVEN_TEMPERATURE, pressure);
    } catch (CapeException notFlashed) {
      copy.emptyPhases();
      parts = gauge.flash(copy, pressure, Given.TEMPERATURE, temperature, fractions);
      requireAt(copy, parts, temperature, Closure.GIVEN_TEMPERATURE, pressure);
    }
    return blend(parts).enthalpy();
  }

  /** The liquid that is Liquid2 for being aqueous, where density would send it by Liquid. */
  private Optional<Part> aqueous(ProcessStream drum, List<Part> sorted) {
    List<Part> liquids =
        sorted.stream().filter(part -> part.aggregation() == Aggregation.LIQUID).toList();
    return liquids.stream()
        .findFirst()
        .filter(part -> AqueousOutlet.isNamedFor(part.label(), compounds, part.fractions()))
        .filter(
            part ->
                liquids.size() == 1
                    || AqueousOutlet.keepsItsNameAlone(drum, compounds, part.fractions()));
  }

  private static ProcessStream streamOf(UnitPort port) {
    return port.stream()
        .orElseThrow(
            () ->
                CapeError.BAD_INV_ORDER.because(
                    "The port was disconnected during the calculation."));
  }

  private static <T> T onCopy(ProcessStream stream, Function<ProcessStream, T> work) {
    ProcessStream copy = stream.copy();
    try {
      return work.apply(copy);
    } finally {
      copy.release();
    }
  }

  /** Gives a failure the name of its port. */
  private static <T> T at(UnitPort port, Supplier<T> work) {
    try {
      return work.get();
    } catch (CapeException failure) {
      throw failure.error().because(port.name() + ": " + failure.getMessage());
    }
  }
}
