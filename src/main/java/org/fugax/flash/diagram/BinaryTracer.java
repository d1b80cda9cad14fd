package org.fugax.flash.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Label;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.diagram.CurveTracer.Stop;
import org.fugax.flash.saturation.Continuation;
import org.fugax.flash.saturation.PureFluidFlash;
import org.fugax.flash.saturation.TieLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * A binary's stable two-phase regions at one T or P. Each is a band of tie lines that ends at a
 * pure compound, a critical point, the window's edge, or a three-phase line, where two other bands
 * begin. Bands are started from the pure compounds, from flashes along the edges, and from the
 * critical locus.
 */
public final class BinaryTracer {
  /** A pure compound's boiling point, and the first tie line beside it. */
  private record PureEnd(int compound, PhaseSet boiling, Start start) {}

  private static final int MAX_RUNS = 40;
  private static final double STEP = 0.12;
  private static final int[] BOTH = {0, 1};

  /** Logits: of one part in a million, of 50, and of the least trace that a double can hold. */
  private static final double DILUTE = 14;

  private static final double NEARLY_PURE = 10;
  private static final double VANISHING = 650;

  private final IsothermalFlash flash;
  private final Workspace workspace;
  private final Feed feed;
  private final Axis fixed;
  private final Axis free;
  private final double position;
  private final DiagramRange window;
  private final DiagramBuilder sketch;
  private final TieLine curve;
  private final CurveTracer walk;
  private final CriticalLocus locus;
  private final Deque<Start> pending = new ArrayDeque<>();
  private final List<PureEnd> unreached = new ArrayList<>();

  /** The band being traced, as seen from each of its two phases. */
  private final List<List<Equilibrium>> sides = List.of(new ArrayList<>(), new ArrayList<>());

  private int runs;

  public BinaryTracer(
      Workspace workspace,
      Feed feed,
      IsothermalFlash flash,
      IncipientPhase intruder,
      Axis fixed,
      double position,
      DiagramRange window,
      DiagramBuilder sketch) {
    this.flash = flash;
    this.fixed = fixed;
    this.position = position;
    this.window = window;
    this.sketch = sketch;
    this.workspace = workspace;
    this.feed = feed;
    free = fixed.other();
    curve = new TieLine(workspace, fixed, position);
    curve.longestStep = STEP;
    walk = new CurveTracer(workspace, feed, intruder, curve, window);
    locus = new CriticalLocus(workspace, feed, fixed, position, curve);
  }

  /** One compound's vapor and liquid, as a state of the binary; empty if it does not boil. */
  public static Optional<PhaseSet> boiling(
      Workspace workspace, Feed binary, int compound, Axis fixed, double position) {
    Components pure = new Components(binary.components.model.subset(new int[] {compound}));
    PhaseSet alone = new PhaseSet(1);
    try {
      new PureFluidFlash(new Workspace(pure), new Feed(pure, new double[] {1}))
          .solve(fixed, position, 1, alone);
    } catch (NoSolutionException supercritical) {
      return Optional.empty();
    }
    PhaseSet set = new PhaseSet(binary);
    set.temperature = alone.temperature;
    set.pressure = alone.pressure;
    set.count = 2;
    workspace.isotherm.set(set.temperature);
    for (int k = 0; k < 2; k++) {
      set.x[k][compound] = 1;
      workspace.evaluateNear(set, k, alone.packing[k]);
    }
    return Optional.of(set);
  }

  public void trace() {
    for (int compound = 1; compound >= 0; compound--) {
      int pure = compound;
      boiling(workspace, feed, compound, fixed, position)
          .filter(set -> window.contains(free, free.of(set)))
          .ifPresent(set -> addPureEnd(pure, set));
    }
    while (!unreached.isEmpty() && unreached.get(0).boiling().count == 2) {
      PureEnd end = unreached.remove(0);
      addTieLine(end.boiling());
      followAll(end.start());
    }
    scanEdge(window.low(free), 1);
    scanEdge(window.high(free), -1);
    for (int compound : BOTH) {
      locus.search(compound, this::leaveCriticalPoint);
    }
    if (!sketch.has(line -> true)) {
      sketch.warn(
          "the two compounds are one phase at every composition from %s to %s"
              .formatted(
                  free.quantity.format(window.low(free)), free.quantity.format(window.high(free))));
    }
  }

  /** The other compound may form a phase of its own at a very slight trace. */
  private void addPureEnd(int compound, PhaseSet boiling) {
    double towardsPure = compound == 0 ? 1 : -1;
    double[] variables = curve.variablesOf(boiling, 0, 1);
    double lean = Math.max(-towardsPure * variables[TieLine.LN_VOLATILITY], 0);
    if (curve.separation(variables) < 0.5 * Continuation.BLUR) {
      // At its critical point to a few parts in a million: a band may end here, but cannot start.
      variables[curve.own] = towardsPure * NEARLY_PURE;
      boiling.count = 1;
      unreached.add(new PureEnd(compound, boiling, new Start(variables, curve.own, 0, true)));
      return;
    }
    for (double logit = DILUTE; logit < VANISHING; logit *= 1.4) {
      variables[curve.own] = towardsPure * (logit + lean);
      Start start = new Start(variables, curve.own, -towardsPure, true);
      if (walk.begin(start) && walk.isStable(walk.set)) {
        unreached.add(0, new PureEnd(compound, boiling, start));
        return;
      }
    }
    sketch.giveUp("no line could be started from a pure compound", boiling);
  }

