package org.fugax.flash.search;

import static org.fugax.eos.Physics.R;

import org.fugax.eos.IdealGas;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/**
 * What a search must meet.
 *
 * @param axis the free variable
 * @param quantity the specified variable
 * @param value its value, per mole and in SI
 */
public record Target(Axis axis, Quantity quantity, double value) {
  /** Of the scaled residual. */
  static final double TOLERANCE = 1e-12;

  /** A steep quantity magnifies the rounding of the split; the tolerance grows up to this much. */
  private static final double MAX_MAGNIFICATION = 20;

  /** The rounding of a vapor fraction, in ulps. Near 1 it exceeds the tolerance. */
  private static final double FRACTION_ULPS = 4;

  /** A typical heat capacity, J/(mol K). It scales S, and times T it scales H and U. */
  private static final double HEAT_CAPACITY = 3 * R;

  /** The share of a value that is added to its scale, to cover the rounding of a large one. */
  private static final double VALUE_SHARE = 0.01;

  /** The size of an energy, J/mol, against which its tolerance is taken. */
  public static double energyScale(double energy, double temperature) {
    return HEAT_CAPACITY * temperature + VALUE_SHARE * Math.abs(energy);
  }

  /** What the residual of H, U or S is divided by. */
  double scale(double temperature) {
    return quantity == Quantity.ENTROPY
        ? HEAT_CAPACITY + VALUE_SHARE * Math.abs(value)
        : energyScale(value, temperature);
  }

  /** The sign of the slope of H, S, U or V where the answer is unique: up with T, down with P. */
  public int usualDirection() {
    return axis == Axis.TEMPERATURE ? 1 : -1;
  }

  boolean isVaporFraction() {
    return quantity.isVaporFraction();
  }

  /** Whether it is a bubble or dew point, which TP flashes find only by closing a bracket. */
  public boolean isPhaseBoundary() {
    return isVaporFraction() && (value == 0 || value == 1);
  }

  /** The free variable's value in a state. */
  double positionOf(Iterate state) {
    return axis.of(state.set);
  }

  /** For a state that has been evaluated against this target. */
  public boolean isMetBy(Iterate state) {
    if (isVaporFraction() && state.set.count == 1) {
      return false;
    }
    double scale = isVaporFraction() ? smallerShare() : 1;
    double tolerance =
        TOLERANCE * Math.max(scale, Math.min(Math.abs(state.slope), MAX_MAGNIFICATION * scale));
    double rounding = isVaporFraction() && !isPhaseBoundary() ? FRACTION_ULPS * Math.ulp(value) : 0;
    return Math.abs(state.residual) < tolerance + rounding;
  }

  /** The vapor fraction or the liquids' fraction, whichever is less. */
  double smallerShare() {
    return Math.min(value, 1 - value);
  }

  /** The lever rule: the share of the second state in the mixture of both that meets the value. */
  double lever(Iterate first, Iterate second) {
    if (isPhaseBoundary()) {
      return Math.abs(first.residual) < Math.abs(second.residual) ? 0 : 1;
    }
    return isVaporFraction()
        ? first.residual / (first.residual - second.residual)
        : Math.min(Math.max((value - first.value) / (second.value - first.value), 0), 1);
  }

  /** The least share of the moles that a vapor needs in order to meet the vapor fraction. */
  double leastMolarFraction(Feed feed) {
    IdealGas gas = feed.components.idealGas;
    double ratio = 1;
    for (int i = 0; i < feed.size && quantity == Quantity.MASS_VAPOR_FRACTION; i++) {
      ratio = Math.min(ratio, gas.molarMass(feed.z) / gas.molarMass(i));
    }
    return ratio * value;
  }

  /** Whether the vapor fraction would exceed the value if the lightest phase were the vapor. */
  boolean isExceededByLightest(PhaseSet set) {
    int light = set.leastPacked();
    return set.fraction[light] * shareOfFeed(set.feed(), set.x[light]) > value;
  }

  /** Amounts per mole of feed as a share of it, by mass or by moles as the vapor fraction is. */
  double shareOfFeed(Feed feed, double[] amounts) {
    IdealGas gas = feed.components.idealGas;
    return quantity == Quantity.MASS_VAPOR_FRACTION
        ? gas.molarMass(amounts) / gas.molarMass(feed.z)
        : Vectors.sum(amounts);
  }
}
