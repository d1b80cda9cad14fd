package org.fugax.flash.search;

import java.util.Arrays;
import org.fugax.eos.Root;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.LocalStability;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.flash.tp.TrialPhase;

/**
 * Judges how far liquids are from boiling, which their vapor fraction of zero does not tell: by the
 * tangent-plane distance (tpd) of a vapor-like stationary point.
 */
public final class IncipientVapor {
  /**
   * How far a set is from forming a further phase, which it does at zero.
   *
   * @param isTpd whether a vapor-like stationary point exists, and the value is its tpd. Next to a
   *     critical point there is none until just before it forms; the value is then the least
   *     curvature of the lightest phase's tpd surface, which is zero on the spinodal.
   */
  record Margin(boolean isTpd, double value) {
    /** A phase with a stationary point is nearer to forming than any without. */
    boolean isLessThan(Margin other) {
      return isTpd == other.isTpd ? value < other.value : isTpd;
    }
  }

  /** Above this T/Tc a compound counts as a gas, which no vapor pressure bounds. */
  private static final double MAX_CONDENSABLE_REDUCED_TEMPERATURE = 0.85;

  /**
   * At this multiple of the sum of the vapor pressures, even if they are far out, one mole in so
   * many of any vapor must be such gases.
   */
  private static final double PRESSURE_MARGIN = 20;

  private static final double VAPOR_PER_GAS = 10;

  /** The tpd, and the curvature, that a step is taken to be unable to bring to zero. */
  private static final double TPD_MARGIN = 0.7;

  private static final double CURVATURE_MARGIN = 2;

  /** Both shrink in proportion for steps shorter than the inverse of this. */
  private static final double MARGIN_PER_STEP = 100;

  /** Over a longer step than this, a light liquid may come to be labelled a dense gas. */
  private static final double RELABELLING_STEP = 1e-3;

  /**
   * A stationary point above this share of the lightest phase's packing is trivial, or a liquid.
   */
  private static final double LIGHTER_SHARE = 0.99;

  private final Workspace workspace;
  private final Components components;
  private final TrialPhase trial;
  private final PhaseLabels labels;
  private final LocalStability local;

  /** The compound of the lowest Tc. */
  private final int lightest;

  /** The trial phase is scratch storage, which others may use between calls. */
  public IncipientVapor(Workspace workspace, TrialPhase trial, PhaseLabels labels) {
    this.workspace = workspace;
    this.trial = trial;
    this.labels = labels;
    components = workspace.components;
    local = new LocalStability(workspace.isotherm, components);
    double[] criticalTemperatures = components.criticalTemperatures;
    int lowest = 0;
    for (int i = 1; i < components.size; i++) {
      lowest = criticalTemperatures[i] < criticalTemperatures[lowest] ? i : lowest;
    }
    lightest = lowest;
  }

  /**
   * Whether no vapor could reach a molar fraction, here or anywhere colder or more compressed. In a
   * stable state f_i is at most that of the pure liquid, so y_i is at most about Psat_i/P.
   */
  boolean isRuledOut(PhaseSet set, double fraction) {
    double vaporPressures = 0;
    double gases = 0;
    for (int i = 0; i < components.size; i++) {
      if (set.temperature
          > MAX_CONDENSABLE_REDUCED_TEMPERATURE * components.criticalTemperatures[i]) {
        gases += set.feed().z[i];
      } else {
        vaporPressures += Math.exp(components.wilson.lnVaporPressure(i, set.temperature));
      }
    }
    return PRESSURE_MARGIN * vaporPressures < set.pressure && VAPOR_PER_GAS * gases <= fraction;
  }

  /** Whether a vapor is further from forming than a step could make up for. */
  boolean isRemote(PhaseSet set, double step) {
    if (set.count > 1 && mayBeRelabelled(set, step)) {
      return false;
    }
    Margin margin = margin(set);
    double share = Math.min(MARGIN_PER_STEP * step, 1);
    return margin.value > (margin.isTpd ? TPD_MARGIN : CURVATURE_MARGIN) * share;
  }

  /** Whether a vapor lies below the tangent plane of a forced choice of liquids. */
  boolean wouldForm(PhaseSet set) {
    Margin margin = margin(set);
    return margin.isTpd && margin.value < 0;
  }

  /** Whether the lightest phase could be labelled a gas within a step. */
  boolean mayBeRelabelled(PhaseSet set, double step) {
    int light = set.leastPacked();
    workspace.isotherm.set(set.temperature);
    return step > RELABELLING_STEP && labels.hasGasLikePacking(set.x[light], set.packing[light]);
  }

  Margin margin(PhaseSet set) {
    workspace.isotherm.set(set.temperature);
    Arrays.fill(trial.assumedLnPhi, 0);
    boolean found = convergesToVapor(set);
    // At thousands of bar the ideal gas leads to a heavy liquid, and not to hydrogen.
    if (!found && set.temperature > components.criticalTemperatures[lightest]) {
      trial.startAtPure(lightest, set.pressure);
      found = convergesToVapor(set);
    }
    return found ? new Margin(true, trial.tpd) : marginToSpinodal(set);
  }

  /** The margin of any phase that would split off the lightest one at its critical point. */
  Margin marginToSpinodal(PhaseSet set) {
    int light = set.leastPacked();
    workspace.isotherm.set(set.temperature);
    local.mix(set.x[light]);
    return new Margin(false, local.quadraticForm(set.packing[light]));
  }

  private boolean convergesToVapor(PhaseSet set) {
    trial.converge(set, Root.VAPOR);
    return trial.packing < LIGHTER_SHARE * set.packing[set.leastPacked()]
        && (labels.hasGasLikePacking(trial.w, trial.packing)
            || labels.isWellAboveCritical(trial.w, set.temperature));
  }
}
