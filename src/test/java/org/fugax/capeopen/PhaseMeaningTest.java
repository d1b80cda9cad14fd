package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;
import static org.fugax.eos.Physics.R;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the phase properties mean, at trial compositions and after a flash. */
class PhaseMeaningTest {
  private static final List<String> IDS = List.of("methane", "n-hexane", "water");
  private static final PropertyPackage WET =
      PropertyPackage.parse(
          """
          {"compounds": ["methane", "n-hexane", "water"],
           "interactions": [{"pair": ["methane", "water"], "kij": 0.5},
                            {"pair": ["n-hexane", "water"], "kij": 0.5}]}
          """);

  private final FakeMaterial material = new FakeMaterial(IDS.toArray(String[]::new));
  private final ThermoPackage thermo = using(WET, material);

  private double[] property(String name, String label) {
    thermo.calcSinglePhaseProp(List.of(name), label);
    return material.get(material.written.get(material.written.size() - 1));
  }

  @Test
  void excessPropertiesAndActivitiesReferToThePureLiquids() {
    double[] x = {0, 0.9, 0.1};
    material.withPhase("Liquid", 320, 1e6, x);
    Phase mixture = WET.phase(PhaseKind.LIQUID, 320, 1e6, x);
    Phase hexane = WET.phase(PhaseKind.LIQUID, 320, 1e6, new double[] {0, 1, 0});
    Phase water = WET.phase(PhaseKind.LIQUID, 320, 1e6, new double[] {0, 0, 1});
    double idealMixing = -R * (0.9 * Math.log(0.9) + 0.1 * Math.log(0.1));
    for (String name :
        List.of(
            "Volume", "Enthalpy", "Entropy", "InternalEnergy", "GibbsEnergy", "HelmholtzEnergy")) {
      double ideal = 0.9 * hexane.property(name)[0] + 0.1 * water.property(name)[0];
      ideal +=
          name.equals("Entropy")
              ? idealMixing
              : name.matches("[GH].*Energy") ? -320 * idealMixing : 0;
      assertThat(property("excess" + name, "Liquid")[0])
          .as(name)
          .isCloseTo(mixture.property(name)[0] - ideal, withinPercentage(1e-7));
    }
    double activity = mixture.property("fugacity")[2] / water.property("fugacity")[2];
    assertThat(property("activity", "Liquid")[2]).isCloseTo(activity, withinPercentage(1e-9));
    assertThat(property("activityCoefficient", "Liquid")[2])
        .isCloseTo(activity / 0.1, withinPercentage(1e-9));
  }

  @Test
  void compressibilityIsOneOverThePressureInAThinGas() {
    material.withPhase("Vapor", 500, 10, 1, 1, 1);
    assertThat(property("compressibility", "Vapor")[0]).isCloseTo(0.1, within(1e-6));
  }

