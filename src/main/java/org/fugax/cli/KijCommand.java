package org.fugax.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.fugax.compound.Compound;
import org.fugax.definition.PackageDefinition;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.state.Axis;
import org.fugax.interaction.PairTable;
import org.fugax.math.Jet;
import org.fugax.table.ForgottenUnits;
import org.fugax.table.StateVariable;
import org.fugax.table.TextTable;
import org.fugax.text.Numbers;
import org.fugax.unit.Dimension;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "kij",
    description = {"Show the kij of each pair, and where it comes from.", ""},
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax kij methane CO2 H2S water -T 0C -T 100C",
      "  fugax kij samples/condensate.json"
    })
final class KijCommand implements Subcommand {
  private static final int MOST_TEMPERATURES = 20;

  @Parameters(
      arity = "1..*",
      paramLabel = "COMPOUND|PACKAGE.json",
      description = "Compounds of the database, or a package file.")
  List<String> arguments = List.of();

  @Option(
      names = "-T",
      paramLabel = "TEMPERATURE",
      description = "In K, or with a unit (default: 25C). May be repeated.")
  List<String> temperatures = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "ID",
      completionCandidates = ModelIds.class,
      description = "One of: fugax models. Default: " + Models.DEFAULT_ID + ".")
  String modelId = "";

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Double> kelvins = kelvins();
    PackageDefinition given = PackageArgument.definition(arguments, modelId);
    if (given.eos().size() < 2) {
      throw new InvalidInputException("one compound makes no pair. Name another.");
    }
    given.warnings().forEach(terminal::warn);
    ForgottenUnits judge =
        new ForgottenUnits(given.eos().compounds().stream().mapToDouble(Compound::tc));
    temperatures.forEach(
        text -> Arguments.warnIfUnitForgotten(terminal, StateVariable.T, text, judge));
    terminal.out().write("Model " + given.eos().modelId() + "\n\n");
    terminal.out().write(table(given.eos(), kelvins));
    return ExitCode.OK;
  }

  private List<Double> kelvins() {
    if (temperatures.size() > MOST_TEMPERATURES) {
      throw new InvalidInputException("-T may be given " + MOST_TEMPERATURES + " times at most.");
    }
    List<Double> kelvins = new ArrayList<>();
    for (String text : temperatures) {
      double kelvin = Arguments.quantity("-T", text, Dimension.TEMPERATURE);
      Axis.TEMPERATURE.check(kelvin);
      kelvins.add(kelvin);
    }
    return kelvins.isEmpty() ? List.of(PairTable.USUAL_TEMPERATURE) : kelvins;
  }

  private static String table(EquationOfState eos, List<Double> kelvins) {
    TextTable table = new TextTable("ll" + "r".repeat(kelvins.size() + 1) + "l");
    List<String> header = new ArrayList<>(List.of("Pair", ""));
    kelvins.forEach(t -> header.add("kij, " + Numbers.brief(t) + " K"));
    header.addAll(List.of("lij", "Origin of kij"));
    table.add(header);
    PairTable pairs = new PairTable(eos);
    for (int i = 0; i < eos.size(); i++) {
      for (int j = i + 1; j < eos.size(); j++) {
        Interaction pair = pairs.get(i, j);
        List<String> cells = new ArrayList<>();
        cells.add(eos.compounds().get(i).name());
        cells.add(eos.compounds().get(j).name());
        for (double t : kelvins) {
          cells.add(Numbers.fixed(pair.kij().at(Jet.constant(t)).value(), 4));
        }
        cells.add(Numbers.brief(pair.lij()));
        cells.add(pairs.origin(i, j));
        table.add(cells);
      }
    }
    return table.render();
  }
}
