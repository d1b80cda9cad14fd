package org.fugax.com;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.fugax.NeedsTools;
import org.fugax.editor.Xvfb;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** What an engineer does on Windows, under Wine: install, check, edit, upgrade and remove. */
@ExtendWith(DesktopIT.NeedsDesktop.class)
class DesktopIT {
  static final class NeedsDesktop extends NeedsTools {
    NeedsDesktop() {
      super(
          "The installer's tests",
          List.of(
              "wine",
              "wineserver",
              "x86_64-w64-mingw32-gcc",
              "python3",
              "makensis",
              "Xvfb",
              "openbox"),
          "wine wine64 gcc-mingw-w64-x86-64 python3-pip nsis xvfb openbox");
    }
  }

  private static final String VERSION = System.getProperty("fugax.version");
  private static final String SETUP = "target/fugax-" + VERSION + "-setup.exe";
  private static final String PROGRAM =
      "\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Fugax";
  private static final String MENU = "Microsoft/Windows/Start Menu/Programs/Fugax";
  private static final String EDITOR_LINK = "Fugax package editor.lnk";

  private static Xvfb screen;
  private static Wine wine;

  @BeforeAll
  static void build() throws Exception {
    screen = new Xvfb(1280, 900);
    wine = new Wine(Map.of("WINE_DISPLAY", screen.display));
    wine.shell("", "native/build.sh", "pack", VERSION).succeeded();
    wine.shell("", "native/build.sh", "hosts", "editing").succeeded();
  }

  @AfterAll
  static void removePrefix() throws Exception {
    try {
      if (wine != null) {
        wine.remove();
      }
    } finally {
      screen.close();
    }
  }

  private static String windows(Path path) {
    return "C:\\" + wine.driveC().relativize(path).toString().replace('/', '\\');
  }

  /** /D= takes the rest of the line, so each of its words is an argument. */
  private static Wine.Run setup(String line) throws Exception {
    return wine.run((SETUP + " " + line).split(" ", -1));
  }

  /** As from Windows' list of programs: it runs from a copy of itself, and returns at once. */
  private static void uninstall(Path folder) throws Exception {
    wine.run(windows(folder.resolve("uninstall.exe")), "/S").succeeded();
    for (int tries = 0; tries < 600 && Files.exists(folder.resolve("uninstall.exe")); tries++) {
      Thread.sleep(100);
    }
  }

  private static Wine.Run fugax(Path folder, String arguments) throws Exception {
    return wine.run("cmd", "/c", "call", windows(folder.resolve("fugax.cmd")), arguments);
  }

  /** Every key and value of a root's classes, but for those that all vendors share. */
  private static List<String> keys(String root) throws Exception {
    List<String> lines = new ArrayList<>();
    for (String row : Files.readAllLines(Wine.PRODUCT.resolve("manifest.tsv"))) {
      if (row.startsWith("OWNED\t")) {
        Wine.Run query =
            wine.run("reg", "query", root + "\\Software\\Classes\\" + row.substring(6), "/s");
        if (query.exit() == 0) {
          lines.addAll(query.output().replaceAll("HKEY_\\w+", "").lines().toList());
        }
      }
    }
    return lines;
  }

