package org.fugax.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.BuiltIn;
import org.fugax.text.Resources;

/** The curves that src/data/generate_curves.py has written. */
public final class DataSets {
  private static final List<String> DATABASE = lines("database.tsv");

  private DataSets() {}

  /** The built-in saturation data of a compound; none for one that is not from the database. */
  public static FluidData of(Compound compound) {
    return BuiltIn.origin(compound)
        .map(known -> parse(DATABASE, "database\t" + known.name() + "\t").get(known))
        .orElse(new FluidData(List.of()));
  }

  /** Every compound that has a vapor pressure, in the database's order. */
  public static Map<Compound, FluidData> database() {
    Map<Compound, FluidData> all = parse(DATABASE, "database\t");
    all.values().removeIf(data -> !data.has(Observable.VAPOR_PRESSURE));
    return all;
  }

  /** Those of them that are neither quantum fluids (Tc up to 50 K) nor acids. */
  static Map<Compound, FluidData> ordinary() {
    Map<Compound, FluidData> all = database();
    all.keySet().removeIf(compound -> compound.tc() <= 50 || Family.of(compound) == Family.ACID);
    return all;
  }

  static Map<Compound, FluidData> validation(String set) {
    return parse(lines("validation.tsv"), set + "\t");
  }

  static Map<Compound, FluidData> onlyCoolProp(Map<Compound, FluidData> fluids) {
    Map<Compound, FluidData> kept = new LinkedHashMap<>(fluids);
    kept.values().removeIf(data -> !data.points().get(0).source().equals("CoolProp"));
    return kept;
  }

  private static Map<Compound, FluidData> parse(List<String> lines, String prefix) {
    Map<Compound, List<Measurement>> points = new LinkedHashMap<>();
    for (String line : lines) {
      if (line.startsWith(prefix)) {
        String[] cells = line.split("\t", -1);
        points
            .computeIfAbsent(CompoundDatabase.require(cells[1]), unused -> new ArrayList<>())
            .addAll(curve(cells));
      }
    }
    Map<Compound, FluidData> fluids = new LinkedHashMap<>();
    points.forEach((compound, list) -> fluids.put(compound, new FluidData(list)));
    return fluids;
  }

  private static List<Measurement> curve(String[] cells) {
    Observable observable = Observable.withSymbol(cells[2]);
    double pressure = cells[4].isEmpty() ? 0 : Double.parseDouble(cells[4]);
    double low = Double.parseDouble(cells[5]);
    double high = Double.parseDouble(cells[6]);
    String[] values = cells[7].split(" ", -1);
    List<Measurement> curve = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      double temperature = low + (high - low) * k / Math.max(values.length - 1, 1);
      curve.add(
          new Measurement(
              observable, temperature, pressure, Double.parseDouble(values[k]), cells[3]));
    }
    return curve;
  }

  static List<String> lines(String resource) {
    return Resources.text(DataSets.class, resource).lines().toList();
  }
}
