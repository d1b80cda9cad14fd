package org.fugax.flash.state;

import java.util.Optional;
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
  /** A root that differs from a known packing by more than this share is another root. */
  private static final double OTHER_ROOT_CHANGE = 1e-3;

  /** A relative change of a known packing below this does no harm. */
  private static final double HARMLESS_CHANGE = 1e-11;

  /** The relative error of a root, per unit of the phase's relative compressibility. */
  private static final double ROOT_ROUNDING = 1.5e-11;

  /** A root that differs from a solved packing by less than this share is that packing. */
  private static final double SOLVED_PACKING_TOLERANCE = 1e-12;

  public final Components components;
  public final int size;
  public final Isotherm isotherm;

  /** Each stays on the phase last evaluated at its index, whose derivatives then cost little. */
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

  /**
   * Makes the set the whole feed as one phase; false if the model has no such state. The set's
   * first packing is the guess, if one is used.
   */
  public boolean asOnePhase(PhaseSet set, Root root) {
    if (!isotherm.trySet(set.temperature)) {
      return false;
    }
    set.count = 1;
    Feed feed = set.feed();
    set.fraction[0] = 1;
    set.restricted = false;
    Vectors.copy(feed.z, set.x[0]);
    if (!evaluate(set, 0, root, root == Root.GUESSED ? set.packing[0] : Root.NO_GUESS)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      set.potential[i] = feed.lnZ[i] + set.lnPhi[0][i];
    }
    set.gibbs = Vectors.dot(feed.z, set.potential);
    return true;
  }

  /** The refusal of a state at which {@link #asOnePhase} has just failed. */
  public Outcome whyNoState(PhaseSet set) {
    return Outcome.refused(
        isotherm.trySet(set.temperature)
            ? PhaseModel.noRoot(set.temperature, set.pressure).getMessage()
            : isotherm.whyUndefined());
  }

  /**
   * The model's error, if it is undefined at an end of a range of T. A search that finds nothing in
   * that range then proves nothing.
   */
  public Optional<String> whyUndefinedIn(double coldest, double hottest) {
    return isotherm.trySet(coldest) && isotherm.trySet(hottest)
        ? Optional.empty()
        : Optional.of(isotherm.whyUndefined());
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
    if (change > OTHER_ROOT_CHANGE
        || (change > HARMLESS_CHANGE
            && change < ROOT_ROUNDING * evaluators[phase].relativeCompressibility())) {
      keepPacking(set, phase, packing);
    }
  }

  /** The same for a packing that was solved for together with the composition. */
  public void evaluateAt(PhaseSet set, int phase, double packing) {
    if (!evaluate(set, phase, Root.GUESSED, packing)
        || Math.abs(set.packing[phase] / packing - 1) > SOLVED_PACKING_TOLERANCE) {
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
   * Brings ln phi to the set's T and P, at the compositions that it holds; false if the model is
   * undefined there, or a phase has no root.
   */
  public boolean evaluateAll(PhaseSet set) {
    if (!isotherm.trySet(set.temperature)) {
      return false;
    }
    boolean exist = true;
    for (int k = 0; k < set.count; k++) {
      exist &= evaluate(set, k, Root.GUESSED, set.packing[k]);
    }
    return exist;
  }

  /** Puts the evaluators back on the phases of a solved set. */
  public void restore(PhaseSet set) {
    isotherm.set(set.temperature);
    for (int k = 0; k < set.count; k++) {
      evaluators[k].restore(set.pressure, set.x[k], set.packing[k]);
    }
  }
}
