package org.fugax.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Fits find the parameters that made their data. Those come from the kernel, not the fit's table.
 */
class RegressionTest {
  private static final Compound HEXANE = CompoundDatabase.require("n-hexane");

  private static FluidData madeBy(Model model, Species species, DoubleSupplier noise) {
    PureFluid truth = new PureFluid(model, species);
    List<Measurement> points = new ArrayList<>();
    for (Observable observable : PureFluid.FITTED) {
      for (int k = 0; k < 25; k++) {
        double t = HEXANE.tc() * (0.45 + 0.021 * k);
        double value = truth.value(new Measurement(observable, t, 0, 1, "test"));
        points.add(new Measurement(observable, t, 0, value * (1 + noise.getAsDouble()), "test"));
      }
    }
    return new FluidData(points);
  }

  @ParameterizedTest
  @CsvSource({
    "pr, soave, 0.8, 0, 0",
    "tc-optim, twu91, 0.3, 0.85, 2.1",
    "vdw, heyen, 1.1, 0.9, 0",
    "hkm1, melhem, 0.75, 0.4, 0",
    "srk, almeida, 0.8, 0.1, 0.95",
    "patel-teja, mahmoodi-sedigh, 0.8, 0.5, 0.7",
    "tc-sw, sun1, 1.6, -0.3, 0",
    "optim-omega, sun2, 1.2, 0.1, 0",
    "harmens-knapp, sun3, 1.2, -0.1, 0.5",
    "pr, sun4, 0.8, 0.9, -0.06"
  })
  void recoversAnyAlphaAndShiftOnAnyForm(String id, String alpha, double p0, double p1, double p2) {
    AlphaFunction function = AlphaFunction.find(alpha);
    double[] truth = Arrays.copyOf(new double[] {p0, p1, p2}, function.parameterNames().size());
    Model model = Models.find(id);
    Species species = Species.of(HEXANE).withAlpha(function.with(truth)).withVolumeShift(3e-6);
    FitResult fit =
        new Regression(model, function, Weights.BALANCED, Constraint.NONE, true)
            .fit(HEXANE, madeBy(model, species, () -> 0));
    assertThat(fit.parameters()).containsExactly(truth, within(2e-3));
    assertThat(fit.shift().orElseThrow().value()).isCloseTo(3e-6, within(2e-9));
    assertThat(fit.deviations()).hasSize(4).allMatch(each -> each.largest() < 0.01);
  }

  @Test
  void recoversHesThreeParameters() {
    Model he = Models.find("he");
    Species species = Species.of(HEXANE).withU(3.6).withAlpha(AlphaFunction.MELHEM.with(0.42, 0.8));
    FitResult fit =
        new Regression(he, AlphaFunction.MELHEM, Weights.HE, Constraint.NONE, false)
            .fit(HEXANE, madeBy(he, species, () -> 0));
    assertThat(fit.u().orElseThrow().value()).isCloseTo(3.6, within(5e-3));
    assertThat(fit.parameters()).containsExactly(new double[] {0.42, 0.8}, within(3e-3));
  }

  @Test
  void standardErrorsMatchTheScatterOfRepeatedFits() {
    Model pr = Models.find("pr");
    Species species = Species.of(HEXANE).withAlpha(AlphaFunction.HEYEN.with(1.1, 0.8));
    Regression regression =
        new Regression(pr, AlphaFunction.HEYEN, Weights.PRESSURE_ONLY, Constraint.NONE, false);
    Random random = new Random(1);
    double squares = 0;
    int repeats = 100;
    for (int k = 0; k < repeats; k++) {
      Estimate n =
          regression
              .fit(HEXANE, madeBy(pr, species, () -> 0.01 * random.nextGaussian()))
              .alpha()
              .get(1);
      squares += Math.pow((n.value() - 0.8) / n.standardError().orElseThrow(), 2);
    }
    assertThat(Math.sqrt(squares / repeats)).isBetween(0.8, 1.25);
  }

  @ParameterizedTest
  @EnumSource(value = AlphaFunction.class, mode = EnumSource.Mode.EXCLUDE, names = "SOAVE")
  void theConstraintGivesAConsistentAlphaThatStillFits(AlphaFunction function) {
    FitResult fit =
        new Regression(
                Models.find("pr"), function, Weights.PRESSURE_ONLY, Constraint.CONSISTENT, false)
            .fit(HEXANE, DataSets.of(HEXANE));
    assertThat(Consistency.failures(function.with(fit.parameters()))).isEmpty();
    assertThat(fit.deviation(Observable.VAPOR_PRESSURE).orElseThrow().mean()).isLessThan(0.8);
  }

  /** The bound is |c3| <= 1.25 |c1|, which rounding alone breaks near c1 = 0. */
  @Test
  void aFitAtTheBoundOfItsFunctionStaysInsideAndStatesNoError() {
    Model pr = Models.find("pr");
    AlphaFunction function = AlphaFunction.MAHMOODI_SEDIGH;
    Species species = Species.of(HEXANE).withAlpha(function.with(0, 0.3, 0));
    FitResult fit =
        new Regression(pr, function, Weights.BALANCED, Constraint.NONE, false)
            .fit(HEXANE, madeBy(pr, species, () -> 0));
    double[] c = fit.parameters();
    assertThat(Math.abs(c[2])).isLessThanOrEqualTo(1.25 * Math.abs(c[0]));
    assertThat(Math.abs(c[1])).isCloseTo(0.3, within(1e-3));
    assertThat(fit.alpha()).allMatch(each -> each.standardError().isEmpty());
  }
}
