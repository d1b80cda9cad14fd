package org.fugax.transport;

import static org.fugax.eos.Physics.R;

import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.fugax.compound.Sourced;
import org.fugax.compound.TransportCurve;
import org.fugax.compound.TransportCurve.Kind;
import org.fugax.compound.TransportData;
import org.fugax.eos.HelmholtzModel;
import org.fugax.error.PropertyUnavailableException;

/** One compound alone, in SI: its curves where it has data, and estimates elsewhere. Immutable. */
final class Substance {
  /** The reduced temperature of the boiling liquid to which the dense fluid is tied. */
  static final double ANCHOR = 0.8;

  /** A liquid grows no more viscous than a glass; these are the logarithms of 1e9 and 1e12 Pa s. */
  private static final double SYRUP = Math.log(1e9);

  private static final double GLASS = Math.log(1e12);

  final Compound compound;
  final TransportData data;
  final double tc;
  final double omega;
  final double vc;
  final double zc;

  /** The model's liquid volume at the anchor. */
  final double anchorVolume;

  /** The true reduced density there, by Rackett's equation. */
  final double anchorDensity;

  private final HelmholtzModel alone;
  private final double mass;
  private final Optional<OilViscosity> oil;

  Substance(HelmholtzModel alone) {
    this.alone = alone;
    compound = alone.compounds().get(0);
    data = compound.transport();
    tc = compound.tc();
    omega = compound.omega();
    mass = compound.get(Constant.MOLAR_MASS).orElse(Double.NaN);
    zc =
        compound
            .get(Constant.CRITICAL_COMPRESSIBILITY)
            .orElse(Estimates.criticalCompressibility(compound));
    vc = zc * R * tc / compound.pc();
    anchorVolume = 1 / saturated(ANCHOR).liquid();
    anchorDensity = Math.pow(zc, -Math.pow(1 - ANCHOR, 2.0 / 7));
    oil = OilViscosity.of(compound, zc);
  }

  static double belowGlass(double logViscosity) {
    return Smooth.bound(logViscosity, SYRUP, GLASS);
  }

  double mass() {
    if (Double.isNaN(mass)) {
      throw new PropertyUnavailableException(
          compound.name() + " has no molar mass; give it a \"molarMass\" in the package");
    }
    return mass;
  }

  Saturated saturated(double tr) {
    return Saturated.of(alone, tr * tc);
  }

  double gasViscosity(double t) {
    Sourced<TransportCurve> known = data.curves().get(Kind.GAS_VISCOSITY);
    return known != null
        ? Math.exp(known.value().logAt(t))
        : Estimates.gasViscosity(compound, mass(), t);
  }

  double gasConductivity(double t) {
    Sourced<TransportCurve> known = data.curves().get(Kind.GAS_CONDUCTIVITY);
    return known != null
        ? Math.exp(known.value().logAt(t))
        : Estimates.gasConductivity(compound, mass(), t, gasViscosity(t));
  }

  double logLiquidViscosity(double tr) {
    double t = tr * tc;
    Sourced<TransportCurve> known = data.curves().get(Kind.LIQUID_VISCOSITY);
    if (known != null) {
      return known.value().logAt(t);
    }
    double general = Estimates.logLiquidViscosity(compound, mass(), t);
    if (oil.isEmpty()) {
      return general;
    }
    // An oil's line knows nothing of the critical point, so a hot oil follows the general curve.
    double cool = tc * Smooth.bound(tr, 0.6, 0.75);
    return general + oil.get().logAt(cool) - Estimates.logLiquidViscosity(compound, mass(), cool);
  }

  double liquidConductivity(double tr) {
    Sourced<TransportCurve> known = data.curves().get(Kind.LIQUID_CONDUCTIVITY);
    return known != null
        ? Math.exp(known.value().logAt(tr * tc))
        : Estimates.liquidConductivity(compound, mass(), tr * tc);
  }

  double surfaceTension(double tr) {
    Sourced<TransportCurve> known = data.curves().get(Kind.SURFACE_TENSION);
    return known != null
        ? Math.exp(known.value().logAt(tr)) * Math.pow(1 - tr, 1.26)
        : Estimates.surfaceTension(compound, tr);
  }
}
