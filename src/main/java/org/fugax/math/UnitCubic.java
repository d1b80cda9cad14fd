package org.fugax.math;

/**
 * The outer roots in (0, 1) of a cubic that is negative at 0 and positive at 1.
 *
 * <p>Each root is bracketed by the cubic's extrema and found by Halley's method. Unlike Cardano's
 * formulas this keeps full relative precision in every root, however far apart they lie, and allows
 * a leading coefficient of zero.
 */
public final class UnitCubic {
  /** Of a root, relative: half a unit in the last place. */
  private static final double TOLERANCE = 5e-17;

  /** Halley's error term holds only while f f'' is a small share of the slope's square. */
  private static final double ASYMPTOTIC = 0.1;

  /** In units of -c0. A guess beyond it would cancel a tiny root; the start at 0 is then better. */
  private static final double FARTHEST_LOW_GUESS = 1e3;

  /** Stands for no starting value. */
  public static final double NO_GUESS = -1;

  private static final int MAX_STEPS = 200;

  private double c0;
  private double c1;
  private double c2;
  private double c3;
  private double lowEnd;
  private double highStart;
  private double highGuess;
  private boolean hasLow;
  private boolean hasHigh;

  /** Sets c0 + c1 x + c2 x^2 + c3 x^3. */
  public void set(double c0, double c1, double c2, double c3) {
    this.c0 = c0;
    this.c1 = c1;
    this.c2 = c2;
    this.c3 = c3;
    lowEnd = 1;
    hasHigh = false;
    hasLow = true;
    if (!(c3 > 0 && c2 < 0)) {
      return;
    }
    double discriminant = c2 * c2 - 3 * c3 * c1;
    double spread = discriminant > 0 ? Math.sqrt(discriminant) : 0;
    // Without extrema both of these are the point of inflection.
    double minimum = (spread - c2) / (3 * c3);
    double maximum = discriminant > 0 ? c1 / (spread - c2) : minimum;
    double depth = at(minimum);
    hasHigh = minimum < 1 && depth < 0;
    hasLow = !hasHigh || (maximum > 0 && at(maximum) > 0);
    if (maximum > 0 && maximum < 1) {
      lowEnd = maximum;
    }
    if (hasHigh) {
      highStart = minimum;
      highGuess = 0.5 * (minimum + 1);
      if (spread > 0) {
        // The root of the parabola through the minimum, kept well short of 1.
        highGuess = Math.min(minimum + Math.sqrt(-depth / spread), 0.3 * minimum + 0.7);
      }
    }
  }

  public boolean hasThreeRoots() {
    return hasLow && hasHigh;
  }

  public double smallest(double guess) {
    return hasLow ? low(guess) : high(guess);
  }

  public double largest(double guess) {
    return hasHigh ? high(guess) : low(guess);
  }

  private double low(double guess) {
    return refine(
        0, lowEnd, guess > 0 && guess < lowEnd && guess < -FARTHEST_LOW_GUESS * c0 ? guess : 0);
  }

  private double high(double guess) {
    return refine(highStart, 1, guess > highStart && guess < 1 ? guess : highGuess);
  }

  private double at(double x) {
    return ((c3 * x + c2) * x + c1) * x + c0;
  }

  private double refine(double below, double above, double start) {
    double x = start;
    for (int k = 0; k < MAX_STEPS; k++) {
      double f = at(x);
      double slope = (3 * c3 * x + 2 * c2) * x + c1;
      double bend = 3 * c3 * x + c2;
      double step = -f * slope / (slope * slope - f * bend);
      double next = x + step;
      // Halley's error term tells whether this step lands within rounding of the root.
      double error = (bend * bend + Math.abs(c3 * slope)) * Math.abs(step * step * step);
      if (error <= TOLERANCE * next * slope * slope
          && slope > 0
          && Math.abs(f * bend) < ASYMPTOTIC * slope * slope
          && next >= below
          && next <= above) {
        return next;
      }
      if (f < 0) {
        below = x;
      } else {
        above = x;
      }
      if (!(next > below && next < above)) {
        next = 0.5 * (below + above);
        if (f == 0 || next == below || next == above) {
          return x;
        }
      }
      x = next;
    }
    return x;
  }
}
