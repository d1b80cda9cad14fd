package org.fugax.flash.state;

import org.fugax.eos.CriticalState;
import org.fugax.eos.Residual;

/**
 * Names the phases. Only the least packed one can be a vapor, and it is a liquid if it would boil
 * on being expanded at constant temperature and composition. For a lone phase that means colder and
 * denser than its critical point, so it keeps its label across a bubble or dew line.
 */
public final class PhaseLabels {
  // A reduced packing is one divided by the pseudo-critical packing: that of the critical point
  // which the fluid would have if it could not split. The bounds on it are empirical.

  /** No critical point is known below this reduced packing, so a fluid there is a gas. */
  private static final double MIN_LIQUID_PACKING = 0.6;

  /** Above this reduced packing, a fluid below its pseudo-critical temperature is a liquid. */
  private static final double MAX_COLD_GAS_PACKING = 2.1;

  /** Above this one, any fluid is a liquid unless it is well above its compounds' Tc. */
  private static final double MAX_GAS_PACKING = 3.1;

  /** That means above this multiple of their mean Tc. */
  private static final double GAS_REDUCED_TEMPERATURE = 1.1;

  // A dense fluid may still be a gas up to the first coldness, or up to the second if another phase
  // is within NEAR_CRITICAL_DISTANCE.
  private static final double MAX_GAS_COLDNESS = 1.035;
  private static final double MAX_NEAR_CRITICAL_GAS_COLDNESS = 1.1;

  /** Two phases within this {@link PhaseSet#distance} are near their common critical point. */
  private static final double NEAR_CRITICAL_DISTANCE = 1;

  /** Within this distance they are almost at it, and the less packed one is the vapor. */
  private static final double ALMOST_CRITICAL_DISTANCE = 0.05;

  // The expansion towards the spinodal takes steps of reduced packing in this range, and ends here.
  private static final double MIN_EXPANSION_STEP = 0.002;
  private static final double MAX_EXPANSION_STEP = 0.4;
  private static final double MIN_EXPANDED_PACKING = 0.5 * MIN_LIQUID_PACKING;

  /**
   * Near a critical point the quadratic form is a parabola, whose minimum such a step cannot pass.
   */
  private static final double STEP_PER_ROOT_OF_FORM = 0.5;

  // The spinodal is found to this tolerance, in the packing or in the quadratic form.
  private static final double SPINODAL_TOLERANCE = 1e-6;
  private static final int MAX_SPINODAL_STEPS = 40;

  /** A secant step is cut to this share, so that it tends to end on the stable side. */
  private static final double SECANT_SHARE = 0.99;

  private final Workspace workspace;
  private final Components components;
  private final LocalStability local;
  private final double[] attractions;

  /** The result of {@link #order}: the phases' indices, vapor first and then by rising density. */
  final int[] order = new int[PhaseSet.CAPACITY];

  public PhaseLabels(Workspace workspace) {
    this.workspace = workspace;
    components = workspace.components;
    local = new LocalStability(workspace.isotherm, workspace.components);
    attractions = new double[workspace.size];
    for (int i = 0; i < workspace.size; i++) {
      CriticalState critical = components.model.criticalPoint(i);
      attractions[i] = critical.temperature() * critical.temperature() / critical.pressure();
    }
  }

  /** The index of the vapor, or -1 if every phase is a liquid. */
  public int vaporOf(PhaseSet set) {
    int light = set.leastPacked();
    double[] x = set.x[light];
    if (set.feed().isDiluteGas(set.packing[light])) {
      return light;
    }
    workspace.isotherm.set(set.temperature);
    double critical = workspace.mixed(x).criticalPacking();
    if (set.packing[light] < MIN_LIQUID_PACKING * critical) {
      return light;
    }
    if (isBelowPseudoCritical(x)) {
      return isClearlyLiquid(set, light) ? -1 : light;
    }
    if (isWellAboveCritical(x, set.temperature)) {
      return light;
    }
    if (set.packing[light] > MAX_GAS_PACKING * critical) {
      return -1;
    }
    // Two phases above their pseudo-critical T are a vapor and its liquid, however near their
    // critical point.
    for (int k = 0; k < set.count; k++) {
      if (k != light && !isBelowPseudoCritical(set.x[k])) {
        return light;
      }
    }
    local.mix(x);
    return cubicFormAtSpinodal(set.packing[light], critical) > 0 ? -1 : light;
  }

