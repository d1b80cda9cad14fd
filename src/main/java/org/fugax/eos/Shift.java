package org.fugax.eos;

/**
 * A volume translation at one state. The methods give what it adds to a property, from G = G(EoS) -
 * P mean, for T in K and P in Pa.
 *
 * @param value c, m3/mol, with its slopes by T and P
 * @param mean c averaged over the pressures from 0 to P, with its first and second slopes by T
 */
public record Shift(
    double value, double byT, double byP, double mean, double meanByT, double meanByTT) {
  public static Shift constant(double value) {
    return new Shift(value, 0, 0, value, 0, 0);
  }

  /** Whether it leaves the heat capacities as they are. */
  public boolean isConstant() {
    return byT == 0 && byP == 0 && meanByTT == 0;
  }

  /** J/mol. */
  public double enthalpy(double temperature, double pressure) {
    return -(mean - temperature * meanByT) * pressure;
  }

  /** J/mol; exactly zero for a constant c. */
  public double internalEnergy(double temperature, double pressure) {
    return (value - mean + temperature * meanByT) * pressure;
  }

  /** J/(mol K). */
  public double entropy(double pressure) {
    return meanByT * pressure;
  }

  /** J/(mol K). */
  public double cp(double temperature, double pressure) {
    return temperature * meanByTT * pressure;
  }

  /**
   * J/(mol K), from Cv = Cp + T (dv/dT)^2/(dv/dP). It takes the untranslated dP/dT and dP/dv, which
   * stay finite at a critical point.
   */
  public double cv(double temperature, double pressure, double pressureByT, double pressureByV) {
    double expansion =
        byT * (2 * pressureByT + byT * pressureByV) + byP * pressureByT * pressureByT;
    return cp(temperature, pressure) + temperature * expansion / (1 - byP * pressureByV);
  }
}
