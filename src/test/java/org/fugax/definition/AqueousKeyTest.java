package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;

/** The key of format version 3. */
class AqueousKeyTest {
  private static final Path FROZEN =
      Path.of("src/test/resources/org/fugax/definition/format-version-3.json");
  private static final String TEXT = "{%s \"name\": \"Wet\", \"compounds\": [\"CO2\", \"H2O\"]}";

  private static String saved(String keys) {
    return PropertyPackage.parse(TEXT.formatted(keys)).toJson();
  }

  /** The fraction is what the release before the key gave for this water, as its liquid. */
  @Test
  void theFrozenFileKeepsItsResults() {
    FlashResult result =
        PropertyPackage.load(FROZEN).flashTP(353.15, 20e5, new double[] {90, 0.3, 9});
    assertThat(result.phases().stream().map(Phase::kind))
        .containsExactly(PhaseKind.VAPOR, PhaseKind.LIQUID2);
    assertThat(result.phases().get(1).fraction()).isCloseTo(0.06711382621203804, within(1e-12));
  }

  @Test
  void onlyAPackageThatHasTheKeyIsSavedInTheNewVersion() {
    String without = saved("");
    assertThat(without).contains("\"formatVersion\": 2").doesNotContain("aqueousPhase");
    assertThat(saved("\"formatVersion\": 3, \"aqueousPhase\": false,")).isEqualTo(without);
    String with = saved("\"formatVersion\": 1, \"aqueousPhase\": true,");
    assertThat(with)
        .isEqualTo(
            without
                .replace("\"formatVersion\": 2", "\"formatVersion\": 3")
                .replace("\"maxPhases\": 3,", "\"maxPhases\": 3,\n  \"aqueousPhase\": true,"));
    assertThat(PropertyPackage.parse(with).toJson()).isEqualTo(with);
    assertThat(PropertyPackage.parse(without).withAqueousPhase().toJson()).isEqualTo(with);
  }

  @Test
  void aPackageMadeInJavaSavesTheKey() {
    PropertyPackage plain = PropertyPackage.of("pr", List.of("water"));
    assertThat(PropertyPackage.parse(plain.withAqueousPhase().toJson()).hasAqueousPhase()).isTrue();
    assertThat(PropertyPackage.parse(plain.toJson()).hasAqueousPhase()).isFalse();
  }

  @Test
  void theKeyOutlastsAChangeOfModel() {
    String text = PackageDocument.read(FROZEN).withoutModelKeys().withModel("pr").text();
    assertThat(PropertyPackage.parse(text).hasAqueousPhase()).isTrue();
  }
}
