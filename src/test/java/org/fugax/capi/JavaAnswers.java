package org.fugax.capi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.fugax.Branch;
import org.fugax.FlashDerivative;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.Variable;

/** What the C programs must print on any platform, by the Java API. */
@SuppressWarnings("EnumOrdinal")
public final class JavaAnswers {
  static final PropertyPackage GAS = PropertyPackage.load(Path.of("samples/pipeline-gas.json"));
  static final double[] FEED = {1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3};

  private JavaAnswers() {}

  /** The lines of native/capi/test/calls.c. */
  public static List<String> bits() {
    List<double[]> all = new ArrayList<>();
    FlashResult cold = GAS.flashTP(250, 40e5, FEED);
    double[] values = state(cold);
    for (Variable other : Arrays.asList(Variable.values()).subList(2, 8)) {
      Variable one = other == INTERNAL_ENERGY ? VOLUME : PRESSURE;
      all.add(flash(Specification.of(one, values[one.ordinal()], other, values[other.ordinal()])));
    }
    all.add(
        flash(Specification.of(TEMPERATURE, 270, VAPOR_FRACTION, 1).withBranch(Branch.RETROGRADE)));
    all.add(
        flash(
            Specification.of(TEMPERATURE, 250, PRESSURE, 40e5)
                .withPhases(Set.of(PhaseKind.VAPOR))));
    FlashResult warm =
        GAS.flash(Specification.of(PRESSURE, 39e5, ENTHALPY, cold.enthalpy()), FEED, cold);
    all.add(state(warm));
    warm.derivatives(ENTHALPY, PRESSURE).forEach(by -> all.add(row(by)));
    all.add(GAS.phase(PhaseKind.LIQUID, 150, 2e6, FEED).property("fugacity.Dmoles"));
    Phase vapor = GAS.phase(PhaseKind.VAPOR, 300, 2e6, FEED);
    for (String by : List.of("", ".Dtemperature", ".Dpressure", ".Dmoles", ".Dpressure")) {
      all.add(vapor.property("logFugacityCoefficient" + by));
    }
    all.add(new double[] {GAS.phase(PhaseKind.LIQUID, 150, 2e6, FEED).viscosity()});
    double[] methane = new double[FEED.length];
    methane[2] = 1;
    all.add(
        GAS.phase(PhaseKind.VAPOR, 150, 5e5, methane)
            .property("surfaceTension.Dmoles", GAS.phase(PhaseKind.LIQUID, 150, 5e5, FEED)));
    return all.stream()
        .flatMapToDouble(Arrays::stream)
        .mapToObj(value -> "%016x".formatted(Double.doubleToRawLongBits(value)))
        .toList();
  }

  /** Until liquid forms, the gas that stays in an insulated vessel keeps its entropy. */
  public static void checkBlowdown(String output) {
    List<double[]> rows = numbers(output);
    double entropy = GAS.flashTP(300, 120e5, FEED).entropy();
    double[] dry = rows.get(1);
    assertThat(dry[1]).isLessThan(110);
    assertThat(dry[2])
        .isCloseTo(GAS.flashPS(1e5 * dry[1], entropy, FEED).temperature(), within(0.1));
    // Afterwards the liquid stays behind, so there is more of it than on that isentrope.
    double[] last = rows.get(rows.size() - 1);
    FlashResult isentropic = GAS.flashPS(1e5 * last[1], entropy, FEED);
    assertThat(last[1]).isBetween(6.9, 7.0);
    assertThat(last[2]).isBetween(isentropic.temperature(), 260.0);
    assertThat(last[3]).isGreaterThan(100 * (1 - isentropic.vaporFraction()));
  }

  /** The rows of a table below its one line of headings. */
  static List<double[]> numbers(String table) {
    return table
        .lines()
        .skip(1)
        .map(line -> Arrays.stream(line.strip().split(" +", -1)))
        .map(words -> words.mapToDouble(Double::parseDouble).toArray())
        .toList();
  }

  private static double[] flash(Specification specification) {
    return state(GAS.flash(specification, FEED));
  }

  /** The indices are typed out, as a program compiled against an earlier header has them. */
  private static double[] state(FlashResult result) {
    double mass = 0;
    double[] state = new double[45];
    for (Phase phase : result.phases()) {
      int k = phase.kind().ordinal();
      state[9 + k] = phase.fraction();
      state[12 + k] = phase.volume();
      System.arraycopy(phase.composition(), 0, state, 15 + 10 * k, 10);
      mass += phase.fraction() * phase.molarMass();
    }
    state[0] = result.temperature();
    state[1] = result.pressure();
    state[2] = result.enthalpy();
    state[3] = result.entropy();
    state[4] = result.internalEnergy();
    state[5] = result.volume();
    state[6] = result.vaporFraction();
    state[7] = result.vaporFraction() * result.phases().get(0).molarMass() / mass;
    state[8] = result.phases().size();
    return state;
  }

  private static double[] row(FlashDerivative by) {
    double[] row = new double[45];
    for (Variable variable : Variable.values()) {
      row[variable.ordinal()] = by.of(variable);
    }
    for (PhaseKind kind : PhaseKind.values()) {
      row[9 + kind.ordinal()] = by.fraction(kind);
      row[12 + kind.ordinal()] = by.volume(kind);
      System.arraycopy(by.composition(kind), 0, row, 15 + 10 * kind.ordinal(), 10);
    }
    return row;
  }
}
