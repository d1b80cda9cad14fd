package org.fugax.fit;

/** What can be measured on a pure fluid, in SI per mole. The first seven are at saturation. */
public enum Observable implements Measure {
  VAPOR_PRESSURE("Psat"),
  VAPORIZATION_ENTHALPY("Hvap"),
  LIQUID_CP("CpL"),
  LIQUID_VOLUME("vL"),
  VAPOR_VOLUME("vV"),
  LIQUID_DENSITY("rhoL"),
  VAPOR_DENSITY("rhoV"),
  VOLUME("v"),
  CP("Cp"),
  SPEED_OF_SOUND("sound");

  private final String symbol;

  Observable(String symbol) {
    this.symbol = symbol;
  }

  @Override
  public String symbol() {
    return symbol;
  }

  static Observable withSymbol(String symbol) {
    for (Observable each : values()) {
      if (each.symbol.equals(symbol)) {
        return each;
      }
    }
    throw new IllegalArgumentException(symbol);
  }

  boolean isSaturated() {
    return this != VOLUME && this != CP && this != SPEED_OF_SOUND;
  }
}
