package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.FalsePosition;
import org.fugax.math.Vectors;

/**
 * Follows a line of two-phase states by predictor and corrector (Michelsen, Fluid Phase Equilib. 4
 * (1980) 1). Each step specifies the variable that changes fastest. Near a critical point it
 * specifies a difference between the phases, which excludes the trivial solution, and steps from
 * one side to the mirror image on the other. Lengths are in a weighted maximum norm.
 */
public abstract class Continuation {
  private static final double FIRST_STEP = 0.3;
  private static final double SHORTEST_STEP = 1e-7;

  /** The next step grows after few iterations of the corrector, and shrinks after more. */
  private static final double[] STEP_FACTOR_BY_ITERATIONS = {1.8, 1.8, 1.8, 1.8, 1.2, 0.7};

  private static final double STEP_FACTOR_AFTER_FAILURE = 0.4;

  /** A correction beyond this share of the step may have found another line. */
  private static final double MAX_CORRECTION = 0.3;

  /** The same across a critical point, where a variable that turns comes all the way back. */
  private static final double MAX_CORRECTION_IN_JUMP = 1.2;

  /**
   * The last segment's polynomial predicts better than the tangent up to this step and this s, if
   * the specified variable had at least this share of its present rate at the segment's start.
   */
  private static final double MAX_EXTRAPOLATED_STEP = 0.35;

  private static final double MAX_EXTRAPOLATED_PARAMETER = 3.5;
  private static final double LEAST_RATE_RATIO = 0.6;

  /** A ln K weighs 1/(1 + this |ln K|), since a large one changes fast and matters little. */
  private static final double WEIGHT_DECAY = 0.25;

  /** Below this separation a step goes at most half of the way to a critical point. */
  private static final double APPROACH_SEPARATION = 2.4;

  /**
   * Below this separation the largest difference is specified, if it changes at this share of the
   * fastest rate, or would vanish within this length.
   */
  private static final double NEAR_CRITICAL_SEPARATION = 0.6;

  private static final double LEAST_RATE_SHARE = 0.2;
  private static final double NEAR_CRITICAL_DISTANCE = 0.25;

  /** Below this separation a step may jump over the critical point. */
  private static final double JUMP_SEPARATION = 0.04;

  /** Below this one it jumps however short the step: going closer worsens the conditioning. */
  private static final double FORCED_JUMP_SEPARATION = 0.01;

  /** Below this one a long jump is tried, to a critical point up to this far away. */
  private static final double LONG_JUMP_SEPARATION = 0.02;

  private static final double LONG_JUMP_DISTANCE = 1;

  /** The step is kept to this many distances to the critical point, just more than a jump. */
  private static final double MAX_STEP_IN_DISTANCES = 2.2;

  /** A difference that vanishes slowly limits the step to no less than this. */
  private static final double SHORTEST_SLOW_STEP = 1e-3;

  /** A step misses the critical point, which is one phase, by this share of the distance to it. */
  private static final double CRITICAL_CLEARANCE = 0.3;

  /** Below this separation the corrector has found the trivial solution. */
  private static final double TRIVIAL_SEPARATION = 1e-5;

  /** At an extremum the slope is below this share of its change over the segment. */
  private static final double EXTREMUM_TOLERANCE = 1e-7;

  private static final int MAX_EXTREMUM_ITERATIONS = 12;

  /** A crossing is bracketed to this in the variable, or this in s, and then solved for. */
  private static final double CROSSING_TOLERANCE = 1e-13;

  private static final double CROSSING_WIDTH = 1e-9;
  private static final int MAX_CROSSING_ITERATIONS = 30;

  public final Layout layout;

  /** The point last solved. */
  public final double[] variables;

  public final Segment segment;

  private final FalsePosition bracket = new FalsePosition();
  private final double[] weights;
  private final double[] predicted;
  private boolean hasSegment;
  private double step;

  Continuation(Layout layout, double[] variables) {
    this.layout = layout;
    this.variables = variables;
    segment = new Segment(layout);
    weights = new double[layout.size];
    predicted = new double[layout.size];
  }

  /** Converges from the present variables, of which one is specified. */
  abstract boolean solve(int specified);

  /** The same as the corrector, after which a slightly stale tangent will do. */
  boolean correct(int specified) {
    return solve(specified);
  }

  /** Whether the solver stays exact below {@link Layout#SINGULAR_SEPARATION}. */
  boolean isRegularAtCriticalPoints() {
    return false;
  }

  /** The longest step from a point: 1 allows about 10 % in T, or a factor of e in P or K. */
  abstract double longestStep(double[] from);

