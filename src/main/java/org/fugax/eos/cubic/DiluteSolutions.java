package org.fugax.eos.cubic;

import org.fugax.eos.Physics;
import org.fugax.eos.Root;
import org.fugax.math.UnitCubic;

/**
 * Every compound at infinite dilution in one pure solvent, at one temperature and pressure. There
 * ln phi is linear in the pair's kij. The equation has no interactions; it belongs to one thread.
 */
public final class DiluteSolutions {
  private final EquationOfState eos;
  private final CubicIsotherm isotherm;
  private final Kernel kernel;
  private final AttractionIntegral integral = new AttractionIntegral();
  private final double pressure;
  private final double[] x;
  private final double[] lnPhi;
  private int solvent = -1;

  /** In K and Pa. Throws NoSolutionException where the model does not reach the temperature. */
  public DiluteSolutions(EquationOfState eos, double temperature, double pressure) {
    this.eos = eos;
    this.pressure = pressure;
    isotherm = new CubicIsotherm(eos);
    isotherm.set(temperature);
    kernel = new Kernel(isotherm);
    x = new double[eos.size()];
    lnPhi = new double[eos.size()];
  }

  /** Takes the solvent in its stable phase. */
  public void setSolvent(int compound) {
    if (compound == solvent) {
      return;
    }
    solvent = compound;
    x[compound] = 1;
    kernel.mix(x);
    kernel.setPressure(pressure, Root.STABLE, UnitCubic.NO_GUESS);
    double volume = kernel.volume();
    kernel.dN(pressure * volume / (Physics.R * isotherm.temperature()), lnPhi);
    integral.set(volume, eos.s[compound], isotherm.pure.covolumes[0][compound] * eos.q[compound]);
    x[compound] = 0;
  }

  /** With kij = 0, and untranslated. */
  public double lnPhi(int solute) {
    return lnPhi[solute];
  }

  public double lnPhiByKij(int solute) {
    return 2
        * isotherm.pure.sqrtAttractions[0][solute]
        * isotherm.pure.sqrtAttractions[0][solvent]
        * integral.value();
  }
}
