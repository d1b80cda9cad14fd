package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Takes a set of phases to a local minimum of the Gibbs energy.
 *
 * <p>The variables are assumed values of ln phi, from which {@link MultiphaseRachfordRice} makes a
 * feasible split. Substitution assumes the values just computed. Newton's method assumes those
 * predicted for the end of its step, and so has the same care for bounds and traces. Every step
 * lowers G, and a phase whose amount reaches zero leaves.
 */
public final class GibbsMinimiser {
  private static final double TOLERANCE = 1e-12;
  private static final double ROUGH = 0.1;
  private static final double SAME_PHASE = 2e-5;
  private static final double ALMOST_SAME_PHASE = 0.01;
  private static final double LONGEST_NEWTON_STEP = 4;
  private static final int MAX_STEPS = 300;

  private final Workspace workspace;
  private final int n;
  private final MultiphaseRachfordRice idealSplit;
  private final SplitHessian hessian;
  private final double[][] assumed;
  private final double[][] excess;
  private final double[][] step;
  private final double[][] amounts;

  /** Where the line search starts. */
  private final double[][] baseAssumed;

  private final double[][] baseExcess;
  private final double[][] baseAmounts;
  private final double[] baseFraction = new double[PhaseSet.CAPACITY];
  private final double[] basePacking = new double[PhaseSet.CAPACITY];
  private double baseGibbs;
  private double baseError;

  /** The largest difference in a ln(fugacity) between the phases. */
  private double error;

  private double noise;

  public GibbsMinimiser(Workspace workspace, SplitHessian hessian) {
    this.workspace = workspace;
    this.hessian = hessian;
    n = workspace.size;
    idealSplit = new MultiphaseRachfordRice(workspace.size);
    assumed = new double[PhaseSet.CAPACITY][n];
    excess = new double[PhaseSet.CAPACITY][n];
    step = new double[PhaseSet.CAPACITY][n];
    amounts = new double[PhaseSet.CAPACITY][n];
    baseAssumed = new double[PhaseSet.CAPACITY][n];
    baseExcess = new double[PhaseSet.CAPACITY][n];
    baseAmounts = new double[PhaseSet.CAPACITY][n];
  }

  /** Starts from the set's ln phi, packings and fractions, which may be those of another state. */
  boolean minimise(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    set.restricted = false;
    if (set.count == 1) {
      return workspace.asOnePhase(set, Root.GUESSED);
    }
    substitute(set);
    return descend(set, 0);
  }

  /** A quick upper bound on the G that {@link #minimise} would reach. */
  double upperBound(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    double least = Double.MAX_VALUE;
    for (int count = 0; count < 3; count++) {
      substitute(set);
      least = set.gibbs < least ? set.gibbs : least;
    }
    return least;
  }

