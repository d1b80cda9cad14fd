package org.fugax.compound;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.fugax.compound.TransportCurve.Kind;
import org.fugax.compound.TransportData.Factor;
import org.fugax.text.Resources;

/** The built-in transport data. Nothing reads the table until a compound's are first asked for. */
public final class TransportTable {
  private static final Map<String, String> LINES = read();
  private static final Map<String, TransportData> PARSED = new ConcurrentHashMap<>();

  private TransportTable() {}

  /** By CAS number, or by the first synonym of a compound that has none. */
  static TransportData find(String key) {
    String line = LINES.get(key);
    return line == null ? TransportData.NONE : PARSED.computeIfAbsent(line, TransportTable::parse);
  }

  /** One line, as src/data/generate_transport.py writes it: the key, the curves, the factors. */
  public static TransportData parse(String line) {
    String[] cells = line.split("\t", -1);
    Map<Kind, Sourced<TransportCurve>> curves = new EnumMap<>(Kind.class);
    int column = 1;
    for (Kind kind : Kind.values()) {
      String[] numbersAndSource = cells[column++].split("@", -1);
      if (numbersAndSource.length == 2) {
        double[] numbers =
            Arrays.stream(numbersAndSource[0].split(" ", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        curves.put(kind, new Sourced<>(new TransportCurve(kind, numbers), numbersAndSource[1]));
      }
    }
    Map<Factor, Double> factors = new EnumMap<>(Factor.class);
    for (String word : cells[column].split(" ", -1)) {
      for (Factor factor : Factor.values()) {
        if (word.startsWith(factor.key + "=")) {
          factors.put(factor, Double.valueOf(word.substring(factor.key.length() + 1)));
        }
      }
    }
    return new TransportData(curves, factors);
  }

  private static Map<String, String> read() {

    Map<String, String> lines = new HashMap<>();
    for (String line : Resources.text(TransportTable.class, "transport.tsv").split("\n", -1)) {
      if (!line.isEmpty() && line.charAt(0) != '#') {
        lines.put(line.substring(0, line.indexOf('\t')), line);
      }
    }
    return lines;
  }
}
