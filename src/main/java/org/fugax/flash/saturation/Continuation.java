package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.FalsePosition;
import org.fugax.math.Vectors;

/**
 * Follows a curve of two-phase states, segment by segment, and steps over critical points
 * (Michelsen, Fluid Phase Equilib. 4 (1980) 1). It does not test stability.
 *
 * <p>The variables are the gaps between the phases, which vanish at a critical point and end with
 * ln of their volume ratio; ln of the second one's volume; ln T; ln P; and one of the curve's own.
 * A place in the latest segment is a number from 0 at its start to 1 at its end.
 */
public abstract class Continuation {
  /** So near a critical point, rounding moves a solution further than interpolation errs. */
  public static final double BLUR = 0.012;

  private static final double FIRST_STEP = 0.3;
  private static final double SHORTEST_STEP = 1e-7;

  /** Up to this step the last segment's cubic predicts better than the tangent. */
  private static final double SHORT_STEP = 0.35;

  /** Within this separation the line is aimed at the critical point, and within the next, over. */
  private static final double NEAR_CRITICAL = 0.6;

  private static final double JUMP = 0.04;

  /** Within this length of a critical point, a gap that closes slowly counts as well. */
  private static final double REACH = 0.25;

  private static final double LEAP = 1;

  /** Phases this alike are one and the same, which satisfies the equations too. */
  private static final double TRIVIAL = 1e-5;

  public final double[] variables;
  public final int lnVolumeRatio;
  public final int lnVolume;
  public final int lnT;
  public final int lnP;
  public final int own;

  /** The longest step: 1 allows about 10 % in T, or a factor of e in P or K. */
  public double longestStep = 1;

  private final FalsePosition bracket = new FalsePosition();
  private final double[] start;
  private final double[] end;

  /** The tangents, pointing onwards, in units of the weighted norm. */
  private final double[] startTangent;

  private final double[] endTangent;
  private final double[] weights;
  private final double[] predicted;
  private boolean hasSegment;
  private int held;
  private double step;
  private double latestPlace;

  Continuation(double[] variables) {
    this.variables = variables;
    own = variables.length - 1;
    lnP = own - 1;
    lnT = own - 2;
    lnVolume = own - 3;
    lnVolumeRatio = own - 4;
    start = new double[variables.length];
    end = new double[variables.length];
    startTangent = new double[variables.length];
    endTangent = new double[variables.length];
    weights = new double[variables.length];
    predicted = new double[variables.length];
  }

  /** Converges from the present variables with one of them held. */
  abstract boolean solve(int heldVariable);

  /** The same after a prediction, where a slightly stale tangent will do. */
  boolean correct(int heldVariable) {
    return solve(heldVariable);
  }

  /** Whether the solver stays exact within the blur, where the line then needs no leap. */
  boolean isRegularAtCriticalPoints() {
    return false;
  }

  /** How many steps the last solve took. */
  abstract int steps();

  /** After a solve, the derivatives of all the variables by the one that was held. */
  abstract void tangent(double[] result);

  /** Writes the solution, with the given T or P exactly, and says whether both roots are real. */
  public abstract boolean export(PhaseSet set, Axis fixed, double position);

  /** How much a change in each variable counts in the length of a step from here. */
  void weigh(double[] result) {
    // Large ln K and ln ratios change fast and matter little, and volumes only follow.
    for (int i = 0; i <= lnVolumeRatio; i++) {
      result[i] = 1 / (1 + 0.25 * Math.abs(variables[i]));
    }
    result[lnT] = 10;
    result[lnP] = 1;
  }

  public final int indexOf(Axis axis) {
    return axis == Axis.TEMPERATURE ? lnT : lnP;
  }

  /** Sets out from the solved point, the way in which the variable last held rises or falls. */
  final void setOut(double direction) {
    step = Math.min(FIRST_STEP, longestStep);
    hasSegment = false;
    arrive(direction);
  }

  /** Solves at the given variables and sets out from there. */
  public boolean setOutFrom(double[] place, int heldVariable, double direction) {
    Vectors.copy(place, variables);
    if (!solve(heldVariable) || separation(variables) < TRIVIAL) {
      return false;
    }
    setOut(direction);
    return true;
  }

