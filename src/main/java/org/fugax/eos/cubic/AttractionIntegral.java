package org.fugax.eos.cubic;

import org.fugax.math.Quick;

/**
 * The integral of dv/(v^2 + s v + p) from v to infinity, as a function J(m, delta) of m = v + s/2
 * and delta = s^2/4 - p. It is a logarithm for a positive delta and an arctangent for a negative
 * one; near zero, where both cancel, the series that they share takes over.
 */
final class AttractionIntegral {
  /** Below this |delta|/m^2 eight terms of the series are exact to rounding. */
  private static final double SERIES_LIMIT = 0.01;

  private static final int TERMS = 9;

  private double m;
  private double delta;
  private double inverseDenominator;
  private double value;
  private boolean series;

  void set(double v, double s, double p) {
    m = v + 0.5 * s;
    delta = 0.25 * s * s - p;
    inverseDenominator = 1 / (v * (v + s) + p);
    series = Math.abs(delta) < SERIES_LIMIT * m * m && m > 0;
    if (series) {
      double inverse = 1 / m;
      double t = delta * inverse * inverse;
      double t2 = t * t;
      double low = (1 + t * (1.0 / 3)) + t2 * (1.0 / 5 + t * (1.0 / 7));
      double high = (1.0 / 9 + t * (1.0 / 11)) + t2 * (1.0 / 13 + t * (1.0 / 15));
      value = inverse * (low + t2 * t2 * high);
    } else if (delta > 0) {
      double root = Math.sqrt(delta);
      value = Quick.log((m + root) / (m - root)) * (0.5 / root);
    } else {
      double root = Math.sqrt(-delta);
      value = Math.atan2(root, m) / root;
    }
  }

  double value() {
    return value;
  }

  double dM() {
    return -inverseDenominator;
  }

  double dMdM() {
    return 2 * m * inverseDenominator * inverseDenominator;
  }

  double dMdDelta() {
    return -inverseDenominator * inverseDenominator;
  }

  double dDelta() {
    if (!series) {
      return (m * inverseDenominator - value) / (2 * delta);
    }
    double t = delta / (m * m);
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * t + (k + 1.0) / (2 * k + 3);
    }
    return sum / (m * m * m);
  }

  double dDeltaDDelta() {
    if (!series) {
      return (m * inverseDenominator * inverseDenominator - 3 * dDelta()) / (2 * delta);
    }
    double t = delta / (m * m);
    double sum = 0;
    for (int k = TERMS - 1; k >= 0; k--) {
      sum = sum * t + (k + 1.0) * (k + 2) / (2 * k + 5);
    }
    return sum / (m * m * m * m * m);
  }
}
