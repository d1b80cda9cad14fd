package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.Fixtures.using;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.fugax.eos.catalog.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Walks every list as a host would: each entry computes, and each derivative is the slope. */
@ParameterizedClass
@MethodSource("models")
class AdvertisedListsTest {
  private static final String EXTENSIVE = "volume|enthalpy.*|entropy.*|.*Energy|excess.*|heatCap.*";
  private static final List<String> PAIR = List.of("Vapor", "Liquid");
  private static final double[][] X = {{0.02, 0.9, 0.08}, {0.6, 0.05, 0.35}};
  private static final double T = 330;
  private static final double P = 2e6;

  /** A subset of the package in another order. */
  private final FakeMaterial material = new FakeMaterial("n-hexane", "methane", "propane");

  private final ThermoPackage thermo;

  static Stream<String> models() {
    return Models.all().stream().map(model -> model.id());
  }

  AdvertisedListsTest(String model) {
    String json =
        """
        {"model": "%s", "compounds": ["methane", "ethane", "propane", "n-hexane"],
         "interactions": [{"pair": ["methane", "n-hexane"], "kij": 0.04, "lij": 0.01}]}
        """;
    thermo = using(PropertyPackage.parse(json.formatted(model)), material);
  }

  /** Of both phases if there are two labels. The amounts of one phase change by those given. */
  private double[] calculate(
      String name, List<String> labels, double t, double p, int moved, double[] added) {
    for (int k = 0; k < 2; k++) {
      double[] amounts = X[k].clone();
      for (int i = 0; i < amounts.length && k == moved; i++) {
        amounts[i] += added[i];
      }
      material.withPhase(PAIR.get(k), t, p, amounts);
    }
    material.written.clear();
    if (labels.size() == 1) {
      thermo.calcSinglePhaseProp(List.of(name), labels.get(0));
    } else {
      thermo.calcTwoPhaseProp(List.of(name), labels);
    }
    assertThat(material.written).hasSize(1);
    return material.get(material.written.get(0));
  }

  private double[] calculate(String name, List<String> labels, double t, double p) {
    return calculate(name, labels, t, p, -1, new double[0]);
  }

  private void walk(List<String> names, List<String> labels) {
    List<String> values = names.stream().filter(name -> !name.contains(".")).toList();
    assertThat(names).hasSize(5 * values.size());
    for (String name : values) {
      double[] value = calculate(name, labels, T, P);
      assertSlope(
          name + " by T",
          value,
          calculate(name + ".Dtemperature", labels, T, P),
          T,
          h -> calculate(name, labels, T + h, P));
      assertSlope(
          name + " by P",
          value,
          calculate(name + ".Dpressure", labels, T, P),
          P,
          h -> calculate(name, labels, T, P + h));
      double[] byMoles = calculate(name + ".Dmoles", labels, T, P);
      double[] byFraction = calculate(name + ".DmolFraction", labels, T, P);
      assertThat(byMoles).hasSize(labels.size() * 3 * value.length).hasSameSizeAs(byFraction);
      for (int column = 0; column < 3 * labels.size(); column++) {
        int phase = PAIR.indexOf(labels.get(column / 3));
        int j = column % 3;
        int from = column * value.length;
        assertSlope(
            name + " by n" + column,
            value,
            Arrays.copyOfRange(byMoles, from, from + value.length),
            X[phase][j],
            h -> {
              double[] added = new double[3];
              added[j] = h;
              double total = name.matches(EXTENSIVE) ? 1 + h : 1;
              return Arrays.stream(calculate(name, labels, T, P, phase, added))
                  .map(v -> v * total)
                  .toArray();
            });
        // Only differences between entries have a meaning: here that from the next compound.
        int next = (j + 1) % 3;
        double[] difference = new double[value.length];
        Arrays.setAll(
            difference,
            i -> byFraction[from + i] - byFraction[from + (next - j) * value.length + i]);
        assertSlope(
            name + " by x" + column,
            value,
            difference,
            Math.min(X[phase][j], X[phase][next]),
            h -> {
              double[] added = new double[3];
              added[j] = h;
              added[next] = -h;
              return calculate(name, labels, T, P, phase, added);
            });
      }
    }
  }

  @Test
  void singlePhaseProperties() {
    PAIR.forEach(label -> walk(thermo.properties().singlePhaseNames(), List.of(label)));
  }

  @Test
  void twoPhaseProperties() {
    walk(thermo.properties().twoPhaseNames(), PAIR);
  }

  @Test
  void propertiesOfOneCompound() {
    Compounds compounds = thermo.compounds();
    assertThat(compounds.constants(compounds.constantNames(), List.of()).gap()).isEmpty();
    List<String> ids = List.of("propane", "n-hexane");
    walkPure(
        compounds.temperatureDependentNames(),
        ".Dtemperature",
        T,
        name -> t -> whole(compounds.temperatureDependent(List.of(name), t, ids)));
    walkPure(
        compounds.pressureDependentNames(),
        ".Dpressure",
        P,
        name -> p -> whole(compounds.pressureDependent(List.of(name), p, ids)));
  }

  private static double[] whole(Compounds.Table table) {
    table.throwIfGap();
    return table.numbers();
  }

  private static void walkPure(
      List<String> names,
      String suffix,
      double at,
      Function<String, DoubleFunction<double[]>> property) {
    List<String> values = names.stream().filter(name -> !name.endsWith(suffix)).toList();
    assertThat(names).isNotEmpty().hasSize(2 * values.size());
    for (String name : values) {
      DoubleFunction<double[]> value = property.apply(name);
      assertSlope(
          name,
          value.apply(at),
          property.apply(name + suffix).apply(at),
          at,
          h -> value.apply(at + h));
    }
  }

  /** Against a central difference of the fourth order, whose step is a small part of the scale. */
  private static void assertSlope(
      String what, double[] value, double[] slope, double scale, DoubleFunction<double[]> moved) {
    double h = 2e-4 * scale;
    double[][] near = {moved.apply(h), moved.apply(-h), moved.apply(2 * h), moved.apply(-2 * h)};
    assertThat(slope).hasSameSizeAs(value);
    for (int i = 0; i < slope.length; i++) {
      double expected = (8 * (near[0][i] - near[1][i]) - (near[2][i] - near[3][i])) / (12 * h);
      double tolerance = 1e-6 * Math.abs(expected) + 1e-8 * Math.abs(value[i]) / scale;
      assertThat(slope[i]).as(what).isCloseTo(expected, within(tolerance));
    }
  }
}
