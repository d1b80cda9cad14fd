package org.fugax.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.AccessDeniedException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
  @ParameterizedTest
  @CsvSource({"kitten,sitting,3", "omega,OMEGA,0", "omgea,omega,1", "'',abc,3"})
  void countsEdits(String first, String second, int edits) {
    assertThat(Suggestions.distance(first, second)).isEqualTo(edits);
  }

  @Test
  void suggestsTheNearestName() {
    assertThat(Suggestions.nearest("Metane", List.of("ethane", "methane"))).contains("methane");
    assertThat(Suggestions.nearest("methane", List.of())).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0,0", "298.15,298.15", "5e6,5000000", "1.23456789e-7,1.23457e-7", "-2e12,-2e12"})
  void writesNumbersBriefly(double value, String text) {
    assertThat(Numbers.brief(value)).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource({
    "295.30512,295.30507,295.30512",
    "295.30512,300,295.305",
    "0.1234567,0.1234567,0.123457"
  })
  void writesEnoughDigitsToTellTwoNumbersApart(double value, double other, String text) {
    assertThat(Numbers.beside(value, other)).isEqualTo(text);
  }

  @Test
  void aFileThatIsLockedOrNotOursComesWithAdvice() {
    assertThat(FileErrors.cannotWrite("out.csv", new AccessDeniedException("out.csv")))
        .hasMessageContainingAll("out.csv cannot be written", "permissions", "has it open");
  }
}
