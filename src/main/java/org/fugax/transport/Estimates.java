package org.fugax.transport;

import static org.fugax.eos.Physics.R;

import org.fugax.compound.Compound;

/**
 * A compound's properties from Tc, Pc, the acentric factor and the molar mass (kg/mol), for want of
 * data. Gases are dilute and liquids saturated; all values are in SI.
 */
final class Estimates {
  private static final double BAR = 1e5;

  /** W/(m K). */
  private static final double LEAST_LIQUID_CONDUCTIVITY = 0.02;

  /** Atoms per gram of a typical hydrocarbon, mol/g. */
  private static final double ATOMS = 0.21;

  private Estimates() {}

  /** Pitzer's, held above that of any real compound. */
  static double criticalCompressibility(Compound compound) {
    return Math.max(0.2905 - 0.085 * compound.omega(), 0.15);
  }

  /** Lucas's, for a gas that is not polar. */
  static double gasViscosity(Compound compound, double mass, double t) {
    double tr = t / compound.tc();
    double reduced =
        0.807 * Math.pow(tr, 0.618)
            - 0.357 * Math.exp(-0.449 * tr)
            + 0.340 * Math.exp(-4.058 * tr)
            + 0.018;
    return 1e-7 / 0.176 * reduced * viscosityScale(compound, 1000 * mass, BAR);
  }

  /** The modified Eucken relation. */
  static double gasConductivity(Compound compound, double mass, double t, double viscosity) {
    double cp =
        compound
            .idealGasCp()
            .map(known -> known.value().cp(t))
            .orElseGet(() -> hydrocarbonCp(mass, t));
    return viscosity / mass * (1.32 * Math.max(cp - R, 1.5 * R) + 1.77 * R);
  }

  /** Lastovka and Shaw (2013), J/(mol K). */
  private static double hydrocarbonCp(double mass, double t) {
    double perGram =
        1.20435
            + (0.73917383 + 8.88308889 * ATOMS) * einstein((1188.28051 + 1813.04613 * ATOMS) / t)
            + (0.0483019 + 4.35656721 * ATOMS) * einstein((2897.01927 + 5987.80407 * ATOMS) / t);
    return 1000 * mass * perGram;
  }

  private static double einstein(double x) {
    double root = x * Math.exp(-x / 2) / Math.expm1(-x);
    return root * root;
  }

  /**
   * The logarithm, by corresponding states in Letsou and Stiel's variables.
   * src/data/fit_transport.py fits the constants to hydrocarbons, which carries their method from
   * 0.76 Tc down to 0.3 Tc.
   */
  static double logLiquidViscosity(Compound compound, double mass, double t) {
    double cold = compound.tc() / t - 1;
    double logTr = Math.log(t / compound.tc());
    double simple = -17.66 + 1.479 * cold - 0.6176 * logTr;
    double acentric = 1.172 - 0.5122 * cold - 2.286 * logTr;
    return simple
        + Math.log1p(Math.max(compound.omega(), 0)) * acentric
        + Math.log(viscosityScale(compound, mass, 1));
  }

  private static double viscosityScale(Compound compound, double mass, double pressureUnit) {
    return Math.sqrt(mass)
        * Math.pow(compound.pc() / pressureUnit, 2.0 / 3)
        / Math.pow(compound.tc(), 1.0 / 6);
  }

  /** Di Nicola and others (2014), kept positive. */
  static double liquidConductivity(Compound compound, double mass, double t) {
    double sum =
        -0.2537 * t / compound.tc()
            + 0.0017 * compound.pc() / BAR
            + 0.1501 * compound.omega()
            + Math.pow(1000 * mass, -0.2999);
    return Smooth.bound(0.5147 * sum, 2 * LEAST_LIQUID_CONDUCTIVITY, LEAST_LIQUID_CONDUCTIVITY);
  }

  /** Zuo and Stenby (1997): a line in the acentric factor through methane and n-octane. */
  static double surfaceTension(Compound compound, double tr) {
    double methane = Math.log1p(40.520 * Math.pow(1 - tr, 1.287) / tensionScale(190.56, 45.99));
    double octane = Math.log1p(52.095 * Math.pow(1 - tr, 1.21548) / tensionScale(568.7, 24.9));
    double along = (Math.max(compound.omega(), -0.4) - 0.012) / (0.4 - 0.012);
    double reduced = Math.expm1(methane + along * (octane - methane));
    return 1e-3 * reduced * tensionScale(compound.tc(), compound.pc() / BAR);
  }

  private static double tensionScale(double tc, double bars) {
    return Math.pow(tc * bars * bars, 1.0 / 3);
  }
}
