package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** What needs no display. The window is in editor.EditorIT. */
class EditCommandTest {
  private static Run inNewJvm(String option, String... arguments) throws Exception {
    return finish(Run.process(option, arguments));
  }

  private static Run finish(ProcessBuilder builder) throws Exception {
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), output, "");
  }

  @Test
  void withoutADisplayOneLineSaysSo() throws Exception {
    Run run = inNewJvm("-Djava.awt.headless=true", "edit", "samples/lng.json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).contains("needs a display").hasLineCount(1);
  }

  @Test
  void aFlashLoadsNothingOfTheEditor() throws Exception {
    assertThat(inNewJvm("-verbose:class", "flash", "methane", "-T", "25C", "-P", "1bar").out())
        .contains("org.fugax.PropertyPackage ")
        .doesNotContain("javax.swing", "java.awt", "com.formdev", "org.jfree", "org.fugax.editor");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aDisplayThatDoesNotOpenIsOneLineToo() throws Exception {
    ProcessBuilder builder = Run.process("-Djava.awt.headless=false", "edit", "samples/lng.json");
    builder.environment().remove("DISPLAY");
    Run run = finish(builder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).contains("cannot open a window", "as text").hasLineCount(1);
  }
}
