package org.fugax.compound;

/**
 * Cp/R = c + sum of n_k E(theta_k/T), with the Planck-Einstein function E(x) = x^2 e^-x/(1 -
 * e^-x)^2. It runs from c at 0 K to c + sum of n_k, so it cannot run away as a polynomial does.
 */
public final class EinsteinCp implements IdealGasCp {
  /** J/(mol K). */
  private static final double R = 8.31446261815324;

  /** Past this theta/T a mode is frozen to the last bit; capping it keeps x^2 e^-x from NaN. */
  private static final double FROZEN = 800;

  private final double constant;
  private final double[] amplitudes;
  private final double[] thetas;
  private final double referenceEnthalpy;
  private final double referenceEntropy;

  /** Takes c, then n_k and theta_k (K) of each term. */
  public EinsteinCp(double... coefficients) {
    constant = coefficients[0];
    amplitudes = new double[coefficients.length / 2];
    thetas = new double[amplitudes.length];
    for (int k = 0; k < amplitudes.length; k++) {
      amplitudes[k] = coefficients[2 * k + 1];
      thetas[k] = coefficients[2 * k + 2];
    }
    referenceEnthalpy = modeEnthalpy(REFERENCE_TEMPERATURE);
    referenceEntropy = modeEntropy(REFERENCE_TEMPERATURE);
  }

  /** As the constructor takes them. */
  public double[] coefficients() {
    double[] coefficients = new double[1 + 2 * thetas.length];
    coefficients[0] = constant;
    for (int k = 0; k < thetas.length; k++) {
      coefficients[2 * k + 1] = amplitudes[k];
      coefficients[2 * k + 2] = thetas[k];
    }
    return coefficients;
  }

  @Override
  public double cp(double temperature) {
    double sum = constant;
    for (int k = 0; k < thetas.length; k++) {
      double x = Math.min(thetas[k] / temperature, FROZEN);
      double n = occupation(x);
      sum += amplitudes[k] * x * x * n * (1 + n);
    }
    return R * sum;
  }

  @Override
  public double slope(double temperature) {
    double sum = 0;
    for (int k = 0; k < thetas.length; k++) {
      double x = Math.min(thetas[k] / temperature, FROZEN);
      double n = occupation(x);
      sum += amplitudes[k] * x * x * n * (1 + n) * (x * (1 + 2 * n) - 2);
    }
    return R * sum / temperature;
  }

  @Override
  public double enthalpy(double temperature) {
    return R
        * (constant * (temperature - REFERENCE_TEMPERATURE)
            + (modeEnthalpy(temperature) - referenceEnthalpy));
  }

  @Override
  public double entropy(double temperature) {
    return R
        * (constant * Math.log(temperature / REFERENCE_TEMPERATURE)
            + (modeEntropy(temperature) - referenceEntropy));
  }

  /** H/R of the terms, from 0 K. */
  private double modeEnthalpy(double temperature) {
    double sum = 0;
    for (int k = 0; k < thetas.length; k++) {
      sum += amplitudes[k] * thetas[k] * occupation(thetas[k] / temperature);
    }
    return sum;
  }

  /** S/R of the terms, from 0 K. */
  private double modeEntropy(double temperature) {
    double sum = 0;
    for (int k = 0; k < thetas.length; k++) {
      double x = Math.min(thetas[k] / temperature, FROZEN);
      double n = occupation(x);
      sum += amplitudes[k] * (x * n + Math.log(1 + n));
    }
    return sum;
  }

  /** 1/(e^x - 1). Math.exp is an intrinsic; the slower expm1 is kept for where digits cancel. */
  private static double occupation(double x) {
    return 1 / (x < 0.01 ? Math.expm1(x) : Math.exp(x) - 1);
  }
}
