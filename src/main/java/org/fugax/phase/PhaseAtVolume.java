package org.fugax.phase;

import org.fugax.eos.IdealGas;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Shift;
import org.fugax.eos.VolumeShift;

/**
 * One phase at a given translated volume, stable or not. The translation depends on the pressure,
 * so Newton's method finds the two together. It belongs to one thread.
 */
public final class PhaseAtVolume {
  private static final int MAX_STEPS = 30;

  /** Of the volume, relative: a few roundings. A constant translation meets it exactly. */
  private static final double TOLERANCE = 1e-15;

  private final Isotherm isotherm;
  private final Residual residual;
  private final IdealGas idealGas;
  private final double gasConstant;
  private Shift shift = Shift.constant(0);
  private double pressure;
  private double pressureByV;

  public PhaseAtVolume(Isotherm isotherm, IdealGas idealGas) {
    this.isotherm = isotherm;
    this.idealGas = idealGas;
    residual = isotherm.newResidual();
    gasConstant = isotherm.model().gasConstant();
  }

  /** At the isotherm's temperature and a volume in m3/mol; false if the model has no such state. */
  public boolean solve(double[] x, double volume) {
    double t = isotherm.temperature();
    VolumeShift translation = isotherm.model().volumeShift();
    residual.mix(x);
    double untranslated = volume + translation.of(x, t, 0).value();
    for (int count = 0; count < MAX_STEPS && residual.setVolume(untranslated); count++) {
      residual.secondDerivatives();
      pressure = gasConstant * t * (1 / untranslated - residual.dV());
      pressureByV = -gasConstant * t * (1 / (untranslated * untranslated) + residual.dVdV());
      // A translation is not defined for a liquid under tension, which a search may pass.
      shift = translation.of(x, t, Math.max(pressure, 0));
      double excess = untranslated - (volume + shift.value());
      double step = excess / (pressure > 0 ? 1 - shift.byP() * pressureByV : 1);
      if (Math.abs(step) <= TOLERANCE * untranslated) {
        residual.temperatureDerivatives(x);
        return true;
      }
      untranslated -= step;
    }
    return false;
  }

  /** Pa. It may be negative. */
  public double pressure() {
    return pressure;
  }

  public double packing() {
    return residual.packing();
  }

  /** J/mol. */
  public double internalEnergy(double[] x) {
    double t = isotherm.temperature();
    double untranslated = idealGas.enthalpy(t, x) - gasConstant * t * (1 + t * residual.dT());
    return untranslated + shift.internalEnergy(t, pressure);
  }

  /** J/(mol K). */
  public double cv(double[] x) {
    double t = isotherm.temperature();
    double untranslated =
        idealGas.cp(t, x) - gasConstant * (1 + t * (t * residual.dTdT() + 2 * residual.dT()));
    double pressureByT = pressure / t - gasConstant * t * residual.dTdV();
    return untranslated + shift.cv(t, pressure, pressureByT, pressureByV);
  }
}
