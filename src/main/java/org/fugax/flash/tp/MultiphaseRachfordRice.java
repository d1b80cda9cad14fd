package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Quick;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;

/**
 * The exact equilibrium of phases whose ln phi are taken as fixed. The amounts maximise sum z_i
 * ln(sum_k fraction_k/phi_ki), which is concave (Michelsen, Comput. Chem. Eng. 18 (1994) 545); a
 * phase that should not exist gets a fraction of zero. The material balance holds by construction.
 */
public final class MultiphaseRachfordRice {
  /** The floor under a ratio of phi. It keeps squares finite and is far below any trace. */
  private static final double SMALLEST_RATIO = 1e-140;

  private static final int MAX_STEPS = 80;

  /** The fractions add up to one, so one of them is not free. */
  private static final int MAX_FREE = PhaseSet.CAPACITY - 1;

  // At the solution, sum x is 1 within the first of these in each phase that is present, and below
  // 1 plus the second in every phase. Both are a few units of rounding.
  private static final double SUM_TOLERANCE = 2e-15;
  private static final double ABSENT_SUM_TOLERANCE = 1e-14;

  /** Above this sum x a phase is far too small, and Newton's method would only double it. */
  private static final double MAX_NEWTON_SUM = 2;

  /** An absent phase enters once its sum x exceeds 1 by this multiple of the others' error. */
  private static final double ENTRY_MARGIN = 2;

  // A step is measured by the largest relative change of a mole fraction. Below the first of these
  // it needs no line search, below the second it may empty a phase unchecked, and below the third
  // it is rounding.
  private static final double SHORT_STEP = 0.2;
  private static final double TINY_STEP = 1e-3;
  private static final double STEP_TOLERANCE = 1e-15;

  /** A compound counts fully in that measure once this times its largest x is 1. */
  private static final double TRACE_WEIGHT = 1e3;

  /** Beside large phases, a line search cannot see one with less than this fraction. */
  private static final double TRACE_PHASE = 1e-9;

  /** A line search starts at most this share of the way to where a phase vanishes, near a pole. */
  private static final double MAX_LINE_GUESS = 0.7;

  // Added to the Hessian's diagonal before and after scaling, as equal phases make it singular.
  private static final double MIN_DIAGONAL = 1e-40;
  private static final double MIN_SHIFT = 1e-15;

  /** Mole fractions whose sum is below this have underflowed. */
  private static final double MIN_SUM = 1e-250;

  private double[] z;
  private final RachfordRice line = new RachfordRice();

  /** 1/phi_ki, scaled so that each compound's largest is 1. */
  private final double[][] inversePhi;

  /** Michelsen's E_i = sum_k fraction_k/phi_ki, on that scale. */
  private final double[] mixed;

  private final double[] work;
  private final double[] sums = new double[PhaseSet.CAPACITY];
  private final double[] change = new double[PhaseSet.CAPACITY];
  private final double[] vertex = new double[PhaseSet.CAPACITY];
  private final int[] free = new int[MAX_FREE];
  private final double[][] hessian = new double[MAX_FREE][MAX_FREE];
  private final double[] gradient = new double[MAX_FREE];
  private final double[] scale = new double[MAX_FREE];
  private final SymmetricSolver solver = new SymmetricSolver(MAX_FREE);
  private int freeCount;
  private final DoublePredicate factor = this::factorWith;

  public MultiphaseRachfordRice(int compounds) {
    z = new double[compounds];
    inversePhi = new double[PhaseSet.CAPACITY][z.length];
    mixed = new double[z.length];
    work = new double[z.length];
  }