  /** Solves a short way on from the end, which stays where it is. */
  public final boolean peek(double length) {
    Vectors.copy(end, variables);
    Vectors.addScaled(variables, length, endTangent);
    return solve(steepest());
  }

  /** Adds a segment; false where the line cannot be followed further. */
  public final boolean advance() {
    return addSegment() || (refresh() && addSegment());
  }

  /** Where the equations are nearly singular, a stale tangent may point off the line. */
  private boolean refresh() {
    Vectors.copy(end, variables);
    if (!solve(held)) {
      return false;
    }
    setOut(endTangent[held]);
    return true;
  }

  private boolean addSegment() {
    int steepest = steepest();
    int widest = widest(end);
    double separation = Math.abs(end[widest]);
    double toCritical = -end[widest] / endTangent[widest];
    boolean nearCritical =
        separation < NEAR_CRITICAL
            && (pace(widest) > 0.2 * pace(steepest) || Math.abs(toCritical) < REACH);
    boolean regular = isRegularAtCriticalPoints();
    boolean skirts = separation < 0.5 * JUMP && toCritical > REACH && toCritical < LEAP;
    if (skirts && !regular && leap(widest)) {
      return true;
    }
    // A gap that closes slowly may turn, so it is not held where the solver can do without.
    boolean slow = regular && separation < JUMP && widest != steepest;
    held = nearCritical && !slow ? widest : steepest;
    for (boolean first = true; step > SHORTEST_STEP; step *= 0.4, first = false) {
      double length = step;
      double leeway = 0.3;
      // Creeping closer would only worsen the conditioning.
      boolean due = first && separation < 0.25 * JUMP && toCritical < REACH;
      if (slow) {
        // A gap that is bent like a parabola closes at most once within twice this length.
        length = toCritical > 0 ? Math.min(length, Math.max(2 * toCritical, 1e-3)) : length;
        // At the critical point itself there would be one phase only.
        length = Math.abs(length / toCritical - 1) < 0.3 ? 1.3 * toCritical : length;
      } else if (toCritical > 0
          && separation < 4 * NEAR_CRITICAL
          && (due || length > 0.5 * toCritical)) {
        boolean jump = nearCritical && separation < JUMP && (due || length > toCritical);
        length = jump ? 2 * toCritical : 0.5 * toCritical;
        // A variable that turns at the critical point comes all the way back.
        leeway = jump ? 1.2 : leeway;
        step = Math.min(step, 2.2 * toCritical);
      }
      if (tryStep(length, first, leeway)) {
        step = Math.min(step * (steps() <= 3 ? 1.8 : steps() <= 4 ? 1.2 : 0.7), longestStep);
        accept();
        return true;
      }
    }
    return false;
  }

  /** A line that skirts a critical point for a long way is past it in one stride, or not at all. */
  private boolean leap(int gap) {
    held = gap;
    double length = -2 * end[gap] / endTangent[gap];
    if (!tryStep(length, false, 1.2)) {
      return false;
    }
    accept();
    return true;
  }

  private void accept() {
    Vectors.copy(end, start);
    Vectors.copy(endTangent, startTangent);
    hasSegment = true;
    arrive(startTangent[held]);
  }

  /** The corrector must stay near the tangent, or it may have found another line. */
  private boolean tryStep(double length, boolean mayExtrapolate, double leeway) {
    Vectors.copy(end, predicted);
    Vectors.addScaled(predicted, length, endTangent);
    Vectors.copy(predicted, variables);
    double place = (predicted[held] - start[held]) / (end[held] - start[held]);
    double bend = startTangent[held] / endTangent[held];
    if (mayExtrapolate && hasSegment && length < SHORT_STEP && place < 3.5 && bend > 0.6) {
      interpolateAll(place);
    }
    if (!correct(held) || separation(variables) < TRIVIAL) {
      return false;
    }
    Vectors.addScaled(predicted, -1, variables);
    return norm(predicted) < leeway * length;
  }

