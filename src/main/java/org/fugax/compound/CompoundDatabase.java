package org.fugax.compound;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.fugax.error.InvalidInputException;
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

  /** Every compound, by number of carbon atoms and then by molar mass. */
  public static List<Compound> all() {
    return ROWS.stream().map(CompoundRow::compound).toList();
  }

  private static List<CompoundRow> read() {
    try (InputStream table = CompoundDatabase.class.getResourceAsStream("compounds.tsv")) {
      byte[] bytes = Objects.requireNonNull(table, "the jar lacks compounds.tsv").readAllBytes();
      List<CompoundRow> rows = new ArrayList<>();
      for (String line : new String(bytes, US_ASCII).split("\n", -1)) {
        if (!line.isEmpty() && line.charAt(0) != '#') {
          rows.add(new CompoundRow(line));
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException("cannot read compounds.tsv from the jar", e);
    }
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
