package org.fugax.compound;

/** Cp in J/(mol K) as a polynomial in T, as a package file gives it. */
public final class PolynomialCp implements IdealGasCp {
  private final double[] coefficients;

  /** Takes the coefficients in rising powers of T; at least one. */
  public PolynomialCp(double... coefficients) {
    this.coefficients = coefficients.clone();
  }

  @Override
  public double cp(double temperature) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 0; k--) {
      sum = sum * temperature + coefficients[k];
    }
    return sum;
  }

  @Override
  public double slope(double temperature) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= 1; k--) {
      sum = sum * temperature + k * coefficients[k];
    }
    return sum;
  }

  @Override
  public double enthalpy(double temperature) {
    return integral(temperature, 0) - integral(REFERENCE_TEMPERATURE, 0);
  }

  @Override
  public double entropy(double temperature) {
    return coefficients[0] * Math.log(temperature / REFERENCE_TEMPERATURE)
        + (integral(temperature, 1) - integral(REFERENCE_TEMPERATURE, 1));
  }

  /** The antiderivative of the sum of c_k T^(k - first) over k from first on. */
  private double integral(double temperature, int first) {
    double sum = 0;
    for (int k = coefficients.length - 1; k >= first; k--) {
      sum = (sum + coefficients[k] / (k - first + 1)) * temperature;
    }
    return sum;
  }
}
