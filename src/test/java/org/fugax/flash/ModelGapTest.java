package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.Variable.ENTHALPY;
import static org.fugax.Variable.ENTROPY;
import static org.fugax.Variable.INTERNAL_ENERGY;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.Variable.VAPOR_FRACTION;
import static org.fugax.Variable.VOLUME;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fugax.Branch;
import org.fugax.FlashResult;
import org.fugax.OtherFamilies;
import org.fugax.Phase;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.Specification;
import org.fugax.error.ConvergenceException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.Defect.State;
import org.fugax.soak.DiagramJudge;
import org.fugax.soak.Judge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each job is run with a sound model, and then again with a narrow gap in the model around one of
 * the states that it asked for; that is done for each place in the solvers that asked. The user
 * must get the sound model's answer, a diagram that owns up to being incomplete, or an error that
 * does not deny what exists.
 */
class ModelGapTest {
  /** A longer run, as with -Dgaps=20, takes more gaps at each place. */
  private static final int GAPS_PER_PLACE = Integer.getInteger("gaps", 1);

  /** A job that asks the model more often than this is taken to hang. */
  private static final long MOST_CALLS = 5_000_000;

  /** Derivatives by differences ask for states this far from an answer. */
  private static final double DIFFERENCE_STEP = 1e-4;

  /** Reading the stack is slow, so after this many calls it is done ever more rarely. */
  private static final int SAMPLED_CALLS = 500;

  private static final Flashes SOUR =
      new Flashes(Flashes.pack("srk", "methane H2S", "methane/H2S=0.08"), 0.5, 0.5);

  private static final Flashes WET =
      new Flashes(
          Flashes.pack("pr", "methane n-hexane water", "methane/water=0.5", "n-hexane/water=0.5"),
          0.3,
          0.4,
          0.3);

  private Predicate<State> where = state -> false;
  private long calls;

  private record Job(String name, Flashes fluid, Function<PropertyPackage, Object> work) {
    @Override
    public String toString() {
      return name;
    }
  }

  /**
   * The states within a width of a centre; that is relative, but for the mole fraction.
   *
   * @param side -1 if the gap goes on to every lower temperature, and 1 to every higher one
   */
  private record Gap(State centre, double width, int side) {
    boolean contains(State state) {
      double warmer = state.temperature() / centre.temperature() - 1;
      return side * warmer > 0
          || !(Math.abs(warmer) > width
              || Math.abs(state.x() - centre.x()) > width
              || Math.abs(state.value() / centre.value() - 1) > width);
    }

    /** Whether it takes a phase out of the model, or the states that show it to be an answer. */
    boolean touches(FlashResult answer) {
      Gap wider = new Gap(centre, width + DIFFERENCE_STEP, side);
      return !Double.isNaN(centre.x())
          && answer.phases().stream()
              .map(phase -> new State(answer.temperature(), phase.composition()[0], Double.NaN))
              .anyMatch(wider::contains);
    }
  }

