package org.fugax.math;

/** Tells a bracketed Newton method when to bisect: when four steps have not halved the bracket. */
public final class StallDetector {
  private static final int PERIOD = 4;

  private double earlierWidth = Double.POSITIVE_INFINITY;

  /** Takes the width at the start, which is infinite while there is no bracket. */
  public void reset(double width) {
    earlierWidth = width;
  }

  /** Takes the width before each step, counted from 0. */
  public boolean hasStalled(int step, double width) {
    if (step % PERIOD != PERIOD - 1) {
      return false;
    }
    boolean stalled = width > 0.5 * earlierWidth;
    earlierWidth = width;
    return stalled;
  }
}