  private static List<String> files(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile)
          .map(file -> folder.relativize(file).toString())
          .toList();
    }
  }

  @Test
  void oneUserInstallsUpgradesAndRemovesAndKeepsTheirFiles() throws Exception {
    Path first = wine.userFolder("AppData/Local/Programs/Fugax");
    Path menu = wine.userFolder("AppData/Roaming/" + MENU);
    Path packages = Files.createDirectories(wine.userFolder("AppData/Roaming/Fugax/packages"));
    Path own = Files.copy(Wine.SAMPLES.resolve("lng.json"), packages.resolve("lng.json"));
    setup("/S").succeeded();
    assertThat(files(first))
        .containsAll(files(Wine.PRODUCT))
        .contains("uninstall.exe", Wine.ARCHIVE);
    assertThat(keys("HKLM")).isEmpty();
    assertThat(fugax(first, "doctor").succeeded())
        .contains("intact", "64-bit", ", for you.", "1 of yours", "No problem found.")
        .doesNotContain("sooner");

    Files.delete(first.resolve("runtime/bin/awt.dll"));
    wine.run("reg", "delete", "HKCU\\Software\\Classes\\Fugax.PropertyPackageManager", "/f");
    Wine.Run ailing = fugax(first, "doctor");
    assertThat(ailing.exit()).isOne();
    assertThat(ailing.output()).contains("runtime\\bin\\awt.dll", "regsvr32", "2 problems.");
    setup("/S").succeeded();
    assertThat(first.resolve("runtime/bin/awt.dll")).exists();

    Path quoted = wine.driveC().resolve("In quotes");
    wine.run(SETUP, "/S", "/D=" + windows(quoted)).succeeded();
    assertThat(quoted.resolve("fugax.dll")).exists();

    Path second = Files.createDirectories(wine.driveC().resolve("Génie & co (100%)"));
    Files.writeString(second.resolve("notes.txt"), "The user's own");
    setup("/S /D=" + windows(second)).succeeded();
    assertThat(first).doesNotExist();
    assertThat(quoted).doesNotExist();
    assertThat(keys("HKCU")).anyMatch(line -> line.endsWith("(100%)\\fugax.dll"));
    assertThat(wine.run("reg", "query", "HKCU" + PROGRAM).succeeded()).contains(VERSION, "(100%)");
    byte[] link = Files.readAllBytes(menu.resolve(EDITOR_LINK));
    assertThat(link).containsSequence((windows(second) + "\\fugax.jar\" edit").getBytes(UTF_16LE));

    uninstall(second);
    assertThat(second.toFile().list()).containsExactly("notes.txt");
    assertThat(keys("HKCU")).isEmpty();
    assertThat(wine.run("reg", "query", "HKCU" + PROGRAM).exit()).isNotZero();
    assertThat(
            wine.run("reg", "query", "HKCU\\Software\\Classes\\Component Categories", "/s")
                .output())
        .contains("CAPE-OPEN Component");
    assertThat(menu).doesNotExist();
    assertThat(own).hasSameBinaryContentAs(Wine.SAMPLES.resolve("lng.json"));
  }

  @Test
  void forAllUsersItServesAHostWhoseWindowLivesOnBehindTheEditor() throws Exception {
    Path folder = wine.driveC().resolve("Program Files/Fugax");
    Path menu = wine.driveC().resolve("ProgramData/" + MENU);
    setup("/S /AllUsers").succeeded();
    assertThat(menu.resolve(EDITOR_LINK)).exists();
    List<String> installed = keys("HKLM");
    wine.run("regsvr32", "/s", "/u", wine.library(folder)).succeeded();
    wine.register(folder);
    assertThat(installed).isNotEmpty().isEqualTo(keys("HKLM"));

    assertThat(wine.run("target/windows/editing.exe", "Natural gas").succeeded())
        .isEqualTo("S_OK, 11 compounds\nS_FALSE, 11 compounds\n");
    assertThat(wine.takeLog()).isEmpty();

    // The script's own process has Fugax loaded while the installer runs.
    Path script = wine.driveC().resolve("busy.vbs");
    Files.writeString(
        script,
        """
        Set manager = CreateObject("Fugax.PropertyPackageManager")
        WScript.Echo CreateObject("WScript.Shell").Run(\"""%s"" /S /AllUsers", 0, True)
        """
            .formatted(Wine.windowsPath(Path.of(SETUP))));
    assertThat(wine.run("cscript", "//nologo", windows(script)).succeeded()).isEqualTo("32\n");
    assertThat(setupLog()).contains("Nothing was changed", ".dll is in use");
    assertThat(files(folder)).containsAll(files(Wine.PRODUCT));

    uninstall(folder);
    assertThat(keys("HKLM")).isEmpty();
    assertThat(menu).doesNotExist();
    assertThat(folder).doesNotExist();
  }

  private static String setupLog() throws IOException {
    return Files.readString(wine.userFolder("AppData/Local/Fugax/setup.log"), UTF_16);
  }

  @Test
  void aFolderThatCannotBeUsedIsRefused() throws Exception {
    Files.writeString(wine.driveC().resolve("file"), "Not a folder");
    assertThat(setup("/S /D=C:\\file\\Fugax").exit()).isEqualTo(5);
    assertThat(setup("/S /D=Fugax").exit()).isEqualTo(123);
    assertThat(setup("/S /D=C:\\Fugax /AllUsers").exit()).isEqualTo(123);
    assertThat(setup("/S /D=C:\\New!\\Fugax").exit()).isEqualTo(123);
    assertThat(setup("/S /D=C:\\One;two").exit()).isEqualTo(123);
    assertThat(setup("/S /D=C:\\物性").exit()).isEqualTo(123);
    assertThat(setupLog()).contains("C:\\物性", "code page");
    assertThat(wine.driveC().resolve("物性")).doesNotExist();
  }

  @Test
  void theZipHoldsTheWholeProductInOneFolder() throws Exception {
    try (ZipFile zip = new ZipFile("target/fugax-" + VERSION + "-windows-x64.zip")) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .containsExactlyInAnyOrderElementsOf(
              files(Wine.PRODUCT).stream().map(name -> "fugax-" + VERSION + "/" + name).toList());
    }
  }
}
