package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.ProcessStream.ENTHALPY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fugax.capeopen.ProcessStream.Aggregation;
import org.fugax.capeopen.ProcessStream.Given;
import org.fugax.text.Numbers;

/**
 * One calculation of the separator: its balances, with every flash and enthalpy left to the
 * flowsheet. A feed is only read, and all that would change it is done on a copy.
 */
final class Separation {
  /** J/mol. A product that is further from its phase's enthalpy is flashed again at that. */
  private static final double ENTHALPY_TOLERANCE = 0.1;

  /** What passes a port, in mol/s and J/mol. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Flow(UnitPort port, double total, double[] fractions, double enthalpy) {}

  /** One phase, with its share of the moles. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Part(
      String label, Aggregation aggregation, double share, double[] fractions, double enthalpy) {}

  /**
   * The flashed mixture. Its vapor comes first, then its liquids from the lightest, then solids.
   */
  record Outcome(double temperature, double pressure, List<Part> parts) {
    double vaporFraction() {
      return parts.stream()
          .filter(part -> part.aggregation() == Aggregation.VAPOR)
          .mapToDouble(Part::share)
          .sum();
    }
  }

  private final List<String> compounds;
  private final List<Flow> feeds = new ArrayList<>();
  private final Part mixture;
  private final double total;
  private double feedPressure = Double.POSITIVE_INFINITY;

