package org.fugax.cli;

import static org.fugax.text.UserText.printable;
import static org.fugax.text.UserText.quote;

import java.io.IOException;
import java.util.List;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.PackageDefinition;
import org.fugax.definition.PackageDocument;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.error.InvalidInputException;
import org.fugax.fit.BinaryFit;
import org.fugax.fit.BinaryScore;
import org.fugax.fit.BubblePoint;
import org.fugax.interaction.PairTable;
import org.fugax.interaction.PairWarnings;
import org.fugax.plot.FitPlot;
import org.fugax.table.BubblePointTable;
import org.fugax.table.TextTable;
import org.fugax.text.Numbers;
import org.fugax.unit.Dimension;
import picocli.CommandLine.Option;

/** The part of "fugax fit" that fits a pair: its options, and the job. */
final class PairFit {
  /** A mean error in % that no sound fit of sound data leaves. */
  private static final double POOR_FIT = 10;

  @Option(
      names = "--vle",
      paramLabel = "DATA.csv",
      description = "Fit kij to your bubble points: T, P, x and, if you have it, y.")
  String dataFile = "";

  @Option(names = "--slope", description = "With --vle: fit the slope of kij in T too.")
  boolean slope;

  @Option(names = "--lij", description = "With --vle: fit lij too.")
  boolean lij;

  @Option(
      names = "--pair",
      arity = "2",
      paramLabel = "NAME",
      description = "With --vle: the two compounds, if the package has more.")
  List<String> pair = List.of();

  @Option(names = "-T", paramLabel = "T", description = "With --vle: T, if the table has none.")
  String temperature = "";

  @Option(names = "-P", paramLabel = "P", description = "With --vle: P, if the table has none.")
  String pressure = "";

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "With --vle: draw the data and the fit, as .png or .svg.")
  String plot = "";

  boolean isAsked() {
    return !dataFile.isEmpty();
  }

  void checkOptions(boolean hasOptionsOfCompounds) {
    if (isAsked() && hasOptionsOfCompounds) {
      throw new InvalidInputException(
          "--vle fits a pair, and some of the other options fit a compound. Fit the compounds"
              + " first, with -o, and then the pair in that package.");
    }
    boolean hasOwn = slope || lij || !pair.isEmpty() || !(temperature + pressure + plot).isEmpty();
    if (!isAsked() && hasOwn) {
      throw new InvalidInputException(
          "--slope, --lij, --pair, -T, -P and --plot belong to the fit of a pair. Add --vle DATA.csv.");
    }
    if (!plot.isEmpty()) {
      Picture.check("--plot", plot);
    }
  }

  /** Reports the fit, draws it, and puts it into the document. */
  PackageDocument run(
      PackageDefinition given, PackageDocument document, String output, Terminal terminal)
      throws IOException {
    int[] named = places(given.eos().compounds());
    int[] rising = {Math.min(named[0], named[1]), Math.max(named[0], named[1])};
    EquationOfState before = given.eos().subset(rising);
    List<BubblePoint> data =
        read(before.compounds(), named[0] == rising[0] ? 0 : 1, output, terminal);
    BinaryFit.Result fit = new BinaryFit(before, data, slope, lij).run();
    List<BubblePoint> mixtures = data.stream().filter(BubblePoint::isMixture).toList();
    BinaryScore score = BinaryScore.of(fit.eos(), mixtures);

    TextTable errors = new TextTable("lrrrrr");
    errors.add("kij", "Points", "Unsolved", "Mean in P [%]", "Largest [%]", "Mean in y");
    errors.add(
        row("before: " + new PairTable(before).origin(0, 1), BinaryScore.of(before, mixtures)));
    errors.add(row("fitted", score));
    String title =
        "%s + %s in %s"
            .formatted(
                before.compounds().get(0).name(),
                before.compounds().get(1).name(),
                before.modelId());
    terminal.out().write(printable(title) + "\n\n" + FitReport.of(fit.estimates()));
    terminal.out().write("\n" + errors.render());
    terminal.out().flush();
    warn(score, terminal);
    if (output.isEmpty()) {
      new PairWarnings(before.compounds()).ofMixingRule().forEach(terminal::warn);
    }
    if (!plot.isEmpty()) {
      Picture.write(plot, FitPlot.draw(title, data, before, fit.eos()));
    }
    return FitEdits.pair(document, new PackageDocument.Pair(rising[0], rising[1]), fit.pair());
  }

  private static void warn(BinaryScore score, Terminal terminal) {
    if (score.unsolved() > 0) {
      terminal.warn(
          "the fitted model has no bubble point at %s of the points, which may lie beyond its critical point. The errors leave them out."
              .formatted(score.unsolved()));
    }
    if (score.mean().orElse(0) > POOR_FIT) {
      terminal.warn(
          "the fit is poor. Check the units and which compound x belongs to, or try --slope or --lij.");
    }
  }

  private int[] places(List<Compound> compounds) {
    if (pair.isEmpty() && compounds.size() == 2) {
      return new int[] {0, 1};
    }
    if (pair.size() != 2) {
      throw new InvalidInputException(
          "--vle fits one pair. Name two compounds, or pick two of a package with --pair ONE OTHER.");
    }
    int[] places = new int[2];
    for (int k = 0; k < 2; k++) {
      places[k] = CompoundDatabase.placeOf(pair.get(k), compounds).orElse(-1);
      if (places[k] < 0 || (k == 1 && places[0] == places[1])) {
        throw new InvalidInputException(
            "--pair: %s %s. Name two different compounds of the package."
                .formatted(
                    quote(pair.get(k)),
                    places[k] < 0 ? "is not in the package" : "is named twice"));
      }
    }
    return places;
  }

  private List<BubblePoint> read(
      List<Compound> compounds, int namedFirst, String output, Terminal terminal) {
    BubblePointTable table =
        new BubblePointTable(
            compounds,
            namedFirst,
            option("-T", temperature, Dimension.TEMPERATURE),
            option("-P", pressure, Dimension.PRESSURE));
    Arguments.refuseToOverwrite(dataFile, output);
    Arguments.refuseToOverwrite(dataFile, plot);
    return Arguments.readFile(dataFile, input -> table.read(input, dataFile, terminal::warn));
  }

  private static OptionalDouble option(String name, String text, Dimension dimension) {
    return text.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(Arguments.quantity(name, text, dimension));
  }

  private static List<String> row(String label, BinaryScore score) {
    return List.of(
        label,
        Integer.toString(score.points()),
        Integer.toString(score.unsolved()),
        figure(score.mean(), 2),
        figure(score.largest(), 2),
        figure(score.vapor(), 4));
  }

  private static String figure(OptionalDouble value, int decimals) {
    return value.isEmpty() ? "-" : Numbers.fixed(value.getAsDouble(), decimals);
  }
}
