package org.fugax.cli;

import static org.fugax.text.Numbers.fixed;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fugax.error.InvalidInputException;
import org.fugax.fit.UwMap;
import org.fugax.fit.UwMap.Errors;
import org.fugax.math.Polynomial;
import org.fugax.plot.ContourChart;
import org.fugax.plot.ContourChart.Grid;
import org.fugax.plot.ContourChart.Mark;
import org.fugax.table.TextTable;
import org.fugax.text.AtomicFile;
import org.fugax.text.UserText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "uw-map",
    description = {
      "Search for the best denominator v^2 + u b v + w b^2, and map the errors.",
      "",
      "This redoes the search of Pina-Martinez et al. on the database's compounds, without and with"
          + " a volume translation.",
      ""
    },
    footerHeading = "%nExample:%n",
    footer = "  fugax uw-map -o map.png")
final class UwMapCommand implements Subcommand {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT.png",
      description = "Draw the error contours to this file.")
  String output = "";

  @Override
  public int run(Terminal terminal) throws IOException {
    if (!output.isEmpty() && !output.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new InvalidInputException("the map is a PNG image. Give -o a name that ends in .png.");
    }
    UwMap map = new UwMap();
    Errors untranslated = map.untranslatedOptimum();
    Errors joint = map.jointOptimum();
    terminal.out().write(optima(map, untranslated, joint) + "\n" + valley(map));
    terminal.out().flush();
    if (output.isEmpty()) {
      terminal.out().write("\nAdd -o map.png to draw the contours.\n");
    } else {
      Path file = Arguments.path(output);
      List<Errors> grid = map.grid(new ProgressBar(terminal, "Mapping the errors"));
      AtomicFile.write(file, chart(grid, untranslated, joint));
      terminal.out().write("\nDrew " + UserText.printable(output) + "\n");
    }
    return ExitCode.OK;
  }

  private static String optima(UwMap map, Errors untranslated, Errors joint) {
    TextTable table = new TextTable("lrrrrrrrr");
    table.add(
        "Equation", "u", "w", "Psat", "Hvap", "vL", "vL, translated", "Untranslated", "Translated");
    addRow(table, "Our optimum, untranslated", untranslated);
    addRow(table, "  the paper's", map.at(2.10, -0.75));
    addRow(table, "Our optimum, translated", joint);
    addRow(table, "  the paper's (OptiM)", map.at(2.16, -0.86));
    for (Mark named : namedEquations()) {
      addRow(table, named.label(), map.at(named.x(), named.y()));
    }
    return TextTable.wrapped(
            "Mean absolute deviations in % of "
                + map.fluids()
                + " compounds, with Soave's alpha. The last two columns are the paper's objectives:"
                + " (2 Psat + Hvap + vL)/4 and (Psat + Hvap + vL, translated)/3.")
        + "\n"
        + table.render();
  }

  private static void addRow(TextTable table, String label, Errors errors) {
    table.add(
        label,
        fixed(errors.u(), 2),
        fixed(errors.w(), 2),
        fixed(errors.pressure(), 2),
        fixed(errors.enthalpy(), 2),
        fixed(errors.volume(), 2),
        fixed(errors.translatedVolume(), 2),
        fixed(errors.untranslated(), 2),
        fixed(errors.translated(), 2));
  }

  private static String valley(UwMap map) {
    TextTable table = new TextTable("rrrr");
    table.add("u", "our w", "the paper's w", "Translated");
    for (int u = 0; u <= 4; u++) {
      Errors best = map.valley(u);
      // Its eq. 32.
      double printed = Polynomial.at(u, -0.47, -0.47, 0.14);
      table.add(
          Integer.toString(u), fixed(best.w(), 2), fixed(printed, 2), fixed(best.translated(), 2));
    }
    return TextTable.wrapped(
            "With a translation every pair along a valley is equally good. The translated optimum"
                + " above is the one that is best without it.")
        + "\n"
        + table.render();
  }

  private static List<Mark> namedEquations() {
    return List.of(
        new Mark("van der Waals", 0, 0, -70),
        new Mark("Redlich-Kwong", 1, 0, -45),
        new Mark("Peng-Robinson", 2, -1, 135),
        new Mark("Harmens", 3, -2, 20));
  }

  private static byte[] chart(List<Errors> grid, Errors untranslated, Errors joint) {
    ContourChart chart =
        new ContourChart(
            new Grid(
                "u", "w", UwMap.LOWEST_U, UwMap.LOWEST_W, UwMap.STEP, UwMap.COLUMNS, UwMap.ROWS));
    chart.addPanel(
        "Untranslated: (2 Psat + Hvap + vL)/4 in %",
        grid.stream().mapToDouble(Errors::untranslated).toArray(),
        levels(untranslated.untranslated(), 0.1, 0.3, 0.6, 1, 2, 4, 8, 16),
        marks(new Mark("paper's optimum", 2.10, -0.75, 10), untranslated, -40));
    chart.addPanel(
        "Translated: (Psat + Hvap + vL)/3 in %",
        grid.stream().mapToDouble(Errors::translated).toArray(),
        levels(joint.translated(), 0.02, 0.05, 0.1, 0.2, 0.4, 0.7, 1.2, 2),
        marks(new Mark("OptiM", 2.16, -0.86, -35), joint, 15));
    return chart.png();
  }

  private static double[] levels(double least, double... steps) {
    double[] levels = new double[steps.length];
    for (int k = 0; k < steps.length; k++) {
      levels[k] = Math.ceil(100 * (least + steps[k])) / 100;
    }
    return levels;
  }

  private static List<Mark> marks(Mark paper, Errors ours, double angle) {
    List<Mark> marks = new ArrayList<>(namedEquations());
    marks.add(paper);
    marks.add(new Mark("our optimum", ours.u(), ours.w(), angle));
    return marks;
  }
}
