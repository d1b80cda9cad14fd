package org.fugax.definition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.CRC32;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.EinsteinCp;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.Sourced;
import org.fugax.eos.Limit;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.PureParameters;

/**
 * A compound's key "resolved", read and written: its entry in the database, and what the model made
 * of it, as they were when the package was saved. Flowsheets hold this format, so every key here
 * and the fingerprint's recipe are fixed for ever.
 */
record Resolved(JsonValue saved, String name) {
  private static final List<String> KEYS = List.of("name", "database", "cut", "model");
  private static final List<String> DATABASE_KEYS =
      List.of("cas", "formula", "synonyms", "constants", "einsteinCp", SavedTransport.KEY);
  private static final List<String> MODEL_KEYS =
      List.of("for", "constants", "alpha", "volumeShift", "warnings", "limits");
  private static final List<String> LIMIT_KEYS = List.of("belowT", "aboveT", "aboveP", "warning");
  private static final List<Constant> READ_BY_MODELS =
      List.of(
          Constant.CRITICAL_TEMPERATURE,
          Constant.CRITICAL_PRESSURE,
          Constant.ACENTRIC_FACTOR,
          Constant.CRITICAL_COMPRESSIBILITY);
  private static final List<String> CONSTANT_KEYS =
      Arrays.stream(Constant.values()).map(Resolved::key).toList();
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  /** Empty if the entry has none, or has been given another compound's name since. */
  static Optional<Resolved> of(JsonValue entry, String name) {
    JsonValue saved = entry.find(PackageKey.RESOLVED).orElse(null);
    if (saved == null) {
      return Optional.empty();
    }
    saved.allowOnly(KEYS);
    return saved.require("name", "\"methane\"").name().equalsIgnoreCase(name)
        ? Optional.of(new Resolved(saved, name))
        : Optional.empty();
  }

  /** Changes with anything from which a model finds a compound's parameters. */
  static String fingerprint(String recipe, Species given) {
    List<OptionalDouble> numbers = new ArrayList<>();
    for (Constant constant : READ_BY_MODELS) {
      numbers.add(given.compound().get(constant));
    }
    numbers.add(given.volumeShift());
    numbers.add(given.u());
    if (given.compound().isCut()) {
      numbers.add(given.compound().get(Constant.SPECIFIC_GRAVITY));
      numbers.add(given.compound().get(Constant.MOLAR_MASS));
    }
    StringBuilder words = new StringBuilder(recipe);
    if (given.alpha().orElse(null) instanceof AlphaFunction.Member alpha) {
      words.append(' ').append(alpha.function().id());
      alpha.parameters().forEach(value -> numbers.add(OptionalDouble.of(value)));
    }
    // Bits, because the decimal digits of a double differ between versions of Java.
    for (OptionalDouble number : numbers) {
      words.append(' ').append(Double.doubleToLongBits(number.orElse(Double.NaN)));
    }
    CRC32 sum = new CRC32();
    sum.update(words.toString().getBytes(UTF_8));
    return Long.toHexString(sum.getValue());
  }

  /** The database's entry; empty for a compound of the user's own. */
  Optional<Compound> inherited() {
    return compound("database").filter(known -> !known.isCut());
  }

  /** What the correlations made of a petroleum cut. */
  Optional<Compound> cut() {
    return compound("cut");
  }

  private Optional<Compound> compound(String origin) {
    JsonValue entry = saved.find(origin).orElse(null);
    if (entry == null) {
      return Optional.empty();
    }
    entry.allowOnly(DATABASE_KEYS);
    JsonValue constants = entry.require("constants", "{}");
    for (String key : List.of("Tc", "Pc", "omega")) {
      constants.require(key, "[VALUE, \"SOURCE\"]");
    }
    return Optional.of(
        new Compound(
            name,
            texts(entry, "synonyms"),
            entry.find("cas").map(JsonValue::name),
            entry.find("formula").map(JsonValue::name),
            constants(constants),
            entry.find("einsteinCp").map(Resolved::heatCapacity),
            entry.find(SavedTransport.KEY).map(SavedTransport::read)));
  }

  /** The compound with its saved parameters, if they were found for this very input. */
  Species settle(Species given, String fingerprint) {
    JsonValue model = saved.find("model").orElse(null);
    if (model == null || !model.require("for", "\"\"").text().equals(fingerprint)) {
      return given;
    }
    model.allowOnly(MODEL_KEYS);
    Compound compound = given.compound();
    for (var own : model.find("constants").map(Resolved::constants).orElse(Map.of()).entrySet()) {
      compound = compound.with(own.getKey(), own.getValue().value(), own.getValue().source());
    }
    List<Limit> limits = entries(model, "limits").stream().map(Resolved::limit).toList();
    return new Species(
        compound,
        model.find("alpha").map(CompoundEntry::alpha),
        OptionalDouble.of(model.require("volumeShift", "0").number()),
        given.u(),
        Optional.of(new Species.Cautions(texts(model, "warnings"), limits)));
  }

  private static List<JsonValue> entries(JsonValue owner, String key) {
    return owner.find(key).map(JsonValue::list).orElse(List.of());
  }

  private static List<String> texts(JsonValue owner, String key) {
    return entries(owner, key).stream().map(JsonValue::text).toList();
  }

