package org.fugax.definition;

import static org.fugax.compound.Constant.BOILING_POINT;
import static org.fugax.compound.Constant.MOLAR_MASS;
import static org.fugax.compound.Constant.SPECIFIC_GRAVITY;
import static org.fugax.text.Numbers.brief;
import static org.fugax.text.UserText.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.compound.Sourced;
import org.fugax.petroleum.Cut;
import org.fugax.petroleum.CutConstants;
import org.fugax.unit.Dimension;

/** Reads an entry of "compounds" that is a petroleum cut. */
final class CutEntry {
  static final String TWO_KEYS = "two of \"boilingPoint\", \"specificGravity\" and \"molarMass\"";

  /** The keys on which the correlations' results depend. */
  private static final List<Map.Entry<PackageKey, Constant>> INPUTS =
      List.of(
          Map.entry(PackageKey.BOILING_POINT, BOILING_POINT),
          Map.entry(PackageKey.SPECIFIC_GRAVITY, SPECIFIC_GRAVITY),
          Map.entry(PackageKey.MOLAR_MASS, MOLAR_MASS),
          Map.entry(PackageKey.TC, Constant.CRITICAL_TEMPERATURE),
          Map.entry(PackageKey.PC, Constant.CRITICAL_PRESSURE),
          Map.entry(PackageKey.OMEGA, Constant.ACENTRIC_FACTOR));

  private CutEntry() {}

  static boolean isCut(JsonValue entry) {
    return entry.find(PackageKey.BOILING_POINT).isPresent()
        || entry.find(PackageKey.SPECIFIC_GRAVITY).isPresent();
  }

  /** The cut as it was saved, if that was for these very keys; else from the correlations. */
  static Compound read(
      JsonValue entry,
      String name,
      Optional<Compound> saved,
      boolean useDatabase,
      Consumer<String> warnings) {
    Map<Constant, Sourced<Double>> given = given(entry);
    Optional<Compound> namesake = useDatabase ? CompoundDatabase.find(name) : Optional.empty();
    if (Stream.of(BOILING_POINT, SPECIFIC_GRAVITY, MOLAR_MASS).filter(given::containsKey).count()
        < 2) {
      throw entry.error(
          "a petroleum cut needs "
              + TWO_KEYS
              + ". Add one"
              + namesake
                  .map(
                      known ->
                          ", or remove the key to take " + known.name() + " from the database.")
                  .orElse("."));
    }
    Compound cut =
        saved
            .filter(candidate -> wasMadeFrom(candidate, given))
            .orElseGet(() -> entry.check(() -> CutConstants.complete(name, given)));
    if (namesake.isPresent()) {
      warnings.accept(
          entry.about(
              "its keys make it a petroleum cut, which takes nothing from the database's "
                  + quote(namesake.get().name())
                  + ". Rename it, or remove the keys if you mean that compound."));
    }
    new Cut(
            cut.get(BOILING_POINT).orElseThrow(),
            cut.get(SPECIFIC_GRAVITY).orElseThrow(),
            cut.get(MOLAR_MASS).orElseThrow())
        .doubts()
        .forEach(doubt -> warnings.accept(entry.about(doubt)));
    return cut;
  }

  private static Map<Constant, Sourced<Double>> given(JsonValue entry) {
    Map<Constant, Sourced<Double>> given = new EnumMap<>(Constant.class);
    for (Map.Entry<PackageKey, Constant> input : INPUTS) {
      JsonValue value = entry.find(input.getKey()).orElse(null);
      if (value != null) {
        double number = number(value, input.getValue());
        given.put(input.getValue(), new Sourced<>(number, CompoundEntry.SOURCE));
      }
    }
    return given;
  }

  private static double number(JsonValue given, Constant constant) {
    return switch (constant) {
      case BOILING_POINT ->
          given.quantity(
              Dimension.TEMPERATURE,
              value -> value >= Cut.LOWEST_BOILING_POINT && value <= Cut.HIGHEST_BOILING_POINT,
              "a temperature from %s to %s K"
                  .formatted(brief(Cut.LOWEST_BOILING_POINT), brief(Cut.HIGHEST_BOILING_POINT)));
      case SPECIFIC_GRAVITY ->
          given.number(
              value -> value >= Cut.LOWEST_GRAVITY && value <= Cut.HIGHEST_GRAVITY,
              "a density relative to water at 60 F, 141.5/(131.5 + API), from %s to %s"
                  .formatted(brief(Cut.LOWEST_GRAVITY), brief(Cut.HIGHEST_GRAVITY)));
      default -> CompoundEntry.physical(given, constant);
    };
  }

  /** Whether it is whole, and the constants that it has from the file are just the given ones. */
  private static boolean wasMadeFrom(Compound saved, Map<Constant, Sourced<Double>> given) {
    for (Map.Entry<PackageKey, Constant> input : INPUTS) {
      Sourced<Double> held = saved.constants().get(input.getValue());
      if (held == null) {
        return false;
      }
      boolean fromFile = held.source().equals(CompoundEntry.SOURCE);
      if (!Objects.equals(fromFile ? held : null, given.get(input.getValue()))) {
        return false;
      }
    }
    return true;
  }
}
