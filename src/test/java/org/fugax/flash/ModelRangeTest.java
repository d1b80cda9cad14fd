package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VOLUME;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.OtherFamilies;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Range;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model that ends at 700 K and 500 bar answers all that its cubic does inside that range. */
class ModelRangeTest {
  private static final Range RANGE = new Range(0, 700, 5e7);
  private static final String JSON =
      "{\"formatVersion\": 1, \"model\": \"pr\", \"compounds\": [\"methane\", \"n-decane\"]}";
  private static final double[] Z = {0.5, 0.5};
  private static final PropertyPackage CUBIC = PropertyPackage.parse(JSON);
  private static final PropertyPackage BOUNDED =
      OtherFamilies.parse(JSON, cubic -> bounded(HelmholtzModel.class, cubic));

  @ParameterizedTest
  @CsvSource({"660, 1e5", "699, 1e5", "400, 4.9e7", "695, 4.9e7", "450, 2e6"})
  void aSearchDoesNotStepOutOfTheRange(double t, double p) {
    FlashResult state = CUBIC.flashTP(t, p, Z);
    for (Specification wanted :
        List.of(
            Specification.of(PRESSURE, p, ENTHALPY, state.enthalpy()),
            Specification.of(PRESSURE, p, ENTROPY, state.entropy()),
            Specification.of(PRESSURE, p, VOLUME, state.volume()),
            Specification.of(TEMPERATURE, t, ENTROPY, state.entropy()),
            Specification.of(TEMPERATURE, t, VOLUME, state.volume()),
            Specification.of(INTERNAL_ENERGY, state.internalEnergy(), VOLUME, state.volume()))) {
      FlashResult found = BOUNDED.flash(wanted, Z);
      assertThat(found.temperature()).as("%s", wanted).isCloseTo(t, within(1e-8 * t));
      assertThat(found.pressure()).as("%s", wanted).isCloseTo(p, within(1e-7 * p));
    }
  }

  @Test
  void aRefusalNamesTheRangeOrTheTrueCause() {
    assertThatThrownBy(() -> BOUNDED.flashTP(701, 1e5, Z)).hasMessageContaining("to 700 K");
    assertThatThrownBy(() -> BOUNDED.withAqueousPhase().flashTP(300, 6e7, Z))
        .hasMessageContaining("to 50000000 Pa");
    assertThatThrownBy(() -> BOUNDED.flashPH(1e5, 1e6, Z))
        .hasMessageContaining("to 700 K it ranges only");
    assertThatThrownBy(() -> BOUNDED.flashTVF(650, 0, Z))
        .hasMessageContaining("above the critical temperature");
  }

  @Test
  void diagramsEndAtTheRange() {
    PhaseDiagram envelope = BOUNDED.envelope(Z);
    assertThat(envelope.isComplete()).isTrue();
    assertThat(envelope.cricondentherm().orElseThrow().temperature())
        .isCloseTo(CUBIC.envelope(Z).cricondentherm().orElseThrow().temperature(), within(1e-6));
    assertThat(BOUNDED.pxy("methane", "n-decane", 400).isComplete()).isTrue();
  }

  /** Every state of its scan is infinitely far from the target, so none is the closest. */
  @Test
  void aVolumeThatOverflowsTheResidualIsRefusedWithTheRange() {
    PropertyPackage wet =
        PropertyPackage.of("pr", List.of("CO2", "methane", "n-hexadecane", "water"));
    Specification tiny =
        Specification.of(TEMPERATURE, 173.5, VOLUME, 1e-320)
            .withPhases(Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID));
    assertThatThrownBy(() -> wet.flash(tiny, new double[] {0.38, 0.066, 0.309, 0.245}))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("it ranges only");
  }

  private static <T> T bounded(Class<T> type, Object cubic) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          Object result = method.invoke(cubic, arguments);
          return switch (method.getName()) {
            case "range" -> RANGE;
            case "subset", "newIsotherm", "newResidual" -> bounded(method.getReturnType(), result);
            case "trySet" ->
                (double) arguments[0] <= RANGE.highestTemperature() && (boolean) result;
            case "set" -> {
              assertThat((double) arguments[0]).isLessThanOrEqualTo(RANGE.highestTemperature());
              yield result;
            }
            case "setPressure" ->
                (double) arguments[0] <= RANGE.highestPressure() && (boolean) result;
            default -> result;
          };
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }
}
