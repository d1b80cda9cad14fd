package org.fugax.cli;

import static org.fugax.text.UserText.printable;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageFile;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.error.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "consistency",
    description = {
      "Test whether an alpha function is consistent.",
      "",
      "A consistent alpha falls, is convex and has a negative third derivative at every temperature,"
          + " without a jump. The test tells which condition fails, and from which reduced"
          + " temperature Tr. It exits with 0 whatever the verdict.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax consistency sun2 1.6083 0.4143",
      "  fugax consistency methane n-decane --model he",
      "  fugax consistency samples/lng.json"
    })
final class ConsistencyCommand implements Subcommand {
  private static final String NUMBER = "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?";

  @Parameters(
      arity = "1..*",
      paramLabel = "WHAT",
      description = "An alpha function and its parameters, or compounds, or a package file.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "ID",
      completionCandidates = ModelIds.class,
      description = "The compounds' model (default: tc-pr).")
  String modelId = "";

  @Option(
      names = "--alpha",
      paramLabel = "ID",
      description = "This alpha function in place of the model's.")
  String alphaId = "";

  @Override
  public int run(Terminal terminal) throws IOException {
    String first = arguments.get(0);
    if (Arrays.stream(AlphaFunction.values()).anyMatch(each -> each.id().equalsIgnoreCase(first))
        || (arguments.size() > 1 && arguments.get(1).matches(NUMBER))) {
      if (!(modelId + alphaId).isEmpty()) {
        throw new InvalidInputException("--model and --alpha are for compounds. Leave them out.");
      }
      double[] parameters =
          arguments.stream().skip(1).mapToDouble(ConsistencyCommand::number).toArray();
      terminal.out().write(FitReport.consistency(AlphaFunction.find(first).with(parameters)));
      return ExitCode.OK;
    }
    EquationOfState eos = equation();
    for (int i = 0; i < eos.size(); i++) {
      String title = printable(eos.compounds().get(i).name()) + " in " + eos.modelId();
      terminal.out().write((i == 0 ? "" : "\n") + title + "\n");
      terminal.out().write(FitReport.consistency(eos.parameters().get(i).alpha()));
    }
    return ExitCode.OK;
  }

  private EquationOfState equation() {
    var file = PackageArgument.alone(arguments, modelId);
    if (file.isPresent()) {
      if (!alphaId.isEmpty()) {
        throw new InvalidInputException("a package file names its own alphas. Leave --alpha out.");
      }
      return PackageFile.read(file.get()).eos();
    }
    Model model = Models.find(modelId.isEmpty() ? Models.DEFAULT_ID : modelId);
    Model chosen = alphaId.isEmpty() ? model : model.withAlphaFunction(AlphaFunction.find(alphaId));
    return chosen.equation(
        arguments.stream().map(CompoundDatabase::require).map(Species::of).toList(), List.of());
  }

  private static double number(String text) {
    if (!text.matches(NUMBER)) {
      throw new InvalidInputException(
          quote(text) + " is not a number. Part the parameters by spaces, as in: sun2 1.6 0.41");
    }
    return Double.parseDouble(text);
  }
}
