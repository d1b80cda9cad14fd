package org.fugax.flash.state;

import java.util.Arrays;
import org.fugax.eos.CriticalState;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.eos.Wilson;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;
import org.fugax.phase.PhaseModel;

/** The mixture being flashed, in which every compound is present, and what its solvers share. */
public final class Feed {
  /** A mole fraction below this counts as absent. */
  public static final double SMALLEST_FRACTION = 1e-100;

  public final HelmholtzModel eos;
  public final int size;
  public final double[] z;
  public final double[] lnZ;
  public final double[] criticalTemperatures;
  public final Isotherm isotherm;
  public final IdealGas idealGas;

  /** One for each phase of a split, so that each keeps its phase's state for the derivatives. */
  public final PhaseEvaluator[] evaluators = new PhaseEvaluator[PhaseSet.CAPACITY];

  private final Residual scratch;
  public final Wilson wilson;
  public final double gasConstant;
  private final double lowestTemperature;

  /** Apart from a common factor. */
  final double[] criticalVolumes;

  private double criticalPacking;
  private double pseudoCriticalTemperature;

  public Feed(HelmholtzModel eos) {
    this.eos = eos;
    size = eos.size();
    z = new double[size];
    lnZ = new double[size];
    isotherm = eos.newIsotherm();
    scratch = isotherm.newResidual();
    idealGas = eos.idealGas();
    for (int k = 0; k < evaluators.length; k++) {
      evaluators[k] = new PhaseEvaluator(isotherm);
    }
    criticalTemperatures = new double[size];
    wilson = new Wilson(eos.compounds());
    gasConstant = eos.gasConstant();
    criticalVolumes = new double[size];
    for (int i = 0; i < size; i++) {
      CriticalState critical = eos.criticalPoint(i);
      criticalTemperatures[i] = critical.temperature();
      criticalVolumes[i] = critical.temperature() / critical.pressure();
    }
    double coldest = 0.15 * Arrays.stream(criticalTemperatures).min().orElseThrow();
    double lowest = Math.min(Math.max(coldest, Axis.TEMPERATURE.lowest), 15);
    lowestTemperature = Math.max(lowest, eos.lowestTemperature());
  }

  /** Below 15 K only the lightest compounds are anything but solid, and cubics say nothing. */
  public double lowest(Axis axis) {
    return axis == Axis.TEMPERATURE ? lowestTemperature : axis.lowest;
  }

  /** As in "15 K to 5000 K". */
  public String describeRange(Axis axis) {
    return axis.quantity.format(lowest(axis)) + " to " + axis.quantity.format(axis.highest);
  }

  public double clamp(Axis axis, double value) {
    return Math.min(Math.max(value, lowest(axis)), axis.highest);
  }

  public boolean isInRange(PhaseSet set) {
    return clamp(Axis.TEMPERATURE, set.temperature) == set.temperature
        && clamp(Axis.PRESSURE, set.pressure) == set.pressure;
  }

  /** Takes the mole fractions at the given indices. */
  public void set(double[] fractions, int[] indices) {
    double weighted = 0;
    double weights = 0;
    for (int i = 0; i < size; i++) {
      double fraction = fractions[indices[i]];
      if (fraction != z[i]) {
        z[i] = fraction;
        lnZ[i] = Math.log(fraction);
      }
      weighted += fraction * criticalVolumes[i] * criticalTemperatures[i];
      weights += fraction * criticalVolumes[i];
    }
    pseudoCriticalTemperature = weighted / weights;
    criticalPacking = eos.meanCriticalPacking(z);
  }

  /** A rough value, K: the compounds' Tc weighted by their critical volumes. */
  public double pseudoCriticalTemperature() {
    return pseudoCriticalTemperature;
  }

  /** Roughly, the packing B/v that divides the feed's vapor roots from its liquid roots. */
  public double criticalPacking() {
    return criticalPacking;
  }

  /** Whether a phase of this packing is nearly an ideal gas. */
  public boolean isDiluteGas(double packing) {
    return packing < 0.2 * criticalPacking;
  }

  /** The root that continues a phase, at the isotherm's present temperature. */
  public Root branchOf(double[] x, double packing) {
    return mixed(x).branchOf(packing);
  }

  /** A kernel on a composition, at the isotherm's present temperature; good until the next call. */
  public Residual mixed(double[] x) {
    scratch.mix(x);
    return scratch;
  }

  /** Makes the set the whole feed as one phase. Its first packing is the guess, if one is used. */
  public void asOnePhase(PhaseSet set, Root root) {
    isotherm.set(set.temperature);
    set.count = 1;
    set.fraction[0] = 1;
    set.restricted = false;
    Vectors.copy(z, set.x[0]);
    if (!evaluate(set, 0, root, root == Root.GUESSED ? set.packing[0] : Root.NO_GUESS)) {
      throw PhaseModel.noRoot(set.temperature, set.pressure);
    }
    for (int i = 0; i < size; i++) {
      set.potential[i] = lnZ[i] + set.lnPhi[0][i];
    }
    set.gibbs = Vectors.dot(z, set.potential);
  }

  /**
   * Finds the volume and ln phi of one phase from its composition. Where the model has no root, it
   * returns false and leaves the set as it was.
   */
  public boolean evaluate(PhaseSet set, int phase, Root root, double packingGuess) {
    PhaseEvaluator evaluator = evaluators[phase];
    if (!evaluator.set(set.pressure, set.x[phase], root, packingGuess)) {
      return false;
    }
    evaluator.lnPhi(set.lnPhi[phase]);
    set.packing[phase] = evaluator.packing();
    set.volume[phase] = evaluator.volume();
    set.hasOtherRoot[phase] = evaluator.residual().hasOtherRoot();
    return true;
  }

  /**
   * The same for a phase whose packing is all but known. Near a critical point, where rounding
   * moves or removes the root, the known packing is the better value and stays.
   */
  public void evaluateNear(PhaseSet set, int phase, double packing) {
    boolean exists = evaluate(set, phase, Root.GUESSED, packing);
    double change = exists ? Math.abs(set.packing[phase] / packing - 1) : 1;
    if (change > 1e-3
        || (change > 1e-11 && change < 1.5e-11 * evaluators[phase].relativeCompressibility())) {
      keepPacking(set, phase, packing);
    }
  }

  /** The same for a packing that was solved for together with the composition. */
  public void evaluateAt(PhaseSet set, int phase, double packing) {
    if (!evaluate(set, phase, Root.GUESSED, packing)
        || Math.abs(set.packing[phase] / packing - 1) > 1e-12) {
      keepPacking(set, phase, packing);
    }
  }

  private void keepPacking(PhaseSet set, int phase, double packing) {
    PhaseEvaluator evaluator = evaluators[phase];
    evaluator.restore(set.pressure, set.x[phase], packing);
    evaluator.lnPhi(set.lnPhi[phase]);
    set.packing[phase] = packing;
    set.volume[phase] = evaluator.volume();
  }

  /**
   * Brings ln phi to the set's T and P, at the compositions that it holds; false if a phase has no
   * root there.
   */
  public boolean evaluateAll(PhaseSet set) {
    isotherm.set(set.temperature);
    boolean exist = true;
    for (int k = 0; k < set.count; k++) {
      exist &= evaluate(set, k, Root.GUESSED, set.packing[k]);
    }
    return exist;
  }

  /** Puts the evaluators back on the phases of a set. */
  public void restore(PhaseSet set) {
    isotherm.set(set.temperature);
    for (int k = 0; k < set.count; k++) {
      evaluators[k].restore(set.pressure, set.x[k], set.packing[k]);
    }
  }
}
