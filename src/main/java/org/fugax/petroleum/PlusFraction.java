package org.fugax.petroleum;

import static org.fugax.text.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Gamma;
import org.fugax.error.InvalidInputException;

/**
 * Splits a plus fraction into carbon numbers that keep its moles, mass and volume. The molar masses
 * follow Whitson's gamma distribution, and the gravities Soreide's correlation.
 */
final class PlusFraction {
  /** From one carbon number to the next, kg/mol. */
  private static final double STEP = 0.014;

  // The rest stays whole once it is next to nothing, or nearly too heavy for the correlations.
  private static final double LEAST_REST = 1e-6;
  private static final double HEAVIEST_REST = 0.9;

  private static final double GRAVITY_OFFSET = 0.2855;

  /** The share of the plus fraction's moles, and their mean molar mass. */
  private record Share(String name, double moles, double molarMass) {
    double gravity(double factor) {
      return GRAVITY_OFFSET + factor * Math.pow(1000 * molarMass - 66, 0.13);
    }
  }

  private final double lightest;
  private final double shape;
  private final double scale;

  private PlusFraction(double lightest, double shape, double molarMass) {
    this.lightest = lightest;
    this.shape = shape;
    scale = (molarMass - lightest) / shape;
  }

  /** Throws InvalidInputException unless it can be split. */
  static void check(Fraction plus, int carbonNumber) {
    if (carbonNumber < CarbonGroup.LIGHTEST) {
      throw new InvalidInputException(
          "only C6+ and heavier can be split. List the lighter compounds by name, or take the +"
              + " out of the name to keep it as one cut.");
    }
    double lightest = lightest(carbonNumber);
    if (!(plus.molarMass() > lightest)) {
      throw new InvalidInputException(
          "C%s+ starts at %s g/mol, so its mean molar mass cannot be %s g/mol. Check it."
              .formatted(carbonNumber, brief(1000 * lightest), brief(1000 * plus.molarMass())));
    }
  }

  private static double lightest(int carbonNumber) {
    return (14 * carbonNumber - 6) / 1000.0;
  }

  /** A shape of 1 makes the distribution exponential. */
  static List<Fraction> split(Fraction plus, int carbonNumber, double shape) {
    List<Share> shares =
        new PlusFraction(lightest(carbonNumber), shape, plus.molarMass()).shares(carbonNumber);
    double factor =
        Roots.clamped(trial -> volume(shares, trial), plus.molarMass() / plus.gravity(), 0.01, 1);
    List<Fraction> fractions = new ArrayList<>();
    for (Share share : shares) {
      fractions.add(
          new Fraction(
              share.name(),
              share.moles() * plus.moles(),
              share.molarMass(),
              share.gravity(factor),
              OptionalDouble.empty()));
    }
    return fractions;
  }

  private List<Share> shares(int first) {
    List<Share> shares = new ArrayList<>();
    int k = 0;
    for (; moles(k + 1) > LEAST_REST && mass(k + 1) < HEAVIEST_REST * moles(k + 1); k++) {
      double moles = moles(k) - moles(k + 1);
      // Below this the subtraction leaves too few digits for a mean.
      if (moles > 1e-12) {
        shares.add(new Share("C" + (first + k), moles, (mass(k) - mass(k + 1)) / moles));
      }
    }
    shares.add(new Share("C" + (first + k) + "+", moles(k), mass(k) / moles(k)));
    return shares;
  }

  /** Of all that lies beyond so many carbon numbers, per mole of the plus fraction. */
  private double moles(int steps) {
    return Gamma.regularizedGammaQ(shape, steps * STEP / scale);
  }

  private double mass(int steps) {
    return lightest * moles(steps)
        + shape * scale * Gamma.regularizedGammaQ(shape + 1, steps * STEP / scale);
  }

  private static double volume(List<Share> shares, double factor) {
    return shares.stream()
        .mapToDouble(share -> share.moles() * share.molarMass() / share.gravity(factor))
        .sum();
  }
}
