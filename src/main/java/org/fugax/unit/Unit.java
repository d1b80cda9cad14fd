package org.fugax.unit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;

/**
 * A unit, as SI = (value + offset) * numerator / denominator. The arithmetic is decimal, so that
 * -40 C is the very same double as 233.15 K.
 *
 * @param spellings the usual symbol first
 */
public record Unit(
    List<String> spellings, BigDecimal offset, BigDecimal numerator, BigDecimal denominator) {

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
        new BigDecimal(ratio[1]));
  }

  /** The same pressure unit, counted from one standard atmosphere. */
  Unit gauge() {
    BigDecimal atmosphere =
        BigDecimal.valueOf(101_325).multiply(denominator).divide(numerator, MathContext.DECIMAL128);
    return new Unit(List.of(symbol() + "g"), atmosphere, numerator, denominator);
  }

  public String symbol() {
    return spellings.get(0);
  }

  public double toSi(double value) {
    if (offset.signum() == 0 && numerator.compareTo(denominator) == 0) {
      return value;
    }
    BigDecimal shifted = BigDecimal.valueOf(value).add(offset);
    return shifted.multiply(numerator).divide(denominator, MathContext.DECIMAL128).doubleValue();
  }

  public double fromSi(double value) {
    BigDecimal scaled = BigDecimal.valueOf(value).multiply(denominator);
    return scaled.divide(numerator, MathContext.DECIMAL128).subtract(offset).doubleValue();
  }
}
