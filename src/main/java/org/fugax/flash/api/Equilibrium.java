package org.fugax.flash.api;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.fugax.phase.PhaseState;

/** The answer of a flash: its phases in the order of their labels, and what to beware of. */
public record Equilibrium(List<Part> parts, List<String> warnings) {
  /** One phase, with its share of the feed's moles. */
  public record Part(Label label, double fraction, PhaseState state) {
    /** The limits of the model's range that it passes, and whether it would freeze. */
    public List<String> warnings() {
      List<String> found = new ArrayList<>(state.warnings());
      if (label != Label.VAPOR) {
        state.freezingWarning().ifPresent(found::add);
      }
      return List.copyOf(found);
    }
  }

  /** Those of the flash and those of its phases, each once. */
  public List<String> allWarnings() {
    // COM asks after every flash, and streams would cost it a microsecond.
    Set<String> found = new LinkedHashSet<>(warnings);
    for (Part part : parts) {
      found.addAll(part.warnings());
    }
    return List.copyOf(found);
  }
}
