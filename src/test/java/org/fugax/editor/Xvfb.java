package org.fugax.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.fugax.NeedsTools;

/** A screen of one test run's own, with a window manager to pass the focus between windows. */
public final class Xvfb {
  /** Runs a test class where both are installed. */
  public static final class Installed extends NeedsTools {
    public Installed() {
      super("The editor's window tests", List.of("Xvfb", "openbox"), "xvfb openbox default-jre");
    }
  }

  /** The value for DISPLAY. */
  public final String display;

  private final Process server;

  public Xvfb(int width, int height) throws IOException {
    // The time limit ends a server whose test run was killed. Openbox ends with its server.
    String command = "timeout 900 Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 %sx%sx24";
    server = quietly(command.formatted(width, height).split(" ", -1)).start();
    String number = server.inputReader(UTF_8).readLine();
    assertThat(number).as("the display that Xvfb took").matches("\\d+");
    display = ":" + number;
    ProcessBuilder manager = quietly("openbox", "--sm-disable", "--startup", "echo ready");
    manager.environment().put("DISPLAY", display);
    assertThat(manager.start().inputReader(UTF_8).lines().anyMatch("ready"::equals)).isTrue();
  }

  private static ProcessBuilder quietly(String... command) {
    return new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
  }

  public void close() {
    server.destroy();
  }
}
