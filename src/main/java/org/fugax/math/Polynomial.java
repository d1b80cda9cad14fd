package org.fugax.math;

/** Evaluation of a polynomial whose coefficients are in rising powers. */
public final class Polynomial {
  private Polynomial() {}

  public static double at(double x, double... coefficients) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * x + coefficients[k];
    }
    return sum;
  }
}
