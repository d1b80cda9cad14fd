package org.fugax.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          TEMPERATURE   | 298.15          | 298.15
          TEMPERATURE   | 25C             | 298.15
          TEMPERATURE   | -40 °C          | 233.15
          TEMPERATURE   | −40℃            | 233.15
          TEMPERATURE   | -40 deg F       | 233.15
          TEMPERATURE   | 25 ºC           | 298.15
          TEMPERATURE   | 25degC          | 298.15
          TEMPERATURE   | 491.67R         | 273.15
          TEMPERATURE   | 298,15 k        | 298.15
          PRESSURE      | 50 BAR          | 5e6
          PRESSURE      | 1.1bar          | 110000
          PRESSURE      | 0 bar(g)        | 101325
          PRESSURE      | 0psig           | 101325
          PRESSURE      | 760 Torr        | 101325
          PRESSURE      | 101.325kPa      | 101325
          PRESSURE      | 5 mpa           | 5e6
          PRESSURE      | 5,000,000       | 5e6
          PRESSURE      | 5.000.000,5     | 5000000.5
          PRESSURE      | 5 000 000 Pa    | 5e6
          PRESSURE      | 5'000.25        | 5000.25
          PRESSURE      | 5,000E+06       | 5e6
          PRESSURE      | 1.0D+05         | 1e5
          MOLAR_ENERGY  | -5 kJ/mol       | -5000
          MOLAR_ENERGY  | 1 kcal/mole     | 4184
          MOLAR_ENTROPY | -3 J/(mol·K)    | -3
          MOLAR_ENTROPY | 3 kJ/kmol-K     | 3
          MOLAR_VOLUME  | 2 m³/kmol       | 0.002
          ENERGY        | 2 Btu/lb        | 4652
          ENTROPY       | 2 kJ/(kg °C)    | 2000
          MOLAR_MASS    | 198 g/mol       | 0.198
          TEMPERATURE   | －４０．０Ｃ      | 233.15
          FRACTION      | 7 %             | 0.07
          FRACTION      | .5              | 0.5
          AMOUNT        | 0,125           | 0.125
          AMOUNT        | 4ppm            | 4e-6
          """)
  void exactConversions(Dimension dimension, String text, double si) {
    assertThat(Quantity.parse(text, dimension).si()).isEqualTo(si);
  }

  /** The seven-digit factors of NIST SP 811, appendix B. */
  @ParameterizedTest
  @CsvSource({
    "PRESSURE, psia, 6.894757e3",
    "PRESSURE, mmHg, 1.333224e2",
    "MOLAR_ENERGY, Btu/lbmol, 2.326",
    "MOLAR_ENTROPY, Btu/lbmol/R, 4.1868",
    "MOLAR_VOLUME, ft^3/lbmol, 6.242796e-5"
  })
  void customaryUnits(Dimension dimension, String unit, double si) {
    assertThat(Quantity.parse("1 " + unit, dimension).si()).isCloseTo(si, withinPercentage(5e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,234    | could mean 1234 or 1.2340
          5 mPa    | not a known unit of pressure
          25 C     | Use Pa, kPa
          5 bar 2  | not a known unit
          0x10     | not a known unit
          5*       | not a known unit
          NaN      | not a number
          Infinity | not a number
          1.2.3    | not a number
          1 5      | not a number
          1,23,456 | not a number
          1/2      | not a number
          5-       | not a number
          1e999    | too large
          1e308bar | too large
          """)
  void whatIsInDoubtIsRefused(String text, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Quantity.parse(text, Dimension.PRESSURE))
        .withMessageContaining(message);
  }

  @Test
  void everyDoubleReadsBackAsItself() {
    new Random(1)
        .longs(2000)
        .mapToDouble(Double::longBitsToDouble)
        .filter(Double::isFinite)
        .forEach(
            value ->
                assertThat(Quantity.parse(Double.toString(value), Dimension.MOLAR_ENERGY).si())
                    .isEqualTo(value));
  }
}
