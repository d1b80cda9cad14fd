package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;

/**
 * The generalized tc-PR and tc-RK of Le Guennec, Privat and Jaubert, Fluid Phase Equilib. 429
 * (2016) 301, for compounds that have no fitted parameters. Polynomials are in rising powers of
 * omega.
 */
final class LeGuennec {
  /** Below this range the alphas fail the consistency test. */
  static final OmegaRange RANGE = new OmegaRange(-0.01, 1);

  private LeGuennec() {}

  static Alpha pengRobinsonAlpha(double omega) {
    return AlphaFunction.TWU91.with(pengRobinson(omega));
  }

  /** Empty for the other forms, and where the correlation gives no usable alpha. */
  static Optional<Alpha> alpha(Subject subject, Form form) {
    double omega = subject.omega();
    // Every crude oil has such a cut, and Fugax's own alpha keeps its acentric factor.
    if (subject.compound().isCut() && omega > RANGE.highest()) {
      return Optional.empty();
    }
    double[] twu;
    if (form.equals(Forms.PENG_ROBINSON)) {
      twu = pengRobinson(omega);
    } else if (form.equals(Forms.REDLICH_KWONG)) {
      twu = new double[] {at(omega, 0.1508, 0.6871, 0.0947), at(omega, 0.8876, -0.2349, 0.1615), 2};
    } else {
      return Optional.empty();
    }
    Alpha alpha = AlphaFunction.TWU91.with(twu);
    // With a negative L, as for hydrogen, alpha grows like exp(Tr^2) above Tc.
    if (twu[0] < 0 || RANGE.isAbsurd(subject, form, alpha)) {
      subject.warn(
          "the acentric factor %s lies far outside the range of the published alpha, %s to %s, so"
              + " Fugax's own is used",
          omega, RANGE.lowest(), RANGE.highest());
      return Optional.empty();
    }
    return Optional.of(RANGE.check(subject, form, alpha));
  }

  private static double[] pengRobinson(double omega) {
    return new double[] {at(omega, 0.0877, 0.6039, 0.1290), at(omega, 0.8884, -0.2600, 0.1760), 2};
  }

  /** c Pc/(R Tc); empty for the other forms. */
  static OptionalDouble reducedShift(Form form, double omega) {
    if (form.equals(Forms.PENG_ROBINSON)) {
      return OptionalDouble.of(at(omega, -0.0065, 0.0198));
    }
    return form.equals(Forms.REDLICH_KWONG)
        ? OptionalDouble.of(at(omega, 0.0096, 0.0172))
        : OptionalDouble.empty();
  }
}
