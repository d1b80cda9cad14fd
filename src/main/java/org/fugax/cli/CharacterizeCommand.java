package org.fugax.cli;

import static org.fugax.text.Numbers.brief;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageFile;
import org.fugax.definition.PackageKey;
import org.fugax.eos.Physics;
import org.fugax.eos.catalog.CutShift;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.fugax.petroleum.Analysis;
import org.fugax.petroleum.Blend;
import org.fugax.petroleum.Composition;
import org.fugax.petroleum.Cut;
import org.fugax.petroleum.DistillationCurve;
import org.fugax.table.AnalysisTable;
import org.fugax.table.BlendText;
import org.fugax.table.CsvStyle;
import org.fugax.text.AtomicFile;
import org.fugax.text.FileErrors;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "characterize",
    description = {
      "Make pseudo-components of a plus fraction or a distillation curve.",
      "",
      "A composition has the columns component, mol%% (or wt%%), MW and SG; its plus fraction, such"
          + " as C7+, is split and lumped. A curve has the columns vol%% (or wt%%) and TBP [C] or"
          + " D86 [C].",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax characterize samples/petroleum/well-stream.csv -o oil.json",
      "  fugax characterize samples/petroleum/diesel-d86.csv --gravity 0.845 --cuts 6"
    })
final class CharacterizeCommand implements Subcommand {
  private static final String STANDARD_INPUT = "-";
  private static final int MOST_CUTS = 100;
  private static final int PLUS_CUTS = 5;
  private static final int CURVE_CUTS = 10;

