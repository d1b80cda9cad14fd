package org.fugax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fugax.flash.Equilibrium;
import org.fugax.flash.Quantity;

/**
 * An equilibrium state. Its properties are per mole of feed; {@link Phase} says when they throw.
 */
public final class FlashResult {
  private final List<Phase> phases;
  private final List<String> warnings;

  FlashResult(Equilibrium equilibrium) {
    Phase[] found = new Phase[equilibrium.parts().size()];
    for (int k = 0; k < found.length; k++) {
      Equilibrium.Part part = equilibrium.parts().get(k);
      found[k] = new Phase(PhaseKind.of(part.label()), part.fraction(), part.state());
    }
    phases = List.of(found);
    warnings = equilibrium.warnings();
  }

  /** In the order vapor, liquid, liquid2. A bubble or dew point lists its incipient phase. */
  public List<Phase> phases() {
    return phases;
  }

  /** K. */
  public double temperature() {
    return phases.get(0).temperature();
  }

  /** Pa. */
  public double pressure() {
    return phases.get(0).pressure();
  }

  /** By moles. */
  public double vaporFraction() {
    return phases.get(0).kind() == PhaseKind.VAPOR ? phases.get(0).fraction() : 0;
  }

  /** m3/mol. */
  public double volume() {
    return total(Phase::volume);
  }

  /** J/mol. */
  public double enthalpy() {
    return total(Phase::enthalpy);
  }

  /** J/(mol K). */
  public double entropy() {
    return total(Phase::entropy);
  }

  /** J/mol. */
  public double internalEnergy() {
    return total(Phase::internalEnergy);
  }

  /** What to beware of in this state; {@link PropertyPackage#warnings} hold besides. */
  public List<String> warnings() {
    Set<String> all = new LinkedHashSet<>(warnings);
    for (Phase phase : phases) {
      all.addAll(phase.warnings());
    }
    return List.copyOf(all);
  }

  @Override
  public String toString() {
    return "%s, %s, %s"
        .formatted(
            Quantity.TEMPERATURE.describe(temperature()),
            Quantity.PRESSURE.describe(pressure()),
            phases);
  }

  private double total(ToDoubleFunction<Phase> property) {
    double sum = 0;
    for (Phase phase : phases) {
      sum += phase.fraction() * property.applyAsDouble(phase);
    }
    return sum;
  }
}
