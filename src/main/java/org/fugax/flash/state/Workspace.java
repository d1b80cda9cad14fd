package org.fugax.flash.state;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseEvaluator;
import org.fugax.phase.PhaseModel;

/**
 * One thread's means of evaluating the phases of a set: an isotherm, and an evaluator for each
 * phase. The solvers share it, so that what depends on T is computed once.
 */
public final class Workspace {
  public final Components components;
  public final int size;
  public final Isotherm isotherm;

  /** Each stays on the phase last evaluated in its place, whose derivatives then cost little. */
  public final PhaseEvaluator[] evaluators = new PhaseEvaluator[PhaseSet.CAPACITY];

  private final Residual scratch;

  public Workspace(Components components) {
    this.components = components;
    size = components.size;
    isotherm = components.model.newIsotherm();
    scratch = isotherm.newResidual();
    for (int k = 0; k < evaluators.length; k++) {
      evaluators[k] = new PhaseEvaluator(isotherm);
    }
  }

  /** The root that continues a phase, at the isotherm's present temperature. */
  public Root branchOf(double[] x, double packing) {
    return mixed(x).branchOf(packing);
  }

  /**
   * A residual on a composition, at the isotherm's present temperature; good until the next call.
   */
  public Residual mixed(double[] x) {
    scratch.mix(x);
    return scratch;
  }

  /** Whether a phase has a root on the other branch too. The isotherm must be at the set's T. */
  public boolean hasOtherRoot(PhaseSet set, int phase) {
    if (evaluators[phase].isOn(set.temperature, set.pressure, set.x[phase], set.packing[phase])) {
      return evaluators[phase].residual().hasOtherRoot();
    }
    mixed(set.x[phase]).restore(set.pressure, set.packing[phase]);
    return scratch.hasOtherRoot();
  }

  /** Makes the set the whole feed as one phase. Its first packing is the guess, if one is used. */
  public void asOnePhase(PhaseSet set, Root root) {
    isotherm.set(set.temperature);
    set.count = 1;
    Feed feed = set.feed();
    set.fraction[0] = 1;
    set.restricted = false;
    Vectors.copy(feed.z, set.x[0]);
    if (!evaluate(set, 0, root, root == Root.GUESSED ? set.packing[0] : Root.NO_GUESS)) {
      throw PhaseModel.noRoot(set.temperature, set.pressure);
    }
    for (int i = 0; i < size; i++) {
      set.potential[i] = feed.lnZ[i] + set.lnPhi[0][i];
    }
    set.gibbs = Vectors.dot(feed.z, set.potential);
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
