package org.fugax.flash.saturation;

import java.util.Arrays;
import org.fugax.eos.Residual;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;

/**
 * The coexisting phases of a binary, followed across the compositions at one T or P. A composition
 * is its logit, ln(x1/x2). The first gap is the difference of the two logits, which is ln of the
 * relative volatility, and the curve's own variable is the second phase's logit.
 */
public final class TieLine extends Continuation {
  public static final int LN_VOLATILITY = 0;

  private static final int SIZE = 6;
  private static final int MAX_STEPS = 20;

  private final Workspace workspace;
  private final Axis fixed;
  private final double position;
  private final Residual kernel;
  private final LinearSolver jacobian = new LinearSolver(SIZE);
  private final double[] residual = new double[SIZE];
  private final double[][] x = new double[2][2];
  private final double[] packing = new double[2];
  private final double[][] curvature = new double[2][2];
  private final double[] work = new double[2];

  /** Kept apart: beside a very thin vapor, the variables' sum is too coarse for a liquid. */
  private double lnFirstVolume;

  private double magnitude;
  private int steps;

  public TieLine(Workspace workspace, Axis fixed, double position) {
    super(new double[SIZE]);
    this.workspace = workspace;
    this.fixed = fixed;
    this.position = position;
    kernel = workspace.isotherm.newResidual();
  }

  /** The variables of two phases of a set. */
  public double[] variablesOf(PhaseSet set, int one, int other) {
    double own = logit(set, other);
    return new double[] {
      logit(set, one) - own,
      Math.log(set.volume[one] / set.volume[other]),
      Math.log(set.volume[other]),
      Math.log(set.temperature),
      Math.log(set.pressure),
      own
    };
  }

  /** From the fugacities, since a mole fraction may have underflowed. */
  private static double logit(PhaseSet set, int phase) {
    return set.potential[0] - set.lnPhi[phase][0] - set.potential[1] + set.lnPhi[phase][1];
  }

  public static void toFractions(double logit, double[] fractions) {
    fractions[0] = 1 / (1 + Math.exp(-logit));
    fractions[1] = 1 / (1 + Math.exp(logit));
  }

  /** A step of 1 allows a change of 1/8 in a mole fraction. */
  @Override
  void weigh(double[] result) {
    super.weigh(result);
    double first = 8 * x[0][0] * x[0][1];
    result[LN_VOLATILITY] = Math.max(result[LN_VOLATILITY], first);
    // Traces change little, unless they are about to bring on a critical point.
    double least = separation(variables) < 0.2 ? 0.6 : 0.1;
    result[own] = least + Math.max(first, 8 * x[1][0] * x[1][1]);
    result[lnP] = 2;
  }

  @Override
  boolean solve(int held) {
    variables[indexOf(fixed)] = Math.log(position);
    lnFirstVolume = variables[lnVolume] + variables[lnVolumeRatio];
    boolean withinTolerance = false;
    for (steps = 0; steps < MAX_STEPS; steps++) {
      double error = linearise(held);
      if (!Double.isFinite(error) || !jacobian.factor()) {
        return false;
      }
      if (error < 0.02 || (error < 1 && (withinTolerance || separation(variables) < BLUR))) {
        return true;
      }
      withinTolerance = error < 1;
      jacobian.solve(residual);
      double longest = Math.max(1, 10 * Math.abs(residual[lnT]));
      for (double change : residual) {
        longest = Math.max(longest, Math.abs(change) / 2);
      }
      residual[held] = 0;
      residual[indexOf(fixed)] = 0;
      Vectors.addScaled(variables, -1 / longest, residual);
      lnFirstVolume -= (residual[lnVolume] + residual[lnVolumeRatio]) / longest;
    }
    return false;
  }

  @Override
  int steps() {
    return steps;
  }

  @Override
  void tangent(double[] result) {
    Arrays.fill(result, 0);
    result[SIZE - 1] = 1;
    jacobian.solve(result);
    result[indexOf(fixed)] = 0;
  }

