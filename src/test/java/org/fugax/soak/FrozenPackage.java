package org.fugax.soak;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fugax.PropertyPackage;

/**
 * The package of a pin: a saved package, which looks nothing up, without what no flash reads. Two
 * abbreviations keep it short. A compound leaves out its entry of the database if compounds.jsonl
 * has the same, and a constant kij is a text: two places among the compounds, and the value.
 */
final class FrozenPackage {
  private static final List<String> CONSTANTS =
      List.of("molarMass", "Tc", "Pc", "Vc", "Zc", "omega");

  /** By name. The pins rest on these numbers, so a line of the file is never changed. */
  private static final Map<String, JsonNode> SHARED = new HashMap<>();

  static {
    for (JsonNode line : PinFile.read(PinFile.shipped("compounds"), (place, json) -> json)) {
      SHARED.put(line.get("name").asText(), line.get("database"));
    }
  }

  private FrozenPackage() {}

  static ObjectNode freeze(PropertyPackage pack) {
    ObjectNode json = (ObjectNode) PinFile.parse(pack.toJson());
    List<String> names = names(json);
    json.get("compounds").forEach(FrozenPackage::shorten);
    Set<Set<String>> listed = new HashSet<>();
    ArrayNode pairs = json.withArrayProperty("interactions");
    for (int k = 0; k < pairs.size(); k++) {
      JsonNode entry = pairs.get(k);
      int one = names.indexOf(entry.get("pair").get(0).asText());
      int other = names.indexOf(entry.get("pair").get(1).asText());
      if (entry.size() == 2 && entry.path("kij").isNumber() && one >= 0 && other >= 0) {
        pairs.set(k, one + " " + other + " " + entry.get("kij"));
        listed.add(Set.of("" + one, "" + other));
      }
    }
    if (json.at("/resolvedKij/pairs") instanceof ArrayNode defaults) {
      // A listed kij hides the pair's default.
      defaults.removeIf(
          pair -> listed.contains(Set.copyOf(List.of(pair.asText().split(" ", 3)).subList(0, 2))));
    }
    return json;
  }

  private static void shorten(JsonNode compound) {
    ObjectNode resolved = (ObjectNode) compound.get("resolved");
    resolved.remove("name");
    resolved.withObjectProperty("model").remove(List.of("warnings", "limits"));
    if (resolved.get("database") instanceof ObjectNode entry) {
      entry.remove(List.of("synonyms", "transport"));
      entry.withObjectProperty("constants").retain(CONSTANTS).forEach(FrozenPackage::dropSource);
      dropSource(entry.path("einsteinCp"));
      if (!compound.has("Tc") && entry.equals(SHARED.get(compound.get("name").asText()))) {
        resolved.remove("database");
      }
    }
  }

  private static void dropSource(JsonNode valueAndSource) {
    if (valueAndSource instanceof ArrayNode pair) {
      pair.set(1, "");
    }
  }

  /** The package file that a pin's package stands for. Any package file stands for itself. */
  static ObjectNode expand(ObjectNode frozen) {
    ObjectNode json = frozen.deepCopy();
    List<String> names = names(json);
    for (JsonNode compound : json.path("compounds")) {
      if (compound.get("resolved") instanceof ObjectNode resolved && !resolved.has("name")) {
        String name = compound.path("name").asText();
        resolved.put("name", name);
        // One with its own Tc may have no entry at all, so it never leaves one out.
        if (!resolved.has("database") && !resolved.has("cut") && !compound.has("Tc")) {
          if (!SHARED.containsKey(name)) {
            throw new IllegalArgumentException(
                "compounds.jsonl has no \"%s\"; give its \"database\" in full".formatted(name));
          }
          resolved.set("database", SHARED.get(name));
        }
      }
    }
    if (json.get("interactions") instanceof ArrayNode pairs) {
      for (int k = 0; k < pairs.size(); k++) {
        if (pairs.get(k).isTextual()) {
          pairs.set(k, interaction(pairs.get(k).asText(), names));
        }
      }
    }
    return json;
  }

  private static ObjectNode interaction(String text, List<String> names) {
    String[] words = text.split(" ", -1);
    if (!text.matches("\\d{1,3} \\d{1,3} \\S+")
        || Math.max(Integer.parseInt(words[0]), Integer.parseInt(words[1])) >= names.size()) {
      throw new IllegalArgumentException(
          "\"%s\" must be two places among the compounds, from 0, and a kij".formatted(text));
    }
    ObjectNode entry = Fluid.MAPPER.createObjectNode();
    entry
        .putArray("pair")
        .add(names.get(Integer.parseInt(words[0])))
        .add(names.get(Integer.parseInt(words[1])));
    return entry.set("kij", PinFile.parse(words[2]));
  }

  private static List<String> names(JsonNode json) {
    List<String> names = new ArrayList<>();
    for (JsonNode compound : json.path("compounds")) {
      names.add((compound.isTextual() ? compound : compound.path("name")).asText());
    }
    return names;
  }
}
