package org.fugax.petroleum;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;

/** Inverts a correlation. */
final class Roots {
  private static final int MOST_EVALUATIONS = 2000;

  private Roots() {}

  /** Where a monotonic function has this value; the nearer end if it has it nowhere between. */
  static double clamped(DoubleUnaryOperator function, double value, double low, double high) {
    double lowMiss = function.applyAsDouble(low) - value;
    double highMiss = function.applyAsDouble(high) - value;
    if (!(low < high && lowMiss * highMiss < 0)) {
      return Math.abs(lowMiss) <= Math.abs(highMiss) ? low : high;
    }
    return new BrentSolver(1e-14, 1e-14, 0)
        .solve(MOST_EVALUATIONS, x -> function.applyAsDouble(x) - value, low, high);
  }
}
