package org.fugax.eos;

/**
 * The states, in K and Pa, at which a model can be asked. Searches stay inside, and a flash outside
 * is refused. Where a model merely loses accuracy it warns instead.
 */
public record Range(double lowestTemperature, double highestTemperature, double highestPressure) {
  /** With no upper bounds but the flash's own. */
  public static Range above(double lowestTemperature) {
    return new Range(lowestTemperature, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
