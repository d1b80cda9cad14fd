package org.fugax.definition;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.error.InvalidInputException;
import org.fugax.interaction.DefaultKij;
import org.fugax.interaction.KijSource;
import org.fugax.text.DecodingReader;
import org.fugax.text.FileErrors;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/** Makes a package from its JSON file. Whatever is wrong throws InvalidInputException. */
public final class PackageFile {
  public static final String AQUEOUS_KEY = "aqueousPhase";

  /** The format version that brought that key. */
  public static final int AQUEOUS_VERSION = 3;

  static final int LARGEST_MEGABYTES = 16;

  private static final int LARGEST_SIZE = LARGEST_MEGABYTES << 20;
  static final int FORMAT_VERSION = 3;
  private static final int DEFAULT_MAX_PHASES = 3;
  private static final int MOST_COMPOUNDS_IN_NAME = 3;
  private static final List<String> KEYS =
      List.of(
          "$schema",
          "formatVersion",
          "name",
          "model",
          "u",
          "w",
          "alpha",
          "maxPhases",
          AQUEOUS_KEY,
          "database",
          Pairs.SOURCE_KEY,
          "compounds",
          "interactions",
          SavedKij.KEY);

  private PackageFile() {}

  /** Reads a file. A package without a name takes the file's. */
  public static PackageDefinition read(Path file) {
    String origin = UserText.printable(file.toString());
    List<String> warnings = new ArrayList<>();
    DecodingReader reader = open(file, origin);
    JsonValue root = JsonReader.read(reader, origin);
    if (reader.guessedCodePage()) {
      warnings.add(DecodingReader.codePageWarning(origin));
    }
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
    return define(root, Optional.of(UserText.printable(stem)), warnings);
  }

