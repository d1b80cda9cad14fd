package org.fugax.flash.state;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;

/**
 * The second and third derivatives of the Helmholtz energy along a fluid's least stable direction,
 * at fixed temperature and volume. The second vanishes on the spinodal, and both at a critical
 * point (Heidemann and Khalil, AIChE J. 26 (1980) 769).
 */
public final class LocalStability {
  /** In place of the quadratic form: the state is inside the spinodal, or the model has none. */
  private static final double NOT_STABLE = -1;

  /** The step in the amounts, per mole, of the central difference that gives the cubic form. */
  private static final double DIFFERENCE_STEP = 1e-4;

  private final int n;
  private final Residual residual;
  private final SymmetricSolver solver;
  private final double[][] matrix;
  private final double[] criticalVolumes;
  private final double[] sqrtX;
  private final double[] compression;
  private final double[] direction;
  private final double[] moved;
  private final double[] work;
  private double[] x;
  private double volume;

  public LocalStability(Isotherm isotherm, Components components) {
    n = components.size;
    residual = isotherm.newResidual();
    solver = new SymmetricSolver(n);
    matrix = new double[n][n];
    criticalVolumes = components.criticalVolumes;
    sqrtX = new double[n];
    compression = new double[n];
    direction = new double[n];
    moved = new double[n];
    work = new double[n];
    x = work;
  }

  /** Takes mole fractions at the isotherm's present temperature. */
  public void mix(double[] fractions) {
    x = fractions;
    residual.mix(x);
  }

  /**
   * The Hessian's curvature along a compression at which the composition is free to follow, over
   * that of an ideal gas: b.b/(b.H^-1 b), where b_i is sqrt(x_i) times the critical volume. It
   * falls to 0 on the spinodal, and is {@link #NOT_STABLE} beyond.
   */
  public double quadraticForm(double packing) {
    if (!residual.setPacking(packing)) {
      return NOT_STABLE;
    }
    residual.secondDerivatives();
    residual.dNdN(matrix);
    for (int i = 0; i < n; i++) {
      sqrtX[i] = Math.sqrt(x[i]);
      compression[i] = sqrtX[i] * criticalVolumes[i];
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        matrix[i][j] *= sqrtX[i] * sqrtX[j];
      }
    }
    if (!solver.factor(matrix, n, 1)) {
      return NOT_STABLE;
    }
    volume = residual.volume();
    Vectors.copy(compression, direction);
    solver.solve(direction);
    return Vectors.dot(compression, compression) / Vectors.dot(compression, direction);
  }

  /** The volume at the last packing that was outside the spinodal. */
  public double volume() {
    return volume;
  }

  /**
   * The third derivative at the last packing that was outside the spinodal. It is positive where
   * the fluid would form a lighter phase, and NaN if the model refuses a state beside this one.
   * Call {@link #mix} again afterwards.
   */
  public double cubicForm() {
    double scale = 1 / Math.sqrt(Vectors.dot(direction, direction));
    double ideal = 0;
    for (int i = 0; i < n; i++) {
      double scaled = direction[i] * scale;
      ideal -= sqrtX[i] > 0 ? scaled * scaled * scaled / sqrtX[i] : 0;
      direction[i] = scaled * sqrtX[i];
    }
    return ideal + residualCubicForm();
  }

  /** After {@link #cubicForm}, the direction as the relative change of each amount. */
  public void eigenvector(double[] result) {
    for (int i = 0; i < n; i++) {
      result[i] = direction[i] / x[i];
    }
  }

  /** The third derivative along given relative changes of the amounts, at any state. */
  public double cubicForm(double[] fractions, double atVolume, double[] changes) {
    x = fractions;
    volume = atVolume;
    double ideal = 0;
    for (int i = 0; i < n; i++) {
      direction[i] = x[i] * changes[i];
      ideal -= direction[i] * changes[i] * changes[i];
    }
    return ideal + residualCubicForm();
  }

  private double residualCubicForm() {
    return (residualCurvature(DIFFERENCE_STEP) - residualCurvature(-DIFFERENCE_STEP))
        / (2 * DIFFERENCE_STEP);
  }

  private double residualCurvature(double along) {
    double total = 1 + along * Vectors.sum(direction);
    for (int i = 0; i < n; i++) {
      moved[i] = (x[i] + along * direction[i]) / total;
    }
    residual.mix(moved);
    if (!residual.setVolume(volume / total)) {
      return Double.NaN;
    }
    residual.secondDerivatives();
    residual.dNdN(matrix);
    Vectors.multiply(matrix, direction, work);
    return Vectors.dot(direction, work) / total;
  }
}
