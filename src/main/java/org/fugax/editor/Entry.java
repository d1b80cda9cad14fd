package org.fugax.editor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/** A setting, compound or pair of a package file, with its comments. The value is never altered. */
record Entry(JsonNode value, List<String> comments) {
  static final JsonNodeFactory NODES = JsonNodeFactory.instance;

  Entry(JsonNode value) {
    this(value, List.of());
  }

  /** A bare string stands for an object with only a name. */
  Optional<JsonNode> get(String key) {
    return Optional.ofNullable(value.isTextual() && key.equals("name") ? value : value.get(key));
  }

  /** With the key set, or removed if there is no value. All other keys stay. */
  Entry with(String key, Optional<JsonNode> replacement) {
    ObjectNode copy = NODES.objectNode();
    if (value instanceof ObjectNode object) {
      copy.setAll(object);
    } else {
      copy.set("name", value);
    }
    replacement.ifPresentOrElse(node -> copy.set(key, node), () -> copy.remove(key));
    return new Entry(copy.size() == 1 && copy.has("name") ? copy.get("name") : copy, comments);
  }
}
