package org.fugax.eos.catalog;

import static org.fugax.math.Polynomial.at;

import java.util.Optional;
import org.fugax.eos.Limit;
import org.fugax.eos.catalog.CubicRecipe.AlphaRule;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.ReducedFluid;

/**
 * The ways in which a model finds a compound's alpha. Polynomials are in rising powers of omega.
 */
public final class Alphas {
  private static final double POOR_VAPOR_PRESSURE = 5;
  private static final double POOR_ENTHALPY = 10;

  private Alphas() {}

  /**
   * The Soave m for which a form has Psat = Pc 10^(-1 - omega) at Tr = 0.7 (Pina-Martinez et al.,
   * section 4.1); NaN if there is none.
   */
  public static double soaveSlope(Form form, double omega) {
    double alpha = new ReducedFluid(form).alphaFor(0.7, Math.pow(10, -1 - omega));
    return (Math.sqrt(alpha) - 1) / (1 - Math.sqrt(0.7));
  }

  static Alpha derivedSoave(Subject subject, Form form) {
    double m = soaveSlope(form, subject.omega());
    if (Double.isNaN(m)) {
      throw subject.refusal("no alpha gives the acentric factor %s; check it", subject.omega());
    }
    return AlphaFunction.SOAVE.with(m);
  }

  static AlphaRule soave(OmegaRange range, double... m) {
    return (subject, form) ->
        range.check(subject, form, AlphaFunction.SOAVE.with(at(subject.omega(), m)));
  }

  /** ln alpha = (a + b Tr)(1 - Tr^exponent): Gasem et al., Fluid Phase Equilib. 181 (2001) 113. */
  static Alpha gasem(Subject subject, double a, double b, double exponent) {
    if (!(exponent > 0)) {
      throw subject.refusal(
          "at the acentric factor %s the alpha function grows without bound as the temperature"
              + " rises (it needs one above about -0.24); choose tc-pr",
          subject.omega());
    }
    return tr -> Alpha.rootFromLog(tr.times(b).plus(a).times(tr.pow(exponent).complement()));
  }

  /**
   * One function for every compound: with its shipped parameters if they belong to this form, and
   * otherwise with those that best keep the compound's known vapor pressure.
   */
  static AlphaRule fitted(AlphaFunction function) {
    return (subject, form) -> {
      Optional<FittedParameters> shipped =
          FittedParameters.find(subject.compound(), form, function);
      if (shipped.isPresent()) {
        caution(subject, shipped.get());
        return shipped.get().alpha();
      }
      if (function == AlphaFunction.SOAVE) {
        return derivedSoave(subject, form);
      }
      Optional<Alpha> published =
          function == AlphaFunction.TWU91 ? LeGuennec.alpha(subject, form) : Optional.empty();
      return published.isPresent() ? published.get() : AlphaTransfer.to(form, function, subject);
    };
  }

  /** Passes on what is known to be wrong with a fit. */
  static void caution(Subject subject, FittedParameters fit) {
    double tc = subject.compound().tc();
    if (fit.pressureError() > POOR_VAPOR_PRESSURE || fit.enthalpyError() > POOR_ENTHALPY) {
      subject.limit(
          Limit.below(
              tc,
              () ->
                  subject.say(
                      "the fit is poor below the critical temperature, %s K: on average %s %% off"
                          + " in vapor pressure and %s %% in enthalpy of vaporization",
                      tc, fit.pressureError(), fit.enthalpyError())));
    }
    if (fit.function() == AlphaFunction.ALMEIDA) {
      subject.warn(
          "Almeida's alpha is not smooth at the critical temperature, so enthalpies and heat"
              + " capacities are unreliable near %s K",
          tc);
    }
  }
}
