package org.fugax.cli;

import static org.fugax.text.Numbers.fixed;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fugax.error.InvalidInputException;
import org.fugax.fit.Comparison;
import org.fugax.fit.Comparison.Basis;
import org.fugax.fit.Comparison.Row;
import org.fugax.fit.Measure;
import org.fugax.fit.Paper;
import org.fugax.plot.BarChart;
import org.fugax.table.TextTable;
import org.fugax.text.AtomicFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "validate",
    description = {
      "Recompute the papers' tables of errors on public data.",
      "",
      "Each table has the printed figures, ours, and those of plain Peng-Robinson."
          + " \"mixtures\" scores every model with its default kij.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {"  fugax validate", "  fugax validate he chen --plots plots"})
final class ValidateCommand implements Subcommand {
  @Parameters(
      paramLabel = "PAPER",
      description = "he, pina-martinez, chen, haghtalab, sun or mixtures (default: all).")
  List<String> names = new ArrayList<>();

  @Option(
      names = "--plots",
      paramLabel = "FOLDER",
      description = "Draw each table as a PNG file there.")
  String plots = "";

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Paper> papers =
        names.isEmpty()
            ? List.of(Paper.values())
            : names.stream().map(ValidateCommand::find).toList();
    Optional<Path> folder =
        plots.isEmpty() ? Optional.empty() : Optional.of(Arguments.folder(plots));
    terminal
        .out()
        .write(
            "Mean absolute deviations in %, averaged for each fluid and then over the fluids.\n");
    for (Paper paper : papers) {
      for (Comparison table : paper.recompute()) {
        terminal.out().write("\n" + table.title() + "\n" + TextTable.wrapped(table.note()));
        terminal.out().write("\n" + text(table));
        terminal.out().flush();
        folder.ifPresent(at -> AtomicFile.write(at.resolve(table.id() + ".png"), chart(table)));
      }
    }
    return ExitCode.OK;
  }

  private static Paper find(String name) {
    List<String> ids = Arrays.stream(Paper.values()).map(Paper::id).toList();
    return Arrays.stream(Paper.values())
        .filter(paper -> paper.id().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "unknown paper "
                        + quote(name)
                        + ". Choose from "
                        + String.join(", ", ids)
                        + "."));
  }

  private static String text(Comparison table) {
    TextTable text = new TextTable("llr" + "r".repeat(table.columns().size()));
    List<String> header = new ArrayList<>(List.of("Model", "Basis", "Fluids"));
    table.columns().forEach(column -> header.add(column.symbol()));
    text.add(header);
    for (Row row : table.rows()) {
      List<String> cells =
          new ArrayList<>(List.of(row.label(), row.basis().description(), "" + row.fluids()));
      for (Measure column : table.columns()) {
        Double figure = row.figures().get(column);
        cells.add(figure == null ? "-" : fixed(figure, 2));
      }
      text.add(cells);
    }
    return text.render();
  }

  /** Each of our rows beside the paper's figure for the same model. */
  private static byte[] chart(Comparison table) {
    List<Row> ours = table.rows().stream().filter(row -> row.basis() != Basis.PAPER).toList();
    BarChart chart =
        new BarChart(
            ours.stream().map(Row::label).toList(), List.of("paper", "Fugax"), "mean error [%]");
    for (Measure column : table.columns()) {
      double[][] values = new double[2][ours.size()];
      for (int r = 0; r < ours.size(); r++) {
        String model = ours.get(r).label().split(",", -1)[0];
        values[0][r] =
            table.rows().stream()
                .filter(row -> row.basis() == Basis.PAPER)
                .filter(row -> List.of(row.label().split(", ", -1)).contains(model))
                .mapToDouble(row -> row.figures().getOrDefault(column, Double.NaN))
                .findFirst()
                .orElse(Double.NaN);
        values[1][r] = ours.get(r).figures().getOrDefault(column, Double.NaN);
      }
      chart.addPanel(column.symbol(), values);
    }
    return chart.png();
  }
}
