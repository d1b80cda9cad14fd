package org.fugax.math;

/** Steps inside a bracket on a root, for functions with plateaus and kinks. */
public final class Brackets {
  /** A step across more than this share of the bracket would hardly narrow it. */
  private static final double REACH = 0.9;

  private Brackets() {}

  /**
   * The shorter of the Newton steps from the two ends, as an offset from the left one. NaN if
   * neither lands well inside.
   */
  public static double newtonOffset(
      double leftValue, double leftSlope, double rightValue, double rightSlope, double width) {
    double fromLeft = -leftValue / leftSlope;
    double fromRight = -rightValue / rightSlope;
    boolean leftFits = fromLeft >= 0 && fromLeft < REACH * width;
    boolean rightFits = fromRight <= 0 && -fromRight < REACH * width;
    if (leftFits && (!rightFits || fromLeft < -fromRight)) {
      return fromLeft;
    }
    return rightFits ? width + fromRight : Double.NaN;
  }
}
