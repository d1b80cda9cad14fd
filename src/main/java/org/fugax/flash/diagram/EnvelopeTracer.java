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
import org.fugax.flash.diagram.QualityTracer.CriticalEnd;
import org.fugax.flash.saturation.EnvelopeLine;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.saturation.Segment;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * The phase envelope: the boundary of the region in which a mixture is one phase, traced up from
 * the dew and bubble points at the lowest pressure. At a three-phase point the boundary turns onto
 * the third phase's line, and both lines go on as metastable ones. An {@link EdgeSearch} then finds
 * the pieces that no line has led to.
 */
public final class EnvelopeTracer {
  private static final int MAX_LINES = 80;

  /** A maximum of T or P below this separation is the critical point, to one part in 1e7 or so. */
  private static final double CRITICAL_SEPARATION = 1e-3;

  /** Where a line is joined away from its three-phase point, in the order tried. */
  private static final double[] JOINING_SEPARATIONS = {0.03, -0.03, 0.1, -0.1, 0.3, -0.3};

  private final Workspace workspace;
  private final Feed feed;
  private final IncipientPhase incipient;
  private final DiagramRange range;
  private final DiagramBuilder diagram;
  private final EnvelopeLine line;
  private final Layout layout;
  private final Segment segment;
  private final IsoplethTracer tracer;
  private final EdgeSearch edges;
  private final PhaseSet maximum;
  private final Deque<Start> pending = new ArrayDeque<>();
  private final List<PhaseSet> innerEnds = new ArrayList<>();
  private final List<CriticalEnd> criticalEnds = new ArrayList<>();
  private int lines;
  private boolean open;

  public EnvelopeTracer(
      Workspace workspace,
      Feed feed,
      IncipientPhase incipient,
      DiagramRange range,
      DiagramBuilder diagram) {
    this.workspace = workspace;
    this.feed = feed;
    this.incipient = incipient;
    this.range = range;
    this.diagram = diagram;
    line = new EnvelopeLine(workspace, feed);
    layout = line.layout;
    segment = line.segment;
    tracer = new IsoplethTracer(workspace, feed, incipient, line, range);
    edges = new EdgeSearch(workspace, feed, incipient, range, tracer, diagram);
    maximum = new PhaseSet(feed);
  }

  /** Traces the boundary, and then the quality lines of the given molar vapor fractions. */
  public void trace(double... fractions) {
    boolean covered = diagram.checkModelCovers(workspace, range);
    Optional<Start> dew = tracer.estimate(range.lowestPressure(), 1);
    dew.ifPresent(this::followAll);
    tracer.estimate(range.lowestPressure(), 0).ifPresent(this::followAll);
    for (Optional<Start> next = edges.next(); next.isPresent(); next = edges.next()) {
      followAll(next.get());
    }
    if (open || diagram.hasThreePhasePoint()) {
      dew.flatMap(this::secondDewPoint).ifPresent(this::followAll);
    }
    checkInnerEnds();
    if (covered && !diagram.has(Diagram.Line::stable)) {
      diagram.warn(
          "the mixture has no boundary of a single phase between these temperatures and pressures");
    }
    for (double fraction : fractions) {
      new QualityTracer(tracer, range, diagram, criticalEnds, fraction).trace();
    }
  }

  /**
   * The dew point of a second liquid, such as a wet gas's condensate. It is estimated without the
   * compound that makes up most of the first.
   */
  private Optional<Start> secondDewPoint(Start first) {
    int most = 0;
    for (int i = 1; i < feed.size; i++) {
      double lnX = feed.lnZ[i] - first.variables()[i];
      most = lnX > feed.lnZ[most] - first.variables()[most] ? i : most;
    }
    double[] z = feed.z.clone();
    z[most] = 0;
    double total = Vectors.sum(z);
    Arrays.setAll(z, i -> Math.max(z[i] / total, Feed.SMALLEST_FRACTION));
    Feed rest = new Feed(feed.components, z);
    return new IsoplethTracer(workspace, rest, incipient, new EnvelopeLine(workspace, rest), range)
        .estimate(range.lowestPressure(), 1)
        .filter(tracer::begin)
        .flatMap(start -> tracer.upwards());
  }

  /** Follows a line, and all that branch from it. */
  private void followAll(Start first) {
    pending.add(first);
    while (!pending.isEmpty()) {
      Start start = pending.remove();
      if (!tracer.begin(start)) {
        giveUpIf(start.stable(), "a line could not be started");
      } else if (++lines > MAX_LINES) {
        giveUpIf(true, "there are too many lines");
        pending.clear();
      } else if (tracer.markEnd() && (start.stable() || tracer.isOutsideSpinodal())) {
        follow(start.stable());
      }
    }
  }

