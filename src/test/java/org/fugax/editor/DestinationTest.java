package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fugax.capeopen.PackageCatalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DestinationTest {
  @TempDir Path root;

  private PackageCatalog catalog() {
    return new PackageCatalog(
        Map.of("FUGAX_PACKAGES", root.resolve("mine").toString()), line -> {});
  }

  private static String named(String name) {
    return "{\"name\": \"" + name + "\", \"compounds\": [\"water\"]}";
  }

  @Test
  void aNewPackageTakesNoOtherFilesPlaceUnasked() {
    Destination folder = Destination.folder(catalog());
    Path first = folder.save("Gas A", named("Gas A"));
    assertThat(folder.question("Gas+A")).isEmpty();
    assertThat(folder.save("Gas+A", named("Gas+A"))).hasFileName("gas-a-2.json");
    assertThat(folder.question("gas a").orElseThrow()).contains(first.toString(), "Replace");
    assertThat(folder.save("gas a", named("gas a"))).isEqualTo(first);
    assertThat(catalog().names()).endsWith("gas a", "Gas+A");
  }

  @Test
  void savingAsksIfTheFileChangedMeanwhileOrTheNameIsTaken() throws IOException {
    Path file = Destination.folder(catalog()).save("One", named("One"));
    Destination.folder(catalog()).save("Two", named("Two"));
    Destination opened = Destination.file(catalog(), file);
    assertThat(opened.question("One")).isEmpty();
    assertThat(opened.question("Two").orElseThrow()).contains("two.json has this name too");
    Files.writeString(file, named("A colleague's"));
    assertThat(opened.question("One").orElseThrow()).contains("has changed");
  }

  @Test
  void aFileOpensInAnyEncodingButNotIfItIsBroken() throws IOException {
    Path file = Files.writeString(root.resolve("a.json"), named("Épuré"), StandardCharsets.UTF_16);
    assertThat(Destination.file(catalog(), file).draft().resolve().name()).isEqualTo("Épuré");
    Files.writeString(file, "{\"compounds\": [\"water\"], \"modle\": 1}");
    assertThatThrownBy(() -> Destination.file(catalog(), file).draft())
        .hasMessageContainingAll("a.json, line 1", "\"model\"");
  }

  @ParameterizedTest
  @CsvSource({"../../Up: C:\\x, up-c-x", "NUL, package", "物性, package"})
  void aNameCannotLeadOutOfTheFolder(String name, String stem) {
    assertThat(Destination.stem(name)).isEqualTo(stem);
  }

  @Test
  void aFolderThatCannotBeMadeIsNamed() throws IOException {
    Files.createFile(root.resolve("mine"));
    assertThatThrownBy(() -> Destination.folder(catalog()).save("Gas", named("Gas")))
        .hasMessageContaining("mine cannot be written");
  }

  @Test
  void aFolderThatIsNoPathIsNamed() {
    PackageCatalog lost = new PackageCatalog(Map.of("FUGAX_PACKAGES", root + "/a\0b"), line -> {});
    assertThatThrownBy(() -> Destination.folder(lost).save("Gas", named("Gas")))
        .hasMessageContaining("is not a valid path. Correct FUGAX_PACKAGES");
  }
}
