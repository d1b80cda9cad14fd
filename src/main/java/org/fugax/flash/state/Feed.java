package org.fugax.flash.state;

/** The mixture being flashed, in which every compound is present. Immutable. */
public final class Feed {
  /** A mole fraction below this counts as absent. */
  public static final double SMALLEST_FRACTION = 1e-100;

  /** Below this share of the critical packing, the second virial term is most of non-ideality. */
  private static final double DILUTE = 0.2;

  public final Components components;
  public final int size;
  public final double[] z;
  public final double[] lnZ;
  private final double criticalPacking;
  private final double pseudoCriticalTemperature;

  /** Keeps the array of mole fractions. */
  public Feed(Components components, double[] z) {
    this.components = components;
    this.z = z;
    size = components.size;
    lnZ = new double[size];
    double weighted = 0;
    double weights = 0;
    for (int i = 0; i < size; i++) {
      lnZ[i] = Math.log(z[i]);
      weighted += z[i] * components.criticalVolumes[i] * components.criticalTemperatures[i];
      weights += z[i] * components.criticalVolumes[i];
    }
    pseudoCriticalTemperature = weighted / weights;
    criticalPacking = components.model.meanCriticalPacking(z);
  }

  /** Li's rule, K: the compounds' Tc weighted by their critical volumes. */
  public double pseudoCriticalTemperature() {
    return pseudoCriticalTemperature;
  }

  /** Roughly, the packing B/v that divides the feed's vapor roots from its liquid roots. */
  public double criticalPacking() {
    return criticalPacking;
  }

  /** Whether a phase of this packing is nearly an ideal gas. */
  public boolean isDiluteGas(double packing) {
    return packing < DILUTE * criticalPacking;
  }
}
