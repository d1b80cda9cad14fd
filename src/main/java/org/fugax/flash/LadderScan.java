package org.fugax.flash;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.StateSearch.Outcome;

/**
 * Meets a goal that is not monotonic, or not met everywhere: goes rung by rung from the vapor side,
 * down in T or up in P, and takes the first crossing. Where the slopes at two rungs point at each
 * other, it looks into the dip.
 */
final class LadderScan {
  private static final double[] LOW_PRESSURES = {1e-30, 1e-20, 1e-14, 1e-9, 1e-6, 1e-3, 1e-1};

  /** The shortest rung, in the logarithm. */
  private static final double FINEST = 2e-5;

  /** Forced choices of phases are dear, so rungs among them are up to this many times as long. */
  private static final double STRIDE = 3;

  private final Feed feed;
  private final IsothermalFlash flash;
  private final StateSearch search;
  private final Goal goal;
  private final AbsentVapor absent;
  private final VaporWindow window;
  private final Probe previous;
  private final Probe latest;
  private final Probe left;
  private final Probe right;
  private final Probe middle;
  private final Probe closest;
  private final Probe windowStart;
  private final Probe windowInside;
  private double gap;

  /** The range of the quantity over the states that the last scan tried. */
  double leastSeen;

  double mostSeen;

  /** Whether it ended early, where too many liquids form. */
  boolean crowded;

  /** Whether it passed a crossing in the direction that it was not after. */
  boolean sawOtherDirection;

  LadderScan(Feed feed, IsothermalFlash flash, StateSearch search, Goal goal, AbsentVapor absent) {
    this.feed = feed;
    this.absent = absent;
    window = new VaporWindow(absent, search, goal);
    this.flash = flash;
    this.search = search;
    this.goal = goal;
    previous = new Probe(feed.size);
    latest = new Probe(feed.size);
    left = new Probe(feed.size);
    right = new Probe(feed.size);
    middle = new Probe(feed.size);
    closest = new Probe(feed.size);
    windowStart = new Probe(feed.size);
    windowInside = new Probe(feed.size);
  }

  /**
   * Looks between two values for a crossing at which the quantity rises (direction 1), falls (-1)
   * or does either (0). On success the state is the search's current one.
   */
  boolean climb(double from, double to, int direction) {
    leastSeen = Double.POSITIVE_INFINITY;
    mostSeen = Double.NEGATIVE_INFINITY;
    sawOtherDirection = false;
    crowded = false;
    gap = Double.NaN;
    closest.residual = Double.POSITIVE_INFINITY;
    boolean descending = goal.axis == Axis.TEMPERATURE;
    double end = descending ? from : to;
    search.begin(goal.axis, descending ? to : from);
    probe(descending ? to : from, previous);
    double share = 1;
    boolean byFraction = goal.quantity.isVaporFraction();
    window.forget();
    while (!meets(previous, direction)) {
      double position = goal.axis.of(previous.set);
      double rung =
          descending ? Math.max(position / 1.04, end) : Math.min(nextPressure(position), end);
      double step = share * Math.log(rung / position);
      double next = share == 1 ? rung : position * Math.exp(step);
      search.current.set.copyFrom(previous.set);
      if (position == end
          || (byFraction && previous.value == 0 && absent.isRuledOut(previous.set))
          || isCrowdedOut()
          || !tryRung(descending ? Math.max(next, end) : Math.min(next, end))) {
        return direction == 0 && settleForClosest();
      }
      Probe lower = descending ? latest : previous;
      Probe higher = descending ? previous : latest;
      if (crosses(lower, higher, direction) || crossesInDip(lower, higher, direction)) {
        return true;
      }
      if (isDoubtful(lower, higher, Math.abs(step))) {
        share *= 0.25;
      } else if (byFraction && window.opensBefore(latest) && crossesInWindow(direction)) {
        return true;
      } else {
        double longest = latest.set.restricted && (descending || position > 1e5) ? STRIDE : 1;
        share = previous.set.count == latest.set.count ? Math.min(longest, 1.5 * share) : 1;
        previous.copyFrom(latest);
      }
    }
    return search.solveBetween(previous, previous) == Outcome.MET;
  }

