package org.fugax.flash.search;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.PhaseRestriction;

/**
 * One scan for a target that is not monotonic, or not met everywhere: TP flashes on an adaptive
 * {@link ScanGrid} from the vapor side, down in T or up in P. A {@link CrossingSearch} examines
 * each interval, and the first crossing in the wanted direction is the answer.
 */
public final class GridScan {
  /**
   * How a scan ended, and what it learnt for the wording of a refusal.
   *
   * @param least the least value of the specified variable in the states tried
   * @param most the greatest
   * @param stoppedAtFourLiquids whether it ended early, where too many liquids form
   * @param hiddenByLiquids whether it passed the target beside three liquids or a forced choice
   */
  public record Result(
      Outcome outcome,
      double least,
      double most,
      boolean stoppedAtFourLiquids,
      boolean hiddenByLiquids) {
    public Result with(Outcome other) {
      return new Result(other, least, most, stoppedAtFourLiquids, hiddenByLiquids);
    }

    /** With a range that also covers that of an earlier scan. */
    public Result including(Result earlier) {
      return new Result(
          outcome,
          Math.min(earlier.least, least),
          Math.max(earlier.most, most),
          stoppedAtFourLiquids,
          hiddenByLiquids);
    }
  }

  /** In K. Below this, deep among the solids, a split that fails only ends a cooling scan. */
  private static final double FROZEN_TEMPERATURE = 20;

  /** Condensables in the vapor of at least this share of the liquids may still make them merge. */
  private static final double SOLVENT_SHARE = 0.1;

  /** A slope this small has no sign. */
  private static final double LEVEL_SLOPE = 1e-12;

  private final StateSearch search;
  private final IncipientVapor vapor;
  private final Target target;
  private final WantedCrossing wanted;
  private final Iterate state;
  private final ScanHistory history;
  private final CrossingSearch crossings;
  private final HiddenPhaseSearch hiddenPhase;
  private final ScanGrid grid;

  /** The ends of the present interval, in the order of the scan. */
  private final Iterate previous;

  private final Iterate latest;

  /** The same two, in the order of T or P. */
  private final Iterate lower;

  private final Iterate higher;
  private boolean stoppedAtFourLiquids;

  /** The state has the feed and the fixed T or P, and gets the answer. */
  public GridScan(
      StateSearch search,
      PhaseRestriction restriction,
      IncipientVapor vapor,
      Target target,
      WantedCrossing wanted,
      Iterate state) {
    this.search = search;
    this.vapor = vapor;
    this.target = target;
    this.wanted = wanted;
    this.state = state;
    previous = newIterate();
    latest = newIterate();
    lower = isCooling() ? latest : previous;
    higher = isCooling() ? previous : latest;
    history = new ScanHistory(search, restriction, target, wanted, state);
    crossings = new CrossingSearch(search, history, target, wanted, state);
    hiddenPhase = new HiddenPhaseSearch(vapor, search.path, target);
    grid = new ScanGrid(target, vapor, previous, latest, lower, higher);
  }

  /** Scans between two values of the free variable. */
  public Result run(double low, double high) {
    Outcome outcome = isCooling() ? scan(high, low) : scan(low, high);
    return new Result(
        outcome, history.least(), history.most(), stoppedAtFourLiquids, crossings.passedLiquids());
  }

  private Outcome scan(double start, double end) {
    state.restart(target.axis(), start);
    Outcome first = history.flashAt(start, previous);
    if (first.isFailure()) {
      return first;
    }
    Outcome outcome = scanTo(end);
    boolean frozen = isCooling() && state.set.temperature <= FROZEN_TEMPERATURE;
    return (frozen ? outcome.missIfNotConverged() : outcome).orElse(history::takeSecondBest);
  }

  private Outcome scanTo(double end) {
    while (!(target.isMetBy(previous) && previous.slope * wanted.direction() > -LEVEL_SLOPE)) {
      Outcome advanced = advance(end);
      if (!advanced.isSolved()) {
        return advanced;
      }
      Outcome outcome = examineInterval();
      if (!outcome.isMiss()) {
        return outcome;
      }
    }
    return search.solveBetween(target, state, previous, previous).outcome();
  }

