package org.fugax.flash;

import java.util.Arrays;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.StateSearch.Outcome;

/**
 * A mixture at T or P with a vapor fraction. Three methods follow one another until one has a
 * stable answer on the wanted branch: Newton's method from Wilson's estimate; the crossings of the
 * quality line, which reach the critical region and the retrograde branch; and a scan of isothermal
 * flashes, which also knows three phases.
 */
final class VaporFractionFlash {
  /** How good a solution of the two-phase equations is. */
  private enum Rank {
    NONE,
    /** A third phase would form. */
    UNSTABLE,
    /** Its lighter phase is a gas so dense that alone it would be called a liquid. */
    DENSE,
    OTHER_BRANCH,
    WANTED
  }

  /** Within this separation of the phases, interpolation errs less than rounding does. */
  private static final double BLUR = 0.012;

  /** At the critical point itself the phases are kept this far apart, which no equation feels. */
  private static final double LEAST_SEPARATION = 1e-5;

  private static final int MAX_SEGMENTS = 300;

  private final Feed feed;
  private final Solvers solvers;
  private final SaturationPoint point;
  private final SaturationEstimate estimate;
  private final QualityLine line;
  private final PhaseSet answer;

  /** The best two-phase solution so far that is not the wanted one. */
  private final PhaseSet spare;

  private Rank spareRank = Rank.NONE;
  private int spareDirection;
  private boolean searchedNearby;
  private boolean eitherBranch;
  private Axis fixed = Axis.TEMPERATURE;
  private Quantity quantity = Quantity.VAPOR_FRACTION;
  private double position;
  private double fraction;

  /** The sign that the slope of the vapor fraction along the free axis must have. */
  private int direction;

  /** The highest value of the fixed variable on the lines, and a state at or just before it. */
  private double topPosition;

  private final PhaseSet top;

  VaporFractionFlash(Solvers solvers) {
    this.solvers = solvers;
    feed = solvers.feed;
    point = new SaturationPoint(feed);
    estimate = new SaturationEstimate(feed, point);
    line = new QualityLine(point, estimate);
    answer = new PhaseSet(feed.size);
    spare = new PhaseSet(feed.size);
    top = new PhaseSet(feed.size);
  }

  PhaseSet solve(Axis fixedAxis, double value, Quantity basis, double target, Slope slope) {
    fixed = fixedAxis;
    position = value;
    quantity = basis;
    fraction = target;
    top.count = 0;
    topPosition = 0;
    int normal = fixed == Axis.PRESSURE ? 1 : -1;
    direction = slope == Slope.RETROGRADE ? -normal : normal;
    eitherBranch = slope == Slope.ANY;
    spareRank = Rank.NONE;
    searchedNearby = false;
    point.setFraction(fraction, isByMass());
    if ((estimate.solve(fixed, position) && accept(false, slope()))
        || searchNearby()
        || (!hasDenseAnswer() && crossLines())
        || searchNearby()
        || scan(direction, eitherBranch && spareRank != Rank.OTHER_BRANCH)) {
      return answer;
    }
    if (spareRank == Rank.NONE && scanHot()) {
      return answer;
    }
    // An unstable solution stands only if two phases can do hardly better there.
    if (spareRank == Rank.NONE
        || (spareRank == Rank.UNSTABLE
            && (solvers.flash.maxPhases() > 2 || !solvers.search.bridge.isNearlyBest(spare)))) {
      throw new NoSolutionException(explain(slope));
    }
    return spare;
  }

  /** Only a true vapor could improve on such an answer, and a scan finds that. */
  private boolean hasDenseAnswer() {
    return spareRank == Rank.DENSE && spareDirection == direction;
  }

  private boolean isByMass() {
    return quantity == Quantity.MASS_VAPOR_FRACTION;
  }

  /** Judges the converged point; swapped means that its "vapor" is the liquid. */
  private boolean accept(boolean swapped, double slope) {
    Axis free = fixed.other();

    boolean onBranch = (swapped ? -slope : slope) * direction > 0;
    if (point.isUpright() == swapped
        || !(onBranch || eitherBranch)
        || !point.export(answer, fixed, position)
        || feed.clamp(free, free.of(answer)) != free.of(answer)
        || !solvers.labels.couldPassForVapor(answer)) {
      return false;
    }
    Rank rank = onBranch ? Rank.WANTED : Rank.OTHER_BRANCH;
    if (solvers.stability.isUnstable(answer)) {
      rank = Rank.UNSTABLE;
    } else if (solvers.labels.vaporOf(answer) < 0) {
      rank = Rank.DENSE;
    }
    if (rank.compareTo(spareRank) > 0 && rank != Rank.WANTED) {
      spareRank = rank;
      spare.copyFrom(answer);
      spareDirection = onBranch ? direction : -direction;
    }
    return rank == Rank.WANTED;
  }

