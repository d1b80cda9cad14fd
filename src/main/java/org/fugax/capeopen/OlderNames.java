package org.fugax.capeopen;

import java.util.Locale;

/**
 * The properties that Thermo 1.0 spells otherwise. Hosts send either spelling to either version.
 */
public enum OlderNames {
  CP("heatCapacity", "heatCapacityCp"),
  ENERGY("energy", "internalEnergy"),
  GIBBS("gibbsFreeEnergy", "gibbsEnergy"),
  HELMHOLTZ("helmholtzFreeEnergy", "helmholtzEnergy"),
  K("kvalues", "kvalue"),
  LOG_K("logkvalues", "logKvalue");

  private final String older;
  private final String newer;

  OlderNames(String older, String newer) {
    this.older = older;
    this.newer = newer;
  }

  /** The name in lower case and in Thermo 1.1's spelling, with any derivative's suffix. */
  static String key(String name) {
    for (OlderNames pair : values()) {
      if (hasStem(name, pair.older)) {
        return pair.newer.concat(name.substring(pair.older.length())).toLowerCase(Locale.ROOT);
      }
    }
    return name.toLowerCase(Locale.ROOT);
  }

  /** The name in Thermo 1.0's spelling. */
  public static String spelling(String name) {
    for (OlderNames pair : values()) {
      if (hasStem(name, pair.newer)) {
        return pair.older.concat(name.substring(pair.newer.length()));
      }
    }
    return name;
  }

  private static boolean hasStem(String name, String stem) {
    return name.regionMatches(true, 0, stem, 0, stem.length())
        && (name.length() == stem.length() || name.charAt(stem.length()) == '.');
  }
}
