package org.fugax.eos.cubic;

import java.util.Optional;
import org.fugax.eos.Physics;
import org.fugax.eos.PureLiquid;
import org.fugax.eos.Root;
import org.fugax.eos.Saturation;
import org.fugax.math.Jet;
import org.fugax.math.UnitCubic;

/** Each compound alone on its densest root, at a cost that does not grow with their number. */
final class PureLiquids {
  private final CubicIsotherm isotherm;
  private final ReducedCubic cubic = new ReducedCubic();
  private final double[] lambdas;
  private final double[] kappas;

  PureLiquids(CubicIsotherm isotherm) {
    this.isotherm = isotherm;
    EquationOfState eos = isotherm.model();
    lambdas = new double[eos.size()];
    kappas = new double[eos.size()];
    for (int i = 0; i < lambdas.length; i++) {
      Jet shape = Jet.constant(eos.shapes[i]);
      lambdas[i] = eos.repulsion().lambda(shape).value();
      kappas[i] = eos.repulsion().kappa(shape).value();
    }
  }

  /** The smallest possible volume B, m3/mol. */
  private double covolume(int compound) {
    return kappas[compound] * isotherm.pure.covolumes[0][compound];
  }

  Optional<Saturation> saturation(int compound) {
    EquationOfState eos = isotherm.model();
    double covolumeRatio = isotherm.pure.covolumes[0][compound] / eos.covolumes[compound];
    PureSaturation boiling =
        new PureSaturation(eos.parameters().get(compound).form(), eos.repulsion(), covolumeRatio);
    if (!boiling.solve(attraction(compound))) {
      return Optional.empty();
    }
    double covolume = covolume(compound);
    double pressure = boiling.pressure() * Physics.R * isotherm.temperature() / covolume;
    return Optional.of(
        new Saturation(pressure, boiling.liquidPacking(), boiling.vaporPacking(), covolume));
  }

  /** The value of a/(R T B). */
  private double attraction(int compound) {
    double root = isotherm.pure.sqrtAttractions[0][compound];
    return root * root / covolume(compound);
  }

  /** Untranslated, at a pressure in Pa. */
  void solve(int compound, double pressure, PureLiquid result) {
    EquationOfState eos = isotherm.model();
    double covolume = covolume(compound);
    double inverse = 1 / covolume;
    double root = isotherm.pure.sqrtAttractions[0][compound];
    cubic.setFluid(
        root * root * inverse,
        eos.s[compound] * inverse,
        isotherm.pure.covolumes[0][compound] * eos.q[compound] * inverse * inverse,
        lambdas[compound]);
    cubic.setPressure(pressure * covolume / (Physics.R * isotherm.temperature()));
    result.packing = cubic.packing(Root.LIQUID, UnitCubic.NO_GUESS);
    result.lnPhi = cubic.gibbs(result.packing);
  }
}
