package org.fugax.flash.saturation;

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
 * held. The volumes are unknowns beside ln K, ln T and ln P, so no root has to exist on the way and
 * a line of solutions is smooth through a critical point. Beyond it the two phases swap roles.
 */
public final class SaturationPoint {
  private static final int VAPOR = 0;
  private static final int LIQUID = 1;
  private static final int MAX_STEPS = 25;

  /** Above this share of the critical packing a phase is too stiff for a linear step in volume. */
  private static final double STIFF = 1.7;

  private final Workspace workspace;
  private final Components components;
  private final int n;
  private final LinearSolver jacobian;
  private final Residual[] kernels = new Residual[2];
  private final double[][] x;
  private final double[][] shares;
  private final double[] byFraction;
  private final double[] residual;
  private final double[] work;
  private final double[] means;
  private final double[][] curvature;
  private @Nullable Feed feed;
  private double target;
  private boolean byMass;
  private double temperature;
  private double pressure;

  /** Places in {@link #variables} after ln K: ln(vV/vL), ln vL, ln T, ln P, and the fraction. */
  public final int lnVolumeRatio;

  public final int lnVolume;
  public final int lnT;
  public final int lnP;

  /** The molar vapor fraction; by mass, its logit. */
  public final int fraction;

  public final double[] variables;

  /** Below this separation small residuals are enough, as a further step would only add noise. */
  double blur;

  /** How many steps the last solve took. */
  int steps;

  public SaturationPoint(Workspace workspace) {
    this.workspace = workspace;
    components = workspace.components;
    n = workspace.size;
    lnVolumeRatio = n;
    lnVolume = n + 1;
    lnT = n + 2;
    lnP = n + 3;
    fraction = n + 4;
    variables = new double[n + 5];
    residual = new double[n + 5];
    jacobian = new LinearSolver(n + 5);
    Arrays.setAll(kernels, k -> workspace.isotherm.newResidual());
    x = new double[2][n];
    shares = new double[2][n];
    byFraction = new double[n];
    work = new double[n];
    means = new double[n];
    curvature = new double[n][n];
  }

  public void setFeed(Feed newFeed) {
    feed = newFeed;
  }

  public Feed feed() {
    return Objects.requireNonNull(feed);
  }

  int indexOf(Axis axis) {
    return axis == Axis.TEMPERATURE ? lnT : lnP;
  }

  /** A fraction of 0 or 1 is the same by mass and by moles. */
  public void setFraction(double vaporFraction, boolean onMassBasis) {
    target = vaporFraction;
    byMass = onMassBasis && target > 0 && target < 1;
    variables[fraction] = byMass ? logit(target) : target;
  }

  /** How far the phases are from being one: the largest ln K or ln of the volume ratio. */
  double separation() {
    double largest = 0;
    for (int i = 0; i <= n; i++) {
      largest = Math.max(largest, Math.abs(variables[i]));
    }
    return largest;
  }

  /** Whether the phase that has the given fraction is the less packed one. */
  public boolean isVaporLessPacked() {
    return kernels[VAPOR].packing() < kernels[LIQUID].packing();
  }

  /** Splits the feed by the present K, and returns ln(sum y / sum x) before normalising. */
  double split() {
    double[] z = feed().z;
    double vapor = share(VAPOR);
    double liquid = share(LIQUID);
    for (int i = 0; i < n; i++) {
      double ratio = Math.max(Math.exp(-Math.abs(variables[i])), 1e-300);
      double inVapor = variables[i] > 0 ? 1 : ratio;
      double inLiquid = variables[i] > 0 ? ratio : 1;
      double inverse = 1 / (vapor * inVapor + liquid * inLiquid);
      x[VAPOR][i] = z[i] * inverse * inVapor;
      x[LIQUID][i] = z[i] * inverse * inLiquid;
      // The derivatives of ln y and ln x by ln K, and of both by the fraction.
      shares[VAPOR][i] = liquid * inLiquid * inverse;
      shares[LIQUID][i] = -vapor * inVapor * inverse;
      byFraction[i] = (inLiquid - inVapor) * inverse * (byMass ? vapor * liquid : 1);
    }
    return Math.log(normalise(x[VAPOR])) - Math.log(normalise(x[LIQUID]));
  }

  double[] composition(boolean vapor) {
    return x[vapor ? VAPOR : LIQUID];
  }

  /** The derivative of {@link #split} by one ln K. */
  double splitSlope(int i) {
    return x[VAPOR][i] * shares[VAPOR][i] - x[LIQUID][i] * shares[LIQUID][i];
  }

  /** By mass, moves the molar fraction to where the present compositions would need it. */
  void matchMassFraction() {
    if (byMass) {
      variables[fraction] = logit(target) - lnMassRatio();
    }
  }

  /** Converges from the present variables with one of them held. */
  boolean solve(int held) {
    return solve(held, 0);
  }

