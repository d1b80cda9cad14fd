package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.Variable.PRESSURE;
import static org.fugax.Variable.TEMPERATURE;
import static org.fugax.com.Wine.figure;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.fugax.PropertyPackage;
import org.fugax.capi.JavaAnswers;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The assembled Windows product under Wine, driven by the programs of native/host. */
@ExtendWith(NeedsWine.class)
class WindowsIT {
  private static final String GAS = "Pipeline gas";
  static final double[] FEED = {0.015, 0.02, 0.85, 0.06, 0.03, 0.006, 0.01, 0.003, 0.003, 0.003};
  private static final String PROG_ID = "\\Software\\Classes\\Fugax.PropertyPackageManager";
  private static final String CLASS =
      "\\Software\\Classes\\CLSID\\{2674CBB2-54F1-4F24-8934-7D825EAB5808}";
  private static final String CATEGORY =
      "\\Software\\Classes\\Component Categories\\{CF51E383-0110-4ED8-ACB7-B50CFDE6908E}";

  private static Wine wine;
  private static Path installed;
  private static PropertyPackage gas;

  @BeforeAll
  static void install() throws Exception {
    gas = PropertyPackage.load(Wine.SAMPLES.resolve("pipeline-gas.json"));
    wine = new Wine();
    wine.build("hosts", "conduct locked_out replay");
    installed = wine.install("Génie des procédés/Fugax 100% #1!");
  }

  @BeforeEach
  void register() throws Exception {
    wine.environment.clear();
    wine.environment.put("FUGAX_PACKAGES", Wine.windowsPath(Wine.SAMPLES));
    wine.register(installed);
    wine.takeLog();
  }

  @AfterAll
  static void removePrefix() throws Exception {
    if (wine != null) {
      wine.remove();
    }
  }

  private static Wine.Run replay(Replay script, String... manner) throws Exception {
    List<String> command = new ArrayList<>(List.of("target/windows/replay.exe", GAS));
    command.addAll(List.of(manner));
    return wine.feed(script.input.toString(), command.toArray(String[]::new));
  }

  private static void assertSameBits(Replay script, String... manner) throws Exception {
    script.assertSameBits(replay(script, manner), wine.takeLog());
  }

  private static Replay oneFlash() {
    Replay script = new Replay().material(gas, FEED, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9);
    script.flash(TEMPERATURE, 250, PRESSURE, 40e5);
    return script;
  }

