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
 * Newton's method in T and the packing for the two conditions of Heidemann and Khalil: some
 * fluctuation of the amounts leaves the second and third derivatives of the Helmholtz energy zero.
 */
public final class CriticalPoint {
  private static final int MAX_STEPS = 30;
  private static final double DIFFERENCE = 1e-6;

  private final Workspace workspace;
  private final Feed feed;
  private final int n;
  private final Residual kernel;
  private final LocalStability local;
  private final LinearSolver bordered;
  private final double[][] curvature;
  private final double[] solution;
  private final double[] conditions = new double[2];

  /** The relative change of each amount. The caller puts a guess here. */
  public final double[] fluctuation;

  /** The last solution, as one phase. */
  public final PhaseSet set;

  public CriticalPoint(Workspace workspace, Feed feed) {
    this.workspace = workspace;
    this.feed = feed;
    n = feed.size;
    kernel = workspace.isotherm.newResidual();
    local = new LocalStability(workspace.isotherm, workspace.components);
    bordered = new LinearSolver(n + 1);
    curvature = new double[n][n];
    solution = new double[n + 1];
    fluctuation = new double[n];
    set = new PhaseSet(feed);
  }

  /** A pure compound's, which the model knows. */
  public void solvePure() {
    CriticalState critical = feed.components.model.criticalPoint(0);
    set.x[0][0] = 1;
    fill(critical.temperature(), critical.pressure(), feed.criticalPacking());
  }

  /** The feed's point between gas and liquid, if it is near the mean of its compounds'. */
  boolean solveFromMeanCriticalPoint() {
    Arrays.fill(fluctuation, 1);
    return place(feed.z, feed.pseudoCriticalTemperature(), feed.criticalPacking())
        && solve(feed.z, feed.pseudoCriticalTemperature(), kernel.volume())
        && Axis.PRESSURE.contains(set.pressure);
  }

  /** From a guess at T and the volume. The pressure found may be negative. */
  public boolean solve(double[] x, double firstTemperature, double firstVolume) {
    Vectors.copy(x, set.x[0]);
    if (!mix(x, firstTemperature)) {
      return false;
    }
    double temperature = firstTemperature;
    double packing = kernel.covolume() / firstVolume;
    for (int count = 0; count < MAX_STEPS; count++) {
      normaliseFluctuation();
      if (!evaluate(temperature * (1 + DIFFERENCE), packing)) {
        return false;
      }
      double secondByT = conditions[0];
      double thirdByT = conditions[1];
      if (!evaluate(temperature, packing * (1 + DIFFERENCE))) {
        return false;
      }
      double secondByPacking = conditions[0];
      double thirdByPacking = conditions[1];
      if (!evaluate(temperature, packing)) {
        return false;
      }
      System.arraycopy(solution, 0, fluctuation, 0, n);
      double second = conditions[0];
      double third = conditions[1];
      secondByT -= second;
      thirdByT -= third;
      secondByPacking -= second;
      thirdByPacking -= third;
      double scale = DIFFERENCE / (secondByT * thirdByPacking - secondByPacking * thirdByT);
      double warmer = scale * (secondByPacking * third - thirdByPacking * second);
      double denser = scale * (thirdByT * second - secondByT * third);
      double length = Math.max(Math.abs(warmer), Math.abs(denser) / (1 - packing));
      double damping = Math.min(1, 0.1 / length);
      temperature *= 1 + damping * warmer;
      packing *= 1 + damping * denser;
      if (length < 1e-7) {
        return finish(temperature, packing);
      }
    }
    return false;
  }

  private void normaliseFluctuation() {
    double sum = 0;
    for (int i = 0; i < n; i++) {
      sum += set.x[0][i] * fluctuation[i] * fluctuation[i];
    }
    double scale = 1 / Math.sqrt(sum);
    for (int i = 0; i < n; i++) {
      fluctuation[i] *= scale;
    }
  }

  /**
   * Bordering the Hessian with the guess gives a number that is smooth and vanishes with the
   * Hessian's eigenvalue, and a vector that is then the eigenvector.
   */
  private boolean evaluate(double temperature, double packing) {
    if (!Axis.TEMPERATURE.contains(temperature) || !(packing > 0 && packing < 1)) {
      return false;
    }
    double[] x = set.x[0];
    if (!place(x, temperature, packing)) {
      return false;
    }
    kernel.secondDerivatives();
    kernel.dNdN(curvature);
    for (int i = 0; i < n; i++) {
      double[] row = bordered.row(i);
      for (int j = 0; j < n; j++) {
        row[j] = curvature[i][j] * x[j];
      }
      row[i] += 1;
      row[n] = -fluctuation[i];
      bordered.row(n)[i] = x[i] * fluctuation[i];
    }
    bordered.row(n)[n] = 0;
    if (!bordered.factor()) {
      return false;
    }
    Arrays.fill(solution, 0);
    solution[n] = 1;
    bordered.solve(solution);
    conditions[0] = solution[n];
    conditions[1] = local.cubicForm(x, kernel.volume(), solution);
    return Double.isFinite(conditions[1]);
  }

  private boolean place(double[] x, double temperature, double packing) {
    return mix(x, temperature) && kernel.setPacking(packing);
  }

  private boolean mix(double[] x, double temperature) {
    if (!workspace.isotherm.trySet(temperature)) {
      return false;
    }
    kernel.mix(x);
    return true;
  }

  private boolean finish(double temperature, double packing) {
    if (!place(set.x[0], temperature, packing)) {
      return false;
    }
    fill(
        temperature,
        feed.components.gasConstant * temperature * (1 / kernel.volume() - kernel.dV()),
        packing);
    return true;
  }

  /**
   * Takes a state that is known by other means to be critical; false if the model has none there.
   */
  public boolean assume(double[] x, double temperature, double volume) {
    Vectors.copy(x, set.x[0]);
    return mix(x, temperature) && finish(temperature, kernel.covolume() / volume);
  }

  public boolean isOnSpinodal() {
    normaliseFluctuation();
    return evaluate(set.temperature, set.packing[0]) && Math.abs(conditions[0]) < 1e-5;
  }

  /** Moves the solution to a T or P that it all but has. */
  public void adjust(Axis axis, double value) {
    axis.set(set, value);
    workspace.isotherm.set(set.temperature);
    workspace.evaluateNear(set, 0, set.packing[0]);
    fill(set.temperature, set.pressure, set.packing[0]);
  }

  private void fill(double temperature, double pressure, double packing) {
    workspace.isotherm.set(temperature);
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
