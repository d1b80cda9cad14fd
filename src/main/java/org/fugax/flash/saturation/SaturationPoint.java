package org.fugax.flash.saturation;

import static org.fugax.flash.saturation.MaterialBalance.LIQUID;
import static org.fugax.flash.saturation.MaterialBalance.VAPOR;

import java.util.Arrays;
import java.util.Objects;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Newton's method for two phases in equilibrium at a given vapor fraction, with one more variable
 * specified (Michelsen, Fluid Phase Equilib. 4 (1980) 1). Here the volumes are unknowns too, so no
 * root has to exist on the way, and a line of solutions is smooth through a critical point. Beyond
 * it the two phases swap roles.
 *
 * <p>The Jacobian's columns are those of {@link Layout}, with the vapor as the first phase. With F
 * the reduced residual Helmholtz energy, its rows are:
 *
 * <pre>
 * fugacity of i       ln K_i + dF/dn_i(vapor) - dF/dn_i(liquid) - ln(vV/vL) = 0
 * summation           ln(sum y/sum x) = 0
 * pressure of each    1 - v dF/dV - P v/(R T) = 0
 * fraction            the molar or mass vapor fraction is the given one
 * specification       the specified variable keeps its value
 * </pre>
 */
public final class SaturationPoint {
  private static final int MAX_ITERATIONS = 25;

  /** In Pa, well outside the supported range. An iterate beyond these has diverged. */
  private static final double LOWEST_PRESSURE = 1e-60;

  private static final double HIGHEST_PRESSURE = 1e11;

  /** A step changes ln T by at most this, ln P by 1, and a ln K by 1 plus this share of itself. */
  private static final double MAX_LN_T_STEP = 0.1;

  private static final double MAX_RELATIVE_STEP = 0.3;

  /** The error, in tolerances, that is enough where the equations are nearly singular. */
  private static final double LOOSE_ERROR = 10;

  /** An old Jacobian is kept only while each step cuts the error to this share. */
  private static final double REUSE_CONTRACTION = 0.01;

  /** The error, in tolerances, at which each of the damped steps is no longer needed. */
  private static final double[] DAMPED_ERRORS = {
    0.05, 0.05, 0.05, LOOSE_ERROR, LOOSE_ERROR, LOOSE_ERROR
  };

  /** Damped steps leave alone the directions whose singular values are below this. */
  private static final double DAMPING = 2e-6;

  /** Above this many critical packings, P is too steep in v for a linear step in the volume. */
  private static final double DENSE_PACKING_RATIO = 1.7;

  public final Layout layout;
  final double[] variables;
  final MaterialBalance balance;

  private final Workspace workspace;
  private final Components components;
  private final int n;
  private final double looseSeparation;
  private final int summationRow;

  /** The vapor's; the liquid's follows it. */
  private final int pressureRow;

  private final int fractionRow;
  private final int specificationRow;
  private final LinearSolver jacobian;
  private final Residual[] phases = new Residual[2];

  /** Solving for a step overwrites the residuals with it. */
  private final double[] residuals;

  private final double[] work;
  private final double[] otherWork;
  private final double[][] hessian;
  private @Nullable Feed feed;
  private double temperature;
  private double pressure;
  private int iterations;

  public SaturationPoint(Workspace workspace) {
    this(workspace, 0);
  }

  /** Below the given separation a loose tolerance applies, as further steps would add noise. */
  SaturationPoint(Workspace workspace, double looseSeparation) {
    this.workspace = workspace;
    this.looseSeparation = looseSeparation;
    components = workspace.components;
    n = components.size;
    layout = new Layout(n);
    summationRow = n;
    pressureRow = summationRow + 1;
    fractionRow = pressureRow + phases.length;
    specificationRow = fractionRow + 1;
    variables = new double[layout.size];
    balance = new MaterialBalance(components.idealGas, layout, variables);
    residuals = new double[layout.size];
    jacobian = new LinearSolver(layout.size);
    Arrays.setAll(phases, k -> workspace.isotherm.newResidual());
    work = new double[n];
    otherWork = new double[n];
    hessian = new double[n][n];
  }

  public void setFeed(Feed newFeed) {
    feed = newFeed;
  }

  public Feed feed() {
    return Objects.requireNonNull(feed);
  }

  public void setFraction(double vaporFraction, boolean onMassBasis) {
    balance.specify(vaporFraction, onMassBasis);
  }

  double separation() {
    return layout.separation(variables);
  }

  /** False beyond a critical point, where the phase with the vapor's fraction is the liquid. */
  public boolean isVaporLessPacked() {
    return phases[VAPOR].packing() < phases[LIQUID].packing();
  }

  /** How many iterations the last solve took. */
  int iterations() {
    return iterations;
  }

