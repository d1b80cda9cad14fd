package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.definition.PackageKey.KIJ;

import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In the cases, | stands for a tab and / for a line end. */
class MatrixTest {
  private final Session session =
      new Session(
          PackageDocument.parse("{\"compounds\": [\"methane\", \"CO2\", \"propane\"]}", "test"));

  private void paste(String cells, int row, int column) {
    String text = cells.replace('|', '\t').replace("/", "\r\n");
    session.edit(draft -> Matrix.paste(draft, KIJ, text, row, column));
  }

  private String kij() {
    PackageDocument draft = session.draft();
    return String.join(
        " ",
        Cells.show(draft.get(new Pair(0, 1), KIJ)),
        Cells.show(draft.get(new Pair(0, 2), KIJ)),
        Cells.show(draft.get(new Pair(2, 1), KIJ)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0|0.1|-0.02/0.1|0|0.13/-0.02|0.13|0/",
        "|0,1|\u22120,02/||0,13",
        "0;0;0/0,1;0;0/-2E-02;0,13;0",
        "---|0.1|-0.02/0.10|---|0.13//",
        "kij|C3H8|Methane|carbon dioxide/74-82-8|-0.02||0.1/propane|||\" 0.13\"",
        "CO2|propane|methane/0|0.13|0.1/0.13|0|-0.02",
        "propane|0/CO2|0.13|0/methane|-0.02|0.1|0",
        "methane|CO2|0.1/propane|methane|-0.02/CO2|propane|0.13",
        "First|Second|kij/methane|CO2|0.1/propane|methane|-0.02/CO2|propane|0.13/",
      })
  void everyUsualLayoutGivesTheSameMatrix(String cells) {
    paste(cells, 0, 0);
    assertThat(session.refusal()).isEmpty();
    assertThat(kij()).isEqualTo("0.1 -0.02 0.13");
  }

  @Test
  void bareNumbersStartAtTheSelectedCellAndBlanksChangeNothing() {
    paste("0.1|0.2", 0, 1);
    paste("/0.3", 0, 2);
    assertThat(kij()).isEqualTo("0.1 0.2 0.3");
    paste("0", 1, 0);
    assertThat(kij()).isEqualTo("0 0.2 0.3");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "0|0.1/0.2|0# two values, 0.1 and 0.2",
        "0|0.1|0.2/0.1|0|0.3/0|0.3|0# two values, 0.2 and 0",
        "0|0.1|0.2|0.3# Row 1, column 4 of the pasted cells: it falls outside",
        "0.1|0.2# diagonal",
        "|CO2|water/methane|0.1|0.5# \"water\" is neither",
        "0|0.1|0.2/0.1|0|0.3x# Row 2, column 3",
        "methane|CO2|0.1/methane|CO2|0.2# another value",
        "|/|# no value",
        "|CO2|methane/|0.1|0.5# name is missing",
      })
  void aDoubtfulPasteChangesNothingAndNamesTheCell(String cells, String words) {
    paste(cells, 0, 0);
    assertThat(session.refusal().orElseThrow()).contains(words);
    assertThat(session.isChanged()).isFalse();
  }

  @Test
  void aCopyHoldsNoFormulaAndPastesBack() {
    paste("|0.1|-0.02/||0.13", 0, 0);
    session.edit(draft -> new Compounds(draft).rename(2, "=cmd()"));
    String copy = Matrix.copy(session.draft(), KIJ);
    assertThat(copy).contains("\n'=cmd()\t-0.02\t0.13\t\n").doesNotContain("\t=", "\n=");
    paste("|1|1/||1", 0, 0);
    paste(copy, 0, 0);
    assertThat(kij()).isEqualTo("0.1 -0.02 0.13");
  }

  @Test
  void anEndlessClipboardIsRefused() {
    String cells = "0\t".repeat(5_000_000);
    assertThat(session.edit(draft -> Matrix.paste(draft, KIJ, cells, 0, 0))).isFalse();
    assertThat(session.refusal().orElseThrow()).contains("holds too much");
  }
}
