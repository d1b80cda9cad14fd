package org.fugax.definition;

/**
 * How a value is written, beside what it means. Each of the four places for comments holds any
 * number of them, each after a space, after {@link #NEW_LINE}, or after a line feed if it starts in
 * the first column.
 *
 * @param digits a number as it was typed; else empty
 * @param before the comments above the value and its key
 * @param opening those on the line of its opening bracket
 * @param closing those between its last entry and its closing bracket
 * @param after those that follow it on its line
 */
record Wording(
    String digits, Layout layout, String before, String opening, String closing, String after) {
  static final Wording NONE = new Wording("", Layout.FREE, "", "", "", "");

  /** No comment holds this character, since those of several lines are kept with line feeds. */
  static final String NEW_LINE = "\r";

  /** Of a list or an object. */
  enum Layout {
    FREE,
    ONE_LINE,
    LINE_EACH
  }

  static Wording ofDigits(String digits) {
    return new Wording(digits, Layout.FREE, "", "", "", "");
  }

  Wording withLayout(Layout chosen) {
    return new Wording(digits, chosen, before, opening, closing, after);
  }

  Wording withAfter(String comments) {
    return new Wording(digits, layout, before, opening, closing, comments);
  }

  Wording below(CharSequence comments) {
    return new Wording(digits, layout, comments + before, opening, closing, after);
  }

  /** With the comments of entries that have gone. */
  Wording adopting(CharSequence orphans) {
    return new Wording(digits, layout, before, opening, orphans + closing, after);
  }

  static String onNewLine(String comments) {
    return comments.startsWith(" ") ? NEW_LINE + comments.substring(1) : comments;
  }
}
