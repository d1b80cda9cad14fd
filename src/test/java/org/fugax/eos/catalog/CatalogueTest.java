package org.fugax.eos.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.ReducedFluid;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.eos.cubic.VaporPressure;
import org.fugax.error.InvalidInputException;
import org.fugax.math.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each model makes of a compound, against the papers' formulas and identities. */
class CatalogueTest {
  static Compound cut(double omega) {
    return Compound.of("cut", 600, 2e6, omega, "test")
        .with(Constant.CRITICAL_COMPRESSIBILITY, 0.26, "test");
  }

  static EquationOfState pure(Model model, Compound compound) {
    return model.equation(List.of(Species.of(compound)), List.of());
  }

  private static PureParameters parameters(String id, Compound compound) {
    return pure(Models.find(id), compound).parameters().get(0);
  }

  private static double value(Alpha alpha, double tr) {
    return alpha.root(Jet.constant(tr)).square().value();
  }

  @Test
  void everyCompoundWorksInEveryModelOrIsRefusedByName() {
    List<Compound> compounds = new ArrayList<>(CompoundDatabase.all());
    for (double omega : new double[] {-0.9, -0.3, 0, 0.5, 1, 1.5, 2, 3}) {
      compounds.add(cut(omega));
    }
    for (Model model : Models.all()) {
      long taken = compounds.stream().filter(each -> isTakenSafely(model, each)).count();
      assertThat(taken).as(model.id()).isGreaterThan((long) (0.92 * compounds.size()));
    }
  }

  @ParameterizedTest
  @EnumSource(AlphaFunction.class)
  void everyAlphaWorksWithEveryFormAndKeepsTheVaporPressure(AlphaFunction function) {
    Model peng = Models.find("pr").withAlphaFunction(function);
    assertThat(CompoundDatabase.all()).allMatch(each -> isTakenSafely(peng, each));
    List<Compound> compounds = new ArrayList<>(List.of(cut(0.1), cut(0.7), cut(1.6)));
    for (String name : List.of("methane", "water", "n-decane", "ethanol", "acetone")) {
      compounds.add(CompoundDatabase.require(name));
    }
    for (Model plain : Models.all()) {
      if (plain.repulsion() == Repulsion.VAN_DER_WAALS) {
        Model model = plain.withAlphaFunction(function);
        assertThat(isTakenSafely(model, CompoundDatabase.require("hydrogen"))).isTrue();
        for (Compound compound : compounds) {
          String what = compound.name() + " " + compound.omega() + " in " + model.id();
          assertThat(isTakenSafely(model, compound)).as(what).isTrue();
          EquationOfState eos = pure(model, compound);
          if (eos.warnings().stream().noneMatch(each -> each.contains("vapor pressure"))) {
            assertThat(acentricFactor(eos)).as(what).isCloseTo(compound.omega(), within(0.045));
          }
        }
      }
    }
  }

  /** False if it is refused. Otherwise it is finite from 20 K to 3000 K, and warns if it rises. */
  private static boolean isTakenSafely(Model model, Compound compound) {
    EquationOfState eos;
    try {
      eos = pure(model, compound);
    } catch (InvalidInputException refusal) {
      assertThat(refusal).hasMessageStartingWith(compound.name());
      return false;
    }
    Isotherm isotherm = eos.newIsotherm();
    double tc = eos.compounds().get(0).tc();
    for (double t : new double[] {20, 100, 300, 1000, 3000}) {
      isotherm.set(t);
      Jet root = eos.parameters().get(0).alpha().root(Jet.variable(t / tc));
      boolean silent = eos.warnings(t, 1e5, new double[] {1}).isEmpty();
      if (!Double.isFinite(root.value() + root.first() + root.second())
          || (t > 1.25 * tc && root.first() > 0 && silent)) {
        throw new AssertionError(
            compound.name() + " in " + model.id() + " at " + t + " K: " + root);
      }
    }
    return true;
  }

