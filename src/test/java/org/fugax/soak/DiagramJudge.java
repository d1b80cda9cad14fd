package org.fugax.soak;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseDiagram.Kind;
import org.fugax.PhaseDiagram.Line;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;

/**
 * Judges a diagram without its tracers. {@link Judge} takes the points. Flashes show whether a line
 * is missing: two states differ in being one phase just if an odd number of lines lies between.
 */
public final class DiagramJudge {
  /** The slow search for a missed phase takes every so many points, and the ends of each line. */
  private static final int STRIDE = 12;

  private static final int FLASHES = 40;

  /** Nearer to a line than this, in the units of the plane, a chord may be on the wrong side. */
  private static final double MARGIN = 0.03;

  private final PropertyPackage pack;
  private final PhaseDiagram diagram;
  private final SplittableRandom random = new SplittableRandom(1);
  private final List<String> faults = new ArrayList<>();

  private DiagramJudge(PropertyPackage pack, PhaseDiagram diagram) {
    this.pack = pack;
    this.diagram = diagram;
    if (!diagram.isComplete()) {
      diagram.warnings().stream().filter(w -> w.contains("incomplete")).forEach(faults::add);
    }
    diagram.lines().forEach(this::judge);
    Stream.of(diagram.criticalPoints(), diagram.threePhasePoints(), diagram.azeotropes())
        .flatMap(List::stream)
        .forEach(this::judgeLandmark);
  }

  /** What is wrong with an envelope over the usual range of pressures. */
  public static List<String> ofEnvelope(PropertyPackage pack, double[] z, PhaseDiagram diagram) {
    DiagramJudge judge = new DiagramJudge(pack, diagram);
    double total = 0;
    double meanTc = 0;
    double highestTc = 0;
    for (int i = 0; i < z.length; i++) {
      double tc = pack.components().get(i).criticalTemperature();
      total += z[i];
      meanTc += z[i] * tc;
      highestTc = z[i] > 0 ? Math.max(highestTc, tc) : highestTc;
    }
    for (Line line : diagram.lines()) {
      FlashResult state = line.points().get(line.points().size() / 2);
      judge.note("feed", state, Judge.equilibriumFault(pack, z, state));
      for (int k = 1; k < line.points().size() - 1 && line.isStable(); k += STRIDE) {
        judge.flashBack(z, line.points().get(k));
      }
    }
    diagram.cricondenbar().ifPresent(peak -> judge.flashBack(z, peak));
    diagram.cricondentherm().ifPresent(peak -> judge.flashBack(z, peak));
    judge.crossLines(
        state -> new Point2D.Double(10 * Math.log(state.temperature()), Math.log(state.pressure())),
        new Point2D.Double(10 * Math.log(Math.max(0.2 * meanTc / total, 1)), Math.log(1e4)),
        new Point2D.Double(10 * Math.log(1.2 * highestTc), Math.log(1e8)),
        at -> pack.flashTP(Math.exp(at.getX() / 10), Math.exp(at.getY()), z));
    judge.compareCriticalPoints(z, 0.2 * meanTc / total);
    return judge.faults;
  }

  /** What is wrong with a Pxy diagram, or else a Txy diagram, within a range of its P or T. */
  public static List<String> ofBinary(
      PropertyPackage pack, int one, int other, PhaseDiagram diagram, double[] t, double[] p) {
    DiagramJudge judge = new DiagramJudge(pack, diagram);
    boolean isothermal = t[0] == t[1];
    Function<double[], Double> height = at -> isothermal ? Math.log(at[1]) : 10 * Math.log(at[0]);
    judge.crossLines(
        state ->
            new Point2D.Double(
                4 * overall(state)[one],
                height.apply(new double[] {state.temperature(), state.pressure()})),
        new Point2D.Double(0, height.apply(new double[] {t[0], p[0]})),
        new Point2D.Double(4, height.apply(new double[] {t[1], p[1]})),
        at -> {
          double[] z = new double[pack.components().size()];
          z[one] = at.getX() / 4;
          z[other] = 1 - z[one];
          return isothermal
              ? pack.flashTP(t[0], Math.exp(at.getY()), z)
              : pack.flashTP(Math.exp(at.getY() / 10), p[0], z);
        });
    return judge.faults;
  }

  /** The mole fractions of all the phases together. */
  public static double[] overall(FlashResult state) {
    double[] z = new double[state.phases().get(0).composition().length];
    for (Phase phase : state.phases()) {
      double[] x = phase.composition();
      for (int i = 0; i < z.length; i++) {
        z[i] += phase.fraction() * x[i];
      }
    }
    return z;
  }

