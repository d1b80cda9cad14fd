package org.fugax.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class UnitCubicTest {
  private final UnitCubic cubic = new UnitCubic();

  @Property(seed = "1", tries = 500)
  void findsTheOuterRootsToFullRelativePrecisionFromAnyGuess(
      @ForAll @DoubleRange(min = -60, max = -1) double exponent,
      @ForAll @DoubleRange(min = 0.15, max = 0.4) double middle,
      @ForAll @DoubleRange(min = 0.5, max = 0.99) double high,
      @ForAll @DoubleRange(min = -1, max = 1) double guess) {
    double low = Math.pow(10, exponent);
    cubic.set(-low * middle * high, low * (middle + high) + middle * high, -low - middle - high, 1);
    assertThat(cubic.hasThreeRoots()).isTrue();
    assertThat(cubic.smallest(guess) / low).isCloseTo(1, within(1e-14));
    assertThat(cubic.largest(guess) / high).isCloseTo(1, within(1e-14));
  }

  @Property(seed = "2", tries = 500)
  void findsALoneRootBesideAComplexPair(
      @ForAll @DoubleRange(min = 0.01, max = 0.99) double root,
      @ForAll @DoubleRange(min = -1, max = 2) double real,
      @ForAll @DoubleRange(min = 0.05, max = 1) double imaginary,
      @ForAll @DoubleRange(min = -1, max = 1) double guess) {
    double square = real * real + imaginary * imaginary;
    cubic.set(-root * square, square + 2 * real * root, -2 * real - root, 1);
    assertThat(cubic.hasThreeRoots()).isFalse();
    assertThat(cubic.smallest(guess)).isCloseTo(root, within(1e-12));
    assertThat(cubic.largest(guess)).isCloseTo(root, within(1e-12));
  }

  @Test
  void takesALinearEquationAndATripleRoot() {
    cubic.set(-1, 4, 0, 0);
    assertThat(cubic.largest(UnitCubic.NO_GUESS)).isEqualTo(0.25);
    cubic.set(-0.125, 0.75, -1.5, 1);
    assertThat(cubic.largest(UnitCubic.NO_GUESS)).isCloseTo(0.5, within(1e-5));
  }
}
