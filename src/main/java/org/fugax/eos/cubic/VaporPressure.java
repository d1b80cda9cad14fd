package org.fugax.eos.cubic;

import org.fugax.compound.Compound;
import org.fugax.math.Jet;

/** The vapor pressure of one compound of any model. */
public final class VaporPressure {
  private VaporPressure() {}

  /** In Pa, at a temperature in K; NaN where the model has no two phases. */
  public static double of(EquationOfState eos, int index, double temperature) {
    Compound compound = eos.compounds().get(index);
    PureParameters pure = eos.parameters().get(index);
    Form form = pure.form();
    Jet tr = Jet.constant(temperature / compound.tc());
    double covolumeRatio =
        pure.covolume().map(factor -> factor.root(tr).square().value()).orElse(1.0);
    Repulsion repulsion = eos.repulsion();
    double covolume =
        repulsion.kappa(Jet.constant(form.shape())).value() * form.omegaB() * covolumeRatio;
    PureSaturation saturation = new PureSaturation(form, repulsion, covolumeRatio);
    double alpha = pure.alpha().root(tr).square().value();
    return saturation.solve(form.omegaA() * alpha / (covolume * tr.value()))
        ? saturation.pressure() * tr.value() / covolume * compound.pc()
        : Double.NaN;
  }
}
