package org.fugax.flash.search;

import java.util.ArrayList;
import java.util.List;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;

/** Spaces the rungs of a {@link GridScan}: wide where all is smooth, fine where it is not. */
final class ScanGrid {
  private static final double[] LOW_PRESSURES = {1e-30, 1e-20, 1e-14, 1e-9, 1e-6, 1e-3, 1e-1};

  /** The shortest rung, in the logarithm. */
  private static final double FINEST = 2e-5;

  /** Forced choices of phases are dear, so rungs among them are up to this many times as long. */
  private static final double STRIDE = 3;

  private final Workspace workspace;
  private final Target goal;
  private final AbsentVapor absent;
  private final Iterate previous;
  private final Iterate latest;

  /** The length of the next rung, as a share of the usual one. */
  private double share;

  /** Rungs that wait while the way to them is halved; the nearest is last. */
  private final List<Iterate> postponed = new ArrayList<>();

  private int waiting;
  private boolean halves;

  ScanGrid(Workspace workspace, Target goal, AbsentVapor absent, Iterate previous, Iterate latest) {
    this.workspace = workspace;
    this.goal = goal;
    this.absent = absent;
    this.previous = previous;
    this.latest = latest;
  }

  void begin() {
    share = 1;
    waiting = 0;
    halves = false;
  }

  /** T or P of the rung after the previous one, but not beyond the end. */
  double next(double end) {
    boolean descending = goal.axis == Axis.TEMPERATURE;
    double position = goal.axis.of(previous.set);
    if (halves) {
      return Math.sqrt(position * goal.axis.of(postponed.get(waiting - 1).set));
    }
    double usual =
        descending ? Math.max(position / 1.04, end) : Math.min(nextPressure(position), end);
    double next = share == 1 ? usual : position * Math.exp(share * Math.log(usual / position));
    return descending ? Math.max(next, end) : Math.min(next, end);
  }

  /** The next rung will be halfway to the latest one. */
  void postponeLatest() {
    if (waiting == postponed.size()) {
      postponed.add(new Iterate(workspace.size));
    }
    postponed.get(waiting++).copyFrom(latest);
    halves = true;
  }

  /** Makes the nearest waiting rung the latest, if its turn has come. */
  boolean resumePostponed() {
    if (halves || waiting == 0) {
      return false;
    }
    latest.copyFrom(postponed.get(--waiting));
    return true;
  }

  void acceptLatest() {
    boolean narrow = goal.axis == Axis.TEMPERATURE || previous.set.pressure > 1e5;
    double longest = latest.set.restricted && narrow && !crowdsOutVapor(latest) ? STRIDE : 1;
    share = previous.set.count == latest.set.count ? Math.min(longest, 1.5 * share) : 1;
    halves = false;
    previous.copyFrom(latest);
  }

  /** A vapor that has lost its place to the liquids may win it back for a short way. */
  private boolean crowdsOutVapor(Iterate rung) {
    return goal.quantity.isVaporFraction()
        && !goal.isBoundary()
        && rung.value == 0
        && absent.height(rung.set) < 0;
  }

  /** Whether a crossing may hide between the last two rungs. */
  boolean mayHideCrossing() {
    boolean descending = goal.axis == Axis.TEMPERATURE;
    Iterate lower = descending ? latest : previous;
    Iterate higher = descending ? previous : latest;
    double width = width();
    boolean byFraction = goal.quantity.isVaporFraction();
    if (width < FINEST) {
      return false;
    }
    if (lower.set.restricted && higher.set.restricted) {
      return byFraction
          ? lightestPassesCriticalDensity() || changesChoiceNearGoal()
          : share > 1
              && width > 0.2 * goal.axis.shortStep
              && changesPhasesNearGoal(lower, higher, width);
    }
    if ((lower.set.restricted || higher.set.restricted || !goal.isBoundary())
        && changesPhasesNearGoal(lower, higher, width)) {
      return true;
    }
    // A crossing that did not serve may hide others beside it.
    boolean passed =
        lower.isAbove() != higher.isAbove()
            && !lower.set.differsOnlyInLabels(higher.set)
            && !isSmooth(lower, higher);
    return byFraction ? hidesPhases() || passed : hidesJump(lower, higher);
  }

