package org.fugax.capeopen;

import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.eos.Physics;

/** Properties of one compound that depend on temperature or on pressure alone. */
enum PureProperty implements Names.Named {
  IDEAL_GAS_HEAT_CAPACITY("idealGasHeatCapacity"),
  IDEAL_GAS_ENTHALPY("idealGasEnthalpy"),
  IDEAL_GAS_ENTROPY("idealGasEntropy"),
  VAPOR_PRESSURE("vaporPressure"),
  BOILING_POINT("boilingPointTemperature");

  private final String id;

  PureProperty(String id) {
    this.id = id;
  }

  static PureProperty[] ofTemperature() {
    return new PureProperty[] {
      IDEAL_GAS_HEAT_CAPACITY, IDEAL_GAS_ENTHALPY, IDEAL_GAS_ENTROPY, VAPOR_PRESSURE
    };
  }

  static PureProperty[] ofPressure() {
    return new PureProperty[] {BOILING_POINT};
  }

  @Override
  public String id() {
    return id;
  }

  /** The value at a temperature in K, or at a pressure in Pa, from the package's own model. */
  double of(PropertyPackage thermo, int compound, double condition) {
    double[] pure = new double[thermo.components().size()];
    pure[compound] = 1;
    return switch (this) {
      case VAPOR_PRESSURE -> thermo.flashTVF(condition, 0, pure).pressure();
      case BOILING_POINT -> thermo.flashPVF(condition, 0, pure).temperature();
      case IDEAL_GAS_HEAT_CAPACITY, IDEAL_GAS_ENTHALPY, IDEAL_GAS_ENTROPY ->
          idealPart(thermo.phase(PhaseKind.VAPOR, condition, Physics.REFERENCE_PRESSURE, pure));
    };
  }

  private double idealPart(Phase phase) {
    return switch (this) {
      case IDEAL_GAS_HEAT_CAPACITY -> phase.cp() - phase.residualCp();
      case IDEAL_GAS_ENTHALPY -> phase.enthalpy() - phase.residualEnthalpy();
      default -> phase.entropy() - phase.residualEntropy();
    };
  }
}
