package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.definition.PackageKey.AQUEOUS_PHASE;
import static org.fugax.definition.PackageKey.FORMAT_VERSION;
import static org.fugax.definition.PackageKey.KIJ;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fugax.definition.PackageDocument.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PackageDocumentTest {
  private static PackageDocument parse(String json) {
    return PackageDocument.parse(json.replace('\'', '"'), "gas.json");
  }

  private static Optional<Json> value(Object plain) {
    return Optional.of(Json.of(plain));
  }

  private static String version(PackageDocument document) {
    return document.get(FORMAT_VERSION).map(Json::asText).orElse("none");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/*%s*/",
        "/*/ %s **/ /**/ ",
        "\n/* %s\r\n   and\r more */\n",
        "//%s */\r",
        " #* %s /*\n#\n\n",
        "/* a */ // %s\r\n"
      })
  void commentsInEveryPlaceKeepTheirOrderAndChangeNothing(String style) {
    String text = Comments.everywhere(Comments.PACKAGE, style) + "// no line end, note999";
    String written = PackageDocument.parse(text, "gas.json").text();
    assertThat(Comments.in(written)).hasSizeGreaterThan(80).isEqualTo(Comments.in(text));
    assertThat(PackageDocument.parse(written, "gas.json").text()).isEqualTo(written);
    assertThat(PackageDocument.parse(written, "gas.json").resolve().json())
        .isEqualTo(PackageFile.parse(Comments.PACKAGE, "gas.json").json());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples/condensate.json",
        "samples/fit/solvent.json",
        "src/test/resources/org/fugax/definition/saved-cuts.json",
        "src/test/resources/org/fugax/definition/format-version-2.json"
      })
  void aTidyFileIsWrittenAsItWasRead(Path file) throws IOException {
    assertThat(PackageDocument.read(file).text())
        .isEqualToNormalizingNewlines(Files.readString(file));
  }

  @Test
  void anEditLeavesTheDocumentAsItWasAndAMessageNamesTheLineThatWasRead() {
    PackageDocument given = parse("{'compounds': ['N2',\n\n {'name': 'C1', 'Tc': 190}]}");
    String before = given.text();
    PackageDocument edited =
        given.withCompound(1, PackageKey.TC, value(-5)).withPair(new Pair(0, 1), KIJ, value(0.1));
    assertThatThrownBy(edited.swapCompounds(0, 1)::resolve)
        .hasMessageStartingWith("gas.json, line 3, compounds > \"C1\" > Tc: must be");
    assertThatThrownBy(given.with(PackageKey.MAX_PHASES, value(7))::resolve)
        .hasMessageStartingWith("gas.json, maxPhases: must be");
    assertThat(given.text()).isEqualTo(before);
  }

  @Test
  void theFormatVersionFollowsTheKeys() {
    PackageDocument plain = parse("{'compounds': ['N2', 'water']}");
    Optional<Json> formula = value(Map.of("a", 0.1, "Tmin", 200, "Tmax", 400));
    PackageDocument varying = plain.withPair(new Pair(0, 1), KIJ, formula);
    PackageDocument aqueous = varying.withSwitch(AQUEOUS_PHASE, true);
    assertThat(
            List.of(
                plain.withPair(new Pair(0, 1), KIJ, value(0.1)),
                plain.with(AQUEOUS_PHASE, value(false)),
                plain.with(PackageKey.DEFAULT_KIJ, value("none")),
                varying,
                aqueous,
                aqueous.withSwitch(AQUEOUS_PHASE, false),
                varying.minusCompound(0),
                plain.with(FORMAT_VERSION, value(3)).withPair(new Pair(0, 1), KIJ, formula)))
        .map(PackageDocumentTest::version)
        .containsExactly("none", "none", "2", "2", "3", "2", "1", "3");
  }

  @Test
  void aPairKeepsTheOrderOfItsNamesWhateverMoves() {
    PackageDocument edited =
        parse(
                "{'compounds': ['N2', 'C1', 'C2'], 'interactions': [{'pair': ['ethane', 'methane'], 'kij': 0.1}]}")
            .withPair(new Pair(1, 2), KIJ, value(0.2))
            .minusCompound(0)
            .withCompound(0, PackageKey.COMPOUND_NAME, value("CH4"));
    assertThat(edited.pairs()).containsExactly(new Pair(1, 0));
    assertThat(edited.text()).contains("{\"pair\": [\"C2\", \"CH4\"], \"kij\": 0.2}");
    assertThat(edited.swapCompounds(0, 1).pairs()).containsExactly(new Pair(0, 1));
  }

  @Test
  void theCommentsAboveARemovedEntryStayWhereTheyWere() {
    PackageDocument given =
        parse(
            """
            {"compounds": [
               "methane",
               // Heavier, note1
               // "propane", note2
               "n-hexane", // note3
               // note4
               "n-heptane"],
             "interactions": [
               // All kij below are from Knapp 1982, note5
               {"pair": ["methane", "n-hexane"], /* note6 */ "kij": 0.04},
               // note7
               {"pair": ["methane", "n-heptane"], "kij": 0.03} // note8
               // note9
             ]}""");
    PackageDocument emptied = given.withPair(new Pair(0, 1), KIJ, Optional.empty());
    assertThat(emptied.text())
        .contains("note5\n    // note7\n    {\"pair\": [\"methane\", \"n-heptane\"]");
    assertThat(emptied.withoutPairs(KIJ, emptied.pairs()).text())
        .endsWith("note5\n    // note7\n    // note9\n  ]\n}\n");
    String lighter = given.minusCompound(1).text();
    assertThat(lighter).contains("note2\n    // note4\n    \"n-heptane\"");
    assertThat(String.join(" ", Comments.in(lighter)))
        .isEqualTo("note1 note2 note4 note5 note7 note8 note9");
    assertThat(given.minusCompound(2).text()).contains("// note3\n    // note4\n  ],");
  }

  @Test
  void aCommentInTheFirstColumnStaysThere() {
    assertThat(parse("{'compounds': [\n// 'C1',\r\n# a\r /* b */ // c\n'N2']}").text())
        .contains("[\n// \"C1\",\n# a\n    /* b */ // c\n    \"N2\"\n");
  }

  @Test
  void anotherModelGetsAllButWhatBelongsToThisOne() {
    String shared = "'compounds': ['N2', {'name': 'C1', 'Tc': 190%s}], '$schema': null}";
    String form = "{'model': 'uw', 'u': 2, 'w': -1, ";
    PackageDocument own =
        parse(form + "'alpha': 'twu91', " + shared.formatted(", 'volumeShift': 0"));
    assertThat(own.withoutModelKeys().withModel("srk").text())
        .isEqualTo(parse("{'model': 'srk', " + shared.formatted("")).text());
    assertThat(own.hasModelParameters()).isTrue();
    assertThat(parse(form + shared.formatted("")).hasModelParameters()).isFalse();
  }

  @Test
  void theManualListsEveryKey() throws IOException {
    String manual = Files.readString(Path.of("docs/package-file.md"));
    for (PackageKey key : PackageKey.values()) {
      assertThat(manual).containsPattern("(?m)^\\| [^|]*`\\Q" + key.id() + "\\E`");
    }
  }
}
