package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fugax.eos.Interaction;
import org.fugax.eos.TemperatureFunction;

/** Reads the entries of "interactions". */
final class InteractionEntries {
  private static final List<String> KEYS = List.of("pair", "kij", "lij");

  private record Pair(int first, int second) {}

  private InteractionEntries() {}

  static List<Interaction> read(JsonValue entries, CompoundList compounds) {
    List<Interaction> interactions = new ArrayList<>();
    Map<Pair, JsonValue> seen = new HashMap<>();
    for (JsonValue entry : entries.list()) {
      entry.allowOnly(KEYS);
      JsonValue names = entry.require("pair", "[\"methane\", \"ethane\"]");
      Pair pair = pair(names, compounds);
      JsonValue earlier = seen.putIfAbsent(pair, names);
      if (earlier != null) {
        throw names.error(
            describe(names)
                + " are paired twice, first on line "
                + earlier.line()
                + ". Remove one.");
      }
      if (entry.find("kij").isEmpty() && entry.find("lij").isEmpty()) {
        throw entry.error(describe(names) + " have no value. Add \"kij\" or \"lij\".");
      }
      // Helium with a heavy hydrocarbon has a kij above 1; an lij of 1 leaves a pair no volume.
      TemperatureFunction kij = TemperatureFunction.constant(parameter(entry, "kij", 3));
      interactions.add(
          new Interaction(pair.first(), pair.second(), kij, parameter(entry, "lij", 1)));
    }
    return interactions;
  }

  private static Pair pair(JsonValue names, CompoundList compounds) {
    if (names.list().size() != 2) {
      throw names.mustBe("a list of two compounds");
    }
    int first = index(names.list().get(0), compounds);
    int second = index(names.list().get(1), compounds);
    if (first == second) {
      throw names.error(describe(names) + " are the same compound. Name two different ones.");
    }
    return new Pair(Math.min(first, second), Math.max(first, second));
  }

  private static int index(JsonValue given, CompoundList compounds) {
    String name = given.name();
    return given.check(() -> compounds.indexOf(name));
  }

  private static double parameter(JsonValue entry, String key, int limit) {
    String requirement = "a number between -" + limit + " and " + limit;
    return entry
        .find(key)
        .map(given -> given.number(value -> Math.abs(value) < limit, requirement))
        .orElse(0.0);
  }

  private static String describe(JsonValue names) {
    return quote(names.list().get(0).name()) + " and " + quote(names.list().get(1).name());
  }
}
