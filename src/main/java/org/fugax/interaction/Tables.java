package org.fugax.interaction;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Reads what src/data/interactions.py and miscible.py have written. */
final class Tables {
  private Tables() {}

  /** The rest of each row by its first cell, in order. A start parses only the rows it needs. */
  static Map<String, String> read(String resource) {
    try (InputStream table = Tables.class.getResourceAsStream(resource)) {
      String text = new String(Objects.requireNonNull(table, resource).readAllBytes(), US_ASCII);
      Map<String, String> rows = new LinkedHashMap<>();
      for (String line : text.split("\n", -1)) {
        int tab = line.indexOf('\t');
        if (!line.isEmpty() && line.charAt(0) != '#') {
          rows.put(tab < 0 ? line : line.substring(0, tab), line.substring(tab + 1));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read " + resource + " from the jar", e);
    }
  }
}
