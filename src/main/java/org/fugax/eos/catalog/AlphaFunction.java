package org.fugax.eos.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.fugax.eos.cubic.Alpha;
import org.fugax.error.InvalidInputException;
import org.fugax.math.Jet;
import org.fugax.text.Suggestions;

/**
 * The families of alpha functions. Soave's is from Chem. Eng. Sci. 27 (1972) 1197; the others are
 * as in Tables 1 and 2 of Sun et al., ACS Omega 7 (2022) 5332.
 */
public enum AlphaFunction {
  SOAVE("m"),
  TWU91("L M N"),
  HEYEN("m n"),
  MELHEM("m n"),
  ALMEIDA("m n Gamma"),
  MAHMOODI_SEDIGH("c1 c2 c3"),
  SUN1("m n"),
  SUN2("m n"),
  SUN3("m n f"),
  SUN4("m n f");

  @SuppressWarnings("ImmutableEnumChecker") // The list is immutable.
  private final List<String> parameterNames;

  AlphaFunction(String parameterNames) {
    this.parameterNames = List.of(parameterNames.split(" "));
  }

  public static AlphaFunction find(String id) {
    for (AlphaFunction function : values()) {
      if (function.id().equalsIgnoreCase(id)) {
        return function;
      }
    }
    List<String> ids = Arrays.stream(values()).map(AlphaFunction::id).toList();
    throw new InvalidInputException(
        Suggestions.unknown("alpha function", id, ids)
            + " The functions are "
            + String.join(", ", ids));
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public List<String> parameterNames() {
    return parameterNames;
  }

  /** One alpha of a family. It knows its parameters, so that a package can be written out. */
  public record Member(AlphaFunction function, List<Double> parameters, Alpha formula)
      implements Alpha {
    @Override
    public Jet root(Jet reducedTemperature) {
      return formula.root(reducedTemperature);
    }
  }

  public Alpha with(double... parameters) {
    if (parameters.length != parameterNames.size()
        || !Arrays.stream(parameters).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          "the alpha function %s takes the finite parameters [%s], not %s"
              .formatted(id(), String.join(", ", parameterNames), Arrays.toString(parameters)));
    }
    if (!allows(parameters)) {
      throw new InvalidInputException(
          "the alpha function %s needs |c3| <= 1.25 |c1|, which %s breaks; make c3 smaller"
              .formatted(id(), Arrays.toString(parameters)));
    }
    return new Member(
        this, Arrays.stream(parameters).boxed().toList(), formula(parameters.clone()));
  }

  private Alpha formula(double[] p) {
    return switch (this) {
      case SOAVE -> tr -> tr.sqrt().complement().times(p[0]).plus(1).abs();
      case TWU91 -> tr -> Alpha.rootFromLog(twu(tr.log(), p[0], p[1], p[2]));
      case HEYEN -> tr -> Alpha.rootFromLog(tr.pow(p[1]).complement().times(p[0]));
      case MELHEM -> tr -> Alpha.rootFromLog(melhem(tr, p[0], p[1]));
      case ALMEIDA -> tr -> Alpha.rootFromLog(almeida(tr, p[0], p[1], p[2]));
      case MAHMOODI_SEDIGH -> cubicIn(0.5, 2 * p[0], -p[1] * p[1], 2 * p[2] * p[2] * p[2] / 3);
      case SUN1 -> cubicIn(0.5, p[0], p[1], 0);
      case SUN2 -> cubicIn(2.0 / 3, p[0], p[1], 0);
      case SUN3 -> cubicIn(2.0 / 3, p[0], p[1], p[2]);
      case SUN4 -> tr -> Alpha.rootFromLog(sun4(tr, p[0], p[1], p[2]));
    };
  }

  /** Whether the parameters keep the bound that is part of the function's definition, if any. */
  public boolean allows(double... parameters) {
    return this != MAHMOODI_SEDIGH || Math.abs(parameters[2]) <= 1.25 * Math.abs(parameters[0]);
  }

  /**
   * Typical parameters for an alpha of the slope -steepness at Tc, from which a fit can start. For
   * a positive steepness they pass the consistency test, except for Soave's.
   */
  public double[] typical(double steepness) {
    return switch (this) {
      case SOAVE -> new double[] {steepness};
      case TWU91 -> new double[] {Math.max(steepness - 0.22, 0.01) / 1.78, 0.89, 2};
      case HEYEN -> new double[] {steepness / 0.8, 0.8};
      case MELHEM -> new double[] {steepness, 0};
      case ALMEIDA -> new double[] {steepness, 0, 1};
      case MAHMOODI_SEDIGH -> new double[] {steepness, 0.3 * steepness, 0.3 * steepness};
      case SUN1 -> new double[] {2 * steepness, 0};
      case SUN2 -> new double[] {1.5 * steepness, 0};
      case SUN3 -> new double[] {1.5 * steepness, 0, 0};
      case SUN4 -> new double[] {steepness / 0.8, 0.8, 0};
    };
  }

  /** ln alpha = N (M - 1) ln Tr + L (1 - Tr^(M N)). */
  private static Jet twu(Jet logTr, double l, double m, double n) {
    return logTr.times(n * (m - 1)).plus(logTr.times(m * n).exp().complement().times(l));
  }

  /** ln alpha = m (1 - Tr) + n (1 - sqrt Tr)^2. */
  private static Jet melhem(Jet tr, double m, double n) {
    return tr.complement().times(m).plus(tr.sqrt().complement().square().times(n));
  }

  /** ln alpha = m (1 - Tr) |1 - Tr|^(Gamma - 1) + n (1/Tr - 1). */
  private static Jet almeida(Jet tr, double m, double n, double gamma) {
    // At Tc itself the derivatives may be infinite; take those of the next number below.
    Jet distance = tr.value() == 1 ? tr.complement().plus(Math.ulp(0.5)) : tr.complement();
    Jet odd = distance.abs().pow(gamma).times(Math.copySign(1, distance.value()) * m);
    return odd.minus(tr.reciprocal().complement().times(n));
  }

  /** ln alpha = m (1 - Tr^n) + f (1 - 1/Tr). */
  private static Jet sun4(Jet tr, double m, double n, double f) {
    return tr.pow(n).complement().times(m).plus(tr.reciprocal().complement().times(f));
  }

  /** ln alpha = c1 y + c2 y^2 + c3 y^3, with y = 1 - Tr^exponent. */
  private static Alpha cubicIn(double exponent, double c1, double c2, double c3) {
    return tr -> {
      Jet y = tr.pow(exponent).complement();
      return Alpha.rootFromLog(y.times(c3).plus(c2).times(y).plus(c1).times(y));
    };
  }
}