  static List<Job> jobs() {
    Flashes gas = new Flashes(Flashes.pack("pr", "methane n-hexane"), 0.9, 0.1);
    Flashes azeotrope = new Flashes(Flashes.pack("pr", "CO2 ethane", "CO2/ethane=0.13"), 0.5, 0.5);
    Flashes pure = new Flashes(Flashes.pack("pr", "propane"), 1);
    Set<PhaseKind> all = Set.of(PhaseKind.values());
    FlashResult critical = azeotrope.pack().criticalPoint(azeotrope.z());
    List<Job> jobs = new ArrayList<>();
    jobs.addAll(flashesTo("gas", gas, gas.tp(300, 5e6), all));
    jobs.addAll(flashesTo("wet", WET, WET.tp(330, 1e6), all));
    jobs.addAll(
        flashesTo("one liquid", WET, WET.tp(330, 1e6), Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID)));
    jobs.addAll(flashesTo("three-phase line", SOUR, SOUR.tvf(180, 0.1), all));
    jobs.addAll(flashesTo("pure", pure, pure.tvf(300, 0.4), all));
    for (double below : new double[] {0.5, 1e-3}) {
      jobs.add(
          flash(
              "near the critical point",
              azeotrope,
              Specification.of(TEMPERATURE, critical.temperature() - below, VAPOR_FRACTION, 0.5)));
    }
    jobs.add(flash("dense", gas, Specification.of(PRESSURE, 1.9e7, VAPOR_FRACTION, 1)));
    jobs.add(
        flash(
            "touching",
            gas,
            Specification.of(
                TEMPERATURE,
                gas.pack().envelope(gas.z()).cricondentherm().orElseThrow().temperature(),
                VAPOR_FRACTION,
                1)));
    jobs.add(
        flash(
            "scan",
            WET,
            Specification.of(PRESSURE, 1e6, VAPOR_FRACTION, 0.6)
                .withBranch(Branch.RETROGRADE)
                .withPhases(Set.of(PhaseKind.VAPOR, PhaseKind.LIQUID))));
    Flashes fourPhases =
        new Flashes(
            Flashes.pack(
                "pr",
                "methane n-hexane water methanol",
                "methane/water=0.5",
                "n-hexane/water=0.5",
                "n-hexane/methanol=0.3",
                "water/methanol=0.3"),
            0.25,
            0.25,
            0.25,
            0.25);
    jobs.add(flash("four phases", fourPhases, Specification.of(TEMPERATURE, 280, PRESSURE, 1e6)));
    jobs.add(flash("denied", gas, Specification.of(TEMPERATURE, 450, VAPOR_FRACTION, 1)));
    jobs.add(new Job("critical point", azeotrope, pack -> pack.criticalPoint(azeotrope.z())));
    for (Flashes fluid : List.of(azeotrope, SOUR, pure)) {
      jobs.add(
          new Job(
              "envelope of " + fluid.pack().components(),
              fluid,
              pack -> pack.envelope(fluid.z(), 1e5, 3e7, 0.3)));
    }
    jobs.add(new Job("Pxy with three phases", SOUR, pack -> pack.pxy("methane", "H2S", 195, 3e7)));
    jobs.add(new Job("Txy with an azeotrope", azeotrope, pack -> pack.txy("CO2", "ethane", 5e6)));
    jobs.add(new Job("Txy with three phases", SOUR, pack -> pack.txy("methane", "H2S", 5e6, 170)));
    return jobs;
  }

  private static List<Job> flashesTo(
      String name, Flashes fluid, FlashResult free, Set<PhaseKind> allowed) {
    double t = free.temperature();
    double p = free.pressure();
    List<Specification> specifications =
        List.of(
            Specification.of(TEMPERATURE, t, PRESSURE, 1.01 * p),
            Specification.of(PRESSURE, p, ENTHALPY, free.enthalpy()),
            Specification.of(PRESSURE, p, VOLUME, free.volume()),
            Specification.of(TEMPERATURE, t, ENTROPY, free.entropy()),
            Specification.of(INTERNAL_ENERGY, free.internalEnergy(), VOLUME, free.volume()),
            Specification.of(TEMPERATURE, t, VAPOR_FRACTION, free.vaporFraction()),
            Specification.of(PRESSURE, p, VAPOR_FRACTION, free.vaporFraction()));
    List<Job> jobs = new ArrayList<>();
    specifications.forEach(each -> jobs.add(flash(name, fluid, each.withPhases(allowed))));
    FlashResult near = fluid.tp(t + 3, p);
    for (Specification each : List.of(specifications.get(1), specifications.get(4))) {
      jobs.add(
          new Job(
              name + ", from a guess: " + each,
              fluid,
              pack -> pack.flash(each.withPhases(allowed), fluid.z(), near)));
    }
    return jobs;
  }

  private static Job flash(String name, Flashes fluid, Specification specification) {
    return new Job(
        name + ": " + specification, fluid, pack -> pack.flash(specification, fluid.z()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("jobs")
  void aGapGivesTheAnswerOrAnHonestError(Job job) {
    Object expected = run(job, job.fluid().pack());
    SplittableRandom random = new SplittableRandom(job.name().hashCode());
    List<String> faults = new ArrayList<>();
    int gaps = 0;
    for (Defect defect : List.of(Defect.UNDEFINED, Defect.NO_ROOT, Defect.NO_VOLUME)) {
      PropertyPackage pack =
          OtherFamilies.parse(
              job.fluid().pack().toJson(), model -> defect.in(model, this::isInGap));
      for (Map.Entry<String, List<State>> place : statesAskedFor(job, pack).entrySet()) {
        List<State> states = place.getValue();
        for (int count = 0; count < Math.min(GAPS_PER_PLACE, states.size()); count++) {
          Gap gap =
              new Gap(
                  states.get(random.nextInt(states.size())),
                  Math.pow(10, random.nextDouble(-13, -2)),
                  defect == Defect.UNDEFINED ? random.nextInt(-1, 2) : 0);
          where = gap::contains;
          calls = 0;
          fault(job, gap, expected, run(job, pack))
              .map(text -> "%s; %s in %s, for %s".formatted(text, defect, gap, place.getKey()))
              .ifPresent(faults::add);
          gaps++;
        }
      }
    }
    assertThat(gaps).isPositive();
    assertThat(faults).isEmpty();
  }

  /** A trial phase stops at the gap's edge, where its tpd too passes zero. */
  @Test
  void aThirdPhaseInsideAGapGivesNoThreePhasePoint() {
    PropertyPackage sound = SOUR.pack();
    FlashResult three = sound.pxy("methane", "H2S", 195, 3e7).threePhasePoints().get(0);
    for (Phase phase : three.phases()) {
      Gap gap = new Gap(new State(195, phase.composition()[0], three.pressure()), 1e-5, 0);
      PhaseDiagram diagram =
          OtherFamilies.parse(sound.toJson(), model -> Defect.NO_ROOT.in(model, gap::contains))
              .pxy("methane", "H2S", 195, 3e7);
      for (FlashResult point : diagram.threePhasePoints()) {
        assertThat(Judge.equilibriumFault(sound, DiagramJudge.overall(point), point)).isEmpty();
      }
      assertThat(diagram.isComplete() && diagram.threePhasePoints().isEmpty()).isFalse();
    }
  }

  @Test
  void aSearchForAStateWhosePhaseIsInAGapEndsSoon() {
    FlashResult state = WET.tp(330, 1e6);
    where = new Gap(new State(330, 0, 1e6), 0.008, 0)::contains;
    PropertyPackage pack =
        OtherFamilies.parse(WET.pack().toJson(), model -> Defect.NO_ROOT.in(model, this::isInGap));
    Specification vessel =
        Specification.of(INTERNAL_ENERGY, state.internalEnergy(), VOLUME, state.volume());
    assertThatThrownBy(() -> pack.flash(vessel, WET.z())).isInstanceOf(NoSolutionException.class);
  }

  private boolean isInGap(State state) {
    if (++calls > MOST_CALLS) {
      throw new IllegalStateException("the job does not end");
    }
    return where.test(state);
  }

  /** By the place in the solvers that asks. */
  private Map<String, List<State>> statesAskedFor(Job job, PropertyPackage pack) {
    Map<String, List<State>> asked = new LinkedHashMap<>();
    SplittableRandom random = new SplittableRandom(1);
    where =
        state -> {
          if (random.nextLong(calls) < SAMPLED_CALLS) {
            asked.computeIfAbsent(caller(), key -> new ArrayList<>()).add(state);
          }
          return false;
        };
    calls = 0;
    run(job, pack);
    return asked;
  }

  /** The answer, or the error of a search; any other exception is given as text. */
  private static Object run(Job job, PropertyPackage pack) {
    try {
      return job.work().apply(pack);
    } catch (NoSolutionException | ConvergenceException e) {
      return e;
    } catch (RuntimeException e) {
      return e + " at " + Arrays.toString(Arrays.copyOf(e.getStackTrace(), 12));
    }
  }

  /** The lines of the solvers that are asking the model. */
  private static String caller() {
    return StackWalker.getInstance()
        .walk(
            frames ->
                frames
                    .filter(frame -> isSolver(frame.getClassName()))
                    .limit(3)
                    .map(frame -> frame.getFileName().replace(".java", ":") + frame.getLineNumber())
                    .toList()
                    .toString());
  }

  private static boolean isSolver(String name) {
    return name.startsWith("org.fugax.flash.")
        && !name.contains("Defect")
        && !name.contains("ModelGap");
  }

  private static Optional<String> fault(Job job, Gap gap, Object expected, Object found) {
    if (found instanceof NoSolutionException e) {
      String message = String.valueOf(e.getMessage());
      boolean honest =
          message.contains(Defect.REASON)
              || message.contains("the model has no")
              || expected instanceof NoSolutionException
              || (expected instanceof FlashResult sound && gap.touches(sound));
      return honest ? Optional.empty() : Optional.of(message);
    }
    if (found instanceof FlashResult result && expected instanceof FlashResult sound) {
      PropertyPackage pack = job.fluid().pack();
      if (isSame(result, sound)) {
        return Judge.equilibriumFault(pack, job.fluid().z(), result);
      }
      // A vapor fraction may have a second answer, outside the gap.
      return gap.touches(sound)
          ? Judge.fault(pack, job.fluid().z(), result, 3)
          : Optional.of(brief(result) + ", not " + brief(sound));
    }
    if (found instanceof PhaseDiagram diagram && expected instanceof PhaseDiagram sound) {
      return fault(job.fluid().pack(), sound, diagram);
    }
    return found instanceof ConvergenceException ? Optional.empty() : Optional.of("" + found);
  }

  private static Optional<String> fault(
      PropertyPackage pack, PhaseDiagram sound, PhaseDiagram found) {
    List<FlashResult> landmarks = landmarks(sound);
    for (FlashResult point : landmarks(found)) {
      if (landmarks.stream().noneMatch(known -> isSame(point, known))) {
        return Optional.of("a false landmark: " + brief(point));
      }
    }
    boolean warned =
        found.warnings().stream()
            .anyMatch(
                text ->
                    text.contains(Defect.REASON) || text.startsWith("no stable line was found"));
    if (found.isComplete()
        && !warned
        && (landmarks(found).size() != landmarks.size() || !kinds(found).equals(kinds(sound)))) {
      return Optional.of(
          "it lacks something: "
              + kinds(found)
              + landmarks(found).size()
              + ", not "
              + kinds(sound)
              + landmarks.size()
              + found.warnings());
    }
    return found.lines().stream()
        .flatMap(
            line -> Stream.of(line.points().get(0), line.points().get(line.points().size() - 1)))
        .flatMap(point -> Judge.equilibriumFault(pack, DiagramJudge.overall(point), point).stream())
        // Three-phase points and metastable lines are promised only to 1e-9.
        .filter(text -> !text.endsWith("E-10"))
        .findFirst();
  }

  private static List<PhaseDiagram.Kind> kinds(PhaseDiagram diagram) {
    return diagram.lines().stream()
        .filter(PhaseDiagram.Line::isStable)
        .map(PhaseDiagram.Line::kind)
        .distinct()
        .sorted()
        .toList();
  }

  private static List<FlashResult> landmarks(PhaseDiagram diagram) {
    return Stream.of(diagram.criticalPoints(), diagram.threePhasePoints(), diagram.azeotropes())
        .flatMap(List::stream)
        .toList();
  }

  private static boolean isSame(FlashResult one, FlashResult other) {
    return Math.abs(one.temperature() / other.temperature() - 1) < 1e-6
        && Math.abs(one.pressure() / other.pressure() - 1) < 1e-5
        && one.phases().size() == other.phases().size();
  }

  private static String brief(FlashResult state) {
    return "%s at %s K and %s Pa"
        .formatted(Flashes.kinds(state), state.temperature(), state.pressure());
  }
}
