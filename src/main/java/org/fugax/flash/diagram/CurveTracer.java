package org.fugax.flash.diagram;

import java.util.Optional;
import org.fugax.eos.Root;
import org.fugax.flash.saturation.Continuation;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.saturation.Segment;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;

/**
 * Steps along a {@link Continuation} with a stability test at every point. It stops exactly where
 * the line leaves the diagram's range, or at a three-phase point, where the tangent-plane distance
 * (tpd) of an {@link IncipientPhase} changes sign.
 */
class CurveTracer {
  /** Why a step was the last. */
  enum Stop {
    NONE,
    EDGE,
    THIRD_PHASE,
    FAILED
  }

  /** A guess, its specified variable, the sign of that one's change, and the line's stability. */
  @SuppressWarnings("ArrayRecordComponent")
  record Start(double[] variables, int specified, double direction, boolean stable) {
    Start reversed(boolean stableThatWay) {
      return new Start(variables, specified, -direction, stableThatWay);
    }
  }

  /** The index of the incipient phase at a three-phase point. */
  static final int THIRD = 2;

  private static final int MAX_SEGMENTS = 3000;
  private static final Axis[] AXES = Axis.values();

  /** Phases this many times as compressible as an ideal gas are beside a critical point. */
  private static final double CRITICAL_COMPRESSIBILITY = 20;

  /** A T or P within this share of an end of the range is on it: the rounding of exp(ln T). */
  private static final double EDGE_TOLERANCE = 1e-13;

  private static final int MAX_BISECTIONS = 34;

  /** If the middle of an interval is singular, bisection takes this weighted mean of its ends. */
  private static final double STABLE_END_WEIGHT = 0.8;

  private static final double UNSTABLE_END_WEIGHT = 0.2;

  /** Secant steps aim at a tpd this small, beyond its rounding error. */
  private static final double TPD_TARGET = 1e-12;

  private static final int MAX_SECANT_STEPS = 25;

  /** The tpd accepted at a three-phase point. Near a critical point, in the end, less must do. */
  private static final double TPD_TOLERANCE = 4e-11;

  private static final double LOOSE_TPD_TOLERANCE = 8e-10;
  private static final int STRICT_BISECTIONS = 20;

  /** Solving the same point again may give a tpd this many times the tolerance. */
  private static final double REPEAT_MARGIN = 1.2;

  /** Another line passes through a three-phase point if the phase left out has a tpd below this. */
  private static final double BRANCH_TPD_TOLERANCE = 2e-9;

  /** The step along that line, over its separation, that shows which way this tpd rises. */
  private static final double BRANCH_TEST_STEP = 1e-3;

  final Workspace workspace;
  final Feed feed;
  final Layout layout;
  final Segment segment;
  final DiagramRange range;
  final IncipientPhase incipient;

  private final Continuation curve;
  private final VisitedEnds ends = new VisitedEnds();
  private final PhaseSet state;
  private final PhaseSet candidate;
  private final double[] threePhaseVariables;
  private boolean stable;
  private int segments;
  private double parameter;

  CurveTracer(
      Workspace workspace,
      Feed feed,
      IncipientPhase incipient,
      Continuation curve,
      DiagramRange range) {
    this.workspace = workspace;
    this.feed = feed;
    this.curve = curve;
    this.range = range;
    this.incipient = incipient;
    layout = curve.layout;
    segment = curve.segment;
    state = new PhaseSet(feed);
    candidate = new PhaseSet(feed);
    threePhaseVariables = new double[layout.size];
  }

  /** Where the tracer stands; the next step overwrites it. At a third phase it is still stable. */
  PhaseSet state() {
    return state;
  }

  /** The s in the segment at which the tracer stands: 1, unless it stopped sooner. */
  double parameter() {
    return parameter;
  }

  boolean hasPassedCriticalPoint() {
    return segment.crossesCriticalPoint() && segment.criticalParameter() < parameter;
  }

  /** False if there is no such point. */
  boolean begin(Start start) {
    stable = start.stable();
    segments = 0;
    parameter = 1;
    incipient.forget();
    if (!curve.startFrom(start.variables(), start.specified(), start.direction())) {
      return false;
    }
    export(state);
    return true;
  }

  /** The same, but false too if the point is not stable. */
  boolean beginIfStable(Start start) {
    return begin(start) && isStable();
  }

