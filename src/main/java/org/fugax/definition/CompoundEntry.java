package org.fugax.definition;

import static org.fugax.text.UserText.quote;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.DoublePredicate;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.PolynomialCp;
import org.fugax.eos.Physics;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.Alpha;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;
import org.fugax.unit.Dimension;

/** Reads the entries of "compounds": what the database knows, overridden by the keys given. */
final class CompoundEntry {
  static final String SOURCE = "package file";

  private static final List<String> KEYS = PackageKey.idsAt(PackageKey.Level.COMPOUND);
  private static final List<String> ESSENTIAL_KEYS = List.of("Tc", "Pc", "omega");
  private static final String PETROLEUM_KEYS = "(?i)tb|tbp|nbp|sg|api|density|.*gravity";
  private static final int MOST_CP_COEFFICIENTS = 12;

  // No real compound lies beyond these, but a value in a customary unit does.
  private static final double LEAST_PLAUSIBLE_PC = 5e4;
  private static final double MOST_PLAUSIBLE_MOLAR_MASS = 2;
  private static final double MOST_PLAUSIBLE_CP = 1e4;

  private record ConstantKey(
      PackageKey key, Constant constant, DoublePredicate isPhysical, String requirement) {}

  private static final List<ConstantKey> CONSTANT_KEYS =
      List.of(
          new ConstantKey(
              PackageKey.TC,
              Constant.CRITICAL_TEMPERATURE,
              value -> value >= 1 && value <= 2e4,
              "a temperature in K, from 1 to 20000"),
          new ConstantKey(
              PackageKey.PC,
              Constant.CRITICAL_PRESSURE,
              value -> value >= 1 && value <= 1e10,
              "a pressure in Pa, from 1 to 1e10"),
          new ConstantKey(
              PackageKey.OMEGA,
              Constant.ACENTRIC_FACTOR,
              value -> value > -1 && value <= 3,
              "a number above -1 and at most 3"),
          new ConstantKey(
              PackageKey.ZC,
              Constant.CRITICAL_COMPRESSIBILITY,
              value -> value > 0 && value < 1,
              "a number between 0 and 1"),
          new ConstantKey(
              PackageKey.MOLAR_MASS,
              Constant.MOLAR_MASS,
              value -> value >= 1e-3 && value <= 1e4,
              "a molar mass in kg/mol, from 0.001 to 10000"));

  private final boolean useDatabase;
  private final String recipe;
  private final Consumer<String> warnings;

  /**
   * An entry, understood.
   *
   * @param inherited what the database or a cut's correlations gave; else empty
   * @param given with the user's keys applied
   * @param fingerprint of all that its parameters depend on
   * @param species as given, or with the parameters that it was saved with
   */
  record Reading(
      Json entry,
      Optional<Compound> inherited,
      Species given,
      String fingerprint,
      Species species) {}

  /** The recipe names the package's model and alpha function. */
  CompoundEntry(boolean useDatabase, String recipe, Consumer<String> warnings) {
    this.recipe = recipe;
    this.useDatabase = useDatabase;
    this.warnings = warnings;
  }

  /** A database compound under the name that the user chose, unless that is its CAS number. */
  static Compound fromDatabase(String name) {
    Compound known = CompoundDatabase.require(name);
    return known.cas().equals(Optional.of(name)) ? known : known.withName(name);
  }

  Reading read(JsonValue entry) {
    if (entry.isText()) {
      Compound known = lookUp(entry, entry.name(), ESSENTIAL_KEYS);
      return reading(entry, Optional.of(known), Species.of(known), Optional.empty());
    }
    if (!entry.isObject()) {
      throw entry.mustBe("a name in double quotes, or an object such as {\"name\": \"methane\"}");
    }
    for (String key : entry.keys()) {
      // The nearest key to "Tb" is "Tc", which would be bad advice.
      if (!KEYS.contains(key) && key.matches(PETROLEUM_KEYS)) {
        throw entry
            .require(key, "")
            .error("unknown key. A petroleum cut is given by " + CutEntry.TWO_KEYS + ".");
      }
    }
    PackageKey.Level.COMPOUND.check(entry);
    String name = entry.require("name", "\"methane\"").name();
    Optional<Resolved> resolved = Resolved.of(entry, name);
    Optional<Compound> inherited = inherited(entry, name, resolved);
    // All three placeholders of a compound of the user's own are replaced by its keys.
    Compound base = inherited.orElseGet(() -> Compound.of(name, 1, 1, 0, SOURCE));
    Compound compound = withIdealGasCp(withConstants(base, entry), entry);
    Species species =
        new Species(
            compound,
            entry.find("alpha").map(CompoundEntry::alpha),
            volumeShift(entry, compound),
            entry.find("u").stream().mapToDouble(JsonValue::number).findFirst());
    return reading(entry, inherited, species, resolved);
  }

