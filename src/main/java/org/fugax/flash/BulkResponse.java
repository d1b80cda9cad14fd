package org.fugax.flash;

import static org.fugax.eos.Physics.R;

import org.fugax.math.Vectors;
import org.fugax.phase.IdealGas;
import org.fugax.phase.PhaseEvaluator;

/**
 * The properties of all the phases together, and their slopes while the phases stay in equilibrium.
 * Matter that moves between phases adds to each slope; it follows from the Gibbs energy's Hessian.
 */
final class BulkResponse {
  private final Feed feed;
  private final SplitHessian hessian;
  private final double[][] byTemperature;
  private final double[][] byPressure;
  private final double[][] movedByTemperature;
  private final double[][] movedByPressure;
  private boolean moves;

  /** Translated, m3/mol, with its slopes by T and P. */
  double volume;

  double volumeByT;
  double volumeByP;
  private double residualEnthalpy;
  private double residualCp;

  BulkResponse(Feed feed, SplitHessian hessian) {
    this.feed = feed;
    this.hessian = hessian;
    byTemperature = new double[PhaseSet.CAPACITY][feed.size];
    byPressure = new double[PhaseSet.CAPACITY][feed.size];
    movedByTemperature = new double[PhaseSet.CAPACITY][feed.size];
    movedByPressure = new double[PhaseSet.CAPACITY][feed.size];
  }

  /** Reads a set. The other methods then need the feed's evaluators to stay on it. */
  void measure(PhaseSet set) {
    feed.restore(set);
    double shift = feed.eos.shift(feed.z);
    volume = -shift;
    residualEnthalpy = -shift * set.pressure;
    volumeByT = 0;
    volumeByP = 0;
    residualCp = 0;
    for (int k = 0; k < set.count; k++) {
      PhaseEvaluator phase = feed.evaluators[k];
      volume += set.fraction[k] * phase.volume();
      volumeByT += set.fraction[k] * phase.volumeByTemperature();
      volumeByP += set.fraction[k] * phase.volumeByPressure();
      residualEnthalpy += set.fraction[k] * phase.residualEnthalpy();
      residualCp += set.fraction[k] * phase.residualCp();
    }
    moves = set.count > 1 && set.count <= feed.size && !Double.isNaN(hessian.factor(set));
    if (moves) {
      addTransfer(set);
    }
  }

  private void addTransfer(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      feed.evaluators[k].lnPhiByTemperature(byTemperature[k]);
      // These stand in for R T d(ln phi)/dP, whose common term -R T/P would swamp them in a vacuum.
      feed.evaluators[k].partialVolumes(byPressure[k]);
    }
    hessian.solve(byTemperature, movedByTemperature);
    hessian.solve(byPressure, movedByPressure);
    double rt = R * set.temperature;
    for (int k = 0; k < set.count; k++) {
      residualCp -= rt * set.temperature * Vectors.dot(byTemperature[k], movedByTemperature[k]);
      volumeByT += Vectors.dot(byPressure[k], movedByTemperature[k]);
      for (int i = 0; i < feed.size; i++) {
        movedByPressure[k][i] /= rt;
      }
      volumeByP += Vectors.dot(byPressure[k], movedByPressure[k]);
    }
  }

  double enthalpy(PhaseSet set) {
    return feed.idealGas.enthalpy(set.temperature, feed.z) + residualEnthalpy;
  }

  double entropy(PhaseSet set) {
    double mixed = 0;
    for (int k = 0; k < set.count; k++) {
      mixed +=
          set.fraction[k]
              * (IdealGas.mixingEntropy(set.x[k]) + feed.evaluators[k].residualEntropy());
    }
    return feed.idealGas.pureEntropy(set.temperature, set.pressure, feed.z) + mixed;
  }

  double cp(PhaseSet set) {
    return feed.idealGas.cp(set.temperature, feed.z) + residualCp;
  }

  /** The slope of {@link PhaseSet#gibbs} by the logarithm of T or P. */
  double gibbsSlope(PhaseSet set, Axis axis) {
    double translation = feed.eos.shift(feed.z) * set.pressure;
    double rt = R * set.temperature;
    return axis == Axis.TEMPERATURE
        ? -(residualEnthalpy + translation) / rt
        : (set.pressure * volume + translation) / rt - 1;
  }

  /** The slope of one phase's share of the feed by T or by P. */
  double transfer(Axis axis, int phase, boolean byMass) {
    if (!moves) {
      return 0;
    }
    double[] moved = (axis == Axis.TEMPERATURE ? movedByTemperature : movedByPressure)[phase];
    return byMass
        ? feed.idealGas.molarMass(moved) / feed.idealGas.molarMass(feed.z)
        : Vectors.sum(moved);
  }
}
