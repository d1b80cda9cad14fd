package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FeedTableTest {
  private static final String TABLE = "T,P,methane,n-butane|300,1e5,7,3";

  @TempDir Path folder;

  @BeforeEach
  void writePackage() throws IOException {
    Files.writeString(folder.resolve("gas.json"), "{\"compounds\": [\"methane\", \"n-butane\"]}");
  }

  /** A bar in the table ends a line. */
  private Run run(String table, String commandLine) throws IOException {
    Files.writeString(folder.resolve("feed.csv"), table.replace('|', '\n'));
    String[] words = commandLine.split(" ", -1);
    for (int i = 0; i < words.length; i++) {
      words[i] =
          words[i].matches(".*\\.(csv|json)") ? folder.resolve(words[i]).toString() : words[i];
    }
    return Run.withInput("", words);
  }

  @ParameterizedTest
  @ValueSource(strings = {"envelope", "critical", "flash -T 280 -P 30bar", "compare -T 280 --VF 0"})
  void aTableGivesWhatItsAmountsGiveWhenTyped(String command) throws IOException {
    Run typed = run(TABLE, command + " gas.json methane=7 n-butane=3");
    assertThat(typed.exitCode()).isZero();
    assertThat(run(TABLE, command + " gas.json feed.csv")).isEqualTo(typed);
  }

  @Test
  void theTableNeedsNoSpecificationsAndMayBeByMass() throws IOException {
    assertThat(run("Feed|nC4;CH4|kg/h;kg/h|2,5;7,5", "critical gas.json feed.csv"))
        .isEqualTo(run("", "critical gas.json methane=7.5kg/h n-butane=2.5kg/h"));
  }

  @Test
  void ofSeveralRowsTheFirstIsTakenWithAWarning() throws IOException {
    Run run = run(TABLE + "|300,1e5,1,9", "critical gas.json feed.csv");
    assertThat(run.out()).isEqualTo(run(TABLE, "critical gas.json feed.csv").out());
    assertThat(run.err()).contains("line 2 is the feed");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '/',
      textBlock =
          """
          T,P,methane|300,1e5,1   / gas.json feed.csv             / "n-butane" has no column
          methane,n-butane        / gas.json feed.csv             / has no amounts
          methane,n-butane|1,x    / gas.json feed.csv             / line 2: column "n-butane"
          methane,n-butane|0,0    / gas.json feed.csv             / line 2: every amount is zero
          methane,n-butane|1      / gas.json feed.csv             / the row has 1
          methane,n-butane|1,1    / gas.json other.csv            / other.csv
          methane,n-butane|1,1    / feed.csv                      / follows its package file
          methane,n-butane|1,1    / gas.json feed.csv methane=1   / no other amounts
          methane,n-butane|1,1    / gas.json feed.csv -o feed.csv / would overwrite the input
          """)
  void badInputIsRefused(String table, String arguments, String message) throws IOException {
    Run run = run(table, "envelope " + arguments);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void anOldWorkbookIsNotTakenForACompound() throws IOException {
    Path table =
        Files.write(folder.resolve("feed.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1"));
    assertThat(Run.withInput("", "critical", "samples/lng.json", table.toString()).err())
        .contains("Save it as a plain .xlsx");
  }
}