  private Reading reading(
      JsonValue entry, Optional<Compound> inherited, Species given, Optional<Resolved> resolved) {
    String fingerprint = Resolved.fingerprint(recipe, given);
    Species species = resolved.isPresent() ? resolved.get().settle(given, fingerprint) : given;
    return new Reading(entry.json, inherited, given, fingerprint, species);
  }

  private Optional<Compound> inherited(JsonValue entry, String name, Optional<Resolved> resolved) {
    if (CutEntry.isCut(entry)) {
      return Optional.of(
          CutEntry.read(entry, name, resolved.flatMap(Resolved::cut), useDatabase, warnings));
    }
    Optional<Compound> saved = resolved.flatMap(Resolved::inherited);
    if (saved.isPresent()) {
      return saved;
    }
    List<String> missing =
        ESSENTIAL_KEYS.stream().filter(key -> entry.find(key).isEmpty()).toList();
    // One that was saved as the user's own stays so, though a later database may know its name.
    boolean own =
        missing.isEmpty()
            && (resolved.isPresent() || !useDatabase || CompoundDatabase.find(name).isEmpty());
    return own ? Optional.empty() : Optional.of(lookUp(entry, name, missing));
  }

  /** A constant's value, held to the range of the key that gives it. */
  static double physical(JsonValue given, Constant constant) {
    for (ConstantKey key : CONSTANT_KEYS) {
      if (key.constant() == constant) {
        Optional<Dimension> dimension = given.isText() ? key.key().dimension() : Optional.empty();
        return dimension.isPresent()
            ? given.quantity(dimension.get(), key.isPhysical(), key.requirement())
            : given.number(key.isPhysical(), key.requirement());
      }
    }
    return given.number();
  }

  private Compound withConstants(Compound inherited, JsonValue entry) {
    Compound compound = inherited;
    for (ConstantKey key : CONSTANT_KEYS) {
      JsonValue given = entry.find(key.key()).orElse(null);
      if (given != null) {
        double value = physical(given, key.constant());
        if (!given.hasUnit()) {
          warnOfWrongUnit(given, key.constant(), value);
        }
        compound = compound.with(key.constant(), value, SOURCE);
      }
    }
    JsonValue tc = entry.find("Tc").orElse(null);
    if (tc != null && !tc.hasUnit() && looksLikeCelsius(compound, inherited)) {
      warn(
          tc,
          compound.tc(),
          "K is very low here. If it is in C, write \"" + Numbers.brief(compound.tc()) + " C\".");
    }
    return sameCriticalPoint(compound, inherited) ? compound : withCriticalVolume(compound);
  }

  private Compound lookUp(JsonValue entry, String name, List<String> missing) {
    String needs = "needs \"Tc\", \"Pc\" and \"omega\"";
    if (missing.size() < ESSENTIAL_KEYS.size()) {
      needs += "; add \"" + String.join("\" and \"", missing) + '"';
    }
    String orCut = " A petroleum cut needs " + CutEntry.TWO_KEYS + ".";
    if (!useDatabase) {
      throw entry.error("with \"database\": false, " + quote(name) + " " + needs + "." + orCut);
    }
    try {
      return fromDatabase(name);
    } catch (InvalidInputException e) {
      throw entry.error(e.getMessage() + " A compound of your own " + needs + "." + orCut);
    }
  }

  private void warnOfWrongUnit(JsonValue given, Constant constant, double value) {
    if (constant == Constant.CRITICAL_PRESSURE && value < LEAST_PLAUSIBLE_PC) {
      warn(
          given,
          value,
          "Pa is very low. If it is in bar or kPa, say so, as in \""
              + Numbers.brief(value)
              + " bar\".");
    }
    if (constant == Constant.MOLAR_MASS && value > MOST_PLAUSIBLE_MOLAR_MASS) {
      warn(
          given,
          value,
          "kg/mol is very high. If it is in g/mol, write \"" + Numbers.brief(value) + " g/mol\".");
    }
  }

