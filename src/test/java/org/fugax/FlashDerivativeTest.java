package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.MASS_VAPOR_FRACTION;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The derivatives of a flash against differences of flashes. */
class FlashDerivativeTest {
  private static final double STEP = 2e-6;

  private static PropertyPackage wetGas(String model) {
    return PropertyPackage.parse(
        """
        {"formatVersion": 1, "name": "Wet gas", "model": "%s",
         "compounds": ["methane", "propane", "n-heptane", "water"],
         "interactions": [{"pair": ["water", "methane"], "kij": 0.48},
                          {"pair": ["water", "propane"], "kij": 0.48},
                          {"pair": ["water", "n-heptane"], "kij": 0.48}]}
        """
            .formatted(model));
  }

  @ParameterizedTest
  @CsvSource({
    // model, feed, T, P or (below 2) the vapor fraction, phases, pairs with derivatives
    "tc-pr, 0.6 0.2 0.1 0.1, 520, 2e6, 1, 8",
    "tc-pr, 0.02 0.3 0.68 0, 300, 5e6, 1, 8",
    "tc-pr, 0.6 0.2 0.19 0.01, 380, 3e6, 2, 12",
    "srk, 0.6 0.2 0.2 0, 320, 3e6, 2, 12",
    "tc-pr, 0.6 0.2 0.2 1e-30, 320, 3e6, 2, 12",
    "tc-pr, 0.5 0.2 0.15 0.15, 340, 3e6, 3, 12",
    "hkm1, 0.5 0.2 0.15 0.15, 340, 3e6, 3, 12",
    "pr, 0.01 0.2 0.39 0.4, 320, 9e6, 2, 8",
    "tc-pr, 0.2 0.3 0.5 0, 320, 0, 2, 4",
    "tc-pr, 0.6 0.3 0.1 0, 350, 1, 2, 4",
    "tc-pr, 0.1 0.2 0.4 0.3, 340, 0, 3, 4",
    "tc-pr, 0 1 0 0, 300, 0.4, 2, 11",
    "tc-pr, 0 1 0 0, 400, 2e6, 1, 8",
    "pr, 0 0 0.5 0.5, 400, 0.3, 3, 11"
  })
  void everyDerivativeOfEveryPairMatchesDifferences(
      String model, String feed, double t, double second, int phases, int pairs) {
    PropertyPackage gas = wetGas(model);
    double[] z = Arrays.stream(feed.split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
    FlashResult state = second < 2 ? gas.flashTVF(t, second, z) : gas.flashTP(t, second, z);
    assertThat(state.phases()).hasSize(phases);
    int found = 0;
    for (Variable one : Variable.values()) {
      for (Variable other : Variable.values()) {
        if (one.compareTo(other) < 0 && Specification.supports(one, other)) {
          found += compare(gas, z, state, one, other) ? 1 : 0;
        }
      }
    }
    assertThat(found).isEqualTo(pairs);
  }

  /** False if the pair is refused. */
  private static boolean compare(
      PropertyPackage gas, double[] z, FlashResult state, Variable one, Variable other) {
    List<FlashDerivative> exact;
    try {
      exact = state.derivatives(one, other);
    } catch (PropertyUnavailableException refused) {
      return false;
    }
    assertThat(exact).hasSize(2 + z.length);
    double[] inputs = new double[2 + z.length];
    inputs[0] = value(state, one);
    inputs[1] = value(state, other);
    System.arraycopy(z, 0, inputs, 2, z.length);
    FlashResult again = gas.flash(Specification.of(one, inputs[0], other, inputs[1]), z);
    if (Math.abs(again.volume() / state.volume() - 1) > 1e-6) {
      // Of the several answers to these pairs the flash gives another, so it has no differences.
      assertThat(one == TEMPERATURE ? other == ENTHALPY : other.compareTo(VOLUME) > 0).isTrue();
      return true;
    }
    for (int cause = 0; cause < inputs.length; cause++) {
      boolean trace = cause >= 2 && inputs[cause] < STEP;
      if (trace && other == ENTROPY) {
        continue;
      }
      int moved = cause;
      DoubleFunction<double[]> at =
          step -> {
            double[] in = inputs.clone();
            in[moved] += step;
            double[] feed = Arrays.copyOfRange(in, 2, in.length);
            return outputs(gas.flash(Specification.of(one, in[0], other, in[1]), feed), trace);
          };
      double unit = cause < 2 ? scale(state, cause == 0 ? one : other) : 1;
      // One-sided differences of second order, which also serve at a bound.
      double h = (cause == 1 && inputs[1] == 1 ? -STEP : STEP) * unit * (trace ? 0.02 : 0.25);
      double[] base = at.apply(0);
      double[] near = at.apply(h);
      double[] far = at.apply(2 * h);
      double[] derivatives = outputs(state, exact.get(cause), trace);
      double[] scales = scales(state);
      for (int i = 0; i < base.length; i++) {
        double difference = (4 * near[i] - 3 * base[i] - far[i]) / (2 * h);
        double room = (trace ? 2e-3 : 1e-4) * (Math.abs(difference) + scales[i] / unit);
        assertThat(derivatives[i])
            .as("%s, %s: output %s by cause %s", one, other, i, cause)
            .isCloseTo(difference, within(room));
      }
    }
    return true;
  }

  private static double value(FlashResult state, Variable variable) {
    return switch (variable) {
      case TEMPERATURE -> state.temperature();
      case PRESSURE -> state.pressure();
      case ENTHALPY -> state.enthalpy();
      case ENTROPY -> state.entropy();
      case INTERNAL_ENERGY -> state.internalEnergy();
      case VOLUME -> state.volume();
      case VAPOR_FRACTION -> state.vaporFraction();
      case MASS_VAPOR_FRACTION ->
          state.vaporFraction()
              * state.phases().get(0).molarMass()
              / state.phases().stream().mapToDouble(p -> p.fraction() * p.molarMass()).sum();
    };
  }

  private static double scale(FlashResult state, Variable variable) {
    return switch (variable) {
      case TEMPERATURE, PRESSURE, VOLUME -> value(state, variable);
      case ENTHALPY, INTERNAL_ENERGY -> 1e4;
      case ENTROPY -> 30;
      case VAPOR_FRACTION, MASS_VAPOR_FRACTION -> 1;
    };
  }

  private static double[] scales(FlashResult state) {
    List<Double> all = new ArrayList<>();
    Arrays.stream(Variable.values()).forEach(variable -> all.add(scale(state, variable)));
    for (Phase phase : state.phases()) {
      all.addAll(List.of(1.0, phase.volume()));
      Arrays.stream(phase.composition()).forEach(x -> all.add(0.1));
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  /** S is left out for a trace, by which no difference resolves its logarithm. */
  private static double[] outputs(FlashResult state, boolean trace) {
    List<Double> all = new ArrayList<>();
    for (Variable variable : Variable.values()) {
      all.add(trace && variable == ENTROPY ? 0 : value(state, variable));
    }
    for (Phase phase : state.phases()) {
      all.addAll(List.of(phase.fraction(), phase.volume()));
      Arrays.stream(phase.composition()).forEach(all::add);
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  private static double[] outputs(FlashResult state, FlashDerivative by, boolean trace) {
    List<Double> all = new ArrayList<>();
    for (Variable variable : Variable.values()) {
      all.add(trace && variable == ENTROPY ? 0 : by.of(variable));
    }
    for (Phase phase : state.phases()) {
      all.addAll(List.of(by.fraction(phase.kind()), by.volume(phase.kind())));
      Arrays.stream(by.composition(phase.kind())).forEach(all::add);
    }
    return all.stream().mapToDouble(Double::doubleValue).toArray();
  }

  @Test
  void aBoilingPureFluidObeysClapeyronToRounding() {
    FlashResult state = wetGas("tc-pr").flashTVF(300, 0.4, new double[] {0, 1, 0, 0});
    Phase vapor = state.phases().get(0);
    Phase liquid = state.phases().get(1);
    double slope = (vapor.entropy() - liquid.entropy()) / (vapor.volume() - liquid.volume());
    assertThat(state.derivatives(VAPOR_FRACTION, TEMPERATURE).get(1).of(PRESSURE))
        .isCloseTo(slope, within(1e-10 * slope));
  }

  @Test
  void anAbsentPhaseDoesNotChange() {
    FlashResult hot = wetGas("pr").flashTP(600, 1e5, new double[] {1, 4, 5, 0});
    FlashDerivative by = hot.derivatives(TEMPERATURE, PRESSURE).get(0);
    assertThat(by.volume(PhaseKind.VAPOR)).isEqualTo(by.of(Variable.VOLUME), within(1e-15));
    assertThat(by.volume(PhaseKind.LIQUID)).isZero();
    assertThat(by.fraction(PhaseKind.LIQUID)).isZero();
    assertThat(by.composition(PhaseKind.LIQUID)).containsExactly(0, 0, 0, 0);
  }

  @Test
  void whereThereAreNoneTheErrorSaysWhy() {
    PropertyPackage gas = wetGas("pr");
    FlashResult boiling = gas.flashTVF(300, 0.4, new double[] {0, 1, 0, 0});
    FlashResult bubble = gas.flashTVF(300, 0, new double[] {1, 4, 5, 0});
    FlashResult hot = gas.flashTP(600, 1e5, new double[] {1, 4, 5, 0});
    assertThatThrownBy(() -> boiling.derivatives(TEMPERATURE, PRESSURE))
        .hasMessageContaining("T and P are not independent");
    assertThatThrownBy(() -> bubble.derivatives(INTERNAL_ENERGY, VOLUME))
        .hasMessageContaining("differ on the two sides");
    assertThatThrownBy(() -> hot.derivatives(PRESSURE, MASS_VAPOR_FRACTION))
        .hasMessageContaining("no vapor beside a liquid");
    double[] pure = {0, 1, 0, 0};
    FlashResult critical = gas.flashTVF(gas.criticalPoint(pure).temperature(), 0.5, pure);
    assertThatThrownBy(() -> critical.derivatives(TEMPERATURE, VAPOR_FRACTION))
        .hasMessageContaining("they do not fix it");
    assertThatThrownBy(() -> hot.derivatives(ENTHALPY, ENTROPY))
        .isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> hot.derivatives(TEMPERATURE, PRESSURE).get(5).of(ENTROPY))
        .hasMessageContaining("water, which is absent");
    assertThatThrownBy(() -> hot.derivatives(PRESSURE, ENTROPY).get(5).of(TEMPERATURE))
        .hasMessageContaining("water, which is absent");
  }
}
