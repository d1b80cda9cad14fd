package org.fugax.fit;

import java.util.Optional;
import org.fugax.compound.Compound;

/** The kinds of database compound that no cubic equation describes well, told by name. */
public enum Family {
  QUANTUM(
      "A quantum fluid. Its attraction would have to grow with temperature, which a consistent"
          + " alpha cannot do: see the errors above, and expect worse in liquid heat capacity."),
  WATER(
      "Water associates. Its liquid density is exact only at 0.8 Tc, and 12 % too high at 300 K in tc-pr; solubilities in or of water need a kij fitted to the case."),
  ALCOHOL(
      "Alcohols associate. The fit holds for the pure fluid; mixtures with hydrocarbons or water"
          + " may split wrongly or miss an azeotrope, even with a kij."),
  ACID(
      "Acids associate, the light ones even in the vapor, which no cubic equation describes:"
          + " vapor densities and enthalpies of vaporization can be off by half."),
  OTHER("");

  private final String note;

  Family(String note) {
    this.note = note;
  }

  public static Family of(Compound compound) {
    String name = compound.name();
    if (compound.tc() < 40) {
      return QUANTUM;
    } else if (name.endsWith("water")) {
      return WATER;
    } else if (name.endsWith(" acid")) {
      return ACID;
    }
    return name.matches(".*(ol|olamine)") ? ALCOHOL : OTHER;
  }

  public Optional<String> note() {
    return note.isEmpty() ? Optional.empty() : Optional.of(note);
  }
}
