package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import org.fugax.PhaseDiagram.Kind;
import org.fugax.error.InvalidInputException;
import org.fugax.soak.DiagramJudge;
import org.fugax.soak.Fluid;
import org.junit.jupiter.api.Test;

/** The expected values were solved with thermopack 2.2.3's fugacities and critical points. */
class BinaryDiagramTest {
  private static final String CO2 = "\"Tc\": 304.2, \"Pc\": 7.38e6, \"omega\": 0.225";
  private static final String ETHANE = "\"Tc\": 305.32, \"Pc\": 4.872e6, \"omega\": 0.099";
  private static final String HEPTANE = "\"Tc\": 540.2, \"Pc\": 2.74e6, \"omega\": 0.35";
  static final PropertyPackage CO2_ETHANE = binary(CO2, ETHANE, 0.13);

  private static PropertyPackage binary(String one, String other, double kij) {
    return PropertyPackage.parse(
        """
        {"formatVersion": 1, "name": "Binary", "model": "pr", "database": false,
         "compounds": [{"name": "A", %s}, {"name": "B", %s}],
         "interactions": [{"pair": ["A", "B"], "kij": %s}]}"""
            .formatted(one, other, kij));
  }

  private static PhaseDiagram judgedPxy(PropertyPackage pack, double t) {
    List<Component> two = pack.components();
    PhaseDiagram diagram = pack.pxy(two.get(0).name(), two.get(1).name(), t);
    double[] p = {1e5, 2e7};
    assertThat(DiagramJudge.ofBinary(pack, 0, 1, diagram, new double[] {t, t}, p)).isEmpty();
    return diagram;
  }

  @Test
  void anAzeotropeIsFoundAtFixedTemperatureAndAtFixedPressure() {
    for (PhaseDiagram diagram :
        List.of(judgedPxy(CO2_ETHANE, 250), CO2_ETHANE.txy("B", "A", 2.136651166e6))) {
      assertThat(diagram.azeotropes()).hasSize(1);
      FlashResult azeotrope = diagram.azeotropes().get(0);
      assertThat(azeotrope.temperature()).isCloseTo(250, withinPercentage(1e-4));
      assertThat(azeotrope.pressure()).isCloseTo(2.136651166e6, withinPercentage(1e-4));
      for (Phase phase : azeotrope.phases()) {
        assertThat(phase.composition()[0]).isCloseTo(0.66506023, within(1e-6));
      }
    }
  }

  @Test
  void theLinesEndAtTheVaporPressures() {
    List<FlashResult> bubble = EnvelopeTest.points(judgedPxy(CO2_ETHANE, 250), Kind.BUBBLE, true);
    assertThat(List.of(bubble.get(0).pressure(), bubble.get(bubble.size() - 1).pressure()))
        .containsExactly(
            CO2_ETHANE.flashTVF(250, 0, new double[] {1, 0}).pressure(),
            CO2_ETHANE.flashTVF(250, 0, new double[] {0, 1}).pressure());
  }

  @Test
  void aVeryColdBandIsFollowedOnceDownToTheLowerVaporPressure() {
    PropertyPackage pack = PropertyPackage.of("pr", List.of("methane", "ethane"));
    PhaseDiagram diagram = judgedPxy(pack, 25);
    double lowest = pack.flashTVF(25, 0, new double[] {0, 1}).pressure();
    assertThat(lowest).isLessThan(1e-28);
    assertThat(EnvelopeTest.points(diagram, Kind.BUBBLE, true))
        .filteredOn(state -> state.pressure() == lowest)
        .hasSize(1);
    assertThat(diagram.lines()).filteredOn(line -> line.kind() == Kind.BUBBLE).hasSize(2);
  }

  @Test
  void methaneAndHydrogenSulfideHaveAThreePhaseLine() {
    PhaseDiagram diagram = judgedPxy(Fluid.hard().get(3).pack(), 180);
    List<FlashResult> line = EnvelopeTest.points(diagram, Kind.THREE_PHASE, true);
    double[] methane = {0.09116552, 0.92678249, 0.99023400};
    assertThat(line).hasSize(3);
    for (int k = 0; k < 3; k++) {
      assertThat(line.get(k).pressure()).isCloseTo(3.012162355e6, withinPercentage(1e-4));
      assertThat(DiagramJudge.overall(line.get(k))[0]).isCloseTo(methane[k], within(1e-6));
    }
    assertThat(EnvelopeTest.points(diagram, Kind.LIQUID_LIQUID, true))
        .anyMatch(state -> state.pressure() == 1e8);
  }

  @Test
  void aboveBothCriticalPressuresAnIslandRemains() {
    PhaseDiagram diagram = binary(ETHANE, HEPTANE, 0).txy("A", "B", 7e6);
    List<FlashResult> ends =
        diagram.criticalPoints().stream()
            .sorted(Comparator.comparingDouble(FlashResult::temperature))
            .toList();
    assertThat(ends).hasSize(2);
    assertThat(ends.get(0).temperature()).isCloseTo(341.19562, within(1e-3));
    assertThat(ends.get(1).temperature()).isCloseTo(476.89821, within(1e-3));
    assertThat(DiagramJudge.overall(ends.get(1))[0]).isCloseTo(0.5623761, within(1e-5));
  }

  @Test
  void aboveTheLowestCriticalTemperatureAnAzeotropicPairHasTwoLoops() {
    assertThat(judgedPxy(CO2_ETHANE, 298).criticalPoints()).hasSize(2);
  }

  @Test
  void aSupercriticalCompoundEndsTheLoopAtACriticalPoint() {
    PropertyPackage pack = binary(ETHANE, HEPTANE, 0);
    FlashResult top = judgedPxy(pack, 476.89821).criticalPoints().get(0);
    assertThat(top.pressure()).isCloseTo(7e6, withinPercentage(1e-3));
  }

  @Test
  void exactlyAtACriticalTemperatureTheLoopStillCloses() {
    PropertyPackage pack = binary(ETHANE, HEPTANE, 0);
    List<FlashResult> bubble = EnvelopeTest.points(judgedPxy(pack, 305.32), Kind.BUBBLE, true);
    assertThat(bubble.stream().mapToDouble(FlashResult::pressure).max().orElseThrow())
        .isCloseTo(4.872e6, withinPercentage(0.01));
  }

  @Test
  void anEmptyDiagramSaysSo() {
    PhaseDiagram diagram = judgedPxy(CO2_ETHANE, 400);
    assertThat(diagram.lines()).isEmpty();
    assertThat(diagram.warnings()).anyMatch(warning -> warning.contains("one phase"));
  }

  @Test
  void theNamesMustBeTwoOfThePackages() {
    assertThatThrownBy(() -> CO2_ETHANE.pxy("A", "a", 250))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("named twice");
    assertThatThrownBy(() -> CO2_ETHANE.txy("A", "water", 1e5))
        .hasMessageContaining("not in the package");
  }
}
