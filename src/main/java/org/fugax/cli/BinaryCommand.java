package org.fugax.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.plot.DiagramPlot;
import org.fugax.table.StateVariable;
import org.fugax.unit.UnitSystem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "binary",
    customSynopsis = "fugax binary [PACKAGE.json] FIRST SECOND (-T VALUE | -P VALUE) [OPTIONS]",
    description = {
      "Trace the Pxy or Txy diagram of two compounds.",
      "",
      "Without -o it prints CSV: the lines, then any critical points, three-phase states and"
          + " azeotropes.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax binary methane n-butane -T 300K -o pxy.png",
      "  fugax binary samples/lng.json nitrogen methane -P 5bar"
    })
final class BinaryCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "COMPOUND",
      description = "Two compounds, after any package file. A plot shows the first one's fraction.")
  List<String> arguments = List.of();

  @Option(
      names = {"-T", "--temperature"},
      paramLabel = "VALUE",
      order = 1,
      description = "Of a Pxy diagram.")
  @Nullable String temperature;

  @Option(
      names = {"-P", "--pressure"},
      paramLabel = "VALUE",
      order = 2,
      description = "Of a Txy diagram.")
  @Nullable String pressure;

  @Option(
      names = "--max-pressure",
      paramLabel = "VALUE",
      order = 3,
      description = "Of a Pxy diagram. Default: 1000 bar.")
  @Nullable String highest;

  @Option(
      names = "--min-temperature",
      paramLabel = "VALUE",
      order = 4,
      description = "Of a Txy diagram. Default: 3/4 of the lower boiling point.")
  @Nullable String coldest;

  @Option(
      names = "--model",
      paramLabel = "ID",
      order = 5,
      completionCandidates = ModelIds.class,
      description = "Without a package file. Default: " + Models.DEFAULT_ID + ".")
  @Nullable String model;

  @Mixin AqueousOption aqueous = new AqueousOption();
  @Mixin DiagramOutput output = new DiagramOutput();

  @Override
  public int run(Terminal terminal) throws IOException {
    int from = PackageArgument.isFile(arguments.get(0)) ? 1 : 0;
    List<String> names = arguments.subList(from, arguments.size());
    if (names.size() != 2 || names.stream().anyMatch(name -> name.matches(".*=[\\d.]+%?"))) {
      throw new InvalidInputException(
          "a binary diagram takes two compounds and no amounts, as in: methane \"carbon dioxide\".");
    }
    List<String> withAmounts = new ArrayList<>(arguments.subList(0, from));
    names.forEach(name -> withAmounts.add(name + "=1"));
    // A feed refuses an unknown or repeated name, and suggests a near one.
    PropertyPackage fluid =
        aqueous.applyTo(Feed.read(withAmounts, Optional.ofNullable(model), terminal::warn).fluid());
    fluid.warnings().forEach(terminal::warn);
    output.check(arguments.subList(0, from));
    int first = fluid.indexOf(names.get(0).strip()).orElseThrow();
    String one = fluid.components().get(first).name();
    String other = fluid.components().get(fluid.indexOf(names.get(1).strip()).orElseThrow()).name();

    UnitSystem units = output.units();
    PhaseDiagram diagram;
    String where;
    if (temperature != null && pressure == null && coldest == null) {
      double t = Arguments.value(terminal, "-T", StateVariable.T, temperature, fluid);
      where = units.unitFor("K").show(t);
      diagram =
          highest == null
              ? fluid.pxy(one, other, t)
              : fluid.pxy(
                  one,
                  other,
                  t,
                  Arguments.value(terminal, "--max-pressure", StateVariable.P, highest, fluid));
    } else if (pressure != null && temperature == null && highest == null) {
      double p = Arguments.value(terminal, "-P", StateVariable.P, pressure, fluid);
      where = units.diagramPressure().show(p);
      diagram =
          coldest == null
              ? fluid.txy(one, other, p)
              : fluid.txy(
                  one,
                  other,
                  p,
                  Arguments.value(terminal, "--min-temperature", StateVariable.T, coldest, fluid));
    } else {
      throw new InvalidInputException(
          "give either -T for a Pxy diagram, which may have --max-pressure, or -P for a Txy"
              + " diagram, which may have --min-temperature.");
    }
    DiagramPlot plot =
        new DiagramPlot(
            "%s + %s at %s (%s)".formatted(one, other, where, fluid.model()),
            DiagramPlot.fractionOf(one, first),
            temperature != null ? DiagramPlot.pressure(units) : DiagramPlot.temperature(units));
    return output.write(terminal, fluid, diagram, plot, OptionalInt.of(first));
  }
}
