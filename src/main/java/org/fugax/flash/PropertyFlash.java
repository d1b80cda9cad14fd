package org.fugax.flash;

import static org.fugax.eos.Physics.R;
import static org.fugax.eos.Physics.REFERENCE_PRESSURE;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Request;
import org.fugax.flash.search.DirectNewton;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.IncipientVapor;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.Target;
import org.fugax.flash.search.WantedCrossing;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.PhaseRestriction;
import org.jspecify.annotations.Nullable;

/**
 * The flashes that specify T or P with H, S or V. PH and PS first try {@link DirectNewton}; then
 * comes the nested {@link StateSearch}, and last a {@link GridScan} of the whole range.
 */
final class PropertyFlash {
  /** In K; where a search on T starts for want of a guess. */
  static final double START_TEMPERATURE = 300;

  /** In Pa; a search on P starts at the ideal gas's, which means nothing above this. */
  static final double HIGHEST_START_PRESSURE = 1e7;

  private final Components components;
  private final PhaseRestriction restriction;
  private final DirectNewton direct;
  private final StateSearch search;
  private final IncipientVapor vapor;

  PropertyFlash(
      Components components,
      PhaseRestriction restriction,
      DirectNewton direct,
      StateSearch search,
      IncipientVapor vapor) {
    this.components = components;
    this.restriction = restriction;
    this.direct = direct;
    this.search = search;
    this.vapor = vapor;
  }

  /** What a request that fixes T or P asks of the other one. */
  static Target targetOf(Request request) {
    Axis free = request.first() == Quantity.PRESSURE ? Axis.TEMPERATURE : Axis.PRESSURE;
    return new Target(free, request.second(), request.secondValue());
  }

  /**
   * The state has the feed, and gets the answer.
   *
   * @param unrestricted the answer with every phase allowed, if it is known
   */
  Outcome solve(Request request, @Nullable PhaseSet unrestricted, Iterate state) {
    Target target = targetOf(request);
    double position = request.firstValue();
    search.choices.reset();
    Outcome outcome = solveByNewton(target, position, unrestricted, state);
    // A scan cannot better a poor choice of phases in a gap if the answer is unique.
    if (outcome.isMiss() && request.hasOneAnswer() && restriction.allowsAnyLabel()) {
      outcome = search.choices.takeFallback(state);
    }
    return outcome.isMiss() ? solveByScan(target, position, state) : outcome;
  }

  private Outcome solveByNewton(
      Target target, double position, @Nullable PhaseSet unrestricted, Iterate state) {
    Axis free = target.axis();
    // TH may have several answers, and is scanned from low pressure.
    if (free == Axis.PRESSURE && target.quantity() == Quantity.ENTHALPY) {
      return Outcome.NOT_FOUND;
    }
    double start = START_TEMPERATURE;
    if (unrestricted != null) {
      start = free.of(unrestricted);
    } else if (free == Axis.PRESSURE) {
      start = Math.min(idealGasPressure(target, position, state.set), HIGHEST_START_PRESSURE);
    } else if (target.quantity() != Quantity.VOLUME) {
      state.restart(Axis.PRESSURE, position);
      state.set.temperature = components.clamp(Axis.TEMPERATURE, start);
      if (direct.solve(target, state)) {
        return Outcome.SOLVED;
      }
    }
    state.restart(free.other(), position);
    return search.solveFrom(target, state, start, target.usualDirection());
  }

  private Outcome solveByScan(Target target, double position, Iterate state) {
    Axis free = target.axis();
    state.restart(free.other(), position);
    GridScan.Result scan =
        new GridScan(search, restriction, vapor, target, WantedCrossing.ANY, state)
            .run(components.lowest(free), components.highest(free));
    return scan.outcome()
        .orElse(() -> search.choices.takeFallback(state))
        .orElse(() -> Refusals.noState(components, position, target, scan));
  }

  /** At which the feed as an ideal gas has the specified V or S. */
  private double idealGasPressure(Target target, double temperature, PhaseSet set) {
    if (target.quantity() == Quantity.VOLUME) {
      return R * temperature / target.value();
    }
    double standard = components.idealGas.entropy(temperature, REFERENCE_PRESSURE, set.feed().z);
    return REFERENCE_PRESSURE * Math.exp((standard - target.value()) / R);
  }
}