  @Override
  public boolean export(PhaseSet set, Axis exact, double value) {
    set.temperature = valueOf(Axis.TEMPERATURE);
    set.pressure = valueOf(Axis.PRESSURE);
    exact.set(set, value);
    fixed.set(set, position);
    set.count = 2;
    set.restricted = false;
    workspace.isotherm.set(set.temperature);
    boolean real = true;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = 1 - k;
      Vectors.copy(x[k], set.x[k]);
      workspace.evaluateNear(set, k, packing[k]);
      real &= workspace.evaluators[k].volumeByPressure() < 0;
    }
    for (int i = 0; i < 2; i++) {
      int richer = x[0][i] > x[1][i] ? 0 : 1;
      set.potential[i] = lnFraction(richer, i) + set.lnPhi[richer][i];
    }
    return real;
  }

  private double valueOf(Axis axis) {
    return axis == fixed ? position : Math.exp(variables[indexOf(axis)]);
  }

  private double logit(int phase) {
    return variables[own] + (phase == 0 ? variables[LN_VOLATILITY] : 0);
  }

  private double lnFraction(int phase, int compound) {
    double logit = compound == 0 ? logit(phase) : -logit(phase);
    return Math.min(logit, 0) - Math.log1p(Math.exp(-Math.abs(logit)));
  }

  /** Fills the residuals and their slopes, and returns the largest in units of its tolerance. */
  private double linearise(int held) {
    double temperature = valueOf(Axis.TEMPERATURE);
    if (!Axis.TEMPERATURE.contains(temperature) || !workspace.isotherm.trySet(temperature)) {
      return Double.NaN;
    }
    Arrays.fill(residual, 0);
    for (int row = 0; row < SIZE; row++) {
      Arrays.fill(jacobian.row(row), 0);
    }
    jacobian.row(SIZE - 2)[indexOf(fixed)] = 1;
    jacobian.row(SIZE - 1)[held] = 1;
    magnitude = 0;
    if (!addPhase(0, 1) || !addPhase(1, -1)) {
      return Double.NaN;
    }
    double error = 0;
    for (double each : residual) {
      error = Math.max(error, Math.abs(each));
    }
    return error / (3e-13 + 3e-14 * magnitude);
  }

  /** The equations are the two ln(fugacity) differences, and Z by the equation less P v/(R T). */
  private boolean addPhase(int phase, double sign) {
    double[] fractions = x[phase];
    toFractions(logit(phase), fractions);
    double lnV = phase == 0 ? lnFirstVolume : variables[lnVolume];
    double v = Math.exp(lnV);
    double temperature = workspace.isotherm.temperature();
    kernel.mix(fractions);
    if (!kernel.setVolume(v)) {
      return false;
    }
    packing[phase] = kernel.packing();
    kernel.secondDerivatives();
    kernel.temperatureDerivatives(fractions);
    kernel.dNdN(curvature);
    double spread = fractions[0] * fractions[1];
    kernel.dN(1, work);
    for (int i = 0; i < 2; i++) {
      residual[i] += sign * (lnFraction(phase, i) + work[i] - lnV);
      magnitude = Math.max(magnitude, Math.abs(work[i]));
      double ideal = i == 0 ? fractions[1] : -fractions[0];
      addByLogit(i, phase, sign * (ideal + spread * (curvature[i][0] - curvature[i][1])));
    }
    kernel.dNdT(work);
    for (int i = 0; i < 2; i++) {
      jacobian.row(i)[lnT] += sign * temperature * work[i];
    }
    kernel.dNdV(work);
    for (int i = 0; i < 2; i++) {
      addByVolume(i, phase, sign * (v * work[i] - 1));
      magnitude = Math.max(magnitude, 0.1 * Math.abs(v * work[i]));
    }
    double z = valueOf(Axis.PRESSURE) * v / (workspace.components.gasConstant * temperature);
    double stiffness = v * (kernel.dV() + v * kernel.dVdV());
    magnitude = Math.max(magnitude, 0.2 * Math.abs(stiffness));
    int row = 2 + phase;
    residual[row] = 1 - v * kernel.dV() - z;
    addByLogit(row, phase, -v * spread * (work[0] - work[1]));
    addByVolume(row, phase, -stiffness - z);
    jacobian.row(row)[lnT] = z - v * temperature * kernel.dTdV();
    jacobian.row(row)[lnP] = -z;
    return true;
  }

  private void addByLogit(int row, int phase, double slope) {
    jacobian.row(row)[own] += slope;
    jacobian.row(row)[LN_VOLATILITY] += phase == 0 ? slope : 0;
  }

  private void addByVolume(int row, int phase, double slope) {
    jacobian.row(row)[lnVolume] += slope;
    jacobian.row(row)[lnVolumeRatio] += phase == 0 ? slope : 0;
  }
}
