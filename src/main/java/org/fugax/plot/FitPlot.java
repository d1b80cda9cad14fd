package org.fugax.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.fit.BubblePoint;
import org.fugax.plot.LineChart.Marker;
import org.fugax.text.Numbers;

/** Draws a binary's data with the model before and after a fit. */
public final class FitPlot {
  private static final int[] COLORS = {0x2166ac, 0xb2182b, 0x1b7837, 0xe08214, 0x762a83, 0x35978f};
  private static final int GRAY = 0x909090;
  private static final int STEPS = 100;
  private static final double BAR = 1e5;

  // Measurements of one isotherm or isobar scatter by less than these shares.
  private static final double SAME_TEMPERATURE = 1e-3;
  private static final double SAME_PRESSURE = 1e-2;

  private FitPlot() {}

  /** Pxy for a few isotherms, Txy for a few isobars, and else the model against the data. */
  public static LineChart draw(
      String title, List<BubblePoint> data, EquationOfState before, EquationOfState after) {
    List<List<BubblePoint>> isotherms = series(data, BubblePoint::temperature, SAME_TEMPERATURE);
    List<List<BubblePoint>> isobars = series(data, BubblePoint::pressure, SAME_PRESSURE);
    boolean pxy = isotherms.size() <= isobars.size();
    List<List<BubblePoint>> curves = pxy ? isotherms : isobars;
    BubblePoint.Finder old = new BubblePoint.Finder(before);
    BubblePoint.Finder fitted = new BubblePoint.Finder(after);
    if (curves.size() > COLORS.length) {
      return parity(title, data, old, fitted);
    }
    String across = "Mole fraction of " + before.compounds().get(0).name() + " [mol/mol]";
    LineChart chart = new LineChart(title, across, pxy ? "Pressure [bar]" : "Temperature [K]");
    ToDoubleFunction<BubblePoint> up = pxy ? at -> at.pressure() / BAR : BubblePoint::temperature;
    // A gas that barely dissolves needs the steps where its data are.
    double lowest = data.stream().mapToDouble(BubblePoint::x).min().orElseThrow();
    double highest = data.stream().mapToDouble(BubblePoint::x).max().orElseThrow();
    double from = Math.max(0, 1 - 2 * (1 - lowest));
    double to = Math.min(1, 2 * highest);
    for (int k = 0; k < curves.size(); k++) {
      BubblePoint middle = curves.get(k).get(curves.get(k).size() / 2);
      String name =
          pxy
              ? Numbers.brief(middle.temperature()) + " K"
              : Numbers.brief(middle.pressure() / BAR) + " bar";
      List<BubblePoint> was = trace(old, pxy, middle, from, to);
      List<BubblePoint> now = trace(fitted, pxy, middle, from, to);
      for (boolean vapor : new boolean[] {false, true}) {
        chart.addLine("before the fit", GRAY, 1, true, xy(was, vapor, up));
        chart.addLine(name, COLORS[k], 2, false, xy(now, vapor, up));
      }
    }
    chart.addMarks("measured liquid", Marker.CIRCLE, xy(data, false, up));
    chart.addMarks("measured vapor", Marker.SQUARE, xy(data, true, up));
    double bottom = data.stream().mapToDouble(up).min().orElseThrow();
    double top = data.stream().mapToDouble(up).max().orElseThrow();
    double margin = 0.2 * (top - bottom) + 0.01 * top;
    boolean hasVapor = data.stream().anyMatch(at -> at.y().isPresent());
    chart.setRanges(
        hasVapor ? 0 : from, hasVapor ? 1 : to, Math.max(0, bottom - margin), top + margin);
    return chart;
  }

  private static List<List<BubblePoint>> series(
      List<BubblePoint> data, ToDoubleFunction<BubblePoint> held, double tolerance) {
    List<List<BubblePoint>> series = new ArrayList<>();
    double start = 0;
    for (BubblePoint point : data.stream().sorted(Comparator.comparingDouble(held)).toList()) {
      if (held.applyAsDouble(point) > start * (1 + tolerance)) {
        start = held.applyAsDouble(point);
        series.add(new ArrayList<>());
      }
      series.get(series.size() - 1).add(point);
    }
    return series;
  }

  private static List<BubblePoint> trace(
      BubblePoint.Finder model, boolean isothermal, BubblePoint like, double from, double to) {
    List<BubblePoint> curve = new ArrayList<>();
    for (int step = 0; step <= STEPS; step++) {
      // Closer at the ends, where the vapor changes fastest.
      double x = from + (to - from) * (1 - Math.cos(Math.PI * step / STEPS)) / 2;
      Optional<BubblePoint> found =
          isothermal
              ? model.atTemperature(like.temperature(), Math.min(1, x))
              : model.atPressure(like.pressure(), Math.min(1, x));
      curve.add(found.orElse(new BubblePoint(Double.NaN, Double.NaN, x, OptionalDouble.of(x))));
    }
    return curve;
  }

  /** A NaN leaves a gap in a line. */
  private static double[][] xy(
      List<BubblePoint> points, boolean vapor, ToDoubleFunction<BubblePoint> up) {
    List<BubblePoint> known = points.stream().filter(at -> !vapor || at.y().isPresent()).toList();
    return new double[][] {
      known.stream().mapToDouble(at -> vapor ? at.y().orElseThrow() : at.x()).toArray(),
      known.stream().mapToDouble(up).toArray()
    };
  }

  private static LineChart parity(
      String title, List<BubblePoint> data, BubblePoint.Finder old, BubblePoint.Finder fitted) {
    LineChart chart = new LineChart(title, "Measured pressure [bar]", "The model's pressure [bar]");
    double[] measured = data.stream().mapToDouble(at -> at.pressure() / BAR).toArray();
    double[] after = bars(fitted, data);
    double top =
        1.1
            * DoubleStream.concat(DoubleStream.of(measured), DoubleStream.of(after))
                .filter(Double::isFinite)
                .max()
                .orElseThrow();
    chart.addLine("no error", GRAY, 1, true, new double[][] {{0, top}, {0, top}});
    chart.addMarks("before the fit", Marker.SQUARE, new double[][] {measured, bars(old, data)});
    chart.addMarks("fitted", Marker.CIRCLE, new double[][] {measured, after});
    chart.setRanges(0, top, 0, top);
    return chart;
  }

  private static double[] bars(BubblePoint.Finder model, List<BubblePoint> data) {
    return data.stream()
        .map(at -> model.atTemperature(at.temperature(), at.x()))
        .mapToDouble(found -> found.map(at -> at.pressure() / BAR).orElse(Double.NaN))
        .toArray();
  }
}
