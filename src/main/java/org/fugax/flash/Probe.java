package org.fugax.flash;

/** A state that a search has tried, and how it stands against the specification. */
final class Probe {
  final PhaseSet set;

  /** The specified quantity's value, and its excess over the target in units of its own scale. */
  double value;

  double residual;

  /** The slopes of the residual and of the Gibbs energy, by the logarithm of the free variable. */
  double slope;

  double gibbsSlope;

  /** Whether the state is a blend of two sides of a jump, whose slopes are unbounded. */
  boolean blended;

  Probe(int compounds) {
    set = new PhaseSet(compounds);
  }

  void copyFrom(Probe other) {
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
