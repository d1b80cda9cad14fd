package org.fugax.flash.diagram;

import java.util.Arrays;
import org.fugax.flash.state.Axis;
import org.fugax.flash.state.Feed;
import org.fugax.flash.state.PhaseSet;
import org.fugax.math.Vectors;

/** The ranges of T (K) and P (Pa) that a diagram covers. */
public record DiagramRange(
    double coldest, double hottest, double lowestPressure, double highestPressure) {

  /** The pressures in Pa between which diagrams are traced unless the user says otherwise. */
  public static final double LOWEST_PRESSURE = 1e4;

  public static final double HIGHEST_PRESSURE = 1e8;

  /** Below this share of the mean critical temperature real mixtures have long since frozen. */
  private static final double COLDEST_REDUCED = 0.2;

  /** Two gases may fail to mix up to about this many times the higher critical temperature. */
  private static final double HOTTEST_REDUCED = 2;

  /** That of an envelope. */
  public static DiagramRange between(Feed feed, double lowestPressure, double highestPressure) {
    double highest = feed.components.clamp(Axis.PRESSURE, highestPressure);
    return new DiagramRange(coldest(feed), hottest(feed), lowestPressure, highest);
  }

  static double coldest(Feed feed) {
    return Math.max(
        COLDEST_REDUCED * Vectors.dot(feed.z, feed.components.criticalTemperatures),
        feed.components.lowest(Axis.TEMPERATURE));
  }

  public static double hottest(Feed feed) {
    double highest = Arrays.stream(feed.components.criticalTemperatures).max().orElseThrow();
    return Math.min(HOTTEST_REDUCED * highest, feed.components.highest(Axis.TEMPERATURE));
  }

  double low(Axis axis) {
    return axis == Axis.TEMPERATURE ? coldest : lowestPressure;
  }

  double high(Axis axis) {
    return axis == Axis.TEMPERATURE ? hottest : highestPressure;
  }

  boolean contains(PhaseSet set) {
    return contains(Axis.TEMPERATURE, set.temperature) && contains(Axis.PRESSURE, set.pressure);
  }

  boolean contains(Axis axis, double value) {
    return value >= low(axis) && value <= high(axis);
  }
}
