package org.fugax.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.fugax.PropertyPackage;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvResults;
import org.fugax.table.JsonResults;
import org.fugax.table.PropertyTable;
import org.fugax.table.ResultWriter;
import org.fugax.table.SolvedState;
import org.fugax.table.StateBuilder;
import org.fugax.table.StreamTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "flash",
    customSynopsis = "fugax flash [PACKAGE.json] COMPOUND=AMOUNT... -T VALUE -P VALUE [OPTIONS]",
    description = {
      "Find the phases of one mixture and print a stream table.",
      "",
      "Give two specifications: T or P with any other except U, or U with V.",
      "A bare number is in SI. A range, FROM:TO:STEP, gives a table of properties.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax flash methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar",
      "  fugax flash propane -T -40C --VF 0 --model pr",
      "  fugax flash CO2 -T 0:100:20C -P 100bar --units metric",
      "  fugax flash samples/lng.json C1=92 C2=6 N2=2 -P 1atm -H -12kJ/mol --json"
    })
final class FlashCommand implements Subcommand {
  @Mixin MixtureOptions mixture = new MixtureOptions();
  @Mixin StateOptions specifications = new StateOptions();

  @Option(
      names = "--json",
      order = 50,
      description = "Print a line of JSON for each state, in SI, at full precision.")
  boolean json;

  @Option(names = "--csv", order = 51, description = "Print CSV, at full precision.")
  boolean asCsv;

  @Mixin TransportOption transport = new TransportOption();
  @Mixin CsvOptions csv = new CsvOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (json && asCsv) {
      throw new InvalidInputException("give either --json or --csv, not both.");
    }
    csv.refuseWithJson(json);
    Feed feed = mixture.read(terminal);
    PropertyPackage fluid = feed.fluid();
    StateBuilder state = specifications.state(feed);
    if (specifications.ranges().isEmpty()) {
      specifications.warnIfUnitForgotten(terminal, fluid);
      return flash(state, fluid, terminal);
    }
    Sweep sweep = new Sweep(state, specifications.ranges());
    specifications.warnIfUnitForgotten(terminal, fluid);
    try (Batch batch = new Batch(terminal, terminal.out(), fluid)) {
      if (!json && !printsCsv()) {
        batch.reportWarnings();
      }
      return batch.run(sweep::next, out -> writer(out, Sweep.LABELS, fluid), sweep::progress);
    }
  }

  private int flash(StateBuilder state, PropertyPackage fluid, Terminal terminal)
      throws IOException {
    SolvedState solved;
    try {
      solved = state.solve();
    } catch (FugaxException e) {
      if ((json || printsCsv()) && ExitCode.of(e) == ExitCode.NO_ANSWER) {
        writer(terminal.out(), List.of(), fluid).writeError(List.of(), e.getMessage());
      }
      throw e;
    }
    if (json || printsCsv()) {
      writer(terminal.out(), List.of(), fluid).write(List.of(), solved);
    } else {
      solved.warnings().forEach(terminal::warn);
      terminal.out().write(StreamTable.render(fluid, solved, csv.units.system, transport.wanted));
    }
    return ExitCode.OK;
  }

  private boolean printsCsv() {
    return asCsv || csv.decimalComma;
  }

  private ResultWriter writer(Writer out, List<String> labels, PropertyPackage fluid)
      throws IOException {
    if (json) {
      return new JsonResults(out, labels, transport.wanted);
    }
    return printsCsv()
        ? new CsvResults(out, labels, fluid.components(), csv.style(), transport.wanted)
        : new PropertyTable(out, fluid, csv.units.system, transport.wanted);
  }
}
