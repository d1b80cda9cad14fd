package org.fugax.editor;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fugax.definition.PackageDocument;
import org.fugax.definition.PackageKey;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.interaction.KijSource;
import org.fugax.interaction.PairTable;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/** What the matrix shows of each pair: the draft's own value, or else the default. */
final class PairView {
  private static final String HELP =
      "Your values are bold; the others are defaults at 25 \u00b0C. Select a cell for its origin.";
  private static final String HELP_FOR_LIJ =
      "An empty cell is 0. Paste cells from a spreadsheet, with or without names.";
  private static final List<Integer> SHOWN_CELSIUS = List.of(-100, 25, 150);

  private final PackageDocument draft;

  /** Empty while the draft is not valid. */
  private final Optional<PairTable> pairs;

  PairView(PackageDocument draft, Verdict verdict) {
    this.draft = draft;
    pairs = verdict.eos().map(PairTable::new);
  }

  /** The id of the source of default kij. */
  String source() {
    String given =
        UserText.trim(Cells.show(draft.get(PackageKey.DEFAULT_KIJ))).toLowerCase(Locale.ROOT);
    KijSource usual = new Compounds(draft).usesDatabase() ? KijSource.AUTO : KijSource.NONE;
    return given.isEmpty() ? usual.id() : given;
  }

  /** The key is kij or lij. */
  String cell(PackageKey key, int row, int column) {
    String given = Matrix.given(draft, key, row, column);
    if (!given.isEmpty() || key != PackageKey.KIJ || pairs.isEmpty()) {
      return given;
    }
    Interaction pair = pairs.get().get(row, column);
    return pair.origin() == KijOrigin.NONE ? "" : kij(pair, PairTable.USUAL_TEMPERATURE);
  }

  /** A line on the selected cell; a row or column of -1 selects none. */
  String about(PackageKey key, int row, int column) {
    if (key != PackageKey.KIJ) {
      return HELP_FOR_LIJ;
    }
    boolean isPair =
        row != column
            && Math.min(row, column) >= 0
            && Math.max(row, column) < draft.compoundCount();
    if (!isPair || pairs.isEmpty()) {
      return HELP;
    }
    Interaction pair = pairs.get().get(row, column);
    String values =
        pair.kij().isConstant()
            ? kij(pair, PairTable.USUAL_TEMPERATURE) + " at every temperature"
            : SHOWN_CELSIUS.stream()
                .map(celsius -> kij(pair, celsius + 273.15) + " at " + celsius + " \u00b0C")
                .collect(Collectors.joining(", "));
    return "Origin: " + pairs.get().origin(row, column) + ". kij = " + values + ".";
  }

  private static String kij(Interaction pair, double temperature) {
    return Numbers.fixed(pair.kij().at(Jet.constant(temperature)).value(), 4);
  }
}
