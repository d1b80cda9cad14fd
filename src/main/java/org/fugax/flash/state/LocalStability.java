package org.fugax.flash.state;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;

/**
 * The second and third derivatives of the Helmholtz energy along a fluid's softest fluctuation, at
 * fixed temperature and volume. The second vanishes on the spinodal, and both at a critical point
 * (Heidemann and Khalil, AIChE J. 26 (1980) 769).
 */
public final class LocalStability {
  private static final double STEP = 1e-4;

  private final int n;
  private final Residual kernel;
  private final SymmetricSolver solver;
  private final double[][] matrix;
  private final double[] sizes;
  private final double[] roots;
  private final double[] push;
  private final double[] mode;
  private final double[] moved;
  private final double[] work;
  private double[] x;
  private double volume;

  public LocalStability(Isotherm isotherm, Components components) {
    n = components.size;
    kernel = isotherm.newResidual();
    solver = new SymmetricSolver(n);
    matrix = new double[n][n];
    sizes = components.criticalVolumes;
    roots = new double[n];
    push = new double[n];
    mode = new double[n];
    moved = new double[n];
    work = new double[n];
    x = work;
  }

  /** Takes mole fractions at the feed's present temperature. */
  public void mix(double[] fractions) {
    x = fractions;
    kernel.mix(x);
  }

  /**
   * The resistance to being packed more tightly while the composition is free to follow: 1 for an
   * ideal gas, and 0 on the spinodal. Inside the spinodal it returns -1.
   */
  public double quadraticForm(double packing) {
    if (!kernel.setPacking(packing)) {
      return -1;
    }
    kernel.secondDerivatives();
    kernel.dNdN(matrix);
    for (int i = 0; i < n; i++) {
      roots[i] = Math.sqrt(x[i]);
      push[i] = roots[i] * sizes[i];
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        matrix[i][j] *= roots[i] * roots[j];
      }
    }
    if (!solver.factor(matrix, n, 1)) {
      return -1;
    }
    volume = kernel.volume();
    Vectors.copy(push, mode);
    solver.solve(mode);
    return Vectors.dot(push, push) / Vectors.dot(push, mode);
  }

  /** The volume at the last packing that was outside the spinodal. */
  public double volume() {
    return volume;
  }

  /**
   * The third derivative at the last packing that was outside the spinodal. It is positive where
   * the fluid gives way towards a lighter phase. The kernel must be mixed again afterwards.
   */
  public double cubicForm() {
    double scale = 1 / Math.sqrt(Vectors.dot(mode, mode));
    double ideal = 0;
    for (int i = 0; i < n; i++) {
      double scaled = mode[i] * scale;
      ideal -= roots[i] > 0 ? scaled * scaled * scaled / roots[i] : 0;
      mode[i] = scaled * roots[i];
    }
    return ideal + residualCubicForm();
  }

  /** After {@link #cubicForm}, the fluctuation as the relative change of each amount. */
  public void eigenvector(double[] result) {
    for (int i = 0; i < n; i++) {
      result[i] = mode[i] / x[i];
    }
  }

  /** The third derivative along given relative changes of the amounts, at any state. */
  public double cubicForm(double[] fractions, double atVolume, double[] changes) {
    x = fractions;
    volume = atVolume;
    double ideal = 0;
    for (int i = 0; i < n; i++) {
      mode[i] = x[i] * changes[i];
      ideal -= mode[i] * changes[i] * changes[i];
    }
    return ideal + residualCubicForm();
  }

  private double residualCubicForm() {
    return (residualCurvature(STEP) - residualCurvature(-STEP)) / (2 * STEP);
  }

  private double residualCurvature(double along) {
    double total = 1 + along * Vectors.sum(mode);
    for (int i = 0; i < n; i++) {
      moved[i] = (x[i] + along * mode[i]) / total;
    }
    kernel.mix(moved);
    if (!kernel.setVolume(volume / total)) {
      return Double.NaN;
    }
    kernel.secondDerivatives();
    kernel.dNdN(matrix);
    Vectors.multiply(matrix, mode, work);
    return Vectors.dot(mode, work) / total;
  }
}
