package org.fugax.eos.pair;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The pairs whose kij is a {@link KijSpline}. They share their knots, so one logarithm serves them
 * all, and each costs four multiplications. Any number of threads may share it.
 */
public final class SplinePairs {
  private static final int KNOT_OFFSET = KijSpline.LAST_KNOT + 1;

  private final int[] first;
  private final int[] second;
  private final KijSpline[] splines;

  /** By knot: the controls of 1 - kij. A plant visits few knots, so each is filled when needed. */
  private final AtomicReferenceArray<double[]> controls =
      new AtomicReferenceArray<>(2 * KNOT_OFFSET + 2);

  public SplinePairs(List<Interaction> pairs) {
    first = new int[pairs.size()];
    second = new int[pairs.size()];
    splines = new KijSpline[pairs.size()];
    for (int p = 0; p < splines.length; p++) {
      first[p] = pairs.get(p).first();
      second[p] = pairs.get(p).second();
      splines[p] = (KijSpline) pairs.get(p).kij();
    }
  }

  /** Writes 1 - kij or a derivative into a matrix, with weights from {@link KijSpline#weigh}. */
  public void fill(int knot, double[] weights, double[][] matrix) {
    double[] c0 = controls(knot);
    double[] c1 = controls(knot + 1);
    double[] c2 = controls(knot + 2);
    double[] c3 = controls(knot + 3);
    double w0 = weights[0];
    double w1 = weights[1];
    double w2 = weights[2];
    double w3 = weights[3];
    for (int p = 0; p < first.length; p++) {
      double value = (w0 * c0[p] + w1 * c1[p]) + (w2 * c2[p] + w3 * c3[p]);
      matrix[first[p]][second[p]] = value;
      matrix[second[p]][first[p]] = value;
    }
  }

  private double[] controls(int knot) {
    double[] row = controls.get(knot + KNOT_OFFSET);
    if (row == null) {
      row = new double[splines.length];
      for (int p = 0; p < row.length; p++) {
        row[p] = 1 - splines[p].control(knot);
      }
      controls.set(knot + KNOT_OFFSET, row);
    }
    return row;
  }
}
