package org.fugax.math;

/** Gaussian elimination with partial pivoting, in place, in storage that is used again. */
public final class LinearSolver {
  private final double[][] rows;
  private final int[] pivots;

  public LinearSolver(int size) {
    rows = new double[size][size];
    pivots = new int[size];
  }

  /** The row to fill before factoring, which overwrites it. */
  public double[] row(int index) {
    return rows[index];
  }

  /** Returns false if the matrix is singular or not finite. */
  public boolean factor() {
    int size = rows.length;
    for (int k = 0; k < size; k++) {
      int best = k;
      double largest = Math.abs(rows[k][k]);
      for (int i = k + 1; i < size; i++) {
        double entry = Math.abs(rows[i][k]);
        if (entry > largest) {
          best = i;
          largest = entry;
        }
      }
      double[] pivot = rows[best];
      rows[best] = rows[k];
      rows[k] = pivot;
      pivots[k] = best;
      double inverse = 1 / pivot[k];
      if (!Double.isFinite(inverse) || inverse == 0) {
        return false;
      }
      for (int i = k + 1; i < size; i++) {
        double[] row = rows[i];
        double multiple = row[k] * inverse;
        row[k] = multiple;
        if (multiple != 0) {
          for (int j = k + 1; j < size; j++) {
            row[j] -= multiple * pivot[j];
          }
        }
      }
    }
    return true;
  }

  /**
   * Levenberg's step, for a matrix that is filled but not factored: it leaves alone the directions
   * whose singular values are below the damping. Returns false for a matrix that is not finite.
   */
  public boolean solveDamped(double[] vector, double damping) {
    int size = rows.length;
    double[][] normal = new double[size][size];
    double[] projected = new double[size];
    for (int k = 0; k < size; k++) {
      Vectors.addScaled(projected, vector[k], rows[k]);
      for (int i = 0; i < size; i++) {
        Vectors.addScaled(normal[i], rows[k][i], rows[k]);
      }
    }
    SymmetricSolver solver = new SymmetricSolver(size);
    if (!solver.factor(normal, size, damping * damping)) {
      return false;
    }
    solver.solve(projected);
    Vectors.copy(projected, vector);
    return true;
  }

  /** Overwrites the right-hand side with the solution. */
  public void solve(double[] vector) {
    int size = rows.length;
    for (int i = 0; i < size; i++) {
      double sum = vector[pivots[i]];
      vector[pivots[i]] = vector[i];
      double[] row = rows[i];
      for (int j = 0; j < i; j++) {
        sum -= row[j] * vector[j];
      }
      vector[i] = sum;
    }
    for (int i = size - 1; i >= 0; i--) {
      double[] row = rows[i];
      double sum = vector[i];
      for (int j = i + 1; j < size; j++) {
        sum -= row[j] * vector[j];
      }
      vector[i] = sum / row[i];
    }
  }
}
