package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.definition.PackageKey.KIJ;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.definition.Comments;
import org.fugax.definition.Json;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey;
import org.fugax.editor.CompoundSheet.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DraftTest {
  private static final String FILE =
      """
      # Above all
      {"maxPhases": 2, // Two will do
       "name": "a // b \\" # c",
       "compounds": [ /* First */ "124-38-9", // Sour
         // From the laboratory
         {"name": "C11+", "Tc": 700.123456789012, /* inside */ "Pc": 1.6e6, "omega": 0.65,
          "volumeShift": -1.5e-6, "alpha": {"function": "soave", "parameters": [1.2]}},
         "methane", // Last
         // After the list's end
       ],
       "interactions": [{"pair": ["CH4", "c11+"], "kij": 0.05, "lij": 0.01} // Fitted
       ]} // Below all
      """;

  private final Session session = new Session(PackageDocument.parse(FILE, "test"));

  private String edit(UnaryOperator<PackageDocument> change) {
    assertThat(session.edit(change)).as("%s", session.refusal()).isTrue();
    return session.verdict().text();
  }

  private Row row(int compound, String key) {
    return CompoundSheet.rows(session.draft(), compound).stream()
        .filter(row -> row.label().equals(key))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theAqueousPhaseRaisesTheFormatVersionOnlyWhileItIsOn() {
    String before = edit(draft -> draft.with(PackageKey.FORMAT_VERSION, Cells.number("1")));
    String on = edit(draft -> draft.withSwitch(PackageKey.AQUEOUS_PHASE, true));
    assertThat(on).contains("\"formatVersion\": 3");
    assertThat(PropertyPackage.parse(on).hasAqueousPhase()).isTrue();
    assertThat(session.verdict().warnings()).anyMatch(text -> text.contains("has no effect"));
    assertThat(edit(draft -> draft.withSwitch(PackageKey.AQUEOUS_PHASE, false))).isEqualTo(before);

    session.restart(PackageDocument.parse(on, "test"));
    assertThat(session.draft().isOn(PackageKey.AQUEOUS_PHASE)).isTrue();
    assertThat(edit(draft -> draft.withSwitch(PackageKey.AQUEOUS_PHASE, false))).isEqualTo(before);
  }

  @Test
  void twoCellsMakeACutThatKeepsItsKeysUnderAnyName() {
    edit(draft -> new Compounds(draft).addOwn());
    edit(draft -> CompoundSheet.set(draft, 3, row(3, "boilingPoint").key().orElseThrow(), "447.3"));
    assertThat(session.verdict().problem().orElseThrow()).contains("needs two of");
    edit(
        draft ->
            CompoundSheet.set(draft, 3, row(3, "specificGravity").key().orElseThrow(), "0,734"));
    assertThat(CompoundSheet.hint(row(3, "boilingPoint"))).contains("needs two of");
    // These are n-decane's, whose Tc is 617.7 K.
    assertThat(Double.parseDouble(row(3, "Tc").value())).isBetween(615.0, 621.0);
    assertThat(row(3, "Tc").source()).isEqualTo("Twu (1984)");
    String text = edit(draft -> new Compounds(draft).rename(3, "C3"));
    assertThat(text)
        .contains("{\"name\": \"C3\", \"boilingPoint\": 447.3, \"specificGravity\": 0.734}");
    assertThat(row(3, "boilingPoint").source()).isEqualTo(CompoundSheet.OWN);
    edit(draft -> new Compounds(draft).add(CompoundDatabase.require("propane")));
    assertThat(session.verdict().problem()).isEmpty();
  }

  @Test
  void everyKeyDigitAndCommentOutlastsAnEdit() {
    assertThat(edit(draft -> draft.swapCompounds(1, 2)))
        .isEqualTo(
            """
            # Above all
            {
              "maxPhases": 2, // Two will do
              "name": "a // b \\" # c",
              "compounds": [
                /* First */
                "124-38-9", // Sour
                "methane", // Last
                // From the laboratory
                {
                  "name": "C11+",
                  "Tc": 700.123456789012,
                  /* inside */
                  "Pc": 1.6e6,
                  "omega": 0.65,
                  "volumeShift": -1.5e-6,
                  "alpha": {"function": "soave", "parameters": [1.2]}
                }
                // After the list's end
              ],
              "interactions": [
                {"pair": ["CH4", "c11+"], "kij": 0.05, "lij": 0.01} // Fitted
              ]
            } // Below all
            """);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "samples/condensate.json",
        "samples/fit/solvent.json",
        "src/test/resources/org/fugax/definition/format-version-1.json"
      })
  void aFileAndItsSavedFormPassThroughUnchanged(String file) throws IOException {
    String text = Files.readString(Path.of(file));
    String resolved = PropertyPackage.parse(text).toJson();
    for (String json : new String[] {text, resolved, "\ufeff" + text.replace("\n", "\r\n")}) {
      String written = PackageDocument.parse(json, file).text();
      assertThat(PropertyPackage.parse(written).toJson()).isEqualTo(resolved);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"/* %s */", " // %s\n", "\r\n# %s\r\n"})
  void noEditOfAValueLosesAComment(String style) {
    String text = Comments.everywhere(Comments.PACKAGE, style);
    session.restart(PackageDocument.parse(text, "test"));
    assertThat(Comments.in(session.verdict().text())).isEqualTo(Comments.in(text));
    edit(draft -> CompoundSheet.set(draft, 0, PackageKey.TC, "304"));
    edit(draft -> CompoundSheet.set(draft, 1, PackageKey.COMPOUND_ALPHA, "soave 0.5"));
    edit(draft -> draft.withPair(new Pair(0, 1), KIJ, Cells.number("0.1")));
    edit(draft -> new Compounds(draft).rename(1, "C2"));
    assertThat(Comments.in(session.verdict().text())).isEqualTo(Comments.in(text));
    edit(draft -> draft.withPair(new Pair(0, 1), PackageKey.LIJ, Cells.number("")));
    edit(draft -> draft.with(PackageKey.NAME, Cells.text("")));
    edit(draft -> draft.withNameAlone(1).swapCompounds(0, 1));
    assertThat(session.verdict().problem()).isEmpty();
    assertThat(Comments.in(session.verdict().text()))
        .containsExactlyInAnyOrderElementsOf(Comments.in(text));
  }

  @Test
  void pairsFollowTheirCompounds() {
    assertThat(edit(draft -> new Compounds(draft).rename(1, "Heavy")))
        .contains("{\"pair\": [\"methane\", \"Heavy\"], \"kij\": 0.05, \"lij\": 0.01}");
    assertThat(edit(draft -> draft.withPair(new Pair(2, 1), KIJ, Cells.number(""))))
        .contains("\"Heavy\"], \"lij\": 0.01}");
    assertThat(edit(draft -> draft.minusCompound(2))).doesNotContain("methane");
    assertThat(session.verdict().problem()).isEmpty();
  }

  @Test
  void aRefusedChangeLeavesNothingBehindAndOthersCanBeUndone() {
    session.edit(
        draft -> new Compounds(draft.minusCompound(1)).add(CompoundDatabase.require("CO2")));
    assertThat(session.refusal()).contains("\"carbon dioxide\" is in the package already.");
    assertThat(session.isChanged()).isFalse();
    String shorter = edit(draft -> draft.minusCompound(1));
    session.undo();
    assertThat(session.isChanged()).isFalse();
    session.redo();
    assertThat(session.verdict().text()).isEqualTo(shorter);
  }

  @Test
  void anOverrideShowsAsTheUsersAndAnEmptyCellRemovesIt() {
    Row inherited = row(2, "Tc");
    assertThat(inherited.value()).isEqualTo("190.564");
    assertThat(inherited.source()).isEqualTo("CoolProp");
    edit(draft -> CompoundSheet.set(draft, 2, PackageKey.TC, "191,5"));
    assertThat(row(2, "Tc"))
        .extracting(Row::value, Row::source)
        .containsExactly("191.5", "your value");
    edit(draft -> CompoundSheet.set(draft, 2, PackageKey.TC, " "));
    assertThat(session.isChanged()).isFalse();
  }

  @Test
  void aSavedPackageOfCutsKijAndTransportKeepsItsBitsThroughAnEdit() {
    PropertyPackage first =
        PropertyPackage.parse(
            """
            {"compounds": ["methane", "CO2", "water", "TEG",
               {"name": "C7+", "specificGravity": 0.85, "molarMass": 0.215}],
             "interactions": [{"pair": ["CO2", "TEG"], "lij": 0.01,
               "kij": {"a": 0.02, "b": 1e-4, "Tmin": 250, "Tmax": 450}}]}""");
    String saved = first.toJson();
    assertThat(saved).contains("resolvedKij", "miscible", "eppr78-cut", "liquidViscosity");
    Session reopened = new Session(PackageDocument.parse(saved, "test"));
    assertThat(reopened.edit(draft -> draft.swapCompounds(0, 4))).isTrue();
    assertThat(reopened.edit(draft -> draft.swapCompounds(0, 4))).isTrue();
    for (String text : List.of(saved, reopened.verdict().text())) {
      assertThat(separatorFigures(PropertyPackage.parse(text))).isEqualTo(separatorFigures(first));
    }
  }

  private static List<Double> separatorFigures(PropertyPackage thermo) {
    FlashResult state = thermo.flashTP(310, 5e6, new double[] {60, 5, 10, 5, 20});
    assertThat(state.phases()).hasSize(3);
    List<Double> figures = new ArrayList<>(List.of(state.enthalpy()));
    for (Phase phase : state.phases()) {
      figures.addAll(List.of(phase.fraction(), phase.viscosity(), phase.thermalConductivity()));
    }
    figures.add(state.phases().get(1).surfaceTension(state.phases().get(2)));
    return figures;
  }

  @Test
  void listsAndAlphaFunctionsAreTyped() {
    assertThat(row(2, "idealGasCp").value()).isEqualTo("a curve in T");
    assertThat(row(1, "idealGasCp").value()).isEmpty();
    edit(draft -> CompoundSheet.set(draft, 1, PackageKey.IDEAL_GAS_CP, "39.5, 0.6; \u22121e-4"));
    assertThat(
            edit(
                draft ->
                    CompoundSheet.set(draft, 1, PackageKey.COMPOUND_ALPHA, "TWU91 0,15 0,9 1,8")))
        .contains("[39.5, 0.6, -0.0001]", "\"twu91\", \"parameters\": [0.15, 0.9, 1.8]");
    assertThat(row(1, "alpha").value()).isEqualTo("twu91 0.15 0.9 1.8");
    assertThat(session.verdict().problem()).isEmpty();
  }

  @Test
  void problemsAndWarningsNameTheCompoundAndNoLine() {
    edit(draft -> CompoundSheet.set(draft, 1, PackageKey.MOLAR_MASS, "198"));
    assertThat(session.verdict().warnings())
        .anyMatch(text -> text.startsWith("\"C11+\" > molarMass"));
    edit(draft -> CompoundSheet.set(draft, 1, PackageKey.TC, "-5"));
    assertThat(session.verdict().problem().orElseThrow()).startsWith("\"C11+\" > Tc: must be");
    assertThat(row(2, "alpha").value()).startsWith("twu91 ");
  }

  @Test
  void onlyTheModelUwHasUAndW() {
    session.chooseModel("uw");
    assertThat(session.verdict().text()).contains("\"u\": 2,", "\"w\": -1,");
    edit(draft -> draft.with(PackageKey.U, Cells.number("2.16")));
    session.chooseModel("pr");
    assertThat(session.verdict().eos().orElseThrow().modelId()).isEqualTo("pr");
    session.chooseModel("uw");
    assertThat(session.verdict().text()).contains("\"u\": 2.16");
  }

  @Test
  void withoutTheDatabaseAnAddedCompoundBringsItsConstants() {
    PackageDocument blank = Session.blank().with(PackageKey.DATABASE, Optional.of(Json.of(false)));
    PackageDocument draft = new Compounds(blank).add(CompoundDatabase.require("methane"));
    assertThat(Verdict.on(draft).eos().orElseThrow().compounds().get(0).tc()).isEqualTo(190.564);
  }

  @ParameterizedTest
  @ValueSource(strings = {"4,599", "4,599,000", "46 bar", "NaN", "1e999", "0x10", "1d", "1.2.3"})
  void aDoubtfulNumberIsRefused(String cell) {
    assertThatThrownBy(() -> Cells.number(cell)).hasMessageContaining(cell);
  }

  @ParameterizedTest
  @CsvSource({"co2, carbon dioxide", "74-82-8, methane", "propa, propane", "' Water ', water"})
  void theSearchPutsTheLikeliestFirst(String typed, String first) {
    assertThat(CompoundSearch.find(typed)).map(Compound::name).first().isEqualTo(first);
  }

  @Test
  void newCompoundsTakeTheNextFreeName() {
    edit(draft -> new Compounds(draft).addOwn());
    assertThat(edit(draft -> new Compounds(draft).addOwn())).contains("Pseudo 1", "Pseudo 2");
  }

  @Test
  void aBlankCellRemovesAnAlphaAndHeHasARowForU() {
    assertThat(edit(draft -> CompoundSheet.set(draft, 1, PackageKey.COMPOUND_ALPHA, " ")))
        .doesNotContain("soave");
    session.chooseModel("he");
    assertThat(row(2, "u").key()).contains(PackageKey.COMPOUND_U);
  }

  @Test
  void theExamplesInTheHintsCanBeTyped() {
    assertThat(CompoundSheet.hint(row(2, "Formula"))).isEqualTo("Not editable.");
    for (String key : List.of("alpha", "idealGasCp")) {
      String example = CompoundSheet.hint(row(1, key)).replaceFirst(".*as in: ", "");
      edit(draft -> CompoundSheet.set(draft, 1, row(1, key).key().orElseThrow(), example));
      assertThat(session.verdict().problem()).isEmpty();
      assertThat(row(1, key).value()).isEqualTo(example);
    }
  }

  @Test
  void theLastHundredChangesCanBeUndone() {
    Session small = new Session(Session.blank());
    for (int step = 1; step <= 102; step++) {
      Optional<Json> name = Cells.text("Step " + step);
      small.edit(draft -> draft.with(PackageKey.NAME, name));
    }
    for (int step = 1; step <= 102; step++) {
      small.undo();
    }
    assertThat(small.verdict().text()).contains("\"Step 2\"");
  }

  @Test
  void anAlphaThatCannotBeTypedShowsOnlyItsModel() {
    assertThat(CompoundSheet.rows(PackageDocument.of("chen", List.of("methane")), 0))
        .filteredOn(row -> row.label().equals("alpha"))
        .map(row -> row.value() + row.source())
        .containsExactly("model chen");
  }
}
