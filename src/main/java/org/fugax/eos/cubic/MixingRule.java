package org.fugax.eos.cubic;

import java.util.List;
import org.fugax.eos.pair.Interaction;

/** How a mixture's a and b follow from its compounds', with the pairs' parameters. Immutable. */
public interface MixingRule {
  /** The pairs that have a kij or an lij. */
  List<Interaction> interactions();

  /** The same rule with these in their place, as a fit needs it. */
  MixingRule with(List<Interaction> pairs);

  /** The same rule for the compounds at the given rising indices. */
  MixingRule subset(int[] kept);

  /** Whether b is the mean of the compounds', which spares the kernel some work. */
  boolean hasLinearCovolume();

  /** For one isotherm, whose pure terms are given. */
  Pairs newPairs(PureTerms pure);

  /** What the rule computes once for each temperature. It belongs to one thread. */
  interface Pairs {
    /** Called when the pure terms have moved to this temperature, in K. */
    void set(double temperature);

    /** As {@link org.fugax.eos.Isotherm#leastLnGamma}. */
    double leastLnGamma(int compound);

    /** For one phase. */
    Mixing newMixing();
  }
}
