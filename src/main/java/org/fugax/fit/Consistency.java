package org.fugax.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fugax.eos.cubic.Alpha;
import org.fugax.math.Jet;

/**
 * The consistency test of Le Guennec et al. (Pina-Martinez et al., eq. 35) for any alpha. Every
 * {@link Alpha} is a square and is 1 at Tc, which meets two of the conditions; these are the rest.
 */
public final class Consistency {
  public static final double LOWEST_TR = 1e-3;
  public static final double HIGHEST_TR = 1e4;

  private static final int STEPS = 7 * 50;
  private static final double[] NODES = nodes();
  private static final double RELATIVE_STEP = 1e-4;

  public enum Condition {
    FALLS("first derivative <= 0"),
    CONVEX("second derivative >= 0"),
    FLATTENS("third derivative <= 0"),
    CONTINUOUS_SLOPE("first derivative continuous"),
    CONTINUOUS_CURVATURE("second derivative continuous");

    private final String description;

    Condition(String description) {
      this.description = description;
    }

    public String description() {
      return description;
    }
  }

  /** A condition that fails between two reduced temperatures, which are equal for a jump. */
  public record Failure(Condition condition, double from, double to) {}

  private static final List<Condition> SIGNS =
      List.of(Condition.FALLS, Condition.CONVEX, Condition.FLATTENS);

  private Consistency() {}

  /** Empty for a consistent alpha. */
  public static List<Failure> failures(Alpha alpha) {
    List<Failure> failures = new ArrayList<>();
    for (Condition condition : SIGNS) {
      failures.addAll(wrongSigns(alpha, condition));
    }
    if (jumpsAtTc(alpha, 1)) {
      failures.add(new Failure(Condition.CONTINUOUS_SLOPE, 1, 1));
    }
    if (jumpsAtTc(alpha, 2)) {
      failures.add(new Failure(Condition.CONTINUOUS_CURVATURE, 1, 1));
    }
    return failures;
  }

  /** Zero if every derivative has the right sign; otherwise a measure of the wrong ones. */
  static double breach(Alpha alpha) {
    double sum = 0;
    for (double tr : NODES) {
      for (double excess : excesses(alpha, tr)) {
        sum += excess > 0 ? Math.min(excess, 1) : 0;
      }
    }
    return sum / NODES.length;
  }

  private static List<Failure> wrongSigns(Alpha alpha, Condition condition) {
    int order = SIGNS.indexOf(condition);
    List<Failure> failures = new ArrayList<>();
    double from = Double.NaN;
    double previous = Double.NaN;
    for (double tr : NODES) {
      double excess = excesses(alpha, tr)[order];
      // Where alpha leaves the range of a double, the last verdict stands.
      if (Double.isNaN(excess)) {
        continue;
      }
      boolean failing = !Double.isNaN(from);
      if (excess > 0 && !failing) {
        from = Double.isNaN(previous) ? LOWEST_TR : boundary(alpha, order, previous, tr);
      } else if (excess <= 0 && failing) {
        failures.add(new Failure(condition, from, boundary(alpha, order, tr, previous)));
        from = Double.NaN;
      }
      previous = tr;
    }
    if (!Double.isNaN(from)) {
      failures.add(new Failure(condition, from, HIGHEST_TR));
    }
    return failures;
  }

  private static double boundary(Alpha alpha, int order, double holds, double fails) {
    for (int k = 0; k < 30; k++) {
      double middle = Math.sqrt(holds * fails);
      if (excesses(alpha, middle)[order] > 0) {
        fails = middle;
      } else {
        holds = middle;
      }
    }
    return fails;
  }

  /** Evenly spaced in ln Tr, and crowding towards Tc, where a derivative may not exist. */
  private static double[] nodes() {
    DoubleStream even =
        IntStream.rangeClosed(0, STEPS)
            .mapToDouble(k -> LOWEST_TR * Math.pow(HIGHEST_TR / LOWEST_TR, (double) k / STEPS))
            .filter(tr -> Math.abs(tr - 1) > 0.01);
    DoubleStream near = DoubleStream.of(0.98, 0.993, 0.998, 0.9995, 1.0005, 1.002, 1.007, 1.02);
    return DoubleStream.concat(even, near).sorted().toArray();
  }

  /**
   * Tr^n d^n(alpha)/dTr^n over alpha for n = 1 to 3, each signed so that positive is wrong, less
   * its rounding error. The third comes from a central difference of the exact second.
   */
  private static double[] excesses(Alpha alpha, double tr) {
    double root = Math.abs(alpha.root(Jet.constant(tr)).value());
    if (!(root > 1e-250 && root < 1e250)) {
      return new double[] {Double.NaN, Double.NaN, Double.NaN};
    }
    Jet here = scaled(alpha, tr, root);
    double ahead = scaled(alpha, tr * (1 + RELATIVE_STEP), root).second();
    double behind = scaled(alpha, tr * (1 - RELATIVE_STEP), root).second();
    double first = tr * here.first();
    double second = tr * tr * here.second();
    double third = tr * tr * (ahead - behind) / (2 * RELATIVE_STEP);
    return new double[] {first - 1e-12, -second - 1e-12, third - 1e-9};
  }

  private static Jet scaled(Alpha alpha, double tr, double root) {
    return alpha.root(Jet.variable(tr)).times(1 / root).square();
  }

  /** Whether a derivative differs on the two sides of Tc, or grows without bound towards it. */
  private static boolean jumpsAtTc(Alpha alpha, int order) {
    double below = derivative(alpha, 1 - 1e-9, order);
    double above = derivative(alpha, 1 + 1e-9, order);
    double farther = derivative(alpha, 1 - 1e-7, order);
    double tolerance = 1e-4 * (1 + Math.abs(below));
    return !(Math.abs(above - below) < tolerance
        && Math.abs(below) - Math.abs(farther) < tolerance);
  }

  private static double derivative(Alpha alpha, double tr, int order) {
    Jet jet = scaled(alpha, tr, 1);
    return order == 1 ? jet.first() : jet.second();
  }
}
