package org.fugax.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleValueChecker;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.SimplexOptimizer;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;

/** Searches without derivatives, since sums of absolute deviations have kinks. */
final class Minimizer {
  private static final int MOST_RESTARTS = 8;
  private static final int MOST_ITERATIONS = 400;

  private Minimizer() {}

  /** Nelder and Mead's simplex, begun afresh until that gains nothing: on a kink it stalls. */
  static double[] from(double[] start, MultivariateFunction function) {
    PointValuePair best = new PointValuePair(start, function.value(start));
    for (int k = 0; k < MOST_RESTARTS; k++) {
      double[] steps = new double[start.length];
      Arrays.fill(steps, k % 2 == 0 ? 0.2 : -0.05);
      PointValuePair found =
          new SimplexOptimizer(new SimpleValueChecker(1e-6, 1e-10, MOST_ITERATIONS))
              .optimize(
                  MaxEval.unlimited(),
                  new ObjectiveFunction(function),
                  GoalType.MINIMIZE,
                  new InitialGuess(best.getPoint()),
                  new NelderMeadSimplex(steps));
      boolean gained = found.getValue() < best.getValue() * (1 - 1e-4);
      best = found;
      if (!gained && k > 0) {
        break;
      }
    }
    return best.getPoint();
  }

  /** Brent's method. */
  static double between(double low, double high, DoubleUnaryOperator function) {
    return between(low, high, 1e-7, function);
  }

  /** The same to a coarser tolerance, both absolute and relative, for a costly function. */
  static double between(double low, double high, double tolerance, DoubleUnaryOperator function) {
    return new BrentOptimizer(tolerance, tolerance)
        .optimize(
            new MaxEval(500),
            new UnivariateObjectiveFunction(function::applyAsDouble),
            GoalType.MINIMIZE,
            new SearchInterval(low, high))
        .getPoint();
  }
}