  /**
   * Whether a phase is a liquid even by the critical point that it would have as a pure fluid.
   * Close to that point a lean gas is not: its true critical point is colder, and it still
   * condenses.
   */
  private boolean isClearlyLiquid(PhaseSet set, int phase) {
    double[] x = set.x[phase];
    workspace.isotherm.set(set.temperature);
    Residual residual = workspace.mixed(x);
    double critical = residual.criticalPacking();
    double coldness = residual.coldness();
    if (set.packing[phase] <= critical || coldness <= 1) {
      return false;
    }
    if (workspace.size == 1
        || coldness > MAX_NEAR_CRITICAL_GAS_COLDNESS
        || set.packing[phase] > MAX_COLD_GAS_PACKING * critical) {
      return true;
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      nearest = k == phase ? nearest : Math.min(nearest, set.distance(phase, set, k));
    }
    if (nearest < ALMOST_CRITICAL_DISTANCE) {
      return false;
    }
    // Further from both critical points, what forms on expansion is a second liquid, not a
    // condensate.
    boolean mayBeGas = nearest < NEAR_CRITICAL_DISTANCE || coldness < MAX_GAS_COLDNESS;
    local.mix(x);
    return !(mayBeGas && cubicFormAtSpinodal(set.packing[phase], critical) < 0);
  }

  /** Whether the least packed phase is a vapor, or a dense gas that a vapor fraction may mean. */
  public boolean mayCountAsVapor(PhaseSet set) {
    int light = set.leastPacked();
    return !isClearlyLiquid(set, light)
        && (set.packing[light] < MAX_GAS_PACKING * set.criticalPacking() || vaporOf(set) >= 0);
  }

  /** Whether a phase may count as a dense gas, where the caller knows only one liquid. */
  public boolean isGasLike(PhaseSet set, int phase) {
    return set.packing[phase] < MAX_COLD_GAS_PACKING * set.criticalPacking()
        && !isClearlyLiquid(set, phase);
  }

  /** Whether a phase is loosely enough packed for a gas, at the isotherm's present temperature. */
  public boolean hasGasLikePacking(double[] x, double packing) {
    return packing <= MAX_GAS_PACKING * workspace.mixed(x).criticalPacking();
  }

  /** Fills {@link #order}, given the index of the vapor. */
  void order(PhaseSet set, int vapor) {
    for (int k = 0; k < set.count; k++) {
      int position = k;
      while (position > 0 && comesBefore(set, k, order[position - 1], vapor)) {
        order[position] = order[position - 1];
        position--;
      }
      order[position] = k;
    }
  }

  private boolean comesBefore(PhaseSet set, int one, int other, int vapor) {
    return one == vapor || (other != vapor && density(set, one) < density(set, other));
  }

  /** By mass, or failing that by packing. */
  double density(PhaseSet set, int phase) {
    double[] x = set.x[phase];
    return components.idealGas.hasMolarMass(set.feed().z)
        ? components.idealGas.molarMass(x)
            / (set.volume[phase]
                - components.model.volumeShift().of(x, set.temperature, set.pressure).value())
        : set.packing[phase];
  }

  /** Whether the isotherm of this composition has a van der Waals loop. */
  private boolean isBelowPseudoCritical(double[] x) {
    return workspace.mixed(x).coldness() > 1;
  }

  /** Whether a fluid is well above its mean Tc, weighted by attraction, and so surely a gas. */
  public boolean isWellAboveCritical(double[] x, double temperature) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * attractions[i] * components.criticalTemperatures[i];
      weights += x[i] * attractions[i];
    }
    return temperature > GAS_REDUCED_TEMPERATURE * sum / weights;
  }

  /** Positive if the fluid boils on the spinodal, negative if it condenses, 0 if it meets none. */
  private double cubicFormAtSpinodal(double start, double critical) {
    double stable = start;
    double form = local.quadraticForm(stable);
    if (form < 0) {
      return start - critical;
    }
    while (true) {
      double step =
          critical
              * Math.min(
                  Math.max(STEP_PER_ROOT_OF_FORM * Math.sqrt(form), MIN_EXPANSION_STEP),
                  MAX_EXPANSION_STEP);
      double next = stable - step;
      double nextForm = next < MIN_EXPANDED_PACKING * critical ? form : local.quadraticForm(next);
      if (nextForm < 0) {
        approachSpinodal(stable, form, next);
        return local.cubicForm();
      }
      if (!(nextForm < form)) {
        return 0;
      }
      stable = next;
      form = nextForm;
    }
  }

  /** Secant steps from the stable side, which is the only one where the form is known. */
  private void approachSpinodal(double from, double formThere, double inside) {
    double stable = from;
    double form = formThere;
    double unstable = inside;
    double next = 0.5 * (stable + unstable);
    for (int k = 0;
        k < MAX_SPINODAL_STEPS
            && stable - unstable > SPINODAL_TOLERANCE
            && form > SPINODAL_TOLERANCE;
        k++) {
      double nextForm = local.quadraticForm(next);
      double secant = Double.NaN;
      if (nextForm < 0) {
        unstable = next;
      } else {
        secant = next - SECANT_SHARE * nextForm * (stable - next) / (form - nextForm);
        stable = next;
        form = nextForm;
      }
      next = secant > unstable && secant < stable ? secant : 0.5 * (stable + unstable);
    }
  }
}
