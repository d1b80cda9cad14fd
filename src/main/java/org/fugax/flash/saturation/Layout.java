package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;

/**
 * The indices of the variables of two coexisting phases. First come the <em>differences</em>, which
 * all vanish at a critical point: each ln K, and ln(v1/v2). Then come ln v2, ln T, ln P and a
 * fraction. The largest difference is the phases' <em>separation</em>.
 */
public final class Layout {
  /** In the length of a step, ln T counts this many times ln P: about d ln Psat/d ln T. */
  public static final double LN_T_WEIGHT = 10;

  /** Below this separation, rounding moves Newton's solution further than interpolation errs. */
  public static final double SINGULAR_SEPARATION = 0.012;

  /** The last of the differences. */
  public final int lnVolumeRatio;

  public final int lnVolume;
  public final int lnT;
  public final int lnP;

  /** The vapor fraction; for a {@link TieLine}, the logit of a mole fraction. */
  public final int fraction;

  public final int size;

  Layout(int lnKCount) {
    lnVolumeRatio = lnKCount;
    lnVolume = lnVolumeRatio + 1;
    lnT = lnVolume + 1;
    lnP = lnT + 1;
    fraction = lnP + 1;
    size = fraction + 1;
  }

  public int indexOf(Axis axis) {
    return axis == Axis.TEMPERATURE ? lnT : lnP;
  }

  /** The index of the largest difference. */
  public int largestDifference(double[] variables) {
    int largest = 0;
    for (int i = 1; i <= lnVolumeRatio; i++) {
      largest = Math.abs(variables[i]) > Math.abs(variables[largest]) ? i : largest;
    }
    return largest;
  }

  public double separation(double[] variables) {
    double largest = 0;
    for (int i = 0; i <= lnVolumeRatio; i++) {
      largest = Math.max(largest, Math.abs(variables[i]));
    }
    return largest;
  }

  /** Near a critical point the differences keep their proportions, so this moves along a line. */
  public void scaleDifferences(double[] variables, double factor) {
    for (int i = 0; i <= lnVolumeRatio; i++) {
      variables[i] *= factor;
    }
  }
}
