package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageFile;
import org.fugax.eos.pair.Interaction;
import org.fugax.interaction.PairTable;
import org.fugax.math.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** "fugax kij", and "fugax fit" for a pair. */
class PairCommandsTest {
  private static final PropertyPackage TRUTH =
      PropertyPackage.parse(
          """
          {"model": "pr", "compounds": ["CO2", "nC5"], "interactions": [{"pair": ["CO2", "nC5"],
            "kij": {"a": 0.2, "b": -3e-4, "Tmin": 200, "Tmax": 500}, "lij": 0.03}]}
          """);

  @TempDir Path folder;

  private Run fit(String table, String arguments) throws IOException {
    Path data = Files.writeString(folder.resolve("data.csv"), table);
    List<String> words = new ArrayList<>(List.of("fit", "--vle", data.toString()));
    for (String word : arguments.split(" ", -1)) {
      words.add(word.matches(".*\\.(json|svg|csv)") ? folder.resolve(word).toString() : word);
    }
    return Run.withInput("", words.toArray(String[]::new));
  }

  private Interaction fitted(int i, int j) {
    return new PairTable(PackageFile.read(folder.resolve("out.json")).eos()).get(i, j);
  }

  private static double at(Interaction pair, double temperature) {
    return pair.kij().at(Jet.constant(temperature)).value();
  }

  @Test
  void eachPairIsListedWithItsOrigin() {
    Run run = Run.of("kij N2 propane acetone --model pr -T 0C -T 350");
    assertThat(run.out().replaceAll(" +", " "))
        .contains("kij, 273.15 K kij, 350 K", "N2 propane 0.0878 0.0878 0 ChemSep")
        .contains("N2 acetone 0.0000 0.0000 0 no value; likely poor");
    assertThat(run.err()).contains("N2 with acetone");
    assertThat(Run.of("kij methane").err()).contains("Name another");
    assertThat(Run.of("kij methane ethane -T hot").exitCode()).isEqualTo(2);
  }

