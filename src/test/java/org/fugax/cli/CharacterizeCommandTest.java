package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CharacterizeCommandTest {
  private static final String OIL = "component,mol%,MW,SG/methane,60,,/C7+,40,215,0.85";

  @TempDir Path folder;

  /** A slash in the table ends a line, unless it stands in brackets. */
  private static Run run(String table, String options) {
    return Run.withInput(
        table.replaceAll("/(?![^\\[]*\\])", "\n"), ("characterize - " + options).split(" "));
  }

  private PropertyPackage written(String arguments) {
    List<String> all = new ArrayList<>(List.of(("characterize " + arguments).split(" ")));
    all.addAll(List.of("-o", folder.resolve("oil.json").toString()));
    Run run = Run.withInput("", all.toArray(String[]::new));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return PropertyPackage.load(folder.resolve("oil.json"));
  }

  @Test
  void theManualsExampleIsTheSample() throws IOException {
    Run run = Run.of("characterize samples/petroleum/well-stream.csv");
    assertThat(run.err()).isEmpty();
    assertThat(Files.readAllLines(Path.of("docs/petroleum.md")))
        .containsSequence(run.out().lines().toList());
    written("samples/petroleum/well-stream.csv");
    assertThat(Files.readAllLines(Path.of("samples/reservoir-oil.json")))
        .containsAll(Files.readAllLines(folder.resolve("oil.json")));
  }

  @Test
  void fiveCutsHaveNearlyTheBubblePointOfForty() throws IOException {
    assertThat(bubblePressure(5)).isCloseTo(bubblePressure(40), withinPercentage(1));
  }

  private double bubblePressure(int cuts) throws IOException {
    PropertyPackage oil = written("samples/petroleum/well-stream.csv --cuts " + cuts);
    String[] row = Files.readAllLines(folder.resolve("oil-feed.csv")).get(1).split(",", -1);
    double[] feed = Arrays.stream(row).skip(2).mapToDouble(Double::parseDouble).toArray();
    return oil.flashTVF(373.15, 0, feed).pressure();
  }

  @Test
  void theFilesKeepThePlusFraction() throws IOException {
    PropertyPackage oil = written("samples/petroleum/well-stream.csv --cuts 7 --shape 1.5");
    String[] row = Files.readAllLines(folder.resolve("oil-feed.csv")).get(1).split(",", -1);
    assertThat(row).hasSize(2 + 10 + 7);
    double[] sums = new double[3];
    for (int i = 10; i < 17; i++) {
      Component cut = oil.components().get(i);
      double moles = Double.parseDouble(row[2 + i]);
      sums[0] += moles;
      sums[1] += moles * cut.molarMass().orElseThrow();
      sums[2] += moles * cut.molarMass().orElseThrow() / cut.specificGravity().orElseThrow();
    }
    assertThat(new double[] {sums[0], sums[1] / sums[0], sums[1] / sums[2]})
        .containsExactly(new double[] {0.34, 0.215, 0.85}, within(1e-7));
  }

  @ParameterizedTest
  @CsvSource({
    "diesel-d86.csv --gravity 0.845 --molar-mass 210g/mol, 0.845",
    "diesel-d86.csv --api 35 --model srk --cuts 3, 0.84985",
    "crude-tbp.csv --api 33, 0.86018"
  })
  void batchGivesTheBulkItsDensity(String arguments, double gravity) {
    written("samples/petroleum/" + arguments);
    Run batch =
        Run.withInput("", "batch", folder + "/oil.json", folder + "/oil-feed.csv", "--json");
    assertThat(batch.err()).isEmpty();
    JsonNode phases = batch.jsonLines().get(0).get("phases");
    assertThat(phases).hasSize(1);
    assertThat(phases.get(0).get("massDensity").asDouble())
        .isCloseTo(999.016 * gravity, withinPercentage(0.5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Well 7//Name;Mole fraction;Molar mass [g/mol];Density [kg/m3]/methane;0,6;16,04;/C7+;0,4;215;849,1636
          Component,z,wt%,Mol. weight,SG (60F)/methane,3,10,,0.3/Heptanes plus,2,90,215,0.85/Total,5,100,,
          component,Weight,M,API/methane,9.62568,-,-/C7+,86,0.215,34.970588
          component,mol,molar mass,density/,%,g:mol,g:cm3/methane,60,,/C7+,40,215,0.8491636
          """)
  void aReportIsReadHoweverItIsHeaded(String table) {
    String lines = table.replace("(60F)", "60:60").replaceAll("/(?![^\\[]*\\])", "\n");
    Run run = Run.withInput(lines.replace(':', '/'), "characterize", "-");
    assertThat(run.err()).isEmpty();
    assertThat(run.out()).isEqualTo(run(OIL, "").out());
  }

  @Test
  void carbonNumbersWithoutPropertiesAreTypicalAndMayBeLumped() {
    String table = "component,mol%,MW/C1,50,/Hexanes,5,/C7,10,/C8,10,107/C9+,25,240";
    Run kept = run(table, "--cuts 2");
    assertThat(kept.err()).contains("average oil is assumed for Hexanes, C7, C8, C9+");
    assertThat(kept.out()).containsPattern("(?m)^C7 +10.0000 +\\S+ +94.00 +0.72");
    assertThat(run(table, "--cuts 2 --lump").out()).contains("Hexanes-C").doesNotContain("\nC7 ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          component,mol%,MW,SG/methane,50,,/C7+,40,215,0.85 | --cuts 1      | add up to 90 %
          vol%,TBP/0,350/100,500                            | --gravity 0.8 | are read in K
          vol%,TBP [C]/5,80/60,300                          | --api 35      | only from 5 to 60 %
          vol%,TBP [C]/0,80/100,300                         | --api 45 --molar-mass 0.17 | far from
          """)
  void whatIsDoubtfulDrawsAWarning(String table, String options, String warning) {
    Run run = run(table, options);
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.err()).contains(warning);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a,b/1,2                                        | --cuts 2   | no header
          component,mol%                                 | --cuts 2   | no rows
          component,mol%/methan,100                      | --lump     | line 2: Unknown compound
          component,mol%/C1,50/CH4,50                    | --lump     | "CH4" repeats "C1"
          component,mol%/C1,0                            | --lump     | every amount is zero
          component,mol%/C1,-1                           | --lump     | cannot be negative
          component,mol%/C1,100                          | --cuts 2   | no plus fraction
          component,mol%/C7+,100                         | --cuts 2   | needs its molar mass
          component,mol%,M,SG/C7+,100,215,0.85           | --cuts 2   | M [g/mol]
          component,mol%,MW,density/C7+,100,215,0.85     | --cuts 2   | density [g/cm3]
          component,mol%,MW,SG/C7+,100,215,35            | --cuts 2   | specific gravity from 0.45
          component,mol%,MW,SG/C20+,100,215,0.85         | --cuts 2   | starts at 274 g/mol
          component,mol%,MW,SG/C5+,100,100,0.72          | --cuts 2   | only C6+ and heavier
          component,mol%,MW/C7+,50,200/C12+,50,300       | --cuts 2   | is a plus fraction too
          component,mol%,MW/C8,50,107/C7+,50,200         | --cuts 2   | which includes it
          component,mol%,Tb,SG/C1,100,400,0.75           | --lump     | this name means methane
          component,mol%,Tb,SG/=A1,100,400,0.75          | --lump     | formula
          component,vol%/methane,100                     | --lump     | volumes of gas
          component,mol%,MW/C7+,100,200                  | --api 30   | go with a curve
          component,mol%,MW/C7+,100,200                  | --cuts 0   | from 1 to 100
          component,mol%,MW/C7+,100,200                  | --shape 0  | from 0.3 to 10
          component,mol%,MW/C7+,100,200                  | -o oil.csv | End its name with .json
          vol%,TBP [C]/0,80/100,300                      | --cuts 2   | --gravity or --api
          vol%,TBP [C]/0,80/100,300                      | --api 150  | of the curve
          vol%,TBP [C]/50,80                             | --api 40   | at least two points
          vol%,TBP [C]/0,80/50,70                        | --api 40   | line 3: the amount distilled
          volume,TBP [C]/0,80/50,170                     | --api 40   | put % in the heading
          vol%,D86 [C]/20,80/70,170                      | --api 40   | from 10 to 90 %
          wt%,D86 [C]/0,80/100,170                       | --api 40   | is by volume
          vol%,D86/10,80/50,150/90,200                   | --api 40   | cannot be at 150 K
          vol%,TBP [C]/0,80/100,300                      | --api 40 --lump | go with a composition
          component,vol%,D86/C7,100,400                  | --lump     | has a D86 column
          component,mol%,MW,SG/C7+,100,215,1.25          | --cuts 20  | the pseudo-component C
          component,mol%,MW/C7+,100,200                  | -o none/oil.json | cannot be written
          """)
  void badInputIsRefused(String table, String options, String complaint) {
    Run run = run(table, options);
    assertThat(run.err()).contains(complaint);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path table = Files.writeString(folder.resolve("oil-feed.csv"), OIL.replace('/', '\n'));
    Run run = Run.withInput("", "characterize", table.toString(), "-o", folder + "/oil.json");
    assertThat(run.err()).contains("would overwrite the input");
    assertThat(folder.toFile().list()).containsExactly("oil-feed.csv");
    assertThat(table).hasContent(OIL.replace('/', '\n'));
  }

  @Test
  void aFeedThatIsNotAsciiHasTheMarkThatExcelNeeds() throws IOException {
    String table = "component,mol%,MW,SG\nmethane,60,,\n\u00d6l,40,215,0.85\n";
    assertThat(
            Run.withInput(table, "characterize", "-", "-o", folder.resolve("oil.json").toString())
                .exitCode())
        .isZero();
    assertThat(Files.readString(folder.resolve("oil-feed.csv"))).startsWith("\ufefftemperature");
  }

  @Test
  void cutsWithinOneDegreeAreNumberedAndAnUnusedColumnIsNamed() {
    Run run = run("vol%,TBP [C],SG/0,200,0.8/100,204,0.8", "--api 40 --cuts 10");
    assertThat(run.out()).contains("Cut1 ", "Cut10 ").doesNotContain("NBP");
    assertThat(run.err()).contains("\"SG\" is not used");
  }

  @Test
  void anEndlessAnalysisIsRefused() {
    assertThat(run("component,mol%" + "/C1,0.1".repeat(1001), "--lump").err())
        .contains("line 1002", "at most 1000 rows");
  }
}
