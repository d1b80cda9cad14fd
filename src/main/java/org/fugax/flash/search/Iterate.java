package org.fugax.flash.search;

import org.fugax.flash.state.PhaseSet;

/** A state that a search has tried, and how it stands against the specification. */
public final class Iterate {
  public final PhaseSet set;

  /** The specified quantity's value, and its excess over the target in units of its own scale. */
  double value;

  public double residual;

  /** The slopes of the residual and of the Gibbs energy, by the logarithm of the free variable. */
  public double slope;

  double gibbsSlope;

  /** Whether the state is a blend of two sides of a jump, whose slopes are unbounded. */
  public boolean blended;

  public Iterate(int compounds) {
    set = new PhaseSet(compounds);
  }

  public void copyFrom(Iterate other) {
    set.copyFrom(other.set);
    value = other.value;
    residual = other.residual;
    slope = other.slope;
    gibbsSlope = other.gibbsSlope;
    blended = other.blended;
  }

  /** Whether Newton's step to the goal is shorter than the given one, in the logarithm. */
  boolean isWithin(double reach) {
    // A volume is linear in the amount of vapor, so its logarithm overstates a long way.
    return Math.min(Math.abs(residual), 1) < reach * Math.abs(slope);
  }

  boolean isAbove() {
    return residual > 0;
  }
}
