package org.fugax.math;

import java.util.function.DoublePredicate;

/** The L D L^T factors of a positive definite matrix, in storage that is used again and again. */
public final class SymmetricSolver {
  /** The first that is tried, against a unit diagonal. */
  private static final double FIRST_DAMPING = 0.25;

  /** The damping grows by this factor until it is enough. */
  private static final double GROWTH = 3;

  /** A matrix that needs more has entries that are not finite. */
  private static final double MOST_DAMPING = 1e9;

  /** The search ends within this factor: just above GROWTH, so that growing needs no refining. */
  private static final double CLOSE_ENOUGH = 3.1;

  /** Less is lost in the rounding of the diagonal. */
  private static final double LEAST_DAMPING = 1e-14;

  /** While no damping has failed, the next is the lesser of this share and FALL sqrt(damping). */
  private static final double SLOWEST_FALL = 0.33;

  private static final double FALL = 4;

  /** Keeps the smallest eigenvalue, and so the step, away from the extreme. */
  private static final double MARGIN = 1.2;

  private final double[][] factors;
  private final double[] inversePivots;
  private int size;

  public SymmetricSolver(int capacity) {
    factors = new double[capacity][capacity];
    inversePivots = new double[capacity];
  }

  /**
   * Factors the leading block of a matrix, of which only the upper triangle is read, with a shift
   * added to its diagonal. Returns false if the shifted matrix is not positive definite.
   */
  public boolean factor(double[][] matrix, int size, double shift) {
    this.size = size;
    for (int i = 0; i < size; i++) {
      double[] row = factors[i];
      double[] source = matrix[i];
      for (int j = i; j < size; j++) {
        row[j] = source[j];
      }
      row[i] += shift;
      int k = 0;
      // Two rows at a time halve the passes over this one.
      for (; k + 1 < i; k += 2) {
        double[] first = factors[k];
        double[] second = factors[k + 1];
        double a = first[i] * inversePivots[k];
        double b = second[i] * inversePivots[k + 1];
        for (int j = i; j < size; j++) {
          row[j] -= a * first[j] + b * second[j];
        }
      }
      if (k < i) {
        double[] last = factors[k];
        double a = last[i] * inversePivots[k];
        for (int j = i; j < size; j++) {
          row[j] -= a * last[j];
        }
      }
      if (!(row[i] > 0)) {
        return false;
      }
      inversePivots[i] = 1 / row[i];
    }
    return true;
  }

  /**
   * Finds the least damping, within a factor of about three, at which a factorisation succeeds, and
   * leaves that factorisation in place. Returns NaN if there is none.
   */
  public static double leastDamping(DoublePredicate factorWith) {
    if (factorWith.test(0)) {
      return 0;
    }
    // Near a critical point the need is tiny, and only that little lets the step be long enough.
    double enough = FIRST_DAMPING;
    double tooSmall = 0;
    while (!factorWith.test(enough)) {
      tooSmall = enough;
      enough *= GROWTH;
      if (enough > MOST_DAMPING) {
        return Double.NaN;
      }
    }
    while (enough > CLOSE_ENOUGH * tooSmall && enough > LEAST_DAMPING) {
      double next =
          tooSmall > 0
              ? Math.sqrt(tooSmall * enough)
              : enough * Math.min(SLOWEST_FALL, FALL * Math.sqrt(enough));
      if (factorWith.test(next)) {
        enough = next;
      } else {
        tooSmall = next;
      }
    }

    double damping = MARGIN * enough;
    return factorWith.test(damping) ? damping : Double.NaN;
  }

  /** Overwrites the right-hand side with the solution. */
  public void solve(double[] vector) {
    for (int k = 0; k < size; k++) {
      double[] row = factors[k];
      double scaled = vector[k] * inversePivots[k];
      for (int j = k + 1; j < size; j++) {
        vector[j] -= scaled * row[j];
      }
    }
    for (int k = size - 1; k >= 0; k--) {
      double[] row = factors[k];
      double sum = vector[k];
      for (int j = k + 1; j < size; j++) {
        sum -= row[j] * vector[j];
      }
      vector[k] = sum * inversePivots[k];
    }
  }
}
