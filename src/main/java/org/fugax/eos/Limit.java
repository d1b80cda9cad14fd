package org.fugax.eos;

/**
 * A temperature (K) and a pressure (Pa) above either of which a model should not be trusted for a
 * compound, and the warning that the user then gets.
 */
public record Limit(double temperature, double pressure, String warning) {
  boolean isPassed(double atTemperature, double atPressure) {
    return atTemperature > temperature || atPressure > pressure;
  }
}
