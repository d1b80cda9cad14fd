package org.fugax.flash.search;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;

/** A state that a search has tried, with what a {@link TargetEvaluator} found there. */
public final class Iterate {
  public final PhaseSet set;

  /** The specified variable's value. */
  double value;

  /** Its scaled excess over the target. */
  public double residual;

  /** The slope of the residual by the logarithm of the free variable. */
  public double slope;

  /** The same of G/(R T). */
  double gibbsSlope;

  /** Whether the lever rule made it from both sides of a jump, where the slopes are unbounded. */
  public boolean inDiscontinuity;

  public Iterate(int compounds) {
    set = new PhaseSet(compounds);
  }

  void copyFrom(Iterate other) {
    set.copyFrom(other.set);
    value = other.value;
    residual = other.residual;
    slope = other.slope;
    gibbsSlope = other.gibbsSlope;
    inDiscontinuity = other.inDiscontinuity;
  }

  /** Drops the phases, so that the next flash starts from the feed, and sets T or P. */
  public void restart(Axis axis, double position) {
    set.count = 0;
    set.restricted = false;
    axis.set(set, position);
  }

  /** Newton's step to the target, unbounded. */
  double newtonStep() {
    return -residual / slope;
  }

  /** Whether that step is shorter than the given one. */
  boolean isWithin(double reach) {
    // A volume is linear in the amount of vapor, so its logarithm overstates a long way.
    return Math.min(Math.abs(residual), 1) < reach * Math.abs(slope);
  }

  boolean isAbove() {
    return residual > 0;
  }
}
