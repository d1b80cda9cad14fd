package org.fugax.flash.tp;

import java.util.Arrays;
import java.util.function.BiPredicate;
import org.fugax.eos.Root;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/**
 * Michelsen's stability test (Fluid Phase Equilib. 9 (1982) 1): minimises the tangent-plane
 * distance (tpd) of a trial phase from one initial estimate after another, until it is negative.
 * {@link #tryEstimates} lists them. Each {@code from} method returns whether it found instability.
 *
 * <p>A reduced packing is one divided by the feed's critical packing.
 */
public final class StabilityTest {
  /** A tpd above minus this counts as zero; it exceeds the error of a converged split. */
  static final double THRESHOLD = 1e-11;

  /** A lone phase's tangent plane has no error but rounding, so a smaller tpd can be trusted. */
  private static final double LONE_PHASE_THRESHOLD = 0.1 * THRESHOLD;

  /** An instability this slight may be lost in rounding when its phase is added. */
  static final double NEGLIGIBLE = 1e-8;

  /** The error of a converged trial phase's tpd, in rounding errors of a ln(fugacity). */
  static final double TPD_ROUNDINGS = 1.5;

  /** Allowing for all of that error in the coldest liquids would break the documented tolerance. */
  private static final double MAX_ROUNDING_ALLOWANCE = 6e-11;

  // A near-critical phase has a reduced packing in this range, and is this many times more
  // compressible than an ideal gas.
  private static final double MIN_NEAR_CRITICAL_PACKING = 0.5;
  private static final double MAX_NEAR_CRITICAL_PACKING = 1.6;
  private static final double NEAR_CRITICAL_COMPRESSIBILITY = 8;

  // Its coexisting phase is sought at least and at most this far from a reduced packing of 1.
  private static final double MIN_DENSITY_OFFSET = 0.03;
  private static final double MAX_DENSITY_OFFSET = 0.7;

  /** Above this reduced packing a liquid is far from its gas-liquid critical point. */
  private static final double DENSE_LIQUID_PACKING = 3.1;

  /** So is one above this packing, where the critical one is too large for that multiple. */
  private static final double CLOSE_PACKING = 0.78;

  /** Above this reduced packing a phase may split into two liquids. */
  private static final double MIN_DEMIXING_PACKING = 1.7;

  /** Two phases whose packings are within this ratio may have a third midway between them. */
  private static final double SIMILAR_PACKING_RATIO = 2.2;

  /** The share of a liquid that, added to a gas, is the estimate of a light liquid. */
  private static final double LIGHT_LIQUID_SHARE = 0.1;

  // A stationary point is kept for later estimates if its packing is so many times that of the
  // least packed phase. A vapor's tpd must also be below this, or it is too far from forming.
  private static final double TRIAL_VAPOR_PACKING_RATIO = 0.8;
  private static final double TRIAL_LIQUID_PACKING_RATIO = 1.2;
  private static final double MAX_TRIAL_VAPOR_TPD = 0.5;

  /** This power of Wilson's K gives a liquid that is only a little lighter or heavier. */
  private static final double NEARBY_LIQUID_POWER = 0.3;

  /** In an estimate that is rich in one compound, its ln W exceeds the others' by this. */
  private static final double RICH_LN_RATIO = 2;

  /** Added to a mole fraction that may have underflowed, to keep its logarithm finite. */
  private static final double MIN_FRACTION = 1e-200;

  // The least eigenvalue of the Hessian is 1 in an ideal solution. Below the first of these a split
  // may be near; below the second it may be so slight that it passes for the trivial solution.
  private static final double DEMIXING_EIGENVALUE = 0.35;
  private static final double NEAR_SPINODAL_EIGENVALUE = 0.03;

  /** An eigenvector whose squared correlation with ln K exceeds this describes boiling. */
  private static final double BOILING_CORRELATION = 0.9;

  private final Workspace workspace;
  private final int n;
  private final PureTrials pure;
  private final TrivialSolutions trivial = new TrivialSolutions();
  private final VisitedTrials visited;
  private final BiPredicate<TrialPhase, PhaseSet> hasKnownEnd = this::hasKnownEnd;
  private final double[] lnK;
  private final double[] mixture;
  private final double[] eigenvector;

  // Stationary points of positive tpd that this test has found, lighter and denser than the set.
  private final double[] trialVapor;
  private final double[] trialLiquid;
  private boolean hasTrialVapor;
  private boolean hasTrialLiquid;

  private double threshold;
  private boolean skipsVisited;

  /** After a test that found instability, the phase that shows it. */
  public final TrialPhase trial;

