package org.fugax.soak;

import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.MASS_VAPOR_FRACTION;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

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

/** One seed of the soak: a fluid, some states of it, and every way of flashing back to them. */
public final class SoakCase {
  /** Hears of each flash and each fault. */
  public interface Observer {
    void flashed(String kind, int compounds, Runnable flash, long nanoseconds);

    void fault(String kind, String detail);
  }

  private static final double RT = 8.314 * 300;
  private static final Set<PhaseKind> ONE_LIQUID = Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID);

  private final SplittableRandom random;
  private final Fluid fluid;
  private final Observer observer;
  private final double highestPressure;
  private Set<PhaseKind> allowed = Set.of(PhaseKind.values());

  public SoakCase(long seed, Observer observer) {
    this.observer = observer;
    random = new SplittableRandom(seed);
    fluid = draw(seed, random);
    highestPressure = isChen() ? 1e7 : 5e8;
  }

  static Fluid fluidOf(long seed) {
    return draw(seed, new SplittableRandom(seed));
  }

  /** Every other ten thousand seeds give the pairs that are not listed their default kij. */
  private static Fluid draw(long seed, SplittableRandom random) {
    Fluid drawn = RandomFluids.draw(seed, random);
    return seed / 10_000 % 2 == 1 ? drawn.withDefaultKij() : drawn;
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

  public Fluid fluid() {
    return fluid;
  }

  public void run() {
    examine(between(20, 3000), between(1e-3, highestPressure));
    double[] one = usualState();
    double[] other = usualState();
    examine(one[0], one[1]);
    examine(other[0], other[1]);
    approachBoundary(one, other);
    approachBoundary(one, new double[] {one[0], other[1]});
    if (random.nextInt(3) == 0) {
      approachCriticalPoint();
    }
    boil(one[0], between(1e-9, 1));
    examineWithOneLiquid(one[0], one[1]);
  }

  /** Most simulators ask for a vapor and one liquid, whatever the fluid would do. */
  private void examineWithOneLiquid(double temperature, double pressure) {
    allowed = ONE_LIQUID;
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
        && state.pressure() < highestPressure
        && judge("T-VF", state, boiling.toString())) {
      flashBack(state, PRESSURE, ENTHALPY);
      flashBack(state, TEMPERATURE, VOLUME);
      flashBack(state, INTERNAL_ENERGY, VOLUME);
      flashBack(state, PRESSURE, VAPOR_FRACTION);
    }
  }

  private double[] usualState() {
    double top = Math.min(fluid.p()[1], highestPressure);
    double pressure =
        random.nextBoolean() ? between(fluid.p()[0], top) : random.nextDouble(fluid.p()[0], top);
    return new double[] {random.nextDouble(fluid.t()[0], fluid.t()[1]), pressure};
  }

  private double between(double low, double high) {
    return Math.exp(random.nextDouble(Math.log(low), Math.log(high)));
  }

  /** Bisects between states with different phases, and examines both sides at some depth. */
  private void approachBoundary(double[] one, double[] other) {
    if (!isInRange(Math.min(one[0], other[0]))) {
      return;
    }
    double[] near = one;
    double[] far = other;
    try {
      List<PhaseKind> here = kinds(near);
      if (here.equals(kinds(far))) {
        return;
      }
      for (int depth = random.nextInt(3, 32); depth > 0; depth--) {
        double[] middle = {Math.sqrt(near[0] * far[0]), Math.sqrt(near[1] * far[1])};
        if (kinds(middle).equals(here)) {
          near = middle;
        } else {
          far = middle;
        }
      }
    } catch (FugaxException e) {
      observer.fault("TP error", e.getMessage());
      return;
    }
    examine(near[0], near[1]);
    examine(far[0], far[1]);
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
  private void approachCriticalPoint() {
    double cold = fluid.t()[0];
    double hot = fluid.t()[1];
    FlashResult last = null;
    for (int depth = random.nextInt(8, 20); depth > 0; depth--) {
      double middle = 0.5 * (cold + hot);
      Specification half = Specification.of(TEMPERATURE, middle, VAPOR_FRACTION, 0.5);
      Optional<FlashResult> result = attempt("T-VF", half, true);
      cold = result.isPresent() ? middle : cold;
      hot = result.isPresent() ? hot : middle;
      last = result.orElse(last);
    }
    if (last != null && last.pressure() < highestPressure) {
      judge("T-VF", last, "near the critical point");
      examine(last.temperature(), last.pressure());
      double offset = Math.pow(10, random.nextDouble(-5, -2));
      examine(
          last.temperature() * (1 + offset * random.nextDouble(-1, 1)),
          last.pressure() * (1 + offset * random.nextDouble(-3, 3)));
    }
  }

  private void examine(double temperature, double pressure) {
    Specification tp = Specification.of(TEMPERATURE, temperature, PRESSURE, pressure);
    FlashResult state = attempt("TP", tp, !isInRange(temperature)).orElse(null);
    if (state == null || !judge("TP", state, tp.toString())) {
      return;
    }
    flashBack(state, PRESSURE, ENTHALPY);
    flashBack(state, PRESSURE, ENTROPY);
    flashBack(state, PRESSURE, VOLUME);
    flashBack(state, TEMPERATURE, VOLUME);
    flashBack(state, TEMPERATURE, ENTROPY);
    flashBack(state, TEMPERATURE, ENTHALPY);
    flashBack(state, INTERNAL_ENERGY, VOLUME);

    if (state.vaporFraction() > 0 && state.vaporFraction() < 1 && !hasThreeLiquids(state)) {
      boolean masses = fluid.pack().propertyNames().contains("molecularWeight");
      for (Variable fixed : List.of(TEMPERATURE, PRESSURE)) {
        boolean byMass = masses && random.nextInt(3) == 0;
        flashBack(state, fixed, byMass ? MASS_VAPOR_FRACTION : VAPOR_FRACTION);
        saturate(state, fixed, random.nextInt(2), true);
      }
    }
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
      observer.fault(kind + " misses its specification", place + ": " + back);
      return;
    }
    // Chen's liquids may shrink when heated. As dS/dP = -dV/dT, PV and TS then have several
    // answers.
    boolean unique = kind.matches("PH|PS|TV|UV") || (kind.matches("PV|TS") && !isChen());
    if (unique && isRestricted(back) && !isRestricted(state)) {
      observer.fault(kind + " is needlessly restricted", place + ": " + back);
    }
    boolean same =
        Math.abs(back.temperature() / state.temperature() - 1) < 1e-8
            && Math.abs(back.pressure() / state.pressure() - 1) < 1e-8
            && back.phases().size() == state.phases().size();
    if (same) {
      Judge.equilibriumFault(fluid.pack(), fluid.z(), back)
          .ifPresent(fault -> observer.fault(kind + " " + brief(fault), place + ": " + fault));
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
                observer.fault(kind + " misses its specification", place + ": " + result);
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
            observer.fault(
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
        observer.fault(kind + " " + e.getClass().getSimpleName(), place + ": " + e.getMessage());
      }
      return Optional.empty();
    } finally {
      observer.flashed(kind, fluid.z().length, again, System.nanoTime() - start);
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
