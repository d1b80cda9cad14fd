package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.SymmetricSolver;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;

/**
 * The Hessian of the Gibbs energy in the amounts of each compound in each phase. The phase that
 * holds most of a compound takes up its balance, and the variables are scaled to a unit diagonal,
 * so trace compounds and trace phases do no harm.
 */
public final class SplitHessian {
  private final int n;
  private final double[][][] lnPhiByMoles = new double[PhaseSet.CAPACITY][][];
  private final int[] reference;
  private final double[] referenceAmount;
  private final double[] inverseFraction = new double[PhaseSet.CAPACITY];
  private final DoublePredicate factorWith = this::factorWith;
  private double[][] matrix = new double[0][];
  private double[][] weights = new double[0][];
  private double[] scale = new double[0];
  private double[] vector = new double[0];
  private SymmetricSolver solver = new SymmetricSolver(0);
  private int phases;
  private double shift;

  public SplitHessian(int compounds) {
    n = compounds;
    reference = new int[n];
    referenceAmount = new double[n];
  }

  /**
   * Factors the matrix of a set whose phases are in the given evaluators. Where it is not positive
   * definite its ideal part is weighted by 1 + damping, which turns the step towards substitution.
   * Returns the damping, or NaN for failure.
   */
  public double factor(PhaseSet set, PhaseEvaluator[] evaluators, double diagonalShift) {
    shift = diagonalShift;
    reserve(set.count);
    for (int k = 0; k < phases; k++) {
      evaluators[k].lnPhiByMoles(lnPhiByMoles[k]);
      inverseFraction[k] = 1 / set.fraction[k];
    }
    for (int i = 0; i < n; i++) {
      // With two phases the choice changes only a sign, and one reference for all is quicker.
      int richest = phases == 2 ? 0 : set.richest(i);
      reference[i] = richest;
      referenceAmount[i] = amount(set, richest, i);
      for (int slot = 0; slot < phases - 1; slot++) {
        double amount = amount(set, phaseOf(slot, i), i);
        scale[slot * n + i] =
            Math.sqrt(amount * (referenceAmount[i] / (amount + referenceAmount[i])));
      }
    }
    return SymmetricSolver.leastDamping(factorWith);
  }

  /** Newton's change in the amounts that cancels the given excess of ln(fugacity) in each phase. */
  public void solve(double[][] excess, double[][] change) {
    for (int slot = 0; slot < phases - 1; slot++) {
      for (int i = 0; i < n; i++) {
        int at = slot * n + i;
        vector[at] = scale[at] * (excess[reference[i]][i] - excess[phaseOf(slot, i)][i]);
      }
    }
    solver.solve(vector);
    for (int i = 0; i < n; i++) {
      double balance = 0;
      for (int slot = 0; slot < phases - 1; slot++) {
        double moved = vector[slot * n + i] * scale[slot * n + i];
        change[phaseOf(slot, i)][i] = moved;
        balance -= moved;
      }
      change[reference[i]][i] = balance;
    }
  }

  /** The change in one phase's ln phi that a change in its amounts brings. */
  public void changeOfLnPhi(int phase, double[] amounts, double[] result) {
    Vectors.multiply(lnPhiByMoles[phase], amounts, result);
    for (int i = 0; i < n; i++) {
      result[i] *= inverseFraction[phase];
    }
  }

  private boolean factorWith(double damping) {
    if (phases == 2) {
      assembleTwo(1 + damping);
    } else {
      assembleMany(1 + damping);
    }
    // With more phases than compounds the ideal part is singular too, and only a shift helps.
    return solver.factor(matrix, (phases - 1) * n, 1 + damping + (shift > 0 ? shift + damping : 0));
  }

  private void assembleTwo(double ideal) {
    double a = inverseFraction[0];
    double b = inverseFraction[1];
    double common = ideal * (a + b);
    for (int i = 0; i < n; i++) {
      double[] row = matrix[i];
      double[] first = lnPhiByMoles[0][i];
      double[] second = lnPhiByMoles[1][i];
      double factor = scale[i];
      for (int j = i; j < n; j++) {
        row[j] = factor * (a * first[j] + b * second[j] - common) * scale[j];
      }
    }
  }

  private void assembleMany(double ideal) {
    // Moving a compound into a phase takes it from its reference phase; these are the signs.
    int size = (phases - 1) * n;
    for (int k = 0; k < phases; k++) {
      for (int at = 0; at < size; at++) {
        int j = at % n;
        int sign = k == phaseOf(at / n, j) ? 1 : k == reference[j] ? -1 : 0;
        weights[k][at] = sign * scale[at] * inverseFraction[k];
      }
    }
    for (int at = 0; at < size; at++) {
      int i = at % n;
      int gaining = phaseOf(at / n, i);
      double[] gained = lnPhiByMoles[gaining][i];
      double[] lost = lnPhiByMoles[reference[i]][i];
      double[] gainWeights = weights[gaining];
      double[] lossWeights = weights[reference[i]];
      double[] row = matrix[at];
      double rowScale = scale[at];
      for (int start = at - i; start < size; start += n) {
        for (int j = 0; j < n; j++) {
          row[start + j] =
              rowScale
                  * ((gained[j] - ideal) * gainWeights[start + j]
                      - (lost[j] - ideal) * lossWeights[start + j]);
        }
        if (start + i != at) {
          row[start + i] += ideal * rowScale * scale[start + i] / referenceAmount[i];
        }
      }
    }
  }

  private int phaseOf(int slot, int compound) {
    return slot < reference[compound] ? slot : slot + 1;
  }

  private static double amount(PhaseSet set, int phase, int compound) {
    return set.fraction[phase] * set.x[phase][compound];
  }

  /** The storage for more phases is large, and most fluids never need it. */
  private void reserve(int count) {
    phases = count;
    int size = (count - 1) * n;
    if (size > scale.length) {
      matrix = new double[size][size];
      weights = new double[count][size];
      scale = new double[size];
      vector = new double[size];
      solver = new SymmetricSolver(size);
      Arrays.setAll(lnPhiByMoles, k -> new double[k < count ? n : 0][n]);
    }
  }
}
