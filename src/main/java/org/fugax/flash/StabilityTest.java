package org.fugax.flash;

import java.util.Arrays;
import org.fugax.eos.Physics;
import org.fugax.eos.PureLiquids;
import org.fugax.eos.Root;
import org.fugax.math.Vectors;

/** Looks for a phase below the tangent plane of a set, from a start for each way one can arise. */
final class StabilityTest {
  /** Distances above minus this count as zero; it exceeds the error of a converged split. */
  static final double THRESHOLD = 1e-11;

  /** A phase rich in a compound needs that compound's activity to be at least about this. */
  private static final double LN_LEAST_ACTIVITY = Math.log(0.15);

  /** A phase this many times more compressible than an ideal gas is soft. */
  private static final double SOFT = 8;

  /** Above this packing a phase is a liquid far from boiling's own critical region. */
  private static final double DENSE = 0.78;

  /** The same where a slow descent has shown that the mixture is soft. */
  private static final double LIQUID_LIKE = 0.6;

  /** The share of a liquid that, added to a gas, starts a search for a light liquid. */
  private static final double NEAR_GAS = 0.1;

  private final Feed feed;
  private final int n;
  private final PureLiquids pure;
  private final double[] lnK;
  private final double[] lnActivity;
  private final double[] between;
  private final double[] softest;

  /** A lighter and a denser phase that trials found, neither of them far from forming. */
  private final double[] vaporShadow;

  private final double[] liquidShadow;
  private double threshold;
  private boolean crept;
  private boolean hasVaporShadow;
  private boolean hasLiquidShadow;

  /** After a test that found instability, the phase that shows it. */
  final TrialPhase trial;

  StabilityTest(Feed feed) {
    this.feed = feed;
    n = feed.size;
    pure = new PureLiquids(feed.isotherm);
    trial = new TrialPhase(feed);
    lnK = new double[n];
    lnActivity = new double[n];
    between = new double[n];
    softest = new double[n];
    vaporShadow = new double[n];
    liquidShadow = new double[n];
  }

  boolean isUnstable(PhaseSet set) {
    return isUnstable(set, THRESHOLD, true);
  }

  /**
   * Whether some phase lies more than the given distance below the plane. A split that was guessed,
   * and not reached by descent from the feed, may have passed over the mixtures between its phases.
   */
  boolean isUnstable(PhaseSet set, double leastDistance, boolean guessed) {
    threshold = leastDistance;
    feed.isotherm.set(set.temperature);
    double lnPressure = Math.log(set.pressure);
    for (int i = 0; i < n; i++) {
      lnK[i] = feed.lnVaporPressure(i, set.temperature) - lnPressure;
    }
    for (int k = 0; k < set.count; k++) {
      trial.soft[k] = isSoft(set, k);
    }
    int light = set.leastPacked();
    int heavy = set.mostPacked();
    // A thin gas is so nearly ideal that no second gas can stand beside it.
    boolean hasThinGas = set.packing[light] < 0.2 * feed.criticalPacking();
    boolean alike = set.packing[heavy] < 2.2 * set.packing[light];
    crept = false;
    hasVaporShadow = false;
    hasLiquidShadow = false;
    // A split is reached soonest from the phase that will be the smaller one.
    boolean liquidFirst = set.count == 1 && set.temperature > feed.criticalTemperature();
    return (liquidFirst && fromWilson(set, heavy, -1))
        || (!hasThinGas && fromWilson(set, light, 1))
        || (set.count == 1 && !liquidFirst && fromWilson(set, heavy, -1))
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
        || fromSoftestChanges(set);
  }

  /** From a phase's composition times Wilson's K to the given power. */
  private boolean fromWilson(PhaseSet set, int phase, double power) {
    for (int i = 0; i < n; i++) {
      trial.assumed[i] = set.lnPhi[phase][i] - power * lnK[i];
    }
    return descend(set, power > 0 ? Root.VAPOR : Root.LIQUID);
  }

  private boolean fromIdealGas(PhaseSet set) {
    Arrays.fill(trial.assumed, 0);
    return descend(set, Root.VAPOR);
  }

  /** Whether a phase is near the critical point that it would have as a pure fluid. */
  private boolean isSoft(PhaseSet set, int phase) {
    double packing = set.packing[phase] / feed.criticalPacking();
    if (packing < 0.5 || packing > 1.6) {
      return false;
    }
    feed.evaluators[phase].restore(set.pressure, set.x[phase], set.packing[phase]);
    return feed.evaluators[phase].softness() > SOFT;
  }

