package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.soak.Judge;

/** A package and a feed whose every flash goes before the independent judge. */
@SuppressWarnings("ArrayRecordComponent")
record Flashes(PropertyPackage pack, double... z) {
  /** Compounds are separated by spaces; a pair is written "water/nC6=0.5"; others have kij = 0. */
  static PropertyPackage pack(String model, String compounds, String... pairs) {
    String names =
        Arrays.stream(compounds.split(" ")).collect(Collectors.joining("\",\"", "\"", "\""));
    String interactions =
        Arrays.stream(pairs)
            .map(
                pair ->
                    "{\"pair\":[\"%s\",\"%s\"],\"kij\":%s}"
                        .formatted((Object[]) pair.split("[/=]")))
            .collect(Collectors.joining(","));
    return PropertyPackage.parse(
        "{\"formatVersion\":1,\"name\":\"test\",\"model\":\"%s\",\"defaultKij\":\"none\",\"compounds\":[%s],\"interactions\":[%s]}"
            .formatted(model, names, interactions));
  }

  static List<PhaseKind> kinds(FlashResult result) {
    return result.phases().stream().map(Phase::kind).toList();
  }

  FlashResult flash(Specification specification) {
    FlashResult result = pack.flash(specification, z);
    assertThat(Judge.fault(pack, z, result, 3)).as("%s gave %s", specification, result).isEmpty();
    return result;
  }

  FlashResult flash(Variable one, double oneValue, Variable other, double otherValue) {
    return flash(Specification.of(one, oneValue, other, otherValue));
  }

  FlashResult tp(double temperature, double pressure) {
    return flash(Variable.TEMPERATURE, temperature, Variable.PRESSURE, pressure);
  }

  FlashResult tvf(double temperature, double fraction) {
    return flash(Variable.TEMPERATURE, temperature, Variable.VAPOR_FRACTION, fraction);
  }

  FlashResult pvf(double pressure, double fraction) {
    return flash(Variable.PRESSURE, pressure, Variable.VAPOR_FRACTION, fraction);
  }

  /** PH, PS, PV, TV, TS and UV must all lead back to the state, amounts of the phases included. */
  void assertRoundTrips(FlashResult state) {
    double t = state.temperature();
    double p = state.pressure();
    for (FlashResult back :
        List.of(
            flash(Variable.PRESSURE, p, Variable.ENTHALPY, state.enthalpy()),
            flash(Variable.PRESSURE, p, Variable.ENTROPY, state.entropy()),
            flash(Variable.PRESSURE, p, Variable.VOLUME, state.volume()),
            flash(Variable.TEMPERATURE, t, Variable.VOLUME, state.volume()),
            flash(Variable.TEMPERATURE, t, Variable.ENTROPY, state.entropy()),
            flash(
                Variable.INTERNAL_ENERGY,
                state.internalEnergy(),
                Variable.VOLUME,
                state.volume()))) {
      assertThat(back.temperature()).as("%s", state).isCloseTo(t, within(1e-8 * t));
      assertThat(back.pressure()).as("%s", state).isCloseTo(p, within(1e-6 * p + 0.1));
      assertThat(back.vaporFraction())
          .as("%s", state)
          .isCloseTo(state.vaporFraction(), within(1e-7));
    }
  }
}
