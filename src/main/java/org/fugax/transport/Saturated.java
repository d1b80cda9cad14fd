package org.fugax.transport;

import org.fugax.eos.cubic.CubicIsotherm;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.PureLiquids;
import org.fugax.eos.cubic.PureSaturation;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.Numbers;

/**
 * The densities of a boiling compound in the package's own model, mol/m3. The methods are
 * calibrated on them, so that a model's error in density cancels.
 */
record Saturated(double liquid, double vapor) {

  /** For the equation of one compound alone, at a temperature in K. */
  static Saturated of(EquationOfState alone, double t) {
    CubicIsotherm isotherm = new CubicIsotherm(alone);
    isotherm.set(t);
    PureLiquids pure = new PureLiquids(isotherm);
    PureSaturation boiling =
        new PureSaturation(
            alone.parameters().get(0).form(), alone.repulsion(), pure.covolumeRatio(0));
    if (!boiling.solve(pure.attraction(0))) {
      throw new PropertyUnavailableException(
          ("%s has no transport properties, since the model gives it no liquid at %s K, below its"
                  + " critical temperature; check its alpha")
              .formatted(alone.compounds().get(0).name(), Numbers.brief(t)));
    }
    double liquid = boiling.liquidPacking() / pure.covolume(0);
    double vapor = boiling.vaporPacking() / pure.covolume(0);
    double shift = alone.shift(0);
    return new Saturated(liquid / (1 - shift * liquid), vapor / (1 - shift * vapor));
  }
}
