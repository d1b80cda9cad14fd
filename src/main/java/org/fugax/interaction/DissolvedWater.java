package org.fugax.interaction;

import org.fugax.compound.Compound;

/**
 * The solubility of water in a liquid hydrocarbon or petroleum fraction, by Hibbard and Schalla,
 * NACA RM E52D24 (1952): log10 x = -(4200 H/C + 1050)(1/T - 0.0016), with H/C by mass and T in K.
 */
record DissolvedWater(double hydrogenToCarbon) {
  private static final double ATOMIC_MASS_RATIO = 1.008 / 12.011;

  /** For a cut, or a compound with a formula. */
  static DissolvedWater in(Compound oil) {
    String formula = oil.formula().orElse("");
    double atoms =
        oil.isCut()
            ? Groups.hydrogenPerCarbon(Groups.ofCut(oil))
            : (double) Chemistry.count(formula, 'H') / Chemistry.count(formula, 'C');
    return new DissolvedWater(ATOMIC_MASS_RATIO * atoms);
  }

  /** Both liquids are nearly pure, so gamma is 1/x. */
  double lnGamma(double temperature) {
    return Math.log(10) * (4200 * hydrogenToCarbon + 1050) * (1 / temperature - 0.0016);
  }
}
