package org.fugax.table;

import java.util.List;
import org.fugax.Variable;
import org.fugax.unit.Dimension;

/** The variables that fix a state, with the names by which tables know them. */
public enum StateVariable {
  T(Variable.TEMPERATURE, Dimension.TEMPERATURE, "temperature,temp"),
  P(Variable.PRESSURE, Dimension.PRESSURE, "pressure,pres,press"),
  H(Variable.ENTHALPY, Dimension.ENERGY, "enthalpy,molar enthalpy"),
  S(Variable.ENTROPY, Dimension.ENTROPY, "entropy,molar entropy"),
  U(Variable.INTERNAL_ENERGY, Dimension.ENERGY, "internal energy"),
  V(Variable.VOLUME, Dimension.VOLUME, "volume,molar volume"),
  VF(
      Variable.VAPOR_FRACTION,
      Dimension.FRACTION,
      "vapor fraction,molar vapor fraction,vapor frac,vfrac"),
  MVF(Variable.MASS_VAPOR_FRACTION, Dimension.FRACTION, "mass vapor fraction");

  private final Variable variable;
  private final Dimension dimension;
  private final String longNames;

  StateVariable(Variable variable, Dimension dimension, String longNames) {
    this.variable = variable;
    this.dimension = dimension;
    this.longNames = longNames;
  }

  Variable variable() {
    return variable;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** The symbol, then the names in words. */
  List<String> names() {
    return List.of((name() + "," + longNames).split(",", -1));
  }
}
