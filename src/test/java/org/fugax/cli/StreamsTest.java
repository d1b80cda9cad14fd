package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command between pipes and screens. */
@DisabledOnOs(OS.WINDOWS)
class StreamsTest {
  private static final String STATES = "methane,T,P\n1,280,3e6\n";

  @TempDir Path folder;
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private String gas;

  @BeforeEach
  void writeThePackage() throws IOException {
    gas =
        Files.writeString(folder.resolve("gas.json"), "{\"compounds\": [\"methane\"]}").toString();
  }

  private Path namedPipe(String name) throws Exception {
    Path pipe = folder.resolve(name);
    assertThat(new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor()).isZero();
    return pipe;
  }

  /** The other end of a pipe, whose opening waits for the command. */
  private static <T> FutureTask<T> meanwhile(Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task);
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static InputStream states() {
    return new ByteArrayInputStream(STATES.getBytes(UTF_8));
  }

  @ParameterizedTest
  @CsvSource({"/dev/pts/9999, true", "/dev/tty999, true", "pipe:[4026], false", "log.txt, false"})
  void aScreenIsKnownByItsDevice(String device, boolean isScreen) throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("2"), Path.of(device));
    assertThat(Terminal.isScreen(link)).isEqualTo(isScreen);
  }

  /** A test's own streams lead to Maven. */
  @Test
  void withoutLinksRedirectedStreamsAreNoScreen() {
    assertThat(Terminal.isScreen(folder.resolve("2"))).isFalse();
  }

  @Test
  void statesComeThroughANamedPipe() throws Exception {
    Path pipe = namedPipe("states.csv");
    FutureTask<Path> writer = meanwhile(() -> Files.writeString(pipe, STATES));
    Run run = Run.withInput("", "batch", gas, pipe.toString());
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).hasLineCount(2).contains("280", "vapor");
    writer.get();
  }

  @Test
  void aProcessThatIsNotStoppedKeepsTheResultsOfAPipe() {
    Path results = folder.resolve("results.csv");
    Terminal terminal = Terminal.of(states(), OutputStream.nullOutputStream(), err).ofThisProcess();
    assertThat(Main.run(terminal, "batch", gas, "-", "-o", results.toString())).isZero();
    assertThat(results).content().hasLineCount(2).contains("280", "vapor");
  }

  /** JSON has no header, so the first write comes while the input is being read. */
  @Test
  void aFullOutputIsNoFaultOfTheInput() {
    OutputStream fullOnce =
        new ByteArrayOutputStream() {
          private boolean failed;

          @Override
          public void flush() throws IOException {
            if (size() > 0 && !failed) {
              failed = true;
              throw new IOException("No space left on device");
            }
          }
        };
    assertThat(Main.run(Terminal.of(states(), fullOnce, err), "batch", gas, "-", "--json"))
        .isEqualTo(2);
    assertThat(err.toString(UTF_8))
        .hasLineCount(1)
        .contains("standard output cannot be written", "No space");
  }

  @Test
  void aPipeOfResultsThatLosesItsReaderIsNamed() throws Exception {
    Path pipe = namedPipe("results");
    FutureTask<Path> reader = meanwhile(() -> hangUp(pipe));
    InputStream late =
        new FilterInputStream(states()) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            assertThat(reader).succeedsWithin(Duration.ofMinutes(1));
            return super.read(buffer, offset, length);
          }
        };
    Terminal terminal = Terminal.of(late, OutputStream.nullOutputStream(), err);
    assertThat(Main.run(terminal, "batch", gas, "-", "--json", "-o", pipe.toString())).isEqualTo(2);
    assertThat(err.toString(UTF_8)).hasLineCount(1).contains("results cannot be written");
  }

  /** The feed's pipe opens only when the package's has lost its reader. */
  @Test
  void noFeedIsWrittenWithoutItsPackage() throws Exception {
    Path report =
        Files.writeString(folder.resolve("report.csv"), "component,mol%\nmethane,60\nethane,40\n");
    Path definition = namedPipe("oil.json");
    Path feed = namedPipe("oil-feed.csv");
    FutureTask<Integer> received =
        meanwhile(
            () -> {
              hangUp(definition);
              try (InputStream input = Files.newInputStream(feed)) {
                return input.read();
              }
            });
    Run run = Run.withInput("", "characterize", report.toString(), "-o", definition.toString());
    assertThat(run.err()).contains("oil.json cannot be written");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(received.get()).isEqualTo(-1);
  }

  private static Path hangUp(Path pipe) throws IOException {
    Files.newInputStream(pipe).close();
    return pipe;
  }
}
