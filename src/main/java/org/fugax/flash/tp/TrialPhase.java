package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Quick;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;
import org.jspecify.annotations.Nullable;

/**
 * One descent of the tangent-plane distance, sum w_i (ln w_i + ln phi_i(w) - potential_i), after
 * Michelsen, Fluid Phase Equilib. 9 (1982) 1. As in {@link GibbsMinimiser} the variables are
 * assumed values of ln phi, which give w in proportion to exp(potential - assumed).
 */
public final class TrialPhase {
  /** A distance below this proves instability and is already a good start for the split. */
  private static final double CLEARLY_NEGATIVE = -0.02;

  /** A least eigenvalue below this, where an ideal solution has 1, hints at a split nearby. */
  private static final double SOFT_MIXTURE = 0.35;

  /** Below this the split may be so slight that it passes for the phase itself. */
  private static final double FLAT_MIXTURE = 0.03;

  private static final int MAX_STEPS = 120;

  private final int n;
  private final PhaseEvaluator evaluator;
  private final double[] excess;
  private final double[] base;
  private final double[] step;
  private final double[] roots;
  private final double[] work;
  private final double[][] lnPhiByMoles;
  private final double[][] matrix;
  private final SymmetricSolver solver;
  private final DoublePredicate factorWith;
  private double[] potential;
  private double pressure;
  private double criticalPacking;
  private double lnSum;
  private double error;

  /** The caller puts the start here. */
  public final double[] assumedLnPhi;

  public final double[] w;
  public final double[] lnPhi;
  public double packing;
  public double volume;
  public double tpd;

  /** Which phases are so compressible that another may lie at almost their composition. */
  final boolean[] soft = new boolean[PhaseSet.CAPACITY];

  /** Which of them {@link #findSoftestChange} has found to resist a change hardly at all. */
  final boolean[] flat = new boolean[PhaseSet.CAPACITY];