  /** Unnormalised, with zeros and negative amounts, and whether or not the phase could exist. */
  @Test
  void everyPropertyHasAValueAtAnyTrialComposition() {
    Random random = new Random(6);
    for (int trial = 0; trial < 300; trial++) {
      double[] x = random.doubles(3, -0.3, 1.5).toArray();
      x[random.nextInt(3)] = 0;
      x[random.nextInt(3)] = random.nextDouble() + 1e-9;
      String label = PhaseLabel.ids().get(trial % 3);
      material.withPhase(
          label, random.nextDouble(200, 700), Math.pow(10, random.nextDouble(1, 8)), x);
      thermo.calcSinglePhaseProp(thermo.properties().singlePhaseNames(), label);
    }
    assertThat(material.written).hasSize(300 * thermo.properties().singlePhaseNames().size());
    assertThat(material.values.values().stream().flatMapToDouble(Arrays::stream))
        .allMatch(Double::isFinite);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Vapor Liquid Liquid2",
        "Vapor Liquid",
        "Liquid Liquid2",
        "Vapor Liquid2",
        "Vapor",
        "Liquid",
        "Liquid2"
      })
  void afterAFlashThePhasesAgreeWithIt(String labels) {
    List<String> allowed = List.of(labels.split(" "));
    Set<PhaseKind> kinds =
        allowed.stream().map(label -> PhaseLabel.require(label).kind()).collect(Collectors.toSet());
    Random random = new Random(7);
    for (int trial = 0; trial < 300; trial++) {
      double[] z = random.doubles(3).map(u -> u * u * u).toArray();
      double t = random.nextDouble(250, 600);
      double p = Math.pow(10, random.nextDouble(4, 7.5));
      material.withPhase("Overall", t, p, z).phases = allowed;
      thermo.calcEquilibrium(
          List.of("temperature", "", "Overall"), List.of("pressure", "", "Overall"), "");
      FlashResult result =
          WET.flash(
              Specification.of(Variable.TEMPERATURE, t, Variable.PRESSURE, p).withPhases(kinds), z);
      assertThat(material.phases).isSubsetOf(allowed).hasSameSizeAs(result.phases());
      double[] first = property("logFugacity", material.phases.get(0));
      for (int k = 0; k < material.phases.size(); k++) {
        String label = material.phases.get(k);
        Phase phase = result.phases().get(k);
        assertThat(property("volume", label)[0])
            .as("%s of %s at %s", label, Arrays.toString(z), result)
            .isCloseTo(phase.volume(), withinPercentage(1e-7));
        assertThat(property("enthalpy", label)[0]).isCloseTo(phase.enthalpy(), within(1e-5));
        assertThat(property("logFugacity", label)).containsExactly(first, within(1e-7));
      }
    }
  }

  @Test
  void theFractionOfOneOfTwoLiquidsIsRefused() {
    material.withPhase("Overall", 300, 1e6, 0.4, 0.3, 0.3).with("Liquid phaseFraction mole", 0.6);
    List<String> liquid = List.of("phaseFraction", "mole", "Liquid");
    assertRefused(
        CapeError.LIMITED_IMPL,
        "Two liquids form",
        () -> thermo.calcEquilibrium(List.of("temperature", "", "Overall"), liquid, ""));
  }

  @Test
  void aMassFractionOfVaporNeedsMolarMasses() {
    List<String> pressure = List.of("pressure", "", "Overall");
    List<String> vapor = List.of("phaseFraction", "mass", "Vapor");
    assertThat(thermo.checkEquilibriumSpec(pressure, vapor, "")).isTrue();
    assertThat(new ThermoPackage(Fixtures.WITH_CUT).checkEquilibriumSpec(pressure, vapor, ""))
        .isFalse();
  }

  @Test
  void aPropertyOfAnotherKindIsRefused() {
    assertRefused(
        CapeError.LIMITED_IMPL,
        "two-phase property",
        () -> thermo.calcTwoPhaseProp(List.of("enthalpy"), List.of("Vapor", "Liquid")));
    assertRefused(
        CapeError.LIMITED_IMPL,
        "pressure-dependent property",
        () -> thermo.compounds().pressureDependent(List.of("vaporPressure"), 1e5, IDS));
  }

  @Test
  void aFluidHasNoTypeOfSolid() {
    assertThat(PhaseLabel.LIQUID.attribute("TypeOfSolid", thermo)).isEmpty();
  }

  @Test
  void aPackageWithoutCpOrMolarMassOffersNothingThatNeedsThem() {
    PropertyPackage bare =
        PropertyPackage.parse(
            "{\"compounds\": [{\"name\": \"Cut\", \"Tc\": 700, \"Pc\": 1.6e6, \"omega\": 0.65}]}");
    List<String> offered = new ThermoPackage(bare).compounds().temperatureDependentNames();
    for (String name : thermo.compounds().temperatureDependentNames()) {
      Throwable failure = catchThrowable(() -> bare.pureProperty(name, 0, 500));
      assertThat(offered.contains(name)).as("%s: %s", name, failure).isEqualTo(failure == null);
    }
  }
}
