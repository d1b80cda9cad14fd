package org.fugax.flash.search;

import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.IsothermalFlash;
import org.fugax.flash.tp.TrialPhase;
import org.fugax.math.Vectors;

/**
 * Joins two states on either side of a jump by the lever rule. A pure fluid's dome, an azeotrope
 * and a binary's three-phase line are such jumps: there T and P do not fix the phases' amounts.
 */
public final class LeverRule {
  /** How nearly the blend's phases are in equilibrium. */
  enum Fit {
    EXACT,
    CLOSE,
    NONE
  }

  /** Phases this alike are one phase, seen on both sides. */
  static final double SAME_PHASE = 1e-4;

  /** Phases this alike may be two sides of a split too slight for the stability test to see. */
  static final double NEARLY_SAME_PHASE = 0.05;

  /** Phases whose ln(fugacity) cannot be brought this close do not coexist. */
  private static final double SAME_PLANE = 8e-11;

  /** Mole fractions that miss a sum of one by this much are not those of a coexisting phase. */
  private static final double FAR = 1e-5;

  /** A phase of one side that is smaller than this may dissolve in those of the other. */
  private static final double TRACE = 1e-9;

  private final Workspace workspace;
  private final TrialPhase trial;
  private final IsothermalFlash flash;
  private final double[][] excess;
  private final double[] affinities = new double[PhaseSet.CAPACITY];

  public LeverRule(Workspace workspace, TrialPhase trial, IsothermalFlash flash) {
    this.flash = flash;
    this.workspace = workspace;
    this.trial = trial;
    excess = new double[PhaseSet.CAPACITY][workspace.size];
  }

  /** Phases within the given distance become one. A share of 0 or 1 leaves an incipient phase. */
  Fit join(PhaseSet first, PhaseSet second, double secondShare, double alike, PhaseSet result) {
    PhaseSet main = secondShare > 0.5 ? second : first;
    PhaseSet minor = secondShare > 0.5 ? first : second;
    double share = secondShare > 0.5 ? 1 - secondShare : secondShare;

    int newcomer = minor.leastLike(main);
    result.copyFrom(main);
    result.restricted |= minor.restricted;
    result.temperature += share * (minor.temperature - main.temperature);
    result.pressure += share * (minor.pressure - main.pressure);
    workspace.isotherm.set(result.temperature);
    for (int k = 0; k < result.count; k++) {
      result.fraction[k] *= 1 - share;
    }
    for (int k = 0; k < minor.count; k++) {
      // Beside a critical point, a phase that has only just split is unlike both its parts.
      int twin = share == 0 && k != newcomer ? 0 : twinOf(minor, k, main, alike);
      if (twin >= 0) {
        pour(minor, k, share * minor.fraction[k], result, twin);
      } else if (result.count > PhaseSet.MAX_PHASES) {
        return Fit.NONE;
      } else {
        result.append(minor, k);
        result.fraction[result.count - 1] *= share;
        if (share == 0 && !placeOnPlane(result, result.count - 1)) {
          return Fit.NONE;
        }
      }
    }
    for (int k = 0; k < result.count; k++) {
      workspace.evaluateNear(result, k, result.packing[k]);
    }
    Fit fit = share == 0 ? Fit.EXACT : redistribute(result);
    if (fit != Fit.NONE && share > 0 && mergeTwins(result)) {
      fit = redistribute(result);
    }
    return fit != Fit.NONE && flash.restriction.allows(result) ? fit : Fit.NONE;
  }

