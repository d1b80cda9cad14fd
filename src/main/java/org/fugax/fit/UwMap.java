package org.fugax.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Alphas;
import org.fugax.eos.cubic.Form;
import org.fugax.eos.cubic.SaturationTable;

/**
 * The search of Pina-Martinez et al., section 4, on the database's ordinary compounds: the error of
 * each denominator v^2 + u b v + w b^2, with Soave's alpha.
 */
public final class UwMap {
  public static final double LOWEST_U = -1;
  public static final double LOWEST_W = -3.5;
  public static final double STEP = 0.125;
  public static final int COLUMNS = 49;
  public static final int ROWS = 49;

  /** Mean absolute deviations, in %. The liquid's volume is with and without its translation. */
  public record Errors(
      double u,
      double w,
      double pressure,
      double enthalpy,
      double volume,
      double translatedVolume) {

    /** Eq. 24. */
    public double untranslated() {
      return (2 * pressure + enthalpy + volume) / 4;
    }

    /** Eq. 25. */
    public double translated() {
      return (pressure + enthalpy + translatedVolume) / 3;
    }
  }

  private record Fluid(
      double omega, ReducedPoints pressures, ReducedPoints enthalpies, ReducedPoints volumes) {}

  private final List<Fluid> fluids = new ArrayList<>();

  public UwMap() {
    DataSets.ordinary()
        .forEach(
            (compound, data) ->
                fluids.add(
                    new Fluid(
                        compound.omega(),
                        new ReducedPoints(compound, data, Observable.VAPOR_PRESSURE),
                        new ReducedPoints(compound, data, Observable.VAPORIZATION_ENTHALPY),
                        new ReducedPoints(compound, data, Observable.LIQUID_VOLUME))));
  }

  public int fluids() {
    return fluids.size();
  }

  /** The errors at every node, row after row of rising w; NaN where eq. 21 allows no equation. */
  public List<Errors> grid(Progress progress) {
    return progress.map(
        IntStream.range(0, ROWS * COLUMNS).boxed().toList(),
        k -> {
          int row = k / COLUMNS;
          return at(LOWEST_U + STEP * (k % COLUMNS), LOWEST_W + STEP * row);
        });
  }

  /** The least untranslated error; the paper's is eq. 30. */
  public Errors untranslatedOptimum() {
    double[] best =
        Minimizer.from(new double[] {2, -1}, x -> finite(x[0], x[1], Errors::untranslated));
    return at(best[0], best[1]);
  }

  /**
   * The least translated error at this u. A translation turns one pair into another (eq. 16), so
   * the best pairs form a valley with a level floor; the paper's is eq. 32.
   */
  public Errors valley(double u) {
    return at(u, Minimizer.between(-0.99 - u, 3, 1e-5, w -> finite(u, w, Errors::translated)));
  }

  /** The pair in that valley which is best untranslated too; the paper's is eq. 33. */
  public Errors jointOptimum() {
    return valley(Minimizer.between(1, 3.5, 1e-3, u -> valley(u).untranslated()));
  }

  public Errors at(double u, double w) {
    if (!Form.isFeasible(u, w)) {
      return new Errors(u, w, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }
    Form form = Form.uw(u, w);
    SaturationTable table = new SaturationTable(form);
    Mean pressure = new Mean();
    Mean enthalpy = new Mean();
    Mean volume = new Mean();
    Mean translated = new Mean();
    for (Fluid fluid : fluids) {
      double m = Alphas.soaveSlope(form, fluid.omega());
      pressure.add(fluid.pressures().soaveErrors(table, m));
      enthalpy.add(fluid.enthalpies().soaveErrors(table, m));
      ReducedPoints volumes = fluid.volumes();
      if (volumes.size() > 0) {
        double[] errors = volumes.soaveErrors(table, m);
        volume.add(errors);
        double shift = volumes.shift(table, AlphaFunction.SOAVE.with(m));
        for (int k = 0; k < errors.length; k++) {
          errors[k] -= shift / volumes.value(k);
        }
        translated.add(errors);
      }
    }
    return new Errors(
        u, w, pressure.percent(), enthalpy.percent(), volume.percent(), translated.percent());
  }

  private double finite(double u, double w, ToDoubleFunction<Errors> measure) {
    return Form.isFeasible(u, w) ? measure.applyAsDouble(at(u, w)) : Double.MAX_VALUE;
  }

  /** Over each fluid's points, and then over the fluids that have any: eqs. 26 to 29. */
  private static final class Mean {
    private double sum;
    private int count;

    void add(double[] errors) {
      double total = 0;
      for (double error : errors) {
        total += Math.abs(error);
      }
      if (errors.length > 0) {
        sum += total / errors.length;
        count++;
      }
    }

    double percent() {
      return 100 * sum / count;
    }
  }
}
