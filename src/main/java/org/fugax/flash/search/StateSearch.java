package org.fugax.flash.search;

import static org.fugax.flash.search.Bracket.CLOSED;

import org.fugax.eos.Physics;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.jspecify.annotations.Nullable;

/**
 * Meets a {@link Target} by isothermal flashes along T or P: Newton's method inside a bracket,
 * which closes onto a jump if there is one. Only fully tested states bound the bracket; between
 * them, cheap steps follow the phases in hand.
 */
public final class StateSearch {
  /** How a search ended. Its state is then in {@link #current}. */
  public enum Outcome {
    MET,
    /** The goal lies beyond the end of the range at which the search stopped. */
    OUT_OF_RANGE,
    /** The quantity jumps over the target between states that do not coexist. */
    GAP
  }

  private static final int MAX_STEPS = 400;
  private static final int MAX_CHEAP_STEPS = 8;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final Target goal;
  private final Bracket bracket;
  private final Iterate cheap;

  public final GapBridge bridge;
  final DiscontinuitySolver joint;
  public final Iterate current;
  private boolean carryingOn;
  private boolean startedAbove;

  /** While phases are carried on, the only ones that may form, or null for any. */
  private @Nullable PhaseSet palette;

  /** Where the bracket of {@link #solveBetween} closed. */
  double lastGap;

  public StateSearch(
      Workspace workspace,
      IsothermalFlash flash,
      Target goal,
      LeverRule blend,
      JointNewton newton) {
    this.workspace = workspace;
    components = workspace.components;
    this.flash = flash;
    this.goal = goal;
    bracket = new Bracket(workspace.size, goal);
    cheap = new Iterate(workspace.size);
    current = new Iterate(workspace.size);
    bridge = new GapBridge(workspace, flash, goal, this);
    joint =
        new DiscontinuitySolver(flash, goal, blend, newton, bracket.below, bracket.above, current);
  }

  /** Starts on a feed, with T or P held at a value. */
  public void begin(Feed feed, Axis fixed, double position) {
    current.set.setFeed(feed);
    restart(fixed, position);
  }

  /** Drops the phases in hand, and moves T or P to a value. */
  void restart(Axis fixed, double position) {
    current.set.count = 0;
    current.set.restricted = false;
    fixed.set(current.set, position);
  }

  /** Flashes the current state at a value of the free variable, from the phases that it holds. */
  public void probe(double position) {
    probe(position, carryingOn ? Double.POSITIVE_INFINITY : goal.axis.shortStep);
  }

  /** The same, with a forced choice of phases kept only over a given step in the logarithm. */
  void probe(double position, double keptOver) {
    PhaseSet set = current.set;
    double step = Math.abs(Math.log(position / goal.axis.of(set)));
    if (set.restricted && !(step < keptOver)) {
      if (ignoresPressure(set, position)) {
        flash.restriction.noteRelianceOnChoice();
      } else {
        restart(goal.axis, position);
      }
    }
    if (palette != null) {
      moveTo(position);
      flash.solveAmong(palette, set).throwIfFailure();
    } else if (carryingOn && set.restricted) {
      carryTowards(position);
    } else {
      moveTo(position);
      flash.solveFromGuess(set).throwIfFailure();
    }
    goal.measure(current);
  }

  private void moveTo(double position) {
    boolean far = Math.abs(position / goal.axis.of(current.set) - 1) > 1e-3;
    goal.axis.set(current.set, position);
    if (far && current.set.count > 1) {
      workspace.evaluateAll(current.set);
    }
  }

  /** A choice of phases that ends on the way, as a vapor does at its spinodal, stops short. */
  private void carryTowards(double position) {
    cheap.set.copyFrom(current.set);
    double next = position;
    for (int halvings = 0; halvings < 5; halvings++) {
      moveTo(next);
      if (flash.convergeChoice(current.set)) {
        return;
      }
      current.set.copyFrom(cheap.set);
      next = Math.sqrt(next * goal.axis.of(cheap.set));
    }
    goal.axis.set(current.set, position);
    flash.solve(current.set).throwIfFailure();
  }

