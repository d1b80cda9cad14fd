package org.fugax.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the script ./fugax in a small checkout, with stand-ins for java and mvn. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String MAVEN = "echo compiling; cat; touch target/fugax.jar";

  @TempDir Path folder;
  private Path bin;
  private Path checkout;

  @BeforeEach
  void makeACheckout() throws IOException {
    bin = Files.createDirectory(folder.resolve("bin"));
    checkout = Files.createDirectory(folder.resolve("my checkout")).toRealPath();
    Files.createDirectories(checkout.resolve("src/main"));
    Files.createFile(checkout.resolve("pom.xml"));
    Files.copy(Path.of("fugax"), checkout.resolve("fugax"), COPY_ATTRIBUTES);
    Files.createSymbolicLink(bin.resolve("fugax"), Path.of("../my checkout/fugax"));
    for (String tool : List.of("cat", "dirname", "find", "mkdir", "readlink", "rm", "touch")) {
      Path real =
          Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
              .map(directory -> Path.of(directory, tool))
              .filter(Files::isExecutable)
              .findFirst()
              .orElseThrow();
      install(tool, "exec '" + real + "' \"$@\"");
    }
  }

  private void install(String tool, String script) throws IOException {
    Path file = Files.writeString(bin.resolve(tool), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Run launch() throws IOException, InterruptedException {
    ProcessBuilder builder = new ProcessBuilder(bin.resolve("fugax").toString(), "-P", "50 bar");
    builder.directory(folder.toFile());
    builder.redirectInput(Files.writeString(folder.resolve("input"), "rows").toFile());
    builder.environment().clear();
    builder.environment().put("PATH", bin.toString());
    Process process = builder.start();
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Run(process.waitFor(), out, err);
  }

  @Test
  void buildsOnlyWhenStaleAndLeavesTheStreamsToTheCommand() throws Exception {
    install("java", "printf '%s|' \"$@\"; cat; exit 1");
    install("mvn", MAVEN);
    Run first = launch();
    Path jar = checkout.resolve("target/fugax.jar");
    assertThat(first.out()).startsWith("-").endsWith("-jar|" + jar + "|-P|50 bar|rows");
    assertThat(first.err()).contains("compiling");
    assertThat(first.exitCode()).isEqualTo(1);
    assertThat(launch().err()).isEmpty();
    Files.setLastModifiedTime(jar, FileTime.fromMillis(0));
    assertThat(launch().err()).contains("compiling");
  }

  @Test
  void saysWhatIsMissingAndTriesAFailedBuildAgain() throws Exception {
    assertThat(launch().err()).contains("Install a JDK");
    install("java", "echo ran");
    assertThat(launch().err()).contains("Maven is needed");
    install("mvn", MAVEN + "; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      Run run = launch();
      assertThat(run.err()).contains("the build failed");
      assertThat(run.out()).isEmpty();
      assertThat(run.exitCode()).isEqualTo(2);
    }
  }

  @Test
  void outsideACheckoutItRunsTheJarBesideItAndNeedsNoMaven() throws Exception {
    install("java", "printf '%s|' \"$@\"");
    Files.delete(checkout.resolve("pom.xml"));
    assertThat(launch().err()).contains("Unpack the whole zip");

    Path jar = Files.createFile(checkout.resolve("fugax.jar"));
    assertThat(launch().out()).endsWith("-jar|" + jar + "|-P|50 bar|");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_392, 2", "11.0.2, 2", "16, 2", "17.0.9, 0", "25, 0"})
  void aJavaThatIsTooOldIsNamed(String version, int exitCode) throws Exception {
    install("java", "echo ran");
    install("mvn", MAVEN);
    Files.writeString(folder.resolve("release"), "JAVA_VERSION=\"" + version + "\"\n");
    Run run = launch();
    assertThat(run.exitCode()).isEqualTo(exitCode);
    assertThat(run.err().contains("older than Java 17")).isEqualTo(exitCode == 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"at 12:30", "new!"})
  void aFolderThatJavaCannotRunFromIsNamed(String name) throws Exception {
    Path moved = Files.move(checkout, folder.resolve(name));
    Files.createSymbolicLink(checkout, moved);
    assertThat(launch().err()).contains(name, "Rename it");
  }
}
