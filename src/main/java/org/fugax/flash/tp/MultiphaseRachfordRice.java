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
  private static final int SLOTS = PhaseSet.CAPACITY - 1;

  private double[] z;
  private final RachfordRice line = new RachfordRice();
  private final double[][] affinity;
  private final double[] mixed;
  private final double[] target;
  private final double[] sums = new double[PhaseSet.CAPACITY];
  private final double[] change = new double[PhaseSet.CAPACITY];
  private final double[] vertex = new double[PhaseSet.CAPACITY];
  private final int[] free = new int[SLOTS];
  private final double[][] hessian = new double[SLOTS][SLOTS];
  private final double[] gradient = new double[SLOTS];
  private final double[] scale = new double[SLOTS];
  private final SymmetricSolver solver = new SymmetricSolver(SLOTS);
  private int freeCount;
  private final DoublePredicate factor = this::factorWith;

  public MultiphaseRachfordRice(int compounds) {
    z = new double[compounds];
    affinity = new double[PhaseSet.CAPACITY][z.length];
    mixed = new double[z.length];
    target = new double[z.length];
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
    double[] a = affinity[0];
    double[] b = affinity[1];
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
      double richest = z[i] / (line.first * a[i] + line.second * b[i]);
      x[i] *= richest;
      y[i] *= richest;
      set.potential[i] += Quick.log(richest);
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
        affinity[k][i] = Math.max(set.x[k][i], SMALLEST_RATIO);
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
      double richest = z[i] / mixed[i];
      set.potential[i] += Quick.log(richest);
      for (int k = 0; k < set.count; k++) {
        set.x[k][i] *= richest;
      }
    }
  }

  /** One step; false once the mole fractions of each phase that exists add up to one. */
  private boolean improve(double[] fraction, int count) {
    mix(fraction, count, mixed);
    for (int i = 0; i < z.length; i++) {
      target[i] = z[i] / mixed[i];
    }
    double error = 0;
    int keenest = 0;
    for (int k = 0; k < count; k++) {
      sums[k] = Vectors.dot(target, affinity[k]);
      error = fraction[k] > 0 ? Math.max(error, Math.abs(sums[k] - 1)) : error;
      keenest = sums[k] > sums[keenest] ? k : keenest;
    }
    if (error < 2e-15 && sums[keenest] < 1 + 1e-14) {
      return false;
    }
    if (sums[keenest] > 2 || (fraction[keenest] == 0 && sums[keenest] > 1 + 2 * error)) {
      Arrays.fill(vertex, 0);
      vertex[keenest] = 1;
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
    double reach = Double.POSITIVE_INFINITY;
    for (int k = 0; k < count; k++) {
      if (change[k] < 0 && -fraction[k] / change[k] < reach) {
        reach = -fraction[k] / change[k];
        blocking = k;
      }
    }
    if (blocking < 0) {
      return false;
    }
    mix(change, count, target);
    double relative = 0;
    for (int i = 0; i < z.length; i++) {
      // A compound that is a trace in every phase may change as it likes.
      double weight = Math.min(1, 1e3 * z[i] / mixed[i]);
      relative = Math.max(relative, weight * Math.abs(target[i]) / mixed[i]);
    }
    // A short step needs no line search, which could not see a trace phase beside large ones.
    if (reach > 1 && relative < 0.2) {
      Vectors.addScaled(fraction, 1, change);
      return relative > 1e-15;
    }
    for (int k = 0; k < count; k++) {
      vertex[k] = k == blocking ? 0 : Math.max(fraction[k] + reach * change[k], 0);
    }
    if (reach * relative < 1e-3 || (reach < 1 && fraction[blocking] < 1e-9)) {
      System.arraycopy(vertex, 0, fraction, 0, count);
    } else if (fraction[blocking] < 1e-9) {
      Vectors.addScaled(fraction, 1 / (1 + relative), change);
    } else {
      moveTowardsVertex(fraction, count, Math.min(1 / reach, 0.7));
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
    double[] reference = affinity[largest];
    for (int a = 0; a < freeCount; a++) {
      double[] one = affinity[free[a]];
      gradient[a] = sums[free[a]] - sums[largest];
      for (int b = a; b < freeCount; b++) {
        double[] other = affinity[free[b]];
        double sum = 0;
        for (int i = 0; i < z.length; i++) {
          sum += target[i] * (one[i] - reference[i]) * ((other[i] - reference[i]) / mixed[i]);
        }
        hessian[a][b] = sum;
      }
      scale[a] = 1 / Math.sqrt(hessian[a][a] + 1e-40);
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
    return solver.factor(hessian, freeCount, shift + 1e-15);
  }

  /** The exact line search between the fractions and the vertex. */
  private void moveTowardsVertex(double[] fraction, int count, double guess) {
    mix(vertex, count, target);
    line.solve(z, mixed, target, 1 - guess, guess);
    for (int k = 0; k < count; k++) {
      fraction[k] = line.first * fraction[k] + line.second * vertex[k];
    }
  }

  private void mix(double[] weights, int count, double[] result) {
    Arrays.fill(result, 0);
    for (int k = 0; k < count; k++) {
      Vectors.addScaled(result, weights[k], affinity[k]);
    }
  }

  /** A phase so unfavourable that all of it underflows takes the feed's composition. */
  private void normalise(double[] x) {
    double sum = Vectors.sum(x);
    for (int i = 0; i < x.length; i++) {
      x[i] = sum > 1e-250 ? x[i] / sum : z[i];
    }
  }
}
