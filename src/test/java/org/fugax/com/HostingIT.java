package org.fugax.com;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.com.Wine.figure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fugax.NeedsTools;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Java in a process of its own, for 64-bit and 32-bit hosts under Wine. */
@ExtendWith(HostingIT.NeedsBothWines.class)
class HostingIT {
  static final class NeedsBothWines extends NeedsTools {
    NeedsBothWines() {
      super(
          "The tests of 32-bit hosts",
          List.of(
              "wine",
              "/usr/lib/wine/wine",
              "x86_64-w64-mingw32-gcc",
              "i686-w64-mingw32-gcc",
              "python3"),
          "wine wine64 wine32:i386 gcc-mingw-w64-x86-64 gcc-mingw-w64-i686-win32 python3-pip"
              + " (after dpkg --add-architecture i386)");
    }
  }

  enum Host {
    LIBRARY("", "library"),
    PROCESS("", "process"),
    X86("x86/", "");

    final String folder;
    final String hosting;

    Host(String folder, String hosting) {
      this.folder = folder;
      this.hosting = hosting;
    }

    String program(String name) {
      wine.environment.put("FUGAX_HOSTING", hosting);
      return "target/windows/" + folder + name + ".exe";
    }

    String run(String name, String... arguments) throws Exception {
      List<String> command = new ArrayList<>(List.of(program(name)));
      command.addAll(List.of(arguments));
      return wine.run(command.toArray(String[]::new)).succeeded();
    }
  }

  private static final String CSCRIPT_32 = "C:\\windows\\syswow64\\cscript.exe";
  private static final String HOSTING = "target/windows/hosting.exe";
  private static final String REFUSED = "Cannot create Fugax.PropertyPackageManager: 0x80080005.\n";

  private static Wine wine;
  private static Path installed;
  private static Path packages;

  @BeforeAll
  static void install() throws Exception {
    wine = new Wine();
    wine.build("hosts", "apartments child hosting plant replay saving");
    wine.build(
        "hosts32",
        "apartments child conduct dwsim endurance older plant quirks replay saving separator");
    installed = wine.install("Fugax");
    wine.register(installed);
    packages = Files.createDirectories(wine.userFolder("AppData/Roaming/Fugax/packages"));
    Files.copy(Wine.SAMPLES.resolve("pipeline-gas.json"), packages.resolve("gas.json"));
    Files.writeString(packages.resolve("burner.json"), FlowsheetIT.BURNER);
  }

  @BeforeEach
  void startAfresh() throws Exception {
    wine.environment.clear();
    wine.takeLog();
    Files.writeString(packages.resolve("wet.json"), FlowsheetIT.WET);
  }

  @AfterAll
  static void removePrefix() throws Exception {
    if (wine != null) {
      wine.remove();
    }
  }

  @ParameterizedTest
  @CsvSource({"PROCESS, plain", "X86, late", "X86, delphi"})
  void theHostGetsTheJavaApisBits(Host host, String manner) throws Exception {
    Replay script =
        Replay.ofPipelineGas(PropertyPackage.load(packages.resolve("gas.json")), WindowsIT.FEED);
    Wine.Run run =
        wine.feed(script.input.toString(), host.program("replay"), "Pipeline gas", manner);
    script.assertSameBits(run, wine.takeLog());
  }

  @Test
  void theDewPointPlantIsTheSameFromEveryHost() throws Exception {
    String inProcess = Host.LIBRARY.run("plant");
    assertThat(Host.PROCESS.run("plant")).isEqualTo(inProcess);
    assertThat(Host.X86.run("plant")).isEqualTo(inProcess);
    assertThat(figure(inProcess, "Mass balance")).isLessThan(1e-8);
    assertThat(figure(inProcess, "Energy balance")).isLessThan(1e-8);
  }

