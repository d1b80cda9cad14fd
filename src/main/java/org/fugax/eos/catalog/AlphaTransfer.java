package org.fugax.eos.catalog;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.ReducedFluid;
import org.fugax.math.Jet;
import org.fugax.math.SymmetricSolver;

/**
 * Finds parameters for a form and function that have no table, from the vapor pressure that
 * Peng-Robinson gives the compound. It is a small least-squares fit of ln alpha, done on loading.
 */
final class AlphaTransfer {
  /** A change of the parameters that no vapor pressure would show. */
  private static final double CONVERGED = 1e-7;

  /** Of the vapor pressure at 0.7 Tc, as the warning says. */
  private static final double TOLERATED_MISS = 0.05;

  /** Keeps the start falling with T, even for a quantum fluid. */
  private static final double LEAST_STEEPNESS = 0.01;

  private static final double[] REDUCED_TEMPERATURES = {0.55, 0.62, 0.7, 0.78, 0.86, 0.94};
  private static final int STEPS = 12;
  private static final double DAMPING = 1e-9;
  private static final double FLATTEST_TYPICAL_TWU = 0.25;

  private final AlphaFunction function;
  private final double[] logAlphas;

  private AlphaTransfer(AlphaFunction function, double[] logAlphas) {
    this.function = function;
    this.logAlphas = logAlphas;
  }

  static Alpha to(Form form, AlphaFunction function, Subject subject) {
    Compound compound = subject.compound();
    Optional<FittedParameters> shipped = shipped(compound, function);
    shipped.ifPresent(fit -> Alphas.caution(subject, fit));
    DoubleUnaryOperator pressure = vaporPressure(shipped, compound.omega());
    ReducedFluid target = new ReducedFluid(form);
    double[] logAlphas =
        Arrays.stream(REDUCED_TEMPERATURES)
            .map(tr -> Math.log(target.alphaFor(tr, pressure.applyAsDouble(tr))))
            .toArray();
    List<double[]> starts = new ArrayList<>();
    shipped
        .filter(fit -> fit.function() == function)
        .ifPresent(fit -> starts.add(fit.parameters()));
    starts.add(function.typical(Math.max(logAlphas[2] / 0.3, LEAST_STEEPNESS)));
    double power = logAlphas[2] / -Math.log(REDUCED_TEMPERATURES[2]);
    if (function == AlphaFunction.TWU91 && power < FLATTEST_TYPICAL_TWU) {
      // The flattest consistent alphas have L = 0, and are Tr^-power.
      starts.add(new double[] {0, 1 - Math.max(power, 0), 1});
    }
    double[] best = new AlphaTransfer(function, logAlphas).bestFrom(starts, compound.tc());
    if (best.length == 0) {
      throw subject.refusal(
          "no %s parameters follow from the acentric factor %s; give them in the compound's"
              + " \"alpha\" key",
          function.id(), compound.omega());
    }
    Alpha alpha = function.with(best);
    double miss = target.pressure(alpha, 0.7) / pressure.applyAsDouble(0.7) - 1;
    if (!(Math.abs(miss) < TOLERATED_MISS)) {
      subject.warn(
          "no %s alpha that falls with temperature gives its vapor pressure at 0.7 Tc within 5 %%",
          function.id());
    }
    return alpha;
  }

  /**
   * Psat/Pc against Tr: as fitted, or else generalized tc-PR's curve, stretched to honour omega.
   */
  private static DoubleUnaryOperator vaporPressure(
      Optional<FittedParameters> shipped, double omega) {
    ReducedFluid source = new ReducedFluid(Forms.PENG_ROBINSON);
    if (shipped.isPresent()) {
      Alpha fitted = shipped.get().alpha();
      return tr -> source.pressure(fitted, tr);
    }
    Alpha alpha = LeGuennec.pengRobinsonAlpha(Math.min(omega, LeGuennec.RANGE.highest()));
    double stretch = -(1 + omega) / Math.log10(source.pressure(alpha, 0.7));
    return tr -> Math.pow(source.pressure(alpha, tr), stretch);
  }

  /** The same function's parameters for PR if they ship; else tc-PR's. */
  private static Optional<FittedParameters> shipped(Compound compound, AlphaFunction function) {
    return FittedParameters.find(compound, Forms.PENG_ROBINSON, function)
        .or(() -> FittedParameters.find(compound, Forms.PENG_ROBINSON, AlphaFunction.TWU91));
  }

  /** The best well-behaved fit with any number of leading parameters set free; empty if none. */
  private double[] bestFrom(List<double[]> starts, double tc) {
    double[] best = {};
    double least = Double.POSITIVE_INFINITY;
    for (double[] start : starts) {
      // Twu's N is all but redundant, and Almeida's Gamma is smooth only at 1.
      boolean keepsLast = function == AlphaFunction.TWU91 || function == AlphaFunction.ALMEIDA;
      int most = keepsLast ? 2 : start.length;
      for (int free = 0; free <= most; free++) {
        double[] p = refine(start, free);
        if (isSound(p, tc) && squaredError(p) < least) {
          least = squaredError(p);
          best = p;
        }
      }
    }
    return best;
  }

  private boolean isSound(double[] p, double tc) {
    return isUsable(p)
        && AlphaTrend.misbehaviour(function.with(p), tc) == 0
        && (function != AlphaFunction.TWU91 || ConsistentTwu.holds(p[0], p[1], p[2]));
  }

  private boolean isUsable(double[] p) {
    return Arrays.stream(p).allMatch(Double::isFinite) && function.allows(p);
  }

  /** Gauss-Newton steps in the first parameters. */
  private double[] refine(double[] start, int free) {
    double[] p = start.clone();
    SymmetricSolver solver = new SymmetricSolver(free);
    for (int step = 0; step < STEPS && free > 0 && isUsable(p); step++) {
      double[] misses = misses(p);
      double[][] slopes = new double[free][];
      double[][] normal = new double[free][free];
      double[] change = new double[free];
      for (int i = 0; i < free; i++) {
        double[] moved = p.clone();
        moved[i] += 1e-6;
        if (!isUsable(moved)) {
          return p;
        }
        slopes[i] = misses(moved);
        for (int k = 0; k < misses.length; k++) {
          slopes[i][k] = (slopes[i][k] - misses[k]) * 1e6;
          change[i] -= slopes[i][k] * misses[k];
          for (int j = 0; j <= i; j++) {
            normal[j][i] += slopes[j][k] * slopes[i][k];
          }
        }
      }
      if (!solver.factor(normal, free, DAMPING)) {
        return p;
      }
      solver.solve(change);
      for (int i = 0; i < free; i++) {
        p[i] += change[i];
      }
      if (Arrays.stream(change).allMatch(each -> Math.abs(each) < CONVERGED)) {
        break;
      }
    }
    return p;
  }

  private double squaredError(double[] p) {
    return Arrays.stream(misses(p)).map(miss -> miss * miss).sum();
  }

  private double[] misses(double[] p) {
    Alpha alpha = function.with(p);
    double[] misses = new double[logAlphas.length];
    for (int k = 0; k < misses.length; k++) {
      double root = alpha.root(Jet.constant(REDUCED_TEMPERATURES[k])).value();
      misses[k] = 2 * Math.log(root) - logAlphas[k];
    }
    return misses;
  }
}
