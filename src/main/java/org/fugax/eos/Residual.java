package org.fugax.eos;

/**
 * The residual Helmholtz energy F = A_res/(R T) of one mole of one phase, and its derivatives by T,
 * V and n (Michelsen and Mollerup, Thermodynamic Models, 2007, chapter 2). Volumes are
 * untranslated, in m3/mol. It belongs to one thread and allocates nothing.
 *
 * <p>Call {@link #mix}, then one of the methods that set the volume. Second derivatives then need
 * {@link #secondDerivatives}, and those by T need {@link #temperatureDerivatives} after that. If
 * the volume could not be set, nothing that depends on it has a meaning.
 *
 * <p>Only the two outer branches of an isotherm are fluids. A model whose isotherms have further
 * loops between them must never return a root there, and must refuse those volumes.
 */
public interface Residual {
  /** Takes mole fractions, at the isotherm's present temperature. */
  void mix(double[] x);

  /** The least volume B of the mixed fluid. */
  double covolume();

  /** The packing at the critical point that the mixed fluid would have if it could not split. */
  double criticalPacking();

  /**
   * Above 1 if the mixed fluid's isotherm has a loop. It grows on cooling at least as Tc/T does:
   * for a cubic it is a/(R T b) over its critical value.
   */
  double coldness();

  /** The branch of the mixed fluid's isotherm, LIQUID or VAPOR, on whose side a packing is. */
  Root branchOf(double packing);

  /**
   * Sets the volume from a pressure in Pa; false if the model has no root there. The guess is a
   * packing, or {@link Root#NO_GUESS}.
   */
  boolean setPressure(double pressure, Root root, double guess);

  /** Returns to a packing that is known to be a root at the pressure. */
  void restore(double pressure, double packing);

  /** False if the model has no state of that packing. It need not be a stable one. */
  boolean setPacking(double packing);

  default boolean setVolume(double volume) {
    return setPacking(covolume() / volume);
  }

  /** Whether the pressure last set or restored has a root on the other branch too. */
  boolean hasOtherRoot();

  double volume();

  double packing();

  /** F. */
  double helmholtz();

  /** dF/dV. */
  double dV();

  /**
   * dF/dn_i - ln(divisor), in one go so that a model can merge two logarithms. At a root the
   * solvers expect about 14 digits for the pressure that was set, however stiff the liquid.
   */
  void dN(double divisor, double[] result);

  /** Computes the second derivatives by V and n. */
  void secondDerivatives();

  /** d2F/dV2. */
  double dVdV();

  /** d2F/dn_i dV. */
  void dNdV(double[] result);

  /** d2F/dn_i dn_j at fixed volume. */
  void dNdN(double[][] result);

  /**
   * n d(ln phi_i)/dn_j at fixed pressure: d2F/dn_i dn_j + 1 + (dP/dn_i)(dP/dn_j)/(R T dP/dV). The
   * second array is for scratch.
   */
  default void dNdNAtFixedPressure(double[][] result, double[] work) {
    dNdN(result);
    dNdV(work);
    double density = 1 / volume();
    double stiffness = dVdV() + density * density;
    for (int i = 0; i < work.length; i++) {
      for (int j = 0; j < work.length; j++) {
        result[i][j] += 1 - (density - work[i]) * (density - work[j]) / stiffness;
      }
    }
  }

  /** Computes the derivatives by temperature, for the mole fractions last mixed. */
  void temperatureDerivatives(double[] x);

  /** dF/dT. */
  double dT();

  /** d2F/dT2. */
  double dTdT();

  /** d2F/dT dV. */
  double dTdV();

  /** d2F/dn_i dT. */
  void dNdT(double[] result);
}
