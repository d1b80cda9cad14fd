package org.fugax.phase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.PolynomialCp;
import org.fugax.eos.CriticalState;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Isotherm;
import org.fugax.eos.PureLiquid;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.eos.Saturation;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.MargulesRule;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.eos.opaque.OpaqueModel;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.TemperatureFunction;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** The identities that every model owes. A model inherits them by entering the catalogue. */
@ParameterizedClass
@MethodSource("equations")
class ModelContractTest {
  private static final List<Compound> COMPOUNDS =
      List.of(
          compound("light", 190.56, 4.599e6, 0.011, 0.286, 0.016),
          compound("middle", 425.13, 3.796e6, 0.2002, 0.274, 0.058),
          compound("heavy", 617.7, 2.1014e6, 0.4923, 0.25, 0.142));

  @SuppressWarnings("ArrayRecordComponent")
  private record Point(double temperature, double pressure, Root root, double... x) {}

  private static final List<Point> POINTS =
      List.of(
          new Point(320, 1e7, Root.LIQUID, 0.2, 0.3, 0.5),
          new Point(400, 2e5, Root.VAPOR, 0.9, 0.09, 0.01),
          new Point(350, 8e6, Root.VAPOR, 0.85, 0.1, 0.05));

  private final HelmholtzModel eos;
  private final PhaseModel model;

  ModelContractTest(HelmholtzModel eos) {
    this.eos = eos;
    model = new PhaseModel(eos);
  }

  static Stream<Named<HelmholtzModel>> equations() {
    List<Model> models = new ArrayList<>(Models.all());
    // The arctangent, both sides of a double root in the denominator, and a very negative u.
    models.addAll(
        List.of(Models.uw(1, 1), Models.uw(2, 1 - 1e-9), Models.uw(2, 1.02), Models.uw(-2.1, 4)));
    models.add(swellingCovolume());
    List<Species> species = COMPOUNDS.stream().map(Species::of).toList();
    Interaction fixed = new Interaction(0, 1, TemperatureFunction.constant(0.015), 0);
    Interaction general = new Interaction(0, 2, t -> t.reciprocal().times(20).plus(-0.01), 0.03);
    EquationOfState plain = Models.find("pr").equation(species, List.of(fixed, general));
    MargulesRule margules =
        new MargulesRule(new double[][] {{0, 90, -40}, {90, 0, 150}, {-40, 150, 0}});
    Stream<Named<HelmholtzModel>> others =
        Stream.of(
            Named.of("another family", new OpaqueModel(plain)),
            Named.of("another mixing rule", plain.with(margules)),
            Named.of(
                "another mixing rule, b(T)",
                swellingCovolume().equation(species, List.of()).with(margules)));
    Stream<Named<HelmholtzModel>> cubics =
        models.stream()
            .flatMap(
                each ->
                    Stream.of(
                        named(each, "no kij", species, List.of()),
                        named(each, "kij", species, List.of(fixed)),
                        named(each, "kij(T) and lij", species, List.of(fixed, general))));
    return Stream.concat(cubics, others);
  }

  private static Named<HelmholtzModel> named(
      Model model, String variant, List<Species> species, List<Interaction> pairs) {
    String name = model.id() + " (" + model.description() + "), " + variant;
    return Named.of(name, model.equation(species, pairs));
  }

  /** A made-up model with b(T) and a form that differs from compound to compound. */
  private static Model swellingCovolume() {
    return new Model(
        "swelling",
        "b(T)",
        "this test",
        Repulsion.VAN_DER_WAALS,
        species ->
            new PureParameters(
                Form.uw(1 + 3 * species.compound().omega(), -0.5),
                AlphaFunction.HEYEN.with(0.9, 0.8),
                Optional.of(tr -> tr.pow(-0.03)),
                2e-6,
                List.of(),
                List.of()));
  }

  private static Compound compound(
      String name, double tc, double pc, double omega, double zc, double mass) {
    return Compound.of(name, tc, pc, omega, "test")
        .with(Constant.CRITICAL_COMPRESSIBILITY, zc, "test")
        .with(Constant.MOLAR_MASS, mass, "test")
        .with(Constant.FORMATION_ENTHALPY, -2e6 * mass, "test")
        .with(Constant.FORMATION_GIBBS_ENERGY, 3e5 * mass, "test")
        .withIdealGasCp(new PolynomialCp(20 + 100 * mass, 4 * mass, -1e-3 * mass), "test");
  }

  @Test
  void everyListedDerivativeMatchesFiniteDifferences() {
    List<String> names = Property.names(COMPOUNDS);
    for (Point point : POINTS) {
      PhaseState state = at(point);
      for (String name : names) {
        if (name.contains(".D")) {
          continue;
        }
        double t = point.temperature();
        double p = point.pressure();
        double[] value = Property.evaluate(name, state, point.root());
        assertSlope(
            name + " by T",
            value,
            scaled(Property.evaluate(name + ".Dtemperature", state, point.root()), t),
            h ->
                Property.evaluate(
                    name, model.state(t * (1 + h), p, point.x(), point.root()), point.root()));
        assertSlope(
            name + " by P",
            value,
            scaled(Property.evaluate(name + ".Dpressure", state, point.root()), p),
            h ->
                Property.evaluate(
                    name, model.state(t, p * (1 + h), point.x(), point.root()), point.root()));
        assertCompositionSlopes(name, point, value);
      }
    }
  }

