package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Quick;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;
import org.jspecify.annotations.Nullable;

/**
 * One minimisation of the tangent-plane distance, tpd = sum w_i (ln w_i + ln phi_i(w) -
 * potential_i), by successive substitution and then Newton's method (Michelsen, Fluid Phase
 * Equilib. 9 (1982) 1). The variables are assumed values of ln phi, which give the mole numbers W =
 * exp(potential - assumed) and the mole fractions w = W/sum W.
 */
public final class TrialPhase {
  private static final int MAX_STEPS = 120;

  /** The least number of substitutions before Newton's method, which most trials never need. */
  private static final int INITIAL_SUBSTITUTIONS = 3;

  /** For every so many compounds, Newton's method costs about one substitution more. */
  static final int COMPOUNDS_PER_SUBSTITUTION = 8;

  /** A tpd below this proves instability and is already a good start for the split. */
  private static final double CLEARLY_NEGATIVE = -0.02;

  // The sign of the tpd is settled once the error is below this share of it, or this tolerance.
  private static final double SIGN_ERROR_SHARE = 0.02;
  private static final double SIGN_TOLERANCE = 1e-11;

  /** The error at a stationary point, before rounding is allowed for. */
  private static final double STATIONARY_TOLERANCE = 1e-13;

  /** From a converged trial, Newton's method that has not finished in so many steps will not. */
  private static final int MAX_POLISHING_STEPS = 12;

  // The line search shortens a rejected step by this factor, down to this length.
  private static final double BACKTRACK = 0.3;
  private static final double MIN_LENGTH = 1e-5;

  // A start without a root gives up this share of its distance, until it is nearly trivial.
  private static final double RETREAT = 0.25;
  private static final int MAX_RETREATS = 20;

  // The rounding error of the tpd is this share of the size of its terms, which is at least this.
  private static final double RELATIVE_ROUNDING = 1e-14;
  private static final double MIN_TERM_SIZE = 10;

  // Where the tpd is small, a jump in density could pass over a shallow minimum. So the change of
  // packing is limited, in critical packings, until the step has been cut to SHORT_LENGTH.
  private static final double SMALL_TPD = 0.03;
  private static final double TINY_TPD = 3e-3;
  private static final double MAX_PACKING_STEP = 10;
  private static final double MAX_PACKING_STEP_AT_SMALL_TPD = 0.8;
  private static final double MAX_NEWTON_PACKING_STEP_AT_TINY_TPD = 0.3;
  private static final double SHORT_LENGTH = 0.1;

  private final int n;
  private final PhaseEvaluator evaluator;
  private final double[] base;
  private final double[] step;
  private double[] potential;
  private double pressure;
  private double criticalPacking;
  private boolean metNoRoot;

  /** Made on first use, as it holds three n-by-n matrices. */
  private @Nullable TpdHessian hessian;

  /** The caller puts the initial estimate here. */
  public final double[] assumedLnPhi;

  public final double[] w;
  public final double[] lnPhi;
  public double packing;
  public double volume;
  public double tpd;

  /** Of the tpd by the mole numbers: computed less assumed ln phi, less the mean of that. */
  final double[] gradient;

  /** The largest magnitude in the gradient. */
  double error;

  /** ln(sum W). */
  double lnSum;

  TrialPhase(Isotherm isotherm) {
    n = isotherm.model().size();
    evaluator = new PhaseEvaluator(isotherm);
    assumedLnPhi = new double[n];
    w = new double[n];
    lnPhi = new double[n];
    gradient = new double[n];
    base = new double[n];
    step = new double[n];
    potential = new double[0];
  }

  double lnW(int compound) {
    return potential[compound] - assumedLnPhi[compound] - lnSum;
  }

  /** The root that the trial is on, after a start or a descent. */
  public Root branch() {
    return evaluator.residual().branchOf(packing);
  }

  /** Makes the start the ln phi of the given composition, or the ideal gas if that has no root. */
  public void startAt(double[] x, double atPressure, Root root) {
    if (evaluator.set(atPressure, x, root, Root.NO_GUESS)) {
      evaluator.lnPhi(assumedLnPhi);
      packing = evaluator.packing();
    } else {
      Arrays.fill(assumedLnPhi, 0);
      packing = 0;
    }
  }

  /** The same at a given packing, whatever the pressure there; false if there is no such state. */
  boolean startAtPacking(double[] x, double atPacking) {
    evaluator.residual().mix(x);
    if (!evaluator.residual().setPacking(atPacking)) {
      return false;
    }
    evaluator.residual().dN(1, assumedLnPhi);
    return true;
  }

  /** Makes the start the ln phi in one pure compound, on its densest root. */
  public void startAtPure(int compound, double atPressure) {
    Arrays.fill(w, 0);
    w[compound] = 1;
    startAt(w, atPressure, Root.LIQUID);
  }

  /** The Hessian at a phase of a set. It is good until the next step of this trial. */
  TpdHessian hessianAt(PhaseSet set, int phase) {
    evaluator.restore(set.pressure, set.x[phase], set.packing[phase]);
    return hessianAt(set.x[phase]);
  }

  private TpdHessian hessianAt(double[] x) {
    if (hessian == null) {
      hessian = new TpdHessian(n);
    }
    hessian.fill(evaluator, x);
    return hessian;
  }

  /**
   * Descends until the sign of the tpd is settled. Returns false if no root lies near the start, or
   * if the caller, who is asked before each step, already knows where the trial would end.
   */
  boolean descend(PhaseSet set, Root root, BiPredicate<TrialPhase, PhaseSet> hasKnownEnd) {
    if (!begin(set, root)) {
      return false;
    }
    for (int count = 0; count < MAX_STEPS && !isSignSettled(); count++) {
      if (hasKnownEnd.test(this, set)) {
        return false;
      }
      if (!advance(count)) {
        break;
      }
    }
    return true;
  }

