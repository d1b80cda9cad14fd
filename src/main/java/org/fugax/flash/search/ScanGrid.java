package org.fugax.flash.search;

import java.util.ArrayList;
import java.util.List;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;

/**
 * The points of one {@link GridScan}: a geometric grid, whose intervals are halved wherever the
 * phases change in a way that could hide a crossing. The tests for that are heuristics.
 */
final class ScanGrid {
  /** In Pa. In a vacuum only ideal gases and their condensates form, so few points do. */
  private static final double[] LOW_PRESSURES = {1e-30, 1e-20, 1e-14, 1e-9, 1e-6, 1e-3, 1e-1};

  /** In Pa; above it non-ideality sets in, and the grid is finer. */
  private static final double MODERATE_PRESSURE = 1e5;

  /** The usual ratios of neighbouring points. */
  private static final double LOW_PRESSURE_RATIO = 4;

  private static final double HIGH_PRESSURE_RATIO = 1.3;
  private static final double TEMPERATURE_RATIO = 1.04;

  /** An interval narrower than this is not halved. */
  private static final double FINEST_WIDTH = 2e-5;

  /** The same between forced choices, which are dear, as a share of the axis's short step. */
  private static final double FINEST_FORCED_SHARE = 0.2;

  /** Among forced choices each step is this much longer than the last, up to the stretch below. */
  private static final double STRETCH_GROWTH = 1.5;

  private static final double MAX_STRETCH = 3;

  /** A slope within this share of the chord's accounts for the change across an interval. */
  private static final double SMOOTH_SLOPE_ERROR = 0.5;

  /** Phases that match, and each hold more than this share of the feed, have not changed. */
  private static final double STEADY_FRACTION = 0.05;

  /** Between these multiples of the critical packing, a gas turns into a liquid. */
  private static final double CRITICAL_REGION_LOW = 0.47;

  private static final double CRITICAL_REGION_HIGH = 1.6;

  /** The change of packing allowed in one interval there, as a share of the critical one. */
  private static final double CRITICAL_REGION_STEP = 0.12;

  /** Within this share of the critical packing three phases last least, and the step is finer. */
  private static final double CRITICAL_CORE = 0.3;

  private static final double CRITICAL_CORE_STEP = 0.04;

  /** Phases whose packings are within this ratio are near their critical point. */
  private static final double NEAR_CRITICAL_RATIO = 1.5;

  /** A vapor fraction within this share of its target may meet it as a choice of phases ends. */
  private static final double NEAR_TARGET_SHARE = 1e-3;

  /** A vapor fraction that may vary by less than this across an interval is steady. */
  private static final double STEADY_VARIATION = 0.02;

  /** It is far from its target at this many times that variation. */
  private static final double FAR_VARIATIONS = 4;

  private final Target target;
  private final IncipientVapor vapor;

  /** The scan's present interval, in the order of the scan and in that of T or P. */
  private final Iterate previous;

  private final Iterate latest;
  private final Iterate lower;
  private final Iterate higher;

  /** A stack of the points that wait while the way to them is halved; its storage is reused. */
  private final List<Iterate> postponed = new ArrayList<>();

  private int waiting;
  private boolean halving;

  /** The next step, as a multiple of the usual one. */
  private double stretch = 1;

  ScanGrid(
      Target target,
      IncipientVapor vapor,
      Iterate previous,
      Iterate latest,
      Iterate lower,
      Iterate higher) {
    this.target = target;
    this.vapor = vapor;
    this.previous = previous;
    this.latest = latest;
    this.lower = lower;
    this.higher = higher;
  }

  /** T or P of the point after the previous one, but not beyond the end. */
  double next(double end) {
    boolean cooling = target.axis() == Axis.TEMPERATURE;
    double position = target.positionOf(previous);
    if (halving) {
      return Math.sqrt(position * target.positionOf(postponed.get(waiting - 1)));
    }
    double usual =
        cooling
            ? Math.max(position / TEMPERATURE_RATIO, end)
            : Math.min(nextPressure(position), end);
    double next = stretch == 1 ? usual : position * Math.exp(stretch * Math.log(usual / position));
    return cooling ? Math.max(next, end) : Math.min(next, end);
  }

