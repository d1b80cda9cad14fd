package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The packaged editor under Xvfb, worked by keyboard. The steps are in {@link Tours}. */
@ExtendWith(Xvfb.Installed.class)
class EditorIT {
  private static Xvfb screen;

  @TempDir Path folder;
  @TempDir Path temporary;

  @BeforeAll
  static void startScreen() throws IOException {
    screen = new Xvfb(1920, 1080);
  }

  @AfterAll
  static void stopScreen() {
    screen.close();
  }

  private String tour(int scale, String... arguments) throws Exception {
    String classes =
        "target/fugax.jar" + File.pathSeparator + System.getProperty("java.class.path");
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classes));
    command.addAll(List.of("-Djava.io.tmpdir=" + temporary, "-Dsun.java2d.uiScale=" + scale));
    // Java's own file dialog, which is the same on every machine, and a desktop's smooth text.
    command.addAll(
        List.of("-Dsun.awt.disableGtkFileDialogs=true", "-Dawt.useSystemAAFontSettings=on"));
    // JaCoCo's agent, with -Pcoverage.
    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> option.startsWith("-javaagent:"))
        .forEach(command::add);
    command.add(Tours.class.getName());
    command.addAll(List.of(arguments));
    Path log = Path.of("target", "editor-" + arguments[0] + ".log");
    ProcessBuilder builder =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
    builder.environment().put("DISPLAY", screen.display);
    builder.environment().put("FUGAX_PACKAGES", folder.toString());
    Process process = builder.start();
    try {
      assertThat(process.waitFor(3, TimeUnit.MINUTES)).as("the tour ends").isTrue();
      String output = Files.readString(log);
      assertThat(process.exitValue()).as(output).isZero();
      assertThat(output).doesNotContain("Exception");
      assertThat(temporary).isEmptyDirectory();
      return output;
    } finally {
      process.destroy();
    }
  }

  @Test
  void aPackageIsBuiltByKeyboardAlone() throws Exception {
    Path saved = folder.resolve("rich-gas.json");
    assertThat(tour(1, "build", "edit")).contains("Saved " + saved);
    assertThat(saved).hasContent(Tours.BUILT);
  }

  @Test
  void afterAnExportAndAnImportCancelLeavesTheFileAsItWas() throws Exception {
    Path file = Files.copy(Path.of("samples/pipeline-gas.json"), folder.resolve("gas.json"));
    Files.writeString(folder.resolve("other.json"), "{\"compounds\": [\"water\"]}");
    assertThat(tour(1, "cancel", "edit", file.toString())).contains("Nothing was changed");
    assertThat(file).hasSameBinaryContentAs(Path.of("samples/pipeline-gas.json"));
    PropertyPackage exported = PropertyPackage.load(folder.resolve("copy-of-pipeline-gas.json"));
    assertThat(exported.components()).hasSize(9);
    assertThat(exported.components().get(0).criticalTemperature()).isEqualTo(300);
    assertThat(folder.toFile().list()).hasSize(3);
  }

  @Test
  void aPackageIsOpenedByItsNameAndItsSettingsAreSaved() throws Exception {
    Path file = Files.copy(Path.of("samples/sour-gas-separator.json"), folder.resolve("wet.json"));
    String name = PropertyPackage.load(file).name();
    assertThat(tour(1, "aqueous", "edit", name)).contains("Saved " + file);
    assertThat(file).content().contains("\"alpha\": \"melhem\"", "\"defaultKij\": \"eppr78\"");
    assertThat(PropertyPackage.load(file).hasAqueousPhase()).isTrue();
  }

  @Test
  void itFitsALaptopsScreenAtTwoHundredPerCent() throws Exception {
    assertThat(tour(2, "dense", "edit", "samples/condensate.json")).contains("Nothing was changed");
  }

  @Test
  void inAJavaHostItKeepsTheHostsLookAndShowsNamesAsText() throws Exception {
    Files.writeString(
        folder.resolve("html.json"),
        """
        {"name": "%s", "compounds": ["methane", {"name": "%s", "Tc": 700, "Pc": 2e6, "omega": 0.6}]}
        """
            .formatted(Tours.HTML, Tours.HTML));
    assertThat(tour(1, "guest")).isEmpty();
  }
}
