package org.fugax.fit;

/** What each property's mean absolute deviation counts in a fit. */
public record Weights(double pressure, double enthalpy, double heatCapacity) {
  public static final Weights BALANCED = new Weights(2, 1, 1);

  /** He, eq. 11. */
  public static final Weights HE = new Weights(0.7, 0, 0.3);

  /** Sun et al., eq. 7. */
  static final Weights PRESSURE_ONLY = new Weights(1, 0, 0);

  /** Enough of the others to settle what the vapor pressure leaves open. */
  static final Weights MOSTLY_PRESSURE = new Weights(20, 1, 1);

  double of(Observable observable) {
    return switch (observable) {
      case VAPOR_PRESSURE -> pressure;
      case VAPORIZATION_ENTHALPY -> enthalpy;
      case LIQUID_CP -> heatCapacity;
      default -> 0;
    };
  }
}
