package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.geom.Line2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import org.fugax.PhaseDiagram.Kind;
import org.fugax.PhaseDiagram.Line;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.soak.DiagramJudge;
import org.fugax.soak.Fluid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvelopeTest {
  private static final List<Fluid> HARD = Fluid.hard();
  private static final Fluid Y8 = HARD.get(0);
  private static final PropertyPackage WET_GAS =
      PropertyPackage.parse(
          """
          {"formatVersion": 1, "name": "Wet gas", "model": "pr",
           "compounds": ["methane", "n-hexane", "water"],
           "interactions": [{"pair": ["water", "methane"], "kij": 0.48},
                            {"pair": ["water", "n-hexane"], "kij": 0.48}]}""");

  /** The reference is thermopack's, from src/data/envelope_reference.py. */
  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5})
  void theHardFluidsAgreeWithThermopack(int index) throws IOException {
    JsonNode expected;
    try (InputStream in = getClass().getResourceAsStream("reference/envelopes.json")) {
      expected = new ObjectMapper().readTree(in).get(index);
    }
    Fluid fluid = HARD.get(index);
    PhaseDiagram diagram = fluid.pack().envelope(fluid.z());
    assertThat(DiagramJudge.ofEnvelope(fluid.pack(), fluid.z(), diagram)).isEmpty();
    assertAt(diagram.cricondentherm().orElseThrow(), expected.get("cricondentherm"));
    if (!expected.get("cricondenbar").isEmpty()) {
      assertAt(diagram.cricondenbar().orElseThrow(), expected.get("cricondenbar"));
    }
    if (!expected.get("critical").isEmpty()) {
      assertAt(diagram.criticalPoints().get(0), expected.get("critical"));
      assertAt(fluid.pack().criticalPoint(fluid.z()), expected.get("critical"));
    }
    double[] t = Fluid.numbers(expected.get("T"));
    double[] p = Fluid.numbers(expected.get("P"));
    for (int k = 0; k < t.length; k++) {
      assertThat(distance(diagram, t[k], p[k])).as("%s K", t[k]).isLessThan(2e-3);
    }
  }

  private static void assertAt(FlashResult state, JsonNode expected) {
    assertThat(state.temperature()).isCloseTo(expected.get(0).asDouble(), withinPercentage(1e-4));
    assertThat(state.pressure()).isCloseTo(expected.get(1).asDouble(), withinPercentage(1e-4));
  }

  /** To the nearest chord, in 10 ln T and ln P. */
  private static double distance(PhaseDiagram diagram, double t, double p) {
    double nearest = Double.POSITIVE_INFINITY;
    for (Line line : diagram.lines()) {
      for (int k = 1; k < line.points().size(); k++) {
        FlashResult a = line.points().get(k - 1);
        FlashResult b = line.points().get(k);
        double gap =
            Line2D.ptSegDist(
                10 * Math.log(a.temperature() / t),
                Math.log(a.pressure() / p),
                10 * Math.log(b.temperature() / t),
                Math.log(b.pressure() / p),
                0,
                0);
        nearest = Math.min(nearest, gap);
      }
    }
    return nearest;
  }

  @Test
  void theMixtureSplitsOnJustOneSideOfEachPoint() {
    for (Line line : Y8.pack().envelope(Y8.z()).lines()) {
      List<FlashResult> points = line.points();
      for (int k = 1; k < points.size() - 1 && line.isStable(); k++) {
        FlashResult at = points.get(k);
        double alongT = 10 * Math.log(points.get(k + 1).temperature() / at.temperature());
        double alongP = Math.log(points.get(k + 1).pressure() / at.pressure());
        double step = 1e-4 / Math.hypot(alongT, alongP);
        assertThat(
                IntStream.of(-1, 1)
                    .map(
                        side ->
                            Y8.pack()
                                .flashTP(
                                    at.temperature() * (1 + side * step * alongP / 10),
                                    at.pressure() * (1 - side * step * alongT),
                                    Y8.z())
                                .phases()
                                .size()))
            .as("%s", at)
            .containsExactlyInAnyOrder(1, 2);
      }
    }
  }

  @Test
  void aFlashOnAQualityLineGivesItsFraction() {
    PhaseDiagram diagram = Y8.pack().envelope(Y8.z(), 1e5, 1e8, 0.7);
    List<FlashResult> points = points(diagram, Kind.QUALITY, true);
    assertThat(points.get(0).pressure()).isEqualTo(1e5);
    assertThat(points.get(points.size() - 1).temperature())
        .isCloseTo(diagram.criticalPoints().get(0).temperature(), withinPercentage(1e-6));
    for (FlashResult at : points.subList(0, points.size() - 1)) {
      assertThat(Y8.pack().flashTP(at.temperature(), at.pressure(), Y8.z()).vaporFraction())
          .isCloseTo(0.7, withinPercentage(1e-3));
    }
  }

  @Test
  void hydrogenLeavesTheEnvelopeOpenWithNoCricondenbar() {
    PropertyPackage pack = PropertyPackage.of("pr", List.of("hydrogen", "propane", "n-decane"));
    double[] z = {0.2, 0.4, 0.4};
    PhaseDiagram diagram = pack.envelope(z, 1e4, 1e8, 0.1);
    assertThat(DiagramJudge.ofEnvelope(pack, z, diagram)).isEmpty();
    assertThat(diagram.cricondenbar()).isEmpty();
    assertThat(diagram.cricondentherm()).isPresent();
    assertThat(diagram.warnings()).anyMatch(warning -> warning.contains("open"));
    // This line never reaches low pressure, where the hydrogen alone is a fifth of the feed.
    assertThat(points(diagram, Kind.QUALITY, true))
        .isNotEmpty()
        .allMatch(state -> state.pressure() > 1e6);
  }

  @Test
  void aWetGasTurnsFromOneDewLineToTheOther() {
    double[] z = {97.8, 2, 0.2};
    PhaseDiagram diagram = WET_GAS.envelope(z);
    assertThat(DiagramJudge.ofEnvelope(WET_GAS, z, diagram)).isEmpty();
    assertThat(diagram.threePhasePoints()).hasSize(2);
    assertThat(points(diagram, Kind.DEW, true))
        .anyMatch(state -> water(state) > 0.99)
        .anyMatch(state -> water(state) < 0.01);
  }

  @Test
  void theHydrocarbonDewLineUnderFreeWaterIsMarked() {
    double[] z = {93, 2, 5};
    PhaseDiagram diagram = WET_GAS.envelope(z);
    assertThat(points(diagram, Kind.DEW, true)).allMatch(state -> water(state) > 0.99);
    assertThat(diagram.criticalPoints()).isEmpty();
    assertThat(diagram.warnings()).anyMatch(warning -> warning.contains("not stable"));
    List<FlashResult> hidden = points(diagram, Kind.DEW, false);
    assertThat(hidden).hasSizeGreaterThan(20);
    for (FlashResult at : hidden) {
      assertThat(at.warnings()).anyMatch(warning -> warning.contains("metastable"));
      assertThat(WET_GAS.flashTP(at.temperature(), at.pressure(), z).phases())
          .anyMatch(phase -> phase.composition()[2] > 0.99);
    }
  }

  private static double water(FlashResult state) {
    return state.phases().get(state.phases().size() - 1).composition()[2];
  }

  /** The trace of a mixture must tend to the pure fluid's, whose critical point is a constant. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30, 1e-12, 1e-6})
  void aNearlyPureFluidEndsAtItsOwnCriticalPoint(double trace) {
    PropertyPackage pack = PropertyPackage.of("pr", List.of("CO2", "nitrogen"));
    double[] z = {1, trace};
    Component co2 = pack.components().get(0);
    PhaseDiagram diagram = pack.envelope(z, 1e4, 1e8, 0.5);
    assertThat(DiagramJudge.ofEnvelope(pack, z, diagram)).isEmpty();
    assertThat(diagram.lines())
        .extracting(Line::kind)
        .containsExactly(Kind.DEW, Kind.BUBBLE, Kind.QUALITY);
    for (FlashResult top :
        List.of(
            pack.criticalPoint(z),
            diagram.criticalPoints().get(0),
            diagram.cricondenbar().orElseThrow(),
            diagram.cricondentherm().orElseThrow())) {
      assertThat(top.temperature()).isCloseTo(co2.criticalTemperature(), withinPercentage(1e-3));
      assertThat(top.pressure()).isCloseTo(co2.criticalPressure(), withinPercentage(1e-3));
    }
  }

  @Test
  void anAzeotropicMixtureIsTracedThroughThePinch() {
    PropertyPackage pack = BinaryDiagramTest.CO2_ETHANE;
    double[] z = {0.6650602, 0.3349398};
    PhaseDiagram diagram = pack.envelope(z);
    assertThat(DiagramJudge.ofEnvelope(pack, z, diagram)).isEmpty();
    assertThat(diagram.criticalPoints()).hasSize(1);
    assertThat(distance(diagram, 250, 2.136651e6)).isLessThan(1e-3);
  }

  @Test
  void aLowCeilingCutsTheEnvelopeInTwo() {
    for (double[] z : new double[][] {Y8.z(), {0, 0, 1, 0, 0, 0}}) {
      PhaseDiagram diagram = Y8.pack().envelope(z, 1e-3, 3e6);
      assertThat(diagram.isComplete()).isTrue();
      assertThat(diagram.cricondenbar()).isEmpty();
      for (Kind kind : List.of(Kind.DEW, Kind.BUBBLE)) {
        assertThat(points(diagram, kind, true))
            .anyMatch(state -> state.pressure() == 3e6)
            .allMatch(state -> state.pressure() <= 3e6);
      }
    }
  }

  @Test
  void theLackOfACriticalPointIsExplained() {
    Fluid oil = HARD.get(5);
    assertThatThrownBy(() -> oil.pack().criticalPoint(oil.z()))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("no critical point");
    assertThatThrownBy(() -> WET_GAS.criticalPoint(new double[] {80, 15, 5}))
        .hasMessageContaining("no stable critical point");
  }

  @Test
  void theModelsWarningsReachTheDiagram() {
    PropertyPackage pack = PropertyPackage.of("chen", List.of("methane", "n-decane"));
    assertThat(pack.envelope(new double[] {0.7, 0.3}).warnings())
        .anyMatch(warning -> warning.contains("above 100 bar"));
  }

  @Test
  void limitsAreRefusedWithTheirRange() {
    assertThatThrownBy(() -> Y8.pack().envelope(Y8.z(), 5e5, 1e8))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("1 atm");
    assertThatThrownBy(() -> Y8.pack().envelope(Y8.z(), 1e4, Double.NaN))
        .hasMessageContaining("highest pressure");
    assertThatThrownBy(() -> Y8.pack().envelope(Y8.z(), 1e4, 1e8, 1.0))
        .hasMessageContaining("below 1");
    assertThatThrownBy(() -> Y8.pack().envelope(Y8.z(), 1e4, 1e8, new double[101]))
        .hasMessageContaining("up to 100");
  }

  @Test
  void aTraceLeavesNoMarkOnLaterAnswers() {
    double[] z = {93, 2, 5};
    double before = WET_GAS.flashPVF(5e6, 0.9, z).temperature();
    List<Double> first = temperatures(WET_GAS.envelope(z));
    WET_GAS.envelope(new double[] {1, 1, 1});
    assertThat(temperatures(WET_GAS.envelope(z))).isEqualTo(first);
    assertThat(WET_GAS.flashPVF(5e6, 0.9, z).temperature()).isEqualTo(before);
  }

  private static List<Double> temperatures(PhaseDiagram diagram) {
    return diagram.lines().stream()
        .flatMap(line -> line.points().stream().map(FlashResult::temperature))
        .toList();
  }

  static List<FlashResult> points(PhaseDiagram diagram, Kind kind, boolean stable) {
    return diagram.lines().stream()
        .filter(line -> line.kind() == kind && line.isStable() == stable)
        .flatMap(line -> line.points().stream())
        .toList();
  }
}
