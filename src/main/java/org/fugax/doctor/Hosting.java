package org.fugax.doctor;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fugax.text.UserText;

/** The user's choice of the process in which Java runs for a simulator. */
record Hosting(String value) {
  private static final String SUBJECT = "Hosting";
  private static final String VARIABLE = "FUGAX_HOSTING";

  /** Windows finds a variable by its name in any case, and Java's map does not. */
  static Hosting in(Map<String, String> environment) {
    return new Hosting(
        environment.entrySet().stream()
            .filter(each -> each.getKey().equalsIgnoreCase(VARIABLE))
            .map(each -> each.getValue().trim())
            .findFirst()
            .orElse(""));
  }

  /** The obstacle, if there is one, is why Java cannot run in the simulator's process. */
  Finding check(Optional<String> obstacle) {
    return switch (value.toLowerCase(Locale.ROOT)) {
      case "" ->
          Finding.ok(
              SUBJECT,
              VARIABLE
                  + " is not set: Java runs in "
                  + obstacle
                      .map(why -> "a process of its own, because " + why + ".")
                      .orElse("the simulator's process if it can, and else in one of its own."));
      case "process" ->
          Finding.ok(SUBJECT, VARIABLE + " is process: Java runs in a process of its own.");
      case "library" ->
          obstacle.isPresent()
              ? Finding.problem(
                  SUBJECT,
                  "%s is library, but Java cannot run in the simulator's process, because %s."
                      .formatted(VARIABLE, obstacle.get()),
                  "Unset it.")
              : Finding.note(
                  SUBJECT,
                  VARIABLE
                      + " is library: Java runs in the simulator's process, so a 32-bit simulator"
                      + " cannot use Fugax.");
      default ->
          Finding.problem(
              SUBJECT,
              "%s is %s, so no simulator can use Fugax.".formatted(VARIABLE, UserText.quote(value)),
              "Unset it, or set it to process or library.");
    };
  }
}