  public TrialPhase(Isotherm isotherm) {

    n = isotherm.model().size();
    evaluator = new PhaseEvaluator(isotherm);
    assumedLnPhi = new double[n];
    w = new double[n];
    lnPhi = new double[n];
    excess = new double[n];
    base = new double[n];
    step = new double[n];
    roots = new double[n];
    work = new double[n];
    potential = work;
    lnPhiByMoles = new double[n][n];
    matrix = new double[n][n];
    solver = new SymmetricSolver(n);
    factorWith = damping -> solver.factor(matrix, n, 1 + damping);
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

  /**
   * Finds the change in ln x that a phase resists least, by inverse iteration. Returns false if it
   * resists every change nearly as well as an ideal solution.
   */
  boolean findSoftestChange(PhaseSet set, int phase, double[] change) {
    evaluator.restore(set.pressure, set.x[phase], set.packing[phase]);
    fillMatrix(set.x[phase]);
    if (solver.factor(matrix, n, 1 - SOFT_MIXTURE)) {
      return false;
    }
    flat[phase] = !solver.factor(matrix, n, 1 - FLAT_MIXTURE);
    if (Double.isNaN(SymmetricSolver.leastDamping(factorWith))) {
      return false;
    }
    for (int i = 0; i < n; i++) {
      // Uneven on purpose, so that no symmetry of the mixture hides the answer.
      change[i] = 1.0 / (i + 1) - (i % 2);
    }
    for (int count = 0; count < 5; count++) {
      solver.solve(change);
    }
    double scale = 0.8 / Math.sqrt(Vectors.dot(change, change));
    for (int i = 0; i < n; i++) {
      change[i] = Math.min(Math.max(scale * change[i] / (roots[i] + 1e-6), -4), 4);
    }
    return true;
  }

  /**
   * Descends until the sign of the distance is settled. Returns false if it was cut short, on its
   * way into a phase of the set or along a trail that is given.
   */
  boolean descend(PhaseSet set, Root root, @Nullable VisitedTrials trail) {
    if (!begin(set, root)) {
      return false;
    }
    double reach = 0.07 * set.criticalPacking();
    for (int count = 0; count < MAX_STEPS && !isSettled(); count++) {
      if ((tpd > -1e-13 && isFallingInto(set))
          || (trail != null && tpd > 0 && trail.joins(lnPhi, packing, error, reach))) {
        return false;
      }
      if (!advance(count)) {
        break;
      }
    }
    return true;
  }

  private boolean isSettled() {
    return tpd < CLEARLY_NEGATIVE || error < 1e-11 + 0.02 * Math.min(Math.abs(tpd), 1);
  }

  /**
   * Descends all the way to the stationary point. Where the start has no root, the tpd is infinite
   * and the packing NaN.
   */
  public void converge(PhaseSet set, Root root) {
    if (!begin(set, root)) {
      return;
    }
    double tolerance = 1e-13 + set.roundingError();
    for (int count = 0; count < MAX_STEPS && error > tolerance; count++) {
      if (!advance(MAX_STEPS)) {
        return;
      }
    }
  }

  /**
   * Finishes a converged descent with whole Newton steps, and returns the largest error of a
   * ln(fugacity). Beside a critical point the valley is too flat and bent for a line search.
   */
  public double polish(double tolerance) {
    Root root = branch();
    for (int count = 0; count < 12 && error > tolerance && exists() && findNewtonStep(); count++) {
      Vectors.addScaled(assumedLnPhi, 1, step);
      evaluate(root, packing);
    }
    return error;
  }

  private boolean exists() {
    return !Double.isNaN(packing);
  }

  private boolean begin(PhaseSet set, Root root) {
    potential = set.potential;
    pressure = set.pressure;
    criticalPacking = set.criticalPacking();

    evaluate(root, Root.NO_GUESS);
    return exists();
  }

  private boolean advance(int count) {
    double baseDistance = tpd;
    double baseError = error;
    double basePacking = packing;
    Root root = branch();
    Vectors.copy(assumedLnPhi, base);
    boolean newton = count >= 3 + n / 8 && findNewtonStep();
    if (!newton) {
      Vectors.copy(excess, step);
    }
    // Where the distance is nearly flat, a leap in density could pass over a shallow valley.
    double height = Math.abs(tpd);
    double stride = criticalPacking * (newton && height < 3e-3 ? 0.3 : height < 0.03 ? 0.8 : 10);
    for (double length = 1; length > 1e-5; length *= 0.3) {
      for (int i = 0; i < n; i++) {
        assumedLnPhi[i] = base[i] + length * step[i];
      }
      evaluate(root, basePacking);
      double rounding = 1e-14 * (10 + Math.abs(lnSum) + Math.abs(Vectors.dot(w, lnPhi)));
      if (length > 0.1 && tpd > 0 && Math.abs(packing - basePacking) > stride) {
        continue;
      }
      if (tpd < baseDistance - rounding || (tpd < baseDistance + rounding && error < baseError)) {
        return true;
      }
    }
    Vectors.copy(base, assumedLnPhi);
    evaluate(root, basePacking);
    return false;
  }

  /** The non-ideal part of the distance's Hessian, in the variables sqrt(x). */
  private void fillMatrix(double[] x) {
    evaluator.lnPhiByMoles(lnPhiByMoles);
    for (int i = 0; i < n; i++) {
      roots[i] = Math.sqrt(x[i]);
    }
    for (int i = 0; i < n; i++) {
      for (int j = i; j < n; j++) {
        matrix[i][j] = roots[i] * lnPhiByMoles[i][j] * roots[j];
      }
    }
  }

  /** Solves in the variables sqrt(w), then recovers ln phi without dividing by a trace. */
  private boolean findNewtonStep() {
    fillMatrix(w);
    for (int i = 0; i < n; i++) {
      work[i] = -roots[i] * excess[i];
    }
    double damping = SymmetricSolver.leastDamping(factorWith);
    if (Double.isNaN(damping)) {
      return false;
    }
    solver.solve(work);
    double moved = 0;
    for (int i = 0; i < n; i++) {
      moved += work[i] * work[i];
      work[i] *= roots[i];
    }
    Vectors.multiply(lnPhiByMoles, work, step);
    // A long step could vault over a shallow valley.
    double weight = Math.min(1, 0.5 / Math.sqrt(moved)) / (1 + damping);
    for (int i = 0; i < n; i++) {
      step[i] = (step[i] + excess[i]) * weight;
    }
    return true;
  }

  /**
   * Whether the descent can only end in one of the phases: substitution is contracting quickly onto
   * it, or the distance is a plain parabola between here and there.
   */
  private boolean isFallingInto(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      double critical = set.criticalPacking();
      double reach = soft[k] ? 0.3 * Math.abs(set.packing[k] - critical) + 1e-4 : 0.4 * critical;
      if (Math.abs(packing - set.packing[k]) > reach) {
        continue;
      }
      double[] x = set.x[k];
      double now = 0;
      double next = 0;
      double slope = 0;
      for (int i = 0; i < n; i++) {
        double gap = Math.abs(lnPhi[i] - set.lnPhi[k][i]);
        next = gap > next ? gap : next;
        gap = Math.abs(assumedLnPhi[i] + lnSum - set.lnPhi[k][i]);
        now = gap > now ? gap : now;
        slope += (w[i] - x[i]) * excess[i];
      }
      boolean contracting = !soft[k] && !flat[k] && next < 1 && next < 0.6 * now;
      boolean parabolic = now < (flat[k] ? 0.003 : 0.5) && slope > 1.5 * tpd && slope < 2.3 * tpd;
      if (contracting || parabolic || now < 1e-6) {
        return true;
      }
    }
    return false;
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
      excess[i] = lnPhi[i] - assumedLnPhi[i];
      mean += w[i] * excess[i];
    }
    tpd = mean - lnSum;
    double worst = 0;
    for (int i = 0; i < n; i++) {
      excess[i] -= mean;
      worst = Math.abs(excess[i]) > worst ? Math.abs(excess[i]) : worst;
    }
    error = worst;
  }
}
