package org.fugax.flash;

import org.fugax.math.Brackets;

/**
 * Meets a {@link Goal} by isothermal flashes along T or P: Newton's method inside a bracket, which
 * closes onto a jump if there is one. Only fully tested states bound the bracket; between them,
 * cheap steps follow the phases in hand.
 */
final class StateSearch {
  /** How a search ended. Its state is then in {@link #current}. */
  enum Outcome {
    MET,
    /** The goal lies beyond the end of the range at which the search stopped. */
    OUT_OF_RANGE,
    /** The quantity jumps over the target between states that do not coexist. */
    GAP
  }

  /** A bracket this narrow, in the logarithm, is closed: ln(fugacity) hardly varies across it. */
  private static final double CLOSED = 2e-13;

  private static final int MAX_STEPS = 400;
  private static final int MAX_CHEAP_STEPS = 8;

  private final Feed feed;
  private final IsothermalFlash flash;
  private final Goal goal;
  private final Blend blend;
  private final JointNewton jointNewton;
  private final Probe below;
  private final Probe above;
  private final Probe cheap;

  final GapBridge bridge;
  final Probe current;
  private boolean carryingOn;
  private boolean startedAbove;

  /** Whether the last answer was a blend, whose slopes are unbounded. */
  boolean blended;

  /** Where the bracket of {@link #solveBetween} closed. */
  double lastGap;

  StateSearch(Feed feed, IsothermalFlash flash, Goal goal, Blend blend, JointNewton jointNewton) {
    this.jointNewton = jointNewton;
    this.feed = feed;
    this.flash = flash;
    this.goal = goal;
    this.blend = blend;
    below = new Probe(feed.size);
    above = new Probe(feed.size);
    cheap = new Probe(feed.size);
    current = new Probe(feed.size);
    bridge = new GapBridge(feed, flash, goal, this);
  }

  /** Forgets the last search, and holds T or P at a value. */
  void begin(Axis fixed, double position) {
    carryingOn = false;
    current.set.count = 0;
    current.set.restricted = false;

    fixed.set(current.set, position);
  }

  /** Flashes the current state at a value of the free variable, from the phases that it holds. */
  void probe(double position) {
    // A forced choice of phases says nothing about a distant state.
    if (current.set.restricted
        && !carryingOn
        && Math.abs(Math.log(position / goal.axis.of(current.set))) > goal.axis.shortStep) {
      begin(goal.axis, position);
    }
    boolean far = Math.abs(position / goal.axis.of(current.set) - 1) > 1e-3;
    goal.axis.set(current.set, position);
    if (far && current.set.count > 1) {
      feed.evaluateAll(current.set);
    }
    flash.solveFromGuess(current.set);
    goal.measure(current);
  }

  /**
   * From a starting value, for a quantity that rises (direction 1) or falls (-1) along the axis.
   */
  Outcome solveFrom(double start, int direction) {
    return finish(bracketFrom(start, direction), direction);
  }

  /** Between two probes on opposite sides of the target. */
  Outcome solveBetween(Probe one, Probe other) {
    blended = false;
    below.copyFrom(one.isAbove() ? other : one);
    above.copyFrom(one.isAbove() ? one : other);
    current.copyFrom(Math.abs(below.residual) < Math.abs(above.residual) ? below : above);
    int direction = goal.axis.of(above.set) > goal.axis.of(below.set) ? 1 : -1;
    Outcome outcome = close();
    lastGap = Math.sqrt(goal.axis.of(below.set) * goal.axis.of(above.set));
    return finish(outcome, direction);
  }

  private Outcome finish(Outcome first, int direction) {
    if (first == Outcome.OUT_OF_RANGE) {
      return first;
    }
    boolean met =
        first == Outcome.MET ? bridge.review(direction) : bridge.cross(below, above, direction);
    return met ? Outcome.MET : Outcome.GAP;
  }

  private boolean byFraction() {
    return goal.quantity.isVaporFraction();
  }

