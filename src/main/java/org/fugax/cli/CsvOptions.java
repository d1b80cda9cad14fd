package org.fugax.cli;

import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvStyle;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that write CSV. */
final class CsvOptions {
  @Mixin UnitsOption units = new UnitsOption();

  @Option(
      names = "--decimal-comma",
      order = 61,
      description =
          "Write CSV with decimal commas and semicolons, for a spreadsheet that expects them.")
  boolean decimalComma;

  CsvStyle style() {
    return new CsvStyle(units.system, decimalComma);
  }

  void refuseWithJson(boolean json) {
    units.refuseWithJson(json);
    if (json && decimalComma) {
      throw new InvalidInputException("--decimal-comma is for CSV. Leave it or --json out.");
    }
  }
}
