package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fugax.error.FugaxException;
import org.fugax.text.UserText;

/**
 * The three standard streams, in UTF-8 whatever the locale.
 *
 * @param isOfProcess whether they are the process's own, which may be a screen and get a Ctrl-C
 */
record Terminal(InputStream in, Writer out, PrintWriter err, boolean isOfProcess) {
  private static final Path DESCRIPTORS = Path.of("/proc/self/fd");

  static Terminal of(InputStream in, OutputStream out, OutputStream err) {
    return new Terminal(
        in,
        new BufferedWriter(new OutputStreamWriter(out, UTF_8)),
        new PrintWriter(err, true, UTF_8),
        false);
  }

  Terminal ofThisProcess() {
    return new Terminal(in, out, err, true);
  }

  /** Whether a person watches standard error, and results do not scroll through it. */
  boolean hasRoomForProgress(boolean resultsGoToOut) {
    return isOfProcess
        && isScreen(DESCRIPTORS.resolve("2"))
        && !(resultsGoToOut && isScreen(DESCRIPTORS.resolve("1")));
  }

  /** By the link that Linux keeps for a descriptor. Other systems have none. */
  static boolean isScreen(Path descriptor) {
    try {
      String device = Files.readSymbolicLink(descriptor).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException | UnsupportedOperationException notLinux) {
      return hasConsole();
    }
  }

  /** Java 22 has a console even for redirected streams, and a new method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  void warn(String message) {
    error("warning: " + message);
  }

  void error(String message) {
    err.println("fugax: " + UserText.printable(message));
  }

  /** What to tell the user of a failure, expected or not. */
  static String explain(Throwable failure) {
    if (failure instanceof FugaxException known) {
      return known.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory. Give Java more, as in: java -Xmx2g -jar fugax.jar";
    }
    return "a fault in Fugax (" + failure + "). Please report it, with the input that caused it.";
  }
}
