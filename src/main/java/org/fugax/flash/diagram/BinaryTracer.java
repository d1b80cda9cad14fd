package org.fugax.flash.diagram;

import static org.fugax.flash.saturation.TieLine.LN_VOLATILITY;
import static org.fugax.flash.saturation.TieLine.LOGIT;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Label;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.diagram.CurveTracer.Stop;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.saturation.Segment;
import org.fugax.flash.saturation.TieLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * A binary's stable two-phase regions at one T or P, by continuation of their {@link TieLine}s. A
 * region ends at a pure compound, a critical point, the edge of the range, or a three-phase line,
 * where two others begin. Regions are started from the pure compounds, from flashes along the two
 * edges, and from the {@link CriticalLocus}.
 */
public final class BinaryTracer {
  /** A pure compound's boiling point, and the first tie line beside it. */
  private record PureEnd(int compound, PhaseSet boiling, Start start) {
    boolean isCritical() {
      return boiling.count == 1;
    }
  }

  private static final int MAX_REGIONS = 40;
  private static final int[] BOTH = {0, 1};

  /** A Txy diagram goes down to this share of the lower boiling point, to show any two liquids. */
  private static final double COLDEST_SHARE = 0.75;

  /**
   * The first tie line has a trace of 1e-6. While it is unstable, its logit grows by the factor.
   */
  private static final double DILUTE_LOGIT = 14;

  private static final double DILUTION_FACTOR = 1.4;

  /** Near the least trace that a double can hold. */
  private static final double LARGEST_LOGIT = 650;

  /** Below this separation a pure compound is at its critical point to a few parts in a million. */
  private static final double CRITICAL_SEPARATION = 0.5 * Layout.SINGULAR_SEPARATION;

  /** A region has reached such a compound at a trace of 50 parts in a million. */
  private static final double NEARLY_PURE_LOGIT = 10;

  /**
   * An edge is flashed at the logits a k + b k^3, for k up to this to either side: even steps of 3
   * % in the middle, and ever finer ones towards the pure compounds.
   */
  private static final int EDGE_FLASHES = 24;

  private static final double EDGE_LOGIT_LINEAR = 0.12;
  private static final double EDGE_LOGIT_CUBIC = 5e-4;

  private final Workspace workspace;
  private final Feed feed;
  private final IsothermalFlash flash;
  private final IncipientPhase incipient;
  private final Axis fixed;
  private final Axis free;
  private final double position;
  private final DiagramRange range;
  private final DiagramBuilder diagram;
  private final TieLine curve;
  private final Layout layout;
  private final Segment segment;
  private final CurveTracer tracer;
  private final CriticalLocus locus;
  private final Deque<Start> pending = new ArrayDeque<>();

  /** Those from which a region can start come first. */
  private final List<PureEnd> unreached = new ArrayList<>();

  /** The region being traced, as seen from each of its two phases. */
  private final List<List<Equilibrium>> sides = List.of(new ArrayList<>(), new ArrayList<>());

  private int regions;

  public BinaryTracer(
      Workspace workspace,
      Feed feed,
      IsothermalFlash flash,
      IncipientPhase incipient,
      Axis fixed,
      double position,
      DiagramRange range,
      DiagramBuilder diagram) {
    this.workspace = workspace;
    this.feed = feed;
    this.flash = flash;
    this.incipient = incipient;
    this.fixed = fixed;
    this.position = position;
    this.range = range;
    this.diagram = diagram;
    free = fixed.other();
    curve = new TieLine(workspace, fixed, position);
    layout = curve.layout;
    segment = curve.segment;
    tracer = new CurveTracer(workspace, feed, incipient, curve, range);
    locus = new CriticalLocus(workspace, feed, fixed, position, layout);
  }

