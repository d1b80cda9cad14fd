package org.fugax.flash.search;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;

/** Computes a state's residual against a {@link Target}, and its slope along the equilibrium. */
public final class TargetEvaluator {
  /**
   * Of a vapor fraction that the lever rule gave, whose phases were then brought to one T and P.
   */
  private static final double LEVER_TOLERANCE = 50 * Target.TOLERANCE;

  private final BulkResponse response;
  private final PhaseLabels labels;

  public TargetEvaluator(BulkResponse response, PhaseLabels labels) {
    this.response = response;
    this.labels = labels;
  }

  /** Fills a state's value, residual and slopes. The bulk response is then on that state. */
  public void evaluate(Target target, Iterate state) {
    int vapor = vaporOf(target, state.set);
    response.measure(state.set);
    read(target, state, vapor);
  }

  /** The same with slopes that stay finite where T and P leave the phases' amounts open. */
  void evaluateRegularised(Target target, Iterate state) {
    int vapor = vaporOf(target, state.set);
    response.measureRegularised(state.set);
    read(target, state, vapor);
  }

  /** The same for H, S, U or V of a state that the workspace's evaluators are on already. */
  void evaluateInPlace(Target target, Iterate state) {
    response.measureInPlace(state.set);
    read(target, state, -1);
  }

  /**
   * Whether a state inside a discontinuity has the specified vapor fraction, if one is specified. A
   * vapor fraction also jumps where a dense fluid merely changes its label.
   */
  boolean confirmsVaporFraction(Target target, Iterate state) {
    if (!target.isVaporFraction()) {
      return true;
    }
    int vapor = labels.vaporOf(state.set);
    readVaporFraction(target, state, vapor);
    return vapor >= 0 && state.set.count > 1 && Math.abs(state.residual) < LEVER_TOLERANCE;
  }

  /** The change in the residual of the set last evaluated, if amounts move between its phases. */
  double effectOfTransfer(Target target, PhaseSet set, double[][] amounts) {
    double enthalpy = response.enthalpyOfTransfer(set, amounts);
    double volume = response.volumeOfTransfer(set, amounts);
    double scale = target.scale(set.temperature);
    return switch (target.quantity()) {
      case ENTHALPY -> enthalpy / scale;
      case INTERNAL_ENERGY -> (enthalpy - set.pressure * volume) / scale;
      case ENTROPY -> enthalpy / (set.temperature * scale);
      case VOLUME -> volume / response.volume();
      default -> target.shareOfFeed(set.feed(), amounts[set.leastPacked()]);
    };
  }

  private int vaporOf(Target target, PhaseSet set) {
    return target.isVaporFraction() ? labels.vaporOf(set) : -1;
  }

  private void read(Target target, Iterate state, int vapor) {
    PhaseSet set = state.set;
    Axis axis = target.axis();
    state.inDiscontinuity = false;
    state.gibbsSlope = response.gibbsSlope(set, axis);
    double t = set.temperature;
    double p = set.pressure;
    double volume = response.volume();
    double volumeByT = response.volumeByT();
    boolean byT = axis == Axis.TEMPERATURE;
    switch (target.quantity()) {
      case ENTHALPY -> {
        double slope = byT ? t * response.cp(set) : p * (volume - t * volumeByT);
        fill(target, state, response.enthalpy(set), slope);
      }
      case INTERNAL_ENERGY ->
          fill(target, state, response.energy(set), t * (response.cp(set) - p * volumeByT));
      case ENTROPY ->
          fill(target, state, response.entropy(set), byT ? response.cp(set) : -p * volumeByT);
      case VOLUME -> {
        state.value = volume;
        state.residual = Math.log(volume / target.value());
        state.slope = (byT ? t * volumeByT : p * response.volumeByP()) / volume;
      }
      default -> {
        readVaporFraction(target, state, vapor);
        state.slope =
            vapor >= 0 && response.hasTransfer()
                ? axis.of(set) * target.shareOfFeed(set.feed(), response.transfer(axis, vapor))
                : 0;
      }
    }
  }

  private static void fill(Target target, Iterate state, double value, double slope) {
    double scale = target.scale(state.set.temperature);
    state.value = value;
    state.residual = (value - target.value()) / scale;
    state.slope = slope / scale;
  }

  /** Near 1 it works with the liquids' share, which keeps its precision when that is a trace. */
  private static void readVaporFraction(Target target, Iterate state, int vapor) {
    PhaseSet set = state.set;
    boolean byMass = target.quantity() == Quantity.MASS_VAPOR_FRACTION;
    double vaporShare = 0;
    double liquidShare = 0;
    for (int k = 0; k < set.count; k++) {
      double share = set.fraction[k] * (byMass ? target.shareOfFeed(set.feed(), set.x[k]) : 1);
      vaporShare += k == vapor ? share : 0;
      liquidShare += k == vapor ? 0 : share;
    }
    double wanted = target.value();
    state.value = vaporShare;
    state.residual = wanted < 0.5 ? vaporShare - wanted : (1 - wanted) - liquidShare;
    // A lone vapor must count as above the dew point, or no bracket would hold that.
    if (state.residual == 0 && wanted == 1) {
      state.residual = Double.MIN_VALUE;
    }
  }
}
