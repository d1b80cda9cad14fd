package org.fugax.eos;

import java.util.List;
import org.fugax.compound.Compound;

/** Wilson's estimate, ln(Psat/Pc) = 5.373 (1 + omega) (1 - Tc/T), with K = Psat/P. Immutable. */
public final class Wilson {
  private static final double SLOPE = 5.373;

  /** The floor under 1 + omega. It keeps the vapor pressure rising with T for any omega. */
  private static final double LEAST_STEEPNESS = 0.3;

  private final double[] criticalTemperatures;
  private final double[] lnCriticalPressures;
  private final double[] slopes;

  public Wilson(List<Compound> compounds) {
    int n = compounds.size();
    criticalTemperatures = new double[n];
    lnCriticalPressures = new double[n];
    slopes = new double[n];
    for (int i = 0; i < n; i++) {
      Compound compound = compounds.get(i);
      criticalTemperatures[i] = compound.tc();
      lnCriticalPressures[i] = Math.log(compound.pc());
      slopes[i] = SLOPE * Math.max(1 + compound.omega(), LEAST_STEEPNESS);
    }
  }

  /** Of the pressure in Pa, at a temperature in K. */
  public double lnVaporPressure(int compound, double temperature) {
    return lnCriticalPressures[compound]
        + slopes[compound] * (1 - criticalTemperatures[compound] / temperature);
  }

  /** The slope of that, and so of ln K, by ln T. */
  public double slope(int compound, double temperature) {
    return lnCriticalPressures[compound]
        + slopes[compound]
        - lnVaporPressure(compound, temperature);
  }

  public void lnK(double temperature, double lnPressure, double[] result) {
    for (int i = 0; i < slopes.length; i++) {
      result[i] = lnVaporPressure(i, temperature) - lnPressure;
    }
  }
}
