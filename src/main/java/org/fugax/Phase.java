package org.fugax;

import java.util.List;
import org.fugax.eos.Root;
import org.fugax.error.InvalidInputException;
import org.fugax.flash.api.Equilibrium;
import org.fugax.phase.PhaseState;
import org.fugax.phase.Property;
import org.fugax.phase.TwoPhaseProperty;
import org.fugax.text.Numbers;

/**
 * One phase and its properties, per mole of the phase. Residual means against the ideal gas at the
 * same T, P and composition. Arrays are copies, in the package's order.
 *
 * <p>A property that needs a heat capacity or a molar mass which one of the phase's compounds lacks
 * throws {@link org.fugax.error.PropertyUnavailableException}.
 */
public final class Phase {
  private final PhaseKind kind;
  private final double fraction;
  private final PhaseState state;

  Phase(PhaseKind kind, double fraction, PhaseState state) {
    this.kind = kind;
    this.fraction = fraction;
    this.state = state;
  }

  public PhaseKind kind() {
    return kind;
  }

  /** The phase's share of the feed's moles; 0 for one that is just about to appear. */
  public double fraction() {
    return fraction;
  }

  /** K. */
  public double temperature() {
    return state.temperature();
  }

  /** Pa. */
  public double pressure() {
    return state.pressure();
  }

  /** Mole fractions. */
  public double[] composition() {
    return state.composition();
  }

  /** Z = P v/(R T). */
  public double compressibilityFactor() {
    return state.compressibilityFactor();
  }

  /** m3/mol. */
  public double volume() {
    return state.volume();
  }

  /** The natural logarithms of the fugacity coefficients. */
  public double[] lnPhi() {
    return state.lnPhi();
  }

  /** J/mol. */
  public double residualEnthalpy() {
    return state.residualEnthalpy();
  }

  /** J/(mol K). */
  public double residualEntropy() {
    return state.residualEntropy();
  }

  /** J/(mol K). */
  public double residualCp() {
    return state.residualCp();
  }

  /** J/mol; zero for each pure compound as an ideal gas at 298.15 K. */
  public double enthalpy() {
    return state.enthalpy();
  }

  /** J/(mol K); zero for each pure compound as an ideal gas at 298.15 K and 101325 Pa. */
  public double entropy() {
    return state.entropy();
  }

  /** J/mol. */
  public double internalEnergy() {
    return state.internalEnergy();
  }

  /** J/mol. */
  public double gibbsEnergy() {
    return state.gibbsEnergy();
  }

  /** J/(mol K). */
  public double cp() {
    return state.cp();
  }

  /** J/(mol K). */
  public double cv() {
    return state.cv();
  }

  /** kg/mol. */
  public double molarMass() {
    return state.molarMass();
  }

  /** m/s. */
  public double speedOfSound() {
    return state.speedOfSound();
  }

  /** dT/dP at constant enthalpy, K/Pa. */
  public double jouleThomson() {
    return state.jouleThomson();
  }

  /** The dynamic viscosity, Pa s. */
  public double viscosity() {
    return state.viscosity();
  }

  /** W/(m K). */
  public double thermalConductivity() {
    return state.thermalConductivity();
  }

  /** The tension of the interface with another phase of this package, vapor or liquid, N/m. */
  public double surfaceTension(Phase other) {
    return state.surfaceTension(stateOf(other));
  }

  /** The limits of the model's range that this state passes, and whether it would freeze. */
  public List<String> warnings() {
    return new Equilibrium.Part(kind.label, fraction, state).warnings();
  }

  /**
   * Any of {@link PropertyPackage#propertyNames}, in any letter case, with the units of CAPE-OPEN
   * 1.1 on the mole basis. The derivative of value i by the amount of compound j is at j n + i.
   */
  public double[] property(String name) {
    return Property.evaluate(name, state, kind == PhaseKind.VAPOR ? Root.VAPOR : Root.LIQUID);
  }

  /**
   * A two-phase property of CAPE-OPEN 1.1: {@code surfaceTension}, {@code kvalue} or {@code
   * logKvalue}, or a derivative. K is a mole fraction here over that in the other phase. A
   * derivative by T or P moves both phases; one by composition lists this phase's values, then the
   * other's.
   */
  public double[] property(String name, Phase other) {
    return TwoPhaseProperty.require(name).evaluate(state, stateOf(other));
  }

  @SuppressWarnings("ReferenceEquality") // A package has one model, which all its phases share.
  private PhaseState stateOf(Phase other) {
    if (other.state.model() != state.model()) {
      throw new InvalidInputException(
          "the two phases come from different packages; take both from one");
    }
    return other.state;
  }

  @Override
  public String toString() {
    return kind.label() + " " + Numbers.brief(fraction);
  }
}