  /** How many iterations the last solve took. */
  abstract int iterations();

  /** After a solve, the derivatives of all the variables by the specified one. */
  abstract void tangent(double[] result);

  /** Writes the solution, with the given T or P exactly; false if a phase has dv/dP above 0. */
  public abstract boolean export(PhaseSet set, Axis exact, double value);

  /** The weights of the norm at the present point. The volume only follows, and has none. */
  void weigh(double[] result) {
    for (int i = 0; i <= layout.lnVolumeRatio; i++) {
      result[i] = 1 / (1 + WEIGHT_DECAY * Math.abs(variables[i]));
    }
    result[layout.lnT] = Layout.LN_T_WEIGHT;
    result[layout.lnP] = 1;
  }

  /** That of the present point. */
  public final double separation() {
    return layout.separation(variables);
  }

  /** Solves from a guess, and starts there. The specified variable will move by the given sign. */
  public boolean startFrom(double[] guess, int specified, double direction) {
    double longest = longestStep(guess);
    Vectors.copy(guess, variables);
    if (!solve(specified) || separation() < TRIVIAL_SEPARATION) {
      return false;
    }
    start(direction, longest);
    return true;
  }

  /** Starts at the point just solved. */
  final void start(double direction, double longest) {
    step = Math.min(FIRST_STEP, longest);
    hasSegment = false;
    setEnd(direction);
  }

  /** Solves a short way beyond the end, which stays where it is. */
  public final boolean solveAhead(double length) {
    Vectors.copy(segment.end, variables);
    Vectors.addScaled(variables, length, segment.endTangent);
    return solve(fastestVariable());
  }

  /** Adds a segment; false where the line cannot be followed further. */
  public final boolean advance() {
    double longest = longestStep(segment.end);
    return addSegment(longest) || (restart(longest) && addSegment(longest));
  }

  /** Where the equations are nearly singular, a stale tangent may point off the line. */
  private boolean restart(double longest) {
    Vectors.copy(segment.end, variables);
    if (!solve(segment.specified)) {
      return false;
    }
    start(segment.tangent(segment.specified), longest);
    return true;
  }

  private boolean addSegment(double longest) {
    int fastest = fastestVariable();
    int largest = layout.largestDifference(segment.end);
    double separation = Math.abs(segment.atEnd(largest));
    double toCritical = -segment.atEnd(largest) / segment.tangent(largest);
    boolean nearCritical =
        separation < NEAR_CRITICAL_SEPARATION
            && (rate(largest) > LEAST_RATE_SHARE * rate(fastest)
                || Math.abs(toCritical) < NEAR_CRITICAL_DISTANCE);
    boolean regular = isRegularAtCriticalPoints();
    if (!regular && needsLongJump(separation, toCritical)) {
      segment.specified = largest;
      if (tryStep(2 * toCritical, false, MAX_CORRECTION_IN_JUMP)) {
        return true;
      }
    }
    // A difference that vanishes slowly may turn, so it is not specified if that can be avoided.
    boolean slow = regular && separation < JUMP_SEPARATION && largest != fastest;
    segment.specified = nearCritical && !slow ? largest : fastest;
    boolean approaches = toCritical > 0 && separation < APPROACH_SEPARATION;
    boolean tooClose = separation < FORCED_JUMP_SEPARATION && toCritical < NEAR_CRITICAL_DISTANCE;
    for (boolean first = true; step > SHORTEST_STEP; first = false) {
      double length = step;
      boolean jump = false;
      boolean forced = first && tooClose;
      if (slow) {
        length = slowStep(toCritical);
      } else if (approaches && (forced || step > 0.5 * toCritical)) {
        jump = nearCritical && separation < JUMP_SEPARATION && (forced || step > toCritical);
        length = jump ? 2 * toCritical : 0.5 * toCritical;
        step = Math.min(step, MAX_STEP_IN_DISTANCES * toCritical);
      }
      if (tryStep(length, first, jump ? MAX_CORRECTION_IN_JUMP : MAX_CORRECTION)) {
        int effort = Math.min(iterations(), STEP_FACTOR_BY_ITERATIONS.length - 1);
        step = Math.min(step * STEP_FACTOR_BY_ITERATIONS[effort], longest);
        return true;
      }
      step *= STEP_FACTOR_AFTER_FAILURE;
    }
    return false;
  }

  /** A line that is nearly singular for a long way is passed in one step, or not at all. */
  private static boolean needsLongJump(double separation, double toCritical) {
    return separation < LONG_JUMP_SEPARATION
        && toCritical > NEAR_CRITICAL_DISTANCE
        && toCritical < LONG_JUMP_DISTANCE;
  }