  /** Notes that a line starts or ends here; false if one did already. */
  boolean markEnd() {
    double inwards = segments == 0 ? 1 : -1;
    return ends.add(
        state,
        inwards * segment.tangent(layout.lnT, parameter),
        inwards * segment.tangent(layout.lnP, parameter),
        stable);
  }

  Stop step() {
    if (++segments > MAX_SEGMENTS || !curve.advance()) {
      return Stop.FAILED;
    }
    parameter = 1;
    Stop stop = Stop.NONE;
    for (Axis axis : AXES) {
      int variable = layout.indexOf(axis);
      double value = curve.variables[variable];
      double limit =
          Math.min(Math.max(value, Math.log(range.low(axis))), Math.log(range.high(axis)));
      if (limit != value) {
        double first = segment.atStart(variable);
        double crossing = curve.findCrossing(variable, limit, 0, first, parameter, value);
        if (Double.isNaN(crossing)) {
          return Stop.FAILED;
        }
        parameter = crossing;
        stop = Stop.EDGE;
      }
    }
    if (isStable(candidate) != stable) {
      return findThreePhasePoint();
    }
    state.copyFrom(candidate);
    return stop;
  }

  /** Makes the curve's present solution the state, and tests it. */
  boolean isStable() {
    return isStable(state);
  }

  private boolean isStable(PhaseSet into) {
    boolean mechanicallyStable = export(into);
    return !incipient.isUnstable(into) && mechanicallyStable;
  }

  /** Writes the curve's present solution; false if a phase has dv/dP above 0. */
  boolean export(PhaseSet into) {
    boolean mechanicallyStable = exportRoots(into);
    if (workspace.evaluators[0].relativeCompressibility() > CRITICAL_COMPRESSIBILITY
        && workspace.evaluators[1].relativeCompressibility() > CRITICAL_COMPRESSIBILITY) {
      keepVolumes(into);
    }
    return mechanicallyStable;
  }

  /** A point on an edge of the range gets the edge's very value. */
  private boolean exportRoots(PhaseSet into) {
    for (Axis axis : AXES) {
      double value = Math.exp(curve.variables[layout.indexOf(axis)]);
      if (Math.abs(value / range.low(axis) - 1) < EDGE_TOLERANCE) {
        return curve.export(into, axis, range.low(axis));
      }
      if (Math.abs(value / range.high(axis) - 1) < EDGE_TOLERANCE) {
        return curve.export(into, axis, range.high(axis));
      }
    }
    return curve.export(into, Axis.TEMPERATURE, Math.exp(curve.variables[layout.lnT]));
  }

  /** Beside a critical point the solution's volumes agree better than two roots found apart. */
  private void keepVolumes(PhaseSet into) {
    double[] variables = curve.variables;
    for (int k = 0; k < 2; k++) {
      double volume =
          Math.exp(variables[layout.lnVolume] + (1 - k) * variables[layout.lnVolumeRatio]);
      into.packing[k] *= into.volume[k] / volume;
      into.volume[k] = volume;
      workspace.evaluators[k].restore(into.pressure, into.x[k], into.packing[k]);
      workspace.evaluators[k].lnPhi(into.lnPhi[k]);
    }
  }

  /** Bisects the segment until the incipient phase's tpd is known on both sides of the change. */
  private Stop findThreePhasePoint() {
    double stableEnd = stable ? 0 : parameter;
    double unstableEnd = stable ? parameter : 0;
    double stableTpd = Double.NaN;
    double unstableTpd = Double.NaN;
    for (int count = 0; count < MAX_BISECTIONS; count++) {
      double s = 0.5 * (stableEnd + unstableEnd);
      // The middle of a segment may be its critical point.
      if (!curve.solveAt(s)) {
        s = STABLE_END_WEIGHT * stableEnd + UNSTABLE_END_WEIGHT * unstableEnd;
        if (!curve.solveAt(s)) {
          break;
        }
      }
      if (isStable(candidate)) {
        stableEnd = s;
        stableTpd = incipient.tpdAt(candidate);
      } else {
        unstableEnd = s;
        unstableTpd = incipient.tpdAt(candidate);
      }
      double tolerance = count < STRICT_BISECTIONS ? TPD_TOLERANCE : LOOSE_TPD_TOLERANCE;
      if (stableTpd > IncipientPhase.UNSTABLE_TPD
          && unstableTpd < 0
          && stopAtZeroTpd(stableEnd, stableTpd, unstableEnd, unstableTpd, tolerance)) {
        return Stop.THIRD_PHASE;
      }
    }
    incipient.remember();
    return Stop.FAILED;
  }

