package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AqueousOptionTest {
  private static final String OPTION = " --aqueous-phase";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "flash methane=90 water=9 -T 80C -P 20bar",
        "flash methane=90 water=9 -T 80C -P 20bar --json",
        "flash methane=90 water=9 -T 70:80:5C -P 20bar",
        "flash water -T 20C -P 1bar --phase liquid",
        "compare methane=90 water=9 -T 80C -P 20bar",
        "envelope water --json",
        "binary methanol water -P 1bar --json"
      })
  void theOptionMakesALoneAqueousLiquidLiquid2(String command) {
    assertThat(Run.of(command).out()).containsPattern("liquid\\b").doesNotContain("liquid2");
    assertThat(Run.of(command + OPTION).out())
        .contains("liquid2")
        .doesNotContainPattern("liquid\\b");
  }

  @Test
  void waterStaysInItsColumnsByTheKeyOrByTheOption() throws IOException {
    String text = "{%s \"compounds\": [\"methane\", \"n-decane\", \"water\"]}";
    Path keyed =
        Files.writeString(folder.resolve("a.json"), text.formatted("\"aqueousPhase\": true,"));
    Path plain = Files.writeString(folder.resolve("b.json"), text.formatted(""));
    String states = "T [C],P [bar],methane,n-decane,water\n79,20,90,0.3,9\n80,20,90,0.3,9\n";
    Run run = Run.withInput(states, "batch", keyed.toString(), "-", "--transport");
    assertThat(run.csvRows()).hasSize(2);
    for (Map<String, String> row : run.csvRows()) {
      assertThat(Double.parseDouble(row.get("liquid2 x water"))).isGreaterThan(0.99);
      assertThat(row.get("surfaceTension2 [N/m]")).isNotEmpty();
    }
    assertThat(run.csvRows().get(1).get("liquid fraction")).isEmpty();
    assertThat(Run.withInput(states, "batch", plain.toString(), "-", "--transport", OPTION.strip()))
        .isEqualTo(run);
  }

  @Test
  void characterizeWritesTheKey() {
    Path file = folder.resolve("oil.json");
    String analysis = "component,mol%,MW,SG\nmethane,50,,\nwater,10,,\nC7+,40,200,0.84\n";
    Run run = Run.withInput(analysis, "characterize", "-", "-o", file.toString(), OPTION.strip());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(file).content().contains("\"formatVersion\": 3");
    assertThat(PropertyPackage.load(file).hasAqueousPhase()).isTrue();
  }
}
