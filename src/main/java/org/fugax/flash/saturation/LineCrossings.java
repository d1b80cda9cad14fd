package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Finds where the line of a vapor fraction crosses a given T or P, by {@link Continuation} up from
 * low pressure. Through a critical point the line of a fraction beta goes on as that of 1 - beta,
 * with the phases swapped. So a piece that does not reach low pressure is found along that
 * complementary line.
 */
public final class LineCrossings {
  /** Judges each crossing. */
  public interface Acceptor {
    /**
     * Takes the solved point, and returns true to end the search.
     *
     * @param swapped whether the point's "vapor" is the liquid
     * @param slope that of the free variable by the fraction; NaN where the two branches meet
     */
    boolean accept(boolean swapped, double slope);
  }

  /** At the critical point itself the phases are kept this far apart, which no equation feels. */
  private static final double LEAST_SEPARATION = 1e-5;

  /** If the damped steps close that separation, it is tried again this many times wider. */
  private static final double SEPARATION_GROWTH = 10;

  /** The top of a line is known only to this, in the logarithm, next to a critical point. */
  private static final double TOP_TOLERANCE = 1e-7;

  /** So far from a critical point, in s, the differences between the phases are not mere noise. */
  private static final double CRITICAL_OFFSET = 1e-6;

  /** Bisection on the segment's polynomial goes on to the rounding of s. */
  private static final double PARAMETER_TOLERANCE = 1e-16;

  private static final int MAX_SEGMENTS = 300;

  private final Workspace workspace;
  private final SaturationPoint point;
  private final Layout layout;
  private final QualityLine line;
  private final Segment segment;
  private final Acceptor acceptor;
  private final double[] interpolated;
  private final PhaseSet top;
  private double topPosition;
  private Axis fixed = Axis.TEMPERATURE;

  /** The index of the fixed variable, and its wanted value, a logarithm. */
  private int variable;

  private double wanted;
  private boolean passedCriticalPoint;

