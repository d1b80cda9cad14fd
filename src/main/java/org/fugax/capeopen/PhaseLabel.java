package org.fugax.capeopen;

import java.util.List;
import java.util.Optional;
import org.fugax.PhaseKind;

/**
 * The phases of every package (ICapeThermoPhases). DWSIM takes the first two labels for granted.
 */
public enum PhaseLabel implements Names.Named {
  VAPOR("Vapor", PhaseKind.VAPOR, "Vapor", "", "The vapor"),
  LIQUID("Liquid", PhaseKind.LIQUID, "Liquid", "Light", "The only liquid, or the lighter of two"),
  LIQUID2("Liquid2", PhaseKind.LIQUID2, "Liquid", "Heavy", "The denser of two liquids");

  private final String id;
  private final PhaseKind kind;
  private final String stateOfAggregation;
  private final String density;
  private final String description;

  PhaseLabel(
      String id, PhaseKind kind, String stateOfAggregation, String density, String description) {
    this.id = id;
    this.kind = kind;
    this.stateOfAggregation = stateOfAggregation;
    this.density = density;
    this.description = description;
  }

  private enum Attribute implements Names.Named {
    STATE("StateOfAggregation"),
    KEY_COMPOUND("KeyCompoundId"),
    EXCLUDED_COMPOUND("ExcludedCompoundId"),
    DENSITY("DensityDescription"),
    DESCRIPTION("UserDescription"),
    SOLID("TypeOfSolid");

    private final String id;

    Attribute(String id) {
      this.id = id;
    }

    @Override
    public String id() {
      return id;
    }
  }

  private static final PhaseLabel[] ALL = values();

  public static PhaseLabel require(String label) {
    return Names.require(label, ALL, CapeError.INVALID_ARGUMENT, "phase");
  }

  static Optional<PhaseLabel> find(String label) {
    return Names.find(label, ALL);
  }

  /** Two different phases, from two labels or from one such as "VaporLiquid"; else empty. */
  static List<String> pair(List<String> labels) {
    if (labels.size() == 1) {
      String joined = labels.get(0);
      for (PhaseLabel first : values()) {
        int cut = first.id.length();
        if (joined.regionMatches(true, 0, first.id, 0, cut)
            && find(joined.substring(cut)).isPresent()) {
          return pair(List.of(first.id, require(joined.substring(cut)).id));
        }
      }
    }
    long known = labels.stream().flatMap(label -> find(label).stream()).distinct().count();
    return labels.size() == 2 && known == 2 ? labels : List.of();
  }

  public static List<String> ids() {
    return Names.of(values());
  }

  public static List<String> statesOfAggregation() {
    return List.of(values()).stream().map(phase -> phase.stateOfAggregation).toList();
  }

  @Override
  public String id() {
    return id;
  }

  PhaseKind kind() {
    return kind;
  }

  /** The attribute's value; empty for UNDEFINED. */
  public String attribute(String name) {
    return switch (Names.require(
        name, Attribute.values(), CapeError.INVALID_ARGUMENT, "phase attribute")) {
      case STATE -> stateOfAggregation;
      case DENSITY -> density;
      case DESCRIPTION -> description;
      case KEY_COMPOUND, EXCLUDED_COMPOUND, SOLID -> "";
    };
  }
}
