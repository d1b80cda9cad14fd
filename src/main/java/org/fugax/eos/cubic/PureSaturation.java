package org.fugax.eos.cubic;

import org.fugax.eos.Root;
import org.fugax.math.Jet;
import org.fugax.math.UnitCubic;

/**
 * The saturated liquid and vapor of a pure compound, in the reduced terms of {@link ReducedCubic}.
 * It holds from where the pressure underflows to within rounding of the critical point.
 */
public final class PureSaturation {
  /** Of a difference in G/(R T), per unit of its largest terms. */
  private static final double ROUNDING = 1e-15;

  private static final double TINY_PRESSURE = 1e-280;
  private static final int MAX_STEPS = 60;

  private final ReducedCubic cubic = new ReducedCubic();
  private final double lambda;
  private final double sigma;
  private final double pi;
  private final double criticalPacking;
  private double pressure;
  private double liquid;
  private double vapor;

  /** For a covolume that does not vary with temperature. */
  public PureSaturation(Form form, Repulsion repulsion) {
    this(form, repulsion, 1);
  }

  /** For a covolume of the given ratio to its critical value. */
  public PureSaturation(Form form, Repulsion repulsion, double covolumeRatio) {
    Jet shape = Jet.constant(form.shape());
    double b = form.omegaB() * covolumeRatio;
    double leastVolume = repulsion.kappa(shape).value() * b;
    lambda = repulsion.lambda(shape).value();
    sigma = form.omegaS() / leastVolume;
    pi = b * form.omegaQ() / (leastVolume * leastVolume);
    criticalPacking = leastVolume / (covolumeRatio * form.zc());
  }

  /** Solves at the attraction a/(R T B). Returns false at and above the critical temperature. */
  public boolean solve(double attraction) {
    cubic.setFluid(attraction, sigma, pi, lambda);
    // The critical isochore cuts the loop of the isotherm, and nears saturation faster than the
    // loop shrinks. Where its pressure is negative the liquid exists down to zero pressure.
    pressure = Math.max(cubic.pressureAt(criticalPacking), TINY_PRESSURE);
    double inside = Double.NaN;
    for (int k = 0; k < MAX_STEPS; k++) {
      cubic.setPressure(pressure);
      if (!cubic.hasTwoPhases()) {
        if (k == 0) {
          return false;
        }
        pressure = Math.sqrt(pressure) * Math.sqrt(inside);
        continue;
      }
      inside = pressure;
      liquid = cubic.packing(Root.LIQUID, UnitCubic.NO_GUESS);
      vapor = cubic.packing(Root.VAPOR, UnitCubic.NO_GUESS);
      double gap = cubic.gibbsGap(liquid, vapor);
      if (Math.abs(gap) < ROUNDING * (attraction - Math.log(vapor))) {
        return true;
      }
      pressure *= Math.exp(gap / (pressure / vapor - pressure / liquid));
      if (pressure < TINY_PRESSURE) {
        pressure = 0;
        vapor = 0;
        return true;
      }
    }
    pressure = inside;
    return true;
  }

  /** P B/(R T); zero where it underflows. */
  public double pressure() {
    return pressure;
  }

  /** B/v of the liquid. */
  public double liquidPacking() {
    return liquid;
  }

  /** B/v of the vapor. */
  public double vaporPacking() {
    return vapor;
  }
}
