package org.fugax;

import org.fugax.flash.api.Quantity;

/** What a {@link Specification} can fix. */
public enum Variable {
  /** K. */
  TEMPERATURE(Quantity.TEMPERATURE),
  /** Pa. */
  PRESSURE(Quantity.PRESSURE),
  /** J/mol. */
  ENTHALPY(Quantity.ENTHALPY),
  /** J/(mol K). */
  ENTROPY(Quantity.ENTROPY),
  /** J/mol. */
  INTERNAL_ENERGY(Quantity.INTERNAL_ENERGY),
  /** m3/mol. */
  VOLUME(Quantity.VOLUME),
  /** The vapor's share of the moles: 0 at a bubble point, 1 at a dew point. */
  VAPOR_FRACTION(Quantity.VAPOR_FRACTION),
  /** The vapor's share of the mass. */
  MASS_VAPOR_FRACTION(Quantity.MASS_VAPOR_FRACTION);

  final Quantity quantity;

  Variable(Quantity quantity) {
    this.quantity = quantity;
  }
}
