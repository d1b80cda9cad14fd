package org.fugax.transport;

import java.util.stream.IntStream;
import org.fugax.eos.HelmholtzModel;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * The transport properties of one equation's phases, in SI. Any number of threads may share it: a
 * compound is prepared when it is first present, into an immutable object.
 */
public final class Transport {
  private final HelmholtzModel eos;
  private final @Nullable Substance[] substances;

  public Transport(HelmholtzModel eos) {
    this.eos = eos;
    substances = new Substance[eos.size()];
  }

  public double of(Flux flux, Fluid fluid) {
    int[] present = IntStream.range(0, eos.size()).filter(i -> fluid.moleFraction(i) > 0).toArray();
    Mixture mixture =
        new Mixture(
            IntStream.of(present).mapToObj(this::substance).toArray(Substance[]::new),
            IntStream.of(present).mapToDouble(fluid::moleFraction).toArray());
    double value = flux.of(mixture, fluid);
    if (!(value > 0 && Double.isFinite(value))) {
      throw none(flux == Flux.VISCOSITY ? "viscosity" : "thermal conductivity", fluid);
    }
    return value;
  }

  /** Of one compound as a dilute gas, at a temperature in K. */
  public double dilute(Flux flux, int compound, double temperature) {
    return flux.dilute(substance(compound), temperature);
  }

  /** Between two phases in either order; zero if they are the same. */
  public double surfaceTension(Fluid one, Fluid other) {
    Parachors sum = new Parachors((one.temperature() + other.temperature()) / 2);
    for (int i = 0; i < eos.size(); i++) {
      double here = one.moleFraction(i);
      double there = other.moleFraction(i);
      if (here + there > 0) {
        sum.add(substance(i), here / one.volume(), there / other.volume());
      }
    }
    double tension = sum.tension();
    if (!Double.isFinite(tension)) {
      throw none("surface tension", one);
    }
    return tension;
  }

  private Substance substance(int compound) {
    Substance known = substances[compound];
    if (known == null) {
      known = new Substance(eos.subset(new int[] {compound}));
      substances[compound] = known;
    }
    return known;
  }

  private static PropertyUnavailableException none(String what, Fluid fluid) {
    return new PropertyUnavailableException(
        "the methods give no %s at %s K and %s Pa; check the constants of the phase's compounds"
            .formatted(what, Numbers.brief(fluid.temperature()), Numbers.brief(fluid.pressure())));
  }
}
