package org.fugax.capeopen;

import static org.fugax.compound.IdealGasCp.REFERENCE_TEMPERATURE;
import static org.fugax.eos.Physics.REFERENCE_PRESSURE;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.Component;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.phase.PureProperty;

/** The compound constants that we offer, in the standard's units. */
public enum CompoundConstant implements Names.Named {
  CAS("casRegistryNumber", ""),
  FORMULA("chemicalFormula", ""),
  MOLECULAR_WEIGHT("molecularWeight", "g/mol"),
  CRITICAL_TEMPERATURE("criticalTemperature", "K"),
  CRITICAL_PRESSURE("criticalPressure", "Pa"),
  CRITICAL_VOLUME("criticalVolume", "m3/mol"),
  CRITICAL_DENSITY("criticalDensity", "mol/m3"),
  CRITICAL_COMPRESSIBILITY("criticalCompressibilityFactor", ""),
  ACENTRIC_FACTOR("acentricFactor", ""),
  BOILING_POINT("normalBoilingPoint", "K"),
  FORMATION_ENTHALPY("idealGasEnthalpyOfFormationAt25C", "J/mol"),
  FORMATION_GIBBS_ENERGY("idealGasGibbsFreeEnergyOfFormationAt25C", "J/mol"),
  CHARGE("charge", ""),
  TRIPLE_POINT("triplePointTemperature", "K"),
  TRIPLE_POINT_PRESSURE("triplePointPressure", "Pa"),
  HEAT_OF_BOILING("heatOfVaporizationAtNormalBoilingPoint", "J/mol"),
  LIQUID_VOLUME("liquidVolumeAt25C", "m3/mol"),
  LIQUID_DENSITY("liquidDensityAt25C", "mol/m3"),
  GAS_FORMATION_ENTHALPY("standardFormationEnthalpyGas", "J/mol"),
  GAS_FORMATION_GIBBS_ENERGY("standardFormationGibbsEnergyGas", "J/mol"),
  LIQUID_FORMATION_ENTHALPY("standardFormationEnthalpyLiquid", "J/mol"),
  LIQUID_FORMATION_GIBBS_ENERGY("standardFormationGibbsEnergyLiquid", "J/mol");

  private static final double GRAMS_PER_KILOGRAM = 1000;

  private final String id;
  private final String unit;

  CompoundConstant(String id, String unit) {
    this.id = id;
    this.unit = unit;
  }

  @Override
  public String id() {
    return id;
  }

  public String unit() {
    return unit;
  }

  /** Whether hosts look for it in every package, so that it is listed even with gaps. */
  public boolean isUsual() {
    return compareTo(CHARGE) <= 0;
  }

  /** A String or a Double. */
  Optional<?> of(PropertyPackage thermo, int index) {
    Component compound = thermo.components().get(index);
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
      case FORMATION_ENTHALPY, GAS_FORMATION_ENTHALPY -> boxed(compound.formationEnthalpy());
      case FORMATION_GIBBS_ENERGY, GAS_FORMATION_GIBBS_ENERGY ->
          boxed(compound.formationGibbsEnergy());
      case CHARGE -> Optional.of(0.0);
      case TRIPLE_POINT -> boxed(compound.triplePoint());
      case TRIPLE_POINT_PRESSURE ->
          boxed(compound.triplePoint())
              .map(t -> thermo.pureProperty(PureProperty.VAPOR_PRESSURE.id(), index, t));
      case HEAT_OF_BOILING ->
          boxed(compound.boilingPoint())
              .map(t -> thermo.pureProperty(PureProperty.HEAT_OF_VAPORIZATION.id(), index, t));
      case LIQUID_VOLUME -> Optional.of(liquidAt25C(thermo, index).volume());
      case LIQUID_DENSITY -> Optional.of(1 / liquidAt25C(thermo, index).volume());
      case LIQUID_FORMATION_ENTHALPY ->
          boxed(compound.formationEnthalpy())
              .map(gas -> gas + liquidAt25C(thermo, index).enthalpy());
      case LIQUID_FORMATION_GIBBS_ENERGY ->
          boxed(compound.formationGibbsEnergy())
              .map(gas -> gas + liquidAt25C(thermo, index).gibbsEnergy());
    };
  }

  /** At 1 atm, or at its vapor pressure if that is higher. */
  private static Phase liquidAt25C(PropertyPackage thermo, int index) {
    double boils =
        thermo.pureProperty(PureProperty.VAPOR_PRESSURE.id(), index, REFERENCE_TEMPERATURE);
    double[] alone = new double[thermo.components().size()];
    alone[index] = 1;
    return thermo.phase(
        PhaseKind.LIQUID, REFERENCE_TEMPERATURE, Math.max(boils, REFERENCE_PRESSURE), alone);
  }

  private static Optional<Double> boxed(OptionalDouble value) {
    return value.isPresent() ? Optional.of(value.getAsDouble()) : Optional.empty();
  }
}
