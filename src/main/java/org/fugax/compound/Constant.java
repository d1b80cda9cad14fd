package org.fugax.compound;

/** The numbers that describe a compound, all in SI. */
public enum Constant {
  MOLAR_MASS("molar mass", "kg/mol"),
  CRITICAL_TEMPERATURE("critical temperature", "K"),
  CRITICAL_PRESSURE("critical pressure", "Pa"),
  CRITICAL_VOLUME("critical volume", "m3/mol"),
  CRITICAL_COMPRESSIBILITY("critical compressibility factor", ""),
  ACENTRIC_FACTOR("acentric factor", ""),
  BOILING_POINT("normal boiling point", "K"),
  SPECIFIC_GRAVITY("specific gravity at 60 F", ""),
  TRIPLE_POINT("triple-point temperature", "K"),
  FORMATION_ENTHALPY("ideal-gas enthalpy of formation at 25 C", "J/mol"),
  FORMATION_GIBBS_ENERGY("ideal-gas Gibbs energy of formation at 25 C", "J/mol");

  private final String description;
  private final String unit;

  Constant(String description, String unit) {
    this.description = description;
    this.unit = unit;
  }

  public String description() {
    return description;
  }

  /** Empty for a dimensionless constant. */
  public String unit() {
    return unit;
  }
}
