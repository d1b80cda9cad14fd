package org.fugax.capi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;

/** The calling thread's status, by the codes of fugax.h, and its message. */
final class Status {
  static final int OK = 0;
  private static final int INVALID_INPUT = 1;
  private static final int NO_SOLUTION = 2;
  private static final int UNAVAILABLE = 3;
  private static final int NOT_CONVERGED = 4;

  private Status() {}

  /** In native/capi/call.c. */
  private static native void tell(int status, byte[] message);

  /** The work's answer, or null after telling why there is none. */
  static @Nullable Object guarded(Supplier<Object> work) {
    try {
      return work.get();
    } catch (FugaxException failure) {
      say(of(failure), "", List.of(failure.getMessage()));
      return null;
    }
  }

  static int of(FugaxException failure) {
    if (failure instanceof InvalidInputException) {
      return INVALID_INPUT;
    }
    if (failure instanceof NoSolutionException) {
      return NO_SOLUTION;
    }
    return failure instanceof PropertyUnavailableException ? UNAVAILABLE : NOT_CONVERGED;
  }

  static void warn(List<String> warnings) {
    say(OK, "", warnings);
  }

  static void warn(FugaxException failure) {
    warn(List.of(failure.getMessage()));
  }

  static void say(int status, String prefix, List<String> lines) {
    if (!lines.isEmpty()) {
      String text =
          lines.stream()
              .map(line -> prefix + UserText.printable(line))
              .collect(Collectors.joining("\n"));
      tell(status, text.getBytes(UTF_8));
    }
  }
}
