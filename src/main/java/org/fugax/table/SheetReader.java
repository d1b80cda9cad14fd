package org.fugax.table;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A worksheet as the text of a CSV file with a line for each row, so that one reader gives both the
 * same meaning. It holds a single row.
 */
final class SheetReader extends Reader {
  private static final int LAST_ROW = 1 << 24;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LINE_END = Pattern.compile("\r\n|[\r\n\u001a]");

  private final Workbook workbook;
  private final XmlPart part;
  private final StringBuilder line = new StringBuilder();
  private int position;
  private int rowNumber;
  private int emptyRowsDue;

  /** A sheet leaves out the empty cells at a row's end, where a CSV file would be cut off. */
  private int widest;

  SheetReader(Workbook workbook, XmlPart part) {
    this.workbook = workbook;
    this.part = part;
  }

  double progress() {
    return part.progress();
  }

  @Override
  public int read() throws IOException {
    try {
      if (position == line.length() && !readRow()) {
        return -1;
      }
    } catch (NumberFormatException e) {
      throw XmlPart.damaged(e);
    }
    if (emptyRowsDue > 0) {
      emptyRowsDue--;
      return '\n';
    }
    return line.charAt(position++);
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    for (int count = 0; count < length; count++) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      buffer[offset + count] = (char) next;
    }
    return length;
  }

  @Override
  public void close() {
    // The workbook owns the stream.
  }

  private boolean readRow() throws IOException {
    if (!part.next("row")) {
      return false;
    }
    int number = integer(part.attribute("r"), rowNumber + 1);
    if (number <= rowNumber || number > LAST_ROW) {
      throw XmlPart.damaged(null);
    }
    emptyRowsDue = number - rowNumber - 1;
    rowNumber = number;
    line.setLength(0);
    position = 0;
    int commas = 0;
    int column = -1;
    for (int row = part.depth(); part.nextIn(row); ) {
      if (part.is("c")) {
        column = column(part.attribute("r"), column);
        String cell = cell();
        // Past the limit of a row, it is the reader of the text that complains.
        if (!cell.isEmpty() && line.length() <= CsvRecords.LONGEST_RECORD) {
          line.append(",".repeat(column - commas)).append(cell);
          commas = column;
        }
      }
    }
    widest = Math.max(widest, commas);
    line.append(line.isEmpty() ? "" : ",".repeat(widest - commas)).append('\n');
    return true;
  }

  /** The column of a reference such as AB7, from 0. Without one, it is the next. */
  private static int column(String reference, int previous) throws IOException {
    int letters = 0;
    int number = 0;
    while (letters < Math.min(reference.length(), 3) && reference.charAt(letters) >= 'A') {
      number = 26 * number + (reference.charAt(letters++) & 31);
    }
    int column = letters == 0 ? previous + 1 : number - 1;
    if (column <= previous || column > 26 * 27 * 27) {
      throw XmlPart.damaged(null);
    }
    return column;
  }

  private String cell() throws IOException {
    String type = part.attribute("t");
    int style = integer(part.attribute("s"), 0);
    StringBuilder content = new StringBuilder();
    boolean isFormula = false;
    for (int own = part.depth(); part.nextIn(own); ) {
      if (part.is("v")) {
        part.appendText(content);
      } else if (part.is("is")) {
        content = new StringBuilder(part.richText());
      } else {
        isFormula |= part.is("f");
      }
    }
    String value = content.toString();
    if (value.isEmpty()) {
      // A program that writes a formula leaves it to a spreadsheet to work out. That is no zero.
      return isFormula && !type.equals("str") ? "a formula that was saved without its value" : "";
    }
    return switch (type) {
      case "", "n" -> number(Double.parseDouble(value), style);
      case "s" -> text(workbook.text(Integer.parseInt(value.strip())));
      case "b" -> value.equals("0") ? "FALSE" : "TRUE";
      default -> text(value);
    };
  }

  private String number(double value, int style) {
    return Double.isFinite(value) ? workbook.formats().show(value, style) : "#NUM!";
  }

  /** On one line, so that lines and rows keep the same numbers. */
  private static String text(String stored) {
    String text =
        ESCAPE
            .matcher(stored)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))));
    text = LINE_END.matcher(text).replaceAll(" ");
    boolean plain = text.chars().noneMatch(c -> c == '"' || CsvRecords.SEPARATORS.indexOf(c) >= 0);
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static int integer(String text, int otherwise) {
    return text.isEmpty() ? otherwise : Integer.parseInt(text);
  }
}
