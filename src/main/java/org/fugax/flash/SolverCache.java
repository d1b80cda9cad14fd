package org.fugax.flash;

import java.util.Arrays;
import org.fugax.flash.state.Feed;
import org.fugax.phase.PhaseModel;
import org.jspecify.annotations.Nullable;

/**
 * Keeps solvers for the last few selections of compounds. Absent compounds are left out of a flash
 * altogether, so they cost nothing and change no bit of the answer.
 */
final class SolverCache {
  /** Enough for a flowsheet's few kinds of stream; each selection has its own matrices. */
  private static final int KEPT = 8;

  private final PhaseModel model;
  private final boolean aqueousPhase;
  private final @Nullable Solvers[] kept = new Solvers[KEPT];
  private final int[] present;
  private int oldest;

  SolverCache(PhaseModel model, boolean aqueousPhase) {
    this.model = model;
    this.aqueousPhase = aqueousPhase;
    present = new int[model.eos().size()];
  }

  /** The solvers for the compounds that are present in the given mole fractions. */
  Solvers forFeed(double[] z) {
    int count = 0;
    for (int i = 0; i < z.length; i++) {
      if (z[i] >= Feed.SMALLEST_FRACTION) {
        present[count++] = i;
      }
    }
    return find(count);
  }

  private Solvers find(int count) {
    for (Solvers solvers : kept) {
      if (solvers != null
          && Arrays.equals(solvers.present, 0, solvers.present.length, present, 0, count)) {
        return solvers;
      }
    }
    Solvers made = new Solvers(model, Arrays.copyOf(present, count), aqueousPhase);
    kept[oldest] = made;
    oldest = (oldest + 1) % KEPT;
    return made;
  }
}
