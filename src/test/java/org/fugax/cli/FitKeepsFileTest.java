package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fugax.definition.Comments;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A fit changes what it has fitted, and nothing else in the user's file. */
class FitKeepsFileTest {
  private static final String VLE = "--vle samples/fit/co2-ethane.csv";

  @TempDir Path folder;

  private String fitInPlace(String text, String options) throws IOException {
    Path file = Files.writeString(folder.resolve("own.json"), text);
    List<String> words = new ArrayList<>(List.of("fit", file.toString(), "-o", file.toString()));
    words.addAll(List.of(options.split(" ", -1)));
    Run run = Run.withInput("", words.toArray(String[]::new));
    assertThat(run.exitCode()).as(run.err()).isZero();
    return Files.readString(file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pr | /* %s */    | --alpha soave --translate",
        "he | ~// %s~     | --alpha melhem",
        "pr | '  # %s~'   | " + VLE,
        "pr | /*~%s~*/~   | " + VLE + " --slope --lij"
      })
  void everyCommentAndKeyStaysInItsOrder(String model, String style, String options)
      throws IOException {
    String plain = Comments.PACKAGE.replace("\"pr\"", '"' + model + '"');
    String text = Comments.everywhere(plain, style.replace('~', '\n'));
    String fitted = fitInPlace(text, options);
    assertThat(Comments.in(fitted)).hasSizeGreaterThan(80).isEqualTo(Comments.in(text));
    assertThat(fitted)
        .containsSubsequence("interactions", "lij", "kij", "pair", "compounds", "\"48.722 bar\"")
        .containsSubsequence("48.722", "parameters", "function", "ethane", "3.0070E-2", "model");
  }

  @Test
  void onlyTheFittedLinesChange() throws IOException {
    String text =
        """
        // Checked against the plant in May
        {
          "model": "pr", # as in the old flowsheet
          "compounds": ["CO2", "ethane", "methane"],
          "interactions": [
            {"pair": ["methane", "CO2"], "kij": 0.10},
            // To be fitted
            {"pair": ["C2H6", "CO2"], "kij": 0.5} // at 250 K
          ]
        }
        """;
    assertThat(fitInPlace(text, VLE + " --pair CO2 ethane").replaceFirst("0\\.1[23]\\d+", "FIT"))
        .isEqualTo(text.replace("0.5", "FIT"));
  }
}
