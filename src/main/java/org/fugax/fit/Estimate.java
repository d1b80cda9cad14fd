package org.fugax.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;

/** A fitted parameter with its standard error, which is empty if the data do not determine it. */
public record Estimate(String name, double value, OptionalDouble standardError) {

  /**
   * Linearized and without constraints: (pi/2) s^2 (J^T J)^-1 of the weighted errors, where pi/2 is
   * what absolute deviations lose against squares if the errors are normal.
   */
  static List<Estimate> of(List<String> names, double[] values, UnaryOperator<double[]> errors) {
    double[] misses = errors.apply(values);
    RealMatrix jacobian = MatrixUtils.createRealMatrix(misses.length, values.length);
    boolean finite = true;
    for (int j = 0; j < values.length; j++) {
      double step = 1e-6 * Math.max(Math.abs(values[j]), 0.01);
      double[] moved = values.clone();
      moved[j] += step;
      double[] changed = errors.apply(moved);
      for (int k = 0; k < misses.length; k++) {
        finite &= Double.isFinite(changed[k] - misses[k]);
        jacobian.setEntry(k, j, finite ? (changed[k] - misses[k]) / step : 0);
      }
    }
    SingularValueDecomposition svd = new SingularValueDecomposition(jacobian);
    int freedom = misses.length - values.length;
    boolean determined = finite && freedom > 0 && svd.getInverseConditionNumber() > 1e-9;
    double variance = Arrays.stream(misses).map(miss -> miss * miss).sum() / freedom;
    List<Estimate> estimates = new ArrayList<>();
    for (int j = 0; j < values.length; j++) {
      OptionalDouble error =
          determined
              ? OptionalDouble.of(
                  Math.sqrt(Math.PI / 2 * variance * svd.getCovariance(0).getEntry(j, j)))
              : OptionalDouble.empty();
      estimates.add(new Estimate(names.get(j), values[j], error));
    }
    return estimates;
  }
}
