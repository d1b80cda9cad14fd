package org.fugax.soak;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import org.fugax.FlashResult;
import org.fugax.OtherFamilies;
import org.fugax.Phase;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageFile;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.opaque.OpaqueModel;
import org.fugax.flash.Defect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The model interface is enough: a cubic that shows only F gives the cubic's own equilibria. */
class OpaqueFamilyTest {
  static List<Fluid> hardFluids() {
    return Fluid.hard();
  }

  @ParameterizedTest
  @MethodSource("hardFluids")
  void aFlashHasTheCubicsPhases(Fluid cubic) {
    PropertyPackage opaque = cubic.opaque().pack();
    SplittableRandom random = new SplittableRandom(1);
    int splits = 0;
    for (int count = 0; count < 100; count++) {
      double t = random.nextDouble(cubic.t()[0], cubic.t()[1]);
      double p = random.nextDouble(cubic.p()[0], cubic.p()[1]);
      FlashResult expected = cubic.pack().flashTP(t, p, cubic.z());
      assertSameState(opaque.flashTP(t, p, cubic.z()), expected, 1e-8);
      splits += expected.phases().size() > 1 ? 1 : 0;
    }
    assertThat(splits).isGreaterThan(10);
  }

  @Test
  void anEnvelopeHasTheCubicsLandmarks() {
    Fluid cubic = Fluid.hard().get(0);
    PropertyPackage opaque = cubic.opaque().pack();
    PhaseDiagram expected = cubic.pack().envelope(cubic.z());
    PhaseDiagram found = opaque.envelope(cubic.z());
    assertThat(found.isComplete()).isTrue();
    assertSameState(
        found.cricondenbar().orElseThrow(), expected.cricondenbar().orElseThrow(), 1e-6);
    assertSameState(
        found.cricondentherm().orElseThrow(), expected.cricondentherm().orElseThrow(), 1e-6);
    FlashResult critical = opaque.criticalPoint(cubic.z());
    assertThat(critical.temperature())
        .isCloseTo(expected.criticalPoints().get(0).temperature(), within(1e-4));
    assertThat(critical.pressure())
        .isCloseTo(expected.criticalPoints().get(0).pressure(), within(10.0));
  }

  /** The search cannot tell the volumes that a model refuses from those inside the spinodal. */
  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9, 0.999, 1.01, 1.1, 2})
  void theDensestStateOfAModelMakesNoCriticalPoint(double densestOverCritical) {
    List<String> compounds = List.of("methane", "n-hexane");
    PropertyPackage cubic = PropertyPackage.of("pr", compounds);
    double[] z = {0.7, 0.3};
    FlashResult known = cubic.criticalPoint(z);
    Isotherm isotherm = new OpaqueModel(PackageFile.of("pr", compounds).eos()).newIsotherm();
    isotherm.set(known.temperature());
    Residual critical = isotherm.newResidual();
    critical.mix(z);
    double densest =
        densestOverCritical * critical.covolume() / (OpaqueModel.SCALE * known.volume());
    PropertyPackage cut =
        OtherFamilies.parse(
            cubic.toJson(),
            model -> Defect.NO_VOLUME.in(new OpaqueModel(model), state -> state.value() > densest));
    if (densestOverCritical < 1) {
      assertThatThrownBy(() -> cut.criticalPoint(z)).hasMessageContaining("has no critical point");
    } else {
      FlashResult found = cut.criticalPoint(z);
      assertThat(found.temperature()).isCloseTo(known.temperature(), within(1e-4));
      assertThat(found.pressure()).isCloseTo(known.pressure(), within(10.0));
      assertThat(found.warnings()).isEmpty();
    }
  }

  @Test
  void aPureLiquidBoilsAsInTheCubicAndHasItsTransportProperties() {
    String json = "{\"formatVersion\": 1, \"model\": \"pr\", \"compounds\": [\"propane\"]}";
    double[] z = {1};
    FlashResult expected = PropertyPackage.parse(json).flashTVF(280, 0.5, z);
    FlashResult found = OtherFamilies.parse(json, OpaqueModel::new).flashTVF(280, 0.5, z);
    assertSameState(found, expected, 1e-10);
    // The methods are calibrated on each model's own saturated densities.
    assertThat(found.phases().get(1).viscosity())
        .isCloseTo(expected.phases().get(1).viscosity(), withinPercentage(0.5));
    assertThat(found.surfaceTension()).isCloseTo(expected.surfaceTension(), withinPercentage(0.5));
  }

  @Test
  void aSliceOfEachSoakHasNoFault() {
    StringBuilder report = new StringBuilder();
    for (long seed = 1; seed <= 6; seed++) {
      SoakCase flashes = new SoakCase(seed, Fluid::opaque, (kind, compounds, flash, time) -> {});
      report.append(Pin.report(seed, flashes.fluid(), flashes.run()));
      DiagramSoak.Case diagrams = DiagramSoak.Case.of(seed, Fluid::opaque);
      report.append(Pin.report(seed, diagrams.fluid(), diagrams.run((diagram, time) -> {})));
    }
    assertThat(report).isEmpty();
  }

  private static void assertSameState(FlashResult found, FlashResult expected, double tolerance) {
    String where = expected.toString();
    assertThat(found.temperature() / expected.temperature())
        .as(where)
        .isCloseTo(1, within(tolerance));
    assertThat(found.pressure() / expected.pressure()).as(where).isCloseTo(1, within(tolerance));
    assertThat(found.phases()).as(where).hasSameSizeAs(expected.phases());
    for (int k = 0; k < found.phases().size(); k++) {
      Phase phase = found.phases().get(k);
      Phase known = expected.phases().get(k);
      assertThat(phase.kind()).as(where).isEqualTo(known.kind());
      assertThat(phase.fraction()).as(where).isCloseTo(known.fraction(), within(tolerance));
      assertThat(phase.composition())
          .as(where)
          .containsExactly(known.composition(), within(tolerance));
    }
  }
}
