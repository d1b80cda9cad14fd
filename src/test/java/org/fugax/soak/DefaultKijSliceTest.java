package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.soak.RandomFluids.IMPURE_GASES;
import static org.fugax.soak.SoakSliceTest.SCALE;
import static org.fugax.soak.SoakSliceTest.flashesWithoutFault;

import org.junit.jupiter.api.Test;

/** The first seeds of the soak run whose fluids take the default kij. */
class DefaultKijSliceTest {
  @Test
  void theFirstSeedsWithDefaultKijHaveNoFault() {
    assertThat(flashesWithoutFault(10_001, 10_000 + 25L * SCALE)).isGreaterThan(1000 * SCALE);
  }

  @Test
  void theFirstImpureGasesHaveNoFault() {
    assertThat(flashesWithoutFault(IMPURE_GASES + 1, IMPURE_GASES + 25L * SCALE))
        .isGreaterThan(1000 * SCALE);
  }
}
