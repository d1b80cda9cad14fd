package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fugax.eos.Root;
import org.fugax.flash.saturation.Continuation;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;

/**
 * Steps along a curve with a stability test at every point, and stops exactly where the curve
 * leaves its window or where a third phase comes or goes. It remembers where it has been.
 */
final class CurveTracer {
  /** Why a step was the last. */
  enum Stop {
    NONE,
    EDGE,
    THIRD_PHASE,
    STUCK
  }

  /** Where to set out: the variables, the one to hold, the way it goes, and what to expect. */
  @SuppressWarnings("ArrayRecordComponent")
  record Start(double[] variables, int held, double direction, boolean stable) {
    Start reversed(boolean stableThatWay) {
      return new Start(variables, held, -direction, stableThatWay);
    }
  }

  /** Enough of a run's end to know it again: the state, and the way into the run. */
  private record Mark(Place place, double warmer, double higher, boolean stable) {
    boolean isNear(Mark other) {
      return stable == other.stable
          && warmer * other.warmer + higher * other.higher >= 0
          && place.isNear(other.place);
    }
  }

  /** The same whichever way round the phases are. */
  private record Place(double lnT, double lnP, double lnVolumes, double first) {
    boolean isNear(Place other) {
      return Math.abs(lnT - other.lnT) < 1e-4
          && Math.abs(lnP - other.lnP) < 1e-3
          && Math.abs(lnVolumes - other.lnVolumes) < 5e-3
          && Math.abs(first - other.first) < 2e-3;
    }
  }

  private static final int MAX_SEGMENTS = 3000;
  private static final double SOFT = 20;
  private static final int HALVINGS = 34;
  private static final Axis[] AXES = Axis.values();

  private final Workspace workspace;
  private final Feed feed;
  private final Continuation curve;
  private final DiagramRange window;
  private final List<Mark> ends = new ArrayList<>();
  private final PhaseSet probe;
  private final double[] cut;
  private boolean stable;
  private int segments;

  final IncipientPhase intruder;

  /** The state where the walk stands. At a third phase it is on the stable side. */
  final PhaseSet set;

  /** The place in the latest segment at which the walk stands. */
  double reach;

  CurveTracer(
      Workspace workspace,
      Feed feed,
      IncipientPhase intruder,
      Continuation curve,
      DiagramRange window) {
    this.workspace = workspace;
    this.feed = feed;
    this.curve = curve;
    this.window = window;
    this.intruder = intruder;
    set = new PhaseSet(feed);
    probe = new PhaseSet(feed);
    cut = new double[curve.variables.length];
  }

  /** False if there is no such point. */
  boolean begin(Start start) {
    stable = start.stable();
    segments = 0;
    reach = 1;
    intruder.forget();
    if (!curve.setOutFrom(start.variables(), start.held(), start.direction())) {
      return false;
    }
    export(set);
    return true;
  }

  /** Notes that a run starts or ends here; false if one did already. */
  boolean markEnd() {
    Place place =
        new Place(
            Math.log(set.temperature),
            Math.log(set.pressure),
            Math.log(set.volume[0] * set.volume[1]),
            set.x[0][0] + set.x[1][0]);
    double inwards = segments == 0 ? 1 : -1;
    double warmer = 10 * inwards * curve.heading(curve.lnT, reach);
    Mark mark = new Mark(place, warmer, inwards * curve.heading(curve.lnP, reach), stable);
    return ends.stream().noneMatch(mark::isNear) && ends.add(mark);
  }

  Stop step() {
    return ++segments > MAX_SEGMENTS || !curve.advance() ? Stop.STUCK : examine();
  }

  private Stop examine() {
    reach = 1;
    Stop stop = Stop.NONE;
    for (Axis axis : AXES) {
      int variable = curve.indexOf(axis);
      double value = curve.variables[variable];
      double limit =
          Math.min(Math.max(value, Math.log(window.low(axis))), Math.log(window.high(axis)));
      if (limit != value) {
        if (!curve.findCrossing(variable, limit, 0, curve.atStart(variable), reach, value)) {
          return Stop.STUCK;
        }
        reach = curve.place();
        stop = Stop.EDGE;
      }
    }
    if (isStable(probe) == stable) {
      set.copyFrom(probe);
      return stop;
    }
    return findChange();
  }

  /** Exports the curve's present solution and tests it. */
  boolean isStable(PhaseSet into) {
    boolean real = export(into);
    return !intruder.isUnstable(into) && real;
  }

  /** Writes the curve's present solution, and says whether both its roots are real. */
  boolean export(PhaseSet into) {
    boolean real = exportRoots(into);
    if (workspace.evaluators[0].relativeCompressibility() > SOFT
        && workspace.evaluators[1].relativeCompressibility() > SOFT) {
      keepVolumes(into);
    }
    return real;
  }

  /** Beside a critical point the solution's volumes agree better than two roots found apart. */
  private void keepVolumes(PhaseSet into) {
    double[] variables = curve.variables;
    for (int k = 0; k < 2; k++) {
      double volume =
          Math.exp(variables[curve.lnVolume] + (1 - k) * variables[curve.lnVolumeRatio]);
      into.packing[k] *= into.volume[k] / volume;
      into.volume[k] = volume;
      workspace.evaluators[k].restore(into.pressure, into.x[k], into.packing[k]);
      workspace.evaluators[k].lnPhi(into.lnPhi[k]);
    }
  }

