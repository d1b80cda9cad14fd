package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;

class PairViewTest {
  private static PairView view(Draft draft) {
    return new PairView(draft, Verdict.on(draft));
  }

  @Test
  void aSavedPackageShowsItsDefaultsThroughEveryEdit() {
    String saved = PropertyPackage.of("pr", List.of("acetone", "N2", "propane")).toJson();
    Draft draft = DraftReader.read(saved, "test");
    assertThat(view(draft).cell("kij", 2, 1)).isEqualTo("0.0878");
    assertThat(view(draft).cell("kij", 0, 1)).isEmpty();
    assertThat(view(draft).about("kij", 0, 1)).contains("likely poor");
    draft.setInteraction("kij", 1, 2, Cells.number("0.05"));
    assertThat(view(draft).about("kij", 1, 2)).contains("package file", "0.0500");
    draft.setInteraction("kij", 1, 2, Cells.number(""));
    draft.swap(0, 2);
    draft.remove(2);
    assertThat(view(draft).about("kij", 0, 1)).contains("ChemSep", "0.0878 at every temperature");
    draft.setText("defaultKij", "eppr78");
    assertThat(view(draft).about("kij", 0, 1)).contains("E-PPR78", "at 150");
  }

  @Test
  void aFormulaSurvivesCopyAndPaste() {
    Draft draft =
        DraftReader.read(
            """
            {"compounds": ["N2", "C1", "C2"], "interactions": [{"pair": ["N2", "C1"], "kij": 0.03},
              {"pair": ["N2", "C2"], "kij": {"b": 1e-4, "Tmin": 100, "Tmax": 500}}]}
            """,
            "test");
    Matrix.paste(draft, "kij", Matrix.copy(draft, "kij"), 0, 0);
    assertThat(view(draft).cell("kij", 0, 2)).isEqualTo("f(T)");
    assertThat(view(draft).about("kij", 0, 2)).contains("0.0298 at 25");
  }
}
