package org.fugax.definition;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.unit.Dimension;

/**
 * The keys of a package, a compound and a pair, in the order in which Fugax writes them. The
 * reader, the saved form, the format version, the editor, compare and fit all follow this table.
 */
public enum PackageKey {
  SCHEMA(Level.PACKAGE, "$schema", 1, Saved.NEVER),
  FORMAT_VERSION(Level.PACKAGE, "formatVersion", 1, Saved.RESOLVED),
  NAME(Level.PACKAGE, "name", 1, Saved.RESOLVED),
  MODEL(Level.PACKAGE, "model", 1, Saved.RESOLVED),
  U(Level.PACKAGE, "u", 1, Saved.AS_GIVEN, Owner.MODEL),
  W(Level.PACKAGE, "w", 1, Saved.AS_GIVEN, Owner.MODEL),
  ALPHA(Level.PACKAGE, "alpha", 1, Saved.AS_GIVEN, Owner.MODEL),
  MAX_PHASES(Level.PACKAGE, "maxPhases", 1, Saved.RESOLVED),
  AQUEOUS_PHASE(Level.PACKAGE, "aqueousPhase", 3, Saved.IF_TRUE),
  DATABASE(Level.PACKAGE, "database", 1, Saved.AS_GIVEN),
  DEFAULT_KIJ(Level.PACKAGE, "defaultKij", 2, Saved.AS_GIVEN),
  COMPOUNDS(Level.PACKAGE, "compounds", 1, Saved.RESOLVED),
  INTERACTIONS(Level.PACKAGE, "interactions", 1, Saved.RESOLVED),
  RESOLVED_KIJ(Level.PACKAGE, "resolvedKij", 2, Saved.RESOLVED),

  COMPOUND_NAME(Level.COMPOUND, "name", 1, Saved.RESOLVED),
  TC(Level.COMPOUND, "Tc", 1, Saved.AS_GIVEN),
  PC(Level.COMPOUND, "Pc", 1, Saved.AS_GIVEN),
  OMEGA(Level.COMPOUND, "omega", 1, Saved.AS_GIVEN),
  ZC(Level.COMPOUND, "Zc", 1, Saved.AS_GIVEN),
  MOLAR_MASS(Level.COMPOUND, "molarMass", 1, Saved.AS_GIVEN),
  BOILING_POINT(Level.COMPOUND, "boilingPoint", 1, Saved.AS_GIVEN),
  SPECIFIC_GRAVITY(Level.COMPOUND, "specificGravity", 1, Saved.AS_GIVEN),
  IDEAL_GAS_CP(Level.COMPOUND, "idealGasCp", 1, Saved.AS_GIVEN),
  COMPOUND_ALPHA(Level.COMPOUND, "alpha", 1, Saved.AS_GIVEN, Owner.MODEL),
  VOLUME_SHIFT(Level.COMPOUND, "volumeShift", 1, Saved.AS_GIVEN, Owner.MODEL),
  COMPOUND_U(Level.COMPOUND, "u", 1, Saved.AS_GIVEN, Owner.MODEL),
  RESOLVED(Level.COMPOUND, "resolved", 1, Saved.RESOLVED),

  PAIR(Level.PAIR, "pair", 1, Saved.RESOLVED),
  KIJ(Level.PAIR, "kij", 1, Saved.RESOLVED),
  LIJ(Level.PAIR, "lij", 1, Saved.RESOLVED);

  private static final int KIJ_FORMULA_VERSION = 2;
  private static final Map<Level, List<PackageKey>> AT = new EnumMap<>(Level.class);
  private static final Map<Level, List<String>> IDS_AT = new EnumMap<>(Level.class);

  static {
    for (Level level : Level.values()) {
      AT.put(level, Arrays.stream(values()).filter(key -> key.level == level).toList());
      IDS_AT.put(level, at(level).stream().map(PackageKey::id).toList());
    }
  }

  /** The object that holds a key. */
  enum Level {
    PACKAGE,
    COMPOUND,
    PAIR;

    List<Json> objects(Json root) {
      return switch (this) {
        case PACKAGE -> List.of(root);
        case COMPOUND -> root.items(COMPOUNDS.id);
        case PAIR -> root.items(INTERACTIONS.id);
      };
    }

    /** Refuses an unknown key, and a switch that is neither true nor false. */
    void check(JsonValue object) {
      object.allowOnly(idsAt(this));
      for (PackageKey key : at(this)) {
        if (key.saved == Saved.IF_TRUE) {
          object.find(key).ifPresent(JsonValue::bool);
        }
      }
    }

    /** The keys of a checked object that are saved as they were given, in the table's order. */
    Map<String, Json> copied(Json object) {
      Map<String, Json> copied = new LinkedHashMap<>();
      for (PackageKey key : at(this)) {
        object
            .get(key.id)
            .filter(
                value ->
                    key.saved == Saved.AS_GIVEN || (key.saved == Saved.IF_TRUE && value.isTrue()))
            .ifPresent(value -> copied.put(key.id, value));
      }
      return copied;
    }
  }

  /** How a key gets into a saved package. */
  enum Saved {
    NEVER,
    AS_GIVEN,
    /** A switch. The reader takes true or false, and false is the same as no key. */
    IF_TRUE,
    /** Written by code of its own, from what the package uses. */
    RESOLVED
  }

  enum Owner {
    FLUID,
    /** The value means nothing to another model, and so compare leaves it out. */
    MODEL
  }

  final Level level;
  final Saved saved;
  final Owner owner;
  private final String id;

  /** The format version that brought it. */
  private final int version;

  PackageKey(Level level, String id, int version, Saved saved) {
    this(level, id, version, saved, Owner.FLUID);
  }

  PackageKey(Level level, String id, int version, Saved saved, Owner owner) {
    this.level = level;
    this.id = id;
    this.version = version;
    this.saved = saved;
    this.owner = owner;
  }

  /** As the file spells it. */
  public String id() {
    return id;
  }

  /** Empty unless its value may be text with a unit, as in "Pc": "46 bar". */
  public Optional<Dimension> dimension() {
    return Optional.ofNullable(
        switch (this) {
          case TC, BOILING_POINT -> Dimension.TEMPERATURE;
          case PC -> Dimension.PRESSURE;
          case MOLAR_MASS -> Dimension.MOLAR_MASS;
          case VOLUME_SHIFT -> Dimension.MOLAR_VOLUME;
          default -> null;
        });
  }

  static List<PackageKey> at(Level level) {
    return AT.getOrDefault(level, List.of());
  }

  static List<String> idsAt(Level level) {
    return IDS_AT.getOrDefault(level, List.of());
  }

  static int newestVersion() {
    int newest = KIJ_FORMULA_VERSION;
    for (PackageKey key : values()) {
      newest = Math.max(newest, key.version);
    }
    return newest;
  }

  /** The oldest format version that has all that a package says. */
  static int versionOf(Json root) {
    int needed = 1;
    for (PackageKey key : values()) {
      for (Json object : key.level.objects(root)) {
        needed = Math.max(needed, object.get(key.id).map(key::versionWith).orElse(1));
      }
    }
    return needed;
  }

  private int versionWith(Json value) {
    if (saved == Saved.IF_TRUE && !value.isTrue()) {
      return 1;
    }
    return this == KIJ && value.isObject() ? KIJ_FORMULA_VERSION : version;
  }
}
