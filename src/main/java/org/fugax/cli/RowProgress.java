package org.fugax.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.LongSupplier;

/** One line on a screen that counts the rows of a long run, and leaves no trace. */
final class RowProgress {
  private static final long NANOS_BETWEEN = 250_000_000;
  private static final int BAR = 30;

  private final PrintWriter screen;
  private final LongSupplier clock;
  private final long start;
  private boolean isOn;
  private long lastShown;
  private int shownLength;

  RowProgress(PrintWriter screen, boolean isOn) {
    this(screen, isOn, System::nanoTime);
  }

  RowProgress(PrintWriter screen, boolean isOn, LongSupplier clock) {
    this.screen = screen;
    this.isOn = isOn;
    this.clock = clock;
    start = clock.getAsLong();
    lastShown = start;
  }

  /** The bar and the time left need the share that is done. */
  synchronized void show(long rows, OptionalDouble share) {
    long now = clock.getAsLong();
    if (!isOn || now - lastShown < NANOS_BETWEEN) {
      return;
    }
    lastShown = now;
    double seconds = (now - start) / 1e9;
    String line = String.format(Locale.ROOT, "%,d rows, %,.0f a second", rows, rows / seconds);
    if (share.orElse(0) > 0) {
      double done = Math.min(share.getAsDouble(), 1);
      String bar = "#".repeat((int) (BAR * done));
      line =
          String.format(
              Locale.ROOT,
              "[%s%s] %3d %%  %,d rows, %.0f s left",
              bar,
              "-".repeat(BAR - bar.length()),
              (int) (100 * done),
              rows,
              seconds * (1 - done) / done);
    }
    draw(line);
  }

  /** Makes room for a message. */
  synchronized void erase() {
    if (shownLength > 0) {
      draw("");
    }
  }

  synchronized void end() {
    erase();
    isOn = false;
  }

  private void draw(String line) {
    screen.print(line + " ".repeat(Math.max(shownLength - line.length(), 0)) + "\r");
    screen.flush();
    shownLength = line.length();
  }
}
