package org.fugax.flash.search;

import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.TrialPhase;
import org.fugax.math.Vectors;

/**
 * Combines the states on either side of a discontinuity by the lever rule. A pure fluid's dome, an
 * azeotrope and a binary's three-phase line are such: there T and P do not fix the phases' amounts.
 */
public final class LeverRule {
  /** How nearly the combined phases are in equilibrium. */
  enum Fit {
    EXACT,
    CLOSE,
    NONE
  }

  /** Phases this alike are one phase, seen on both sides. */
  static final double SAME_PHASE_DISTANCE = 1e-4;

  /** An incipient phase that ends this near to another is a trivial solution. */
  private static final double TRIVIAL_DISTANCE = 0.1 * SAME_PHASE_DISTANCE;

  /** Phases that substitution has brought this near are merged. */
  private static final double MERGED_DISTANCE = 0.01 * SAME_PHASE_DISTANCE;

  /** Phases whose ln(fugacity) cannot be brought this close do not coexist. */
  private static final double FUGACITY_TOLERANCE = 8e-11;

  /** The rounding errors that a ln(fugacity) may have on top of that. */
  private static final double FUGACITY_ROUNDINGS = 4;

  /** An iteration is converged to this share of that tolerance, to leave room for other errors. */
  private static final double ITERATION_SHARE = 0.1;

  /** The error in a ln(fugacity) that the split on either side brings with it. */
  private static final double SPLIT_ERROR = 1e-11;

  /** Mole fractions that miss a sum of one by this much are not those of a coexisting phase. */
  private static final double LARGEST_SUM_ERROR = 1e-5;

  /** A phase of one side that is smaller than this may dissolve in those of the other. */
  private static final double TRACE_FRACTION = 1e-9;

  /** Keeps a relative change finite where a mole fraction underflows. */
  private static final double TINY_FRACTION = 1e-280;

  private static final int MAX_SUBSTITUTIONS = 12;

  private final Workspace workspace;
  private final TrialPhase trial;
  private final IsothermalFlash flash;
  private final double[][] excess;
  private final double[] inversePhi = new double[PhaseSet.CAPACITY];

  /** The trial phase is scratch storage, which others may use between calls. */
  public LeverRule(Workspace workspace, TrialPhase trial, IsothermalFlash flash) {
    this.flash = flash;
    this.workspace = workspace;
    this.trial = trial;
    excess = new double[PhaseSet.CAPACITY][workspace.size];
  }

  /** Phases within the given distance become one. A share of 0 or 1 leaves an incipient phase. */
  Fit combine(
      PhaseSet first, PhaseSet second, double secondShare, double distance, PhaseSet result) {
    PhaseSet main = secondShare > 0.5 ? second : first;
    PhaseSet minor = secondShare > 0.5 ? first : second;
    double share = secondShare > 0.5 ? 1 - secondShare : secondShare;

    int incipient = minor.leastLike(main);
    result.copyFrom(main);
    result.restricted |= minor.restricted;
    result.temperature += share * (minor.temperature - main.temperature);
    result.pressure += share * (minor.pressure - main.pressure);
    if (!workspace.isotherm.trySet(result.temperature)) {
      return Fit.NONE;
    }
    for (int k = 0; k < result.count; k++) {
      result.fraction[k] *= 1 - share;
    }
    for (int k = 0; k < minor.count; k++) {
      // Beside a critical point, a phase that has only just split is unlike both its parts.
      int match = share == 0 && k != incipient ? 0 : matchOf(minor, k, main, distance);
      if (match >= 0) {
        merge(minor, k, share * minor.fraction[k], result, match);
      } else if (result.count > PhaseSet.MAX_PHASES) {
        return Fit.NONE;
      } else {
        result.append(minor, k);
        result.fraction[result.count - 1] *= share;
        if (share == 0 && !convergeIncipient(result, result.count - 1)) {
          return Fit.NONE;
        }
      }
    }
    for (int k = 0; k < result.count; k++) {
      workspace.evaluateNear(result, k, result.packing[k]);
    }
    Fit fit = share == 0 ? Fit.EXACT : redistribute(result);
    if (fit != Fit.NONE && share > 0 && mergeSamePhases(result)) {
      fit = redistribute(result);
    }
    return fit != Fit.NONE && flash.restriction.allows(result) ? fit : Fit.NONE;
  }

