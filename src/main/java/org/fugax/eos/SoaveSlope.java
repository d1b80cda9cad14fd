package org.fugax.eos;

import org.fugax.compound.Compound;
import org.fugax.error.InvalidInputException;
import org.fugax.text.Numbers;

/** Soave's alpha for any form, with the m that honours the compound's acentric factor. */
final class SoaveSlope {
  private static final double TR = 0.7;

  private SoaveSlope() {}

  /** The m for which Psat = Pc 10^(-1 - omega) at Tr = 0.7; Pina-Martinez et al., section 4.1. */
  static Alpha derived(Form form, Compound compound) {
    double target = form.omegaB() / TR * Math.pow(10, -1 - compound.omega());
    double critical = form.omegaA() / form.omegaB();
    PureSaturation saturation = new PureSaturation(form, Repulsion.VAN_DER_WAALS);
    double weak = critical;
    double strong = 20 * critical;
    if (!(target < form.omegaB()) || !saturation.solve(strong) || saturation.pressure() > target) {
      throw new InvalidInputException(
          "%s: no Soave alpha gives the acentric factor %s; check it"
              .formatted(compound.name(), Numbers.brief(compound.omega())));
    }
    for (int k = 0; k < 60; k++) {
      double middle = 0.5 * (weak + strong);
      if (saturation.solve(middle) && saturation.pressure() < target) {
        strong = middle;
      } else {
        weak = middle;
      }
    }
    return AlphaFunction.SOAVE.with((Math.sqrt(strong / critical * TR) - 1) / (1 - Math.sqrt(TR)));
  }
}
