package org.fugax.flash.search;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.search.StateSearch.Outcome;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * Meets a goal that is not monotonic, or not met everywhere: goes rung by rung from the vapor side,
 * down in T or up in P, and takes the first crossing. Where the slopes at two rungs point at each
 * other, it looks into the dip.
 */
public final class GridScan {
  /**
   * The crossing that a scan looks for.
   *
   * @param direction whether the quantity must rise there (1), fall (-1) or may do either (0)
   * @param orOther whether, failing that, a crossing in the other direction will do
   * @param hasFallback whether the caller has a true equilibrium to fall back on
   */
  public record Wanted(int direction, boolean orOther, boolean hasFallback) {
    public static final Wanted ANY = new Wanted(0, false, false);
    public static final Wanted FALLING = new Wanted(-1, false, false);
  }

  /** Among very many phases the choice may flicker, and every rung then straddles a jump. */
  private static final int MOST_GAPS = 8;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final StateSearch search;
  private final Target goal;
  private final AbsentVapor absent;
  private final VaporWindow window;
  private final ScanGrid rungs;
  private final Iterate previous;
  private final Iterate latest;
  private final Iterate left;
  private final Iterate right;
  private final Iterate middle;
  private final Iterate closest;

  /** Of the unrestricted probes in a useful direction, the one with the shortest Newton step. */
  private final Iterate nearest;

  /** Unless it is empty, the first answer in the direction that is only second best. */
  private final Iterate secondBest;

  private final Iterate windowStart;
  private final Iterate windowInside;
  private double gap;
  private int gaps;
  private Wanted wanted = Wanted.ANY;

  /** The range of the quantity over the states that the last scan tried. */
  public double leastSeen;

  public double mostSeen;

  /** Whether it ended early, where too many liquids form. */
  public boolean crowded;

  /** Whether it passed the goal beside three liquids, or beside a forced choice of phases. */
  public boolean hiddenByLiquids;

  public GridScan(
      Workspace workspace,
      IsothermalFlash flash,
      StateSearch search,
      Target goal,
      AbsentVapor absent) {
    this.workspace = workspace;
    components = workspace.components;
    this.absent = absent;
    window = new VaporWindow(absent, search, goal);
    this.flash = flash;
    this.search = search;
    this.goal = goal;
    previous = new Iterate(workspace.size);
    latest = new Iterate(workspace.size);
    rungs = new ScanGrid(workspace, goal, absent, previous, latest);
    left = new Iterate(workspace.size);
    right = new Iterate(workspace.size);
    middle = new Iterate(workspace.size);
    closest = new Iterate(workspace.size);
    nearest = new Iterate(workspace.size);
    secondBest = new Iterate(workspace.size);
    windowStart = new Iterate(workspace.size);
    windowInside = new Iterate(workspace.size);
  }

  /** Looks between two values. On success the state is the search's current one. */
  public boolean climb(double from, double to, Wanted crossing) {
    wanted = crossing;
    secondBest.set.count = 0;
    leastSeen = Double.POSITIVE_INFINITY;
    mostSeen = Double.NEGATIVE_INFINITY;
    crowded = false;
    hiddenByLiquids = false;
    gap = Double.NaN;
    gaps = 0;
    closest.residual = Double.POSITIVE_INFINITY;
    nearest.residual = Double.POSITIVE_INFINITY;
    nearest.slope = 0;
    boolean descending = goal.axis == Axis.TEMPERATURE;
    double end = descending ? from : to;
    search.restart(goal.axis, descending ? to : from);
    probe(descending ? to : from, previous);
    rungs.begin();
    window.forget();
    try {
      return walk(end) || settleForLess();
    } catch (ConvergenceException e) {
      // A failure deep among the solids ends the scan, and should not hide what it has learnt.
      if (!descending || search.current.set.temperature > 20) {
        throw e;
      }
      return settleForLess();
    }
  }

  private boolean walk(double end) {
    boolean descending = goal.axis == Axis.TEMPERATURE;
    while (!meets(previous)) {
      if (!advance(end)) {
        return false;
      }
      Iterate lower = descending ? latest : previous;
      Iterate higher = descending ? previous : latest;
      if (crosses(lower, higher)) {
        return true;
      }
      if (!isPointless(lower, higher) && rungs.mayHideCrossing()) {
        rungs.postponeLatest();
      } else if (crossesInDip(lower, higher)
          || crossesBeforeSwitch(lower, higher)
          || (goal.quantity.isVaporFraction() && window.opensBefore(latest) && crossesInWindow())) {
        return true;
      } else {
        rungs.acceptLatest();
      }
    }
    return search.solveBetween(previous, previous) == Outcome.MET;
  }

