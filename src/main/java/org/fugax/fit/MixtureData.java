package org.fugax.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/** The reference states that src/data/mixture_reference.py has written. */
final class MixtureData {
  private static final List<String> LINES = DataSets.lines("mixtures.tsv");

  /** One state of a gas, in SI; T or P is NaN if it is the value. */
  @SuppressWarnings("ArrayRecordComponent")
  record State(
      List<String> compounds, double[] z, double temperature, double pressure, double value) {}

  private MixtureData() {}

  /** How much of a pair GERG-2008 has fitted to data. */
  enum Standing {
    /** A departure function. */
    DEPARTURE,
    /** All four reducing parameters. */
    REDUCING,
    ROUGH
  }

  /** By pair, the more volatile first: the pairs of the alkanes to C10, N2, CO2 and H2S. */
  static Map<List<String>, List<BubblePoint>> binaries(Standing... kept) {
    List<String> starts =
        Arrays.stream(kept).map(each -> each.name().toLowerCase(Locale.ROOT) + "\tPb\t").toList();
    Map<List<String>, List<BubblePoint>> binaries = new LinkedHashMap<>();
    for (String line : LINES) {
      if (starts.stream().anyMatch(line::startsWith)) {
        String[] cells = line.split("\t", -1);
        State state = state(cells);
        OptionalDouble y = OptionalDouble.of(number(cells[7]));
        binaries
            .computeIfAbsent(state.compounds(), unused -> new ArrayList<>())
            .add(new BubblePoint(state.temperature(), state.value(), state.z()[0], y));
      }
    }
    return binaries;
  }

  /** The states of "rho", "sound", "Td" or "yH2O", by their compounds. */
  static Map<List<String>, List<State>> states(String property) {
    Map<List<String>, List<State>> states = new LinkedHashMap<>();
    for (String line : LINES) {
      if (!line.startsWith("#") && line.contains("\t" + property + "\t")) {
        State state = state(line.split("\t", -1));
        states.computeIfAbsent(state.compounds(), unused -> new ArrayList<>()).add(state);
      }
    }
    return states;
  }

  private static State state(String[] cells) {
    double[] z = Arrays.stream(cells[3].split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    double total = Arrays.stream(z).sum();
    return new State(
        List.of(cells[2].split(";", -1)),
        Arrays.stream(z).map(share -> share / total).toArray(),
        number(cells[4]),
        number(cells[5]),
        number(cells[6]));
  }

  private static double number(String cell) {
    return cell.isEmpty() ? Double.NaN : Double.parseDouble(cell);
  }
}
