package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * A line of constant molar vapor fraction for a diagram. It is solved as a {@link SaturationPoint},
 * and by {@link NearCriticalEquations} where that is ill-conditioned, so it stays exact however
 * near a critical point it runs.
 */
public final class EnvelopeLine extends Continuation {
  /** Up to this separation the near-critical equations are exact enough to start the usual ones. */
  private static final double MAX_NEAR_CRITICAL_SEPARATION = 0.5;

  /** Below this rms difference in ln(density) the usual equations cannot place a third phase. */
  private static final double LEAST_RMS_DIFFERENCE = 0.05;

  /**
   * Above this separation, and below this error in tolerances, the corrector keeps its Jacobian.
   */
  private static final double REUSE_SEPARATION = 0.3;

  private static final double REUSE_ERROR = 1e8;

  /** Steps that give a smooth plot. Below 5 bar the lines hug its axis, and longer ones will do. */
  private static final double LONGEST_STEP = 0.08;

  private static final double LONGEST_STEP_AT_LOW_PRESSURE = 0.2;
  private static final double LN_LOW_PRESSURE = Math.log(5e5);

  private final Feed feed;
  private final SaturationPoint point;
  private final SaturationEstimate estimate;
  private final NearCriticalEquations nearCritical;
  private final double[] guess;

  /** Whether the present solution, and so its tangent, is that of the near-critical equations. */
  private boolean isNearCritical;

  public EnvelopeLine(Workspace workspace, Feed feed) {
    this(workspace, feed, new SaturationPoint(workspace, Layout.SINGULAR_SEPARATION));
  }

  private EnvelopeLine(Workspace workspace, Feed feed, SaturationPoint point) {
    super(point.layout, point.variables);
    this.point = point;
    this.feed = feed;
    point.setFeed(feed);
    estimate = new SaturationEstimate(workspace, point);
    nearCritical = new NearCriticalEquations(workspace.isotherm, feed, layout);
    guess = new double[layout.size];
  }

  /** Solves for a point at a pressure in Pa, with no guess. It does not start the line. */
  public boolean estimate(double pressure, double fraction) {
    point.setFraction(fraction, false);
    return estimate.solve(Axis.PRESSURE, pressure);
  }

  @Override
  public boolean startFrom(double[] first, int specified, double direction) {
    point.setFraction(first[layout.fraction], false);
    return super.startFrom(first, specified, direction);
  }

  @Override
  boolean isRegularAtCriticalPoints() {
    return true;
  }

  @Override
  double longestStep(double[] from) {
    return from[layout.lnP] < LN_LOW_PRESSURE ? LONGEST_STEP_AT_LOW_PRESSURE : LONGEST_STEP;
  }

  @Override
  boolean solve(int specified) {
    Vectors.copy(variables, guess);
    isNearCritical = false;
    return (!isIllConditioned() && point.solve(specified) && !isIllConditioned())
        || solveNearCritical(specified);
  }

  /** A point that is merely passed needs the slower equations only where the usual are singular. */
  @Override
  boolean correct(int specified) {
    Vectors.copy(variables, guess);
    isNearCritical = false;
    return (separation() >= Layout.SINGULAR_SEPARATION
            && point.solve(specified, separation() > REUSE_SEPARATION ? REUSE_ERROR : 0)
            && separation() >= Layout.SINGULAR_SEPARATION)
        || solveNearCritical(specified);
  }

  private boolean solveNearCritical(int specified) {
    Vectors.copy(guess, variables);
    if (separation() > MAX_NEAR_CRITICAL_SEPARATION || !nearCritical.solve(variables, specified)) {
      return false;
    }
    isNearCritical = isIllConditioned();
    // There the usual equations only check the solution, since a step of theirs would add noise.
    return isNearCritical
        ? point.solve(specified, 0, MAX_NEAR_CRITICAL_SEPARATION)
        : point.solve(specified);
  }

  /** By the mean square of the differences in ln(molar density), in which a trace has no say. */
  private boolean isIllConditioned() {
    double sum = 0;
    for (int i = 0; i < feed.size; i++) {
      double difference = variables[i] - variables[layout.lnVolumeRatio];
      sum += feed.z[i] * difference * difference;
    }
    return sum < LEAST_RMS_DIFFERENCE * LEAST_RMS_DIFFERENCE
        && separation() < MAX_NEAR_CRITICAL_SEPARATION;
  }

  @Override
  int iterations() {
    return isNearCritical ? nearCritical.iterations() : point.iterations();
  }

  @Override
  void tangent(double[] result) {
    if (isNearCritical) {
      nearCritical.tangent(result);
    } else {
      point.tangent(result);
    }
  }

  @Override
  public boolean export(PhaseSet set, Axis exact, double value) {
    return point.export(set, exact, value);
  }
}
