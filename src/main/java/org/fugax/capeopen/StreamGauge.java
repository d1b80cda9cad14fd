package org.fugax.capeopen;

import static org.fugax.capeopen.Material.FRACTION;
import static org.fugax.capeopen.Material.MOLE;
import static org.fugax.capeopen.Material.NO_BASIS;
import static org.fugax.capeopen.Part.blend;
import static org.fugax.capeopen.ProcessStream.ENTHALPY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.fugax.capeopen.ProcessStream.Aggregation;
import org.fugax.capeopen.ProcessStream.Given;
import org.fugax.text.Numbers;

/** Reads a flowsheet's streams for one calculation, and refuses what does not hang together. */
final class StreamGauge {
  private final List<String> compounds;
  private boolean hasMolarMass = true;

  StreamGauge(List<String> compounds) {
    this.compounds = compounds;
  }

  /** Has the flowsheet flash a stream of that overall composition. */
  List<Part> flash(
      ProcessStream stream, double pressure, Given given, double value, double[] whole) {
    stream.flash(pressure, given, value);
    try {
      return parts(stream, whole);
    } catch (CapeException failure) {
      throw failure.error() == CapeError.FAILED_INITIALISATION
          ? CapeError.SOLVING.because("The flash left no result. " + failure.getMessage())
          : failure;
    }
  }

  /** The stream's phases, which must make up the whole. */
  List<Part> parts(ProcessStream stream, double[] whole) {
    List<Part> parts = new ArrayList<>();
    for (String label : stream.presentPhases()) {
      double share =
          one(stream.singlePhase(Material.PHASE_FRACTION, label, MOLE), Material.PHASE_FRACTION);
      if (share > 0) {
        renewMolarMass(stream, label);
        stream.calculate(ENTHALPY, label);
        double enthalpy = one(stream.singlePhase(ENTHALPY, label, MOLE), ENTHALPY);
        double[] fractions = normalised(stream.singlePhase(FRACTION, label, MOLE));
        parts.add(new Part(label, stream.aggregation(label), share, fractions, enthalpy));
      }
    }
    double sum = parts.stream().mapToDouble(Part::share).sum();
    Closure.phaseFractions(sum);
    parts.replaceAll(
        part ->
            new Part(
                part.label(),
                part.aggregation(),
                part.share() / sum,
                part.fractions(),
                part.enthalpy()));
    parts.sort(Comparator.comparing(Part::aggregation));
    Closure.compounds(compounds, blend(parts).fractions(), whole);
    return parts;
  }

  /** A host that keeps its enthalpy by mass converts it with the molar mass that it last got. */
  private void renewMolarMass(ProcessStream stream, String phase) {
    try {
      if (hasMolarMass) {
        stream.calculate("molecularWeight", phase);
      }
    } catch (CapeException refused) {
      hasMolarMass = false;
    }
  }

  static void requireAt(
      ProcessStream stream, List<Part> parts, double temperature, double within, double pressure) {
    if (!(temperature > 0)) {
      throw CapeError.SOLVING.because(
          "The simulator's flash gave no temperature. Check the stream's property package.");
    }
    Closure.temperature(overall(stream, Material.TEMPERATURE), temperature, within);
    Closure.pressure(overall(stream, Material.PRESSURE), pressure);
    for (Part part : parts) {
      stream
          .ownCondition(Material.TEMPERATURE, part.label())
          .ifPresent(found -> Closure.temperature(found, temperature, within));
      stream
          .ownCondition(Material.PRESSURE, part.label())
          .ifPresent(found -> Closure.pressure(found, pressure));
    }
  }

  static void sortLiquids(ProcessStream stream, List<Part> parts) {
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

  static double totalFlow(ProcessStream stream) {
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

  double[] composition(ProcessStream stream) {
    return normalised(stream.overall(FRACTION, MOLE));
  }

  private double[] normalised(double[] given) {
    double sum = Arrays.stream(given).sum();
    if (given.length != compounds.size() || !(sum > 0 && Double.isFinite(sum))) {
      throw CapeError.FAILED_INITIALISATION.because(
          "The stream has no composition for its " + compounds.size() + " compounds. Give it one.");
    }
    return Arrays.stream(given).map(fraction -> fraction / sum).toArray();
  }

  static double overall(ProcessStream stream, String condition) {
    return one(stream.overall(condition, NO_BASIS), condition);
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
}
