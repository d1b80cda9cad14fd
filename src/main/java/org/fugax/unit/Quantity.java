package org.fugax.unit;

import static org.fugax.text.UserText.quote;

import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/** A finite value in SI, and the unit in which the user gave it. */
public record Quantity(double si, Unit unit) {

  /** Reads text such as "50 bar"; a bare number is in the default unit. */
  public static Quantity parse(
      String text, Dimension dimension, Unit defaultUnit, DecimalMarks marks) {
    NumberText number =
        NumberText.find(UserText.trim(text)).orElseThrow(() -> NumberText.notANumber(text));
    // The dash that means "no unit" in a header is a trailing minus sign after a number.
    if (!number.unit().isEmpty() && number.unit().matches("[\\d.,+/:-].*")) {
      throw NumberText.notANumber(text);
    }
    Unit unit = dimension.after(number.unit(), defaultUnit);
    double value = number.value(marks);
    double si = Double.isFinite(value) ? unit.toSi(value) : value;
    if (!Double.isFinite(si)) {
      throw new InvalidInputException(quote(text) + " is too large. Check its exponent.");
    }
    return new Quantity(si, unit);
  }

  /** Whether the text is a number with something after it. */
  public static boolean hasUnit(String text) {
    return NumberText.find(UserText.trim(text))
        .filter(number -> !number.unit().isEmpty())
        .isPresent();
  }

  /** Reads text that stands alone, as on the command line: a bare number is in SI. */
  public static Quantity parse(String text, Dimension dimension) {
    return parse(text, dimension, dimension.si(), DecimalMarks.POINT);
  }
}
