package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** On Windows the findings depend on the machine's registry. */
@DisabledOnOs(OS.WINDOWS)
class DoctorCommandTest {
  @TempDir Path folder;

  private DoctorCommand doctor() {
    return new DoctorCommand(Map.of("FUGAX_PACKAGES", folder.toString()));
  }

  @Test
  void problemsAreCountedAndSetTheExitCode() throws IOException {
    Run sound = Run.of(doctor());
    assertThat(sound.out()).contains("CAPE-OPEN needs Windows").endsWith("No problem found.\n");
    assertThat(sound.exitCode()).isZero();

    Files.writeString(folder.resolve("a.json"), "{\"compounds\": [\"methanne\"]}");
    assertThat(Run.of(doctor()).out()).contains("a.json").endsWith("1 problem.\n");

    Files.writeString(folder.resolve("b.json"), "{");
    Run two = Run.of(doctor());
    assertThat(two.out()).endsWith("2 problems.\n");
    assertThat(two.exitCode()).isEqualTo(1);
  }

  @Test
  void aPackageThatLoadsButCannotFlashIsAProblem() throws IOException {
    Files.writeString(
        folder.resolve("wild.json"),
        """
        {"name": "Wild", "model": "pr", "compounds": [
          {"name": "methane", "alpha": {"function": "twu91", "parameters": [-5, 1, 30]}}]}""");
    assertThat(Run.of(doctor()).out()).contains("\"Wild\" fails a trial flash", "fugax edit");
  }

  @Test
  void aSimulatorThatIsNotThereIsNamed() {
    DoctorCommand command = doctor();
    command.simulator = folder.resolve("none.exe").toString();
    assertThatThrownBy(() -> Run.of(command)).hasMessageContaining("none.exe cannot be read");
  }
}
