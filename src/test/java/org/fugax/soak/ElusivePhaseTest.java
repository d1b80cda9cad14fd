package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.fugax.Variable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** States of the soak's fluids in which only one or two of the starts lead to the last phase. */
class ElusivePhaseTest {
  @ParameterizedTest(name = "{3}")
  @CsvSource({
    "26813, 425.9583335666329, 1.2024588145812584E7, an oil beside gas and a polar liquid",
    "37036, 515.1511898301213, 1.778969393903637E7, the same at 190 bar",
    "60979, 500.1594329575771, 1.6674980453711804E7, an oil from a dense wet gas",
    "7956, 345.26456440495207, 4421575.388483278, two like liquids of many compounds",
    "14038, 422.51526632921815, 802977.6801808655, two hot liquids without kij",
    "43945, 590.2557799264288, 1.4651967407802345E7, a heavy trace that draws in water",
    "13854, 76.32177496785837, 701304.5939767079, water and ammonia in the cold",
    "37459, 117.64683145150349, 25429.813575731067, a cold liquid that draws in another",
    "68975, 181.95648757319813, 242986.68554978832, a light liquid beside two others",
    "9471, 247.920820179331, 3040257.7299111793, a liquid between two others",
    "232667, 320.08355690802114, 9606879.001104623, a valley that a long step passes",
    "239592, 433.11817572975644, 2.525090103919313E7, a gas close to its critical point",
    "238925, 198.9867322828825, 5350262.528172428, a lean gas at its critical point",
  })
  void theJudgeFindsNoFurtherPhase(int seed, double temperature, double pressure, String kind) {
    Fluid fluid = SoakCase.fluidOf(seed).withMaxPhases(3);
    FlashResult state = fluid.pack().flashTP(temperature, pressure, fluid.z());
    boolean ownsUp = state.warnings().stream().anyMatch(text -> text.contains("further phase"));
    assertThat(Judge.fault(fluid.pack(), fluid.z(), state, ownsUp ? 3 : 4)).as(kind).isEmpty();
    assertThat(state.phases()).hasSizeGreaterThan(1);
  }

  /** These splits are too slight for the judge's search, so the Gibbs energy is the witness. */
  @ParameterizedTest
  @CsvSource({
    "76830, 282.4025182615292, 1042352.8637278907, 1",
    "80426, 239.50477972842447, 1.398595139751619E7, 2"
  })
  void aLiquidThatIsAlmostATwinIsFound(int seed, double temperature, double pressure, int fewer) {
    Fluid fluid = SoakCase.fluidOf(seed).withMaxPhases(3);
    Specification tp =
        Specification.of(Variable.TEMPERATURE, temperature, Variable.PRESSURE, pressure);
    Set<PhaseKind> liquids =
        fewer == 1 ? Set.of(PhaseKind.LIQUID) : Set.of(PhaseKind.LIQUID, PhaseKind.LIQUID2);
    FlashResult state = fluid.pack().flash(tp, fluid.z());
    FlashResult merged = fluid.pack().flash(tp.withPhases(liquids), fluid.z());
    assertThat(Judge.equilibriumFault(fluid.pack(), fluid.z(), state)).isEmpty();
    assertThat(state.phases()).hasSize(fewer + 1);
    assertThat(Judge.gibbs(state)).isLessThan(Judge.gibbs(merged) - 1e-12);
  }
}
