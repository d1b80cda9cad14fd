package org.fugax.unit;

import static org.fugax.text.UserText.quote;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fugax.error.InvalidInputException;

/**
 * The kinds of quantity and their units, SI first. Factors are the exact definitions (NIST SP 811):
 * the thermochemical calorie, the International Table Btu, and the avoirdupois pound.
 */
public enum Dimension {
  TEMPERATURE(
      "temperature",
      Unit.of("1", "K", "kelvin"),
      Unit.withOffset("273.15", "1", "C", "celsius"),
      Unit.withOffset("459.67", "5/9", "F", "fahrenheit"),
      Unit.of("5/9", "R", "rankine")),
  PRESSURE(
      "pressure",
      Unit.of("1", "Pa", "pascal", "N/m2"),
      Unit.of("1e3", "kPa", "kPaa"),
      Unit.of("1e6", "MPa", "MPaa"),
      Unit.of("100", "mbar", "mbara", "hPa"),
      Unit.of("1e5", "bar", "bara"),
      Unit.of("101325", "atm"),
      Unit.of(Exact.PSI, "psia", "psi"),
      Unit.of("101325/760", "torr"),
      Unit.of("133.322387415", "mmHg"),
      Unit.of("1e3", "kPa").gauge(),
      Unit.of("1e6", "MPa").gauge(),
      Unit.of("1e5", "bar").gauge(),
      Unit.of(Exact.PSI, "psi").gauge()),
  MOLAR_ENERGY(
      "molar energy",
      Unit.of("1", "J/mol", "kJ/kmol"),
      Unit.of("1e3", "kJ/mol", "MJ/kmol"),
      Unit.of("1e-3", "J/kmol"),
      Unit.of("4.184", "cal/mol", "kcal/kmol"),
      Unit.of("4184", "kcal/mol"),
      Unit.of("2.326", "Btu/lbmol")),
  MOLAR_ENTROPY(
      "molar entropy",
      Unit.of("1", "J/(mol K)", "J/mol/K", "J/(K mol)", "J/K/mol", "kJ/(kmol K)", "kJ/kmol/K"),
      Unit.of("1e3", "kJ/(mol K)", "kJ/mol/K"),
      Unit.of("1e-3", "J/(kmol K)", "J/kmol/K"),
      Unit.of("4.184", "cal/(mol K)", "cal/mol/K", "kcal/(kmol K)"),
      Unit.of("4.1868", "Btu/(lbmol R)", "Btu/lbmol/R", "Btu/(lbmol F)")),
  MOLAR_VOLUME(
      "molar volume",
      Unit.of("1", "m3/mol"),
      Unit.of("1e-3", "L/mol", "m3/kmol", "dm3/mol"),
      Unit.of("1e-6", "cm3/mol", "mL/mol"),
      Unit.of("0.028316846592/453.59237", "ft3/lbmol")),
  ENERGY(
      "enthalpy or energy",
      MOLAR_ENERGY,
      Unit.ofMass("1", "J/kg"),
      Unit.ofMass("1e3", "kJ/kg", "J/g"),
      Unit.ofMass("4184", "kcal/kg", "cal/g"),
      Unit.ofMass("2326", "Btu/lb", "Btu/lbm")),
  ENTROPY(
      "entropy or heat capacity",
      MOLAR_ENTROPY,
      Unit.ofMass("1", "J/(kg K)", "J/kg/K"),
      Unit.ofMass("1e3", "kJ/(kg K)", "kJ/kg/K", "kJ/(kg C)", "kJ/kg/C", "J/(g K)", "J/g/K"),
      Unit.ofMass("4186.8", "Btu/(lb R)", "Btu/lb/R", "Btu/(lb F)", "Btu/lb/F")),
  VOLUME(
      "volume",
      MOLAR_VOLUME,
      Unit.ofMass("1", "m3/kg"),
      Unit.ofMass("1e-3", "L/kg", "cm3/g"),
      Unit.ofMass("0.028316846592/0.45359237", "ft3/lb")),
  DENSITY(
      "density",
      Unit.of("1", "mol/m3"),
      Unit.of("1e3", "mol/L", "kmol/m3", "mol/dm3"),
      Unit.ofMass("1", "kg/m3", "g/L"),
      Unit.ofMass("1e3", "g/cm3", "g/mL", "kg/L"),
      Unit.ofMass("0.45359237/0.028316846592", "lb/ft3")),
  MOLAR_MASS("molar mass", Unit.of("1", "kg/mol"), Unit.of("1e-3", "g/mol", "kg/kmol", "lb/lbmol")),
  FRACTION("a fraction", Unit.of("1", "-", "fraction", "frac"), Unit.of("0.01", "%", "percent")),
  AMOUNT(
      "an amount",
      Unit.of("1", "mol/mol", "-", "mol frac", "mol fraction", "molar fraction"),
      Unit.of("0.01", "mol%", "%", "%mol", "mol percent"),
      Unit.of("1e-6", "ppm", "ppmv"),
      Unit.of("1", "mol"),
      Unit.of("1e3", "kmol"),
      Unit.of("1", "mol/s"),
      Unit.of("1/3600", "mol/h", "mol/hr"),
      Unit.of("1e3", "kmol/s"),
      Unit.of("1000/3600", "kmol/h", "kmol/hr", "kgmol/h", "kgmol/hr"),
      Unit.of("453.59237/3600", "lbmol/h", "lbmol/hr"),
      Unit.ofMass(
          "1",
          "kg/kg",
          "w/w",
          "mass frac",
          "mass fraction",
          "wt frac",
          "wt fraction",
          "weight fraction"),
      Unit.ofMass("0.01", "wt%", "%wt", "mass%", "%mass", "weight%", "%w/w", "mass percent"),
      Unit.ofMass("1e-6", "ppmw", "mg/kg"),
      Unit.ofMass("1", "kg"),
      Unit.ofMass("1e-3", "g"),
      Unit.ofMass("0.45359237", "lb"),
      Unit.ofMass("1", "kg/s"),
      Unit.ofMass("1/3600", "kg/h", "kg/hr"),
      Unit.ofMass("1000/3600", "t/h", "tonne/h"),
      Unit.ofMass("0.45359237/3600", "lb/h", "lb/hr"));

