package org.fugax.eos.pair;

import java.util.Optional;

/** Where a pair's kij comes from. Saved packages hold the ids, which therefore never change. */
public enum KijOrigin {
  USER("user", "package file"),
  CHEMSEP("chemsep", "ChemSep"),
  HAGHTALAB("haghtalab", "Haghtalab et al."),
  SOREIDE_WHITSON("soreide-whitson", "Soreide and Whitson"),
  SIMILAR_GAS("similar-gas", "Soreide and Whitson, as nitrogen"),
  HIBBARD_SCHALLA("hibbard-schalla", "Hibbard and Schalla's solubility"),
  MISCIBLE("miscible", "UNIFAC, kept miscible"),
  EPPR78("eppr78", "E-PPR78"),
  EPPR78_SIMILAR("eppr78-similar", "E-PPR78, similar groups"),
  EPPR78_CUT("eppr78-cut", "E-PPR78, estimated groups"),
  NONE("none", "no value");

  private final String id;
  private final String description;

  KijOrigin(String id, String description) {
    this.id = id;
    this.description = description;
  }

  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  public static Optional<KijOrigin> withId(String id) {
    for (KijOrigin origin : values()) {
      if (origin.id.equals(id)) {
        return Optional.of(origin);
      }
    }
    return Optional.empty();
  }
}
