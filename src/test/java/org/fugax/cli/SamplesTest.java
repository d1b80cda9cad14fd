package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SamplesTest {
  static List<String> stems() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("samples"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .map(name -> name.replace(".json", ""))
          .sorted()
          .toList();
    }
  }

  private static Run run(String stem) {
    return Run.of("batch samples/" + stem + ".json samples/" + stem + ".csv --json");
  }

  @ParameterizedTest
  @MethodSource("stems")
  void everySampleRunsWithoutComplaint(String stem) throws IOException {
    Run run = run(stem);
    if (stem.equals("sour-gas-separator")) {
      assertThat(run.err()).hasLineCount(1).contains("too little gas in liquid water");
    } else {
      assertThat(run.err()).isEmpty();
    }
    assertThat(run.exitCode()).isZero();
    assertThat(run.jsonLines())
        .hasSize(Files.readAllLines(Path.of("samples", stem + ".csv")).size() - 1);
  }

  @ParameterizedTest
  @CsvSource({
    "pipeline-gas, Plant inlet, vapor",
    "pipeline-gas, Cold separator, vapor liquid",
    "condensate, Reservoir, vapor",
    "condensate, First separator, vapor liquid",
    "co2-with-impurities, Dense pipeline, liquid",
    "co2-with-impurities, Two-phase flow, vapor liquid",
    "reservoir-oil, Reservoir, liquid",
    "reservoir-oil, Bubble point, vapor liquid",
    "reservoir-oil, Stock tank, vapor liquid",
    "sour-gas-separator, Three-phase separator, vapor liquid liquid2",
    "lng, Pump discharge, liquid",
    "lng, Send-out gas, vapor"
  })
  void aStreamHasThePhasesThatItsNamePromises(String stem, String stream, String phases) {
    JsonNode state =
        run(stem).jsonLines().stream()
            .filter(line -> line.at("/labels/stream").asText().equals(stream))
            .findFirst()
            .orElseThrow();
    assertThat(state.findValuesAsText("phase")).containsExactly(phases.split(" ", -1));
  }
}
