package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** The first seeds of the soak run. Its slow tests are in several classes, for forks to share. */
class SoakSliceTest {
  /** CI runs four times as many seeds as a plain build. Both run every pin. */
  static final int SCALE = "true".equals(System.getenv("CI")) ? 4 : 1;

  @Test
  void theFirstSeedsHaveNoFault() {
    assertThat(flashesWithoutFault(1, 100L * SCALE)).isGreaterThan(3750 * SCALE);
  }

  /** Runs the seeds, and counts their flashes. A failure shows the pins of their faults. */
  static int flashesWithoutFault(long first, long last) {
    int[] flashes = {0};
    StringBuilder report = new StringBuilder();
    for (long seed = first; seed <= last; seed++) {
      SoakCase each = new SoakCase(seed, (kind, compounds, flash, nanoseconds) -> flashes[0]++);
      report.append(Pin.report(seed, each.fluid(), each.run()));
    }
    assertThat(report).isEmpty();
    return flashes[0];
  }
}
