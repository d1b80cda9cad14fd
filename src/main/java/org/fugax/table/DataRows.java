package org.fugax.table;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.fugax.error.InvalidInputException;
import org.fugax.table.Column.Label;
import org.fugax.table.Column.Numeric;
import org.fugax.table.CsvRecords.Line;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.UserText;
import org.fugax.unit.DecimalMarks;
import org.fugax.unit.NumberText;

/** The rows below the header, and the decimal mark that their numbers show. */
final class DataRows implements DecimalMarks {
  private static final int MOST_CHARACTERS_AHEAD = 200_000;

  /** A row's cells, or none if its quotes are misplaced. */
  record Row(long line, Optional<List<String>> cells) {
    String cell(int column) {
      List<String> all = cells.orElse(List.of());
      return column < all.size() ? all.get(column) : "";
    }

    void checkShape(int columns, int needed) {
      List<String> cells =
          this.cells.orElseThrow(
              () ->
                  new InvalidInputException(
                      "a quote is misplaced. Quote a whole cell, and double a quote inside it."));
      boolean tooLong =
          cells.size() > columns && cells.stream().skip(columns).anyMatch(cell -> !cell.isEmpty());
      if (tooLong || cells.size() < needed) {
        throw new InvalidInputException(
            "the header has "
                + columns
                + " cells and the row has "
                + cells.size()
                + (tooLong
                    ? ". Remove the surplus; a cell that holds the separator, such as 0,5, needs quotes."
                    : ". Give each column a cell, even if it is empty."));
      }
    }
  }

  private final CsvRecords records;
  private final Found header;
  private final List<Column> columns;
  private final Deque<Row> ahead = new ArrayDeque<>();
  private boolean sawPoint;
  private boolean sawComma;

  /** Reading ahead for a decimal mark is done once, and stops after this much of the table. */
  private int charactersLeft = MOST_CHARACTERS_AHEAD;

  DataRows(CsvRecords records, Found header, List<Column> columns) {
    this.records = records;
    this.header = header;
    this.columns = columns;
  }

  /** A first row with a unit and no number gives the columns their units. */
  List<Column> withRowOfUnits() {
    Row first = peek().orElse(null);
    if (first == null || !isRowOfUnits(first)) {
      return columns;
    }
    next();
    return records.onLine(
        first.line(),
        () ->
            IntStream.range(0, columns.size())
                .mapToObj(i -> columns.get(i).withUnit(first.cell(i)))
                .toList());
  }

  private boolean isRowOfUnits(Row row) {
    // Dashes alone say that no column has a unit.
    boolean hasUnit =
        row.cells().filter(all -> all.stream().allMatch(cell -> cell.matches("-?"))).isPresent();
    for (int i = 0; i < columns.size(); i++) {
      String cell = row.cell(i);
      if (!cell.isEmpty() && columns.get(i).role() instanceof Numeric numeric) {
        if (NumberText.find(cell).isPresent()) {
          return false;
        }
        hasUnit |= numeric.dimension().find(cell).isPresent();
      }
    }
    return hasUnit;
  }

  private Optional<Row> peek() {
    return ahead.isEmpty() && readAhead() == 0 ? Optional.empty() : Optional.of(ahead.getFirst());
  }

  Optional<Row> next() {
    return peek().map(unused -> ahead.removeFirst());
  }

  /** Hands on the remaining rows of a fit's data, and returns their number. */
  int forEach(int most, Consumer<Row> reader) {
    int count = 0;
    for (Optional<Row> next = next(); next.isPresent(); next = next()) {
      Row row = next.get();
      if (++count > most) {
        throw records.error(row.line(), "this fit takes at most " + most + " rows. Thin them out.");
      }
      records.onLine(
          row.line(),
          () -> {
            reader.accept(row);
            return row;
          });
    }
    return count;
  }

  /** For a table that copies no column to its results. */
  void warnOfUnknownColumns(Consumer<String> warnings) {
    for (Column column : columns) {
      if (column.role() instanceof Label && !column.heading().isEmpty()) {
        warnings.accept(
            "%s: the column %s is unknown, and ignored."
                .formatted(records.origin(), UserText.quote(column.heading())));
      }
    }
  }

  /**
   * A mark is decimal if the table's other numbers use it and none uses the other. Where they show
   * neither, a point is, unless semicolons hint at a locale in which it parts thousands.
   */
  @Override
  public boolean isDecimal(char mark) {
    boolean standard = mark == '.' && header.separator() == ',';
    while (!standard && !sawPoint && !sawComma && charactersLeft > 0) {
      int length = readAhead();
      charactersLeft = length == 0 ? 0 : charactersLeft - length;
    }
    return mark == ','
        ? sawComma && !sawPoint
        : !sawComma && (sawPoint || header.separator() != ';');
  }

  /** Queues the next row that is not a comment and returns its length; 0 at the end. */
  private int readAhead() {
    while (true) {
      Line line = records.next(String.valueOf(header.separator())).orElse(null);
      if (line == null) {
        return 0;
      }
      Optional<List<String>> cells = line.cells(header.separator());
      if (!isComment(line, cells) && !cells.equals(Optional.of(header.cells()))) {
        cells.ifPresent(this::noteDecimalMarks);
        ahead.addLast(new Row(line.number(), cells));
        return line.text().length();
      }
    }
  }

  /** Neither a spreadsheet's #N/A nor a stream called "# 1" is a comment. */
  private boolean isComment(Line line, Optional<List<String>> cells) {
    if (!line.text().startsWith("#")) {
      return line.text().equals("```"); // The end of a table that was pasted from Markdown.
    }
    List<String> all = cells.orElse(List.of());
    boolean mayBeState =
        columns.get(0).role() instanceof Label
            && (all.isEmpty() || all.stream().skip(1).anyMatch(cell -> !cell.isEmpty()));
    return all.size() == 1 || (line.text().startsWith("# ") && !mayBeState);
  }

  private void noteDecimalMarks(List<String> cells) {
    for (int i = 0; i < Math.min(cells.size(), columns.size()); i++) {
      String cell = cells.get(i);
      boolean mayBeNews = (!sawPoint && cell.contains(".")) || (!sawComma && cell.contains(","));
      if (mayBeNews && columns.get(i).role() instanceof Numeric) {
        char mark = NumberText.find(cell).flatMap(NumberText::evidentMark).orElse(' ');
        sawPoint |= mark == '.';
        sawComma |= mark == ',';
      }
    }
  }
}
