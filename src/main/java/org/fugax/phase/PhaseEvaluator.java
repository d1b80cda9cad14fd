package org.fugax.phase;

import static org.fugax.eos.Physics.R;

import org.fugax.eos.Root;
import org.fugax.eos.cubic.CubicIsotherm;
import org.fugax.eos.cubic.Kernel;

/**
 * Turns the kernel's derivatives into those of one phase at fixed pressure, after Michelsen and
 * Mollerup, Thermodynamic Models (2007), chapter 2. Residuals are against the ideal gas at the same
 * T, P and x. Nothing here is translated, since equilibrium does not depend on it.
 *
 * <p>The formulas use the departures from the ideal gas, so that nothing cancels in a thin vapor.
 * An evaluator belongs to one thread and allocates nothing.
 */
public final class PhaseEvaluator {
  private final CubicIsotherm isotherm;
  private final Kernel residual;
  private final double[] byMoles;
  private double[][] matrix = new double[0][];
  private double[] x;
  private double pressure;
  private double z;
  private boolean hasSecondDerivatives;
  private boolean hasTemperatureDerivatives;

  public PhaseEvaluator(CubicIsotherm isotherm) {
    this.isotherm = isotherm;
    residual = new Kernel(isotherm);
    byMoles = new double[isotherm.eos().size()];
    x = byMoles;
  }

  public CubicIsotherm isotherm() {
    return isotherm;
  }

  public Kernel residual() {
    return residual;
  }

  /** Solves for the volume. The mole fractions are kept, not copied; the guess is a packing. */
  public void set(double newPressure, double[] fractions, Root root, double guess) {
    residual.mix(fractions);
    residual.setPressure(newPressure, root, guess);
    begin(newPressure, fractions);
  }

  /** Returns to a state whose packing is known. */
  public void restore(double newPressure, double[] fractions, double packing) {
    residual.mix(fractions);
    residual.restore(newPressure, packing);
    begin(newPressure, fractions);
  }

  private void begin(double newPressure, double[] fractions) {
    x = fractions;
    pressure = newPressure;
    z = pressure * residual.volume() / (R * isotherm.temperature());
    hasSecondDerivatives = false;
    hasTemperatureDerivatives = false;
  }

  /** Whether it was last put on this state, whose array of mole fractions never changes. */
  boolean isOn(double temperature, double atPressure, double[] fractions, double packing) {
    return x == fractions
        && pressure == atPressure
        && isotherm.temperature() == temperature
        && residual.packing() == packing;
  }

  public double packing() {
    return residual.packing();
  }

  /** m3/mol. */
  public double volume() {
    return residual.volume();
  }

  public void lnPhi(double[] result) {
    residual.dN(z, result);
  }

  /** n d(ln phi_i)/dn_j, which is symmetric. */
  public void lnPhiByMoles(double[][] result) {
    needSecondDerivatives();
    residual.dNdNAtFixedPressure(result);
  }

  /** The same in a new array, row after row. */
  double[] lnPhiByMoles() {
    int n = x.length;
    matrix = matrix.length == n ? matrix : new double[n][n];
    lnPhiByMoles(matrix);
    double[] flat = new double[n * n];
    for (int i = 0; i < n; i++) {
      System.arraycopy(matrix[i], 0, flat, i * n, n);
    }
    return flat;
  }

  /** 1/K. */
  public void lnPhiByTemperature(double[] result) {
    double heating = residualPressureByT();
    double stiffening = residualPressureByV();
    double scale = 1 / ((1 + stiffening) * isotherm.temperature());
    residual.dNdV(byMoles);
    residual.dNdT(result);
    for (int i = 0; i < result.length; i++) {
      double adding = -volume() * byMoles[i];
      result[i] += (stiffening - adding - heating * (1 + adding)) * scale;
    }
  }

  /** 1/Pa. */
  public void lnPhiByPressure(double[] result) {
    double stiffening = residualPressureByV();
    double scale = 1 / ((1 + stiffening) * pressure);
    double common = zMinusOne() - stiffening;
    residual.dNdV(result);
    for (int i = 0; i < result.length; i++) {
      result[i] = (common - volume() * result[i] * z) * scale;
    }
  }

  /** m3/mol. */
  public void partialVolumes(double[] result) {
    double scale = volume() / (1 + residualPressureByV());
    residual.dNdV(result);
    for (int i = 0; i < result.length; i++) {
      result[i] = (1 - volume() * result[i]) * scale;
    }
  }

  /** J/mol. */
  public double residualEnthalpy() {
    needTemperatureDerivatives();
    double temperature = isotherm.temperature();
    return R * temperature * (zMinusOne() - temperature * residual.dT());
  }

  /** J/(mol K). */
  public double residualEntropy() {
    needTemperatureDerivatives();
    double logZ = z > 0.5 ? Math.log1p(zMinusOne()) : Math.log(z);
    return R * (logZ - residual.helmholtz() - isotherm.temperature() * residual.dT());
  }

  /** J/(mol K). */
  public double residualCv() {
    needTemperatureDerivatives();
    double temperature = isotherm.temperature();
    return -R * temperature * (temperature * residual.dTdT() + 2 * residual.dT());
  }

  /** J/(mol K). */
  public double residualCp() {
    double heating = residualPressureByT();
    double stiffening = residualPressureByV();
    return residualCv() + R * (heating * (2 + heating) - stiffening) / (1 + stiffening);
  }

  /** dv/dT at fixed pressure, m3/(mol K). */
  public double volumeByTemperature() {
    return volume()
        * (1 + residualPressureByT())
        / ((1 + residualPressureByV()) * isotherm.temperature());
  }

  /** dv/dP at fixed temperature, m3/(mol Pa). */
  public double volumeByPressure() {
    return -volume() * volume() / (R * isotherm.temperature() * (1 + residualPressureByV()));
  }

  /** dH/dP = v - T dv/dT at fixed temperature, m3/mol. */
  public double enthalpyByPressure() {
    double stiffening = residualPressureByV();
    return volume() * (stiffening - residualPressureByT()) / (1 + stiffening);
  }

  /** The compressibility over that of an ideal gas of the same density. */
  public double relativeCompressibility() {
    return 1 / (1 + residualPressureByV());
  }

  private double zMinusOne() {
    return -volume() * residual.dV();
  }

  /** (dP/dT) v/R - 1. */
  private double residualPressureByT() {
    needTemperatureDerivatives();
    return zMinusOne() - isotherm.temperature() * volume() * residual.dTdV();
  }

  /** -(dP/dv) v^2/(R T) - 1. */
  private double residualPressureByV() {
    needSecondDerivatives();
    return volume() * volume() * residual.dVdV();
  }

  private void needSecondDerivatives() {
    if (!hasSecondDerivatives) {
      residual.secondDerivatives();
      hasSecondDerivatives = true;
    }
  }

  private void needTemperatureDerivatives() {
    if (!hasTemperatureDerivatives) {
      needSecondDerivatives();
      residual.temperatureDerivatives(x);
      hasTemperatureDerivatives = true;
    }
  }
}
