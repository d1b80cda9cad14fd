package org.fugax.editor;

import static org.fugax.text.UserText.quote;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** The matrix of kij or lij, to and from a spreadsheet's cells. */
final class Matrix {
  /** Stands for a kij that is a formula, and changes nothing when it is pasted back. */
  static final String FORMULA = "f(T)";

  private static final int MOST_CHARACTERS = 4_000_000;

  private record Place(int row, int column) {}

  private final PackageDocument draft;
  private final Compounds compounds;
  private final List<List<String>> cells;
  private final Map<Place, Json> values = new LinkedHashMap<>();
  private final Map<String, Integer> places = new HashMap<>();

  private Matrix(PackageDocument draft, String text) {
    this.draft = draft;
    compounds = new Compounds(draft);
    String separator = text.contains("\t") ? "\t" : ";";
    cells =
        text.lines()
            .map(line -> Arrays.stream(line.split(separator, -1)).map(Matrix::clean).toList())
            .toList();
  }

  /** What the file gives for a pair: a number, a formula in T, or nothing. */
  static String given(PackageDocument draft, PackageKey key, int row, int column) {
    Optional<Json> value = draft.get(new Pair(row, column), key);
    return value.filter(Json::isObject).isPresent() ? FORMULA : Cells.show(value);
  }

  /** The whole matrix, with the compounds' names above and beside it. */
  static String copy(PackageDocument draft, PackageKey key) {
    Compounds compounds = new Compounds(draft);
    StringBuilder text = new StringBuilder(key.id());
    for (int column = 0; column < draft.compoundCount(); column++) {
      text.append('\t').append(Cells.forSpreadsheet(compounds.name(column)));
    }
    for (int row = 0; row < draft.compoundCount(); row++) {
      text.append('\n').append(Cells.forSpreadsheet(compounds.name(row)));
      for (int column = 0; column < draft.compoundCount(); column++) {
        text.append('\t').append(given(draft, key, row, column));
      }
    }
    return text.append('\n').toString();
  }

  /**
   * Takes a matrix with names in any order, rows of two names and a value, or bare numbers, which
   * start at the given cell. An empty cell changes nothing.
   */
  static PackageDocument paste(
      PackageDocument draft, PackageKey key, String text, int row, int column) {
    if (text.length() > MOST_CHARACTERS) {
      throw new InvalidInputException("The clipboard holds too much. Copy only the matrix.");
    }
    Matrix pasted = new Matrix(draft, text);
    if (pasted.isListOfPairs()) {
      pasted.readPairs();
    } else {
      pasted.readBlock(row, column);
    }
    if (pasted.values.isEmpty()) {
      throw new InvalidInputException(
          "The clipboard holds no value for a pair. Copy the cells from a spreadsheet.");
    }
    return pasted.store(key);
  }

  private static String clean(String cell) {
    String text = UserText.trim(cell).replaceFirst("^\"(.*)\"$", "$1").replaceFirst("^'", "");
    return text.matches("(?i)[-\u2013\u2014]+|n/?a") || text.equals(FORMULA) ? "" : text;
  }

  private String cell(int row, int column) {
    return row < cells.size() && column < cells.get(row).size() ? cells.get(row).get(column) : "";
  }

  private boolean isName(int row, int column) {
    return !cell(row, column).isEmpty() && !Cells.isNumber(cell(row, column));
  }

  /** A matrix has no name in the second cell of its second row. */
  private boolean isListOfPairs() {
    int row = cells.size() > 1 ? 1 : 0;
    return isName(row, 0) && isName(row, 1) && compounds.indexOf(cell(row, 1)).isPresent();
  }

  private void readPairs() {
    for (int row = isName(0, 2) ? 1 : 0; row < cells.size(); row++) {
      if (!cell(row, 2).isEmpty()) {
        read(row, 2, named(row, 0), named(row, 1));
      }
    }
  }

  private void readBlock(int startRow, int startColumn) {
    int top = isName(0, 1) ? 1 : 0;
    int left = isName(top, 0) ? 1 : 0;
    // With names on one side only, the other side has the same order.
    IntUnaryOperator rowAt =
        k -> left == 1 ? named(top + k, 0) : top == 1 ? named(0, k) : startRow + k;
    IntUnaryOperator columnAt =
        k -> top == 1 ? named(0, left + k) : left == 1 ? named(k, 0) : startColumn + k;
    for (int row = top; row < cells.size(); row++) {
      for (int column = left; column < cells.get(row).size(); column++) {
        if (!cell(row, column).isEmpty()) {
          read(row, column, rowAt.applyAsInt(row - top), columnAt.applyAsInt(column - left));
        }
      }
    }
  }

  private int named(int row, int column) {
    String name = cell(row, column);
    String cause =
        name.isEmpty()
            ? "a compound's name is missing. Copy the names above and beside the matrix."
            : quote(name)
                + " is neither a number nor a compound of this package. Add or correct it.";
    return places.computeIfAbsent(
        name, key -> compounds.indexOf(key).orElseThrow(() -> error(row, column, cause)));
  }

  private void read(int row, int column, int one, int other) {
    if (Math.max(one, other) >= draft.compoundCount()) {
      throw error(
          row, column, "it falls outside the matrix. Select the cell where the block starts.");
    }
    Json value;
    try {
      value = Cells.number(cell(row, column)).orElseThrow();
    } catch (InvalidInputException e) {
      throw error(row, column, e.getMessage());
    }
    if (one == other && value.asDouble() != 0) {
      throw error(
          row,
          column,
          "it falls on the diagonal, which is 0. Select the cell where the block starts.");
    }
    Json earlier = one == other ? null : values.put(new Place(one, other), value);
    if (earlier != null && earlier.asDouble() != value.asDouble()) {
      throw error(row, column, "this pair has another value above. Remove one.");
    }
  }

  private static InvalidInputException error(int row, int column, String cause) {
    return new InvalidInputException(
        "Row %s, column %s of the pasted cells: %s".formatted(row + 1, column + 1, cause));
  }

  private PackageDocument store(PackageKey key) {
    // A triangle that is all zeros only pads the other.
    boolean padded = isAllZero(true) || isAllZero(false);
    Map<Pair, Optional<Json>> changes = new LinkedHashMap<>();
    for (Map.Entry<Place, Json> each : values.entrySet()) {
      Place place = each.getKey();
      Json value = each.getValue();
      Json mirror =
          values.getOrDefault(
              new Place(/* row= */ place.column(), /* column= */ place.row()), value);
      if (mirror.asDouble() != value.asDouble() && !padded) {
        throw new InvalidInputException(
            "The pasted cells give %s and %s two values, %s and %s. Make them equal, or clear one."
                .formatted(
                    quote(compounds.name(place.row())),
                    quote(compounds.name(place.column())),
                    value.asText(),
                    mirror.asText()));
      }
      Json meant = value.asDouble() == 0 ? mirror : value;
      changes.put(new Pair(place.row(), place.column()).rising(), Optional.of(meant));
    }
    return draft.withPairs(key, changes);
  }

  private boolean isAllZero(boolean upper) {
    return values.entrySet().stream()
        .filter(each -> (each.getKey().row() < each.getKey().column()) == upper)
        .allMatch(each -> each.getValue().asDouble() == 0);
  }
}
