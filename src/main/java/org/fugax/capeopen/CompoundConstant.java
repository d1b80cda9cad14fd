package org.fugax.capeopen;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.Component;

/** The compound constants that we offer, in the standard's units. */
enum CompoundConstant implements Names.Named {
  CAS("casRegistryNumber"),
  FORMULA("chemicalFormula"),
  MOLECULAR_WEIGHT("molecularWeight"),
  CRITICAL_TEMPERATURE("criticalTemperature"),
  CRITICAL_PRESSURE("criticalPressure"),
  CRITICAL_VOLUME("criticalVolume"),
  CRITICAL_DENSITY("criticalDensity"),
  CRITICAL_COMPRESSIBILITY("criticalCompressibilityFactor"),
  ACENTRIC_FACTOR("acentricFactor"),
  BOILING_POINT("normalBoilingPoint"),
  FORMATION_ENTHALPY("idealGasEnthalpyOfFormationAt25C"),
  FORMATION_GIBBS_ENERGY("idealGasGibbsFreeEnergyOfFormationAt25C");

  private static final double GRAMS_PER_KILOGRAM = 1000;

  private final String id;

  CompoundConstant(String id) {
    this.id = id;
  }

  @Override
  public String id() {
    return id;
  }

  /** A String or a Double. */
  Optional<?> of(Component compound) {
    return switch (this) {
      case CAS -> compound.cas();
      case FORMULA -> compound.formula();
      case MOLECULAR_WEIGHT -> boxed(compound.molarMass()).map(mass -> mass * GRAMS_PER_KILOGRAM);
      case CRITICAL_TEMPERATURE -> Optional.of(compound.criticalTemperature());
      case CRITICAL_PRESSURE -> Optional.of(compound.criticalPressure());
      case CRITICAL_VOLUME -> boxed(compound.criticalVolume());
      case CRITICAL_DENSITY -> boxed(compound.criticalVolume()).map(volume -> 1 / volume);
      case CRITICAL_COMPRESSIBILITY -> boxed(compound.criticalCompressibility());
      case ACENTRIC_FACTOR -> Optional.of(compound.acentricFactor());
      case BOILING_POINT -> boxed(compound.boilingPoint());
      case FORMATION_ENTHALPY -> boxed(compound.formationEnthalpy());
      case FORMATION_GIBBS_ENERGY -> boxed(compound.formationGibbsEnergy());
    };
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
  }
}