  @Test
  void threeParametersAreFoundAgainAndPutIntoThePackage() throws IOException {
    StringBuilder table = new StringBuilder("T [C];P [bar];x(pentane);y_CO2\n");
    for (double t : new double[] {280, 320, 360}) {
      for (double x : new double[] {0.1, 0.3, 0.5, 0.7}) {
        FlashResult bubble = TRUTH.flashTVF(t, 0, new double[] {x, 1 - x});
        double y = bubble.phases().get(0).composition()[0];
        table.append("%s;%s;%s;%s\n".formatted(t - 273.15, bubble.pressure() / 1e5, 1 - x, y));
      }
    }
    Files.writeString(
        folder.resolve("in.json"),
        """
        {"model": "pr", "compounds": ["nC5", "methane", "CO2"], "interactions": [
          {"pair": ["methane", "CO2"], "kij": 0.07}, {"pair": ["CO2", "nC5"], "kij": 0.5}]}
        """);
    Run run =
        fit(table.toString(), "in.json --pair CO2 nC5 --slope --lij -o out.json --plot fit.svg");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).containsPattern("fitted +12 +0 +0.00 +0.0\\d +0.000\\d");
    assertThat(at(fitted(0, 2), 280)).isCloseTo(0.116, within(1e-3));
    assertThat(at(fitted(0, 2), 360)).isCloseTo(0.092, within(1e-3));
    assertThat(fitted(0, 2).lij()).isCloseTo(0.03, within(1e-3));
    assertThat(at(fitted(1, 2), 300)).isEqualTo(0.07);
    assertThat(Files.readString(folder.resolve("fit.svg"))).contains("320 K", "measured vapor");
  }

  @Test
  void anIsobarNeedsNoColumnOfPressures() throws IOException {
    PropertyPackage truth =
        PropertyPackage.parse(
            """
            {"compounds": ["benzene", "nC7"], "interactions": [{"pair": ["benzene", "nC7"], "kij": 0.04}]}
            """);
    StringBuilder table = new StringBuilder("x1,T\n");
    for (double x : new double[] {0, 0.2, 0.5, 0.8, 1}) {
      table.append(
          x + "," + truth.flashPVF(101325, 0, new double[] {x, 1 - x}).temperature() + "\n");
    }
    Run run = fit(table.toString(), "benzene nC7 -P 1atm -o out.json --plot fit.svg");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(at(fitted(0, 1), 360)).isCloseTo(0.04, within(1e-5));
    assertThat(Files.readString(folder.resolve("fit.svg")))
        .contains("Temperature [K]", "1.01325 bar");
  }

  /** ChemSep has 0.130, from measurements. */
  @Test
  void theSampleGivesThePublishedKij() throws IOException {
    fit(
        Files.readString(Path.of("samples/fit/co2-ethane.csv")),
        "CO2 ethane --model pr -o out.json");
    assertThat(at(fitted(0, 1), 250)).isCloseTo(0.130, within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          T,P,x/250,2e6,40             | CO2 C2               | line 2
          T,P,x/250,2e6,40             | CO2 C2               | not a mole fraction
          T,P,x/-20,2e6,0.4            | CO2 C2               | as in T [C]
          T,P,x/,2e6,0.4               | CO2 C2               | line 2: the row has no T
          T,P,y/250,2e6,0.4            | CO2 C2               | Add "x"
          P,x/2e6,0.4                  | CO2 C2               | give -T
          T,P,x/250,2e6,0.4            | CO2 C2 -T 250        | Leave out one
          T,P,x_N2/250,2e6,0.4         | CO2 C2               | neither "CO2" nor "C2"
          T,P,x1,x2/250,2e6,0.4,0.4    | CO2 C2               | add up to 1
          T,P,x/250,2e6,1              | CO2 C2               | x between 0 and 1
          T,P,x/250,2e6,.4/250,2e6,.5  | CO2 C2 --slope       | 5 K apart
          T,P,x/250,20,0.4             | CO2 C2               | Check the units
          T,P,x/250,2e6,0.4            | CO2 C2 C3            | --pair ONE OTHER
          T,P,x/250,2e6,0.4            | CO2 C2 --pair C2 N2  | not in the package
          T,P,x/250,2e6,0.4            | CO2 C2 --alpha sun1  | Fit the compounds first
          T,P,x/250,2e6,0.4            | CO2 C2 --plot a.gif  | .svg or .png
          T,P,x/250,2e6,0.4            | CO2 C2 -o data.csv   | would overwrite
          """)
  void badInputIsExplained(String table, String arguments, String message) throws IOException {
    Run run = fit(table.replace('/', '\n'), arguments);
    assertThat(run.exitCode()).isNotZero();
    assertThat(run.err()).contains(message);
  }

  @Test
  void aBareTemperatureThatLooksLikeCelsiusDrawsAWarning() {
    assertThat(Run.of("kij methane CO2 -T 25").err()).contains("Write 25C");
    assertThat(Run.of("kij methane CO2 -T 25K -T 300").err()).isEmpty();
  }

  /** The data are half of the vapor pressure of ethane, which no kij can bring so low. */
  @Test
  void aPlotOfModelAgainstDataHasRoomForAPoorFit() throws IOException {
    StringBuilder table = new StringBuilder("T,P [bar],x\n");
    for (int k = 0; k < 7; k++) {
      table
          .append(230 + 5 * k)
          .append(',')
          .append(3.5 + k)
          .append(",0.0")
          .append(k + 1)
          .append('\n');
    }
    assertThat(fit(table.toString(), "CO2 ethane --plot fit.svg").exitCode()).isZero();
    // Ethane boils at 17.1 bar at 260 K, and the data end at 9.5 bar.
    assertThat(Files.readString(folder.resolve("fit.svg"))).contains("Measured pressure", ">14<");
  }

  @Test
  void rowsAndColumnsThatAreNoBubblePointsAreLeftOutWithAWarning() throws IOException {
    Run run = fit("T,P,x,y,source\n250,2e6,0.4,,a\n250,2.1e6,,0.6,b\n", "CO2 C2");
    assertThat(run.err()).contains("\"source\" is unknown", "rows without x", "(1 of 2)");
    assertThat(run.out()).isEqualTo(fit("T,P,x\n250,2e6,0.4\n", "CO2 C2").out()).isNotEmpty();
  }

  /** Both compounds are critical near 305 K. */
  @Test
  void aPointThatTheFittedModelCannotHaveIsCounted() throws IOException {
    Run run = fit("T,P,x\n250,2e6,0.4\n900,7e6,0.5\n", "CO2 C2");
    assertThat(run.err()).contains("no bubble point at 1 of the points");
  }

  @Test
  void tooManyPointsOrTemperaturesAreRefused() throws IOException {
    assertThat(fit("T,P,x\n" + "250,2e6,0.4\n".repeat(1001), "CO2 C2").err())
        .contains("line 1002", "at most 1000 rows");
    assertThat(Run.of("kij methane CO2" + " -T 300".repeat(21)).err()).contains("20 times at most");
  }

  @Test
  void dataBeyondTheLargestKijLeaveTheFitThere() throws IOException {
    PropertyPackage truth =
        PropertyPackage.parse(
            """
            {"compounds": ["helium", "nC6"], "interactions": [{"pair": ["helium", "nC6"], "kij": 2.9}]}
            """);
    double pressure = truth.flashTVF(300, 0, new double[] {0.001, 0.999}).pressure();
    Run run = fit("T,P,x\n300," + pressure + ",0.001\n", "helium nC6 -o out.json");
    assertThat(run.err()).contains("the fit is poor");
    assertThat(at(fitted(0, 1), 300)).isBetween(2.49, 2.5);
  }
}
