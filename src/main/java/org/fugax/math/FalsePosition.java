package org.fugax.math;

/** A bracket on a root, narrowed by the Anderson-Bjorck form of false position. */
public final class FalsePosition {
  /** A smaller factor would leap to the kept end, so the Illinois rule, a half, takes over. */
  private static final double LEAST_SHRINK = 0.1;

  private double kept;
  private double keptValue;
  private double latest;
  private double latestValue;

  /** Takes two points whose values differ in sign. */
  public void start(double one, double oneValue, double other, double otherValue) {
    kept = one;
    keptValue = oneValue;
    latest = other;
    latestValue = otherValue;
  }

  /** The point to evaluate next. */
  public double next() {
    double share = latestValue / (latestValue - keptValue);
    return latest + (share >= 0 && share <= 1 ? share : 0.5) * (kept - latest);
  }

  public void update(double point, double value) {
    if (value > 0 == latestValue > 0) {
      double shrink = 1 - value / latestValue;
      keptValue *= shrink > LEAST_SHRINK ? shrink : 0.5;
    } else {
      kept = latest;
      keptValue = latestValue;
    }
    latest = point;
    latestValue = value;
  }

  public double width() {
    return Math.abs(latest - kept);
  }
}
