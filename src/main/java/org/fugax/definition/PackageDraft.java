package org.fugax.definition;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.fit.FitResult;
import org.fugax.text.FileErrors;

/**
 * The text of a package file while fitted parameters are put into it. All else but its comments is
 * kept.
 */
public final class PackageDraft {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final ObjectNode root;

  private PackageDraft(ObjectNode root) {
    this.root = root;
  }

  /** For a file that {@link PackageFile#read} has accepted. */
  public static PackageDraft read(Path file) {
    try (JsonParser parser = JsonReader.parser(new StringReader(PackageFile.text(file)))) {
      return new PackageDraft(JSON.readTree(parser));
    } catch (IOException e) {
      throw FileErrors.cannotRead(file.toString(), e);
    }
  }

  public static PackageDraft of(String modelId, List<String> compoundNames) {
    ObjectNode root = JSON.createObjectNode().put("formatVersion", 1).put("model", modelId);
    compoundNames.forEach(root.putArray("compounds")::add);
    return new PackageDraft(root);
  }

  /** Puts a fit into the compound at this place in the list. */
  public void put(int index, FitResult fit) {
    ArrayNode compounds = (ArrayNode) root.get("compounds");
    JsonNode given = compounds.get(index);
    ObjectNode entry =
        given instanceof ObjectNode object
            ? object
            : JSON.createObjectNode().put("name", given.asText());
    compounds.set(index, entry);
    Compound compound = fit.species().compound();
    if (!fit.alpha().isEmpty()) {
      // The parameters hold only with these constants, whatever a later database may say.
      entry.put("Tc", compound.tc()).put("Pc", compound.pc()).put("omega", compound.omega());
      ObjectNode alpha = entry.putObject("alpha").put("function", fit.function().id());
      Arrays.stream(fit.parameters()).forEach(alpha.putArray("parameters")::add);
    }
    if (fit.dependsOnZc()) {
      compound.get(Constant.CRITICAL_COMPRESSIBILITY).ifPresent(zc -> entry.put("Zc", zc));
    }
    fit.u().ifPresent(u -> entry.put("u", u.value()));
    fit.species().volumeShift().ifPresent(shift -> entry.put("volumeShift", shift));
  }

  /** Puts a fit into the pair at two rising places of the equation that this text gives. */
  public void put(EquationOfState eos, int first, int second, Interaction fit) {
    int entry = placeOf(eos, first, second);
    ArrayNode entries = root.withArray("interactions");
    ObjectNode pair = entry < 0 ? entries.addObject() : (ObjectNode) entries.get(entry);
    if (entry < 0) {
      pair.putArray("pair")
          .add(eos.compounds().get(first).name())
          .add(eos.compounds().get(second).name());
    }
    pair.putPOJO("kij", InteractionEntries.write(fit.kij()));
    if (fit.lij() != 0 || pair.has("lij")) {
      pair.put("lij", fit.lij());
    }
    if (!fit.kij().isConstant()) {
      root.put("formatVersion", Math.max(2, root.path("formatVersion").asInt()));
    }
  }

  /** The entries of "interactions" come first among an equation's, in their order. */
  private int placeOf(EquationOfState eos, int first, int second) {
    for (int k = 0; k < root.path("interactions").size(); k++) {
      Interaction pair = eos.interactions().get(k);
      if (pair.first() == first && pair.second() == second) {
        return k;
      }
    }
    return -1;
  }

  public String text() {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
                Separators.createDefaultInstance()
                    .withObjectFieldValueSpacing(Separators.Spacing.AFTER))
            .withObjectIndenter(new DefaultIndenter("  ", "\n"));
    try {
      return JSON.writer(printer).writeValueAsString(root) + "\n";
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