  public StabilityTest(Workspace workspace) {
    this.workspace = workspace;
    n = workspace.size;
    pure = new PureTrials(workspace.isotherm, workspace.components);
    trial = new TrialPhase(workspace.isotherm);
    visited = new VisitedTrials(n);
    lnK = new double[n];
    mixture = new double[n];
    eigenvector = new double[n];
    trialVapor = new double[n];
    trialLiquid = new double[n];
  }

  static double thresholdOf(PhaseSet set) {
    return set.count == 1 ? LONE_PHASE_THRESHOLD : THRESHOLD;
  }

  public boolean isUnstable(PhaseSet set) {
    return isUnstable(set, thresholdOf(set), true);
  }

  /**
   * Whether some phase lies more than the given distance below the plane. A split that was guessed,
   * and not reached by descent from the feed, may have passed over the mixtures between its phases.
   */
  public boolean isUnstable(PhaseSet set, double leastDistance, boolean guessed) {
    threshold = leastDistance;
    hasTrialVapor = false;
    hasTrialLiquid = false;
    visited.clear();
    skipsVisited = true;
    workspace.isotherm.set(set.temperature);
    workspace.components.model.estimateLnK(
        set.temperature, Math.log(set.pressure), set.x[set.mostPacked()], lnK);
    for (int k = 0; k < set.count; k++) {
      trivial.reset(k, isNearCritical(set, k));
      // Beside such a phase, trials that are very close may still end in different minima.
      skipsVisited &= !trivial.isNearCritical(k);
    }
    return tryEstimates(set, guessed);
  }

  /** The initial estimates, the likeliest first. Later ones use what the earlier ones found. */
  private boolean tryEstimates(PhaseSet set, boolean guessed) {
    // A dilute gas is so nearly ideal that no second gas can coexist with it.
    boolean hasDiluteGas = set.feed().isDiluteGas(set.packing[set.leastPacked()]);
    return fromWilsonVaporAndLiquid(set, hasDiluteGas)
        || fromOtherDensities(set)
        || (!hasDiluteGas && fromIdealGas(set))
        || fromLightLiquids(set, hasDiluteGas)
        || (!hasDiluteGas && fromMeanOfOuterPhases(set, guessed))
        || fromPureCompounds(set)
        || fromLeastEigenvectors(set)
        || (isFarFromIdeal(set) && fromFurtherLiquids(set));
  }

  /** The classical estimates, K z and z/K. A split gets only the first. */
  private boolean fromWilsonVaporAndLiquid(PhaseSet set, boolean hasDiluteGas) {
    // A split is reached soonest from the phase that will be the smaller one.
    boolean liquidFirst =
        set.count == 1 && set.temperature > set.feed().pseudoCriticalTemperature();
    return (liquidFirst && fromWilson(set, 0, -1, Root.LIQUID))
        || (!hasDiluteGas && fromWilson(set, set.leastPacked(), 1, Root.VAPOR))
        || (set.count == 1 && !liquidFirst && fromWilson(set, 0, -1, Root.LIQUID));
  }

  /** From a phase's composition times Wilson's K to the given power. */
  private boolean fromWilson(PhaseSet set, int phase, double power, Root root) {
    for (int i = 0; i < n; i++) {
      trial.assumedLnPhi[i] = set.lnPhi[phase][i] - power * lnK[i];
    }
    return findsInstability(set, root);
  }