  private static final class Exact {
    /** One pound-force in N over one square inch in m2. */
    static final String PSI = "4.4482216152605/0.00064516";

    /** Degree signs, and whatever stands between the factors of a product. */
    static final Pattern DECORATION =
        Pattern.compile(
            "^(deg(rees?)?|[\u00b0\u030a]|o(?=[cf]$))|[\\s()\\[\\]*.^_\u00b7\u22c5\u00b0-]");
  }

  private final String description;

  @SuppressWarnings("ImmutableEnumChecker") // Both are unmodifiable.
  private final List<Unit> units;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Map<String, Unit> byKey;

  Dimension(String description, Dimension molar, Unit... byMass) {
    this(description, Stream.concat(molar.units.stream(), Stream.of(byMass)).toArray(Unit[]::new));
  }

  Dimension(String description, Unit... units) {
    this.description = description;
    this.units = List.of(units);
    Map<String, Unit> index = new HashMap<>();
    for (Unit unit : units) {
      for (String spelling : unit.spellings()) {
        index.put(key(spelling), unit);
      }
    }
    byKey = Map.copyOf(index);
  }

  public Unit si() {
    return units.get(0);
  }

  /** The unit with this symbol in any letter case, unless the case makes it milli for mega. */
  public Optional<Unit> find(String symbol) {
    String key = key(symbol);
    boolean milli = symbol.contains("mPa") || symbol.contains("mJ");
    boolean debris = key.isEmpty() && !symbol.matches("[\\[(]?\\s*-?\\s*[\\])]?");
    return milli || debris ? Optional.empty() : Optional.ofNullable(byKey.get(key));
  }

  public Unit require(String symbol) {
    return find(symbol)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    quote(symbol)
                        + " is not a known unit of "
                        + description
                        + ". Use "
                        + String.join(", ", units.stream().map(Unit::symbol).toList())
                        + "."));
  }

  /** The unit that follows a number. A bare % or ppm keeps the basis of the default unit. */
  Unit after(String symbol, Unit defaultUnit) {
    if (symbol.isEmpty()) {
      return defaultUnit;
    }
    if (this == AMOUNT && defaultUnit.byMass()) {
      return require(symbol.equals("%") ? "wt%" : symbol.equalsIgnoreCase("ppm") ? "ppmw" : symbol);
    }
    return require(symbol);
  }

  /** NFKC turns superscripts into digits, and the one-character degree Celsius into two. */
  private static String key(String symbol) {
    String plain = Normalizer.normalize(symbol, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return Exact.DECORATION.matcher(plain.strip().replace("mole", "mol")).replaceAll("");
  }
}
