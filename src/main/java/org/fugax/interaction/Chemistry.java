package org.fugax.interaction;

import java.util.HashSet;
import java.util.Set;
import org.fugax.compound.Compound;

/** A compound's chemistry, as far as its formula shows it. */
enum Chemistry {
  WATER,
  /** With cuts and organic sulfur compounds. A compound of the user's own is taken for one. */
  HYDROCARBON,
  /** Organic, with oxygen or nitrogen. */
  POLAR,
  HALOCARBON,
  SILOXANE,
  INORGANIC;

  static Chemistry of(Compound compound) {
    if (compound.formula().isEmpty()) {
      // Air is the one compound of the database that has no formula.
      return compound.synonyms().isEmpty() && compound.cas().isEmpty() ? HYDROCARBON : INORGANIC;
    }
    String formula = compound.formula().get();
    Set<String> has = elements(formula);
    if (formula.equals("H2O") || formula.equals("D2O")) {
      return WATER;
    } else if (has.contains("Si")) {
      return SILOXANE;
    } else if (!has.contains("C")) {
      return INORGANIC;
    } else if (has.contains("F")) {
      return HALOCARBON;
    } else if (has.contains("H") && (has.contains("O") || has.contains("N"))) {
      return POLAR;
    } else if (has.contains("Cl") || has.contains("Br") || has.contains("I")) {
      return HALOCARBON;
    }
    return has.contains("H") ? HYDROCARBON : INORGANIC;
  }

  /** The atoms of C or H in an organic formula in Hill order, which has both. */
  static int count(String formula, char element) {
    int count = 0;
    for (int k = formula.indexOf(element) + 1; k < formula.length(); k++) {
      int digit = Character.digit(formula.charAt(k), 10);
      if (digit < 0) {
        break;
      }
      count = Math.min(1000, 10 * count + digit);
    }
    return Math.max(1, count);
  }

  private static Set<String> elements(String formula) {
    Set<String> elements = new HashSet<>();
    for (int k = 0; k < formula.length(); k++) {
      boolean twoLetters = k + 1 < formula.length() && Character.isLowerCase(formula.charAt(k + 1));
      if (Character.isUpperCase(formula.charAt(k))) {
        elements.add(formula.substring(k, twoLetters ? k + 2 : k + 1));
      }
    }
    return elements;
  }
}
