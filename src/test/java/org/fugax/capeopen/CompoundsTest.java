package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.WITH_CUT;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.util.List;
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
    assertThat(cut.casNumbers()).containsExactly("74-82-8", "");
    assertThat(cut.molecularWeights()[1]).isNaN();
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
        CapeError.INVALID_ARGUMENT,
        "temperature",
        () -> compounds.temperatureDependent(List.of("vaporPressure"), -5, PROPANE));
  }

  @Test
  void theGasConstantIsAvogadrosTimesBoltzmanns() {
    assertThat(
            UniversalConstant.get("avogadroConstant") * UniversalConstant.get("BoltzmannConstant"))
        .isCloseTo(UniversalConstant.get("molarGasConstant"), within(1e-14));
  }
}
