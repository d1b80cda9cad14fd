package org.fugax;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.flash.api.Equilibrium;
import org.fugax.flash.api.Quantity;
import org.fugax.flash.api.Sensitivity;

/**
 * An equilibrium state. Its properties are per mole of feed; {@link Phase} says when they throw.
 */
public final class FlashResult {
  private final List<Phase> phases;
  final Equilibrium equilibrium;

  FlashResult(Equilibrium equilibrium) {
    Phase[] found = new Phase[equilibrium.parts().size()];
    for (int k = 0; k < found.length; k++) {
      Equilibrium.Part part = equilibrium.parts().get(k);
      found[k] = new Phase(PhaseKind.of(part.label()), part.fraction(), part.state());
    }
    phases = List.of(found);
    this.equilibrium = equilibrium;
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

  /**
   * The tension between the first two phases, N/m. {@link Phase#surfaceTension} takes any pair.
   *
   * @throws PropertyUnavailableException if there is only one phase
   */
  public double surfaceTension() {
    if (phases.size() < 2) {
      throw new PropertyUnavailableException(
          "a single phase has no surface tension; flash to its bubble point for a liquid's");
    }
    return phases.get(0).surfaceTension(phases.get(1));
  }

  /** What to beware of in this state; {@link PropertyPackage#warnings} hold besides. */
  public List<String> warnings() {
    return equilibrium.allWarnings();
  }

  /**
   * The exact derivatives of this state as the answer to a specification of two variables, which
   * need not be the two that found it. Item 0 is by the one and item 1 by the other. Item 2 + j is
   * by the moles of compound j, added to one mole of feed while the two molar values are held.
   *
   * @throws PropertyUnavailableException if the two do not fix this state, as T and P do not fix a
   *     boiling pure fluid
   */
  public List<FlashDerivative> derivatives(Variable one, Variable other) {
    Sensitivity sensitivity = new Sensitivity(equilibrium, one.quantity, other.quantity);
    return IntStream.range(0, sensitivity.causes())
        .mapToObj(cause -> new FlashDerivative(sensitivity, cause))
        .toList();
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
