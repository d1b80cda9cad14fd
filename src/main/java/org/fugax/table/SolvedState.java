package org.fugax.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.error.PropertyUnavailableException;

/** The answer to one state, in SI and per mole of feed, whether from a flash or from one root. */
public record SolvedState(
    double temperature,
    double pressure,
    double vaporFraction,
    OptionalDouble enthalpy,
    OptionalDouble entropy,
    OptionalDouble internalEnergy,
    double volume,
    List<Phase> phases,
    List<String> warnings) {

  static SolvedState of(FlashResult result) {
    return new SolvedState(
        result.temperature(),
        result.pressure(),
        result.vaporFraction(),
        ifAvailable(result::enthalpy),
        ifAvailable(result::entropy),
        ifAvailable(result::internalEnergy),
        result.volume(),
        result.phases(),
        result.warnings());
  }

  static SolvedState of(Phase phase) {
    return new SolvedState(
        phase.temperature(),
        phase.pressure(),
        phase.kind() == PhaseKind.VAPOR ? 1 : 0,
        ifAvailable(phase::enthalpy),
        ifAvailable(phase::entropy),
        ifAvailable(phase::internalEnergy),
        phase.volume(),
        List.of(phase),
        phase.warnings());
  }

  Optional<Phase> phase(PhaseKind kind) {
    return phases.stream().filter(phase -> phase.kind() == kind).findFirst();
  }

  /** Between one of its phases and another; empty if the state has no such other. */
  OptionalDouble tension(Phase phase, PhaseKind against) {
    return phase(against)
        .filter(other -> other.kind() != phase.kind())
        .map(other -> ifAvailable(() -> phase.surfaceTension(other)))
        .orElse(OptionalDouble.empty());
  }

  /** Empty for want of a constant, and where a property diverges, as Cp at a critical point. */
  static OptionalDouble ifAvailable(DoubleSupplier property) {
    try {
      double value = property.getAsDouble();
      return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    } catch (PropertyUnavailableException e) {
      return OptionalDouble.empty();
    }
  }
}
