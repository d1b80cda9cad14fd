package org.fugax.flash.saturation;

import org.fugax.math.Vectors;

/**
 * The last two points of a {@link Continuation} with their tangents, and Hermite's interpolation
 * between them. Its parameter s is linear in the specified variable, from 0 at the start to 1 at
 * the end.
 */
public final class Segment {
  /** How closely bisection finds the s of a critical point. */
  private static final double PARAMETER_TOLERANCE = 1e-9;

  private final Layout layout;
  final double[] start;
  final double[] end;

  /** The tangents point onwards, and have length 1 in the continuation's norm. */
  final double[] startTangent;

  final double[] endTangent;
  int specified;

  Segment(Layout layout) {
    this.layout = layout;
    start = new double[layout.size];
    end = new double[layout.size];
    startTangent = new double[layout.size];
    endTangent = new double[layout.size];
  }

  /** Makes the end the start of the next segment. */
  void shift() {
    Vectors.copy(end, start);
    Vectors.copy(endTangent, startTangent);
  }

  /** The index of the variable that was specified in the step from the start to the end. */
  public int specified() {
    return specified;
  }

  public double atStart(int variable) {
    return start[variable];
  }

  public double atEnd(int variable) {
    return end[variable];
  }

  /** A variable's component of the tangent at the end. */
  public double tangent(int variable) {
    return endTangent[variable];
  }

  /** The same at any s, roughly. */
  public double tangent(int variable, double s) {
    return (1 - s) * startTangent[variable] + s * endTangent[variable];
  }

  /** Whether a variable rises at the start and falls at the end. */
  public boolean hasMaximum(int variable) {
    return startTangent[variable] > 0 && endTangent[variable] < 0;
  }

  /** The differences between the phases change sign together at a critical point. */
  public boolean crossesCriticalPoint() {
    double product = 0;
    for (int i = 0; i <= layout.lnVolumeRatio; i++) {
      product += start[i] * end[i];
    }
    return product < 0;
  }

  /** The s of the critical point, in a segment that crosses one. */
  public double criticalParameter() {
    if (specified <= layout.lnVolumeRatio) {
      return start[specified] / (start[specified] - end[specified]);
    }
    int difference = layout.largestDifference(start);
    double s = 0.5;
    for (double change = s / 2; change > PARAMETER_TOLERANCE; change /= 2) {
      s += interpolate(difference, s) * start[difference] > 0 ? change : -change;
    }
    return s;
  }

  public double interpolate(int variable, double s) {
    double span = end[specified] - start[specified];
    double rise = end[variable] - start[variable];
    double first = span * startTangent[variable] / startTangent[specified] - rise;
    double second = span * endTangent[variable] / endTangent[specified] - rise;
    return start[variable] + s * (rise + (1 - s) * ((1 - s) * first - s * second));
  }

  void interpolateAll(double s, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = interpolate(i, s);
    }
  }
}
