package org.fugax.flash.api;

import java.util.List;
import org.fugax.eos.IdealGas;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.flash.api.Equilibrium.Part;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseState;

/** How a quantity, per mole of feed, follows T, P and the phases' amounts and compositions. */
final class Differential {
  final double byLnT;
  final double byLnP;

  /** By a phase's moles, and by its mole fractions; zero for the compounds that are absent. */
  final double[] byAmount;

  final double[][] byFraction;

  private final Quantity quantity;
  private final List<Part> parts;
  private final double[] z;
  private final PhaseState first;
  private final IdealGas idealGas;

  /** For a vapor fraction by mass: each phase's effect per unit of its mass. */
  private final double[] byMass;

  Differential(Quantity quantity, List<Part> parts, double[] z) {
    this.quantity = quantity;
    this.parts = parts;
    this.z = z;
    first = parts.get(0).state();
    idealGas = first.model().idealGas();
    byMass = new double[parts.size()];
    if (quantity == Quantity.MASS_VAPOR_FRACTION) {
      double mass = idealGas.molarMass(z);
      double share = isVapor(0) * parts.get(0).fraction() * first.molarMass() / mass;
      for (int k = 0; k < byMass.length; k++) {
        byMass[k] = (isVapor(k) - share) / mass;
      }
    }
    byAmount = new double[parts.size()];
    byFraction = new double[parts.size()][z.length];
    double mean = 0;
    double byT = 0;
    double byP = 0;
    for (int k = 0; k < parts.size(); k++) {
      Part part = parts.get(k);
      byAmount[k] = molar(k);
      mean += part.fraction() * byAmount[k];
      byT += part.fraction() * byTemperature(part.state());
      byP += part.fraction() * byPressure(part.state());
    }
    for (int k = 0; k < parts.size(); k++) {
      byAmount[k] -= mean;
    }
    for (int i = 0; i < z.length; i++) {
      double ideal = z[i] > 0 ? idealPartial(i) : 0;
      for (int k = 0; k < parts.size() && z[i] > 0; k++) {
        byFraction[k][i] = parts.get(k).fraction() * (ideal + residualPartial(k, i));
      }
    }
    byLnT = first.temperature() * byT;
    byLnP = first.pressure() * byP;
  }

  double of(Change change) {
    double sum = byLnT * change.lnT + byLnP * change.lnP + Vectors.dot(byAmount, change.amount);
    int added = change.added;
    for (int k = 0; k < parts.size(); k++) {
      sum += Vectors.dot(byFraction[k], change.x[k]);
      // What an absent compound lacks matters only when it is the one that is added.
      if (added >= 0 && z[added] == 0) {
        sum +=
            parts.get(k).fraction()
                * (idealPartial(added) + residualPartial(k, added))
                * change.x[k][added];
      }
    }
    return sum;
  }

  private double isVapor(int phase) {
    return parts.get(phase).label() == Label.VAPOR ? 1 : 0;
  }

  private double molar(int phase) {
    PhaseState state = parts.get(phase).state();
    return switch (quantity) {
      case TEMPERATURE, PRESSURE -> 0;
      case ENTHALPY -> state.enthalpy();
      case ENTROPY -> state.entropy();
      case INTERNAL_ENERGY -> state.internalEnergy();
      case VOLUME -> state.volume();
      case VAPOR_FRACTION -> isVapor(phase);
      case MASS_VAPOR_FRACTION -> byMass[phase] * state.molarMass();
    };
  }

  private double byTemperature(PhaseState state) {
    return switch (quantity) {
      case TEMPERATURE -> 1;
      case ENTHALPY -> state.cp();
      case ENTROPY -> state.cp() / state.temperature();
      case INTERNAL_ENERGY -> state.cp() - state.pressure() * state.volumeByTemperature();
      case VOLUME -> state.volumeByTemperature();
      case PRESSURE, VAPOR_FRACTION, MASS_VAPOR_FRACTION -> 0;
    };
  }

  private double byPressure(PhaseState state) {
    return switch (quantity) {
      case PRESSURE -> 1;
      case ENTHALPY -> state.enthalpyByPressure();
      case ENTROPY -> -state.volumeByTemperature();
      case INTERNAL_ENERGY ->
          state.enthalpyByPressure() - state.volume() - state.pressure() * state.volumeByPressure();
      case VOLUME -> state.volumeByPressure();
      case TEMPERATURE, VAPOR_FRACTION, MASS_VAPOR_FRACTION -> 0;
    };
  }

  /** The part of a compound's partial molar value that differs between the phases. */
  private double residualPartial(int phase, int i) {
    PhaseState state = parts.get(phase).state();
    double t = state.temperature();
    return switch (quantity) {
      case ENTHALPY -> -first.gasConstant() * t * t * state.lnPhiByTemperature(i);
      case ENTROPY -> -first.gasConstant() * t * state.lnPhiByTemperature(i);
      case INTERNAL_ENERGY ->
          -first.gasConstant() * t * t * state.lnPhiByTemperature(i)
              - state.pressure() * state.partialVolume(i);
      case VOLUME -> state.partialVolume(i);
      case MASS_VAPOR_FRACTION -> byMass[phase] * idealGas.molarMass(i);
      case TEMPERATURE, PRESSURE, VAPOR_FRACTION -> 0;
    };
  }

  /** The rest: that of the pure ideal gas at the compound's fugacity. */
  private double idealPartial(int i) {
    return switch (quantity) {
      case ENTHALPY, INTERNAL_ENERGY -> idealGas.enthalpy(first.temperature(), pure(i));
      case ENTROPY ->
          idealGas.pureEntropy(first.temperature(), first.pressure(), pure(i))
              - first.gasConstant() * lnFugacityOverP(i);
      default -> 0;
    };
  }

  private double[] pure(int i) {
    double[] x = new double[z.length];
    x[i] = 1;
    return x;
  }

  private double lnFugacityOverP(int i) {
    if (z[i] == 0) {
      throw new PropertyUnavailableException(
          "S has no finite derivative by the amount of %s, which is absent; give the feed a trace"
              .formatted(first.model().eos().compounds().get(i).name()));
    }
    PhaseState richest = first;
    for (Part part : parts) {
      richest = part.state().moleFraction(i) > richest.moleFraction(i) ? part.state() : richest;
    }
    return Math.log(richest.moleFraction(i)) + richest.lnPhi(i);
  }
}
