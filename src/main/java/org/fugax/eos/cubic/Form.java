package org.fugax.eos.cubic;

import org.fugax.error.InvalidInputException;
import org.fugax.math.UnitCubic;
import org.fugax.text.Numbers;

/**
 * The volume dependence of one compound's equation, reduced by its critical point: a(Tc) = omegaA
 * (R Tc)^2 / Pc, and b, s and q of the denominator v^2 + s v + b q are their omegas times R Tc /
 * Pc.
 *
 * @param zc the equation's own critical compressibility factor
 * @param shape the hard body's shape factor; zero for van der Waals repulsion
 */
public record Form(
    double omegaA, double omegaB, double omegaS, double omegaQ, double zc, double shape) {
  /** Of |u| + |w|. No published form comes near, and the critical conditions lose digits beyond. */
  private static final double LARGEST_COEFFICIENTS = 1e3;

  /** The denominator v^2 + u b v + w b^2, with its omegas from the critical conditions. */
  public static Form uw(double u, double w) {
    if (!isFeasible(u, w)) {
      throw new InvalidInputException(
          ("u = %s and w = %s give no usable equation; choose u + w > -1 (or 4 w > u^2 where u is"
                  + " -2 or less), with |u| + |w| below 1000")
              .formatted(Numbers.brief(u), Numbers.brief(w)));
    }
    // The triple root leaves a cubic in the packing b/vc. Its root lies below 1, and below the
    // packing at which the denominator is least.
    double top = u < -2 ? -2 / u : 1;
    UnitCubic cubic = new UnitCubic();
    cubic.set(-1, 3 * top, 3 * (u + w) * top * top, (u * u + (u - 1) * w) * top * top * top);
    double packing = top * cubic.smallest(UnitCubic.NO_GUESS);
    double zc = 1 / (3 + (u - 1) * packing);
    double omegaB = packing * zc;
    double omegaA = 3 * zc * zc + u * omegaB + (u - w) * omegaB * omegaB;
    return new Form(omegaA, omegaB, u * omegaB, w * omegaB, zc, 0);
  }

  /** Written out because a record's own equals costs a cold JVM tens of milliseconds. */
  @Override
  public boolean equals(Object other) {
    return other instanceof Form form
        && omegaA == form.omegaA
        && omegaB == form.omegaB
        && omegaS == form.omegaS
        && omegaQ == form.omegaQ
        && zc == form.zc
        && shape == form.shape;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(omegaA + omegaS);
  }

  /** The denominator must stay positive above b: Pina-Martinez et al., eq. 21. */
  public static boolean isFeasible(double u, double w) {
    return (u > -2 ? u + w > -1 : u * u < 4 * w)
        && Math.abs(u) + Math.abs(w) < LARGEST_COEFFICIENTS;
  }

  /** The smallest positive root of x^3 + c2 x^2 + c1 x - zc^3, to which several forms lead. */
  public static double omegaB(double c2, double c1, double zc) {
    // As a fraction of zc the root lies in (0, 1), since b < vc.
    UnitCubic cubic = new UnitCubic();
    cubic.set(-zc * zc, c1, c2 * zc, zc * zc);
    return zc * cubic.smallest(UnitCubic.NO_GUESS);
  }
}
