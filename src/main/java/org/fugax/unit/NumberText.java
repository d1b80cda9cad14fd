package org.fugax.unit;

import static org.fugax.text.UserText.quote;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/**
 * A number as people write it, in any locale, and the unit that follows it.
 *
 * @param digits with their decimal mark and thousands separators
 * @param exponent empty if there is none
 * @param unit empty if there is none
 */
public record NumberText(boolean negative, String digits, String exponent, String unit) {
  private static final int LONGEST = 100;
  private static final String MINUS = "-\u2212\u2013";
  private static final String SPACERS = " '\u2019\u00a0\u2009\u202f";
  private static final Pattern PARTS =
      Pattern.compile(
          "([%s+]?)([.,]?\\d(?:[\\d.,%s]*[\\d.,])?)(?:[eEdD]([%s+]?\\d+))?(.*)"
              .formatted(MINUS, SPACERS, MINUS));
  private static final Pattern UNGROUPED = Pattern.compile("\\d*(?:([.,])\\d*)?");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[1-9]\\d{0,2}([.,%s])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d*)?".formatted(SPACERS));
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  /** Empty unless the text starts as a number does. */
  public static Optional<NumberText> find(String text) {
    if (text.length() <= LONGEST && isPlain(text)) {
      return Optional.of(new NumberText(false, text, "", ""));
    }
    Matcher parts = PARTS.matcher(narrow(text));
    if (text.length() > LONGEST || !parts.matches()) {
      return Optional.empty();
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    return Optional.of(
        new NumberText(
            isMinus(parts.group(1)),
            parts.group(2),
            isMinus(exponent) ? "-" + exponent.substring(1) : exponent,
            UserText.trim(parts.group(4))));
  }

  /** Digits with at most one point: most cells of a long table, and too many for the patterns. */
  private static boolean isPlain(String text) {
    int point = text.indexOf('.');
    for (int i = 0; i < text.length(); i++) {
      if (i != point && (text.charAt(i) < '0' || text.charAt(i) > '9')) {
        return false;
      }
    }
    return text.length() > (point < 0 ? 0 : 1);
  }

  /** East Asian keyboards type full-width forms of the ASCII characters. */
  private static String narrow(String text) {
    char[] letters = text.toCharArray();
    for (int i = 0; i < letters.length; i++) {
      if (letters[i] >= 0xff01 && letters[i] <= 0xff5e) {
        letters[i] = (char) (letters[i] - 0xff01 + '!');
      }
    }
    return new String(letters);
  }

  private static boolean isMinus(String text) {
    return !text.isEmpty() && MINUS.indexOf(text.charAt(0)) >= 0;
  }

  /** The decimal mark that this number shows its author to use, if it leaves no doubt. */
  public Optional<Character> evidentMark() {
    return isAmbiguous() ? Optional.empty() : decimalMark();
  }

  /** The finite value, without regard to the unit. */
  double value(DecimalMarks marks) {
    if (!isPlain(digits)
        && !UNGROUPED.matcher(digits).matches()
        && !GROUPED.matcher(digits).matches()) {
      throw notANumber(digits);
    }
    char mark = isPlain(digits) ? '.' : decimalMark().orElse('.');
    if (isAmbiguous() && !marks.isDecimal(mark)) {
      String whole = digits.replace(String.valueOf(mark), "");
      String decimal = digits.replace(',', '.') + "0";
      throw new InvalidInputException(
          quote(digits) + " could mean " + whole + " or " + decimal + ". Write one of those.");
    }
    StringBuilder plain = new StringBuilder(negative ? "-" : "");
    for (int i = 0; i < digits.length(); i++) {
      char c = digits.charAt(i);
      if (c == mark || Character.isDigit(c)) {
        plain.append(c == mark ? '.' : c);
      }
    }
    // Adding zero turns -0 into 0.
    return Double.parseDouble(exponent.isEmpty() ? plain.toString() : plain + "e" + exponent) + 0.0;
  }

  static InvalidInputException notANumber(String text) {
    return new InvalidInputException(
        quote(text) + " is not a number. Write one such as 298.15 or 5e6.");
  }

  private boolean isAmbiguous() {
    int mark = digits.length() - 4;
    return exponent.isEmpty()
        && mark > 0
        && !Character.isDigit(digits.charAt(mark))
        && AMBIGUOUS.matcher(digits).matches();
  }

  /** The mark that is written, or that the thousands separator leaves for the decimals. */
  private Optional<Character> decimalMark() {
    Matcher ungrouped = UNGROUPED.matcher(digits);
    if (ungrouped.matches()) {
      return Optional.ofNullable(ungrouped.group(1)).map(mark -> mark.charAt(0));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    return switch (grouped.group(1)) {
      case "." -> Optional.of(',');
      case "," -> Optional.of('.');
      default -> Optional.ofNullable(grouped.group(2)).map(mark -> mark.charAt(0));
    };
  }
}
