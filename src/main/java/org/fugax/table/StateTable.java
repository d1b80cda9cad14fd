package org.fugax.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.Column.Amount;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Label;
import org.fugax.table.Column.Numeric;
import org.fugax.table.DataRows.Row;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.DecodingReader;
import org.fugax.text.FileErrors;

/**
 * Reads a table of states a row at a time, as people and spreadsheets save it. A fault of the whole
 * table throws InvalidInputException here; a fault of one row, when that row is solved.
 */
public final class StateTable {
  private final PropertyPackage fluid;
  private final String origin;
  private final Consumer<String> warnings;
  private final DecodingReader reader;
  private final CsvRecords records;
  private final DataRows rows;
  private final List<Column> columns;
  private final int lastAmountColumn;
  private long rowCount;
  private boolean warnedOfNamelessColumn;

  /** Reads as far as the first state. The caller closes the input; messages call it the origin. */
  public StateTable(
      InputStream input, String origin, PropertyPackage fluid, Consumer<String> warnings) {
    this.fluid = fluid;
    this.origin = origin;
    this.warnings = warnings;
    try {
      reader = new DecodingReader(input);
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
    records = new CsvRecords(reader, origin);
    Header header = new Header(fluid);
    Found found = HeaderSearch.find(records, header, origin);
    List<Column> named =
        onLine(found.line(), () -> header.columns(found.cells(), text -> warn(found.line(), text)));
    rows = new DataRows(records, found, named);
    columns = withRowOfUnits(named);
    lastAmountColumn =
        IntStream.range(0, named.size())
            .filter(i -> named.get(i).role() instanceof Amount)
            .max()
            .orElse(-1);
  }

  /** The headings of the columns that are only carried to the results. */
  public List<String> labelNames() {
    return columns.stream()
        .filter(each -> each.role() instanceof Label)
        .map(Column::heading)
        .toList();
  }

  /** The next state; empty at the end. */
  public Optional<StateRow> next() {
    Row row = rows.next().orElse(null);
    if (row == null) {
      warnAtEnd();
      return Optional.empty();
    }
    Supplier<SolvedState> solver;
    try {
      solver = state(row)::solve;
    } catch (InvalidInputException e) {
      solver =
          () -> {
            throw e;
          };
    }
    return Optional.of(new StateRow(origin, row.line(), ++rowCount, labels(row), solver));
  }

  private void warnAtEnd() {
    if (rowCount == 0) {
      warnings.accept(origin + " has a header but no states.");
    }
    if (reader.guessedCodePage() && !labelNames().isEmpty()) {
      warnings.accept(DecodingReader.codePageWarning(origin));
    }
  }

  /** A first row with a unit and no number gives the columns their units. */
  private List<Column> withRowOfUnits(List<Column> named) {
    Row first = rows.peek().orElse(null);
    if (first == null || !isRowOfUnits(first, named)) {
      return named;
    }
    rows.next();
    return onLine(
        first.line(),
        () ->
            IntStream.range(0, named.size())
                .mapToObj(i -> named.get(i).withUnit(cell(first, i)))
                .toList());
  }

  private static boolean isRowOfUnits(Row row, List<Column> named) {
    boolean hasUnit = false;
    for (int i = 0; i < named.size(); i++) {
      String cell = cell(row, i);
      if (!cell.isEmpty() && named.get(i).role() instanceof Numeric numeric) {
        if (NumberText.find(cell).isPresent()) {
          return false;
        }
        hasUnit |= numeric.dimension().find(cell).isPresent();
      }
    }
    return hasUnit;
  }

  private StateBuilder state(Row row) {
    checkShape(row);
    StateBuilder state = new StateBuilder(fluid);
    if (lastAmountColumn < 0) {
      state.setAmount(0, "1");
    }
    for (int i = 0; i < columns.size(); i++) {
      String cell = cell(row, i);
      if (cell.isEmpty()) {
        continue;
      }
      columns.get(i).read(cell, state, rows);
      if (columns.get(i).role() == Keyword.NAMELESS && !warnedOfNamelessColumn) {
        warnedOfNamelessColumn = true;
        warn(row.line(), "column " + (i + 1) + " has no heading, so its cells are ignored.");
      }
    }
    return state;
  }

  /** A row may stop short of the header, but not of an amount: it may have been cut off. */
  private void checkShape(Row row) {
    List<String> cells =
        row.cells()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "a quote is misplaced. Quote a whole cell, and double a quote inside it."));
    boolean tooLong = cells.stream().skip(columns.size()).anyMatch(cell -> !cell.isEmpty());
    if (tooLong || cells.size() <= lastAmountColumn) {
      throw new InvalidInputException(
          "the header has "
              + columns.size()
              + " cells and the row has "
              + cells.size()
              + (tooLong
                  ? ". Remove the surplus; a cell that holds the separator, such as 0,5, needs quotes."
                  : ". Give each column a cell, even if it is empty."));
    }
  }

  private List<String> labels(Row row) {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() instanceof Label) {
        labels.add(cell(row, i));
      }
    }
    return labels;
  }

  private static String cell(Row row, int column) {
    List<String> cells = row.cells().orElse(List.of());
    return column < cells.size() ? cells.get(column) : "";
  }

  private <T> T onLine(long line, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw records.error(line, e.getMessage());
    }
  }

  private void warn(long line, String message) {
    warnings.accept(origin + ", line " + line + ": " + message);
  }
}