  /** A point on an edge of the window gets the edge's very value. */
  private boolean exportRoots(PhaseSet into) {
    for (Axis axis : AXES) {
      double value = Math.exp(curve.variables[curve.indexOf(axis)]);
      double edge = value < 1.0001 * window.low(axis) ? window.low(axis) : window.high(axis);
      if (Math.abs(value / edge - 1) < 1e-13) {
        return curve.export(into, axis, edge);
      }
    }
    return curve.export(into, Axis.TEMPERATURE, Math.exp(curve.variables[curve.lnT]));
  }

  /** Halves the segment until the third phase is known on both sides of the change. */
  private Stop findChange() {
    double safe = stable ? 0 : reach;
    double spoilt = stable ? reach : 0;
    double above = Double.NaN;
    double below = Double.NaN;
    for (int count = 0; count < HALVINGS; count++) {
      double place = 0.5 * (safe + spoilt);
      // The middle of a segment may be its critical point, where the equations are singular.
      if (!curve.solveAt(place)) {
        place = 0.8 * safe + 0.2 * spoilt;
        if (!curve.solveAt(place)) {
          break;
        }
      }
      if (isStable(probe)) {
        safe = place;
        above = intruder.follow(probe);
      } else {
        spoilt = place;
        below = intruder.follow(probe);
      }
      if (above > -1e-9 && below < 0 && touch(safe, above, spoilt, below, count)) {
        reach = curve.place();
        set.copyFrom(probe);
        Vectors.copy(curve.variables, cut);
        return Stop.THIRD_PHASE;
      }
    }
    intruder.remember();
    return Stop.STUCK;
  }

  /**
   * Secant steps to where the third phase just touches the tangent plane, and a test that nothing
   * else lies below it there. A phase about to merge with another may be lost just short of that.
   */
  private boolean touch(double safe, double above, double spoilt, double below, int halvings) {
    // Rounding blurs a line near its own critical point, and in the end less must do.
    double touching = (halvings < 20 ? 4e-11 : 8e-10) + 10 * probe.roundingError();
    double last = spoilt;
    double lastHeight = below;
    double best = safe;
    double height = above;
    for (int count = 0; count < 25 && Math.abs(height) > 1e-12 + probe.roundingError(); count++) {
      double place = best + (best - last) * height / (lastHeight - height);
      if (!(place > 0 && place < 1) || !curve.solveAt(place)) {
        break;
      }
      export(probe);
      double next = intruder.follow(probe);
      if (Double.isNaN(next)
          || (Math.abs(next) > Math.abs(height) && Math.abs(height) < touching)) {
        break;
      }
      last = best;
      lastHeight = height;
      best = place;
      height = next;
    }
    if (Math.abs(height) > touching || !curve.solveAt(best)) {
      return false;
    }
    return isStable(probe) && Math.abs(intruder.follow(probe)) < 1.2 * touching;
  }

  /** After a third phase: the same curve onwards, where its stability is the opposite. */
  Start onwards() {
    return new Start(cut.clone(), curve.held(), curve.heading(curve.held()), !stable);
  }

  /** After a third phase: a new set of all three, the third last. */
  PhaseSet threePhases() {
    PhaseSet three = new PhaseSet(feed);
    three.copyFrom(set);
    three.append(intruder.found, 0);
    three.fraction[2] = 0;
    return three;
  }

  /**
   * The start of another curve through a three-phase point. It is stable in the direction in which
   * the phase that it leaves out rises above the tangent plane.
   */
  Optional<Start> branch(double[] variables, PhaseSet three, int leftOut, int... candidates) {
    for (int held : candidates) {
      if (curve.setOutFrom(variables, held, 1)
          && curve.setOutFrom(variables, curve.steepest(), 1)
          && Math.abs(curve.variables[curve.lnT] - variables[curve.lnT]) < 1e-4
          && Math.abs(curve.variables[curve.lnP] - variables[curve.lnP]) < 1e-3) {
        double[] solved = curve.variables.clone();
        double here = height(three, leftOut);
        if (Math.abs(here) < 2e-9 && curve.peek(1e-3 * Math.min(1, curve.separation(solved)))) {
          int steepest = curve.steepest();
          double rise = height(three, leftOut) - here;
          return Optional.of(new Start(solved, steepest, rise * curve.heading(steepest), true));
        }
      }
    }
    return Optional.empty();
  }

  /** The distance of a phase's composition above the tangent plane of the present solution. */
  private double height(PhaseSet three, int phase) {
    export(probe);
    double[] x = three.x[phase];
    Root root = workspace.branchOf(three.x[phase], three.packing[phase]);
    PhaseEvaluator evaluator = workspace.evaluators[2];
    if (!evaluator.set(probe.pressure, x, root, Root.NO_GUESS)) {
      return Double.NaN;
    }
    double[] lnPhi = probe.lnPhi[2];
    evaluator.lnPhi(lnPhi);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] > 0 ? x[i] * (Math.log(x[i]) + lnPhi[i] - probe.potential[i]) : 0;
    }
    return sum;
  }
}
