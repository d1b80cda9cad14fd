package org.fugax.flash.saturation;

import java.util.Arrays;
import org.fugax.eos.Residual;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Workspace;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;

/**
 * Newton's method for two phases that are nearly alike, in the variables of a {@link
 * SaturationPoint} with a molar fraction. The usual equations feel a move along the line only as
 * the cube of the gap between the phases, so rounding swamps them. Here the gap is divided out,
 * which leaves no trivial solution, and a line that is regular through the critical point.
 *
 * <p>On the straight path from one phase's molar densities (t = 0) to the other's (t = 1), let A be
 * the Helmholtz energy per volume and d the whole change. The chemical potentials are equal if the
 * integral of A''d over t vanishes, and the pressures then are if that of (t - 1/2) A''dd does. As
 * the gap closes these become the conditions of a {@link CriticalPoint}.
 */
final class NearCriticalEquations {
  private static final int MAX_STEPS = 12;
  private static final double DIFFERENCE = 1e-6;

  /** Gauss's rule of four places on (-1, 1), which is exact to rounding up to a gap of 0.1. */
  private static final double INNER = Math.sqrt((3 - 2 * Math.sqrt(1.2)) / 7);

  private static final double OUTER = Math.sqrt((3 + 2 * Math.sqrt(1.2)) / 7);
  private static final double[] PLACES = {-OUTER, -INNER, INNER, OUTER};
  private static final double INNER_WEIGHT = 0.5 + Math.sqrt(30) / 36;
  private static final double[] WEIGHTS = {
    1 - INNER_WEIGHT, INNER_WEIGHT, INNER_WEIGHT, 1 - INNER_WEIGHT
  };

  private final Workspace workspace;
  private final Feed feed;
  private final Components components;
  private final Continuation line;
  private final int n;
  private final Residual kernel;
  private final LinearSolver jacobian;

  /** The line's variables but the fraction, with each gap as a multiple of the leading one. */
  private final double[] unknowns;

  private final double[] residual;
  private final double[] shifted;

  /** The second phase's mole fractions, and its densities' relative changes per unit of gap. */
  private final double[] origin;

  private final double[] changes;

  /** The same two at a place on the path. */
  private final double[] x;

  private final double[] localChanges;
  private final double[] mode;
  private final double[] work;
  private final double[][] curvature;
  private int leading;

  /** How many steps the last solve took. */
  int steps;

  NearCriticalEquations(Workspace workspace, Feed feed, Continuation line) {
    this.workspace = workspace;
    components = workspace.components;
    this.feed = feed;
    this.line = line;
    n = workspace.size;
    kernel = workspace.isotherm.newResidual();
    jacobian = new LinearSolver(line.own);
    unknowns = new double[line.own];
    residual = new double[line.own];
    shifted = new double[line.own];
    origin = new double[n];
    changes = new double[n];
    x = new double[n];
    localChanges = new double[n];
    mode = new double[n];
    work = new double[n];
    curvature = new double[n][n];
  }

  /** Converges from the line's present variables with one of them held. */
  boolean solve(int held) {
    double[] variables = line.variables;
    leading = held <= n ? held : line.widest(variables);
    for (int i = 0; i < unknowns.length; i++) {
      unknowns[i] = isMultiple(i) ? variables[i] / variables[leading] : variables[i];
    }
    for (steps = 0; steps < MAX_STEPS && linearise(held); steps++) {
      jacobian.solve(residual);
      residual[held] = 0;
      double length = 0;
      for (int i = 0; i < unknowns.length; i++) {
        boolean sensitive = i == leading || i == line.lnVolume || i == line.lnT;
        length = Math.max(length, Math.abs(residual[i]) * (sensitive ? 10 : 1));
      }
      Vectors.addScaled(unknowns, -Math.min(1, 0.5 / length), residual);
      if (length < 1e-6) {
        for (int i = 0; i < unknowns.length; i++) {
          variables[i] = isMultiple(i) ? unknowns[i] * unknowns[leading] : unknowns[i];
        }
        return true;
      }
    }
    return false;
  }

