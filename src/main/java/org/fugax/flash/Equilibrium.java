package org.fugax.flash;

import java.util.List;
import java.util.stream.Stream;
import org.fugax.phase.PhaseState;

/** The answer of a flash: its phases in the order of their labels, and what to beware of. */
public record Equilibrium(List<Part> parts, List<String> warnings) {
  /** One phase, with its share of the feed's moles. */
  public record Part(Label label, double fraction, PhaseState state) {
    /** The limits of the model's range that it passes, and whether it would freeze. */
    public List<String> warnings() {
      Stream<String> freezing =
          label == Label.VAPOR ? Stream.empty() : state.freezingWarning().stream();
      return Stream.concat(state.warnings().stream(), freezing).toList();
    }
  }

  /** Those of the flash and those of its phases, each once. */
  public List<String> allWarnings() {
    return Stream.concat(
            warnings.stream(), parts.stream().flatMap(part -> part.warnings().stream()))
        .distinct()
        .toList();
  }
}
