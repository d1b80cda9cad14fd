package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/** A line of constant vapor fraction, by moles or by mass, in the long steps of a flash. */
final class QualityLine extends Continuation {
  private static final double LONGEST_STEP = 1;

  /** In Pa, in the order tried. Wilson's estimate is best at low pressure. */
  private static final double[] START_PRESSURES = {1e4, 1e2, 3e5, 3e6};

  /** Beside a critical point, in the order tried. The sign of its eigenvector is arbitrary. */
  private static final double[] START_SEPARATIONS = {0.1, -0.1, 0.3, -0.3, 0.03, -0.03};

  private final SaturationPoint point;
  private final SaturationEstimate estimate;

  QualityLine(SaturationPoint point, SaturationEstimate estimate) {
    super(point.layout, point.variables);
    this.point = point;
    this.estimate = estimate;
  }

  /** Starts towards higher pressure; false if the line does not reach low pressure. */
  boolean startAtLowPressure(double fraction, boolean byMass) {
    for (double pressure : START_PRESSURES) {
      point.setFraction(fraction, byMass);
      if (estimate.solve(Axis.PRESSURE, pressure)) {
        start(1, LONGEST_STEP);
        return true;
      }
    }
    return false;
  }

  /** Starts just short of a {@link CriticalPoint}, and towards it. */
  boolean startTowards(PhaseSet critical, double[] eigenvector, double fraction, boolean byMass) {
    for (double separation : START_SEPARATIONS) {
      point.setFraction(fraction, byMass);
      guessBeside(critical, eigenvector, separation, fraction);
      int specified = layout.largestDifference(variables);
      if (startFrom(variables, specified, -variables[specified]) && point.isVaporLessPacked()) {
        return true;
      }
    }
    return false;
  }

  /** There the differences in ln(molar density) are in proportion to the eigenvector. */
  private void guessBeside(
      PhaseSet critical, double[] eigenvector, double separation, double fraction) {
    double mean = Vectors.dot(critical.x[0], eigenvector);
    variables[layout.lnVolumeRatio] = -mean;
    for (int i = 0; i < eigenvector.length; i++) {
      variables[i] = eigenvector[i] - mean;
    }
    layout.scaleDifferences(variables, separation / separation());
    variables[layout.lnVolume] =
        Math.log(critical.volume[0]) - fraction * variables[layout.lnVolumeRatio];
    variables[layout.lnT] = Math.log(critical.temperature);
    variables[layout.lnP] = Math.log(critical.pressure);
  }

  @Override
  double longestStep(double[] from) {
    return LONGEST_STEP;
  }

  @Override
  boolean solve(int specified) {
    return point.solve(specified);
  }

  @Override
  int iterations() {
    return point.iterations();
  }

  @Override
  void tangent(double[] result) {
    point.tangent(result);
  }

  @Override
  public boolean export(PhaseSet set, Axis exact, double value) {
    return point.export(set, exact, value);
  }
}
