package org.fugax.cli;

import static org.fugax.text.UserText.quote;

import org.fugax.error.InvalidInputException;
import org.fugax.plot.LineChart;
import org.fugax.text.AtomicFile;

/** A chart's file, whose ending picks the format. */
final class Picture {
  private Picture() {}

  static boolean isNamed(String file) {
    return file.matches("(?is).*\\.(png|svg)");
  }

  /** Refuses any other name, before the work is done. */
  static void check(String option, String file) {
    if (!isNamed(file)) {
      throw new InvalidInputException(
          option + " " + quote(file) + ": the ending picks the format. Use .svg or .png.");
    }
  }

  static void write(String file, LineChart chart) {
    AtomicFile.write(
        Arguments.path(file), file.matches("(?is).*\\.svg") ? chart.svg() : chart.png());
  }
}
