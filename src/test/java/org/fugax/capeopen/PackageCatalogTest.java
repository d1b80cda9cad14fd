package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackageCatalogTest {
  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();

  private PackageCatalog catalog(Object place) {
    return new PackageCatalog(Map.of("FUGAX_PACKAGES", place.toString()), log::add);
  }

  private static List<String> builtInAnd(String own) {
    List<String> names = new ArrayList<>(BuiltInPackagesTest.NAMES);
    names.add(own);
    return names;
  }

  private void write(String file, String name, String compound) throws IOException {
    Files.createDirectories(folder.resolve(file).getParent());
    Files.writeString(
        folder.resolve(file),
        "{\"formatVersion\": 1, \"name\": \"%s\", \"compounds\": [\"%s\"]}"
            .formatted(name, compound));
  }

  @Test
  void theBuiltInPackageNeedsNoFolder() {
    PackageCatalog catalog = catalog(folder.resolve("absent"));
    assertThat(catalog.names()).isEqualTo(BuiltInPackagesTest.NAMES);
    assertThat(catalog.open("natural GAS").name()).isEqualTo("Natural gas");
    assertThat(catalog.open("Natural gas").compounds().listing().casNumbers())
        .hasSize(10)
        .contains("74-82-8");
    assertThat(log).isEmpty();
  }

  @Test
  void theUsersFolderIsUnderAppDataUnlessItIsOverridden() throws IOException {
    write("Fugax/packages/a.json", "Usual", "water");
    write("other/b.JSON", "Other", "water");
    assertThat(new PackageCatalog(Map.of("APPDATA", folder.toString()), log::add).names())
        .isEqualTo(builtInAnd("Usual"));
    assertThat(catalog("\"" + folder.resolve("other") + "\"").names())
        .isEqualTo(builtInAnd("Other"));
  }

  @Test
  void aVariablesNameMayHaveAnyCaseAsOnWindows() throws IOException {
    write("Fugax/packages/a.json", "Usual", "water");
    write("b.json", "Other", "water");
    assertThat(new PackageCatalog(Map.of("AppData", folder.toString()), log::add).names())
        .isEqualTo(builtInAnd("Usual"));
    assertThat(new PackageCatalog(Map.of("fugax_packages", folder.toString()), log::add).names())
        .isEqualTo(builtInAnd("Other"));
  }

  @Test
  void aBrokenFileHidesNoOtherAndSaysWhyItIsMissing() throws IOException {
    write("a.json", "Misspelt", "methanne");
    write("b.json", "Good", "water");
    write("c.json", "GOOD", "methane");
    write("notes.txt", "Notes", "water");
    Files.createDirectory(folder.resolve("d.json"));
    PackageCatalog catalog = catalog(folder);
    assertThat(catalog.names()).isEqualTo(builtInAnd("Good"));
    assertThat(log).hasSize(2);
    assertThat(log.get(1)).contains("c.json", "Rename");
    assertThat(catalog.open("good").compounds().ids()).containsExactly("water");
    assertRefused(CapeError.INVALID_ARGUMENT, "methanne", () -> catalog.open("Misspelt"));
  }

  @Test
  void aUsersPackageHidesABuiltInOne() throws IOException {
    write("mine.json", "Natural Gas", "methane");
    assertThat(catalog(folder).names()).endsWith("Natural Gas").doesNotContain("Natural gas");
    assertThat(catalog(folder).open("Natural gas").compounds().ids()).containsExactly("methane");
  }

  @Test
  void aFolderThatIsAFileLeavesTheBuiltInPackage() throws IOException {
    write("a.json", "A", "water");
    assertThat(catalog(folder.resolve("a.json")).names()).isEqualTo(BuiltInPackagesTest.NAMES);
    assertThat(log).singleElement().asString().contains("FUGAX_PACKAGES");
  }
}