  @Test
  void a32BitHostIsServedByEveryClassAndRule() throws Exception {
    assertThat(Host.X86.run("conduct", "Natural gas")).isEmpty();
    assertThat(wine.takeLog()).isEmpty();
    assertThat(Host.X86.run("quirks")).isEmpty();
    assertThat(Host.X86.run("older", "Wet")).isEmpty();
    assertThat(Host.X86.run("separator", "Wet")).containsPattern("Calculated temperature +280 K");
    wine.environment.put("FUGAX_PACKAGES", Wine.windowsPath(packages));
    assertThat(Host.X86.run("dwsim", "Wet", "separator", "molar-mass", "refusals", "manager"))
        .isEqualTo("separator\nmolar-mass\nrefusals\nmanager\n");
    assertThat(wine.takeLog()).doesNotContain("A fault", "has ended");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "native\\host\\late_bound.vbs",
        "native\\host\\late_unit.vbs",
        "samples\\flash.vbs"
      })
  void a32BitScriptPrintsWhatA64BitOneDoes(String script) throws Exception {
    String wide = wine.run("cscript", "//nologo", script).succeeded();
    assertThat(wide.lines()).hasSizeGreaterThan(3);
    assertThat(wine.run(CSCRIPT_32, "//nologo", script).succeeded()).isEqualTo(wide);
  }

  @Test
  void aFlowsheetOpensInAnotherKindOfHostWithItsPackageGone() throws Exception {
    String saved = Host.LIBRARY.run("saving", "save", "Wet", "C:\\wide");
    assertThat(Host.X86.run("saving", "save", "Wet", "C:\\narrow")).isEqualTo(saved);
    assertThat(wine.driveC().resolve("narrow"))
        .hasSameBinaryContentAs(wine.driveC().resolve("wide"));
    Files.delete(packages.resolve("wet.json"));
    assertThat(Host.X86.run("saving", "open", "Wet", "C:\\wide")).isEqualTo(saved);
  }

  @ParameterizedTest
  @EnumSource
  void objectsAndStreamsServeInAnyApartment(Host host) throws Exception {
    assertThat(host.run("apartments", "Wet")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"PROCESS", "X86"})
  void theChildIsPrivateEndsWithItsHostAndLeavesErrorsIfKilled(Host host) throws Exception {
    assertThat(host.run("child", "Wet")).isEmpty();
    assertThat(wine.takeLog().lines())
        .hasSize(2)
        .allMatch(line -> line.contains("fugax-server.exe has ended with the status 0x00000009"));
  }

  /** The bounds are far below one block for each call or cycle. */
  @Test
  void theProxiesLeaveNothingBehind() throws Exception {
    List<String> growth = Host.X86.run("endurance", "Wet", "50").lines().toList();
    assertThat(growth).hasSize(2);
    for (String line : growth) {
      assertThat(figure(line, "handles")).as(line).isLessThan(2);
      assertThat(figure(line, "blocks")).as(line).isLessThan(50);
    }
  }

  @Test
  void javaStaysOutOfAProcessThatCannotHoldIt() throws Exception {
    assertThat(wine.run(HOSTING).succeeded()).isEqualTo("library\n");
    assertThat(wine.run(HOSTING, "shadow-stacks").succeeded())
        .matches("C API: This process has hardware-enforced stack protection.*\nprocess\n");
    assertThat(wine.run(HOSTING, "java", wine.runtime("too-old-runtime")).succeeded())
        .isEqualTo("process\n");
    assertThat(wine.run(HOSTING, "java", wine.runtime("oldest-runtime")).succeeded())
        .isEqualTo("library\n");
    assertThat(wine.run(HOSTING, "idle-java", wine.runtime("oldest-runtime")).succeeded())
        .isEqualTo("process\n");
  }

  @Test
  void theVariableOverridesTheChoice() throws Exception {
    wine.environment.put("FUGAX_HOSTING", " Process ");
    assertThat(wine.run(HOSTING).succeeded()).isEqualTo("process\n");
    wine.environment.put("FUGAX_HOSTING", "library");
    assertThat(wine.run(HOSTING, "shadow-stacks").succeeded()).isEqualTo("C API: works\nlibrary\n");
    assertThat(wine.run("target/windows/x86/plant.exe").output()).isEqualTo(REFUSED);
    assertThat(wine.takeLog()).contains("a 32-bit program cannot hold Java");
    wine.environment.put("FUGAX_HOSTING", "elsewhere");
    assertThat(wine.run(HOSTING).output()).isEqualTo(REFUSED);
    assertThat(wine.takeLog()).contains("FUGAX_HOSTING is \"elsewhere\"");
  }

  @ParameterizedTest
  @CsvSource({"fugax-server.exe, Cannot start C:", "fugax.jar, fugax.jar is missing"})
  void aChildThatCannotStartIsRefusedAndLogged(String missing, String logged) throws Exception {
    Path aside = Files.move(installed.resolve(missing), installed.resolve("aside"));
    try {
      assertThat(wine.run(Host.X86.program("plant")).output()).isEqualTo(REFUSED);
      assertThat(wine.takeLog()).contains(logged).hasLineCount(1);
    } finally {
      Files.move(aside, installed.resolve(missing));
    }
  }
}
