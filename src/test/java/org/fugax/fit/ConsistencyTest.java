package org.fugax.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.fit.Consistency.Condition.CONTINUOUS_CURVATURE;
import static org.fugax.fit.Consistency.Condition.CONTINUOUS_SLOPE;
import static org.fugax.fit.Consistency.Condition.CONVEX;
import static org.fugax.fit.Consistency.Condition.FALLS;
import static org.fugax.fit.Consistency.Condition.FLATTENS;

import java.util.List;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.ConsistentTwu;
import org.fugax.eos.cubic.Alpha;
import org.fugax.fit.Consistency.Condition;
import org.fugax.fit.Consistency.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The expected places are where the formulas' derivatives vanish, worked out by hand. */
class ConsistencyTest {
  private static Failure failure(Alpha alpha, Condition condition) {
    return Consistency.failures(alpha).stream()
        .filter(each -> each.condition() == condition)
        .findFirst()
        .orElseThrow();
  }

  private static List<Condition> failed(Alpha alpha) {
    return Consistency.failures(alpha).stream().map(Failure::condition).toList();
  }

  @Test
  void soaveTurnsUpWhereItReachesZero() {
    Alpha soave = AlphaFunction.SOAVE.with(0.5);
    assertThat(failed(soave)).containsExactly(FALLS);
    assertThat(failure(soave, FALLS).from()).isCloseTo(9, within(1e-6));
    assertThat(failure(soave, FALLS).to()).isEqualTo(Consistency.HIGHEST_TR);
  }

  @Test
  void sunsFirstTwoAlphasTurnUpForButanol() {
    assertThat(failure(AlphaFunction.SUN1.with(2.1543, 0.26), FALLS).from())
        .isCloseTo(Math.pow(1 + 2.1543 / 0.52, 2), within(1e-6));
    assertThat(failure(AlphaFunction.SUN2.with(1.6083, 0.4143), FALLS).from())
        .isCloseTo(Math.pow(1 + 1.6083 / 0.8286, 1.5), within(1e-6));
  }

  @Test
  void sunsFourthAlphaNeedsTheOtherSignOfItsPrintedF() {
    assertThat(failed(AlphaFunction.SUN4.with(2.4246, 0.4397, -0.01599))).isEmpty();
    Failure printed = failure(AlphaFunction.SUN4.with(2.4246, 0.4397, 0.01599), FALLS);
    assertThat(printed.from()).isEqualTo(Consistency.LOWEST_TR);
    assertThat(printed.to())
        .isCloseTo(Math.pow(0.01599 / 2.4246 / 0.4397, 1 / 1.4397), within(1e-8));
  }

  @Test
  void aGaussianFailsEachHigherConditionUpToItsHermiteRoot() {
    Alpha gaussian = AlphaFunction.HEYEN.with(1, 2);
    assertThat(failed(gaussian)).containsExactly(CONVEX, FLATTENS);
    assertThat(failure(gaussian, CONVEX).to()).isCloseTo(Math.sqrt(0.5), within(1e-8));
    assertThat(failure(gaussian, FLATTENS).to()).isCloseTo(Math.sqrt(1.5), within(1e-6));
  }

  @Test
  void almeidaIsNotSmoothAtTc() {
    assertThat(failed(AlphaFunction.ALMEIDA.with(0.6, 0.08, 0.97)))
        .contains(CONVEX, CONTINUOUS_SLOPE, CONTINUOUS_CURVATURE);
    assertThat(failed(AlphaFunction.ALMEIDA.with(0.6, 0.08, 1.1)))
        .contains(CONTINUOUS_CURVATURE)
        .doesNotContain(CONTINUOUS_SLOPE);
  }

  @ParameterizedTest
  @EnumSource(value = AlphaFunction.class, mode = EnumSource.Mode.EXCLUDE, names = "SOAVE")
  void aFitCanStartFromConsistentParameters(AlphaFunction function) {
    for (double steepness : new double[] {0.05, 0.4, 1, 2}) {
      assertThat(failed(function.with(function.typical(steepness)))).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"0.1, 1.46", "0.3, 1.98", "1, 3.44"})
  void theClosedFormForTwuAgreesWithTheNumericalTest(double d, double largest) {
    assertThat(ConsistentTwu.largestExponent(d)).isCloseTo(largest, within(0.005));
    for (double g : new double[] {largest - 0.02, largest + 0.02}) {
      assertThat(ConsistentTwu.holds(0.4, g / (d + g), d + g)).isEqualTo(g < largest);
      assertThat(failed(AlphaFunction.TWU91.with(0.4, g / (d + g), d + g)))
          .isEqualTo(g < largest ? List.of() : List.of(FLATTENS));
    }
  }
}
