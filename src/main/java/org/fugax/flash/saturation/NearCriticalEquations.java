package org.fugax.flash.saturation;

import java.util.Arrays;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;

/**
 * Newton's method for two phases that are nearly alike, in the variables of a {@link
 * SaturationPoint} with a molar fraction. The usual equations feel a move along the line only as
 * the cube of the separation, so rounding swamps them. Here the separation is divided out, which
 * leaves no trivial solution, and a line that is regular through the critical point.
 *
 * <p>Take the straight path from the second phase's molar densities (t = 0) to the first's (t = 1).
 * Let d be the whole change, H the Hessian of the Helmholtz energy per volume by the densities, and
 * e the leading difference. The unknowns are e, each other difference over e, ln v, ln T and ln P.
 * The rows are:
 *
 * <pre>
 * potential of i      integral of (H d)_i dt / e = 0
 * equal pressures     integral of (t - 1/2) d'H d dt / e^3 = 0
 * summation           (sum y - sum x) / e = 0
 * pressure            1 - v dF/dV - P v/(R T) = 0, in the second phase
 * specification       the specified variable keeps its value
 * </pre>
 *
 * <p>As e vanishes, the first two become the conditions of a {@link CriticalPoint}.
 */
final class NearCriticalEquations {
  private static final int MAX_ITERATIONS = 12;

  /** The change of an unknown in the Jacobian's forward differences. */
  private static final double DIFFERENCE_STEP = 1e-6;

  /** In the length of a step e, ln v and ln T count this many times the other unknowns. */
  private static final double SENSITIVE_WEIGHT = 10;

  private static final double LONGEST_STEP = 0.5;

  /** A step this short is the last: it leaves an error of about its square. */
  private static final double STEP_TOLERANCE = 1e-6;