  /** Whether a crossing may hide between two rungs, which are so far apart in the logarithm. */
  private boolean isDoubtful(Probe lower, Probe higher, double width) {
    boolean byFraction = goal.quantity.isVaporFraction();
    if (lower.set.restricted && higher.set.restricted && byFraction) {
      return !goal.isBoundary()
          && width > 0.1 * goal.axis.shortStep
          && !holdsGap(lower, higher)
          && changesChoiceNearGoal(lower, higher, width);
    }
    if (width < FINEST) {
      return false;
    }
    if ((lower.set.restricted || higher.set.restricted)
        && width > 0.01 * goal.axis.shortStep
        && changesChoiceNearGoal(lower, higher, width)) {
      return true;
    }
    // A crossing that did not serve may hide others beside it.
    boolean passed = lower.isAbove() != higher.isAbove() && !lower.set.isRenamedIn(higher.set);
    return byFraction
        ? hidesPhases() || passed
        : hidesJump(lower, higher);
  }

  /** Whether the phases of either rung would meet the goal before the other rung's take over. */
  private static boolean changesChoiceNearGoal(Probe lower, Probe higher, double width) {
    double up = -lower.residual / lower.slope;
    double down = higher.residual / higher.slope;
    return ((up > 0 && up < 2 * width) || (down > 0 && down < 2 * width))
        && !lower.set.matches(higher.set);
  }

  /** A bubble point has two liquids at most, and four do not merge on cooling or compressing. */
  private boolean isCrowdedOut() {
    crowded = goal.isBoundary() && previous.set.restricted && flash.phasesWanted() > 4;
    return crowded;
  }

  /** The search's current state has a vapor, and the window's first and last rung have none. */
  private boolean crossesInWindow(int direction) {
    note(windowInside);
    probe(window.start(), windowStart);
    boolean descending = goal.axis == Axis.TEMPERATURE;
    Probe lower = descending ? latest : windowStart;
    Probe higher = descending ? windowStart : latest;
    return crosses(lower, windowInside, direction)
        || crosses(windowInside, higher, direction)
        || crossesInDip(lower, windowInside, direction)
        || crossesInDip(windowInside, higher, direction);
  }

  /** A failure deep among the solids ends the scan, and should not hide what it has learnt. */
  private boolean tryRung(double position) {
    try {
      probe(position, latest);
      return true;
    } catch (ConvergenceException e) {
      if (goal.axis != Axis.TEMPERATURE || position > 20) {
        throw e;
      }
      return false;
    }
  }

  /** The goal may be the very bottom of a dip, or hidden by a forced choice of phases. */
  private boolean settleForClosest() {
    if (Math.abs(closest.residual) < 1e-10 && !closest.set.restricted) {
      search.current.copyFrom(closest);
      return true;
    }
    return flash.metRestriction && search.carryOn(closest, closest.slope > 0 ? 1 : -1);
  }

  private boolean meets(Probe probe, int direction) {
    return goal.isMet(probe) && probe.slope * direction > -1e-12;
  }

  /**
   * Whether a narrow band of three phases may lie between the last two rungs. It does where the
   * lightest phase turns from a gas into a second liquid.
   */
  private boolean hidesPhases() {
    PhaseSet before = previous.set;
    PhaseSet after = latest.set;
    if (before.restricted || after.restricted) {
      // Three liquids that crowd out a vapor may have had it beside two of them on the way.
      return before.restricted != after.restricted
          && previous.value + latest.value == 0
          && absent.height(before.restricted ? before : after) < 0;
    }
    return changesAbruptly(before, after)
        && !(previous.value + latest.value == 0
            && absent.isRemote(before)
            && absent.isRemote(after));
  }

  private boolean changesAbruptly(PhaseSet before, PhaseSet after) {
    if (Math.min(before.count, after.count) < 2) {
      // Two liquids that merge may have had a vapor for a while on the way.
      return before.count != after.count && previous.value == 0 && latest.value == 0;
    }
    double one = before.packing[before.leastPacked()] / feed.criticalPacking();
    double other = after.packing[after.leastPacked()] / feed.criticalPacking();
    boolean nearCritical = Math.min(one, other) < 1.6 && Math.max(one, other) > 0.47;
    return (before.count != after.count && !goal.isBoundary() && !isKinkFarFromGoal())
        || (nearCritical && Math.abs(one - other) > 0.12);
  }

