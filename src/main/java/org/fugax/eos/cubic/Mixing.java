package org.fugax.eos.cubic;

/**
 * A mixing rule at work on one composition. The kernel sees only D = a/(R T) and b, both in m3/mol,
 * and their derivatives. Those by mole number are of n^2 D and n b, at n = 1. It belongs to one
 * thread and allocates nothing.
 */
public abstract class Mixing {
  protected double d;
  protected double dT;
  protected double dTT;
  protected double b;
  protected double bT;
  protected double bTT;
  protected final double[] dN;
  protected final double[] dNT;
  protected final double[] bN;
  protected final double[] bNT;

  /** Where b is linear, its gradients are the pure terms themselves, and stay up to date. */
  protected Mixing(PureTerms pure, boolean linearCovolume) {
    int n = pure.sqrtAttractions[0].length;
    dN = new double[n];
    dNT = new double[n];
    bN = linearCovolume ? pure.covolumes[0] : new double[n];
    bNT = linearCovolume ? pure.covolumes[1] : new double[n];
  }

  /** Sets d, b, dN and bN. */
  protected abstract void mix(double[] x);

  /** Sets the derivatives by temperature, for the mole fractions last mixed. */
  protected abstract void differentiateByTemperature(double[] x);

  /**
   * Fills a matrix with common_j + bN_i withB_j + dN_i withD_j, plus byB times the second
   * derivatives of n b and byD times those of n^2 D. One pass does it all, as it is the flash's
   * dearest loop.
   */
  protected abstract void assemble(
      double[] common, double[] withB, double[] withD, double byB, double byD, double[][] result);
}
