package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.flash.api.Quantity.ENTHALPY;
import static org.fugax.flash.api.Quantity.ENTROPY;
import static org.fugax.flash.api.Quantity.INTERNAL_ENERGY;
import static org.fugax.flash.api.Quantity.PRESSURE;
import static org.fugax.flash.api.Quantity.TEMPERATURE;
import static org.fugax.flash.api.Quantity.VAPOR_FRACTION;
import static org.fugax.flash.api.Quantity.VOLUME;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.fugax.definition.PackageFile;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Request;
import org.fugax.flash.state.PhaseSet;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A near guess is really used, also where a phase comes or goes between it and the answer. */
class WarmStartTest {
  private static final double[] Z = {0.6, 0.2, 0.1, 0.1};
  private static final FlashEngine ENGINE =
      new FlashEngine(
          new PhaseModel(
              PackageFile.of("pr", List.of("methane", "propane", "n-decane", "water")).eos()),
          3);

  @ParameterizedTest
  @CsvSource({"300, 302, 3, 3", "450, 452, 2, 2", "360, 420, 3, 2", "420, 360, 2, 3"})
  void everySpecificationWithOneAnswerIsMetFromTheGuess(
      double from, double to, int phasesBefore, int phasesAfter) {
    Equilibrium earlier = ENGINE.flash(Request.of(TEMPERATURE, from, PRESSURE, 2.1e6), Z);
    Equilibrium state = ENGINE.flash(Request.of(TEMPERATURE, to, PRESSURE, 2e6), Z);
    assertThat(earlier.parts()).hasSize(phasesBefore);
    double volume = total(state, PhaseState::volume);
    for (Request request :
        List.of(
            Request.of(TEMPERATURE, to, PRESSURE, 2e6),
            Request.of(PRESSURE, 2e6, ENTHALPY, total(state, PhaseState::enthalpy)),
            Request.of(PRESSURE, 2e6, ENTROPY, total(state, PhaseState::entropy)),
            Request.of(TEMPERATURE, to, VOLUME, volume),
            Request.of(
                INTERNAL_ENERGY, total(state, PhaseState::internalEnergy), VOLUME, volume))) {
      PhaseSet set = fromGuess(request, Guess.of(earlier));
      assertThat(set).as("%s", request).isNotNull();
      assertThat(set.count).isEqualTo(phasesAfter);
      assertThat(set.temperature).isCloseTo(to, within(1e-7));
      assertThat(set.pressure).isCloseTo(2e6, within(1e-2));
    }
  }

  @Test
  void aLonePhaseIsMetFromTheGuess() {
    Equilibrium earlier = ENGINE.flash(Request.of(TEMPERATURE, 600, PRESSURE, 2e6), Z);
    Equilibrium state = ENGINE.flash(Request.of(TEMPERATURE, 610, PRESSURE, 2e6), Z);
    Request request = Request.of(ENTHALPY, total(state, PhaseState::enthalpy), PRESSURE, 2e6);
    PhaseSet set = fromGuess(request, Guess.of(earlier));
    assertThat(set).isNotNull();
    assertThat(set.temperature).isCloseTo(610, within(1e-7));
  }

  @Test
  void aGuessIsLeftAsideIfItCouldChangeTheAnswerOrIsNoState() {
    Request tp = Request.of(TEMPERATURE, 450, PRESSURE, 2e6);
    Equilibrium state = ENGINE.flash(tp, Z);
    Guess guess = Guess.of(state);
    Request several = Request.of(TEMPERATURE, 450, ENTHALPY, total(state, PhaseState::enthalpy));
    assertThat(fromGuess(several, guess)).isNull();
    Guess.Part negative = new Guess.Part(Label.LIQUID, -1, Z);
    assertThat(fromGuess(tp, new Guess(450, 2e6, List.of(guess.parts().get(0), negative))))
        .isNull();
  }

  /** A phase this slight might not be found without the guess. */
  @Test
  void soIsOneThatLeadsToATraceOfAPhase() {
    Equilibrium dew = ENGINE.flash(Request.of(PRESSURE, 2e6, VAPOR_FRACTION, 1 - 1e-9), Z);
    double temperature = dew.parts().get(0).state().temperature();
    assertThat(fromGuess(Request.of(TEMPERATURE, temperature, PRESSURE, 2e6), Guess.of(dew)))
        .isNull();
    assertThat(fromGuess(Request.of(TEMPERATURE, temperature - 1, PRESSURE, 2e6), Guess.of(dew)))
        .isNotNull();
  }

  @Test
  void soIsOneThatLeadsToAForcedChoiceOfPhases() {
    Equilibrium three = ENGINE.flash(Request.of(TEMPERATURE, 300, PRESSURE, 2e6), Z);
    Request request = Request.of(TEMPERATURE, 300, VOLUME, 5 * total(three, PhaseState::volume));
    Guess two = Guess.of(ENGINE.flash(Request.of(TEMPERATURE, 450, PRESSURE, 2e6), Z));
    Guess one = new Guess(300, 3e5, List.of(new Guess.Part(Label.VAPOR, 1, Z)));
    assertThat(fromGuess(request, two)).isNotNull();
    for (Guess guess : List.of(one, two)) {
      PhaseSet set =
          ENGINE.withSolvers(
              Z, (solvers, feed) -> solvers.warmStart.solve(feed, request, 2, guess));
      assertThat(set).isNull();
    }
  }

  private static PhaseSet fromGuess(Request request, Guess guess) {
    return ENGINE.withSolvers(
        Z, (solvers, feed) -> solvers.warmStart.solve(feed, request, 3, guess));
  }

  private static double total(Equilibrium state, ToDoubleFunction<PhaseState> property) {
    return state.parts().stream()
        .mapToDouble(part -> part.fraction() * property.applyAsDouble(part.state()))
        .sum();
  }
}
