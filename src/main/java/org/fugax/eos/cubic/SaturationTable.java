package org.fugax.eos.cubic;

import org.fugax.math.Jet;

/**
 * The saturated states of one form with van der Waals repulsion, interpolated for fits that need
 * millions of them. They depend on alpha/Tr alone, and are smooth in the square root of its
 * logarithm right up to the critical point. Good to about six digits. It belongs to one thread.
 */
public final class SaturationTable {
  /** Stands in for a pressure or a packing that has underflowed, to keep logarithms finite. */
  private static final double UNDERFLOW = 1e-280;

  /** Below this packing the vapor's attraction is lost in the rounding of the liquid's. */
  private static final double IDEAL_GAS = 1e-20;

  private static final int NODES = 256;
  private static final double SPACING = 2.2 / NODES;

  private final Form form;
  private final double criticalAttraction;
  private final double sigma;
  private final double pi;

  // By node: ln(p/p_critical), the liquid's packing and attraction integral, and from liquid to
  // vapor the fall of that integral and the rise of Z.
  private final double[] logPressure = new double[NODES];
  private final double[] packing = new double[NODES];
  private final double[] integral = new double[NODES];
  private final double[] integralFall = new double[NODES];
  private final double[] compressibilityRise = new double[NODES];

  private final double[] weights = new double[4];
  private int first;
  private double tr;

  /** a/(R T b), and its first and second derivatives times T and T^2. */
  private double attraction;

  private double slope;
  private double curvature;

  public SaturationTable(Form form) {
    this.form = form;
    criticalAttraction = form.omegaA() / form.omegaB();
    sigma = form.omegaS() / form.omegaB();
    pi = form.omegaQ() / form.omegaB();
    PureSaturation saturation = new PureSaturation(form, Repulsion.VAN_DER_WAALS);
    packing[0] = form.omegaB() / form.zc();
    integral[0] = integralAt(packing[0]);
    for (int k = 1; k < NODES; k++) {
      saturation.solve(criticalAttraction * Math.exp(k * k * SPACING * SPACING));
      double pressure = Math.max(saturation.pressure(), UNDERFLOW);
      double vapor = Math.max(saturation.vaporPacking(), UNDERFLOW);
      logPressure[k] = Math.log(pressure / form.omegaB());
      packing[k] = saturation.liquidPacking();
      integral[k] = integralAt(packing[k]);
      integralFall[k] = integral[k] - (vapor < IDEAL_GAS ? 0 : integralAt(vapor));
      compressibilityRise[k] = pressure / vapor - pressure / packing[k];
    }
  }

  /**
   * Moves to a reduced temperature. An alpha that leaves no two phases gives the critical state.
   */
  public void set(Alpha alpha, double reducedTemperature) {
    tr = reducedTemperature;
    Jet variable = Jet.variable(tr);
    Jet ratio = alpha.root(variable).square().times(variable.reciprocal());
    slope = criticalAttraction * ratio.first() * tr;
    curvature = criticalAttraction * ratio.second() * tr * tr;
    moveTo(ratio.value());
  }

  /** The same for Soave's alpha of slope m, written out because the (u, w) map needs 1e8 calls. */
  public void setSoave(double m, double reducedTemperature) {
    tr = reducedTemperature;
    // alpha/Tr = (falling - m)^2.
    double falling = (1 + m) / Math.sqrt(tr);
    double root = falling - m;
    slope = -criticalAttraction * root * falling;
    curvature = criticalAttraction * falling * (0.5 * falling + 1.5 * root);
    moveTo(root * root);
  }

  private void moveTo(double alphaOverTr) {
    attraction = criticalAttraction * alphaOverTr;
    double place = Math.min(Math.sqrt(Math.log(Math.max(alphaOverTr, 1))) / SPACING, NODES - 1);
    first = Math.max(0, Math.min((int) place - 1, NODES - 4));
    double x = place - first;
    weights[0] = -(x - 1) * (x - 2) * (x - 3) / 6;
    weights[1] = x * (x - 2) * (x - 3) / 2;
    weights[2] = -x * (x - 1) * (x - 3) / 2;
    weights[3] = x * (x - 1) * (x - 2) / 6;
  }

  /** Psat/Pc. */
  public double pressure() {
    return tr * Math.exp(at(logPressure));
  }

  /** The liquid's v Pc/(R Tc). */
  public double liquidVolume() {
    return form.omegaB() / at(packing);
  }

  /** The enthalpy of vaporization over R Tc. */
  public double vaporizationEnthalpy() {
    return tr * (at(compressibilityRise) - slope * at(integralFall));
  }

  /** The liquid's residual Cp/R. */
  public double liquidResidualCp() {
    double y = at(packing);
    double inverse = 1 / (1 + y * (sigma + pi * y));
    double byTemperature = y / (1 - y) - (attraction + slope) * y * y * inverse;
    double byPacking =
        1 / ((1 - y) * (1 - y)) - attraction * y * (2 + sigma * y) * inverse * inverse;
    double cv = (2 * slope + curvature) * at(integral);
    return cv + byTemperature * byTemperature / (y * y * byPacking) - 1;
  }

  private double at(double[] column) {
    return weights[0] * column[first]
        + weights[1] * column[first + 1]
        + weights[2] * column[first + 2]
        + weights[3] * column[first + 3];
  }

  private double integralAt(double y) {
    AttractionIntegral attractionIntegral = new AttractionIntegral();
    attractionIntegral.set(1 / y, sigma, pi);
    return attractionIntegral.value();
  }
}
