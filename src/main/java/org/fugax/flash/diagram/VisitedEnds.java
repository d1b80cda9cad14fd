package org.fugax.flash.diagram;

import java.util.ArrayList;
import java.util.List;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.state.PhaseSet;

/** The ends of the lines traced so far, so that none is traced again from either end. */
final class VisitedEnds {
  /** Solutions of one point from different lines agree to these, even beside a critical point. */
  static final double SAME_LN_T = 1e-4;

  static final double SAME_LN_P = 1e-3;
  private static final double SAME_LN_VOLUME = 5e-3;
  private static final double SAME_MOLE_FRACTION = 2e-3;

  /** The sums are over both phases, whose order then does not matter. */
  private record Point(double lnT, double lnP, double sumOfLnV, double sumOfFirstX) {
    boolean isNear(Point other) {
      return Math.abs(lnT - other.lnT) < SAME_LN_T
          && Math.abs(lnP - other.lnP) < SAME_LN_P
          && Math.abs(sumOfLnV - other.sumOfLnV) < SAME_LN_VOLUME
          && Math.abs(sumOfFirstX - other.sumOfFirstX) < SAME_MOLE_FRACTION;
    }
  }

  private record End(Point point, double alongT, double alongP, boolean stable) {
    boolean matches(End other) {
      return stable == other.stable
          && alongT * other.alongT + alongP * other.alongP >= 0
          && point.isNear(other.point);
    }
  }

  private final List<End> ends = new ArrayList<>();

  /** Takes an end, and the tangent in ln T and ln P that points into its line; false if known. */
  boolean add(PhaseSet set, double alongLnT, double alongLnP, boolean stable) {
    Point point =
        new Point(
            Math.log(set.temperature),
            Math.log(set.pressure),
            Math.log(set.volume[0] * set.volume[1]),
            set.x[0][0] + set.x[1][0]);
    End end = new End(point, Layout.LN_T_WEIGHT * alongLnT, alongLnP, stable);
    return ends.stream().noneMatch(end::matches) && ends.add(end);
  }
}
