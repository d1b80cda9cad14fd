package org.fugax.phase;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fugax.compound.Constant;
import org.fugax.eos.Physics;
import org.fugax.eos.Root;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.math.Jet;

/**
 * The basic quantities of one mole of a phase, each with its slope along one direction: T, P or the
 * amount of one compound. A property written over these gets its derivatives by the chain rule.
 */
record Variation(PhaseState state, Derivative direction, int compound, Unmixed pures) {
  /** A volume that has moved by more than this many steps is on the other root. */
  private static final double SAME_ROOT = 10;

  /** Stands in for a mole fraction of zero under a logarithm, so that results stay finite. */
  private static final double SMALLEST_FRACTION = 1e-200;

  /** A difference's step changes neither its variable nor the volume by more than this part. */
  private static final double STEP = 1e-5;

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

  Jet residualEnthalpy() {
    double value = state.residualEnthalpy();
    return of(value, state::residualCp, state::enthalpyByPressure, () -> partialHeat() - value);
  }

  Jet residualEntropy() {
    double value = state.residualEntropy();
    double t = state.temperature();
    return of(
        value,
        () -> state.residualCp() / t,
        // From v(res) = R T sum of x d(ln phi)/dP, in which nothing cancels in a thin vapor.
        () ->
            state.enthalpyByPressure() / t
                - state.gasConstant() * mean(state::lnPhiByPressure).value(),
        () -> partialHeat() / t - state.gasConstant() * state.lnPhi(compound) - value);
  }

  /** One compound alone at this T and P. Nothing in it varies with the composition. */
  Variation unmixed(int i) {
    Derivative kept = direction.isByComposition() ? Derivative.NONE : direction;
    return new Variation(pures.get(i), kept, i, pures);
  }

  /** What a quantity has beyond the mean of its values in the unmixed compounds. */
  Jet excess(Function<Variation, Jet> quantity) {
    Jet excess = quantity.apply(this);
    for (int i = 0; i < state.size(); i++) {
      Jet fraction = moleFraction(i);
      if (fraction.value() != 0 || fraction.first() != 0) {
        excess = excess.minus(fraction.times(quantity.apply(unmixed(i))));
      }
    }
    return excess;
  }

  /**
   * For a quantity whose slope would need the model's third derivatives. The difference is of the
   * second order, and forward so that no pressure or amount turns negative.
   */
  Jet differenced(ToDoubleFunction<PhaseState> quantity) {
    double value = quantity.applyAsDouble(state);
    if (direction == Derivative.NONE) {
      return Jet.constant(value);
    }
    double swelling = Math.abs(volume().first()) / state.volume();
    double step =
        STEP
            / switch (direction) {
              case TEMPERATURE -> Math.max(swelling, 1 / state.temperature());
              case PRESSURE -> swelling;
              default -> Math.max(swelling, 1);
            };
    double near = quantity.applyAsDouble(moved(step)) - value;
    double far = quantity.applyAsDouble(moved(2 * step)) - value;
    return new Jet(value, (4 * near - far) / (2 * step), 0);
  }

  /** The state one step along the direction, on the same root. */
  private PhaseState moved(double step) {
    double[] x = new double[state.size()];
    for (int i = 0; i < x.length; i++) {
      x[i] = state.moleFraction(i) + step * moleFraction(i).first();
    }
    double t = state.temperature() + step * temperature().first();
    double p = state.pressure() + step * pressure().first();
    for (Root root : List.of(Root.LIQUID, Root.VAPOR)) {
      PhaseState moved = state.model().state(t, p, x, root);
      if (Math.abs(moved.volume() / state.volume() - 1) < SAME_ROOT * STEP) {
        return moved;
      }
    }
    throw new PropertyUnavailableException(
        "the phase is at the limit of its existence, where this derivative has no finite value");
  }

  Jet molarMass() {
    return mean(state.idealGas()::molarMass);
  }

  Jet formation(Constant constant) {
    return mean(i -> state.idealGas().formation(constant, i));
  }

  /** The partial molar residual enthalpy. */
  private double partialHeat() {
    return -state.gasConstant()
        * state.temperature()
        * state.temperature()
        * state.lnPhiByTemperature(compound);
  }

  private double partialEntropy() {
    double logFugacity =
        state.lnPhi(compound)
            + logMoleFraction(compound).value()
            + Math.log(state.pressure() / Physics.REFERENCE_PRESSURE);
    return state.idealGas().of(compound).entropy(state.temperature())
        + partialHeat() / state.temperature()
        - state.gasConstant() * logFugacity;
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