  /** Sets the fractions, for which the set holds guesses, the compositions and the potentials. */
  public void solve(double[][] lnPhi, PhaseSet set) {
    z = set.feed().z;
    if (set.count == 2) {
      solveTwo(lnPhi[0], lnPhi[1], set);
    } else {
      solveMany(lnPhi, set);
    }
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0) {
        normalise(set.x[k]);
      }
    }
  }

  private void solveTwo(double[] first, double[] second, PhaseSet set) {
    double[] x = set.x[0];
    double[] y = set.x[1];
    double[] a = inversePhi[0];
    double[] b = inversePhi[1];
    for (int i = 0; i < z.length; i++) {
      double gap = first[i] - second[i];
      double ratio = Quick.exp(-Math.abs(gap));
      double floored = ratio > SMALLEST_RATIO ? ratio : SMALLEST_RATIO;
      x[i] = gap > 0 ? ratio : 1;
      y[i] = gap > 0 ? 1 : ratio;
      a[i] = gap > 0 ? floored : 1;
      b[i] = gap > 0 ? 1 : floored;
      set.potential[i] = gap > 0 ? second[i] : first[i];
    }
    line.solve(z, a, b, set.fraction[0], set.fraction[1]);
    set.fraction[0] = line.first;
    set.fraction[1] = line.second;
    for (int i = 0; i < z.length; i++) {
      double largestX = z[i] / (line.first * a[i] + line.second * b[i]);
      x[i] *= largestX;
      y[i] *= largestX;
      set.potential[i] += Quick.log(largestX);
    }
  }

  private void solveMany(double[][] lnPhi, PhaseSet set) {
    for (int i = 0; i < z.length; i++) {
      double least = lnPhi[0][i];
      for (int k = 1; k < set.count; k++) {
        least = Math.min(least, lnPhi[k][i]);
      }
      set.potential[i] = least;
      for (int k = 0; k < set.count; k++) {
        set.x[k][i] = lnPhi[k][i] == least ? 1 : Quick.exp(least - lnPhi[k][i]);
        inversePhi[k][i] = Math.max(set.x[k][i], SMALLEST_RATIO);
      }
    }
    for (int step = 0; step < MAX_STEPS && improve(set.fraction, set.count); step++) {
      double total = 0;
      for (int k = 0; k < set.count; k++) {
        total += set.fraction[k];
      }
      for (int k = 0; k < set.count; k++) {
        set.fraction[k] /= total;
      }
    }
    mix(set.fraction, set.count, mixed);
    for (int i = 0; i < z.length; i++) {
      double largestX = z[i] / mixed[i];
      set.potential[i] += Quick.log(largestX);
      for (int k = 0; k < set.count; k++) {
        set.x[k][i] *= largestX;
      }
    }
  }

  /** One step; false once the mole fractions of each phase that exists add up to one. */
  private boolean improve(double[] fraction, int count) {
    mix(fraction, count, mixed);
    for (int i = 0; i < z.length; i++) {
      work[i] = z[i] / mixed[i];
    }
    double error = 0;
    int largestSum = 0;
    for (int k = 0; k < count; k++) {
      sums[k] = Vectors.dot(work, inversePhi[k]);
      error = fraction[k] > 0 ? Math.max(error, Math.abs(sums[k] - 1)) : error;
      largestSum = sums[k] > sums[largestSum] ? k : largestSum;
    }
    if (error < SUM_TOLERANCE && sums[largestSum] < 1 + ABSENT_SUM_TOLERANCE) {
      return false;
    }
    if (sums[largestSum] > MAX_NEWTON_SUM
        || (fraction[largestSum] == 0 && sums[largestSum] > 1 + ENTRY_MARGIN * error)) {
      Arrays.fill(vertex, 0);
      vertex[largestSum] = 1;
      moveTowardsVertex(fraction, count, 0);
      return true;
    }
    return newton(fraction, count);
  }

  private boolean newton(double[] fraction, int count) {
    int largest = 0;
    for (int k = 1; k < count; k++) {
      largest = fraction[k] > fraction[largest] ? k : largest;
    }
    if (!findDirection(fraction, count, largest)) {
      return false;
    }
    int blocking = -1;
    double maxLength = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (change[k] < 0 && -fraction[k] / change[k] < maxLength) {
        maxLength = -fraction[k] / change[k];
        blocking = k;
      }
    }
    if (blocking < 0) {
      return false;
    }
    mix(change, count, work);
    double relative = 0;
    for (int i = 0; i < z.length; i++) {
      // A compound that is a trace in every phase does not limit the step.
      double weight = Math.min(1, TRACE_WEIGHT * z[i] / mixed[i]);
      relative = Math.max(relative, weight * Math.abs(work[i]) / mixed[i]);
    }
    // A short step needs no line search, which could not see a trace phase beside large ones.
    if (maxLength > 1 && relative < SHORT_STEP) {
      Vectors.addScaled(fraction, 1, change);
      return relative > STEP_TOLERANCE;
    }
    for (int k = 0; k < count; k++) {
      vertex[k] = k == blocking ? 0 : Math.max(fraction[k] + maxLength * change[k], 0);
    }
    if (maxLength * relative < TINY_STEP || (maxLength < 1 && fraction[blocking] < TRACE_PHASE)) {
      System.arraycopy(vertex, 0, fraction, 0, count);
    } else if (fraction[blocking] < TRACE_PHASE) {
      Vectors.addScaled(fraction, 1 / (1 + relative), change);
    } else {
      moveTowardsVertex(fraction, count, Math.min(1 / maxLength, MAX_LINE_GUESS));
    }
    return true;
  }

  /** Newton's change in the fractions of the phases that exist, at the largest one's expense. */
  private boolean findDirection(double[] fraction, int count, int largest) {
    freeCount = 0;
    for (int k = 0; k < count; k++) {
      if (k != largest && fraction[k] > 0) {
        free[freeCount++] = k;
      }
    }
    double[] reference = inversePhi[largest];
    for (int a = 0; a < freeCount; a++) {
      double[] one = inversePhi[free[a]];
      gradient[a] = sums[free[a]] - sums[largest];
      for (int b = a; b < freeCount; b++) {
        double[] other = inversePhi[free[b]];
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
          sum += work[i] * (one[i] - reference[i]) * ((other[i] - reference[i]) / mixed[i]);
        }
        hessian[a][b] = sum;
      }
      scale[a] = 1 / Math.sqrt(hessian[a][a] + MIN_DIAGONAL);
    }
    for (int a = 0; a < freeCount; a++) {
      gradient[a] *= scale[a];
      for (int b = a; b < freeCount; b++) {
        hessian[a][b] *= scale[a] * scale[b];
      }
    }
    if (Double.isNaN(SymmetricSolver.leastDamping(factor))) {
      return false;
    }
    solver.solve(gradient);
    Arrays.fill(change, 0);
    for (int a = 0; a < freeCount; a++) {
      change[free[a]] = gradient[a] * scale[a];
      change[largest] -= change[free[a]];
    }
    return true;
  }

  private boolean factorWith(double shift) {
    return solver.factor(hessian, freeCount, shift + MIN_SHIFT);
  }

  /** The exact line search between the fractions and the vertex. */
  private void moveTowardsVertex(double[] fraction, int count, double guess) {
    mix(vertex, count, work);
    line.solve(z, mixed, work, 1 - guess, guess);
    for (int k = 0; k < count; k++) {
      fraction[k] = line.first * fraction[k] + line.second * vertex[k];
    }
  }

  private void mix(double[] weights, int count, double[] result) {
    Arrays.fill(result, 0);
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(result, weights[k], inversePhi[k]);
    }
  }

  /** A phase so unfavourable that all of it underflows takes the feed's composition. */
  private void normalise(double[] x) {
    double sum = Vectors.sum(x);
    for (int i = 0; i < x.length; i++) {
      x[i] = sum > MIN_SUM ? x[i] / sum : z[i];
    }
  }
}
