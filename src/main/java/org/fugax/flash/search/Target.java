package org.fugax.flash.search;

import static org.fugax.eos.Physics.R;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseLabels;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/** What a search along T or P must meet, and the measuring of a state against it. */
public final class Target {
  private static final double TOLERANCE = 1e-12;

  private final Components components;
  private final BulkResponse response;
  private final PhaseLabels labels;

  public Axis axis = Axis.TEMPERATURE;
  public Quantity quantity = Quantity.ENTHALPY;
  public double target;
  private double lastScale;

  public Target(Components components, BulkResponse response, PhaseLabels labels) {
    this.components = components;
    this.response = response;
    this.labels = labels;
  }

  /** The size of an energy, J/mol, against which its tolerance is taken. */
  public static double energyScale(double energy, double temperature) {
    return 3 * R * temperature + 0.01 * Math.abs(energy);
  }

  public void set(Axis free, Quantity specified, double value) {
    axis = free;
    quantity = specified;
    target = value;
  }

  /** A bubble or dew point is an edge, which a search meets only by closing in from both sides. */
  public boolean isBoundary() {
    return quantity.isVaporFraction() && (target == 0 || target == 1);
  }

  /** The least share of the moles that a vapor needs in order to meet the wanted fraction. */
  double leastMolarTarget(Feed feed) {
    double ratio = 1;
    for (int i = 0; i < components.size && quantity == Quantity.MASS_VAPOR_FRACTION; i++) {
      ratio =
          Math.min(ratio, components.idealGas.molarMass(feed.z) / components.idealGas.molarMass(i));
    }
    return ratio * target;
  }

  /** A steep quantity gets a little more room, since it magnifies the rounding of the split. */
  public boolean isMet(Iterate probe) {
    if (quantity.isVaporFraction() && probe.set.count == 1) {
      return false;
    }
    double scale = quantity.isVaporFraction() ? Math.min(target, 1 - target) : 1;
    double tolerance = TOLERANCE * Math.max(scale, Math.min(Math.abs(probe.slope), 20 * scale));
    double rounding = quantity.isVaporFraction() && !isBoundary() ? 4 * Math.ulp(target) : 0;
    return Math.abs(probe.residual) < tolerance + rounding;
  }

  /** A vapor fraction also jumps where a dense fluid merely changes its name. */
  boolean isMetByBlend(Iterate probe) {
    if (!quantity.isVaporFraction()) {
      return true;
    }
    int vapor = labels.vaporOf(probe.set);
    measureShares(probe, vapor);
    return vapor >= 0 && probe.set.count > 1 && Math.abs(probe.residual) < 50 * TOLERANCE;
  }

  public void measure(Iterate probe) {
    PhaseSet set = probe.set;
    int vapor = quantity.isVaporFraction() ? labels.vaporOf(set) : -1;
    response.measure(set);
    read(probe, vapor);
  }

  /** The same for H, S, U or V of a set that the feed's evaluators are on already. */
  void measureInPlace(Iterate probe) {
    response.measureInPlace(probe.set);
    read(probe, -1);
  }

  private void read(Iterate probe, int vapor) {
    PhaseSet set = probe.set;
    probe.blended = false;
    probe.gibbsSlope = response.gibbsSlope(set, axis);
    double t = set.temperature;
    double p = set.pressure;
    boolean byT = axis == Axis.TEMPERATURE;
    switch (quantity) {
      case ENTHALPY -> {
        double slope = byT ? t * response.cp(set) : p * (response.volume - t * response.volumeByT);
        fill(probe, response.enthalpy(set), slope, energyScale(target, t));
      }
      case INTERNAL_ENERGY -> {
        double energy = response.enthalpy(set) - p * response.volume;
        double slope = t * (response.cp(set) - p * response.volumeByT);
        fill(probe, energy, slope, energyScale(target, t));
      }
      case ENTROPY -> {
        double slope = byT ? response.cp(set) : -p * response.volumeByT;
        fill(probe, response.entropy(set), slope, 3 * R + 0.01 * Math.abs(target));
      }
      case VOLUME -> {
        probe.value = response.volume;
        probe.residual = Math.log(response.volume / target);
        probe.slope = (byT ? t * response.volumeByT : p * response.volumeByP) / response.volume;
      }
      default -> {
        measureShares(probe, vapor);
        boolean moves = vapor >= 0 && response.moves();
        probe.slope = moves ? axis.of(set) * shareOfFeed(set, response.moved(axis, vapor)) : 0;
      }
    }
  }

  /** The change in the residual of the set last measured, if amounts move between its phases. */
  double effectOf(PhaseSet set, double[][] amounts) {
    double enthalpy = response.enthalpyOfMoving(set, amounts);
    double volume = response.volumeOfMoving(set, amounts);
    return switch (quantity) {
      case ENTHALPY -> enthalpy / lastScale;
      case INTERNAL_ENERGY -> (enthalpy - set.pressure * volume) / lastScale;
      case ENTROPY -> enthalpy / (set.temperature * lastScale);
      case VOLUME -> volume / response.volume;
      default -> shareOfFeed(set, amounts[set.leastPacked()]);
    };
  }

  /** Whether the vapor fraction would be above the target if the lightest phase were the vapor. */
  boolean exceedsWithLightest(PhaseSet set) {
    int light = set.leastPacked();
    return set.fraction[light] * shareOfFeed(set, set.x[light]) > target;
  }

  private double shareOfFeed(PhaseSet set, double[] amounts) {
    return quantity == Quantity.MASS_VAPOR_FRACTION
        ? components.idealGas.molarMass(amounts) / components.idealGas.molarMass(set.feed().z)
        : Vectors.sum(amounts);
  }

  private void fill(Iterate probe, double value, double slope, double scale) {
    lastScale = scale;
    probe.value = value;
    probe.residual = (value - target) / scale;
    probe.slope = slope / scale;
  }

  /** Near 1 it works with the liquids' share, which keeps its precision when that is a trace. */
  private void measureShares(Iterate probe, int vapor) {
    PhaseSet set = probe.set;
    boolean byMass = quantity == Quantity.MASS_VAPOR_FRACTION;
    double vaporShare = 0;
    double liquidShare = 0;
    for (int k = 0; k < set.count; k++) {
      double share = set.fraction[k];
      if (byMass) {
        share *=
            components.idealGas.molarMass(set.x[k]) / components.idealGas.molarMass(set.feed().z);
      }
      vaporShare += k == vapor ? share : 0;
      liquidShare += k == vapor ? 0 : share;
    }
    probe.value = vaporShare;
    probe.residual = target < 0.5 ? vaporShare - target : (1 - target) - liquidShare;
    if (probe.residual == 0 && target == 1) {
      probe.residual = Double.MIN_VALUE;
    }
  }

  /** The lever rule: the share of the second state in the blend that meets the target. */
  double lever(Iterate first, Iterate second) {
    if (isBoundary()) {
      return Math.abs(first.residual) < Math.abs(second.residual) ? 0 : 1;
    }
    return quantity.isVaporFraction()
        ? first.residual / (first.residual - second.residual)
        : Math.min(Math.max((target - first.value) / (second.value - first.value), 0), 1);
  }
}
