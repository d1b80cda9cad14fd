package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.OptionalInt;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.plot.DiagramPlot;
import org.fugax.table.CsvStyle;
import org.fugax.table.DiagramText;
import org.fugax.text.AtomicFile;
import org.fugax.text.UserText;
import org.fugax.unit.UnitSystem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Where a diagram goes: the options that the commands share, and the writing. */
final class DiagramOutput {

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 50,
      description = "Write a .csv, .json, .svg or .png file, and print a summary. May be repeated.")
  List<String> files = List.of();

  @Option(names = "--json", order = 51, description = "Print JSON in place of CSV or the summary.")
  boolean json;

  @Mixin CsvOptions csv = new CsvOptions();

  UnitSystem units() {
    return csv.units.system;
  }

  /** Refuses bad names before any work is done. */
  void check(List<String> inputs) {
    csv.refuseWithJson(json && files.isEmpty());
    for (String file : files) {
      if (!Picture.isNamed(file) && !file.matches("(?is).*\\.(csv|json)")) {
        throw new InvalidInputException(
            "-o " + quote(file) + ": the ending picks the format. Use .csv, .json, .svg or .png.");
      }
      inputs.forEach(input -> Arguments.refuseToOverwrite(input, file));
    }
  }

  /** Returns the exit code. The summary gives the mole fraction of the compound, if any. */
  int write(
      Terminal terminal,
      PropertyPackage fluid,
      PhaseDiagram diagram,
      DiagramPlot plot,
      OptionalInt compound)
      throws IOException {
    diagram.warnings().forEach(terminal::warn);
    DiagramText text = new DiagramText(fluid, diagram);
    for (String file : files) {
      if (Picture.isNamed(file)) {
        Picture.write(file, plot.draw(diagram));
      } else {
        AtomicFile.write(Arguments.path(file), content(file, text).getBytes(UTF_8));
      }
    }
    if (json) {
      text.writeJson(terminal.out());
    } else if (files.isEmpty()) {
      text.writeCsv(terminal.out(), csv.style());
    } else {
      terminal
          .out()
          .write(DiagramText.summary(fluid, DiagramText.landmarks(diagram), compound, units()));
      terminal.out().write("Wrote " + UserText.printable(String.join(", ", files)) + "\n");
    }
    return diagram.isComplete() ? ExitCode.OK : ExitCode.NO_ANSWER;
  }

  private String content(String file, DiagramText text) throws IOException {
    StringWriter written = new StringWriter();
    if (file.matches("(?is).*\\.json")) {
      text.writeJson(written);
      return written.toString();
    }
    text.writeCsv(written, csv.style());
    return CsvStyle.forFile(written.toString());
  }
}
