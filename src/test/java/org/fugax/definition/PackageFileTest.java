package org.fugax.definition;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PackageFileTest {
  private static final double R = 8.31446261815324;

  @TempDir Path folder;

  static PackageDefinition parse(String json) {
    return PackageFile.parse(json.replace('\'', '"'), "gas.json");
  }

  private static Compound only(String entry) {
    return parse("{'compounds': [" + entry + "]}").eos().compounds().get(0);
  }

  @Test
  void onlyTheCompoundsAreRequired() throws IOException {
    Path file =
        Files.writeString(folder.resolve("Fuel gas.json"), "{\"compounds\": [\"C\\u00484\"]}");
    PackageDefinition definition = PackageFile.read(file);
    assertThat(definition.name()).isEqualTo("Fuel gas");
    assertThat(definition.eos().modelId()).isEqualTo("tc-pr");
    assertThat(definition.maxPhases()).isEqualTo(3);
    assertThat(definition.warnings()).isEmpty();
    assertThat(definition.eos().compounds().get(0).cas()).contains("74-82-8");
  }

  @Test
  void namesStayAsWrittenButCasNumbersGiveWay() {
    PackageDefinition definition = PackageFile.of("srk", List.of("CO2", " Methane ", "74-84-0"));
    assertThat(definition.eos().compounds())
        .extracting(Compound::name)
        .containsExactly("CO2", "Methane", "ethane");
    assertThat(definition.name()).isEqualTo("CO2 + Methane + ethane");
  }

  @Test
  void aKeyOverridesTheDatabaseAndTheRestIsInherited() {
    Compound known = CompoundDatabase.require("methane");
    Compound changed = only("{'name': 'methane', 'omega': 0.02}");
    assertThat(changed.omega()).isEqualTo(0.02);
    assertThat(changed.constants().get(Constant.ACENTRIC_FACTOR).source())
        .isEqualTo("package file");
    assertThat(changed.tc()).isEqualTo(known.tc());
    assertThat(changed.get(Constant.CRITICAL_VOLUME))
        .isEqualTo(known.get(Constant.CRITICAL_VOLUME));
    assertThat(changed.idealGasCp()).isPresent();
  }

  @ParameterizedTest
  @CsvSource({"Tc, 200", "Pc, 5e6", "Zc, 0.25"})
  void theCriticalVolumeFollowsTheOtherCriticalConstants(String key, double value) {
    Compound known = CompoundDatabase.require("methane");
    double knownZc = known.get(Constant.CRITICAL_COMPRESSIBILITY).orElseThrow();
    Compound changed = only("{'name': 'methane', '" + key + "': " + value + "}");
    double zc = changed.get(Constant.CRITICAL_COMPRESSIBILITY).orElseThrow();
    double volume = changed.get(Constant.CRITICAL_VOLUME).orElseThrow();
    assertThat(zc).isEqualTo(key.equals("Zc") ? value : knownZc);
    assertThat(changed.pc() * volume / (R * changed.tc())).isCloseTo(zc, withinPercentage(1e-12));
  }

  @Test
  void nothingIsInheritedWithoutTheDatabase() {
    Compound own =
        parse(
                "{'database': false, 'compounds': [{'name': 'methane', 'Tc': 190, 'Pc': 46e5, 'omega': 0}]}")
            .eos()
            .compounds()
            .get(0);
    assertThat(own.constants()).hasSize(3);
    assertThat(own.cas()).isEmpty();
    assertThat(own.idealGasCp()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"Pc, 46, bar", "molarMass, 16.04, g/mol", "idealGasCp, [35000], kmol"})
  void aValueThatLooksLikeAnotherUnitDrawsAWarning(String key, String value, String unit) {
    assertThat(
            parse("{'compounds': [{'name': 'methane', '" + key + "': " + value + "}]}").warnings())
        .singleElement()
        .asString()
        .contains("gas.json, line 1", key, unit);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "UTF-32BE, true",
    "windows-1252, false"
  })
  void everyUsualEncodingGivesTheSameName(String charset, boolean marked) throws IOException {
    String json =
        "/* a */ {\"name\": \"Åsgard – gas\", # b\r\n \"compounds\": [\"methane\",],} // c";
    byte[] bytes = ((marked ? "\ufeff" : "") + json).getBytes(Charset.forName(charset));
    PackageDefinition definition = PackageFile.read(Files.write(folder.resolve("a.json"), bytes));
    assertThat(definition.name()).isEqualTo("Åsgard – gas");
    assertThat(definition.warnings()).hasSize(charset.startsWith("windows") ? 1 : 0);
  }

  @Test
  void threeHundredCompoundsLoadWithEveryPair() throws IOException {
    int count = 300;
    String compounds =
        IntStream.range(0, count)
            .mapToObj(
                i -> "{'name': 'cut " + i + "', 'Tc': " + (300 + i) + ", 'Pc': 3e6, 'omega': 0.3}")
            .collect(Collectors.joining(",\n"));
    String pairs =
        IntStream.range(0, count * count)
            .filter(k -> k / count < k % count)
            .mapToObj(
                k -> "{'pair': ['cut " + k / count + "', 'cut " + k % count + "'], 'kij': 0.01}")
            .collect(Collectors.joining(",\n"));
    String json = "{'compounds': [" + compounds + "], 'interactions': [" + pairs + "]}";
    Path file = Files.writeString(folder.resolve("large.json"), json.replace('\'', '"'), UTF_8);
    assertThat(PackageFile.read(file).eos().compounds()).hasSize(count);
  }
}
