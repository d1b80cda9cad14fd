package org.fugax.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Alphas;
import org.fugax.eos.catalog.ConsistentTwu;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.SaturationTable;
import org.fugax.error.InvalidInputException;

/** Fits one alpha function by the weighted mean absolute relative deviations of its properties. */
final class AlphaFit {
  /** Rounds the kink of |x| off below 0.01 %, which speeds the search and moves no result. */
  private static final double ROUNDING = 1e-4;

  private static final double LARGEST_PARAMETER = 200;
  private static final double HOPELESS = 1e9;
  private static final double PENALTY = 10;

  private final Compound compound;
  private final Form form;
  private final AlphaFunction function;
  private final Weights weights;
  private final Constraint constraint;
  private final SaturationTable table;
  private final List<ReducedPoints> curves = new ArrayList<>();
  private double[] best = {};
  private double least = HOPELESS;

  AlphaFit(
      Compound compound,
      Form form,
      FluidData data,
      AlphaFunction function,
      Weights weights,
      Constraint constraint) {
    this.compound = compound;
    this.form = form;
    this.function = function;
    this.weights = weights;
    this.constraint = constraint;
    table = new SaturationTable(form);
    for (Observable observable : Observable.values()) {
      if (weights.of(observable) > 0 && data.has(observable)) {
        curves.add(new ReducedPoints(compound, data, observable));
      }
    }
    int points = curves.stream().mapToInt(ReducedPoints::size).sum();
    if (points < function.parameterNames().size()) {
      throw new InvalidInputException(
          "%s: %s has %s parameters, but only %s values of Psat, Hvap or CpL count; give more"
              .formatted(compound.name(), function.id(), function.parameterNames().size(), points));
    }
  }

  /** The parameters, to six decimals; it is the rounded ones that obey the constraint. */
  double[] solve() {
    double m = Alphas.soaveSlope(form, compound.omega());
    double steepness = m > 0.05 ? m : 0.05;
    double[] typical = function.typical(steepness);
    if (constraint == Constraint.CONSISTENT && function == AlphaFunction.TWU91) {
      // The optimum often lies on one edge or another of the allowed region.
      search(new double[] {Math.sqrt(steepness), 0.6, 1.0}, AlphaFit::consistentTwu);
      search(new double[] {Math.sqrt(steepness), 0.2, 0.7}, AlphaFit::consistentTwu);
    } else if (function == AlphaFunction.TWU91) {
      search(new double[] {steepness, steepness, 1.5}, AlphaFit::anyTwu);
    } else if (function == AlphaFunction.MAHMOODI_SEDIGH) {
      // The search slides along the bound on c3, on either side, rather than stopping at it.
      for (double side : new double[] {-1, 1}) {
        search(
            new double[] {typical[0], typical[1], side},
            x -> new double[] {x[0], x[1], 1.2499 * x[0] * Math.sin(x[2])});
      }
    } else if (typical.length < 3) {
      search(typical, x -> x);
    } else {
      // Two parameters first: with all three the search can wedge against a constraint.
      search(Arrays.copyOf(typical, 2), x -> new double[] {x[0], x[1], typical[2]});
      // Almeida's alpha is smooth at Tc only with the typical Gamma, which is 1.
      if (function != AlphaFunction.ALMEIDA || constraint != Constraint.CONSISTENT) {
        search(best.length > 0 ? best : typical, x -> x);
      }
    }
    if (best.length == 0) {
      throw new InvalidInputException(
          "%s: no %s parameters fit the data; check their units, and Tc and Pc"
              .formatted(compound.name(), function.id()));
    }
    return best.clone();
  }

  List<Estimate> estimates(double[] parameters) {
    return Estimate.of(function.parameterNames(), parameters, this::weightedErrors);
  }

  private void search(double[] start, UnaryOperator<double[]> toParameters) {
    Minimizer.from(start, x -> score(toParameters.apply(x)));
  }

  /** The objective with a penalty for a breach. Keeps the best parameters that have none. */
  private double score(double[] exact) {
    double[] p = new double[exact.length];
    for (int j = 0; j < p.length; j++) {
      p[j] = Math.rint(exact[j] * 1e6) / 1e6 + 0.0;
      if (!(Math.abs(p[j]) < LARGEST_PARAMETER)) {
        return HOPELESS;
      }
    }
    if (!function.allows(p)) {
      return HOPELESS;
    }
    Alpha alpha = function.with(p);
    double sum = 0;
    for (ReducedPoints curve : curves) {
      double weight = weights.of(curve.observable()) / curve.size();
      for (int k = 0; k < curve.size(); k++) {
        double error = curve.error(k, table, alpha);
        sum += weight * Math.sqrt(error * error + ROUNDING * ROUNDING);
      }
    }
    sum /= weights.pressure() + weights.enthalpy() + weights.heatCapacity();
    double breach = breach(p, alpha);
    if (breach == 0 && sum < least) {
      least = sum;
      best = p;
    }
    double total = sum + PENALTY * breach;
    return total < HOPELESS ? total : HOPELESS;
  }

  private double breach(double[] p, Alpha alpha) {
    if (constraint == Constraint.CONSISTENT && function == AlphaFunction.TWU91) {
      return ConsistentTwu.holds(p[0], p[1], p[2]) ? 0 : 1;
    }
    return constraint.breach(alpha, compound.tc());
  }

  private double[] weightedErrors(double[] p) {
    double[] errors = new double[curves.stream().mapToInt(ReducedPoints::size).sum()];
    if (!function.allows(p)) {
      Arrays.fill(errors, Double.NaN);
      return errors;
    }
    Alpha alpha = function.with(p);
    int next = 0;
    for (ReducedPoints curve : curves) {
      double weight = Math.sqrt(weights.of(curve.observable()) / curve.size());
      for (int k = 0; k < curve.size(); k++) {
        errors[next++] = weight * curve.error(k, table, alpha);
      }
    }
    return errors;
  }

  /** Maps all of space onto the consistent parameters; see {@link ConsistentTwu} for d and g. */
  private static double[] consistentTwu(double[] x) {
    double steepness = x[0] * x[0];
    double d = steepness * Math.pow(Math.sin(x[1]), 2);
    double g = ConsistentTwu.largestExponent(d) * (0.05 + 0.9499 * Math.pow(Math.sin(x[2]), 2));
    return twu((steepness - d) / g, d, g);
  }

  /** From the slope and curvature of -ln alpha against ln Tr at Tc, which data fix well, and g. */
  private static double[] anyTwu(double[] x) {
    double g = x[2];
    return twu(x[1] / (g * g), x[0] - x[1] / g, g);
  }

  private static double[] twu(double l, double d, double g) {
    return new double[] {l, g / (d + g), d + g};
  }
}
