package org.fugax.capeopen;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fugax.Component;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.AqueousShare;

/**
 * The phases of every package (ICapeThermoPhases). DWSIM takes the first two labels for granted.
 */
public enum PhaseLabel implements Names.Named {
  VAPOR("Vapor", PhaseKind.VAPOR, "Vapor", "", "The vapor"),
  LIQUID("Liquid", PhaseKind.LIQUID, "Liquid", "Light", "The only liquid, or the lighter of two"),
  LIQUID2("Liquid2", PhaseKind.LIQUID2, "Liquid", "Heavy", "The denser of two liquids");

  private static final String AQUEOUS = "The aqueous liquid: mostly water, glycol or methanol";
  private static final String NOT_AQUEOUS = "The liquid that is not aqueous";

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

  public static List<String> keyCompoundIds(ThermoPackage owner) {
    return Stream.of(ALL).map(phase -> phase.attribute(Attribute.KEY_COMPOUND.id, owner)).toList();
  }

  @Override
  public String id() {
    return id;
  }

  PhaseKind kind() {
    return kind;
  }

  /** The attribute's value; empty for UNDEFINED. */
  public String attribute(String name, ThermoPackage owner) {
    String key = this == VAPOR ? "" : keyCompound(owner.thermo());
    return switch (Names.require(
        name, Attribute.values(), CapeError.INVALID_ARGUMENT, "phase attribute")) {
      case STATE -> stateOfAggregation;
      case KEY_COMPOUND -> this == LIQUID2 ? key : "";
      case EXCLUDED_COMPOUND -> this == LIQUID ? key : "";
      // Liquid CO2 may be the denser or the lighter beside water.
      case DENSITY -> key.isEmpty() ? density : "";
      case DESCRIPTION -> key.isEmpty() ? description : this == LIQUID ? NOT_AQUEOUS : AQUEOUS;
      case SOLID -> "";
    };
  }

  /** Water, or else what stands for it in the aqueous phase; empty if there is no such phase. */
  private static String keyCompound(PropertyPackage thermo) {
    if (thermo.hasAqueousPhase()) {
      for (String cas : AqueousShare.CAS_NUMBERS) {
        for (Component compound : thermo.components()) {
          if (compound.cas().equals(Optional.of(cas))) {
            return compound.name();
          }
        }
      }
    }
    return "";
  }
}
