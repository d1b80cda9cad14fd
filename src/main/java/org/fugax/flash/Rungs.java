package org.fugax.flash;

/** Spaces the rungs of a {@link LadderScan}: wide where all is smooth, fine where it is not. */
final class Rungs {
  private static final double[] LOW_PRESSURES = {1e-30, 1e-20, 1e-14, 1e-9, 1e-6, 1e-3, 1e-1};

  /** The shortest rung, in the logarithm. */
  private static final double FINEST = 2e-5;

  /** Forced choices of phases are dear, so rungs among them are up to this many times as long. */
  private static final double STRIDE = 3;

  private final Feed feed;
  private final Goal goal;
  private final AbsentVapor absent;
  private final Probe previous;
  private final Probe latest;

  /** The length of the next rung, as a share of the usual one. */
  private double share;

  Rungs(Feed feed, Goal goal, AbsentVapor absent, Probe previous, Probe latest) {
    this.feed = feed;
    this.goal = goal;
    this.absent = absent;
    this.previous = previous;
    this.latest = latest;
  }

  void begin() {
    share = 1;
  }

  /** T or P of the rung after the previous one, but not beyond the end. */
  double next(double end) {
    boolean descending = goal.axis == Axis.TEMPERATURE;
    double position = goal.axis.of(previous.set);
    double usual =
        descending ? Math.max(position / 1.04, end) : Math.min(nextPressure(position), end);
    double next = share == 1 ? usual : position * Math.exp(share * Math.log(usual / position));
    return descending ? Math.max(next, end) : Math.min(next, end);
  }

  void shorten() {
    share *= 0.25;
  }

  /** After the latest rung has been accepted. */
  void lengthen() {
    boolean narrow = goal.axis == Axis.TEMPERATURE || previous.set.pressure > 1e5;
    double longest = latest.set.restricted && narrow ? STRIDE : 1;
    share = previous.set.count == latest.set.count ? Math.min(longest, 1.5 * share) : 1;
  }

  /**
   * Whether a crossing may hide between the last two rungs, given whether a jump is known there.
   */
  boolean mayHideCrossing(boolean holdsGap) {
    boolean descending = goal.axis == Axis.TEMPERATURE;
    Probe lower = descending ? latest : previous;
    Probe higher = descending ? previous : latest;
    double width = width();
    boolean byFraction = goal.quantity.isVaporFraction();
    if (width < FINEST) {
      return false;
    }
    if (lower.set.restricted && higher.set.restricted && byFraction) {
      return !holdsGap
          && (changesPhasesNearGoal(lower, higher, width) || passesCriticalDensityNearGoal());
    }
    if ((lower.set.restricted || higher.set.restricted || !goal.isBoundary())
        && changesPhasesNearGoal(lower, higher, width)) {
      return true;
    }
    // A crossing that did not serve may hide others beside it.
    boolean passed = lower.isAbove() != higher.isAbove() && !lower.set.isRenamedIn(higher.set);
    return byFraction ? hidesPhases() || passed : hidesJump(lower, higher);
  }

  /** Whether the phases of either rung would meet the goal before the other rung's take over. */
  private static boolean changesPhasesNearGoal(Probe lower, Probe higher, double width) {
    double up = -lower.residual / lower.slope;
    double down = higher.residual / higher.slope;
    return ((up > 0 && up < 2 * width) || (down > 0 && down < 2 * width))
        && (lower.value * higher.value == 0 || !lower.set.matches(higher.set));
  }

  /** Between the last two rungs, in the logarithm. */
  private double width() {
    return Math.abs(Math.log(goal.axis.of(latest.set) / goal.axis.of(previous.set)));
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
      return before.count != after.count
          && (before.count == 1 ? splitsOddly(before, after) : splitsOddly(after, before));
    }
    return (before.count != after.count && !goal.isBoundary() && !isKinkFarFromGoal())
        || passesCriticalDensity(
            before.packing[before.leastPacked()], after.packing[after.leastPacked()]);
  }

  /**
   * Two liquids that merge may have had a vapor for a while on the way, and near a critical point
   * the vapor fraction may swing to either end.
   */
  private boolean splitsOddly(PhaseSet lone, PhaseSet split) {
    return previous.value + latest.value == 0
        || split.packing[split.mostPacked()] < 1.5 * split.packing[split.leastPacked()]
        || passesCriticalDensity(lone.packing[0], split.packing[lone.nearest(0, split)]);
  }

  private boolean passesCriticalDensityNearGoal() {
    return Math.min(Math.abs(previous.residual), Math.abs(latest.residual)) < 0.01
        && passesCriticalDensity(
            previous.set.packing[previous.set.leastPacked()],
            latest.set.packing[latest.set.leastPacked()]);
  }

  private boolean passesCriticalDensity(double one, double other) {
    double critical = feed.criticalPacking();
    return Math.min(one, other) < 1.6 * critical
        && Math.max(one, other) > 0.47 * critical
        && Math.abs(one - other) > 0.12 * critical;
  }

  /** A liquid that comes or goes beside a steady vapor only bends the vapor fraction. */
  private boolean isKinkFarFromGoal() {
    double swing =
        Math.abs(latest.value - previous.value)
            + width() * (Math.abs(latest.slope) + Math.abs(previous.slope));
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
}
