package org.fugax.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;

/** A saved package holds its transport data, and a frozen one means the same in every release. */
class SavedTransportTest {
  private static final Path FILE =
      Path.of("src/test/resources/org/fugax/definition/transport-version-1.json");

  /** What the release that wrote the file gave. */
  private static final double[] FROZEN = {
    1.3207847e-05,
    0.044498757,
    0.011246883,
    0.00043296238,
    0.11056588,
    0.028812711,
    0.0020001628,
    0.38727589,
    0.043159753
  };

  private final String saved = Files.readString(FILE);

  SavedTransportTest() throws IOException {}

  private static FlashResult flash(String json) {
    return PropertyPackage.parse(json).flashTP(320, 8e6, new double[] {5, 1, 3, 1, 1});
  }

  private static List<Double> transport(String json) {
    List<Phase> phases = flash(json).phases();
    List<Double> values = new ArrayList<>();
    for (int k = 0; k < phases.size(); k++) {
      Phase phase = phases.get(k);
      values.add(phase.viscosity());
      values.add(phase.thermalConductivity());
      values.add(phase.surfaceTension(phases.get((k + 1) % phases.size())));
    }
    return values;
  }

  @Test
  void theFrozenFileGivesWhatItGave() {
    List<Double> found = transport(saved);
    assertThat(found).hasSize(FROZEN.length);
    for (int k = 0; k < FROZEN.length; k++) {
      assertThat(found.get(k)).isCloseTo(FROZEN[k], withinPercentage(1e-4));
    }
  }

  @Test
  void nothingIsLookedUpOrLostInSavingAgain() {
    String disguised = saved.replace("7732-18-5", "2-22-2").replace("107-21-1", "3-33-3");
    assertThat(transport(PropertyPackage.parse(disguised).toJson())).isEqualTo(transport(saved));
  }

  @Test
  void aPackageSavedWithoutTheDataTakesTheDatabases() {
    String today = PropertyPackage.of("pr", List.of("C1", "nC7", "water", "MEG", "CO2")).toJson();
    String older = today.replaceAll(",\\s*\"transport\": \\{[^}]*}", "");
    assertThat(today).contains("liquidViscosity");
    assertThat(older).doesNotContain("liquidViscosity");
    assertThat(flash(older).enthalpy()).isEqualTo(flash(today).enthalpy());
    assertThat(transport(older)).isEqualTo(transport(today));
  }

  @Test
  void damagedDataAreRefusedWithTheirPlace() {
    assertThatThrownBy(() -> flash(saved.replace("\"gasViscosity\": [[", "\"gasViscosity\": [[-")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("transport > gasViscosity");
    assertThatThrownBy(() -> flash(saved.replace("\"polarShare\": ", "\"polarShare\": -")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("from 0 to 1");
  }
}
