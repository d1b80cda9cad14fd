package org.fugax.flash.saturation;

import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * A line of constant molar vapor fraction that stays sharp however near a critical point it runs.
 */
public final class EnvelopeLine extends Continuation {
  /**
   * Up to this separation {@link NearCriticalEquations} is exact enough to start the usual
   * equations.
   */
  private static final double ALIKE = 0.5;

  /** Below this gap in the bulk, the usual equations are too noisy to place a third phase. */
  private static final double NOISY = 0.05;

  private final Feed feed;
  private final SaturationPoint point;
  private final QualityLine plain;
  private final NearCriticalEquations twins;
  private final double[] guess;
  private boolean asTwins;

  public EnvelopeLine(Workspace workspace, Feed feed) {
    this(workspace, feed, new SaturationPoint(workspace));
  }

  private EnvelopeLine(Workspace workspace, Feed feed, SaturationPoint point) {
    super(point.variables);
    this.point = point;
    this.feed = feed;
    point.setFeed(feed);
    plain = new QualityLine(point, new SaturationEstimate(workspace, point));
    twins = new NearCriticalEquations(workspace, feed, this);
    guess = new double[variables.length];
  }

  /** Finds a point at the given pressure, and sets out upwards. */
  public boolean beginAt(double pressure, double fraction) {
    useTwins(false);
    if (!plain.beginAt(pressure, fraction, false)) {
      return false;
    }
    setOut(1);
    return true;
  }

  @Override
  public boolean setOutFrom(double[] place, int heldVariable, double direction) {
    point.setFraction(place[own], false);
    return super.setOutFrom(place, heldVariable, direction);
  }

  @Override
  boolean isRegularAtCriticalPoints() {
    return true;
  }

  @Override
  boolean solve(int heldVariable) {
    Vectors.copy(variables, guess);
    useTwins(false);
    return (!isNoisy() && plain.solve(heldVariable) && !isNoisy()) || solveAsTwins(heldVariable);
  }

  /** A point that is merely passed needs the slower equations only within the blur. */
  @Override
  boolean correct(int heldVariable) {
    Vectors.copy(variables, guess);
    useTwins(false);
    plain.longestStep = longestStep;
    return (separation(variables) >= BLUR
            && plain.correct(heldVariable)
            && separation(variables) >= BLUR)
        || solveAsTwins(heldVariable);
  }

  private boolean solveAsTwins(int heldVariable) {
    Vectors.copy(guess, variables);
    if (separation(variables) > ALIKE || !twins.solve(heldVariable)) {
      return false;
    }
    useTwins(isNoisy());
    return plain.solve(heldVariable);
  }

  /** The usual equations only check the twins' solution, since a step of theirs would spoil it. */
  private void useTwins(boolean used) {
    asTwins = used;
    point.blur = used ? ALIKE : BLUR;
  }

  /** By the mean square of the densities' gaps, in which a trace has no say. */
  private boolean isNoisy() {
    double sum = 0;
    for (int i = 0; i < feed.size; i++) {
      double gap = variables[i] - variables[lnVolumeRatio];
      sum += feed.z[i] * gap * gap;
    }
    return sum < NOISY * NOISY && separation(variables) < ALIKE;
  }

  @Override
  int steps() {
    return asTwins ? twins.steps : plain.steps();
  }

  @Override
  void tangent(double[] result) {
    if (asTwins) {
      twins.tangent(result);
    } else {
      plain.tangent(result);
    }
  }

  @Override
  public boolean export(PhaseSet set, Axis fixed, double position) {
    return plain.export(set, fixed, position);
  }
}
