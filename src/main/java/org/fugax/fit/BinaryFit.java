package org.fugax.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijFormula;
import org.fugax.eos.pair.TemperatureFunction;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.text.Numbers;

/**
 * Fits a pair's kij, and if asked its slope in T and its lij, to bubble pressures. It minimizes the
 * mean of |ln(P/P measured)|; as in Barker's method the vapor's composition only checks the fit.
 */
public final class BinaryFit {
  /** The fitted pair, the equation with it, and the parameters with their standard errors. */
  public record Result(Interaction pair, EquationOfState eos, List<Estimate> estimates) {}

  private static final double LEAST_SPAN = 5;
  private static final double START_STEP = 0.05;

  /** From -0.6 to 0.8 in steps, the likeliest first, so that the others can be dropped early. */
  private static final List<Integer> STARTS =
      IntStream.rangeClosed(-12, 16).boxed().sorted(Comparator.comparingInt(Math::abs)).toList();

  private static final int SCANNED_POINTS = 6;
  private static final double LARGEST_KIJ = 2.5;
  private static final double LARGEST_LIJ = 0.5;

  /** The most that a point counts, which is also what a point without a bubble point counts. */
  private static final double WORST_MISS = 3;

  /** The simplex moves by about 0.2, and a kij should by a tenth of that. */
  private static final double SCALE = 0.1;

  private final EquationOfState binary;
  private final List<BubblePoint> data;
  private final boolean withSlope;
  private final boolean withLij;
  private final double coldest;
  private final double hottest;

  /** The equation has two compounds. Its lij stays, unless that is fitted. */
  public BinaryFit(
      EquationOfState binary, List<BubblePoint> points, boolean withSlope, boolean withLij) {
    this.binary = binary;
    this.withSlope = withSlope;
    this.withLij = withLij;
    data = points.stream().filter(BubblePoint::isMixture).toList();
    DoubleSummaryStatistics span =
        data.stream().mapToDouble(BubblePoint::temperature).summaryStatistics();
    coldest = span.getMin();
    hottest = span.getMax();
    if (data.size() < names().size()) {
      throw new InvalidInputException(
          "the fit needs at least %s with x between 0 and 1, and the data have %s. Add some."
              .formatted(
                  names().size() == 1 ? "a point" : names().size() + " points", data.size()));
    }
    if (withSlope && hottest - coldest < LEAST_SPAN) {
      throw new InvalidInputException(
          "a slope needs temperatures at least %s K apart. Add data, or leave out --slope."
              .formatted(Numbers.brief(LEAST_SPAN)));
    }
  }

  private List<String> names() {
    List<String> names = new ArrayList<>();
    names.add(withSlope ? "kij at " + Numbers.brief(middle()) + " K" : "kij");
    if (withSlope) {
      names.add("dkij/dT [1/K]");
    }
    if (withLij) {
      names.add("lij");
    }
    return names;
  }

  private double middle() {
    return (coldest + hottest) / 2;
  }

  public Result run() {
    double[] scaled = new double[names().size()];
    scaled[0] = constantKij() / SCALE;
    double[] values =
        unscaled(scaled.length == 1 ? scaled : Minimizer.from(scaled, p -> cost(unscaled(p))));
    if (cost(values) >= WORST_MISS) {
      throw new NoSolutionException(
          "no kij brings the model near any of these bubble points. Check the units of T and P,"
              + " and which compound x belongs to.");
    }
    Interaction pair = pair(values);
    return new Result(pair, binary.with(List.of(pair)), Estimate.of(names(), values, this::misses));
  }

  private double[] unscaled(double[] scaled) {
    double[] values = Arrays.stream(scaled).map(value -> SCALE * value).toArray();
    if (withSlope) {
      values[1] /= hottest - coldest;
    }
    return values;
  }

  /** A scan first, since far from the answer there are no bubble points to guide a search. */
  private double constantKij() {
    int stride = (data.size() + SCANNED_POINTS - 1) / SCANNED_POINTS;
    List<BubblePoint> few =
        IntStream.iterate(0, k -> k < data.size(), k -> k + stride).mapToObj(data::get).toList();
    double best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int start : STARTS) {
      BubblePoint.Finder finder = finder(constant(start * START_STEP));
      double sum = 0;
      // A bubble point that does not exist is slow to rule out, so stop once this kij has lost.
      for (int k = 0; k < few.size() && sum < least; k++) {
        sum += Math.abs(miss(finder, few.get(k)));
      }
      if (sum < least) {
        least = sum;
        best = start * START_STEP;
      }
    }
    // The other points may move the best, and hydrogen and helium lie beyond the scan.
    least = constantCost(best);
    for (double step : new double[] {START_STEP, -START_STEP}) {
      for (double next; (next = constantCost(best + step)) < least; best += step) {
        least = next;
      }
    }
    double refined = Minimizer.between(best - START_STEP, best + START_STEP, this::constantCost);
    return constantCost(refined) <= least ? refined : best;
  }

  private double constantCost(double kij) {
    return cost(constant(kij));
  }

  private double[] constant(double kij) {
    double[] values = new double[names().size()];
    values[0] = kij;
    return values;
  }

  private Interaction pair(double[] values) {
    TemperatureFunction kij =
        withSlope
            ? new KijFormula(values[0] - values[1] * middle(), values[1], 0, coldest, hottest)
            : TemperatureFunction.constant(values[0]);
    double kept = binary.interactions().isEmpty() ? 0 : binary.interactions().get(0).lij();
    return new Interaction(0, 1, kij, withLij ? values[values.length - 1] : kept);
  }

  private double cost(double[] values) {
    Interaction pair = pair(values);
    double size = pair.kij() instanceof KijFormula line ? line.largest() : Math.abs(values[0]);
    if (size > LARGEST_KIJ || (withLij && Math.abs(pair.lij()) > LARGEST_LIJ)) {
      return 2 * WORST_MISS;
    }
    return Arrays.stream(misses(values)).map(Math::abs).average().orElseThrow();
  }

  private double[] misses(double[] values) {
    BubblePoint.Finder finder = finder(values);
    return data.stream().mapToDouble(given -> miss(finder, given)).toArray();
  }

  private BubblePoint.Finder finder(double[] values) {
    return new BubblePoint.Finder(binary.with(List.of(pair(values))));
  }

  private static double miss(BubblePoint.Finder finder, BubblePoint given) {
    return finder
        .atTemperature(given.temperature(), given.x())
        .map(found -> Math.log(found.pressure() / given.pressure()))
        .filter(miss -> Math.abs(miss) < WORST_MISS)
        .orElse(WORST_MISS);
  }
}