  @Parameters(paramLabel = "TABLE.csv", description = "The analysis; - for standard input.")
  String table = "";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "NAME.json",
      description = "Write the package here, and its composition to NAME-feed.csv.")
  @Nullable String output;

  @Option(
      names = "--cuts",
      paramLabel = "N",
      description = "How many. Default: " + PLUS_CUTS + "; for a curve, " + CURVE_CUTS + ".")
  @Nullable Integer cuts;

  @Option(
      names = "--model",
      paramLabel = "ID",
      completionCandidates = ModelIds.class,
      description = "One of: fugax models. Default: " + Models.DEFAULT_ID + ".")
  String model = Models.DEFAULT_ID;

  @Option(names = "--lump", description = "Composition: lump its own cuts with the plus fraction.")
  boolean lump;

  @Option(
      names = "--shape",
      paramLabel = "ALPHA",
      description = "Composition: the shape of the gamma distribution. Default: 1, exponential.")
  @Nullable String shape;

  @Option(
      names = "--gravity",
      paramLabel = "SG",
      description = "Curve: the bulk's gravity at 60 F.")
  @Nullable String gravity;

  @Option(names = "--api", paramLabel = "DEGREES", description = "Curve: or its API gravity.")
  @Nullable String api;

  @Option(
      names = "--molar-mass",
      paramLabel = "M",
      description = "Curve: the bulk's, if it is known, as in 210g/mol.")
  @Nullable String molarMass;

  @Mixin AqueousOption aqueous = new AqueousOption();

  @Override
  public int run(Terminal terminal) throws IOException {
    if (cuts != null && (cuts < 1 || cuts > MOST_CUTS)) {
      throw new InvalidInputException(
          "--cuts must be from 1 to " + MOST_CUTS + ", not " + cuts + ".");
    }
    String modelId = Models.find(model).id();
    String origin = table.equals(STANDARD_INPUT) ? "standard input" : table;
    Analysis analysis = read(terminal, origin);
    Consumer<String> warnings = warning -> terminal.warn(origin + ": " + warning);
    BlendText text;
    String json;
    try {
      text =
          new BlendText(
              analysis instanceof Composition composition
                  ? blend(composition, warnings)
                  : blend((DistillationCurve) analysis, warnings));
      json = text.packageFile(modelId).withSwitch(PackageKey.AQUEOUS_PHASE, aqueous.wanted).text();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(origin + ": " + e.getMessage(), e);
    }
    PackageDefinition made = PackageFile.parse(json, Objects.requireNonNullElse(output, "package"));
    made.warnings().forEach(terminal::warn);
    String written = output == null ? "" : write(output, json, text);
    terminal.out().write(text.summary(made.eos().compounds()) + written);
    return ExitCode.OK;
  }

  private Analysis read(Terminal terminal, String origin) {
    Function<InputStream, Analysis> reader =
        input -> AnalysisTable.read(input, origin, terminal::warn);
    return table.equals(STANDARD_INPUT)
        ? reader.apply(terminal.in())
        : Arguments.readFile(table, reader);
  }

  private Blend blend(Composition composition, Consumer<String> warnings) {
    if (gravity != null || api != null || molarMass != null) {
      throw new InvalidInputException(
          "--gravity, --api and --molar-mass go with a curve. A composition has them in its columns"
              + " SG and MW.");
    }
    if (!composition.hasPlusFraction() && (shape != null || (cuts != null && !lump))) {
      throw new InvalidInputException(
          "there is no plus fraction to split. Name it as in C7+, or add --lump to lump the table's"
              + " own cuts.");
    }
    double alpha = shape == null ? 1 : number("--shape", shape, Dimension.FRACTION, 0.3, 10);
    return composition.blend(Objects.requireNonNullElse(cuts, PLUS_CUTS), alpha, lump, warnings);
  }

  private Blend blend(DistillationCurve curve, Consumer<String> warnings) {
    if (lump || shape != null) {
      throw new InvalidInputException("--lump and --shape go with a composition. Remove them.");
    }
    OptionalDouble mean =
        molarMass == null
            ? OptionalDouble.empty()
            : OptionalDouble.of(number("--molar-mass", molarMass, Dimension.MOLAR_MASS, 0.04, 1));
    return curve.blend(Objects.requireNonNullElse(cuts, CURVE_CUTS), bulkGravity(), mean, warnings);
  }

  private double bulkGravity() {
    if (gravity != null && api == null) {
      return number(
          "--gravity", gravity, Dimension.FRACTION, Cut.LOWEST_GRAVITY, Cut.HIGHEST_GRAVITY);
    }
    if (api != null && gravity == null) {
      return Cut.gravityOfApi(number("--api", api, Dimension.FRACTION, -30, 180));
    }
    throw new InvalidInputException(
        "a curve needs the gravity of the whole sample. Give either --gravity or --api.");
  }

  private static double number(
      String option, String text, Dimension dimension, double least, double most) {
    double value = Arguments.quantity(option, text, dimension);
    if (value < least || value > most) {
      String unit = dimension == Dimension.MOLAR_MASS ? " kg/mol (or write 210g/mol)" : "";
      throw new InvalidInputException(
          "%s must be from %s to %s%s, not %s."
              .formatted(option, brief(least), brief(most), unit, brief(value)));
    }
    return value;
  }

  /** Neither file is replaced until both are written. Returns what to say of them. */
  private String write(String packageFile, String json, BlendText text) {
    if (!packageFile.matches("(?is).+\\.json")) {
      throw new InvalidInputException("-o names a package file. End its name with .json.");
    }
    String feedFile = packageFile.replaceFirst("(?i)\\.json$", "-feed.csv");
    try (AtomicFile definition = replacing(packageFile);
        AtomicFile feed = replacing(feedFile)) {
      definition.writer().write(json);
      definition.writer().flush();
      feed.writer()
          .write(
              CsvStyle.forFile(
                  text.stateTable(CutShift.STANDARD_TEMPERATURE, Physics.REFERENCE_PRESSURE)));
      feed.commit();
      definition.commit();
    } catch (IOException e) {
      throw FileErrors.cannotWrite(packageFile, e);
    }
    return "\n" + UserText.printable("Wrote " + packageFile + " and " + feedFile + ".") + "\n";
  }

  private AtomicFile replacing(String file) {
    Arguments.refuseToOverwrite(table, file);
    try {
      return new AtomicFile(Arguments.path(file));
    } catch (IOException e) {
      throw FileErrors.cannotWrite(file, e);
    }
  }
}
