package org.fugax.fit;

import static org.fugax.fit.Comparison.Basis.IN_SAMPLE;
import static org.fugax.fit.Comparison.Basis.PREDICTED;
import static org.fugax.fit.Comparison.Basis.SELECTED;
import static org.fugax.fit.MixtureScores.mean;
import static org.fugax.fit.MixtureScores.unsolved;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.fit.MixtureData.Standing;
import org.fugax.interaction.KijSource;

/** The tables of "fugax validate" on mixtures. Their yardstick is a model, not measurement. */
final class MixtureTables {
  private record Heading(String symbol) implements Measure {}

  /** A paper's mean deviation for each of its models, over those of its binaries that we have. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Printed(Map<List<String>, List<BubblePoint>> binaries, double[] means) {}

  private static final Measure BUBBLE = new Heading("Pbubble");
  private static final Measure UNSOLVED = new Heading("unsolved");
  private static final String YARDSTICK =
      "Against CoolProp's GERG-2008 mixtures, which are a model and not measurements. ";

  /** Table 5: srk, pr, patel-teja, hkm1, hkm2. */
  private static final String HAGHTALAB =
      """
      C1 C2 1.47 1.36 2.36 1.31 1.31; C1 C3 3.08 4.68 1.81 4.13 4.14
      C1 nC4 5.07 7.52 4.01 5.86 5.97; C1 iC5 6.55 6.96 3.06 3.19 4.01
      C1 nC9 11.89 13.14 21.02 5.28 6.06; C1 nC10 12.56 12.23 2.47 4.96 6.51
      C2 C3 2.25 1.53 2.22 1.40 1.53; C2 nC4 3.41 3.64 3.01 3.36 3.44
      C2 nC6 9.76 9.49 10.00 9.37 9.45; C2 nC7 3.08 2.97 3.54 2.69 2.78
      C2 nC10 4.49 4.07 9.88 3.50 3.21; C3 nC4 0.61 0.52 0.48 0.55 0.51
      C3 nC5 1.84 2.02 1.63 1.95 1.94; C3 nC8 2.74 2.38 2.72 1.90 2.02
      C3 nC10 2.79 2.71 8.61 3.31 3.11; nC4 nC8 1.88 1.77 1.44 1.43 1.54
      nC8 nC10 1.23 2.23 1.18 1.33 1.39; CO2 C3 36.09 36.24 36.21 36.49 36.35
      CO2 nC4 19.25 19.02 19.21 19.04 19.05; CO2 nC6 24.95 24.22 23.25 23.57 23.82
      CO2 nC7 21.56 20.71 18.85 19.67 19.96; N2 CO2 3.45 2.71 5.48 5.86 4.55
      N2 C1 3.45 3.83 3.54 3.81 3.93; N2 C2 15.21 18.09 15.47 16.40 16.71
      N2 nC4 13.68 15.18 11.19 9.93 11.61; N2 nC5 11.49 11.73 8.12 8.07 8.49""";

  /** Table 3: pr with kij, chen with kij and lij. */
  private static final String CHEN =
      """
      nC4 nC6 0.37 0.32; C1 C3 1.87 2.19; C2 nC6 9.22 2.00; C2 nC7 1.99 4.42; C2 nC8 1.73 2.77
      N2 C1 0.68 1.06; CO2 nC5 4.06 2.97; CO2 iC5 2.98 0.91; CO2 nC6 2.58 1.37""";

  private MixtureTables() {}

  static Comparison sources() {
    Scoresheet sheet = new Scoresheet(BUBBLE, new Heading("fitted"), new Heading("best"), UNSOLVED);
    for (KijSource source : KijSource.values()) {
      MixtureScores model = new MixtureScores(Models.DEFAULT_ID, source);
      List<BinaryScore> best = model.bubblePressures(MixtureData.binaries(Standing.DEPARTURE));
      List<BinaryScore> fitted = new ArrayList<>(best);
      fitted.addAll(model.bubblePressures(MixtureData.binaries(Standing.REDUCING)));
      List<BinaryScore> all = new ArrayList<>(fitted);
      all.addAll(model.bubblePressures(MixtureData.binaries(Standing.ROUGH)));
      double[] figures = {mean(all), mean(fitted), mean(best), unsolved(all)};
      boolean auto = source == KijSource.AUTO;
      sheet.row("defaultKij " + source.id(), auto ? SELECTED : PREDICTED, all.size(), figures);
    }
    return sheet.finish(
        "kij-sources",
        "Bubble pressures in " + Models.DEFAULT_ID + ", by the source of kij",
        YARDSTICK
            + "Every pair of the alkanes to C10, N2, CO2 and H2S, at 0.55 to 0.85 of the heavier Tc"
            + " and up to 200 bar. \"Fitted\" keeps the pairs for which GERG-2008 fitted all four"
            + " reducing parameters or a departure function, and \"best\" only the latter. Unsolved points, where the model has no bubble point, are left"
            + " out of the means.");
  }

