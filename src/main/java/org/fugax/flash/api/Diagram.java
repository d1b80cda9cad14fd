package org.fugax.flash.api;

import java.util.List;
import java.util.Optional;

/** A traced phase diagram. {@code org.fugax.PhaseDiagram} says what each part means. */
public record Diagram(
    List<Line> lines,
    List<Equilibrium> criticalPoints,
    List<Equilibrium> threePhasePoints,
    List<Equilibrium> azeotropes,
    Optional<Equilibrium> cricondenbar,
    Optional<Equilibrium> cricondentherm,
    boolean complete,
    List<String> warnings) {

  /** What happens on a line. */
  public enum Kind {
    BUBBLE,
    DEW,
    LIQUID_LIQUID,
    QUALITY,
    THREE_PHASE
  }

  /** States in their order along a line. */
  public record Line(Kind kind, boolean stable, List<Equilibrium> points) {}
}
