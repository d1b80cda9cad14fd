package org.fugax.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.VAPOR;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.junit.jupiter.api.Test;

/** What must hold of the transport properties wherever they are asked for. */
class TransportBehaviourTest {
  private static final double[] PURE = {1};
  private static final List<ToDoubleFunction<Phase>> FLUXES =
      List.of(Phase::viscosity, Phase::thermalConductivity);

  private static PropertyPackage of(String... names) {
    return PropertyPackage.of(Models.DEFAULT_ID, List.of(names));
  }

  private static void assertFiniteToTheEndsOfTheRange(PropertyPackage fluid, double... z) {
    double tc = fluid.components().get(0).criticalTemperature();
    for (double t : new double[] {1, Math.max(1, 0.6 * tc), Math.min(tc, 5000), 5000}) {
      for (double p : new double[] {1e-40, 3e6, 2e9}) {
        Phase vapor = fluid.phase(VAPOR, t, p, z);
        Phase liquid = fluid.phase(LIQUID, t, p, z);
        for (Phase phase : List.of(vapor, liquid)) {
          assertThat(phase.viscosity()).as(fluid.toString()).isPositive().isLessThanOrEqualTo(1e12);
          assertThat(phase.thermalConductivity()).as(fluid.toString()).isPositive().isFinite();
        }
        assertThat(vapor.surfaceTension(liquid)).as(fluid.toString()).isNotNegative().isFinite();
      }
    }
  }

  @Test
  void everyCompoundHasValuesEverywhereAndALiquidThatThinsWithHeat() {
    for (Compound compound : CompoundDatabase.all()) {
      PropertyPackage fluid = of(compound.name());
      assertFiniteToTheEndsOfTheRange(fluid, PURE);
      double last = Double.POSITIVE_INFINITY;
      for (int percent = 40; percent < 100; percent += 3) {
        double t = compound.tc() * percent / 100;
        double viscosity = fluid.phase(LIQUID, t, 1.2 * compound.pc(), PURE).viscosity();
        assertThat(viscosity).as("%s at %s K", compound.name(), t).isLessThan(last);
        last = viscosity;
      }
    }
  }

  @Test
  void everyModelHasValuesEverywhere() {
    for (var model : Models.all()) {
      List<String> names = List.of("n-decane", "methane", "water", "nitrogen");
      assertFiniteToTheEndsOfTheRange(PropertyPackage.of(model.id(), names), 4, 3, 2, 1);
    }
  }

  @Test
  void soHaveTheOddestPseudoComponents() {
    String file =
        """
        {"model": "pr", "compounds": [{"name": "odd", "Tc": %s, "Pc": %s, "omega": %s, "molarMass": %s}]}
        """;
    double[][] constants = {{4, 1e5, -0.2, 0.002}, {1200, 3e5, 2, 1.5}, {900, 2e7, 0, 0.5}};
    for (double[] c : constants) {
      assertFiniteToTheEndsOfTheRange(
          PropertyPackage.parse(file.formatted(c[0], c[1], c[2], c[3])), PURE);
    }
  }

  /** A jump would show in the second differences of the logarithm, and so would a sharp kink. */
  private static void assertSmooth(DoubleUnaryOperator property, double from, double to) {
    int steps = 1000;
    double[] logs = new double[steps];
    for (int k = 0; k < steps; k++) {
      logs[k] = Math.log(property.applyAsDouble(from + (to - from) * k / steps));
    }
    for (int k = 2; k < steps; k++) {
      assertThat(Math.abs(logs[k] - 2 * logs[k - 1] + logs[k - 2])).isLessThan(1e-3);
    }
  }

  @Test
  void nothingJumpsOnTheWayFromLiquidToGas() {
    for (String name : List.of("CO2", "water", "n-decane", "MEG", "hydrogen")) {
      PropertyPackage fluid = of(name);
      double tc = fluid.components().get(0).criticalTemperature();
      double p = 2 * fluid.components().get(0).criticalPressure();
      for (ToDoubleFunction<Phase> flux : FLUXES) {
        assertSmooth(
            t -> flux.applyAsDouble(fluid.flashTP(t, p, PURE).phases().get(0)),
            0.45 * tc,
            1.5 * tc);
      }
    }
    PropertyPackage oil = of("methane", "n-decane");
    for (ToDoubleFunction<Phase> flux : FLUXES) {
      assertSmooth(
          x -> flux.applyAsDouble(oil.phase(LIQUID, 350, 6e7, new double[] {x, 1 - x})), 0, 0.98);
    }
  }

