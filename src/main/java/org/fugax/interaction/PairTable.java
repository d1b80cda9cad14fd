package org.fugax.interaction;

import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijOrigin;
import org.fugax.eos.pair.TemperatureFunction;
import org.jspecify.annotations.Nullable;

/** Every pair of an equation by the places of its compounds, for those who show them. */
public final class PairTable {
  /** K. */
  public static final double USUAL_TEMPERATURE = 298.15;

  private final @Nullable Interaction[][] pairs;
  private final PairWarnings judge;

  public PairTable(EquationOfState eos) {
    pairs = new Interaction[eos.size()][eos.size()];
    judge = new PairWarnings(eos.compounds());
    for (Interaction pair : eos.interactions()) {
      pairs[pair.first()][pair.second()] = pair;
      pairs[pair.second()][pair.first()] = pair;
    }
  }

  /** In either order. A pair that has no values gets zeros. */
  public Interaction get(int i, int j) {
    Interaction pair = pairs[i][j];
    return pair != null
        ? pair
        : new Interaction(i, j, TemperatureFunction.constant(0), 0, KijOrigin.NONE);
  }

  /** Where its kij comes from, in words. */
  public String origin(int i, int j) {
    KijOrigin origin = get(i, j).origin();
    boolean poor = origin == KijOrigin.NONE && judge.needsKij(i, j);
    return origin.description() + (poor ? "; likely poor" : "");
  }
}