  static Comparison models() {
    Map<List<String>, List<BubblePoint>> binaries =
        MixtureData.binaries(Standing.DEPARTURE, Standing.REDUCING);
    Scoresheet sheet =
        new Scoresheet(
            BUBBLE,
            UNSOLVED,
            new Heading("rho"),
            Observable.SPEED_OF_SOUND,
            new Heading("Tdew [K]"),
            new Heading("water"));
    for (Model each : Models.all()) {
      MixtureScores model = new MixtureScores(each.id(), KijSource.AUTO);
      List<BinaryScore> bubbles = model.bubblePressures(binaries);
      sheet.row(
          each.id(),
          SELECTED,
          binaries.size(),
          mean(bubbles),
          unsolved(bubbles),
          model.gasDensity(),
          model.speedOfSound(),
          model.dewTemperature(),
          model.waterContent());
    }
    return sheet.finish(
        "mixtures",
        "Every model with its default kij",
        YARDSTICK
            + "Pbubble: its fitted pairs. Five natural gases: rho and sound at 275 to 350 K and 20 to 200 bar,"
            + " Tdew at 10 to 30 bar. Water in saturated methane and N2 (to 150 bar) and CO2 (to 40"
            + " bar), at 288 to 373 K.");
  }

  static Comparison haghtalab() {
    Printed printed = printed(HAGHTALAB);
    int count = printed.binaries().size();
    Scoresheet sheet = new Scoresheet(BUBBLE, UNSOLVED);
    List<String> ids = List.of("srk", "pr", "patel-teja", "hkm1", "hkm2");
    for (int k = 0; k < ids.size(); k++) {
      String id = ids.get(k);
      List<BinaryScore> scores =
          new MixtureScores(id, KijSource.NONE).bubblePressures(printed.binaries());
      sheet.paper(id, count, printed.means()[k]);
      sheet.row(id, PREDICTED, count, mean(scores), unsolved(scores));
    }
    return sheet.finish(
        "haghtalab-mixtures",
        "Haghtalab et al., Table 5: bubble pressures with kij = 0",
        YARDSTICK
            + "Those of its 36 binaries that GERG-2008 has, at our states; the paper's figures are"
            + " averaged over the same binaries. The paper's claim is that HKM beats PR.");
  }

  static Comparison chen() {
    Printed printed = printed(CHEN);
    int count = printed.binaries().size();
    List<BinaryScore> pr = fitted("pr", false, printed);
    List<BinaryScore> chen = fitted("chen", true, printed);
    List<BinaryScore> equal = fitted("pr", true, printed);
    return new Scoresheet(BUBBLE, UNSOLVED)
        .paper("pr", count, printed.means()[0])
        .row("pr, kij", IN_SAMPLE, count, mean(pr), unsolved(pr))
        .paper("chen", count, printed.means()[1])
        .row("chen, kij and lij", IN_SAMPLE, count, mean(chen), unsolved(chen))
        .row("pr with lij too", IN_SAMPLE, count, mean(equal), unsolved(equal))
        .finish(
            "chen-mixtures",
            "Chen, Chou and Chen, Table 3: bubble pressures with fitted constants",
            YARDSTICK
                + "Those of its 25 binaries that GERG-2008 has, at our states; the paper's figures"
                + " are averaged over the same binaries. The paper's claim is that its"
                + " equation with kij and lij beats PR with kij. Above Tc the equation is our"
                + " continuation.");
  }

  private static List<BinaryScore> fitted(String modelId, boolean withLij, Printed printed) {
    MixtureScores model = new MixtureScores(modelId, KijSource.NONE);
    return new ArrayList<>(printed.binaries().entrySet())
        .parallelStream()
            .map(
                binary -> {
                  List<BubblePoint> data = binary.getValue();
                  BinaryFit fit =
                      new BinaryFit(model.equation(binary.getKey()), data, false, withLij);
                  return BinaryScore.of(fit.run().eos(), data);
                })
            .toList();
  }

  private static Printed printed(String table) {
    Map<List<String>, List<BubblePoint>> all = MixtureData.binaries(Standing.values());
    Map<List<String>, List<BubblePoint>> binaries = new LinkedHashMap<>();
    String[] rows = table.split("; |\n", -1);
    double[] means = new double[rows[0].split(" ", -1).length - 2];
    for (String row : rows) {
      String[] cells = row.split(" ", -1);
      List<String> pair =
          List.of(
              CompoundDatabase.require(cells[0]).name(), CompoundDatabase.require(cells[1]).name());
      binaries.put(pair, Objects.requireNonNull(all.get(pair), row));
      for (int k = 0; k < means.length; k++) {
        means[k] += Double.parseDouble(cells[k + 2]) / rows.length;
      }
    }
    return new Printed(binaries, means);
  }
}