  /** Liquids stay as they are while P v is below R T, and P well above their bubble point. */
  private boolean ignoresPressure(PhaseSet set, double pressure) {
    int light = set.leastPacked();
    double work = Math.max(pressure, set.pressure) * set.volume[light];
    if (goal.axis != Axis.PRESSURE || work > 0.3 * Physics.R * set.temperature) {
      return false;
    }
    double fugacities = 0;
    for (double potential : set.potential) {
      fugacities += Math.exp(potential) * set.pressure;
    }
    return 2 * fugacities < Math.min(pressure, set.pressure);
  }

  /**
   * From a starting value, for a quantity that rises (direction 1) or falls (-1) along the axis.
   */
  public Outcome solveFrom(double start, int direction) {
    return finish(bracketFrom(start, direction), direction);
  }

  /** Between two probes on opposite sides of the target. */
  Outcome solveBetween(Iterate one, Iterate other) {
    bracket.forget();
    bracket.below.copyFrom(one.isAbove() ? other : one);
    bracket.above.copyFrom(one.isAbove() ? one : other);
    current.copyFrom(Math.abs(one.residual) < Math.abs(other.residual) ? one : other);
    int direction = bracket.rises() ? 1 : -1;
    Outcome outcome = close();
    lastGap = goal.axis.of(current.set);
    return finish(outcome, direction);
  }

  private Outcome finish(Outcome first, int direction) {
    if (first == Outcome.OUT_OF_RANGE) {
      return first;
    }
    boolean met =
        first == Outcome.MET
            ? bridge.review(direction)
            : joint.reachFrom(bracket.below, DiscontinuitySolver.BESIDE)
                || joint.reachFrom(bracket.above, DiscontinuitySolver.BESIDE)
                || (byFraction() && joint.reachFrom(bracket.nearest, DiscontinuitySolver.BESIDE))
                || bridge.cross(bracket.below, bracket.above, direction);
    return met ? Outcome.MET : Outcome.GAP;
  }

  private boolean byFraction() {
    return goal.quantity.isVaporFraction();
  }

  /**
   * As {@link #solveFrom}, but a forced choice of phases is kept and left unchecked.
   *
   * @param only the phases that may form, or null for any
   */
  public Outcome keepPhasesFrom(double start, int direction, @Nullable PhaseSet only) {
    palette = only;
    carryingOn = true;
    try {
      Outcome outcome = bracketFrom(start, direction);
      // A long step may have lost a phase too soon, and left a jump that is none.
      for (int again = 0; again < 3 && outcome == Outcome.GAP && !byFraction(); again++) {
        current.copyFrom(bracket.side(startedAbove));
        outcome = bracketFrom(goal.axis.of(current.set), direction);
      }
      return outcome;
    } finally {
      carryingOn = false;
      palette = null;
    }
  }

