package org.fugax.capeopen;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.WITH_CUT;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.eos.catalog.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PersistenceTest {
  private static final double[] Z = {0.6, 0.3, 0.1};

  @TempDir Path folder;

  private static <T extends CapeObject> T loaded(T object, byte[] bytes) {
    object.load(new ByteArrayInputStream(bytes));
    return object;
  }

  private static List<String> bits(PropertyPackage thermo, String... names) {
    List<Phase> phases = thermo.flashTP(300, 3e6, Z).phases();
    return Arrays.stream(names)
        .flatMap(name -> phases.stream().map(phase -> Arrays.toString(phase.property(name))))
        .toList();
  }

  private PackageManager manager() {
    return manager(new IssuedPackages());
  }

  private PackageManager manager(IssuedPackages process) {
    return new PackageManager(
        new PackageCatalog(Map.of("FUGAX_PACKAGES", folder.toString()), line -> {}), process);
  }

  /** Never write these files again: they are what flowsheets hold. */
  private static byte[] frozen(String name) throws IOException {
    try (InputStream stream = PersistenceTest.class.getResourceAsStream(name + "-version-1.bin")) {
      return stream.readAllBytes();
    }
  }

  @Test
  void everyModelComesBackToTheLastBit() {
    Models.all()
        .forEach(
            model -> {
              PropertyPackage thermo =
                  PropertyPackage.of(model.id(), List.of("CH4", "CO2", "n-decane"));
              String[] names = thermo.propertyNames().toArray(String[]::new);
              ThermoPackage back =
                  loaded(new ThermoPackage(WITH_CUT), new ThermoPackage(thermo).save());
              assertThat(bits(back.thermo(), names)).isEqualTo(bits(thermo, names));
              assertThat(back.description()).isEqualTo(new ThermoPackage(thermo).description());
            });
  }

  /** Methane has 11.2 uPa s at 300 K and 1 bar. The stream holds no transport data. */
  @Test
  void aPackageOfVersionOneGainsTransportProperties() throws IOException {
    PropertyPackage back = loaded(new ThermoPackage(ALKANES), frozen("package")).thermo();
    assertThat(back.phase(PhaseKind.VAPOR, 300, 1e5, new double[] {1, 0, 0}).viscosity())
        .isBetween(11.1e-6, 11.3e-6);
  }

  /** Its numbers are in no database, so anything that is looked up, a kij too, changes the bits. */
  @Test
  void aPackageOfVersionOneStillGivesItsResults() throws IOException {
    ThermoPackage back = loaded(new ThermoPackage(ALKANES), frozen("package"));
    PropertyPackage spelledOut =
        PropertyPackage.parse(
            """
            {"model": "tc-pr", "database": false, "compounds": [
              {"name": "a", "Tc": 191, "Pc": 4.6e6, "omega": 0.01, "volumeShift": -3e-6,
               "alpha": {"function": "twu91", "parameters": [0.15, 0.9, 1.8]}},
              {"name": "b", "Tc": 304, "Pc": 7.4e6, "omega": 0.22, "volumeShift": -1e-6,
               "alpha": {"function": "twu91", "parameters": [0.18, 0.86, 2.4]}},
              {"name": "c", "Tc": 700, "Pc": 1.6e6, "omega": 0.65, "volumeShift": 2e-5,
               "alpha": {"function": "twu91", "parameters": [0.5, 0.8, 2]}}],
             "interactions": [{"pair": ["a", "c"], "kij": 0.05, "lij": 0.01}]}
            """);
    String[] names = {"volume", "logFugacity", "excessEnthalpy"};
    assertThat(bits(back.thermo(), names)).isEqualTo(bits(spelledOut, names));
    assertThat(back.name()).isEqualTo("Gaz épuré");
    assertThat(back.description()).contains("a saved warning", "a saved limit");
    assertThat(back.compounds().listing().casNumbers()).containsExactly("74-82-8", "124-38-9", "");
    assertThat(
            back.compounds()
                .constants(
                    List.of("molecularWeight", "standardFormationEnthalpyGas"), List.of("methane"))
                .values())
        .containsExactly(16.0, -75000.0);
    // Cp/R = 4 + 3 x^2 e^x/(e^x - 1)^2, at x = 2000 K/T = 2.
    assertThat(back.thermo().pureProperty("idealGasHeatCapacity", 0, 1000))
        .isCloseTo(
            8.31446261815324 * (4 + 12 * Math.exp(2) / Math.pow(Math.expm1(2), 2)), within(1e-12));
  }

  @Test
  void aManagerAndASeparatorOfVersionOneStillLoad() throws IOException {
    assertThat(loaded(manager(), frozen("manager")).open("FROZEN").compounds().ids())
        .containsExactly("methane", "carbon dioxide", "Cut");
    FlashSeparator unit = loaded(new FlashSeparator(), frozen("separator"));
    assertThat(unit.name()).isEqualTo("V-100");
    assertThat(unit.report()).isEqualTo("As it was");
    assertThat(unit.parameters().stream().map(UnitParameter::value))
        .containsExactly(
            "Outlet pressure",
            5e4,
            4e6,
            "Temperature",
            -1e5,
            250.15,
            0.25,
            4e6,
            250.15,
            -2e5,
            0.75);
  }

  @Test
  void itReadsOnlyItsOwnBytesAndKeepsTheMaterial() {
    ThermoPackage saved = new ThermoPackage(WITH_CUT);
    saved.setDescription("Mine");
    assertThat(saved.isDirty()).isTrue();
    byte[] bytes = saved.save();
    ByteArrayInputStream stream = new ByteArrayInputStream(Arrays.copyOf(bytes, bytes.length + 7));
    FakeMaterial methane = new FakeMaterial("methane");
    ThermoPackage thermo = using(ALKANES, methane);
    thermo.load(stream);
    assertThat(stream.available()).isEqualTo(7);
    assertThat(List.of(thermo.name(), thermo.description(), thermo.isDirty()))
        .containsExactly("With a cut", "Mine", false);
    assertThat(thermo.calcAndGetLnPhi("Vapor", 300, 1e5, new double[] {1}, 1)[0]).hasSize(1);

    FakeMaterial propane = new FakeMaterial("propane");
    loaded(using(ALKANES, propane), bytes);
    assertThat(List.of(methane.releases, propane.releases)).containsExactly(0, 1);
  }

  @Test
  void aSavedManagerOffersAPackageWhoseFileIsGone() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("mine.json"), "{\"compounds\": [\"C1\", \"C3\", \"nC6\"]}");
    PackageManager before = manager();
    ThermoPackage chosen = before.open("mine");
    chosen.setName("Renamed");
    byte[] bytes = before.save();
    Files.delete(file);
    assertRefused(
        CapeError.INVALID_ARGUMENT, "put any package of this name", () -> manager().open("mine"));
    PackageManager after = loaded(manager(), loaded(manager(), bytes).save());
    assertThat(after.names()).contains("mine", "Renamed", "Natural gas");
    assertThat(bits(after.open("mine").thermo(), "entropy"))
        .isEqualTo(bits(chosen.thermo(), "entropy"));
  }

  @Test
  void aManagerSavesThePackagesOfOneThatItMayHaveReplaced() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.json"), "{\"compounds\": [\"methane\"]}");
    IssuedPackages process = new IssuedPackages();
    PackageManager first = manager(process);
    ThermoPackage chosen = first.open("mine");
    Files.delete(file);
    PackageManager bare = manager(process);
    assertThat(bare.names()).contains("mine");
    assertThat(loaded(manager(), bare.save()).open("mine").compounds().ids())
        .containsExactly("methane");

    PackageManager ofAnotherFlowsheet = manager(process);
    ofAnotherFlowsheet.open("Air");
    assertThat(loaded(manager(), ofAnotherFlowsheet.save()).names()).doesNotContain("mine");
    first.terminate();
    assertThat(loaded(manager(), ofAnotherFlowsheet.save()).names()).contains("mine");

    process.remove(chosen);
    assertThat(loaded(manager(), bare.save()).names()).doesNotContain("mine");
  }

  @Test
  void onlyAnEditThatChangesSomethingCounts() {
    ThermoPackage thermo = new ThermoPackage(ALKANES);
    thermo.markSaved();
    assertThat(thermo.edit(json -> Optional.empty())).isFalse();
    assertThat(thermo.edit(json -> Optional.of(json + " "))).isFalse();
    assertRefused(CapeError.INVALID_ARGUMENT, "JSON", () -> thermo.edit(json -> Optional.of("{")));
    assertThat(thermo.isDirty()).isFalse();
    assertThat(thermo.edit(json -> Optional.of(WITH_CUT.toJson()))).isTrue();
    assertThat(thermo.isDirty()).isTrue();
    assertThat(thermo.compounds().ids()).containsExactly("methane", "Cut");
  }

  private static void assertRefusedAndUnchanged(CapeObject object, String words, byte[] bytes) {
    byte[] before = object.save();
    assertRefused(CapeError.PERSISTENCE, words, () -> loaded(object, bytes));
    assertThat(object.save()).isEqualTo(before);
    assertThat(object.isDirty()).isTrue();
  }

  @Test
  void aBadStreamSaysWhatIsWrong() throws IOException {
    ThermoPackage thermo = new ThermoPackage(ALKANES);
    byte[] good = frozen("package");
    byte[] newer = good.clone();
    newer[4] = 2;
    assertRefusedAndUnchanged(thermo, "Install a newer Fugax", newer);
    assertRefusedAndUnchanged(thermo, "flash separator", frozen("separator"));
    assertRefusedAndUnchanged(thermo, "does not begin", new byte[100]);
    String future = ALKANES.toJson().replace("\"pr\"", "\"pc-saft\"");
    assertRefusedAndUnchanged(
        thermo,
        "If a newer Fugax saved it",
        new SavedState("property package", Map.of("package", future)).toBytes());
    for (int length = 0; length < good.length; length += length < 40 ? 1 : 37) {
      assertRefusedAndUnchanged(thermo, "cut short", Arrays.copyOf(good, length));
    }
  }

  /** With the checksum made right again, the damage reaches the readers behind it. */
  @Test
  void fuzzedStreamsLoadOrLeaveTheObjectAsItWas() throws IOException {
    Random random = new Random(3);
    Map<String, CapeObject> objects =
        Map.of(
            "package",
            new ThermoPackage(ALKANES),
            "manager",
            manager(),
            "separator",
            new FlashSeparator());
    int refused = 0;
    for (String kind : List.of("package", "manager", "separator")) {
      CapeObject object = objects.get(kind);
      byte[] good = frozen(kind);
      for (int trial = 0; trial < 1500; trial++) {
        byte[] bytes = good.clone();
        bytes[random.nextInt(trial % 2 == 0 ? 16 : bytes.length)] ^= (byte) random.nextInt(1, 256);
        assertRefused(CapeError.PERSISTENCE, "", () -> loaded(object, bytes));

        byte[] before = object.save();
        try {
          loaded(object, loaded(object, resealed(mutated(good, random))).save());
        } catch (CapeException refusal) {
          assertThat(refusal.error()).isEqualTo(CapeError.PERSISTENCE);
          assertThat(object.save()).isEqualTo(before);
          refused++;
        }
      }
    }
    assertThat(refused).isBetween(1000, 4400);
  }

  /** Random bytes, or one JSON value in place of another. */
  private static byte[] mutated(byte[] good, Random random) {
    byte[] bytes = good.clone();
    if (random.nextBoolean()) {
      for (int count = random.nextInt(1, 4); count > 0; count--) {
        bytes[random.nextInt(16, bytes.length)] =
            (byte)
                (random.nextBoolean()
                    ? random.nextInt(256)
                    : "0-9e.\"[]{}:,".charAt(random.nextInt(12)));
      }
      return bytes;
    }
    List<MatchResult> values =
        Pattern.compile("-?\\d[\\d.eE-]*|\"[^\"]*\"|\\[[^\\[\\]]*]")
            .matcher(new String(good, ISO_8859_1))
            .region(16, good.length)
            .results()
            .toList();
    MatchResult value = values.get(random.nextInt(values.size()));
    List<String> others =
        List.of("0", "-1", "1e99", "1e-99", "NaN", "null", "[]", "{}", "\"\"", "true", "[0]");
    byte[] other =
        (others.get(random.nextInt(others.size())) + " ".repeat(value.end() - value.start()))
            .getBytes(UTF_8);
    System.arraycopy(other, 0, bytes, value.start(), value.end() - value.start());
    return bytes;
  }

  private static byte[] resealed(byte[] bytes) {
    CRC32 sum = new CRC32();
    sum.update(bytes, 16, bytes.length - 16);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(12, (int) sum.getValue());
    return bytes;
  }

  @Test
  void aStreamThatFailsIsNamed() throws IOException {
    InputStream closed = InputStream.nullInputStream();
    closed.close();
    Fixtures.assertRefused(
        CapeError.PERSISTENCE, "cannot be read", () -> new ThermoPackage(ALKANES).load(closed));
  }

  @Test
  void whatCouldNotBeLoadedAgainIsNotSaved() {
    SavedState huge = new SavedState("package", Map.of("description", "x".repeat(32 << 20)));
    Fixtures.assertRefused(CapeError.PERSISTENCE, "limit of 32 MB", huge::toBytes);
  }
}