  /** Nearly pure and azeotropic fluids boil with hardly a change of composition. */
  private boolean fromOtherDensities(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (workspace.hasOtherRoot(set, k)) {
        Root other =
            workspace.branchOf(set.x[k], set.packing[k]) == Root.LIQUID ? Root.VAPOR : Root.LIQUID;
        trial.startAt(set.x[k], set.pressure, other);
        if (findsInstability(set, other)) {
          return true;
        }
      }
      if (trivial.isNearCritical(k)
          && (fromDensity(set, k, Root.LIQUID) || fromDensity(set, k, Root.VAPOR))) {
        return true;
      }
    }
    return false;
  }

  /** From twice as far from the critical packing as the phase is, on the given side of it. */
  private boolean fromDensity(PhaseSet set, int phase, Root side) {
    double critical = workspace.mixed(set.x[phase]).criticalPacking();
    double distance = Math.abs(set.packing[phase] / critical - 1);
    double offset = Math.min(2 * distance + MIN_DENSITY_OFFSET, MAX_DENSITY_OFFSET);
    double packing = critical * (side == Root.LIQUID ? 1 + offset : 1 - offset);
    return trial.startAtPacking(set.x[phase], packing) && findsInstability(set, side);
  }

  private boolean fromIdealGas(PhaseSet set) {
    Arrays.fill(trial.assumedLnPhi, 0);
    return findsInstability(set, Root.VAPOR);
  }

  /**
   * A light second liquid, such as one rich in CO2 or methane, lies between a vapor and an oil.
   * Either of those may be a stationary point that has not formed.
   */
  private boolean fromLightLiquids(PhaseSet set, boolean hasDiluteGas) {
    int light = set.leastPacked();
    return fromGasWithEachPhase(set, set.x[light], light)
        || (hasTrialVapor && fromGasWithEachPhase(set, trialVapor, -1))
        || (hasTrialLiquid
            && !hasDiluteGas
            && fromMixture(set, set.x[light], trialLiquid, LIGHT_LIQUID_SHARE));
  }

  private boolean fromGasWithEachPhase(PhaseSet set, double[] gas, int skippedPhase) {
    for (int k = 0; k < set.count; k++) {
      if (k != skippedPhase && fromMixture(set, gas, set.x[k], LIGHT_LIQUID_SHARE)) {
        return true;
      }
    }
    return false;
  }

  /** From midway between the least and the most packed phase. */
  private boolean fromMeanOfOuterPhases(PhaseSet set, boolean guessed) {
    int light = set.leastPacked();
    int heavy = set.mostPacked();
    return set.count > 1
        && (guessed || set.packing[heavy] < SIMILAR_PACKING_RATIO * set.packing[light])
        && fromMixture(set, set.x[light], set.x[heavy], 0.5);
  }

  private boolean fromMixture(PhaseSet set, double[] gas, double[] liquid, double liquidShare) {
    for (int i = 0; i < n; i++) {
      mixture[i] = gas[i] + liquidShare * (liquid[i] - gas[i]);
    }
    trial.startAt(mixture, set.pressure, Root.LIQUID);
    return findsInstability(set, Root.LIQUID);
  }

  /** From each compound whose activity, against its pure liquid, is high. */
  private boolean fromPureCompounds(PhaseSet set) {
    int count = pure.rank(set);
    for (int rank = 0; rank < count; rank++) {
      int compound = pure.byActivity[rank];
      trial.startAtPure(compound, set.pressure);
      if (findsInstability(set, trial.branch())
          || (pure.isColdAndAttracts(compound) && fromRichIn(set, compound))) {
        return true;
      }
    }
    return false;
  }

  /** From a cold pure liquid, the first substitution may make another compound the main one. */
  private boolean fromRichIn(PhaseSet set, int compound) {
    trial.startAtPure(compound, set.pressure);
    double maxLnW = set.potential[compound] - trial.assumedLnPhi[compound] - RICH_LN_RATIO;
    boolean limited = false;
    for (int i = 0; i < n; i++) {
      if (i != compound && trial.assumedLnPhi[i] < set.potential[i] - maxLnW) {
        trial.assumedLnPhi[i] = set.potential[i] - maxLnW;
        limited = true;
      }
    }
    return limited && findsInstability(set, Root.LIQUID);
  }

  /** A liquid of many compounds may split into two that are alike, neither rich in any one. */
  private boolean fromLeastEigenvectors(PhaseSet set) {
    // These estimates and the later ones are for minima that the earlier trials have stepped over.
    skipsVisited = false;
    for (int k = 0; k < set.count && n > 2; k++) {
      if (set.packing[k] > MIN_DEMIXING_PACKING * set.criticalPacking()
          && findDemixingDirection(set, k)) {
        for (int sign = -1; sign <= 1; sign += 2) {
          for (int i = 0; i < n; i++) {
            trial.assumedLnPhi[i] = set.lnPhi[k][i] + sign * eigenvector[i];
          }
          if (findsInstability(set, Root.LIQUID)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Fills the eigenvector; false if the phase shows no tendency to split into two liquids. */
  private boolean findDemixingDirection(PhaseSet set, int phase) {
    TpdHessian hessian = trial.hessianAt(set, phase);
    if (!hessian.hasEigenvalueBelow(DEMIXING_EIGENVALUE)) {
      return false;
    }
    if (hessian.hasEigenvalueBelow(NEAR_SPINODAL_EIGENVALUE)) {
      trivial.markNearSpinodal(phase);
    }
    return hessian.findLeastEigenvector(eigenvector)
        && (isDenseLiquid(set, phase) || !followsVolatility(set.x[phase]));
  }

  /** Whether the eigenvector describes boiling, which Wilson's estimates have covered. */
  private boolean followsVolatility(double[] x) {
    double meanLnK = Vectors.dot(x, lnK);
    double mean = Vectors.dot(x, eigenvector);
    double covariance = 0;
    double lnKVariance = 0;
    double variance = 0;
    for (int i = 0; i < n; i++) {
      covariance += x[i] * (lnK[i] - meanLnK) * (eigenvector[i] - mean);
      lnKVariance += x[i] * (lnK[i] - meanLnK) * (lnK[i] - meanLnK);
      variance += x[i] * (eigenvector[i] - mean) * (eigenvector[i] - mean);
    }
    return covariance * covariance > BOILING_CORRELATION * lnKVariance * variance;
  }

  /** Whether the set has two liquids, or may well form a second one. */
  private boolean isFarFromIdeal(PhaseSet set) {
    if (set.count > 2 || isDenseLiquid(set, set.leastPacked())) {
      return true;
    }
    if (set.count == 1) {
      return hasTrialLiquid && !set.feed().isDiluteGas(set.packing[0]);
    }
    return pure.hasLargeActivityCoefficient(set.lnPhi[set.mostPacked()]);
  }

  /** In such a mixture a further liquid may lie beside any phase, or between any two. */
  private boolean fromFurtherLiquids(PhaseSet set) {
    if (set.count == 1) {
      double power = isDenseLiquid(set, 0) ? NEARBY_LIQUID_POWER : -NEARBY_LIQUID_POWER;
      return fromWilson(set, 0, power, Root.LIQUID);
    }
    if (fromWilson(set, set.leastPacked(), -1, Root.LIQUID)) {
      return true;
    }
    for (int k = 0; k < set.count; k++) {
      if (set.packing[k] > set.criticalPacking()
          && fromWilson(set, k, NEARBY_LIQUID_POWER, Root.LIQUID)) {
        return true;
      }
      for (int l = 0; l < k; l++) {
        if (fromExactMean(set, set.x[k], set.x[l])) {
          return true;
        }
      }
    }
    return false;
  }

  /** Unlike {@link #fromMixture} it skips the first substitution, which goes far in the cold. */
  private boolean fromExactMean(PhaseSet set, double[] one, double[] other) {
    for (int i = 0; i < n; i++) {
      trial.assumedLnPhi[i] = set.potential[i] - Math.log(one[i] + other[i] + MIN_FRACTION);
    }
    return findsInstability(set, Root.LIQUID);
  }

  /** Minimises the tpd from the estimate that the trial holds. */
  private boolean findsInstability(PhaseSet set, Root root) {
    visited.beginTrial();
    if (!trial.descend(set, root, hasKnownEnd)) {
      return false;
    }
    if (root == Root.VAPOR
        && trial.tpd < MAX_TRIAL_VAPOR_TPD
        && trial.packing < TRIAL_VAPOR_PACKING_RATIO * set.packing[set.leastPacked()]) {
      hasTrialVapor = true;
      Vectors.copy(trial.w, trialVapor);
    } else if (set.count == 1
        && !hasTrialLiquid
        && trial.packing > TRIAL_LIQUID_PACKING_RATIO * set.packing[0]) {
      hasTrialLiquid = true;
      Vectors.copy(trial.w, trialLiquid);
    }
    return trial.tpd < -threshold
        && trial.tpd
            < -threshold - Math.min(TPD_ROUNDINGS * set.roundingError(), MAX_ROUNDING_ALLOWANCE);
  }

  /** Whether a trial is on its way to a trivial solution, or along the path of an earlier one. */
  private boolean hasKnownEnd(TrialPhase iterate, PhaseSet set) {
    return trivial.attract(iterate, set)
        || (skipsVisited && iterate.tpd > 0 && !visited.add(iterate, set.criticalPacking()));
  }

  /** Whether a phase is near the critical point that it would have as a pure fluid. */
  private boolean isNearCritical(PhaseSet set, int phase) {
    double reduced = set.packing[phase] / set.criticalPacking();
    if (reduced < MIN_NEAR_CRITICAL_PACKING || reduced > MAX_NEAR_CRITICAL_PACKING) {
      return false;
    }
    workspace.evaluators[phase].restore(set.pressure, set.x[phase], set.packing[phase]);
    return workspace.evaluators[phase].relativeCompressibility() > NEAR_CRITICAL_COMPRESSIBILITY;
  }

  private static boolean isDenseLiquid(PhaseSet set, int phase) {
    return set.packing[phase]
        > Math.min(DENSE_LIQUID_PACKING * set.criticalPacking(), CLOSE_PACKING);
  }
}