  /** A difference that follows a parabola vanishes at most once within twice the distance. */
  private double slowStep(double toCritical) {
    double length =
        toCritical > 0 ? Math.min(step, Math.max(2 * toCritical, SHORTEST_SLOW_STEP)) : step;
    return Math.abs(length / toCritical - 1) < CRITICAL_CLEARANCE
        ? (1 + CRITICAL_CLEARANCE) * toCritical
        : length;
  }

  /** Predicts and corrects, and adds the segment if the point stays near the tangent. */
  private boolean tryStep(double length, boolean mayExtrapolate, double maxCorrection) {
    int specified = segment.specified;
    Vectors.copy(segment.end, predicted);
    Vectors.addScaled(predicted, length, segment.endTangent);
    Vectors.copy(predicted, variables);
    double from = segment.atStart(specified);
    double s = (predicted[specified] - from) / (segment.atEnd(specified) - from);
    if (mayExtrapolate
        && hasSegment
        && length < MAX_EXTRAPOLATED_STEP
        && s < MAX_EXTRAPOLATED_PARAMETER
        && segment.startTangent[specified] / segment.endTangent[specified] > LEAST_RATE_RATIO) {
      segment.interpolateAll(s, variables);
    }
    if (!correct(specified) || separation() < TRIVIAL_SEPARATION) {
      return false;
    }
    Vectors.addScaled(predicted, -1, variables);
    if (!(norm(predicted) < maxCorrection * length)) {
      return false;
    }
    segment.shift();
    hasSegment = true;
    setEnd(segment.startTangent[specified]);
    return true;
  }

  private void setEnd(double direction) {
    double[] tangent = segment.endTangent;
    Vectors.copy(variables, segment.end);
    weigh(weights);
    tangent(tangent);
    double scale = Math.copySign(1 / norm(tangent), direction);
    for (int i = 0; i < tangent.length; i++) {
      tangent[i] *= scale;
    }
  }

  private double norm(double[] change) {
    double largest = 0;
    for (int i = 0; i < change.length; i++) {
      largest = Math.max(largest, weights[i] * Math.abs(change[i]));
    }
    return largest;
  }

  private double rate(int variable) {
    return weights[variable] * Math.abs(segment.tangent(variable));
  }

  /** The variable that changes fastest at the end. */
  public final int fastestVariable() {
    int fastest = 0;
    for (int i = 1; i < variables.length; i++) {
      fastest = rate(i) > rate(fastest) ? i : fastest;
    }
    return fastest;
  }

  /** Solves at a parameter of the segment. */
  public final boolean solveAt(double s) {
    segment.interpolateAll(s, variables);
    return solve(segment.specified) && separation() > TRIVIAL_SEPARATION;
  }

  /**
   * Solves where a variable has an extremum in the segment, and returns s; NaN if none is found.
   */
  public final double findExtremum(int variable) {
    double first = segment.startTangent[variable] / segment.startTangent[segment.specified];
    double last = segment.endTangent[variable] / segment.endTangent[segment.specified];
    if (!(first * last < 0)) {
      return Double.NaN;
    }
    bracket.start(0, first, 1, last);
    double s = Double.NaN;
    for (int count = 0; count < MAX_EXTREMUM_ITERATIONS; count++) {
      s = bracket.next();
      if (!solveAt(s)) {
        return Double.NaN;
      }
      tangent(predicted);
      if (Math.abs(predicted[variable]) < EXTREMUM_TOLERANCE * Math.abs(first - last)) {
        break;
      }
      bracket.update(s, predicted[variable]);
    }
    return s;
  }

  /**
   * Solves where a variable has the wanted value, between two parameters whose values bracket it.
   * Returns s, or NaN on failure.
   */
  public final double findCrossing(
      int variable, double wanted, double from, double valueFrom, double to, double valueTo) {
    bracket.start(from, valueFrom - wanted, to, valueTo - wanted);
    double s = Double.NaN;
    for (int count = 0; count < MAX_CROSSING_ITERATIONS; count++) {
      s = bracket.next();
      if (!solveAt(s)) {
        return Double.NaN;
      }
      double residual = variables[variable] - wanted;
      if (Math.abs(residual) < CROSSING_TOLERANCE || bracket.width() < CROSSING_WIDTH) {
        break;
      }
      bracket.update(s, residual);
    }
    variables[variable] = wanted;
    return solve(variable) ? s : Double.NaN;
  }
}
