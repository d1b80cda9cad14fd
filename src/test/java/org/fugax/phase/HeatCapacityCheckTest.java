package org.fugax.phase;

import static org.assertj.core.api.Assertions.assertThat;

import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HeatCapacityCheckTest {
  private static final double[] ALONE = {1};

  private static PropertyPackage load(String keys, String compound) {
    return PropertyPackage.parse(
        ("{" + keys + ", 'compounds': [" + compound + "]}").replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'model': 'he'    | parahydrogen     | 16.5 | 5e7
          'alpha': 'sun3'  | hydrogen         | 49.7 | 5e7
          'alpha': 'heyen' | nitrogen dioxide | 302  | 5e6
          """)
  void aNegativeCvCarriesAWarning(String keys, String name, double t, double p) {
    FlashResult state = load(keys, "'" + name + "'").flashTP(t, p, ALONE);
    assertThat(state.phases().get(0).cv()).isNegative();
    assertThat(state.warnings()).anyMatch(text -> text.matches(name + " in .* Cv far below.*"));
  }

  @Test
  void aPolynomialPastItsRangeCarriesAWarning() {
    String cut =
        "{'name': 'cut', 'Tc': 600, 'Pc': 2e6, 'omega': 0.4, 'idealGasCp': [30, 0.5, -4e-4]}";
    PropertyPackage fluid = load("'model': 'tc-pr'", cut);
    // The polynomial is 30 at 1250 K, and 4 at 1300 K.
    assertThat(fluid.flashTP(1250, 1e5, ALONE).warnings()).isEmpty();
    assertThat(fluid.flashTP(1300, 1e5, ALONE).warnings())
        .singleElement()
        .asString()
        .startsWith("cut: its \"idealGasCp\" is below 5/2 R");
  }
}