  /** Fills the latest rung; false at the end of the scan. */
  private boolean advance(double end) {
    if (rungs.resumePostponed()) {
      return true;
    }
    if (goal.axis.of(previous.set) == end
        || (goal.quantity.isVaporFraction()
            && previous.value == 0
            && absent.isRuledOut(previous.set, goal.leastMolarTarget(previous.set.feed())))
        || isCrowdedOut()
        || hasBetterThanForced()) {
      return false;
    }
    double position = rungs.next(end);
    if (!staysRemote(position)) {
      search.current.set.copyFrom(previous.set);
      probe(position, latest);
    }
    return true;
  }

  /** Whether an answer at which the quantity has the given slope is still of use. */
  private boolean isUseful(double slope) {
    return slope * wanted.direction() >= 0 || (wanted.orOther() && secondBest.set.count == 0);
  }

  /** Takes the search's answer, with the given slope; false if the scan must go on. */
  private boolean serves(double slope) {
    if (slope * wanted.direction() >= 0) {
      return true;
    }
    secondBest.copyFrom(search.current);
    return false;
  }

  /** At the end of a scan that has found no crossing in the wanted direction. */
  private boolean settleForLess() {
    if (isUseful(nearest.slope)
        && search.joint.reachFrom(nearest, 0.5 * Axis.TEMPERATURE.shortStep)) {
      return true;
    }
    if (secondBest.set.count > 0) {
      search.current.copyFrom(secondBest);
      return true;
    }
    return (wanted.direction() == 0 || wanted.orOther()) && settleForClosest();
  }

  /**
   * A bubble point has two liquids at most. Four do not merge on cooling or compressing, unless the
   * vapor still holds a solvent for them.
   */
  private boolean isCrowdedOut() {
    PhaseSet set = previous.set;
    if (!goal.isBoundary() || !set.restricted || set.phasesFound <= PhaseSet.MAX_PHASES + 1) {
      return false;
    }
    double[] vapor = set.x[set.leastPacked()];
    double condensable = 0;
    for (int i = 0; i < workspace.size; i++) {
      condensable += set.temperature < components.criticalTemperatures[i] ? vapor[i] : 0;
    }
    crowded = previous.value * condensable < 0.1 * (1 - previous.value);
    return crowded;
  }

  /** Any true equilibrium beats what lies among four phases or more. */
  private boolean hasBetterThanForced() {
    return previous.set.restricted
        && previous.set.phasesFound > PhaseSet.MAX_PHASES
        && (wanted.hasFallback() || (secondBest.set.count > 0 && !secondBest.set.restricted));
  }

  /** The search's current state has a phase that the window's first and last rung lack. */
  private boolean crossesInWindow() {
    note(windowInside);
    probe(window.start(), windowStart);
    boolean descending = goal.axis == Axis.TEMPERATURE;
    Iterate lower = descending ? latest : windowStart;
    Iterate higher = descending ? windowStart : latest;
    return crosses(lower, windowInside)
        || crosses(windowInside, higher)
        || crossesInDip(lower, windowInside)
        || crossesInDip(windowInside, higher);
  }

  /**
   * Far from any vapor it does not matter which liquids are chosen, so the last ones are kept. A
   * bubble point's scan must count them, though.
   */
  private boolean staysRemote(double position) {
    double step = Math.abs(Math.log(position / goal.axis.of(previous.set)));
    if (!goal.quantity.isVaporFraction()
        || goal.isBoundary()
        || !previous.set.restricted
        || previous.value > 0
        || !absent.isRemote(previous.set, step)) {
      return false;
    }
    search.current.set.copyFrom(previous.set);
    search.probe(position, Double.POSITIVE_INFINITY);
    note(latest);
    return latest.value == 0 && absent.isRemote(latest.set, step);
  }

  /** The goal may be the very bottom of a dip, or hidden by a forced choice of phases. */
  private boolean settleForClosest() {
    if (Math.abs(closest.residual) < 1e-10 && !closest.set.restricted && !goal.isBoundary()) {
      search.current.copyFrom(closest);
      return true;
    }
    return wanted.direction() == 0
        && flash.restriction.hasForcedChoice()
        && search.bridge.carryOn(closest, closest.slope > 0 ? 1 : -1);
  }

