package org.fugax.flash;

/** A line of constant vapor fraction. Its own variable is that fraction. */
final class QualityLine extends Continuation {
  private static final double[] START_PRESSURES = {1e4, 1e2, 3e5, 3e6};

  private final SaturationPoint point;
  private final SaturationEstimate estimate;

  QualityLine(SaturationPoint point, SaturationEstimate estimate) {
    super(point.variables);
    this.point = point;
    this.estimate = estimate;
  }

  /** Finds a first point; false if the line does not reach low pressure. */
  boolean begin(double fraction, boolean byMass) {
    for (double pressure : START_PRESSURES) {
      if (beginAt(pressure, fraction, byMass)) {
        return true;
      }
    }
    return false;
  }

  /** Finds a point at the given pressure, and sets out upwards. */
  boolean beginAt(double pressure, double fraction, boolean byMass) {
    point.setFraction(fraction, byMass);
    if (!estimate.solve(Axis.PRESSURE, pressure)) {
      return false;
    }
    setOut(1);
    return true;
  }

  @Override
  boolean solve(int heldVariable) {
    return point.solve(heldVariable);
  }

  /** Short steps far from a critical point start so near that one Jacobian is enough. */
  @Override
  boolean correct(int heldVariable) {
    return point.solve(heldVariable, longestStep < 1 && point.separation() > 0.3 ? 1e8 : 0);
  }

  @Override
  int steps() {
    return point.steps;
  }

  @Override
  void tangent(double[] result) {
    point.tangent(result);
  }

  @Override
  boolean export(PhaseSet set, Axis fixed, double position) {
    return point.export(set, fixed, position);
  }
}
