package org.fugax.transport;

import static org.fugax.eos.Physics.R;

import java.util.function.ToDoubleFunction;
import org.fugax.compound.TransportData.Factor;

/**
 * The compounds that are present in a phase, seen as one fluid, with the rules that mix their
 * values. As in Teja and Rice's corresponding states, every liquid is taken at the mixture's
 * reduced temperature, so that a dissolved gas has a liquid's properties too.
 */
final class Mixture {
  final double mass;
  final double tc;
  final double vc;

  private final Substance[] parts;
  private final double[] x;

  /** In proportion to x sqrt(Vc), with which a blend of alkanes acts as the alkane between. */
  private final double[] weights;

  Mixture(Substance[] parts, double[] x) {
    this.parts = parts;
    this.x = x;
    double size = byMoles(part -> Math.sqrt(part.vc));
    weights = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      weights[i] = x[i] * Math.sqrt(parts[i].vc) / size;
    }
    mass = byMoles(Substance::mass);
    vc = byMoles(part -> part.vc);
    tc = mean(part -> part.tc);
  }

  double byMoles(ToDoubleFunction<Substance> value) {
    return sum(x, value);
  }

  double mean(ToDoubleFunction<Substance> value) {
    return sum(weights, value);
  }

  private double sum(double[] shares, ToDoubleFunction<Substance> value) {
    double sum = 0;
    for (int i = 0; i < parts.length; i++) {
      sum += shares[i] * value.applyAsDouble(parts[i]);
    }
    return sum;
  }

  /** Wilson's estimate for the one fluid, Pa. */
  double vaporPressure(double tr) {
    double pc = mean(part -> part.zc) * R * tc / vc;
    return pc * Math.exp(5.373 * (1 + mean(part -> part.omega)) * (1 - 1 / tr));
  }

  /**
   * A property of the dilute gas: Wilke's rule for the viscosity, and with the same factors Mason
   * and Saxena's for the conductivity.
   */
  double dilute(double t, ToDoubleFunction<Substance> value) {
    double[] slowness = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      slowness[i] = Math.sqrt(parts[i].gasViscosity(t) / Math.sqrt(parts[i].mass()));
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      double hindrance = 0;
      for (int j = 0; j < x.length; j++) {
        double root = 1 + slowness[i] / slowness[j];
        hindrance += x[j] * root * root / Math.sqrt(8 * (1 + parts[i].mass() / parts[j].mass()));
      }
      sum += x[i] * value.applyAsDouble(parts[i]) / hindrance;
    }
    return sum;
  }

  /** Li's rule, in fractions of the critical volume. */
  double liquidConductivity(double tr) {
    double[] resistances = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      resistances[i] = 1 / parts[i].liquidConductivity(tr);
    }
    double sum = 0;
    for (int i = 0; i < x.length; i++) {
      for (int j = 0; j < x.length; j++) {
        sum += x[i] * parts[i].vc * x[j] * parts[j].vc * 2 / (resistances[i] + resistances[j]);
      }
    }
    return sum / (vc * vc);
  }

  /** What hydrogen bonds with water add to a liquid's ln(viscosity): Grunberg and Nissan's term. */
  double aqueousExcess(double t) {
    double water = byMoles(part -> part.vc * part.data.get(Factor.WATER)) / vc;
    if (water == 0) {
      return 0;
    }
    double cold = 2 / (1 + Math.pow(t / 298.15, 6));
    double solutes =
        byMoles(
            part ->
                part.vc
                    * part.data.get(Factor.EXCESS_IN_WATER)
                    * Math.pow(cold, part.data.get(Factor.EXCESS_FADING)));
    return water * solutes / vc;
  }
}