  /**
   * Successive substitution at fixed amounts of the phases. An impurity's share of each phase can
   * differ widely between the two states, since it hardly moves the boiling point.
   */
  private Fit redistribute(PhaseSet set) {
    double tolerance = FUGACITY_TOLERANCE + FUGACITY_ROUNDINGS * set.roundingError();
    double last = 0;
    for (int count = 0; count < MAX_SUBSTITUTIONS; count++) {
      double change = 0;
      for (int i = 0; i < workspace.size; i++) {
        change = Math.max(change, redistribute(set, i));
      }
      double mismatch = 0;
      int dissolving = -1;
      for (int k = 0; k < set.count; k++) {
        double sum = set.renormalise(k);
        mismatch = Math.max(mismatch, Math.abs(sum - 1));
        dissolving =
            Math.abs(sum - 1) > LARGEST_SUM_ERROR && set.fraction[k] < TRACE_FRACTION
                ? k
                : dissolving;
        workspace.evaluateNear(set, k, set.packing[k]);
      }
      // A phase that is made of a trace corrects its sum of mole fractions, by growing or
      // shrinking.
      boolean improving = 2 * mismatch > tolerance && (count < 2 || mismatch < 0.5 * last);
      last = mismatch;
      if (improving) {
        continue;
      }
      if (!(mismatch < LARGEST_SUM_ERROR)) {
        if (dissolving < 0) {
          return Fit.NONE;
        }
        set.remove(dissolving);
        Fit fit = redistribute(set);
        set.restricted |= fit != Fit.NONE && !flash.isAlmostStable(set);
        return fit;
      }
      if (change < mismatch + ITERATION_SHARE * tolerance) {
        return 2 * mismatch < tolerance && largestFugacityError(set) < tolerance + SPLIT_ERROR
            ? Fit.EXACT
            : Fit.CLOSE;
      }
    }
    return Fit.CLOSE;
  }

  /** The largest difference in a ln(fugacity) between two phases. */
  private double largestFugacityError(PhaseSet set) {
    set.fugacityResiduals(excess);
    double largest = 0;
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        for (int i = 0; i < workspace.size; i++) {
          largest = Math.max(largest, Math.abs(excess[k][i] - excess[l][i]));
        }
      }
    }
    return largest;
  }

  /** Gives one compound the same fugacity everywhere; returns the largest relative change. */
  private double redistribute(PhaseSet set, int i) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      least = Math.min(least, set.lnPhi[k][i]);
    }
    double total = 0;
    for (int k = 0; k < set.count; k++) {
      inversePhi[k] = Math.exp(least - set.lnPhi[k][i]);
      total += set.fraction[k] * inversePhi[k];
    }
    double change = 0;
    for (int k = 0; k < set.count; k++) {
      double x = set.feed().z[i] * inversePhi[k] / total;
      change = Math.max(change, Math.abs(x - set.x[k][i]) / (x + TINY_FRACTION));
      set.x[k][i] = x;
    }
    set.potential[i] = least + Math.log(set.feed().z[i] / total);
    return change;
  }

  /** A phase that takes up an impurity is unlike its match until that has been shared out. */
  private static boolean mergeSamePhases(PhaseSet set) {
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        if (set.distance(k, set, l) < MERGED_DISTANCE) {
          merge(set, k, set.fraction[k], set, l);
          set.remove(k);
          return true;
        }
      }
    }
    return false;
  }

  private static int matchOf(PhaseSet set, int phase, PhaseSet among, double distance) {
    int nearest = set.nearest(phase, among);
    return set.distance(phase, among, nearest) < distance ? nearest : -1;
  }

  private static void merge(PhaseSet from, int phase, double amount, PhaseSet into, int match) {
    double total = into.fraction[match] + amount;
    double[] x = into.x[match];
    for (int i = 0; i < x.length && amount > 0; i++) {
      x[i] += (from.x[phase][i] - x[i]) * (amount / total);
    }
    if (amount > 0) {
      // Volumes add, and near a critical point the root at T and P could not give this one back.
      into.packing[match] =
          total / (into.fraction[match] / into.packing[match] + amount / from.packing[phase]);
    }
    into.fraction[match] = total;
  }

  /** Moves an incipient phase to where it touches the other phases' tangent plane, if it does. */
  private boolean convergeIncipient(PhaseSet set, int phase) {
    Root root = workspace.branchOf(set.x[phase], set.packing[phase]);
    Vectors.copy(set.lnPhi[phase], trial.assumedLnPhi);
    trial.converge(set, root);
    double error = trial.polish(ITERATION_SHARE * FUGACITY_TOLERANCE + set.roundingError());
    Vectors.copy(trial.w, set.x[phase]);
    Vectors.copy(trial.lnPhi, set.lnPhi[phase]);
    set.packing[phase] = trial.packing;
    for (int k = 0; k < phase; k++) {
      if (set.distance(phase, set, k) < TRIVIAL_DISTANCE) {
        return false;
      }
    }
    return Math.abs(trial.tpd) + error
        < FUGACITY_TOLERANCE + FUGACITY_ROUNDINGS * set.roundingError();
  }
}
