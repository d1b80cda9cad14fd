package org.fugax.fit;

import static org.fugax.eos.Physics.R;

import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.eos.catalog.Translation;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.SaturationTable;
import org.fugax.error.InvalidInputException;

/** A compound's points of one kind in units of its critical point, to be compared many times. */
final class ReducedPoints {
  private final Observable observable;
  private final double[] temperatures;
  private final double[] values;

  /** The ideal gas's share of each value. */
  private final double[] ideal;

  ReducedPoints(Compound compound, FluidData data, Observable observable) {
    this.observable = observable;
    List<Measurement> points = data.below(compound.tc()).of(observable);
    double unit =
        switch (observable) {
          case VAPOR_PRESSURE -> compound.pc();
          case VAPORIZATION_ENTHALPY -> R * compound.tc();
          case LIQUID_CP -> R;
          case LIQUID_VOLUME -> R * compound.tc() / compound.pc();
          default -> throw new IllegalArgumentException(observable.symbol());
        };
    temperatures =
        points.stream().mapToDouble(point -> point.temperature() / compound.tc()).toArray();
    values = points.stream().mapToDouble(point -> point.value() / unit).toArray();
    ideal = points.stream().mapToDouble(point -> idealShare(compound, point) / unit).toArray();
  }

  private static double idealShare(Compound compound, Measurement point) {
    if (point.observable() != Observable.LIQUID_CP) {
      return 0;
    }
    return compound
        .idealGasCp()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    compound.name()
                        + ": a fit to CpL needs the ideal-gas heat capacity; add \"idealGasCp\", or"
                        + " give CpL the weight 0"))
        .value()
        .cp(point.temperature());
  }

  Observable observable() {
    return observable;
  }

  int size() {
    return values.length;
  }

  double temperature(int k) {
    return temperatures[k];
  }

  double value(int k) {
    return values[k];
  }

  /** The model's value less the measured one, over the measured one. */
  double error(int k, SaturationTable table, Alpha alpha) {
    table.set(alpha, temperatures[k]);
    return errorAsSet(k, table);
  }

  private double errorAsSet(int k, SaturationTable table) {
    double model =
        switch (observable) {
          case VAPOR_PRESSURE -> table.pressure();
          case VAPORIZATION_ENTHALPY -> table.vaporizationEnthalpy();
          case LIQUID_CP -> table.liquidResidualCp();
          default -> table.liquidVolume();
        };
    return (model + ideal[k]) / values[k] - 1;
  }

  /** With Soave's alpha of slope m. */
  double[] soaveErrors(SaturationTable table, double m) {
    double[] errors = new double[size()];
    for (int k = 0; k < errors.length; k++) {
      table.setSoave(m, temperatures[k]);
      errors[k] = errorAsSet(k, table);
    }
    return errors;
  }

  /**
   * For volumes: the shift that is exact at Tr = 0.8 (Pina-Martinez et al., eq. 18), from the
   * points on either side; from the nearest one if the data do not span it.
   */
  double shift(SaturationTable table, Alpha alpha) {
    double target = Translation.REDUCED_TEMPERATURE;
    int below = -1;
    int above = -1;
    for (int k = 0; k < size(); k++) {
      if (temperatures[k] <= target && (below < 0 || temperatures[k] > temperatures[below])) {
        below = k;
      } else if (temperatures[k] > target && (above < 0 || temperatures[k] < temperatures[above])) {
        above = k;
      }
    }
    if (below < 0 || above < 0) {
      int nearest = Math.max(below, above);
      return error(nearest, table, alpha) * values[nearest];
    }
    double share = (target - temperatures[below]) / (temperatures[above] - temperatures[below]);
    return (1 - share) * error(below, table, alpha) * values[below]
        + share * error(above, table, alpha) * values[above];
  }
}
