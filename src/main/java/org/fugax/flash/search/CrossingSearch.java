package org.fugax.flash.search;

import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;

/**
 * Looks for the target between two points of one scan: where the residual changes sign, where it
 * has an extremum, and where one forced choice of phases gives way to another.
 */
final class CrossingSearch {
  /** Among very many phases the choice may flicker, and every interval then holds a gap. */
  private static final int MAX_GAPS = 8;

  /** A Newton step within this share of the way to a known gap may end before it. */
  private static final double BEFORE_GAP_SHARE = 0.9;

  /** A choice is followed if its Newton step is within this many widths of the interval. */
  private static final double SWITCH_WIDTHS = 4;

  private static final int MAX_BISECTIONS = 45;

  /** An extremum is always bisected down to this width; slopes say little across a wider one. */
  private static final double SMOOTH_WIDTH = 1e-2;

  /** Below that, the residual is taken to fall by no more than this many times slope by width. */
  private static final double SLOPE_MARGIN = 30;

  /** A kink in a vapor fraction is located this finely, well within reach of either side. */
  private static final double KINK_WIDTH = 0.01 * DiscontinuitySolver.ONE_SIDED_REACH;

  private final StateSearch search;
  private final ScanHistory history;
  private final Target target;
  private final WantedCrossing wanted;
  private final Iterate state;
  private final Iterate left;
  private final Iterate right;
  private final Iterate middle;

  /** T or P of the last gap found. */
  private double gap = Double.NaN;

  private int gaps;
  private boolean passedLiquids;

  CrossingSearch(
      StateSearch search,
      ScanHistory history,
      Target target,
      WantedCrossing wanted,
      Iterate state) {
    this.search = search;
    this.history = history;
    this.target = target;
    this.wanted = wanted;
    this.state = state;
    int compounds = state.set.feed().size;
    left = new Iterate(compounds);
    right = new Iterate(compounds);
    middle = new Iterate(compounds);
  }

  /** Whether the residual has changed sign beside three liquids or a forced choice of phases. */
  boolean passedLiquids() {
    return passedLiquids;
  }

  /**
   * Whether an interval is not worth searching. Between forced choices there is no bubble or dew
   * point, as the phase that is left out would take the incipient one's place.
   */
  boolean isFutile(Iterate one, Iterate other) {
    return one.set.restricted
        && other.set.restricted
        && (target.isPhaseBoundary() || gaps >= MAX_GAPS);
  }

  Outcome atSignChange(Iterate lower, Iterate higher) {
    if (lower.isAbove() == higher.isAbove()) {
      return Outcome.NOT_FOUND;
    }
    passedLiquids |= hasTooManyLiquids(lower) || hasTooManyLiquids(higher);
    int slope = higher.isAbove() ? 1 : -1;
    if (isFutile(lower, higher) || !history.isUseful(slope) || holdsOnlyGap(lower, higher)) {
      return Outcome.NOT_FOUND;
    }
    StateSearch.Closure closure = search.solveBetween(target, state, lower, higher);
    if (closure.outcome().isMiss()) {
      gap = closure.position();
      gaps++;
    }
    return closure.outcome().andThen(() -> history.offerAnswer(slope));
  }

  /** Where the slopes at both ends lead inwards to the target, bisects on the slope's sign. */
  Outcome atExtremum(Iterate lower, Iterate higher) {
    int side = lower.isAbove() ? 1 : -1;
    double entering = side * lower.slope;
    double leaving = side * higher.slope;
    if (lower.isAbove() != higher.isAbove()
        || isFutile(lower, higher)
        || !(entering <= 0 && leaving >= 0 && entering < leaving)) {
      return Outcome.NOT_FOUND;
    }
    left.copyFrom(lower);
    right.copyFrom(higher);
    for (int count = 0; count < MAX_BISECTIONS && mayReachTarget(); count++) {
      double position = Math.sqrt(target.positionOf(left) * target.positionOf(right));
      Outcome flashed = history.flashAt(position, middle);
      if (flashed.isFailure()) {
        return flashed;
      }
      if (wanted.direction() == 0 && target.isMetBy(middle)) {
        return search.solveBetween(target, state, middle, middle).outcome();
      }
      if (middle.isAbove() != left.isAbove()) {
        return atSignChange(lower, middle).orElse(() -> atSignChange(middle, higher));
      }
      // On a plateau, such as all vapor, the extremum lies towards the end that has a slope.
      boolean liesRight = middle.slope == 0 ? left.slope == 0 : side * middle.slope < 0;
      (liesRight ? left : right).copyFrom(middle);
    }
    return Outcome.NOT_FOUND;
  }

  /** Of two points with different forced choices of phases, either may last until the target. */
  Outcome beforeSwitch(Iterate previous, Iterate latest) {
    boolean ascending = target.positionOf(previous) < target.positionOf(latest);
    boolean switches =
        previous.set.restricted
            && latest.set.restricted
            && previous.isAbove() == latest.isAbove()
            && !isFutile(previous, latest)
            && !(ascending ? previous.set.matches(latest.set) : latest.set.matches(previous.set));
    return switches
        ? followTowards(previous, latest).orElse(() -> followTowards(latest, previous))
        : Outcome.NOT_FOUND;
  }

  private Outcome followTowards(Iterate point, Iterate other) {
    double position = target.positionOf(other);
    if (!stepsTowards(point, position, SWITCH_WIDTHS)
        || !history.isUseful(point.slope)
        || !search.path.mayPassTarget(target, point, position)) {
      return Outcome.NOT_FOUND;
    }
    return search
        .choices
        .follow(target, point, state, point.slope > 0 ? 1 : -1)
        .andThen(() -> history.offerAnswer(point.slope));
  }

  /** Ever finer intervals hold the same gap, which need not be searched again. */
  private boolean holdsOnlyGap(Iterate lower, Iterate higher) {
    return gap >= target.positionOf(lower)
        && gap <= target.positionOf(higher)
        && !stepsTowards(lower, gap, BEFORE_GAP_SHARE)
        && !stepsTowards(higher, gap, BEFORE_GAP_SHARE);
  }

  /** Whether a point's Newton step leads towards a position, and less than a share of the way. */
  private boolean stepsTowards(Iterate point, double position, double largestShare) {
    double share = point.newtonStep() / Math.log(position / target.positionOf(point));
    return share > 0 && share < largestShare;
  }

  /** Whether the extremum between left and right could still reach the target. */
  private boolean mayReachTarget() {
    double width = Math.log(target.positionOf(right) / target.positionOf(left));
    if (left.set.count != right.set.count) {
      // H has its minimum at such a kink, whereas a vapor fraction only jumps there.
      return !target.isVaporFraction() || width > KINK_WIDTH;
    }
    double fall = SLOPE_MARGIN * width * Math.max(Math.abs(left.slope), Math.abs(right.slope));
    return width > SMOOTH_WIDTH
        || fall > Math.min(Math.abs(left.residual), Math.abs(right.residual));
  }

  private static boolean hasTooManyLiquids(Iterate point) {
    return point.set.restricted || (point.set.count == PhaseSet.MAX_PHASES && point.value == 0);
  }
}