  /** The latest point waits, and the next will be halfway to it. */
  void halveInterval() {
    if (waiting == postponed.size()) {
      postponed.add(new Iterate(latest.set.feed().size));
    }
    postponed.get(waiting++).copyFrom(latest);
    halving = true;
  }

  /** Makes the nearest waiting point the latest, if its turn has come. */
  boolean resumePostponed() {
    if (halving || waiting == 0) {
      return false;
    }
    latest.copyFrom(postponed.get(--waiting));
    return true;
  }

  /** The latest point becomes the previous one. */
  void acceptInterval() {
    boolean fine = target.axis() == Axis.TEMPERATURE || previous.set.pressure > MODERATE_PRESSURE;
    double longest = latest.set.restricted && fine && !leavesOutVapor(latest) ? MAX_STRETCH : 1;
    stretch =
        previous.set.count == latest.set.count ? Math.min(longest, STRETCH_GROWTH * stretch) : 1;
    halving = false;
    previous.copyFrom(latest);
  }

  /** Whether a crossing may hide in the present interval. */
  boolean mayHideCrossing() {
    if (width() < FINEST_WIDTH) {
      return false;
    }
    if (lower.set.restricted && higher.set.restricted) {
      return target.isVaporFraction()
          ? lightestPassesCriticalRegion() || changesChoiceNearTarget()
          : stretch > 1 && isWideForForcedChoices() && changesPhasesNearTarget();
    }
    if ((lower.set.restricted || higher.set.restricted || !target.isPhaseBoundary())
        && changesPhasesNearTarget()) {
      return true;
    }
    // A crossing that did not serve may hide others beside it.
    boolean passed =
        lower.isAbove() != higher.isAbove()
            && !lower.set.differsOnlyInLabels(higher.set)
            && !isSmooth();
    return target.isVaporFraction() ? mayHidePhases() || passed : mayHideJump();
  }

  private double width() {
    return Math.abs(Math.log(target.positionOf(latest) / target.positionOf(previous)));
  }

  private boolean isWideForForcedChoices() {
    return width() > FINEST_FORCED_SHARE * target.axis().shortStep;
  }

  /** A vapor that a forced choice leaves out may be chosen again for a short way. */
  private boolean leavesOutVapor(Iterate point) {
    return target.isVaporFraction()
        && !target.isPhaseBoundary()
        && point.value == 0
        && vapor.wouldForm(point.set);
  }

  /** Whether the phases of either end would meet the target before the other end's take over. */
  private boolean changesPhasesNearTarget() {
    double up = lower.newtonStep();
    double down = -higher.newtonStep();
    double reach = 2 * width();
    return ((up > 0 && up < reach) || (down > 0 && down < reach))
        && (lower.value * higher.value == 0 || !lower.set.matches(higher.set));
  }

  /** Whether the ends have as many phases, and their slopes account for the change between them. */
  private boolean isSmooth() {
    double chord = (higher.residual - lower.residual) / width();
    return lower.set.count == higher.set.count
        && Math.abs(lower.slope / chord - 1) < SMOOTH_SLOPE_ERROR
        && Math.abs(higher.slope / chord - 1) < SMOOTH_SLOPE_ERROR;
  }

  /**
   * Whether a narrow band of three phases may lie in the interval. It does where the lightest phase
   * turns from a gas into a second liquid.
   */
  private boolean mayHidePhases() {
    PhaseSet before = previous.set;
    PhaseSet after = latest.set;
    if (before.restricted || after.restricted) {
      // Three liquids that leave out a vapor may have had it beside two of them on the way.
      boolean steady =
          before.matches(after) && before.fraction[before.smallest()] > STEADY_FRACTION;
      return hasNoVapor()
          && ((!steady && vapor.wouldForm(before.restricted ? before : after))
              || (before.count != after.count
                  && !vapor.isRemote(before.restricted ? after : before, width())));
    }
    if (hasNoVapor() && lightLiquidPassesTarget()) {
      return true;
    }
    return changesAbruptly(before, after)
        && !(hasNoVapor() && vapor.isRemote(before, width()) && vapor.isRemote(after, width()));
  }

