package org.fugax.flash.api;

import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

/** What a flash can be told to meet, per mole and in SI. */
public enum Quantity {
  TEMPERATURE("T", "K"),
  PRESSURE("P", "Pa"),
  ENTHALPY("H", "J/mol"),
  ENTROPY("S", "J/(mol K)"),
  INTERNAL_ENERGY("U", "J/mol"),
  VOLUME("V", "m3/mol"),
  VAPOR_FRACTION("vapor fraction", ""),
  MASS_VAPOR_FRACTION("vapor fraction by mass", "");

  private final String symbol;
  private final String unit;

  Quantity(String symbol, String unit) {
    this.symbol = symbol;
    this.unit = unit;
  }

  public String symbol() {
    return symbol;
  }

  /** As in "T = 300 K". */
  public String describe(double value) {
    return symbol + " = " + format(value);
  }

  /** As in "300 K". */
  public String format(double value) {
    return formatBeside(value, isVaporFraction() ? 1 : value);
  }

  /** The same, with enough digits to tell it from another value. */
  public String formatBeside(double value, double other) {
    return (Numbers.beside(value, other) + " " + unit).strip();
  }

  /** Refuses a value that has no meaning. */
  public void check(double value) {
    if (isVaporFraction() && !(value >= 0 && value <= 1)) {
      throw new InvalidInputException(describe(value) + " is not allowed; give one from 0 to 1");
    }
    boolean positive = isAxis() || this == VOLUME;
    if (!Double.isFinite(value) || (positive && value <= 0)) {
      throw new InvalidInputException(
          "%s is not allowed; give a finite number%s"
              .formatted(describe(value), positive ? " above zero" : ""));
    }
  }

  boolean isAxis() {
    return this == TEMPERATURE || this == PRESSURE;
  }

  public boolean isVaporFraction() {
    return this == VAPOR_FRACTION || this == MASS_VAPOR_FRACTION;
  }
}
