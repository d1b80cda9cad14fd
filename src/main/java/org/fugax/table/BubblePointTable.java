package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.fit.BubblePoint;
import org.fugax.flash.state.Axis;
import org.fugax.table.Column.Amount;
import org.fugax.table.Column.Label;
import org.fugax.table.DataRows.Row;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;

/**
 * Reads a user's Pxy, Txy or bubble-point table of a binary.
 *
 * @param namedFirst the place among the two compounds of the one that a bare "x" or "x1" means
 * @param temperature in K, for a table that has no such column
 * @param pressure in Pa, likewise
 */
public record BubblePointTable(
    List<Compound> compounds, int namedFirst, OptionalDouble temperature, OptionalDouble pressure) {
  private static final int MOST_ROWS = 1000;

  private static final Pattern FRACTION = Pattern.compile("(?is)([xy])(?:_?([12])|[\\s_(\\[].*)?");
  private static final String WANTED =
      " A table of bubble points starts with a header such as T [K],P [bar],x,y, parted by commas,"
          + " semicolons or tabs.";

  /** Columns of x and y have the role Amount, numbered from these by their compound. */
  private static final int LIQUID = 0;

  private static final int VAPOR = 2;

  /** The caller closes the input. */
  public List<BubblePoint> read(InputStream input, String origin, Consumer<String> warnings) {
    try (TableFile file =
        TableFile.open(input, origin, BubblePointTable::score, WANTED, warnings)) {
      return read(file.records(), file.header(), warnings);
    }
  }

  private List<BubblePoint> read(CsvRecords records, Found found, Consumer<String> warnings) {
    String origin = records.origin();
    List<Column> named = records.onLine(found.line(), () -> columns(found.cells()));
    DataRows rows = new DataRows(records, found, named);
    rows.warnOfUnknownColumns(warnings);
    List<Column> columns = rows.withRowOfUnits();
    List<BubblePoint> points = new ArrayList<>();
    int count = rows.forEach(MOST_ROWS, row -> point(row, columns, rows).ifPresent(points::add));
    if (points.size() < count) {
      warnings.accept(
          "%s: rows without x are no bubble points, and are ignored (%s of %s)."
              .formatted(origin, count - points.size(), count));
    }
    return points;
  }

  private static int score(List<String> cells) {
    return (int) cells.stream().filter(cell -> isFraction(cell) || axis(cell).isPresent()).count();
  }

  private static boolean isFraction(String heading) {
    return heading.length() <= Column.LONGEST_HEADING && FRACTION.matcher(heading).matches();
  }

  private static Optional<Measured> axis(String heading) {
    return Measured.inHeading(heading)
        .filter(each -> each == Measured.TEMPERATURE || each == Measured.PRESSURE);
  }

  private List<Column> columns(List<String> headings) {
    List<Column> columns = headings.stream().map(this::column).toList();
    List<Column.Role> roles = columns.stream().map(Column::role).toList();
    Column.refuseRepeats(columns);
    checkOnce("T", roles.contains(Measured.TEMPERATURE), temperature);
    checkOnce("P", roles.contains(Measured.PRESSURE), pressure);
    if (!roles.contains(new Amount(LIQUID)) && !roles.contains(new Amount(LIQUID + 1))) {
      throw new InvalidInputException("no column has the liquid's mole fraction. Add \"x\".");
    }
    return columns;
  }

  private static void checkOnce(String symbol, boolean hasColumn, OptionalDouble option) {
    if (hasColumn == option.isPresent()) {
      throw new InvalidInputException(
          hasColumn
              ? "both a column and -%1$s give %1$s. Leave out one.".formatted(symbol)
              : "no column has %1$s. Add one, or give -%1$s.".formatted(symbol));
    }
  }

  private Column column(String heading) {
    Optional<Measured> axis = axis(heading);
    if (axis.isPresent()) {
      return new Column(heading, axis.get(), Optional.empty()).withUnit(axis.get().unitIn(heading));
    }
    Matcher fraction = FRACTION.matcher(heading);
    if (!isFraction(heading) || !fraction.matches()) {
      return new Column(heading, new Label(heading), Optional.empty());
    }
    int compound = "2".equals(fraction.group(2)) ? 1 - namedFirst : namedFirst;
    String name =
        fraction.group(2) != null
            ? ""
            : UserText.trim(heading.substring(1).replaceFirst("^_", ""))
                .replaceFirst("(?s)^[(\\[](.*)[)\\]]$", "$1");
    if (!name.isEmpty() && !name.equals("-")) {
      compound = CompoundDatabase.placeOf(name, compounds).orElse(-1);
    }
    if (compound < 0) {
      throw new InvalidInputException(
          "column %s: %s is neither %s nor %s. Name one of them, or nothing, and give mole fractions."
              .formatted(
                  quote(heading),
                  quote(name),
                  quote(compounds.get(0).name()),
                  quote(compounds.get(1).name())));
    }
    int phase = fraction.group(1).toLowerCase(Locale.ROOT).equals("x") ? LIQUID : VAPOR;
    return new Column(heading, new Amount(phase + compound), Optional.empty());
  }

  private Optional<BubblePoint> point(Row row, List<Column> columns, DataRows marks) {
    row.checkShape(columns.size(), 0);
    OptionalDouble t = temperature;
    OptionalDouble p = pressure;
    OptionalDouble[] fractions = {OptionalDouble.empty(), OptionalDouble.empty()};
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      if (!(column.role() instanceof Column.Numeric numeric) || Column.isGap(row.cell(k))) {
        continue;
      }
      double value = value(column, numeric.dimension(), row.cell(k), marks);
      if (numeric instanceof Amount amount) {
        int phase = amount.compound() / VAPOR;
        double ofFirst = amount.compound() % VAPOR == 0 ? value : 1 - value;
        if (Math.abs(fractions[phase].orElse(ofFirst) - ofFirst) > 0.01) {
          throw column.error("the phase's two mole fractions do not add up to 1. Correct one.");
        }
        fractions[phase] = OptionalDouble.of(fractions[phase].orElse(ofFirst));
      } else if (numeric == Measured.TEMPERATURE) {
        t = OptionalDouble.of(value);
      } else {
        p = OptionalDouble.of(value);
      }
    }
    if (fractions[0].isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        new BubblePoint(
            checked(t, Axis.TEMPERATURE, "T"),
            checked(p, Axis.PRESSURE, "P"),
            fractions[0].getAsDouble(),
            fractions[1]));
  }

  private static double value(Column column, Dimension dimension, String cell, DataRows marks) {
    try {
      Quantity value = Quantity.parse(cell, dimension, column.unit().orElse(dimension.si()), marks);
      boolean isFraction =
          value.unit().equals(dimension.si()) && value.si() >= 0 && value.si() <= 1;
      if (dimension == Dimension.AMOUNT && !isFraction) {
        throw new InvalidInputException(
            quote(cell) + " is not a mole fraction. Give a bare number from 0 to 1.");
      }
      return value.si();
    } catch (InvalidInputException e) {
      throw column.error(e.getMessage());
    }
  }

  private static double checked(OptionalDouble given, Axis axis, String symbol) {
    double value =
        given.orElseThrow(
            () ->
                new InvalidInputException(
                    "the row has no " + symbol + ". Add it, or remove the row."));
    try {
      axis.check(value);
    } catch (NoSolutionException e) {
      throw new InvalidInputException(
          e.getMessage()
              + ". Bare numbers are in SI; name another unit in the heading, as in T [C].",
          e);
    }
    return value;
  }
}
