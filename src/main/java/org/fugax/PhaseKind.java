package org.fugax;

import java.util.Locale;
import org.fugax.flash.api.Label;

/** The names of the phases, in the order in which a result lists them. */
public enum PhaseKind {
  VAPOR(Label.VAPOR),
  /** The only liquid, or the lighter of two, unless the package has an aqueous phase. */
  LIQUID(Label.LIQUID),
  /** The denser of two liquids, or the {@link PropertyPackage#hasAqueousPhase aqueous phase}. */
  LIQUID2(Label.LIQUID2);

  final Label label;

  PhaseKind(Label label) {
    this.label = label;
  }

  static PhaseKind of(Label label) {
    return label == Label.VAPOR ? VAPOR : label == Label.LIQUID ? LIQUID : LIQUID2;
  }

  /** The name in files and tables: {@code vapor}, {@code liquid} or {@code liquid2}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
