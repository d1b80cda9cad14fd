package org.fugax.flash.diagram;

import org.fugax.flash.state.Axis;

/** The highest T (K) or P (Pa) at which a vapor fraction exists, as an error names it. */
public record SaturationLimit(double position, String name) {
  public static SaturationLimit peak(Axis axis, double position) {
    return new SaturationLimit(
        position, axis == Axis.TEMPERATURE ? "the cricondentherm" : "the cricondenbar");
  }

  public static SaturationLimit criticalPoint(Axis axis, double position) {
    return new SaturationLimit(position, "the critical " + word(axis));
  }

  public static SaturationLimit ofQualityLine(Axis axis, double position) {
    return new SaturationLimit(position, "the highest " + word(axis) + " with that fraction");
  }

  static SaturationLimit ofOpenDewLine(double temperature, double pressure) {
    return new SaturationLimit(
        temperature, "the hottest one up to " + DiagramBuilder.format(Axis.PRESSURE, pressure));
  }

  private static String word(Axis axis) {
    return axis == Axis.TEMPERATURE ? "temperature" : "pressure";
  }
}
