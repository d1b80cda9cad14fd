package org.fugax.flash;

import java.util.Objects;
import java.util.Optional;
import org.fugax.flash.api.Diagram.Kind;
import org.fugax.flash.diagram.EnvelopeBounds;
import org.fugax.flash.saturation.LineCrossings;
import org.fugax.flash.saturation.SaturationEstimate;
import org.fugax.flash.saturation.SaturationPoint;
import org.fugax.flash.search.ForcedChoiceSearch;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.WantedCrossing;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.EquilibriumBuilder;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.PhaseRestriction;
import org.fugax.flash.tp.StabilityTest;
import org.jspecify.annotations.Nullable;

/**
 * A mixture at T or P with a vapor fraction. Three methods follow one another until one has a
 * stable answer on the wanted branch: Newton's method from Wilson's estimate; the crossings of the
 * quality line, which reach the critical region and the retrograde branch; and a scan of TP
 * flashes, which also knows three phases. A bubble or dew point is denied only if the whole
 * envelope has none either.
 */
final class VaporFractionFlash {
  /** How good a solution of the two-phase equations is, the worst first. */
  private enum Rank {
    NONE,
    /** A third phase would form. */
    UNSTABLE,
    /** Its lighter phase is a gas so dense that alone it would be called a liquid. */
    DENSE,
    OTHER_BRANCH,
    WANTED
  }

  /** Below an answer with a dense gas, the scan in P ends this share short of it. */
  private static final double DENSE_CLEARANCE = 1e-7;

  /** It starts at this share of that pressure, or at the pressure below (Pa) if that is less. */
  private static final double DENSE_SCAN_SHARE = 0.02;

  private static final double DENSE_SCAN_START = 1e5;

  private final Workspace workspace;
  private final PhaseRestriction restriction;
  private final StabilityTest stability;
  private final PhaseLabels labels;
  private final EquilibriumBuilder builder;
  private final VaporFractionSearch search;
  private final ForcedChoiceSearch choices;
  private final VaporFractionRefusal refusal;
  private final SaturationPoint point;
  private final SaturationEstimate estimate;
  private final LineCrossings line;

  /** The two-phase solution last judged. */
  private final PhaseSet solution;

  /** The best one so far that is not the wanted one. */
  private final PhaseSet fallback;

  private Rank fallbackRank = Rank.NONE;
  private boolean fallbackIsOnBranch;
  private boolean searchedNearFallback;

  /** The request being solved, for the quality line's calls to {@link #accept}. */
  private @Nullable FractionRequest pending;

  VaporFractionFlash(
      Workspace workspace,
      PhaseRestriction restriction,
      StabilityTest stability,
      PhaseLabels labels,
      EquilibriumBuilder builder,
      VaporFractionSearch search,
      ForcedChoiceSearch choices) {
    this.workspace = workspace;
    this.restriction = restriction;
    this.stability = stability;
    this.labels = labels;
    this.builder = builder;
    this.search = search;
    this.choices = choices;
    refusal = new VaporFractionRefusal(workspace, restriction, stability, search);
    point = new SaturationPoint(workspace);
    estimate = new SaturationEstimate(workspace, point);
    line = new LineCrossings(workspace, point, estimate, this::accept);
    solution = new PhaseSet(workspace.size);
    fallback = new PhaseSet(workspace.size);
  }

  /**
   * The state has the feed, and gets the answer.
   *
   * @param existsWithThree whether there is an answer that a limit of two phases rules out
   */
  Outcome solve(FractionRequest request, boolean existsWithThree, Iterate state) {
    pending = request;
    fallbackRank = Rank.NONE;
    searchedNearFallback = false;
    point.setFeed(state.set.feed());
    point.setFraction(request.fraction(), request.isByMass());
    line.clearTop();
    Outcome outcome =
        fromEstimate(request, state)
            .orElse(() -> nearFallback(request, state))
            .orElse(() -> fromQualityLine(request, state))
            .orElse(() -> nearFallback(request, state));
    if (!outcome.isMiss()) {
      return outcome;
    }
    GridScan.Result scan = scan(request, state);
    if (!scan.outcome().isMiss()) {
      return scan.outcome();
    }
    Optional<EnvelopeBounds> envelope = traceEnvelope(request);
    return fromEnvelope(request, envelope, state)
        .orElse(() -> takeFallback(state))
        .orElse(
            () ->
                existsWithThree
                    ? VaporFractionRefusal.needsThreePhases(request)
                    : refusal.explain(request, line, scan, envelope, state));
  }

