package org.fugax.eos.cubic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReducedFluidTest {
  /** Where Pr = Tr the fluid is at its critical point, so alpha = Tr. The roots merge near it. */
  @Test
  void nearTheCriticalPointAnAlphaIsRightOrIsNone() {
    ReducedFluid fluid = new ReducedFluid(Form.uw(2, -1));
    assertThat(fluid.alphaFor(0.7, 0.7 * (1 - 1e-8))).isBetween(0.7, 0.7 + 1e-8);
    for (double gap = 1e-9; gap > 1e-16; gap /= 1.5) {
      assertThat(fluid.alphaFor(0.7, 0.7 * (1 - gap)))
          .matches(alpha -> alpha.isNaN() || Math.abs(alpha - 0.7) < 1e-8);
    }
  }

  @Test
  void aFormIsKnownByItsNumbers() {
    assertThat(new HashSet<>(List.of(Form.uw(2, -1), Form.uw(2, -1), Form.uw(1, 0)))).hasSize(2);
  }
}
