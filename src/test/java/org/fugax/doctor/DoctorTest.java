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
  private static final String X86 = "x86\\fugax.dll";

  @TempDir Path folder;
  private final Map<String, String> keys = new HashMap<>();
  private final Map<String, String> environment = new HashMap<>();
  private Optional<Path> simulator = Optional.empty();
  private Optional<Path> own;
  private boolean folderFits = true;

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
    Files.createDirectories(folder.resolve("x86"));
    for (String name : List.of("fugax.dll", X86, "fugax-server.exe", "jnidispatch.dll", JVM)) {
      byte[] image = image(name.equals(X86) ? 0x14C : 0x8664, 0);
      CRC32 sum = new CRC32();
      sum.update(image);
      Files.write(folder.resolve(name.replace('\\', '/')), image);
      manifest.append("FILE\t" + name + "\t" + Long.toHexString(sum.getValue()) + "\n");
    }
    Files.writeString(folder.resolve("manifest.tsv"), manifest + "FILE\tdocs\\gone.md\t0\n");
    register("MACHINE", folder);
    environment.put("APPDATA", folder.toString());
  }

  private void register(String scope, Path where) {
    for (String view : List.of("X64", "X86")) {
      String root = scope + " " + view + " ";
      keys.put(root + "Fugax.PropertyPackageManager\\CLSID ", "{1}");
      keys.put(root + SERVER + " ", where + "\\" + (view.equals("X86") ? X86 : "fugax.dll"));
      keys.put(root + SERVER + " ThreadingModel", "Both");
    }
  }

  private List<String> found(Finding.Level level) {
    Registry registry =
        new Registry() {
          @Override
          public Optional<String> read(Scope scope, View view, String key, String name) {
            return Optional.ofNullable(keys.get(scope + " " + view + " " + key + " " + name));
          }

          @Override
          public boolean fitsCodePage(String text) {
            return folderFits;
          }
        };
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
        .containsExactly("Files", "Bitness", "Registration", "Runtime", "Hosting", "Packages");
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

  @ParameterizedTest
  @CsvSource({
    "X64, 64-bit, fugax.dll, x86\\fugax.dll, 32-bit",
    "X86, 32-bit, x86\\fugax.dll, fugax.dll, 64-bit"
  })
  void eachFaultOfEitherViewHasItsRemedy(
      String view, String bits, String right, String wrong, String wrongBits, @TempDir Path other)
      throws IOException {
    String whose = "Registration: " + bits + ": ";
    String machine = "MACHINE " + view + " " + SERVER + " ";
    String user = "USER " + view + " " + SERVER + " ";
    keys.remove(machine + "ThreadingModel");
    assertOneProblem(whose + "1 of 2 values", "ThreadingModel", "regsvr32");
    keys.put(machine, folder + "\\" + wrong);
    assertOneProblem(whose, wrong + ", which is " + wrongBits, "regsvr32");
    keys.remove(machine);
    assertOneProblem(whose + "Fugax is not registered", "regsvr32");

    register("MACHINE", folder);
    keys.put(user + "ThreadingModel", "Apartment");
    assertOneProblem(whose + "1 of 2 values", "ThreadingModel");
    keys.put(user, other + "\\" + right);
    assertOneProblem(whose, "which is not there", "hides the one for all users", "regsvr32");
    Files.createDirectory(other.resolve("x86"));
    Files.writeString(other.resolve(right.replace('\\', '/')), "");
    assertOneProblem(whose, "another copy of Fugax, in " + other + ".", "hides");
  }

  @Test
  void viewsThatAgreeShareAFinding() {
    assertThat(found(Finding.Level.OK))
        .contains("Registration: 64-bit and 32-bit: Fugax.X, for all users.");
    keys.clear();
    assertOneProblem("64-bit and 32-bit: Fugax is not registered", "regsvr32");
  }

  @Test
  void anotherCopyBehindTheUsersDrawsANote(@TempDir Path other) {
    register("USER", folder);
    assertThat(found(Finding.Level.NOTE)).noneMatch(line -> line.contains("hides"));
    register("MACHINE", other);
    assertThat(found(Finding.Level.NOTE)).anyMatch(line -> line.contains("hides " + other));
    assertThat(found(Finding.Level.PROBLEM)).isEmpty();
  }

  @Test
  void aReleaseWithoutThe32BitLibraryNeedsOneView() throws IOException {
    Path manifest = folder.resolve("manifest.tsv");
    Files.writeString(manifest, Files.readString(manifest).replaceFirst("FILE\tx86.*\n", ""));
    keys.keySet().removeIf(key -> key.contains(" X86 "));
    assertThat(found(Finding.Level.PROBLEM)).isEmpty();
    assertThat(found(Finding.Level.OK)).anyMatch(line -> line.contains("does not serve 32-bit"));
  }

  @ParameterizedTest
  @CsvSource({
    "'  ', OK, is not set",
    "' Process ', OK, is process",
    "LIBRARY, NOTE, is library",
    "proces, PROBLEM, is \"proces\"",
  })
  void theChoiceOfHostingIsReported(String value, Finding.Level level, String words) {
    environment.put("Fugax_Hosting", value);
    assertThat(found(level)).anyMatch(line -> line.startsWith("Hosting: FUGAX_HOSTING " + words));
  }

  @Test
  void javaCannotBeAskedIntoAProcessThatCannotHoldIt() {
    folderFits = false;
    assertThat(found(Finding.Level.OK)).anyMatch(line -> line.matches(".*its own.*code page."));
    environment.put("FUGAX_HOSTING", "library");
    assertOneProblem("FUGAX_HOSTING is library", "code page", "Unset it");
    folderFits = true;
    simulator = Optional.of(folder.resolve("x86/fugax.dll"));
    assertOneProblem("FUGAX_HOSTING is library", "is 32-bit", "Unset it");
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

  @ParameterizedTest
  @CsvSource({JVM + ", 0x14C, 32-bit", "fugax-server.exe, 0x14C, 32-bit", X86 + ", 0x8664, 64-bit"})
  void aProgramOfAnotherBitnessIsNamed(String name, int machine, String bits) throws IOException {
    Files.write(folder.resolve(name.replace('\\', '/')), image(machine, 0));
    assertThat(found(Finding.Level.PROBLEM))
        .anyMatch(line -> line.startsWith("Files: ") && line.contains(name))
        .anyMatch(line -> line.contains(name + " is " + bits));
  }

  @ParameterizedTest
  @CsvSource({
    "0x8664, 0, OK, 64-bit",
    "0x14C, 0, OK, 32-bit. Java will run in a process of its own",
    "0x14C, 1, OK, 64-bit",
    "0x14C, 0x20003, OK, 32-bit",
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

  @Test
  void aRegisteredValueThatIsNoPathIsAProblemLikeAnother() {
    keys.put("MACHINE X64 " + SERVER + " ThreadingModel", "Bo\0th");
    assertOneProblem("missing or wrong", "ThreadingModel");
    keys.put("MACHINE X64 " + SERVER + " ", "fug\0ax.dll");
    assertOneProblem("ax.dll, which is not there");
  }
}
