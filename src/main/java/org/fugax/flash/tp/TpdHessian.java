package org.fugax.flash.tp;

import java.util.function.DoublePredicate;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;

/**
 * The Hessian of the tangent-plane distance in Michelsen's variables 2 sqrt(w): delta_ij + sqrt(w_i
 * w_j) n d(ln phi_i)/dn_j. It is the identity for an ideal solution, and singular on the spinodal.
 */
final class TpdHessian {
  /** The longest Newton step in those variables. A longer one could pass a shallow minimum. */
  private static final double MAX_STEP = 0.5;

  /** The eigenvector only starts a search, so a rough one will do. */
  private static final int INVERSE_ITERATIONS = 5;

  /** The length that it is given, which takes a trial phase well clear of the trivial solution. */
  private static final double EIGENVECTOR_LENGTH = 0.8;

  // These bound a trace's change in ln w, which is divided by its sqrt(w).
  private static final double MIN_SQRT_FRACTION = 1e-6;
  private static final double MAX_LN_CHANGE = 4;

  private final int n;
  private final double[] sqrtW;
  private final double[] work;
  private final double[][] lnPhiByMoles;

  /** The upper triangle, without the identity. */
  private final double[][] matrix;

  private final SymmetricSolver solver;
  private final DoublePredicate factorWith;

  TpdHessian(int compounds) {
    n = compounds;
    sqrtW = new double[n];
    work = new double[n];
    lnPhiByMoles = new double[n][n];
    matrix = new double[n][n];
    solver = new SymmetricSolver(n);
    factorWith = damping -> solver.factor(matrix, n, 1 + damping);
  }

  /** Takes the phase that an evaluator is on, and its mole fractions. */
  void fill(PhaseEvaluator evaluator, double[] w) {
    evaluator.lnPhiByMoles(lnPhiByMoles);
    for (int i = 0; i < n; i++) {
      sqrtW[i] = Math.sqrt(w[i]);
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        matrix[i][j] = sqrtW[i] * lnPhiByMoles[i][j] * sqrtW[j];
      }
    }
  }

  /**
   * The damped Newton step for a gradient by w, as a change of the assumed ln phi, which needs no
   * division by a trace. Returns false if no damping makes the matrix positive definite.
   */
  boolean newtonStep(double[] gradient, double[] step) {
    for (int i = 0; i < n; i++) {
      work[i] = -sqrtW[i] * gradient[i];
    }
    double damping = SymmetricSolver.leastDamping(factorWith);
    if (Double.isNaN(damping)) {
      return false;
    }
    solver.solve(work);
    double squaredLength = 0;
    for (int i = 0; i < n; i++) {
      squaredLength += work[i] * work[i];
      work[i] *= sqrtW[i];
    }
    Vectors.multiply(lnPhiByMoles, work, step);
    double weight = Math.min(1, MAX_STEP / Math.sqrt(squaredLength)) / (1 + damping);
    for (int i = 0; i < n; i++) {
      step[i] = (step[i] + gradient[i]) * weight;
    }
    return true;
  }

  boolean hasEigenvalueBelow(double bound) {
    return !solver.factor(matrix, n, 1 - bound);
  }

  /** The eigenvector of the least eigenvalue as a change in ln w, by inverse iteration. */
  boolean findLeastEigenvector(double[] change) {
    if (Double.isNaN(SymmetricSolver.leastDamping(factorWith))) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      // Uneven, so that no symmetry of the mixture makes it orthogonal to the answer.
      change[i] = 1.0 / (i + 1) - (i % 2);
    }
    for (int count = 0; count < INVERSE_ITERATIONS; count++) {
      solver.solve(change);
    }
    double scale = EIGENVECTOR_LENGTH / Math.sqrt(Vectors.dot(change, change));
    for (int i = 0; i < n; i++) {
      double lnChange = scale * change[i] / (sqrtW[i] + MIN_SQRT_FRACTION);
      change[i] = Math.min(Math.max(lnChange, -MAX_LN_CHANGE), MAX_LN_CHANGE);
    }
    return true;
  }
}
