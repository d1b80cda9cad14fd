package org.fugax.plot;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseDiagram.Kind;
import org.fugax.PhaseDiagram.Line;
import org.fugax.plot.LineChart.Marker;
import org.fugax.table.DiagramText;
import org.fugax.text.Numbers;
import org.fugax.unit.Unit;
import org.fugax.unit.UnitSystem;

/** Which way a phase diagram is drawn. The view is fitted to the lines that have a vapor. */
public record DiagramPlot(String title, Scale across, Scale up) {
  /** What an axis measures. */
  public enum Measure {
    TEMPERATURE,
    PRESSURE,
    FRACTION
  }

  /** An axis: its label, and the value that it shows of a state. */
  public record Scale(String label, ToDoubleFunction<FlashResult> value, Measure measure) {}

  private static final int[] QUALITY_COLORS = {0x1b9e77, 0xe6ab02, 0x7570b3, 0xe7298a, 0x66a61e};

  private static final int[] MODEL_COLORS = {
    0x2166ac, 0xb2182b, 0x1b9e77, 0xe6ab02, 0x7570b3, 0xe7298a, 0x8c510a, 0x404040
  };

  /** Pressure against temperature. */
  public static DiagramPlot envelope(String title, UnitSystem units) {
    return new DiagramPlot(title, temperature(units), pressure(units));
  }

  public static Scale temperature(UnitSystem units) {
    Unit unit = units.unitFor("K");
    String symbol = units == UnitSystem.SI ? unit.symbol() : "\u00b0" + unit.symbol();
    return new Scale(
        "Temperature [" + symbol + "]",
        state -> unit.fromSi(state.temperature()),
        Measure.TEMPERATURE);
  }

  public static Scale pressure(UnitSystem units) {
    Unit unit = units.diagramPressure();
    return new Scale(
        "Pressure [" + unit.symbol() + "]",
        state -> unit.fromSi(state.pressure()),
        Measure.PRESSURE);
  }

  public static Scale fractionOf(String name, int compound) {
    return new Scale(
        "Mole fraction of " + name + " [mol/mol]",
        state -> DiagramText.overall(state)[compound],
        Measure.FRACTION);
  }

  public LineChart draw(PhaseDiagram diagram) {
    LineChart chart = new LineChart(title, across.label(), up.label());
    List<Double> fractions =
        diagram.lines().stream()
            .filter(line -> line.kind() == Kind.QUALITY)
            .map(DiagramPlot::fraction)
            .distinct()
            .toList();
    for (Line line : diagram.lines()) {
      boolean quality = line.kind() == Kind.QUALITY;
      String name =
          quality ? "vapor fraction " + Numbers.brief(fraction(line)) : DiagramText.kindOf(line);
      int color =
          switch (line.kind()) {
            case BUBBLE -> 0x2166ac;
            case DEW -> 0xb2182b;
            case LIQUID_LIQUID -> 0x8c510a;
            case THREE_PHASE -> 0x404040;
            case QUALITY ->
                QUALITY_COLORS[fractions.indexOf(fraction(line)) % QUALITY_COLORS.length];
          };
      chart.addLine(
          line.isStable() ? name : name + ", metastable",
          color,
          line.isStable() && !quality ? 2.2f : 1.2f,
          !line.isStable(),
          place(line.points()));
    }
    chart.addMarks("critical point", Marker.CIRCLE, place(diagram.criticalPoints()));
    chart.addMarks(
        "cricondenbar", Marker.TRIANGLE, place(diagram.cricondenbar().stream().toList()));
    chart.addMarks(
        "cricondentherm", Marker.SQUARE, place(diagram.cricondentherm().stream().toList()));
    if (isBinary()) {
      chart.addMarks("azeotrope", Marker.DIAMOND, place(diagram.azeotropes()));
    } else {
      chart.addMarks("three-phase point", Marker.DIAMOND, place(diagram.threePhasePoints()));
    }
    if (!diagram.isComplete()) {
      chart.addWarning("Incomplete: a line could not be followed to its end");
    }
    fitView(chart, diagram.lines());
    return chart;
  }

  /** The stable lines of several diagrams, each in a color of its own and under its name. */
  public LineChart overlay(Map<String, PhaseDiagram> diagrams) {
    LineChart chart = new LineChart(title, across.label(), up.label());
    List<Line> drawn = new ArrayList<>();
    int count = 0;
    for (Map.Entry<String, PhaseDiagram> each : diagrams.entrySet()) {
      String name = each.getKey() + (each.getValue().isComplete() ? "" : " (incomplete)");
      int color = MODEL_COLORS[count % MODEL_COLORS.length];
      boolean dashed = count++ >= MODEL_COLORS.length;
      for (Line line : each.getValue().lines()) {
        if (line.isStable()) {
          chart.addLine(name, color, 1.8f, dashed, place(line.points()));
          drawn.add(line);
        }
      }
    }
    for (PhaseDiagram diagram : diagrams.values()) {
      chart.addMarks("critical point", Marker.CIRCLE, place(diagram.criticalPoints()));
    }
    fitView(chart, drawn);
    return chart;
  }

  private boolean isBinary() {
    return across.measure() == Measure.FRACTION;
  }

  /** A quality line may end at a critical point, which has no fraction to speak of. */
  private static double fraction(Line line) {
    return line.points().stream()
        .filter(state -> state.phases().size() == 2)
        .findFirst()
        .map(FlashResult::vaporFraction)
        .orElse(0.0);
  }

  private double[][] place(List<FlashResult> states) {
    return new double[][] {
      states.stream().mapToDouble(across.value()).toArray(),
      states.stream().mapToDouble(up.value()).toArray()
    };
  }

  /** Two liquids go on to the end of the range, and would leave no room for the rest. */
  private void fitView(LineChart chart, List<Line> lines) {
    if (lines.isEmpty()) {
      chart.addWarning("No phase boundary in this range");
      return;
    }
    boolean upIsPressure = up.measure() == Measure.PRESSURE;
    DoubleSummaryStatistics all = span(lines, up, line -> true);
    DoubleSummaryStatistics main = span(lines, up, line -> line.kind() != Kind.LIQUID_LIQUID);
    double top = all.getMax();
    if (upIsPressure && main.getCount() > 0) {
      top = Math.min(top, 1.3 * main.getMax());
    }
    double bottom = upIsPressure && !isBinary() ? 0 : all.getMin();
    double margin = 0.05 * (top - bottom) + 1e-6 * Math.abs(top) + 1e-12;
    bottom = upIsPressure ? Math.max(bottom - margin, 0) : bottom - margin;
    if (isBinary()) {
      chart.setRanges(-0.01, 1.01, bottom, top + margin);
    } else {
      DoubleSummaryStatistics wide = span(lines, across, line -> true);
      double side = 0.04 * (wide.getMax() - wide.getMin()) + 1e-6 * Math.abs(wide.getMax()) + 1e-12;
      chart.setRanges(wide.getMin() - side, wide.getMax() + side, bottom, top + margin);
    }
  }

  private static DoubleSummaryStatistics span(
      List<Line> lines, Scale scale, Predicate<Line> counts) {
    return lines.stream()
        .filter(counts)
        .flatMap(line -> line.points().stream())
        .mapToDouble(scale.value())
        .summaryStatistics();
  }
}
