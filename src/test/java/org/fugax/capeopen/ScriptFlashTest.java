package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.util.Map;
import org.fugax.FlashResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A script's flash runs on the Thermo 1.0 adapter, so this tests both. */
class ScriptFlashTest {
  private static final double[] AMOUNTS = {6, 3, 1};
  private static final FlashResult SPLIT = ALKANES.flashTP(280, 3e6, AMOUNTS);

  private final ThermoPackage thermo = new ThermoPackage(ALKANES);
  private final ScriptFlash flash = new ScriptFlash(thermo, "tp", 280, 3e6, AMOUNTS);

  @ParameterizedTest
  @CsvSource({"T,P", "P,T", "P,H", "H,P", "P,S", "T,VF", "P,VF", "T,S", "T,V", "P,V", "U,V"})
  void everyTypeOfFlashLeadsBackToTheState(String first, String second) {
    Map<String, Double> state =
        Map.of(
            "T",
            280.0,
            "P",
            3e6,
            "H",
            SPLIT.enthalpy(),
            "S",
            SPLIT.entropy(),
            "U",
            SPLIT.internalEnergy(),
            "V",
            SPLIT.volume(),
            "VF",
            SPLIT.vaporFraction());
    ScriptFlash again =
        new ScriptFlash(thermo, first + second, state.get(first), state.get(second), AMOUNTS);
    assertThat(again.value("temperature", "Overall")).isCloseTo(280, within(1e-6));
    assertThat(again.value("Pressure", "Vapor")).isCloseTo(3e6, within(1.0));
    assertThat(again.phases()).containsExactly("Vapor", "Liquid");
  }

  @Test
  void itGivesPhasesPairsAndTheWhole() {
    assertThat(flash.values("fraction", "liquid"))
        .containsExactly(SPLIT.phases().get(1).composition());
    assertThat(flash.values("fraction", "Overall")).containsExactly(0.6, 0.3, 0.1);
    assertThat(flash.value("phaseFraction", "Liquid2")).isZero();
    assertThat(flash.value("heatCapacity", "Vapor"))
        .isCloseTo(SPLIT.phases().get(0).cp(), withinPercentage(1e-9));
    assertThat(flash.value("enthalpy", "Overall"))
        .isCloseTo(SPLIT.enthalpy(), withinPercentage(1e-9));
    assertThat(flash.value("density", "Overall"))
        .isCloseTo(1 / SPLIT.volume(), withinPercentage(1e-9));
    assertThat(flash.values("kvalue", "VaporLiquid")[0])
        .isCloseTo(
            flash.values("fraction", "Vapor")[0] / flash.values("fraction", "Liquid")[0],
            withinPercentage(1e-6));
  }

  @Test
  void itKeepsItsNameAndDescription() {
    flash.setName(flash.name());
    flash.setDescription(flash.description());
    assertRefused(CapeError.NO_IMPL, "\"Flash\" keeps its name", () -> flash.setName("Mine"));
    assertRefused(CapeError.NO_IMPL, "keeps its name", () -> flash.setDescription("Mine"));
  }

  @Test
  void mistakesAreExplained() {
    assertRefused(
        CapeError.PROPERTY_NOT_AVAILABLE, "no Liquid2", () -> flash.values("fraction", "liquid2"));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "Give two numbers",
        () -> new ScriptFlash(thermo, "TP", 300, Double.NaN, AMOUNTS));
    assertRefused(CapeError.INVALID_ARGUMENT, "Values", () -> flash.value("fraction", "Vapor"));
    assertRefused(
        CapeError.PROPERTY_NOT_AVAILABLE, "no Liquid2", () -> flash.value("density", "Liquid2"));
    assertRefused(
        CapeError.LIMITED_IMPL, "each phase", () -> flash.value("speedOfSound", "Overall"));
    assertRefused(
        CapeError.LIMITED_IMPL, "PVF", () -> new ScriptFlash(thermo, "PQ", 1, 1, AMOUNTS));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "methane, propane",
        () -> new ScriptFlash(thermo, "TP", 1, 1, new double[2]));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "n-hexane",
        () -> new ScriptFlash(thermo, "TP", 300, 1e5, new double[] {1, 1, -1}));
  }
}
