package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded damage to the input that the fuzzing of state tables and package files leaves out. */
class DamagedInputTest {
  private static final int ROUNDS = 40;
  private static final List<String> SPLINTERS =
      List.of(
          "", ",", ";", "\n", "\"", "-", "+", "%", "0", "9", ".", "e99", "[", "(", ":", "=", "#");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "samples/petroleum/well-stream.csv, characterize FILE",
    "samples/petroleum/crude-tbp.csv, characterize FILE --api 33",
    "samples/petroleum/diesel-d86.csv, characterize FILE --gravity 0.845",
    "samples/lng.csv, flash samples/lng.json FILE -T 300 -P 1bar"
  })
  void aDamagedTableGivesAResultOrAMessage(Path sample, String commandLine) throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("damaged.csv");
    String[] words = commandLine.split(" ", -1);
    words[List.of(words).indexOf("FILE")] = file.toString();
    for (int round = 0; round < ROUNDS; round++) {
      String text = damaged(Files.readString(sample), random);
      Files.writeString(file, text);
      check(Run.withInput("", words), text);
    }
  }

  @ParameterizedTest
  @CsvSource({"1, methane=80wt%", "3, -10:10:10C", "5, 1.5e1 barg"})
  void aDamagedArgumentGivesAResultOrAMessage(int place, String argument) {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      String[] words = {"flash", "methane", "-T", "300", "-P", "1bar"};
      words[place] = damaged(argument, random);
      check(Run.withInput("", words), words[place]);
    }
  }

  private static String damaged(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      int at = random.nextInt(damaged.length());
      damaged.replace(at, at + random.nextInt(3), SPLINTERS.get(random.nextInt(SPLINTERS.size())));
    }
    return damaged.toString();
  }

  private static void check(Run run, String input) {
    assertThat(run.err()).as(input).doesNotContain("a fault in Fugax");
    assertThat(run.out()).as(input).doesNotContain("NaN", "Infinity");
    assertThat(run.exitCode() == ExitCode.OK ? run.out() : run.err()).as(input).isNotEmpty();
  }
}
