package org.fugax.flash.state;

import java.util.Arrays;
import org.fugax.eos.CriticalState;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Range;
import org.fugax.eos.Wilson;

/** The compounds that are present in a flash, with their model and its constants. Immutable. */
public final class Components {
  /** Below this temperature, in K, all but the lightest compounds are solid. */
  private static final double COLDEST_USUAL = 15;

  /** The range of those lightest compounds goes down to this share of their Tc. */
  private static final double COLDEST_REDUCED = 0.15;

  public final HelmholtzModel model;
  public final int size;
  public final double gasConstant;
  public final IdealGas idealGas;
  public final Wilson wilson;
  public final double[] criticalTemperatures;

  /** Tc/Pc, which is in proportion to the critical volume at a common Zc. */
  final double[] criticalVolumes;

  private final double lowestTemperature;
  private final double highestTemperature;
  private final double highestPressure;

  public Components(HelmholtzModel model) {
    this.model = model;
    size = model.size();
    gasConstant = model.gasConstant();
    idealGas = model.idealGas();
    wilson = new Wilson(model.compounds());
    criticalTemperatures = new double[size];
    criticalVolumes = new double[size];
    for (int i = 0; i < size; i++) {
      CriticalState critical = model.criticalPoint(i);
      criticalTemperatures[i] = critical.temperature();
      criticalVolumes[i] = critical.temperature() / critical.pressure();
    }
    double coldest = COLDEST_REDUCED * Arrays.stream(criticalTemperatures).min().orElseThrow();
    double usual = Math.min(Math.max(coldest, Axis.TEMPERATURE.lowest), COLDEST_USUAL);
    Range range = model.range();
    lowestTemperature = Math.max(usual, range.lowestTemperature());
    highestTemperature = Math.min(Axis.TEMPERATURE.highest, range.highestTemperature());
    highestPressure = Math.min(Axis.PRESSURE.highest, range.highestPressure());
  }

  /** The lower end of the range that is served for these compounds. */
  public double lowest(Axis axis) {
    return axis == Axis.TEMPERATURE ? lowestTemperature : axis.lowest;
  }

  public double highest(Axis axis) {
    return axis == Axis.TEMPERATURE ? highestTemperature : highestPressure;
  }

  /** Refuses a value outside the range. */
  public void check(Axis axis, double value) {
    axis.check(value, lowest(axis), highest(axis));
  }

  /** As in "15 K to 5000 K". */
  public String describeRange(Axis axis) {
    return axis.quantity.format(lowest(axis)) + " to " + axis.quantity.format(highest(axis));
  }

  public double clamp(Axis axis, double value) {
    return Math.min(Math.max(value, lowest(axis)), highest(axis));
  }

  public boolean isInRange(Conditions state) {
    return clamp(Axis.TEMPERATURE, state.temperature) == state.temperature
        && clamp(Axis.PRESSURE, state.pressure) == state.pressure;
  }
}
