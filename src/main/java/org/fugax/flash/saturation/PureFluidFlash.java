package org.fugax.flash.saturation;

import org.fugax.compound.Compound;
import org.fugax.eos.Physics;
import org.fugax.eos.cubic.PureLiquids;
import org.fugax.eos.cubic.PureSaturation;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.FalsePosition;

/** A pure compound at T or P with a vapor fraction: its saturation curve. */
public final class PureFluidFlash {
  private final Feed feed;
  private final Compound compound;
  private final PureLiquids pure;
  private final FalsePosition bracket = new FalsePosition();
  private double liquid;
  private double vapor;

  public PureFluidFlash(Feed feed) {
    this.feed = feed;
    compound = feed.eos.compounds().get(0);
    pure = new PureLiquids(feed.isotherm);
  }

  public void solve(Axis fixed, double position, double fraction, PhaseSet set) {
    double limit = fixed == Axis.TEMPERATURE ? compound.tc() : compound.pc();
    if (position > limit) {
      throw new NoSolutionException(
          "%s does not boil at %s, above its critical point, %s"
              .formatted(
                  compound.name(),
                  fixed.quantity.describe(position),
                  fixed.quantity.format(limit)));
    }
    set.temperature = fixed == Axis.TEMPERATURE ? position : boilingPoint(position);
    set.pressure = vaporPressure(set.temperature);
    if (fixed == Axis.PRESSURE && Math.abs(set.pressure / position - 1) < 1e-10) {
      set.pressure = position;
    }
    if (fixed.of(set) != position || !Axis.PRESSURE.contains(set.pressure)) {
      throw new NoSolutionException(
          "at %s %s boils outside the supported range, which begins at %s and %s"
              .formatted(
                  fixed.quantity.describe(position),
                  compound.name(),
                  Quantity.TEMPERATURE.format(feed.lowest(Axis.TEMPERATURE)),
                  Quantity.PRESSURE.format(Axis.PRESSURE.lowest)));
    }
    set.count = 2;
    set.restricted = false;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = k == 0 ? fraction : 1 - fraction;
      set.x[k][0] = 1;
      set.packing[k] = k == 0 ? vapor : liquid;
      set.volume[k] = pure.covolume(0) / set.packing[k];
    }
  }

  private double vaporPressure(double temperature) {
    feed.isotherm.set(temperature);
    PureSaturation saturation =
        new PureSaturation(
            feed.eos.parameters().get(0).form(), feed.eos.repulsion(), pure.covolumeRatio(0));
    if (saturation.solve(pure.attraction(0))) {
      liquid = saturation.liquidPacking();
      vapor = saturation.vaporPacking();
      return saturation.pressure() * Physics.R * temperature / pure.covolume(0);
    }
    if (temperature < compound.tc() * (1 - 1e-9)) {
      throw new NoSolutionException(
          "in this model %s has no liquid at %s; choose another model or alpha"
              .formatted(compound.name(), Quantity.TEMPERATURE.describe(temperature)));
    }
    // Within rounding of the critical point the two phases are the critical fluid.
    liquid = feed.criticalPacking();
    vapor = liquid;
    return compound.pc() * Math.pow(temperature / compound.tc(), 6);
  }

  /** False position on ln P, which is nearly straight in Tc/T. */
  private double boilingPoint(double pressure) {
    double warm = 1;
    double warmExcess = Math.log(compound.pc() / pressure);
    double coldest = compound.tc() / feed.lowest(Axis.TEMPERATURE);
    double cold = warm;
    double excess = warmExcess;
    for (int count = 0; count < 200 && excess > 0 && cold < coldest; count++) {
      warm = cold;
      warmExcess = excess;
      cold = Math.min(cold + Math.min(Math.max(excess / 5, 1e-6), 0.3 * cold), coldest);
      excess = lnExcess(cold, pressure);
    }
    bracket.start(warm, warmExcess, cold, excess);
    boolean bracketed = excess < 0;
    for (int count = 0; count < 60 && bracketed && Math.abs(excess) > 1e-14; count++) {
      cold = bracket.next();
      excess = lnExcess(cold, pressure);
      bracket.update(cold, excess);
      bracketed = bracket.width() > 4 * Math.ulp(cold);
    }
    return compound.tc() / cold;
  }

  private double lnExcess(double inverseTr, double pressure) {
    return Math.log(Math.max(vaporPressure(compound.tc() / inverseTr), 1e-200) / pressure);
  }
}
