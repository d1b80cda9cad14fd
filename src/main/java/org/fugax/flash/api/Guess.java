package org.fugax.flash.api;

import java.util.List;

/**
 * Where a flash may start. Nothing in it is trusted: any numbers will do.
 *
 * @param temperature K
 * @param pressure Pa
 */
public record Guess(double temperature, double pressure, List<Part> parts) {
  /** One phase, with its share of the moles and its mole fractions in the package's order. */
  @SuppressWarnings("ArrayRecordComponent")
  public record Part(Label label, double fraction, double[] x) {}

  public static Guess of(Equilibrium earlier) {
    Part[] parts = new Part[earlier.parts().size()];
    for (int k = 0; k < parts.length; k++) {
      Equilibrium.Part part = earlier.parts().get(k);
      parts[k] = new Part(part.label(), part.fraction(), part.state().composition());
    }
    var state = earlier.parts().get(0).state();
    return new Guess(state.temperature(), state.pressure(), List.of(parts));
  }

  /** Whether it can be of a package with so many compounds. */
  public boolean fits(int compounds) {
    return !parts.isEmpty() && parts.get(0).x().length == compounds;
  }
}
