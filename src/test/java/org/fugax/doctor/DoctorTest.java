package org.fugax.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** On a product and a registry in miniature. The real ones are in com.DesktopIT. */
class DoctorTest {
  private static final String SERVER = "CLSID\\{1}\\InprocServer32";
  private static final String JVM = "runtime\\bin\\server\\jvm.dll";

  @TempDir Path folder;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> environment = new HashMap<>();
  private Optional<Path> simulator = Optional.empty();
  private Optional<Path> own;

  /** A PE header with one section, which holds a .NET header if there are flags for one. */
  private static byte[] image(int machine, int dotNetFlags) {
    ByteBuffer image = ByteBuffer.allocate(1024).order(ByteOrder.LITTLE_ENDIAN);
    image.putShort(0, (short) 0x5A4D).putInt(0x3C, 128).putInt(128, 0x4550);
    image.putShort(132, (short) machine).putShort(134, (short) 1).putShort(148, (short) 224);
    image.putInt(388, 0x2000).putInt(392, 512).putInt(396, 512);
    return image.putInt(360, dotNetFlags == 0 ? 0 : 0x2008).putInt(536, dotNetFlags).array();
  }

  @BeforeEach
  void install() throws IOException {
    own = Optional.of(folder);
    StringBuilder manifest = new StringBuilder("VERSION\t1.2\nSERVED\tFugax.X\t{1}\n");
    manifest.append("VALUE\t" + SERVER + "\t\t<folder>\\fugax.dll\n");
    manifest.append("VALUE\t" + SERVER + "\tThreadingModel\tBoth\n");
    Files.createDirectories(folder.resolve("runtime/bin/server"));
    CRC32 sum = new CRC32();
    sum.update(image(0x8664, 0));
    for (String name : List.of("fugax.dll", "jnidispatch.dll", JVM)) {
      Files.write(folder.resolve(name.replace('\\', '/')), image(0x8664, 0));
      manifest.append("FILE\t" + name + "\t" + Long.toHexString(sum.getValue()) + "\n");
    }
    Files.writeString(folder.resolve("manifest.tsv"), manifest + "FILE\tdocs\\gone.md\t0\n");
    register("MACHINE", folder);
    environment.put("APPDATA", folder.toString());
  }

  private void register(String scope, Path where) {
    keys.put(scope + " Fugax.PropertyPackageManager\\CLSID ", "{1}");
    keys.put(scope + " " + SERVER + " ", where + "\\fugax.dll");
    keys.put(scope + " " + SERVER + " ThreadingModel", "Both");
  }

  private List<String> found(Finding.Level level) {
    Registry registry =
        (scope, key, name) -> Optional.ofNullable(keys.get(scope + " " + key + " " + name));
    return Doctor.examine(environment, simulator, own, Optional.of(registry)).stream()
        .filter(finding -> finding.level() == level)
        .map(finding -> finding.subject() + ": " + finding.text())
        .toList();
  }

  private void assertOneProblem(String... words) {
    assertThat(found(Finding.Level.PROBLEM)).singleElement().asString().contains(words);
  }

  @Test
  void aSoundInstallationPassesEveryCheck() {
    assertThat(found(Finding.Level.OK))
        .map(line -> line.replaceFirst(":.*", ""))
        .containsExactly("Files", "Bitness", "Registration", "Runtime", "Packages");
    assertThat(found(Finding.Level.PROBLEM)).isEmpty();
  }

  @Test
  void aMissingOrOlderArchiveOfClassesDrawsANote() throws IOException {
    assertThat(found(Finding.Level.NOTE)).singleElement().asString().contains("regsvr32 /n /i");
    Path jar = Files.createFile(folder.resolve("fugax.jar"));
    Path archive = Files.createFile(folder.resolve("runtime/bin/server/classes.jsa"));
    assertThat(found(Finding.Level.NOTE)).isEmpty();
    long built = Files.getLastModifiedTime(jar).toMillis();
    Files.setLastModifiedTime(archive, FileTime.fromMillis(built - 60_000));
    assertThat(found(Finding.Level.NOTE)).singleElement().asString().contains("regsvr32 /n /i");
  }

  @Test
  void eachFaultOfTheRegistrationHasItsRemedy(@TempDir Path other) throws IOException {
    keys.remove("MACHINE " + SERVER + " ThreadingModel");
    assertOneProblem("1 of 2 values", "ThreadingModel", "regsvr32");
    register("MACHINE", folder);
    register("USER", other);
    assertOneProblem("which is not there", "regsvr32");
    Files.writeString(other.resolve("fugax.dll"), "");
    assertOneProblem("another copy", other.toString());
    keys.clear();
    assertOneProblem("not registered", "regsvr32");
  }

  @Test
  void fromACheckoutTheRegisteredCopyIsExamined() throws IOException {
    own = Optional.empty();
    Files.delete(folder.resolve("jnidispatch.dll"));
    assertOneProblem("Missing or damaged", "jnidispatch.dll", "installer");
    Files.writeString(folder.resolve("manifest.tsv"), "VERSION\t1.2\nSERV");
    assertOneProblem("manifest.tsv is missing or damaged");
    keys.clear();
    assertOneProblem("not registered", "installer");
  }

  @Test
  void aRuntimeOfAnotherBitnessIsNamed() throws IOException {
    Files.write(folder.resolve(JVM.replace('\\', '/')), image(0x14C, 0));
    assertThat(found(Finding.Level.PROBLEM)).anyMatch(line -> line.contains(JVM + " is 32-bit"));
  }

  @ParameterizedTest
  @CsvSource({
    "0x8664, 0, OK, 64-bit",
    "0x14C, 0, PROBLEM, 32-bit",
    "0x14C, 1, OK, 64-bit",
    "0x14C, 0x20003, PROBLEM, 32-bit",
    "0xAA64, 0, PROBLEM, built for another",
  })
  void aSimulatorsBitnessIsRead(int machine, int flags, Finding.Level level, String words)
      throws IOException {
    simulator = Optional.of(Files.write(folder.resolve("sim.exe"), image(machine, flags)));
    assertThat(found(level)).anyMatch(line -> line.contains("sim.exe is " + words));
    Files.writeString(simulator.get(), "M");
    assertOneProblem("not a Windows program");
  }

  @Test
  void packagesAndJavaOptionsAreLookedAt() throws IOException {
    environment.put("_JAVA_OPTIONS", "-Xmx9g");
    environment.put("FUGAX_PACKAGES", folder.resolve("mine").toString());
    assertThat(String.join("\n", found(Finding.Level.NOTE))).contains("-Xmx9g", "FUGAX_PACKAGES");
    Files.createDirectory(folder.resolve("mine"));
    Files.writeString(folder.resolve("mine/a.json"), "{\"compounds\": [\"methanne\"]}");
    assertOneProblem("a.json", "line 1", "methane");
  }
}
