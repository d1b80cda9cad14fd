package org.fugax.transport;

import static org.fugax.eos.Physics.R;
import static org.fugax.transport.Substance.ANCHOR;

import org.fugax.compound.TransportData.Factor;

/**
 * The viscosity (Pa s) or the thermal conductivity (W/(m K)) of one phase. A gas or a hot liquid
 * has the dilute value plus a residual in the reduced density, as in Jossi, Stiel and Thodos's
 * method. A cold liquid has the saturated value, raised by the pressure. A smooth switch joins the
 * two.
 *
 * <p>src/data/fit_transport.py fits the constants, and src/data/transport_dense.py has the same
 * formulas for a pure fluid.
 */
public enum Flux {
  VISCOSITY(
      new Residual(0.02469, 0.5472, 0.1174, 4.007, -0.8485),
      new Compression(-1.706, -1.243, 1.89, 5.896, 0.7972),
      Factor.VISCOSITY_BY_PRESSURE,
      Factor.VISCOSITY_BY_TEMPERATURE),
  CONDUCTIVITY(
      new Residual(1.22, 1.884, 0.2881, 3.722, -0.7541),
      new Compression(-2.286, -2.256, 3.854, 0, 0.3848),
      Factor.CONDUCTIVITY_BY_PRESSURE,
      Factor.CONDUCTIVITY_BY_TEMPERATURE);

  private static final double AVOGADRO = 6.02214076e23;

  /** The reduced viscosity from which a liquid is an oil, whose viscosity grows exponentially. */
  private static final double OILY = 50;

  /** By how much an oil's pressure coefficient grows with the logarithm of its viscosity, 1/Pa. */
  private static final double BARUS = 4e-9;

  private record Residual(
      double linear, double square, double steep, double power, double cooling) {
    double at(double density, double tr) {
      return density * (linear + square * density)
          + steep * Math.pow(density, power) * Math.pow(tr, cooling);
    }
  }

  private record Compression(double base, double acentric, double warm, double bend, double power) {
    /** The logarithm of the gain at a reduced excess pressure, which may be negative. */
    double at(double squeeze, double tr, double omega) {
      double above = tr - 0.6;
      double slope = Math.exp(base + acentric * omega + above * (warm + bend * above));
      return Math.copySign(power * Math.log1p(Math.abs(slope * squeeze / power)), squeeze);
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // Records of numbers.
  private final Residual residual;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Compression compression;

  private final Factor byPressure;
  private final Factor byTemperature;

  Flux(Residual residual, Compression compression, Factor byPressure, Factor byTemperature) {
    this.residual = residual;
    this.compression = compression;
    this.byPressure = byPressure;
    this.byTemperature = byTemperature;
  }

  double of(Mixture mixture, Fluid fluid) {
    double tr = fluid.temperature() / mixture.tc;
    double crowding = mixture.byMoles(part -> part.anchorVolume) / fluid.volume();
    double asLiquid = (1 - Smooth.step(tr, 0.7, 0.9)) * Smooth.step(crowding, 0.5, 0.8);
    double liquid = asLiquid == 0 ? 0 : logLiquid(mixture, fluid, tr);
    double dense = asLiquid == 1 ? 0 : Math.log(dense(mixture, fluid, tr, crowding));
    return Math.exp(asLiquid * liquid + (1 - asLiquid) * dense);
  }

  double dilute(Substance part, double t) {
    return this == VISCOSITY ? part.gasViscosity(t) : part.gasConductivity(t);
  }

  /** The crowding is the density over that of the model's liquid at the anchor. */
  private double dense(Mixture mixture, Fluid fluid, double tr, double crowding) {
    // A model is right about a thin gas. Toward the anchor, its error in the liquid is taken out.
    double thin = mixture.vc / fluid.volume();
    double thick = crowding * mixture.mean(part -> part.anchorDensity);
    double density = thin + (thick - thin) * Smooth.step(crowding, -0.2, 0.8);
    double amplitude =
        Math.exp(mixture.mean(this::logAmplitude) * 2 * crowding / (1 + crowding))
            * Math.pow(
                2 * tr / (tr + ANCHOR), 2 * mixture.mean(part -> part.data.get(byTemperature)));
    double reduced = amplitude * residual.at(density, tr);
    if (this == CONDUCTIVITY) {
      reduced += criticalEnhancement(mixture, fluid, density, tr);
    }
    double t = fluid.temperature();
    return mixture.dilute(t, part -> dilute(part, t))
        + reduced * scale(mixture.mass, mixture.tc, mixture.vc);
  }

  /** By which the general residual must grow to meet a compound's own liquid at the anchor. */
  private double logAmplitude(Substance part) {
    double liquid =
        this == VISCOSITY
            ? Math.exp(part.logLiquidViscosity(ANCHOR))
            : part.liquidConductivity(ANCHOR);
    // A large molecule's estimated gas may conduct as well as its liquid.
    double excess = Math.max(liquid - dilute(part, ANCHOR * part.tc), 0.2 * liquid);
    return Math.log(
        excess / (scale(part.mass(), part.tc, part.vc) * residual.at(part.anchorDensity, ANCHOR)));
  }

  /** It grows with the compressibility, but stays finite where the true one diverges. */
  private static double criticalEnhancement(
      Mixture mixture, Fluid fluid, double density, double tr) {
    double v = fluid.volume();
    double stiffness = Math.abs(v / fluid.volumeByPressure() * v / (R * fluid.temperature()));
    double damping = tr * (1 + stiffness / 0.4872);
    double size = 1.15 * (1 + 12.1 * mixture.mean(part -> Math.max(part.omega, 0)));
    return size * density * Math.sqrt(density) / (damping * damping);
  }

  private double logLiquid(Mixture mixture, Fluid fluid, double tr) {
    double excess =
        (fluid.pressure() - mixture.vaporPressure(tr))
            * mixture.mean(part -> part.data.get(byPressure));
    double squeeze = excess * mixture.vc / (R * mixture.tc);
    double gain = compression.at(squeeze, tr, mixture.mean(part -> part.omega));
    if (this == CONDUCTIVITY) {
      return Math.log(mixture.liquidConductivity(tr)) + gain;
    }
    double logReduced =
        mixture.mean(
                part ->
                    Substance.belowGlass(part.logLiquidViscosity(tr))
                        - Math.log(scale(part.mass(), part.tc, part.vc)))
            + mixture.aqueousExcess(fluid.temperature());
    gain += BARUS * excess * Math.log1p(Math.exp(logReduced) / OILY);
    return Substance.belowGlass(
        logReduced + Math.log(scale(mixture.mass, mixture.tc, mixture.vc)) + gain);
  }

  /** The property's unit in corresponding states. */
  private double scale(double mass, double tc, double vc) {
    double speed = Math.sqrt(R * tc / mass);
    return (this == VISCOSITY ? mass : R) * speed / Math.pow(vc * vc * AVOGADRO, 1.0 / 3);
  }
}