  /** Converges from the present variables, of which one is specified. */
  boolean solve(int specified) {
    return solve(specified, 0);
  }

  /** The same, with the Jacobian reused once the error, in tolerances, is below a bound. */
  boolean solve(int specified, double reuseError) {
    return solve(specified, reuseError, looseSeparation);
  }

  /** The same, with the loose tolerance up to another separation. */
  boolean solve(int specified, double reuseError, double looseBelow) {
    double previous = Double.POSITIVE_INFINITY;
    for (iterations = 0; iterations < MAX_ITERATIONS; iterations++) {
      double error = evaluate();
      boolean reuse = previous < reuseError && error < Math.max(REUSE_CONTRACTION * previous, 1);
      if (!Double.isFinite(error) || !(reuse || factorJacobian(specified))) {
        return false;
      }
      if ((error < LOOSE_ERROR && separation() < looseBelow)
          || Convergence.isReached(error, previous)) {
        return true;
      }
      previous = error;
      jacobian.solve(residuals);
      takeStep(specified, 1 / Math.max(stepOverLimit(), 1));
    }
    return false;
  }

  private double stepOverLimit() {
    double ratio =
        Math.max(Math.abs(residuals[layout.lnT]) / MAX_LN_T_STEP, Math.abs(residuals[layout.lnP]));
    for (int i = 0; i <= layout.lnVolume; i++) {
      double limit = 1 + MAX_RELATIVE_STEP * Math.abs(variables[i]);
      ratio = Math.max(ratio, Math.abs(residuals[i]) / limit);
    }
    return ratio;
  }

  /** What is specified stays exact, whatever rounding left in its step. */
  private void takeStep(int specified, double share) {
    residuals[specified] = 0;
    if (!balance.isByMass()) {
      residuals[layout.fraction] = 0;
    }
    Vectors.addScaled(variables, -share, residuals);
  }

  /**
   * Removes the residuals of a point interpolated next to a critical point, by Levenberg's damped
   * steps. There Newton's would follow rounding errors along the nearly singular directions.
   */
  boolean solveDamped(int specified) {
    for (double enough : DAMPED_ERRORS) {
      double error = evaluate();
      if (!Double.isFinite(error) || error < enough) {
        return error < enough;
      }
      fillJacobian(specified);
      if (!jacobian.solveDamped(residuals, DAMPING)) {
        return false;
      }
      takeStep(specified, 1);
    }
    return false;
  }

  /** After a solve, the derivatives of all the variables by the specified one. */
  void tangent(double[] result) {
    sensitivity(specificationRow, result);
  }

  /** After a solve, the derivative of ln T or ln P by the specified fraction. */
  public double slopeByFraction(Axis axis) {
    sensitivity(fractionRow, residuals);
    return residuals[layout.indexOf(axis)];
  }

  private void sensitivity(int row, double[] result) {
    Arrays.fill(result, 0);
    result[row] = 1;
    jacobian.solve(result);
  }

