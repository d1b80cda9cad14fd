package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PackagesCommandTest {
  @TempDir Path folder;

  @BeforeEach
  void fillFolder() throws IOException {
    Files.writeString(folder.resolve("a.json"), "{\"compounds\": [\"methanne\"]}");
    Files.writeString(
        folder.resolve("b.json"),
        "{\"name\": \"Mine\", \"model\": \"pr\", \"compounds\": [\"CO2\"]}");
  }

  private Run packages(String name, boolean json) throws IOException {
    PackagesCommand command = new PackagesCommand(Map.of("FUGAX_PACKAGES", folder.toString()));
    command.name = name;
    command.json = json;
    return Run.of(command);
  }

  @Test
  void theListHasBuiltInAndOwnPackagesAndWarnsOfABrokenFile() throws IOException {
    Run run = packages("", false);
    assertThat(run.out())
        .containsPattern("Air +tc-pr +3 +\\(built in\\)")
        .containsPattern("Mine +pr +1 +b.json")
        .contains(folder.toString());
    assertThat(run.err()).contains("a.json is not listed", "methanne").hasLineCount(1);
  }

  @Test
  void oneIsShownWithItsCompoundsOrAsAFile() throws IOException {
    assertThat(packages("mine", false).out()).contains("124-38-9", "b.json");
    assertThat(PropertyPackage.parse(packages("sour GAS", true).out()).indexOf("H2S")).hasValue(2);
  }

  @Test
  void anUnknownNameGetsTheNearestAndTheFilesPassedOver() {
    assertThatThrownBy(() -> packages("Sour gaz", false))
        .hasMessageContainingAll("Did you mean \"Sour gas\"", "a.json is not listed");
    assertThat(Run.of("packages --json").exitCode()).isEqualTo(2);
  }
}