  private static Map<Constant, Sourced<Double>> constants(JsonValue given) {
    given.allowOnly(CONSTANT_KEYS);
    Map<Constant, Sourced<Double>> constants = new EnumMap<>(Constant.class);
    for (Constant constant : Constant.values()) {
      Sourced<JsonValue> found = given.find(key(constant)).map(Resolved::sourced).orElse(null);
      if (found != null) {
        double value = CompoundEntry.physical(found.value(), constant);
        constants.put(constant, new Sourced<>(value, found.source()));
      }
    }
    return constants;
  }

  static Sourced<JsonValue> sourced(JsonValue pair) {
    List<JsonValue> two = pair.list();
    if (two.size() != 2) {
      throw pair.mustBe("a value and its source");
    }
    return new Sourced<>(two.get(0), two.get(1).text());
  }

  private static Sourced<IdealGasCp> heatCapacity(JsonValue pair) {
    Sourced<JsonValue> given = sourced(pair);
    double[] terms = given.value().numbers();
    boolean sound = terms.length % 2 == 1;
    for (int k = 2; k < terms.length; k += 2) {
      sound &= terms[k] > 0;
    }
    if (!sound) {
      throw given.value().mustBe("a constant, then each term's amplitude and its theta above 0 K");
    }
    return new Sourced<>(new EinsteinCp(terms), given.source());
  }

  private static Limit limit(JsonValue given) {
    given.allowOnly(LIMIT_KEYS);
    String warning = given.require("warning", "\"TEXT\"").text();
    return new Limit(
        given.find("belowT").map(JsonValue::number).orElse(0.0),
        given.find("aboveT").map(JsonValue::number).orElse(NO_LIMIT),
        given.find("aboveP").map(JsonValue::number).orElse(NO_LIMIT),
        () -> warning);
  }

  private static String key(Constant constant) {
    return switch (constant) {
      case MOLAR_MASS -> "molarMass";
      case CRITICAL_TEMPERATURE -> "Tc";
      case CRITICAL_PRESSURE -> "Pc";
      case CRITICAL_VOLUME -> "Vc";
      case CRITICAL_COMPRESSIBILITY -> "Zc";
      case ACENTRIC_FACTOR -> "omega";
      case BOILING_POINT -> "boilingPoint";
      case SPECIFIC_GRAVITY -> "specificGravity";
      case TRIPLE_POINT -> "triplePoint";
      case FORMATION_ENTHALPY -> "formationEnthalpy";
      case FORMATION_GIBBS_ENERGY -> "formationGibbsEnergy";
    };
  }

  /** The key's value, for a compound with the constants and parameters that the model gave it. */
  static Map<String, Object> write(
      CompoundEntry.Reading reading, Compound modelled, PureParameters pure) {
    Map<String, Object> model = new LinkedHashMap<>();
    model.put("for", reading.fingerprint());
    Map<String, Object> replaced = write(modelled.constants());
    replaced.entrySet().removeAll(write(reading.given().compound().constants()).entrySet());
    if (!replaced.isEmpty()) {
      model.put("constants", replaced);
    }
    // Any other alpha is a published formula in the acentric factor, with nothing to look up.
    if (pure.alpha() instanceof AlphaFunction.Member member) {
      Map<String, Object> alpha = new LinkedHashMap<>();
      alpha.put("function", member.function().id());
      alpha.put("parameters", member.parameters());
      model.put("alpha", alpha);
    }
    model.put("volumeShift", pure.shift());
    putUnlessEmpty(model, "warnings", pure.warnings());
    putUnlessEmpty(model, "limits", pure.limits().stream().map(Resolved::write).toList());

    Map<String, Object> resolved = new LinkedHashMap<>();
    resolved.put("name", modelled.name());
    String origin = modelled.isCut() ? "cut" : "database";
    reading.inherited().ifPresent(known -> resolved.put(origin, write(known)));
    resolved.put("model", model);
    return resolved;
  }

  private static Map<String, Object> write(Compound known) {
    Map<String, Object> entry = new LinkedHashMap<>();
    known.cas().ifPresent(cas -> entry.put("cas", cas));
    known.formula().ifPresent(formula -> entry.put("formula", formula));
    putUnlessEmpty(entry, "synonyms", known.synonyms());
    entry.put("constants", write(known.constants()));
    Sourced<IdealGasCp> cp = known.idealGasCp().orElse(null);
    if (cp != null) {
      double[] terms = ((EinsteinCp) cp.value()).coefficients();
      entry.put("einsteinCp", List.of(Arrays.stream(terms).boxed().toList(), cp.source()));
    }
    entry.put(SavedTransport.KEY, SavedTransport.write(known.transport()));
    return entry;
  }

  private static Map<String, Object> write(Map<Constant, Sourced<Double>> constants) {
    Map<String, Object> written = new LinkedHashMap<>();
    new EnumMap<>(constants)
        .forEach((which, known) -> written.put(key(which), List.of(known.value(), known.source())));
    return written;
  }

  private static Map<String, Object> write(Limit limit) {
    Map<String, Object> written = new LinkedHashMap<>();
    double[] bounds = {limit.coldest(), limit.hottest(), limit.pressure()};
    for (int k = 0; k < bounds.length; k++) {
      if (bounds[k] > 0 && bounds[k] < NO_LIMIT) {
        written.put(LIMIT_KEYS.get(k), bounds[k]);
      }
    }
    written.put("warning", limit.warning());
    return written;
  }

  private static void putUnlessEmpty(Map<String, Object> owner, String key, List<?> values) {
    if (!values.isEmpty()) {
      owner.put(key, values);
    }
  }
}
