package org.fugax.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.fugax.FlashResult;
import org.fugax.error.NoSolutionException;
import org.fugax.table.DiagramText;
import org.fugax.table.DiagramText.Landmarks;
import org.fugax.table.JsonResults;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "critical",
    customSynopsis = "fugax critical [PACKAGE.json] COMPOUND=AMOUNT... [OPTIONS]",
    description = "Solve for the critical point of a mixture.",
    sortOptions = false,
    footerHeading = "%nExample:%n",
    footer = "  fugax critical methane=0.8 ethane=0.1 n-decane=0.1")
final class CriticalCommand implements Subcommand {
  @Mixin MixtureOptions mixture = new MixtureOptions();

  @Option(names = "--json", order = 50, description = "Print one line of JSON, in SI.")
  boolean json;

  @Mixin UnitsOption units = new UnitsOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    units.refuseWithJson(json);
    Feed feed = mixture.read(terminal);
    FlashResult state;
    try {
      state = feed.fluid().criticalPoint(feed.moles());
    } catch (NoSolutionException none) {
      if (json) {
        new JsonResults(terminal.out(), List.of()).writeError(List.of(), none.getMessage());
      }
      throw none;
    }
    state.warnings().forEach(terminal::warn);
    if (json) {
      DiagramText.writeJson(terminal.out(), state);
    } else {
      List<Landmarks> found = List.of(new Landmarks("critical point", "", List.of(state)));
      terminal
          .out()
          .write(DiagramText.summary(feed.fluid(), found, OptionalInt.empty(), units.system));
    }
    return ExitCode.OK;
  }
}
