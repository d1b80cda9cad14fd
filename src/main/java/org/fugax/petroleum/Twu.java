package org.fugax.petroleum;

import static org.fugax.math.Polynomial.at;

/**
 * The correlations of Twu, Fluid Phase Equilib. 16 (1984) 137: the n-alkane that boils at a
 * temperature, corrected for the difference in specific gravity. They are written in degrees
 * Rankine, psia and ft3/lbmol; arguments and results are in SI.
 */
public final class Twu {
  private static final double RANKINE_PER_KELVIN = 1.8;
  private static final double PSI = 6894.757293168;
  private static final double CUBIC_FOOT_PER_POUND_MOLE = 0.028316846592 / 453.59237;

  private final double tb;
  private final double inverseRoot;

  /** 1 - Tb/Tc of the alkane. */
  private final double alpha;

  /** Takes the boiling point in K. Near 1110 K the alkane's would reach its critical point. */
  public Twu(double boilingPoint) {
    tb = RANKINE_PER_KELVIN * boilingPoint;
    inverseRoot = 1 / Math.sqrt(tb);
    double reduced = at(tb, 0.533272, 0.191017e-3, 0.779681e-7, -0.284376e-10);
    alpha = 1 - reduced - 0.959468e28 / Math.pow(tb, 13);
  }

  public double alpha() {
    return alpha;
  }

  public double alkaneGravity() {
    return at(alpha, 0.843593, -0.128624, 0, -3.36159) - 13749.5 * Math.pow(alpha, 12);
  }

  double criticalTemperature(double gravity) {
    return tb / (1 - alpha) * temperatureRatio(gravity) / RANKINE_PER_KELVIN;
  }

  double criticalVolume(double gravity) {
    double sum = at(alpha, 0.419869, -0.505839, 0, -1.56436) - 9481.70 * Math.pow(alpha, 14);
    return Math.pow(1 - sum, -8) * volumeRatio(gravity) * CUBIC_FOOT_PER_POUND_MOLE;
  }

  double criticalPressure(double gravity) {
    double root = at(alpha, 3.83354, 34.8888, 36.1952, 0, 104.193) + 1.19629 * Math.sqrt(alpha);
    double ratio =
        ratio(
            0.5 * (alkaneGravity() - gravity),
            2.53262 - 46.1955 * inverseRoot - 0.00127885 * tb,
            -11.4277 + 252.140 * inverseRoot + 0.00230535 * tb);
    return root * root * temperatureRatio(gravity) / volumeRatio(gravity) * ratio * PSI;
  }

  double molarMass(double gravity) {
    double ratio =
        ratio(
            5 * (alkaneGravity() - gravity),
            Math.abs(0.0123420 - 0.328086 * inverseRoot),
            -0.0175691 + 0.193168 * inverseRoot);
    return Math.exp(ratio * Roots.clamped(Twu::alkaneBoilingPoint, tb, 2, 10)) / 1000;
  }

  /** Of the logarithm of the molar mass in g/mol. */
  private static double alkaneBoilingPoint(double theta) {
    double exponent = at(theta, 5.71419, 2.71579, -0.286590) - (39.8544 + 0.122488 / theta) / theta;
    return Math.exp(exponent) + at(theta, 0, -24.7522, 35.3155);
  }

  private double temperatureRatio(double gravity) {
    return ratio(
        5 * (alkaneGravity() - gravity),
        -0.362456 * inverseRoot,
        0.0398285 - 0.948125 * inverseRoot);
  }

  private double volumeRatio(double gravity) {
    double alkane = alkaneGravity();
    return ratio(
        4 * (alkane * alkane - gravity * gravity),
        0.466590 * inverseRoot,
        -0.182421 + 3.01721 * inverseRoot);
  }

  /** The form of every correction. */
  private static double ratio(double exponent, double linear, double quadratic) {
    double f = at(Math.exp(exponent) - 1, 0, linear, quadratic);
    double root = (1 + 2 * f) / (1 - 2 * f);
    return root * root;
  }
}
