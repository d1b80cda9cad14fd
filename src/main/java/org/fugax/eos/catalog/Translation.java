package org.fugax.eos.catalog;

import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.eos.Physics;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.ReducedFluid;

/**
 * The constant volume shift that is exact for the liquid at Tr = 0.8: Pina-Martinez et al., eq. 18.
 */
public final class Translation {
  public static final double REDUCED_TEMPERATURE = 0.8;

  private Translation() {}

  static double of(Subject subject, Form form, Alpha alpha) {
    Compound compound = subject.compound();
    Optional<FittedParameters> fit =
        FittedParameters.find(compound, Forms.PENG_ROBINSON, AlphaFunction.TWU91);
    OptionalDouble known = fit.isPresent() ? fit.get().liquidVolume() : OptionalDouble.empty();
    OptionalDouble published = LeGuennec.reducedShift(form, compound.omega());
    if (known.isEmpty() && published.isPresent()) {
      return published.getAsDouble() * scale(compound);
    }
    double volume = known.isPresent() ? known.getAsDouble() : estimatedVolume(compound);
    double shift = untranslated(compound, form, alpha) - volume;
    if (Double.isNaN(shift)) {
      throw subject.refusal(
          "its alpha leaves no liquid at 0.8 Tc, where the volume shift is set; check the alpha, or"
              + " give \"volumeShift\"");
    }
    return shift;
  }

  /** The liquid's volume in Peng-Robinson with the generalized shift. */
  private static double estimatedVolume(Compound compound) {
    Form form = Forms.PENG_ROBINSON;
    Alpha alpha = Alphas.derivedSoave(new Subject("t-pr", compound), form);
    double shift = LeGuennec.reducedShift(form, compound.omega()).orElseThrow();
    return untranslated(compound, form, alpha) - shift * scale(compound);
  }

  private static double untranslated(Compound compound, Form form, Alpha alpha) {
    return new ReducedFluid(form).liquidVolume(alpha, REDUCED_TEMPERATURE) * scale(compound);
  }

  private static double scale(Compound compound) {
    return Physics.R * compound.tc() / compound.pc();
  }
}
