package org.fugax.flash;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.StateSearch.Outcome;

/**
 * Meets a goal that is not monotonic, or not met everywhere: goes rung by rung from the vapor side,
 * down in T or up in P, and takes the first crossing. Where the slopes at two rungs point at each
 * other, it looks into the dip.
 */
final class LadderScan {
  /** Among very many phases the choice may flicker, and every rung then straddles a jump. */
  private static final int MOST_GAPS = 8;

  private final Feed feed;
  private final IsothermalFlash flash;
  private final StateSearch search;
  private final Goal goal;
  private final AbsentVapor absent;
  private final VaporWindow window;
  private final Rungs rungs;
  private final Probe previous;
  private final Probe latest;
  private final Probe left;
  private final Probe right;
  private final Probe middle;
  private final Probe closest;
  private final Probe windowStart;
  private final Probe windowInside;
  private double gap;
  private int gaps;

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
    rungs = new Rungs(feed, goal, absent, previous, latest);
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
    gaps = 0;
    closest.residual = Double.POSITIVE_INFINITY;
    boolean descending = goal.axis == Axis.TEMPERATURE;
    double end = descending ? from : to;
    search.begin(goal.axis, descending ? to : from);
    probe(descending ? to : from, previous);
    rungs.begin();
    boolean byFraction = goal.quantity.isVaporFraction();
    window.forget();
    while (!meets(previous, direction)) {
      search.current.set.copyFrom(previous.set);
      if (goal.axis.of(previous.set) == end
          || (byFraction && previous.value == 0 && absent.isRuledOut(previous.set))
          || isCrowdedOut()
          || !tryRung(rungs.next(end))) {
        return direction == 0 && settleForClosest();
      }
      Probe lower = descending ? latest : previous;
      Probe higher = descending ? previous : latest;
      if (crosses(lower, higher, direction) || crossesInDip(lower, higher, direction)) {
        return true;
      }
      if (!isPointless(lower, higher) && rungs.mayHideCrossing(holdsGap(lower, higher))) {
        rungs.shorten();
      } else if (byFraction && window.opensBefore(latest) && crossesInWindow(direction)) {
        return true;
      } else {
        rungs.lengthen();
        previous.copyFrom(latest);
      }
    }
    return search.solveBetween(previous, previous) == Outcome.MET;
  }

  /**
   * A bubble point has two liquids at most. Four do not merge on cooling or compressing, unless the
   * vapor still holds a solvent for them.
   */
  private boolean isCrowdedOut() {
    PhaseSet set = previous.set;
    if (!goal.isBoundary() || !set.restricted || flash.phasesWanted() <= PhaseSet.MOST + 1) {
      return false;
    }
    double[] vapor = set.x[set.leastPacked()];
    double condensable = 0;
    for (int i = 0; i < feed.size; i++) {
      condensable += set.temperature < feed.criticalTemperatures[i] ? vapor[i] : 0;
    }
    crowded = previous.value * condensable < 0.1 * (1 - previous.value);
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
    return flash.metRestriction
        && search.bridge.open
        && search.bridge.carryOn(closest, closest.slope > 0 ? 1 : -1);
  }

  private boolean meets(Probe probe, int direction) {
    return goal.isMet(probe) && probe.slope * direction > -1e-12;
  }

  private boolean crosses(Probe lower, Probe higher, int direction) {
    if (lower.isAbove() == higher.isAbove() || isPointless(lower, higher)) {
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
    gaps++;
    return false;
  }

  /**
   * Between forced choices of phases there is no bubble or dew point, as the further phase would
   * take the incipient one's place.
   */
  private boolean isPointless(Probe lower, Probe higher) {
    return lower.set.restricted
        && higher.set.restricted
        && (goal.isBoundary() || gaps >= MOST_GAPS);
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
        || isPointless(lower, higher)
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
