package org.fugax.compound;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One line of compounds.tsv. Its names are read at once, its numbers when first asked for. */
final class CompoundRow {
  private static final int NAME_COLUMNS = 5;

  /** The columns between the names and the heat capacity, as src/data/generate.py writes them. */
  private static final List<Constant> CONSTANT_COLUMNS =
      List.of(
          Constant.MOLAR_MASS,
          Constant.CRITICAL_TEMPERATURE,
          Constant.CRITICAL_PRESSURE,
          Constant.CRITICAL_VOLUME,
          Constant.CRITICAL_COMPRESSIBILITY,
          Constant.ACENTRIC_FACTOR,
          Constant.BOILING_POINT,
          Constant.TRIPLE_POINT,
          Constant.FORMATION_ENTHALPY,
          Constant.FORMATION_GIBBS_ENERGY);

  final String name;
  final Optional<String> cas;
  final Optional<String> formula;
  final List<String> synonyms;

  /** Names that may mean this compound or another, and so select none: "xylene", "C7". */
  final List<String> looseNames;

  private final String numbers;
  private @Nullable Compound compound;

  CompoundRow(String line) {
    String[] cells = line.split("\t", NAME_COLUMNS + 1);
    name = cells[0];
    cas = optional(cells[1]);
    formula = optional(cells[2]);
    synonyms = list(cells[3]);
    looseNames = list(cells[4]);
    numbers = cells[NAME_COLUMNS];
  }

  /** Always the same instance, so that two look-ups of one compound are equal. */
  synchronized Compound compound() {
    if (compound == null) {
      compound = parse();
    }
    return compound;
  }

  private Compound parse() {
    String[] cells = numbers.split("\t", -1);
    Map<Constant, Sourced<Double>> constants = new EnumMap<>(Constant.class);
    for (int column = 0; column < CONSTANT_COLUMNS.size(); column++) {
      if (!cells[column].isEmpty()) {
        String[] valueAndSource = cells[column].split("@", -1);
        constants.put(
            CONSTANT_COLUMNS.get(column),
            new Sourced<>(Double.parseDouble(valueAndSource[0]), valueAndSource[1]));
      }
    }
    Sourced<IdealGasCp> cp = heatCapacity(cells[CONSTANT_COLUMNS.size()]);
    return new Compound(name, synonyms, cas, formula, constants, Optional.of(cp));
  }

  private static Sourced<IdealGasCp> heatCapacity(String cell) {
    String[] valueAndSource = cell.split("@", -1);
    String[] words = valueAndSource[0].split(" ", -1);
    double[] coefficients = new double[words.length];
    for (int k = 0; k < words.length; k++) {
      coefficients[k] = Double.parseDouble(words[k]);
    }
    return new Sourced<>(new EinsteinCp(coefficients), valueAndSource[1]);
  }

  private static Optional<String> optional(String cell) {
    return cell.isEmpty() ? Optional.empty() : Optional.of(cell);
  }

  private static List<String> list(String cell) {
    return cell.isEmpty() ? List.of() : List.of(cell.split(";", -1));
  }
}
