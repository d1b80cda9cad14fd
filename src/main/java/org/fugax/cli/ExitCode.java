package org.fugax.cli;

import org.fugax.error.InvalidInputException;

/** The command's exit codes. Of the first three, a run ends with the highest that it met. */
final class ExitCode {
  static final int OK = 0;
  static final int NO_ANSWER = 1;
  static final int BAD_INPUT = 2;

  /** What a shell reports for a program whose reader has gone, as after "| head". */
  static final int CLOSED_PIPE = 141;

  private ExitCode() {}

  static int of(Throwable failure) {
    return failure instanceof InvalidInputException ? BAD_INPUT : NO_ANSWER;
  }
}
