package org.fugax.compound;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Resources;
import org.fugax.text.UserText;

/**
 * The built-in compounds. A look-up is part of every start, so its path uses no lambda, stream or
 * regular expression: each costs milliseconds on a cold JVM.
 */
public final class CompoundDatabase {
  private static final List<CompoundRow> ROWS = read();
  private static final Map<String, CompoundRow> BY_KEY = index();

  private CompoundDatabase() {}

  /**
   * The compound with this name, synonym, CAS number or unambiguous formula. Letter case, spaces
   * and hyphens do not matter.
   */
  public static Optional<Compound> find(String name) {
    CompoundRow row = BY_KEY.get(CompoundNames.key(name));
    // Where case alone tells two substances apart (Co and CO), the other one is a loose name.
    return row == null || row.looseNames.contains(UserText.trim(name))
        ? Optional.empty()
        : Optional.of(row.compound());
  }

  /**
   * As {@link #find}.
   *
   * @throws InvalidInputException with the compounds that an ambiguous name may mean, or else the
   *     nearest names
   */
  public static Compound require(String name) {
    Optional<Compound> found = find(name);
    if (found.isEmpty()) {
      throw new InvalidInputException(UnknownCompound.explain(name, ROWS));
    }
    return found.get();
  }

  /**
   * The place of a compound in a list, by its name there or by any that the database has for it.
   */
  public static OptionalInt placeOf(String name, List<Compound> compounds) {
    for (int i = 0; i < compounds.size(); i++) {
      if (compounds.get(i).name().equalsIgnoreCase(name)) {
        return OptionalInt.of(i);
      }
    }
    Compound known = find(name).orElse(null);
    for (int i = 0; i < compounds.size() && known != null; i++) {
      if (compounds.get(i).isSameSubstance(known)) {
        return OptionalInt.of(i);
      }
    }
    return OptionalInt.empty();
  }

  /** Every compound, by number of carbon atoms and then by molar mass. */
  public static List<Compound> all() {
    return ROWS.stream().map(CompoundRow::compound).toList();
  }

  private static List<CompoundRow> read() {

    List<CompoundRow> rows = new ArrayList<>();
    for (String line : Resources.text(CompoundDatabase.class, "compounds.tsv").split("\n", -1)) {
      if (!line.isEmpty() && line.charAt(0) != '#') {
        rows.add(new CompoundRow(line));
      }
    }
    return rows;
  }

  /** The generator has made sure that no two compounds share a key. */
  private static Map<String, CompoundRow> index() {
    Map<String, CompoundRow> byKey = new HashMap<>(8 * ROWS.size());
    for (CompoundRow row : ROWS) {
      byKey.put(CompoundNames.key(row.name), row);
      if (row.cas.isPresent()) {
        byKey.put(row.cas.get(), row);
      }
      for (String synonym : row.synonyms) {
        byKey.put(CompoundNames.key(synonym), row);
      }
    }
    return byKey;
  }
}