  @Test
  void theTwoPhasesMeetAtTheCriticalPoint() {
    PropertyPackage fluid = of("CO2");
    FlashResult critical = fluid.criticalPoint(PURE);
    FlashResult near = fluid.flashTVF(critical.temperature() - 1e-4, 0.5, PURE);
    for (Phase phase : near.phases()) {
      for (ToDoubleFunction<Phase> flux : FLUXES) {
        assertThat(flux.applyAsDouble(phase))
            .isCloseTo(flux.applyAsDouble(critical.phases().get(0)), withinPercentage(0.5));
      }
    }
    assertThat(near.surfaceTension()).isStrictlyBetween(0.0, 1e-8);
  }

  @Test
  void theLabelOfAPhaseDoesNotMatter() {
    PropertyPackage fluid = of("methane", "propane");
    double[] z = {0.7, 0.3};
    Phase vapor = fluid.phase(VAPOR, 280, 1.5e7, z);
    for (PhaseKind kind : PhaseKind.values()) {
      Phase other = fluid.phase(kind, 280, 1.5e7, z);
      for (ToDoubleFunction<Phase> flux : FLUXES) {
        assertThat(flux.applyAsDouble(other))
            .isCloseTo(flux.applyAsDouble(vapor), withinPercentage(1e-9));
      }
      assertThat(vapor.surfaceTension(other)).isLessThan(1e-20);
    }
  }

  @Test
  void aCompoundSplitInTwoOrAnAbsentOneChangesNothing() {
    String half =
        "{\"name\": \"%s\", \"Tc\": 600, \"Pc\": 2e6, \"omega\": 0.4, \"molarMass\": 0.13}";
    String file = "{\"compounds\": [\"methane\", %s, %s, \"water\"]}";
    PropertyPackage fluid =
        PropertyPackage.parse(file.formatted(half.formatted("A"), half.formatted("B")));
    FlashResult whole = fluid.flashTP(400, 5e6, new double[] {1, 1, 0, 0});
    FlashResult split = fluid.flashTP(400, 5e6, new double[] {1, 0.3, 0.7, 0});
    assertThat(split.surfaceTension()).isCloseTo(whole.surfaceTension(), withinPercentage(1e-5));
    for (int k = 0; k < 2; k++) {
      for (ToDoubleFunction<Phase> flux : FLUXES) {
        assertThat(flux.applyAsDouble(split.phases().get(k)))
            .isCloseTo(flux.applyAsDouble(whole.phases().get(k)), withinPercentage(1e-5));
      }
    }
  }

  /** Bronsted and Koefoed's congruence: alkanes mix to the alkane of their mean length. */
  @Test
  void aBlendOfAlkanesActsAsTheAlkaneBetween() {
    int[][] lengths = {{6, 16, 10}, {6, 16, 12}, {3, 16, 8}, {1, 10, 6}, {1, 22, 16}};
    for (int[] n : lengths) {
      double heavy = (double) (n[2] - n[0]) / (n[1] - n[0]);
      String light = (n[0] < 4 ? "C" : "nC") + n[0];
      Phase blend =
          of(light, "nC" + n[1]).phase(LIQUID, 330, 1.5e7, new double[] {1 - heavy, heavy});
      Phase between = of("nC" + n[2]).phase(LIQUID, 330, 1.5e7, PURE);
      for (ToDoubleFunction<Phase> flux : FLUXES) {
        assertThat(flux.applyAsDouble(blend))
            .as("%s with nC%s", light, n[1])
            .isCloseTo(flux.applyAsDouble(between), withinPercentage(20));
      }
    }
  }

  /** IAPWS gives 71.97 mN/m at 25 C, and a gas at 1 atm takes little from it. */
  @Test
  void waterKeepsItsTensionUnderAThinGas() {
    assertThat(of("water", "methane").flashTP(298.15, 1e5, new double[] {1, 1}).surfaceTension())
        .isCloseTo(0.07197, withinPercentage(1));
  }

  @Test
  void whatCannotBeHadIsAClearError() {
    PropertyPackage fluid =
        PropertyPackage.parse(
            "{\"compounds\": [\"methane\", {\"name\": \"X\", \"Tc\": 600, \"Pc\": 2e6, \"omega\": 0.4}]}");
    assertThat(fluid.propertyNames()).doesNotContain("viscosity", "thermalConductivity");
    FlashResult both = fluid.flashTP(400, 5e6, new double[] {1, 1});
    assertThatThrownBy(both.phases().get(1)::viscosity)
        .isInstanceOf(PropertyUnavailableException.class)
        .hasMessageContainingAll("X", "molarMass");
    assertThat(both.surfaceTension()).isBetween(0.001, 0.03);

    FlashResult gas = fluid.flashTP(400, 5e6, new double[] {1, 0});
    assertThat(gas.phases().get(0).viscosity()).isBetween(1e-5, 2e-5);
    assertThatThrownBy(gas::surfaceTension)
        .isInstanceOf(PropertyUnavailableException.class)
        .hasMessageContaining("bubble point");
    assertThatThrownBy(
            () -> gas.phases().get(0).surfaceTension(of("water").phase(LIQUID, 400, 5e6, PURE)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("different packages");
  }
}
