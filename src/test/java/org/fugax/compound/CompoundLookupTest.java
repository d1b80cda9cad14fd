package org.fugax.compound;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompoundLookupTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          methane              | 74-82-8     | CH4      | C1; ch4; METHANE; CH₄; R-50
          ethane               | 74-84-0     | C2H6     | C2; C2H6
          propane              | 74-98-6     | C3H8     | C3; n-Propane; R290
          isobutane            | 75-28-5     | C4H10    | iC4; i-C4; i-butane; iso-butane; R600a
          n-butane             | 106-97-8    | C4H10    | nC4; n-C4; butane; N Butane; n–butane
          n-decane             | 124-18-5    | C10H22   | nC10; decane
          n-eicosane           | 112-95-8    | C20H42   | nC20; icosane
          1,3-butadiene        | 106-99-0    | C4H6     | buta-1,3-diene; 1,3 butadiene
          p-xylene             | 106-42-3    | C8H10    | para-xylene; 1,4-dimethylbenzene
          benzene              | 71-43-2     | C6H6     | c6h6
          carbon dioxide       | 124-38-9    | CO2      | CO2; co2; CarbonDioxide; carbon_dioxide
          carbon monoxide      | 630-08-0    | CO       | CO; co
          nitric oxide         | 10102-43-9  | NO       | NO; no
          hydrogen sulfide     | 7783-06-4   | H2S      | H2S; Hydrogen Sulphide
          sulfur dioxide       | 7446-09-5   | O2S      | SO2; sulphur dioxide
          ammonia              | 7664-41-7   | H3N      | NH3; R717
          hydrogen             | 1333-74-0   | H2       | H2; h2
          helium               | 7440-59-7   | He       | He; Helium-4
          nitrogen             | 7727-37-9   | N2       | N2
          water                | 7732-18-5   | H2O      | H2O; steam
          R134a                | 811-97-2    | C2H2F4   | R-134a; r134A; 1,1,1,2-tetrafluoroethane
          R1234yf              | 754-12-1    | C3H2F4   | HFO-1234yf
          R1233zd(E)           | 102687-65-0 | C3H2ClF3 | R1233zdE; R-1233zd(E)
          ethylene glycol      | 107-21-1    | C2H6O2   | MEG
          triethylene glycol   | 112-27-6    | C6H14O4  | TEG
          monoethanolamine     | 141-43-5    | C2H7NO   | MEA
          methyldiethanolamine | 105-59-9    | C5H13NO2 | MDEA; Methyl DiEthanolAmine
          """)
  void findsACompoundByWhatEngineersCallIt(String name, String cas, String formula, String others) {
    Compound compound = CompoundDatabase.require(cas);
    assertThat(compound.name()).isEqualTo(name);
    assertThat(compound.formula()).contains(formula);
    for (String other : others.split(";", -1)) {
      assertThat(CompoundDatabase.find(other)).as(other).containsSame(compound);
    }
  }

  @Test
  void everySpellingSelectsItsOwnCompound() {
    for (Compound compound : CompoundDatabase.all()) {
      List<String> spellings = new ArrayList<>(compound.synonyms());
      spellings.add(compound.name());
      compound.cas().ifPresent(spellings::add);
      for (String spelling : spellings) {
        for (String typed :
            List.of(
                spelling,
                spelling.toUpperCase(Locale.ROOT),
                "\u00a0" + spelling.toLowerCase(Locale.ROOT) + " ")) {
          assertThat(CompoundDatabase.find(typed)).as(typed).containsSame(compound);
        }
      }
    }
  }

  @Test
  void aFormulaOfSeveralCompoundsSelectsNoneAndListsThem() {
    Map<String, List<String>> isomers =
        CompoundDatabase.all().stream()
            .filter(compound -> compound.formula().isPresent() && compound.cas().isPresent())
            .collect(
                Collectors.groupingBy(
                    compound -> compound.formula().orElseThrow(),
                    Collectors.mapping(Compound::name, Collectors.toList())));
    assertThat(isomers.get("C4H10")).containsExactlyInAnyOrder("n-butane", "isobutane");
    isomers.forEach(
        (formula, names) -> {
          if (names.size() > 1) {
            assertThatThrownBy(() -> CompoundDatabase.require(formula))
                .hasMessageContainingAll(names.toArray(String[]::new));
          }
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C4        | ambiguous. If you mean isobutane or n-butane,
          c7        | ambiguous. If you mean n-heptane,
          C12       | ambiguous. If you mean n-dodecane,
          Xylene    | m-xylene, o-xylene or p-xylene
          butene    | 1-butene, cis-2-butene, isobutene or trans-2-butene
          TEA       | triethylamine or triethanolamine
          Co        | If you mean carbon monoxide,
          No        | If you mean nitric oxide,
          CoCl2     | If you mean phosgene,
          C14H10    | If you mean phenanthrene,
          methan    | Unknown compound "methan". Did you mean methane
          nitorgen  | Did you mean nitrogen?
          n-hexaen  | Did you mean n-hexane?
          MTBEE     | Did you mean methyl tert-butyl ether (MTBE)?
          C7+       | Unknown compound "C7+"
          R-410A    | is a blend
          58-08-2   | no compound in the database has this CAS number
          74-82-9   | check digit
          748-2-8   | Unknown compound
          ' - '     | blank
          """)
  void refusesWhatSelectsNoCompoundAndSaysWhatToWrite(String name, String message) {
    assertThat(CompoundDatabase.find(name)).isEmpty();
    assertThatThrownBy(() -> CompoundDatabase.require(name))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aMessageStaysShortAndOnOneLine() {
    assertThatThrownBy(() -> CompoundDatabase.require("meth\nane\033[2J" + "x".repeat(100_000)))
        .isInstanceOf(InvalidInputException.class)
        .message()
        .hasSizeLessThan(400)
        .doesNotContain("\n", "\033");
  }

  @Test
  void spinIsomersAndAirClaimNoIdentityThatTheyLack() {
    assertThat(CompoundDatabase.all())
        .filteredOn(compound -> compound.cas().isEmpty())
        .extracting(Compound::name)
        .containsExactlyInAnyOrder(
            "orthohydrogen", "parahydrogen", "orthodeuterium", "paradeuterium");
    assertThat(CompoundDatabase.all())
        .filteredOn(compound -> compound.formula().isEmpty())
        .extracting(Compound::name)
        .containsExactly("air");
  }
}
