package org.fugax.definition;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;

/**
 * A package's compounds and interactions under another model, without what was fitted to its own.
 */
public final class OtherModel {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final List<String> PACKAGE_KEYS = List.of("u", "w", "alpha");
  private static final List<String> COMPOUND_KEYS = List.of("u", "alpha", "volumeShift");

  private final ObjectNode root;
  private final boolean hadParameters;

  /** For a file that {@link PackageFile#read} has accepted. */
  public OtherModel(Path file) {
    root =
        JSON.valueToTree(
            JsonReader.read(new StringReader(PackageFile.text(file)), file.toString()).plain());
    boolean found = root.has("alpha");
    root.remove(PACKAGE_KEYS);
    for (JsonNode entry : root.path("compounds")) {
      if (entry instanceof ObjectNode compound) {
        found |= COMPOUND_KEYS.stream().anyMatch(compound::has);
        compound.remove(COMPOUND_KEYS);
      }
    }
    hadParameters = found;
  }

  /** Whether the file has an alpha, a volume shift or a u that other models go without. */
  public boolean dropsParameters() {
    return hadParameters;
  }

  public boolean keepsInteractions() {
    return !root.path("interactions").isEmpty();
  }

  /** The text of the package file with this model. */
  public String json(String modelId) {
    try {
      return JSON.writeValueAsString(root.put("model", modelId));
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
