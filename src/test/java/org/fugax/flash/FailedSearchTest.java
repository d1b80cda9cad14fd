package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.flash.api.Quantity.ENTHALPY;
import static org.fugax.flash.api.Quantity.INTERNAL_ENERGY;
import static org.fugax.flash.api.Quantity.PRESSURE;
import static org.fugax.flash.api.Quantity.TEMPERATURE;
import static org.fugax.flash.api.Quantity.VAPOR_FRACTION;
import static org.fugax.flash.api.Quantity.VOLUME;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.fugax.definition.PackageFile;
import org.fugax.eos.HelmholtzModel;
import org.fugax.error.ConvergenceException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Guess;
import org.fugax.flash.api.Request;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A model with a defect at some temperatures: its failures reach the user, or are got round. */
class FailedSearchTest {
  private static final double[] Z = {0.5, 0.5};
  private static final HelmholtzModel SOUND =
      PackageFile.of("pr", List.of("methane", "n-hexane")).eos();
  private static final FlashEngine REFERENCE = new FlashEngine(new PhaseModel(SOUND), 3);

  @ParameterizedTest
  @CsvSource({
    "UNDEFINED, 3, true, undefined here",
    "UNDEFINED, 2, true, undefined here",
    "NO_ROOT, 3, true, the model has no fluid of this composition at",
    "NO_ROOT, 2, true, the model has no fluid of this composition at",
    "NOISE, 3, false, the phase split did not converge at",
    "NOISE, 2, false, the phase split did not converge at"
  })
  void aStateInsideTheDefectIsAnErrorThatNamesIt(
      Defect defect, int maxPhases, boolean refused, String message) {
    FlashEngine engine = engine(defect, t -> t < 250, maxPhases);
    Equilibrium state = REFERENCE.flash(tp(200), Z);
    Guess guess = Guess.of(state);
    for (Request request : List.of(tp(200), ph(state), uv(state))) {
      for (Guess start : new Guess[] {null, guess}) {
        assertThatThrownBy(() -> engine.flash(request, Z, start), "%s", request)
            .isInstanceOf(refused ? NoSolutionException.class : ConvergenceException.class)
            .hasMessageStartingWith(message);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"UNDEFINED", "NO_ROOT", "NOISE"})
  void aGuessInsideTheDefectDoesNoHarm(Defect defect) {
    FlashEngine engine = engine(defect, t -> t < 150, 3);
    Guess guess = Guess.of(REFERENCE.flash(tp(120), Z));
    Equilibrium state = REFERENCE.flash(tp(320), Z);
    assertThat(temperature(engine.flash(ph(state), Z, guess))).isCloseTo(320, within(1e-7));
    assertThat(temperature(engine.flash(uv(state), Z, guess))).isCloseTo(320, within(1e-7));
  }

  /** As one phase at this volume the feed would be far colder than its split is. */
  @Test
  void uvIsSolvedWhereOnlyTheLonePhaseWouldBeUndefined() {
    DoubleSummaryStatistics asked = new DoubleSummaryStatistics();
    DoublePredicate cold =
        t -> {
          asked.accept(t);
          return t < 230;
        };
    FlashEngine engine = engine(Defect.UNDEFINED, cold, 3);
    Equilibrium state = REFERENCE.flash(tp(300), Z);
    assertThat(temperature(engine.flash(uv(state), Z))).isCloseTo(300, within(1e-7));
    assertThat(asked.getMin()).isLessThan(230);
  }

  /** Helium stays a gas, so the scan for less vapor than that goes on down to a few kelvins. */
  @Test
  void aSplitThatFailsAmongTheSolidsOnlyEndsAScan() {
    HelmholtzModel model = PackageFile.of("pr", List.of("helium", "neon")).eos();
    Request request = Request.of(PRESSURE, 1e6, VAPOR_FRACTION, 0.1);
    FlashEngine frozen =
        new FlashEngine(new PhaseModel(impair(model, Defect.NOISE, t -> t < 19)), 3);
    assertThatThrownBy(() -> frozen.flash(request, Z))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("at every T the vapor fraction stays between 0.");
    FlashEngine warm = new FlashEngine(new PhaseModel(impair(model, Defect.NOISE, t -> t < 30)), 3);
    assertThatThrownBy(() -> warm.flash(request, Z)).isInstanceOf(ConvergenceException.class);
  }

  /** The energy is above any in the range, so the search for it ends at the highest T. */
  @Test
  void uvBeyondTheModelNamesTheModel() {
    FlashEngine engine = engine(Defect.UNDEFINED, t -> t > 4000, 3);
    assertThatThrownBy(() -> engine.flash(Request.of(INTERNAL_ENERGY, 1e9, VOLUME, 1e-3), Z))
        .isInstanceOf(NoSolutionException.class)
        .hasMessage("undefined here");
  }

  /** The volume needs more than the highest pressure, and only the lone phase meets the gap. */
  @Test
  void uvThatIsDeniedAfterLeavingTheModelNamesTheModel() {
    Equilibrium state = REFERENCE.flash(Request.of(TEMPERATURE, 400, PRESSURE, 2e9), Z);
    Request request =
        Request.of(
            INTERNAL_ENERGY, uv(state).firstValue(), VOLUME, 0.999 * uv(state).secondValue());
    List<Double> asked = new ArrayList<>();
    assertThatThrownBy(() -> engine(Defect.UNDEFINED, t -> !asked.add(t), 3).flash(request, Z))
        .hasMessageStartingWith("no state has U");
    double second = asked.stream().distinct().skip(1).findFirst().orElseThrow();
    assertThatThrownBy(() -> engine(Defect.UNDEFINED, t -> t == second, 3).flash(request, Z))
        .hasMessage(Defect.REASON);
  }

  private static Request tp(double temperature) {
    return Request.of(TEMPERATURE, temperature, PRESSURE, 1e6);
  }

  private static Request ph(Equilibrium state) {
    return Request.of(PRESSURE, 1e6, ENTHALPY, total(state, PhaseState::enthalpy));
  }

  private static Request uv(Equilibrium state) {
    return Request.of(
        INTERNAL_ENERGY,
        total(state, PhaseState::internalEnergy),
        VOLUME,
        total(state, PhaseState::volume));
  }

  private static double total(Equilibrium state, ToDoubleFunction<PhaseState> property) {
    return state.parts().stream()
        .mapToDouble(part -> part.fraction() * property.applyAsDouble(part.state()))
        .sum();
  }

  private static double temperature(Equilibrium state) {
    return state.parts().get(0).state().temperature();
  }

  private static FlashEngine engine(Defect defect, DoublePredicate where, int maxPhases) {
    return new FlashEngine(new PhaseModel(impair(SOUND, defect, where)), maxPhases);
  }

  private static HelmholtzModel impair(HelmholtzModel model, Defect defect, DoublePredicate where) {
    return defect.in(model, state -> where.test(state.temperature()));
  }
}
