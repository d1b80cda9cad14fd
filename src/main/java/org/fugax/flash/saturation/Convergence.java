package org.fugax.flash.saturation;

/** When Newton's method has solved the equations of two phases. Errors are in tolerances. */
final class Convergence {
  /** The tolerance of a residual: a fixed part, and a share of the terms that cancel in it. */
  private static final double ABSOLUTE_TOLERANCE = 3e-13;

  private static final double RELATIVE_TOLERANCE = 3e-14;

  /** An error this small is rounding, which a further step cannot reduce. */
  private static final double ROUNDING_ERROR = 0.02;

  private Convergence() {}

  /** The largest residual over its tolerance, given the size of the largest term in any. */
  static double error(double[] residuals, double largestTerm) {
    double largest = 0;
    for (double residual : residuals) {
      largest = Math.max(largest, Math.abs(residual));
    }
    return largest / (ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * largestTerm);
  }

  /** One step beyond the tolerance reaches rounding, which the volumes need near criticality. */
  static boolean isReached(double error, double previousError) {
    return error < ROUNDING_ERROR || (error < 1 && previousError < 1);
  }
}