  /** A corner beside a critical point is placed to 1e-9 in ln(fugacity), not 1e-10. */
  private void judgeLandmark(FlashResult state) {
    Optional<String> fault = Judge.fault(pack, overall(state), state, 4);
    note(
        "landmark",
        state,
        fault.filter(text -> state.phases().size() < 3 || !text.endsWith("E-10")));
  }

  private void judge(Line line) {
    int before = faults.size();
    for (int k = 0; k < line.points().size() && faults.size() == before; k++) {
      FlashResult state = line.points().get(k);
      boolean search = line.isStable() && (k % STRIDE == 0 || k == line.points().size() - 1);
      Optional<String> fault = Judge.fault(pack, overall(state), state, search ? 4 : 0);
      // A supersaturated trace feels the last digits of a near-critical volume; allow it 1e-9.
      note(line.toString(), state, fault.filter(text -> line.isStable() || !text.endsWith("E-10")));
    }
  }

  /** A traced point proves that its vapor fraction exists at its T, and at its P. */
  private void flashBack(double[] z, FlashResult state) {
    if (state.phases().size() != 2 || state.phases().get(0).kind() != PhaseKind.VAPOR) {
      return;
    }
    try {
      double fraction = state.vaporFraction();
      for (FlashResult back :
          List.of(
              pack.flashTVF(state.temperature(), fraction, z),
              pack.flashPVF(state.pressure(), fraction, z))) {
        note("flashed back", back, Judge.equilibriumFault(pack, z, back));
      }
    } catch (FugaxException e) {
      faults.add("a flash denies a point: " + e.getMessage() + ", but " + state);
    }
  }

  private void note(String what, FlashResult state, Optional<String> fault) {
    fault.ifPresent(
        text -> faults.add(text.replaceAll("\\[.*", "") + ": " + what + " at " + state));
  }

  private void crossLines(
      Function<FlashResult, Point2D> plane,
      Point2D low,
      Point2D high,
      Function<Point2D, FlashResult> flash) {
    List<Line2D> chords = new ArrayList<>();
    for (Line line : diagram.lines()) {
      boolean bounds = line.kind() != Kind.QUALITY && line.kind() != Kind.THREE_PHASE;
      for (int k = 1; k < line.points().size() && bounds && line.isStable(); k++) {
        List<FlashResult> points = line.points();
        chords.add(new Line2D.Double(plane.apply(points.get(k - 1)), plane.apply(points.get(k))));
      }
    }
    Point2D last = null;
    boolean lastSingle = false;
    for (int count = 0; count < FLASHES; count++) {
      Point2D at =
          new Point2D.Double(
              random.nextDouble(low.getX(), high.getX()),
              random.nextDouble(low.getY(), high.getY()));
      if (chords.stream().anyMatch(chord -> chord.ptSegDist(at) < MARGIN)) {
        continue;
      }
      FlashResult state;
      try {
        state = flash.apply(at);
      } catch (FugaxException judgedByTheOtherSoak) {
        continue;
      }
      boolean single = state.phases().size() == 1;
      Line2D path = new Line2D.Double(last == null ? at : last, at);
      boolean odd = chords.stream().filter(path::intersectsLine).count() % 2 == 1;
      if (last != null && odd == (single == lastSingle)) {
        faults.add("a line is missing: between " + flash.apply(last) + " and " + state);
        return;
      }
      last = at;
      lastSingle = single;
    }
  }

  /** The search along the spinodal and the trace must find the same ones. */
  private void compareCriticalPoints(double[] z, double coldest) {
    List<FlashResult> traced = diagram.criticalPoints();
    FlashResult direct;
    try {
      direct = pack.criticalPoint(z);
    } catch (NoSolutionException none) {
      traced.forEach(state -> faults.add("the search missed a critical point: " + state));
      return;
    }
    note("critical point", direct, Judge.fault(pack, z, direct, 4));
    long others = direct.warnings().stream().filter(w -> w.contains("another")).count();
    boolean inRange =
        direct.pressure() > 1e4 && direct.pressure() < 1e8 && direct.temperature() > coldest;
    if (traced.size() > others + (inRange ? 1 : 0)) {
      faults.add("the search missed a critical point: " + traced + " against " + direct);
    }
    if (inRange
        && traced.stream()
            .noneMatch(state -> Math.abs(state.temperature() / direct.temperature() - 1) < 1e-7)) {
      faults.add("the trace missed a critical point: " + direct);
    }
  }
}