  /** After a solve, the derivatives of the line's variables by the one that was held. */
  void tangent(double[] result) {
    Arrays.fill(shifted, 0);
    shifted[n + 3] = 1;
    jacobian.solve(shifted);
    for (int i = 0; i < unknowns.length; i++) {
      result[i] =
          isMultiple(i)
              ? shifted[i] * unknowns[leading] + unknowns[i] * shifted[leading]
              : shifted[i];
    }
    result[line.own] = 0;
  }

  private boolean isMultiple(int variable) {
    return variable <= n && variable != leading;
  }

  /** By differences, which the few points beside a critical point can afford. */
  private boolean linearise(int held) {
    if (!evaluate(residual)) {
      return false;
    }
    for (int j = 0; j < unknowns.length; j++) {
      double value = unknowns[j];
      unknowns[j] += DIFFERENCE;
      boolean defined = evaluate(shifted);
      unknowns[j] = value;
      if (!defined) {
        return false;
      }
      for (int i = 0; i < n + 3; i++) {
        jacobian.row(i)[j] = (shifted[i] - residual[i]) / DIFFERENCE;
      }
      jacobian.row(n + 3)[j] = j == held ? 1 : 0;
    }
    return jacobian.factor();
  }

  /** The n potentials, the two pressures' difference, the sums of x and y, and the pressure. */
  private boolean evaluate(double[] result) {
    double temperature = Math.exp(unknowns[line.lnT]);
    if (!Axis.TEMPERATURE.contains(temperature) || !workspace.isotherm.trySet(temperature)) {
      return false;
    }
    Arrays.fill(result, 0);
    for (int i = 0; i < n; i++) {
      double excess = growth(multiple(i));
      origin[i] = feed.z[i] / (1 + line.variables[line.own] * unknowns[leading] * excess);
      result[i] = multiple(i) - multiple(n);
      changes[i] = growth(result[i]);
      result[n + 1] += origin[i] * excess;
    }
    for (int k = 0; k < PLACES.length; k++) {
      if (!moveTo(0.5 + 0.5 * PLACES[k])) {
        return false;
      }
      kernel.secondDerivatives();
      kernel.dNdN(curvature);
      Vectors.multiply(curvature, mode, work);
      for (int i = 0; i < n; i++) {
        result[i] += 0.5 * WEIGHTS[k] * work[i];
      }
      double second = Vectors.dot(mode, localChanges) + Vectors.dot(mode, work);
      result[n] += WEIGHTS[k] * PLACES[k] * second / kernel.volume();
    }
    if (!moveTo(0)) {
      return false;
    }
    double v = kernel.volume();
    result[n] *= v / unknowns[leading];
    result[n + 2] =
        1
            - v * kernel.dV()
            - Math.exp(unknowns[line.lnP]) * v / (components.gasConstant * temperature);
    return true;
  }

  private double multiple(int gap) {
    return gap == leading ? 1 : unknowns[gap];
  }

  /** How much exp(multiple times the leading gap) exceeds 1, per unit of that gap. */
  private double growth(double multiple) {
    double gap = unknowns[leading];
    return gap == 0 ? multiple : Math.expm1(multiple * gap) / gap;
  }

  /** Puts the kernel at a place on the path; false if the fluid cannot be so dense. */
  private boolean moveTo(double place) {
    for (int i = 0; i < n; i++) {
      double factor = 1 + place * unknowns[leading] * changes[i];
      x[i] = origin[i] * factor;
      localChanges[i] = changes[i] / factor;
    }
    double total = Vectors.sum(x);
    for (int i = 0; i < n; i++) {
      x[i] /= total;
      mode[i] = x[i] * localChanges[i];
    }
    double volume = Math.exp(unknowns[line.lnVolume]) * Vectors.sum(origin) / total;
    kernel.mix(x);
    return kernel.setVolume(volume);
  }
}