  /** Gauss and Legendre's four nodes on (-1, 1), exact to rounding up to a separation of 0.1. */
  private static final double INNER_NODE = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);

  private static final double OUTER_NODE = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
  private static final double[] NODES = {-OUTER_NODE, -INNER_NODE, INNER_NODE, OUTER_NODE};
  private static final double INNER_WEIGHT = 0.5 + Math.sqrt(30) / 36;
  private static final double[] WEIGHTS = {
    1 - INNER_WEIGHT, INNER_WEIGHT, INNER_WEIGHT, 1 - INNER_WEIGHT
  };

  private final Isotherm isotherm;
  private final Feed feed;
  private final Layout layout;
  private final int n;
  private final int equalPressuresRow;
  private final int summationRow;
  private final int pressureRow;
  private final int specificationRow;
  private final Residual phase;
  private final LinearSolver jacobian;
  private final double[] unknowns;
  private final double[] residuals;
  private final double[] perturbed;

  /** The second phase's mole fractions, and its densities' relative changes d_i/(rho_i e). */
  private final double[] secondX;

  private final double[] changes;

  /** The same two at a point on the path, and their product. */
  private final double[] x;

  private final double[] localChanges;
  private final double[] direction;
  private final double[] work;
  private final double[][] hessian;

  /** The index of e. */
  private int leading;

  private double vaporFraction;
  private int iterations;

  NearCriticalEquations(Isotherm isotherm, Feed feed, Layout layout) {
    this.isotherm = isotherm;
    this.feed = feed;
    this.layout = layout;
    n = feed.size;
    equalPressuresRow = n;
    summationRow = equalPressuresRow + 1;
    pressureRow = summationRow + 1;
    specificationRow = pressureRow + 1;
    int size = specificationRow + 1;
    phase = isotherm.newResidual();
    jacobian = new LinearSolver(size);
    unknowns = new double[size];
    residuals = new double[size];
    perturbed = new double[size];
    secondX = new double[n];
    changes = new double[n];
    x = new double[n];
    localChanges = new double[n];
    direction = new double[n];
    work = new double[n];
    hessian = new double[n][n];
  }

  /** Converges from the given variables, of which one is specified, and overwrites them. */
  boolean solve(double[] variables, int specified) {
    vaporFraction = variables[layout.fraction];
    leading = specified <= layout.lnVolumeRatio ? specified : layout.largestDifference(variables);
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i] = isRatio(i) ? variables[i] / variables[leading] : variables[i];
    }
    for (iterations = 0; iterations < MAX_ITERATIONS && linearise(specified); iterations++) {
      jacobian.solve(residuals);
      residuals[specified] = 0;
      double length = 0;
      for (int i = 0; i < unknowns.length; i++) {
        boolean sensitive = i == leading || i == layout.lnVolume || i == layout.lnT;
        length = Math.max(length, Math.abs(residuals[i]) * (sensitive ? SENSITIVE_WEIGHT : 1));
      }
      Vectors.addScaled(unknowns, -Math.min(1, LONGEST_STEP / length), residuals);
      if (length < STEP_TOLERANCE) {
        for (int i = 0; i < unknowns.length; i++) {
          variables[i] = isRatio(i) ? unknowns[i] * unknowns[leading] : unknowns[i];
        }
        return true;
      }
    }
    return false;
  }

  /** How many iterations the last solve took. */
  int iterations() {
    return iterations;
  }

  /** After a solve, the derivatives of the variables by the specified one. */
  void tangent(double[] result) {
    double[] slopes = perturbed;
    Arrays.fill(slopes, 0);
    slopes[specificationRow] = 1;
    jacobian.solve(slopes);
    for (int i = 0; i < unknowns.length; i++) {
      result[i] =
          isRatio(i) ? slopes[i] * unknowns[leading] + unknowns[i] * slopes[leading] : slopes[i];
    }
    result[layout.fraction] = 0;
  }

  /** Whether an unknown is a difference over e. */
  private boolean isRatio(int variable) {
    return variable <= layout.lnVolumeRatio && variable != leading;
  }

  /** By finite differences, which the few points beside a critical point can afford. */
  private boolean linearise(int specified) {
    if (!evaluate(residuals)) {
      return false;
    }
    for (int j = 0; j < unknowns.length; j++) {
      double value = unknowns[j];
      unknowns[j] += DIFFERENCE_STEP;
      boolean defined = evaluate(perturbed);
      unknowns[j] = value;
      if (!defined) {
        return false;
      }
      for (int i = 0; i < specificationRow; i++) {
        jacobian.row(i)[j] = (perturbed[i] - residuals[i]) / DIFFERENCE_STEP;
      }
      jacobian.row(specificationRow)[j] = j == specified ? 1 : 0;
    }
    return jacobian.factor();
  }

  /** Fills the residuals; false if the model has no state somewhere on the path. */
  private boolean evaluate(double[] result) {
    double temperature = Math.exp(unknowns[layout.lnT]);
    if (!Axis.TEMPERATURE.contains(temperature) || !isotherm.trySet(temperature)) {
      return false;
    }
    Arrays.fill(result, 0);
    for (int i = 0; i < n; i++) {
      double kLessOne = scaledExpm1(ratio(i));
      secondX[i] = feed.z[i] / (1 + vaporFraction * unknowns[leading] * kLessOne);
      // The ideal part of the integral is exact: the difference in ln(density), over e.
      result[i] = ratio(i) - ratio(layout.lnVolumeRatio);
      changes[i] = scaledExpm1(result[i]);
      result[summationRow] += secondX[i] * kLessOne;
    }
    for (int k = 0; k < NODES.length; k++) {
      if (!moveTo(0.5 + 0.5 * NODES[k])) {
        return false;
      }
      phase.secondDerivatives();
      phase.dNdN(hessian);
      Vectors.multiply(hessian, direction, work);
      for (int i = 0; i < n; i++) {
        result[i] += 0.5 * WEIGHTS[k] * work[i];
      }
      double quadraticForm = Vectors.dot(direction, localChanges) + Vectors.dot(direction, work);
      result[equalPressuresRow] += WEIGHTS[k] * NODES[k] * quadraticForm / phase.volume();
    }
    if (!moveTo(0)) {
      return false;
    }
    double v = phase.volume();
    double z = Math.exp(unknowns[layout.lnP]) * v / (feed.components.gasConstant * temperature);
    result[equalPressuresRow] *= v / unknowns[leading];
    result[pressureRow] = 1 - v * phase.dV() - z;
    return true;
  }

  /** A difference over e. */
  private double ratio(int difference) {
    return difference == leading ? 1 : unknowns[difference];
  }

  /** (exp(ratio e) - 1)/e. */
  private double scaledExpm1(double ratio) {
    double e = unknowns[leading];
    return e == 0 ? ratio : Math.expm1(ratio * e) / e;
  }

  /** Puts the phase at a point on the path; false if the model has no such state. */
  private boolean moveTo(double t) {
    for (int i = 0; i < n; i++) {
      double factor = 1 + t * unknowns[leading] * changes[i];
      x[i] = secondX[i] * factor;
      localChanges[i] = changes[i] / factor;
    }
    double total = Vectors.sum(x);
    for (int i = 0; i < n; i++) {
      x[i] /= total;
      direction[i] = x[i] * localChanges[i];
    }
    double volume = Math.exp(unknowns[layout.lnVolume]) * Vectors.sum(secondX) / total;
    phase.mix(x);
    return phase.setVolume(volume);
  }
}
