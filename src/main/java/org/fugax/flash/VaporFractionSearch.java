package org.fugax.flash;

import java.util.Arrays;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.IncipientVapor;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.WantedCrossing;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.tp.PhaseRestriction;

/**
 * Seeks a vapor fraction by TP flashes. That is slower than solving the saturation equations, but
 * allows for any number of phases.
 */
final class VaporFractionSearch {
  /** No vapor and liquid are sought above this multiple of the highest Tc, but by the hot scan. */
  private static final double HOTTEST_REDUCED = 1.3;

  private final StateSearch search;
  private final PhaseRestriction restriction;
  private final IncipientVapor vapor;
  private final PhaseLabels labels;
  private final Components components;
  private final double hottestSplit;

  VaporFractionSearch(
      Components components,
      StateSearch search,
      PhaseRestriction restriction,
      IncipientVapor vapor,
      PhaseLabels labels) {
    this.components = components;
    this.search = search;
    this.restriction = restriction;
    this.vapor = vapor;
    this.labels = labels;
    double highest = Arrays.stream(components.criticalTemperatures).max().orElseThrow();
    hottestSplit = components.clamp(Axis.TEMPERATURE, HOTTEST_REDUCED * highest);
  }

  /** From a value of the free variable. */
  Outcome solveFrom(FractionRequest request, double start, Iterate state) {
    begin(request, state);
    return search
        .solveFrom(request.target(), state, start, request.direction())
        .andThen(() -> requireVaporAndLiquid(state));
  }

  /** Over the whole range in which the fluid may boil. */
  GridScan.Result scan(FractionRequest request, WantedCrossing wanted, Iterate state) {
    Axis free = request.free();
    double high = free == Axis.TEMPERATURE ? hottestSplit : components.highest(free);
    return scan(request, wanted, components.lowest(free), high, state);
  }

  GridScan.Result scan(
      FractionRequest request, WantedCrossing wanted, double low, double high, Iterate state) {
    begin(request, state);
    GridScan.Result result = newScan(request, wanted, state).run(low, high);
    Outcome outcome = result.outcome();
    // Leaving out a trace shifts a nearly pure fluid's boiling range by more than its width.
    if (outcome.isMiss() && !wanted.hasFallback() && request.takesEitherBranch()) {
      outcome = search.choices.takeNearlyBestFallback(request.target(), state);
    }
    return result.with(outcome.andThen(() -> requireVaporAndLiquid(state)));
  }

  /**
   * Goes on above the range of a scan that missed. An alpha that grows with T condenses the fluid
   * again at thousands of kelvins. That is no bubble or dew point, but a TP flash can give such a
   * vapor fraction. A model may well be undefined there, so a failure counts as a miss.
   */
  GridScan.Result scanHotter(FractionRequest request, GridScan.Result missed, Iterate state) {
    Axis free = request.free();
    if (free != Axis.TEMPERATURE
        || !request.takesEitherBranch()
        || request.target().isPhaseBoundary()) {
      return missed;
    }
    begin(request, state);
    if (search.path.flashAt(request.target(), state, components.highest(free)).isFailure()
        || state.set.count == 1) {
      return missed;
    }
    GridScan.Result hot =
        newScan(request, WantedCrossing.FALLING, state).run(hottestSplit, components.highest(free));
    return hot.including(missed)
        .with(hot.outcome().isSolved() ? requireVaporAndLiquid(state) : Outcome.NOT_FOUND);
  }

  private void begin(FractionRequest request, Iterate state) {
    state.restart(request.fixed(), request.position());
    search.choices.reset();
  }

  private GridScan newScan(FractionRequest request, WantedCrossing wanted, Iterate state) {
    return new GridScan(search, restriction, vapor, request.target(), wanted, state);
  }

  private Outcome requireVaporAndLiquid(Iterate state) {
    return Outcome.solvedIf(state.set.count > 1 && labels.vaporOf(state.set) >= 0);
  }
}
