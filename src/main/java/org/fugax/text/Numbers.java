package org.fugax.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Numbers for messages and tables, the same in every locale. */
public final class Numbers {
  private static final int BRIEF = 6;
  private static final int ALL = 17;

  private Numbers() {}

  /** Six significant digits at most, with an exponent only for very large or small values. */
  public static String brief(double value) {
    return significant(value, BRIEF);
  }

  /** The same, with more digits if it would otherwise read like another value. */
  public static String beside(double value, double other) {
    int digits = BRIEF;
    while (value != other
        && digits < ALL
        && significant(value, digits).equals(significant(other, digits))) {
      digits++;
    }
    return significant(value, digits);
  }

  /** Digits that read back as the same double. */
  public static String exact(double value) {
    BigDecimal exact = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = exact.precision() - exact.scale() - 1;
    return exponent >= -4 && exponent < 10
        ? exact.toPlainString()
        : exact.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  private static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 9
        ? rounded.toPlainString()
        : rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** With so many decimals. */
  public static String fixed(double value, int decimals) {
    return String.format(Locale.ROOT, "%." + decimals + "f", value);
  }
}
