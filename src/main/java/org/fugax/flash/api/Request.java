package org.fugax.flash.api;

import org.fugax.error.InvalidInputException;

/**
 * What a flash must meet.
 *
 * @param first precedes second in the order of {@link Quantity}
 * @param labels the bits of the labels that may appear
 */
public record Request(
    Quantity first,
    double firstValue,
    Quantity second,
    double secondValue,
    Slope slope,
    int labels) {

  /** Checks the pair, given in either order, and its values. */
  public static Request of(Quantity one, double oneValue, Quantity other, double otherValue) {
    checkPair(one, other);
    one.check(oneValue);
    other.check(otherValue);
    return one.compareTo(other) < 0
        ? new Request(one, oneValue, other, otherValue, Slope.ANY, Label.ALL)
        : new Request(other, otherValue, one, oneValue, Slope.ANY, Label.ALL);
  }

  /** Refuses a pair that is not solved. */
  static void checkPair(Quantity one, Quantity other) {
    if (!isSolved(one, other)) {
      throw new InvalidInputException(
          ("%s with %s is not a flash that Fugax solves; give T or P with the other, H, S, V or a"
                  + " vapor fraction, or U with V")
              .formatted(one.symbol(), other.symbol()));
    }
  }

  public static boolean isSolved(Quantity one, Quantity other) {
    if (one == Quantity.INTERNAL_ENERGY || other == Quantity.INTERNAL_ENERGY) {
      return one == Quantity.VOLUME || other == Quantity.VOLUME;
    }
    return one != other && (one.isAxis() || other.isAxis());
  }

  public Request with(Slope newSlope) {
    return new Request(first, firstValue, second, secondValue, newSlope, labels);
  }

  public Request withLabels(int newLabels) {
    return new Request(first, firstValue, second, secondValue, slope, newLabels);
  }

  /** Stability makes H and S rise with T, V fall with P, and S concave in U and V; no more. */
  public boolean hasOneAnswer() {
    return switch (second) {
      case PRESSURE -> true;
      case ENTHALPY, ENTROPY -> first == Quantity.PRESSURE;
      case VOLUME -> first != Quantity.PRESSURE;
      default -> false;
    };
  }
}
