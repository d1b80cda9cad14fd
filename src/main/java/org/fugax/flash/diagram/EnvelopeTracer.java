package org.fugax.flash.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.diagram.CurveTracer.Stop;
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/**
 * The boundary of the region in which a mixture is one phase. Where a third phase undercuts a line,
 * the boundary turns onto that phase's line, and both lines go on as metastable ones. The window's
 * edges are then searched for pieces of the boundary that no line has led to.
 */
public final class EnvelopeTracer {
  /** A critical point, and the variables of a point on the boundary just beside it. */
  @SuppressWarnings("ArrayRecordComponent")
  record Apex(Equilibrium state, double[] beside) {}

  private static final int MAX_RUNS = 80;

  /** A peak at phases more alike than this is the critical point, to about one part in 1e7. */
  private static final double CRITICAL_PEAK = 1e-3;

  private final EnvelopeRun run;
  private final Feed feed;
  private final EnvelopeLine line;
  private final CurveTracer walk;
  private final DiagramBuilder sketch;
  private final EdgeSearch rim;
  private final PhaseSet peak;
  private final Deque<Start> pending = new ArrayDeque<>();
  private final List<PhaseSet> innerEnds = new ArrayList<>();
  private int runs;
  private boolean open;

  public final List<Apex> apexes = new ArrayList<>();

  public EnvelopeTracer(EnvelopeRun run, DiagramBuilder sketch) {
    this.run = run;
    this.sketch = sketch;
    feed = run.feed;
    line = run.line;
    walk = run.walk;
    rim = new EdgeSearch(run, sketch);
    peak = new PhaseSet(feed);
  }

  public void trace() {
    double lowest = run.window.lowestPressure();
    Optional<Start> dew = run.estimate(lowest, 1);
    dew.ifPresent(this::followAll);
    run.estimate(lowest, 0).ifPresent(this::followAll);
    for (Optional<Start> next = rim.next(); next.isPresent(); next = rim.next()) {
      followAll(next.get());
    }
    if (open || !sketch.threePhasePoints.isEmpty()) {
      dew.flatMap(this::hiddenDewPoint).ifPresent(this::followAll);
    }
    checkCorners();
    if (!sketch.has(Diagram.Line::stable)) {
      sketch.warn(
          "the mixture has no boundary of a single phase between these temperatures and pressures");
    }
  }

  /**
   * The dew point of a second liquid, such as a wet gas's condensate. It is estimated without the
   * compound that makes up most of the first.
   */
  private Optional<Start> hiddenDewPoint(Start first) {
    int most = 0;
    for (int i = 1; i < feed.size; i++) {
      double lnShare = feed.lnZ[i] - first.variables()[i];
      most = lnShare > feed.lnZ[most] - first.variables()[most] ? i : most;
    }
    double[] rest = feed.z.clone();
    rest[most] = 0;
    double total = Vectors.sum(rest);
    Arrays.setAll(rest, i -> Math.max(rest[i] / total, Feed.SMALLEST_FRACTION));
    EnvelopeRun other =
        new EnvelopeRun(run.workspace, new Feed(feed.components, rest), walk.intruder, run.window);
    Optional<Start> without = other.estimate(run.window.lowestPressure(), 1);
    return without.filter(walk::begin).flatMap(start -> run.judged());
  }

  private void followAll(Start first) {
    pending.add(first);
    while (!pending.isEmpty()) {
      Start start = pending.remove();
      if (!run.begin(start)) {
        giveUpIf(start.stable(), "a line could not be started");
      } else if (++runs > MAX_RUNS) {
        giveUpIf(true, "there are too many lines");
        pending.clear();
      } else if (walk.markEnd() && (start.stable() || run.isOutsideSpinodal())) {
        follow(start.stable());
      }
    }
  }

