package org.fugax.eos.cubic;

import org.fugax.eos.Physics;
import org.fugax.eos.Root;
import org.fugax.math.Jet;
import org.fugax.math.UnitCubic;

/** Each compound alone on its densest root, at a cost that does not grow with their number. */
public final class PureLiquids {
  private final CubicIsotherm isotherm;
  private final ReducedCubic cubic = new ReducedCubic();
  private final double[] lambdas;
  private final double[] kappas;
  private double packing;

  public PureLiquids(CubicIsotherm isotherm) {
    this.isotherm = isotherm;
    EquationOfState eos = isotherm.eos();
    lambdas = new double[eos.size()];
    kappas = new double[eos.size()];
    for (int i = 0; i < lambdas.length; i++) {
      Jet shape = Jet.constant(eos.shapes[i]);
      lambdas[i] = eos.repulsion().lambda(shape).value();
      kappas[i] = eos.repulsion().kappa(shape).value();
    }
  }

  /** The smallest possible volume B, m3/mol. */
  public double covolume(int compound) {
    return kappas[compound] * isotherm.covolumes[0][compound];
  }

  /** The value of b(T)/b(Tc). */
  public double covolumeRatio(int compound) {
    return isotherm.covolumes[0][compound] / isotherm.eos().covolumes[compound];
  }

  /** The value of a/(R T B). */
  public double attraction(int compound) {
    double root = isotherm.roots[0][compound];
    return root * root / covolume(compound);
  }

  /** Untranslated, at a pressure in Pa. */
  public double lnPhi(int compound, double pressure) {
    EquationOfState eos = isotherm.eos();
    double core = covolume(compound);
    double inverse = 1 / core;
    double root = isotherm.roots[0][compound];
    cubic.setFluid(
        root * root * inverse,
        eos.s[compound] * inverse,
        isotherm.covolumes[0][compound] * eos.q[compound] * inverse * inverse,
        lambdas[compound]);
    cubic.setPressure(pressure * core / (Physics.R * isotherm.temperature()));
    packing = cubic.packing(Root.LIQUID, UnitCubic.NO_GUESS);
    return cubic.gibbs(packing);
  }

  /** B/v of the root that {@link #lnPhi} last found. */
  public double packing() {
    return packing;
  }
}
