package org.fugax.phase;

import static org.fugax.eos.Physics.R;

import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import org.fugax.compound.Constant;
import org.fugax.eos.Physics;
import org.fugax.math.Jet;

/**
 * The basic quantities of one mole of a phase, each with its slope along one direction: T, P or the
 * amount of one compound. A property written over these gets its derivatives by the chain rule.
 */
record Variation(PhaseState state, Derivative direction, int compound) {
  /** Stands in for a mole fraction of zero under a logarithm, so that results stay finite. */
  private static final double SMALLEST_FRACTION = 1e-200;

  Jet temperature() {
    return new Jet(state.temperature(), direction == Derivative.TEMPERATURE ? 1 : 0, 0);
  }

  Jet pressure() {
    return new Jet(state.pressure(), direction == Derivative.PRESSURE ? 1 : 0, 0);
  }

  Jet moleFraction(int i) {
    return moleFraction(i, state.moleFraction(i));
  }

  Jet logMoleFraction(int i) {
    Jet fraction = moleFraction(i, Math.max(state.moleFraction(i), SMALLEST_FRACTION));
    return new Jet(Math.log(fraction.value()), fraction.first() / fraction.value(), 0);
  }

  private Jet moleFraction(int i, double value) {
    return new Jet(value, direction.isByComposition() ? (i == compound ? 1 : 0) - value : 0, 0);
  }

  Jet lnPhi(int i) {
    return of(
        state.lnPhi(i),
        () -> state.lnPhiByTemperature(i),
        () -> state.lnPhiByPressure(i),
        () -> state.lnPhiByMoles(i, compound));
  }

  Jet volume() {
    return of(
        state.volume(),
        state::volumeByTemperature,
        state::volumeByPressure,
        () -> state.partialVolume(compound) - state.volume());
  }

  Jet enthalpy() {
    double value = state.enthalpy();
    DoubleSupplier byMoles =
        () -> state.idealGas().of(compound).enthalpy(state.temperature()) + partialHeat() - value;
    return of(value, state::cp, state::enthalpyByPressure, byMoles);
  }

  Jet entropy() {
    double value = state.entropy();
    return of(
        value,
        () -> state.cp() / state.temperature(),
        () -> -state.volumeByTemperature(),
        () -> partialEntropy() - value);
  }

  Jet molarMass() {
    return mean(state.idealGas()::molarMass);
  }

  Jet formation(Constant constant) {
    return mean(i -> state.idealGas().formation(constant, i));
  }

  /** The partial molar residual enthalpy. */
  private double partialHeat() {
    return -R * state.temperature() * state.temperature() * state.lnPhiByTemperature(compound);
  }

  private double partialEntropy() {
    double logFugacity =
        state.lnPhi(compound)
            + logMoleFraction(compound).value()
            + Math.log(state.pressure() / Physics.REFERENCE_PRESSURE);
    return state.idealGas().of(compound).entropy(state.temperature())
        + partialHeat() / state.temperature()
        - R * logFugacity;
  }

  private Jet mean(IntToDoubleFunction pure) {
    double sum = 0;
    for (int i = 0; i < state.size(); i++) {
      sum += state.moleFraction(i) == 0 ? 0 : state.moleFraction(i) * pure.applyAsDouble(i);
    }
    return new Jet(sum, direction.isByComposition() ? pure.applyAsDouble(compound) - sum : 0, 0);
  }

  private Jet of(double value, DoubleSupplier byT, DoubleSupplier byP, DoubleSupplier byMoles) {
    double slope =
        switch (direction) {
          case NONE -> 0;
          case TEMPERATURE -> byT.getAsDouble();
          case PRESSURE -> byP.getAsDouble();
          case MOLES, MOLE_FRACTION -> byMoles.getAsDouble();
        };
    return new Jet(value, slope, 0);
  }
}
