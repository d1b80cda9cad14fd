package org.fugax.unit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RangeTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          TEMPERATURE | 250:270:10     | 250 260 270
          TEMPERATURE | 250:279:10     | 250 260 270
          TEMPERATURE | 270:250:10     | 270 260 250
          TEMPERATURE | 270:250:-10    | 270 260 250
          TEMPERATURE | 250:250:1      | 250
          TEMPERATURE | -40:0:20C      | 233.15 253.15 273.15
          TEMPERATURE | 32F:50F:18     | 273.15 283.15
          PRESSURE    | 0:1:0,5 barg   | 101325 151325 201325
          FRACTION    | 0:0.3:0.1      | 0 0.1 0.2 0.3
          """)
  void theStepsAreExact(Dimension dimension, String text, String values) {
    Range range = Range.parse(text, dimension);
    assertThat(IntStream.range(0, range.size()).mapToDouble(i -> range.get(i).si()).toArray())
        .containsExactly(
            Stream.of(values.split(" ", -1)).mapToDouble(Double::parseDouble).toArray());
  }

  @ParameterizedTest
  @CsvSource({
    "250:350, Write FROM:TO:STEP",
    "250::10, is not a number",
    "250:350:0, Take a larger step",
    "1:1e300:1e-300, Take a larger step",
    "0C:400K:10, several units",
    "1:2:1bar, not a known unit"
  })
  void whatIsNoRangeIsRefused(String text, String message) {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Range.parse(text, Dimension.TEMPERATURE))
        .withMessageContaining(message);
  }
}
