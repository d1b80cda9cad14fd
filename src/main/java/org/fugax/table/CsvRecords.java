package org.fugax.table;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.dataformat.csv.CsvFactory;
import com.fasterxml.jackson.dataformat.csv.CsvParser;
import com.fasterxml.jackson.dataformat.csv.CsvSchema;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fugax.error.InvalidInputException;
import org.fugax.text.FileErrors;
import org.fugax.text.UserText;

/**
 * Cuts a text into CSV records. Jackson splits each into cells, but is not given the whole stream:
 * the separator is not known at first, a record's length must be bounded, and a row from a pipe
 * must be answered before the next one arrives.
 */
final class CsvRecords {
  static final int LONGEST_RECORD = 250_000;
  static final String SEPARATORS = ",;\t|";

  private static final char DOS_END_OF_FILE = 0x1a;
  private static final CsvFactory FACTORY =
      CsvFactory.builder().enable(CsvParser.Feature.TRIM_SPACES).build();

  /** One record, which starts on this line of the file. */
  record Line(long number, String text) {
    /** The trimmed cells; empty if the quotes are misplaced. */
    Optional<List<String>> cells(char separator) {
      return text.indexOf('"') < 0 ? Optional.of(split(separator)) : parse(separator);
    }

    /** Without quotes there is nothing to parse, and a parser costs more than a flash. */
    private List<String> split(char separator) {
      List<String> cells = new ArrayList<>();
      int start = 0;
      for (int end = text.indexOf(separator); end >= 0; end = text.indexOf(separator, start)) {
        cells.add(UserText.trim(text.substring(start, end)));
        start = end + 1;
      }
      cells.add(UserText.trim(text.substring(start)));
      return cells;
    }

    private Optional<List<String>> parse(char separator) {
      try (CsvParser parser = FACTORY.createParser(text)) {
        parser.setSchema(CsvSchema.emptySchema().withColumnSeparator(separator));
        List<String> cells = new ArrayList<>();
        parser.nextToken();
        while (parser.nextToken() == JsonToken.VALUE_STRING) {
          cells.add(UserText.trim(parser.getText()));
        }
        return parser.nextToken() == null ? Optional.of(cells) : Optional.empty();
      } catch (JsonProcessingException e) {
        return Optional.empty();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private final Reader reader;
  private final String origin;
  private final String lineWord;
  private long lineNumber = 1;
  private boolean afterCarriageReturn;

  CsvRecords(Reader reader, String origin) {
    this.reader = reader;
    this.origin = origin;
    lineWord = reader instanceof SheetReader ? "row" : "line";
  }

  String origin() {
    return origin;
  }

  /** As in: states.csv, line 7 */
  String place(long number) {
    return origin + ", " + lineWord + " " + number;
  }

  /** The next record that is not blank; a quote opens a cell only after one of the separators. */
  Optional<Line> next(String separators) {
    try {
      for (int c = read(); c >= 0; c = read()) {
        Line line = readFrom(c, separators);
        for (int i = 0; i < line.text().length(); i++) {
          if (isContent(line.text().charAt(i), separators)) {
            return Optional.of(line);
          }
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  private static boolean isContent(char c, String separators) {
    return !UserText.isSpace(c) && separators.indexOf(c) < 0 && c != '"';
  }

  private Line readFrom(int first, String separators) throws IOException {
    long number = lineNumber;
    StringBuilder text = new StringBuilder();
    boolean quoted = false;
    boolean quoteMayOpen = true;
    for (int c = first; c >= 0 && (quoted || c != '\n'); c = read()) {
      if (text.length() == LONGEST_RECORD) {
        throw quoted
            ? unclosedQuote(number)
            : error(
                number,
                "longer than the limit of "
                    + LONGEST_RECORD
                    + " characters for a row."
                    + " Check that the file is a table.");
      }
      text.append((char) c);
      if (c == '"' && (quoted || quoteMayOpen)) {
        quoted = !quoted;
        quoteMayOpen = true;
      } else if (c != ' ') {
        quoteMayOpen = separators.indexOf(c) >= 0;
      }
      lineNumber += c == '\n' ? 1 : 0;
    }
    if (quoted) {
      throw unclosedQuote(number);
    }
    lineNumber++;
    return new Line(number, text.toString());
  }

  /** The next character, with each kind of line end as one line feed. */
  private int read() throws IOException {
    int c = reader.read();
    if (c == '\n' && afterCarriageReturn) {
      c = reader.read();
    }
    afterCarriageReturn = c == '\r';
    return c == '\r' || c == DOS_END_OF_FILE ? '\n' : c;
  }

  private InvalidInputException unclosedQuote(long number) {
    return error(number, "a cell starts with a quote that is never closed. Close or remove it.");
  }

  InvalidInputException error(long number, String message) {
    return new InvalidInputException(place(number) + ": " + message);
  }

  /** Runs a step that reads this line, and puts the line before its complaint. */
  <T> T onLine(long number, Supplier<T> step) {
    try {
      return step.get();
    } catch (InvalidInputException e) {
      throw error(number, e.getMessage());
    }
  }
}
