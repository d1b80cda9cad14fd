package org.fugax.flash.search;

import org.fugax.eos.Shift;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.SplitHessian;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;

/**
 * The properties of all the phases together, and their slopes while the phases stay in equilibrium.
 * Matter that moves between phases adds to each slope; it follows from the Gibbs energy's Hessian.
 */
public final class BulkResponse {
  /** Added to the Hessian's diagonal where it may be singular, to make slopes large but finite. */
  private static final double REGULARISATION = 1e-10;

  private final Workspace workspace;
  private final Components components;
  private final SplitHessian hessian;
  private final double[][] byTemperature;
  private final double[][] byPressure;
  private final double[][] transferByTemperature;
  private final double[][] transferByPressure;
  private boolean hasTransfer;
  private double volume;
  private double volumeByT;
  private double volumeByP;
  private double residualEnthalpy;
  private double residualCp;

  /** What the translation adds. */
  private double shiftOfVolume;

  private double shiftOfEnthalpy;
  private double shiftOfEntropy;

  public BulkResponse(Workspace workspace, SplitHessian hessian) {
    this.workspace = workspace;
    components = workspace.components;
    this.hessian = hessian;
    byTemperature = new double[PhaseSet.CAPACITY][workspace.size];
    byPressure = new double[PhaseSet.CAPACITY][workspace.size];
    transferByTemperature = new double[PhaseSet.CAPACITY][workspace.size];
    transferByPressure = new double[PhaseSet.CAPACITY][workspace.size];
  }

  /** Reads a set. The other methods then need the workspace's evaluators to stay on it. */
  public void measure(PhaseSet set) {
    workspace.restore(set);
    measureInPlace(set);
  }

  /** The same for a set that the evaluators are on already. */
  void measureInPlace(PhaseSet set) {
    sumPhases(set);
    // With more phases than compounds the Hessian is singular.
    hasTransfer = set.count <= workspace.size && addTransfer(set, 0);
  }

  /** As {@link #measure}, also where T and P leave the phases' amounts open. */
  void measureRegularised(PhaseSet set) {
    workspace.restore(set);
    sumPhases(set);
    hasTransfer = addTransfer(set, REGULARISATION);
  }

  private void sumPhases(PhaseSet set) {
    Shift shift = components.model.volumeShift().of(set.feed().z, set.temperature, set.pressure);
    shiftOfVolume = -shift.value();
    shiftOfEnthalpy = shift.enthalpy(set.temperature, set.pressure);
    shiftOfEntropy = shift.entropy(set.pressure);
    volume = shiftOfVolume;
    residualEnthalpy = shiftOfEnthalpy;
    volumeByT = -shift.byT();
    volumeByP = -shift.byP();
    residualCp = shift.cp(set.temperature, set.pressure);
    for (int k = 0; k < set.count; k++) {
      PhaseEvaluator phase = workspace.evaluators[k];
      volume += set.fraction[k] * phase.volume();
      volumeByT += set.fraction[k] * phase.volumeByTemperature();
      volumeByP += set.fraction[k] * phase.volumeByPressure();
      residualEnthalpy += set.fraction[k] * phase.residualEnthalpy();
      residualCp += set.fraction[k] * phase.residualCp();
    }
  }

  /** Solves H dn/dT = -d(ln phi)/dT, and the same for P; false if that cannot be done. */
  private boolean addTransfer(PhaseSet set, double leastDamping) {
    if (set.count < 2 || Double.isNaN(hessian.factor(set, workspace.evaluators, leastDamping))) {
      return false;
    }
    for (int k = 0; k < set.count; k++) {
      workspace.evaluators[k].lnPhiByTemperature(byTemperature[k]);
      // These stand in for R T d(ln phi)/dP, whose common term -R T/P would swamp them in a vacuum.
      workspace.evaluators[k].partialVolumes(byPressure[k]);
    }
    hessian.solve(byTemperature, transferByTemperature);
    hessian.solve(byPressure, transferByPressure);
    double rt = components.gasConstant * set.temperature;
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < workspace.size; i++) {
        transferByPressure[k][i] /= rt;
      }
    }
    residualCp += enthalpyOfTransfer(set, transferByTemperature);
    volumeByT += volumeOfTransfer(set, transferByTemperature);
    volumeByP += volumeOfTransfer(set, transferByPressure);
    return true;
  }

  /** Translated, m3/mol. */
  public double volume() {
    return volume;
  }

  public double volumeByT() {
    return volumeByT;
  }

  public double volumeByP() {
    return volumeByP;
  }

  /** The internal energy, J/mol. */
  public double energy(PhaseSet set) {
    return enthalpy(set) - set.pressure * volume;
  }

  public double enthalpy(PhaseSet set) {
    return components.idealGas.enthalpy(set.temperature, set.feed().z) + residualEnthalpy;
  }

  public double entropy(PhaseSet set) {
    double mixed = shiftOfEntropy;
    for (int k = 0; k < set.count; k++) {
      mixed +=
          set.fraction[k]
              * (components.idealGas.mixingEntropy(set.x[k])
                  + workspace.evaluators[k].residualEntropy());
    }
    return components.idealGas.pureEntropy(set.temperature, set.pressure, set.feed().z) + mixed;
  }

  public double cp(PhaseSet set) {
    return components.idealGas.cp(set.temperature, set.feed().z) + residualCp;
  }

  /** The slope of {@link PhaseSet#gibbs} by the logarithm of T or P. */
  double gibbsSlope(PhaseSet set, Axis axis) {
    double rt = components.gasConstant * set.temperature;
    return axis == Axis.TEMPERATURE
        ? -(residualEnthalpy - shiftOfEnthalpy) / rt
        : (set.pressure * volume - shiftOfVolume * set.pressure) / rt - 1;
  }

  /** Whether the slopes include matter that moves between phases. */
  boolean hasTransfer() {
    return hasTransfer;
  }

  /** The slopes of one phase's amounts by T or by P. */
  double[] transfer(Axis axis, int phase) {
    return (axis == Axis.TEMPERATURE ? transferByTemperature : transferByPressure)[phase];
  }

  /** Of one phase at fixed composition, 1/K. */
  double[] lnPhiByTemperature(int phase) {
    return byTemperature[phase];
  }

  /** The change in H that moving the given amounts between the phases brings. */
  double enthalpyOfTransfer(PhaseSet set, double[][] amounts) {
    return -components.gasConstant
        * set.temperature
        * set.temperature
        * total(set, byTemperature, amounts);
  }

  double volumeOfTransfer(PhaseSet set, double[][] amounts) {
    return total(set, byPressure, amounts);
  }

  private static double total(PhaseSet set, double[][] perMole, double[][] amounts) {
    double sum = 0;
    for (int k = 0; k < set.count; k++) {
      sum += Vectors.dot(perMole[k], amounts[k]);
    }
    return sum;
  }
}
