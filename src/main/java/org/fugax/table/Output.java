package org.fugax.table;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fugax.Phase;
import org.fugax.PhaseKind;

/**
 * One number of a result, as JSON and CSV write it. The lists are the results' format.
 *
 * @param unit empty for a pure number
 */
record Output<T>(String key, String unit, Function<T, OptionalDouble> reader) {

  private static final List<Output<SolvedState>> OF_STATE =
      List.of(
          of("T", "K", SolvedState::temperature),
          of("P", "Pa", SolvedState::pressure),
          of("vaporFraction", "", SolvedState::vaporFraction),
          new Output<>("enthalpy", "J/mol", SolvedState::enthalpy),
          new Output<>("entropy", "J/(mol K)", SolvedState::entropy),
          new Output<>("internalEnergy", "J/mol", SolvedState::internalEnergy),
          of("volume", "m3/mol", SolvedState::volume));

  private static final List<Output<Phase>> OF_PHASE =
      List.of(
          of("fraction", "", Phase::fraction),
          of("Z", "", Phase::compressibilityFactor),
          of("volume", "m3/mol", Phase::volume),
          of("molarMass", "kg/mol", Phase::molarMass),
          of("massDensity", "kg/m3", Output::massDensity),
          of("enthalpy", "J/mol", Phase::enthalpy),
          of("entropy", "J/(mol K)", Phase::entropy),
          of("cp", "J/(mol K)", Phase::cp),
          of("cv", "J/(mol K)", Phase::cv),
          of("speedOfSound", "m/s", Phase::speedOfSound),
          of("jouleThomson", "K/Pa", Phase::jouleThomson),
          of("residualEnthalpy", "J/mol", Phase::residualEnthalpy),
          of("residualEntropy", "J/(mol K)", Phase::residualEntropy),
          of("residualCp", "J/(mol K)", Phase::residualCp));

  static List<Output<SolvedState>> ofState(boolean transport) {
    if (!transport) {
      return OF_STATE;
    }
    return Stream.concat(
            OF_STATE.stream(),
            Stream.of(
                tension("surfaceTension", PhaseKind.VAPOR, PhaseKind.LIQUID),
                tension("surfaceTension2", PhaseKind.VAPOR, PhaseKind.LIQUID2),
                tension("interfacialTension", PhaseKind.LIQUID, PhaseKind.LIQUID2)))
        .toList();
  }

  static List<Output<Phase>> ofPhase(boolean transport) {
    if (!transport) {
      return OF_PHASE;
    }
    return Stream.concat(
            OF_PHASE.stream(),
            Stream.of(
                of("viscosity", "Pa s", Phase::viscosity),
                of("thermalConductivity", "W/(m K)", Phase::thermalConductivity)))
        .toList();
  }

  private static Output<SolvedState> tension(String key, PhaseKind one, PhaseKind other) {
    return new Output<>(
        key,
        "N/m",
        state ->
            state
                .phase(one)
                .map(phase -> state.tension(phase, other))
                .orElse(OptionalDouble.empty()));
  }

  static <T> Output<T> of(String key, String unit, ToDoubleFunction<T> property) {
    return new Output<>(
        key, unit, owner -> SolvedState.ifAvailable(() -> property.applyAsDouble(owner)));
  }

  static double massDensity(Phase phase) {
    return phase.molarMass() / phase.volume();
  }

  OptionalDouble valueOf(T owner) {
    return reader.apply(owner);
  }
}
