package org.fugax.flash.diagram;

import static org.fugax.flash.saturation.TieLine.LN_VOLATILITY;
import static org.fugax.flash.saturation.TieLine.LOGIT;

import java.util.Optional;
import java.util.function.BiConsumer;
import org.fugax.eos.Physics;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.Layout;
import org.fugax.flash.saturation.Segment;
import org.fugax.flash.saturation.TieLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Where the line of a binary's critical points passes a diagram's T or P. The parameter of that
 * line is the composition's logit, ln(x1/x2), and the residual is its T or P over the wanted, less
 * one. Each state that it gives is good until the next call.
 */
final class CriticalLocus {
  /** The logit of the purest mixture on the way, and the longest and shortest steps in it. */
  private static final double PUREST_LOGIT = 12;

  private static final double LONGEST_STEP = 0.5;
  private static final double SHORTEST_STEP = 1e-3;
  private static final double STEP_DIVISOR_AFTER_FAILURE = 3;

  /** Steps are short near the wanted value, which the locus may pass twice in quick succession. */
  private static final double STEP_AT_CROSSING = 0.03;

  private static final double STEP_PER_RESIDUAL = 3;

  /** A step that changes T by more than this share has found another locus. */
  private static final double MAX_TEMPERATURE_CHANGE = 0.1;

  /** A typical Zc, for the guess at a pure compound's critical volume. */
  private static final double TYPICAL_ZC = 0.29;

  /** The secant method: its first step in the logit, and the residual or the step that ends it. */
  private static final double FIRST_SECANT_STEP = 1e-5;

  private static final double RESIDUAL_TOLERANCE = 1e-11;
  private static final double LOGIT_TOLERANCE = 1e-7;
  private static final int MAX_SECANT_STEPS = 15;

  /** A critical point further than this share from the interpolated volume is another one. */
  private static final double SAME_CRITICAL_VOLUME = 1e-3;

  /** That of the first tie line beside a critical point. */
  private static final double START_SEPARATION = 0.01;

  private final Feed feed;
  private final Axis fixed;
  private final double position;
  private final Layout layout;
  private final CriticalPoint critical;
  private final PhaseSet set;
  private final double[] x = new double[2];
  private final double[] eigenvector = new double[2];

  CriticalLocus(Workspace workspace, Feed feed, Axis fixed, double position, Layout layout) {
    this.feed = feed;
    this.fixed = fixed;
    this.position = position;
    this.layout = layout;
    critical = new CriticalPoint(workspace, feed);
    set = critical.state();
  }

  /** The critical point that a segment of tie lines crosses. */
  Optional<PhaseSet> solveIn(Segment segment) {
    double s = segment.criticalParameter();
    double logit = segment.interpolate(LOGIT, s);
    TieLine.toFractions(logit, x);
    double lnVolatility = segment.atStart(LN_VOLATILITY);
    eigenvector[0] = x[1] * lnVolatility - segment.atStart(layout.lnVolumeRatio);
    eigenvector[1] = -x[0] * lnVolatility - segment.atStart(layout.lnVolumeRatio);
    double temperature = Math.exp(segment.interpolate(layout.lnT, s));
    double volume = Math.exp(segment.interpolate(layout.lnVolume, s));
    if (refine(logit, temperature, volume)
        && Math.abs(set.volume[0] / volume - 1) < SAME_CRITICAL_VOLUME) {
      return Optional.of(set);
    }
    // Where the locus hardly moves in composition, the tie lines on both sides tell more.
    TieLine.toFractions(logit, x);
    if (!critical.assume(x, temperature, volume, Math.exp(segment.interpolate(layout.lnP, s)))) {
      return Optional.empty();
    }
    critical.adjust(fixed, position);
    return critical.isOnSpinodal(eigenvector) ? Optional.of(set) : Optional.empty();
  }

  /** Secant steps in the composition, until its critical point has the diagram's T or P. */
  private boolean refine(double firstLogit, double temperature, double volume) {
    double logit = firstLogit;
    double step = 0;
    double lastResidual = 0;
    for (int count = 0; count < MAX_SECANT_STEPS && solve(logit, temperature, volume); count++) {
      double residual = residual();
      if (Math.abs(residual) < RESIDUAL_TOLERANCE
          || (count > 1 && Math.abs(step) < LOGIT_TOLERANCE)) {
        critical.adjust(fixed, position);
        return set.pressure > 0;
      }
      step = count == 0 ? FIRST_SECANT_STEP : step * residual / (lastResidual - residual);
      lastResidual = residual;
      logit += step;
    }
    return false;
  }

  private boolean solve(double logit, double temperature, double volume) {
    TieLine.toFractions(logit, x);
    return critical.solve(x, temperature, volume, eigenvector);
  }

  private double residual() {
    return fixed.of(set) / position - 1;
  }

  /**
   * Follows the locus from one compound's critical point for as long as the composition moves on,
   * and calls back with each crossing and the start of the tie lines beside it.
   */
  void search(int compound, BiConsumer<PhaseSet, Start> visitor) {
    double onwards = compound == 0 ? -1 : 1;
    double logit = -onwards * PUREST_LOGIT;
    double temperature = feed.components.criticalTemperatures[compound];
    double pressure = feed.components.model.criticalPoint(compound).pressure();
    double volume = TYPICAL_ZC * Physics.R * temperature / pressure;
    double[] lastEigenvector = {1, 1};
    double lastResidual = Double.NaN;
    for (double step = LONGEST_STEP; onwards * logit < PUREST_LOGIT && step > SHORTEST_STEP; ) {
      Vectors.copy(lastEigenvector, eigenvector);
      double next = logit + onwards * step;
      if (!solve(next, temperature, volume)
          || Math.abs(set.temperature / temperature - 1) > MAX_TEMPERATURE_CHANGE) {
        step /= STEP_DIVISOR_AFTER_FAILURE;
        continue;
      }
      double residual = residual();
      double crossing = next - onwards * step * residual / (residual - lastResidual);
      logit = next;
      temperature = set.temperature;
      volume = set.volume[0];
      Vectors.copy(eigenvector, lastEigenvector);
      if (residual * lastResidual < 0 && refine(crossing, temperature, volume)) {
        visitor.accept(set, startBeside());
      }
      lastResidual = residual;
      double cautious = STEP_AT_CROSSING + STEP_PER_RESIDUAL * Math.abs(residual);
      step = Math.min(Math.min(2 * step, LONGEST_STEP), cautious);
    }
  }

  /** The two phases part along the eigenvector. */
  private Start startBeside() {
    double[] guess = new double[layout.size];
    guess[LN_VOLATILITY] = eigenvector[0] - eigenvector[1];
    guess[layout.lnVolumeRatio] = -Vectors.dot(x, eigenvector);
    layout.scaleDifferences(guess, START_SEPARATION / layout.separation(guess));
    guess[LOGIT] = Math.log(x[0] / x[1]) - 0.5 * guess[LN_VOLATILITY];
    guess[layout.lnVolume] = Math.log(set.volume[0]) - 0.5 * guess[layout.lnVolumeRatio];
    guess[layout.lnT] = Math.log(set.temperature);
    guess[layout.lnP] = Math.log(set.pressure);
    int specified = layout.largestDifference(guess);
    return new Start(guess, specified, guess[specified], true);
  }
}
