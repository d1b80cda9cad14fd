package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.fugax.FlashResult;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.fit.DataSets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected properties are CoolProp 8.1's; the sample solvent is toluene. */
class FitCommandTest {
  private static final String SOLVENT = "samples/fit/solvent.json";
  private static final Path DATA = Path.of("samples/fit/solvent.csv");
  private static final double[] PURE = {1};

  @TempDir Path folder;

  private Path output() {
    return folder.resolve("fitted.json");
  }

  private Run fit(String arguments, String... more) {
    List<String> all = new ArrayList<>(List.of(("fit " + arguments).split(" ", -1)));
    all.addAll(List.of(more));
    all.addAll(List.of("-o", output().toString()));
    return Run.withInput("", all.toArray(String[]::new));
  }

  private Run fitTo(String arguments, String table) throws IOException {
    return fit(
        arguments, "--data", Files.writeString(folder.resolve("data.csv"), table).toString());
  }

  @Test
  void aCompoundOfOnesOwnIsFittedIntoAPackageThatFlashes() {
    Run run = fit(SOLVENT, "--data", DATA.toString());
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).contains("Standard error", "volumeShift", "is consistent");
    PropertyPackage fluid = PropertyPackage.load(output());
    assertThat(fluid.name()).isEqualTo("Solvent");
    assertThat(fluid.flashPVF(101325, 0, PURE).temperature()).isCloseTo(383.75, within(0.3));
    assertThat(0.092138 / fluid.flashTVF(473.15, 0, PURE).volume()).isCloseTo(676.3, within(0.2));
  }

  @Test
  void aPackageAsPeopleTypeItIsFittedLikeTheCleanOne() throws IOException {
    String typed =
        Files.readString(Path.of(SOLVENT))
            .replace("4126300,", "\"41.263 bar\", // measured")
            .replace("e-8]", "e-8,],");
    Path given = Files.writeString(folder.resolve("typed.json"), typed);
    assertThat(fit("--data " + DATA, given.toString()))
        .isEqualTo(fit(SOLVENT, "--data", DATA.toString()));
  }

  @Test
  void heKeepsItsFittedUInThePackage() throws IOException {
    assertThat(fit("water --model he").exitCode()).isZero();
    assertThat(Files.readString(output())).contains("\"u\"", "\"Zc\": 0.2294", "melhem");
    FlashResult boiling = PropertyPackage.load(output()).flashPVF(101325, 0, PURE);
    assertThat(boiling.temperature()).isCloseTo(373.12, within(2.0));
    assertThat(0.018015 / boiling.volume()).isCloseTo(958.4, within(25.0));
  }

  @Test
  void whatAPackageHasBesideTheFitIsKept() throws IOException {
    String json =
        """
        {"model": "uw", "u": 2.5, "w": -1, "maxPhases": 2,
         "compounds": ["CH4", {"name": "cut", "Tc": 700, "Pc": 1.6e6, "omega": 0.65}],
         "interactions": [{"pair": ["CH4", "cut"], "kij": 0.05}]}""";
    Path given = Files.writeString(folder.resolve("given.json"), json);
    Run run = fit("--alpha sun3 --consistent --translate", given.toString());
    assertThat(run.err()).contains("cut has no data");
    assertThat(Files.readString(output()))
        .contains("\"kij\": 0.05", "\"u\": 2.5", "CH4", "sun3", "volumeShift");
    assertThat(
            PropertyPackage.load(output()).flashPVF(101325, 0, new double[] {1, 0}).temperature())
        .isCloseTo(111.67, within(0.3));
  }

  @Test
  void oneDensityFitsTheShiftAlone() throws IOException {
    assertThat(fitTo("toluene", "T [C],density [g/cm3]\n20,0.8668\n").out())
        .contains("its own alpha");
    assertThat(0.092138 / PropertyPackage.load(output()).flashTVF(293.15, 0, PURE).volume())
        .isCloseTo(866.8, within(0.05));
  }

  /** A package of one compound, with single quotes for double ones. */
  private String packageOf(String model, String keys) throws IOException {
    String json = "{'model': '%s', 'compounds': [{%s}]}".formatted(model, keys);
    return Files.writeString(folder.resolve("given.json"), json.replace('\'', '"')).toString();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          pr    | 'alpha': {'function': 'soave', 'parameters': [0.5]}
          tc-pr | 'alpha': {'function': 'soave', 'parameters': [0.5]}
          he    | 'u': 3
          pr    | 'volumeShift': 5e-6
          """)
  void aShiftIsFittedAroundWhatThePackageKeeps(String model, String own) throws IOException {
    Run run =
        fitTo(
            packageOf(model, "'name': 'toluene', " + own) + " --translate",
            "T [C],density [g/cm3]\n20,0.8668\n");
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(0.092138 / PropertyPackage.load(output()).flashTVF(293.15, 0, PURE).volume())
        .isCloseTo(866.8, within(0.05));
  }

  @Test
  void anAlphaIsFittedAroundTheUThatThePackageKeeps() throws IOException {
    fitTo(packageOf("he", "'name': 'toluene', 'u': 3"), "T,Psat\n300,4177\n383.75,101325\n");
    assertThat(PropertyPackage.load(output()).flashTVF(300, 0, PURE).pressure())
        .isCloseTo(4177, within(1.0));
  }

  @Test
  void aShiftThatNoVolumesReplaceIsKept() throws IOException {
    fitTo(
        packageOf("tc-pr", "'name': 'toluene', 'volumeShift': '5 cm3/mol'"),
        "T,Psat\n300,4177\n350,34800\n383.75,101325\n");
    assertThat(Files.readString(output())).contains("twu91", "5 cm3/mol");
  }

  @Test
  void aSpreadsheetsVersionOfTheDataGivesTheSameFit() throws IOException {
    String plain = fit(SOLVENT, "--data", DATA.toString()).out();
    String rows =
        Files.readString(DATA).replaceFirst(".*\n", "").replace(',', ';').replace('.', ',');
    String table =
        "\ufeffSolvent, measured\n\nTemperature;vapour pressure;\u0394Hvap;Cp_L;Density\n"
            + "\u00b0C;kPa;kJ/mol;J/mol/K;g/L\n"
            + rows.replace(";;", ";n/a;");
    Path file =
        Files.write(
            folder.resolve("sheet.csv"),
            table.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16LE));
    assertThat(fit(SOLVENT, "--data", file.toString()).out()).isEqualTo(plain);
  }

  @Test
  void rowsGoToTheCompoundThatTheyName() throws IOException {
    String table = "compound,T,Psat [bar]\nCH4,111.67,1.01325\nethane,184.57,1.01325\n";
    assertThat(fitTo("ethane methane --model srk --alpha soave", table).out())
        .contains("undetermined");
    PropertyPackage fluid = PropertyPackage.load(output());
    assertThat(fluid.flashPVF(101325, 0, new double[] {1, 0}).temperature())
        .isCloseTo(184.57, within(1e-3));
    assertThat(fluid.flashPVF(101325, 0, new double[] {0, 1}).temperature())
        .isCloseTo(111.67, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          toluene         | T,Psat;300,4177;700,5e6   | line 3: toluene has no Psat at 700 K
          toluene         | T,Psat;20,2919            | line 2: toluene has no Psat at 20 K
          toluene         | T,Psat [bar];300,4177     | is above the Pc of toluene
          toluene         | T,Psat;300,abc            | line 2: column "Psat": "abc" is not a number
          toluene         | T,Psat;300,-5             | not positive
          toluene         | T,Psat;,4177              | no temperature
          toluene         | T,Psat [furlong];300,1    | not a known unit of pressure
          toluene         | T,P,Psat;300,1,1          | it repeats the column "P"
          toluene         | T,Psat                    | no values
          toluene         | a,b;1,2                   | no header
          toluene         | T,Psat;300,4177;350,34800 | 3 parameters, but only 2 values
          toluene         | T,rhoL;300,860            | impossible shift
          toluene         | T,Psat;300,4.177;350,34.8;400,157.3;450,490 | check the
          toluene benzene | T,Psat;300,4177           | Add a column "compound"
          toluene         | compound,T,P;water,300,1  | "water" is not among those to fit
          toluene --alpha soave --no-consistent | T,Psat;580,1e-30 | no soave parameters fit
          """)
  void badDataIsRefusedAndNothingIsWritten(String compounds, String table, String complaint)
      throws IOException {
    Run run = fitTo(compounds, table.replace(';', '\n'));
    assertThat(run.err()).contains(complaint);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(output()).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          fit                                      | name a compound
          fit air                                  | no vapor pressures of "air"
          fit methane CH4                          | named twice
          fit methane --model chen                 | chen takes no other alpha
          fit sulfolane --model he                 | needs a Zc below 1/3
          fit methane --alpha soave                | cannot be consistent
          fit methane --weights 0,0,0              | --weights takes three numbers
          fit methane --data missing.csv           | missing.csv cannot be read
          fit samples/lng.json --model pr          | does not go with a package file
          fit methane --all                        | --all takes -o
          fit --all -o pom.xml/tables              | cannot be written
          fit methane --slope                      | Add --vle
          fit methane samples/lng.json             | not both
          consistency sun1 1 2 --model pr          | are for compounds
          consistency samples/lng.json --alpha sun1 | names its own alphas
          consistency sun4 1 2                     | takes the finite parameters [m, n, f]
          consistency sun5 1 2                     | did you mean
          consistency sun1 1 x                     | "x" is not a number
          """)
  void badArgumentsAreRefused(String commandLine, String complaint) {
    Run run = Run.of(commandLine);
    assertThat(run.err()).contains(complaint);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void consistencyTellsWhichConditionFailsAndFromWhere() {
    assertThat(Run.of("consistency sun2 1.6083 0.4143").out())
        .containsPattern("first derivative <= 0 +fails from Tr = 5.044 upward");
    assertThat(Run.of("consistency sun4 2.4246 0.4397 -0.01599").out()).contains("is consistent");
    assertThat(Run.of("consistency methane --model pr").out())
        .contains("methane in pr", "Tr = 12.6");
    assertThat(Run.of("consistency samples/fit/solvent.json").out()).contains("is consistent");
  }

  @ParameterizedTest
  @CsvSource({
    "hydrogen, quantum",
    "helium, quantum",
    "water, Water associates",
    "ethanol, Alcohols",
    "64-19-7, Acids",
    "air, No fitted parameters"
  })
  void aCompoundShowsItsFitsAndANoteOfTheirAccuracy(String name, String note) {
    assertThat(Run.of("compounds " + name).out()).contains(note);
    assertThat(Run.of("compounds methane").out())
        .containsPattern("Psat +CoolProp +90.7 to 190.6")
        .containsPattern("tc-pr, twu91( +-?\\d\\S+){8}")
        .doesNotContain("Note");
  }

  @Test
  void aPackagesDoubtfulUnitIsNamedBeforeTheFitFails() throws IOException {
    String json =
        Files.readString(Path.of(SOLVENT))
            .replaceFirst("\"molarMass\": [\\d.]+", "\"molarMass\": 92.14");
    Path file = Files.writeString(folder.resolve("grams.json"), json);
    Run run = Run.withInput("", "fit", file.toString(), "--data", DATA.toString());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("\"92.14 g/mol\"");
  }

  @Test
  void columnsThatAreIgnoredMayShareAHeading() throws IOException {
    Run run =
        fitTo(
            "toluene --alpha soave --no-consistent",
            "T [C],Psat [kPa],source,source\n20,2.92,a,b\n60,18.54,a,b\n");
    assertThat(run.exitCode()).as(run.err()).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          T,Psat,CpL;300,4177,157;350,34800,170 | 0.77 | add "idealGasCp", or give CpL the weight 0
          T,rhoL [kg/m3];300,860                | 0.77 | needs the compound's "molarMass"
          T,rhoL;300,2730                       | -2   | give no vapor pressure at 300 K
          """)
  void whatACompoundLacksForItsDataIsNamed(String table, double m, String complaint)
      throws IOException {
    String keys =
        "'name': 'mine', 'Tc': 591.75, 'Pc': 4126300, 'omega': 0.2657,"
            + " 'alpha': {'function': 'soave', 'parameters': [%s]}".formatted(m);
    Run run = fitTo(packageOf("pr", keys) + " --translate", table.replace(';', '\n'));
    assertThat(run.err()).contains(complaint);
    assertThat(run.exitCode()).isEqualTo(2);
  }

  @Test
  void aFitWithoutVaporPressuresSaysSo() throws IOException {
    Run run = fitTo("toluene --model pr --alpha soave", "T,Hvap\n300,37900\n350,35200\n");
    assertThat(run.err()).contains("no vapor pressures were fitted");
    assertThat(run.exitCode()).isZero();
  }

  /** Almeida's alpha has a term in |1 - Tr|^Gamma, whose curvature at Tc is infinite. */
  @Test
  void consistencyPlacesAJumpAtTheCriticalPoint() {
    assertThat(Run.of("consistency almeida 0.6 0.1 1.5").out())
        .containsPattern("first derivative continuous +holds")
        .containsPattern("second derivative continuous +fails at Tr = 1");
  }

  @Test
  void allWritesEveryShippedTableIntoANewFolder(@TempDir Path root) throws IOException {
    Compound methane = CompoundDatabase.require("methane");
    FitCommand command = new FitCommand(() -> Map.of(methane, DataSets.of(methane)));
    Path tables = root.resolve("new/tables");
    command.all = true;
    command.output = tables.toString();
    String[] shipped = Path.of("src/main/resources/org/fugax/eos/fitted").toFile().list();
    assertThat(Run.of(command).out()).isEqualTo("Wrote %s tables to %s\n", shipped.length, tables);
    assertThat(tables.toFile().list()).containsExactlyInAnyOrder(shipped);
    assertThat(tables.resolve("tc-pr.tsv")).content().contains("twu91 in tc-pr", "\nmethane\t");
  }
}