  /** The default lowest temperature of a Txy diagram, in K. */
  public static double coldest(Workspace workspace, Feed feed, double pressure) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int compound : BOTH) {
      double boiling =
          boiling(workspace, feed, compound, Axis.PRESSURE, pressure)
              .map(set -> set.temperature)
              .orElse(feed.components.criticalTemperatures[compound]);
      lowest = Math.min(lowest, boiling);
    }
    return Math.max(COLDEST_SHARE * lowest, DiagramRange.coldest(feed));
  }

  /** One compound's vapor and liquid, as a state of the binary; empty if it does not boil. */
  private static Optional<PhaseSet> boiling(
      Workspace workspace, Feed binary, int compound, Axis fixed, double position) {
    Components pure = new Components(binary.components.model.subset(new int[] {compound}));
    PhaseSet alone = new PhaseSet(1);
    if (!new PureFluidFlash(new Workspace(pure), new Feed(pure, new double[] {1}))
        .trySolve(fixed, position, 1, alone)) {
      return Optional.empty();
    }
    PhaseSet set = new PhaseSet(binary);
    set.temperature = alone.temperature;
    set.pressure = alone.pressure;
    set.count = 2;
    // If the other compound is undefined here there is no diagram, and the user is told why.
    workspace.isotherm.set(set.temperature);
    for (int k : BOTH) {
      set.x[k][compound] = 1;
      workspace.evaluateNear(set, k, alone.packing[k]);
    }
    return Optional.of(set);
  }

  public void trace() {
    boolean covered = free == Axis.PRESSURE || diagram.checkModelCovers(workspace, range);
    for (int compound = 1; compound >= 0; compound--) {
      int pure = compound;
      boiling(workspace, feed, compound, fixed, position)
          .filter(set -> range.contains(free, free.of(set)))
          .ifPresent(set -> addPureEnd(pure, set));
    }
    while (!unreached.isEmpty() && !unreached.get(0).isCritical()) {
      PureEnd end = unreached.remove(0);
      addTieLine(end.boiling());
      followAll(end.start());
    }
    scanEdge(range.low(free), 1);
    scanEdge(range.high(free), -1);
    for (int compound : BOTH) {
      locus.search(compound, this::followFromCriticalPoint);
    }
    if (covered && !diagram.has(line -> true)) {
      diagram.warn(
          "the two compounds are one phase at every composition from %s to %s"
              .formatted(
                  free.quantity.format(range.low(free)), free.quantity.format(range.high(free))));
    }
  }

  /** The other compound may form a phase of its own at a very slight trace. */
  private void addPureEnd(int compound, PhaseSet boiling) {
    double towardsPure = towardsPure(compound);
    double[] guess = TieLine.variablesOf(boiling, 0, 1);
    if (layout.separation(guess) < CRITICAL_SEPARATION) {
      // A region may end here, but cannot start.
      guess[LOGIT] = towardsPure * NEARLY_PURE_LOGIT;
      boiling.count = 1;
      unreached.add(new PureEnd(compound, boiling, new Start(guess, LOGIT, 0, true)));
      return;
    }
    // The logit is the liquid's, and the trace must be as slight in the vapor.
    double enrichment = Math.max(-towardsPure * guess[LN_VOLATILITY], 0);
    for (double logit = DILUTE_LOGIT; logit < LARGEST_LOGIT; logit *= DILUTION_FACTOR) {
      guess[LOGIT] = towardsPure * (logit + enrichment);
      Start start = new Start(guess, LOGIT, -towardsPure, true);
      if (tracer.beginIfStable(start)) {
        unreached.add(0, new PureEnd(compound, boiling, start));
        return;
      }
    }
    diagram.giveUp("no line could be started from a pure compound", boiling);
  }

  /** The sign of the logit where a compound is pure. */
  private static double towardsPure(int compound) {
    return compound == 0 ? 1 : -1;
  }

  private void scanEdge(double value, int inwards) {
    PhaseSet set = new PhaseSet(feed);
    flash.restriction.allow(Label.ALL, PhaseSet.MAX_PHASES);
    for (int k = -EDGE_FLASHES; k <= EDGE_FLASHES; k++) {
      double[] z = new double[2];
      TieLine.toFractions(EDGE_LOGIT_LINEAR * k + EDGE_LOGIT_CUBIC * k * k * k, z);
      fixed.set(set, position);
      free.set(set, value);
      set.setFeed(new Feed(feed.components, z));
      Outcome outcome = flash.solve(set);
      if (outcome.kind() == Outcome.Kind.NOT_CONVERGED) {
        diagram.giveUp("a flash failed", set);
      }
      if (outcome.isSolved() && set.count == 2) {
        followAll(new Start(TieLine.variablesOf(set, 0, 1), layout.indexOf(free), inwards, true));
      }
    }
  }

  /**
   * Above both critical pressures a region may lie between two critical points, and touch nothing.
   */
  private void followFromCriticalPoint(PhaseSet critical, Start start) {
    if (!diagram.hasCriticalPoint(free, critical)
        && range.contains(free, free.of(critical))
        && !incipient.isUnstable(critical)) {
      addCriticalPoint(critical);
      followAll(start);
    }
  }

  /** Follows a region, and all that branch from it. */
  private void followAll(Start first) {
    pending.add(first);
    while (!pending.isEmpty()) {
      if (!tracer.begin(pending.remove())) {
        giveUp("a line could not be started");
      } else if (tracer.markEnd()) {
        if (++regions > MAX_REGIONS) {
          giveUp("there are too many lines");
        } else {
          follow();
        }
      }
      for (List<Equilibrium> side : sides) {
        diagram.addBoundary(side, true);
        side.clear();
      }
    }
  }

  private void follow() {
    addTieLine(tracer.state());
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = tracer.step();
      if (stop == Stop.FAILED || leastLogit() > LARGEST_LOGIT) {
        giveUp("a line stops");
        return;
      }
      if (tracer.hasPassedCriticalPoint()) {
        locus
            .solveIn(segment)
            .ifPresentOrElse(
                this::addCriticalPoint, () -> giveUp("a critical point was not found"));
        return;
      }
      addAzeotrope();
      addTieLine(tracer.state());
      if (stop == Stop.NONE && endsAtPureCompound()) {
        return;
      }
    }
    tracer.markEnd();
    if (stop == Stop.THIRD_PHASE) {
      branch();
    } else {
      diagram.warn(
          "the diagram is open: two phases go on beyond "
              + DiagramBuilder.format(free, free.of(tracer.state())));
    }
  }

  private void giveUp(String what) {
    diagram.giveUp(what, tracer.state());
  }

  private double leastLogit() {
    double logit = segment.atEnd(LOGIT);
    return Math.min(Math.abs(logit), Math.abs(logit + segment.atEnd(LN_VOLATILITY)));
  }

  private void addTieLine(PhaseSet set) {
    for (int k : BOTH) {
      sides.get(k).add(diagram.describeAllIn(set, k));
    }
  }

  /** Closes the region if it has become purer than the first tie line of a pure compound. */
  private boolean endsAtPureCompound() {
    for (int k = 0; k < unreached.size(); k++) {
      PureEnd end = unreached.get(k);
      double[] first = end.start().variables();
      if (purity(end.compound(), segment.atEnd(LOGIT), segment.atEnd(LN_VOLATILITY))
          > purity(end.compound(), first[LOGIT], first[LN_VOLATILITY])) {
        int vapor = tracer.state().leastPacked();
        sides.get(vapor).add(diagram.describeAllIn(end.boiling(), 0));
        sides.get(1 - vapor).add(diagram.describeAllIn(end.boiling(), end.boiling().count - 1));
        unreached.remove(k);
        return true;
      }
    }
    return false;
  }

  /** The logit of a compound's mole fraction in the phase that has less of it. */
  private static double purity(int compound, double logit, double lnVolatility) {
    double sign = towardsPure(compound);
    return Math.min(sign * logit, sign * (logit + lnVolatility));
  }

  /** At an azeotrope the relative volatility passes through 1. */
  private void addAzeotrope() {
    double first = segment.atStart(LN_VOLATILITY);
    double last = segment.interpolate(LN_VOLATILITY, tracer.parameter());
    if (first * last < 0) {
      PhaseSet set = new PhaseSet(feed);
      double s = curve.findCrossing(LN_VOLATILITY, 0, 0, first, tracer.parameter(), last);
      if (!Double.isNaN(s) && tracer.export(set)) {
        addTieLine(set);
        diagram.addAzeotrope(diagram.describeAllIn(set, set.mostPacked()));
      } else {
        giveUp("an azeotrope was not found");
      }
    }
  }

  private void addCriticalPoint(PhaseSet critical) {
    Equilibrium state = diagram.describe(critical, true);
    diagram.addCriticalPoint(state);
    sides.forEach(side -> side.add(state));
  }

  /** At a three-phase line: queues the regions of the third phase with each of the other two. */
  private void branch() {
    PhaseSet three = tracer.threePhases();
    if (diagram.addThreePhasePoint(three)) {
      List<Equilibrium> compositions =
          IntStream.range(0, three.count)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> three.x[k][0]))
              .map(k -> diagram.describeAllIn(three, k))
              .toList();
      diagram.add(Kind.THREE_PHASE, true, compositions);
    }
    for (int kept : BOTH) {
      double[] guess = TieLine.variablesOf(three, CurveTracer.THIRD, kept);
      tracer
          .branch(guess, three, 1 - kept, layout.indexOf(free), LOGIT)
          .ifPresentOrElse(
              pending::add,
              () -> diagram.giveUp("the line of a third phase could not be started", three));
    }
  }
}
