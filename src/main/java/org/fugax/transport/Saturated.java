package org.fugax.transport;

import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Saturation;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.Numbers;

/**
 * The densities of a boiling compound in the package's own model, mol/m3. The methods are
 * calibrated on them, so that a model's error in density cancels.
 */
record Saturated(double liquid, double vapor) {

  /** For the equation of one compound alone, at a temperature in K. */
  static Saturated of(HelmholtzModel alone, double t) {
    Isotherm isotherm = alone.newIsotherm();
    isotherm.set(t);
    Saturation boiling =
        isotherm
            .saturation(0)
            .orElseThrow(
                () ->
                    new PropertyUnavailableException(
                        ("%s has no transport properties, since the model gives it no liquid at %s K, below its"
                                + " critical temperature; check its alpha")
                            .formatted(alone.compounds().get(0).name(), Numbers.brief(t))));
    double liquid = boiling.liquidPacking() / boiling.covolume();
    double vapor = boiling.vaporPacking() / boiling.covolume();
    double shift = alone.volumeShift().of(0, t, boiling.pressure()).value();
    return new Saturated(liquid / (1 - shift * liquid), vapor / (1 - shift * vapor));
  }
}
