package org.fugax.table;

import java.io.InputStream;
import java.util.List;
import java.util.function.Consumer;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.Column.Amount;
import org.fugax.table.DataRows.Row;
import org.fugax.table.HeaderSearch.Found;

/** Reads one composition from a state table, which may then lack the specifications. */
public final class FeedTable {
  private static final String WANTED =
      " A feed has a header that names each compound of the package, and a row of their amounts.";

  private FeedTable() {}

  /** The moles in the first row. The caller closes the input; messages call it the origin. */
  public static double[] read(
      InputStream input, String origin, PropertyPackage fluid, Consumer<String> warnings) {
    StateHeader header = new StateHeader(fluid);
    try (TableFile file = TableFile.open(input, origin, header::known, WANTED, warnings)) {
      CsvRecords records = file.records();
      Found found = file.header();
      List<Column> named =
          records.onLine(found.line(), () -> header.columns(found.cells(), unused -> {}));
      DataRows rows = new DataRows(records, found, named);
      List<Column> columns = rows.withRowOfUnits();
      Row row =
          rows.next()
              .orElseThrow(() -> new InvalidInputException(origin + " has no amounts." + WANTED));
      double[] moles = records.onLine(row.line(), () -> amounts(fluid, columns, row, rows));
      if (rows.next().isPresent()) {
        warnings.accept(records.place(row.line()) + " is the feed; later rows are not read.");
      }
      return moles;
    }
  }

  private static double[] amounts(
      PropertyPackage fluid, List<Column> columns, Row row, DataRows rows) {
    StateBuilder state = StateTable.emptyState(fluid, columns, row);
    for (int i = 0; i < columns.size(); i++) {
      if (columns.get(i).role() instanceof Amount && !row.cell(i).isEmpty()) {
        columns.get(i).read(row.cell(i), state, rows);
      }
    }
    return state.amounts();
  }
}
