package org.fugax.flash.saturation;

import org.fugax.eos.IdealGas;
import org.fugax.math.Vectors;

/**
 * The compositions that the variables of a {@link SaturationPoint} imply, x_i = z_i/(1 - beta +
 * beta K_i) and y_i = K_i x_i, and their derivatives. The fraction variable is the molar vapor
 * fraction beta; if a mass fraction is specified, beta is unknown and the variable is its logit.
 */
final class MaterialBalance {
  static final int VAPOR = 0;
  static final int LIQUID = 1;

  /** K and 1/K stay above this, so that a denominator never underflows. */
  private static final double LEAST_K = 1e-300;

  private final IdealGas idealGas;
  private final double[] variables;
  private final int fraction;
  private final int n;

  /** The normalised mole fractions of each phase. */
  final double[][] x;

  /** d ln x_i/d ln K_i of each phase, and d ln x_i by the fraction variable, which both share. */
  private final double[][] byLnK;

  private final double[] byFraction;
  private double specifiedFraction;
  private boolean byMass;

  MaterialBalance(IdealGas idealGas, Layout layout, double[] variables) {
    this.idealGas = idealGas;
    this.variables = variables;
    fraction = layout.fraction;
    n = layout.lnVolumeRatio;
    x = new double[2][n];
    byLnK = new double[2][n];
    byFraction = new double[n];
  }

  /** A fraction of 0 or 1 is the same by mass and by moles. */
  void specify(double vaporFraction, boolean onMassBasis) {
    specifiedFraction = vaporFraction;
    byMass = onMassBasis && vaporFraction > 0 && vaporFraction < 1;
    variables[fraction] = byMass ? logit(vaporFraction) : vaporFraction;
  }

  boolean isByMass() {
    return byMass;
  }

  /** A phase's share of the moles. */
  double phaseFraction(int phase) {
    if (byMass) {
      return 1 / (1 + Math.exp(phase == VAPOR ? -variables[fraction] : variables[fraction]));
    }
    return phase == VAPOR ? specifiedFraction : 1 - specifiedFraction;
  }

  /** Splits a feed by the present K, and returns Rachford and Rice's residual ln(sum y/sum x). */
  double split(double[] z) {
    double vapor = phaseFraction(VAPOR);
    double liquid = phaseFraction(LIQUID);
    for (int i = 0; i < n; i++) {
      // K = inVapor/inLiquid, with neither above 1, so that nothing overflows.
      double ratio = Math.max(Math.exp(-Math.abs(variables[i])), LEAST_K);
      double inVapor = variables[i] > 0 ? 1 : ratio;
      double inLiquid = variables[i] > 0 ? ratio : 1;
      double inverse = 1 / (vapor * inVapor + liquid * inLiquid);
      x[VAPOR][i] = z[i] * inverse * inVapor;
      x[LIQUID][i] = z[i] * inverse * inLiquid;
      byLnK[VAPOR][i] = liquid * inLiquid * inverse;
      byLnK[LIQUID][i] = -vapor * inVapor * inverse;
      byFraction[i] = (inLiquid - inVapor) * inverse * (byMass ? vapor * liquid : 1);
    }
    return Math.log(normalise(x[VAPOR])) - Math.log(normalise(x[LIQUID]));
  }

  /** The derivative of {@link #split} by one ln K. */
  double splitByLnK(int i) {
    return x[VAPOR][i] * byLnK[VAPOR][i] - x[LIQUID][i] * byLnK[LIQUID][i];
  }

  /** The logit of the vapor's mass fraction less that of the specified one; 0 by moles. */
  double massResidual() {
    return byMass ? variables[fraction] + lnMassRatio() - logit(specifiedFraction) : 0;
  }

  /** Moves beta to where that residual vanishes for the present compositions. */
  void matchMassFraction() {
    if (byMass) {
      variables[fraction] = logit(specifiedFraction) - lnMassRatio();
    }
  }

  /**
   * The chain rule: adds to a row of the Jacobian a factor times the derivatives of a function of
   * one phase's composition. It takes the function's gradient by the mole fractions, and the mean
   * of that over the phase, whose subtraction accounts for the normalisation.
   */
  void addToRow(double[] row, int phase, double factor, double[] gradient, double mean) {
    double[] fractions = x[phase];
    double[] slopes = byLnK[phase];
    double sum = 0;
    for (int j = 0; j < n; j++) {
      double byLnX = factor * fractions[j] * (gradient[j] - mean);
      row[j] += byLnX * slopes[j];
      sum += byLnX * byFraction[j];
    }
    row[fraction] += sum;
  }

  private double lnMassRatio() {
    return Math.log(idealGas.molarMass(x[VAPOR]) / idealGas.molarMass(x[LIQUID]));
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
