package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvRecords.Line;

/** Finds the header below any title, and with it the separator. */
final class HeaderSearch {
  static final int MOST_TITLE_LINES = 50;
  static final int MOST_COLUMNS = 2000;

  private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\s]*");

  /** A line read as the header, which has this many known headings. */
  record Found(long line, List<String> cells, char separator, int score) {}

  private HeaderSearch() {}

  /**
   * The first line with two known headings, split in the way that gives the most. If there is none,
   * the error ends with what is wanted.
   */
  static Found find(
      CsvRecords records, ToIntFunction<List<String>> header, String origin, String wanted) {
    String separators = CsvRecords.SEPARATORS;
    Line first = null;
    for (int count = 0; count <= MOST_TITLE_LINES; count++) {
      Line line = records.next(separators).orElse(null);
      if (line == null) {
        break;
      }
      Matcher declared = DECLARED_SEPARATOR.matcher(line.text());
      if (declared.matches()) {
        separators = declared.group(1);
        continue;
      }
      Found best = bestSplit(line, separators, header);
      if (best.score() >= 2) {
        return best;
      }
      first = first == null ? line : first;
    }
    throw first == null
        ? new InvalidInputException(origin + " is empty." + wanted)
        : records.error(
            first.number(), "no header in or below " + quote(first.text()) + "." + wanted);
  }

  private static Found bestSplit(Line line, String separators, ToIntFunction<List<String>> header) {
    // Scientific tools write the header as a comment.
    Line uncommented = new Line(line.number(), line.text().replaceFirst("^# *(?=\\w)", ""));
    Found best = new Found(line.number(), List.of(), separators.charAt(0), 0);
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      List<String> cells = uncommented.cells(separator).orElse(List.of());
      int score = cells.size() > MOST_COLUMNS ? 0 : header.applyAsInt(cells);
      if (score > best.score()) {
        best = new Found(line.number(), cells, separator, score);
      }
    }
    return best;
  }
}
