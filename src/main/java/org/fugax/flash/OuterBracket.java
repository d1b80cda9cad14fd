package org.fugax.flash;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.math.Brackets;
import org.fugax.math.StallDetector;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one outer search of the UV flash: Newton's method on ln T or ln P for a residual
 * that falls along the axis, safeguarded by bisection once there is a bracket.
 */
final class OuterBracket {
  /** A value of T or P, with the residual there and its slope by the logarithm. */
  record Point(double position, double residual, double slope) {}

  /** Newton steps that may fall short of a bracket, before ever longer ones take over. */
  private static final int MAX_SHORT_STEPS = 12;

  /** Those grow by this share of the axis's short step each time. */
  private static final double STEP_GROWTH = 0.3;

  /** A bracket this narrow holds only a few numbers. */
  private static final double CLOSED_WIDTH = 1e-15;

  /** A bracket this narrow holds a gap if Newton's steps from both ends are so many widths long. */
  private static final double GAP_WIDTH = 1e-3;

  private static final double GAP_STEP_WIDTHS = 100;

  private final Components components;
  private final Axis axis;
  private final StallDetector stall = new StallDetector();
  private @Nullable Point low;
  private @Nullable Point high;

  OuterBracket(Components components, Axis axis) {
    this.components = components;
    this.axis = axis;
  }

  /**
   * Takes a point and returns the next position, which is the point's own if there is none.
   *
   * @param step the number of the step, from 0
   * @param mayJump whether the residual may be discontinuous, as between forced choices of phases
   */
  double next(Point point, int step, boolean mayJump) {
    if (point.residual > 0) {
      low = point;
    } else {
      high = point;
    }
    if (low == null || high == null) {
      return components.clamp(axis, point.position * Math.exp(stepOut(point, step)));
    }
    double width = Math.log(high.position / low.position);
    double offset =
        Brackets.newtonOffset(low.residual, low.slope, high.residual, high.slope, width);
    if (stall.hasStalled(step, width) || Double.isNaN(offset)) {
      offset = 0.5 * width;
    }
    boolean inGap = mayJump && width < GAP_WIDTH && isFar(low, width) && isFar(high, width);
    return width < CLOSED_WIDTH || inGap ? point.position : low.position * Math.exp(offset);
  }

  private double stepOut(Point point, int step) {
    double newton = axis.newtonStep(point.residual, point.slope);
    return newton * point.residual > 0 && step < MAX_SHORT_STEPS
        ? newton
        : Math.copySign(axis.shortStep * (0.5 + STEP_GROWTH * step), point.residual);
  }

  private static boolean isFar(Point end, double width) {
    return Math.abs(end.residual) > GAP_STEP_WIDTHS * width * Math.abs(end.slope);
  }
}
