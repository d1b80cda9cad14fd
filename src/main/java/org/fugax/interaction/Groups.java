package org.fugax.interaction;

import java.util.List;
import java.util.Map;
import org.fugax.compound.Compound;
import org.fugax.compound.Constant;
import org.jspecify.annotations.Nullable;

/** The groups of E-PPR78. A molecule is the share of each group among all of its own. */
final class Groups {
  static final Map<String, String> PARAMETERS = Tables.read("eppr78.tsv");
  static final List<String> NAMES = List.copyOf(PARAMETERS.keySet());

  private static final Map<String, String> COMPOUNDS = Tables.read("groups.tsv");

  /** For a group that was never fitted with some other group: the one most like it. */
  private static final Map<String, String> SIMILAR =
      Map.ofEntries(
          Map.entry("C", "CH2"),
          Map.entry("CH", "CH2"),
          Map.entry("Cfused_aromatic", "Caro"),
          Map.entry("Caro", "CHaro"),
          Map.entry("CHcyclic", "CH2cyclic"),
          Map.entry("CH2cyclic", "CH2"),
          Map.entry("Calkenic", "CH2CHalkenic"),
          Map.entry("CHCcycloalkenic", "CH2CHalkenic"),
          Map.entry("CH2CHalkenic", "CH2"),
          Map.entry("C2H6", "CH3"),
          Map.entry("O2", "Ar"));

  /** Watson's K of the n-alkanes from C6 to C20, within 2 %. */
  private static final double ALKANE_WATSON_K = 12.75;

  // The specific gravities of benzene and cyclohexane, less that of an alkane that boils with them.
  private static final double AROMATIC_EXCESS = 0.21;
  private static final double NAPHTHENIC_EXCESS = 0.11;

  private static final double NAPHTHENIC_PER_AROMATIC = 2;
  private static final double CH2_MOLAR_MASS = 0.014027;

  private Groups() {}

  /** By the database's name; null if the method does not cover it. */
  static double @Nullable [] of(String name) {
    String row = COMPOUNDS.get(name);
    if (row == null) {
      return null;
    }
    double[] shares = new double[NAMES.size()];
    int total = 0;
    for (String cell : row.split("\t", -1)) {
      int space = cell.indexOf(' ');
      int count = Integer.parseInt(cell.substring(space + 1));
      shares[NAMES.indexOf(cell.substring(0, space))] = count;
      total += count;
    }
    for (int k = 0; k < shares.length; k++) {
      shares[k] /= total;
    }
    return shares;
  }

  /**
   * A cut as chain, naphthenic and aromatic carbon. The division is ours: rings make a cut denser
   * than the alkane of its boiling point, and two of three are naphthenic until no chain is left.
   */
  static double[] ofCut(Compound cut) {
    double rankine = 1.8 * cut.get(Constant.BOILING_POINT).orElseThrow();
    double alkane = Math.exp(Math.log(rankine) / 3) / ALKANE_WATSON_K;
    double excess = Math.max(0, cut.get(Constant.SPECIFIC_GRAVITY).orElseThrow() - alkane);
    double withChain = excess / (AROMATIC_EXCESS + NAPHTHENIC_PER_AROMATIC * NAPHTHENIC_EXCESS);
    double allRings = (excess - NAPHTHENIC_EXCESS) / (AROMATIC_EXCESS - NAPHTHENIC_EXCESS);
    double aromatic = Math.min(1, Math.max(withChain, allRings));
    double naphthenic = Math.min(1 - aromatic, NAPHTHENIC_PER_AROMATIC * aromatic);
    double chain = 1 - aromatic - naphthenic;
    double ends = Math.min(1, 2 * CH2_MOLAR_MASS / cut.get(Constant.MOLAR_MASS).orElseThrow());
    double[] shares = new double[NAMES.size()];
    shares[NAMES.indexOf("CH3")] = chain * ends;
    shares[NAMES.indexOf("CH2")] = chain * (1 - ends);
    shares[NAMES.indexOf("CH2cyclic")] = naphthenic;
    shares[NAMES.indexOf("CHaro")] = aromatic;
    return shares;
  }

  /** For the groups of a cut. */
  static double hydrogenPerCarbon(double[] shares) {
    return 2 + shares[NAMES.indexOf("CH3")] - shares[NAMES.indexOf("CHaro")];
  }

  static boolean hasSulfur(double[] shares) {
    return shares[NAMES.indexOf("SH")] > 0;
  }

  /** The group that can stand in for this one, or -1. */
  static int similar(int group) {
    String name = SIMILAR.get(NAMES.get(group));
    return name == null ? -1 : NAMES.indexOf(name);
  }
}
