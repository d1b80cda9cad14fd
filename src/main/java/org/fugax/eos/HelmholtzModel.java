package org.fugax.eos;

import java.util.List;
import org.fugax.compound.Compound;

/**
 * A fluid model with its compounds, given by its residual Helmholtz energy. It is immutable, and
 * all values are in SI.
 *
 * <p>Densities are handled as the <em>packing</em> B/v, where the covolume B is a least volume that
 * the model chooses for each composition and temperature. So a packing lies between 0 and 1. An
 * equation that has no covolume of its own may take a fixed share of its reducing volume.
 */
public interface HelmholtzModel {
  /** The name by which users choose the model. */
  String modelId();

  List<Compound> compounds();

  default int size() {
    return compounds().size();
  }

  /** The same model for the compounds at the given rising indices. */
  HelmholtzModel subset(int[] kept);

  /** R of this model's ideal gas, J/(mol K). Some reference equations prescribe their own. */
  default double gasConstant() {
    return Physics.R;
  }

  /** May be made anew, so callers keep it. */
  IdealGas idealGas();

  VolumeShift volumeShift();

  Range range();

  /** The warnings of the limits that a state passes, for the compounds that are present. */
  List<String> warnings(double temperature, double pressure, double[] x);

  /** That of one compound in this model, which need not be the measured one. */
  CriticalState criticalPoint(int compound);

  /** The mean of the compounds' packings at their critical points: the scale of all packings. */
  double meanCriticalPacking(double[] x);

  /**
   * A cheap estimate of ln K = ln(y/x), from which the solvers start: {@link Wilson}'s, with the
   * activity coefficients if the model has any. The mole fractions are a rough guess at the liquid.
   * It must be finite at any temperature.
   */
  void estimateLnK(double temperature, double lnPressure, double[] x, double[] result);

  /** For the calling thread. It has no temperature yet. */
  Isotherm newIsotherm();
}
