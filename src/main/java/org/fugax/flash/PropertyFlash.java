package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.eos.Physics;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.DirectSearch;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.StateSearch.Outcome;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.IsothermalFlash;

/** The flashes that specify T or P with H, S or V. */
final class PropertyFlash {
  private static final double START_TEMPERATURE = 300;

  private final Components components;
  private final IsothermalFlash flash;
  private final Target goal;
  private final DirectSearch direct;
  private final StateSearch search;
  private final GridScan ladder;

  PropertyFlash(
      Components components,
      IsothermalFlash flash,
      Target goal,
      DirectSearch direct,
      StateSearch search,
      GridScan ladder) {
    this.direct = direct;
    this.components = components;
    this.flash = flash;
    this.goal = goal;
    this.search = search;
    this.ladder = ladder;
  }

  /**
   * With T or P fixed. TH may have several answers, and is scanned from low pressure.
   *
   * @param near the free variable's value with every phase allowed, or NaN
   */
  PhaseSet solve(Feed feed, Axis fixed, Request request, double near) {
    double position = request.firstValue();
    Quantity quantity = request.second();
    double target = request.secondValue();
    goal.set(fixed.other(), quantity, target);
    boolean unique = request.hasOneAnswer() && flash.restriction.allowsAnyLabel();
    search.bridge.forget();
    // A poor choice of phases in a gap is the last resort.
    if (seek(feed, fixed, position, near)
        || (unique && search.bridge.takeMakeshift())
        || scan(feed, fixed, position)
        || search.bridge.takeMakeshift()) {
      return search.current.set;
    }
    Axis free = fixed.other();
    String reason =
        target > ladder.leastSeen && target < ladder.mostSeen
            ? "it lies in a jump that the allowed phases cannot bridge"
            : "from %s it ranges only from %s to %s"
                .formatted(
                    components.describeRange(free),
                    quantity.format(ladder.leastSeen),
                    quantity.format(ladder.mostSeen));
    throw new NoSolutionException(
        "no state has %s at %s: %s"
            .formatted(quantity.describe(target), fixed.quantity.describe(position), reason));
  }

  private boolean seek(Feed feed, Axis fixed, double position, double near) {
    boolean byT = fixed == Axis.PRESSURE;
    if (!byT && goal.quantity == Quantity.ENTHALPY) {
      return false;
    }
    double usual = byT ? START_TEMPERATURE : idealGasPressure(feed, position);
    double start = Double.isNaN(near) ? usual : near;
    search.begin(feed, fixed, position);
    if (Double.isNaN(near) && byT && goal.quantity != Quantity.VOLUME && solveDirectly(start)) {
      return true;
    }
    search.begin(feed, fixed, position);
    return search.solveFrom(start, byT ? 1 : -1) == Outcome.MET;
  }

  private boolean scan(Feed feed, Axis fixed, double position) {
    Axis free = fixed.other();
    search.begin(feed, fixed, position);
    return ladder.climb(components.lowest(free), free.highest, GridScan.Wanted.ANY);
  }

  private boolean solveDirectly(double start) {
    search.current.set.temperature = components.clamp(Axis.TEMPERATURE, start);
    try {
      return direct.solve(search.current);
    } catch (FugaxException strayed) {
      return false;
    }
  }

  private double idealGasPressure(Feed feed, double temperature) {
    if (goal.quantity == Quantity.VOLUME) {
      return Math.min(R * temperature / goal.target, 1e7);
    }
    double standard = components.idealGas.entropy(temperature, Physics.REFERENCE_PRESSURE, feed.z);
    return Math.min(Physics.REFERENCE_PRESSURE * Math.exp((standard - goal.target) / R), 1e7);
  }
}
