package org.fugax.eos.catalog;

/**
 * The Twu parameters that pass the consistency test at every temperature, in closed form.
 *
 * <p>Write alpha = Tr^-d exp(L (1 - Tr^g)), with d = N (1 - M) and g = M N. In x = L g Tr^g the
 * third derivative has the sign of -(h (x + d + 2) - g x dh/dx), with h = (x + d)(x + d + 1) - g x.
 * So the test asks for L g >= 0, d >= 0, and a g no larger than a bound that depends on d alone.
 */
public final class ConsistentTwu {
  /** These place the bound to about 1e-11. */
  private static final int HALVINGS = 40;

  private ConsistentTwu() {}

  public static boolean holds(double l, double m, double n) {
    double d = n * (1 - m);
    double g = m * n;
    return l * g >= 0 && d >= 0 && thirdDerivativeHolds(d, g);
  }

  /** The largest M N for a d that is not negative. */
  public static double largestExponent(double d) {
    double holds = 1;
    double fails = 4 + 4 * d;
    for (int k = 0; k < HALVINGS; k++) {
      double middle = 0.5 * (holds + fails);
      if (thirdDerivativeHolds(d, middle)) {
        holds = middle;
      } else {
        fails = middle;
      }
    }
    return holds;
  }

  /** Whether the cubic x^3 + c2 x^2 + c1 x + c0 stays positive for every positive x. */
  private static boolean thirdDerivativeHolds(double d, double g) {
    double linear = 2 * d + 1 - g;
    double c2 = 3 * (d + 1 - g);
    double c1 = d * (d + 1) + linear * (d + 2 - g);
    double c0 = d * (d + 1) * (d + 2);
    double discriminant = c2 * c2 - 3 * c1;
    double least = discriminant > 0 ? (Math.sqrt(discriminant) - c2) / 3 : 0;
    return least <= 0 || ((least + c2) * least + c1) * least + c0 >= 0;
  }
}
