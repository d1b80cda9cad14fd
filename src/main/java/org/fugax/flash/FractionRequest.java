package org.fugax.flash;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Slope;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;

/**
 * A vapor fraction on a branch, with T or P fixed.
 *
 * @param position the value of the fixed variable
 */
record FractionRequest(double position, Target target, Slope slope) {
  Axis free() {
    return target.axis();
  }

  Axis fixed() {
    return free().other();
  }

  double fraction() {
    return target.value();
  }

  boolean isByMass() {
    return target.quantity() == Quantity.MASS_VAPOR_FRACTION;
  }

  /** The sign that the vapor fraction's slope along the free axis should have. */
  int direction() {
    return slope == Slope.RETROGRADE ? -target.usualDirection() : target.usualDirection();
  }

  boolean takesEitherBranch() {
    return slope == Slope.ANY;
  }

  FractionRequest at(double otherPosition) {
    return new FractionRequest(otherPosition, target, slope);
  }
}
