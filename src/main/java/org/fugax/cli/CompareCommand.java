package org.fugax.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fugax.Component;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageDocument;
import org.fugax.eos.catalog.Models;
import org.fugax.error.FugaxException;
import org.fugax.error.InvalidInputException;
import org.fugax.plot.DiagramPlot;
import org.fugax.table.ComparisonTable;
import org.fugax.table.DiagramText;
import org.fugax.table.JsonResults;
import org.fugax.table.SolvedState;
import org.fugax.table.StateBuilder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    customSynopsis =
        "fugax compare [PACKAGE.json] COMPOUND=AMOUNT... [-T VALUE -P VALUE] [OPTIONS]",
    description = {
      "Show one state, or the envelope, under several models.",
      "",
      "With two specifications, as for fugax flash, it compares that state. With none, it compares"
          + " the envelopes.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax compare methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar",
      "  fugax compare methane=0.9 n-butane=0.1 --models pr,srk,hkm1 -o models.svg"
    })
final class CompareCommand implements Subcommand {
  private static final String USUAL_MODELS = Models.DEFAULT_ID + ",pr,srk";

  @Parameters(arity = "1..*", paramLabel = "COMPOUND=AMOUNT", description = MixtureOptions.AMOUNTS)
  List<String> arguments = List.of();

  @Mixin StateOptions specifications = new StateOptions();

  @Option(
      names = "--models",
      split = ",",
      paramLabel = "ID",
      order = 40,
      completionCandidates = ModelIds.class,
      description =
          "From: fugax models. Default: " + USUAL_MODELS + ". A package file's own comes first.")
  List<String> modelIds = List.of(USUAL_MODELS.split(",", -1));

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      order = 50,
      description = "Draw the envelopes in an .svg or .png file.")
  @Nullable String picture;

  @Option(names = "--json", order = 51, description = "Print a line of JSON for each model, in SI.")
  boolean json;

  @Mixin AqueousOption aqueous = new AqueousOption();
  @Mixin TransportOption transport = new TransportOption();
  @Mixin UnitsOption units = new UnitsOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    checkOptions();
    Set<String> ids = new LinkedHashSet<>();
    modelIds.forEach(id -> Arguments.read("--models", () -> ids.add(Models.find(id.strip()).id())));
    if (ids.isEmpty()) {
      throw new InvalidInputException("--models is empty. Name some, as in pr,srk.");
    }
    boolean fromFile = PackageArgument.isFile(arguments.get(0));
    Feed feed = Feed.read(arguments, Optional.empty(), terminal::warn);
    StateBuilder state = specifications.state(feed);
    specifications.warnIfUnitForgotten(terminal, feed.fluid());
    double[] amounts = feed.moles();
    if (!specifications.isEmpty()) {
      state.check();
    }
    Map<String, Supplier<PropertyPackage>> models =
        fromFile ? ofFile(feed.fluid(), ids, terminal) : ofDatabase(feed.fluid(), ids);

    ComparisonTable table = new ComparisonTable(List.copyOf(models.keySet()), units.system);
    Map<String, PhaseDiagram> envelopes = new LinkedHashMap<>();
    Set<String> warned = new HashSet<>();
    int exitCode = ExitCode.OK;
    for (Map.Entry<String, Supplier<PropertyPackage>> model : models.entrySet()) {
      String id = model.getKey();
      List<String> warnings = new ArrayList<>();
      try {
        PropertyPackage fluid = aqueous.applyTo(model.getValue().get());
        warnings.addAll(fluid.warnings());
        if (specifications.isEmpty()) {
          PhaseDiagram envelope = fluid.envelope(amounts);
          envelopes.put(id, envelope);
          warnings.addAll(envelope.warnings());
          exitCode = envelope.isComplete() ? exitCode : ExitCode.NO_ANSWER;
          table.add(id, envelope);
          if (json) {
            new DiagramText(fluid, envelope).writeJson(terminal.out());
          }
        } else {
          SolvedState solved = specifications.state(feed.in(fluid)).solve();
          warnings.addAll(solved.warnings());
          table.add(fluid, solved, transport.wanted);
          if (json) {
            new JsonResults(terminal.out(), List.of("model"), transport.wanted)
                .write(List.of(id), solved);
          }
        }
      } catch (FugaxException e) {
        terminal.error(id + ": " + e.getMessage());
        exitCode = ExitCode.NO_ANSWER;
        if (json) {
          new JsonResults(terminal.out(), List.of("model")).writeError(List.of(id), e.getMessage());
        }
      }
      // A doubt about the file is told once, with the line that its own model has read.
      warnings.stream()
          .filter(warning -> warned.add(warning.replaceFirst("^.*?, line \\d+, ", "")))
          .forEach(warning -> terminal.warn(id + ": " + warning));
    }
    if (!json) {
      terminal.out().write(table.render(feed.fluid().name()));
    }
    if (picture != null) {
      Picture.write(
          picture, DiagramPlot.envelope(feed.fluid().name(), units.system).overlay(envelopes));
    }
    return exitCode;
  }

  private void checkOptions() {
    units.refuseWithJson(json);
    if (!specifications.ranges().isEmpty()) {
      throw new InvalidInputException(
          "compare takes one state. For a range, use fugax flash --model ID.");
    }
    if (transport.wanted && specifications.isEmpty()) {
      throw new InvalidInputException("--transport needs a state. Give two specifications.");
    }
    if (picture != null && !specifications.isEmpty()) {
      throw new InvalidInputException(
          "-o draws envelopes. Leave out either it or the specifications.");
    }
    if (picture != null) {
      Picture.check("-o", picture);
    }
  }

  private static Map<String, Supplier<PropertyPackage>> ofDatabase(
      PropertyPackage fluid, Set<String> ids) {
    List<String> names = fluid.components().stream().map(Component::name).toList();
    Map<String, Supplier<PropertyPackage>> models = new LinkedHashMap<>();
    ids.forEach(id -> models.put(id, () -> PropertyPackage.of(id, names)));
    return models;
  }

  private static PropertyPackage open(PackageDocument document) {
    // First, so that a refusal names the user's file and line.
    document.resolve();
    return PropertyPackage.parse(document.text());
  }

  private Map<String, Supplier<PropertyPackage>> ofFile(
      PropertyPackage own, Set<String> ids, Terminal terminal) {
    PackageDocument document = PackageDocument.read(Arguments.path(arguments.get(0)));
    PackageDocument shared = document.withoutModelKeys();
    Map<String, Supplier<PropertyPackage>> models = new LinkedHashMap<>();
    models.put(own.model(), () -> own);
    ids.forEach(id -> models.putIfAbsent(id, () -> open(shared.withModel(id))));
    if (models.size() > 1 && !shared.pairs().isEmpty()) {
      terminal.warn(
          "every model gets the package's kij, though they belong to " + own.model() + ".");
    }
    if (models.size() > 1 && document.hasModelParameters()) {
      terminal.warn(
          "only " + own.model() + " gets the package's alpha functions and volume shifts.");
    }
    return models;
  }
}
