package org.fugax.flash.saturation;

import java.util.Arrays;
import org.fugax.eos.CriticalState;
import org.fugax.eos.Residual;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;

/**
 * Newton's method in T and the packing for the two conditions of Heidemann and Khalil (AIChE J. 26
 * (1980) 769). The Hessian Q of the Helmholtz energy by the amounts has an eigenvalue of zero, and
 * the cubic form, the third derivative along its eigenvector, vanishes too.
 *
 * <p>An eigenvector u is given as the relative change of each amount, dn_i/n_i. No eigenproblem is
 * solved. With a guess g, the bordered system
 *
 * <pre>
 * sum_j Q_ij x_j u_j - lambda g_i = 0,    sum_i x_i g_i u_i = 1
 * </pre>
 *
 * <p>gives a smooth lambda that vanishes with the eigenvalue, and u is then the eigenvector.
 */
public final class CriticalPoint {
  private static final int MAX_ITERATIONS = 30;

  /** The relative change of T or the packing in the Jacobian's forward differences. */
  private static final double DIFFERENCE_STEP = 1e-6;

  /** Bounds on the relative change of T or of the free volume: in any step, and in the last. */
  private static final double LONGEST_STEP = 0.1;

  private static final double STEP_TOLERANCE = 1e-7;

  /**
   * An interpolated state is on the spinodal if lambda, which is 1 in an ideal gas, is below this.
   */
  private static final double SPINODAL_TOLERANCE = 1e-5;

  private final Workspace workspace;
  private final Feed feed;
  private final int n;
  private final Residual phase;
  private final LocalStability local;
  private final LinearSolver bordered;
  private final double[][] hessian;

  /** Of the bordered system: u, then lambda. */
  private final double[] solution;

  private final PhaseSet set;
  private double lambda;
  private double cubicForm;

  public CriticalPoint(Workspace workspace, Feed feed) {
    this.workspace = workspace;
    this.feed = feed;
    n = feed.size;
    phase = workspace.isotherm.newResidual();
    local = new LocalStability(workspace.isotherm, workspace.components);
    bordered = new LinearSolver(n + 1);
    hessian = new double[n][n];
    solution = new double[n + 1];
    set = new PhaseSet(feed);
  }

  /** The last solution, as one phase. The next overwrites it. */
  public PhaseSet state() {
    return set;
  }

  /** A pure compound's, which the model knows. */
  public PhaseSet solvePure() {
    CriticalState critical = feed.components.model.criticalPoint(0);
    set.x[0][0] = 1;
    fill(critical.temperature(), critical.pressure(), feed.criticalPacking());
    return set;
  }

  /** The feed's point between gas and liquid, if it is near the pseudo-critical one. */
  boolean solveFromPseudoCriticalPoint(double[] eigenvector) {
    Arrays.fill(eigenvector, 1);
    return setState(feed.z, feed.pseudoCriticalTemperature(), feed.criticalPacking())
        && solve(feed.z, feed.pseudoCriticalTemperature(), phase.volume(), eigenvector)
        && Axis.PRESSURE.contains(set.pressure);
  }

  /**
   * From guesses at T, the volume and the eigenvector, the last of which it overwrites. The
   * pressure found may be negative.
   */
  public boolean solve(
      double[] x, double firstTemperature, double firstVolume, double[] eigenvector) {
    Vectors.copy(x, set.x[0]);
    if (!mix(x, firstTemperature)) {
      return false;
    }
    double temperature = firstTemperature;
    double packing = phase.covolume() / firstVolume;
    for (int count = 0; count < MAX_ITERATIONS; count++) {
      normalise(eigenvector);
      if (!evaluate(temperature * (1 + DIFFERENCE_STEP), packing, eigenvector)) {
        return false;
      }
      double lambdaByT = lambda;
      double cubicByT = cubicForm;
      if (!evaluate(temperature, packing * (1 + DIFFERENCE_STEP), eigenvector)) {
        return false;
      }
      double lambdaByPacking = lambda;
      double cubicByPacking = cubicForm;
      if (!evaluate(temperature, packing, eigenvector)) {
        return false;
      }
      System.arraycopy(solution, 0, eigenvector, 0, n);
      lambdaByT -= lambda;
      cubicByT -= cubicForm;
      lambdaByPacking -= lambda;
      cubicByPacking -= cubicForm;
      // Cramer's rule, for the relative steps.
      double scale = DIFFERENCE_STEP / (lambdaByT * cubicByPacking - lambdaByPacking * cubicByT);
      double stepInT = scale * (lambdaByPacking * cubicForm - cubicByPacking * lambda);
      double stepInPacking = scale * (cubicByT * lambda - lambdaByT * cubicForm);
      double length = Math.max(Math.abs(stepInT), Math.abs(stepInPacking) / (1 - packing));
      double damping = Math.min(1, LONGEST_STEP / length);
      temperature *= 1 + damping * stepInT;
      packing *= 1 + damping * stepInPacking;
      if (length < STEP_TOLERANCE) {
        return finish(temperature, packing);
      }
    }
    return false;
  }