  private Outcome bracketFrom(double start, int direction) {
    Axis axis = goal.axis;
    bracket.forget();
    probe(components.clamp(axis, start));
    startedAbove = current.isAbove();
    double leap = 0.02 * axis.longestStep;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (goal.isMet(current)) {
        return Outcome.MET;
      }
      boolean wasAbove = current.isAbove();
      bracket.take(current);
      double from = axis.of(current.set);
      int way = wasAbove ? -direction : direction;
      // A poor choice of phases will not do for a vapor fraction, and far away it is poor.
      double reach = carryingOn && byFraction() ? 3 * axis.shortStep : Double.POSITIVE_INFINITY;
      double end = components.clamp(axis, start * Math.exp(way * reach));
      if (from == end) {
        return Outcome.OUT_OF_RANGE;
      }
      double step = newtonStep(current);
      // Where the slope is no guide, or keeps falling short, ever longer leaps take over.
      if (!(step * way > 0) || count > 12) {
        step = way * leap;
        leap = Math.min(2 * leap, axis.longestStep);
      }
      double next = components.clamp(axis, from * Math.exp(way * Math.max(Math.abs(step), CLOSED)));
      double low = Math.min(from, end);
      double high = Math.max(from, end);
      probe(stepCheaply(Math.min(Math.max(next, low), high), low, high));
      if (current.isAbove() != wasAbove) {
        bracket.take(current);
        return close();
      }
    }
    return Outcome.OUT_OF_RANGE;
  }

  private Outcome close() {
    Axis axis = goal.axis;
    double oldWidth = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS && !goal.isMet(current); count++) {
      double low = axis.of(bracket.left().set);
      double high = axis.of(bracket.right().set);
      double width = bracket.width();
      // An incipient phase is placed on the plane of one end, which must then be nearer still.
      double closed = goal.isBoundary() ? 0.1 * CLOSED : CLOSED;
      if (width < 1.5 * closed) {
        if (bracket.below.set.restricted || bracket.above.set.restricted) {
          flash.restriction.noteRelianceOnChoice();
        }
        return joint.join() ? Outcome.MET : Outcome.GAP;
      }
      if (bracket.isRenaming() || endsAtSwitch()) {
        return Outcome.GAP;
      }
      // A third choice of phases may have replaced an end, and left another bracket.
      if (width == bracket.width()) {
        boolean stalled = count % 4 == 3 && width > 0.5 * oldWidth;
        oldWidth = count % 4 == 3 ? width : count == 0 ? width : oldWidth;
        double offset = stalled ? 0.5 * width : bracket.propose();
        double margin = Math.min(closed, 0.5 * width);
        double next = low * Math.exp(Math.min(Math.max(offset, margin), width - margin));
        // Beyond the far end the phases that are carried on may have given way to others.
        Iterate nearer = offset < 0.5 * width ? bracket.left() : bracket.right();
        current.copyFrom(carryingOn ? bracket.side(startedAbove) : nearer);
        // A kept choice would hide the others, any of which may have the wanted vapor fraction.
        if (byFraction() && !carryingOn && current.set.restricted && !bracket.hasSameVapor()) {
          probe(next, 0);
        } else {
          probe(stalled ? next : stepCheaply(next, low, high));
        }
        // Next to a critical point the test can miss a phase that is almost one of those in hand.
        if (width < 1e-5
            && !current.set.restricted
            && flash.addPhaseOf(bracket.side(!current.isAbove()).set, current.set)) {
          goal.measure(current);
        }
        bracket.take(current);
      }
    }
    return goal.isMet(current) ? Outcome.MET : Outcome.GAP;
  }

  /** Whether the goal lies in the jump between two choices, with no third one between them. */
  private boolean endsAtSwitch() {
    if (carryingOn) {
      return palette == null && bracket.isNarrowSwitch();
    }
    Iterate end = bracket.endAtSwitch();
    if (end == null) {
      return false;
    }
    flash.restriction.noteRelianceOnChoice();
    current.copyFrom(end);
    if (flash.replaceByBestChoice(current.set).valueOrThrow() == 0
        || current.set.matches(bracket.side(!end.isAbove()).set)) {
      return true;
    }
    goal.measure(current);
    bracket.take(current);
    return false;
  }

  /** Whether a probe's phases, taken on without tests, would pass the goal by a given T or P. */
  boolean wouldPass(Iterate start, double position) {
    cheap.set.copyFrom(start.set);
    goal.axis.set(cheap.set, position);
    workspace.evaluateAll(cheap.set);
    if (!flash.convergeSplit(cheap.set)) {
      return true;
    }
    goal.measure(cheap);
    return cheap.isAbove() != start.isAbove();
  }

  private double newtonStep(Iterate probe) {
    return goal.axis.newtonStep(probe.residual, probe.slope);
  }

  /**
   * Takes Newton steps with the current phases alone, while they converge inside the bounds.
   * Returns the point at which to flash in full, and leaves its phases as the guess.
   */
  private double stepCheaply(double first, double low, double high) {
    if (current.set.restricted || goal.isBoundary()) {
      return first;
    }
    Axis axis = goal.axis;
    double reached = first;
    double next = first;
    for (int count = 0; count < MAX_CHEAP_STEPS; count++) {
      cheap.set.copyFrom(current.set);
      axis.set(cheap.set, next);
      if (!flash.convergeSplit(cheap.set) || cheap.set.count != current.set.count) {
        break;
      }
      goal.measure(cheap);
      if (!(Math.abs(cheap.residual) < Math.abs(current.residual))) {
        break;
      }
      current.copyFrom(cheap);
      reached = next;
      double step = newtonStep(current);
      next *= Math.exp(step);
      if (goal.isMet(current) || !(next > low && next < high) || Math.abs(step) < CLOSED) {
        break;
      }
    }
    return reached;
  }
}