  private static double acentricFactor(EquationOfState eos) {
    Compound compound = eos.compounds().get(0);
    return -1 - Math.log10(VaporPressure.of(eos, 0, 0.7 * compound.tc()) / compound.pc());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "schmidt-wenzel",
        "harmens-knapp",
        "optim",
        "optim-untranslated",
        "optim-omega",
        "t-vdw",
        "t-optim"
      })
  void aDerivedSoaveSlopeGivesTheAcentricFactor(String id) {
    for (double omega : new double[] {-0.38, 0, 0.4, 1.4, 3}) {
      assertThat(acentricFactor(pure(Models.find(id), cut(omega)))).isCloseTo(omega, within(1e-11));
    }
  }

  /** By hand from Pina-Martinez et al., eqs. 6, 7, 20, 30 and 33, at omega = 0.4. */
  @ParameterizedTest
  @CsvSource({
    "schmidt-wenzel, 2.2, -1.2",
    "tc-sw, 2.2, -1.2",
    "harmens-knapp, 2.54994, -1.54994",
    "optim-omega, 2.18, -1",
    "optim-untranslated, 2.10, -0.75",
    "optim, 2.16, -0.86",
    "t-optim, 2.16, -0.86",
    "t-vdw, 0, 0",
    "t-srk, 1, 0",
    "t-pr, 2, -1",
    "gpr, 2, -1"
  })
  void formsHaveTheirPublishedDenominators(String id, double u, double w) {
    Form form = parameters(id, cut(0.4)).form();
    assertThat(form.omegaS() / form.omegaB()).isCloseTo(u, within(1e-5));
    assertThat(form.omegaQ() / form.omegaB()).isCloseTo(w, within(1e-5));
  }

  @Test
  void gasemsAlphaIsAsPrinted() {
    double expected = Math.exp((2 + 0.836 * 0.6) * (1 - Math.pow(0.6, 0.134 + 0.2032 - 0.007472)));
    assertThat(value(parameters("gpr", cut(0.4)).alpha(), 0.6)).isCloseTo(expected, within(1e-13));
  }

  @Test
  void aCutTakesLeGuennecsGeneralizedParameters() {
    double scale = Physics.R * 600 / 2e6;
    PureParameters peng = parameters("tc-pr", cut(0.5));
    assertThat(value(peng.alpha(), 0.6))
        .isCloseTo(value(AlphaFunction.TWU91.with(0.4219, 0.8024, 2), 0.6), within(1e-13));
    assertThat(peng.shift() / scale).isCloseTo(0.0034, within(1e-15));
    PureParameters kwong = parameters("tc-rk", cut(0.5));
    assertThat(value(kwong.alpha(), 0.6))
        .isCloseTo(value(AlphaFunction.TWU91.with(0.518025, 0.810525, 2), 0.6), within(1e-13));
    assertThat(kwong.shift() / scale).isCloseTo(0.0182, within(1e-15));
  }

  @Test
  void everyTranslatedModelHasTheTrueLiquidVolumeAtEightTenthsOfTc() {
    Compound propane = CompoundDatabase.require("propane");
    List<Model> translated = Models.all().stream().filter(Model::isTranslated).toList();
    assertThat(translated).hasSize(9);
    for (Model model : translated) {
      // CoolProp 8.1 at 295.912 K.
      assertThat(liquidVolume(model, propane) / 8.893130e-5)
          .as(model.id())
          .isCloseTo(1, within(2e-4));
      assertThat(liquidVolume(model, cut(0.6)) / liquidVolume(Models.find("tc-pr"), cut(0.6)))
          .as(model.id())
          .isCloseTo(1, within(0.01));
    }
  }

  private static double liquidVolume(Model model, Compound compound) {
    PureParameters pure = pure(model, compound).parameters().get(0);
    double reduced = new ReducedFluid(pure.form()).liquidVolume(pure.alpha(), 0.8);
    return reduced * Physics.R * compound.tc() / compound.pc() - pure.shift();
  }

  @Test
  void chensContinuationHasItsReferenceValuesAndJoinsSmoothly() {
    PureParameters methane = parameters("chen", cut(0.011));
    Alpha covolume = methane.covolume().orElseThrow();
    assertThat(value(methane.alpha(), 2)).isCloseTo(0.378403, within(1e-6));
    assertThat(value(covolume, 2)).isCloseTo(0.270693, within(1e-6));
    for (Alpha function : List.of(methane.alpha(), covolume)) {
      Jet below = function.root(Jet.variable(1));
      Jet above = function.root(Jet.variable(1 + 1e-10));
      assertThat(above.first()).isCloseTo(below.first(), within(1e-8));
      assertThat(above.second()).isCloseTo(below.second(), within(1e-8));
    }
  }

  @Test
  void heTakesItsOwnConstantsAndPolarTableButNeverOverTheUsers() {
    Compound water = CompoundDatabase.require("water");
    Model he = Models.find("he");
    Compound tabled = pure(he, water).compounds().get(0);
    assertThat(List.of(tabled.tc(), tabled.pc(), tabled.omega()))
        .containsExactly(647.1, 22.064e6, 0.3449);
    double polar = value(AlphaFunction.MELHEM.with(0.3474, 0.7042), 0.6);
    assertThat(value(parameters("he", water).alpha(), 0.6)).isEqualTo(polar);
    assertThat(pure(he, water).warnings()).isEmpty();

    EquationOfState own = pure(he, water.with(Constant.CRITICAL_TEMPERATURE, 650, "package file"));
    assertThat(own.compounds().get(0).tc()).isEqualTo(650);
    assertThat(value(own.parameters().get(0).alpha(), 0.6)).isNotEqualTo(polar);
    assertThat(own.warnings()).singleElement().asString().contains("water", "nonpolar");
    Compound stranger = cut(0.3).withName("water");
    assertThat(pure(he, stranger).compounds()).containsExactly(stranger);
  }

  @Test
  void fittedParametersBelongToTheDatabasesOwnConstants() {
    Compound water = CompoundDatabase.require("water");
    assertThat(shipped(water.withName("H2O"))).isPresent();
    assertThat(shipped(CompoundDatabase.require("parahydrogen"))).isPresent();
    assertThat(shipped(water.with(Constant.MOLAR_MASS, 0.02, "package file"))).isPresent();
    assertThat(shipped(Compound.of("water", water.tc(), water.pc(), water.omega(), "CoolProp")))
        .isEmpty();
    for (Constant constant :
        List.of(
            Constant.CRITICAL_TEMPERATURE, Constant.CRITICAL_PRESSURE, Constant.ACENTRIC_FACTOR)) {
      Compound changed = water.with(constant, water.get(constant).orElseThrow(), "package file");
      assertThat(shipped(changed)).isEmpty();
      Compound bare = Compound.of("bare", water.tc(), water.pc(), water.omega(), "test");
      assertThat(parameters("tc-pr", changed).shift()).isEqualTo(parameters("tc-pr", bare).shift());
    }
  }

  private static Optional<FittedParameters> shipped(Compound compound) {
    return FittedParameters.find(compound, Forms.PENG_ROBINSON, AlphaFunction.TWU91);
  }
}
