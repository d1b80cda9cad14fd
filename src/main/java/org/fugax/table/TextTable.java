package org.fugax.table;

import java.util.ArrayList;
import java.util.List;
import org.fugax.PropertyPackage;
import org.fugax.text.UserText;

/** Aligned columns for a terminal. */
public final class TextTable {
  private static final String GAP = "  ";
  private static final int LINE_LENGTH = 96;

  private final String alignments;
  private final List<List<String>> rows = new ArrayList<>();

  /** Takes a letter for each column: l to align it on the left, r on the right. */
  public TextTable(String alignments) {
    this.alignments = alignments;
  }

  /** Adds a row, which may stop short; no cells make an empty line. */
  public void add(String... cells) {
    add(List.of(cells));
  }

  public void add(List<String> cells) {
    rows.add(cells.stream().map(UserText::printable).toList());
  }

  /** The lines, each with its line end. */
  public String render() {
    int[] widths = new int[alignments.length()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], row.get(i).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(widths[i] - row.get(i).length());
        boolean left = alignments.charAt(i) == 'l';
        line.append(left ? row.get(i) : padding).append(left ? padding : row.get(i)).append(GAP);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  /** The line above a package's results, and an empty one. */
  static String title(PropertyPackage fluid) {
    return UserText.printable(fluid.name()) + ", model " + fluid.model() + "\n\n";
  }

  /** A paragraph beside a table, in lines that fit a terminal. */
  public static String wrapped(String paragraph) {
    return paragraph.replaceAll("(.{1," + LINE_LENGTH + "})(?: |$)", "$1\n");
  }
}
