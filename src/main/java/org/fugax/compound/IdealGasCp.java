package org.fugax.compound;

/** A compound's ideal-gas heat capacity with its closed-form integrals. Temperatures are in K. */
public interface IdealGasCp {
  /** Where enthalpy and entropy are zero, K. */
  double REFERENCE_TEMPERATURE = 298.15;

  /** J/(mol K). */
  double cp(double temperature);

  /** dCp/dT, J/(mol K2). */
  double slope(double temperature);

  /** The integral of Cp dT from the reference temperature, J/mol. */
  double enthalpy(double temperature);

  /** The integral of Cp/T dT from the reference temperature, J/(mol K). */
  double entropy(double temperature);
}
