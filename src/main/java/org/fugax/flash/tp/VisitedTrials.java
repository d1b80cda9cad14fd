package org.fugax.flash.tp;

import org.fugax.math.Vectors;

/**
 * The iterates of the trial phases of one stability test. A later trial that comes well within a
 * step of one would only reach the same stationary point.
 */
final class VisitedTrials {
  /** Later iterates are not kept, which bounds the cost of a comparison. */
  private static final int CAPACITY = 16;

  // A trial is at an iterate if each ln phi is within this share of the step that was taken from
  // there, up to a limit, and its packing within this share of the critical one.
  private static final double RADIUS_PER_STEP = 0.35;
  private static final double MAX_RADIUS = 0.2;
  private static final double PACKING_RADIUS = 0.07;

  private final double[][] lnPhi;
  private final double[] packings = new double[CAPACITY];
  private final double[] radii = new double[CAPACITY];
  private int count;
  private int earlier;

  VisitedTrials(int compounds) {
    lnPhi = new double[CAPACITY][compounds];
  }

  void clear() {
    count = 0;
  }

  void beginTrial() {
    earlier = count;
  }

  /** Records the trial's iterate; returns false instead if an earlier trial was there. */
  boolean add(TrialPhase trial, double criticalPacking) {
    double packingRadius = PACKING_RADIUS * criticalPacking;
    for (int k = 0; k < earlier; k++) {
      if (Math.abs(trial.packing - packings[k]) < packingRadius
          && isWithin(trial.lnPhi, lnPhi[k], radii[k])) {
        return false;
      }
    }
    if (count < CAPACITY) {
      Vectors.copy(trial.lnPhi, lnPhi[count]);
      packings[count] = trial.packing;
      radii[count++] = Math.min(RADIUS_PER_STEP * trial.error, MAX_RADIUS);
    }
    return true;
  }

  private static boolean isWithin(double[] one, double[] other, double radius) {
    for (int i = 0; i < one.length; i++) {
      if (!(Math.abs(one[i] - other[i]) < radius)) {
        return false;
      }
    }
    return true;
  }
}
