package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class RowProgressTest {
  private final StringWriter screen = new StringWriter();
  private long nanos;

  @Test
  void itAppearsOnlyInALongRunAndLeavesNoTrace() {
    RowProgress progress = new RowProgress(new PrintWriter(screen), true, () -> nanos);
    progress.show(10, OptionalDouble.of(0.01));
    assertThat(screen.toString()).isEmpty();
    nanos = 2_000_000_000;
    progress.show(5000, OptionalDouble.of(0.2));
    nanos *= 2;
    progress.show(8000, OptionalDouble.empty());
    progress.end();
    String[] lines = screen.toString().split("\r", -1);
    assertThat(lines[0]).isEqualTo("[######------------------------]  20 %  5,000 rows, 8 s left");
    assertThat(lines[1]).startsWith("8,000 rows, 2,000 a second").hasSameSizeAs(lines[0]);
    assertThat(lines[2]).isEqualTo(" ".repeat(lines[1].strip().length()));
  }

  @Test
  void aLogGetsNone() {
    RowProgress progress = new RowProgress(new PrintWriter(screen), false, () -> nanos);
    nanos = 2_000_000_000;
    progress.show(5000, OptionalDouble.of(0.2));
    progress.end();
    assertThat(screen.toString()).isEmpty();
  }
}
