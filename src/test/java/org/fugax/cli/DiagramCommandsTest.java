package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;

class DiagramCommandsTest {
  private static final String GAS = "methane=0.8 n-butane=0.2 --model pr";

  @TempDir Path folder;

  @Test
  void csvAndJsonHoldTheDoublesOfTheJavaApi() throws IOException {
    double top =
        PropertyPackage.of("pr", List.of("methane", "n-butane"))
            .envelope(new double[] {0.8, 0.2})
            .cricondenbar()
            .orElseThrow()
            .pressure();
    List<Map<String, String>> rows = Run.of("envelope " + GAS + " --quality 50%,0.9").csvRows();
    assertThat(rows)
        .extracting(row -> row.get("kind"))
        .contains("dew", "bubble", "quality", "critical point", "cricondentherm");
    assertThat(rows)
        .filteredOn(row -> "cricondenbar".equals(row.get("kind")))
        .extracting(row -> Double.valueOf(row.get("P [Pa]")))
        .containsExactly(top);
    JsonNode json = Run.of("envelope " + GAS + " --json").jsonLines().get(0);
    assertThat(json.at("/cricondenbar/P").asDouble()).isEqualTo(top);
    assertThat(json.get("complete").asBoolean()).isTrue();
    assertThat(json.at("/lines/0/points/0/P").asDouble()).isEqualTo(1e4);
  }

  @Test
  void namesStayTextInEveryFile() throws Exception {
    Path pack = folder.resolve("odd.json");
    Files.writeString(
        pack,
        """
        {"formatVersion": 1, "name": "Odd", "model": "pr", "compounds": ["propane",
         {"name": "=1+2,<script>&", "Tc": 500, "Pc": 3e6, "omega": 0.3}]}""");
    Path svg = folder.resolve("a.svg");
    Path png = folder.resolve("a.PNG");
    Path csv = folder.resolve("a.csv");
    Run run =
        Run.of(
            "binary %s =1+2,<script>& propane -T 80C -o %s -o %s -o %s"
                .formatted(pack, svg, png, csv));
    assertThat(run.exitCode()).as(run.err()).isZero();
    DocumentBuilderFactory parser = DocumentBuilderFactory.newInstance();
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    Document page = parser.newDocumentBuilder().parse(svg.toFile());
    assertThat(page.getElementsByTagName("script").getLength()).isZero();
    assertThat(page.getDocumentElement().getTextContent())
        .contains("Mole fraction of =1+2,<script>&", "bubble", "353.15 K");
    assertThat(ImageIO.read(png.toFile()).getWidth()).isEqualTo(800);
    assertThat(Files.readString(csv)).contains(",\"z =1+2,<script>&\",");
  }

  @Test
  void theCriticalPointOrTheReasonForNone() {
    assertThat(Run.of("critical propane").out()).contains("369.89 K");
    JsonNode point = Run.of("critical propane --json").jsonLines().get(0);
    assertThat(point.get("T").asDouble()).isCloseTo(369.89, within(1e-6));
    assertThat(point.get("warnings")).isEmpty();
    Run none = Run.of("critical helium=99 water=1 --model pr --json");
    assertThat(none.exitCode()).isEqualTo(1);
    assertThat(none.jsonLines().get(0).get("error").asText()).contains("critical point");
  }

  @Test
  void warningsGoToStandardError() {
    Run run = Run.of("envelope hydrogen=1 propane=4 --max-pressure 200bar --model pr");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).contains("open", "200 bar");
  }

  @Test
  void thePackageIsNotOverwritten() throws IOException {
    Path pack = Files.copy(Path.of("samples/lng.json"), folder.resolve("lng.json"));
    Run run = Run.of("envelope %s methane=1 -o %s".formatted(pack, pack));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(pack).hasSameBinaryContentAs(Path.of("samples/lng.json"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "envelope methane -o plot.pdf | .svg or .png",
        "envelope methane -o none/plot.svg | cannot be written",
        "envelope methane --json --decimal-comma | is for CSV",
        "envelope methane --quality 50 | --quality",
        "envelope methane --min-pressure 5bar | 1 atm",
        "envelope methane=0 ethane=0 | every amount is zero",
        "binary methane -T 200K | two compounds",
        "binary methane=1 ethane=1 -T 200K | no amounts",
        "binary methane ethane | either -T",
        "binary methane ethane -T 200K -P 1bar | either -T",
        "binary samples/lng.json methane ethan -T 200K | Did you mean",
        "binary methane ethane -P 1bar --min-temperature 900K | lowest temperature"
      })
  void badInputNamesItsFix(String line, String fix) {
    Run run = Run.of(line);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(fix);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aFileNamedJsonGetsWhatTheOptionPrints() {
    Path file = folder.resolve("methane.JSON");
    Run.of("envelope methane -o " + file);
    assertThat(file).hasContent(Run.of("envelope methane --json").out()).isNotEmptyFile();
  }

  /** Ethane is critical at 305 K, and water and hexane do not mix. */
  @ParameterizedTest
  @CsvSource({
    "methane ethane -T 400K, No phase boundary in this range",
    "water n-hexane -T 350K --max-pressure 3bar, three-phase"
  })
  void aChartNamesWhatItShows(String pair, String words) {
    Path svg = folder.resolve("pair.svg");
    assertThat(Run.of("binary " + pair + " -o " + svg).exitCode()).isZero();
    assertThat(svg).content().contains(words);
  }

  @Test
  void aLongNameIsCutShortInAChart() throws IOException {
    String json = "{\"name\": \"%s\", \"compounds\": [\"methane\"]}".formatted("x".repeat(190));
    Path pack = Files.writeString(folder.resolve("long.json"), json);
    Path svg = folder.resolve("long.svg");
    assertThat(Run.of("envelope %s methane=1 -o %s".formatted(pack, svg)).exitCode()).isZero();
    assertThat(svg).content().contains("x...").doesNotContain("x".repeat(190));
  }
}
