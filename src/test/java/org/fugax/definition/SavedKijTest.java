package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.error.InvalidInputException;
import org.fugax.interaction.PairTable;
import org.fugax.math.Jet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys of format version 2, and what becomes of default kij when a package is saved. */
class SavedKijTest {
  private static final String FROZEN =
      PackageFile.text(Path.of("src/test/resources/org/fugax/definition/format-version-2.json"));

  private static PairTable pairs(String json) {
    return new PairTable(PackageFile.parse(json, "text").eos());
  }

  private static double kij(String json, int i, int j, double temperature) {
    return pairs(json).get(i, j).kij().at(Jet.constant(temperature)).value();
  }

  /** These are what the release that wrote the file gave. */
  @Test
  void theFrozenFileKeepsItsResults() {
    Phase liquid =
        PropertyPackage.parse(FROZEN)
            .phase(PhaseKind.LIQUID, 320, 1e7, new double[] {0.1, 0.2, 0.69, 0.01});
    assertThat(liquid.property("logFugacityCoefficient"))
        .containsExactly(
            new double[] {
              0.9915345401731869, 0.07643522561369606, -8.736428332372569, -0.49343622517815017
            },
            within(1e-12));
    assertThat(liquid.property("heatCapacityCp")[0]).isCloseTo(240.14900749830906, within(1e-10));
  }

  @Test
  void itsNumbersMeanWhatTheManualSays() {
    assertThat(kij(FROZEN, 1, 2, 298.15))
        .isCloseTo((10585 + 4 * 10115 + 9991) / 6e5, within(1e-15));
    assertThat(kij(FROZEN, 1, 2, 2e4)).isCloseTo((10632 + 3 * (10632 - 10489)) / 1e5, within(1e-5));
    assertThat(kij(FROZEN, 0, 2, 300)).isCloseTo(0.02 + 0.03 - 0.01, within(1e-15));
    double end = 450 * Math.exp(0.25);
    assertThat(kij(FROZEN, 0, 2, 5000)).isCloseTo(0.02 + 1e-4 * end - 3 / end, within(1e-8));
    assertThat(pairs(FROZEN).get(1, 2).lij()).isEqualTo(-0.02);
  }

  @Test
  void savedValuesStandUntilWhatTheyDependOnChanges() {
    String stale = FROZEN.replace("soreide-whitson 0 48500", "soreide-whitson 0 12345");
    assertThat(kij(stale, 0, 3, 300)).isEqualTo(0.12345);
    String added = stale.replace("\n  ],\n  \"interactions\"", ", \"N2\"],\n  \"interactions\"");
    assertThat(kij(added, 0, 3, 300)).isEqualTo(0.12345);
    assertThat(kij(added, 3, 4, 300)).isEqualTo(0.4778);
    assertThat(kij(stale.replace("\"tc-pr\"", "\"t-pr\""), 0, 3, 300)).isBetween(0.45, 0.5);
    assertThat(kij(stale.replaceFirst("\"auto\"", "\"fitted\""), 0, 3, 300)).isEqualTo(0.485);
    assertThat(kij(stale.replaceFirst("\"auto\"", "\"none\""), 0, 3, 300)).isZero();
  }

  @Test
  void aDefaultReturnsWhenTheUsersValueGoes() {
    String without = FROZEN.replaceFirst("\"kij\": \\{.*\\}", "\"lij\": 0");
    assertThat(pairs(without).get(0, 2).origin()).isEqualTo(KijOrigin.CHEMSEP);
  }

  @Test
  void aPackageSavedWithoutDefaultsGetsThemOnlyByAsking() {
    String old = FROZEN.replaceFirst(",\n  \"resolvedKij\".*", "");
    String unasked = old.replace("\"defaultKij\": \"auto\",", "");
    assertThat(kij(unasked, 0, 3, 300)).isZero();
    assertThat(kij(PropertyPackage.parse(unasked).toJson(), 0, 3, 300)).isZero();
    assertThat(kij(old, 0, 3, 300)).isEqualTo(0.485);
  }

  @Test
  void onlyANewKeyMakesVersionTwo() {
    assertThat(PropertyPackage.of("pr", List.of("acetone", "R32")).toJson())
        .contains("\"formatVersion\": 1");
    assertThat(PropertyPackage.of("pr", List.of("methane", "CO2")).toJson())
        .contains("\"formatVersion\": 2");
  }

  @Test
  void threeHundredCompoundsFitIntoAFile() {
    String hydrocarbons =
        CompoundDatabase.all().stream()
            .filter(each -> each.formula().orElse("").matches("C\\d*H\\d+"))
            .limit(180)
            .map(each -> '"' + each.name() + "\",")
            .collect(Collectors.joining());
    String cuts =
        IntStream.range(0, 120)
            .mapToObj(
                k ->
                    "{\"name\": \"Cut %s\", \"boilingPoint\": %s, \"specificGravity\": %s}"
                        .formatted(k, 350 + 3 * k, 0.72 + 0.002 * k))
            .collect(Collectors.joining(","));
    String saved = PropertyPackage.parse("{\"compounds\": [" + hydrocarbons + cuts + "]}").toJson();
    assertThat(saved.length()).isLessThan(PackageFile.LARGEST_MEGABYTES << 18);
    assertThat(PackageFile.parse(saved, "text").eos().interactions()).hasSizeGreaterThan(30_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 3 soreide-whitson 0 48500 | 0 9 soreide-whitson 0 48500 | resolvedKij > pairs > entry 4
          0 3 soreide-whitson 0 48500 | 0 3 soreide-whitson 0 1e9   | find them afresh
          0 3 soreide-whitson 0 48500 | 0 3 hearsay 0 48500         | find them afresh
          0 3 soreide-whitson 0 48500 | 0 3                         | find them afresh
          0 3 soreide-whitson 0 48500 | 1 0 chemsep 0 1             | listed once
          "defaultKij": "auto"        | "defaultKij": "best"        | "auto", "fitted", "eppr78" or "none"
          "defaultKij": "auto"        | "defaultKij": "auto", "database": false | Remove one of the keys
          "b": 1.0E-4                 | "b": 0.1                    | Check that T is in K
          , "Tmax": 450.0             | ''                          | "Tmax" is missing
          "Tmax": 450.0               | "Tmax": 100                 | from "Tmin" to 20000 K
          """)
  void whatIsWrongIsNamed(String sound, String damaged, String message) {
    assertThatThrownBy(() -> PropertyPackage.parse(FROZEN.replace(sound, damaged)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
