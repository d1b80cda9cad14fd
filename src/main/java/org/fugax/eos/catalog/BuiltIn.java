package org.fugax.eos.catalog;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.text.Resources;

/** The tables that models keep on database compounds, and whether a compound still is one. */
public final class BuiltIn {
  private static final Map<String, String> TABLES = new ConcurrentHashMap<>();

  private BuiltIn() {}

  /** The database's entry for a compound that came from it, whatever the user has changed since. */
  public static Optional<Compound> origin(Compound compound) {
    if (compound.cas().isEmpty() && compound.formula().isEmpty()) {
      return Optional.empty();
    }
    return CompoundDatabase.find(compound.cas().orElse(compound.name()));
  }

  /** The database's entry, if the compound still has its Tc, Pc and acentric factor from there. */
  static Optional<Compound> unchanged(Compound compound) {
    Optional<Compound> origin = origin(compound);
    boolean same =
        origin.isPresent()
            && agree(compound, origin.get(), Constant.CRITICAL_TEMPERATURE)
            && agree(compound, origin.get(), Constant.CRITICAL_PRESSURE)
            && agree(compound, origin.get(), Constant.ACENTRIC_FACTOR);
    return same ? origin : Optional.empty();
  }

  /** Whether both have the same value from the same source, or both have none. */
  static boolean agree(Compound first, Compound second, Constant constant) {
    var a = first.constants().get(constant);
    var b = second.constants().get(constant);
    // A record's own equals would cost a cold JVM tens of milliseconds.
    if (a == null || b == null) {
      return a == null && b == null;
    }
    return a.value().equals(b.value()) && a.source().equals(b.source());
  }

  /** The cells after the key in a tab-separated resource. Only that row is parsed. */
  static Optional<String[]> row(String resource, String key) {
    String table = TABLES.get(resource);
    if (table == null) {
      table = Resources.text(BuiltIn.class, "/org/fugax/eos/".concat(resource));
      TABLES.put(resource, table);
    }
    int start = table.indexOf("\n".concat(key).concat("\t"));
    if (start < 0) {
      return Optional.empty();
    }
    String cells = table.substring(start + key.length() + 2, table.indexOf('\n', start + 1));
    return Optional.of(cells.split("\t", -1));
  }
}