  /** Writes the solution, with the given T or P exactly; false if a phase has dv/dP above 0. */
  public boolean export(PhaseSet set, Axis exact, double value) {
    double[][] x = balance.x;
    set.setFeed(feed());
    set.temperature = temperature;
    set.pressure = pressure;
    exact.set(set, value);
    set.count = 2;
    set.restricted = false;
    workspace.isotherm.set(set.temperature);
    boolean mechanicallyStable = true;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = balance.phaseFraction(k);
      Vectors.copy(x[k], set.x[k]);
      workspace.evaluateAt(set, k, phases[k].packing());
      mechanicallyStable &= workspace.evaluators[k].volumeByPressure() < 0;
    }
    for (int i = 0; i < n; i++) {
      int richer = x[VAPOR][i] > x[LIQUID][i] ? VAPOR : LIQUID;
      set.potential[i] = Math.log(x[richer][i]) + set.lnPhi[richer][i];
    }
    set.gibbs = Vectors.dot(set.feed().z, set.potential);
    return mechanicallyStable;
  }

  /** Whether an iterate's T (K) and P (Pa) are worth evaluating. */
  static boolean isInRange(double temperature, double pressure) {
    return Axis.TEMPERATURE.contains(temperature)
        && pressure > LOWEST_PRESSURE
        && pressure < HIGHEST_PRESSURE;
  }

  /** Fills the residuals, and returns the error in tolerances; NaN if the model has no state. */
  private double evaluate() {
    temperature = Math.exp(variables[layout.lnT]);
    pressure = Math.exp(variables[layout.lnP]);
    if (!isInRange(temperature, pressure) || !workspace.isotherm.trySet(temperature)) {
      return Double.NaN;
    }
    residuals[summationRow] = balance.split(feed().z);
    if (!setVolumes()) {
      return Double.NaN;
    }
    phases[VAPOR].dN(1, work);
    phases[LIQUID].dN(1, otherWork);
    double largestTerm = 0;
    for (int i = 0; i < n; i++) {
      residuals[i] = variables[i] + work[i] - otherWork[i] - variables[layout.lnVolumeRatio];
      largestTerm = Math.max(largestTerm, Math.abs(work[i]) + Math.abs(otherWork[i]));
    }
    for (int k = 0; k < 2; k++) {
      residuals[pressureRow + k] = 1 - phases[k].volume() * phases[k].dV() - compressibility(k);
    }
    residuals[fractionRow] = balance.massResidual();
    residuals[specificationRow] = 0;
    return Convergence.error(residuals, largestTerm);
  }

  /**
   * A dense liquid takes its volume from the pressure, and the other phase follows by the ratio.
   */
  private boolean setVolumes() {
    phases[VAPOR].mix(balance.x[VAPOR]);
    phases[LIQUID].mix(balance.x[LIQUID]);
    double liquid = Math.exp(variables[layout.lnVolume]);
    double ratio = Math.exp(variables[layout.lnVolumeRatio]);
    boolean liquidOnRoot = setDenseRoot(phases[LIQUID], liquid);
    boolean vaporOnRoot = setDenseRoot(phases[VAPOR], liquid * ratio);
    liquid = liquidOnRoot ? phases[LIQUID].volume() : liquid;
    double vapor = vaporOnRoot ? phases[VAPOR].volume() : liquid * ratio;
    liquid = liquidOnRoot ? liquid : vapor / ratio;
    if (!(vaporOnRoot || phases[VAPOR].setVolume(vapor))
        || !(liquidOnRoot || phases[LIQUID].setVolume(liquid))) {
      return false;
    }
    variables[layout.lnVolume] = Math.log(liquid);
    variables[layout.lnVolumeRatio] = Math.log(vapor / liquid);
    return true;
  }

  /** Puts a phase on its liquid root, if the volume is that of a dense liquid and there is one. */
  private boolean setDenseRoot(Residual phase, double volume) {
    double critical = feed().criticalPacking();
    return phase.covolume() >= DENSE_PACKING_RATIO * critical * volume
        && phase.setPressure(pressure, Root.LIQUID, Root.NO_GUESS)
        && phase.packing() > critical;
  }

  private boolean factorJacobian(int specified) {
    fillJacobian(specified);
    return jacobian.factor();
  }

  private void fillJacobian(int specified) {
    for (int row = 0; row < layout.size; row++) {
      Arrays.fill(jacobian.row(row), 0);
    }
    for (int i = 0; i < n; i++) {
      jacobian.row(i)[i] = 1;
      jacobian.row(i)[layout.lnVolumeRatio] = -1;
    }
    jacobian.row(fractionRow)[layout.fraction] = 1;
    jacobian.row(specificationRow)[specified] = 1;
    addPhase(VAPOR, 1);
    addPhase(LIQUID, -1);
  }

  /** Adds one phase's terms, with the sign that they have in the rows that both phases share. */
  private void addPhase(int k, double sign) {
    Residual phase = phases[k];
    double[] x = balance.x[k];
    double v = phase.volume();
    phase.secondDerivatives();
    phase.temperatureDerivatives(x);
    phase.dNdN(hessian);
    Vectors.multiply(hessian, x, otherWork);
    phase.dNdT(work);
    for (int i = 0; i < n; i++) {
      balance.addToRow(jacobian.row(i), k, sign, hessian[i], otherWork[i]);
      jacobian.row(i)[layout.lnT] += sign * temperature * work[i];
    }
    phase.dNdV(work);
    for (int i = 0; i < n; i++) {
      addByLnVolume(jacobian.row(i), k, sign * v * work[i]);
    }
    double z = compressibility(k);
    double[] row = jacobian.row(pressureRow + k);
    balance.addToRow(row, k, -v, work, Vectors.dot(x, work));
    addByLnVolume(row, k, -v * (phase.dV() + v * phase.dVdV()) - z);
    row[layout.lnT] = z - v * temperature * phase.dTdV();
    row[layout.lnP] = -z;
    Arrays.fill(work, 1);
    balance.addToRow(jacobian.row(summationRow), k, sign, work, 0);
    if (balance.isByMass()) {
      double mass = components.idealGas.molarMass(x);
      for (int i = 0; i < n; i++) {
        work[i] = components.idealGas.molarMass(i);
      }
      balance.addToRow(jacobian.row(fractionRow), k, sign / mass, work, mass);
    }
  }

  private void addByLnVolume(double[] row, int k, double slope) {
    row[layout.lnVolume] += slope;
    row[layout.lnVolumeRatio] += k == VAPOR ? slope : 0;
  }

  private double compressibility(int k) {
    return pressure * phases[k].volume() / (components.gasConstant * temperature);
  }
}
