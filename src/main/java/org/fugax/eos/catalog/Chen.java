package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import java.util.Optional;
import org.fugax.eos.Limit;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.cubic.Repulsion;
import org.fugax.math.Jet;

/** The cubic hard-body equation of Chen, Chou and Chen, with our continuation above Tc. */
final class Chen implements Model.Recipe {
  static final String ID = "chen";

  private static final OmegaRange FITTED = new OmegaRange(-0.01, 0.8);

  /** Beyond these the quartics have run away. */
  private static final OmegaRange USABLE = new OmegaRange(-0.05, 0.92);

  private static final double HIGHEST_PRESSURE = 1e7;

  /** Below about this Tr, B(T) grows on cooling faster than the liquid contracts. */
  private static final double COLDEST = 0.25;

  /** Above Tc, ln Tr is bent to level off at this value, and A then falls as this power of Tr. */
  private static final double BEND = 0.3;

  private static final double DECAY = -1.1;

  @Override
  public PureParameters apply(Species species) {
    Subject subject = new Subject(ID, species.compound());
    if (species.alpha().isPresent() || species.u().isPresent()) {
      throw subject.refusal("the model takes no \"alpha\" or \"u\"; remove the key");
    }
    checkRange(subject);
    double omega = subject.omega();
    // Eqs. 33 to 35.
    Functions functions =
        new Functions(
            at(omega, -0.6525, -2.1911, 4.7537, -11.3392, 8.6979),
            at(omega, -2.1278, -7.8507, 29.846, -74.902, 59.089),
            at(omega, 1.0542, 0.4905, -0.8984, 4.0568, -2.9448));
    Form form = form(omega);
    double shift = species.volumeShift().orElse(0);
    if (species.volumeShift().isEmpty() && species.compound().isCut()) {
      shift =
          CutShift.of(subject, Repulsion.HARD_BODY, form, functions::rootOfA, functions::rootOfB);
    }
    return subject.parameters(form, functions::rootOfA, Optional.of(functions::rootOfB), shift);
  }

  private static void checkRange(Subject subject) {
    if (!USABLE.contains(subject.omega())) {
      throw subject.refusal(
          "the model's correlations run away outside acentric factors of %s to %s, and this one is"
              + " %s; choose tc-pr",
          USABLE.lowest(), USABLE.highest(), subject.omega());
    }
    if (!FITTED.contains(subject.omega())) {
      FITTED.warn(subject);
    }
    if (subject.looksPolar()) {
      subject.warn("the model was fitted to nonpolar compounds only");
    }
    double tc = subject.compound().tc();
    subject.limit(
        Limit.above(
            tc,
            () ->
                subject.say(
                    "the published model ends at the critical temperature, %s K; above it Fugax's"
                        + " own continuation is used",
                    tc)));
    subject.limit(
        Limit.below(
            COLDEST * tc,
            () -> subject.say("below %s K the model's liquid shrinks when heated", COLDEST * tc)));
    subject.limit(
        Limit.abovePressure(
            HIGHEST_PRESSURE,
            () -> subject.say("above 100 bar the model is far too compressible")));
  }

  /** Eqs. 9 to 11, with Zc from eq. 30 and the shape factor from eq. 36. */
  private static Form form(double omega) {
    double zc = 0.291 - 0.08 * omega;
    double shape = at(omega, 1.2946, 4.5671, -4.6784, 6.2596);
    // In the core volume K2 b and the ratio K1/K2, eq. 9 has a leading coefficient of one.
    double k2 = Repulsion.HARD_BODY.kappa(Jet.constant(shape)).value();
    double lambda = Repulsion.HARD_BODY.lambda(Jet.constant(shape)).value();
    double core = Form.omegaB(2 * lambda - 3 * zc, lambda * (1 - 3 * zc) + 3 * zc * zc, zc);
    double omegaC = 1 + core - 3 * zc;
    double omegaA = zc * zc * zc / core - (lambda - 1) * omegaC;
    return new Form(omegaA, core / k2, omegaC, 0, zc, shape);
  }

  /** A(Tr) and B(Tr): eqs. 31 and 32 up to Tc, and beyond it with two derivatives unbroken. */
  private record Functions(double f1, double f2, double f3) {
    Jet rootOfA(Jet tr) {
      Jet log = tr.log();
      if (tr.value() <= 1) {
        return log.times(f1).plus(tr.sqrt().complement().square().times(f2)).plus(1);
      }
      Jet bent = bent(log);
      Jet near = bent.times(0.5 * curvature()).plus(slope()).times(bent);
      return Alpha.rootFromLog(near.plus(log.minus(bent).times(DECAY)));
    }

    Jet rootOfB(Jet tr) {
      if (tr.value() <= 1) {
        return rootOfA(tr).log().times(2 * f3).plus(1);
      }
      Jet bent = bent(tr.log());
      double first = f3 * slope();
      return Alpha.rootFromLog(
          bent.times(f3 * curvature() - first * first).plus(2 * first).times(bent));
    }

    /** Of ln A against ln Tr, at Tc. */
    private double slope() {
      return 2 * f1;
    }

    private double curvature() {
      return f2 - 2 * f1 * f1;
    }

    private static Jet bent(Jet logTr) {
      return logTr.times(1 / BEND).tanh().times(BEND);
    }
  }
}
