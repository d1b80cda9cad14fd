package org.fugax.plot;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseDiagram.Kind;
import org.fugax.PhaseDiagram.Line;
import org.fugax.plot.LineChart.Marker;
import org.fugax.table.DiagramText;
import org.fugax.text.Numbers;

/** Which way a phase diagram is drawn. The view is fitted to the lines that have a vapor. */
public record DiagramPlot(String title, Scale across, Scale up) {
  /** An axis: its label, the value that it shows of a state, and whether that is a fraction. */
  public record Scale(String label, ToDoubleFunction<FlashResult> value, boolean isFraction) {}

  public static final Scale TEMPERATURE =
      new Scale("Temperature [K]", FlashResult::temperature, false);
  public static final Scale PRESSURE =
      new Scale("Pressure [bar]", state -> state.pressure() / 1e5, false);

  private static final int[] QUALITY_COLORS = {0x1b9e77, 0xe6ab02, 0x7570b3, 0xe7298a, 0x66a61e};

  public static Scale fractionOf(String name, int compound) {
    return new Scale(
        "Mole fraction of " + name + " [mol/mol]",
        state -> DiagramText.overall(state)[compound],
        true);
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
    if (across.isFraction()) {
      chart.addMarks("azeotrope", Marker.DIAMOND, place(diagram.azeotropes()));
    } else {
      chart.addMarks("three-phase point", Marker.DIAMOND, place(diagram.threePhasePoints()));
    }
    if (!diagram.isComplete()) {
      chart.addWarning("Incomplete: a line could not be followed to its end");
    }
    if (diagram.lines().isEmpty()) {
      chart.addWarning("No phase boundary in this range");
    } else {
      fitView(chart, diagram);
    }
    return chart;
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
  private void fitView(LineChart chart, PhaseDiagram diagram) {
    DoubleSummaryStatistics all = span(diagram, up, line -> true);
    DoubleSummaryStatistics main = span(diagram, up, line -> line.kind() != Kind.LIQUID_LIQUID);
    double top = all.getMax();
    if (up.equals(PRESSURE) && main.getCount() > 0) {
      top = Math.min(top, 1.3 * main.getMax());
    }
    double bottom = up.equals(PRESSURE) && !across.isFraction() ? 0 : all.getMin();
    double margin = 0.05 * (top - bottom) + 1e-6 * top;
    bottom = Math.max(bottom - margin, 0);
    if (across.isFraction()) {
      chart.setRanges(-0.01, 1.01, bottom, top + margin);
    } else {
      DoubleSummaryStatistics wide = span(diagram, across, line -> true);
      double side = 0.04 * (wide.getMax() - wide.getMin()) + 1e-6 * wide.getMax();
      chart.setRanges(wide.getMin() - side, wide.getMax() + side, bottom, top + margin);
    }
  }

  private static DoubleSummaryStatistics span(
      PhaseDiagram diagram, Scale scale, Predicate<Line> counts) {
    return diagram.lines().stream()
        .filter(counts)
        .flatMap(line -> line.points().stream())
        .mapToDouble(scale.value())
        .summaryStatistics();
  }
}
