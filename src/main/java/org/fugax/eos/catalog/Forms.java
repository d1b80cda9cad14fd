package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import org.fugax.eos.cubic.Form;

/**
 * The named forms. Equation numbers are those of Pina-Martinez et al. unless they say otherwise.
 */
public final class Forms {
  public static final Form VAN_DER_WAALS = Form.uw(0, 0);
  public static final Form REDLICH_KWONG = Form.uw(1, 0);
  public static final Form PENG_ROBINSON = Form.uw(2, -1);

  /** Eq. 33. */
  public static final Form OPTIM = Form.uw(2.16, -0.86);

  /** Eq. 30. */
  public static final Form OPTIM_UNTRANSLATED = Form.uw(2.10, -0.75);

  /** Haghtalab et al., eq. 16. */
  private static final double HKM_N = -0.5;

  /** Just above dodecane, the heaviest fluid whose density that paper uses. */
  private static final double HKM_DENSITY_OMEGA = 0.6;

  /** Below this a correlation for Zc has left every real fluid behind. */
  private static final double LEAST_ZC = 0.1;

  private Forms() {}

  /** Eq. 20. */
  static Form optimOmega(Subject subject) {
    return Form.uw(0.7 * subject.omega() + 1.9, -1);
  }

  /** Eq. 6. */
  static Form schmidtWenzel(Subject subject) {
    return Form.uw(1 + 3 * subject.omega(), -3 * subject.omega());
  }

  /** Eq. 7. */
  static Form harmensKnapp(Subject subject) {
    double zc = at(subject.omega(), 0.3211, -0.080, 0.0384);
    double u = 1 + (1 - 3 * zc) / at(zc, 0, 0.10770, 0.76405, -1.24282, 0.96210);
    return Form.uw(u, 1 - u);
  }

  /** Eqs. 8 and 9: the denominator v (v + b) + c (v - b). */
  static Form patelTeja(Subject subject) {
    double zc = at(subject.omega(), 0.329032, -0.076799, 0.0211947);
    double omegaB = Form.omegaB(2 - 3 * zc, 3 * zc * zc, zc);
    double omegaC = 1 - 3 * zc;
    return ofCriticalVolume(zc, omegaB, omegaB + omegaC, -omegaC);
  }

  /** The denominator (v + n b)(v + m c) of Haghtalab et al., eqs. 8 to 10, with Zc(omega). */
  static Form haghtalab(Subject subject, double... zcByOmega) {
    double zc = at(subject.omega(), zcByOmega);
    if (zc < LEAST_ZC) {
      throw subject.refusal(
          "the acentric factor %s gives the form a Zc below %s; choose tc-pr",
          subject.omega(), LEAST_ZC);
    }
    if (subject.omega() > HKM_DENSITY_OMEGA) {
      subject.warn(
          "the form was fitted to liquid densities up to an acentric factor of %s; at %s they can"
              + " be off by 20 %% and more",
          HKM_DENSITY_OMEGA, subject.omega());
    }
    double n = HKM_N;
    double omegaB = Form.omegaB(2 - n * n + n - 3 * zc, 3 * zc * zc + (1 + n) * (1 - 3 * zc), zc);
    double mc = 1 - 3 * zc + (1 - n) * omegaB;
    return ofCriticalVolume(zc, omegaB, n * omegaB + mc, n * mc);
  }

  /** Takes omegaA from the linear term of (Z - Zc)^3. */
  private static Form ofCriticalVolume(double zc, double omegaB, double omegaS, double omegaQ) {
    double omegaA = 3 * zc * zc + omegaS * (1 + omegaB) - omegaB * omegaQ;
    return new Form(omegaA, omegaB, omegaS, omegaQ, zc, 0);
  }
}
