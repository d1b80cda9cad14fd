package org.fugax.flash;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.StateSearch.Outcome;

/**
 * Meets a goal that is not monotonic, or not met everywhere: climbs the axis rung by rung and takes
 * the first crossing. Where the slopes at two rungs point at each other, it looks into the dip.
 */
final class LadderScan {
  private static final double[] LOW_PRESSURES = {1e-30, 1e-20, 1e-14, 1e-9, 1e-6, 1e-3, 1e-1};

  /** The shortest rung, in the logarithm. */
  private static final double FINEST = 2e-5;

  private final IsothermalFlash flash;
  private final StateSearch search;
  private final Goal goal;
  private final Probe previous;
  private final Probe latest;
  private final Probe left;
  private final Probe right;
  private final Probe middle;
  private final Probe closest;

  /** The range of the quantity over the states that the last scan tried. */
  double leastSeen;

  double mostSeen;

  /** Whether it passed a crossing in the direction that it was not after. */
  boolean sawOtherDirection;

  LadderScan(Feed feed, IsothermalFlash flash, StateSearch search, Goal goal) {
    this.flash = flash;
    this.search = search;
    this.goal = goal;
    previous = new Probe(feed.size);
    latest = new Probe(feed.size);
    left = new Probe(feed.size);
    right = new Probe(feed.size);
    middle = new Probe(feed.size);
    closest = new Probe(feed.size);
  }

  /**
   * Looks between two values for a crossing at which the quantity rises (direction 1), falls (-1)
   * or does either (0). On success the state is the search's current one.
   */
  boolean climb(double from, double to, int direction) {
    leastSeen = Double.POSITIVE_INFINITY;
    mostSeen = Double.NEGATIVE_INFINITY;
    sawOtherDirection = false;
    closest.residual = Double.POSITIVE_INFINITY;
    search.begin(goal.axis, from);
    probe(from, previous);
    double share = 1;
    while (!meets(previous, direction)) {
      double position = goal.axis.of(previous.set);
      if (position >= to) {
        return direction == 0
            && flash.metRestriction
            && search.carryOn(closest, closest.slope > 0 ? 1 : -1);
      }
      double step = share * Math.log(Math.min(nextRung(position), to) / position);
      search.current.set.copyFrom(previous.set);
      probe(share == 1 ? Math.min(nextRung(position), to) : position * Math.exp(step), latest);
      if (crosses(previous, latest, direction) || crossesInDip(direction)) {
        return true;
      }
      if (step > FINEST && goal.quantity.isVaporFraction() && hidesPhases()) {
        share *= 0.25;
      } else {
        share = previous.set.count == latest.set.count ? Math.min(1, 1.5 * share) : 1;
        previous.copyFrom(latest);
      }
    }
    return search.solveBetween(previous, previous) == Outcome.MET;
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
    if (Math.min(before.count, after.count) < 2 || before.restricted || after.restricted) {
      return false;
    }
    double one = before.packing[before.leastPacked()];
    double other = after.packing[after.leastPacked()];
    boolean nearCritical = Math.min(one, other) < 0.4 && Math.max(one, other) > 0.12;
    return (before.count != after.count && !goal.isBoundary())
        || (nearCritical && Math.abs(one - other) > 0.03);
  }

  private double nextRung(double position) {
    if (goal.axis == Axis.TEMPERATURE) {
      return position * 1.04;
    }
    for (double rung : LOW_PRESSURES) {
      if (rung > position) {
        return rung;
      }
    }
    return position * (position < 1e5 ? 4 : 1.3);
  }

  private boolean crosses(Probe lower, Probe higher, int direction) {
    if (lower.isAbove() == higher.isAbove()) {
      return false;
    }
    boolean wanted = direction == 0 || higher.isAbove() == (direction > 0);
    sawOtherDirection |= !wanted;
    return wanted && search.solveBetween(lower, higher) == Outcome.MET;
  }

  private boolean crossesInDip(int direction) {
    int side = previous.isAbove() ? 1 : -1;
    double entering = side * previous.slope;
    double leaving = side * latest.slope;
    if (previous.isAbove() != latest.isAbove()
        || !(entering <= 0 && leaving >= 0 && entering < leaving)) {
      return false;
    }
    left.copyFrom(previous);
    right.copyFrom(latest);

    Axis axis = goal.axis;
    for (int count = 0; count < 45 && mayReachTarget(); count++) {
      probe(Math.sqrt(axis.of(left.set) * axis.of(right.set)), middle);
      if (direction == 0 && goal.isMet(middle)) {
        return search.solveBetween(middle, middle) == Outcome.MET;
      }
      if (middle.isAbove() != left.isAbove()) {
        left.copyFrom(middle);
        return crosses(previous, left, direction) || crosses(left, latest, direction);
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
    try {
      search.probe(position);
    } catch (ConvergenceException e) {
      // A rung deep among the solids should not spoil a search whose answer lies elsewhere.
      if (goal.axis != Axis.TEMPERATURE || position > 20) {
        throw e;
      }
      search.begin(goal.axis, position);
      probe(nextRung(position), into);
      return;
    }
    leastSeen = Math.min(leastSeen, search.current.value);
    mostSeen = Math.max(mostSeen, search.current.value);
    into.copyFrom(search.current);
    if (Math.abs(into.residual) < Math.abs(closest.residual)) {
      closest.copyFrom(into);
    }
  }
}