  private void follow(boolean stable) {
    List<Equilibrium> points = new ArrayList<>();
    points.add(sketch.state(walk.set, stable));
    noteEnd(stable);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = run.step();
      if (stop == Stop.STUCK || !(stable || run.isOutsideSpinodal())) {
        giveUpIf(stable, "a line stops");
        sketch.addBoundary(points, stable);
        return;
      }
      addLandmarks(points, stable);
      points.add(sketch.state(walk.set, stable));
    }
    sketch.addBoundary(points, stable);
    walk.markEnd();
    noteEnd(stable);
    if (stop == Stop.THIRD_PHASE) {
      turnCorner();
    }
  }

  private void noteEnd(boolean stable) {
    if (!stable) {
      return;
    }
    if (!rim.noteEnd(walk.set)) {
      PhaseSet end = new PhaseSet(feed);
      end.copyFrom(walk.set);
      innerEnds.add(end);
    } else if (walk.set.pressure > run.window.lowestPressure()) {
      open = true;
      sketch.warn("the envelope is open: it leaves the range at " + DiagramBuilder.where(walk.set));
    }
  }

  /** The boundary has no loose ends inside the window. */
  private void checkCorners() {
    for (PhaseSet end : innerEnds) {
      long meeting =
          innerEnds.stream()
              .filter(other -> Math.abs(other.temperature / end.temperature - 1) < 1e-4)
              .filter(other -> Math.abs(other.pressure / end.pressure - 1) < 1e-3)
              .count();
      if (meeting % 2 == 1) {
        sketch.giveUp("a line stops", end);
      }
    }
  }

  private void giveUpIf(boolean matters, String what) {
    if (matters) {
      sketch.giveUp(what, walk.set);
    }
  }

  /** The critical point and the peaks of T and P inside the latest segment, in their order. */
  private void addLandmarks(List<Equilibrium> points, boolean stable) {
    Map<Double, Equilibrium> inside = new TreeMap<>();
    Optional<Equilibrium> apex = Optional.empty();
    if (run.hasPassedCriticalPoint()) {
      if (run.solveCriticalPoint()) {
        apex = Optional.of(sketch.state(run.critical.set, stable));
        inside.put(line.criticalPlace(), apex.get());
      } else {
        giveUpIf(stable, "a critical point was not found");
      }
    }
    if (stable) {
      apex.ifPresent(this::noteApex);
      addPeak(line.lnP, sketch.pressurePeaks, apex, inside);
      addPeak(line.lnT, sketch.temperaturePeaks, apex, inside);
    }
    points.addAll(inside.values());
  }

  private void noteApex(Equilibrium state) {
    sketch.criticalPoints.add(state);
    double[] beside = new double[line.variables.length];
    Arrays.setAll(beside, line::atStart);
    apexes.add(new Apex(state, beside));
  }

  private void addPeak(
      int variable,
      List<Equilibrium> peaks,
      Optional<Equilibrium> apex,
      Map<Double, Equilibrium> inside) {
    if (!line.peaks(variable)) {
      return;
    }
    double place = line.findTurn(variable);
    if (apex.isPresent() && !(place >= 0 && line.separation(line.variables) > CRITICAL_PEAK)) {
      peaks.add(apex.get());
    } else if (Double.isNaN(place)) {
      giveUpIf(true, "a highest point was not found");
    } else if (place < walk.reach) {
      walk.export(peak);
      Equilibrium state = sketch.state(peak, true);
      peaks.add(state);
      inside.put(place, state);
    }
  }

  private void turnCorner() {
    PhaseSet three = walk.threePhases();
    Start onwards = walk.onwards();
    int whole = three.fraction[0] == 1 ? 0 : 1;
    double[] variables = rim.variablesOf(three, whole, three, 2);
    Optional<Start> branch =
        walk.branch(variables, three, 1 - whole, line.lnP, line.lnT, line.widest(variables));
    sketch.addThreePhasePoint(three);
    queue(onwards);
    branch
        .or(() -> branchFromFurtherOut(variables))
        .ifPresent(
            start -> {
              queue(start);
              queue(start.reversed(false));
            });
  }

  /**
   * A third phase that is nearly like the feed places a corner only roughly. So its line is joined
   * where the two differ more, and followed back to the corner.
   */
  private Optional<Start> branchFromFurtherOut(double[] corner) {
    int held = line.widest(corner);
    for (double gap : new double[] {0.03, -0.03, 0.1, -0.1, 0.3, -0.3}) {
      double[] variables = corner.clone();
      for (int i = 0; i <= line.lnVolumeRatio; i++) {
        variables[i] *= gap / Math.abs(corner[held]);
      }
      variables[line.lnVolume] += corner[line.lnVolumeRatio] - variables[line.lnVolumeRatio];
      Start start = new Start(variables, held, corner[held] - variables[held], true);
      if (run.begin(start) && walk.isStable(walk.set) && run.window.contains(walk.set)) {
        Stop stop = Stop.NONE;
        while (stop == Stop.NONE) {
          stop = run.step();
        }
        if (stop == Stop.THIRD_PHASE) {
          return Optional.of(walk.onwards().reversed(true));
        }
      }
    }
    return Optional.empty();
  }

  /** The stable lines go first, so that they come in their order along the boundary. */
  private void queue(Start start) {
    if (start.stable()) {
      pending.addFirst(start);
    } else {
      pending.addLast(start);
    }
  }
}
