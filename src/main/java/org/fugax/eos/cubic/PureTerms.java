package org.fugax.eos.cubic;

/**
 * Each compound's a and b at an isotherm's temperature, by order of derivative from 0 to 2. The
 * isotherm rewrites them, and mixing rules read them.
 */
public final class PureTerms {
  /** sqrt(a/(R T)), in (m3/mol)^0.5. */
  public final double[][] sqrtAttractions;

  /** b, m3/mol. */
  public final double[][] covolumes;

  PureTerms(double[] criticalCovolumes) {
    int n = criticalCovolumes.length;
    sqrtAttractions = new double[3][n];
    covolumes = new double[][] {criticalCovolumes.clone(), new double[n], new double[n]};
  }
}
