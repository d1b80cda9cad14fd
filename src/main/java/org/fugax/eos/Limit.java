package org.fugax.eos;

import java.util.function.Supplier;

/**
 * The temperatures (K) between which, and the pressure (Pa) up to which, a model can be trusted for
 * a compound. The warning is worded only when a state passes the limit, to keep start-up short.
 */
public record Limit(double coldest, double hottest, double pressure, Supplier<String> wording) {
  private static final double NONE = Double.POSITIVE_INFINITY;

  public static Limit below(double temperature, Supplier<String> wording) {
    return new Limit(temperature, NONE, NONE, wording);
  }

  public static Limit above(double temperature, Supplier<String> wording) {
    return new Limit(0, temperature, NONE, wording);
  }

  public static Limit abovePressure(double pressure, Supplier<String> wording) {
    return new Limit(0, NONE, pressure, wording);
  }

  public boolean isPassed(double atTemperature, double atPressure) {
    return atTemperature < coldest || atTemperature > hottest || atPressure > pressure;
  }

  public String warning() {
    return wording.get();
  }
}