  /**
   * Substitution at fixed amounts of the phases. An impurity's share of each phase can differ
   * widely between the two states, since it hardly moves the boiling point.
   */
  private Fit redistribute(PhaseSet set) {
    double tolerance = SAME_PLANE + 4 * set.roundingError();
    double last = 0;
    for (int count = 0; count < 12; count++) {
      double change = 0;
      for (int i = 0; i < workspace.size; i++) {
        change = Math.max(change, redistribute(set, i));
      }
      double mismatch = 0;
      int dissolving = -1;
      for (int k = 0; k < set.count; k++) {
        double sum = set.renormalise(k);
        mismatch = Math.max(mismatch, Math.abs(sum - 1));
        dissolving = Math.abs(sum - 1) > FAR && set.fraction[k] < TRACE ? k : dissolving;
        workspace.evaluateNear(set, k, set.packing[k]);
      }
      // A phase that is made of a trace mends its own sum, by growing or shrinking.
      boolean mending = 2 * mismatch > tolerance && (count < 2 || mismatch < 0.5 * last);
      last = mismatch;
      if (mending) {
        continue;
      }
      if (!(mismatch < FAR)) {
        if (dissolving < 0) {
          return Fit.NONE;
        }
        set.remove(dissolving);
        Fit fit = redistribute(set);
        set.restricted |= fit != Fit.NONE && !flash.isAlmostStable(set);
        return fit;
      }
      if (change < mismatch + 0.1 * tolerance) {
        return 2 * mismatch < tolerance && widestGap(set) < tolerance + 1e-11
            ? Fit.EXACT
            : Fit.CLOSE;
      }
    }
    return Fit.CLOSE;
  }

  /** The largest difference in a ln(fugacity) between two phases. */
  private double widestGap(PhaseSet set) {
    set.fugacityResiduals(excess);
    double widest = 0;
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        for (int i = 0; i < workspace.size; i++) {
          widest = Math.max(widest, Math.abs(excess[k][i] - excess[l][i]));
        }
      }
    }
    return widest;
  }

  /** Gives one compound the same fugacity everywhere; returns the largest relative change. */
  private double redistribute(PhaseSet set, int i) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < set.count; k++) {
      least = Math.min(least, set.lnPhi[k][i]);
    }
    double total = 0;
    for (int k = 0; k < set.count; k++) {
      affinities[k] = Math.exp(least - set.lnPhi[k][i]);
      total += set.fraction[k] * affinities[k];
    }
    double change = 0;
    for (int k = 0; k < set.count; k++) {
      double x = set.feed().z[i] * affinities[k] / total;
      change = Math.max(change, Math.abs(x - set.x[k][i]) / (x + 1e-280));
      set.x[k][i] = x;
    }
    set.potential[i] = least + Math.log(set.feed().z[i] / total);
    return change;
  }

  /** A phase that takes up an impurity is unlike its twin until that has been shared out. */
  private static boolean mergeTwins(PhaseSet set) {
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        if (set.distance(k, set, l) < 0.01 * SAME_PHASE) {
          pour(set, k, set.fraction[k], set, l);
          set.remove(k);
          return true;
        }
      }
    }
    return false;
  }

  private static int twinOf(PhaseSet set, int phase, PhaseSet among, double alike) {
    int nearest = set.nearest(phase, among);
    return set.distance(phase, among, nearest) < alike ? nearest : -1;
  }

  private static void pour(PhaseSet from, int phase, double amount, PhaseSet into, int twin) {
    double total = into.fraction[twin] + amount;
    double[] x = into.x[twin];
    for (int i = 0; i < x.length && amount > 0; i++) {
      x[i] += (from.x[phase][i] - x[i]) * (amount / total);
    }
    if (amount > 0) {
      // Volumes add, and near a critical point the cubic could not give this one back.
      into.packing[twin] =
          total / (into.fraction[twin] / into.packing[twin] + amount / from.packing[phase]);
    }
    into.fraction[twin] = total;
  }

  /** Moves an incipient phase to where it touches the other phases' tangent plane, if it does. */
  private boolean placeOnPlane(PhaseSet set, int phase) {
    Root root = workspace.branchOf(set.x[phase], set.packing[phase]);
    Vectors.copy(set.lnPhi[phase], trial.assumedLnPhi);
    trial.converge(set, root);
    double error = trial.polish(0.1 * SAME_PLANE + set.roundingError());
    Vectors.copy(trial.w, set.x[phase]);
    Vectors.copy(trial.lnPhi, set.lnPhi[phase]);
    set.packing[phase] = trial.packing;
    for (int k = 0; k < phase; k++) {
      if (set.distance(phase, set, k) < 0.1 * SAME_PHASE) {
        return false;
      }
    }
    return Math.abs(trial.tpd) + error < SAME_PLANE + 4 * set.roundingError();
  }
}
