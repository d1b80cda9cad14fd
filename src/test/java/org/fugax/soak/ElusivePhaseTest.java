package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.fugax.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** States in which only one or two of the starts lead to the last phase. */
class ElusivePhaseTest {
  static List<Pin> elusive() {
    return Pin.shipped("elusive-phases");
  }

  static List<Pin> twins() {
    return Pin.shipped("twin-liquids");
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("elusive")
  void theJudgeFindsNoFurtherPhase(Pin pin) {
    Fluid fluid = pin.fluid();
    FlashResult state = fluid.pack().flash(stateOf(pin), fluid.z());
    boolean ownsUp = state.warnings().stream().anyMatch(text -> text.contains("further phase"));
    assertThat(Judge.fault(fluid.pack(), fluid.z(), state, ownsUp ? 3 : 4)).as("%s", pin).isEmpty();
    assertThat(state.phases()).hasSizeGreaterThan(1);
  }

  /** These splits are too slight for the judge's search, so the Gibbs energy is the witness. */
  @ParameterizedTest(name = "{0}")
  @MethodSource("twins")
  void aLiquidThatIsAlmostATwinIsFound(Pin pin) {
    Fluid fluid = pin.fluid();
    Specification tp = stateOf(pin);
    int fewer = (int) pin.checks().get(0).number("phases") - 1;
    Set<PhaseKind> liquids =
        fewer == 1 ? Set.of(PhaseKind.LIQUID) : Set.of(PhaseKind.LIQUID, PhaseKind.LIQUID2);
    FlashResult state = fluid.pack().flash(tp, fluid.z());
    FlashResult merged = fluid.pack().flash(tp.withPhases(liquids), fluid.z());
    assertThat(Judge.equilibriumFault(fluid.pack(), fluid.z(), state)).isEmpty();
    assertThat(state.phases()).hasSize(fewer + 1);
    assertThat(Judge.gibbs(state)).isLessThan(Judge.gibbs(merged) - 1e-12);
  }

  private static Specification stateOf(Pin pin) {
    assertThat(pin.checks()).as("%s", pin).hasSize(1);
    Check state = pin.checks().get(0);
    return Specification.of(
        Variable.TEMPERATURE, state.number("T"), Variable.PRESSURE, state.number("P"));
  }
}
