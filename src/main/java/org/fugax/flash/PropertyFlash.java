package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.eos.Physics;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.StateSearch.Outcome;

/** The flashes that specify T or P with H, S or V. */
final class PropertyFlash {
  private static final double START_TEMPERATURE = 300;

  private final Feed feed;
  private final Goal goal;
  private final DirectSearch direct;
  private final StateSearch search;
  private final LadderScan ladder;

  PropertyFlash(Feed feed, Goal goal, DirectSearch direct, StateSearch search, LadderScan ladder) {
    this.direct = direct;
    this.feed = feed;
    this.goal = goal;
    this.search = search;
    this.ladder = ladder;
  }

  /** With T or P fixed. TH may have several answers, and is scanned from low pressure. */
  PhaseSet solve(Axis fixed, double position, Quantity quantity, double target) {
    PhaseSet set = search.current.set;
    search.begin(fixed, position);
    Axis free = fixed.other();
    goal.set(free, quantity, target);
    boolean monotonic = free == Axis.TEMPERATURE || quantity != Quantity.ENTHALPY;
    if (monotonic) {
      double start = free == Axis.TEMPERATURE ? START_TEMPERATURE : idealGasPressure(position);
      if (free == Axis.TEMPERATURE && quantity != Quantity.VOLUME && solveDirectly(start)) {
        return set;
      }
      search.begin(fixed, position);
      if (search.solveFrom(start, free == Axis.TEMPERATURE ? 1 : -1) == Outcome.MET) {
        return set;
      }
    }
    if (ladder.climb(feed.lowest(free), free.highest, 0)) {
      return set;
    }
    String reason =
        target > ladder.leastSeen && target < ladder.mostSeen
            ? "it lies in a jump that the allowed phases cannot bridge"
            : "from %s it ranges only from %s to %s"
                .formatted(
                    feed.describeRange(free),
                    quantity.amount(ladder.leastSeen),
                    quantity.amount(ladder.mostSeen));
    throw new NoSolutionException(
        "no state has %s at %s: %s"
            .formatted(quantity.describe(target), fixed.quantity.describe(position), reason));
  }

  private boolean solveDirectly(double start) {
    search.current.set.temperature = feed.clamp(Axis.TEMPERATURE, start);
    try {
      return direct.solve(search.current);
    } catch (FugaxException strayed) {
      return false;
    }
  }

  private double idealGasPressure(double temperature) {
    if (goal.quantity == Quantity.VOLUME) {
      return Math.min(R * temperature / goal.target, 1e7);
    }
    double standard = feed.idealGas.entropy(temperature, Physics.REFERENCE_PRESSURE, feed.z);
    return Math.min(Physics.REFERENCE_PRESSURE * Math.exp((standard - goal.target) / R), 1e7);
  }
}
