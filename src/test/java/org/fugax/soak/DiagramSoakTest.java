package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DiagramSoakTest {
  @Test
  void aSliceOfTheSoakHasNoFault() {
    LongStream.concat(
            LongStream.rangeClosed(1, 25L * SoakSliceTest.SCALE),
            LongStream.rangeClosed(1, 5L * SoakSliceTest.SCALE)
                .map(k -> RandomFluids.IMPURE_GASES + k))
        .forEach(
            seed -> {
              DiagramSoak.Case each = DiagramSoak.Case.of(seed);
              List<Fault> faults = each.run((diagram, nanoseconds) -> {});
              assertThat(Pin.report(seed, each.fluid(), faults)).isEmpty();
            });
  }

  static List<Pin> pins() {
    return Pin.shipped("diagrams");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pins")
  void aFaultOnceFoundStaysMended(Pin pin) {
    assertThat(pin.run()).as("%s", pin).isEmpty();
  }
}