  /**
   * Takes a state that was interpolated, in place of a solution; false if the model has none there.
   */
  public boolean assume(double[] x, double temperature, double volume, double pressure) {
    Vectors.copy(x, set.x[0]);
    if (!mix(x, temperature) || !finish(temperature, phase.covolume() / volume)) {
      return false;
    }
    set.pressure = pressure;
    return true;
  }

  /** Whether the state meets the first condition, given a guess at the eigenvector. */
  public boolean isOnSpinodal(double[] eigenvector) {
    normalise(eigenvector);
    return evaluate(set.temperature, set.packing[0], eigenvector)
        && Math.abs(lambda) < SPINODAL_TOLERANCE;
  }

  /** Moves the state to a T or P that it all but has. */
  public void adjust(Axis axis, double value) {
    axis.set(set, value);
    workspace.isotherm.set(set.temperature);
    workspace.evaluateNear(set, 0, set.packing[0]);
    fill(set.temperature, set.pressure, set.packing[0]);
  }

  private void normalise(double[] eigenvector) {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.x[0][i] * eigenvector[i] * eigenvector[i];
    }
    double scale = 1 / Math.sqrt(sum);
    for (int i = 0; i < n; i++) {
      eigenvector[i] *= scale;
    }
  }

  /** Finds lambda, u and the cubic form; false if the model has no such state. */
  private boolean evaluate(double temperature, double packing, double[] guess) {
    double[] x = set.x[0];
    if (!Axis.TEMPERATURE.contains(temperature)
        || !(packing > 0 && packing < 1)
        || !setState(x, temperature, packing)) {
      return false;
    }
    phase.secondDerivatives();
    phase.dNdN(hessian);
    double[] border = bordered.row(n);
    for (int i = 0; i < n; i++) {
      double[] row = bordered.row(i);
      for (int j = 0; j < n; j++) {
        row[j] = hessian[i][j] * x[j];
      }
      row[i] += 1;
      row[n] = -guess[i];
      border[i] = x[i] * guess[i];
    }
    border[n] = 0;
    if (!bordered.factor()) {
      return false;
    }
    Arrays.fill(solution, 0);
    solution[n] = 1;
    bordered.solve(solution);
    lambda = solution[n];
    cubicForm = local.cubicForm(x, phase.volume(), solution);
    return Double.isFinite(cubicForm);
  }

  private boolean setState(double[] x, double temperature, double packing) {
    return mix(x, temperature) && phase.setPacking(packing);
  }

  private boolean mix(double[] x, double temperature) {
    if (!workspace.isotherm.trySet(temperature)) {
      return false;
    }
    phase.mix(x);
    return true;
  }

  private boolean finish(double temperature, double packing) {
    if (!setState(set.x[0], temperature, packing)) {
      return false;
    }
    double pressure = feed.components.gasConstant * temperature * (1 / phase.volume() - phase.dV());
    fill(temperature, pressure, packing);
    return true;
  }

  private void fill(double temperature, double pressure, double packing) {
    set.temperature = temperature;
    set.pressure = pressure;
    set.count = 1;
    set.fraction[0] = 1;
    set.packing[0] = packing;
    workspace.restore(set);
    workspace.evaluators[0].lnPhi(set.lnPhi[0]);
    set.volume[0] = workspace.evaluators[0].volume();
    for (int i = 0; i < n; i++) {
      set.potential[i] = Math.log(set.x[0][i]) + set.lnPhi[0][i];
    }
  }
}
