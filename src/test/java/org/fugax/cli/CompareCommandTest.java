package org.fugax.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompareCommandTest {
  private static final String STATE = " methane=7 n-butane=3 -T 280 -P 30bar";

  @TempDir Path folder;

  private static JsonNode flash(String arguments) {
    return Run.of("flash " + arguments + " --json").jsonLines().get(0);
  }

  private Path write(String name, String json) throws IOException {
    return Files.writeString(folder.resolve(name), json.replace('\'', '"'));
  }

  @Test
  void eachColumnIsThatModelsFlash() {
    Run run = Run.of("compare --models srk,pr,PR" + STATE);
    assertThat(run.err()).isEmpty();
    assertThat(run.out())
        .containsPattern(" srk +pr\n")
        .containsPattern(
            String.format(
                Locale.ROOT,
                "Vapor fraction +mol/mol +%.6f +%.6f\n",
                flash("--model srk" + STATE).get("vaporFraction").asDouble(),
                flash("--model pr" + STATE).get("vaporFraction").asDouble()));
  }

  @Test
  void aDoubtAboutTheFileIsToldOnceWithItsOwnLine() throws IOException {
    Path file =
        write("a.json", "{'compounds': ['methane',\n{'name': 'n-butane', 'molarMass': 58}]}");
    assertThat(Run.of("compare " + file + STATE).err())
        .containsOnlyOnce("58 g/mol")
        .contains("a.json, line 2");
  }

  @Test
  void transportPropertiesAreThoseOfEachModelsFlash() {
    assertThat(Run.of("compare --models srk --transport --json" + STATE).jsonLines())
        .extracting(line -> line.get("phases"))
        .containsExactly(flash("--model srk --transport" + STATE).get("phases"));
    assertThat(Run.of("compare --models srk,pr --transport" + STATE).out())
        .containsPattern("Viscosity +\\S.* [\\d.]+ +[\\d.]+\n")
        .contains("Surface tension");
  }

  @Test
  void aPhaseThatOnlyOneModelFindsIsDashedInTheOther() {
    // Water boils at 1 bar near 100 C, but van der Waals's equation has it boil far below.
    assertThat(Run.of("compare water -T 90C -P 1bar --models vdw,tc-pr").out())
        .containsPattern("vapor\n.* [\\d.]+ +-\n")
        .containsPattern("liquid\n.* - +[\\d.]+\n");
  }

  @Test
  void otherModelsKeepAPackagesKijButNotItsFittedParameters() throws IOException {
    String kij = "'interactions': [{'pair': ['methane', 'n-butane'], 'kij': 0.05}]}";
    Path own =
        write(
            "own.json",
            "{'model': 'pr', // fitted\n'compounds': ['methane', {'name': 'n-butane', 'volumeShift': 5e-6}],"
                + kij);
    Path other =
        write("other.json", "{'model': 'srk', 'compounds': ['methane', 'n-butane']," + kij);
    Run run = Run.of("compare " + own + STATE + " --models srk --json");
    assertThat(run.jsonLines())
        .extracting(line -> line.at("/labels/model").asText())
        .containsExactly("pr", "srk");
    assertThat(run.jsonLines())
        .extracting(line -> line.get("phases"))
        .containsExactly(flash(own + STATE).get("phases"), flash(other + STATE).get("phases"));
    assertThat(run.err()).contains("the package's kij", "only pr gets");
  }

  @Test
  void withoutAStateTheEnvelopesAreCompared() throws IOException {
    Path picture = folder.resolve("models.svg");
    Run run = Run.of("compare methane=7 n-butane=3 --models pr,srk --units field -o " + picture);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("critical point", "cricondenbar", "cricondentherm", "psia");
    assertThat(Files.readString(picture)).contains(">pr<", ">srk<", "Pressure [psia]");
  }

  @Test
  void aModelWithoutAnAnswerIsNamed() {
    Run run = Run.of("compare propane -T 400 --VF 0 --models pr,srk --json");
    assertThat(run.exitCode()).isEqualTo(1);
    assertThat(run.err()).contains("fugax: pr: ", "fugax: srk: ");
    assertThat(run.jsonLines()).hasSize(2).allMatch(line -> line.has("error"));
  }

  @ParameterizedTest
  @CsvSource({
    "--models prr, --models:",
    "'--models ,', --models is empty",
    "-T 300, only T is given",
    "-T 300 --VF 1 --phase liquid, takes T and P alone",
    "-T 250:350:10 -P 1bar, takes one state",
    "--transport, needs a state",
    "-o a.pdf, Use .svg or .png",
    "-o a.svg -T 300 -P 1bar, draws envelopes"
  })
  void badOptionsAreRefused(String options, String message) {
    Run run = Run.of("compare methane " + options);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void aBadNumberIsNamedWithItsOption() {
    assertThat(Run.of("compare methane -T 1.2.3 -P 1bar").err()).contains("-T: \"1.2.3\"");
  }

  @Test
  void theJsonOfAnEnvelopeIsThatOfItsOwnCommand() {
    assertThat(Run.of("compare methane=4 ethane=1 --models pr,srk --json").out().lines())
        .containsExactly(
            Run.of("envelope methane=4 ethane=1 --model pr --json").out().strip(),
            Run.of("envelope methane=4 ethane=1 --model srk --json").out().strip());
  }
}
