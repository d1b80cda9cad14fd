package org.fugax.eos.opaque;

import java.util.Optional;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Isotherm;
import org.fugax.eos.PureLiquid;
import org.fugax.eos.Root;
import org.fugax.eos.Saturation;

/** The pure compounds of an {@link OpaqueModel}, each solved as a mixture would be. */
final class OpaqueIsotherm implements Isotherm {
  private static final double TINY_PRESSURE = 1e-100;

  private final OpaqueModel model;
  private final Isotherm cubic;
  private final OpaqueResidual pure;

  OpaqueIsotherm(OpaqueModel model, Isotherm cubic) {
    this.model = model;
    this.cubic = cubic;
    pure = newResidual();
  }

  @Override
  public HelmholtzModel model() {
    return model;
  }

  @Override
  public double temperature() {
    return cubic.temperature();
  }

  @Override
  public boolean trySet(double temperature) {
    return cubic.trySet(temperature);
  }

  @Override
  public String whyUndefined() {
    return cubic.whyUndefined();
  }

  @Override
  public OpaqueResidual newResidual() {
    return new OpaqueResidual(model, cubic);
  }

  /** Newton's method on ln P for equal fugacities, from a pressure inside the loop. */
  @Override
  public Optional<Saturation> saturation(int compound) {
    mixPure(compound);
    double inside = pure.roots.pressureInsideLoop();
    if (Double.isNaN(inside)) {
      return Optional.empty();
    }
    double pressure = Math.max(inside, TINY_PRESSURE);
    Optional<Saturation> found = Optional.empty();
    for (int count = 0; count < 60 && pressure >= TINY_PRESSURE; count++) {
      if (!pure.setPressure(pressure, Root.LIQUID, Root.NO_GUESS) || !pure.hasOtherRoot()) {
        pressure =
            Math.sqrt(pressure) * Math.sqrt(found.map(Saturation::pressure).orElse(pressure));
        continue;
      }
      double liquid = pure.packing();
      double gap = pure.gibbs();
      double zGap = -pure.z();
      pure.setPressure(pressure, Root.VAPOR, Root.NO_GUESS);
      gap -= pure.gibbs();
      zGap += pure.z();
      found = Optional.of(new Saturation(pressure, liquid, pure.packing(), pure.covolume()));
      if (Math.abs(gap) < 2e-15 * (5 - Math.log(pure.packing()))) {
        break;
      }
      pressure *= Math.exp(gap / zGap);
    }
    return found;
  }

  @Override
  public void pureLiquid(int compound, double pressure, PureLiquid result) {
    mixPure(compound);
    boolean exists = pure.setPressure(pressure, Root.LIQUID, Root.NO_GUESS);
    result.lnPhi = exists ? pure.gibbs() : Double.POSITIVE_INFINITY;
    result.packing = exists ? pure.packing() : 0;
  }

  @Override
  public double coldness(int compound) {
    mixPure(compound);
    return pure.coldness();
  }

  /** It knows nothing of the pairs, and so allows for a kij of -0.1 in any of them. */
  @Override
  public double leastLnGamma(int compound) {
    return -0.6 * Math.max(coldness(compound), 0);
  }

  private void mixPure(int compound) {
    double[] x = new double[model.size()];
    x[compound] = 1;
    pure.mix(x);
  }
}
