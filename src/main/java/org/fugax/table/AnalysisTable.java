package org.fugax.table;

import static org.fugax.text.Numbers.brief;
import static org.fugax.text.UserText.quote;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugax.eos.catalog.CutShift;
import org.fugax.error.InvalidInputException;
import org.fugax.petroleum.Analysis;
import org.fugax.petroleum.Basis;
import org.fugax.petroleum.Composition;
import org.fugax.petroleum.Cut;
import org.fugax.petroleum.DistillationCurve;
import org.fugax.table.Column.Keyword;
import org.fugax.table.DataRows.Row;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;
import org.fugax.unit.Unit;

/** Reads a laboratory's report: a composition with a row for each component, or a distillation. */
public final class AnalysisTable {
  private static final int MOST_ROWS = 1000;
  private static final double HEAVIEST_MOLAR_MASS = 2;
  private static final String WANTED =
      " A composition starts with a header such as component,mol%,MW,SG, and a distillation curve"
          + " with vol%,TBP [C] or vol%,D86 [F].";

  private final CsvRecords records;
  private final Consumer<String> warnings;
  private final DataRows rows;
  private final List<Column> columns;
  private final Map<Column.Role, Integer> places = new HashMap<>();
  private final Reported amount;

  private AnalysisTable(TableFile file, Consumer<String> warnings) {
    this.warnings = warnings;
    records = file.records();
    List<Column> named = records.onLine(file.header().line(), () -> columns(file.header().cells()));
    rows = new DataRows(records, file.header(), named);
    rows.warnOfUnknownColumns(warnings);
    columns = rows.withRowOfUnits();
    amount = Reported.AMOUNTS.stream().filter(places::containsKey).findFirst().orElseThrow();
  }

  /** The caller closes the input. */
  public static Analysis read(InputStream input, String origin, Consumer<String> warnings) {
    try (TableFile file = TableFile.open(input, origin, AnalysisTable::score, WANTED, warnings)) {
      AnalysisTable table = new AnalysisTable(file, warnings);
      return table.places.containsKey(Keyword.COMPOUND) ? table.composition() : table.curve();
    }
  }

  private static int score(List<String> cells) {

    List<Column.Role> known =
        cells.stream()
            .map(Reported::role)
            .filter(role -> role instanceof Reported || role == Keyword.COMPOUND)
            .toList();
    boolean complete =
        Reported.AMOUNTS.stream().anyMatch(known::contains)
            && Stream.of(Keyword.COMPOUND, Reported.TBP, Reported.D86).anyMatch(known::contains);
    return complete ? known.size() : 0;
  }

  private List<Column> columns(List<String> headings) {
    List<Column> named = new ArrayList<>();
    for (String heading : headings) {
      Column column = new Column(heading, Reported.role(heading), Optional.empty());
      places.putIfAbsent(column.role(), named.size());
      named.add(
          column.role() instanceof Reported role
              ? column.withUnit(role.unitIn(heading).orElseThrow())
              : column);
    }
    Column.refuseRepeats(named);
    return Column.upToLastHeading(named);
  }

  private void warn(String message) {
    warnings.accept(records.origin() + ": " + message);
  }

  private Basis basis() {
    return amount == Reported.MOLES
        ? Basis.MOLE
        : amount == Reported.MASS ? Basis.MASS : Basis.VOLUME;
  }

  private List<Row> allRows() {
    List<Row> all = new ArrayList<>();
    for (Optional<Row> next = rows.next(); next.isPresent(); next = rows.next()) {
      if (all.size() == MOST_ROWS) {
        throw records.error(
            next.get().line(), "an analysis has at most " + MOST_ROWS + " rows. Thin them out.");
      }
      all.add(next.get());
    }
    if (all.isEmpty()) {
      throw new InvalidInputException(records.origin() + " has a header but no rows. Add them.");
    }
    return all;
  }

  private Composition composition() {
    if (places.containsKey(Reported.D86)) {
      throw new InvalidInputException(
          records.origin() + " names components and has a D86 column. Remove one of the two.");
    }
    Composition composition = new Composition(basis());
    double sum = 0;
    for (Row row : allRows()) {
      if (!cell(row, Keyword.COMPOUND).matches("(?i)(totals?|sum):?")) {
        sum += records.onLine(row.line(), () -> add(row, composition));
      }
    }
    if (column(amount).unit().isPresent() && Math.abs(sum - 1) > 0.01) {
      warn("the amounts add up to " + brief(100 * sum) + " %. Is a row missing, or there twice?");
    }
    return composition;
  }

