package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.WITH_CUT;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.util.List;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Propane's figures are rounded from its reference equation (Lemmon and others, 2009). */
class CompoundsTest {
  private static final List<String> PROPANE = List.of("74-98-6");
  private final Compounds compounds = new Compounds(ALKANES);

  @ParameterizedTest
  @CsvSource({
    "molecularWeight, 44.096",
    "criticalTemperature, 369.89",
    "criticalPressure, 4.2512e6",
    "criticalVolume, 2e-4",
    "criticalDensity, 5000",
    "criticalCompressibilityFactor, 0.2765",
    "acentricFactor, 0.1521",
    "normalBoilingPoint, 231.04",
  })
  void constantsAreInTheStandardsUnits(String name, double value) {
    assertThat(compounds.constants(List.of(name), PROPANE).numbers()[0])
        .isCloseTo(value, withinPercentage(0.1));
  }

  /** The figures are n-decane's, from its reference equation (Lemmon and Span, 2006). */
  @ParameterizedTest
  @CsvSource({
    "molecularWeight, 142.28, 1",
    "criticalTemperature, 617.7, 0.5",
    "criticalPressure, 2.103e6, 2",
    "criticalVolume, 6.098e-4, 2",
    "acentricFactor, 0.4884, 3",
    "normalBoilingPoint, 447.27, 0.001",
    "liquidDensityAt25C, 5106, 1",
  })
  void aPetroleumCutHasItsConstants(String name, double value, double percent) {
    PropertyPackage cut =
        PropertyPackage.parse(
            """
            {"compounds": [{"name": "C10", "boilingPoint": 447.27, "specificGravity": 0.7346}]}
            """);
    assertThat(new Compounds(cut).constants(List.of(name), List.of()).numbers()[0])
        .isCloseTo(value, withinPercentage(percent));
  }

  @Test
  void valuesGoPropertyByProperty() {
    Compounds.Table table =
        compounds.constants(List.of("chemicalFormula", "casRegistryNumber"), List.of("C3", "C1"));
    assertThat(table.values()).containsExactly("C3H8", "CH4", "74-98-6", "74-82-8");
    assertThat(compounds.constants(compounds.constantNames(), List.of()).gap()).isEmpty();
  }

  @Test
  void aGapComesWithTheOtherValues() {
    Compounds cut = new Compounds(WITH_CUT);
    Compounds.Table table = cut.constants(List.of("casRegistryNumber"), List.of());
    assertThat(table.values()).containsExactly("74-82-8", Double.NaN);
    assertThat(table.gap().orElseThrow().error()).isEqualTo(CapeError.PROPERTY_NOT_AVAILABLE);
    assertThat(cut.listing().casNumbers()).containsExactly("74-82-8", "");
    assertThat(cut.listing().molecularWeights().numbers()[1]).isNaN();
  }

  @Test
  void theIdealGasStartsFromZeroAt25Celsius() {
    double[] values =
        compounds
            .temperatureDependent(
                List.of("idealGasHeatCapacity", "idealGasEnthalpy", "idealGasEntropy"),
                298.15,
                PROPANE)
            .numbers();
    assertThat(values[0]).isCloseTo(73.3, within(0.4));
    assertThat(values[1]).isCloseTo(0, within(1e-9));
    assertThat(values[2]).isCloseTo(0, within(1e-9));
  }

  @Test
  void saturationComesFromThePackagesModel() {
    double boiling =
        compounds.pressureDependent(compounds.pressureDependentNames(), 101325, PROPANE)
            .numbers()[0];
    assertThat(boiling).isCloseTo(231.04, within(0.5));
    Compounds.Table table =
        compounds.temperatureDependent(List.of("vaporPressure"), boiling, List.of("C1", "C3"));
    assertThat(table.numbers()[1]).isCloseTo(101325, within(0.01));
    assertThat(table.numbers()[0]).isNaN();
    assertThat(table.gap().orElseThrow()).hasMessageContaining("methane");
  }

  /** The tolerance, in %, is that of the default model. */
  @ParameterizedTest
  @CsvSource({
    "vaporPressure, 9.977e5, 1",
    "heatOfVaporization, 14670, 2",
    "volumeOfLiquid, 9.01e-5, 1",
    "volumeChangeUponVaporization, 1.949e-3, 3",
    "heatCapacityOfLiquid, 120.8, 6",
    "virialCoefficient, -3.85e-4, 8",
    "fugacityCoefficientOfVapor, 0.845, 2",
  })
  void propertiesAt300KelvinAreInTheStandardsUnits(String name, double value, double tolerance) {
    Compounds fitted = new Compounds(PropertyPackage.of("tc-pr", PROPANE));
    assertThat(fitted.temperatureDependent(List.of(name), 300, PROPANE).numbers()[0])
        .isCloseTo(value, withinPercentage(tolerance));
  }

  /** Hexane's figures are rounded from CoolProp, and those of formation from chemicals. */
  @ParameterizedTest
  @CsvSource({
    "triplePointTemperature, 177.8, 0.1",
    "triplePointPressure, 1.2, 25",
    "heatOfVaporizationAtNormalBoilingPoint, 28850, 2",
    "liquidDensityAt25C, 7600, 2",
    "liquidVolumeAt25C, 1.316e-4, 2",
    "standardFormationEnthalpyGas, -166900, 0.2",
    "standardFormationEnthalpyLiquid, -198500, 0.5",
    "standardFormationGibbsEnergyLiquid, -3290, 30",
  })
  void rarerConstantsAreListedOnlyIfEveryCompoundHasThem(
      String name, double value, double tolerance) {
    Compounds hexane = new Compounds(PropertyPackage.of("tc-pr", List.of("n-hexane")));
    assertThat(hexane.constants(List.of(name), List.of()).numbers()[0])
        .isCloseTo(value, withinPercentage(tolerance));
    assertThat(hexane.constantNames()).contains(name);
    assertThat(new Compounds(WITH_CUT).constantNames()).doesNotContain(name);
  }

  @Test
  void unknownNamesAndBadNumbersAreRefused() {
    assertRefused(
        CapeError.LIMITED_IMPL,
        "parachor",
        () -> compounds.constants(List.of("parachor"), PROPANE));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "methane, propane, n-hexane",
        () -> compounds.constants(List.of("acentricFactor"), List.of("water")));
    assertRefused(
        CapeError.OUT_OF_BOUNDS,
        "temperature",
        () -> compounds.temperatureDependent(List.of("vaporPressure"), -5, PROPANE));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "temperature",
        () -> compounds.temperatureDependent(List.of("vaporPressure"), Double.NaN, PROPANE));
  }

  @Test
  void aUsualConstantIsListedIfAnyCompoundHasIt() {
    assertThat(new Compounds(WITH_CUT).constantNames()).contains("casRegistryNumber");
    Compounds cut =
        new Compounds(
            PropertyPackage.parse(
                "{\"compounds\": [{\"name\": \"Cut\", \"Tc\": 700, \"Pc\": 1.6e6, \"omega\": 0.65}]}"));
    assertThat(cut.constantNames())
        .contains("criticalTemperature")
        .doesNotContain("casRegistryNumber");
    assertThat(cut.constants(cut.constantNames(), List.of()).gap()).isEmpty();
  }

  @Test
  void theGasConstantIsAvogadrosTimesBoltzmanns() {
    assertThat(
            UniversalConstant.get("avogadroConstant") * UniversalConstant.get("BoltzmannConstant"))
        .isCloseTo(UniversalConstant.get("molarGasConstant"), within(1e-14));
  }
}
