package org.fugax.flash.tp;

import org.fugax.math.Vectors;

/**
 * The points that the descents of one stability test have passed. A later descent that comes well
 * within a step of one would only go the same way again.
 */
final class VisitedTrials {
  private static final int CAPACITY = 16;

  private final double[][] lnPhi;
  private final double[] packings = new double[CAPACITY];
  private final double[] reaches = new double[CAPACITY];
  private int count;
  private int earlier;

  VisitedTrials(int compounds) {
    lnPhi = new double[CAPACITY][compounds];
  }

  void clear() {
    count = 0;
  }

  void beginDescent() {
    earlier = count;
  }

  /**
   * Notes a point and the length of its next step in ln phi, unless an earlier descent was here.
   */
  boolean joins(double[] point, double packing, double step, double packingReach) {
    for (int k = 0; k < earlier; k++) {
      if (Math.abs(packing - packings[k]) < packingReach && isWithin(point, lnPhi[k], reaches[k])) {
        return true;
      }
    }
    if (count < CAPACITY) {
      Vectors.copy(point, lnPhi[count]);
      packings[count] = packing;
      reaches[count++] = Math.min(0.35 * step, 0.2);
    }
    return false;
  }

  private static boolean isWithin(double[] one, double[] other, double reach) {
    for (int i = 0; i < one.length; i++) {
      if (!(Math.abs(one[i] - other[i]) < reach)) {
        return false;
      }
    }
    return true;
  }
}