  /** What is critical below 100 K has small, round molecules, and so no large omega. */
  private static boolean looksLikeCelsius(Compound compound, Compound inherited) {
    return (compound.tc() < 100 && compound.omega() > 0.05)
        || Math.abs(compound.tc() + 273.15 - inherited.tc()) < 0.03 * inherited.tc();
  }

  private void warn(JsonValue given, double value, String doubt) {
    warnings.accept(given.about(Numbers.brief(value) + " " + doubt));
  }

  private static boolean sameCriticalPoint(Compound a, Compound b) {
    Constant zc = Constant.CRITICAL_COMPRESSIBILITY;
    return a.tc() == b.tc() && a.pc() == b.pc() && a.get(zc).equals(b.get(zc));
  }

  /** Keeps Vc = Zc R Tc / Pc true. Zc stands and Vc follows, because the models read Zc. */
  private static Compound withCriticalVolume(Compound compound) {
    OptionalDouble zc = compound.get(Constant.CRITICAL_COMPRESSIBILITY);
    if (zc.isEmpty()) {
      return compound;
    }
    double volume = zc.getAsDouble() * idealCriticalVolume(compound);
    return compound.with(Constant.CRITICAL_VOLUME, volume, "Zc R Tc / Pc");
  }

  private static double idealCriticalVolume(Compound compound) {
    return Physics.R * compound.tc() / compound.pc();
  }

  private Compound withIdealGasCp(Compound compound, JsonValue entry) {
    JsonValue given = entry.find("idealGasCp").orElse(null);
    if (given == null) {
      return compound;
    }
    double[] coefficients = given.numbers();
    if (coefficients.length == 0 || coefficients.length > MOST_CP_COEFFICIENTS) {
      throw given.mustBe("1 to " + MOST_CP_COEFFICIENTS + " coefficients in rising powers of T");
    }
    IdealGasCp cp = new PolynomialCp(coefficients);
    double atReference = cp.cp(IdealGasCp.REFERENCE_TEMPERATURE);
    if (!(atReference > Physics.R && Double.isFinite(atReference))) {
      throw given.error(
          "gives Cp = "
              + Numbers.brief(atReference)
              + " J/(mol K) at 298.15 K, but Cp is finite and above R."
              + " Give the coefficients in J/(mol K), in rising powers of T in K.");
    }
    if (atReference > MOST_PLAUSIBLE_CP) {
      warn(given, atReference, "J/(mol K) at 298.15 K is very high. Is it per kmol?");
    }
    return compound.withIdealGasCp(cp, SOURCE);
  }

  static Alpha alpha(JsonValue given) {
    if (given.isText()) {
      throw given.error(
          "an id alone belongs beside \"model\", where it serves every compound. Here, give an"
              + " object such as {\"function\": \"soave\", \"parameters\": [0.6]}.");
    }
    if (!given.isObject()) {
      throw given.mustBe("an object such as {\"function\": \"soave\", \"parameters\": [0.6]}");
    }
    given.allowOnly(List.of("function", "parameters"));
    AlphaFunction function = alphaFunction(given.require("function", "\"twu91\""));
    JsonValue parameters = given.require("parameters", function.parameterNames().toString());
    double[] values = parameters.numbers();
    return parameters.check(() -> function.with(values));
  }

  static AlphaFunction alphaFunction(JsonValue given) {
    String id = given.name();
    return given.check(() -> AlphaFunction.find(id));
  }

  /** A shift as large as the critical volume (about R Tc / 4 Pc) is in some other unit. */
  private static OptionalDouble volumeShift(JsonValue entry, Compound compound) {
    double limit = idealCriticalVolume(compound) / 4;
    return entry.find("volumeShift").stream()
        .mapToDouble(
            given ->
                given.quantity(
                    Dimension.MOLAR_VOLUME,
                    shift -> Math.abs(shift) < limit,
                    "a volume in m3/mol, smaller in size than " + Numbers.brief(limit)))
        .findFirst();
  }
}
