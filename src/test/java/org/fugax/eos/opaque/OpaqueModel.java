package org.fugax.eos.opaque;

import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.compound.IdealGasCp;
import org.fugax.compound.Sourced;
import org.fugax.eos.CriticalState;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.Range;
import org.fugax.eos.VolumeShift;
import org.fugax.eos.Wilson;

/**
 * A second model family whose answers are known: a cubic of which only F and its derivatives are
 * used. It is as unlike a cubic as the interface allows, in the ways of a multiparameter equation:
 * its covolume is no pole, it has its own gas constant, its roots come from a general solver, and
 * it refuses the volumes deep inside the dome. Its translation depends on T and P.
 */
public final class OpaqueModel implements HelmholtzModel {
  /** R, and so every untranslated volume, is this many times the cubic's. */
  public static final double SCALE = 1.001;

  /** The packing at which the hidden cubic has its pole. */
  static final double POLE = 0.6;

  private final HelmholtzModel cubic;
  private final Wilson wilson;
  private final VolumeShift shift;

  public OpaqueModel(HelmholtzModel cubic) {
    this.cubic = cubic;
    wilson = new Wilson(cubic.compounds());
    shift = new VaryingShift(cubic.compounds());
  }

  @Override
  public String modelId() {
    return cubic.modelId();
  }

  @Override
  public List<Compound> compounds() {
    return cubic.compounds();
  }

  @Override
  public HelmholtzModel subset(int[] kept) {
    return new OpaqueModel(cubic.subset(kept));
  }

  @Override
  public double gasConstant() {
    return SCALE * Physics.R;
  }

  @Override
  public IdealGas idealGas() {
    IdealGasCp[] heatCapacities =
        compounds().stream()
            .map(compound -> compound.idealGasCp().map(Sourced::value).orElse(null))
            .toArray(IdealGasCp[]::new);
    return new IdealGas(compounds(), heatCapacities, gasConstant());
  }

  @Override
  public VolumeShift volumeShift() {
    return shift;
  }

  @Override
  public Range range() {
    return cubic.range();
  }

  @Override
  public List<String> warnings(double temperature, double pressure, double[] x) {
    return cubic.warnings(temperature, pressure, x);
  }

  @Override
  public CriticalState criticalPoint(int compound) {
    return cubic.criticalPoint(compound);
  }

  @Override
  public double meanCriticalPacking(double[] x) {
    return POLE * cubic.meanCriticalPacking(x);
  }

  @Override
  public void estimateLnK(double temperature, double lnPressure, double[] x, double[] result) {
    wilson.lnK(temperature, lnPressure, result);
  }

  @Override
  public Isotherm newIsotherm() {
    return new OpaqueIsotherm(this, cubic.newIsotherm());
  }
}
