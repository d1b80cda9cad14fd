package org.fugax.transport;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** A state of src/data/transport_reference.py, in SI. What it does not give is NaN. */
record Reference(
    String group,
    List<String> names,
    List<Double> moles,
    String region,
    double t,
    double p,
    double viscosity,
    double conductivity,
    double tension) {

  static final List<Reference> ALL = lines("transport.tsv").stream().map(Reference::of).toList();

  static List<String> lines(String file) {
    try {
      return Files.readAllLines(Path.of("src/test/resources/org/fugax/reference", file)).stream()
          .filter(line -> !line.startsWith("#"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Reference of(String line) {
    String[] cells = Arrays.copyOf(line.split("\t", -1), 8);
    List<String[]> feed =
        Arrays.stream(cells[1].split(";", -1)).map(part -> part.split("=", -1)).toList();
    double[] numbers =
        Arrays.stream(cells, 3, 8)
            .mapToDouble(
                cell -> cell == null || cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
            .toArray();
    return new Reference(
        cells[0],
        feed.stream().map(part -> part[0]).toList(),
        feed.stream().map(part -> Double.valueOf(part[1])).toList(),
        cells[2],
        numbers[0],
        numbers[1],
        numbers[2],
        numbers[3],
        numbers[4]);
  }

  double[] fractions() {
    double total = moles.stream().mapToDouble(each -> each).sum();
    return moles.stream().mapToDouble(each -> each / total).toArray();
  }
}
