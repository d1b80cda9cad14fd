package org.fugax.flash;

import java.util.List;
import org.fugax.flash.Equilibrium.Part;
import org.fugax.phase.PhaseModel;

/** Turns the solvers' scratch sets into lasting answers, with labels and all the compounds. */
final class Describer {
  private static final String RESTRICTED =
      "a further phase would form here; this is the best answer with the allowed phases";
  private static final String THREE_LIQUIDS =
      "all three phases are liquids; the least packed one is listed as the vapor";

  private final PhaseModel model;
  private final int[] present;
  private final PhaseLabels labels;

  Describer(PhaseModel model, int[] present, PhaseLabels labels) {
    this.model = model;
    this.present = present;
    this.labels = labels;
  }

  Equilibrium describe(PhaseSet set, Request request) {
    int vapor = request.second().isVaporFraction() ? set.leastPacked() : labels.vaporOf(set);
    return describe(set, request.labels(), vapor);
  }

  Equilibrium describeInDiagram(PhaseSet set) {
    boolean boiling = present.length == 1 && set.count == 2;
    return describe(set, Label.ALL, boiling ? set.leastPacked() : labels.vaporOf(set));
  }

  /** Takes the allowed labels as bits, and the index of the vapor or -1. */
  private Equilibrium describe(PhaseSet set, int allowed, int vaporIfAllowed) {
    int vapor = vaporIfAllowed;
    List<String> warnings = set.restricted ? List.of(RESTRICTED) : List.of();
    if (vapor < 0 && set.count == 3) {
      vapor = set.leastPacked();
      warnings = set.restricted ? List.of(RESTRICTED, THREE_LIQUIDS) : List.of(THREE_LIQUIDS);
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
    Part[] parts = new Part[set.count];
    boolean liquidIsFree = (allowed & Label.LIQUID.bit()) != 0;
    for (int place = 0; place < set.count; place++) {
      int k = labels.order[place];
      Label label = k == vapor ? Label.VAPOR : liquidIsFree ? Label.LIQUID : Label.LIQUID2;
      liquidIsFree &= k == vapor;
      double[] x = new double[model.eos().size()];
      for (int i = 0; i < present.length; i++) {
        x[present[i]] = set.x[k][i];
      }
      parts[place] =
          new Part(
              label,
              set.fraction[k],
              model.solved(set.temperature, set.pressure, x, set.packing[k], set.volume[k]));
    }
    return new Equilibrium(List.of(parts), warnings);
  }
}
