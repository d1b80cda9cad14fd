package org.fugax.eos.catalog;

import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.ReducedFluid;

/**
 * The acentric factors for which a model's correlation for alpha holds. Where a paper gives no
 * range, ours runs from hydrogen to where the vapor pressure at 0.7 Tc is 5 % off.
 */
record OmegaRange(double lowest, double highest) {
  /** A vapor pressure that is off by more than this factor is no longer an approximation. */
  private static final double ABSURD = 3;

  private static final String OUTSIDE =
      "the acentric factor %s lies outside the model's range, %s to %s";

  /** Returns the alpha, after a warning outside the range; far outside it, refuses. */
  Alpha check(Subject subject, Form form, Alpha alpha) {
    if (!contains(subject.omega())) {
      if (isAbsurd(subject, form, alpha)) {
        throw subject.refusal(
            "the acentric factor %s lies so far outside the model's range, %s to %s, that the vapor"
                + " pressure would be off by more than a factor of %s; choose optim or t-optim",
            subject.omega(), lowest, highest, ABSURD);
      }
      subject.warn(
          OUTSIDE + ", and the vapor pressure at 0.7 Tc is %s %% off",
          subject.omega(),
          lowest,
          highest,
          Math.rint(100 * Math.abs(ratio(subject, form, alpha) - 1)));
    }
    return alpha;
  }

  /** Whether {@link #check} would refuse. */
  boolean isAbsurd(Subject subject, Form form, Alpha alpha) {
    if (contains(subject.omega())) {
      return false;
    }
    double ratio = ratio(subject, form, alpha);
    return !(ratio < ABSURD && ratio > 1 / ABSURD);
  }

  /** The vapor pressure at 0.7 Tc over the one that defines the acentric factor. */
  static double ratio(Subject subject, Form form, Alpha alpha) {
    return new ReducedFluid(form).pressure(alpha, 0.7) * Math.pow(10, 1 + subject.omega());
  }

  boolean contains(double omega) {
    return omega >= lowest && omega <= highest;
  }

  void warn(Subject subject) {
    subject.warn(OUTSIDE, subject.omega(), lowest, highest);
  }
}