  /**
   * Feeds with no flow are passed over; if all are so, the first gives the products their state.
   */
  Separation(List<UnitPort> inlets) {
    compounds = streamOf(inlets.get(0)).compoundIds();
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
          drum.flash(pressure, given, value);
          List<Part> parts = parts(drum);
          sortLiquids(drum, parts);
          double temperature =
              one(drum.overall(Material.TEMPERATURE, NO_BASIS), Material.TEMPERATURE);
          return new Outcome(temperature, pressure, parts);
        });
  }

  List<Flow> deliver(Outcome outcome, UnitPort vapor, UnitPort liquid, UnitPort liquid2) {
    List<Part> gases =
        outcome.parts().stream().filter(part -> part.aggregation() == Aggregation.VAPOR).toList();
    List<Part> rest = outcome.parts().subList(gases.size(), outcome.parts().size());
    long liquids = rest.stream().filter(part -> part.aggregation() == Aggregation.LIQUID).count();
    int light = liquid2.stream().isPresent() && liquids > 1 ? 1 : rest.size();
    List<Flow> products = new ArrayList<>();
    products.add(deliver(outcome, vapor, gases));
    products.add(deliver(outcome, liquid, rest.subList(0, light)));
    if (liquid2.stream().isPresent()) {
      products.add(deliver(outcome, liquid2, rest.subList(light, rest.size())));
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
          // T and P do not fix the state of a pure compound that boils.
          if (!settlesAtTemperature(stream, outcome, product) && flow > 0) {
            stream.flash(outcome.pressure(), Given.ENTHALPY, product.enthalpy());
          }
          return new Flow(port, flow, product.fractions(), product.enthalpy());
        });
  }

  private boolean settlesAtTemperature(ProcessStream stream, Outcome outcome, Part product) {
    try {
      stream.flash(outcome.pressure(), Given.TEMPERATURE, outcome.temperature());
      return Math.abs(blend(parts(stream)).enthalpy() - product.enthalpy()) < ENTHALPY_TOLERANCE;
    } catch (CapeException undecided) {
      return false;
    }
  }

  private static void fill(ProcessStream stream, double flow, double[] fractions) {
    stream.setOverall(FRACTION, MOLE, fractions);
    stream.setOverall(ProcessStream.TOTAL_FLOW, MOLE, flow);
  }

  private static double totalFlow(ProcessStream stream) {
    double flow;
    try {
      flow = one(stream.overall(ProcessStream.TOTAL_FLOW, MOLE), ProcessStream.TOTAL_FLOW);
    } catch (CapeException missing) {
      flow =
          one(
              new double[] {Arrays.stream(stream.overall(ProcessStream.FLOW, MOLE)).sum()},
              ProcessStream.FLOW);
    }
    if (flow < 0) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The flow is " + Numbers.brief(flow) + " mol/s. Give zero or more.");
    }
    return flow;
  }

  private Flow read(UnitPort port, double flow) {
    ProcessStream feed = streamOf(port);
    double pressure = one(feed.overall(Material.PRESSURE, NO_BASIS), Material.PRESSURE);
    feedPressure = Math.min(feedPressure, pressure);
    double[] fractions = fractions(feed.overall(FRACTION, MOLE));
    return new Flow(port, flow, fractions, onCopy(feed, copy -> enthalpy(copy, pressure)));
  }

  /** From the feed's own phases, which T and P would not give back for a pure compound. */
  private double enthalpy(ProcessStream copy, double pressure) {
    try {
      return blend(parts(copy)).enthalpy();
    } catch (CapeException notFlashed) {
      double temperature = one(copy.overall(Material.TEMPERATURE, NO_BASIS), Material.TEMPERATURE);
      copy.flash(pressure, Given.TEMPERATURE, temperature);
      return blend(parts(copy)).enthalpy();
    }
  }

  private List<Part> parts(ProcessStream stream) {
    List<Part> parts = new ArrayList<>();
    for (String label : stream.presentPhases()) {
      double share =
          one(stream.singlePhase(Material.PHASE_FRACTION, label, MOLE), Material.PHASE_FRACTION);
      if (share > 0) {
        stream.calculate(ENTHALPY, label);
        double enthalpy = one(stream.singlePhase(ENTHALPY, label, MOLE), ENTHALPY);
        double[] fractions = fractions(stream.singlePhase(FRACTION, label, MOLE));
        parts.add(new Part(label, stream.aggregation(label), share, fractions, enthalpy));
      }
    }
    double sum = parts.stream().mapToDouble(Part::share).sum();
    if (!(Math.abs(sum - 1) < 1e-4)) {
      throw CapeError.SOLVING.because(
          "The simulator's phase fractions add up to "
              + Numbers.brief(sum)
              + ". Check its property package.");
    }
    parts.replaceAll(
        part ->
            new Part(
                part.label(),
                part.aggregation(),
                part.share() / sum,
                part.fractions(),
                part.enthalpy()));
    parts.sort(Comparator.comparing(Part::aggregation));
    return parts;
  }

  private static void sortLiquids(ProcessStream stream, List<Part> parts) {
    List<Part> liquids = new ArrayList<>(parts);
    liquids.removeIf(part -> part.aggregation() != Aggregation.LIQUID);
    if (liquids.size() > 1) {
      int first = parts.indexOf(liquids.get(0));
      try {
        liquids.forEach(part -> stream.calculate("density", part.label()));
        liquids.sort(
            Comparator.comparingDouble(
                part ->
                    one(stream.singlePhase("density", part.label(), Material.MASS), "density")));
      } catch (CapeException noDensity) {
        return; // The flowsheet's own order is then the best guide.
      }
      for (int k = 0; k < liquids.size(); k++) {
        parts.set(first + k, liquids.get(k));
      }
    }
  }

  /** The parts mixed, with the sum of their shares. */
  private Part blend(List<Part> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    double sum = parts.stream().mapToDouble(Part::share).sum();
    double[] fractions = new double[compounds.size()];
    double enthalpy = 0;
    for (Part part : parts) {
      double weight = part.share() / sum;
      enthalpy += weight * part.enthalpy();
      for (int i = 0; i < fractions.length; i++) {
        fractions[i] += weight * part.fractions()[i];
      }
    }
    return new Part("", Aggregation.OTHER, sum, fractions, enthalpy);
  }

  private double[] fractions(double[] given) {
    double sum = Arrays.stream(given).sum();
    if (given.length != compounds.size() || !(sum > 0 && Double.isFinite(sum))) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The stream has no composition for its " + compounds.size() + " compounds. Give it one.");
    }
    return Arrays.stream(given).map(fraction -> fraction / sum).toArray();
  }

  private static double one(double[] values, String property) {
    if (values.length != 1 || !Double.isFinite(values[0])) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The stream has no value of "
              + property
              + ". Specify the stream, or solve the unit before it.");
    }
    return values[0];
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
