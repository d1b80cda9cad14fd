package org.fugax.compound;

import java.util.Map;

/** What has been measured of a compound's transport properties. Whatever is absent is estimated. */
public record TransportData(
    Map<TransportCurve.Kind, Sourced<TransportCurve>> curves, Map<Factor, Double> factors) {

  public static final TransportData NONE = new TransportData(Map.of(), Map.of());

  /** The numbers by which a compound departs from the general methods of docs/transport.md. */
  public enum Factor {
    VISCOSITY_BY_PRESSURE("viscosityByPressure", 1, 0, 10),
    VISCOSITY_BY_TEMPERATURE("viscosityByTemperature", 0, -10, 10),
    CONDUCTIVITY_BY_PRESSURE("conductivityByPressure", 1, 0, 10),
    CONDUCTIVITY_BY_TEMPERATURE("conductivityByTemperature", 0, -10, 10),
    /** 1 for water and heavy water. */
    WATER("isWater", 0, 0, 1),
    EXCESS_IN_WATER("excessInWater", 0, -20, 20),
    EXCESS_FADING("excessFading", 0, 0, 3),
    POLAR_SHARE("polarShare", 0, 0, 1);

    public final String key;
    public final double lowest;
    public final double highest;
    private final double usual;

    Factor(String key, double usual, double lowest, double highest) {
      this.key = key;
      this.usual = usual;
      this.lowest = lowest;
      this.highest = highest;
    }
  }

  public TransportData {
    curves = Map.copyOf(curves);
    factors = Map.copyOf(factors);
  }

  public double get(Factor factor) {
    return factors.getOrDefault(factor, factor.usual);
  }
}
