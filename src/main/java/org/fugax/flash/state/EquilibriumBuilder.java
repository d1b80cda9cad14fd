package org.fugax.flash.state;

import java.util.ArrayList;
import java.util.List;
import org.fugax.compound.AqueousShare;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Equilibrium.Part;
import org.fugax.flash.api.Label;
import org.fugax.flash.api.Request;
import org.fugax.phase.PhaseModel;
import org.jspecify.annotations.Nullable;

/** Turns the solvers' scratch sets into lasting answers, with labels and all the compounds. */
public final class EquilibriumBuilder {
  private static final String RESTRICTED =
      "a further phase would form here; this is the best answer with the allowed phases";
  private static final String THREE_LIQUIDS =
      "all three phases are liquids; the least packed one is listed as the vapor";
  private static final String THREE_LIQUIDS_ONE_AQUEOUS =
      "all three phases are liquids; one that is not the aqueous one is listed as the vapor";
  private static final String AQUEOUS_AS_LIQUID =
      "the aqueous liquid is listed as liquid, because liquid2 is not allowed";
  private static final String OTHER_AS_LIQUID2 =
      "a liquid that is not aqueous is listed as liquid2, because liquid is not allowed";

  private final PhaseModel model;

  /** The compounds of the feed, as indices into the package. */
  public final int[] present;

  private final PhaseLabels labels;

  /** Null unless the package keeps liquid2 for an aqueous phase. */
  private final @Nullable AqueousShare aqueous;

  public EquilibriumBuilder(
      PhaseModel model, int[] present, PhaseLabels labels, @Nullable AqueousShare aqueous) {
    this.aqueous = aqueous;
    this.model = model;
    this.present = present;
    this.labels = labels;
  }

  public Equilibrium describe(PhaseSet set, Request request) {
    int vapor = request.second().isVaporFraction() ? set.leastPacked() : labels.vaporOf(set);
    return describe(set, request.labels(), vapor);
  }

  public Equilibrium describeInDiagram(PhaseSet set) {
    boolean boiling = present.length == 1 && set.count == 2;
    return describe(set, Label.ALL, boiling ? set.leastPacked() : labels.vaporOf(set));
  }

  /** Takes the allowed labels as bits, and the index of the vapor or -1. */
  private Equilibrium describe(PhaseSet set, int allowed, int vaporIfAllowed) {
    int vapor = vaporIfAllowed;
    List<String> warnings = set.restricted ? List.of(RESTRICTED) : List.of();
    if (vapor < 0 && set.count == PhaseSet.MAX_PHASES) {
      vapor = leastPackedBut(set, mostAqueous(set, -1));
      warnings =
          with(warnings, vapor == set.leastPacked() ? THREE_LIQUIDS : THREE_LIQUIDS_ONE_AQUEOUS);
    }
    if (vapor < 0 && set.count > Integer.bitCount(allowed & ~Label.VAPOR.bit())) {
      vapor = set.leastPacked();
    }
    if (set.count == 1 && (allowed & Label.VAPOR.bit()) == 0) {
      vapor = -1;
    } else if (allowed == Label.VAPOR.bit()) {
      vapor = 0;
    }
    labels.order(set, vapor);
    boolean liquidIsFree = (allowed & Label.LIQUID.bit()) != 0;
    int liquids = vapor < 0 ? set.count : set.count - 1;
    int water = mostAqueous(set, vapor);
    if (liquids == 2 && water == labels.order[set.count - 2]) {
      labels.order[set.count - 2] = labels.order[set.count - 1];
      labels.order[set.count - 1] = water;
    } else if (liquids == 1 && water >= 0) {
      // If its label is not allowed, the liquid takes the other one; it is never left out.
      liquidIsFree = (allowed & Label.LIQUID2.bit()) == 0;
      warnings = liquidIsFree ? with(warnings, AQUEOUS_AS_LIQUID) : warnings;
    } else if (liquids == 1 && aqueous != null && !liquidIsFree) {
      warnings = with(warnings, OTHER_AS_LIQUID2);
    }
    Part[] parts = new Part[set.count];
    for (int position = 0; position < set.count; position++) {
      int k = labels.order[position];
      Label label = k == vapor ? Label.VAPOR : liquidIsFree ? Label.LIQUID : Label.LIQUID2;
      liquidIsFree &= k == vapor;
      double[] x = new double[model.eos().size()];
      for (int i = 0; i < present.length; i++) {
        x[present[i]] = set.x[k][i];
      }
      parts[position] =
          new Part(
              label,
              set.fraction[k],
              model.solved(set.temperature, set.pressure, x, set.packing[k], set.volume[k]));
    }
    return new Equilibrium(List.of(parts), warnings);
  }

  /** The most aqueous liquid, of equals the densest; -1 if none is mostly so. */
  private int mostAqueous(PhaseSet set, int vapor) {
    if (aqueous == null) {
      return -1;
    }
    int most = -1;
    for (int k = 0; k < set.count; k++) {
      if (k != vapor && aqueous.isMostOf(set.x[k])) {
        double lead = most < 0 ? 1 : aqueous.of(set.x[k]) - aqueous.of(set.x[most]);
        boolean wins = lead == 0 ? labels.density(set, k) > labels.density(set, most) : lead > 0;
        most = wins ? k : most;
      }
    }
    return most;
  }

  private static int leastPackedBut(PhaseSet three, int excluded) {
    int least = three.leastPacked();
    if (least != excluded) {
      return least;
    }
    int one = (excluded + 1) % three.count;
    int other = (excluded + 2) % three.count;
    return three.packing[one] < three.packing[other] ? one : other;
  }

  private static List<String> with(List<String> warnings, String another) {
    List<String> all = new ArrayList<>(warnings);
    all.add(another);
    return List.copyOf(all);
  }
}
