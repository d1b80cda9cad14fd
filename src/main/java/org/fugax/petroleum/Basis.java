package org.fugax.petroleum;

/** What the amounts of an analysis measure. A volume is that of the liquid at 60 F. */
public enum Basis {
  MOLE,
  MASS,
  VOLUME;

  /** On a scale that all amounts of one analysis share. */
  double moles(double amount, double molarMass, double gravity) {
    return switch (this) {
      case MOLE -> amount;
      case MASS -> amount / molarMass;
      case VOLUME -> amount * gravity / molarMass;
    };
  }
}