  private static void assertRefusedWith(String logged) throws Exception {
    Wine.Run run = replay(oneFlash(), "plain");
    assertThat(run.output()).endsWith("Cannot create Fugax.PropertyPackageManager: 0x80080005.\n");
    assertThat(wine.takeLog()).contains(logged);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plain", "late", "delphi"})
  void theHostGetsTheJavaApisBits(String manner) throws Exception {
    assertSameBits(Replay.ofPipelineGas(gas, FEED), manner);
  }

  @Test
  void theObjectsKeepTheRulesOfCom() throws Exception {
    assertThat(wine.run("target/windows/conduct.exe", "Natural gas").succeeded()).isEmpty();
    assertThat(wine.takeLog()).isEmpty();
  }

  @Test
  void aScriptDrivesTheUsersPackagesByName() throws Exception {
    wine.environment.remove("FUGAX_PACKAGES");
    Path folder = Files.createDirectories(wine.userFolder("AppData/Roaming/Fugax/packages"));
    Files.copy(Wine.SAMPLES.resolve("pipeline-gas.json"), folder.resolve("gaz épuré 気.json"));
    Files.writeString(folder.resolve("broken.json"), "{\"name\": ");
    assertThat(wine.run("cscript", "//nologo", "native\\host\\late_bound.vbs").succeeded())
        .isEqualTo(
            """
            manager Fugax
            package Natural gas
            package Sour gas
            package Liquefied natural gas
            package Liquefied petroleum gas
            package Captured carbon dioxide
            package Air
            package Pipeline gas
            compounds 10
            name Pipeline gas 2
            compound methane CH4 74-82-8 1604
            phases Vapor Liquid Liquid2
            Tc 305 370
            boils 231
            PH is supported
            error 80040511 ECapeBadInvOrder The package has no material. \
            Call SetMaterial before a calculation.
            """);
    assertThat(wine.takeLog()).contains("broken.json is not listed").hasLineCount(1);
  }

  @Test
  void theDewPointPlantClosesItsBalances() throws Exception {
    String report = wine.shell("", "samples/dew-point-plant.sh").succeeded();
    assertThat(figure(report, "Mass balance")).isLessThan(1e-8);
    assertThat(figure(report, "Energy balance")).isLessThan(1e-8);
    assertThat(figure(report, "kW, after ")).isGreaterThan(2);
    double feedDewPoint = gas.flashPVF(44.5e5, 1, FEED).temperature() - 273.15;
    assertThat(figure(report, "Dew point at 44.5 bar"))
        .isBetween(feedDewPoint - 0.01, feedDewPoint + 0.01);
    assertThat(figure(report, "in the feed, ")).isLessThan(feedDewPoint - 10);
  }

  @Test
  void aFolderOutsideTheCodePageServesUnlessJavaMustBeInTheHost() throws Exception {
    wine.register(wine.install("Термодинамика 物性"));
    assertSameBits(oneFlash(), "plain");
    wine.environment.put("FUGAX_HOSTING", "library");
    assertRefusedWith("Термодинамика 物性: the path has characters outside");
  }

  private static Path withoutRuntime(String name) throws Exception {
    Path folder = wine.install(name);
    Files.move(folder.resolve("runtime"), folder.resolve("elsewhere"));
    wine.register(folder);
    return folder.resolve("elsewhere");
  }

  @Test
  void withoutItsRuntimeItTakesJavaHome() throws Exception {
    withoutRuntime("No runtime");
    assertRefusedWith("No usable Java runtime");
    wine.environment.put("JAVA_HOME", "C:\\nowhere");
    assertRefusedWith("runtime in C:\\nowhere");
    wine.environment.put("JAVA_HOME", wine.runtime("oldest-runtime") + "\\");
    assertSameBits(oneFlash(), "plain");

    Path damaged = wine.install("Damaged runtime");
    Files.delete(damaged.resolve("runtime/lib/modules"));
    wine.register(damaged);
    assertSameBits(oneFlash(), "plain");
  }

  @Test
  void itJoinsTheHostsJvmAndKeepsToItsOwnClasses() throws Exception {
    Path runtime = withoutRuntime("Joined");
    Path decoys = runtime.resolveSibling("decoys");
    for (String name : List.of("com/sun/jna/Native.class", "org/fugax/com/Server.class")) {
      Files.createDirectories(decoys.resolve(name).getParent());
      Files.writeString(decoys.resolve(name), "The host's own version, which must not be loaded");
    }
    assertSameBits(oneFlash(), "java", Wine.windowsPath(runtime), Wine.windowsPath(decoys));
  }

  @Test
  void twoMayArchiveTheClassesAtOnceAndADamagedArchiveIsPassedOver() throws Exception {
    Path folder = wine.install("Archivé 100% #2!");
    Path archive = folder.resolve(Wine.ARCHIVE);
    String[] make = {"regsvr32", "/s", "/n", "/i", wine.library(folder)};
    FutureTask<Wine.Run> rival = new FutureTask<>(() -> wine.run(make));
    new Thread(rival).start();
    assertThat(List.of(wine.run(make).exit(), rival.get().exit())).contains(0);
    assertThat(archive.getParent().toFile().list())
        .containsExactlyInAnyOrder("classes.jsa", "jvm.dll");
    wine.register(folder);

    // Java then refuses to start without the archive, and names each class that it takes from it.
    wine.environment.put("JAVA_TOOL_OPTIONS", "-Xshare:on -Xlog:class+load");
    replay(oneFlash(), "plain").succeeded();
    assertThat(wine.takeLog()).contains("org.fugax.flash.FlashEngine source: shared objects file");
    wine.environment.remove("JAVA_TOOL_OPTIONS");

    byte[] bytes = Files.readAllBytes(archive);
    Arrays.fill(bytes, 100_000, bytes.length, (byte) 0x7F); // All but the header.
    Files.write(archive, bytes);
    assertSameBits(oneFlash(), "plain");

    Files.delete(folder.resolve("runtime/bin/javaw.exe"));
    assertThat(wine.run(make).exit()).isNotZero();
    assertThat(wine.takeLog()).contains("Cannot make", "classes.jsa");
    wine.run("regsvr32", "/s", "/u", "/i", wine.library(folder)).succeeded();
    assertThat(archive).doesNotExist();
  }

  /** Keeps that many bytes of the file; with -1 the file goes. */
  @ParameterizedTest
  @CsvSource({
    "fugax.jar, -1, fugax.jar is missing",
    "fugax.jar, 100000, Cannot load fugax.jar",
    "jnidispatch.dll, -1, jnidispatch.dll is missing",
    "runtime/bin/server/jvm.dll, 100, Cannot load",
    "runtime/lib/modules, -1, lib\\modules",
    "runtime/lib/modules, 0, lib\\modules",
    "runtime/lib/modules, 1000, lib\\modules",
    "runtime/lib/modules, 5000000, did not start",
    "runtime/bin/java.dll, -1, did not start",
    "runtime/bin/jimage.dll, -1, jimage.dll",
  })
  void aDamagedProductIsRefusedAndLogged(String name, int kept, String logged) throws Exception {
    Path folder = wine.install("Damaged " + name.replace('/', ' ') + kept);
    Files.delete(folder.resolve(name));
    if (kept >= 0) {
      try (InputStream whole = Files.newInputStream(Wine.PRODUCT.resolve(name))) {
        Files.write(folder.resolve(name), whole.readNBytes(kept));
      }
    }
    wine.register(folder);
    assertRefusedWith(logged);
  }

  @Test
  void aClassLibraryThatCrashesItsReaderDoesNotEndTheHost() throws Exception {
    Path folder = wine.install("Scrambled");
    Path modules = folder.resolve("runtime/lib/modules");
    byte[] bytes = Files.readAllBytes(modules);
    Arrays.fill(bytes, 1024, 1_500_000, (byte) 0x7F); // The index, but not the header.
    Files.delete(modules);
    Files.write(modules, bytes);
    wine.register(folder);
    assertRefusedWith("lib\\modules is damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-XX:+NoSuchOption", "-XX:+UseG1GC", "-agentlib:absent"})
  void aJvmThatGivesUpDoesNotEndTheHost(String options) throws Exception {
    wine.environment.put("JAVA_TOOL_OPTIONS", options);
    assertRefusedWith("did not start");
  }

  private static boolean hasKey(String key) throws IOException, InterruptedException {
    return wine.run("reg", "query", key).exit() == 0;
  }

  @Test
  void unregisteringRemovesOnlyOurKeys() throws Exception {
    wine.run("reg", "add", "HKLM" + CATEGORY, "/v", "409", "/d", "Theirs", "/f").succeeded();
    wine.register(installed);
    assertThat(hasKey("HKLM" + CLASS)).isTrue();
    assertThat(hasKey("HKCU" + CLASS)).isFalse();
    for (int twice = 0; twice < 2; twice++) {
      wine.run("regsvr32", "/s", "/u", wine.library(installed)).succeeded();
    }
    assertThat(hasKey("HKLM" + CLASS)).isFalse();
    assertThat(hasKey("HKLM" + PROG_ID)).isFalse();
    assertThat(wine.run("reg", "query", "HKLM" + CATEGORY).succeeded()).contains("Theirs");
  }

  /** Wine does not create a class that is registered for one user, so the keys are compared. */
  @Test
  void withoutRightsItRegistersForTheUser() throws Exception {
    String machine = wine.run("reg", "query", "HKLM" + CLASS, "/s").succeeded();
    wine.run("regsvr32", "/s", "/u", wine.library(installed)).succeeded();
    wine.run("target/windows/locked_out.exe", wine.library(installed), PROG_ID.substring(1))
        .succeeded();
    assertThat(hasKey("HKLM" + CLASS)).isFalse();
    assertThat(hasKey("HKCU" + PROG_ID)).isTrue();
    assertThat(wine.run("reg", "query", "HKCU" + CLASS, "/s").succeeded())
        .contains("ThreadingModel    REG_SZ    Both")
        .isEqualTo(machine.replace("HKEY_LOCAL_MACHINE", "HKEY_CURRENT_USER"));
    wine.run("regsvr32", "/s", "/u", wine.library(installed)).succeeded();
    assertThat(hasKey("HKCU" + CLASS)).isFalse();
    assertThat(hasKey("HKCU" + PROG_ID)).isFalse();
  }

  @Test
  void theCApiGivesTheJavaApisBitsAndExplainsAMissingJarOrRuntime() throws Exception {
    Path folder = wine.install("C API");
    for (String source : List.of("native/capi/test/calls.c", "samples/c/blowdown.c")) {
      String program = Path.of(source).getFileName().toString().replace(".c", ".exe");
      wine.shell(
              "",
              "x86_64-w64-mingw32-gcc",
              "-std=c11",
              "-Wall",
              "-Wextra",
              "-Werror",
              "-static",
              "-I" + folder.resolve("include"),
              "-o" + folder.resolve(program),
              source,
              folder.resolve("fugax.lib").toString())
          .succeeded();
    }
    String calls = folder.resolve("calls.exe").toString();
    assertThat(wine.run(calls).succeeded().lines().toList()).isEqualTo(JavaAnswers.bits());

    String blowdown = folder.resolve("blowdown.exe").toString();
    JavaAnswers.checkBlowdown(wine.run(blowdown).succeeded());
    Files.move(folder.resolve("runtime"), folder.resolve("elsewhere"));
    assertThat(wine.run(blowdown).output()).contains("blowdown: No usable Java runtime");
    Files.delete(folder.resolve("fugax.jar"));
    assertThat(wine.run(blowdown).output()).contains("blowdown: C:", "fugax.jar is missing");
  }
}
