package org.fugax.phase;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;

/**
 * Turns the derivatives of a {@link Residual} into those of one phase at fixed pressure, after
 * Michelsen and Mollerup, Thermodynamic Models (2007), chapter 2. Residuals are against the ideal
 * gas at the same T, P and x. Nothing here is translated, since equilibrium does not depend on it.
 *
 * <p>The formulas use the departures from the ideal gas, so that nothing cancels in a thin vapor.
 * An evaluator belongs to one thread and allocates nothing.
 */
public final class PhaseEvaluator {
  private final Isotherm isotherm;
  private final Residual residual;
  private final double gasConstant;
  private final double[] byMoles;
  private double[][] matrix = new double[0][];
  private double[] x;
  private double pressure;
  private double z;
  private boolean hasSecondDerivatives;
  private boolean hasTemperatureDerivatives;

  public PhaseEvaluator(Isotherm isotherm) {
    this.isotherm = isotherm;
    residual = isotherm.newResidual();
    byMoles = new double[isotherm.model().size()];
    x = byMoles;
    gasConstant = isotherm.model().gasConstant();
  }

  public Isotherm isotherm() {
    return isotherm;
  }

  public Residual residual() {
    return residual;
  }

  /**
   * Solves for the volume; false if the model has no root. The mole fractions are kept, not copied;
   * the guess is a packing.
   */
  public boolean set(double newPressure, double[] fractions, Root root, double guess) {
    residual.mix(fractions);
    boolean exists = residual.setPressure(newPressure, root, guess);
    begin(exists ? newPressure : Double.NaN, fractions);
    return exists;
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
    z = pressure * residual.volume() / (gasConstant * isotherm.temperature());
    hasSecondDerivatives = false;
    hasTemperatureDerivatives = false;
  }

  /** Whether it was last put on this state, with this very array of mole fractions. */
  public boolean isOn(double temperature, double atPressure, double[] fractions, double packing) {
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
    residual.dNdNAtFixedPressure(result, byMoles);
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
    double byT = residualPressureByT();
    double byV = residualPressureByV();
    double scale = 1 / ((1 + byV) * isotherm.temperature());
    residual.dNdV(byMoles);
    residual.dNdT(result);
    for (int i = 0; i < result.length; i++) {
      double byN = -volume() * byMoles[i];
      result[i] += (byV - byN - byT * (1 + byN)) * scale;
    }
  }

  /** 1/Pa. */
  public void lnPhiByPressure(double[] result) {
    double byV = residualPressureByV();
    double scale = 1 / ((1 + byV) * pressure);
    double common = zMinusOne() - byV;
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
    return gasConstant * temperature * (zMinusOne() - temperature * residual.dT());
  }

  /** J/(mol K). */
  public double residualEntropy() {
    needTemperatureDerivatives();
    double logZ = z > 0.5 ? Math.log1p(zMinusOne()) : Math.log(z);
    return gasConstant * (logZ - residual.helmholtz() - isotherm.temperature() * residual.dT());
  }

  /** J/(mol K). */
  public double residualCv() {
    needTemperatureDerivatives();
    double temperature = isotherm.temperature();
    return -gasConstant * temperature * (temperature * residual.dTdT() + 2 * residual.dT());
  }

  /** J/(mol K). */
  public double residualCp() {
    double byT = residualPressureByT();
    double byV = residualPressureByV();
    return residualCv() + gasConstant * (byT * (2 + byT) - byV) / (1 + byV);
  }

  /** dv/dT at fixed pressure, m3/(mol K). */
  public double volumeByTemperature() {
    return volume()
        * (1 + residualPressureByT())
        / ((1 + residualPressureByV()) * isotherm.temperature());
  }

  /** dv/dP at fixed temperature, m3/(mol Pa). */
  public double volumeByPressure() {
    return -volume()
        * volume()
        / (gasConstant * isotherm.temperature() * (1 + residualPressureByV()));
  }

  /** dH/dP = v - T dv/dT at fixed temperature, m3/mol. */
  public double enthalpyByPressure() {
    double byV = residualPressureByV();
    return volume() * (byV - residualPressureByT()) / (1 + byV);
  }

  /** dP/dT at fixed volume, Pa/K. */
  double pressureByTemperature() {
    return gasConstant * (1 + residualPressureByT()) / volume();
  }

  /** dP/dv at fixed temperature, Pa mol/m3. */
  double pressureByVolume() {
    return -gasConstant
        * isotherm.temperature()
        * (1 + residualPressureByV())
        / (volume() * volume());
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
