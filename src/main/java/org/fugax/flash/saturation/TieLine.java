package org.fugax.flash.saturation;

import java.util.Arrays;
import org.fugax.eos.Residual;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;

/**
 * The coexisting phases of a binary at one T or P, by Newton's method, and their continuation
 * across the compositions. A composition is given by its logit, ln(x1/x2).
 *
 * <p>The Jacobian's columns are those of {@link Layout}. In place of the ln K stands the difference
 * of the phases' logits, which is ln of the relative volatility, and the fraction is the second
 * phase's logit. With F the reduced residual Helmholtz energy, the rows are:
 *
 * <pre>
 * fugacity of i       ln x_i + dF/dn_i - ln v is the same in both phases
 * pressure of each    1 - v dF/dV - P v/(R T) = 0
 * fixed               the diagram's T or P keeps its value
 * specification       the specified variable keeps its value
 * </pre>
 */
public final class TieLine extends Continuation {
  private static final Layout LAYOUT = new Layout(1);
  public static final int LN_VOLATILITY = 0;
  public static final int LOGIT = LAYOUT.fraction;

  /** The first phase's; the second's follows it. */
  private static final int PRESSURE_ROW = 2;

  private static final int FIXED_ROW = 4;
  private static final int SPECIFICATION_ROW = 5;
  private static final int MAX_ITERATIONS = 20;

  /** The most that an iteration changes any variable; ln T has a tighter limit. */
  private static final double MAX_NEWTON_STEP = 2;

  /** A step of the continuation that gives a smooth plot, and the weights in its length. */
  private static final double LONGEST_STEP = 0.12;

  private static final double MOLE_FRACTION_WEIGHT = 8;
  private static final double LN_P_WEIGHT = 2;

  /** A trace's logit matters little, unless phases closer than this may soon become critical. */
  private static final double NEAR_CRITICAL_SEPARATION = 0.2;

  private static final double TRACE_WEIGHT = 0.1;
  private static final double NEAR_CRITICAL_TRACE_WEIGHT = 0.6;

  /** The rounding of ln v widens the tolerance, by these shares of the rows' slopes by it. */
  private static final double FUGACITY_SLOPE_SHARE = 0.1;

  private static final double PRESSURE_SLOPE_SHARE = 0.2;

  private final Workspace workspace;
  private final Axis fixed;
  private final double position;
  private final Residual phase;
  private final LinearSolver jacobian = new LinearSolver(LAYOUT.size);
  private final double[] residuals = new double[LAYOUT.size];
  private final double[][] x = new double[2][2];
  private final double[] packing = new double[2];
  private final double[][] hessian = new double[2][2];
  private final double[] work = new double[2];

  /** Kept apart: beside a very thin vapor, the variables' sum is too coarse for a liquid. */
  private double lnFirstVolume;

  private double largestTerm;
  private int iterations;

  public TieLine(Workspace workspace, Axis fixed, double position) {
    super(LAYOUT, new double[LAYOUT.size]);
    this.workspace = workspace;
    this.fixed = fixed;
    this.position = position;
    phase = workspace.isotherm.newResidual();
  }

  /** The variables of two phases of a set. */
  public static double[] variablesOf(PhaseSet set, int first, int second) {
    double[] result = new double[LAYOUT.size];
    result[LOGIT] = logit(set, second);
    result[LN_VOLATILITY] = logit(set, first) - result[LOGIT];
    result[LAYOUT.lnVolumeRatio] = Math.log(set.volume[first] / set.volume[second]);
    result[LAYOUT.lnVolume] = Math.log(set.volume[second]);
    result[LAYOUT.lnT] = Math.log(set.temperature);
    result[LAYOUT.lnP] = Math.log(set.pressure);
    return result;
  }

  /** From the fugacities, since a mole fraction may have underflowed. */
  private static double logit(PhaseSet set, int k) {
    return set.potential[0] - set.lnPhi[k][0] - set.potential[1] + set.lnPhi[k][1];
  }

  public static void toFractions(double logit, double[] fractions) {
    fractions[0] = 1 / (1 + Math.exp(-logit));
    fractions[1] = 1 / (1 + Math.exp(logit));
  }

  @Override
  double longestStep(double[] from) {
    return LONGEST_STEP;
  }

  /** The derivative of a mole fraction by its logit is x1 x2. */
  @Override
  void weigh(double[] result) {
    super.weigh(result);
    double first = MOLE_FRACTION_WEIGHT * x[0][0] * x[0][1];
    double second = MOLE_FRACTION_WEIGHT * x[1][0] * x[1][1];
    boolean nearCritical = separation() < NEAR_CRITICAL_SEPARATION;
    result[LN_VOLATILITY] = Math.max(result[LN_VOLATILITY], first);
    result[LOGIT] =
        (nearCritical ? NEAR_CRITICAL_TRACE_WEIGHT : TRACE_WEIGHT) + Math.max(first, second);
    result[layout.lnP] = LN_P_WEIGHT;
  }

