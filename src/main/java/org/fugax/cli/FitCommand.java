package org.fugax.cli;

import static org.fugax.text.UserText.printable;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageFile;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.error.InvalidInputException;
import org.fugax.fit.Constraint;
import org.fugax.fit.DataSets;
import org.fugax.fit.FitResult;
import org.fugax.fit.FluidData;
import org.fugax.fit.Observable;
import org.fugax.fit.Regression;
import org.fugax.fit.ShippedTables;
import org.fugax.fit.Weights;
import org.fugax.table.MeasurementTable;
import org.fugax.text.AtomicFile;
import org.fugax.text.UserText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "fit",
    description = {
      "Fit a compound's alpha and volume shift, or a pair's kij, to data.",
      "",
      "Name compounds of the database, or a package file, which may define compounds of your own."
          + " With the model he, its u is fitted too. With --vle, a pair is fitted.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax fit 1-butanol --model pr --alpha sun4 --weights 1,0,0",
      "  fugax fit water methanol --model he -o fitted.json",
      "  fugax fit samples/fit/solvent.json --data samples/fit/solvent.csv -o fitted.json",
      "  fugax fit CO2 ethane --vle samples/fit/co2-ethane.csv --slope --plot fit.png"
    })
final class FitCommand implements Subcommand {
  @Parameters(paramLabel = "COMPOUND|PACKAGE.json", description = "What to fit.")
  List<String> arguments = new ArrayList<>();

  @Option(
      names = "--model",
      paramLabel = "ID",
      completionCandidates = ModelIds.class,
      description = "The model whose form is used (default: tc-pr).")
  String modelId = "";

  @Option(
      names = "--alpha",
      paramLabel = "ID",
      description = "The alpha function (default: twu91; for he, melhem).")
  String alphaId = "";

  @Option(
      names = "--data",
      paramLabel = "DATA.csv",
      description = "Your data in place of the database's: T and any of Psat, Hvap, CpL, vL, rhoL.")
  String dataFile = "";

  @Option(
      names = "--weights",
      paramLabel = "P,H,CP",
      description = "What Psat, Hvap and CpL count (default: 2,1,1; for he, 0.7,0,0.3).")
  String weights = "";

  @Option(
      names = "--consistent",
      negatable = true,
      description = "Keep alpha consistent (default: for the tc- models).")
  @Nullable Boolean consistent;

  @Option(
      names = "--translate",
      negatable = true,
      description = "Fit a volume shift (default: for the t- and tc- models).")
  @Nullable Boolean translate;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write the package with the fitted parameters to this file.")
  String output = "";

  @Option(names = "--all", description = "Regenerate the shipped parameters, into the folder OUT.")
  boolean all;

  @Mixin PairFit pairFit = new PairFit();

  /** What --all fits. */
  private final Supplier<Map<Compound, FluidData>> database;

  FitCommand(Supplier<Map<Compound, FluidData>> database) {
    this.database = database;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    pairFit.checkOptions(all || hasOptionsOfCompounds());
    if (all) {
      return regenerate(terminal);
    }
    if (arguments.isEmpty()) {
      throw new InvalidInputException("name a compound or a package file. See: fugax fit --help");
    }
    Optional<Path> file = PackageArgument.alone(arguments, modelId);
    if (file.isPresent() || pairFit.isAsked()) {
      return fitPackage(file, terminal);
    }
    Model model = Models.find(modelId.isEmpty() ? Models.DEFAULT_ID : modelId);
    List<Compound> compounds =
        arguments.stream()
            .map(name -> model.recipe().constants(CompoundDatabase.require(UserText.trim(name))))
            .toList();
    List<String> names = compounds.stream().map(Compound::name).toList();
    if (names.stream().distinct().count() < names.size()) {
      throw new InvalidInputException("a compound is named twice. Remove one.");
    }
    List<Species> species = compounds.stream().map(Species::of).toList();
    return fit(model, species, PackageDocument.of(model.id(), names), terminal);
  }

  private boolean hasOptionsOfCompounds() {
    return !(alphaId + dataFile + weights).isEmpty() || consistent != null || translate != null;
  }

  private int fitPackage(Optional<Path> file, Terminal terminal) throws IOException {
    Optional<PackageDocument> read = file.map(PackageDocument::read);
    PackageDefinition given =
        read.map(PackageDocument::resolve)
            .orElseGet(() -> PackageArgument.definition(arguments, modelId));
    // A constant in the wrong unit may be why the fit fails. The model's warnings wait for the
    // result.
    given.fileWarnings().forEach(terminal::warn);
    Model model = given.model();
    List<String> names = given.eos().compounds().stream().map(Compound::name).toList();
    PackageDocument document = read.orElseGet(() -> PackageDocument.of(model.id(), names));
    return pairFit.isAsked()
        ? write(pairFit.run(given, document, output, terminal), terminal)
        : fit(model, given.species(), document, terminal);
  }

