package org.fugax.flash.tp;

import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * The phase-split calculation: takes a set of phases to a local minimum of the Gibbs energy, by
 * successive substitution and then by a damped Newton method (Michelsen, Fluid Phase Equilib. 9
 * (1982) 21). This class chooses the kind of each step and decides when to stop; {@link
 * SplitLineSearch} takes the steps. A phase whose amount reaches zero is removed.
 *
 * <p>The error is the largest difference in a ln(fugacity) between the phases.
 */
public final class GibbsMinimiser {
  private static final int MAX_STEPS = 300;

  /** The error of a converged split, before rounding is allowed for. */
  private static final double TOLERANCE = 1e-12;

  /** The most that is allowed for rounding at once, which keeps within the documented 1e-10. */
  private static final double MAX_ROUNDING_ALLOWANCE = 3e-11;

  /** A final error above this is rounding, and is taken out of the trace compounds. */
  private static final double TRACE_CORRECTION_ERROR = 10 * TOLERANCE;

  /** A step from an error above this changes the size of ln phi, and so of its rounding error. */
  private static final double LONG_STEP_ERROR = 1;

  // An error that rounding could explain is accepted after so many steps; sooner if it is small.
  private static final int STEPS_TO_ACCEPT_ROUNDING = 24;
  private static final int STEPS_TO_ACCEPT_SMALL_ROUNDING = 6;
  private static final double SMALL_ROUNDING = 30 * TOLERANCE;

  // Rounding explains this multiple of its estimate, times a compressibility up to the limit.
  private static final double ROUNDING_MARGIN = 4;
  private static final double MAX_ROUNDING_MAGNIFICATION = 1000;

  // Newton's method is taken to be sure to finish from this error, if the last step cut it so much.
  private static final double ROUGH_TOLERANCE = 0.1;
  private static final double ROUGH_CONTRACTION = 0.3;

  // A split by substitution alone only has to show which phases there are.
  private static final double SUBSTITUTION_TOLERANCE = 1e-3;
  private static final int MAX_SUBSTITUTIONS = 12;

  /** Enough substitutions to rank choices of phases by their G. */
  private static final int UPPER_BOUND_SUBSTITUTIONS = 3;

  /**
   * Most splits converge in this many steps. Later ones do not reuse a Hessian, and prefer Newton's
   * method, as substitution may overshoot and lose a tiny phase that G cannot show.
   */
  private static final int EARLY_STEPS = 8;

  // The first steps are substitutions while the error exceeds a bound. The bound is lower with many
  // compounds, where a Newton step costs many substitutions.
  private static final int INITIAL_SUBSTITUTIONS = 2;
  private static final double NEWTON_START_ERROR = 0.3;
  private static final double NEWTON_START_ERROR_MANY_COMPOUNDS = 1e-3;
  private static final int MANY_COMPOUNDS = 16;

  /** With few compounds, Newton's method costs as much as this many substitutions. */
  private static final int MIN_NEWTON_COST = 2;

  /** The last factors serve again if the error that they would leave is below this. */
  private static final double REUSED_HESSIAN_ERROR = 0.2 * TOLERANCE;

  // After so many steps, Newton's steps are straight in the amounts, but for one in each cycle.
  private static final int STEPS_BEFORE_AMOUNTS = 10;
  private static final int AMOUNTS_CYCLE = 3;

  // Each cycle of a slow descent ends with a substitution, if the error exceeds this, and then with
  // the removal of negligible phases. Both mend traces, to which G and Newton's method are blind.
  private static final int TRACE_CYCLE = 16;
  private static final double TRACE_SUBSTITUTION_ERROR = 0.01;

  // Two phases within this PhaseSet.distance are one: when converged, and when not.
  private static final double SAME_PHASE = 2e-5;
  private static final double ALMOST_SAME_PHASE = 0.01;

  private final Workspace workspace;
  private final int n;
  private final SplitHessian hessian;
  private final SplitLineSearch search;

  public GibbsMinimiser(Workspace workspace, SplitHessian hessian) {
    this.workspace = workspace;
    this.hessian = hessian;
    n = workspace.size;
    search = new SplitLineSearch(workspace);
  }

  /**
   * Starts from the set's ln phi, packings and fractions, which may be those of another state.
   * Returns false if it does not converge, or if a phase has no root at the start.
   */
  boolean minimise(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    set.restricted = false;
    if (set.count == 1) {
      return workspace.asOnePhase(set, Root.GUESSED);
    }
    search.substitute(set);
    return descend(set, 0);
  }

  /** A quick upper bound on the G that {@link #minimise} would reach. */
  double upperBound(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    double least = Double.MAX_VALUE;
    for (int count = 0; count < UPPER_BOUND_SUBSTITUTIONS; count++) {
      search.substitute(set);
      if (!search.hasRoots()) {
        break;
      }
      least = set.gibbs < least ? set.gibbs : least;
    }
    return least;
  }

  /** Adds a trial phase that lies below the tangent plane of a converged set. */
  boolean addPhase(PhaseSet set, TrialPhase trial) {
    search.addPhase(set, trial);
    return descend(set, 0);
  }

