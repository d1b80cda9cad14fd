package org.fugax.compound;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

final class Formulas {
  private static final Pattern ELEMENT = Pattern.compile("([A-Z][a-z]?)(\\d*)");

  private Formulas() {}

  /** The count of each element, in the formula's order; air counts as nitrogen. */
  static Map<String, Integer> atoms(Compound compound) {
    Map<String, Integer> atoms = new LinkedHashMap<>();
    Matcher element = ELEMENT.matcher(compound.formula().orElse("N2"));
    while (element.find()) {
      atoms.put(
          element.group(1), element.group(2).isEmpty() ? 1 : Integer.parseInt(element.group(2)));
    }
    return atoms;
  }
}
