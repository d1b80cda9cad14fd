package org.fugax.definition;

import java.util.Optional;
import org.fugax.unit.Dimension;

/** The keys of a compound whose value may be text with a unit, as in "Pc": "46 bar". */
public final class KeyDimensions {
  private KeyDimensions() {}

  public static Optional<Dimension> of(String key) {
    return Optional.ofNullable(
        switch (key) {
          case "Tc", "boilingPoint" -> Dimension.TEMPERATURE;
          case "Pc" -> Dimension.PRESSURE;
          case "molarMass" -> Dimension.MOLAR_MASS;
          case "volumeShift" -> Dimension.MOLAR_VOLUME;
          default -> null;
        });
  }
}