  private Outcome fromEstimate(FractionRequest request, Iterate state) {
    boolean found =
        estimate.solve(request.fixed(), request.position())
            && accept(false, point.slopeByFraction(request.free()));
    return takeIf(found, solution, state);
  }

  private Outcome fromQualityLine(FractionRequest request, Iterate state) {
    boolean found =
        !hasDenseAnswer()
            && line.search(
                request.fixed(), request.position(), request.fraction(), request.isByMass());
    return takeIf(found, solution, state);
  }

  /** The true answer usually lies near one that is unstable to a third phase. */
  private Outcome nearFallback(FractionRequest request, Iterate state) {
    if (fallbackRank != Rank.UNSTABLE || !fallbackIsOnBranch || searchedNearFallback) {
      return Outcome.NOT_FOUND;
    }
    searchedNearFallback = true;
    return search.solveFrom(request, request.free().of(fallback), state);
  }

  private GridScan.Result scan(FractionRequest request, Iterate state) {
    boolean orOther = request.takesEitherBranch() && fallbackRank != Rank.OTHER_BRANCH;
    WantedCrossing wanted = new WantedCrossing(request.direction(), orOther, hasStableFallback());
    if (hasDenseAnswer() && request.free() == Axis.PRESSURE && request.direction() < 0) {
      double high = fallback.pressure * (1 - DENSE_CLEARANCE);
      double low = Math.min(DENSE_SCAN_SHARE * high, DENSE_SCAN_START);
      return search.scan(request, wanted, low, high, state);
    }
    GridScan.Result result = search.scan(request, wanted, state);
    return result.outcome().isMiss() && fallbackRank == Rank.NONE
        ? search.scanHotter(request, result, state)
        : result;
  }

  /** The envelope is traced only for a bubble or dew point that is about to be denied. */
  private Optional<EnvelopeBounds> traceEnvelope(FractionRequest request) {
    if (!request.target().isPhaseBoundary() || hasStableFallback()) {
      return Optional.empty();
    }
    Kind kind = request.fraction() == 1 ? Kind.DEW : Kind.BUBBLE;
    return Optional.of(
        EnvelopeBounds.trace(workspace, point.feed(), stability, builder, request.fixed(), kind));
  }

  private Outcome fromEnvelope(
      FractionRequest request, Optional<EnvelopeBounds> envelope, Iterate state) {
    boolean found =
        envelope.isPresent()
            && envelope.get().startsTowards(request.position(), point.layout).stream()
                .anyMatch(start -> line.searchFrom(start, request.fraction()));
    return takeIf(found, solution, state);
  }

  /** An unstable solution stands only if two phases are the limit, and can do hardly better. */
  private Outcome takeFallback(Iterate state) {
    if (fallbackRank == Rank.UNSTABLE && restriction.maxPhases() <= 2) {
      return choices.requireNearlyBest(fallback).andThen(() -> takeIf(true, fallback, state));
    }
    return takeIf(hasStableFallback(), fallback, state);
  }

  private static Outcome takeIf(boolean found, PhaseSet answer, Iterate state) {
    if (found) {
      state.set.copyFrom(answer);
    }
    return Outcome.solvedIf(found);
  }

  private boolean hasStableFallback() {
    return fallbackRank.compareTo(Rank.UNSTABLE) > 0;
  }

  /** Only a true vapor could improve on such an answer, and a scan finds that. */
  private boolean hasDenseAnswer() {
    return fallbackRank == Rank.DENSE && fallbackIsOnBranch;
  }

  /** Ranks the converged saturation point, as a {@link LineCrossings.Acceptor}. */
  private boolean accept(boolean swapped, double slope) {
    FractionRequest request = Objects.requireNonNull(pending);
    Axis free = request.free();
    boolean onBranch = Double.isNaN(slope) || (swapped ? -slope : slope) * request.direction() > 0;
    if (point.isVaporLessPacked() == swapped
        || !(onBranch || request.takesEitherBranch())
        || !point.export(solution, request.fixed(), request.position())
        || workspace.components.clamp(free, free.of(solution)) != free.of(solution)
        || !labels.mayCountAsVapor(solution)) {
      return false;
    }
    Rank rank = onBranch ? Rank.WANTED : Rank.OTHER_BRANCH;
    if (stability.isUnstable(solution)) {
      rank = Rank.UNSTABLE;
    } else if (labels.vaporOf(solution) < 0) {
      rank = Rank.DENSE;
    }
    if (rank.compareTo(fallbackRank) > 0 && rank != Rank.WANTED) {
      fallbackRank = rank;
      fallbackIsOnBranch = onBranch;
      fallback.copyFrom(solution);
    }
    return rank == Rank.WANTED;
  }
}
