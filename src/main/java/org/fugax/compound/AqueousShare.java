package org.fugax.compound;

import java.util.List;

/**
 * How much of a liquid is water, glycol or methanol. It goes by mass: by moles, a heavy oil that
 * has dissolved a little of such small molecules would pass for aqueous.
 */
public final class AqueousShare {
  /** Water comes first. */
  public static final List<String> CAS_NUMBERS =
      List.of(
          "7732-18-5", // water
          "7789-20-0", // heavy water
          "67-56-1", // methanol
          "107-21-1", // ethylene glycol
          "111-46-6", // diethylene glycol
          "112-27-6", // triethylene glycol
          "112-60-7", // tetraethylene glycol
          "57-55-6", // propylene glycol
          "110-63-4"); // 1,4-butanediol

  private final boolean[] aqueous;

  /** NaN where there is none. */
  private final double[] molarMasses;

  public AqueousShare(List<Compound> compounds) {
    aqueous = new boolean[compounds.size()];
    molarMasses = new double[compounds.size()];
    for (int i = 0; i < aqueous.length; i++) {
      aqueous[i] = counts(compounds.get(i));
      molarMasses[i] = compounds.get(i).get(Constant.MOLAR_MASS).orElse(Double.NaN);
    }
  }

  public static boolean counts(Compound compound) {
    return compound.cas().filter(CAS_NUMBERS::contains).isPresent();
  }

  /** From 0 to 1; by moles if a compound that is present has no molar mass. */
  public double of(double[] x) {
    double byMass = share(x, true);
    return Double.isNaN(byMass) ? share(x, false) : byMass;
  }

  public boolean isMostOf(double[] x) {
    return of(x) > 0.5;
  }

  private double share(double[] x, boolean byMass) {
    double part = 0;
    double whole = 0;
    for (int i = 0; i < x.length; i++) {
      double amount = byMass && x[i] > 0 ? x[i] * molarMasses[i] : x[i];
      part += aqueous[i] ? amount : 0;
      whole += amount;
    }
    return part / whole;
  }
}