  public LineCrossings(
      Workspace workspace, SaturationPoint point, SaturationEstimate estimate, Acceptor acceptor) {
    this.workspace = workspace;
    this.point = point;
    this.acceptor = acceptor;
    layout = point.layout;
    line = new QualityLine(point, estimate);
    segment = line.segment;
    interpolated = new double[layout.size];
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

  /** Whether a crossing was accepted. */
  public boolean search(Axis fixedAxis, double position, double fraction, boolean byMass) {
    fixed = fixedAxis;
    variable = layout.indexOf(fixed);
    wanted = Math.log(position);
    passedCriticalPoint = false;
    return (line.startAtLowPressure(fraction, byMass) && follow(false))
        || (line.startAtLowPressure(1 - fraction, byMass) && follow(true))
        || (!passedCriticalPoint && searchFromCriticalPoint(1 - fraction, byMass));
  }

  /** After a search: follows a bubble or dew line both ways from the variables of a point on it. */
  public boolean searchFrom(double[] guess, double fraction) {
    point.setFraction(fraction, false);
    for (int direction = 1; direction >= -1; direction -= 2) {
      if ((line.startFrom(guess, layout.lnP, direction)
              || line.startFrom(guess, layout.lnT, direction))
          && point.isVaporLessPacked()
          && follow(false)) {
        return true;
      }
    }
    return false;
  }

  /**
   * At low pressure the dew line may be that of a trace of water; hydrogen leaves no bubble line.
   */
  private boolean searchFromCriticalPoint(double complement, boolean byMass) {
    CriticalPoint critical = new CriticalPoint(workspace, point.feed());
    double[] eigenvector = new double[workspace.size];
    return critical.solveFromPseudoCriticalPoint(eigenvector)
        && line.startTowards(critical.state(), eigenvector, complement, byMass)
        && follow(true);
  }

  /** A complementary line counts beyond its critical point, and any other up to it. */
  private boolean follow(boolean complementary) {
    boolean swapped = false;
    for (int count = 0; count < MAX_SEGMENTS && line.advance(); count++) {
      boolean critical = segment.crossesCriticalPoint();
      boolean startCounts = swapped == complementary;
      passedCriticalPoint |= critical;
      if ((startCounts || critical) && searchSegment(startCounts, critical, complementary)) {
        return true;
      }
      swapped ^= critical;
      double lnP = segment.atEnd(layout.lnP);
      if ((critical && !complementary) || lnP > Math.log(Axis.PRESSURE.highest) || lnP < 0) {
        break;
      }
    }
    return false;
  }

  /** Searches the segment, or its part on one side of a critical point, split at any extremum. */
  private boolean searchSegment(boolean fromStart, boolean critical, boolean swapped) {
    double divide = critical ? segment.criticalParameter() : 1;
    double from = fromStart ? 0 : divide;
    double to = fromStart ? divide : 1;
    double extremum = line.findExtremum(variable);
    boolean turns = extremum > from && extremum < to;
    double first = segment.interpolate(variable, from);
    double last = segment.interpolate(variable, to);
    double extreme = turns ? point.variables[variable] : last;
    if (turns) {
      noteTop(extreme);
    }
    if (critical && line.solveAt(from == 0 ? 0 : 1)) {
      noteTop(segment.interpolate(variable, divide));
    }
    return crosses(from, first, turns ? extremum : to, extreme, swapped)
        || (turns && crosses(extremum, extreme, to, last, swapped))
        || (turns && touches(extremum, swapped))
        || (critical && touches(divide + (from == 0 ? -1 : 1) * CRITICAL_OFFSET, swapped));
  }

  /** Takes the point just solved as the state of an extremum or a critical point. */
  private void noteTop(double lnPosition) {
    if (Math.exp(lnPosition) > topPosition) {
      topPosition = Math.exp(lnPosition);
      line.export(top, fixed, Math.exp(point.variables[variable]));
    }
  }

  /** Where the line only touches the wanted value, rounding may leave it no crossing. */
  private boolean touches(double s, boolean swapped) {
    segment.interpolateAll(s, point.variables);
    if (point.separation() > Layout.SINGULAR_SEPARATION && !line.solveAt(s)) {
      return false;
    }
    return Math.abs(point.variables[variable] - wanted) < TOP_TOLERANCE
        && solveSingular(swapped, Double.NaN);
  }

  /** Whether there is an accepted crossing between two parameters. */
  private boolean crosses(
      double from, double valueFrom, double to, double valueTo, boolean swapped) {
    if ((valueFrom - wanted) * (valueTo - wanted) > 0) {
      return false;
    }
    double s = 0.5 * (from + to);
    for (double change = 0.5 * (to - from) / 2; change > PARAMETER_TOLERANCE; change /= 2) {
      s += segment.interpolate(variable, s) > wanted == valueFrom > valueTo ? change : -change;
    }
    segment.interpolateAll(s, point.variables);
    if (point.separation() > Layout.SINGULAR_SEPARATION) {
      return !Double.isNaN(line.findCrossing(variable, wanted, from, valueFrom, to, valueTo))
          && acceptor.accept(swapped, point.slopeByFraction(fixed.other()));
    }
    // So near the critical point, the branch too is better read at the segment's end.
    if (!line.solveAt(from == 0 ? 0 : 1) || !point.solve(variable)) {
      return false;
    }
    double slope = point.slopeByFraction(fixed.other());
    segment.interpolateAll(s, point.variables);
    return solveSingular(swapped, slope);
  }

  /** Takes the point to the wanted value, where Newton's method would be lost in rounding. */
  private boolean solveSingular(boolean swapped, double slope) {
    Vectors.copy(point.variables, interpolated);
    double least = LEAST_SEPARATION;
    for (; least < Layout.SINGULAR_SEPARATION; least *= SEPARATION_GROWTH) {
      Vectors.copy(interpolated, point.variables);
      layout.scaleDifferences(point.variables, Math.max(least / point.separation(), 1));
      point.variables[variable] = wanted;
      if (!point.solveDamped(variable)) {
        return false;
      }
      if (point.separation() > 0.5 * LEAST_SEPARATION) {
        return acceptor.accept(swapped, slope);
      }
    }
    return false;
  }
}
