package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey.Level;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijFormula;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.eos.pair.TemperatureFunction;
import org.fugax.text.Numbers;
import org.fugax.unit.Dimension;

/** Reads and writes the entries of "interactions". */
final class InteractionEntries {
  private static final List<String> SYMMETRIC_KEYS = List.of("pair", "kij", "lij");
  private static final List<String> FORMULA_KEYS = List.of("a", "b", "c", "Tmin", "Tmax");

  /** Helium with a heavy hydrocarbon has a kij above 1. */
  private static final int LARGEST_KIJ = 3;

  private InteractionEntries() {}

  static List<Interaction> read(JsonValue entries, CompoundList compounds) {
    List<Interaction> interactions = new ArrayList<>();
    Map<Pair, JsonValue> seen = new HashMap<>();
    for (JsonValue entry : entries.list()) {
      Level.PAIR.check(entry);
      JsonValue names = entry.require("pair", "[\"methane\", \"ethane\"]");
      Pair pair = pair(names, compounds).rising();
      JsonValue earlier = seen.putIfAbsent(pair, names);
      if (earlier != null) {
        throw names.error(
            describe(names)
                + " are paired twice, first on line "
                + earlier.line()
                + ". Remove one.");
      }
      if (entry.json.members().size() == 1) {
        throw entry.error(describe(names) + " have no value. Add \"kij\" or \"lij\".");
      }
      KijOrigin origin = entry.find("kij").isPresent() ? KijOrigin.USER : KijOrigin.NONE;
      // An lij of 1 leaves a pair no volume.
      interactions.add(
          new Interaction(
              pair.first(), pair.second(), kij(entry), parameter(entry, "lij", 1), origin));
    }
    return interactions;
  }

  /** For entries that have been read. */
  static List<Pair> places(JsonValue entries, CompoundList compounds) {
    return entries.list().stream().map(e -> pair(e.require("pair", ""), compounds)).toList();
  }

  private static TemperatureFunction kij(JsonValue entry) {
    JsonValue given = entry.find("kij").filter(JsonValue::isObject).orElse(null);
    if (given == null) {
      return TemperatureFunction.constant(parameter(entry, "kij", LARGEST_KIJ));
    }
    given.allowOnly(FORMULA_KEYS);
    double coldest =
        given.require("Tmin", "250").quantity(Dimension.TEMPERATURE, t -> t >= 1, "at least 1 K");
    double hottest =
        given
            .require("Tmax", "450")
            .quantity(
                Dimension.TEMPERATURE, t -> t >= coldest && t <= 2e4, "from \"Tmin\" to 20000 K");
    KijFormula formula =
        new KijFormula(term(given, "a"), term(given, "b"), term(given, "c"), coldest, hottest);
    if (!(formula.largest() < LARGEST_KIJ)) {
      throw given.error(
          "a + b T + c/T reaches a size of %s in or near its range, but a kij lies between -%s and %s. Check that T is in K, or narrow the range."
              .formatted(Numbers.brief(formula.largest()), LARGEST_KIJ, LARGEST_KIJ));
    }
    return formula;
  }

  private static double term(JsonValue formula, String key) {
    return formula.find(key).map(JsonValue::number).orElse(0.0);
  }

  /** An entry of a saved package, from the one that was given. */
  static Map<String, Object> write(
      Interaction pair, Json given, CompoundList compounds, List<String> names) {
    Map<String, Json> copied = Level.PAIR.copied(given);
    Map<String, Object> entry = new LinkedHashMap<>();
    entry.put("pair", List.of(names.get(pair.first()), names.get(pair.second())));
    if (pair.origin() == KijOrigin.USER) {
      entry.put("kij", write(pair.kij()));
    }
    if (pair.lij() != 0 || (pair.origin() != KijOrigin.USER && copied.isEmpty())) {
      entry.put("lij", pair.lij());
    }
    entry.putAll(copied);
    // Any other key may tell the first compound from the second.
    if (!SYMMETRIC_KEYS.containsAll(entry.keySet())) {
      Pair typed = pair(JsonValue.root(given, "").require("pair", ""), compounds);
      entry.put("pair", List.of(names.get(typed.first()), names.get(typed.second())));
    }
    return entry;
  }

  /** The value of the key "kij" for one that a user gives. */
  static Object write(TemperatureFunction kij) {
    if (!(kij instanceof KijFormula formula)) {
      return ((TemperatureFunction.Fixed) kij).value();
    }
    Map<String, Object> terms = new LinkedHashMap<>();
    terms.put("a", formula.a());
    terms.put("b", formula.b());
    if (formula.c() != 0) {
      terms.put("c", formula.c());
    }
    terms.put("Tmin", formula.coldest());
    terms.put("Tmax", formula.hottest());
    return terms;
  }

  private static Pair pair(JsonValue names, CompoundList compounds) {
    List<JsonValue> two = names.list();
    if (two.size() != 2) {
      throw names.mustBe("a list of two compounds");
    }
    int first = index(two.get(0), compounds);
    int second = index(two.get(1), compounds);
    if (first == second) {
      throw names.error(describe(names) + " are the same compound. Name two different ones.");
    }
    return new Pair(first, second);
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