  /** As {@link #solveFrom}, but a forced choice of phases is kept and left unchecked. */
  Outcome keepPhasesFrom(double start, int direction) {
    boolean keptChoice = flash.keepsChoice;
    flash.keepsChoice = true;
    carryingOn = true;
    try {
      Outcome outcome = bracketFrom(start, direction);
      // A long step may have lost a phase too soon, and left a jump that is none.
      for (int again = 0; again < 3 && outcome == Outcome.GAP && !byFraction(); again++) {
        current.copyFrom(startedAbove ? above : below);
        outcome = bracketFrom(goal.axis.of(current.set), direction);
      }
      return outcome;
    } finally {
      carryingOn = false;
      flash.keepsChoice = keptChoice;
    }
  }

  private Outcome bracketFrom(double start, int direction) {
    Axis axis = goal.axis;
    blended = false;
    probe(feed.clamp(axis, start));
    startedAbove = current.isAbove();
    double leap = 0.02 * axis.longestStep;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (goal.isMet(current)) {
        return Outcome.MET;
      }
      boolean wasAbove = current.isAbove();
      (wasAbove ? above : below).copyFrom(current);
      double from = axis.of(current.set);
      int way = wasAbove ? -direction : direction;
      // A poor choice of phases will not do for a vapor fraction, and far away it is poor.
      double reach = carryingOn && byFraction() ? 3 * axis.shortStep : Double.POSITIVE_INFINITY;
      double end = feed.clamp(axis, start * Math.exp(way * reach));
      if (from == end) {
        return Outcome.OUT_OF_RANGE;
      }
      double step = newtonStep(current);
      // Where the slope is no guide, or keeps falling short, ever longer leaps take over.
      if (!(step * way > 0) || count > 12) {
        step = way * leap;
        leap = Math.min(2 * leap, axis.longestStep);
      }
      double next = feed.clamp(axis, from * Math.exp(way * Math.max(Math.abs(step), CLOSED)));
      double low = Math.min(from, end);
      double high = Math.max(from, end);
      probe(stepCheaply(Math.min(Math.max(next, low), high), low, high));
      if (current.isAbove() != wasAbove) {
        (wasAbove ? below : above).copyFrom(current);
        return close();
      }
    }
    return Outcome.OUT_OF_RANGE;
  }

  private Outcome close() {
    Axis axis = goal.axis;
    double oldWidth = Double.POSITIVE_INFINITY;
    for (int count = 0; count < MAX_STEPS && !goal.isMet(current); count++) {
      boolean rising = axis.of(below.set) < axis.of(above.set);
      Probe left = rising ? below : above;
      Probe right = rising ? above : below;
      double low = axis.of(left.set);
      double high = axis.of(right.set);
      double width = Math.log(high / low);
      // An incipient phase is placed on the plane of one end, which must then be nearer still.
      double closed = goal.isBoundary() ? 0.1 * CLOSED : CLOSED;
      if (width < 1.5 * closed) {
        return join();
      }
      if (byFraction() && width < 0.03 * axis.shortStep && isPlainJump(width)) {
        return Outcome.GAP;
      }
      double offset = 0.5 * width;
      boolean stalled = count % 4 == 3 && width > 0.5 * oldWidth;
      oldWidth = count % 4 == 3 ? width : count == 0 ? width : oldWidth;
      if (!stalled) {
        offset = propose(left, right, width);
      }
      double margin = Math.min(closed, 0.5 * width);
      double next = low * Math.exp(Math.min(Math.max(offset, margin), width - margin));
      // Beyond the far end the phases that are carried on may have given way to others.
      Probe nearer = offset < 0.5 * width ? left : right;
      current.copyFrom(carryingOn ? startedAbove ? above : below : nearer);
      if (byFraction() && !carryingOn && current.set.restricted && !left.set.matches(right.set)) {
        // Either choice of phases may be the best in between.
        begin(axis, next);
        probe(next);
      } else {
        probe(stalled ? next : stepCheaply(next, low, high));
      }
      (current.isAbove() ? above : below).copyFrom(current);
    }
    return goal.isMet(current) ? Outcome.MET : Outcome.GAP;
  }

  /**
   * Whether a vapor fraction jumps inside a narrow bracket because a phase changes its name or the
   * choice of phases changes. Closing in on that would gain nothing.
   */
  private boolean isPlainJump(double width) {
    // A larger jump may be the bulk boiling beside traces, in a range that is narrower still.
    boolean forced =
        below.set.restricted
            && above.set.restricted
            && flash.palette.count == 0
            && above.value - below.value < 0.5;
    return !mayReach(below, width)
        && !mayReach(above, width)
        && (forced || (below.value * above.value == 0 && below.set.isRenamedIn(above.set)));
  }

  private static boolean mayReach(Probe end, double width) {
    return Math.abs(end.residual) < 10 * width * Math.abs(end.slope);
  }

  /** The next point, as an offset in the logarithm from the left end. */
  private double propose(Probe left, Probe right, double width) {
    double newton =
        Brackets.newtonOffset(left.residual, left.slope, right.residual, right.slope, width);
    if (!Double.isNaN(newton)) {
      return newton;
    }
    double kink = byFraction() ? Double.NaN : kink(left, right, width);
    return kink > -CLOSED && kink < width + CLOSED ? kink : 0.5 * width;
  }

  /**
   * G/(R T) is concave in P and in 1/T. At a jump it has a kink, which its tangents close in on.
   */
  private double kink(Probe left, Probe right, double width) {
    // The ideal gas's ln P is part of that G; the sign turns ln T into ln(1/T).
    boolean byP = goal.axis == Axis.PRESSURE;
    double sign = byP ? 1 : -1;
    double rise = right.set.gibbs - left.set.gibbs + (byP ? width : 0);
    double span = Math.expm1(sign * width);
    double leftSlope = sign * left.gibbsSlope + (byP ? 1 : 0);
    double rightSlope = (sign * right.gibbsSlope + (byP ? 1 : 0)) / (1 + span);
    return sign * Math.log1p((rise - rightSlope * span) / (leftSlope - rightSlope));
  }

  private double newtonStep(Probe probe) {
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
      if (!flash.follow(cheap.set) || cheap.set.count != current.set.count) {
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

  private Outcome join() {
    flash.closedOnRestriction |= below.set.restricted || above.set.restricted;
    double share = goal.lever(below, above);
    Blend.Fit fit = joinClosely(share);
    blended =
        fit == Blend.Fit.EXACT
            || (fit == Blend.Fit.CLOSE
                && (jointNewton.solve(current) || joinLoosely(share, Blend.NEARLY_SAME_PHASE)))
            || joinAroundFaintPhase(share);
    blended = blended && goal.isMetByBlend(current);
    return blended ? Outcome.MET : Outcome.GAP;
  }

  /** A very soft phase changes its volume on being brought to the common T and P. */
  private Blend.Fit joinClosely(double firstShare) {
    double share = firstShare;
    for (int count = 0; ; count++) {
      Blend.Fit fit = blend.join(below.set, above.set, share, Blend.SAME_PHASE, current.set);
      if (fit != Blend.Fit.EXACT || byFraction() || count == 8) {
        return fit;
      }
      goal.measure(current);
      share -= current.residual / (above.residual - below.residual);
      if (!(Math.abs(current.residual) > 1e-10 && share > 0 && share < 1)) {
        return fit;
      }
    }
  }

  /** Beside a critical point a flash loses sight of a phase before it has quite gone. */
  private boolean joinAroundFaintPhase(double share) {
    PhaseSet more = below.set.count > above.set.count ? below.set : above.set;
    PhaseSet fewer = more == below.set ? above.set : below.set;
    int faint = more.leastLike(fewer);
    double apart = more.distance(faint, fewer, more.nearest(faint, fewer));
    return more.count > fewer.count
        && apart < Blend.NEARLY_SAME_PHASE
        && !goal.isBoundary()
        && joinLoosely(share, 0.7 * apart);
  }

  private boolean joinLoosely(double share, double alike) {
    return blend.join(below.set, above.set, share, alike, current.set) != Blend.Fit.NONE
        && jointNewton.solve(current)
        && flash.isAlmostStable(current.set);
  }
}