  private void assertCompositionSlopes(String name, Point point, double[] value) {
    boolean extensive = name.matches("volume|enthalpy.*|entropy.*|.*Energy|excess.*|heat.*");
    for (int j = 0; j < 3; j++) {
      int added = j;
      for (String suffix : List.of(".Dmoles", ".DmolFraction")) {
        double[] slopes = new double[value.length];
        double[] all = Property.evaluate(name + suffix, at(point), point.root());
        System.arraycopy(all, j * value.length, slopes, 0, value.length);
        boolean total = extensive && suffix.equals(".Dmoles");
        assertSlope(
            name + suffix + j,
            value,
            scaled(slopes, point.x()[j]),
            h -> {
              double amount = h * point.x()[added];
              double[] x = point.x().clone();
              x[added] += amount;
              x = scaled(x, 1 / (1 + amount));
              PhaseState moved =
                  model.state(point.temperature(), point.pressure(), x, point.root());
              return scaled(Property.evaluate(name, moved, point.root()), total ? 1 + amount : 1);
            });
      }
    }
  }

  @Test
  void heatCapacitiesSoundAndThrottlingObeyTheirIdentities() {
    for (Point point : POINTS) {
      PhaseState s = at(point);
      double t = s.temperature();
      double byT = s.volumeByTemperature();
      double isentropic = s.volumeByPressure() + t * byT * byT / s.cp();
      assertClose(s.cp() - s.cv(), -t * byT * byT / s.volumeByPressure());
      assertClose(s.jouleThomson(), (t * byT - s.volume()) / s.cp());
      assertClose(s.speedOfSound(), s.volume() / Math.sqrt(-s.molarMass() * isentropic));
    }
  }

  @Test
  void fugacitiesObeyGibbsDuhemAndAreSymmetric() {
    for (Point point : POINTS) {
      PhaseState s = at(point);
      double gibbs = 0;
      for (int i = 0; i < 3; i++) {
        gibbs += point.x()[i] * s.lnPhi(i);
        double sum = 0;
        for (int j = 0; j < 3; j++) {
          sum += point.x()[j] * s.lnPhiByMoles(j, i);
          assertThat(s.lnPhiByMoles(i, j)).isCloseTo(s.lnPhiByMoles(j, i), within(1e-11));
        }
        assertThat(sum).isCloseTo(0, within(1e-11));
      }
      assertClose(
          gibbs,
          (s.residualEnthalpy() / s.temperature() - s.residualEntropy()) / eos.gasConstant());
    }
  }

  @Test
  void aThinVaporIsAnIdealGasWithSecondVirialDepartures() {
    double[] x = {0.5, 0.3, 0.2};
    PhaseState thin = model.state(500, 1e-10, x, Root.VAPOR);
    PhaseState denser = model.state(500, 1e-4, x, Root.VAPOR);
    assertThat(thin.compressibilityFactor()).isCloseTo(1, within(1e-15));
    assertThat(thin.lnPhi()).containsExactly(new double[3], within(1e-15));
    assertClose(1e6 * thin.residualEnthalpy(), denser.residualEnthalpy());
    assertClose(1e6 * thin.residualEntropy(), denser.residualEntropy());
    assertClose(1e6 * thin.residualCp(), denser.residualCp());
    assertClose(thin.jouleThomson(), denser.jouleThomson());
  }

  @Test
  void aLiquidKeepsItsPrecisionInAVacuum() {
    double[] x = {0.001, 0.099, 0.9};
    PhaseState vacuum = model.state(280, 1e-10, x, Root.LIQUID);
    PhaseState thin = model.state(280, 1e-6, x, Root.LIQUID);
    assertThat(vacuum.volume() / thin.volume()).isCloseTo(1, within(1e-13));
    assertThat(vacuum.volume()).isLessThan(1e-3);
    for (int i = 0; i < 3; i++) {
      assertThat(vacuum.lnPhi(i) - thin.lnPhi(i)).isCloseTo(Math.log(1e4), within(1e-11));
    }
  }

  @Test
  void eachCompoundIsCriticalAtItsCriticalPoint() {
    for (int i = 0; i < 3; i++) {
      CriticalState critical = eos.criticalPoint(i);
      double[] x = new double[3];
      x[i] = 1;
      Isotherm isotherm = eos.newIsotherm();
      isotherm.set(critical.temperature());
      Residual fluid = isotherm.newResidual();
      fluid.mix(x);
      // Where both slope and curvature vanish, P stays at Pc to the third order.
      for (double step : new double[] {-1e-4, 0, 1e-4}) {
        fluid.setPacking(fluid.criticalPacking() * (1 + step));
        double pressure =
            eos.gasConstant() * critical.temperature() * (1 / fluid.volume() - fluid.dV());
        assertThat(pressure / critical.pressure()).isCloseTo(1, within(2e-11));
      }
    }
  }