  private boolean hasNoVapor() {
    return previous.value + latest.value == 0;
  }

  private boolean changesAbruptly(PhaseSet before, PhaseSet after) {
    if (Math.min(before.count, after.count) < 2) {
      return before.count != after.count
          && (before.count == 1 ? splitsOddly(before, after) : splitsOddly(after, before));
    }
    double one = leastPacking(before);
    double other = leastPacking(after);
    double critical = after.criticalPacking();
    return (before.count != after.count && !target.isPhaseBoundary() && !isKinkFarFromTarget())
        || passesCriticalRegion(one, other)
        || (Math.abs(0.5 * (one + other) / critical - 1) < CRITICAL_CORE
            && Math.abs(one - other) > CRITICAL_CORE_STEP * critical);
  }

  /**
   * Two liquids that merge may have had a vapor for a while on the way, and near a critical point
   * the vapor fraction may swing to either end.
   */
  private boolean splitsOddly(PhaseSet lone, PhaseSet split) {
    return hasNoVapor()
        || (Math.max(previous.value, latest.value) == 1 && lone.packing[0] > lone.criticalPacking())
        || split.packing[split.mostPacked()] < NEAR_CRITICAL_RATIO * leastPacking(split)
        || passesCriticalRegion(lone.packing[0], split.packing[lone.nearest(0, split)]);
  }

  /** A steady vapor fraction may fall to the target just before its choice of phases ends. */
  private boolean changesChoiceNearTarget() {
    Iterate nearer = previous.value > latest.value ? previous : latest;
    return Math.abs(nearer.residual) < NEAR_TARGET_SHARE * nearer.value
        && isWideForForcedChoices()
        && !previous.set.matches(latest.set);
  }

  /** A light liquid whose amount passes the target may be labelled a vapor for a while. */
  private boolean lightLiquidPassesTarget() {
    return Math.min(previous.set.count, latest.set.count) > 1
        && vapor.mayBeRelabelled(latest.set, width())
        && target.isExceededByLightest(previous.set) != target.isExceededByLightest(latest.set);
  }

  /** Plain boiling, from a liquid to a dilute gas, does not count. */
  private boolean lightestPassesCriticalRegion() {
    double one = leastPacking(previous.set);
    double other = leastPacking(latest.set);
    boolean boils =
        latest.set.feed().isDiluteGas(Math.min(one, other))
            && Math.max(one, other) > CRITICAL_REGION_HIGH * latest.set.criticalPacking();
    return !boils && passesCriticalRegion(one, other);
  }

  private boolean passesCriticalRegion(double packing, double otherPacking) {
    double critical = latest.set.criticalPacking();
    return Math.min(packing, otherPacking) < CRITICAL_REGION_HIGH * critical
        && Math.max(packing, otherPacking) > CRITICAL_REGION_LOW * critical
        && Math.abs(packing - otherPacking) > CRITICAL_REGION_STEP * critical;
  }

  /** A liquid that comes or goes beside a steady vapor only bends the vapor fraction. */
  private boolean isKinkFarFromTarget() {
    double variation =
        Math.abs(latest.value - previous.value)
            + width() * (Math.abs(latest.slope) + Math.abs(previous.slope));
    double least = Math.min(Math.abs(previous.residual), Math.abs(latest.residual));
    return previous.value * latest.value > 0
        && variation < STEADY_VARIATION
        && least > FAR_VARIATIONS * variation;
  }

  /** Whether the value has moved against both slopes, and far enough to have passed the target. */
  private boolean mayHideJump() {
    double rise = higher.residual - lower.residual;
    double least = Math.min(Math.abs(lower.residual), Math.abs(higher.residual));
    return rise * lower.slope < 0 && rise * higher.slope < 0 && least < 2 * Math.abs(rise);
  }

  private static double leastPacking(PhaseSet set) {
    return set.packing[set.leastPacked()];
  }

  private static double nextPressure(double pressure) {
    for (double point : LOW_PRESSURES) {
      if (point > pressure) {
        return point;
      }
    }
    return pressure * (pressure < MODERATE_PRESSURE ? LOW_PRESSURE_RATIO : HIGH_PRESSURE_RATIO);
  }
}