  /** A liquid that comes or goes beside a steady vapor only bends the vapor fraction. */
  private boolean isKinkFarFromGoal() {
    double width = Math.abs(Math.log(goal.axis.of(latest.set) / goal.axis.of(previous.set)));
    double swing =
        Math.abs(latest.value - previous.value)
            + width * (Math.abs(latest.slope) + Math.abs(previous.slope));
    return previous.value * latest.value > 0
        && swing < 0.02
        && Math.min(Math.abs(previous.residual), Math.abs(latest.residual)) > 4 * swing;
  }

  /** Whether the value has moved against both slopes, and far enough to have passed the goal. */
  private static boolean hidesJump(Probe lower, Probe higher) {
    double rise = higher.residual - lower.residual;
    double least = Math.min(Math.abs(lower.residual), Math.abs(higher.residual));
    return rise * lower.slope < 0 && rise * higher.slope < 0 && least < 2 * Math.abs(rise);
  }

  private static double nextPressure(double position) {
    for (double rung : LOW_PRESSURES) {
      if (rung > position) {
        return rung;
      }
    }
    return position * (position < 1e5 ? 4 : 1.3);
  }

  private boolean crosses(Probe lower, Probe higher, int direction) {
    if (lower.isAbove() == higher.isAbove() || isBeyondBoundary(lower, higher)) {
      return false;
    }
    boolean wanted = direction == 0 || higher.isAbove() == (direction > 0);
    sawOtherDirection |= !wanted;
    // Finer rungs straddle the same jump again and again.
    if (!wanted || holdsGap(lower, higher)) {
      return false;
    }
    if (search.solveBetween(lower, higher) == Outcome.MET) {
      return true;
    }
    gap = search.lastGap;
    return false;
  }

  /** At a bubble or dew point no further phase forms, or it would take the incipient one's place. */
  private boolean isBeyondBoundary(Probe lower, Probe higher) {
    return goal.isBoundary() && lower.set.restricted && higher.set.restricted;
  }

  /** Whether the last jump found lies between two rungs. */
  private boolean holdsGap(Probe lower, Probe higher) {
    return gap >= goal.axis.of(lower.set) && gap <= goal.axis.of(higher.set);
  }

  private boolean crossesInDip(Probe lower, Probe higher, int direction) {
    int side = lower.isAbove() ? 1 : -1;
    double entering = side * lower.slope;
    double leaving = side * higher.slope;
    if (lower.isAbove() != higher.isAbove()
        || isBeyondBoundary(lower, higher)
        || !(entering <= 0 && leaving >= 0 && entering < leaving)) {
      return false;
    }
    left.copyFrom(lower);
    right.copyFrom(higher);
    Axis axis = goal.axis;
    for (int count = 0; count < 45 && mayReachTarget(); count++) {
      probe(Math.sqrt(axis.of(left.set) * axis.of(right.set)), middle);
      if (direction == 0 && goal.isMet(middle)) {
        return search.solveBetween(middle, middle) == Outcome.MET;
      }
      if (middle.isAbove() != left.isAbove()) {
        left.copyFrom(middle);
        return crosses(lower, left, direction) || crosses(left, higher, direction);
      }
      // On a plateau, such as all vapor, the dip lies towards the end that has a slope.
      boolean descending = middle.slope == 0 ? left.slope == 0 : side * middle.slope < 0;
      (descending ? left : right).copyFrom(middle);
    }
    return false;
  }

  /** Whether either end's slope, with a wide margin, could still bring it to the target. */
  private boolean mayReachTarget() {
    double width = Math.log(goal.axis.of(right.set) / goal.axis.of(left.set));
    double reach = 30 * width * Math.max(Math.abs(left.slope), Math.abs(right.slope));
    return width > 1e-2
        || left.set.count != right.set.count
        || reach > Math.min(Math.abs(left.residual), Math.abs(right.residual));
  }

  private void probe(double position, Probe into) {
    // A choice of phases that was kept from rung to rung would soon not be the best.
    if (search.current.set.restricted) {
      search.begin(goal.axis, position);
    }
    search.probe(position);
    note(into);
  }

  private void note(Probe into) {
    leastSeen = Math.min(leastSeen, search.current.value);
    mostSeen = Math.max(mostSeen, search.current.value);
    into.copyFrom(search.current);
    boolean useful = into.value > 0 || !goal.quantity.isVaporFraction();
    if (useful && Math.abs(into.residual) < Math.abs(closest.residual)) {
      closest.copyFrom(into);
    }
  }
}
