package org.fugax.eos.cubic;

import org.fugax.math.Jet;

/** The saturation of a form with van der Waals repulsion, in units of its critical point. */
public final class ReducedFluid {
  /** Of ln(Pr/Tr). The saturation pressure underflows soon after. */
  private static final double LEAST_LN_PRESSURE = -500;

  /** Of ln(Pr/Tr), relative to its size. */
  private static final double TOLERANCE = 1e-13;

  /** Of -ln(Pr/Tr) against alpha/Tr, for the first secant. */
  private static final double TYPICAL_SLOPE = 4;

  private static final int MAX_STEPS = 50;

  private final Form form;
  private final PureSaturation saturation;
  private final double criticalAttraction;

  public ReducedFluid(Form form) {
    this.form = form;
    saturation = new PureSaturation(form, Repulsion.VAN_DER_WAALS);
    criticalAttraction = form.omegaA() / form.omegaB();
  }

  /** Psat/Pc; NaN if the alpha leaves no two phases at this reduced temperature. */
  public double pressure(Alpha alpha, double tr) {
    return solve(alpha, tr) ? saturation.pressure() * tr / form.omegaB() : Double.NaN;
  }

  /** The saturated liquid's v Pc/(R Tc); NaN likewise. */
  public double liquidVolume(Alpha alpha, double tr) {
    return solve(alpha, tr) ? form.omegaB() / saturation.liquidPacking() : Double.NaN;
  }

  /** The value of alpha that gives this Psat/Pc at this reduced temperature; NaN if none does. */
  public double alphaFor(double tr, double reducedPressure) {
    // Against alpha/Tr, ln(Pr/Tr) falls from zero in nearly a straight line: use secants.
    double target = Math.log(reducedPressure / tr);
    if (!(target < 0 && target > LEAST_LN_PRESSURE)) {
      return Double.NaN;
    }
    double previous = 1;
    double previousMiss = -target;
    double ratio = 1 - target / TYPICAL_SLOPE;
    for (int k = 0; k < MAX_STEPS && saturation.solve(criticalAttraction * ratio); k++) {
      double miss = Math.log(saturation.pressure() / form.omegaB()) - target;
      if (Math.abs(miss) < TOLERANCE * (1 - target)) {
        return ratio * tr;
      }
      double step = -miss * (ratio - previous) / (miss - previousMiss);
      previous = ratio;
      previousMiss = miss;
      // At most nine tenths of the way to the critical point, where the phases end.
      ratio = Math.max(ratio + step, 0.9 + 0.1 * ratio);
    }
    return Double.NaN;
  }

  private boolean solve(Alpha alpha, double tr) {
    double root = alpha.root(Jet.constant(tr)).value();
    return saturation.solve(criticalAttraction * root * root / tr);
  }
}