  /**
   * Secant steps to where the tpd vanishes. The tracer stops there if no other phase lies below the
   * tangent plane. A phase about to merge with another may be lost just short of that point.
   */
  private boolean stopAtZeroTpd(
      double stableEnd, double stableTpd, double unstableEnd, double unstableTpd, double leeway) {
    double tolerance = leeway + IncipientPhase.tpdNoise(candidate);
    double last = unstableEnd;
    double lastTpd = unstableTpd;
    double best = stableEnd;
    double tpd = stableTpd;
    for (int count = 0;
        count < MAX_SECANT_STEPS && Math.abs(tpd) > TPD_TARGET + candidate.roundingError();
        count++) {
      double s = best + (best - last) * tpd / (lastTpd - tpd);
      if (!(s > 0 && s < 1) || !curve.solveAt(s)) {
        break;
      }
      export(candidate);
      double next = incipient.tpdAt(candidate);
      if (Double.isNaN(next) || (Math.abs(next) > Math.abs(tpd) && Math.abs(tpd) < tolerance)) {
        break;
      }
      last = best;
      lastTpd = tpd;
      best = s;
      tpd = next;
    }
    if (Math.abs(tpd) > tolerance
        || !curve.solveAt(best)
        || !isStable(candidate)
        || !(Math.abs(incipient.tpdAt(candidate)) < REPEAT_MARGIN * tolerance)) {
      return false;
    }
    parameter = best;
    state.copyFrom(candidate);
    Vectors.copy(curve.variables, threePhaseVariables);
    return true;
  }

  /** At a three-phase point: the same line onwards, where its stability is the opposite. */
  Start onwards() {
    int specified = segment.specified();
    return new Start(threePhaseVariables.clone(), specified, segment.tangent(specified), !stable);
  }

  /** At a three-phase point: a new set of all three. */
  PhaseSet threePhases() {
    PhaseSet three = new PhaseSet(feed);
    three.copyFrom(state);
    three.append(incipient.phase(), 0);
    three.fraction[THIRD] = 0;
    return three;
  }

  /**
   * The start of another line through a three-phase point, solved with the first of the given
   * specifications that works. It is stable in the direction in which the phase that it leaves out
   * rises above the tangent plane.
   */
  Optional<Start> branch(double[] guess, PhaseSet three, int leftOut, int... specifications) {
    for (int specified : specifications) {
      if (curve.startFrom(guess, specified, 1)
          && curve.startFrom(guess, curve.fastestVariable(), 1)
          && Math.abs(curve.variables[layout.lnT] - guess[layout.lnT]) < VisitedEnds.SAME_LN_T
          && Math.abs(curve.variables[layout.lnP] - guess[layout.lnP]) < VisitedEnds.SAME_LN_P) {
        double[] solved = curve.variables.clone();
        double tpd = tpdOf(three, leftOut);
        if (Math.abs(tpd) < BRANCH_TPD_TOLERANCE
            && curve.solveAhead(BRANCH_TEST_STEP * Math.min(1, layout.separation(solved)))) {
          int fastest = curve.fastestVariable();
          double rise = tpdOf(three, leftOut) - tpd;
          return Double.isNaN(rise)
              ? Optional.empty()
              : Optional.of(new Start(solved, fastest, rise * segment.tangent(fastest), true));
        }
      }
    }
    return Optional.empty();
  }

  /** That of a phase's composition at the curve's present solution; NaN if it has no root. */
  private double tpdOf(PhaseSet three, int phase) {
    export(candidate);
    double[] x = three.x[phase];
    Root root = workspace.branchOf(x, three.packing[phase]);
    PhaseEvaluator evaluator = workspace.evaluators[THIRD];
    if (!evaluator.set(candidate.pressure, x, root, Root.NO_GUESS)) {
      return Double.NaN;
    }
    double[] lnPhi = candidate.lnPhi[THIRD];
    evaluator.lnPhi(lnPhi);
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] > 0 ? x[i] * (Math.log(x[i]) + lnPhi[i] - candidate.potential[i]) : 0;
    }
    return sum;
  }
}
