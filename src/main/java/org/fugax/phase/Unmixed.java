package org.fugax.phase;

import org.fugax.eos.Root;
import org.jspecify.annotations.Nullable;

/** The compounds of a phase, each alone at its T and P on one root, found when first needed. */
final class Unmixed {
  private final PhaseState mixture;
  private final Root root;
  private PhaseState @Nullable [] states;

  Unmixed(PhaseState mixture, Root root) {
    this.mixture = mixture;
    this.root = root;
  }

  PhaseState get(int compound) {
    if (states == null) {
      states = new PhaseState[mixture.size()];
    }
    if (states[compound] == null) {
      double[] x = new double[mixture.size()];
      x[compound] = 1;
      states[compound] = mixture.model().state(mixture.temperature(), mixture.pressure(), x, root);
    }
    return states[compound];
  }
}