  /** After a miss the grid has either halved the interval or moved past it. */
  private Outcome examineInterval() {
    Outcome outcome = crossings.atSignChange(lower, higher);
    if (!outcome.isMiss()) {
      return outcome;
    }
    if (!crossings.isFutile(lower, higher) && grid.mayHideCrossing()) {
      grid.halveInterval();
      return outcome;
    }
    outcome = crossings.atExtremum(lower, higher);
    if (outcome.isMiss()) {
      outcome = crossings.beforeSwitch(previous, latest);
    }
    if (outcome.isMiss() && target.isVaporFraction()) {
      Outcome hidden = hiddenPhase.findBefore(latest, state);
      outcome = hidden.isSolved() ? crossAroundHiddenPhase() : hidden;
    }
    if (outcome.isMiss()) {
      grid.acceptInterval();
    }
    return outcome;
  }

  /** Fills the latest point; a miss at the end of the scan. */
  private Outcome advance(double end) {
    if (grid.resumePostponed()) {
      return Outcome.SOLVED;
    }
    if (target.positionOf(previous) == end || isVaporRuledOut()) {
      return Outcome.NOT_FOUND;
    }
    stoppedAtFourLiquids = hasFourLiquidsForGood();
    if (stoppedAtFourLiquids || hasBetterThanForced()) {
      return Outcome.NOT_FOUND;
    }
    double position = grid.next(end);
    Outcome kept = keepLiquidsAt(position);
    if (!kept.isMiss()) {
      return kept;
    }
    state.set.copyFrom(previous.set);
    return history.flashAt(position, latest);
  }

  private boolean isVaporRuledOut() {
    Feed feed = previous.set.feed();
    return target.isVaporFraction()
        && previous.value == 0
        && vapor.isRuledOut(previous.set, target.leastMolarFraction(feed));
  }

  /**
   * A bubble point has two liquids at most. Four do not merge on cooling or compressing, unless the
   * vapor still holds a solvent for them.
   */
  private boolean hasFourLiquidsForGood() {
    PhaseSet set = previous.set;
    if (!target.isPhaseBoundary()
        || !set.restricted
        || set.phasesFound <= PhaseSet.MAX_PHASES + 1) {
      return false;
    }
    double[] criticalTemperatures = set.feed().components.criticalTemperatures;
    double[] y = set.x[set.leastPacked()];
    double condensable = 0;
    for (int i = 0; i < y.length; i++) {
      condensable += set.temperature < criticalTemperatures[i] ? y[i] : 0;
    }
    return previous.value * condensable < SOLVENT_SHARE * (1 - previous.value);
  }

  /** Any true equilibrium beats what lies among four phases or more. */
  private boolean hasBetterThanForced() {
    return previous.set.restricted
        && previous.set.phasesFound > PhaseSet.MAX_PHASES
        && (wanted.hasFallback() || history.hasEquilibriumInReserve());
  }

  /**
   * Far from any vapor it does not matter which liquids are chosen, so the last ones are kept; a
   * miss elsewhere. A bubble point's scan must count the liquids, though.
   */
  private Outcome keepLiquidsAt(double position) {
    double step = Math.abs(Math.log(position / target.positionOf(previous)));
    if (!target.isVaporFraction()
        || target.isPhaseBoundary()
        || !previous.set.restricted
        || previous.value > 0
        || !vapor.isRemote(previous.set, step)) {
      return Outcome.NOT_FOUND;
    }
    state.set.copyFrom(previous.set);
    Outcome flashed = search.path.flashAt(target, state, position, Double.POSITIVE_INFINITY);
    if (flashed.isFailure()) {
      return flashed;
    }
    history.record(latest);
    return Outcome.solvedIf(latest.value == 0 && vapor.isRemote(latest.set, step));
  }

  /** The state has a phase that the grid points on either side of it lack. */
  private Outcome crossAroundHiddenPhase() {
    Iterate inside = newIterate();
    Iterate earlier = newIterate();
    history.record(inside);
    Outcome flashed = history.flashAt(hiddenPhase.earliestPosition(), earlier);
    if (flashed.isFailure()) {
      return flashed;
    }
    Iterate low = isCooling() ? latest : earlier;
    Iterate high = isCooling() ? earlier : latest;
    return crossings
        .atSignChange(low, inside)
        .orElse(() -> crossings.atSignChange(inside, high))
        .orElse(() -> crossings.atExtremum(low, inside))
        .orElse(() -> crossings.atExtremum(inside, high));
  }

  private boolean isCooling() {
    return target.axis() == Axis.TEMPERATURE;
  }

  private Iterate newIterate() {
    return new Iterate(state.set.feed().size);
  }
}
