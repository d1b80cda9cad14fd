package org.fugax.flash.search;

import org.fugax.error.ConvergenceException;
import org.fugax.flash.search.StateSearch.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.jspecify.annotations.Nullable;

/**
 * A limit on the phases forces a choice among them, and opens gaps between the choices. This takes
 * choices to the goal, and looks for one that is the best there. Of those that are not, it keeps
 * the least poor as a makeshift.
 */
public final class GapBridge {
  /** Choices of phases whose G/(R T) differ by less than this are as good as each other. */
  private static final double AS_GOOD = 1e-4;

  /** The share of the feed below which a phase is small. */
  private static final double SMALL = 0.01;

  private static final int MOST_ROUNDS = 3;

  private final IsothermalFlash flash;
  private final Target goal;
  private final StateSearch search;
  private final Iterate current;
  private final Iterate one;
  private final Iterate other;
  private final Iterate tried;
  private final Iterate makeshift;
  private final PhaseSet palette;
  private double leastLoss;

  /** T or P of the latest answers that proved poor. The search may lead back to one. */
  private final double[] poorPlaces = new double[8];

  private int poorCount;

  GapBridge(Workspace workspace, IsothermalFlash flash, Target goal, StateSearch search) {
    this.flash = flash;
    this.goal = goal;
    this.search = search;
    current = search.current;
    one = new Iterate(workspace.size);
    other = new Iterate(workspace.size);
    tried = new Iterate(workspace.size);
    makeshift = new Iterate(workspace.size);
    palette = new PhaseSet(workspace.size);
  }

  public void forget() {
    leastLoss = Double.POSITIVE_INFINITY;
    poorCount = 0;
  }

  /** Makes the least poor answer since {@link #forget} the search's current state. */
  public boolean takeMakeshift() {
    if (Double.isInfinite(leastLoss)) {
      return false;
    }
    current.copyFrom(makeshift);
    return true;
  }

  /** The same for a vapor fraction, if the answer's loss is slight beside its smaller share. */
  public boolean takeNearlyBest() {
    if (!takeMakeshift()) {
      return false;
    }
    tried.copyFrom(current);
    flash.solve(tried.set).throwIfFailure();
    return current.set.gibbs < tried.set.gibbs + AS_GOOD * Math.min(goal.target, 1 - goal.target);
  }

  /** Takes the search's answer on to any better choice of phases; false if it finds no best. */
  boolean review(int direction) {
    for (int round = 1; current.set.restricted; round++) {
      // A lone phase can always take an allowed name.
      if (isKnownToBePoor() || (current.set.count > 1 && !flash.restriction.allows(current.set))) {
        return false;
      }
      tried.copyFrom(current);
      double loss = flash.replaceByBestChoice(current.set).valueOrThrow();
      if (loss == 0) {
        break;
      }
      poorPlaces[poorCount++ % poorPlaces.length] = goal.axis.of(tried.set);
      if (loss < leastLoss) {
        leastLoss = loss;
        makeshift.copyFrom(tried);
      }
      if (round == MOST_ROUNDS || !meetWithCurrentPhases(direction, null)) {
        return false;
      }
    }
    return true;
  }

  private boolean isKnownToBePoor() {
    for (int k = 0; k < Math.min(poorCount, poorPlaces.length); k++) {
      if (Math.abs(goal.axis.of(current.set) / poorPlaces[k] - 1) < 1e-9) {
        return true;
      }
    }
    return false;
  }

  /** Crosses the gap between a bracket's ends with the phases of either, or some of both. */
  boolean cross(Iterate below, Iterate above, int direction) {
    one.copyFrom(below);
    other.copyFrom(above);
    if (!goal.quantity.isVaporFraction()) {
      return carryOn(one, direction)
          || carryOn(other, direction)
          || (leastLoss > AS_GOOD && mixPhases(direction));
    }
    return (one.set.restricted || other.set.restricted)
        && !goal.isBoundary()
        && ((one.isWithin(goal.axis.shortStep) && carryOn(one, direction))
            || (other.isWithin(goal.axis.shortStep) && carryOn(other, direction))
            || (other.value - one.value > 0.5 && mixPhases(direction)));
  }

  /** Follows a probe's phases to the goal, and reviews them there. */
  public boolean carryOn(Iterate side, int direction) {
    flash.restriction.permitChoice().throwIfFailure();
    current.copyFrom(side);
    current.set.restricted = true;
    return meetWithCurrentPhases(direction, null) && review(direction);
  }

  /**
   * Where the bulk boils beside small phases that fill the allowed places, both of its forms are
   * kept and a small phase gives way.
   */
  private boolean mixPhases(int direction) {
    int leaver = mostChanged(one.set, other.set);
    int smallest = -1;
    for (int k = 0; k < one.set.count; k++) {
      if (k != leaver && (smallest < 0 || one.set.fraction[k] < one.set.fraction[smallest])) {
        smallest = k;
      }
    }
    if (smallest < 0 || one.set.count < flash.restriction.maxPhases()) {
      return false;
    }
    // The indices of three phases add up to 3.
    return mixWithout(smallest, direction)
        || (one.set.count == PhaseSet.MAX_PHASES
            && !goal.quantity.isVaporFraction()
            && Double.isInfinite(leastLoss)
            && mixWithout(3 - leaver - smallest, direction));
  }

  private boolean mixWithout(int phase, int direction) {
    if (one.set.fraction[phase] > SMALL
        && (goal.quantity.isVaporFraction() || Double.isFinite(leastLoss))) {
      return false;
    }
    current.copyFrom(one);
    current.set.remove(phase);
    palette.copyFrom(current.set);
    palette.append(other.set, mostChanged(other.set, one.set));
    try {
      if (!meetWithCurrentPhases(direction, palette)) {
        return false;
      }
    } catch (ConvergenceException strayed) {
      return false;
    }
    // Balances of energy and volume must be met somehow; a vapor fraction needs a good choice.
    return goal.quantity.isVaporFraction() ? isNearlyBest(current.set) : review(direction);
  }

  /** The phase that is least like those of another set; a trace counts for little. */
  private static int mostChanged(PhaseSet set, PhaseSet other) {
    int most = 0;
    double largest = 0;
    for (int k = 0; k < set.count; k++) {
      double change =
          Math.min(set.fraction[k], SMALL) * set.distance(k, other, set.nearest(k, other));
      most = change > largest ? k : most;
      largest = Math.max(change, largest);
    }
    return most;
  }

  private boolean meetWithCurrentPhases(int direction, @Nullable PhaseSet only) {
    return search.keepPhasesFrom(goal.axis.of(current.set), direction, only) == Outcome.MET;
  }

  /** Whether a choice of phases is as good as the best, as it is if it only leaves out a trace. */
  public boolean isNearlyBest(PhaseSet set) {
    return flash.lossOf(set).valueOrThrow() < AS_GOOD;
  }
}
