package org.fugax.flash.diagram;

import java.util.function.Consumer;
import org.fugax.eos.Physics;
import org.fugax.flash.diagram.CurveTracer.Start;
import org.fugax.flash.saturation.CriticalPoint;
import org.fugax.flash.saturation.TieLine;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/** Where the line of a binary's critical points passes a diagram's temperature or pressure. */
final class CriticalLocus {
  /** The logit of the purest mixture on the way, and the longest and shortest steps in it. */
  private static final double PUREST = 12;

  private static final double LONGEST_STEP = 0.5;
  private static final double SHORTEST_STEP = 1e-3;

  private final Feed feed;
  private final Axis fixed;
  private final double position;
  private final TieLine curve;
  private final CriticalPoint critical;
  private final double[] x = new double[2];

  /** The critical point last found. */
  final PhaseSet set;

  CriticalLocus(Workspace workspace, Feed feed, Axis fixed, double position, TieLine curve) {
    this.feed = feed;
    this.fixed = fixed;
    this.position = position;
    this.curve = curve;
    critical = new CriticalPoint(workspace, feed);
    set = critical.set;
  }

  /** Solves for the critical point that the curve's latest segment has passed. */
  boolean solveInSegment() {
    double place = curve.criticalPlace();
    double logit = curve.interpolate(curve.own, place);
    TieLine.toFractions(logit, x);
    double gap = curve.atStart(TieLine.LN_VOLATILITY);
    critical.fluctuation[0] = x[1] * gap - curve.atStart(curve.lnVolumeRatio);
    critical.fluctuation[1] = -x[0] * gap - curve.atStart(curve.lnVolumeRatio);
    double temperature = Math.exp(curve.interpolate(curve.lnT, place));
    double volume = Math.exp(curve.interpolate(curve.lnVolume, place));
    if (refine(logit, temperature, volume) && Math.abs(set.volume[0] / volume - 1) < 1e-3) {
      return true;
    }
    // Where the locus hardly moves in composition, the tie lines on both sides tell more.
    TieLine.toFractions(logit, x);
    if (!critical.assume(x, temperature, volume)) {
      return false;
    }
    set.pressure = Math.exp(curve.interpolate(curve.lnP, place));
    critical.adjust(fixed, position);
    return critical.isOnSpinodal();
  }

  /** Secant steps in the composition, until its critical point has the diagram's T or P. */
  private boolean refine(double firstLogit, double temperature, double volume) {
    double logit = firstLogit;
    double step = 0;
    double lastExcess = 0;
    for (int count = 0; count < 15 && solve(logit, temperature, volume); count++) {
      double excess = excess();
      if (Math.abs(excess) < 1e-11 || (count > 1 && Math.abs(step) < 1e-7)) {
        critical.adjust(fixed, position);
        return set.pressure > 0;
      }
      step = count == 0 ? 1e-5 : step * excess / (lastExcess - excess);
      lastExcess = excess;
      logit += step;
    }
    return false;
  }

  private boolean solve(double logit, double temperature, double volume) {
    TieLine.toFractions(logit, x);
    return critical.solve(x, temperature, volume);
  }

  private double excess() {
    return fixed.of(set) / position - 1;
  }

  /**
   * Follows the locus from one compound's critical point for as long as the composition moves on,
   * and calls back at each crossing with the variables of a tie line beside it.
   */
  void search(int compound, Consumer<Start> visitor) {
    double onwards = compound == 0 ? -1 : 1;
    double logit = -onwards * PUREST;
    double temperature = feed.components.criticalTemperatures[compound];
    double volume =
        0.29 * Physics.R * temperature / feed.components.model.criticalPoint(compound).pressure();
    double[] fluctuation = {1, 1};
    double lastExcess = Double.NaN;
    for (double step = LONGEST_STEP; onwards * logit < PUREST && step > SHORTEST_STEP; ) {
      Vectors.copy(fluctuation, critical.fluctuation);
      double next = logit + onwards * step;
      if (!solve(next, temperature, volume) || Math.abs(set.temperature / temperature - 1) > 0.1) {
        step /= 3;
        continue;
      }
      double excess = excess();
      double crossing = next - onwards * step * excess / (excess - lastExcess);
      logit = next;
      temperature = set.temperature;
      volume = set.volume[0];
      Vectors.copy(critical.fluctuation, fluctuation);
      if (excess * lastExcess < 0 && refine(crossing, temperature, volume)) {
        visitor.accept(beside());
      }
      lastExcess = excess;
      // Short steps near the wanted value, which the locus may pass twice in quick succession.
      step = Math.min(Math.min(2 * step, LONGEST_STEP), 0.03 + 3 * Math.abs(excess));
    }
  }

  /** The two phases part along the critical fluctuation. */
  private Start beside() {
    double[] change = critical.fluctuation;
    double[] variables = new double[curve.variables.length];
    variables[TieLine.LN_VOLATILITY] = change[0] - change[1];
    variables[curve.lnVolumeRatio] = -Vectors.dot(x, change);
    double scale = 0.01 / curve.separation(variables);
    variables[TieLine.LN_VOLATILITY] *= scale;
    variables[curve.lnVolumeRatio] *= scale;
    variables[curve.own] = Math.log(x[0] / x[1]) - 0.5 * variables[TieLine.LN_VOLATILITY];
    variables[curve.lnVolume] = Math.log(set.volume[0]) - 0.5 * variables[curve.lnVolumeRatio];
    variables[curve.lnT] = Math.log(set.temperature);
    variables[curve.lnP] = Math.log(set.pressure);
    int held = curve.widest(variables);
    return new Start(variables, held, variables[held], true);
  }
}