  private int fit(Model model, List<Species> species, PackageDocument given, Terminal terminal)
      throws IOException {
    Regression regression = regression(model);
    List<Compound> compounds = species.stream().map(Species::compound).toList();
    Map<Compound, FluidData> data =
        dataFile.isEmpty() ? builtIn(compounds) : read(compounds, terminal);
    PackageDocument fitted = given;
    String gap = "";
    for (int i = 0; i < compounds.size(); i++) {
      Compound compound = compounds.get(i);
      FluidData measured = data.get(compound);
      if (measured == null) {
        terminal.warn(compound.name() + " has no data, and is left as it is.");
        continue;
      }
      FitResult fit =
          dataFile.isEmpty()
              ? regression.fit(species.get(i), measured)
              : regression.fitUsersData(species.get(i), measured);
      fitted = FitEdits.compound(fitted, i, fit);
      String alpha = fit.alpha().isEmpty() ? "its own alpha" : fit.function().id();
      String title = "%s in %s, with %s".formatted(printable(compound.name()), model.id(), alpha);
      terminal.out().write(gap + title + "\n\n" + FitReport.of(fit));
      terminal.out().flush();
      fit.warnings().forEach(terminal::warn);
      gap = "\n";
    }
    return write(fitted, terminal);
  }

  private int write(PackageDocument fitted, Terminal terminal) {
    if (!output.isEmpty()) {
      String text = fitted.text();
      // What is written must load.
      PackageFile.parse(text, "the fitted package").modelWarnings().forEach(terminal::warn);
      AtomicFile.write(Arguments.path(output), text.getBytes(StandardCharsets.UTF_8));
    }
    return ExitCode.OK;
  }

  private Regression regression(Model model) {
    boolean he = model.id().equals(Models.HE_ID);
    AlphaFunction usual = he ? AlphaFunction.MELHEM : AlphaFunction.TWU91;
    boolean constrained = consistent == null ? model.id().startsWith("tc-") : consistent;
    Weights usualWeights = he ? Weights.HE : Weights.BALANCED;
    return new Regression(
        model,
        alphaId.isEmpty() ? usual : AlphaFunction.find(alphaId),
        weights.isEmpty() ? usualWeights : parseWeights(),
        constrained ? Constraint.CONSISTENT : Constraint.NONE,
        translate == null ? model.isTranslated() : translate);
  }

  private Weights parseWeights() {
    String number = " *(\\d{1,9}(\\.\\d{0,20})?|\\.\\d{1,20}) *";
    if (weights.matches(number + "," + number + "," + number)) {
      double[] values =
          Arrays.stream(weights.split(",", -1)).mapToDouble(Double::parseDouble).toArray();
      if (Arrays.stream(values).sum() > 0) {
        return new Weights(values[0], values[1], values[2]);
      }
    }
    throw new InvalidInputException(
        "--weights takes three numbers that are not negative or all zero, such as 2,1,1, not "
            + quote(weights)
            + ".");
  }

  private static Map<Compound, FluidData> builtIn(List<Compound> compounds) {
    Map<Compound, FluidData> data = new LinkedHashMap<>();
    compounds.forEach(compound -> data.put(compound, DataSets.of(compound)));
    data.values().removeIf(each -> !each.has(Observable.VAPOR_PRESSURE));
    if (data.isEmpty()) {
      throw new InvalidInputException(
          "the database has no vapor pressures of "
              + quote(compounds.get(0).name())
              + ". Give your own with --data.");
    }
    return data;
  }

  private Map<Compound, FluidData> read(List<Compound> compounds, Terminal terminal) {
    Arguments.refuseToOverwrite(dataFile, output);
    return Arguments.readFile(
        dataFile, input -> MeasurementTable.read(input, dataFile, compounds, terminal::warn));
  }

  private int regenerate(Terminal terminal) throws IOException {
    boolean hasOptions = !modelId.isEmpty() || hasOptionsOfCompounds();
    if (output.isEmpty() || hasOptions || !arguments.isEmpty()) {
      throw new InvalidInputException(
          "--all takes -o and nothing else, as in: fugax fit --all -o"
              + " src/main/resources/org/fugax/eos/fitted");
    }
    Path folder = Arguments.folder(output);
    Map<String, String> tables =
        ShippedTables.generate(
            database.get(), new ProgressBar(terminal, "Fitting every compound of the database"));
    tables.forEach(
        (name, text) ->
            AtomicFile.write(folder.resolve(name), text.getBytes(StandardCharsets.US_ASCII)));
    terminal.out().write("Wrote " + tables.size() + " tables to " + printable(output) + "\n");
    return ExitCode.OK;
  }
}