  /** The text of a file, in any encoding that {@link #read} takes. It is not checked. */
  public static String text(Path file) {
    String origin = UserText.printable(file.toString());
    try {
      StringWriter text = new StringWriter();
      open(file, origin).transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** The reader is over bytes in memory, and needs no closing. */
  private static DecodingReader open(Path file, String origin) {
    try (InputStream input = Files.newInputStream(file)) {
      byte[] bytes = input.readNBytes(LARGEST_SIZE + 1);
      checkSize(bytes.length, origin);
      return new DecodingReader(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** Parses the text of a file; messages call it by the origin. */
  public static PackageDefinition parse(String json, String origin) {
    checkSize(json.length(), origin);
    String text = json.startsWith("\ufeff") ? json.substring(1) : json;
    return define(
        JsonReader.read(new StringReader(text), origin), Optional.empty(), new ArrayList<>());
  }

  /** A package of database compounds, with the default kij. */
  public static PackageDefinition of(String modelId, List<String> compoundNames) {
    Model model = Models.find(modelId);
    CompoundList compounds = new CompoundList(compoundNames.size());
    for (String name : compoundNames) {
      compounds.add(Species.of(CompoundEntry.fromDatabase(UserText.trim(name))));
    }
    EquationOfState plain = model.equation(compounds.species(), List.of());
    Pairs pairs = new Pairs(KijSource.AUTO, List.of(), DefaultKij.find(plain, KijSource.AUTO));
    EquationOfState eos = pairs.applyTo(plain);

    List<String> names = compounds.names();
    return new PackageDefinition(
        nameFrom(compounds),
        model,
        eos,
        DEFAULT_MAX_PHASES,
        false,
        List.of(),
        modelWarnings(eos, pairs),
        aqueous ->
            parse(PackageDraft.of(model.id(), names).text(), "package").writer().write(aqueous));
  }

  private static PackageDefinition define(
      JsonValue root, Optional<String> fileName, List<String> warnings) {
    // First, because a newer format's keys would otherwise be reported as misspelt.
    root.find("formatVersion").ifPresent(PackageFile::checkVersion);
    root.allowOnly(KEYS);
    Optional<String> name = root.find("name").map(JsonValue::name).or(() -> fileName);
    int maxPhases = root.find("maxPhases").map(PackageFile::maxPhases).orElse(DEFAULT_MAX_PHASES);
    boolean aqueousPhase = root.find(AQUEOUS_KEY).map(JsonValue::bool).orElse(false);
    Model model = withAlpha(model(root), root);
    boolean useDatabase = root.find("database").map(JsonValue::bool).orElse(true);
    JsonValue entries = root.require("compounds", "[\"methane\", \"ethane\"]");
    CompoundEntry reader = new CompoundEntry(useDatabase, recipe(model, root), warnings::add);
    List<CompoundEntry.Reading> readings = new ArrayList<>();
    List<JsonValue> list = entries.list();
    CompoundList compounds = entries.check(() -> new CompoundList(list.size()));
    for (JsonValue entry : list) {
      CompoundEntry.Reading reading = reader.read(entry);
      readings.add(reading);
      entry.check(() -> compounds.add(reading.species()));
    }
    EquationOfState plain = entries.check(() -> model.equation(compounds.species(), List.of()));
    Pairs pairs = Pairs.read(root, useDatabase, compounds, plain);
    EquationOfState eos = pairs.applyTo(plain);

    String title = name.orElseGet(() -> nameFrom(compounds));
    return new PackageDefinition(
        title,
        model,
        eos,
        maxPhases,
        aqueousPhase,
        warnings,
        modelWarnings(eos, pairs),
        new PackageWriter(root, title, maxPhases, readings, pairs, eos));
  }

  private static List<String> modelWarnings(EquationOfState eos, Pairs pairs) {
    List<String> warnings = new ArrayList<>(eos.warnings());
    warnings.addAll(pairs.warnings(eos));
    return warnings;
  }

  /** All that a compound's parameters depend on beside the compound, in words that never change. */
  private static String recipe(Model model, JsonValue root) {
    StringBuilder words = new StringBuilder(model.id());
    for (String key : List.of("u", "w")) {
      root.find(key)
          .ifPresent(given -> words.append(' ').append(Double.toHexString(given.number())));
    }
    root.find("alpha")
        .ifPresent(given -> words.append(' ').append(CompoundEntry.alphaFunction(given).id()));
    return words.toString();
  }

  private static void checkSize(int size, String origin) {
    if (size > LARGEST_SIZE) {
      throw new InvalidInputException(
          origin
              + " is larger than the limit of "
              + LARGEST_MEGABYTES
              + " MB for a package. Check that it is the right file.");
    }
  }

  private static void checkVersion(JsonValue given) {
    double version = given.number(v -> v >= 1 && v == Math.rint(v), "a whole number such as 1");
    if (version > FORMAT_VERSION) {
      throw given.error(
          "the file has format version "
              + Numbers.brief(version)
              + ", and this Fugax reads up to version "
              + FORMAT_VERSION
              + ". Install a newer Fugax.");
    }
  }

  private static int maxPhases(JsonValue given) {
    return (int) given.number(count -> count == 2 || count == 3, "2 or 3");
  }

  private static Model model(JsonValue root) {
    Optional<JsonValue> given = root.find("model");
    String id = given.map(JsonValue::name).orElse(Models.DEFAULT_ID);
    JsonValue place = given.orElse(root);
    if (id.equalsIgnoreCase(Models.UW_ID)) {
      double u = root.require("u", "2").number();
      double w = root.require("w", "-1").number();
      return place.check(() -> Models.uw(u, w));
    }
    Model model = place.check(() -> Models.find(id));
    Optional<JsonValue> stray = root.find("u").or(() -> root.find("w"));
    if (stray.isPresent()) {
      throw stray
          .get()
          .error("only the model \"uw\" takes this key. Choose it, or remove the key.");
    }
    return model;
  }

  private static Model withAlpha(Model model, JsonValue root) {
    JsonValue given = root.find("alpha").orElse(null);
    if (given == null) {
      return model;
    }
    AlphaFunction function = CompoundEntry.alphaFunction(given);
    return given.check(() -> model.withAlphaFunction(function));
  }

  private static String nameFrom(CompoundList compounds) {
    List<String> names = compounds.names();
    String joined = String.join(" + ", names);
    return names.size() <= MOST_COMPOUNDS_IN_NAME && joined.length() <= JsonValue.LONGEST_NAME
        ? joined
        : "Mixture of " + names.size() + " compounds";
  }
}
