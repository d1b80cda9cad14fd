package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.fugax.FlashResult;
import org.junit.jupiter.api.Test;

/** Proof that the soak's judge can fail. */
class JudgeTest {
  @Test
  void theJudgeSeesAMissedPhaseAndAWrongFeed() {
    Fluid oil = Fluid.hard().get(5);
    FlashResult two = oil.withMaxPhases(2).pack().flashTP(305.35, 6.85e6, oil.z());
    assertThat(Judge.fault(oil.pack(), oil.z(), two, 2)).isEmpty();
    Optional<String> missed = Judge.fault(oil.pack(), oil.z(), two, 3);
    assertThat(missed.orElseThrow()).contains("missed");
    double[] other = oil.z().clone();
    other[0] += 1e-9;
    assertThat(Judge.fault(oil.pack(), other, two, 2)).contains("material balance");
  }
}
