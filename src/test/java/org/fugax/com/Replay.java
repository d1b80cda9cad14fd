package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.Variable;

/** Input for native/host/replay.c, and the output that the Java API says it must give. */
final class Replay {
  private static final Map<Variable, String> NAMES =
      Map.of(
          Variable.TEMPERATURE, "temperature",
          Variable.PRESSURE, "pressure",
          Variable.ENTHALPY, "enthalpy",
          Variable.ENTROPY, "entropy",
          Variable.VAPOR_FRACTION, "phaseFraction");
  private static final Map<PhaseKind, String> LABELS =
      Map.of(PhaseKind.VAPOR, "Vapor", PhaseKind.LIQUID, "Liquid", PhaseKind.LIQUID2, "Liquid2");

  /** What the standard gives on a mole or a mass basis. */
  private static final Set<String> WITH_BASIS =
      Set.of(
          "volume",
          "density",
          "enthalpy",
          "enthalpyF",
          "enthalpyNF",
          "entropy",
          "entropyF",
          "entropyNF",
          "internalEnergy",
          "gibbsEnergy",
          "helmholtzEnergy",
          "heatCapacityCp",
          "heatCapacityCv",
          "excessEnthalpy",
          "excessEntropy",
          "excessVolume",
          "excessGibbsEnergy",
          "excessInternalEnergy",
          "excessHelmholtzEnergy");

  final StringBuilder input = new StringBuilder();
  final List<String> expected = new ArrayList<>();

  private PropertyPackage thermo;
  private double[] feed;
  private int[] order;

  /** DWSIM's flashes on samples/pipeline-gas.json: all its compounds in two orders, and three. */
  static Replay ofPipelineGas(PropertyPackage gas, double[] feed) {
    PropertyPackage three = PropertyPackage.of("tc-pr", List.of("methane", "propane", "n-hexane"));
    Replay script = new Replay();
    script.material(gas, feed, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9).dwsimFlashes();
    script.material(gas, feed, 7, 2, 9, 0, 4, 1, 8, 3, 6, 5).dwsimFlashes();
    script.material(three, new double[] {9, 0.7, 0.3}, 2, 0, 1).dwsimFlashes();
    return script;
  }

  void assertSameBits(Wine.Run run, String log) {
    assertThat(run.exit()).as("%.3000s%n%s", run.output(), log).isZero();
    List<String> lines = run.output().lines().toList();
    for (int i = 0; i < Math.min(lines.size(), expected.size()); i++) {
      assertThat(lines.get(i)).as("line %d", i + 1).isEqualTo(expected.get(i));
    }
    assertThat(lines.size()).isEqualTo(expected.size());
  }

  /** From here on the host's material holds the compounds of this package, in the given order. */
  Replay material(PropertyPackage reference, double[] amounts, int... positions) {
    thermo = reference;
    feed = amounts;
    order = positions;
    input.append("compounds");
    Arrays.stream(order).forEach(i -> input.append('\t').append(thermo.components().get(i).name()));
    input.append('\n');
    return this;
  }

  /** Every pair that DWSIM sends, with one phase and with two. */
  Replay dwsimFlashes() {
    FlashResult cold = flash(Variable.TEMPERATURE, 240, Variable.PRESSURE, 40e5);
    flash(Variable.PRESSURE, 80e5, Variable.TEMPERATURE, 350);
    flash(Variable.PRESSURE, 20e5, Variable.ENTHALPY, cold.enthalpy());
    flash(Variable.PRESSURE, 20e5, Variable.ENTROPY, cold.entropy());
    flash(Variable.PRESSURE, 30e5, Variable.VAPOR_FRACTION, 1);
    flash(Variable.TEMPERATURE, 170, Variable.VAPOR_FRACTION, 0.25);
    return this;
  }

  FlashResult flash(Variable first, double one, Variable second, double other) {
    input.append(
        String.join("\t", "flash", NAMES.get(first), bits(one), NAMES.get(second), bits(other)));
    Arrays.stream(order).forEach(i -> input.append('\t').append(bits(feed[i])));
    input.append('\n');

    FlashResult result = thermo.flash(Specification.of(first, one, second, other), feed);
    for (Phase phase : result.phases()) {
      String label = LABELS.get(phase.kind());
      expect(label + " fraction mole", phase.composition());
      expect(label + " phaseFraction mole", phase.fraction());
      expect(label + " pressure -", result.pressure());
      expect(label + " temperature -", result.temperature());
    }
    if (first != Variable.PRESSURE && second != Variable.PRESSURE) {
      expect("Overall pressure -", result.pressure());
    }
    if (first != Variable.TEMPERATURE && second != Variable.TEMPERATURE) {
      expect("Overall temperature -", result.temperature());
    }
    List<Phase> phases =
        result.phases().stream()
            .map(p -> thermo.phase(p.kind(), p.temperature(), p.pressure(), p.composition()))
            .toList();
    phases.forEach(this::expectProperties);
    if (phases.size() > 1) {
      double[] lnK = phases.get(1).lnPhi().clone();
      Arrays.setAll(lnK, i -> lnK[i] - phases.get(0).lnPhi()[i]);
      String pair = LABELS.get(phases.get(0).kind()) + "/" + LABELS.get(phases.get(1).kind());
      expect(pair + " logKvalue -", lnK);
    }
    return result;
  }

  private void expectProperties(Phase phase) {
    String label = LABELS.get(phase.kind());
    for (String name : thermo.propertyNames()) {
      String basis = WITH_BASIS.contains(name.split("\\.", -1)[0]) ? " mole" : " -";
      expect(label + " " + name + basis, phase.property(name));
    }
    expect(label + " lnPhi -", phase.lnPhi());
    for (String by : List.of("Dtemperature", "Dpressure", "Dmoles")) {
      expect(label + " lnPhi -", phase.property("logFugacityCoefficient." + by));
    }
  }

  private void expect(String heading, double... values) {
    int n = feed.length;
    IntStream indices =
        values.length == 1
            ? IntStream.of(0)
            : values.length == n
                ? Arrays.stream(order)
                : Arrays.stream(order).flatMap(j -> Arrays.stream(order).map(i -> j * n + i));
    expected.add(
        heading + indices.mapToObj(k -> " " + bits(values[k])).collect(Collectors.joining()));
  }

  private static String bits(double value) {
    return HexFormat.of().toHexDigits(Double.doubleToRawLongBits(value));
  }
}
