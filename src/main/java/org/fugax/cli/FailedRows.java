package org.fugax.cli;

import java.util.function.Consumer;
import org.fugax.table.StateRow;

/** Reports the rows of a batch that fail, without flooding the terminal. */
final class FailedRows {
  static final int MOST_REPORTED = 20;

  private final Consumer<String> errors;

  // Counted apart, so that states without an answer never hide a malformed row.
  private long unanswered;
  private long malformed;

  FailedRows(Consumer<String> errors) {
    this.errors = errors;
  }

  void add(StateRow row, RuntimeException failure) {
    long count = ExitCode.of(failure) == ExitCode.BAD_INPUT ? ++malformed : ++unanswered;
    if (count <= MOST_REPORTED) {
      errors.accept(row.place() + ": " + Terminal.explain(failure));
    }
  }

  /** Reports how many rows went unmentioned, and returns the exit code. */
  int finish() {
    if (unanswered > MOST_REPORTED) {
      errors.accept("in all, " + unanswered + " rows had no answer.");
    }
    if (malformed > MOST_REPORTED) {
      errors.accept("in all, " + malformed + " rows were not valid.");
    }
    if (malformed > 0) {
      return ExitCode.BAD_INPUT;
    }
    return unanswered > 0 ? ExitCode.NO_ANSWER : ExitCode.OK;
  }
}
