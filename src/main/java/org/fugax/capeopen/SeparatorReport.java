package org.fugax.capeopen;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import org.fugax.capeopen.Separation.Flow;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/** The separator's report: its results, and a table with a column for each stream. */
final class SeparatorReport {
  private static final int LEAST_HEADING = 28;
  private static final int COLUMN = 14;

  private final List<String> lines = new ArrayList<>();
  private final List<Flow> flows = new ArrayList<>();
  private final int heading;

  private SeparatorReport(List<String> compounds) {
    heading =
        Math.max(LEAST_HEADING, compounds.stream().mapToInt(String::length).max().orElse(0) + 4);
  }

  static String of(
      List<UnitParameter> results,
      Separation separation,
      List<Flow> products,
      double duty,
      List<String> warnings) {
    List<String> compounds = separation.compounds().stream().map(UserText::printable).toList();
    SeparatorReport report = new SeparatorReport(compounds);
    report.flows.addAll(separation.feeds());
    report.flows.addAll(products);
    for (UnitParameter result : results) {
      report.lines.add(
          report.padded(result.name()) + result.measure().orElseThrow().show(result.number()));
    }
    report.lines.add("");
    report.add("", report.flows.stream().map(flow -> flow.port().name()).toList());
    report.add("Flow, mol/s", Flow::total);
    report.add("Enthalpy, J/mol", Flow::enthalpy);
    report.lines.add("Mole fractions");
    for (int i = 0; i < compounds.size(); i++) {
      int compound = i;
      report.add("  " + compounds.get(i), flow -> flow.fractions()[compound]);
    }
    double worst = 0;
    for (int i = 0; i < compounds.size(); i++) {
      int compound = i;
      worst = Math.max(worst, Math.abs(report.surplus(flow -> flow.fractions()[compound])));
    }
    report.lines.add("");
    report.addImbalance("Compound imbalance", worst, "mol/s");
    report.addImbalance("Energy imbalance", report.surplus(Flow::enthalpy) + duty, "W");
    warnings.forEach(warning -> report.lines.addAll(List.of("", "Warning: " + warning)));
    return String.join("\r\n", report.lines) + "\r\n";
  }

  /** What comes in less what goes out, of something that is given per mole. */
  private double surplus(ToDoubleFunction<Flow> perMole) {
    return flows.stream()
        .mapToDouble(
            flow -> (flow.port().isInlet() ? 1 : -1) * flow.total() * perMole.applyAsDouble(flow))
        .sum();
  }

  private void addImbalance(String title, double value, String unit) {
    lines.add(padded(title) + String.format(Locale.ROOT, "%.1e %s", Math.abs(value), unit));
  }

  private void add(String title, ToDoubleFunction<Flow> value) {
    add(title, flows.stream().map(flow -> Numbers.brief(value.applyAsDouble(flow))).toList());
  }

  private void add(String title, List<String> cells) {
    StringBuilder line = new StringBuilder(padded(title));
    cells.forEach(
        cell -> line.append(" ".repeat(Math.max(1, COLUMN - cell.length()))).append(cell));
    lines.add(line.toString());
  }

  private String padded(String title) {
    return title + " ".repeat(heading - title.length());
  }
}