  /** The same, with the last Jacobian kept once the errors, in tolerances, are below a bound. */
  boolean solve(int held, double keepBelow) {
    double lastError = Double.POSITIVE_INFINITY;
    boolean withinTolerance = false;
    for (steps = 0; steps < MAX_STEPS; steps++) {
      double error = evaluate();
      boolean keep = lastError < keepBelow && error < Math.max(0.01 * lastError, 1);
      lastError = error;
      if (!Double.isFinite(error) || !(keep || linearise(held))) {
        return false;
      }
      if (error < 10 && separation() < blur) {
        return true;
      }
      // One step more reaches rounding, which near a critical point the volumes need.
      if (error < 0.02 || (error < 1 && withinTolerance)) {
        return true;
      }
      withinTolerance = error < 1;
      jacobian.solve(residual);
      double longest = Math.max(Math.abs(residual[lnT]) / 0.1, Math.abs(residual[lnP]));
      for (int i = 0; i <= lnVolume; i++) {
        longest = Math.max(longest, Math.abs(residual[i]) / (1 + 0.3 * Math.abs(variables[i])));
      }
      residual[held] = 0;
      residual[fraction] = byMass ? residual[fraction] : 0;
      Vectors.addScaled(variables, -1 / Math.max(longest, 1), residual);
    }
    return false;
  }

  /**
   * Removes the residuals of a point interpolated next to a critical point. There a Newton step
   * would follow rounding errors along the directions that the equations hardly feel.
   */
  boolean settle(int held) {
    for (int count = 0; count < 6; count++) {
      if (evaluate() < (count < 3 ? 0.05 : 10)) {
        return true;
      }
      fillJacobian(held);
      if (!jacobian.solveDamped(residual, 2e-6)) {
        return false;
      }
      residual[held] = 0;
      residual[fraction] = byMass ? residual[fraction] : 0;
      Vectors.addScaled(variables, -1, residual);
    }
    return false;
  }

  /** After a solve, the derivatives of all the variables by the one that was held. */
  void tangent(double[] result) {
    respond(n + 4, result);
  }

  /** After a solve, the derivative of ln T or ln P by the specified fraction. */
  public double slopeByFraction(Axis axis) {
    respond(n + 3, residual);
    return residual[indexOf(axis)];
  }

  private void respond(int equation, double[] result) {
    Arrays.fill(result, 0);
    result[equation] = 1;
    jacobian.solve(result);
  }