  private boolean isSignSettled() {
    return tpd < CLEARLY_NEGATIVE
        || error < SIGN_TOLERANCE + SIGN_ERROR_SHARE * Math.min(Math.abs(tpd), 1);
  }

  /**
   * Descends all the way to the stationary point. Where no root lies near the start, the tpd is
   * infinite and the packing NaN.
   */
  public void converge(PhaseSet set, Root root) {
    if (!begin(set, root)) {
      return;
    }
    double tolerance = STATIONARY_TOLERANCE + set.roundingError();
    for (int count = 0; count < MAX_STEPS && error > tolerance; count++) {
      if (!advance(MAX_STEPS)) {
        return;
      }
    }
  }

  /**
   * Finishes a converged descent with full Newton steps, and returns the largest error of a
   * ln(fugacity). Beside a critical point the tpd is too flat and too far from quadratic for a line
   * search.
   */
  public double polish(double tolerance) {
    Root root = branch();
    for (int count = 0;
        count < MAX_POLISHING_STEPS && error > tolerance && hasRoot() && findNewtonStep();
        count++) {
      Vectors.addScaled(assumedLnPhi, 1, step);
      evaluate(root, packing);
    }
    return error;
  }

  /** Whether compositions without a root kept the last descent from its stationary point. */
  public boolean isBlocked() {
    return metNoRoot && error > SIGN_TOLERANCE;
  }

  private boolean hasRoot() {
    return !Double.isNaN(packing);
  }

  private boolean begin(PhaseSet set, Root root) {
    potential = set.potential;
    pressure = set.pressure;
    criticalPacking = set.criticalPacking();
    metNoRoot = false;
    evaluate(root, Root.NO_GUESS);
    return hasRoot() || retreat(set, root);
  }

  /** Moves a start that has no root towards a phase of the set, or its side would go untested. */
  private boolean retreat(PhaseSet set, Root root) {
    double[] known = set.lnPhi[root == Root.VAPOR ? set.leastPacked() : set.mostPacked()];
    for (int count = 0; count < MAX_RETREATS && !hasRoot(); count++) {
      for (int i = 0; i < n; i++) {
        assumedLnPhi[i] += RETREAT * (known[i] - assumedLnPhi[i]);
      }
      evaluate(root, Root.NO_GUESS);
    }
    return hasRoot();
  }

  /**
   * One step with a backtracking line search, given the number taken so far; false if none lowers
   * the tpd. Where there is no root the tpd is infinite, so the search steps back.
   */
  private boolean advance(int count) {
    double baseTpd = tpd;
    double baseError = error;
    double basePacking = packing;
    Root root = branch();
    Vectors.copy(assumedLnPhi, base);
    boolean newton =
        count >= INITIAL_SUBSTITUTIONS + n / COMPOUNDS_PER_SUBSTITUTION && findNewtonStep();
    if (!newton) {
      Vectors.copy(gradient, step);
    }
    double packingLimit = criticalPacking * maxPackingStep(newton);
    for (double length = 1; length > MIN_LENGTH; length *= BACKTRACK) {
      for (int i = 0; i < n; i++) {
        assumedLnPhi[i] = base[i] + length * step[i];
      }
      evaluate(root, basePacking);
      double rounding =
          RELATIVE_ROUNDING * (MIN_TERM_SIZE + Math.abs(lnSum) + Math.abs(Vectors.dot(w, lnPhi)));
      if (length > SHORT_LENGTH && tpd > 0 && Math.abs(packing - basePacking) > packingLimit) {
        continue;
      }
      if (tpd < baseTpd - rounding || (tpd < baseTpd + rounding && error < baseError)) {
        return true;
      }
    }
    Vectors.copy(base, assumedLnPhi);
    evaluate(root, basePacking);
    return false;
  }

  private double maxPackingStep(boolean newton) {
    if (newton && Math.abs(tpd) < TINY_TPD) {
      return MAX_NEWTON_PACKING_STEP_AT_TINY_TPD;
    }
    return Math.abs(tpd) < SMALL_TPD ? MAX_PACKING_STEP_AT_SMALL_TPD : MAX_PACKING_STEP;
  }

  private boolean findNewtonStep() {
    return hessianAt(w).newtonStep(gradient, step);
  }

  private void evaluate(Root root, double packingGuess) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < n; i++) {
      w[i] = potential[i] - assumedLnPhi[i];
      largest = w[i] > largest ? w[i] : largest;
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
      w[i] = Quick.exp(w[i] - largest);
      sum += w[i];
    }
    double inverse = 1 / sum;
    for (int i = 0; i < n; i++) {
      w[i] *= inverse;
    }
    lnSum = largest + Quick.log(sum);
    if (!evaluator.set(pressure, w, root, packingGuess)) {
      metNoRoot = true;
      packing = Double.NaN;
      tpd = Double.POSITIVE_INFINITY;
      error = Double.POSITIVE_INFINITY;
      return;
    }
    evaluator.lnPhi(lnPhi);
    packing = evaluator.packing();
    volume = evaluator.volume();
    double mean = 0;
    for (int i = 0; i < n; i++) {
      gradient[i] = lnPhi[i] - assumedLnPhi[i];
      mean += w[i] * gradient[i];
    }
    tpd = mean - lnSum;
    double worst = 0;
    for (int i = 0; i < n; i++) {
      gradient[i] -= mean;
      worst = Math.abs(gradient[i]) > worst ? Math.abs(gradient[i]) : worst;
    }
    error = worst;
  }
}
