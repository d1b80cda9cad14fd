package org.fugax.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.fugax.error.InvalidInputException;
import org.fugax.table.HeaderSearch.Found;
import org.fugax.text.DecodingReader;
import org.fugax.text.FileErrors;
import org.jspecify.annotations.Nullable;

/** A table's file, text or .xlsx, opened as far as its header. Its first bytes tell which it is. */
final class TableFile implements AutoCloseable {
  private static final String ZIP_SIGNATURE = "PK\3\4";
  private static final String OLE_SIGNATURE = "\320\317\21\340";

  private final CsvRecords records;
  private final Found header;
  private final Reader reader;
  private final @Nullable Workbook workbook;

  private TableFile(CsvRecords records, Found header, Reader reader, @Nullable Workbook workbook) {
    this.records = records;
    this.header = header;
    this.reader = reader;
    this.workbook = workbook;
  }

  /**
   * The caller closes the input.
   *
   * @param score how many of a row's cells are known headings
   * @param wanted what a header looks like, for the error if there is none
   */
  static TableFile open(
      InputStream input,
      String origin,
      ToIntFunction<List<String>> score,
      String wanted,
      Consumer<String> warnings) {
    try {
      PushbackInputStream bytes = new PushbackInputStream(input, ZIP_SIGNATURE.length());
      byte[] start = bytes.readNBytes(ZIP_SIGNATURE.length());
      bytes.unread(start);
      String signature = new String(start, ISO_8859_1);
      if (signature.equals(OLE_SIGNATURE)) {
        throw new IOException(
            "it is an old .xls workbook, or has a password. Save it as a plain .xlsx, or as CSV");
      }
      if (signature.equals(ZIP_SIGNATURE)) {
        return openSheet(Workbook.open(bytes), origin, score, wanted, warnings);
      }
      Reader reader = new DecodingReader(bytes);
      CsvRecords records = new CsvRecords(reader, origin);
      return new TableFile(
          records, HeaderSearch.find(records, score, origin, wanted), reader, null);
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** The first sheet with a header. If none has one, the complaint is of the first. */
  private static TableFile openSheet(
      Workbook workbook,
      String origin,
      ToIntFunction<List<String>> score,
      String wanted,
      Consumer<String> warnings)
      throws IOException {
    InvalidInputException complaint = null;
    try {
      List<String> sheets = workbook.sheetNames();
      for (int i = 0; i < sheets.size(); i++) {
        String place = origin + ", sheet " + quote(sheets.get(i));
        Reader reader = workbook.sheet(sheets.get(i));
        CsvRecords records = new CsvRecords(reader, place);
        try {
          Found header = HeaderSearch.find(records, score, place, wanted);
          if (workbook.anyHasCells(sheets.subList(i + 1, sheets.size()))) {
            warnings.accept(
                place
                    + " is read, and those after it are not. To read another, move it to the front.");
          }
          return new TableFile(records, header, reader, workbook);
        } catch (InvalidInputException e) {
          if (e.getCause() instanceof IOException) {
            throw e;
          }
          complaint = complaint == null ? e : complaint;
        }
      }
      throw complaint != null
          ? complaint
          : new InvalidInputException(origin + " has no visible worksheet." + wanted);
    } catch (IOException | RuntimeException e) {
      workbook.close();
      throw e;
    }
  }

  CsvRecords records() {
    return records;
  }

  Found header() {
    return header;
  }

  boolean guessedCodePage() {
    return reader instanceof DecodingReader text && text.guessedCodePage();
  }

  /** The share that has been read, given the input's size in bytes or else 0. */
  OptionalDouble progress(long size) {
    if (reader instanceof SheetReader sheet) {
      return OptionalDouble.of(sheet.progress());
    }
    return size > 0
        ? OptionalDouble.of((double) ((DecodingReader) reader).bytesRead() / size)
        : OptionalDouble.empty();
  }

  @Override
  public void close() {
    try {
      if (workbook != null) {
        workbook.close();
      }
    } catch (IOException e) {
      throw FileErrors.cannotRead(records.origin(), e);
    }
  }
}
