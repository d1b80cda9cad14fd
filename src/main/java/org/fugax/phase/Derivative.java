package org.fugax.phase;

/** The derivatives that CAPE-OPEN names by a suffix. */
enum Derivative {
  NONE(""),
  TEMPERATURE(".Dtemperature"),
  PRESSURE(".Dpressure"),
  MOLES(".Dmoles"),
  MOLE_FRACTION(".DmolFraction");

  final String suffix;

  Derivative(String suffix) {
    this.suffix = suffix;
  }

  boolean isByComposition() {
    return this == MOLES || this == MOLE_FRACTION;
  }
}
