package org.fugax.flash.search;

import org.fugax.flash.state.Axis;
import org.fugax.math.Brackets;
import org.jspecify.annotations.Nullable;

/** Two states on opposite sides of a {@link Target}, and what they tell of the states between. */
final class Bracket {
  /** A bracket this narrow, in the logarithm, is closed: ln(fugacity) hardly varies across it. */
  static final double CLOSED_WIDTH = 2e-13;

  /** The change from one forced choice of phases to the next is placed no more finely than this. */
  private static final double SWITCH_TOLERANCE = 1e-7;

  /** It may be taken as placed in a bracket narrower than this share of the axis's short step. */
  private static final double NARROW_SWITCH_SHARE = 0.003;

  /** The same for a change of label. */
  private static final double NARROW_RELABELLING_SHARE = 0.03;

  /** An end cannot reach the target if its Newton step is this many times the room it has. */
  private static final double OUT_OF_REACH = 10;

  /** The same for the end that is further from a switch, whose room is the whole bracket. */
  private static final double FAR_END_OUT_OF_REACH = 3;

  final Iterate below;
  final Iterate above;

  /** Of the splits taken since {@link #reset}, the one with the shortest Newton step. */
  final Iterate nearest;

  private Axis axis = Axis.TEMPERATURE;
  private boolean byFraction;

  Bracket(int compounds) {
    below = new Iterate(compounds);
    above = new Iterate(compounds);
    nearest = new Iterate(compounds);
  }

  void reset(Target target) {
    axis = target.axis();
    byFraction = target.isVaporFraction();
    nearest.residual = 1;
    nearest.slope = 0;
  }

  /** A state replaces the end on its side. */
  void take(Iterate state) {
    side(state.isAbove()).copyFrom(state);
    if (state.set.count > 1
        && state.isWithin(
            Math.min(DiscontinuitySolver.ONE_SIDED_REACH, Math.abs(nearest.newtonStep())))) {
      nearest.copyFrom(state);
    }
  }

  Iterate side(boolean isAbove) {
    return isAbove ? above : below;
  }

  private boolean rises() {
    return axis.of(below.set) < axis.of(above.set);
  }

  /** The end at the lower T or P. */
  Iterate left() {
    return side(!rises());
  }

  Iterate right() {
    return side(rises());
  }

  /** In the logarithm. */
  double width() {
    return Math.log(axis.of(right().set) / axis.of(left().set));
  }

  /** The next point, from the left end: by Newton's method, else at the kink, else halfway. */
  double nextOffset() {
    Iterate left = left();
    Iterate right = right();
    double width = width();
    double newton =
        Brackets.newtonOffset(left.residual, left.slope, right.residual, right.slope, width);
    if (!Double.isNaN(newton)) {
      return newton;
    }
    double kink = byFraction && !holdsSwitch() ? Double.NaN : kink();
    return kink > -CLOSED_WIDTH && kink < width + CLOSED_WIDTH ? kink : 0.5 * width;
  }

  /**
   * Whether a vapor fraction jumps inside a narrow bracket only because a phase changes its label.
   */
  boolean holdsOnlyRelabelling() {
    return byFraction
        && width() < NARROW_RELABELLING_SHARE * axis.shortStep
        && isOutOfReach()
        && below.value * above.value == 0
        && below.set.differsOnlyInLabels(above.set);
  }

  /**
   * Whether a narrow bracket has two forced choices of phases, of which neither nears the target.
   */
  boolean holdsNarrowSwitch() {
    return holdsSwitch() && width() < NARROW_SWITCH_SHARE * axis.shortStep && isOutOfReach();
  }

  /**
   * The end at which one forced choice of phases gives way to the other, if it is known that the
   * target lies in the jump between them; else null.
   */
  @Nullable Iterate endAtSwitch() {
    double width = width();
    if (!holdsSwitch() || width > axis.shortStep) {
      return null;
    }
    // A kink outside the bracket shows that the end nearer to it was not the best choice.
    double kink = kink();
    boolean atLeft = kink < 0.5 * width;
    double distance = Math.max(atLeft ? kink : width - kink, 0);
    Iterate near = atLeft ? left() : right();
    Iterate far = atLeft ? right() : left();
    boolean placed =
        distance < SWITCH_TOLERANCE
            && !near.isWithin(OUT_OF_REACH * distance)
            && !far.isWithin(FAR_END_OUT_OF_REACH * width);
    return placed || holdsNarrowSwitch() ? near : null;
  }

  /** For a vapor fraction, whether both ends have a vapor, and the same other phases. */
  boolean hasSameVapor() {
    return below.value > 0 && below.set.matches(above.set);
  }

  /** Whether a forced choice of phases changes between the ends. */
  private boolean holdsSwitch() {
    boolean forced =
        below.set.count == above.set.count
            ? below.set.restricted || above.set.restricted
            : below.set.restricted && above.set.restricted;
    return forced && !below.set.matches(above.set);
  }

  private boolean isOutOfReach() {
    return !below.isWithin(OUT_OF_REACH * width()) && !above.isWithin(OUT_OF_REACH * width());
  }

  /**
   * G/(R T) is concave in P and in 1/T. At a jump it has a kink, which its tangents close in on.
   */
  private double kink() {
    Iterate left = left();
    Iterate right = right();
    double width = width();
    // The ideal gas's ln P is part of that G; the sign turns ln T into ln(1/T).
    boolean byP = axis == Axis.PRESSURE;
    double sign = byP ? 1 : -1;
    double rise = right.set.gibbs - left.set.gibbs + (byP ? width : 0);
    double span = Math.expm1(sign * width);
    double leftSlope = sign * left.gibbsSlope + (byP ? 1 : 0);
    double rightSlope = (sign * right.gibbsSlope + (byP ? 1 : 0)) / (1 + span);
    return sign * Math.log1p(Math.max((rise - rightSlope * span) / (leftSlope - rightSlope), -1));
  }
}
