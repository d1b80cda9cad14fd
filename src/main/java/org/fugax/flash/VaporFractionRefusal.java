package org.fugax.flash;

import java.util.Optional;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Slope;
import org.fugax.flash.diagram.EnvelopeBounds;
import org.fugax.flash.diagram.SaturationLimit;
import org.fugax.flash.saturation.LineCrossings;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.Iterate;
import org.fugax.flash.search.WantedCrossing;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Outcome;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.PhaseRestriction;
import org.fugax.flash.tp.StabilityTest;

/** Says why a mixture has no state of a vapor fraction, and names the limit that it lies beyond. */
final class VaporFractionRefusal {
  /** The quality line and the envelope agree to this share on the top of one line. */
  private static final double SAME_TOP = 1e-6;

  /** A line's top is a limit if a scan at this multiple of its T or P finds no other line. */
  private static final double ABOVE_TOP = 1.01;

  /** A top that lies beyond its last solved point by more than this share is a critical point. */
  private static final double SOLVED_TOP = 1e-12;

  private static final WantedCrossing EITHER_CROSSING = new WantedCrossing(1, true, false);

  private final Workspace workspace;
  private final PhaseRestriction restriction;
  private final StabilityTest stability;
  private final VaporFractionSearch search;

  VaporFractionRefusal(
      Workspace workspace,
      PhaseRestriction restriction,
      StabilityTest stability,
      VaporFractionSearch search) {
    this.workspace = workspace;
    this.restriction = restriction;
    this.stability = stability;
    this.search = search;
  }

  /** Where the state exists with three phases, but only two are allowed. */
  static Outcome needsThreePhases(FractionRequest request) {
    return Outcome.refused(
        denial(request, request.position())
            + " with the allowed phases; a second liquid forms, so allow three");
  }

  /**
   * From what the methods that missed have learnt.
   *
   * @param line the quality line, as far as it was followed
   * @param scratch has the feed
   */
  Outcome explain(
      FractionRequest request,
      LineCrossings line,
      GridScan.Result scan,
      Optional<EnvelopeBounds> envelope,
      Iterate scratch) {
    double envelopeTop = envelope.map(EnvelopeBounds::topPosition).orElse(0.0);
    // A liquid that boils beside a second one is on no envelope, so that limits dew points only.
    if (request.fraction() == 1
        && request.position() > envelopeTop
        && envelopeTop > line.topPosition() * (1 - SAME_TOP)) {
      Optional<SaturationLimit> limit = envelope.flatMap(EnvelopeBounds::dewLimit);
      if (limit.isPresent()) {
        return beyond(request, limit.get());
      }
    }
    if (envelopeTop < line.topPosition() * (1 + SAME_TOP) && isAboveStableTop(request, line)) {
      // Another line, such as water's, may pass above this one.
      double above = ABOVE_TOP * line.topPosition();
      Outcome otherLine =
          request.position() < above
              ? Outcome.NOT_FOUND
              : search.scan(request.at(above), EITHER_CROSSING, scratch).outcome();
      if (!otherLine.isSolved()) {
        return otherLine.orElse(() -> beyond(request, topOf(request, line)));
      }
    }
    return Outcome.refused(denial(request, request.position()) + reason(request, scan));
  }

  private boolean isAboveStableTop(FractionRequest request, LineCrossings line) {
    return line.top().count > 0
        && request.position() > line.topPosition()
        && !stability.isUnstable(line.top());
  }

  /** The top of a bubble or dew line is the envelope's own unless it is the critical point. */
  private static SaturationLimit topOf(FractionRequest request, LineCrossings line) {
    Axis fixed = request.fixed();
    double top = line.topPosition();
    if (!request.target().isPhaseBoundary()) {
      return SaturationLimit.ofQualityLine(fixed, top);
    }
    return Math.abs(fixed.of(line.top()) / top - 1) > SOLVED_TOP
        ? SaturationLimit.criticalPoint(fixed, top)
        : SaturationLimit.peak(fixed, top);
  }

  private static Outcome beyond(FractionRequest request, SaturationLimit limit) {
    return Outcome.refused(
        "%s, above %s, %s"
            .formatted(
                denial(request, limit.position()),
                limit.name(),
                request.fixed().quantity.formatBeside(limit.position(), request.position())));
  }

  /** As in "no dew point at T = 450 K", with enough digits to tell that from a limit. */
  private static String denial(FractionRequest request, double limit) {
    String branch =
        switch (request.slope()) {
          case ANY -> "";
          case NORMAL -> "normal ";
          case RETROGRADE -> "retrograde ";
        };
    double fraction = request.fraction();
    String what =
        request.target().isPhaseBoundary()
            ? (fraction == 0 ? "bubble point" : "dew point")
            : "state with " + request.target().quantity().describe(fraction);
    Quantity fixed = request.fixed().quantity;
    return "no %s%s at %s = %s"
        .formatted(branch, what, fixed.symbol(), fixed.formatBeside(request.position(), limit));
  }

  private String reason(FractionRequest request, GridScan.Result scan) {
    if (scan.stoppedAtFourLiquids()) {
      return " was found before four liquids formed, of which two are allowed";
    }
    if (scan.hiddenByLiquids()) {
      return ": where it would lie, more liquids form than are allowed"
          + (restriction.maxPhases() > 2 ? "; try allowing only a vapor and one liquid" : "");
    }
    Axis free = request.free();
    if (free == Axis.TEMPERATURE) {
      Optional<String> undefined =
          workspace.whyUndefinedIn(workspace.components.lowest(free), free.highest);
      if (undefined.isPresent()) {
        return " was found, but " + undefined.get();
      }
    }
    String axis = free.quantity.symbol();
    double least = scan.least();
    double most = scan.most();
    if (least == most && (most == 0 || most == 1)) {
      return ": the fluid is all %s at every %s".formatted(most == 0 ? "liquid" : "vapor", axis);
    }
    if (request.fraction() < least || request.fraction() > most) {
      Quantity quantity = request.target().quantity();
      return ": at every %s the %s stays between %s and %s"
          .formatted(axis, quantity.symbol(), quantity.format(least), quantity.format(most));
    }
    return request.slope() == Slope.ANY
        ? ": no vapor and liquid were found in that proportion at any " + axis
        : "; the other branch may have one, so try it or leave the branch open";
  }
}