  private boolean meets(Iterate probe) {
    return goal.isMet(probe) && probe.slope * wanted.direction() > -1e-12;
  }

  private boolean crosses(Iterate lower, Iterate higher) {
    if (lower.isAbove() == higher.isAbove()) {
      return false;
    }
    hiddenByLiquids |= hasTooManyLiquids(lower) || hasTooManyLiquids(higher);
    if (isPointless(lower, higher)) {
      return false;
    }
    int slope = higher.isAbove() ? 1 : -1;
    // Finer rungs straddle the same jump again and again.
    if (!isUseful(slope)
        || (holdsGap(lower, higher) && !meetsBeforeGap(lower) && !meetsBeforeGap(higher))) {
      return false;
    }
    if (search.solveBetween(lower, higher) == Outcome.MET) {
      return serves(slope);
    }
    gap = search.lastGap;
    gaps++;
    return false;
  }

  private static boolean hasTooManyLiquids(Iterate rung) {
    return rung.set.restricted || (rung.set.count == PhaseSet.MAX_PHASES && rung.value == 0);
  }

  /** Whether a rung's slope leads to the goal well before the last jump found. */
  private boolean meetsBeforeGap(Iterate rung) {
    double share = -rung.residual / rung.slope / Math.log(gap / goal.axis.of(rung.set));
    return share > 0 && share < 0.9;
  }

  /** Of two rungs with different forced choices of phases, either may last until the goal. */
  private boolean crossesBeforeSwitch(Iterate lower, Iterate higher) {
    return lower.set.restricted
        && higher.set.restricted
        && lower.isAbove() == higher.isAbove()
        && !isPointless(lower, higher)
        && !lower.set.matches(higher.set)
        && (lastsUntilGoal(previous, latest) || lastsUntilGoal(latest, previous));
  }

  private boolean lastsUntilGoal(Iterate rung, Iterate other) {
    double share =
        -rung.residual / rung.slope / Math.log(goal.axis.of(other.set) / goal.axis.of(rung.set));
    return share > 0
        && share < 4
        && isUseful(rung.slope)
        && search.wouldPass(rung, goal.axis.of(other.set))
        && search.bridge.carryOn(rung, rung.slope > 0 ? 1 : -1)
        && serves(rung.slope);
  }

  /**
   * Between forced choices of phases there is no bubble or dew point, as the further phase would
   * take the incipient one's place.
   */
  private boolean isPointless(Iterate lower, Iterate higher) {
    return lower.set.restricted
        && higher.set.restricted
        && (goal.isBoundary() || gaps >= MOST_GAPS);
  }

  /** Whether the last jump found lies between two rungs. */
  private boolean holdsGap(Iterate lower, Iterate higher) {
    return gap >= goal.axis.of(lower.set) && gap <= goal.axis.of(higher.set);
  }

  private boolean crossesInDip(Iterate lower, Iterate higher) {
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
      if (wanted.direction() == 0 && goal.isMet(middle)) {
        return search.solveBetween(middle, middle) == Outcome.MET;
      }
      if (middle.isAbove() != left.isAbove()) {
        left.copyFrom(middle);
        return crosses(lower, left) || crosses(left, higher);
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
    if (left.set.count != right.set.count) {
      // H has its minimum at such a kink, whereas a vapor fraction only jumps there.
      return !goal.quantity.isVaporFraction() || width > 0.01 * DiscontinuitySolver.BESIDE;
    }
    return width > 1e-2 || reach > Math.min(Math.abs(left.residual), Math.abs(right.residual));
  }

  private void probe(double position, Iterate into) {
    // A choice of phases that was kept from rung to rung would soon not be the best.
    search.probe(position, 0);
    note(into);
  }

  private void note(Iterate into) {
    leastSeen = Math.min(leastSeen, search.current.value);
    mostSeen = Math.max(mostSeen, search.current.value);
    into.copyFrom(search.current);
    boolean useful = into.value > 0 || !goal.quantity.isVaporFraction();
    if (useful && Math.abs(into.residual) < Math.abs(closest.residual)) {
      closest.copyFrom(into);
    }
    if (!into.set.restricted
        && isUseful(into.slope)
        && into.isWithin(Math.abs(nearest.residual / nearest.slope))) {
      nearest.copyFrom(into);
    }
  }
}
