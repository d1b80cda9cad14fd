package org.fugax.com;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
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
              "i686-w64-mingw32-gcc",
              "python3",
              "makensis",
              "Xvfb",
              "openbox"),
          "wine wine64 wine32:i386 gcc-mingw-w64-x86-64 gcc-mingw-w64-i686-win32 python3-pip nsis xvfb openbox");
    }
  }

  private static final String VERSION = System.getProperty("fugax.version");
  private static final String SETUP = "target/fugax-" + VERSION + "-setup.exe";
  private static final String PROGRAM =
      "\\Software\\Microsoft\\Windows\\CurrentVersion\\Uninstall\\Fugax";
  private static final String MENU = "Microsoft/Windows/Start Menu/Programs/Fugax";
  private static final String EDITOR_LINK = "Fugax package editor.lnk";
  private static final String CLASSES = "\\Software\\Classes\\";
  private static final String CLASSES_32 = CLASSES + "Wow6432Node\\";
  private static final String MANAGER = "CLSID\\{2674CBB2-54F1-4F24-8934-7D825EAB5808}";
  private static final String TOOLS_32 = "C:\\windows\\syswow64\\";

  private static Xvfb screen;
  private static Wine wine;

  @BeforeAll
  static void build() throws Exception {
    screen = new Xvfb(1280, 900);
    wine = new Wine(Map.of("WINE_DISPLAY", screen.display));
    wine.build("pack", VERSION);
    wine.build("hosts", "editing shortcut");
    wine.build("hosts32", "editing");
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

  private static Wine.Run fugax(Path folder, String... arguments) throws Exception {
    List<String> line = new ArrayList<>(List.of("cmd", "/c", "call"));
    line.add(windows(folder.resolve("fugax.cmd")));
    line.addAll(List.of(arguments));
    return wine.run(line.toArray(String[]::new));
  }

  /** Every key and value of a root's classes in both views, but for those that vendors share. */
  private static List<String> keys(String root) throws Exception {
    List<String> lines = new ArrayList<>();
    for (String row : Files.readAllLines(Wine.PRODUCT.resolve("manifest.tsv"))) {
      if (row.startsWith("OWNED\t")) {
        String key = row.substring(6);
        lines.addAll(query(root + CLASSES + key));
        if (key.startsWith("CLSID")) {
          lines.addAll(query(root + CLASSES_32 + key));
        }
      }
    }
    return lines;
  }

  private static List<String> query(String key) throws Exception {
    Wine.Run query = wine.run("reg", "query", key, "/s");
    return query.exit() == 0
        ? query.output().replaceAll("HKEY_\\w+", "").lines().toList()
        : List.of();
  }

  /** The 64-bit and then the 32-bit library of each class. */
  private static void assertServedFrom(List<String> keys, String folderEnding) {
    List<String> libraries = keys.stream().filter(line -> line.endsWith(".dll")).toList();
    assertThat(libraries).hasSize(6);
    for (int i = 0; i < libraries.size(); i++) {
      assertThat(libraries.get(i))
          .endsWith(folderEnding + (i % 2 == 0 ? "" : "\\x86") + "\\fugax.dll");
    }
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
        .contains(
            "intact", "64-bit and 32-bit: Fugax.", ", for you.", "1 of yours", "No problem found.")
        .doesNotContain("sooner");

    Files.delete(first.resolve("runtime/bin/awt.dll"));
    wine.run("reg", "delete", "HKCU\\Software\\Classes\\Fugax.PropertyPackageManager", "/f");
    Wine.Run ailing = fugax(first, "doctor");
    assertThat(ailing.exit()).isOne();
    assertThat(ailing.output()).contains("runtime\\bin\\awt.dll", "regsvr32", "2 problems.");
    setup("/S").succeeded();
    assertThat(first.resolve("runtime/bin/awt.dll")).exists();

    Path quoted = wine.driveC().resolve("Термодинамика 物性");
    wine.run(SETUP, "/S", "/D=" + windows(quoted)).succeeded();
    assertWorksOutsideTheCodePage(quoted, menu);

    Path second = Files.createDirectories(wine.driveC().resolve("Génie & co (100%)"));
    Files.writeString(second.resolve("notes.txt"), "The user's own");
    setup("/S /D=" + windows(second)).succeeded();
    assertThat(first).doesNotExist();
    assertThat(quoted).doesNotExist();
    assertServedFrom(keys("HKCU"), "(100%)");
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

  private static void assertWorksOutsideTheCodePage(Path folder, Path menu) throws Exception {
    assertThat(fugax(folder, "doctor").succeeded())
        .contains(windows(folder) + " and its Java runtime are intact", "outside the computer's")
        .doesNotContain("sooner");

    wine.run("target/windows/shortcut.exe", windows(menu.resolve(EDITOR_LINK))).succeeded();

    // Java expands the wildcard, and with -Xshare:on does not start without the archive.
    Path bin = folder.resolve("runtime/bin");
    Path gas = Files.copy(Wine.SAMPLES.resolve("lng.json"), wine.driveC().resolve("気.json"));
    String jar = windows(folder.resolve("fugax.jar"));
    String java = windows(bin.resolve("fugax-java.exe"));
    Wine.Run misspelt =
        wine.run(
            java, "-Xshare:on", "-jar", jar, "flash", "C:\\気.js*", "метан=1", "-T=25C", "-P=1bar");
    Files.delete(gas);
    assertThat(misspelt.exit()).isEqualTo(2);
    assertThat(misspelt.output()).contains("\"метан\" is not in the package \"LNG\"");

    // As Windows before 10 1903 reads it, which knows no such setting.
    String bytes = Files.readString(bin.resolve("fugax-java.exe"), ISO_8859_1);
    Path older = bin.resolve("older.exe");
    Files.writeString(older, bytes.replace("activeCodePage", "unknownSetting"), ISO_8859_1);
    Wine.Run refused = wine.run(windows(older), "-version");
    Files.delete(older);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.output()).contains("code page", "Windows 10 version 1903");
  }

  @Test
  void forAllUsersItServesAHostWhoseWindowLivesOnBehindTheEditor() throws Exception {
    Path folder = wine.driveC().resolve("Program Files/Fugax");
    Path menu = wine.driveC().resolve("ProgramData/" + MENU);
    setup("/S /AllUsers").succeeded();
    assertThat(menu.resolve(EDITOR_LINK)).exists();
    List<String> installed = keys("HKLM");
    assertServedFrom(installed, "Program Files\\Fugax");
    assertThat(query("HKLM" + CLASSES_32 + "Component Categories"))
        .anyMatch(line -> line.endsWith("CAPE-OPEN Component"));

    // Each library removes and writes what the installer did, for both bitnesses.
    String library32 = wine.library(folder.resolve("x86"));
    wine.run(TOOLS_32 + "regsvr32.exe", "/s", "/u", library32).succeeded();
    assertThat(keys("HKLM")).isEmpty();
    wine.register(folder);
    assertThat(keys("HKLM")).isEqualTo(installed);
    wine.run("regsvr32", "/s", "/u", wine.library(folder)).succeeded();
    assertThat(keys("HKLM")).isEmpty();
    wine.run(TOOLS_32 + "regsvr32.exe", "/s", library32).succeeded();
    assertThat(keys("HKLM")).isEqualTo(installed);
    assertThat(fugax(folder, "doctor", TOOLS_32 + "cscript.exe").succeeded())
        .contains("64-bit and 32-bit: Fugax.", "for all users.", "cscript.exe is 32-bit. Java");

    assertThat(wine.run("target/windows/editing.exe", "Natural gas").succeeded())
        .isEqualTo("S_OK, 11 compounds\nS_FALSE, 11 compounds\n");
    assertThat(wine.takeLog()).isEmpty();
    assertThat(wine.run("target/windows/x86/editing.exe", "Natural gas").succeeded())
        .startsWith("S_OK, 11 compounds\nS_FALSE, 11 compounds\nFugax's own process");
    assertThat(wine.takeLog()).contains("fugax-server.exe has ended").hasLineCount(1);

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
    assertThat(setupLog()).contains("Nothing was changed", "Fugax\\fugax.dll is in use");
    assertThat(wine.run(TOOLS_32 + "cscript.exe", "//nologo", windows(script)).succeeded())
        .isEqualTo("32\n");
    assertThat(setupLog()).contains("Nothing was changed", "x86\\fugax.dll is in use");
    assertThat(files(folder)).containsAll(files(Wine.PRODUCT));

    Path uninstaller = Files.copy(folder.resolve("uninstall.exe"), wine.driveC().resolve("un.exe"));
    uninstall(folder);
    assertThat(keys("HKLM")).isEmpty();
    assertThat(menu).doesNotExist();
    assertThat(folder).doesNotExist();
    assertLeavesAnotherCopyItsView(uninstaller);
  }

  /** As when a release without the 32-bit library has been registered since. */
  private static void assertLeavesAnotherCopyItsView(Path uninstaller) throws Exception {
    Path folder = wine.install("Replaced");
    wine.register(folder);
    String server = "HKLM" + CLASSES + MANAGER + "\\InprocServer32";
    wine.run("reg", "add", server, "/ve", "/d", "C:\\Other\\fugax.dll", "/f").succeeded();
    wine.run(windows(uninstaller), "/S", "_?=" + windows(folder)).succeeded();
    assertThat(keys("HKLM"))
        .anyMatch(line -> line.endsWith("C:\\Other\\fugax.dll"))
        .contains(CLASSES + "Fugax.PropertyPackageManager")
        .noneMatch(line -> line.contains("Wow6432Node"));
    wine.run("regsvr32", "/s", "/u", Wine.windowsPath(Wine.PRODUCT.resolve("fugax.dll")))
        .succeeded();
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
    assertThat(setupLog()).contains("C:\\One;two", "semicolon");
    assertThat(wine.driveC().resolve("One;two")).doesNotExist();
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
