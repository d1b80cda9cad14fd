package org.fugax.flash.search;

import org.fugax.flash.search.IncipientVapor.Margin;
import org.fugax.flash.state.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Finds a vapor that comes and goes again between two points of one scan, as it does just under the
 * top of a bubble line. Where three points bracket a minimum of the {@link Margin}, a
 * golden-section search closes in on it. Likewise it finds a liquid where a vapor passes its
 * critical point.
 */
final class HiddenPhaseSearch {
  /** The margin at a value of ln T or ln P. */
  private record Sample(double position, Margin margin) {}

  /** A phase of greater curvature than this is not near a critical point. */
  private static final double NEAR_CRITICAL_CURVATURE = 0.05;

  /** A minimum of the curvature need not be convex across a wider bracket than this. */
  private static final double CONVEX_WIDTH = 1e-4;

  private static final double FINEST_WIDTH = 1e-7;
  private static final double GOLDEN_SECTION = 0.382;
  private static final int MAX_STEPS = 30;

  private final IncipientVapor vapor;
  private final PathFlash path;
  private final Target target;

  /** The last two points of the scan, as far as they are unrestricted and have as many phases. */
  private @Nullable Sample between;

  private @Nullable Sample latest;
  private int phases;

  /** How many of the last points had no vapor. */
  private int sinceVapor;

  private double earliestPosition;

  HiddenPhaseSearch(IncipientVapor vapor, PathFlash path, Target target) {
    this.vapor = vapor;
    this.path = path;
    this.target = target;
  }

  /** After a phase was found, T or P at the earliest of the three points around it. */
  double earliestPosition() {
    return earliestPosition;
  }

  /** Takes the scan's next point. Solved if the state has been moved to a phase before it. */
  Outcome findBefore(Iterate point, Iterate state) {
    boolean hasVapor = point.value > 0;
    if (point.set.count != phases) {
      forget();
    }
    phases = point.set.count;
    sinceVapor = hasVapor ? 0 : sinceVapor + 1;
    // The quality line has shown what a lone vapor does.
    if (point.set.restricted || (hasVapor && phases != 2)) {
      forget();
      return Outcome.NOT_FOUND;
    }
    Sample earliest = between;
    between = latest;
    latest = new Sample(Math.log(target.positionOf(point)), marginOf(point));
    if (earliest == null
        || between == null
        || !between.margin.isLessThan(earliest.margin)
        || !between.margin.isLessThan(latest.margin)) {
      return Outcome.NOT_FOUND;
    }
    earliestPosition = Math.exp(earliest.position);
    state.copyFrom(point);
    return minimise(new Sample[] {earliest, between, latest}, state);
  }

  private void forget() {
    between = null;
    latest = null;
    sinceVapor = 0;
  }

  /** The middle of the bracket's three samples is the least. */
  private Outcome minimise(Sample[] bracket, Iterate state) {
    boolean hadVapor = sinceVapor < bracket.length;
    for (int count = 0; count < MAX_STEPS && mayReachZero(bracket); count++) {
      int wider = widthTo(bracket, 0) > widthTo(bracket, 2) ? 0 : 2;
      double middle = bracket[1].position;
      double position = middle + GOLDEN_SECTION * (bracket[wider].position - middle);
      Outcome flashed = path.flashAt(target, state, Math.exp(position));
      if (flashed.isFailure() || (hadVapor ? state.set.count > phases : state.value > 0)) {
        return flashed;
      }
      Sample sample = new Sample(position, marginOf(state));
      if (sample.margin.isLessThan(bracket[1].margin)) {
        bracket[2 - wider] = bracket[1];
        bracket[1] = sample;
      } else {
        bracket[wider] = sample;
      }
    }
    return Outcome.NOT_FOUND;
  }

  private Margin marginOf(Iterate state) {
    return state.value > 0 ? vapor.marginToSpinodal(state.set) : vapor.margin(state.set);
  }

  private static boolean mayReachZero(Sample[] bracket) {
    Margin least = bracket[1].margin;
    double width = widthTo(bracket, 0) + widthTo(bracket, 2);
    if (!least.isTpd() && (width > CONVEX_WIDTH || least.value() > NEAR_CRITICAL_CURVATURE)) {
      return least.value() < NEAR_CRITICAL_CURVATURE;
    }
    return least.value() < 2 * Math.max(largestFall(bracket, 0), largestFall(bracket, 2))
        && width > FINEST_WIDTH;
  }

  /**
   * A convex function lies above the continuation of its chord from one end through the middle. A
   * curvature and a tpd have no chord, and so give no bound.
   */
  private static double largestFall(Sample[] bracket, int end) {
    Margin outer = bracket[end].margin;
    Margin least = bracket[1].margin;
    return outer.isTpd() == least.isTpd()
        ? (outer.value() - least.value()) * widthTo(bracket, 2 - end) / widthTo(bracket, end)
        : Double.POSITIVE_INFINITY;
  }

  private static double widthTo(Sample[] bracket, int end) {
    return Math.abs(bracket[end].position - bracket[1].position);
  }
}
