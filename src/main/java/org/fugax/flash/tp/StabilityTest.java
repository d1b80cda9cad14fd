package org.fugax.flash.tp;

import java.util.Arrays;
import org.fugax.eos.Root;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.Vectors;

/** Looks for a phase below the tangent plane of a set, from a start for each way one can arise. */
public final class StabilityTest {
  /** Distances above minus this count as zero; it exceeds the error of a converged split. */
  static final double THRESHOLD = 1e-11;

  /** An instability this slight may be lost in rounding when its phase is added. */
  static final double NEGLIGIBLE = 1e-8;

  /** A phase this many times more compressible than an ideal gas is soft. */
  private static final double SOFT = 8;

  /**
   * Above this multiple of the critical packing a liquid is far from its gas-liquid critical point.
   */
  private static final double DENSE = 3.1;

  /** So is one above this packing, where the critical one is too large for that multiple. */
  private static final double CLOSE_PACKED = 0.78;

  /** Above this share of the critical packing a phase may split into two liquids. */
  private static final double LIQUID_LIKE = 1.7;

  /** The share of a liquid that, added to a gas, starts a search for a light liquid. */
  private static final double NEAR_GAS = 0.1;

  private final Workspace workspace;
  private final Components components;
  private final int n;
  private final PureTrials pure;
  private final double[] lnK;
  private final double[] between;
  private final double[] softest;

  /** A lighter and a denser phase that trials found, neither of them far from forming. */
  private final double[] vaporShadow;

  private final double[] liquidShadow;
  private final VisitedTrials trail;
  private double threshold;
  private boolean mayJoin;
  private boolean hasVaporShadow;
  private boolean hasLiquidShadow;

  /** After a test that found instability, the phase that shows it. */
  public final TrialPhase trial;

  public StabilityTest(Workspace workspace) {
    this.workspace = workspace;
    components = workspace.components;
    n = workspace.size;
    pure = new PureTrials(workspace.isotherm, components);
    trial = new TrialPhase(workspace.isotherm);
    trail = new VisitedTrials(n);
    lnK = new double[n];
    between = new double[n];
    softest = new double[n];
    vaporShadow = new double[n];
    liquidShadow = new double[n];
  }

  public boolean isUnstable(PhaseSet set) {
    return isUnstable(set, thresholdOf(set), true);
  }

  /** A lone phase's plane has no error but rounding, so a fainter phase can be told beside it. */
  static double thresholdOf(PhaseSet set) {
    return set.count == 1 ? 0.1 * THRESHOLD : THRESHOLD;
  }

  /**
   * Whether some phase lies more than the given distance below the plane. A split that was guessed,
   * and not reached by descent from the feed, may have passed over the mixtures between its phases.
   */
  public boolean isUnstable(PhaseSet set, double leastDistance, boolean guessed) {
    threshold = leastDistance;
    trail.clear();
    mayJoin = true;
    workspace.isotherm.set(set.temperature);
    components.model.estimateLnK(
        set.temperature, Math.log(set.pressure), set.x[set.mostPacked()], lnK);
    for (int k = 0; k < set.count; k++) {
      trial.soft[k] = isSoft(set, k);
      trial.flat[k] = false;
      // Beside a soft phase, descents that are a hair apart may end in different valleys.
      mayJoin &= !trial.soft[k];
    }
    int light = set.leastPacked();
    int heavy = set.mostPacked();
    // A thin gas is so nearly ideal that no second gas can stand beside it.
    boolean hasThinGas = set.feed().isDiluteGas(set.packing[light]);
    boolean alike = set.packing[heavy] < 2.2 * set.packing[light];
    hasVaporShadow = false;
    hasLiquidShadow = false;
    // A split is reached soonest from the phase that will be the smaller one.
    boolean liquidFirst =
        set.count == 1 && set.temperature > set.feed().pseudoCriticalTemperature();
    return (liquidFirst && fromWilson(set, heavy, -1, Root.LIQUID))
        || (!hasThinGas && fromWilson(set, light, 1, Root.VAPOR))
        || (set.count == 1 && !liquidFirst && fromWilson(set, heavy, -1, Root.LIQUID))
        || fromOtherDensities(set)
        || (!hasThinGas && fromIdealGas(set))
        || fromBetween(set, set.x[light], light)
        || (hasVaporShadow && fromBetween(set, vaporShadow, -1))
        || (hasLiquidShadow
            && !hasThinGas
            && fromBetween(set, set.x[light], liquidShadow, NEAR_GAS))
        || ((guessed || alike)
            && set.count > 1
            && !hasThinGas
            && fromBetween(set, set.x[light], set.x[heavy], 0.5))
        || fromPureCompounds(set)
        || fromSoftestChanges(set)
        || (isFarFromIdeal(set) && fromFurtherLiquids(set));
  }

