package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Finds where the line of a vapor fraction crosses a given T or P. The line is followed up from low
 * pressure, and down from the critical point.
 */
public final class LineCrossings {
  public interface Acceptor {
    /**
     * Judges the solved point, and returns true to end the search.
     *
     * @param swapped whether the point's "vapor" is the liquid
     * @param slope that of the free variable by the fraction; NaN where the two branches meet
     */
    boolean accept(boolean swapped, double slope);
  }

  /** At the critical point itself the phases are kept this far apart, which no equation feels. */
  private static final double LEAST_SEPARATION = 1e-5;

  /** The top of a line is known only to this, in the logarithm, next to a critical point. */
  private static final double AT_TOP = 1e-7;

  /** So far from a critical point, in segments, the gaps between the phases are not mere noise. */
  private static final double SHORT_OF = 1e-6;

  private static final int MAX_SEGMENTS = 300;

  private final SaturationPoint point;
  private final QualityLine line;
  private final Workspace workspace;
  private final Acceptor acceptor;
  private final double[] start;
  private Axis fixed = Axis.TEMPERATURE;
  private double wanted;
  private boolean passedCriticalPoint;

  private double topPosition;
  private final PhaseSet top;

  public LineCrossings(
      Workspace workspace, SaturationPoint point, SaturationEstimate estimate, Acceptor acceptor) {
    start = new double[point.variables.length];
    this.point = point;
    this.acceptor = acceptor;
    line = new QualityLine(point, estimate);
    this.workspace = workspace;
    top = new PhaseSet(workspace.size);
  }

  /** The highest value of the fixed variable on the lines since {@link #clearTop}; 0 if none. */
  public double topPosition() {
    return topPosition;
  }

  /** A state at or just before {@link #topPosition}; it has no phases if there is none. */
  public PhaseSet top() {
    return top;
  }

  public void clearTop() {
    top.count = 0;
    topPosition = 0;
  }

  /** A piece that does not reach low pressure is found beyond the critical point of its mirror. */
  public boolean search(Axis fixedAxis, double position, double fraction, boolean byMass) {
    fixed = fixedAxis;
    wanted = Math.log(position);
    passedCriticalPoint = false;
    return (line.begin(fraction, byMass) && follow(false))
        || (line.begin(1 - fraction, byMass) && follow(true))
        || (!passedCriticalPoint && fromCriticalPoint(1 - fraction, byMass));
  }

  /** After a search: follows a bubble or dew line both ways from a point on it. */
  public boolean searchFrom(double[] place, double fraction) {
    point.setFraction(fraction, false);
    for (int direction = 1; direction >= -1; direction -= 2) {
      if ((line.setOutFrom(place, point.lnP, direction)
              || line.setOutFrom(place, point.lnT, direction))
          && point.isVaporLessPacked()
          && follow(false)) {
        return true;
      }
    }
    return false;
  }

  /** At low pressure a trace of water may own the dew line, and hydrogen leave no bubble line. */
  private boolean fromCriticalPoint(double mirror, boolean byMass) {
    CriticalPoint critical = new CriticalPoint(workspace, point.feed());
    return critical.solveFromMeanCriticalPoint()
        && line.beginTowards(critical, mirror, byMass)
        && follow(true);
  }

  private boolean follow(boolean mirrored) {
    int variable = point.indexOf(fixed);
    boolean swapped = false;
    for (int count = 0; count < MAX_SEGMENTS && line.advance(); count++) {
      boolean isCritical = line.crossesCriticalPoint();
      double middle = isCritical ? line.criticalPlace() : 1;
      passedCriticalPoint |= isCritical;
      if (swapped == mirrored || isCritical) {
        double from = swapped == mirrored ? 0 : middle;
        double to = swapped == mirrored ? middle : 1;
        double turn = line.findTurn(variable);
        boolean turns = turn > from && turn < to;
        double last = line.interpolate(variable, to);
        double peak = turns ? point.variables[variable] : last;
        if (turns) {
          noteTop(peak);
        }
        if (isCritical && line.solveAt(from == 0 ? 0 : 1)) {
          noteTop(line.interpolate(variable, middle));
        }
        if (cross(from, line.interpolate(variable, from), turns ? turn : to, peak, mirrored)
            || (turns && cross(turn, peak, to, last, mirrored))
            || (turns && touches(turn, mirrored))
            || (isCritical && touches(middle + (from == 0 ? -SHORT_OF : SHORT_OF), mirrored))) {
          return true;
        }
      }
      if (isCritical && !mirrored) {
        return false;
      }
      swapped ^= isCritical;
      if (line.atEnd(point.lnP) > Math.log(Axis.PRESSURE.highest) || line.atEnd(point.lnP) < 0) {
        break;
      }
    }
    return false;
  }

  /** Takes the point just solved as the state of a turn or a critical point. */
  private void noteTop(double lnPosition) {
    if (Math.exp(lnPosition) > topPosition) {
      topPosition = Math.exp(lnPosition);
      point.export(top, fixed, Math.exp(point.variables[point.indexOf(fixed)]));
    }
  }

  /** Where the line only touches the wanted value, rounding may leave it no crossing. */
  private boolean touches(double place, boolean swapped) {
    line.interpolateAll(place);
    if (point.separation() > Continuation.BLUR && !line.solveAt(place)) {
      return false;
    }
    return Math.abs(point.variables[point.indexOf(fixed)] - wanted) < AT_TOP
        && settle(swapped, Double.NaN);
  }

  private boolean cross(double from, double valueFrom, double to, double valueTo, boolean swapped) {
    int variable = point.indexOf(fixed);
    if ((valueFrom - wanted) * (valueTo - wanted) > 0) {
      return false;
    }
    double place = 0.5 * (from + to);
    for (double half = 0.25 * (to - from); half > 1e-16; half /= 2) {
      place += line.interpolate(variable, place) > wanted == valueFrom > valueTo ? half : -half;
    }
    line.interpolateAll(place);
    if (point.separation() > Continuation.BLUR) {
      return line.findCrossing(variable, wanted, from, valueFrom, to, valueTo)
          && acceptor.accept(swapped, point.slopeByFraction(fixed.other()));
    }
    // So near the critical point, the branch too is better read at the segment's end.
    if (!line.solveAt(from == 0 ? 0 : 1) || !point.solve(variable)) {
      return false;
    }
    double slope = point.slopeByFraction(fixed.other());
    line.interpolateAll(place);
    return settle(swapped, slope);
  }

  /** Takes the point to the wanted value, where Newton's method would be lost in rounding. */
  private boolean settle(boolean swapped, double slope) {
    int variable = point.indexOf(fixed);
    Vectors.copy(point.variables, start);
    // The equations hardly feel the separation, so settling may close it.
    for (double least = LEAST_SEPARATION; least < Continuation.BLUR; least *= 10) {
      Vectors.copy(start, point.variables);
      double widening = Math.max(least / point.separation(), 1);
      for (int i = 0; i <= point.lnVolumeRatio; i++) {
        point.variables[i] *= widening;
      }
      point.variables[variable] = wanted;
      if (!point.settle(variable)) {
        return false;
      }
      if (point.separation() > 0.5 * LEAST_SEPARATION) {
        return acceptor.accept(swapped, slope);
      }
    }
    return false;
  }
}
