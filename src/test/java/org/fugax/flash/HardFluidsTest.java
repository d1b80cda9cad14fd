package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.soak.Fluid;
import org.fugax.soak.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Six mixtures of the flash literature, against other codes' answers and the judge. */
class HardFluidsTest {
  static List<Fluid> fluids() {
    return Fluid.hard();
  }

  @Test
  void thePublishedPointsHold() {
    int points = 0;
    for (int k = 0; k < fluids().size(); k++) {
      for (JsonNode point : Fluid.hardEntries().get(k).get("points")) {
        FlashResult result =
            new Flashes(fluids().get(k).pack(), Fluid.numbers(point.get("z")))
                .tp(point.get("T").asDouble(), point.get("P").asDouble());
        assertThat(result.phases()).as("%s", point).hasSize(point.get("phases").asInt());
        if (point.has("phaseFractions")) {
          double[] expected = Fluid.numbers(point.get("phaseFractions"));
          Arrays.sort(expected);
          assertThat(result.phases().stream().mapToDouble(Phase::fraction).sorted().toArray())
              .containsExactly(expected, within(1e-4));
        }
        points++;
      }
    }
    assertThat(points).isEqualTo(16);
  }

  @ParameterizedTest
  @MethodSource("fluids")
  void aGridPassesTheJudgeAndLeadsBack(Fluid fluid) {
    Flashes flashes = new Flashes(fluid.pack(), fluid.z());
    for (int i = 0; i < 12; i++) {
      for (int j = 0; j < 12; j++) {
        FlashResult state =
            flashes.tp(
                fluid.t()[0] + (fluid.t()[1] - fluid.t()[0]) * i / 11,
                fluid.p()[0] + (fluid.p()[1] - fluid.p()[0]) * j / 11);
        if ((i + j) % 3 == 0) {
          flashes.assertRoundTrips(state);
        }
      }
    }
  }

  @Test
  void withTwoPhasesAllowedTheAnswerIsTheBestPair() {
    Fluid oil = fluids().get(5);
    Fluid limited = oil.withMaxPhases(2);
    int threePhaseStates = 0;
    for (double pressure = 6.7e6; pressure < 7.1e6; pressure += 2e4) {
      FlashResult three = oil.pack().flashTP(305.35, pressure, oil.z());
      FlashResult two = limited.pack().flashTP(305.35, pressure, oil.z());
      assertThat(Judge.fault(oil.pack(), oil.z(), two, 2)).isEmpty();
      if (three.phases().size() == 3) {
        threePhaseStates++;
        assertThat(Judge.gibbs(two)).isGreaterThan(Judge.gibbs(three));
        for (int first = 0; first < 3; first++) {
          double other = pairBySubstitution(oil, three, first, (first + 1) % 3);
          assertThat(Judge.gibbs(two)).isLessThan(other + 1e-9);
        }
      }
    }
    assertThat(threePhaseStates).isGreaterThan(3);
  }

  /** G/(R T) after plain successive substitution from two of a state's phases. */
  private static double pairBySubstitution(Fluid fluid, FlashResult state, int first, int second) {
    double[] z = fluid.z();
    Phase[] pair = {state.phases().get(first), state.phases().get(second)};
    double share = 0;
    for (int step = 0; step < 300; step++) {
      double[] k = new double[z.length];
      Arrays.setAll(k, i -> Math.exp(pair[0].lnPhi()[i] - pair[1].lnPhi()[i]));
      share = 0.5;
      for (double half = 0.25; half > 1e-15; half /= 2) {
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
          sum += z[i] * (k[i] - 1) / (1 + share * (k[i] - 1));
        }
        share += Math.copySign(half, sum);
      }
      for (int side = 0; side < 2; side++) {
        double[] x = new double[z.length];
        for (int i = 0; i < z.length; i++) {
          x[i] = z[i] * (side == 0 ? 1 : k[i]) / (1 + share * (k[i] - 1));
        }
        pair[side] =
            fluid.pack().phase(pair[side].kind(), state.temperature(), state.pressure(), x);
      }
    }
    double gibbs = 0;
    for (int side = 0; side < 2; side++) {
      double[] x = pair[side].composition();
      for (int i = 0; i < z.length; i++) {
        gibbs += (side == 0 ? 1 - share : share) * x[i] * (Math.log(x[i]) + pair[side].lnPhi()[i]);
      }
    }
    return gibbs;
  }

  /** Along an isobar the name of the lone phase may change once, and never at a phase boundary. */
  @Test
  void labelsDoNotFlicker() {
    for (Fluid fluid : fluids().subList(0, 3)) {
      for (double share : new double[] {0.3, 0.6, 0.75, 0.85, 1}) {
        FlashResult last = null;
        int renamings = 0;
        for (int step = 0; step <= 1500; step++) {
          double t = fluid.t()[0] + 5 + (fluid.t()[1] - fluid.t()[0]) * step / 1500;
          FlashResult now = fluid.pack().flashTP(t, share * fluid.p()[1], fluid.z());
          if (last != null && Math.abs(now.vaporFraction() - last.vaporFraction()) > 0.7) {
            assertThat(Flashes.kinds(last)).containsExactly(PhaseKind.LIQUID);
            assertThat(Flashes.kinds(now)).containsExactly(PhaseKind.VAPOR);
            renamings++;
          }
          last = now;
        }
        assertThat(renamings).isLessThan(2);
      }
    }
  }

  /** A numerical derivative with a tiny step agrees with one whose step drowns any noise. */
  @Test
  void resultsAreSmoothInTheirInputs() {
    for (Fluid fluid : fluids()) {
      double t = 0.5 * (fluid.t()[0] + fluid.t()[1]);
      double p = 0.3 * fluid.p()[1];
      double h = fluid.pack().flashTP(t, p, fluid.z()).enthalpy();
      double[] slopes = new double[2];
      double[] inverses = new double[2];
      for (int k = 0; k < 2; k++) {
        double step = k == 0 ? 1e-3 : 1e-6;
        slopes[k] =
            (fluid.pack().flashTP(t + step, p, fluid.z()).enthalpy()
                    - fluid.pack().flashTP(t - step, p, fluid.z()).enthalpy())
                / (2 * step);
        inverses[k] =
            (fluid.pack().flashPH(p, h + 1e3 * step, fluid.z()).temperature()
                    - fluid.pack().flashPH(p, h - 1e3 * step, fluid.z()).temperature())
                / (2e3 * step);
      }
      assertThat(slopes[1] / slopes[0]).isCloseTo(1, within(1e-4));
      assertThat(inverses[1] * slopes[0]).isCloseTo(1, within(1e-4));
    }
  }
}
