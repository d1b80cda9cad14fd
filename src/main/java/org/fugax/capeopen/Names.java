package org.fugax.capeopen;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugax.text.Suggestions;
import org.fugax.text.UserText;

/** The standard's identifiers, which ignore letter case. */
final class Names {
  private Names() {}

  /** Something that the host asks for by name. */
  interface Named {
    String id();
  }

  static <T extends Named> Optional<T> find(String id, T[] known) {
    for (T candidate : known) {
      if (candidate.id().equalsIgnoreCase(id)) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  /** The one with that id, else the error, which suggests the nearest. */
  static <T extends Named> T require(String id, T[] known, CapeError error, String what) {
    return find(id, known).orElseThrow(() -> error.because(unknown(what, id, of(known))));
  }

  static List<String> of(Named[] known) {
    return Arrays.stream(known).map(Named::id).toList();
  }

  static List<String> atLeastOne(List<String> names) {
    if (names.isEmpty()) {
      throw CapeError.INVALID_ARGUMENT.because(
          "The list of properties is empty. Name at least one.");
    }
    return names;
  }

  static String unknown(String what, String given, List<String> known) {
    return "Fugax has no "
        + what
        + " "
        + UserText.quote(given)
        + "."
        + Suggestions.nearest(given, known)
            .map(name -> " The nearest is " + UserText.quote(name) + ".")
            .orElse("");
  }
}
