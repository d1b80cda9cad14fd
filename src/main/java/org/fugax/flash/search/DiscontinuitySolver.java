package org.fugax.flash.search;

import org.fugax.flash.search.LeverRule.Fit;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.IsothermalFlash;

/**
 * Meets a {@link Target} that lies in a discontinuity, from the states on either side of it: by the
 * {@link LeverRule}, and where that is only close, by {@link SimultaneousNewton}.
 */
final class DiscontinuitySolver {
  /** How far the phases of one side are followed into a discontinuity. */
  static final double ONE_SIDED_REACH = 1e-4;

  /** Phases within this distance may be a split too slight for the stability test to see. */
  private static final double FAINT_SPLIT_DISTANCE = 0.05;

  /** Phases are merged within this share of a faint phase's distance, so that it stays apart. */
  private static final double FAINT_MERGE_SHARE = 0.7;

  /** Phases that end up with less than this share of their separation near a trivial solution. */
  private static final double LEAST_SEPARATION_SHARE = 0.2;

  /** Of the residual in the secant method, and when that can go no further. */
  private static final double SECANT_TOLERANCE = 1e-10;

  private static final double STALLED_TOLERANCE = 5e-10;
  private static final int MAX_SECANT_STEPS = 12;

  private final IsothermalFlash flash;
  private final TargetEvaluator evaluator;
  private final LeverRule leverRule;
  private final SimultaneousNewton newton;

  DiscontinuitySolver(
      IsothermalFlash flash,
      TargetEvaluator evaluator,
      LeverRule leverRule,
      SimultaneousNewton newton) {
    this.flash = flash;
    this.evaluator = evaluator;
    this.leverRule = leverRule;
    this.newton = newton;
  }

  /** With the phases of both sides; false if they do not coexist. */
  boolean solve(Target target, Iterate below, Iterate above, Iterate result) {
    double share = target.lever(below, above);
    Fit fit = solveForShare(target, below, above, share, result);
    boolean met =
        fit == Fit.EXACT
            || (fit == Fit.CLOSE
                && (newton.solve(target, result, ONE_SIDED_REACH)
                    || mergeAndSolve(target, below, above, FAINT_SPLIT_DISTANCE, result)))
            || solveWithFaintPhase(target, below, above, result);
    result.inDiscontinuity = met && evaluator.confirmsVaporFraction(target, result);
    return result.inDiscontinuity;
  }

  /**
   * With the phases of one side, within a reach. The target may lie at the very end of those
   * phases, where TP flashes are too coarse to find it.
   */
  boolean solveFromSide(Target target, Iterate side, double reach, Iterate result) {
    if (side.set.restricted || target.isPhaseBoundary() || !side.isWithin(reach)) {
      return false;
    }
    result.copyFrom(side);
    return newton.solve(target, result, 2 * reach)
        && result.slope * side.slope > 0
        && result.set.leastSeparation() >= LEAST_SEPARATION_SHARE * side.set.leastSeparation()
        && evaluator.confirmsVaporFraction(target, result)
        && flash.restriction.allows(result.set)
        && flash.isAlmostStable(result.set);
  }

  /**
   * The secant method on the upper side's share. The lever rule alone is not exact, as a very
   * compressible phase changes its volume on being brought to the common T and P.
   */
  private Fit solveForShare(
      Target target, Iterate below, Iterate above, double firstShare, Iterate result) {
    double share = firstShare;
    double lastShare = share > 0.5 ? 1 : 0;
    double lastResidual = (share > 0.5 ? above : below).residual;
    for (int count = 0; count < MAX_SECANT_STEPS; count++) {
      Fit fit =
          leverRule.combine(below.set, above.set, share, LeverRule.SAME_PHASE_DISTANCE, result.set);
      if (fit != Fit.EXACT || target.isVaporFraction()) {
        return fit;
      }
      evaluator.evaluate(target, result);
      if (Math.abs(result.residual) < SECANT_TOLERANCE) {
        return fit;
      }
      double step = result.residual * (lastShare - share) / (result.residual - lastResidual);
      lastShare = share;
      lastResidual = result.residual;
      share += step;
      if (!(share > 0 && share < 1)) {
        break;
      }
    }
    return Math.abs(result.residual) < STALLED_TOLERANCE ? Fit.EXACT : Fit.CLOSE;
  }

  /** Beside a critical point the stability test loses a phase before it has quite gone. */
  private boolean solveWithFaintPhase(Target target, Iterate below, Iterate above, Iterate result) {
    PhaseSet more = below.set.count > above.set.count ? below.set : above.set;
    PhaseSet fewer = more == below.set ? above.set : below.set;
    int faint = more.leastLike(fewer);
    double distance = more.distance(faint, fewer, more.nearest(faint, fewer));
    return more.count > fewer.count
        && distance < FAINT_SPLIT_DISTANCE
        && !target.isPhaseBoundary()
        && mergeAndSolve(target, below, above, FAINT_MERGE_SHARE * distance, result);
  }

  /** Newton's method from the lever rule, with phases within a distance taken as one. */
  private boolean mergeAndSolve(
      Target target, Iterate below, Iterate above, double distance, Iterate result) {
    double share = target.lever(below, above);
    return leverRule.combine(below.set, above.set, share, distance, result.set) != Fit.NONE
        && newton.solve(target, result, ONE_SIDED_REACH)
        && flash.isAlmostStable(result.set);
  }
}
