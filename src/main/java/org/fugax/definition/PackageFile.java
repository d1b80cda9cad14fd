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
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.fugax.definition.JsonReader.Keep;
import org.fugax.definition.PackageDefinition.LookUp;
import org.fugax.definition.PackageKey.Level;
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
  static final int LARGEST_MEGABYTES = 16;

  private static final int LARGEST_SIZE = LARGEST_MEGABYTES << 20;
  private static final int SMALL_SIZE = 2 << 20;
  private static final int MOST_COMPOUNDS_IN_NAME = 3;

  /**
   * Where a package came from.
   *
   * @param origin what messages call it
   * @param fileName for a package without a name
   * @param warnings about its encoding
   */
  record Source(String origin, Optional<String> fileName, List<String> warnings) {
    static Source ofText(String origin) {
      return new Source(origin, Optional.empty(), List.of());
    }
  }

  /** Valid JSON, which is yet to be checked as a package. */
  record Loaded(Source source, Json root) {}

  private PackageFile() {}

  /** Reads a file. A package without a name takes the file's. */
  public static PackageDefinition read(Path file) {
    return define(load(file).apply(Keep.VALUES));
  }

  /** Reads the file once, to be parsed any number of times. */
  static Function<Keep, Loaded> load(Path file) {
    String origin = UserText.printable(file.toString());
    String stem = String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.json$", "");
    byte[] bytes = bytes(file, origin);
    return withinLimits(
        bytes.length,
        keep -> {
          DecodingReader reader = open(bytes, origin);
          Json root = JsonReader.read(reader, origin, keep);
          List<String> warnings =
              reader.guessedCodePage()
                  ? List.of(DecodingReader.codePageWarning(origin))
                  : List.of();
          return new Loaded(
              new Source(origin, Optional.of(UserText.printable(stem)), warnings), root);
        });
  }

  /** The values of a large text may fill a small heap before they reach a limit. */
  private static Function<Keep, Loaded> withinLimits(int size, Function<Keep, Loaded> text) {
    if (size > SMALL_SIZE) {
      Loaded unused = text.apply(Keep.NOTHING);
    }
    return text;
  }

  /** The text of a file, in any encoding that {@link #read} takes. It is not checked. */
  public static String text(Path file) {
    String origin = UserText.printable(file.toString());
    try {
      StringWriter text = new StringWriter();
      open(bytes(file, origin), origin).transferTo(text);
      return text.toString();
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  private static byte[] bytes(Path file, String origin) {
    try (InputStream input = Files.newInputStream(file)) {
      byte[] bytes = input.readNBytes(LARGEST_SIZE + 1);
      checkSize(bytes.length, origin);
      return bytes;
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** The reader needs no closing. */
  private static DecodingReader open(byte[] bytes, String origin) {
    try {
      return new DecodingReader(new ByteArrayInputStream(bytes));
    } catch (IOException e) {
      throw FileErrors.cannotRead(origin, e);
    }
  }

  /** Parses the text of a file; messages call it by the origin. */
  public static PackageDefinition parse(String json, String origin) {
    return define(load(json, origin).apply(Keep.VALUES));
  }

  static Function<Keep, Loaded> load(String json, String origin) {
    checkSize(json.length(), origin);
    String text = json.startsWith("\ufeff") ? json.substring(1) : json;
    return withinLimits(
        text.length(),
        keep ->
            new Loaded(
                Source.ofText(origin), JsonReader.read(new StringReader(text), origin, keep)));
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
        Json.of(Map.of()),
        nameFrom(compounds),
        model,
        eos,
        List.of(),
        modelWarnings(eos, pairs),
        () -> PackageDocument.of(model.id(), names).resolve().lookUp());
  }

  static PackageDefinition define(Loaded file) {
    JsonValue root = JsonValue.root(file.root(), file.source().origin());
    List<String> warnings = new ArrayList<>(file.source().warnings());
    // First, because a newer format's keys would otherwise be reported as misspelt.
    root.find(PackageKey.FORMAT_VERSION).ifPresent(PackageFile::checkVersion);
    Level.PACKAGE.check(root);
    Optional<String> name =
        root.find(PackageKey.NAME).map(JsonValue::name).or(file.source()::fileName);
    root.find(PackageKey.MAX_PHASES)
        .ifPresent(given -> given.number(count -> count == 2 || count == 3, "2 or 3"));
    Model model = withAlpha(model(root), root);
    boolean useDatabase = root.find(PackageKey.DATABASE).map(JsonValue::bool).orElse(true);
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
    LookUp lookUp = new LookUp(compounds, readings, pairs);
    return new PackageDefinition(
        file.root(), title, model, eos, warnings, modelWarnings(eos, pairs), () -> lookUp);
  }

  private static List<String> modelWarnings(EquationOfState eos, Pairs pairs) {
    List<String> warnings = new ArrayList<>(eos.warnings());
    warnings.addAll(pairs.warnings(eos));
    return warnings;
  }

  /** All that a compound's parameters depend on beside the compound, in words that never change. */
  private static String recipe(Model model, JsonValue root) {
    StringBuilder words = new StringBuilder(model.id());
    for (PackageKey key : List.of(PackageKey.U, PackageKey.W)) {
      root.find(key)
          .ifPresent(given -> words.append(' ').append(Double.toHexString(given.number())));
    }
    root.find(PackageKey.ALPHA)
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
    if (version > PackageKey.newestVersion()) {
      throw given.error(
          "the file has format version "
              + Numbers.brief(version)
              + ", and this Fugax reads up to version "
              + PackageKey.newestVersion()
              + ". Install a newer Fugax.");
    }
  }

  private static Model model(JsonValue root) {
    Optional<JsonValue> given = root.find(PackageKey.MODEL);
    String id = given.map(JsonValue::name).orElse(Models.DEFAULT_ID);
    JsonValue place = given.orElse(root);
    if (id.equalsIgnoreCase(Models.UW_ID)) {
      double u = root.require("u", "2").number();
      double w = root.require("w", "-1").number();
      return place.check(() -> Models.uw(u, w));
    }
    Model model = place.check(() -> Models.find(id));
    Optional<JsonValue> stray = root.find(PackageKey.U).or(() -> root.find(PackageKey.W));
    if (stray.isPresent()) {
      throw stray
          .get()
          .error("only the model \"uw\" takes this key. Choose it, or remove the key.");
    }
    return model;
  }

  private static Model withAlpha(Model model, JsonValue root) {
    JsonValue given = root.find(PackageKey.ALPHA).orElse(null);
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
