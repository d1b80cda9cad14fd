package org.fugax.compound;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * What is known of one compound. Tc, Pc and the acentric factor are always there.
 *
 * @param formula in Hill order
 * @param savedTransport as a saved package holds them; empty until {@link #transport} looks them up
 */
public record Compound(
    String name,
    List<String> synonyms,
    Optional<String> cas,
    Optional<String> formula,
    Map<Constant, Sourced<Double>> constants,
    Optional<Sourced<IdealGasCp>> idealGasCp,
    Optional<TransportData> savedTransport) {

  public Compound {
    synonyms = List.copyOf(synonyms);
    constants = Map.copyOf(constants);
  }

  public Compound(
      String name,
      List<String> synonyms,
      Optional<String> cas,
      Optional<String> formula,
      Map<Constant, Sourced<Double>> constants,
      Optional<Sourced<IdealGasCp>> idealGasCp) {
    this(name, synonyms, cas, formula, constants, idealGasCp, Optional.empty());
  }

  /** A compound that has only the three constants which every model needs (K, Pa). */
  public static Compound of(String name, double tc, double pc, double omega, String source) {
    Map<Constant, Sourced<Double>> constants =
        Map.of(
            Constant.CRITICAL_TEMPERATURE, new Sourced<>(tc, source),
            Constant.CRITICAL_PRESSURE, new Sourced<>(pc, source),
            Constant.ACENTRIC_FACTOR, new Sourced<>(omega, source));
    return new Compound(
        name, List.of(), Optional.empty(), Optional.empty(), constants, Optional.empty());
  }

  public OptionalDouble get(Constant constant) {
    Sourced<Double> known = constants.get(constant);
    return known == null ? OptionalDouble.empty() : OptionalDouble.of(known.value());
  }

  public double tc() {
    return get(Constant.CRITICAL_TEMPERATURE).orElseThrow();
  }

  public double pc() {
    return get(Constant.CRITICAL_PRESSURE).orElseThrow();
  }

  public double omega() {
    return get(Constant.ACENTRIC_FACTOR).orElseThrow();
  }

  /**
   * Whether it is a petroleum cut. A cut has a boiling point, a specific gravity, a molar mass, Vc,
   * Zc and an ideal-gas Cp, and no formula or CAS number. No other compound has a specific gravity.
   */
  public boolean isCut() {
    return constants.containsKey(Constant.SPECIFIC_GRAVITY);
  }

  /** Those that it was saved with, else the database's; none for a compound of the user's own. */
  public TransportData transport() {
    return savedTransport
        .or(() -> cas.or(() -> synonyms.stream().findFirst()).map(TransportTable::find))
        .orElse(TransportData.NONE);
  }

  /** Whether both come from one entry of the database, whatever has been changed since. */
  public boolean isSameSubstance(Compound other) {
    // Spin isomers have no CAS number of their own, but each has synonyms.
    return cas.isPresent()
        ? cas.equals(other.cas)
        : !synonyms.isEmpty() && synonyms.equals(other.synonyms);
  }

  /** Whether its name, a synonym, its formula or its CAS number holds the text, in any case. */
  public boolean mentions(String text) {
    String wanted = text.strip().toLowerCase(Locale.ROOT);
    return Stream.concat(Stream.of(name, formula.orElse(""), cas.orElse("")), synonyms.stream())
        .anyMatch(each -> each.toLowerCase(Locale.ROOT).contains(wanted));
  }

  public Compound withName(String newName) {
    return new Compound(newName, synonyms, cas, formula, constants, idealGasCp, savedTransport);
  }

  public Compound with(Constant constant, double value, String source) {
    Map<Constant, Sourced<Double>> changed = new EnumMap<>(constants);
    changed.put(constant, new Sourced<>(value, source));
    return new Compound(name, synonyms, cas, formula, changed, idealGasCp, savedTransport);
  }

  public Compound withIdealGasCp(IdealGasCp cp, String source) {
    return new Compound(
        name,
        synonyms,
        cas,
        formula,
        constants,
        Optional.of(new Sourced<>(cp, source)),
        savedTransport);
  }
}
