package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.Optional;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values with units in a package file, as it is read, saved and edited. */
class ValuesWithUnitsTest {
  private static final String WITH_UNITS =
      "'name': 'oil', 'Tc': '426.85 °C', 'Pc': '16bar', 'omega': 0.65, 'molarMass': '198 g/mol', 'volumeShift': '20 cm3/mol'";
  private static final String IN_SI =
      "'name': 'oil', 'Tc': 700, 'Pc': 1.6e6, 'omega': 0.65, 'molarMass': 0.198, 'volumeShift': 2e-5";

  private static String json(String keys) {
    return ("{'model': 'pr', 'compounds': [{" + keys + "}]}").replace('\'', '"');
  }

  private static double density(String json) {
    Phase liquid = PropertyPackage.parse(json).flashTP(300, 1e5, new double[] {1}).phases().get(0);
    return liquid.molarMass() / liquid.volume();
  }

  @Test
  void theyGiveTheBitsOfSiAndSurviveSaving() {
    String saved = PropertyPackage.parse(json(WITH_UNITS)).toJson();
    assertThat(saved).contains("\"Pc\": \"16bar\"");
    assertThat(density(json(WITH_UNITS))).isEqualTo(density(json(IN_SI))).isEqualTo(density(saved));
  }

  @Test
  void theEditorKeepsShowsAndTakesThem() {
    PackageDocument given = PackageDocument.parse(json(WITH_UNITS), "oil.json");
    assertThat(CompoundSheet.rows(given, 0))
        .contains(
            new CompoundSheet.Row(
                Optional.of(PackageKey.PC), "Pc", "16bar", "", CompoundSheet.OWN));
    PackageDocument draft = CompoundSheet.set(given, 0, PackageKey.PC, " 1.6 MPa");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> CompoundSheet.set(draft, 0, PackageKey.PC, "16 K"))
        .withMessageContaining("not a known unit of pressure");
    String written = draft.text();
    assertThat(written).contains("\"Tc\": \"426.85 °C\"", "\"Pc\": \"1.6 MPa\"");
    assertThat(density(written)).isEqualTo(density(json(IN_SI)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'Tc': '5 bar'        | Tc: "bar" is not a known unit of temperature
          'Tc': '-300 C'       | must be a temperature
          'Pc': '4,600 kPa'    | could mean 4600 or 4.6000
          'Pc': 46 bar         | goes in quotes if it has a unit
          'omega': '0.2 K'     | without quotes or a unit
          """)
  void aBadOneIsRefused(String key, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> PropertyPackage.parse(json("'name': 'CO2', " + key)))
        .withMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'name': 'methane', 'Pc': 46                        | "46 bar"
          'name': 'methane', 'Pc': '46'                      | "46 bar"
          'name': 'methane', 'molarMass': 16                 | "16 g/mol"
          'name': 'n-decane', 'Tc': 344.5                    | "344.5 C"
          'name': 'gas', 'Tc': 97, 'Pc': 4e6, 'omega': 0.15  | "97 C"
          """)
  void anImplausibleBareValueDrawsAWarningWithTheLikelyUnit(String keys, String advice) {
    assertThat(PropertyPackage.parse(json(keys)).warnings())
        .anyMatch(warning -> warning.contains(advice));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {"'name': 'hydrogen', 'Tc': 33.2", "'name': 'methane', 'molarMass': '3 kg/mol'"})
  void aCryogenOrAStatedUnitDrawsNone(String keys) {
    assertThat(PropertyPackage.parse(json(keys)).warnings()).isEmpty();
  }
}
