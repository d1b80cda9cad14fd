package org.fugax.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.fugax.text.Numbers;

/**
 * A unit, as SI = (value + offset) * numerator / denominator. The arithmetic is decimal, so that
 * -40 C is the very same double as 233.15 K.
 *
 * @param spellings the usual symbol first
 * @param byMass if so, its SI value has kg where the dimension has mol, and needs a molar mass
 */
public record Unit(
    List<String> spellings,
    BigDecimal offset,
    BigDecimal numerator,
    BigDecimal denominator,
    boolean byMass) {

  /** A multiple of the SI unit; the factor is a decimal or a ratio such as "5/9". */
  static Unit of(String factor, String... spellings) {
    return withOffset("0", factor, spellings);
  }

  static Unit withOffset(String offset, String factor, String... spellings) {
    String[] ratio = (factor + "/1").split("/", -1);
    return new Unit(
        List.of(spellings),
        new BigDecimal(offset),
        new BigDecimal(ratio[0]),
        new BigDecimal(ratio[1]),
        false);
  }

  static Unit ofMass(String factor, String... spellings) {
    Unit unit = of(factor, spellings);
    return new Unit(unit.spellings, unit.offset, unit.numerator, unit.denominator, true);
  }

  /** The same pressure unit, counted from one standard atmosphere. */
  Unit gauge() {
    BigDecimal atmosphere =
        BigDecimal.valueOf(101_325).multiply(denominator).divide(numerator, MathContext.DECIMAL128);
    return new Unit(List.of(symbol() + "g"), atmosphere, numerator, denominator, false);
  }

  Unit spelt(String symbol) {
    return new Unit(List.of(symbol), offset, numerator, denominator, byMass);
  }

  /** An SI value in this unit, to six digits, as in "25 C". */
  public String show(double si) {
    return Numbers.brief(fromSi(si)) + " " + symbol();
  }

  public String symbol() {
    return spellings.get(0);
  }

  public double toSi(double value) {
    if (isSi()) {
      return value;
    }
    BigDecimal shifted = BigDecimal.valueOf(value).add(offset);
    return divide(shifted.multiply(numerator), denominator).doubleValue();
  }

  public double fromSi(double value) {
    if (isSi()) {
      return value;
    }
    BigDecimal scaled = BigDecimal.valueOf(value).multiply(denominator);
    return divide(scaled, numerator).subtract(offset).doubleValue();
  }

  private boolean isSi() {
    return offset.signum() == 0 && numerator.compareTo(denominator) == 0;
  }

  /** Most units divide by 1, for which BigDecimal would work out and strip 34 digits. */
  private static BigDecimal divide(BigDecimal value, BigDecimal divisor) {
    return divisor.compareTo(BigDecimal.ONE) == 0
        ? value
        : value.divide(divisor, MathContext.DECIMAL128);
  }
}
