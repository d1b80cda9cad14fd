package org.fugax.flash;

import java.util.List;
import org.fugax.phase.PhaseState;

/** The answer of a flash: its phases in the order of their labels, and what to beware of. */
public record Equilibrium(List<Part> parts, List<String> warnings) {
  /** One phase, with its share of the feed's moles. */
  public record Part(Label label, double fraction, PhaseState state) {}
}