  /** The true answer usually lies near one that a third phase spoils. */
  private boolean searchNearby() {
    if (spareRank != Rank.UNSTABLE || searchedNearby || spareDirection != direction) {
      return false;
    }
    searchedNearby = true;
    prepareSearch();
    return solvers.search.solveFrom(fixed.other().of(spare), direction) == Outcome.MET
        && takeSearched();
  }

  private boolean scan(int wanted, boolean orOther) {
    prepareSearch();
    Axis free = fixed.other();
    double from = feed.lowest(free);
    double to = free.highest;
    if (free == Axis.TEMPERATURE) {
      to = hottestSplit();
    }
    if (hasDenseAnswer() && free == Axis.PRESSURE && wanted < 0) {
      to = spare.pressure * (1 - 1e-7);
      from = Math.min(0.02 * to, 1e5);
    }
    boolean hasFallback = spareRank.compareTo(Rank.DENSE) >= 0;
    // Leaving out a trace shifts a nearly pure fluid's boiling range by more than its width.
    return (solvers.ladder.climb(from, to, new LadderScan.Wanted(wanted, orOther, hasFallback))
            || (!hasFallback && eitherBranch && solvers.search.bridge.takeNearlyBest()))
        && takeSearched();
  }

  private double hottestSplit() {
    double highest = Arrays.stream(feed.criticalTemperatures).max().orElseThrow();
    return feed.clamp(Axis.TEMPERATURE, 1.3 * highest);
  }

  /**
   * An alpha that grows with T condenses the fluid again at thousands of kelvins. That is no bubble
   * or dew point, but a TP flash can give such a vapor fraction.
   */
  private boolean scanHot() {
    if (fixed != Axis.PRESSURE || !eitherBranch || solvers.goal.isBoundary()) {
      return false;
    }
    LadderScan ladder = solvers.ladder;
    double least = ladder.leastSeen;
    double most = ladder.mostSeen;
    try {
      prepareSearch();
      solvers.search.probe(Axis.TEMPERATURE.highest);
      return solvers.search.current.set.count > 1
          && ladder.climb(hottestSplit(), Axis.TEMPERATURE.highest, LadderScan.Wanted.FALLING)
          && takeSearched();
    } catch (FugaxException modelRunsAway) {
      return false;
    } finally {
      ladder.leastSeen = Math.min(least, ladder.leastSeen);
      ladder.mostSeen = Math.max(most, ladder.mostSeen);
    }
  }

  private void prepareSearch() {
    solvers.goal.set(fixed.other(), quantity, fraction);
    solvers.search.begin(fixed, position);
    solvers.search.bridge.forget();
  }

  private boolean takeSearched() {
    answer.copyFrom(solvers.search.current.set);
    return answer.count > 1 && solvers.labels.vaporOf(answer) >= 0;
  }

  /** A piece that does not reach low pressure is found beyond the critical point of its mirror. */
  private boolean crossLines() {
    return crossLine(fraction, false) || crossLine(1 - fraction, true);
  }

  private boolean crossLine(double lineFraction, boolean mirrored) {
    if (!line.begin(lineFraction, isByMass())) {
      return false;
    }
    int variable = point.indexOf(fixed);
    boolean swapped = false;
    for (int count = 0; count < MAX_SEGMENTS && line.advance(); count++) {
      boolean critical = line.crossesCriticalPoint();
      double middle = critical ? line.criticalPlace() : 1;
      if (swapped == mirrored || critical) {
        double from = swapped == mirrored ? 0 : middle;
        double to = swapped == mirrored ? middle : 1;
        double turn = line.findTurn(variable);
        boolean turns = turn > from && turn < to;
        double last = line.interpolate(variable, to);
        double peak = turns ? point.variables[variable] : last;
        if (turns) {
          noteTop(peak);
        }
        if (critical && line.solveAt(from == 0 ? 0 : 1)) {
          noteTop(line.interpolate(variable, middle));
        }
        if (cross(from, line.interpolate(variable, from), turns ? turn : to, peak, mirrored)
            || (turns && cross(turn, peak, to, last, mirrored))) {
          return true;
        }
      }
      if (critical && !mirrored) {
        return false;
      }
      swapped ^= critical;
      if (line.atEnd(point.lnP) > Math.log(Axis.PRESSURE.highest) || line.atEnd(point.lnP) < 0) {
        break;
      }
    }
    return false;
  }

