package org.fugax.compound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.fugax.compound.TransportCurve.Kind;
import org.fugax.compound.TransportData.Factor;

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
    try (InputStream table = TransportTable.class.getResourceAsStream("transport.tsv")) {
      byte[] bytes = Objects.requireNonNull(table, "the jar lacks transport.tsv").readAllBytes();
      Map<String, String> lines = new HashMap<>();
      for (String line : new String(bytes, US_ASCII).split("\n", -1)) {
        if (!line.isEmpty() && line.charAt(0) != '#') {
          lines.put(line.substring(0, line.indexOf('\t')), line);
        }
      }
      return lines;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read transport.tsv from the jar", e);
    }
  }
}
