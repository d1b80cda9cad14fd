package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;

import java.util.Arrays;
import java.util.List;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;

class FlashAllTest {
  private static final PropertyPackage GAS =
      PropertyPackage.of("pr", List.of("methane", "propane", "n-decane"));

  @Test
  void outcomesAreInOrderWithTheBitsOfSingleFlashesAndFailuresStayInTheirPlaces() {
    Specification[] states = new Specification[501];
    double[][] feeds = new double[states.length][];
    Arrays.setAll(states, i -> Specification.of(TEMPERATURE, 200 + i, PRESSURE, 4e6));
    Arrays.setAll(feeds, i -> new double[] {500, i, 30});
    states[17] = Specification.of(TEMPERATURE, 9000, PRESSURE, 4e6);
    feeds[300][1] = Double.NaN;

    List<FlashOutcome> outcomes = GAS.flashAll(states, feeds);

    assertThat(outcomes).hasSize(states.length);
    assertThatThrownBy(outcomes.get(17)::result).isInstanceOf(NoSolutionException.class);
    assertThat(outcomes.get(300).failure()).containsInstanceOf(InvalidInputException.class);
    assertThat(outcomes.get(17).toString()).contains("9000 K is outside");
    assertThat(outcomes.get(0).toString()).startsWith("T = 200 K, P = 4000000 Pa");
    for (int i = 0; i < states.length; i++) {
      if (i != 17 && i != 300) {
        assertThat(outcomes.get(i).failure()).isEmpty();
        assertThat(outcomes.get(i).result().enthalpy())
            .isEqualTo(GAS.flash(states[i], feeds[i]).enthalpy());
      }
    }
  }

  @Test
  void aGuessOfBareNumbersActsAsTheResultThatTheyCameFrom() {
    double[] z = {8, 1, 1};
    FlashResult near = GAS.flashTP(300, 4e6, z);
    double[] fractions = near.phases().stream().mapToDouble(Phase::fraction).toArray();
    double[][] x = near.phases().stream().map(Phase::composition).toArray(double[][]::new);
    Specification cold = Specification.of(PRESSURE, 3.9e6, Variable.ENTHALPY, near.enthalpy());
    Specification[] warm = {cold.withGuess(300, 4e6, fractions, x).withBranch(Branch.NORMAL)};
    Arrays.fill(x[0], Double.NaN);

    // Only the last bits tell where a flash started.
    assertThat(GAS.flashAll(warm, z).get(0).result().phases().get(1).composition())
        .isEqualTo(GAS.flash(cold, z, near).phases().get(1).composition())
        .isNotEqualTo(GAS.flash(cold, z).phases().get(1).composition());
    assertThatThrownBy(() -> cold.withGuess(300, 4e6, new double[1], x))
        .hasMessageContaining("1 fractions and 2 compositions");
    assertThatThrownBy(() -> cold.withGuess(300, 4e6, fractions, new double[][] {z, {1}}))
        .hasMessageContaining("different lengths");
  }

  @Test
  void aGuessMayLeaveAPhaseOut() {
    double[] z = {1, 1, 8};
    FlashResult near = GAS.flashTP(300, 9e6, z);
    Specification cold = Specification.of(PRESSURE, 8e6, Variable.ENTHALPY, near.enthalpy());
    Specification warm = cold.withGuess(300, 9e6, new double[] {0, 1}, new double[][] {{}, z});
    assertThat(GAS.flash(warm, z).enthalpy()).isCloseTo(near.enthalpy(), within(1e-4));
  }

  @Test
  void oneFeedServesAllStatesAndAnyOtherCountIsRefused() {
    Specification state = Specification.of(TEMPERATURE, 300, PRESSURE, 4e6);
    Specification[] three = {state, state, state};
    double[] z = {8, 1, 1};
    assertThat(GAS.flashAll(three, z).get(2).result().volume())
        .isEqualTo(GAS.flash(state, z).volume());
    assertThat(GAS.flashAll(new Specification[0], z)).isEmpty();
    assertThatThrownBy(() -> GAS.flashAll(three, z, z))
        .hasMessageContaining("2 feeds were given for 3 states");
  }
}