  /** Takes the point just solved as the state of a turn or a critical point. */
  private void noteTop(double lnPosition) {
    if (Math.exp(lnPosition) > topPosition) {
      topPosition = Math.exp(lnPosition);
      point.export(top, fixed, Math.exp(point.variables[point.indexOf(fixed)]));
    }
  }

  private boolean cross(double from, double valueFrom, double to, double valueTo, boolean swapped) {
    double wanted = Math.log(position);
    int variable = point.indexOf(fixed);
    if ((valueFrom - wanted) * (valueTo - wanted) > 0) {
      return false;
    }
    double place = 0.5 * (from + to);
    for (double half = 0.25 * (to - from); half > 1e-16; half /= 2) {
      place += line.interpolate(variable, place) > wanted == valueFrom > valueTo ? half : -half;
    }
    interpolate(place);
    if (point.separation() > BLUR) {
      return line.findCrossing(variable, wanted, from, valueFrom, to, valueTo)
          && accept(swapped, slope());
    }
    // So near the critical point, the branch too is better read at the segment's end.
    if (!line.solveAt(from == 0 ? 0 : 1) || !point.solve(variable)) {
      return false;
    }
    double slope = slope();
    // The equations hardly feel the separation, so settling may close it.
    for (double least = LEAST_SEPARATION; least < BLUR; least *= 10) {
      interpolate(place);
      double widening = Math.max(least / point.separation(), 1);
      for (int i = 0; i <= point.lnVolumeRatio; i++) {
        point.variables[i] *= widening;
      }
      point.variables[variable] = wanted;
      if (!point.settle(variable)) {
        return false;
      }
      if (point.separation() > 0.5 * LEAST_SEPARATION) {
        return accept(swapped, slope);
      }
    }
    return false;
  }

  private void interpolate(double place) {
    for (int i = 0; i < point.variables.length; i++) {
      point.variables[i] = line.interpolate(i, place);
    }
  }

  /** The slope of the free variable by the fraction, at the point just solved. */
  private double slope() {
    return point.slopeByFraction(point.indexOf(fixed.other()));
  }

  private String explain(Slope slope) {
    String branch = slope == Slope.ANY ? "" : slope == Slope.NORMAL ? "normal " : "retrograde ";
    String what =
        fraction == 0
            ? "bubble point"
            : fraction == 1 ? "dew point" : "state with " + quantity.describe(fraction);
    String start = "no %s%s at %s".formatted(branch, what, fixed.quantity.describe(position));
    double least = solvers.ladder.leastSeen;
    double most = solvers.ladder.mostSeen;
    if (solvers.unlimited.count > 0) {
      return start + " with the allowed phases; a second liquid forms, so allow three";
    }
    boolean crowded = solvers.ladder.crowded;
    if (isTopALimit()) {
      return "%s, above %s, %s".formatted(start, nameOfLimit(), fixed.quantity.amount(topPosition));
    }
    if (crowded) {
      return start + " was found before four liquids formed, of which two are allowed";
    }
    String axis = fixed.other().quantity.symbol();
    if (least == most && (most == 0 || most == 1)) {
      return "%s: the fluid is all %s at every %s"
          .formatted(start, most == 0 ? "liquid" : "vapor", axis);
    }
    if (fraction < least || fraction > most) {
      return "%s: at every %s the %s stays between %s and %s"
          .formatted(start, axis, quantity.symbol(), quantity.amount(least), quantity.amount(most));
    }
    return slope == Slope.ANY
        ? "%s: no vapor and liquid coexist in that proportion at any %s".formatted(start, axis)
        : start + "; the other branch may have one, so try it or leave the branch open";
  }

  /** It is none if a third phase spoils it, or if another line, such as water's, passes above. */
  private boolean isTopALimit() {
    if (top.count == 0 || position <= topPosition || solvers.stability.isUnstable(top)) {
      return false;
    }
    if (position < 1.01 * topPosition) {
      return true;
    }
    position = 1.01 * topPosition;
    return !scan(1, true);
  }

  /** The top of a boundary is the envelope's own unless it is the critical point. */
  private String nameOfLimit() {
    boolean byT = fixed == Axis.TEMPERATURE;
    if (fraction > 0 && fraction < 1) {
      return "the highest " + (byT ? "temperature" : "pressure") + " with that fraction";
    }
    if (Math.abs(fixed.of(top) / topPosition - 1) > 1e-12) {
      return byT ? "the critical temperature" : "the critical pressure";
    }
    return byT ? "the cricondentherm" : "the cricondenbar";
  }
}
