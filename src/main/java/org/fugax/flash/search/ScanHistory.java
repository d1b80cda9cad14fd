package org.fugax.flash.search;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.tp.PhaseRestriction;

/**
 * Flashes the points of one scan, and keeps those that may serve if it finds no wanted crossing.
 */
final class ScanHistory {
  /** How far the nearest point's phases are followed: about half of a grid step in T. */
  private static final double NEAREST_REACH = 0.5 * Axis.TEMPERATURE.shortStep;

  /** Of the residual where the target is the very extremum, so that no bracket holds it. */
  private static final double TANGENT_TOLERANCE = 1e-10;

  private final StateSearch search;
  private final PhaseRestriction restriction;
  private final Target target;
  private final WantedCrossing wanted;
  private final Iterate state;

  /** The point of least residual. */
  private final Iterate closest;

  /** Of the unrestricted points in a useful direction, the one with the shortest Newton step. */
  private final Iterate nearest;

  /** Unless it is empty, the first answer in the other direction than the wanted one. */
  private final Iterate reserve;

  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;

  ScanHistory(
      StateSearch search,
      PhaseRestriction restriction,
      Target target,
      WantedCrossing wanted,
      Iterate state) {
    this.search = search;
    this.restriction = restriction;
    this.target = target;
    this.wanted = wanted;
    this.state = state;
    int compounds = state.set.feed().size;
    closest = new Iterate(compounds);
    nearest = new Iterate(compounds);
    reserve = new Iterate(compounds);
    closest.residual = Double.POSITIVE_INFINITY;
    nearest.residual = Double.POSITIVE_INFINITY;
  }

  /** The range of the specified variable so far. */
  double least() {
    return least;
  }

  double most() {
    return most;
  }

  /** Moves the scan's state to a position, and records it. */
  Outcome flashAt(double position, Iterate point) {
    // A choice of phases that was kept from point to point would soon not be the best.
    Outcome outcome = search.path.flashAt(target, state, position, 0);
    if (outcome.isSolved()) {
      record(point);
    }
    return outcome;
  }

  /** Takes note of the scan's state, and copies it to a point. */
  void record(Iterate point) {
    least = Math.min(least, state.value);
    most = Math.max(most, state.value);
    point.copyFrom(state);
    boolean informative = state.value > 0 || !target.isVaporFraction();
    if (informative && Math.abs(state.residual) < Math.abs(closest.residual)) {
      closest.copyFrom(state);
    }
    if (!state.set.restricted
        && isUseful(state.slope)
        && state.isWithin(Math.abs(nearest.newtonStep()))) {
      nearest.copyFrom(state);
    }
  }

  /** Whether an answer at which the quantity has the given slope is still of use. */
  boolean isUseful(double slope) {
    return wanted.hasDirectionOf(slope) || (wanted.orOther() && reserve.set.count == 0);
  }

  /** Takes the scan's state as an answer with a slope; a miss if it is only kept in reserve. */
  Outcome offerAnswer(double slope) {
    if (wanted.hasDirectionOf(slope)) {
      return Outcome.SOLVED;
    }
    reserve.copyFrom(state);
    return Outcome.NOT_FOUND;
  }

  boolean hasEquilibriumInReserve() {
    return reserve.set.count > 0 && !reserve.set.restricted;
  }

  /** At the end of a scan that has found no crossing in the wanted direction. */
  Outcome takeSecondBest() {
    if (isUseful(nearest.slope)
        && search.discontinuity.solveFromSide(target, nearest, NEAREST_REACH, state)) {
      return Outcome.SOLVED;
    }
    if (reserve.set.count > 0) {
      state.copyFrom(reserve);
      return Outcome.SOLVED;
    }
    return wanted.direction() == 0 || wanted.orOther() ? takeClosest() : Outcome.NOT_FOUND;
  }

  /** The target may be the very extremum, or hidden by a forced choice of phases. */
  private Outcome takeClosest() {
    if (Math.abs(closest.residual) < TANGENT_TOLERANCE
        && !closest.set.restricted
        && !target.isPhaseBoundary()) {
      state.copyFrom(closest);
      return Outcome.SOLVED;
    }
    return wanted.direction() == 0 && restriction.hasForcedChoice() && closest.set.count > 0
        ? search.choices.follow(target, closest, state, closest.slope > 0 ? 1 : -1)
        : Outcome.NOT_FOUND;
  }
}
