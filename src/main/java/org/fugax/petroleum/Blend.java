package org.fugax.petroleum;

import java.util.List;
import org.fugax.compound.Compound;

/** A fluid as compounds of the database and pseudo-components, with moles on any one scale. */
public record Blend(List<Known> compounds, List<Fraction> fractions) {

  /** A compound of the database, under the user's name for it. */
  public record Known(Compound compound, double moles) {}

  public Blend {
    compounds = List.copyOf(compounds);
    fractions = List.copyOf(fractions);
  }

  public double moles() {
    return compounds.stream().mapToDouble(Known::moles).sum()
        + fractions.stream().mapToDouble(Fraction::moles).sum();
  }
}