  /** The same, but it stops as soon as Newton's method is sure to finish. */
  void addPhaseRoughly(PhaseSet set, TrialPhase trial) {
    search.addPhase(set, trial);
    descend(set, ROUGH_TOLERANCE);
  }

  /**
   * The same by a few substitutions, where many phases make Newton's method costly. Returns the
   * error that is left, which is infinite if a phase has no root.
   */
  double addPhaseBySubstitution(PhaseSet set, TrialPhase trial) {
    search.addPhase(set, trial);
    search.estimateRounding(set);
    for (int count = 0; count < MAX_SUBSTITUTIONS; count++) {
      while (set.count > 1 && search.removeEmptyPhase(set)) {
        search.evaluate(set);
      }
      if (search.error() < SUBSTITUTION_TOLERANCE || set.count == 1 || !search.hasRoots()) {
        break;
      }
      search.beginStep(set);
      search.substitutionStep(set, false);
      VanishingPhases.mergeAlike(set, ALMOST_SAME_PHASE);
    }
    return search.error();
  }

  /** Returns whether it converged. A rough tolerance above zero ends it early, unconverged. */
  private boolean descend(PhaseSet set, double roughTolerance) {
    search.estimateRounding(set);
    double rate = 0;
    boolean hasFactors = false;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (!search.hasRoots()) {
        return false;
      }
      if (count % TRACE_CYCLE == TRACE_CYCLE - 1) {
        VanishingPhases.emptyNegligible(set);
      }
      if (search.removeEmptyPhase(set)) {
        if (set.count == 1) {
          return minimise(set);
        }
        hasFactors = false;
        search.evaluate(set);
        continue;
      }
      double error = search.error();
      double lastError = search.baseError();
      if (count > 0 && error < roughTolerance && error < ROUGH_CONTRACTION * lastError) {
        return false;
      }
      if (isConverged(set, count)) {
        if (VanishingPhases.mergeAlike(set, SAME_PHASE)) {
          continue;
        }
        finish(set);
        return true;
      }
      if (count > 0 && lastError > LONG_STEP_ERROR) {
        search.estimateRounding(set);
      }
      // The last Hessian is wrong in proportion to the length of the last step.
      boolean reuse = hasFactors && error * lastError < REUSED_HESSIAN_ERROR;
      boolean substitute = prefersSubstitution(count, rate);
      search.beginStep(set);
      double damping =
          substitute ? Double.NaN : reuse ? 0 : hessian.factor(set, workspace.evaluators, 0);
      hasFactors = damping == 0 && !reuse && count < EARLY_STEPS;
      boolean inAmounts = count > STEPS_BEFORE_AMOUNTS && count % AMOUNTS_CYCLE > 0;
      if (Double.isNaN(damping) || !search.newtonStep(set, hessian, damping, inAmounts)) {
        search.substitutionStep(set, count < EARLY_STEPS);
      }
      rate = substitute ? search.error() / error : 1;
    }
    // Near a critical point this may not converge. Merge the phases; the stability test rechecks.
    return VanishingPhases.mergeAlike(set, ALMOST_SAME_PHASE) && descend(set, roughTolerance);
  }

  private boolean isConverged(PhaseSet set, int steps) {
    double error = search.error();
    int patience =
        error < SMALL_ROUNDING ? STEPS_TO_ACCEPT_SMALL_ROUNDING : STEPS_TO_ACCEPT_ROUNDING;
    return (steps > patience && error < magnifiedRounding(set))
        || error < TOLERANCE + Math.min(search.rounding(), MAX_ROUNDING_ALLOWANCE);
  }

  /** Rounding counts for more in a phase so compressible that its volume is ill defined. */
  private double magnifiedRounding(PhaseSet set) {
    double largest = 1;
    for (int k = 0; k < set.count; k++) {
      largest = Math.max(largest, workspace.evaluators[k].relativeCompressibility());
    }
    return ROUNDING_MARGIN * search.rounding() * Math.min(largest, MAX_ROUNDING_MAGNIFICATION);
  }

  /** Moves the tangent plane from the assumed ln phi to the computed ones. */
  private void finish(PhaseSet set) {
    if (search.error() > TRACE_CORRECTION_ERROR) {
      set.equaliseTraceFugacities(search.excess);
    }
    Vectors.addScaled(set.potential, 1, search.excess[0]);
  }

  /** Takes the ratio by which the last step cut the error, or 1 if that was Newton's. */
  private boolean prefersSubstitution(int steps, double rate) {
    double error = search.error();
    if (steps < INITIAL_SUBSTITUTIONS) {
      return error > (n > MANY_COMPOUNDS ? NEWTON_START_ERROR_MANY_COMPOUNDS : NEWTON_START_ERROR);
    }
    if (steps < EARLY_STEPS) {
      // Would substitution at this rate finish for less than the cost of Newton's method?
      for (int k = 0;
          k < MIN_NEWTON_COST + n / TrialPhase.COMPOUNDS_PER_SUBSTITUTION && rate < 1;
          k++) {
        error *= rate;
      }
      return error < TOLERANCE;
    }
    return steps % TRACE_CYCLE == TRACE_CYCLE - 2 && error > TRACE_SUBSTITUTION_ERROR;
  }
}
