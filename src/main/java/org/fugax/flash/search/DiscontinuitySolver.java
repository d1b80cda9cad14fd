package org.fugax.flash.search;

import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.tp.IsothermalFlash;

/** Meets a {@link Target} that lies in a jump, from the states on either side of it. */
final class DiscontinuitySolver {
  /** Beside a jump, the phases of one side are taken this far on, in the logarithm. */
  static final double BESIDE = 1e-4;

  private final IsothermalFlash flash;
  private final Target goal;
  private final LeverRule blend;
  private final JointNewton newton;
  private final Iterate below;
  private final Iterate above;
  private final Iterate result;

  DiscontinuitySolver(
      IsothermalFlash flash,
      Target goal,
      LeverRule blend,
      JointNewton newton,
      Iterate below,
      Iterate above,
      Iterate result) {
    this.flash = flash;
    this.goal = goal;
    this.blend = blend;
    this.newton = newton;
    this.below = below;
    this.above = above;
    this.result = result;
  }

  /** With the phases of both sides, if they coexist. */
  boolean join() {
    double share = goal.lever(below, above);
    LeverRule.Fit fit = joinClosely(share);
    result.blended =
        (fit == LeverRule.Fit.EXACT
                || (fit == LeverRule.Fit.CLOSE
                    && (newton.solve(result, BESIDE)
                        || joinLoosely(share, LeverRule.NEARLY_SAME_PHASE)))
                || joinAroundFaintPhase(share))
            && goal.isMetByBlend(result);
    return result.blended;
  }

  /**
   * With the phases of one state, within a reach in the logarithm. The goal may lie at the very
   * edge of those phases, where flashes are too coarse to find it.
   */
  boolean reachFrom(Iterate start, double reach) {
    if (start.set.restricted || goal.isBoundary() || !start.isWithin(reach)) {
      return false;
    }
    result.copyFrom(start);
    return newton.solve(result, 2 * reach)
        && result.slope * start.slope > 0
        // Past a critical point the phases would merge into a solution that means nothing.
        && result.set.leastSeparation() >= 0.2 * start.set.leastSeparation()
        && goal.isMetByBlend(result)
        && flash.restriction.allows(result.set)
        && flash.isAlmostStable(result.set);
  }

  /** A very soft phase changes its volume on being brought to the common T and P. */
  private LeverRule.Fit joinClosely(double firstShare) {
    double share = firstShare;
    double lastShare = share > 0.5 ? 1 : 0;
    double lastResidual = (share > 0.5 ? above : below).residual;
    for (int count = 0; count < 12; count++) {
      LeverRule.Fit fit = blend.join(below.set, above.set, share, LeverRule.SAME_PHASE, result.set);
      if (fit != LeverRule.Fit.EXACT || goal.quantity.isVaporFraction()) {
        return fit;
      }
      goal.measure(result);
      if (Math.abs(result.residual) < 1e-10) {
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
    return Math.abs(result.residual) < 5e-10 ? LeverRule.Fit.EXACT : LeverRule.Fit.CLOSE;
  }

  /** Beside a critical point a flash loses sight of a phase before it has quite gone. */
  private boolean joinAroundFaintPhase(double share) {
    PhaseSet more = below.set.count > above.set.count ? below.set : above.set;
    PhaseSet fewer = more == below.set ? above.set : below.set;
    int faint = more.leastLike(fewer);
    double apart = more.distance(faint, fewer, more.nearest(faint, fewer));
    return more.count > fewer.count
        && apart < LeverRule.NEARLY_SAME_PHASE
        && !goal.isBoundary()
        && joinLoosely(share, 0.7 * apart);
  }

  private boolean joinLoosely(double share, double alike) {
    return blend.join(below.set, above.set, share, alike, result.set) != LeverRule.Fit.NONE
        && newton.solve(result, BESIDE)
        && flash.isAlmostStable(result.set);
  }
}
