package org.fugax.flash.state;

import org.fugax.eos.CriticalState;
import org.fugax.eos.Residual;

/**
 * Names the phases. Only the least packed one can be a vapor, and it is a liquid if it would boil
 * on being expanded at constant temperature and composition. For a lone phase that means colder and
 * denser than its own critical point, so it keeps its label across a bubble or dew line.
 */
public final class PhaseLabels {
  /** No critical point is known below this share of the pseudo-critical packing. */
  private static final double THINNEST_LIQUID = 0.6;

  /** Above this share of it, a cold fluid is a liquid whatever else holds. */
  private static final double DENSEST_GAS = 2.1;

  /** Above this share, whatever is not far hotter than its compounds' Tc is a liquid. */
  private static final double LIQUID_LIKE = 3.1;

  /** Up to this multiple of its pseudo-critical a/(R T B), a dense fluid may still be a gas. */
  private static final double BARELY_COLD = 1.035;

  /** Two phases within this distance are near their common critical point. */
  private static final double NEAR_TWIN = 1;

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
    if (set.packing[light] < THINNEST_LIQUID * critical) {
      return light;
    }
    if (isCold(x)) {
      return isPlainLiquid(set, light) ? -1 : light;
    }
    if (isWellAboveCritical(x, set.temperature)) {
      return light;
    }
    if (set.packing[light] > LIQUID_LIKE * critical) {
      return -1;
    }
    // Two hot phases are a vapor and its liquid, however near their critical point.
    for (int k = 0; k < set.count; k++) {
      if (k != light && !isCold(set.x[k])) {
        return light;
      }
    }
    local.mix(x);
    return skewnessOnExpansion(set.packing[light], critical) > 0 ? -1 : light;
  }

  /**
   * Whether a phase is a liquid even by the critical point that it would have as a pure fluid.
   * Close to that point a lean gas is not: its true critical point is colder, and it still
   * condenses.
   */
  private boolean isPlainLiquid(PhaseSet set, int phase) {
    double[] x = set.x[phase];
    workspace.isotherm.set(set.temperature);
    Residual kernel = workspace.mixed(x);
    double critical = kernel.criticalPacking();
    double coldness = kernel.coldness();
    if (set.packing[phase] <= critical || coldness <= 1) {
      return false;
    }
    if (workspace.size == 1 || coldness > 1.1 || set.packing[phase] > DENSEST_GAS * critical) {
      return true;
    }
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      nearest = k == phase ? nearest : Math.min(nearest, set.distance(phase, set, k));
    }
    if (nearest < 0.05) {
      return false;
    }
    // Further from both critical points, what it sheds on expansion is a second liquid, not dew.
    boolean mayBeGas = nearest < NEAR_TWIN || coldness < BARELY_COLD;
    local.mix(x);
    return !(mayBeGas && skewnessOnExpansion(set.packing[phase], critical) < 0);
  }

  /** Whether the least packed phase is a vapor, or a dense gas that a vapor fraction may mean. */
  public boolean mayCountAsVapor(PhaseSet set) {
    int light = set.leastPacked();
    return !isPlainLiquid(set, light)
        && (set.packing[light] < LIQUID_LIKE * set.criticalPacking() || vaporOf(set) >= 0);
  }

  /** Whether a phase could pass for a dense gas, where the caller knows only one liquid. */
  public boolean isGasLike(PhaseSet set, int phase) {
    return set.packing[phase] < DENSEST_GAS * set.criticalPacking() && !isPlainLiquid(set, phase);
  }

  /** Whether a phase could be a gas without being hot, at the isotherm's present temperature. */
  public boolean hasGasLikePacking(double[] x, double packing) {
    return packing <= LIQUID_LIKE * workspace.mixed(x).criticalPacking();
  }

  /** Fills {@link #order}, given the index of the vapor. */
  void order(PhaseSet set, int vapor) {
    for (int k = 0; k < set.count; k++) {
      int place = k;
      while (place > 0 && comesBefore(set, k, order[place - 1], vapor)) {
        order[place] = order[place - 1];
        place--;
      }
      order[place] = k;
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

  /** Whether the isotherm of this composition has a loop even if the compounds stay mixed. */
  private boolean isCold(double[] x) {
    return workspace.mixed(x).coldness() > 1;
  }

  /** Whether a fluid is a tenth above its mean Tc, weighted by attraction, and so surely a gas. */
  public boolean isWellAboveCritical(double[] x, double temperature) {
    double sum = 0;
    double weights = 0;
    for (int i = 0; i < x.length; i++) {
      sum += x[i] * attractions[i] * components.criticalTemperatures[i];
      weights += x[i] * attractions[i];
    }
    return temperature > 1.1 * sum / weights;
  }

  /** Positive if the fluid boils on the spinodal, negative if it condenses, 0 if it meets none. */
  private double skewnessOnExpansion(double start, double critical) {
    double stable = start;
    double stiffness = local.quadraticForm(stable);
    if (stiffness < 0) {
      return start - critical;
    }
    while (true) {
      // Near a critical point the stiffness is a parabola; such steps cannot jump its dip.
      double step = critical * Math.min(Math.max(0.5 * Math.sqrt(stiffness), 0.002), 0.4);
      double next = stable - step;
      double softer =
          next < 0.5 * THINNEST_LIQUID * critical ? stiffness : local.quadraticForm(next);
      if (softer < 0) {
        approachSpinodal(stable, stiffness, next);
        return local.cubicForm();
      }
      if (!(softer < stiffness)) {
        return 0;
      }
      stable = next;
      stiffness = softer;
    }
  }

  /** Secant steps from the stable side, which is the only one where the stiffness is known. */
  private void approachSpinodal(double from, double stiffnessThere, double inside) {
    double stable = from;
    double stiffness = stiffnessThere;
    double unstable = inside;
    double next = 0.5 * (stable + unstable);
    for (int k = 0; k < 40 && stable - unstable > 1e-6 && stiffness > 1e-6; k++) {
      double softer = local.quadraticForm(next);
      double secant = Double.NaN;
      if (softer < 0) {
        unstable = next;
      } else {
        secant = next - 0.99 * softer * (stable - next) / (stiffness - softer);
        stable = next;
        stiffness = softer;
      }
      next = secant > unstable && secant < stable ? secant : 0.5 * (stable + unstable);
    }
  }
}
