package org.fugax.capeopen;

import java.util.List;
import org.fugax.eos.Physics;

/** ICapeThermoUniversalConstant. The values are exact by the definition of the SI of 2019. */
public enum UniversalConstant implements Names.Named {
  AVOGADRO("avogadroConstant", 6.02214076e23), // 1/mol
  BOLTZMANN("boltzmannConstant", 1.380649e-23), // J/K
  GAS("molarGasConstant", Physics.R), // J/(mol K)
  REFERENCE_PRESSURE("idealGasStateReferencePressure", Physics.REFERENCE_PRESSURE), // Pa
  LIGHT("speedOfLightInVacuum", 299792458), // m/s
  GRAVITY("standardAccelerationOfGravity", 9.80665); // m/s2

  private final String id;
  private final double value;

  UniversalConstant(String id, double value) {
    this.id = id;
    this.value = value;
  }

  public static List<String> ids() {
    return Names.of(values());
  }

  public static double get(String id) {
    return Names.require(id, values(), CapeError.INVALID_ARGUMENT, "universal constant").value;
  }

  @Override
  public String id() {
    return id;
  }
}
