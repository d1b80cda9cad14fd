package org.fugax.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class QuickTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void expIsWithinTwoUnitsInTheLastPlace() {
    double worst = 0;
    for (int count = 0; count < 200_000; count++) {
      double x = random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-12, 2.85));
      worst = Math.max(worst, unitsApart(Quick.exp(x), StrictMath.exp(x)));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void logIsWithinTwoUnitsInTheLastPlaceEvenBesideOne() {
    double worst = 0;
    for (int count = 0; count < 200_000; count++) {
      double x = Math.exp(random.nextDouble(-1, 1) * Math.pow(10, random.nextDouble(-15, 2.85)));
      worst = Math.max(worst, unitsApart(Quick.log(x), StrictMath.log(x)));
    }
    assertThat(worst).isLessThanOrEqualTo(2);
  }

  @Test
  void theEdgesAreThoseOfTheStandardFunctions() {
    for (double x :
        new double[] {0, -1e4, 1e4, Double.NaN, Double.NEGATIVE_INFINITY, Double.MIN_VALUE}) {
      assertThat((Double) Quick.exp(x)).isEqualTo((Double) Math.exp(x));
    }
    for (double x :
        new double[] {1, 0, -1, Double.NaN, Double.POSITIVE_INFINITY, Double.MIN_VALUE}) {
      assertThat((Double) Quick.log(x)).isEqualTo((Double) Math.log(x));
    }
  }

  private static double unitsApart(double value, double expected) {
    return Math.abs(value - expected) / Math.ulp(expected);
  }
}
