package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.LIQUID2;
import static org.fugax.PhaseKind.VAPOR;
import static org.fugax.Variable.MASS_VAPOR_FRACTION;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.flash.Flashes.kinds;
import static org.fugax.flash.Flashes.pack;

import java.util.List;
import org.fugax.Branch;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.error.NoSolutionException;
import org.fugax.soak.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Flashes with a vapor fraction. */
class SaturationTest {
  private static final Flashes Y8 =
      new Flashes(Fluid.hard().get(0).pack(), Fluid.hard().get(0).z());

  /** Y8's critical point, cricondentherm and cricondenbar by thermopack 2.2.3, in K and Pa. */
  private static final double CRITICAL_T = 292.0448;

  private static final double CRICONDENTHERM = 437.7429;
  private static final double CRICONDENBAR = 22524392;

  static List<String> models() {
    return Models.all().stream().map(Model::id).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void aPureFluidBoilsFromAFifthOfTcToWithinABillionth(String model) {
    Flashes butane = new Flashes(pack(model, "nC4"), 1);
    double tc = butane.pack().components().get(0).criticalTemperature();
    double last = 0;
    for (double tr : new double[] {0.2, 0.35, 0.7, 0.95, 0.999, 1 - 1e-5, 1 - 1e-7, 1 - 1e-9}) {
      FlashResult state = butane.tvf(tr * tc, 0.25);
      Phase vapor = state.phases().get(0);
      Phase liquid = state.phases().get(1);
      assertThat(state.pressure()).isGreaterThan(last);
      last = state.pressure();
      // Any analytic equation's dome closes as the square root of the distance to Tc.
      double width = (vapor.volume() / liquid.volume() - 1) / Math.sqrt(1 - tr);
      assertThat(width).isGreaterThan(3).isLessThan(tr > 0.99 ? 20 : 1e40);
      assertThat(butane.pvf(state.pressure(), 1).temperature()).isCloseTo(tr * tc, within(1e-9));
    }
    assertThat(last / butane.pack().components().get(0).criticalPressure())
        .isCloseTo(1, within(1e-7));
    assertThatThrownBy(() -> butane.tvf(tc + 0.01, 0))
        .hasMessageContaining("critical point, 425.1");
  }

  @Test
  void bubbleAndDewPointsReachWithinAHundredthOfAKelvinOfTheCriticalPoint() {
    for (double distance : new double[] {1, 0.1, 0.01}) {
      FlashResult bubble = Y8.tvf(CRITICAL_T - distance, 0);
      FlashResult dew = Y8.flash(retrograde(CRITICAL_T + distance));
      for (FlashResult edge : List.of(bubble, dew)) {
        double gap = edge.phases().get(0).composition()[0] - edge.phases().get(1).composition()[0];
        // The phases draw apart in proportion to the distance.
        assertThat(gap / distance).isBetween(1e-3, 3e-3);
      }
      assertThat(bubble.vaporFraction()).isZero();
      assertThat(dew.vaporFraction()).isOne();
    }
    assertThatThrownBy(() -> Y8.tvf(CRITICAL_T + 0.01, 0)).hasMessageContaining("no bubble point");
  }

  @Test
  void theBranchPicksOneOfTwoDewPoints() {
    FlashResult lower = Y8.tvf(400, 1);
    FlashResult upper = Y8.flash(retrograde(400));
    assertThat(upper.pressure()).isGreaterThan(5 * lower.pressure());
    assertThat(Y8.tp(400, lower.pressure() * 1.001).phases()).hasSize(2);
    assertThat(Y8.tp(400, upper.pressure() * 0.999).phases()).hasSize(2);
    Specification dewAt = Specification.of(PRESSURE, 2.2e7, VAPOR_FRACTION, 1);
    assertThat(Y8.flash(dewAt.withBranch(Branch.NORMAL)).temperature())
        .isGreaterThan(Y8.flash(dewAt.withBranch(Branch.RETROGRADE)).temperature() + 10);
    assertThatThrownBy(() -> Y8.flash(retrograde(250))).hasMessageContaining("no retrograde dew");
  }

  @Test
  void beyondTheEnvelopeTheErrorGivesItsLimit() {
    assertThat(Y8.tvf(CRICONDENTHERM - 0.002, 1).phases()).hasSize(2);
    assertThat(Y8.pvf(CRICONDENBAR - 200, 1).phases()).hasSize(2);
    assertThatThrownBy(() -> Y8.tvf(CRICONDENTHERM + 0.002, 1))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContainingAll(
            "no dew point", "cricondentherm, " + ("" + CRICONDENTHERM).substring(0, 5));
    assertThatThrownBy(() -> Y8.pvf(CRICONDENBAR + 200, 1)).hasMessageContaining("cricondenbar");
  }

  @Test
  void aPhaseOfAHundredMillionthIsFoundInsideAndNoneOutside() {
    for (FlashResult edge : List.of(Y8.tvf(350, 1), Y8.flash(retrograde(332)), Y8.tvf(250, 0))) {
      double t = edge.temperature();
      Branch branch = t == 332 ? Branch.RETROGRADE : Branch.NORMAL;
      double fraction = Math.abs(edge.vaporFraction() - 1e-8);
      double inside =
          Y8.flash(Specification.of(TEMPERATURE, t, VAPOR_FRACTION, fraction).withBranch(branch))
              .pressure();
      FlashResult tiny = Y8.tp(t, inside);
      assertThat(kinds(tiny)).containsExactly(VAPOR, LIQUID);
      assertThat(tiny.vaporFraction()).isCloseTo(fraction, within(1e-10));
      assertThat(Y8.tp(t, 2 * edge.pressure() - inside).phases()).hasSize(1);
    }
  }

  @Test
  void aWetGasDropsWaterFirstAndTwoLiquidsBoilTogether() {
    Flashes gas =
        new Flashes(pack("pr", "C1 nC6 water", "water/C1=0.5", "water/nC6=0.5"), 0.98, 0.01, 0.01);
    FlashResult dew = gas.pvf(3e6, 1);
    assertThat(dew.phases().get(1).composition()[2]).isGreaterThan(0.999);
    assertThat(kinds(gas.pvf(3e6, 0.985))).containsExactly(VAPOR, LIQUID, LIQUID2);

    Flashes liquids = new Flashes(gas.pack(), 0, 0.5, 0.5);
    FlashResult bubble = liquids.tvf(330, 0);
    assertThat(kinds(bubble)).containsExactly(VAPOR, LIQUID, LIQUID2);
    // Immiscible liquids boil when their vapor pressures add up to the pressure.
    double sum =
        new Flashes(gas.pack(), 0, 1, 0).tvf(330, 0).pressure()
            + new Flashes(gas.pack(), 0, 0, 1).tvf(330, 0).pressure();
    assertThat(bubble.pressure() / sum).isCloseTo(1, within(0.01));
  }

  @Test
  void aFractionByMassIsMetWithTwoOrThreePhases() {
    Flashes oil =
        new Flashes(pack("tc-pr", "C1 nC10 water", "water/C1=0.5", "water/nC10=0.5"), 5, 3, 2);
    for (double fraction : new double[] {0.15, 0.9}) {
      List<Phase> phases = oil.flash(PRESSURE, 2e6, MASS_VAPOR_FRACTION, fraction).phases();
      double mass = phases.stream().mapToDouble(p -> p.fraction() * p.molarMass()).sum();
      assertThat(phases.get(0).fraction() * phases.get(0).molarMass() / mass)
          .isCloseTo(fraction, within(1e-11));
      assertThat(phases).hasSize(fraction < 0.5 ? 3 : 2);
    }
  }

  /** Its incipient phase is so dense that, alone, it would be called a liquid. */
  @Test
  void aBubblePointStandsJustAboveMethanesCriticalPoint() {
    assertThat(Y8.tvf(200, 0).pressure())
        .isBetween(Y8.tvf(197, 0).pressure(), Y8.tvf(203, 0).pressure());
  }

  @Test
  void aLeanGasKeepsItsVaporUpToItsCriticalPointWithOrWithoutWater() {
    PropertyPackage gas =
        pack(
            "pr",
            "C1 C2 C3 nC6 water",
            "water/C1=0.5",
            "water/C2=0.5",
            "water/C3=0.5",
            "water/nC6=0.5");
    for (double water : new double[] {0, 0.001}) {
      Flashes lean = new Flashes(gas, 0.9, 0.05, 0.03, 0.019, water);
      double bubble = lean.tvf(208, 0).pressure();
      assertThat(lean.tp(208, bubble - 50).vaporFraction()).isBetween(1e-3, 0.2);
      assertThat(lean.tp(208, bubble + 50).vaporFraction()).isZero();
    }
  }

  @Test
  void aLiquidRichInCarbonDioxideIsNoVaporBeforeItBoils() {
    Flashes rich =
        new Flashes(
            PropertyPackage.parse(
                """
                {"formatVersion": 2, "name": "flood", "model": "tc-pr",
                 "compounds": ["CO2", "methane", "n-hexadecane", "n-butane"]}
                """),
            80,
            5,
            10,
            5);
    for (double temperature = 288; temperature <= 295; temperature += 0.5) {
      assertThat(rich.tp(temperature, 7e6).vaporFraction()).as("%s K", temperature).isZero();
    }
    assertThat(rich.tp(296, 7e6).vaporFraction()).isPositive();
  }

  @ParameterizedTest
  @CsvSource({
    "propane isobutane, 0.5, 391.0271756713783, 1e-3",
    "ethylene CO2, 0.3, 292.022839454187, 0.999"
  })
  void aFaintPhaseOfANarrowBoilingFluidIsSeenBesideItsCriticalPoint(
      String compounds, double first, double temperature, double fraction) {
    PropertyPackage pack =
        PropertyPackage.parse(
            "{\"formatVersion\":2,\"name\":\"narrow\",\"model\":\"tc-pr\",\"compounds\":[\"%s\"]}"
                .formatted(compounds.replace(" ", "\",\"")));
    Flashes narrow = new Flashes(pack, first, 1 - first);
    double pressure = narrow.tvf(temperature, fraction).pressure();
    assertThat(narrow.tp(temperature, pressure).vaporFraction()).isCloseTo(fraction, within(1e-4));
  }

  @Test
  void aLimitIsQuotedOnlyIfNothingLiesBeyondIt() {
    Flashes oil = new Flashes(pack("tc-pr", "C1 C2 nC10"), 8, 1, 1);
    double critical = oil.pack().criticalPoint(oil.z()).temperature();
    assertThatThrownBy(() -> oil.tvf(critical + 50, 0))
        .hasMessageContaining("critical temperature, " + ("" + critical).substring(0, 5));
    // Water still condenses above the hydrocarbons' cricondentherm.
    Flashes wet =
        new Flashes(
            pack("pr", "C1 nC6 water", "water/C1=0.5", "water/nC6=0.5"), 0.98, 0.019, 0.001);
    assertThat(wet.tvf(322, 1).phases().get(1).composition()[2]).isGreaterThan(0.99);
    assertThatThrownBy(() -> wet.tvf(468, 1)).hasMessageNotContaining("cricondentherm");
  }

  @Test
  void twoLiquidsDoNotBoilAsOneWhereOnlyTwoPhasesMayAppear() {
    PropertyPackage two =
        PropertyPackage.parse(
            """
        {"formatVersion": 1, "name": "two", "maxPhases": 2, "compounds": ["nC6", "water"],
         "interactions": [{"pair": ["nC6", "water"], "kij": 0.5}]}
        """);
    assertThatThrownBy(() -> two.flashPVF(101325, 0, new double[] {1, 1}))
        .hasMessageContaining("allow three");
  }

  private static Specification retrograde(double temperature) {
    return Specification.of(TEMPERATURE, temperature, VAPOR_FRACTION, 1)
        .withBranch(Branch.RETROGRADE);
  }
}
