package org.fugax.flash;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.StateSearch.Outcome;

/**
 * A limit on the phases forces a choice among them, and opens gaps between the choices. This checks
 * a search's answer for a better choice, and meets a goal inside a gap by keeping a poorer one.
 */
final class GapBridge {
  /** Choices of phases whose G/(R T) differ by less than this are as good as each other. */
  private static final double AS_GOOD = 1e-4;

  private final IsothermalFlash flash;
  private final Goal goal;
  private final StateSearch search;
  private final Probe current;
  private final Probe one;
  private final Probe other;

  /** Whether a poorer choice may be kept at all. */
  boolean open = true;

  GapBridge(Feed feed, IsothermalFlash flash, Goal goal, StateSearch search) {
    this.flash = flash;
    this.goal = goal;
    this.search = search;
    current = search.current;
    one = new Probe(feed.size);
    other = new Probe(feed.size);
  }

  /** Takes the search's answer on to any better choice of phases; false if it does not stand. */
  boolean review(int direction) {
    for (int round = 0; current.set.restricted; round++) {
      one.copyFrom(current);
      boolean wasBlended = search.blended;
      if (!flash.reconsider(current.set)) {
        break;
      }
      if (round == 2 || !meetWithCurrentPhases(direction)) {
        current.copyFrom(one);
        search.blended = wasBlended;
        return open && !goal.quantity.isVaporFraction() && confirm();
      }
    }
    return true;
  }

  /** Crosses the gap between a bracket's ends with the phases of either, or some of both. */
  boolean cross(Probe below, Probe above, int direction) {
    if (!open) {
      return false;
    }
    one.copyFrom(below);
    other.copyFrom(above);
    if (!goal.quantity.isVaporFraction()) {
      return carryOn(one, direction) || carryOn(other, direction) || mixPhases(direction);
    }
    return (one.set.restricted || other.set.restricted)
        && !goal.isBoundary()
        && other.value - one.value > 0.5
        && mixPhases(direction);
  }

  /** Follows a probe's phases to the goal, whether or not they stay the best. */
  boolean carryOn(Probe side, int direction) {
    current.copyFrom(side);
    current.set.restricted = true;
    return meetWithCurrentPhases(direction) && confirm();
  }

  /**
   * Where the bulk boils beside small phases that fill the allowed places, both of its forms are
   * kept and a small phase gives way.
   */
  private boolean mixPhases(int direction) {
    int leaver = one.set.leastLike(other.set);
    int smallest = -1;
    for (int k = 0; k < one.set.count; k++) {
      if (k != leaver && (smallest < 0 || one.set.fraction[k] < one.set.fraction[smallest])) {
        smallest = k;
      }
    }
    if (smallest < 0
        || one.set.count < flash.maxPhases()
        || (goal.quantity.isVaporFraction() && one.set.fraction[smallest] > 0.01)) {
      return false;
    }
    current.copyFrom(one);
    current.set.remove(smallest);
    flash.palette.copyFrom(current.set);
    flash.palette.append(other.set, other.set.leastLike(one.set));
    try {
      if (!meetWithCurrentPhases(direction)) {
        return false;
      }
    } catch (ConvergenceException strayed) {
      return false;
    } finally {
      flash.palette.count = 0;
    }
    return confirm();
  }

  private boolean meetWithCurrentPhases(int direction) {
    return search.keepPhasesFrom(goal.axis.of(current.set), direction) == Outcome.MET;
  }

  /** Whether a choice of phases is as good as the best, as it is if it only leaves out a trace. */
  boolean isNearlyBest(PhaseSet set) {
    return flash.confirm(set, AS_GOOD);
  }

  /** Balances of energy and volume must be met somehow; a vapor fraction needs a good choice. */
  private boolean confirm() {
    return goal.quantity.isVaporFraction()
        ? isNearlyBest(current.set)
        : flash.confirm(current.set, Double.POSITIVE_INFINITY);
  }
}