  /** Nearly pure and azeotropic fluids boil with hardly a change of composition. */
  private boolean fromOtherDensities(PhaseSet set) {
    for (int k = 0; k < set.count; k++) {
      Root other =
          feed.branchOf(set.x[k], set.packing[k]) == Root.LIQUID ? Root.VAPOR : Root.LIQUID;
      if (set.hasOtherRoot[k]) {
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
    double critical = feed.eos.pseudoCriticalPacking(set.x[phase]);
    double offset = Math.min(2 * Math.abs(set.packing[phase] / critical - 1) + 0.03, 0.7);
    trial.startAtPacking(set.x[phase], critical * (side == Root.LIQUID ? 1 + offset : 1 - offset));
    return descend(set, side);
  }

  /** A light second liquid, such as one rich in CO2 or methane, lies between vapor and oil. */
  private boolean fromBetween(PhaseSet set, double[] gas, int light) {
    for (int k = 0; k < set.count; k++) {
      if (k == light) {
        continue;
      }
      if (fromBetween(set, gas, set.x[k], NEAR_GAS)) {
        return true;
      }
      // Beside a cold oil this start may fall back into the gas, and pass a liquid further in.
      if (set.packing[k] > DENSE
          && trial.packing < 0.6 * set.packing[k]
          && (trial.packing > 0.7 * feed.criticalPacking() || feed.isotherm.largestKij() > 0.15)
          && fromMidway(set, gas, set.x[k])) {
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

  /** From the very composition, since a first substitution can leap far from it in the cold. */
  private boolean fromMidway(PhaseSet set, double[] gas, double[] liquid) {
    for (int i = 0; i < n; i++) {
      // The heavy compounds, which a gas hardly dissolves, stay nearly out.
      double fraction = Math.max(gas[i], 1e-200) * Math.max(liquid[i], 1e-100);
      trial.assumed[i] = set.potential[i] - 0.5 * Math.log(fraction);
    }
    return descend(set, Root.LIQUID);
  }

  /** From each compound whose activity, against its own pure liquid, is high. */
  private boolean fromPureCompounds(PhaseSet set) {
    int light = set.leastPacked();
    double idealPacking =
        set.packing[light] * set.volume[light] * set.pressure / (Physics.R * set.temperature);
    for (int i = 0; i < n; i++) {
      // A compound well above its critical point leads to a gas, which has been tried unless the
      // pressure is far beyond what Wilson's K and the ideal gas can describe.
      boolean gas = idealPacking < 0.7 && set.temperature > 1.2 * feed.criticalTemperatures[i];
      lnActivity[i] =
          gas ? Double.NEGATIVE_INFINITY : set.potential[i] - pure.lnPhi(i, set.pressure);
    }
    for (int tried = 0; tried < n; tried++) {
      int keenest = 0;
      for (int i = 1; i < n; i++) {
        keenest = lnActivity[i] > lnActivity[keenest] ? i : keenest;
      }
      double lnKeenest = lnActivity[keenest];
      if (lnKeenest == Double.NEGATIVE_INFINITY) {
        break;
      }
      lnActivity[keenest] = Double.NEGATIVE_INFINITY;
      // In the cold, a slight attraction between two compounds makes their activities tiny.
      if (lnKeenest < Math.min(LN_LEAST_ACTIVITY, -0.05 * pure.attraction(keenest))) {
        continue;
      }
      trial.startAtPure(keenest, set.pressure);
      if (descend(set, feed.branchOf(trial.w, trial.packing))) {
        return true;
      }
    }
    return false;
  }

  /** A liquid of many compounds may split into two that are alike, with none of them rich. */
  private boolean fromSoftestChanges(PhaseSet set) {
    for (int k = 0; k < set.count && n > 2; k++) {
      if (set.packing[k] > (crept ? LIQUID_LIKE : DENSE)
          && trial.findSoftestChange(set, k, softest)) {
        for (int sign = -1; sign <= 1; sign += 2) {
          for (int i = 0; i < n; i++) {
            trial.assumed[i] = set.lnPhi[k][i] + sign * softest[i];
          }
          if (descend(set, Root.LIQUID)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private boolean descend(PhaseSet set, Root root) {
    crept |= trial.descend(set, root) >= 9;
    if (root == Root.VAPOR
        && trial.distance < 0.5
        && trial.packing < 0.8 * set.packing[set.leastPacked()]) {
      hasVaporShadow = true;
      Vectors.copy(trial.w, vaporShadow);
    } else if (set.count == 1 && !hasLiquidShadow && trial.packing > 1.2 * set.packing[0]) {
      hasLiquidShadow = true;
      Vectors.copy(trial.w, liquidShadow);
    }
    return trial.distance < -threshold && trial.distance < -threshold - 1.5 * set.noise();
  }
}