  @Test
  void aMixtureFirstMakesALoopAtItsCriticalPacking() {
    Isotherm isotherm = eos.newIsotherm();
    Residual fluid = isotherm.newResidual();
    double cold = 200;
    double hot = 600;
    for (int count = 0; count < 50; count++) {
      isotherm.set(0.5 * (cold + hot));
      fluid.mix(new double[] {0.6, 0.1, 0.3});
      boolean loops = fluid.coldness() > 1;
      cold = loops ? isotherm.temperature() : cold;
      hot = loops ? hot : isotherm.temperature();
    }
    double critical = fluid.criticalPacking();
    // There dP/dv only touches zero, so it is of the second order in a step.
    for (double step : new double[] {-1e-4, 1e-4}) {
      fluid.setPacking(critical * (1 + step));
      fluid.secondDerivatives();
      assertThat(1 + fluid.volume() * fluid.volume() * fluid.dVdV()).isBetween(0.0, 1e-6);
      assertThat(fluid.branchOf(fluid.packing())).isEqualTo(step > 0 ? Root.LIQUID : Root.VAPOR);
    }
  }

  @Test
  void aVolumeGivesBackItsPressureEnergyAndHeatCapacity() {
    Isotherm isotherm = eos.newIsotherm();
    PhaseAtVolume phase = new PhaseAtVolume(isotherm, eos.idealGas());
    for (Point point : POINTS) {
      PhaseState s = at(point);
      isotherm.set(point.temperature());
      assertThat(phase.solve(point.x(), s.volume())).isTrue();
      assertClose(phase.pressure(), point.pressure());
      assertClose(phase.internalEnergy(point.x()), s.internalEnergy());
      assertClose(phase.cv(point.x()), s.cv());
      assertThat(phase.solve(point.x(), 1e-7)).isFalse();
    }
  }

  @Test
  void aSaturatedCompoundHasTwoRootsOfOneFugacity() {
    Isotherm isotherm = eos.newIsotherm();
    isotherm.set(350);
    assertThat(isotherm.saturation(0)).isEmpty();
    assertThat(isotherm.coldness(0)).isLessThan(1);
    assertThat(isotherm.coldness(1)).isGreaterThan(1);
    Saturation boiling = isotherm.saturation(1).orElseThrow();
    PhaseEvaluator phase = new PhaseEvaluator(isotherm);
    PureLiquid liquid = new PureLiquid();
    isotherm.pureLiquid(1, boiling.pressure(), liquid);
    assertClose(liquid.packing, boiling.liquidPacking());
    double[] x = {0, 1, 0};
    double[] lnPhi = new double[3];
    phase.restore(boiling.pressure(), x, boiling.vaporPacking());
    phase.lnPhi(lnPhi);
    assertClose(lnPhi[1], liquid.lnPhi);
    assertClose(phase.volume(), boiling.covolume() / boiling.vaporPacking());
    assertThat(phase.residual().hasOtherRoot()).isTrue();
    assertThat(phase.set(100 * boiling.pressure(), x, Root.VAPOR, Root.NO_GUESS)).isTrue();
    assertThat(phase.residual().hasOtherRoot()).isFalse();
  }

  private PhaseState at(Point point) {
    return model.state(point.temperature(), point.pressure(), point.x(), point.root());
  }

  /** Compares with a fourth-order difference in a relative step. */
  private static void assertSlope(
      String what, double[] value, double[] slope, DoubleFunction<double[]> moved) {
    double h = 2e-4;
    double[][] near = {moved.apply(h), moved.apply(-h), moved.apply(2 * h), moved.apply(-2 * h)};
    for (int i = 0; i < slope.length; i++) {
      double expected = (8 * (near[0][i] - near[1][i]) - (near[2][i] - near[3][i])) / (12 * h);
      double tolerance = 1e-7 * Math.abs(expected) + 1e-9 * Math.abs(value[i]) + 1e-13;
      tolerance += what.startsWith("log") ? 1e-10 : 0;
      // An excess energy is a small difference between thousands of J/mol.
      tolerance += what.matches("excess.*(Energy|Enthalpy).*") ? 1e-7 : 0;
      tolerance += what.startsWith("excessEntropy") ? 1e-9 : 0;
      assertThat(slope[i]).as(what).isCloseTo(expected, within(tolerance));
    }
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-9 * Math.abs(expected)));
  }

  private static double[] scaled(double[] values, double factor) {
    double[] result = values.clone();
    for (int i = 0; i < result.length; i++) {
      result[i] *= factor;
    }
    return result;
  }
}