  private void arrive(double direction) {
    Vectors.copy(variables, end);
    weigh(weights);
    tangent(endTangent);
    double scale = Math.copySign(1 / norm(endTangent), direction);
    for (int i = 0; i < endTangent.length; i++) {
      endTangent[i] *= scale;
    }
  }

  private double norm(double[] change) {
    double largest = 0;
    for (int i = 0; i < change.length; i++) {
      largest = Math.max(largest, weights[i] * Math.abs(change[i]));
    }
    return largest;
  }

  private double pace(int variable) {
    return weights[variable] * Math.abs(endTangent[variable]);
  }

  /** The variable that moves fastest at the end. */
  public final int steepest() {
    int steepest = 0;
    for (int i = 1; i < variables.length; i++) {
      steepest = pace(i) > pace(steepest) ? i : steepest;
    }
    return steepest;
  }

  /** The largest gap between the phases. */
  public final int widest(double[] at) {
    int widest = 0;
    for (int i = 1; i <= lnVolumeRatio; i++) {
      widest = Math.abs(at[i]) > Math.abs(at[widest]) ? i : widest;
    }
    return widest;
  }

  public final double separation(double[] at) {
    return Math.abs(at[widest(at)]);
  }

  public double atStart(int variable) {
    return start[variable];
  }

  public double atEnd(int variable) {
    return end[variable];
  }

  /** The direction in which a variable moves at the end. */
  public double heading(int variable) {
    return endTangent[variable];
  }

  /** The same, roughly, at a place in the latest segment. */
  public double heading(int variable, double place) {
    return (1 - place) * startTangent[variable] + place * endTangent[variable];
  }

  /** The variable that was held in the latest segment. */
  public int held() {
    return held;
  }

  /** The place where the curve was last solved by {@link #solveAt}. */
  public double place() {
    return latestPlace;
  }

  /** Whether the two phases became one inside the latest segment. */
  public boolean crossesCriticalPoint() {
    double overlap = 0;
    for (int i = 0; i <= lnVolumeRatio; i++) {
      overlap += start[i] * end[i];
    }
    return overlap < 0;
  }

  /** The place of the critical point, in a segment that crosses one. */
  public double criticalPlace() {
    if (held <= lnVolumeRatio) {
      return start[held] / (start[held] - end[held]);
    }
    int gap = widest(start);
    double place = 0.5;
    for (double half = 0.25; half > 1e-9; half /= 2) {
      place += interpolate(gap, place) * start[gap] > 0 ? half : -half;
    }
    return place;
  }

  /** Hermite's cubic for one variable, with the held one as its parameter. */
  public double interpolate(int variable, double place) {
    double span = end[held] - start[held];
    double rise = end[variable] - start[variable];
    double first = span * startTangent[variable] / startTangent[held] - rise;
    double second = span * endTangent[variable] / endTangent[held] - rise;
    return start[variable] + place * (rise + (1 - place) * ((1 - place) * first - place * second));
  }

  /** Leaves the point, unsolved, on the cubics at the given place. */
  final void interpolateAll(double place) {
    for (int i = 0; i < variables.length; i++) {
      variables[i] = interpolate(i, place);
    }
  }

  /** Leaves the point on the line at the given place. */
  public boolean solveAt(double place) {
    latestPlace = place;
    interpolateAll(place);
    return solve(held) && separation(variables) > TRIVIAL;
  }

  /** Whether a variable rises at the start of the latest segment and falls at its end. */
  public boolean peaks(int variable) {
    return startTangent[variable] > 0 && endTangent[variable] < 0;
  }

  /** The place where a variable turns, with the point left there; NaN if it does not turn. */
  public double findTurn(int variable) {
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
      tangent(predicted);
      if (Math.abs(predicted[variable]) < 1e-7 * Math.abs(first - last)) {
        break;
      }
      bracket.update(place, predicted[variable]);
    }
    return place;
  }

  /** Leaves the point where a variable has the wanted value, between two places that bracket it. */
  public boolean findCrossing(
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
    return solve(variable);
  }
}
