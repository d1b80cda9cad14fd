package org.fugax.petroleum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CharacterizationTest {
  private static final OptionalDouble NONE = OptionalDouble.empty();

  private final List<String> warnings = new ArrayList<>();

  private static void assertWhole(List<Fraction> parts, double moles, double mass, double gravity) {
    double[] sums = new double[3];
    for (Fraction part : parts) {
      Cut cut = part.cut();
      sums[0] += part.moles();
      sums[1] += part.moles() * cut.molarMass();
      sums[2] += part.moles() * cut.molarMass() / cut.gravity();
    }
    assertThat(sums).containsExactly(new double[] {moles, mass, mass / gravity}, within(1e-9));
  }

  @Test
  void splittingAndLumpingKeepMolesMassAndVolume() {
    Random random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      int first = random.nextInt(6, 37);
      double molarMass = 0.014 * first - 0.006 + Math.exp(random.nextDouble(-6, -1.2));
      double gravity = CarbonGroup.typicalGravity(molarMass) + random.nextDouble(-0.03, 0.04);
      Fraction plus = new Fraction("plus", 2, molarMass, gravity, NONE);
      List<Fraction> split = PlusFraction.split(plus, first, random.nextDouble(0.3, 10));
      List<Fraction> lumps = Lumping.into(random.nextInt(1, 60), split);
      assertWhole(lumps, 2, 2 * molarMass, gravity);
      assertThat(lumps.stream().map(lump -> lump.cut().boilingPoint())).isSorted();
      assertThat(lumps.stream().map(Fraction::name)).doesNotHaveDuplicates();
    }
  }

  @Test
  void aShapeOfOneIsExponential() {
    List<Fraction> split = PlusFraction.split(new Fraction("C7+", 1, 0.2, 0.84, NONE), 7, 1);
    double ratio = Math.exp(-14.0 / (200 - 92));
    for (int k = 0; k < 20; k++) {
      assertThat(split.get(k).name()).isEqualTo("C" + (7 + k));
      assertThat(split.get(k).moles()).isCloseTo((1 - ratio) * Math.pow(ratio, k), within(1e-12));
    }
  }

  @Test
  void lumpsAreAsEqualInMassAsCanBe() {
    List<Fraction> parts = new ArrayList<>();
    for (double mass : new double[] {3, 1, 1, 1, 2, 1}) {
      double molarMass = 0.1 + 0.014 * parts.size();
      parts.add(new Fraction("C" + (7 + parts.size()), mass / molarMass, molarMass, 0.8, NONE));
    }
    assertThat(Lumping.into(3, parts))
        .extracting(Fraction::name)
        .containsExactly("C7", "C8-C10", "C11-C12");
  }

  /** The worked example of the API Technical Data Book's procedure 3A1.1, in degrees F. */
  @Test
  void d86BecomesTbpAsPublished() {
    double[] distilled = {0.1, 0.3, 0.5, 0.7, 0.9};
    double[] d86 = {350, 380, 404, 433, 469};
    DistillationCurve tbp =
        DistillationCurve.fromD86(
            distilled, Arrays.stream(d86).map(f -> (f + 459.67) / 1.8).toArray());
    assertThat(Arrays.stream(distilled).map(x -> 1.8 * tbp.temperature(x) - 459.67).toArray())
        .containsExactly(new double[] {316.5, 372.6, 411.2, 451.2, 496.7}, within(0.06));
  }

  @ParameterizedTest
  @EnumSource(names = {"MASS", "VOLUME"})
  void cutsFollowTheCurveAndKeepTheBulk(Basis basis) {
    DistillationCurve curve =
        new DistillationCurve(
            basis, new double[] {0, 0.1, 0.6, 0.8, 1}, new double[] {350, 400, 450, 500, 550});
    List<Fraction> cuts = curve.blend(4, 0.79, OptionalDouble.of(0.135), warnings::add).fractions();
    double mass = basis == Basis.MASS ? 1 : 0.79;
    assertWhole(cuts, mass / 0.135, mass, 0.79);
    double[] yields = {0.1, 0.5, 0.2, 0.2};
    for (int i = 0; i < yields.length; i++) {
      Fraction cut = cuts.get(i);
      assertThat(basis == Basis.MASS ? cut.mass() : cut.volume())
          .isCloseTo(yields[i], within(1e-9));
      assertThat(cut.cut().boilingPoint()).isStrictlyBetween(350.0 + 50 * i, 400.0 + 50 * i);
      assertThat(cut.cut().watsonK())
          .isCloseTo(cuts.get(0).cut().watsonK(), withinPercentage(1e-9));
    }
    assertThat(warnings).isEmpty();
  }
}
