package org.fugax;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;

/** One compound of a package, with the constants that the package uses for it. */
public final class Component {
  private final Compound compound;

  Component(Compound compound) {
    this.compound = compound;
  }

  public String name() {
    return compound.name();
  }

  public Optional<String> cas() {
    return compound.cas();
  }

  /** In Hill order. */
  public Optional<String> formula() {
    return compound.formula();
  }

  /** K. */
  public double criticalTemperature() {
    return compound.tc();
  }

  /** Pa. */
  public double criticalPressure() {
    return compound.pc();
  }

  public double acentricFactor() {
    return compound.omega();
  }

  /** kg/mol. */
  public OptionalDouble molarMass() {
    return compound.get(Constant.MOLAR_MASS);
  }

  /** m3/mol. */
  public OptionalDouble criticalVolume() {
    return compound.get(Constant.CRITICAL_VOLUME);
  }

  public OptionalDouble criticalCompressibility() {
    return compound.get(Constant.CRITICAL_COMPRESSIBILITY);
  }

  /** At 101325 Pa, K. */
  public OptionalDouble boilingPoint() {
    return compound.get(Constant.BOILING_POINT);
  }

  /** Of a petroleum cut, at 60 F. Other compounds have none. */
  public OptionalDouble specificGravity() {
    return compound.get(Constant.SPECIFIC_GRAVITY);
  }

  /** K. */
  public OptionalDouble triplePoint() {
    return compound.get(Constant.TRIPLE_POINT);
  }

  /** Of the ideal gas at 298.15 K, J/mol. */
  public OptionalDouble formationEnthalpy() {
    return compound.get(Constant.FORMATION_ENTHALPY);
  }

  /** Of the ideal gas at 298.15 K, J/mol. */
  public OptionalDouble formationGibbsEnergy() {
    return compound.get(Constant.FORMATION_GIBBS_ENERGY);
  }

  @Override
  public String toString() {
    return name();
  }
}
