package org.fugax.flash.diagram;

import org.fugax.flash.state.Axis;
import org.fugax.text.Numbers;

/** The highest T (K) or P (Pa) at which a vapor fraction exists, as an error names it. */
public record Limit(double position, String name) {
  public static Limit peak(Axis axis, double position) {
    return new Limit(
        position, axis == Axis.TEMPERATURE ? "the cricondentherm" : "the cricondenbar");
  }

  public static Limit criticalPoint(Axis axis, double position) {
    return new Limit(position, "the critical " + word(axis));
  }

  public static Limit ofQualityLine(Axis axis, double position) {
    return new Limit(position, "the highest " + word(axis) + " with that fraction");
  }

  static Limit ofOpenDewLine(double temperature, double pressure) {
    return new Limit(
        temperature, "the hottest one up to " + Numbers.brief(pressure / 1e5) + " bar");
  }

  private static String word(Axis axis) {
    return axis == Axis.TEMPERATURE ? "temperature" : "pressure";
  }
}