  /** Writes the solution, with the given T or P exactly, and says whether both roots are real. */
  public boolean export(PhaseSet set, Axis fixed, double position) {
    set.setFeed(feed());
    set.temperature = temperature;
    set.pressure = pressure;
    fixed.set(set, position);
    set.count = 2;
    set.restricted = false;
    workspace.isotherm.set(set.temperature);
    boolean real = true;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = share(k);
      Vectors.copy(x[k], set.x[k]);
      double packing = kernels[k].packing();
      workspace.evaluateAt(set, k, packing);
      real &= workspace.evaluators[k].volumeByPressure() < 0;
    }
    for (int i = 0; i < n; i++) {
      int richer = x[VAPOR][i] > x[LIQUID][i] ? VAPOR : LIQUID;
      set.potential[i] = Math.log(x[richer][i]) + set.lnPhi[richer][i];
    }
    set.gibbs = Vectors.dot(set.feed().z, set.potential);
    return real;
  }

  private double share(int phase) {
    if (byMass) {
      return 1 / (1 + Math.exp(phase == VAPOR ? -variables[fraction] : variables[fraction]));
    }
    return phase == VAPOR ? target : 1 - target;
  }

  /** Fills the residuals, and returns the largest in units of its tolerance. */
  private double evaluate() {
    temperature = Math.exp(variables[lnT]);
    pressure = Math.exp(variables[lnP]);
    if (!Axis.TEMPERATURE.contains(temperature)
        || !(pressure > 1e-60 && pressure < 1e11)
        || !workspace.isotherm.trySet(temperature)) {
      return Double.NaN;
    }
    residual[n] = split();
    if (!placeVolumes()) {
      return Double.NaN;
    }
    kernels[VAPOR].dN(1, work);
    kernels[LIQUID].dN(1, means);
    double largest = 0;
    for (int i = 0; i < n; i++) {
      residual[i] = variables[i] + work[i] - means[i] - variables[lnVolumeRatio];
      largest = Math.max(largest, Math.abs(work[i]) + Math.abs(means[i]));
    }
    for (int k = 0; k < 2; k++) {
      residual[n + 1 + k] = 1 - kernels[k].volume() * kernels[k].dV() - compressibility(k);
    }
    residual[n + 3] = byMass ? variables[fraction] + lnMassRatio() - logit(target) : 0;
    residual[n + 4] = 0;
    double error = 0;
    for (double each : residual) {
      error = Math.max(error, Math.abs(each));
    }
    return error / (3e-13 + largest * 3e-14);
  }

  /** A stiff phase takes its volume from the pressure, and the other follows by the ratio. */
  private boolean placeVolumes() {
    kernels[VAPOR].mix(x[VAPOR]);
    kernels[LIQUID].mix(x[LIQUID]);
    double liquid = Math.exp(variables[lnVolume]);
    double ratio = Math.exp(variables[lnVolumeRatio]);
    double liquidRoot = stiffVolume(LIQUID, liquid);
    double vaporRoot = stiffVolume(VAPOR, liquid * ratio);
    double vapor = vaporRoot > 0 ? vaporRoot : (liquidRoot > 0 ? liquidRoot : liquid) * ratio;
    liquid = liquidRoot > 0 ? liquidRoot : vapor / ratio;
    if ((vaporRoot == 0 && !kernels[VAPOR].setVolume(vapor))
        || (liquidRoot == 0 && !kernels[LIQUID].setVolume(liquid))) {
      return false;
    }
    variables[lnVolume] = Math.log(liquid);
    variables[lnVolumeRatio] = Math.log(vapor / liquid);
    return true;
  }

  private double stiffVolume(int phase, double volume) {
    Residual kernel = kernels[phase];
    if (kernel.covolume() < STIFF * feed().criticalPacking() * volume) {
      return 0;
    }
    return kernel.setPressure(pressure, Root.LIQUID, Root.NO_GUESS)
            && kernel.packing() > feed().criticalPacking()
        ? kernel.volume()
        : 0;
  }

  private boolean linearise(int held) {
    fillJacobian(held);
    return jacobian.factor();
  }

  private void fillJacobian(int held) {
    for (int row = 0; row < n + 5; row++) {
      Arrays.fill(jacobian.row(row), 0);
    }
    for (int i = 0; i < n; i++) {
      jacobian.row(i)[i] = 1;
      jacobian.row(i)[lnVolumeRatio] = -1;
    }
    jacobian.row(n + 3)[fraction] = 1;
    jacobian.row(n + 4)[held] = 1;
    addPhase(VAPOR, 1);
    addPhase(LIQUID, -1);
  }

  private void addPhase(int phase, double sign) {
    Residual kernel = kernels[phase];
    double[] own = x[phase];
    double v = kernel.volume();
    kernel.secondDerivatives();
    kernel.temperatureDerivatives(own);
    kernel.dNdN(curvature);
    Vectors.multiply(curvature, own, means);
    kernel.dNdT(work);
    for (int i = 0; i < n; i++) {
      addComposition(jacobian.row(i), phase, sign, curvature[i], means[i]);
      jacobian.row(i)[lnT] += sign * temperature * work[i];
    }
    kernel.dNdV(work);
    for (int i = 0; i < n; i++) {
      addVolume(jacobian.row(i), phase, sign * v * work[i]);
    }
    double z = compressibility(phase);
    double[] row = jacobian.row(n + 1 + phase);
    addComposition(row, phase, -v, work, Vectors.dot(own, work));
    addVolume(row, phase, -v * (kernel.dV() + v * kernel.dVdV()) - z);
    row[lnT] = z - v * temperature * kernel.dTdV();
    row[lnP] = -z;
    Arrays.fill(work, 1);
    addComposition(jacobian.row(n), phase, sign, work, 0);
    if (byMass) {
      double mass = components.idealGas.molarMass(own);
      for (int i = 0; i < n; i++) {
        work[i] = components.idealGas.molarMass(i);
      }
      addComposition(jacobian.row(n + 3), phase, sign / mass, work, mass);
    }
  }

  /** Adds the derivatives of a function whose slopes by the mole fractions are given. */
  private void addComposition(
      double[] row, int phase, double factor, double[] slopes, double mean) {
    double[] own = x[phase];
    double[] share = shares[phase];
    double sum = 0;
    for (int j = 0; j < n; j++) {
      double byLog = factor * own[j] * (slopes[j] - mean);
      row[j] += byLog * share[j];
      sum += byLog * byFraction[j];
    }
    row[fraction] += sum;
  }

  private void addVolume(double[] row, int phase, double byLog) {
    row[lnVolume] += byLog;
    row[lnVolumeRatio] += phase == VAPOR ? byLog : 0;
  }

  private double compressibility(int phase) {
    return pressure * kernels[phase].volume() / (components.gasConstant * temperature);
  }

  private double lnMassRatio() {
    return Math.log(
        components.idealGas.molarMass(x[VAPOR]) / components.idealGas.molarMass(x[LIQUID]));
  }

  private static double logit(double share) {
    return Math.log(share / (1 - share));
  }

  private static double normalise(double[] amounts) {
    double sum = Vectors.sum(amounts);
    for (int i = 0; i < amounts.length; i++) {
      amounts[i] /= sum;
    }
    return sum;
  }
}
