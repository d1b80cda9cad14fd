package org.fugax.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Forms;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.ReducedFluid;
import org.fugax.error.InvalidInputException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;

/**
 * Fits u of He's form to liquid densities, with alpha at each point set by the vapor pressure (He,
 * eqs. 9 and 10). A free Twu curve through the vapor pressures supplies them between the points.
 */
final class HeFit {
  private final Model model;
  private final Compound compound;
  private final ReducedPoints volumes;
  private final double[] pressures;

  HeFit(Model model, Compound compound, FluidData data) {
    this.model = model;
    this.compound = compound;
    volumes = new ReducedPoints(compound, data, Observable.LIQUID_VOLUME);
    Form form = Forms.PENG_ROBINSON;
    AlphaFunction twu = AlphaFunction.TWU91;
    Alpha smooth =
        twu.with(
            new AlphaFit(compound, form, data, twu, Weights.PRESSURE_ONLY, Constraint.FALLING)
                .solve());
    ReducedFluid fluid = new ReducedFluid(form);
    pressures = new double[volumes.size()];
    Arrays.setAll(pressures, k -> fluid.pressure(smooth, volumes.temperature(k)));
  }

  Estimate solve() {
    // The database has a Zc for every compound, and a package for he does not load without one.
    double zc = compound.get(Constant.CRITICAL_COMPRESSIBILITY).orElseThrow();
    if (!(zc < 1.0 / 3)) {
      throw new InvalidInputException(
          "%s: He's form needs a Zc below 1/3, not %s"
              .formatted(compound.name(), Numbers.brief(zc)));
    }
    // In b/Vc the search has the same bounds for every Zc.
    double packing =
        Minimizer.between(
            0.1, 0.6, y -> Arrays.stream(errors(1 + (1 - 3 * zc) / (y * zc))).map(Math::abs).sum());
    double u = Math.rint(1e6 * (1 + (1 - 3 * zc) / (packing * zc))) / 1e6;
    return Estimate.of(List.of("u"), new double[] {u}, x -> errors(x[0])).get(0);
  }

  private double[] errors(double u) {
    ReducedFluid fluid = new ReducedFluid(model.form(Species.of(compound).withU(u)));
    return IntStream.range(0, volumes.size())
        .mapToDouble(
            k -> {
              double tr = volumes.temperature(k);
              Jet root = Jet.constant(Math.sqrt(fluid.alphaFor(tr, pressures[k])));
              return volumes.value(k) / fluid.liquidVolume(unused -> root, tr) - 1;
            })
        .filter(Double::isFinite)
        .toArray();
  }
}