  private void substitute(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(set.lnPhi[k], assumed[k]);
      basePacking[k] = set.packing[k];
    }
    evaluate(set);
  }

  /** Adds a trial phase that lies below the tangent plane of a converged set. */
  boolean addPhase(PhaseSet set, TrialPhase trial) {
    add(set, trial);
    return descend(set, 0);
  }

  /** The same, but it stops as soon as Newton's method is sure to finish. */
  void addPhaseRoughly(PhaseSet set, TrialPhase trial) {
    add(set, trial);
    descend(set, ROUGH);
  }

  /**
   * The same by a few substitutions, where many phases make Newton's method dear. Returns the
   * largest difference in a ln(fugacity) that is left.
   */
  double addPhaseBySubstitution(PhaseSet set, TrialPhase trial) {
    add(set, trial);
    noise = set.roundingError();
    for (int count = 0; count < 12; count++) {
      while (set.count > 1 && dropOne(set)) {
        evaluate(set);
      }
      if (error < 1e-3 || set.count == 1) {
        break;
      }
      rememberBase(set);
      substitutionStep(set, false);
      mergeTwins(set, ALMOST_SAME_PHASE);
    }
    return error;
  }

  private void add(PhaseSet set, TrialPhase trial) {
    int added = set.count++;
    for (int k = 0; k < added; k++) {
      Vectors.copy(set.lnPhi[k], baseAssumed[k]);
      baseFraction[k] = set.fraction[k];
      basePacking[k] = set.packing[k];
      for (int i = 0; i < n; i++) {
        step[k][i] = 0;
      }
    }
    // At the base the new phase has the trial's composition and is just about to appear.
    for (int i = 0; i < n; i++) {
      baseAssumed[added][i] = set.potential[i] - trial.lnW(i);
      step[added][i] = trial.lnPhi[i] - baseAssumed[added][i];
    }
    baseFraction[added] = 0;
    basePacking[added] = trial.packing;
    baseGibbs = set.gibbs;
    for (double length = 1; length > 1e-9; length *= 0.3) {
      moveTo(set, length);
      // A step so long that the new phase swallows another and turns into it leaves G as it was.
      boolean swallowed =
          (added == 1 && set.fraction[0] == 0)
              || set.fraction[added] * trial.tpd < -1e3 * set.roundingError();
      if (set.gibbs < baseGibbs + (swallowed ? -1 : 1) * set.roundingError()) {
        break;
      }
    }
  }

  private boolean descend(PhaseSet set, double enough) {
    noise = set.roundingError();
    double rate = 0;
    boolean reusable = false;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (count % 16 == 15) {
        emptyNegligiblePhase(set);
      }
      if (dropOne(set)) {
        if (set.count == 1) {
          return minimise(set);
        }
        reusable = false;
        evaluate(set);
        continue;
      }
      if (count > 0 && error < enough && error < 0.3 * baseError) {
        return false;
      }
      boolean atRounding = count > (error < 30 * TOLERANCE ? 6 : 24) && error < magnifiedNoise(set);
      if (error < TOLERANCE + Math.min(noise, 3e-11) || atRounding) {
        if (mergeTwins(set, SAME_PHASE)) {
          continue;
        }
        if (error > 10 * TOLERANCE) {
          set.equaliseTraceFugacities(excess);
        }
        Vectors.addScaled(set.potential, 1, excess[0]);
        return true;
      }
      noise = count > 0 && baseError > 1 ? set.roundingError() : noise;
      // The last Hessian is as far out as the last step was long.
      boolean stale = reusable && error * baseError < 0.2 * TOLERANCE;
      rememberBase(set);
      // Substitution may overshoot, and G is too coarse to show that it has lost a tiny phase.
      boolean substitute = count < 8 && (count < 2 ? error > (n > 16 ? 1e-3 : 0.3) : isQuick(rate));
      // Nor can it guide Newton's method among traces, which substitution puts right at once.
      substitute |= count % 16 == 14 && error > 0.01;
      double damping =
          substitute ? Double.NaN : stale ? 0 : hessian.factor(set, workspace.evaluators, 0);
      reusable = damping == 0 && !stale && count < 8;
      if (Double.isNaN(damping) || !newtonStep(set, damping, count > 10 && count % 3 > 0)) {
        substitutionStep(set, count < 8);
      }
      rate = substitute ? error / baseError : 1;
    }
    // Two phases at their critical point close in for ever. The test can part them again.
    return mergeTwins(set, ALMOST_SAME_PHASE) && descend(set, enough);
  }

  /** Rounding counts for more in a phase so compressible that its volume is ill defined. */
  private double magnifiedNoise(PhaseSet set) {
    double softest = 1;
    for (int k = 0; k < set.count; k++) {
      softest = Math.max(softest, workspace.evaluators[k].relativeCompressibility());
    }
    return 4 * noise * Math.min(softest, 1000);
  }

  /** Whether substitution at this rate would finish before the few, dearer Newton steps. */
  private boolean isQuick(double rate) {
    double left = error;
    for (int steps = 0; steps < 2 + n / 8 && rate < 1; steps++) {
      left *= rate;
    }
    return left < TOLERANCE;
  }

  /**
   * The step is straight in ln phi, which suits traces, or in the amounts, which suits the narrow
   * valley between two phases that are nearly the same.
   */
  private boolean newtonStep(PhaseSet set, double damping, boolean inAmounts) {
    hessian.solve(excess, amounts);
    double weight = 1 / (1 + damping);
    double longest = 0;
    for (int k = 0; k < set.count; k++) {
      double[] change = step[k];
      hessian.changeOfLnPhi(k, amounts[k], change);
      for (int i = 0; i < n; i++) {
        double predicted = Math.abs(change[i]);
        longest = predicted > longest ? predicted : longest;
        change[i] = (change[i] + excess[k][i]) * weight;
      }
    }
    double length = Math.min(1, (LONGEST_NEWTON_STEP + error) / longest);
    for (int tries = 0; tries < 12 && length > 0; tries++, length *= 0.35) {
      if (inAmounts) {
        if (!moveAmounts(set, length)) {
          continue;
        }
      } else {
        moveTo(set, length);
      }
      if (set.gibbs < baseGibbs - noise || (!hasEmptyPhase(set) && isLevelDescent(set))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Ends on its shortest try if none is seen to descend, which happens only within rounding. G
   * cannot show that a long step has wrongly emptied a tiny phase, so a wary one does not.
   */
  private void substitutionStep(PhaseSet set, boolean wary) {
    for (int k = 0; k < set.count; k++) {
      Vectors.copy(baseExcess[k], step[k]);
    }
    for (double length = 1; length > 1e-4; length *= 0.35) {
      moveTo(set, length);
      if (set.gibbs < baseGibbs - noise
          || (hasEmptyPhase(set)
              ? set.gibbs < baseGibbs + noise && (!wary || length < 0.1) && !hasLostBulk(set)
              : isLevelDescent(set))) {
        return;
      }
    }
  }

  /** Judges a step that changes G by less than its rounding error, from the slopes at both ends. */
  private boolean isLevelDescent(PhaseSet set) {
    if (!(set.gibbs < baseGibbs + noise)) {
      return false;
    }
    if (error < baseError) {
      return true;
    }
    double change = 0;
    for (int i = 0; i < n; i++) {
      int richest = 0;
      for (int k = 1; k < set.count; k++) {
        richest = baseAmounts[k][i] > baseAmounts[richest][i] ? k : richest;
      }
      double level = excess[richest][i] + baseExcess[richest][i];
      for (int k = 0; k < set.count; k++) {
        double moved = set.fraction[k] * set.x[k][i] - baseAmounts[k][i];
        change += (excess[k][i] + baseExcess[k][i] - level) * moved;
      }
    }
    return change < 0;
  }

  private void rememberBase(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < n; i++) {
        baseAssumed[k][i] = assumed[k][i];
        baseExcess[k][i] = excess[k][i];
        baseAmounts[k][i] = set.fraction[k] * set.x[k][i];
      }
      baseFraction[k] = set.fraction[k];
      basePacking[k] = set.packing[k];
    }
    baseGibbs = set.gibbs;
    baseError = error;
  }

  private void moveTo(PhaseSet set, double length) {
    for (int k = 0; k < set.count; k++) {
      for (int i = 0; i < n; i++) {
        assumed[k][i] = baseAssumed[k][i] + length * step[k][i];
      }
      set.fraction[k] = baseFraction[k];
    }
    evaluate(set);
  }

  /** Assumes the ln phi that give the moved amounts; false if one would run out. */
  private boolean moveAmounts(PhaseSet set, double length) {
    for (int k = 0; k < set.count; k++) {
      double growth = 1 + length * Vectors.sum(amounts[k]) / baseFraction[k];
      for (int i = 0; i < n; i++) {
        double ratio = 1 + length * amounts[k][i] / baseAmounts[k][i];
        if (baseAmounts[k][i] > 1e-200 && !(ratio > 0.05)) {
          return false;
        }
        double change = baseAmounts[k][i] > 1e-200 ? Math.log(growth / ratio) : 0;
        assumed[k][i] = baseAssumed[k][i] + change;
      }
      set.fraction[k] = baseFraction[k] * growth;
    }
    evaluate(set);
    return true;
  }

  private void evaluate(PhaseSet set) {
    idealSplit.solve(assumed, set);
    double gibbs = Vectors.dot(set.feed().z, set.potential);
    double largest = 0;
    for (int k = 0; k < set.count; k++) {
      if (!workspace.evaluate(set, k, Root.GUESSED, basePacking[k])) {
        gibbs = Double.NaN;
      }
      double[] own = excess[k];
      double sum = 0;
      for (int i = 0; i < n; i++) {
        own[i] = set.lnPhi[k][i] - assumed[k][i];
        sum += set.x[k][i] * own[i];
        double difference = Math.abs(own[i] - excess[0][i]);
        largest = difference > largest ? difference : largest;
      }
      gibbs += set.fraction[k] * sum;
    }
    set.gibbs = gibbs;
    error = Double.isNaN(gibbs) ? Double.POSITIVE_INFINITY : largest;
  }

  private static boolean hasEmptyPhase(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0) {
        return true;
      }
    }
    return false;
  }

  /** Far from equilibrium, G stays level on losing a large phase only if another turned into it. */
  private boolean hasLostBulk(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0 && baseFraction[k] * baseError > 1e-3) {
        return true;
      }
    }
    return false;
  }

  /** A phase on its way out can shrink until rounding hides it from Newton's method. */
  private void emptyNegligiblePhase(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      double largestShare = 0;
      for (int i = 0; i < n; i++) {
        largestShare = Math.max(largestShare, set.fraction[k] * set.x[k][i] / set.feed().z[i]);
      }
      set.fraction[k] = largestShare < 1e-12 ? 0 : set.fraction[k];
    }
  }

  private boolean dropOne(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (set.fraction[k] == 0) {
        set.remove(k);
        Vectors.copy(assumed[set.count], assumed[k]);
        System.arraycopy(set.packing, 0, basePacking, 0, set.count);
        return true;
      }
    }
    return false;
  }

  /** Empties one of two phases that have become the same into the other. */
  private static boolean mergeTwins(PhaseSet set, double alike) {
    for (int k = 1; k < set.count; k++) {
      for (int l = 0; l < k; l++) {
        if (set.distance(k, set, l) < alike) {
          set.fraction[l] += set.fraction[k];
          set.fraction[k] = 0;
          return true;
        }
      }
    }
    return false;
  }
}
