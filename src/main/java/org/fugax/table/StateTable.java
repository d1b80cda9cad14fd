package org.fugax.table;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.Column.Amount;
import org.fugax.table.Column.Keyword;
import org.fugax.table.Column.Label;
import org.fugax.table.DataRows.Row;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.DecodingReader;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;

/**
 * Reads a table of states a row at a time, as people and spreadsheets save it. A fault of the whole
 * table throws InvalidInputException here; a fault of one row, when that row is solved.
 */
public final class StateTable implements AutoCloseable {
  private static final String WANTED =
      " A state table starts with a header such as T,P,methane,ethane: two of T, P, H, S, U, V"
          + " and VF, and each compound of the package, in at most "
          + HeaderSearch.MOST_COLUMNS
          + " columns parted by commas, semicolons or tabs.";

  private static final Quantity WHOLE = new Quantity(1, Dimension.AMOUNT.si());

  private final PropertyPackage fluid;
  private final Consumer<String> warnings;
  private final TableFile file;
  private final CsvRecords records;
  private final DataRows rows;
  private final List<Column> columns;
  private final ForgottenUnits forgottenUnits;
  private long rowCount;
  private boolean warnedOfNamelessColumn;

  /** Reads as far as the first state. The caller closes the input; messages call it the origin. */
  public StateTable(
      InputStream input, String origin, PropertyPackage fluid, Consumer<String> warnings) {
    this.fluid = fluid;
    this.warnings = warnings;
    StateHeader header = new StateHeader(fluid);
    file = TableFile.open(input, origin, header::score, WANTED, warnings);
    records = file.records();
    forgottenUnits = ForgottenUnits.of(fluid);
    Found found = file.header();
    List<Column> named =
        records.onLine(
            found.line(),
            () -> header.columnsOfStates(found.cells(), text -> warn(found.line(), text)));
    rows = new DataRows(records, found, named);
    columns = rows.withRowOfUnits();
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
    long line = row.line();
    long number = ++rowCount;
    return Optional.of(
        new StateRow(
            () -> records.place(line) + " (data row " + number + ")", labels(row), solver));
  }

  /** The share of the table that has been read, given the input's size in bytes or else 0. */
  public OptionalDouble progress(long size) {
    return file.progress(size);
  }

  @Override
  public void close() {
    file.close();
  }

  private void warnAtEnd() {
    if (rowCount == 0) {
      warnings.accept(records.origin() + " has a header but no states.");
    }
    if (file.guessedCodePage() && !labelNames().isEmpty()) {
      warnings.accept(DecodingReader.codePageWarning(records.origin()));
    }
  }

  /** The state that a row's cells will fill, after a check of the row's shape. */
  static StateBuilder emptyState(PropertyPackage fluid, List<Column> columns, Row row) {
    // A row may stop short of the header, but not of an amount: it may have been cut off.
    int needed = columns.size();
    while (needed > 0 && !(columns.get(needed - 1).role() instanceof Amount)) {
      needed--;
    }
    row.checkShape(columns.size(), needed);
    StateBuilder state = new StateBuilder(fluid);
    if (needed == 0) {
      state.setAmount(0, WHOLE);
    }
    return state;
  }

  private StateBuilder state(Row row) {
    StateBuilder state = emptyState(fluid, columns, row);
    for (int i = 0; i < columns.size(); i++) {
      String cell = row.cell(i);
      if (cell.isEmpty()) {
        continue;
      }
      columns.get(i).read(cell, state, rows);
      forgottenUnits.check(columns.get(i), cell, state).ifPresent(doubt -> warn(row.line(), doubt));
      if (columns.get(i).role() == Keyword.NAMELESS && !warnedOfNamelessColumn) {
        warnedOfNamelessColumn = true;
        warn(row.line(), "column " + (i + 1) + " has no heading, so its cells are ignored.");
      }
    }
    return state;
  }

  private List<String> labels(Row row) {
    List<String> labels = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() instanceof Label) {
        labels.add(row.cell(i));
      }
    }
    return labels;
  }

  private void warn(long line, String message) {
    warnings.accept(records.place(line) + ": " + message);
  }
}
