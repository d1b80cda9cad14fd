package org.fugax.soak;

import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.MASS_VAPOR_FRACTION;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;

/** Makes the checks of a fluid's states: every way of flashing back to them, each one judged. */
final class FlashChecks {
  /** Hears of each flash that is judged, and can repeat it. */
  interface Listener {
    void flashed(String kind, int compounds, Runnable flash, long nanoseconds);
  }

  private static final double RT = 8.314 * 300;
  private static final Set<PhaseKind> ONE_LIQUID = Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID);

  private final Fluid fluid;
  private final Listener listener;
  private final List<Fault> faults = new ArrayList<>();
  private Set<PhaseKind> allowed = Set.of();

  /** The check that a fault is put down to. */
  private Check current;

  FlashChecks(Fluid fluid, Listener listener) {
    this.fluid = fluid;
    this.listener = listener;
  }

  List<Fault> run(Check check) {
    faults.clear();
    current = check;
    allowed = check.kind().equals("oneLiquid") ? ONE_LIQUID : Set.of(PhaseKind.values());
    try {
      switch (check.kind()) {
        case "state" -> examine(check);
        case "oneLiquid" -> examineWithOneLiquid(check.number("T"), check.number("P"));
        case "boiling" -> boil(check.number("T"), check.number("VF"));
        case "boundary" -> approachBoundary(check);
        case "critical" -> approachCriticalPoint(check);
        default -> throw new IllegalArgumentException("no check of flashes: " + check.json());
      }
    } catch (RuntimeException e) {
      fault(check.kind() + " threw", Fault.describe(e));
    }
    return List.copyOf(faults);
  }

  private void fault(String kind, String detail) {
    faults.add(new Fault(kind, detail, current));
  }

  double highestPressure() {
    return isChen() ? 1e7 : 5e8;
  }

  private boolean isChen() {
    return fluid.pack().model().equals("chen");
  }

  /** The documented range of T: Chen's model stops at 0.12 of the highest Tc. */
  private boolean isInRange(double temperature) {
    return !isChen()
        || fluid.pack().components().stream()
            .allMatch(c -> temperature > 0.12 * c.criticalTemperature());
  }

  /** Most simulators ask for a vapor and one liquid, whatever the fluid would do. */
  private void examineWithOneLiquid(double temperature, double pressure) {
    Specification tp = Specification.of(TEMPERATURE, temperature, PRESSURE, pressure);
    FlashResult state = attempt("TP", tp, !isInRange(temperature)).orElse(null);
    if (state != null && judge("TP", state, tp.toString())) {
      flashBack(state, PRESSURE, ENTHALPY);
      flashBack(state, PRESSURE, ENTROPY);
      flashBack(state, TEMPERATURE, VOLUME);
      flashBack(state, INTERNAL_ENERGY, VOLUME);
    }
  }

  /** A TP flash never lands inside a jump, as a vessel that is partly full of one liquid does. */
  private void boil(double temperature, double fraction) {
    Specification boiling = Specification.of(TEMPERATURE, temperature, VAPOR_FRACTION, fraction);
    FlashResult state = attempt("T-VF", boiling, true).orElse(null);
    if (state != null
        && state.pressure() < highestPressure()
        && judge("T-VF", state, boiling.toString())) {
      flashBack(state, PRESSURE, ENTHALPY);
      flashBack(state, TEMPERATURE, VOLUME);
      flashBack(state, INTERNAL_ENERGY, VOLUME);
      flashBack(state, PRESSURE, VAPOR_FRACTION);
    }
  }

  /** Bisects between states with different phases, and examines both sides at some depth. */
  private void approachBoundary(Check check) {
    double[] near = check.numbers("from");
    double[] far = check.numbers("to");
    if (!isInRange(Math.min(near[0], far[0]))) {
      return;
    }
    try {
      List<PhaseKind> here = kinds(near);
      if (here.equals(kinds(far))) {
        return;
      }
      int depth = check.choice("depth", random -> random.nextInt(3, 32)).asInt();
      for (int step = 0; step < depth; step++) {
        double[] middle = {Math.sqrt(near[0] * far[0]), Math.sqrt(near[1] * far[1])};
        if (kinds(middle).equals(here)) {
          near = middle;
        } else {
          far = middle;
        }
      }
    } catch (FugaxException e) {
      fault("TP error", e.getMessage());
      return;
    }
    examineReached(check, "near", near[0], near[1]);
    examineReached(check, "far", far[0], far[1]);
    if (Math.abs(near[0] / far[0] - 1) < 1e-12 && Math.abs(near[1] / far[1] - 1) < 1e-4) {
      demandBoundary(near, far);
      demandBoundary(far, near);
    }
  }

  /** Where a little vapor or liquid appears along an isotherm, its bubble or dew point exists. */
  private void demandBoundary(double[] outside, double[] inside) {
    FlashResult without = fluid.pack().flashTP(outside[0], outside[1], fluid.z());
    FlashResult with = fluid.pack().flashTP(inside[0], inside[1], fluid.z());
    double edge = without.vaporFraction();
    if ((edge == 0 || without.phases().size() == 1)
        && with.phases().size() == without.phases().size() + 1
        && with.vaporFraction() != edge
        && Math.abs(with.vaporFraction() - edge) < 0.05
        && !isRestricted(with)
        && !hasThreeLiquids(with)) {
      saturate(with, TEMPERATURE, (int) edge, false);
    }
  }

  private static boolean hasThreeLiquids(FlashResult result) {
    return result.warnings().stream().anyMatch(warning -> warning.contains("are liquids"));
  }

  private List<PhaseKind> kinds(double[] state) {
    return fluid.pack().flashTP(state[0], state[1], fluid.z()).phases().stream()
        .map(Phase::kind)
        .toList();
  }

  /** The line of half vapor ends at the critical point, or turns back close to it. */
  private void approachCriticalPoint(Check check) {
    double cold = check.numbers("range")[0];
    double hot = check.numbers("range")[1];
    FlashResult last = null;
    int depth = check.choice("depth", random -> random.nextInt(8, 20)).asInt();
    for (int step = 0; step < depth; step++) {
      double middle = 0.5 * (cold + hot);
      Specification half = Specification.of(TEMPERATURE, middle, VAPOR_FRACTION, 0.5);
      Optional<FlashResult> result = attempt("T-VF", half, true);
      cold = result.isPresent() ? middle : cold;
      hot = result.isPresent() ? hot : middle;
      last = result.orElse(last);
    }
    if (last != null && last.pressure() < highestPressure()) {
      judge("T-VF", last, "near the critical point");
      examineReached(check, "near", last.temperature(), last.pressure());
      double[] offset = Fluid.numbers(check.choice("offset", FlashChecks::drawOffset));
      examineReached(
          check, "far", last.temperature() * (1 + offset[0]), last.pressure() * (1 + offset[1]));
    }
  }

  /** Relative steps in T and P. */
  private static List<Double> drawOffset(SplittableRandom random) {
    double size = Math.pow(10, random.nextDouble(-5, -2));
    return List.of(size * random.nextDouble(-1, 1), size * random.nextDouble(-3, 3));
  }

  /** A fault of a state that a bisection has reached is pinned by that state's own T and P. */
  private void examineReached(Check bisection, String key, double temperature, double pressure) {
    current = bisection.stateAt(key, temperature, pressure);
    examine(current);
    bisection.keepChoices(key, current);
    current = bisection;
  }

  private void examine(Check check) {
    double temperature = check.number("T");
    Specification tp = Specification.of(TEMPERATURE, temperature, PRESSURE, check.number("P"));
    FlashResult state = attempt("TP", tp, !isInRange(temperature)).orElse(null);
    if (state == null || !judge("TP", state, tp.toString())) {
      return;
    }
    if (check.has("phases") && state.phases().size() != check.number("phases")) {
      fault("TP has another count of phases", tp + ": " + state.phases());
    }
    flashBack(state, PRESSURE, ENTHALPY);
    flashBack(state, PRESSURE, ENTROPY);
    flashBack(state, PRESSURE, VOLUME);
    flashBack(state, TEMPERATURE, VOLUME);
    flashBack(state, TEMPERATURE, ENTROPY);
    flashBack(state, TEMPERATURE, ENTHALPY);
    flashBack(state, INTERNAL_ENERGY, VOLUME);

    if (state.vaporFraction() > 0 && state.vaporFraction() < 1 && !hasThreeLiquids(state)) {
      for (Variable fixed : List.of(TEMPERATURE, PRESSURE)) {
        String choice = check.choice("at" + symbol(fixed), this::drawFractions).asText();
        flashBack(state, fixed, choice.startsWith("mass") ? MASS_VAPOR_FRACTION : VAPOR_FRACTION);
        saturate(state, fixed, choice.endsWith("dew") ? 1 : 0, true);
      }
    }
  }

  /** The basis of the vapor fraction to flash back with, and the boundary to look for. */
  private String drawFractions(SplittableRandom random) {
    boolean masses = fluid.pack().propertyNames().contains("molecularWeight");
    String basis = masses && random.nextInt(3) == 0 ? "mass" : "mole";
    return basis + (random.nextInt(2) == 0 ? " bubble" : " dew");
  }

  private void flashBack(FlashResult state, Variable one, Variable other) {
    String kind = symbol(one) + symbol(other);
    Specification specification =
        Specification.of(one, read(state, one), other, read(state, other));
    String place =
        "%s from T = %s, P = %s%s"
            .formatted(
                kind,
                state.temperature(),
                state.pressure(),
                (isRestricted(state) ? " (restricted)" : "")
                    + (allowed.equals(ONE_LIQUID) ? " (one liquid)" : ""));
    FlashResult back = attempt(kind, specification, false, place).orElse(null);
    if (back == null) {
      return;
    }
    if (!meets(back, state, one) || !meets(back, state, other)) {
      fault(kind + " misses its specification", place + ": " + back);
      return;
    }
    // Chen's liquids may shrink when heated. As dS/dP = -dV/dT, PV and TS then have several
    // answers.
    boolean unique = kind.matches("PH|PS|TV|UV") || (kind.matches("PV|TS") && !isChen());
    if (unique && isRestricted(back) && !isRestricted(state)) {
      fault(kind + " is needlessly restricted", place + ": " + back);
    }
    boolean same =
        Math.abs(back.temperature() / state.temperature() - 1) < 1e-8
            && Math.abs(back.pressure() / state.pressure() - 1) < 1e-8
            && back.phases().size() == state.phases().size();
    if (same) {
      Judge.equilibriumFault(fluid.pack(), fluid.z(), back)
          .ifPresent(fault -> fault(kind + " " + brief(fault), place + ": " + fault));
    } else {
      // Some specifications have several answers; any other must stand on its own.
      judge(kind, back, place);
    }
  }

  /** A bubble or dew point that is given must be right. */
  private void saturate(FlashResult state, Variable fixed, int fraction, boolean mayNotExist) {
    String kind = symbol(fixed) + (fraction == 0 ? "-bubble" : "-dew");
    Specification edge = Specification.of(fixed, read(state, fixed), VAPOR_FRACTION, fraction);
    String place = "%s at %s".formatted(kind, read(state, fixed));
    attempt(kind, edge, mayNotExist, place)
        .ifPresent(
            result -> {
              if (result.vaporFraction() != fraction || result.phases().size() < 2) {
                fault(kind + " misses its specification", place + ": " + result);
              }
              judge(kind, result, place);
            });
  }

  private boolean judge(String kind, FlashResult result, String place) {
    // A result that does not own up to a further phase is searched for one, whatever its count.
    int most = isRestricted(result) ? (allowed.equals(ONE_LIQUID) ? 1 : fluid.maxPhases()) : 4;
    Optional<String> fault = Judge.fault(fluid.pack(), fluid.z(), result, most);
    if (fault.isEmpty() && result.phases().size() > fluid.maxPhases()) {
      fault = Optional.of("too many phases");
    }
    String state = "T = %s, P = %s".formatted(result.temperature(), result.pressure());
    fault.ifPresent(
        text ->
            fault(
                kind + " " + brief(text),
                String.join(": ", place, state, "" + result.phases(), text)));
    return fault.isEmpty();
  }

  private Optional<FlashResult> attempt(String kind, Specification wanted, boolean mayNotExist) {
    return attempt(kind, wanted, mayNotExist, wanted.toString());
  }

  private Optional<FlashResult> attempt(
      String kind, Specification values, boolean mayNotExist, String place) {
    Specification wanted = values.withPhases(allowed);
    Runnable again = () -> fluid.pack().flash(wanted, fluid.z());
    long start = System.nanoTime();
    try {
      return Optional.of(fluid.pack().flash(wanted, fluid.z()));
    } catch (FugaxException e) {
      if (!(mayNotExist && e instanceof NoSolutionException)) {
        fault(kind + " " + e.getClass().getSimpleName(), place + ": " + e.getMessage());
      }
      return Optional.empty();
    } finally {
      listener.flashed(kind, fluid.z().length, again, System.nanoTime() - start);
    }
  }

  private static boolean isRestricted(FlashResult result) {
    return result.warnings().stream().anyMatch(warning -> warning.contains("further phase"));
  }

  private static boolean meets(FlashResult result, FlashResult wanted, Variable variable) {
    double target = read(wanted, variable);
    double tolerance =
        switch (variable) {
          case TEMPERATURE, PRESSURE -> 0;
          case ENTHALPY, INTERNAL_ENERGY -> 1e-9 * (Math.abs(target) + 3 * RT);
          case ENTROPY -> 1e-9 * (Math.abs(target) + 25);
          case VOLUME -> 1e-9 * target;
          case VAPOR_FRACTION, MASS_VAPOR_FRACTION -> 1e-10;
        };
    return Math.abs(read(result, variable) - target) <= tolerance;
  }

  private static double read(FlashResult result, Variable variable) {
    return switch (variable) {
      case TEMPERATURE -> result.temperature();
      case PRESSURE -> result.pressure();
      case ENTHALPY -> result.enthalpy();
      case ENTROPY -> result.entropy();
      case INTERNAL_ENERGY -> result.internalEnergy();
      case VOLUME -> result.volume();
      case VAPOR_FRACTION -> result.vaporFraction();
      case MASS_VAPOR_FRACTION ->
          result.vaporFraction()
              * result.phases().get(0).molarMass()
              / result.phases().stream().mapToDouble(p -> p.fraction() * p.molarMass()).sum();
    };
  }

  private static String symbol(Variable variable) {
    return switch (variable) {
      case TEMPERATURE -> "T";
      case PRESSURE -> "P";
      case ENTHALPY -> "H";
      case ENTROPY -> "S";
      case INTERNAL_ENERGY -> "U";
      case VOLUME -> "V";
      case VAPOR_FRACTION, MASS_VAPOR_FRACTION -> "-VF";
    };
  }

  private static String brief(String fault) {
    return fault.replaceAll(":.*", "");
  }
}
