package org.fugax.eos.cubic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.fugax.FlashResult;
import org.fugax.OtherFamilies;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;

/** A rule other than van der Waals's runs through the same kernel and the same flash. */
class MixingRuleTest {
  private static final double ENERGY = 500;
  private static final PropertyPackage PACK =
      OtherFamilies.parse(
          "{\"formatVersion\": 1, \"model\": \"pr\", \"compounds\": [\"methane\", \"n-hexane\", \"benzene\"]}",
          cubic ->
              cubic.with(
                  new MargulesRule(new double[][] {{0, 0, 0}, {0, 0, ENERGY}, {0, ENERGY, 0}})));

  /** That limit is the definition of Huron and Vidal's rule. The rest falls off as 1/P. */
  @Test
  void atAVeryHighPressureTheActivityCoefficientsAreTheRulesOwn() {
    double t = 400;
    double mixed = PACK.phase(PhaseKind.LIQUID, t, 2e9, new double[] {0, 0.3, 0.7}).lnPhi()[1];
    double pure = PACK.phase(PhaseKind.LIQUID, t, 2e9, new double[] {0, 1, 0}).lnPhi()[1];
    assertThat(mixed - pure).isCloseTo(ENERGY / t * 0.7 * 0.7, within(0.015));
  }

  @Test
  void theFlashFindsTheAzeotropeThatTheRuleMakes() {
    FlashResult azeotrope = PACK.txy("n-hexane", "benzene", 1e5).azeotropes().get(0);
    double[] x = azeotrope.phases().get(1).composition();
    FlashResult bubble = PACK.flashPVF(1e5, 0, x);
    assertThat(bubble.phases().get(0).composition()).containsExactly(x, within(1e-8));
    assertThat(bubble.temperature())
        .isLessThan(PACK.flashPVF(1e5, 0, new double[] {0, 1, 0}).temperature() - 1);
  }
}
