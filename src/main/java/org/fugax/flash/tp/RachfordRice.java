package org.fugax.flash.tp;

/**
 * Finds the t in [0, 1] that maximises sum z_i ln((1 - t) a_i + t b_i), for positive a and b. With
 * K = b/a this is the Rachford-Rice equation.
 *
 * <p>The slope is a sum of rising terms less a sum of falling ones. Newton's method on the
 * difference of their reciprocals is exact for a binary and is not misled by a nearby pole. The
 * smaller of t and 1 - t is the one iterated, so a trace phase keeps its relative precision.
 */
final class RachfordRice {
  private static final int MAX_STEPS = 100;

  /** Convergence is quadratic, so after a relative step below this only rounding is left. */
  private static final double LAST_RELATIVE_STEP = 2e-8;

  /** The relative error that the last step may be estimated to leave in t. */
  private static final double TOLERANCE = 1e-14;

  /** Above this t, 1 - t is iterated instead. It exceeds one half, or they could alternate. */
  private static final double SWAP_ABOVE = 0.75;

  /** The weights of a and b: 1 - t and t. */
  double first;

  double second;

  void solve(double[] z, double[] a, double[] b, double firstGuess, double secondGuess) {
    boolean swapped = secondGuess > firstGuess;
    double t = (swapped ? firstGuess : secondGuess) / (firstGuess + secondGuess);
    // The ends count as bounds only once they have been tried.
    double low = -1;
    double high = 2;
    for (int step = 0; step < MAX_STEPS; step++) {
      double[] from = swapped ? b : a;
      double[] to = swapped ? a : b;
      double rising = 0;
      double falling = 0;
      double risingSlope = 0;
      double fallingSlope = 0;
      for (int i = 0; i < z.length; i++) {
        double gap = to[i] - from[i];
        double ratio = gap / (from[i] + t * gap);
        double term = z[i] * ratio;
        if (gap > 0) {
          rising += term;
          risingSlope += term * ratio;
        } else {
          falling -= term;
          fallingSlope += term * ratio;
        }
      }
      if (rising == falling || (t == 0 && rising < falling)) {
        break;
      }
      if (rising > falling) {
        low = t;
      } else {
        high = t;
      }
      double next = rising > falling ? 1 : 0;
      if (rising > 0 && falling > 0) {
        double risingRate = risingSlope / rising;
        double fallingRate = fallingSlope / falling;
        double change = (rising - falling) / (risingRate * falling + fallingRate * rising);
        next = Math.min(Math.max(t + change, 0), 1);
        double relative = Math.abs(change) * (risingRate + fallingRate);
        // A trace's pole, at most t away, bends the slope far more than the mean rates show.
        if (relative < LAST_RELATIVE_STEP && relative * Math.abs(change) <= TOLERANCE * next) {
          t = next;
          break;
        }
      }
      t = next > low && next < high ? next : 0.5 * (Math.max(low, 0) + Math.min(high, 1));
      if (t > SWAP_ABOVE) {
        swapped = !swapped;
        t = 1 - t;
        double mirrored = 1 - low;
        low = 1 - high;
        high = mirrored;
      }
    }
    first = swapped ? t : 1 - t;
    second = swapped ? 1 - t : t;
  }
}
