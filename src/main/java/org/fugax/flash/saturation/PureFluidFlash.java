package org.fugax.flash.saturation;

import java.util.Optional;
import org.fugax.eos.CriticalState;
import org.fugax.eos.Saturation;
import org.fugax.error.NoSolutionException;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.flash.state.Workspace;
import org.fugax.math.FalsePosition;

/** A pure compound at T or P with a vapor fraction: its saturation curve. */
public final class PureFluidFlash {
  private final Workspace workspace;
  private final Feed feed;
  private final String name;
  private final CriticalState critical;
  private final FalsePosition bracket = new FalsePosition();
  private double liquid;
  private double vapor;

  public PureFluidFlash(Workspace workspace, Feed feed) {
    this.workspace = workspace;
    this.feed = feed;
    name = feed.components.model.compounds().get(0).name();
    critical = feed.components.model.criticalPoint(0);
  }

  public void solve(Axis fixed, double position, double fraction, PhaseSet set) {
    double limit = fixed == Axis.TEMPERATURE ? critical.temperature() : critical.pressure();
    if (position > limit) {
      throw new NoSolutionException(
          "%s does not boil at %s, above its critical point, %s"
              .formatted(name, fixed.quantity.describe(position), fixed.quantity.format(limit)));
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
                  name,
                  Quantity.TEMPERATURE.format(feed.components.lowest(Axis.TEMPERATURE)),
                  Quantity.PRESSURE.format(Axis.PRESSURE.lowest)));
    }
    set.setFeed(feed);
    set.count = 2;
    set.restricted = false;
    for (int k = 0; k < 2; k++) {
      set.fraction[k] = k == 0 ? fraction : 1 - fraction;
      set.x[k][0] = 1;
      set.packing[k] = k == 0 ? vapor : liquid;
      set.volume[k] = workspace.mixed(feed.z).covolume() / set.packing[k];
    }
  }

  private double vaporPressure(double temperature) {
    workspace.isotherm.set(temperature);
    Optional<Saturation> saturation = workspace.isotherm.saturation(0);
    if (saturation.isPresent()) {
      liquid = saturation.get().liquidPacking();
      vapor = saturation.get().vaporPacking();
      return saturation.get().pressure();
    }
    if (temperature < critical.temperature() * (1 - 1e-9)) {
      throw new NoSolutionException(
          "in this model %s has no liquid at %s; choose another model or alpha"
              .formatted(name, Quantity.TEMPERATURE.describe(temperature)));
    }
    // Within rounding of the critical point the two phases are the critical fluid.
    liquid = feed.criticalPacking();
    vapor = liquid;
    return critical.pressure() * Math.pow(temperature / critical.temperature(), 6);
  }

  /** False position on ln P, which is nearly straight in Tc/T. */
  private double boilingPoint(double pressure) {
    double warm = 1;
    double warmExcess = Math.log(critical.pressure() / pressure);
    double coldest = critical.temperature() / feed.components.lowest(Axis.TEMPERATURE);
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
    return critical.temperature() / cold;
  }

  private double lnExcess(double inverseTr, double pressure) {
    return Math.log(Math.max(vaporPressure(critical.temperature() / inverseTr), 1e-200) / pressure);
  }
}
