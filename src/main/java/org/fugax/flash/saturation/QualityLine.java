package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/** A line of constant vapor fraction. Its own variable is that fraction. */
final class QualityLine extends Continuation {
  private static final double[] START_PRESSURES = {1e4, 1e2, 3e5, 3e6};

  /** Separations beside a critical point; a fluctuation's sign is arbitrary. */
  private static final double[] START_GAPS = {0.1, -0.1, 0.3, -0.3, 0.03, -0.03};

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

  /** Finds a point just short of a critical point, and sets out towards it. */
  boolean beginTowards(CriticalPoint critical, double fraction, boolean byMass) {
    for (double gap : START_GAPS) {
      point.setFraction(fraction, byMass);
      placeBeside(critical, gap, fraction);
      int held = widest(variables);
      double start = variables[held];
      if (setOutFrom(variables, held, -start) && point.isVaporLessPacked()) {
        return true;
      }
    }
    return false;
  }

  /** There the gaps in ln(density) are in proportion to the critical fluctuation. */
  private void placeBeside(CriticalPoint critical, double gap, double fraction) {
    PhaseSet set = critical.set;
    double mean = Vectors.dot(set.x[0], critical.fluctuation);
    variables[lnVolumeRatio] = -mean;
    for (int i = 0; i < lnVolumeRatio; i++) {
      variables[i] = critical.fluctuation[i] - mean;
    }
    double scale = gap / separation(variables);
    for (int i = 0; i <= lnVolumeRatio; i++) {
      variables[i] *= scale;
    }
    variables[lnVolume] = Math.log(set.volume[0]) - fraction * variables[lnVolumeRatio];
    variables[lnT] = Math.log(set.temperature);
    variables[lnP] = Math.log(set.pressure);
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
  public boolean export(PhaseSet set, Axis fixed, double position) {
    return point.export(set, fixed, position);
  }
}
