package org.fugax.flash;

import org.fugax.math.FalsePosition;
import org.fugax.math.Vectors;

/**
 * Follows a line of constant vapor fraction up from low pressure, segment by segment, and steps
 * over critical points (Michelsen, Fluid Phase Equilib. 4 (1980) 1). It does not test stability.
 *
 * <p>A place in the latest segment is a number from 0 at its start to 1 at its end.
 */
final class QualityLine {
  private static final double[] START_PRESSURES = {1e4, 1e2, 3e5, 3e6};
  private static final double FIRST_STEP = 0.3;
  private static final double SHORTEST_STEP = 1e-7;

  /** Within this separation the line is aimed at the critical point, and within the next, over. */
  private static final double NEAR_CRITICAL = 0.6;

  private static final double JUMP = 0.04;

  private final SaturationPoint point;
  private final SaturationEstimate estimate;
  private final FalsePosition bracket = new FalsePosition();
  private final double[] variables;
  private final double[] start;
  private final double[] end;

  /** The tangents, pointing onwards, in units of the weighted norm. */
  private final double[] startTangent;

  private final double[] endTangent;
  private final double[] predicted;
  private int held;
  private double step;

  /** The longest step: 1 allows about 10 % in T, or a factor of e in P or K. */
  double longestStep = 1;

  QualityLine(SaturationPoint point, SaturationEstimate estimate) {
    this.point = point;
    this.estimate = estimate;
    variables = point.variables;
    start = new double[variables.length];
    end = new double[variables.length];
    startTangent = new double[variables.length];
    endTangent = new double[variables.length];
    predicted = new double[variables.length];
  }

  /** Finds a first point; false if the line does not reach low pressure. */
  boolean begin(double fraction, boolean byMass) {
    for (double pressure : START_PRESSURES) {
      point.setFraction(fraction, byMass);
      if (estimate.solve(Axis.PRESSURE, pressure)) {
        step = Math.min(FIRST_STEP, longestStep);
        arrive(1);
        return true;
      }
    }
    return false;
  }

  /** Adds a segment; false where the line cannot be followed further. */
  boolean advance() {
    Vectors.copy(end, start);
    Vectors.copy(endTangent, startTangent);
    int steepest = 0;
    int widest = 0;
    for (int i = 0; i <= point.lnP; i++) {
      steepest = weighted(i, startTangent) > weighted(steepest, startTangent) ? i : steepest;
      widest =
          i <= point.lnVolumeRatio && Math.abs(start[i]) > Math.abs(start[widest]) ? i : widest;
    }
    double separation = Math.abs(start[widest]);
    boolean nearCritical =
        separation < NEAR_CRITICAL
            && weighted(widest, startTangent) > 0.2 * weighted(steepest, startTangent);
    held = nearCritical ? widest : steepest;
    double toCritical = -start[widest] / startTangent[widest];
    for (; step > SHORTEST_STEP; step *= 0.4) {
      double length = step;
      if (toCritical > 0 && separation < 4 * NEAR_CRITICAL && length > 0.5 * toCritical) {
        boolean jump = nearCritical && separation < JUMP && length > toCritical;
        length = jump ? 2 * toCritical : 0.5 * toCritical;
        step = Math.min(step, 2.2 * toCritical);
      }
      if (tryStep(length)) {
        step =
            Math.min(step * (point.steps <= 3 ? 1.8 : point.steps <= 4 ? 1.2 : 0.7), longestStep);
        arrive(startTangent[held]);
        return true;
      }
    }
    return false;
  }

  /** The corrector must stay near the predictor, or it may have found another line. */
  private boolean tryStep(double length) {
    Vectors.copy(start, variables);
    Vectors.addScaled(variables, length, startTangent);
    Vectors.copy(variables, predicted);
    if (!point.solve(held) || point.separation() < 1e-5) {
      return false;
    }
    Vectors.addScaled(predicted, -1, variables);
    return norm(predicted) < 0.3 * length;
  }

  private void arrive(double direction) {
    Vectors.copy(variables, end);
    point.tangent(endTangent);
    double scale = Math.copySign(1 / norm(endTangent), direction);
    for (int i = 0; i < endTangent.length; i++) {
      endTangent[i] *= scale;
    }
  }

  private double norm(double[] change) {
    double largest = 0;
    for (int i = 0; i <= point.lnP; i++) {
      largest = Math.max(largest, weighted(i, change));
    }
    return largest;
  }

  /** Large ln K and ln ratios change fast and matter little, and volumes only follow. */
  private double weighted(int variable, double[] change) {
    double size = Math.abs(change[variable]);
    if (variable <= point.lnVolumeRatio) {
      return size / (1 + 0.25 * Math.abs(end[variable]));
    }
    return variable == point.lnT ? 10 * size : variable == point.lnP ? size : 0;
  }

  double atStart(int variable) {
    return start[variable];
  }

  double atEnd(int variable) {
    return end[variable];
  }

  /** Whether the two phases became one inside the latest segment. */
  boolean crossesCriticalPoint() {
    double overlap = 0;
    for (int i = 0; i <= point.lnVolumeRatio; i++) {
      overlap += start[i] * end[i];
    }
    return overlap < 0;
  }

  /** The place of the critical point, in a segment that crosses one. */
  double criticalPlace() {
    return start[held] / (start[held] - end[held]);
  }

  /** Hermite's cubic for one variable, with the held one as its parameter. */
  double interpolate(int variable, double place) {
    double span = end[held] - start[held];
    double rise = end[variable] - start[variable];
    double first = span * startTangent[variable] / startTangent[held] - rise;
    double second = span * endTangent[variable] / endTangent[held] - rise;
    return start[variable] + place * (rise + (1 - place) * ((1 - place) * first - place * second));
  }

  /** Leaves the point on the line at the given place. */
  boolean solveAt(double place) {
    for (int i = 0; i < variables.length; i++) {
      variables[i] = interpolate(i, place);
    }
    return point.solve(held);
  }

  /** The place where a variable turns, with the point left there; NaN if it does not turn. */
  double findTurn(int variable) {
    double first = startTangent[variable] / startTangent[held];
    double last = endTangent[variable] / endTangent[held];
    if (!(first * last < 0)) {
      return Double.NaN;
    }
    bracket.start(0, first, 1, last);
    double place = Double.NaN;
    for (int count = 0; count < 12; count++) {
      place = bracket.next();
      if (!solveAt(place)) {
        return Double.NaN;
      }
      point.tangent(predicted);
      if (Math.abs(predicted[variable]) < 1e-7 * Math.abs(first - last)) {
        break;
      }
      bracket.update(place, predicted[variable]);
    }
    return place;
  }

  /** Leaves the point where a variable has the wanted value, between two places that bracket it. */
  boolean findCrossing(
      int variable, double wanted, double from, double valueFrom, double to, double valueTo) {
    bracket.start(from, valueFrom - wanted, to, valueTo - wanted);
    for (int count = 0; count < 30; count++) {
      double place = bracket.next();
      if (!solveAt(place)) {
        return false;
      }
      double excess = variables[variable] - wanted;
      if (Math.abs(excess) < 1e-13 || bracket.width() < 1e-9) {
        break;
      }
      bracket.update(place, excess);
    }
    variables[variable] = wanted;
    return point.solve(variable);
  }
}