  private void follow(boolean stable) {
    List<Equilibrium> points = new ArrayList<>();
    points.add(diagram.describe(tracer.state(), stable));
    noteEnd(stable);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = tracer.step();
      if (stop == Stop.FAILED || !(stable || tracer.isOutsideSpinodal())) {
        giveUpIf(stable, "a line stops");
        diagram.addBoundary(points, stable);
        return;
      }
      points.addAll(landmarks(stable).values());
      points.add(diagram.describe(tracer.state(), stable));
    }
    diagram.addBoundary(points, stable);
    tracer.markEnd();
    noteEnd(stable);
    if (stop == Stop.THIRD_PHASE) {
      branch();
    }
  }

  private void noteEnd(boolean stable) {
    if (!stable) {
      return;
    }
    PhaseSet state = tracer.state();
    if (!edges.noteEnd(state)) {
      PhaseSet end = new PhaseSet(feed);
      end.copyFrom(state);
      innerEnds.add(end);
    } else if (state.pressure > range.lowestPressure()) {
      open = true;
      diagram.warnOfOpenEnvelope(state);
    }
  }

  /** Inside the range the boundary's lines must meet in pairs. */
  private void checkInnerEnds() {
    for (PhaseSet end : innerEnds) {
      if (innerEnds.stream().filter(one -> coincide(one, end)).count() % 2 == 1) {
        diagram.giveUp("a line stops", end);
      }
    }
  }

  private static boolean coincide(PhaseSet one, PhaseSet other) {
    return Math.abs(one.temperature / other.temperature - 1) < VisitedEnds.SAME_LN_T
        && Math.abs(one.pressure / other.pressure - 1) < VisitedEnds.SAME_LN_P;
  }

  private void giveUpIf(boolean matters, String what) {
    if (matters) {
      diagram.giveUp(what, tracer.state());
    }
  }

  /** The critical point and the maxima of T and P that the last step has passed, by their s. */
  private Map<Double, Equilibrium> landmarks(boolean stable) {
    Map<Double, Equilibrium> passed = new TreeMap<>();
    Optional<Equilibrium> critical = Optional.empty();
    if (tracer.hasPassedCriticalPoint()) {
      critical = tracer.solveCriticalPoint().map(set -> diagram.describe(set, stable));
      critical.ifPresentOrElse(
          state -> passed.put(segment.criticalParameter(), state),
          () -> giveUpIf(stable, "a critical point was not found"));
    }
    if (stable) {
      critical.ifPresent(this::addCriticalPoint);
      addMaximum(Axis.PRESSURE, critical, passed);
      addMaximum(Axis.TEMPERATURE, critical, passed);
    }
    return passed;
  }

  private void addCriticalPoint(Equilibrium state) {
    diagram.addCriticalPoint(state);
    double[] beside = new double[layout.size];
    Arrays.setAll(beside, segment::atStart);
    criticalEnds.add(new CriticalEnd(state, beside));
  }

  private void addMaximum(
      Axis axis, Optional<Equilibrium> critical, Map<Double, Equilibrium> passed) {
    int variable = layout.indexOf(axis);
    if (!segment.hasMaximum(variable)) {
      return;
    }
    double s = line.findExtremum(variable);
    if (critical.isPresent() && !(s >= 0 && line.separation() > CRITICAL_SEPARATION)) {
      diagram.addMaximum(axis, critical.get());
    } else if (Double.isNaN(s)) {
      giveUpIf(true, "a highest point was not found");
    } else if (s < tracer.parameter()) {
      tracer.export(maximum);
      Equilibrium state = diagram.describe(maximum, true);
      diagram.addMaximum(axis, state);
      passed.put(s, state);
    }
  }

  /** At a three-phase point: queues the same line onwards, and the third phase's both ways. */
  private void branch() {
    PhaseSet three = tracer.threePhases();
    Start onwards = tracer.onwards();
    int whole = three.fraction[0] == 1 ? 0 : 1;
    double[] guess = tracer.variablesOf(three, whole, three, CurveTracer.THIRD);
    int largest = layout.largestDifference(guess);
    Optional<Start> branch =
        tracer.branch(guess, three, 1 - whole, layout.lnP, layout.lnT, largest);
    diagram.addThreePhasePoint(three);
    queue(onwards);
    branch
        .or(() -> branchFromFurtherOut(guess))
        .ifPresent(
            start -> {
              queue(start);
              queue(start.reversed(false));
            });
  }

  /**
   * A third phase that is nearly like the feed places the three-phase point only roughly. So its
   * line is joined where the two differ more, and followed back to that point.
   */
  private Optional<Start> branchFromFurtherOut(double[] rough) {
    int specified = layout.largestDifference(rough);
    for (double separation : JOINING_SEPARATIONS) {
      double[] guess = rough.clone();
      layout.scaleDifferences(guess, separation / Math.abs(rough[specified]));
      guess[layout.lnVolume] += rough[layout.lnVolumeRatio] - guess[layout.lnVolumeRatio];
      Start start = new Start(guess, specified, rough[specified] - guess[specified], true);
      if (tracer.beginIfStable(start) && range.contains(tracer.state())) {
        Stop stop = Stop.NONE;
        while (stop == Stop.NONE) {
          stop = tracer.step();
        }
        if (stop == Stop.THIRD_PHASE) {
          return Optional.of(tracer.onwards().reversed(true));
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
