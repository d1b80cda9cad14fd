package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.assertj.core.api.SoftAssertions;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.Specification;
import org.fugax.error.FugaxException;
import org.junit.jupiter.api.Test;

/** No guess changes an answer. -Dguess.fluids=N draws more fluids. */
class GuessTest {
  @Test
  void nearFarAndForeignGuessesGiveTheColdAnswer() {
    SoftAssertions softly = new SoftAssertions();
    FlashResult foreign = null;
    int compared = 0;
    for (int seed = 0; seed < Integer.getInteger("guess.fluids", 150); seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Fluid fluid = RandomFluids.draw(random);
      double t = between(random, fluid.t());
      double p = between(random, fluid.p());
      double[] other = Arrays.stream(fluid.z()).map(x -> random.nextDouble()).toArray();
      List<FlashResult> guesses = new ArrayList<>();
      List<Specification> specifications;
      try {
        FlashResult state = fluid.pack().flashTP(t, p, fluid.z());
        specifications = specificationsOf(state);
        guesses.add(state);
        guesses.add(fluid.pack().flashTP(t * 1.004, p * 0.98, fluid.z()));
        guesses.add(fluid.pack().flashTP(t, p, other));
        guesses.add(
            fluid
                .pack()
                .flashTP(between(random, fluid.t()), between(random, fluid.p()), fluid.z()));
        guesses.add(foreign);
        foreign = state;
      } catch (FugaxException outOfRange) {
        continue;
      }
      String origin = "from T = %s, P = %s of\n%s".formatted(t, p, fluid.describe());
      for (Specification specification : specifications) {
        Object cold = attempt(fluid, specification, null);
        for (FlashResult guess : guesses) {
          Object warm = attempt(fluid, specification, guess);
          String what = "%s, guess %s, %s".formatted(specification, guess, origin);
          softly.check(() -> assertSame(warm, cold, what));
          compared++;
        }
      }
    }
    softly.assertAll();
    assertThat(compared).isGreaterThan(3000);
  }

  @Test
  void nextToACriticalPointAGuessGivesTheColdAnswer() {
    Fluid y8 = Fluid.hard().get(0);
    FlashResult critical = y8.pack().criticalPoint(y8.z());
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 40; i++) {
      double span = Math.pow(10, random.nextDouble(-7, -2));
      double t = critical.temperature() * (1 + span * random.nextDouble(-1, 1));
      double p = critical.pressure() * (1 + span * random.nextDouble(-1, 1));
      FlashResult state = y8.pack().flashTP(t, p, y8.z());
      for (Specification specification : specificationsOf(state).subList(0, 5)) {
        for (double factor : new double[] {1 - 5 * span, 1 + 5 * span}) {
          FlashResult guess = y8.pack().flashTP(t, p * factor, y8.z());
          assertSame(
              attempt(y8, specification, guess),
              attempt(y8, specification, null),
              specification.toString());
        }
      }
    }
  }

  private static List<Specification> specificationsOf(FlashResult state) {
    double t = state.temperature();
    double p = state.pressure();
    return List.of(
        Specification.of(TEMPERATURE, t, PRESSURE, p),
        Specification.of(PRESSURE, p, ENTHALPY, state.enthalpy()),
        Specification.of(PRESSURE, p, ENTROPY, state.entropy()),
        Specification.of(TEMPERATURE, t, VOLUME, state.volume()),
        Specification.of(INTERNAL_ENERGY, state.internalEnergy(), VOLUME, state.volume()),
        state.phases().size() == 2 && state.vaporFraction() > 0
            ? Specification.of(PRESSURE, p, VAPOR_FRACTION, state.vaporFraction())
            : Specification.of(TEMPERATURE, t, PRESSURE, 1e10));
  }

  private static Object attempt(Fluid fluid, Specification specification, FlashResult guess) {
    try {
      return fluid.pack().flash(specification, fluid.z(), guess);
    } catch (FugaxException failure) {
      return failure.toString();
    }
  }

  private static void assertSame(Object warm, Object cold, String what) {
    if (!(warm instanceof FlashResult found && cold instanceof FlashResult expected)) {
      assertThat(warm).as(what).isEqualTo(cold);
      return;
    }
    assertThat(found.phases().stream().map(Phase::kind).toList())
        .as("%s: %s for %s", what, found, expected)
        .isEqualTo(expected.phases().stream().map(Phase::kind).toList());
    assertThat(found.temperature() / expected.temperature()).as(what).isCloseTo(1, within(1e-8));
    // A liquid's volume fixes its pressure only to the bulk modulus times the tolerance.
    assertThat(found.pressure())
        .as(what)
        .isCloseTo(expected.pressure(), within(1e-7 * expected.pressure() + 1));
    for (int k = 0; k < found.phases().size(); k++) {
      Phase phase = expected.phases().get(k);
      assertThat(found.phases().get(k).fraction())
          .as(what)
          .isCloseTo(phase.fraction(), within(1e-6));
      assertThat(found.phases().get(k).composition())
          .as(what)
          .containsExactly(phase.composition(), within(1e-6));
    }
  }

  private static double between(SplittableRandom random, double[] range) {
    return range[0] * Math.pow(range[1] / range[0], random.nextDouble());
  }
}
