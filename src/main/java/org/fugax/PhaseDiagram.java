package org.fugax;

import java.util.List;
import java.util.Optional;
import org.fugax.flash.api.Diagram;
import org.fugax.flash.api.Equilibrium;

/**
 * A P-T envelope, or a binary's Pxy or Txy diagram. Every point is a solved state, with its phases
 * and all their properties. A critical point is a state of one phase.
 */
public final class PhaseDiagram {
  /** What happens on a line. */
  public enum Kind {
    /** A liquid begins to boil. */
    BUBBLE,
    /** A vapor begins to condense. */
    DEW,
    /** A liquid begins to split into two. */
    LIQUID_LIQUID,
    /** A vapor and a liquid share the mixture in a given proportion. */
    QUALITY,
    /** Three phases of a binary coexist. The line has a point at the composition of each. */
    THREE_PHASE
  }

  /** A piece of the diagram, of one kind. Pieces that meet share the point where they do. */
  public static final class Line {
    private final Kind kind;
    private final boolean stable;
    private final List<FlashResult> points;

    private Line(Diagram.Line line) {
      kind = Kind.valueOf(line.kind().name());
      stable = line.stable();
      points = results(line.points());
    }

    public Kind kind() {
      return kind;
    }

    /** False where a further phase forms first, so that a flash gives another answer. */
    public boolean isStable() {
      return stable;
    }

    /** Two or more, in their order along the line. A phase that just appears has fraction 0. */
    public List<FlashResult> points() {
      return points;
    }

    @Override
    public String toString() {
      return kind + (stable ? "" : " (metastable)") + ", " + points.size() + " points";
    }
  }

  private final Diagram diagram;
  private final List<Line> lines;

  PhaseDiagram(Diagram diagram) {
    this.diagram = diagram;
    lines = diagram.lines().stream().map(Line::new).toList();
  }

  public List<Line> lines() {
    return lines;
  }

  /** The stable ones on the lines. */
  public List<FlashResult> criticalPoints() {
    return results(diagram.criticalPoints());
  }

  /** The corners of an envelope, where two phases appear at once; a binary's three-phase states. */
  public List<FlashResult> threePhasePoints() {
    return results(diagram.threePhasePoints());
  }

  /** Of a Pxy or Txy diagram: where the vapor has the composition of its one liquid. */
  public List<FlashResult> azeotropes() {
    return results(diagram.azeotropes());
  }

  /** An envelope's peak in pressure; empty if there is none, or a bubble or dew line tops it. */
  public Optional<FlashResult> cricondenbar() {
    return diagram.cricondenbar().map(FlashResult::new);
  }

  /** An envelope's peak in temperature, by the same rule. */
  public Optional<FlashResult> cricondentherm() {
    return diagram.cricondentherm().map(FlashResult::new);
  }

  /** False if a stable line could not be followed to its end. The warnings then say where. */
  public boolean isComplete() {
    return diagram.complete();
  }

  /** What to beware of in this diagram; {@link PropertyPackage#warnings} hold besides. */
  public List<String> warnings() {
    return diagram.warnings();
  }

  @Override
  public String toString() {
    return lines.toString();
  }

  private static List<FlashResult> results(List<Equilibrium> states) {
    return states.stream().map(FlashResult::new).toList();
  }
}
