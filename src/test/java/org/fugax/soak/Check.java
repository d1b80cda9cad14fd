package org.fugax.soak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;

/**
 * One thing to do with a fluid, as the JSON object that a pin holds; docs/flash.md has the keys.
 * Some choices arise only from the solver's answers. They are drawn when first needed and written
 * into the object, so a check that has run repeats itself without the random stream.
 */
final class Check {
  private static final String KIND = "check";
  private static final String NUMBER = "-?\\d[\\d.E-]*";
  private static final String COUNT = "\\d{1,2}";
  private static final String TWO_NUMBERS = "\\[" + NUMBER + "," + NUMBER + "]";
  private static final String TWO_NAMES = "\\[\"[^\"]+\",\"[^\"]+\"]";
  private static final String FRACTIONS = "\"(mole|mass) (bubble|dew)\"";
  private static final String CHOICES = "\\{(\"at[TP]\":" + FRACTIONS + ",?)*}";

  /** The keys of one kind of check, each with the pattern of its value. */
  private record Keys(Map<String, String> required, Map<String, String> optional) {}

  private static final Map<String, Keys> KINDS =
      Map.of(
          "state",
          new Keys(
              Map.of("T", NUMBER, "P", NUMBER),
              Map.of("phases", COUNT, "atT", FRACTIONS, "atP", FRACTIONS)),
          "oneLiquid",
          new Keys(Map.of("T", NUMBER, "P", NUMBER), Map.of()),
          "boiling",
          new Keys(Map.of("T", NUMBER, "VF", NUMBER), Map.of()),
          "boundary",
          new Keys(
              Map.of("from", TWO_NUMBERS, "to", TWO_NUMBERS),
              Map.of("depth", COUNT, "near", CHOICES, "far", CHOICES)),
          "critical",
          new Keys(
              Map.of("range", TWO_NUMBERS),
              Map.of("depth", COUNT, "offset", TWO_NUMBERS, "near", CHOICES, "far", CHOICES)),
          "envelope",
          new Keys(Map.of("VF", NUMBER), Map.of()),
          "Pxy",
          new Keys(Map.of("pair", TWO_NAMES, "T", NUMBER), Map.of()),
          "Txy",
          new Keys(Map.of("pair", TWO_NAMES, "P", NUMBER, "range", TWO_NUMBERS), Map.of()));

  private final ObjectNode json;
  private final SplittableRandom random;

  private Check(ObjectNode json, SplittableRandom random) {
    this.json = json;
    this.random = random;
  }

  static Check of(String kind, SplittableRandom random) {
    return new Check(Fluid.MAPPER.createObjectNode().put(KIND, kind), random);
  }

  /** A choice that the object leaves open is drawn from a stream that is always the same. */
  static Check read(JsonNode json) {
    Keys keys = KINDS.get(json.path(KIND).asText());
    if (keys == null) {
      throw new IllegalArgumentException(
          "%s needs a \"check\" among %s".formatted(json, sorted(KINDS.keySet())));
    }
    if (!keys.required().keySet().stream().allMatch(json::has)) {
      throw new IllegalArgumentException(json + " needs " + sorted(keys.required().keySet()));
    }
    for (Map.Entry<String, JsonNode> entry : json.properties()) {
      String key = entry.getKey();
      String pattern = keys.required().getOrDefault(key, keys.optional().get(key));
      if (!key.equals(KIND) && (pattern == null || !entry.getValue().toString().matches(pattern))) {
        throw new IllegalArgumentException(
            "%s cannot have \"%s\": %s; see docs/flash.md".formatted(json, key, entry.getValue()));
      }
    }
    return new Check(json.deepCopy(), new SplittableRandom(0));
  }

  private static String sorted(Set<String> words) {
    return Arrays.toString(words.stream().sorted().toArray());
  }

  String kind() {
    return json.get(KIND).asText();
  }

  boolean isOfDiagram() {
    return Set.of("envelope", "Pxy", "Txy").contains(kind());
  }

  boolean has(String key) {
    return json.has(key);
  }

  double number(String key) {
    return json.get(key).asDouble();
  }

  double[] numbers(String key) {
    return Fluid.numbers(json.get(key));
  }

  String text(String key, int place) {
    return json.get(key).get(place).asText();
  }

  Check with(String key, Object value) {
    json.set(key, Fluid.MAPPER.valueToTree(value));
    return this;
  }

  /** The value that the check holds, which is drawn first if it holds none. */
  JsonNode choice(String key, Function<SplittableRandom, Object> draw) {
    return (has(key) ? this : with(key, draw.apply(random))).json.get(key);
  }

  /** The check of a state that this one has led to, with the choices held under a key. */
  Check stateAt(String key, double temperature, double pressure) {
    Check state = of("state", random).with("T", temperature).with("P", pressure);
    if (has(key)) {
      state.json.setAll((ObjectNode) json.get(key));
    }
    return state;
  }

  /** Holds under a key the choices that such a check has made. */
  void keepChoices(String key, Check state) {
    ObjectNode choices = state.json.deepCopy().retain("atT", "atP");
    if (!choices.isEmpty()) {
      json.set(key, choices);
    }
  }

  JsonNode json() {
    return json.deepCopy();
  }
}
