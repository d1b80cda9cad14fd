package org.fugax.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.fugax.definition.PackageFile;
import org.fugax.phase.PhaseModel;
import org.fugax.phase.PhaseState;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The models against values from differentiating their Helmholtz energies at 40 digits. */
class PhaseValuesTest {
  private static final ObjectMapper JSON = new ObjectMapper();

  static List<Named<JsonNode>> packages() throws IOException {
    List<Named<JsonNode>> cases = new ArrayList<>();
    try (InputStream file =
        PhaseValuesTest.class.getResourceAsStream("/org/fugax/reference/phase-values.json")) {
      JSON.readTree(file)
          .forEach(each -> cases.add(Named.of(each.at("/package/name").asText(), each)));
    }
    assertThat(cases).hasSize(23);
    return cases;
  }

  @ParameterizedTest
  @MethodSource("packages")
  void agreesToNineDigits(JsonNode reference) {
    PhaseModel model =
        new PhaseModel(PackageFile.parse(reference.get("package").toString(), "reference").eos());
    assertThat(reference.get("states")).hasSize(3);
    for (JsonNode expected : reference.get("states")) {
      PhaseState state =
          model.state(
              expected.get("T").asDouble(),
              expected.get("P").asDouble(),
              JSON.convertValue(expected.get("x"), double[].class),
              expected.get("phase").asText().equals("liquid") ? Root.LIQUID : Root.VAPOR);
      assertThat(state.lnPhi())
          .containsExactly(JSON.convertValue(expected.get("lnPhi"), double[].class), within(1e-9));
      assertClose(state.volume(), expected, "volume");
      assertClose(state.residualEnthalpy(), expected, "residualEnthalpy");
      assertClose(state.residualEntropy(), expected, "residualEntropy");
      assertClose(state.residualCp(), expected, "residualCp");
    }
  }

  private static void assertClose(double actual, JsonNode expected, String key) {
    assertThat(actual / expected.get(key).asDouble()).as(key).isCloseTo(1, within(1e-9));
  }
}
