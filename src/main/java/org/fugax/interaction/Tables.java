package org.fugax.interaction;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fugax.text.Resources;

/** Reads what src/data/interactions.py and miscible.py have written. */
final class Tables {
  private Tables() {}

  /** The rest of each row by its first cell, in order. A start parses only the rows it needs. */
  static Map<String, String> read(String resource) {
    String text = Resources.text(Tables.class, resource);
    Map<String, String> rows = new LinkedHashMap<>();
    for (String line : text.split("\n", -1)) {
      int tab = line.indexOf('\t');
      if (!line.isEmpty() && line.charAt(0) != '#') {
        rows.put(tab < 0 ? line : line.substring(0, tab), line.substring(tab + 1));
      }
    }
    return rows;
  }
}
