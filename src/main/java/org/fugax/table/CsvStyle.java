package org.fugax.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.util.regex.Pattern;
import org.fugax.text.UserText;
import org.fugax.unit.UnitSystem;

/**
 * How the cells of a CSV file are written.
 *
 * @param decimalComma with semicolons between the cells, as spreadsheets expect in much of Europe
 */
public record CsvStyle(UnitSystem units, boolean decimalComma) {
  /** Without it, Excel reads a file in the system's code page. Plain ASCII needs none. */
  public static final String BYTE_ORDER_MARK = "\ufeff";

  private static final Pattern FORMULA =
      Pattern.compile("(?![-+]?[\\d.]+([eE][-+]?\\d+)?$)\\s*[-+=@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

  String separator() {
    return decimalComma ? ";" : ",";
  }

  String number(double value) {
    String digits = NumberOutput.toString(value, true);
    return decimalComma ? digits.replace('.', ',') : digits;
  }

  /** A cell on one line that a spreadsheet shows as text and never runs as a formula. */
  static String text(String value) {
    if (value.isEmpty()) {
      return value;
    }
    String printable = UserText.printable(value);
    String inert = FORMULA.matcher(printable).lookingAt() ? "'" + printable : printable;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }

  public static boolean isAscii(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) > 127) {
        return false;
      }
    }
    return true;
  }

  /** With the byte-order mark, if it needs one. */
  public static String forFile(String csv) {
    return isAscii(csv) ? csv : BYTE_ORDER_MARK + csv;
  }
}