  @Override
  boolean solve(int specified) {
    variables[layout.indexOf(fixed)] = Math.log(position);
    lnFirstVolume = variables[layout.lnVolume] + variables[layout.lnVolumeRatio];
    double previous = Double.POSITIVE_INFINITY;
    for (iterations = 0; iterations < MAX_ITERATIONS; iterations++) {
      double error = linearise(specified);
      if (!Double.isFinite(error) || !jacobian.factor()) {
        return false;
      }
      if (Convergence.isReached(error, previous)
          || (error < 1 && separation() < Layout.SINGULAR_SEPARATION)) {
        return true;
      }
      previous = error;
      jacobian.solve(residuals);
      double overLimit = Math.max(1, Layout.LN_T_WEIGHT * Math.abs(residuals[layout.lnT]));
      for (double change : residuals) {
        overLimit = Math.max(overLimit, Math.abs(change) / MAX_NEWTON_STEP);
      }
      residuals[specified] = 0;
      residuals[layout.indexOf(fixed)] = 0;
      Vectors.addScaled(variables, -1 / overLimit, residuals);
      lnFirstVolume -= (residuals[layout.lnVolume] + residuals[layout.lnVolumeRatio]) / overLimit;
    }
    return false;
  }

  @Override
  int iterations() {
    return iterations;
  }

  @Override
  void tangent(double[] result) {
    Arrays.fill(result, 0);
    result[SPECIFICATION_ROW] = 1;
    jacobian.solve(result);
    result[layout.indexOf(fixed)] = 0;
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
    boolean mechanicallyStable = true;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = 1 - k;
      Vectors.copy(x[k], set.x[k]);
      workspace.evaluateNear(set, k, packing[k]);
      mechanicallyStable &= workspace.evaluators[k].volumeByPressure() < 0;
    }
    for (int i = 0; i < 2; i++) {
      int richer = x[0][i] > x[1][i] ? 0 : 1;
      set.potential[i] = lnFraction(richer, i) + set.lnPhi[richer][i];
    }
    return mechanicallyStable;
  }

  private double valueOf(Axis axis) {
    return axis == fixed ? position : Math.exp(variables[layout.indexOf(axis)]);
  }

  private double logit(int k) {
    return variables[LOGIT] + (k == 0 ? variables[LN_VOLATILITY] : 0);
  }

  private double lnFraction(int k, int compound) {
    double logit = compound == 0 ? logit(k) : -logit(k);
    return Math.min(logit, 0) - Math.log1p(Math.exp(-Math.abs(logit)));
  }

  /**
   * Fills the residuals and the Jacobian, and returns the error in tolerances; NaN if the model has
   * no such state.
   */
  private double linearise(int specified) {
    double temperature = valueOf(Axis.TEMPERATURE);
    if (!Axis.TEMPERATURE.contains(temperature) || !workspace.isotherm.trySet(temperature)) {
      return Double.NaN;
    }
    Arrays.fill(residuals, 0);
    for (int row = 0; row < layout.size; row++) {
      Arrays.fill(jacobian.row(row), 0);
    }
    jacobian.row(FIXED_ROW)[layout.indexOf(fixed)] = 1;
    jacobian.row(SPECIFICATION_ROW)[specified] = 1;
    largestTerm = 0;
    return addPhase(0, 1) && addPhase(1, -1)
        ? Convergence.error(residuals, largestTerm)
        : Double.NaN;
  }

  /** Adds one phase's terms, with the sign that they have in the rows of the fugacities. */
  private boolean addPhase(int k, double sign) {
    double[] fractions = x[k];
    toFractions(logit(k), fractions);
    double lnV = k == 0 ? lnFirstVolume : variables[layout.lnVolume];
    double v = Math.exp(lnV);
    double temperature = workspace.isotherm.temperature();
    phase.mix(fractions);
    if (!phase.setVolume(v)) {
      return false;
    }
    packing[k] = phase.packing();
    phase.secondDerivatives();
    phase.temperatureDerivatives(fractions);
    phase.dNdN(hessian);
    double xByLogit = fractions[0] * fractions[1];
    phase.dN(1, work);
    for (int i = 0; i < 2; i++) {
      residuals[i] += sign * (lnFraction(k, i) + work[i] - lnV);
      largestTerm = Math.max(largestTerm, Math.abs(work[i]));
      double ideal = i == 0 ? fractions[1] : -fractions[0];
      addByLogit(i, k, sign * (ideal + xByLogit * (hessian[i][0] - hessian[i][1])));
    }
    phase.dNdT(work);
    for (int i = 0; i < 2; i++) {
      jacobian.row(i)[layout.lnT] += sign * temperature * work[i];
    }
    phase.dNdV(work);
    for (int i = 0; i < 2; i++) {
      addByLnVolume(i, k, sign * (v * work[i] - 1));
      largestTerm = Math.max(largestTerm, FUGACITY_SLOPE_SHARE * Math.abs(v * work[i]));
    }
    double z = valueOf(Axis.PRESSURE) * v / (workspace.components.gasConstant * temperature);
    double zByLnDensity = v * (phase.dV() + v * phase.dVdV());
    largestTerm = Math.max(largestTerm, PRESSURE_SLOPE_SHARE * Math.abs(zByLnDensity));
    int row = PRESSURE_ROW + k;
    residuals[row] = 1 - v * phase.dV() - z;
    addByLogit(row, k, -v * xByLogit * (work[0] - work[1]));
    addByLnVolume(row, k, -zByLnDensity - z);
    jacobian.row(row)[layout.lnT] = z - v * temperature * phase.dTdV();
    jacobian.row(row)[layout.lnP] = -z;
    return true;
  }

  private void addByLogit(int row, int k, double slope) {
    jacobian.row(row)[LOGIT] += slope;
    jacobian.row(row)[LN_VOLATILITY] += k == 0 ? slope : 0;
  }

  private void addByLnVolume(int row, int k, double slope) {
    jacobian.row(row)[layout.lnVolume] += slope;
    jacobian.row(row)[layout.lnVolumeRatio] += k == 0 ? slope : 0;
  }
}