  /** From a phase's composition times Wilson's K to the given power. */
  private boolean fromWilson(PhaseSet set, int phase, double power, Root root) {
    for (int i = 0; i < n; i++) {
      trial.assumedLnPhi[i] = set.lnPhi[phase][i] - power * lnK[i];
    }
    return descend(set, root);
  }

  private boolean fromIdealGas(PhaseSet set) {
    Arrays.fill(trial.assumedLnPhi, 0);
    return descend(set, Root.VAPOR);
  }

  /** Whether a phase is near the critical point that it would have as a pure fluid. */
  private boolean isSoft(PhaseSet set, int phase) {
    double packing = set.packing[phase] / set.criticalPacking();
    if (packing < 0.5 || packing > 1.6) {
      return false;
    }
    workspace.evaluators[phase].restore(set.pressure, set.x[phase], set.packing[phase]);
    return workspace.evaluators[phase].relativeCompressibility() > SOFT;
  }

  private static boolean isDense(PhaseSet set, int phase) {
    return set.packing[phase] > Math.min(DENSE * set.criticalPacking(), CLOSE_PACKED);
  }

  /** Nearly pure and azeotropic fluids boil with hardly a change of composition. */
  private boolean fromOtherDensities(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      if (workspace.hasOtherRoot(set, k)) {
        Root other =
            workspace.branchOf(set.x[k], set.packing[k]) == Root.LIQUID ? Root.VAPOR : Root.LIQUID;
        trial.startAt(set.x[k], set.pressure, other);
        if (descend(set, other)) {
          return true;
        }
      }
      if (trial.soft[k] && (fromDensity(set, k, Root.LIQUID) || fromDensity(set, k, Root.VAPOR))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Beyond the phase's mirror image in the critical density, or the same distance the other way.
   */
  private boolean fromDensity(PhaseSet set, int phase, Root side) {
    double critical = workspace.mixed(set.x[phase]).criticalPacking();
    double offset = Math.min(2 * Math.abs(set.packing[phase] / critical - 1) + 0.03, 0.7);
    double packing = critical * (side == Root.LIQUID ? 1 + offset : 1 - offset);
    return trial.startAtPacking(set.x[phase], packing) && descend(set, side);
  }

  /** A light second liquid, such as one rich in CO2 or methane, lies between vapor and oil. */
  private boolean fromBetween(PhaseSet set, double[] gas, int light) {
    for (int k = 0; k < set.count; k++) {
      if (k != light && fromBetween(set, gas, set.x[k], NEAR_GAS)) {
        return true;
      }
    }
    return false;
  }

  private boolean fromBetween(PhaseSet set, double[] gas, double[] liquid, double liquidShare) {
    for (int i = 0; i < n; i++) {
      between[i] = gas[i] + liquidShare * (liquid[i] - gas[i]);
    }
    trial.startAt(between, set.pressure, Root.LIQUID);
    return descend(set, Root.LIQUID);
  }

  /** Whether there are two liquids, or one that repels a compound which could form another. */
  private boolean isFarFromIdeal(PhaseSet set) {
    if (set.count > 2 || isDense(set, set.leastPacked())) {
      return true;
    }
    if (set.count == 1) {
      return hasLiquidShadow && !set.feed().isDiluteGas(set.packing[0]);
    }
    return pure.anyIsRepelledBy(set.lnPhi[set.mostPacked()]);
  }

  /** In such a mixture a further liquid may lie beside any phase, or between any two. */
  private boolean fromFurtherLiquids(PhaseSet set) {
    int light = set.leastPacked();
    if (set.count == 1) {
      return fromWilson(set, light, isDense(set, 0) ? 0.3 : -0.3, Root.LIQUID);
    }
    if (fromWilson(set, light, -1, Root.LIQUID)) {
      return true;
    }
    for (int k = 0; k < set.count; k++) {
      if (set.packing[k] > set.criticalPacking() && fromWilson(set, k, 0.3, Root.LIQUID)) {
        return true;
      }
      for (int l = 0; l < k; l++) {
        if (fromMidway(set, set.x[k], set.x[l])) {
          return true;
        }
      }
    }
    return false;
  }

  /** From the very composition, since a first substitution can leap far from it in the cold. */
  private boolean fromMidway(PhaseSet set, double[] one, double[] other) {
    for (int i = 0; i < n; i++) {
      trial.assumedLnPhi[i] = set.potential[i] - Math.log(one[i] + other[i] + 1e-200);
    }
    return descend(set, Root.LIQUID);
  }

  /** From each compound whose activity, against its own pure liquid, is high. */
  private boolean fromPureCompounds(PhaseSet set) {
    int count = pure.rank(set);
    for (int place = 0; place < count; place++) {
      int compound = pure.byActivity[place];
      trial.startAtPure(compound, set.pressure);
      if (descend(set, trial.branch())
          || (pure.isColdAndAttracts(compound) && fromRichIn(set, compound))) {
        return true;
      }
    }
    return false;
  }

  /** A cold liquid may draw in so much of another compound that a pure start is lost. */
  private boolean fromRichIn(PhaseSet set, int compound) {
    trial.startAtPure(compound, set.pressure);
    double most = set.potential[compound] - trial.assumedLnPhi[compound] - 2;
    boolean limited = false;
    for (int i = 0; i < n; i++) {
      if (i != compound && trial.assumedLnPhi[i] < set.potential[i] - most) {
        trial.assumedLnPhi[i] = set.potential[i] - most;
        limited = true;
      }
    }
    return limited && descend(set, Root.LIQUID);
  }

  /** A liquid of many compounds may split into two that are alike, with none of them rich. */
  private boolean fromSoftestChanges(PhaseSet set) {
    // These starts and the later ones are for valleys that the earlier ones have stepped over.
    mayJoin = false;
    for (int k = 0; k < set.count && n > 2; k++) {
      if (set.packing[k] > LIQUID_LIKE * set.criticalPacking()
          && trial.findSoftestChange(set, k, softest)
          && (isDense(set, k) || !followsVolatility(set.x[k]))) {
        for (int sign = -1; sign <= 1; sign += 2) {
          for (int i = 0; i < n; i++) {
            trial.assumedLnPhi[i] = set.lnPhi[k][i] + sign * softest[i];
          }
          if (descend(set, Root.LIQUID)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether the softest change is merely boiling, which Wilson's K has led to already. */
  private boolean followsVolatility(double[] x) {
    double meanLnK = Vectors.dot(x, lnK);
    double meanChange = Vectors.dot(x, softest);
    double along = 0;
    double volatility = 0;
    double change = 0;
    for (int i = 0; i < n; i++) {
      along += x[i] * (lnK[i] - meanLnK) * (softest[i] - meanChange);
      volatility += x[i] * (lnK[i] - meanLnK) * (lnK[i] - meanLnK);
      change += x[i] * (softest[i] - meanChange) * (softest[i] - meanChange);
    }
    return along * along > 0.9 * volatility * change;
  }

  private boolean descend(PhaseSet set, Root root) {
    trail.beginDescent();
    if (!trial.descend(set, root, mayJoin ? trail : null)) {
      return false;
    }
    if (root == Root.VAPOR
        && trial.tpd < 0.5
        && trial.packing < 0.8 * set.packing[set.leastPacked()]) {
      hasVaporShadow = true;
      Vectors.copy(trial.w, vaporShadow);
    } else if (set.count == 1 && !hasLiquidShadow && trial.packing > 1.2 * set.packing[0]) {
      hasLiquidShadow = true;
      Vectors.copy(trial.w, liquidShadow);
    }
    // Allowing for all the rounding of the coldest liquids would break the stated tolerance.
    return trial.tpd < -threshold
        && trial.tpd < -threshold - Math.min(1.5 * set.roundingError(), 6e-11);
  }
}