  /** Returns the row's amount. */
  private double add(Row row, Composition composition) {
    row.checkShape(columns.size(), 0);
    String name = cell(row, Keyword.COMPOUND);
    if (name.isEmpty() || "=+-@".indexOf(name.charAt(0)) >= 0) {
      throw new InvalidInputException(
          "the row needs a name that a spreadsheet would not take for a formula. Give it one.");
    }
    double share = required(row, amount);
    if (share < 0) {
      throw column(amount).error("an amount cannot be negative. Mend it.");
    }
    composition.add(
        new Composition.Line(
            name,
            share,
            first(row, Reported.BOILING_POINT, Reported.TBP),
            first(row, Reported.GRAVITY, Reported.DENSITY, Reported.API),
            first(row, Reported.MOLAR_MASS, Reported.MOLECULAR_WEIGHT)));
    return share;
  }

  private DistillationCurve curve() {
    Reported kind = places.containsKey(Reported.TBP) ? Reported.TBP : Reported.D86;
    if (kind == Reported.D86 && !places.containsKey(Reported.VOLUME)) {
      throw new InvalidInputException(
          records.origin() + ": a D86 curve is by volume. Add a column vol%.");
    }
    Reported distilled = kind == Reported.D86 ? Reported.VOLUME : amount;
    for (Column column : columns) {
      if (column.role() instanceof Reported role && role != kind && role != distilled) {
        warn("the column " + quote(column.heading()) + " is not used for this curve.");
      }
    }
    List<Row> all = allRows();
    double[] fractions = new double[all.size()];
    double[] temperatures = new double[all.size()];
    for (int k = 0; k < fractions.length; k++) {
      Row row = all.get(k);
      fractions[k] = records.onLine(row.line(), () -> distilled(row, distilled));
      temperatures[k] = records.onLine(row.line(), () -> required(row, kind));
      if (k > 0
          && !(fractions[k] > fractions[k - 1] + 1e-9 && temperatures[k] >= temperatures[k - 1])) {
        throw records.error(
            row.line(),
            "the amount distilled and the temperature must rise from row to row. Sort the rows, and"
                + " add up the yields if they are those of single cuts.");
      }
    }
    if (column(kind).unit().isEmpty() && cell(all.get(0), kind).matches(".*[\\d.]")) {
      warn("the temperatures are read in K. Name their unit, as in " + kind + " [C].");
    }
    try {
      return kind == Reported.D86
          ? DistillationCurve.fromD86(fractions, temperatures)
          : new DistillationCurve(basis(), fractions, temperatures);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(records.origin() + ": " + e.getMessage(), e);
    }
  }

  private double distilled(Row row, Reported role) {
    row.checkShape(columns.size(), 0);
    if (cell(row, role).matches("(?i)ibp|fbp|ep")) {
      return cell(row, role).equalsIgnoreCase("ibp") ? 0 : 1;
    }
    double fraction = required(row, role);
    if (fraction < 0 || fraction > 1) {
      throw column(role)
          .error("the fraction distilled lies from 0 to 1. For percentages, put % in the heading.");
    }
    return fraction;
  }

  private Column column(Column.Role role) {
    return columns.get(Objects.requireNonNull(places.get(role)));
  }

  private String cell(Row row, Column.Role role) {
    Integer place = places.get(role);
    return place == null ? "" : row.cell(place);
  }

  private double required(Row row, Reported role) {
    return first(row, role)
        .orElseThrow(() -> column(role).error("the cell is empty. Fill it, or remove the row."));
  }

  /** The first of these columns that the row fills, in SI; a density or API as a gravity. */
  private OptionalDouble first(Row row, Reported... roles) {
    for (Reported role : roles) {
      String cell = cell(row, role);
      if (!Column.isGap(cell)) {
        try {
          return OptionalDouble.of(value(cell, role));
        } catch (InvalidInputException e) {
          throw column(role).error(e.getMessage());
        }
      }
    }
    return OptionalDouble.empty();
  }

  private double value(String cell, Reported role) {
    Dimension dimension = role.dimension();
    Unit usual =
        switch (role) {
          case MOLECULAR_WEIGHT -> dimension.require("g/mol");
          case DENSITY -> dimension.require("kg/m3");
          default -> dimension.si();
        };
    Quantity quantity = Quantity.parse(cell, dimension, column(role).unit().orElse(usual), rows);
    double si = quantity.si();
    if (role == Reported.MOLAR_MASS && si > HEAVIEST_MOLAR_MASS) {
      throw new InvalidInputException(
          brief(si) + " kg/mol is too heavy. Name the unit in the heading, as in M [g/mol].");
    }
    if (role == Reported.DENSITY && !(quantity.unit().byMass() && si > 2)) {
      throw new InvalidInputException(
          "a liquid's density is by mass, and bare numbers are in kg/m3. Name the unit in the"
              + " heading, as in density [g/cm3].");
    }
    double value =
        switch (role) {
          case DENSITY -> si / CutShift.WATER_DENSITY;
          case API -> Cut.gravityOfApi(si);
          default -> si;
        };
    if (!Reported.AMOUNTS.contains(role) && !(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(quote(cell) + " is too low. Check it and its unit.");
    }
    return value;
  }
}
