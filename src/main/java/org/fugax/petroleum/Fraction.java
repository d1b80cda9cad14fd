package org.fugax.petroleum;

import java.util.OptionalDouble;
import org.fugax.error.InvalidInputException;

/**
 * A named amount of petroleum. Fractions mix with no change of volume at 60 F.
 *
 * @param molarMass kg/mol
 * @param boilingPoint K; empty if it is left to the correlation
 */
public record Fraction(
    String name, double moles, double molarMass, double gravity, OptionalDouble boilingPoint) {

  static Fraction of(String name, double moles, Cut cut) {
    return new Fraction(
        name, moles, cut.molarMass(), cut.gravity(), OptionalDouble.of(cut.boilingPoint()));
  }

  public double mass() {
    return moles * molarMass;
  }

  /** As the mass of water that would fill it. */
  public double volume() {
    return mass() / gravity;
  }

  /** Throws InvalidInputException, naming the fraction, if it lies beyond the correlations. */
  public Cut cut() {
    try {
      return Cut.of(boilingPoint, OptionalDouble.of(gravity), OptionalDouble.of(molarMass));
    } catch (InvalidInputException e) {
      throw new InvalidInputException("the pseudo-component " + name + ": " + e.getMessage(), e);
    }
  }
}
