package org.fugax.cli;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.flash.diagram.DiagramRange;
import org.fugax.plot.DiagramPlot;
import org.fugax.table.StateVariable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "envelope",
    customSynopsis = "fugax envelope [PACKAGE.json] COMPOUND=AMOUNT... [OPTIONS]",
    description = {
      "Trace the P-T envelope of a mixture or a pure fluid.",
      "",
      "Without -o it prints CSV: the lines, then the critical point, the cricondenbar and the"
          + " cricondentherm.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax envelope methane=0.8 ethane=0.1 n-decane=0.1 -o envelope.svg",
      "  fugax envelope samples/lng.json C1=92 C2=6 N2=2 --quality 0.1,0.5,0.9",
      "  fugax envelope samples/condensate.json samples/condensate.csv -o envelope.png"
    })
final class EnvelopeCommand implements Subcommand {
  @Mixin MixtureOptions mixture = new MixtureOptions();

  @Option(
      names = "--quality",
      split = ",",
      paramLabel = "VF",
      order = 1,
      description = "Add lines of these molar vapor fractions.")
  List<String> qualities = List.of();

  @Option(
      names = "--min-pressure",
      paramLabel = "VALUE",
      order = 2,
      description = "At most 1 atm. Default: 0.1 bar.")
  @Nullable String lowest;

  @Option(
      names = "--max-pressure",
      paramLabel = "VALUE",
      order = 3,
      description = "Default: 1000 bar.")
  @Nullable String highest;

  @Mixin DiagramOutput output = new DiagramOutput();

  @Override
  public int run(Terminal terminal) throws IOException {
    Feed feed = mixture.read(terminal);
    PropertyPackage fluid = feed.fluid();
    output.check(Feed.files(mixture.arguments));
    PhaseDiagram diagram =
        fluid.envelope(
            feed.moles(),
            lowest == null
                ? DiagramRange.LOWEST_PRESSURE
                : Arguments.value(terminal, "--min-pressure", StateVariable.P, lowest, fluid),
            highest == null
                ? DiagramRange.HIGHEST_PRESSURE
                : Arguments.value(terminal, "--max-pressure", StateVariable.P, highest, fluid),
            qualities.stream()
                .mapToDouble(
                    text -> Arguments.value(terminal, "--quality", StateVariable.VF, text, fluid))
                .toArray());
    DiagramPlot plot = DiagramPlot.envelope(fluid.toString(), output.units());
    return output.write(terminal, fluid, diagram, plot, OptionalInt.empty());
  }
}