  /** Whether the phases of either rung would meet the goal before the other rung's take over. */
  private static boolean changesPhasesNearGoal(Iterate lower, Iterate higher, double width) {
    double up = -lower.residual / lower.slope;
    double down = higher.residual / higher.slope;
    return ((up > 0 && up < 2 * width) || (down > 0 && down < 2 * width))
        && (lower.value * higher.value == 0 || !lower.set.matches(higher.set));
  }

  /** Whether the slopes at two rungs with as many phases account for the change between them. */
  private boolean isSmooth(Iterate lower, Iterate higher) {
    double mean = (higher.residual - lower.residual) / width();
    return lower.set.count == higher.set.count
        && Math.abs(lower.slope / mean - 1) < 0.5
        && Math.abs(higher.slope / mean - 1) < 0.5;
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
    boolean hasNoVapor = previous.value + latest.value == 0;
    if (before.restricted || after.restricted) {
      // Three liquids that crowd out a vapor may have had it beside two of them on the way.
      boolean steady = before.matches(after) && before.fraction[before.smallest()] > 0.05;
      return hasNoVapor
          && ((!steady && absent.height(before.restricted ? before : after) < 0)
              || (before.count != after.count
                  && !absent.isRemote(before.restricted ? after : before, width())));
    }
    if (hasNoVapor && lightLiquidPassesGoal()) {
      return true;
    }
    return changesAbruptly(before, after)
        && !(hasNoVapor && absent.isRemote(before, width()) && absent.isRemote(after, width()));
  }

  private boolean changesAbruptly(PhaseSet before, PhaseSet after) {
    if (Math.min(before.count, after.count) < 2) {
      return before.count != after.count
          && (before.count == 1 ? splitsOddly(before, after) : splitsOddly(after, before));
    }
    double one = before.packing[before.leastPacked()];
    double other = after.packing[after.leastPacked()];
    return (before.count != after.count && !goal.isBoundary() && !isKinkFarFromGoal())
        || passesCriticalDensity(one, other)
        // The band is narrowest at the critical density itself.
        || (Math.abs(0.5 * (one + other) / latest.set.criticalPacking() - 1) < 0.3
            && Math.abs(one - other) > 0.04 * latest.set.criticalPacking());
  }

  /**
   * Two liquids that merge may have had a vapor for a while on the way, and near a critical point
   * the vapor fraction may swing to either end.
   */
  private boolean splitsOddly(PhaseSet lone, PhaseSet split) {
    return previous.value + latest.value == 0
        || (Math.max(previous.value, latest.value) == 1
            && lone.packing[0] > latest.set.criticalPacking())
        || split.packing[split.mostPacked()] < 1.5 * split.packing[split.leastPacked()]
        || passesCriticalDensity(lone.packing[0], split.packing[lone.nearest(0, split)]);
  }

  /** A steady vapor fraction may dip to the goal just before its choice of phases ends. */
  private boolean changesChoiceNearGoal() {
    Iterate nearer = previous.value > latest.value ? previous : latest;
    return Math.abs(nearer.residual) < 1e-3 * nearer.value
        && width() > 0.2 * goal.axis.shortStep
        && !previous.set.matches(latest.set);
  }

  /** A light liquid whose amount passes the goal may be called a vapor for a while. */
  private boolean lightLiquidPassesGoal() {
    PhaseSet set = latest.set;
    return width() > 1e-3
        && Math.min(previous.set.count, set.count) > 1
        && absent.isGasLike(set)
        && goal.exceedsWithLightest(previous.set) != goal.exceedsWithLightest(set);
  }

  private boolean lightestPassesCriticalDensity() {
    double one = previous.set.packing[previous.set.leastPacked()];
    double other = latest.set.packing[latest.set.leastPacked()];
    boolean boils =
        latest.set.feed().isDiluteGas(Math.min(one, other))
            && Math.max(one, other) > 1.6 * latest.set.criticalPacking();
    return !boils && passesCriticalDensity(one, other);
  }

  private boolean passesCriticalDensity(double one, double other) {
    double critical = latest.set.criticalPacking();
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
  private static boolean hidesJump(Iterate lower, Iterate higher) {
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
