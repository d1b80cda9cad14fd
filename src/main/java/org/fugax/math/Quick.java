package org.fugax.math;

/**
 * The exponential and the logarithm for inner loops, within two units in the last place. They are
 * inlined, where those of {@link Math} are calls that spill every register. The method is Tang's,
 * ACM Trans. Math. Softw. 15 (1989) 144 and 16 (1990) 378: a table and a short series.
 */
public final class Quick {
  /** Beyond this the scale would leave the normal doubles, and Math takes over. */
  private static final double LARGEST_EXPONENT = 700;

  /** Likewise for the logarithm, outside these two. */
  private static final double SMALLEST = 1e-300;

  private static final double LARGEST = 1e300;

  private static final int BITS = 8;
  private static final int SIZE = 1 << BITS;
  private static final int MANTISSA = 52;

  /** In the bits of a double. */
  private static final long HALF_CELL = 1L << (MANTISSA - BITS - 1);

  /** ln 2 in two parts, the first so short that its products with whole numbers are exact. */
  private static final double LN2_HIGH = 0x1.62e42fep-1;

  private static final double LN2_LOW = 0x1.f473de6af278fp-30;

  /** Adding this leaves the nearest whole number in the last bits. */
  private static final double ROUNDER = 0x1.8p52;

  /** The bits at which the mantissas start, half a cell above 0.75, so that 1 is a centre. */
  private static final long START = Double.doubleToRawLongBits(0.75) + HALF_CELL;

  private static final double[] POWERS = new double[SIZE];

  /** For each cell of mantissas: its centre, the reciprocal and the logarithm of that. */
  private static final double[] CELLS = new double[4 * SIZE];

  static {
    for (int k = 0; k < SIZE; k++) {
      POWERS[k] = StrictMath.pow(2, (double) k / SIZE);
      double centre = Double.longBitsToDouble(START + (2L * k + 1) * HALF_CELL);
      CELLS[4 * k] = centre;
      CELLS[4 * k + 1] = 1 / centre;
      CELLS[4 * k + 2] = StrictMath.log(centre);
    }
  }

  private Quick() {}

  public static double exp(double x) {
    if (!(Math.abs(x) < LARGEST_EXPONENT)) {
      return Math.exp(x);
    }
    double shifted = x * (SIZE / (LN2_HIGH + LN2_LOW)) + ROUNDER;
    long whole = Double.doubleToRawLongBits(shifted);
    double steps = shifted - ROUNDER;
    double r = x - steps * (LN2_HIGH / SIZE) - steps * (LN2_LOW / SIZE);
    long power = Double.doubleToRawLongBits(POWERS[(int) whole & (SIZE - 1)]);
    double scale = Double.longBitsToDouble(power + ((whole >> BITS) << MANTISSA));
    double r2 = r * r;
    return scale + scale * (r + r2 * (0.5 + r * (1.0 / 6) + r2 * (1.0 / 24)));
  }

  public static double log(double x) {
    if (!(x > SMALLEST && x < LARGEST)) {
      return Math.log(x);
    }
    long bits = Double.doubleToRawLongBits(x);
    long offset = bits - START;
    int cell = 4 * ((int) (offset >> (MANTISSA - BITS)) & (SIZE - 1));
    long exponent = offset >> MANTISSA;
    double mantissa = Double.longBitsToDouble(bits - (exponent << MANTISSA));
    double r = (mantissa - CELLS[cell]) * CELLS[cell + 1];
    double r2 = r * r;
    double series = -0.5 + r * (1.0 / 3) + r2 * (-0.25 + r * 0.2 - r2 * (1.0 / 6));
    return (exponent * LN2_HIGH + CELLS[cell + 2]) + (r + (r2 * series + exponent * LN2_LOW));
  }
}
