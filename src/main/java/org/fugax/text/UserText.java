package org.fugax.text;

import java.util.Locale;

/** Makes what a user wrote safe to repeat in a message, on a terminal or in a log. */
public final class UserText {
  private static final int LONGEST_QUOTED = 80;

  private UserText() {}

  /** The text in double quotes, printable, and cut short if it is long. */
  public static String quote(String text) {
    boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_QUOTED;
    String shown =
        tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTED)) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** The text on one line, with each control character written as an escape. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isControl(c)) {
        shown.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** The text without the spaces at its ends, counting no-break and zero-width spaces. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether the character is a space of any kind, visible or not. */
  public static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200b || c == 0xfeff;
  }

  /** Controls, line separators, and the marks that reverse the direction of what follows. */
  private static boolean isControl(char c) {
    return Character.isISOControl(c)
        || (c >= 0x2028 && c <= 0x202e)
        || (c >= 0x2066 && c <= 0x2069);
  }
}
