package org.fugax.flash;

import java.util.Arrays;
import java.util.Optional;
import org.fugax.error.FugaxException;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Slope;
import org.fugax.flash.diagram.EnvelopeBounds;
import org.fugax.flash.diagram.SaturationLimit;
import org.fugax.flash.saturation.LineCrossings;
import org.fugax.flash.saturation.SaturationEstimate;
import org.fugax.flash.saturation.SaturationPoint;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.StateSearch;
import org.fugax.flash.search.StateSearch.Outcome;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.StabilityTest;

/**
 * A mixture at T or P with a vapor fraction. Three methods follow one another until one has a
 * stable answer on the wanted branch: Newton's method from Wilson's estimate; the crossings of the
 * quality line, which reach the critical region and the retrograde branch; and a scan of isothermal
 * flashes, which also knows three phases. A bubble or dew point is denied only if the whole
 * envelope has none either.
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

  /** Two tracers agree to this share on the top of one line. */
  private static final double SAME_TOP = 1e-6;

  private final Workspace workspace;
  private final Components components;
  private final IsothermalFlash flash;
  private final StabilityTest stability;
  private final PhaseLabels labels;
  private final EquilibriumBuilder describer;
  private final Target goal;
  private final StateSearch search;
  private final GridScan ladder;

  /** Unless it is empty, the answer that a limit of two phases rules out. */
  private final PhaseSet unlimited;

  private final SaturationPoint point;
  private final SaturationEstimate estimate;
  private final LineCrossings lines;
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

  VaporFractionFlash(
      Workspace workspace,
      IsothermalFlash flash,
      StabilityTest stability,
      PhaseLabels labels,
      EquilibriumBuilder describer,
      Target goal,
      StateSearch search,
      GridScan ladder,
      PhaseSet unlimited) {
    this.workspace = workspace;
    components = workspace.components;
    this.flash = flash;
    this.stability = stability;
    this.labels = labels;
    this.describer = describer;
    this.goal = goal;
    this.search = search;
    this.ladder = ladder;
    this.unlimited = unlimited;
    point = new SaturationPoint(workspace);
    estimate = new SaturationEstimate(workspace, point);
    lines = new LineCrossings(workspace, point, estimate, this::accept);
    answer = new PhaseSet(workspace.size);
    spare = new PhaseSet(workspace.size);
  }

  PhaseSet solve(
      Feed feed, Axis fixedAxis, double value, Quantity basis, double target, Slope slope) {
    point.setFeed(feed);
    fixed = fixedAxis;
    position = value;
    quantity = basis;
    fraction = target;
    lines.clearTop();
    int normal = fixed == Axis.PRESSURE ? 1 : -1;
    direction = slope == Slope.RETROGRADE ? -normal : normal;
    eitherBranch = slope == Slope.ANY;
    spareRank = Rank.NONE;
    searchedNearby = false;
    point.setFraction(fraction, isByMass());
    if ((estimate.solve(fixed, position) && accept(false, point.slopeByFraction(fixed.other())))
        || searchNearby()
        || (!hasDenseAnswer() && lines.search(fixed, position, fraction, isByMass()))
        || searchNearby()
        || scan(direction, eitherBranch && spareRank != Rank.OTHER_BRANCH)) {
      return answer;
    }
    if (spareRank == Rank.NONE && scanHot()) {
      return answer;
    }
    Optional<EnvelopeBounds> outline = outline();
    if (outline.filter(this::leadsToAnswer).isPresent()) {
      return answer;
    }
    // An unstable solution stands only if two phases can do hardly better there.
    if (spareRank == Rank.NONE
        || (spareRank == Rank.UNSTABLE
            && (flash.restriction.maxPhases() > 2 || !search.bridge.isNearlyBest(spare)))) {
      throw new NoSolutionException(explain(slope, outline));
    }
    return spare;
  }

  /** The envelope is traced only for a bubble or dew point that is about to be denied. */
  private Optional<EnvelopeBounds> outline() {
    boolean isDue = (fraction == 0 || fraction == 1) && spareRank.compareTo(Rank.UNSTABLE) <= 0;
    return isDue
        ? Optional.of(
            EnvelopeBounds.trace(
                workspace,
                point.feed(),
                stability,
                describer,
                fixed,
                fraction == 1 ? Kind.DEW : Kind.BUBBLE))
        : Optional.empty();
  }

  private boolean leadsToAnswer(EnvelopeBounds outline) {
    return outline.startsTowards(position, point).stream()
        .anyMatch(start -> lines.searchFrom(start, fraction));
  }

  /** Only a true vapor could improve on such an answer, and a scan finds that. */
  private boolean hasDenseAnswer() {
    return spareRank == Rank.DENSE && spareDirection == direction;
  }

  private boolean isByMass() {
    return quantity == Quantity.MASS_VAPOR_FRACTION;
  }

  /** Judges the converged point, as a {@link LineCrossings.Acceptor}. */
  private boolean accept(boolean swapped, double slope) {
    Axis free = fixed.other();
    boolean onBranch = Double.isNaN(slope) || (swapped ? -slope : slope) * direction > 0;
    if (point.isVaporLessPacked() == swapped
        || !(onBranch || eitherBranch)
        || !point.export(answer, fixed, position)
        || components.clamp(free, free.of(answer)) != free.of(answer)
        || !labels.mayCountAsVapor(answer)) {
      return false;
    }
    Rank rank = onBranch ? Rank.WANTED : Rank.OTHER_BRANCH;
    if (stability.isUnstable(answer)) {
      rank = Rank.UNSTABLE;
    } else if (labels.vaporOf(answer) < 0) {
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
    return search.solveFrom(fixed.other().of(spare), direction) == Outcome.MET && takeSearched();
  }

  private boolean scan(int wanted, boolean orOther) {
    prepareSearch();
    Axis free = fixed.other();
    double from = components.lowest(free);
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
    return (ladder.climb(from, to, new GridScan.Wanted(wanted, orOther, hasFallback))
            || (!hasFallback && eitherBranch && search.bridge.takeNearlyBest()))
        && takeSearched();
  }

  private double hottestSplit() {
    double highest = Arrays.stream(components.criticalTemperatures).max().orElseThrow();
    return components.clamp(Axis.TEMPERATURE, 1.3 * highest);
  }

  /**
   * An alpha that grows with T condenses the fluid again at thousands of kelvins. That is no bubble
   * or dew point, but a TP flash can give such a vapor fraction.
   */
  private boolean scanHot() {
    if (fixed != Axis.PRESSURE || !eitherBranch || goal.isBoundary()) {
      return false;
    }

    double least = ladder.leastSeen;
    double most = ladder.mostSeen;
    try {
      prepareSearch();
      search.probe(Axis.TEMPERATURE.highest);
      return search.current.set.count > 1
          && ladder.climb(hottestSplit(), Axis.TEMPERATURE.highest, GridScan.Wanted.FALLING)
          && takeSearched();
    } catch (FugaxException modelRunsAway) {
      return false;
    } finally {
      ladder.leastSeen = Math.min(least, ladder.leastSeen);
      ladder.mostSeen = Math.max(most, ladder.mostSeen);
    }
  }

  private void prepareSearch() {
    goal.set(fixed.other(), quantity, fraction);
    search.begin(point.feed(), fixed, position);
    search.bridge.forget();
  }

  private boolean takeSearched() {
    answer.copyFrom(search.current.set);
    return answer.count > 1 && labels.vaporOf(answer) >= 0;
  }

  private String explain(Slope slope, Optional<EnvelopeBounds> outline) {
    String branch = slope == Slope.ANY ? "" : slope == Slope.NORMAL ? "normal " : "retrograde ";
    String what =
        fraction == 0
            ? "bubble point"
            : fraction == 1 ? "dew point" : "state with " + quantity.describe(fraction);
    // Finding the limit may scan again, at another position, so these are read first.
    double least = ladder.leastSeen;
    double most = ladder.mostSeen;
    boolean crowded = ladder.crowded;
    boolean hidden = ladder.hiddenByLiquids;
    Quantity held = fixed.quantity;
    double asked = position;
    Optional<SaturationLimit> limit = unlimited.count > 0 ? Optional.empty() : limit(outline);
    double top = limit.map(SaturationLimit::position).orElse(asked);
    String start =
        "no %s%s at %s = %s".formatted(branch, what, held.symbol(), held.formatBeside(asked, top));
    if (unlimited.count > 0) {
      return start + " with the allowed phases; a second liquid forms, so allow three";
    }
    if (limit.isPresent()) {
      return "%s, above %s, %s".formatted(start, limit.get().name(), held.formatBeside(top, asked));
    }
    if (crowded) {
      return start + " was found before four liquids formed, of which two are allowed";
    }
    if (hidden) {
      return start
          + ": where it would lie, more liquids form than are allowed"
          + (flash.restriction.maxPhases() > 2 ? "; try allowing only a vapor and one liquid" : "");
    }
    String axis = fixed.other().quantity.symbol();
    if (least == most && (most == 0 || most == 1)) {
      return "%s: the fluid is all %s at every %s"
          .formatted(start, most == 0 ? "liquid" : "vapor", axis);
    }
    if (fraction < least || fraction > most) {
      return "%s: at every %s the %s stays between %s and %s"
          .formatted(start, axis, quantity.symbol(), quantity.format(least), quantity.format(most));
    }
    return slope == Slope.ANY
        ? "%s: no vapor and liquid were found in that proportion at any %s".formatted(start, axis)
        : start + "; the other branch may have one, so try it or leave the branch open";
  }

  /** A liquid that boils beside a second one is on no envelope, so that limits dew points only. */
  private Optional<SaturationLimit> limit(Optional<EnvelopeBounds> outline) {
    double reach = outline.map(EnvelopeBounds::topPosition).orElse(0.0);
    if (fraction == 1 && position > reach && reach > lines.topPosition() * (1 - SAME_TOP)) {
      Optional<SaturationLimit> whole = outline.flatMap(EnvelopeBounds::dewLimit);
      if (whole.isPresent()) {
        return whole;
      }
    }
    return reach < lines.topPosition() * (1 + SAME_TOP) && isTopALimit()
        ? Optional.of(topOfLine())
        : Optional.empty();
  }

  /** It is none if a third phase spoils it, or if another line, such as water's, passes above. */
  private boolean isTopALimit() {
    double topPosition = lines.topPosition();
    if (lines.top().count == 0 || position <= topPosition || stability.isUnstable(lines.top())) {
      return false;
    }
    if (position < 1.01 * topPosition) {
      return true;
    }
    position = 1.01 * topPosition;
    return !scan(1, true);
  }

  /** The top of a boundary is the envelope's own unless it is the critical point. */
  private SaturationLimit topOfLine() {
    if (fraction > 0 && fraction < 1) {
      return SaturationLimit.ofQualityLine(fixed, lines.topPosition());
    }
    return Math.abs(fixed.of(lines.top()) / lines.topPosition() - 1) > 1e-12
        ? SaturationLimit.criticalPoint(fixed, lines.topPosition())
        : SaturationLimit.peak(fixed, lines.topPosition());
  }
}
