package org.fugax.compound;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.compound.Constant.ACENTRIC_FACTOR;
import static org.fugax.compound.Constant.BOILING_POINT;
import static org.fugax.compound.Constant.CRITICAL_COMPRESSIBILITY;
import static org.fugax.compound.Constant.CRITICAL_PRESSURE;
import static org.fugax.compound.Constant.CRITICAL_TEMPERATURE;
import static org.fugax.compound.Constant.CRITICAL_VOLUME;
import static org.fugax.compound.Constant.FORMATION_ENTHALPY;
import static org.fugax.compound.Constant.FORMATION_GIBBS_ENERGY;
import static org.fugax.compound.Constant.MOLAR_MASS;
import static org.fugax.compound.Constant.TRIPLE_POINT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompoundConstantsTest {
  private static final double R = 8.31446261815324;

  /** IUPAC's standard atomic weights, g/mol. */
  private static final Map<String, Double> ATOMIC_WEIGHTS =
      Map.ofEntries(
          entry("H", 1.008),
          entry("D", 2.0141),
          entry("He", 4.0026),
          entry("C", 12.011),
          entry("N", 14.007),
          entry("O", 15.999),
          entry("F", 18.998),
          entry("Ne", 20.180),
          entry("Si", 28.085),
          entry("S", 32.06),
          entry("Cl", 35.45),
          entry("Ar", 39.95),
          entry("Br", 79.904),
          entry("Kr", 83.798),
          entry("I", 126.90),
          entry("Xe", 131.29));

  @Test
  void holdsChemSepsCompoundsAndCoolPropsOtherPureFluids() {
    assertThat(CompoundDatabase.all()).hasSize(431 + 69);
  }

  @Test
  void everyCriticalPointIsOneConsistentSet() {
    for (Compound compound : CompoundDatabase.all()) {
      double zc = compound.pc() * value(compound, CRITICAL_VOLUME) / (R * compound.tc());
      assertThat(value(compound, CRITICAL_COMPRESSIBILITY))
          .as(compound.name())
          .isCloseTo(zc, within(1e-6))
          .isBetween(0.15, 0.37);
      assertThat(List.of(CRITICAL_PRESSURE, CRITICAL_VOLUME, ACENTRIC_FACTOR))
          .allSatisfy(
              constant ->
                  assertThat(source(compound, constant))
                      .startsWith(source(compound, CRITICAL_TEMPERATURE)));
    }
  }

  /** Edmister's rule: log P is nearly linear in 1/T from the boiling to the critical point. */
  @Test
  void acentricFactorsFitTheBoilingPoints() {
    List<String> misfits = new ArrayList<>();
    for (Compound compound : CompoundDatabase.all()) {
      if (compound.get(BOILING_POINT).isPresent()) {
        double boiling = value(compound, BOILING_POINT);
        double edmister =
            3.0 / 7 * Math.log10(compound.pc() / 101325) / (compound.tc() / boiling - 1) - 1;
        if (Math.abs(compound.omega() - edmister) > 0.1) {
          misfits.add(compound.name());
        }
        assertThat(boiling).isBetween(compound.get(TRIPLE_POINT).orElse(0), compound.tc());
      }
    }
    // For these, ChemSep's vapor pressure backs its acentric factor; docs/compounds.md names them.
    assertThat(misfits)
        .containsExactlyInAnyOrder(
            "methyl tert-pentyl sulfide", "2,6-dinitrotoluene", "cumene hydroperoxide");
  }

  @Test
  void everyFormulaIsInHillOrderAndGivesTheMolarMass() {
    for (Compound compound : CompoundDatabase.all()) {
      if (compound.formula().isPresent()) {
        Map<String, Integer> atoms = Formulas.atoms(compound);
        List<String> first = atoms.containsKey("C") ? List.of("H", "C") : List.of();
        assertThat(List.copyOf(atoms.keySet()))
            .isSortedAccordingTo(
                Comparator.comparing((String element) -> -first.indexOf(element))
                    .thenComparing(Comparator.naturalOrder()));
        double grams =
            atoms.keySet().stream().mapToDouble(e -> atoms.get(e) * ATOMIC_WEIGHTS.get(e)).sum();
        assertThat(1e3 * value(compound, MOLAR_MASS))
            .as(compound.name())
            .isCloseTo(grams, withinPercentage(0.05));
      }
    }
  }

  /** Tc, Pc and Vc from IUPAC's reviews, omega from the PSRK tables; the database uses neither. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          methane        | CoolProp | 190.564 | 4.599 | 98.6 | 0.008
          n-butane       | CoolProp | 425.12  | 3.796 | 255  | 0.193
          benzene        | CoolProp | 562.05  | 4.895 | 256  | 0.212
          R134a          | CoolProp | 374.18  | 4.055 | 199  | 0.3259
          1,3-butadiene  | Perry    | 425     | 4.32  | 221  | 0.195
          1-butanol      | Perry    | 563     | 4.414 | 274  | 0.59
          ethyl acetate  | Perry    | 523.3   | 3.87  | 286  | 0.363
          2-methylhexane | ChemSep  | 530.4   | 2.74  | 421  | 0.33
          """)
  void criticalConstantsAgreeWithIndependentReviews(
      String name, String source, double tc, double megapascals, double cm3, double omega) {
    Compound compound = CompoundDatabase.require(name);
    assertThat(source(compound, CRITICAL_TEMPERATURE)).isEqualTo(source);
    assertThat(compound.tc()).isCloseTo(tc, within(0.3));
    assertThat(compound.pc()).isCloseTo(1e6 * megapascals, withinPercentage(1));
    assertThat(value(compound, CRITICAL_VOLUME)).isCloseTo(1e-6 * cm3, withinPercentage(1));
    assertThat(compound.omega()).isCloseTo(omega, within(0.01));
  }

  /** kJ/mol, from the JANAF tables (1998) and, for benzene, the CRC Handbook. */
  @ParameterizedTest
  @CsvSource({
    "carbon dioxide, -393.522, -394.389",
    "water, -241.826, -228.582",
    "ammonia, -45.898, -16.367",
    "hydrogen sulfide, -20.502, -33.329",
    "methane, -74.873, -50.768",
    "carbon monoxide, -110.527, -137.163",
    "R32, -450.659, -423.076",
    "sulfur hexafluoride, -1220.473, -1116.451",
    "benzene, 82.9, 129.7"
  })
  void formationPropertiesAgreeWithTheHandbooks(String name, double enthalpy, double gibbsEnergy) {
    Compound compound = CompoundDatabase.require(name);
    assertThat(value(compound, FORMATION_ENTHALPY)).isCloseTo(1e3 * enthalpy, within(500.0));
    assertThat(value(compound, FORMATION_GIBBS_ENERGY)).isCloseTo(1e3 * gibbsEnergy, within(500.0));
  }

  @ParameterizedTest
  @ValueSource(strings = {"H2", "D2", "N2", "O2", "F2", "Cl2", "He", "Ar"})
  void anElementHasNoEnergyOfFormation(String name) {
    assertThat(value(CompoundDatabase.require(name), FORMATION_ENTHALPY)).isZero();
    assertThat(value(CompoundDatabase.require(name), FORMATION_GIBBS_ENERGY)).isZero();
  }

  @Test
  void whatDoesNotExistOrIsUnknownIsAbsent() {
    assertThat(CompoundDatabase.require("CO2").get(BOILING_POINT)).isEmpty();
    assertThat(CompoundDatabase.require("R1234yf").get(FORMATION_ENTHALPY)).isEmpty();
  }

  /** Each of these is far off in the data set that comes first. */
  @Test
  void knownFaultsOfTheDataSetsAreKeptOut() {
    // CoolProp gives 273 K, where its equation begins.
    assertThat(value(CompoundDatabase.require("cyclopropane"), TRIPLE_POINT))
        .isCloseTo(145.7, within(0.5));
    // Lee and Kesler's rule gives these two; ChemSep has 1.16 and 1.54.
    assertThat(CompoundDatabase.require("MDEA").omega()).isCloseTo(0.623, within(0.01));
    assertThat(CompoundDatabase.require("glycerol").omega()).isCloseTo(0.512, within(0.01));
    // The CRC Handbook's value; ChemSep has -209 kJ/mol.
    assertThat(value(CompoundDatabase.require("DMSO"), FORMATION_ENTHALPY))
        .isCloseTo(-151.3e3, within(1e3));
  }

  private static double value(Compound compound, Constant constant) {
    return compound.get(constant).orElseThrow();
  }

  private static String source(Compound compound, Constant constant) {
    return compound.constants().get(constant).source();
  }
}
