package org.fugax.interaction;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.fugax.compound.Compound;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;

/** Warns of the pairs that a package serves poorly. It reads formulas, and looks nothing up. */
public final class PairWarnings {
  private static final int MOST_NAMED = 4;

  /** Above this Tc in K, kij = 0 puts the bubble pressure with methane off by 10 % or so. */
  private static final double HEAVY_TC = 550;

  private static final Set<String> STRONG_ACIDS = Set.of("ClH", "HI", "HNO3", "O3S");
  private static final Set<String> ACID_GASES = Set.of("CO2", "H2S", "O2S");

  private final List<Compound> compounds;
  private final List<Chemistry> chemistries = new ArrayList<>();
  private final List<String> formulas = new ArrayList<>();

  public PairWarnings(List<Compound> compounds) {
    this.compounds = compounds;
    for (Compound compound : compounds) {
      chemistries.add(Chemistry.of(compound));
      formulas.add(compound.formula().orElse(""));
    }
  }

  /** Those that no kij cures. */
  public List<String> ofMixingRule() {
    List<String> warnings = new ArrayList<>();
    if (!chemistries.contains(Chemistry.WATER)) {
      return warnings;
    }
    boolean acidGas = false;
    for (String formula : formulas) {
      acidGas |= ACID_GASES.contains(formula);
    }
    List<String> polar = new ArrayList<>();
    List<String> ionic = new ArrayList<>();
    for (int i = 0; i < compounds.size(); i++) {
      String formula = formulas.get(i);
      boolean base =
          formula.equals("H3N") || (chemistries.get(i) == Chemistry.POLAR && isAmine(formula));
      if (STRONG_ACIDS.contains(formula) || (base && acidGas)) {
        ionic.add(compounds.get(i).name());
      } else if (chemistries.get(i) == Chemistry.POLAR) {
        polar.add(compounds.get(i).name());
      }
    }
    if (!polar.isEmpty()) {
      warnings.add(
          "water with %s: van der Waals mixing serves water with alcohols, glycols and other polar compounds poorly, whatever the kij; check the results against data"
              .formatted(some(polar, polar.size())));
    }
    if (!ionic.isEmpty()) {
      warnings.add(
          "water with %s: this mixture forms ions, and no model here has them; do not rely on the aqueous phase or on what it absorbs"
              .formatted(some(ionic, ionic.size())));
    }
    return warnings;
  }

  /** Saturated amines and alkanolamines are richer in hydrogen than nitriles or nitro compounds. */
  private static boolean isAmine(String formula) {
    return formula.contains("N")
        && Chemistry.count(formula, 'H') >= 2 * Chemistry.count(formula, 'C') + 2;
  }

  /** One warning for all the unlike pairs that have no value, if there are any. */
  public List<String> ofMissingKij(EquationOfState eos) {
    int n = compounds.size();
    BitSet known = new BitSet();
    for (Interaction pair : eos.interactions()) {
      known.set(pair.first() * n + pair.second(), pair.origin() != KijOrigin.NONE);
    }
    List<String> named = new ArrayList<>();
    int count = 0;
    for (int i = 0; i < n; i++) {
      for (int j = i + 1; j < n; j++) {
        if (!known.get(i * n + j) && needsKij(i, j) && ++count <= MOST_NAMED) {
          named.add(compounds.get(i).name() + " with " + compounds.get(j).name());
        }
      }
    }
    return count == 0
        ? List.of()
        : List.of(
            "kij is 0 for want of a value, which is likely to be poor, for %s; give or fit one (see fugax kij)"
                .formatted(some(named, count)));
  }

  /** The defaults serve the water in a gas, and leave too little of an acid gas in the water. */
  public List<String> ofAcidGasInWater(EquationOfState eos) {
    List<String> gases = new ArrayList<>();
    for (Interaction pair : eos.interactions()) {
      int other = chemistries.get(pair.first()) == Chemistry.WATER ? pair.second() : pair.first();
      boolean withWater = chemistries.get(pair.first() + pair.second() - other) == Chemistry.WATER;
      boolean byDefault = pair.origin() != KijOrigin.USER && pair.origin() != KijOrigin.NONE;
      if (withWater && byDefault && ACID_GASES.contains(formulas.get(other))) {
        gases.add(compounds.get(other).name());
      }
    }
    return gases.isEmpty()
        ? List.of()
        : List.of(
            "water with %s: the default kij serves the water in the gas, and dissolves far too little gas in liquid water; where that matters, give or fit a kij"
                .formatted(some(gases, gases.size())));
  }

  /** Whether kij = 0 is likely to be poor for the compounds at these places. */
  public boolean needsKij(int i, int j) {
    Chemistry chemistry = chemistries.get(i);
    if (chemistry != chemistries.get(j)) {
      return true;
    }
    return switch (chemistry) {
      case HYDROCARBON -> isMethaneWithHeavy(i, j) || isMethaneWithHeavy(j, i);
      case POLAR, INORGANIC -> !formulas.get(i).equals(formulas.get(j));
      case WATER, HALOCARBON, SILOXANE -> false;
    };
  }

  private boolean isMethaneWithHeavy(int one, int other) {
    return formulas.get(one).equals("CH4") && compounds.get(other).tc() > HEAVY_TC;
  }

  private static String some(List<String> names, int count) {
    String shown = String.join(", ", names.subList(0, Math.min(count, MOST_NAMED)));
    return count > MOST_NAMED ? shown + " and " + (count - MOST_NAMED) + " more" : shown;
  }
}