  private void scanEdge(double value, int inwards) {

    PhaseSet set = new PhaseSet(feed);
    flash.restriction.allow(Label.ALL, 3);
    for (int k = -24; k <= 24; k++) {
      double[] z = new double[2];
      // Even steps of 3 % in the middle, and ever finer ones towards the pure compounds.
      TieLine.toFractions(0.12 * k + 5e-4 * k * k * k, z);
      fixed.set(set, position);
      free.set(set, value);
      set.setFeed(new Feed(feed.components, z));
      Outcome outcome = flash.solve(set);
      if (outcome.kind() == Outcome.Kind.NOT_CONVERGED) {
        sketch.giveUp("a flash failed", set);
      }
      if (outcome.isSolved() && set.count == 2) {
        followAll(new Start(curve.variablesOf(set, 0, 1), curve.indexOf(free), inwards, true));
      }
    }
  }

  private void followAll(Start first) {
    pending.add(first);
    while (!pending.isEmpty()) {
      if (!walk.begin(pending.remove())) {
        sketch.giveUp("a line could not be started", walk.set);
      } else if (walk.markEnd()) {
        if (++runs > MAX_RUNS) {
          sketch.giveUp("there are too many lines", walk.set);
        } else {
          follow();
        }
      }
      for (List<Equilibrium> side : sides) {
        sketch.addBoundary(side, true);
        side.clear();
      }
    }
  }

  private void follow() {
    addTieLine(walk.set);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE) {
      stop = walk.step();
      if (stop == Stop.STUCK || leastLogit() > VANISHING) {
        sketch.giveUp("a line stops", walk.set);
        return;
      }
      if (curve.crossesCriticalPoint() && curve.criticalPlace() < walk.reach) {
        if (locus.solveInSegment()) {
          addCriticalPoint();
        } else {
          sketch.giveUp("a critical point was not found", walk.set);
        }
        return;
      }
      addAzeotrope();
      addTieLine(walk.set);
      if (stop == Stop.NONE && endsAtPureCompound()) {
        return;
      }
    }
    walk.markEnd();
    if (stop == Stop.THIRD_PHASE) {
      fork();
    } else {
      sketch.warn(
          "the diagram is open: two phases go on beyond " + DiagramBuilder.place(free, walk.set));
    }
  }

  private double leastLogit() {
    double logit = curve.atEnd(curve.own);
    return Math.min(Math.abs(logit), Math.abs(logit + curve.atEnd(TieLine.LN_VOLATILITY)));
  }

  private void addTieLine(PhaseSet set) {
    for (int k : BOTH) {
      sides.get(k).add(sketch.allIn(set, k));
    }
  }

  private boolean endsAtPureCompound() {
    for (int k = 0; k < unreached.size(); k++) {
      PureEnd end = unreached.get(k);
      double towardsPure = end.compound() == 0 ? 1 : -1;
      double[] first = end.start().variables();
      if (purity(curve.atEnd(curve.own), curve.atEnd(TieLine.LN_VOLATILITY), towardsPure)
          > purity(first[curve.own], first[TieLine.LN_VOLATILITY], towardsPure)) {
        int vapor = walk.set.leastPacked();
        sides.get(vapor).add(sketch.allIn(end.boiling(), 0));
        sides.get(1 - vapor).add(sketch.allIn(end.boiling(), end.boiling().count - 1));
        unreached.remove(k);
        return true;
      }
    }
    return false;
  }

  /** The logit of the less pure phase. */
  private static double purity(double logit, double lnVolatility, double towardsPure) {
    return Math.min(towardsPure * logit, towardsPure * (logit + lnVolatility));
  }

  private void addAzeotrope() {
    int gap = TieLine.LN_VOLATILITY;
    double first = curve.atStart(gap);
    double last = curve.interpolate(gap, walk.reach);
    if (first * last < 0) {
      PhaseSet set = new PhaseSet(feed);
      if (curve.findCrossing(gap, 0, 0, first, walk.reach, last) && walk.export(set)) {
        addTieLine(set);
        sketch.azeotropes.add(sketch.allIn(set, set.mostPacked()));
      } else {
        sketch.giveUp("an azeotrope was not found", walk.set);
      }
    }
  }

  private void addCriticalPoint() {
    Equilibrium state = sketch.state(locus.set, true);
    sketch.criticalPoints.add(state);
    sides.forEach(side -> side.add(state));
  }

  /** Above both critical pressures a band may lie between two critical points and touch nothing. */
  private void leaveCriticalPoint(Start start) {
    double value = free.of(locus.set);
    boolean known =
        sketch.criticalPoints.stream()
            .anyMatch(state -> Math.abs(DiagramBuilder.valueOf(free, state) / value - 1) < 1e-6);
    if (known || !window.contains(free, value) || walk.intruder.isUnstable(locus.set)) {
      return;
    }
    addCriticalPoint();
    followAll(start);
  }

  private void fork() {
    PhaseSet three = walk.threePhases();
    if (sketch.addThreePhasePoint(three)) {
      List<Equilibrium> corners =
          IntStream.range(0, 3)
              .boxed()
              .sorted(Comparator.comparingDouble(k -> three.x[k][0]))
              .map(k -> sketch.allIn(three, k))
              .toList();
      sketch.add(Kind.THREE_PHASE, true, corners);
    }
    for (int kept : BOTH) {
      double[] variables = curve.variablesOf(three, 2, kept);
      walk.branch(variables, three, 1 - kept, curve.indexOf(free), curve.own)
          .ifPresentOrElse(
              pending::add,
              () -> sketch.giveUp("the line of a third phase could not be started", three));
    }
  }
}
