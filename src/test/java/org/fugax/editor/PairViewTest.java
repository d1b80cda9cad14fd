package org.fugax.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fugax.definition.PackageKey.KIJ;

import java.util.List;
import org.fugax.PropertyPackage;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageDocument.Pair;
import org.fugax.definition.PackageKey;
import org.junit.jupiter.api.Test;

class PairViewTest {
  private static PairView view(PackageDocument draft) {
    return new PairView(draft, Verdict.on(draft));
  }

  @Test
  void aSavedPackageShowsItsDefaultsThroughEveryEdit() {
    String saved = PropertyPackage.of("pr", List.of("acetone", "N2", "propane")).toJson();
    PackageDocument draft = PackageDocument.parse(saved, "test");
    assertThat(view(draft).cell(KIJ, 2, 1)).isEqualTo("0.0878");
    assertThat(view(draft).cell(KIJ, 0, 1)).isEmpty();
    assertThat(view(draft).about(KIJ, 0, 1)).contains("likely poor");
    draft = draft.withPair(new Pair(1, 2), KIJ, Cells.number("0.05"));
    assertThat(view(draft).about(KIJ, 1, 2)).contains("package file", "0.0500");
    draft = draft.withPair(new Pair(1, 2), KIJ, Cells.number(""));
    draft = draft.swapCompounds(0, 2);
    draft = draft.minusCompound(2);
    assertThat(view(draft).about(KIJ, 0, 1)).contains("ChemSep", "0.0878 at every temperature");
    draft = draft.with(PackageKey.DEFAULT_KIJ, Cells.text("eppr78"));
    assertThat(view(draft).about(KIJ, 0, 1)).contains("E-PPR78", "at 150");
  }

  @Test
  void aFormulaSurvivesCopyAndPaste() {
    PackageDocument draft =
        PackageDocument.parse(
            """
            {"compounds": ["N2", "C1", "C2"], "interactions": [{"pair": ["N2", "C1"], "kij": 0.03},
              {"pair": ["N2", "C2"], "kij": {"b": 1e-4, "Tmin": 100, "Tmax": 500}}]}
            """,
            "test");
    draft = Matrix.paste(draft, KIJ, Matrix.copy(draft, KIJ), 0, 0);
    assertThat(view(draft).cell(KIJ, 0, 2)).isEqualTo("f(T)");
    assertThat(view(draft).about(KIJ, 0, 2)).contains("0.0298 at 25");
  }

  @Test
  void lijHasNoDefaults() {
    PairView view = view(PackageDocument.of("pr", List.of("N2", "propane")));
    assertThat(view.cell(PackageKey.LIJ, 0, 1)).isEmpty();
    assertThat(view.about(PackageKey.LIJ, 0, 1)).startsWith("An empty cell is 0");
  }
}
