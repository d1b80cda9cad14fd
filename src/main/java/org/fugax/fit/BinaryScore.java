package org.fugax.fit;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import org.fugax.eos.cubic.EquationOfState;

/**
 * How far a model is from a binary's bubble points, each taken at its own T and x.
 *
 * @param unsolved the points at which the model has no bubble point; no figure counts them
 * @param mean absolute deviation in pressure, %; empty if no point is solved
 * @param largest likewise
 * @param vapor mean absolute deviation in y; empty if the data have none
 */
public record BinaryScore(
    int points, int unsolved, OptionalDouble mean, OptionalDouble largest, OptionalDouble vapor) {

  public static BinaryScore of(EquationOfState binary, List<BubblePoint> data) {
    BubblePoint.Finder finder = new BubblePoint.Finder(binary);
    DoubleSummaryStatistics pressure = new DoubleSummaryStatistics();
    DoubleSummaryStatistics vapor = new DoubleSummaryStatistics();
    for (BubblePoint given : data) {
      BubblePoint found = finder.atTemperature(given.temperature(), given.x()).orElse(null);
      if (found != null) {
        pressure.accept(100 * Math.abs(found.pressure() / given.pressure() - 1));
        given.y().ifPresent(y -> vapor.accept(Math.abs(found.y().orElseThrow() - y)));
      }
    }
    return new BinaryScore(
        data.size(),
        data.size() - (int) pressure.getCount(),
        ifAny(pressure, pressure.getAverage()),
        ifAny(pressure, pressure.getMax()),
        ifAny(vapor, vapor.getAverage()));
  }

  private static OptionalDouble ifAny(DoubleSummaryStatistics values, double figure) {
    return values.getCount() == 0 ? OptionalDouble.empty() : OptionalDouble.of(figure);
  }
}
