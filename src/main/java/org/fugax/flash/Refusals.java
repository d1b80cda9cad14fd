package org.fugax.flash;

import org.fugax.flash.api.Quantity;
import org.fugax.flash.search.GridScan;
import org.fugax.flash.search.Target;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Components;
import org.fugax.flash.state.Outcome;

/** Says why no state meets a request. {@link VaporFractionRefusal} has a mixture's saturation. */
final class Refusals {
  static final Outcome NO_VAPOR_AND_LIQUID =
      Outcome.refused("a vapor fraction needs both a vapor and a liquid among the allowed phases");

  static final Outcome PURE_RETROGRADE =
      Outcome.refused("a pure compound has no retrograde branch; use the normal one");

  private Refusals() {}

  /** For H, S or V at a fixed T or P, after a scan of the whole range. */
  static Outcome noState(
      Components components, double position, Target target, GridScan.Result scan) {
    Quantity quantity = target.quantity();
    String reason =
        target.value() > scan.least() && target.value() < scan.most()
            ? "it lies in a jump that the allowed phases cannot bridge"
            : "from %s it ranges only from %s to %s"
                .formatted(
                    components.describeRange(target.axis()),
                    quantity.format(scan.least()),
                    quantity.format(scan.most()));
    Quantity fixed = target.axis().other().quantity;
    return Outcome.refused(
        "no state has %s at %s: %s"
            .formatted(quantity.describe(target.value()), fixed.describe(position), reason));
  }

  static Outcome noEnergyAndVolume(
      Components components, double energy, double volume, boolean restricted) {
    return Outcome.refused(
        "no state%s has %s and %s within %s and %s"
            .formatted(
                restricted ? " with the allowed phases" : "",
                Quantity.INTERNAL_ENERGY.describe(energy),
                Quantity.VOLUME.describe(volume),
                components.describeRange(Axis.TEMPERATURE),
                components.describeRange(Axis.PRESSURE)));
  }

  static Outcome onlyWithEveryPhase(Outcome refusal) {
    return Outcome.refused(refusal.reason() + "; it exists with every phase allowed");
  }
}
