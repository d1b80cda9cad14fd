package org.fugax.flash.search;

import org.fugax.flash.state.Axis;
import org.fugax.math.Brackets;
import org.jspecify.annotations.Nullable;

/** Two probes on opposite sides of a {@link Target}, and what they tell of the states between. */
final class Bracket {
  /** A bracket this narrow, in the logarithm, is closed: ln(fugacity) hardly varies across it. */
  static final double CLOSED = 2e-13;

  /** The change from one forced choice of phases to the next is placed no more finely than this. */
  private static final double AT_SWITCH = 1e-7;

  private final Target goal;

  final Iterate below;
  final Iterate above;

  /** Of the splits taken since {@link #forget}, the one with the shortest Newton step. */
  final Iterate nearest;

  Bracket(int compounds, Target goal) {
    this.goal = goal;
    below = new Iterate(compounds);
    above = new Iterate(compounds);
    nearest = new Iterate(compounds);
  }

  void forget() {
    nearest.residual = 1;
    nearest.slope = 0;
  }

  /** A probe replaces the end on its side. */
  void take(Iterate probe) {
    side(probe.isAbove()).copyFrom(probe);
    if (probe.set.count > 1
        && probe.isWithin(
            Math.min(DiscontinuitySolver.BESIDE, Math.abs(nearest.residual / nearest.slope)))) {
      nearest.copyFrom(probe);
    }
  }

  Iterate side(boolean isAbove) {
    return isAbove ? above : below;
  }

  boolean rises() {
    return goal.axis.of(below.set) < goal.axis.of(above.set);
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
    return Math.log(goal.axis.of(right().set) / goal.axis.of(left().set));
  }

  /** The next point, as an offset in the logarithm from the left end. */
  double propose() {
    Iterate left = left();
    Iterate right = right();
    double width = width();
    double newton =
        Brackets.newtonOffset(left.residual, left.slope, right.residual, right.slope, width);
    if (!Double.isNaN(newton)) {
      return newton;
    }
    double kink = goal.quantity.isVaporFraction() && !holdsSwitch() ? Double.NaN : kink();
    return kink > -CLOSED && kink < width + CLOSED ? kink : 0.5 * width;
  }

  /** Whether a vapor fraction jumps inside a narrow bracket only because a phase is renamed. */
  boolean isRenaming() {
    return goal.quantity.isVaporFraction()
        && width() < 0.03 * goal.axis.shortStep
        && isOutOfReach()
        && below.value * above.value == 0
        && below.set.differsOnlyInLabels(above.set);
  }

  /** Whether a narrow bracket has two forced choices of phases, of which neither nears the goal. */
  boolean isNarrowSwitch() {
    return holdsSwitch() && width() < 0.003 * goal.axis.shortStep && isOutOfReach();
  }

  /**
   * The end at which one forced choice of phases gives way to the other, if it is known that the
   * goal lies in the jump between them; else null.
   */
  @Nullable Iterate endAtSwitch() {
    double width = width();
    if (!holdsSwitch() || width > goal.axis.shortStep) {
      return null;
    }
    // A kink outside the bracket shows that the end nearer to it was not the best choice.
    double kink = kink();
    boolean atLeft = kink < 0.5 * width;
    double distance = Math.max(atLeft ? kink : width - kink, 0);
    Iterate near = atLeft ? left() : right();
    Iterate far = atLeft ? right() : left();
    boolean placed =
        distance < AT_SWITCH && !near.isWithin(10 * distance) && !far.isWithin(3 * width);
    return placed || isNarrowSwitch() ? near : null;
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
    return !below.isWithin(10 * width()) && !above.isWithin(10 * width());
  }

  /**
   * G/(R T) is concave in P and in 1/T. At a jump it has a kink, which its tangents close in on.
   */
  private double kink() {
    Iterate left = left();
    Iterate right = right();
    double width = width();
    // The ideal gas's ln P is part of that G; the sign turns ln T into ln(1/T).
    boolean byP = goal.axis == Axis.PRESSURE;
    double sign = byP ? 1 : -1;
    double rise = right.set.gibbs - left.set.gibbs + (byP ? width : 0);
    double span = Math.expm1(sign * width);
    double leftSlope = sign * left.gibbsSlope + (byP ? 1 : 0);
    double rightSlope = (sign * right.gibbsSlope + (byP ? 1 : 0)) / (1 + span);
    return sign * Math.log1p(Math.max((rise - rightSlope * span) / (leftSlope - rightSlope), -1));
  }
}
