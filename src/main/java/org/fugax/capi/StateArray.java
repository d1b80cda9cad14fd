package org.fugax.capi;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.flash.Equilibrium;
import org.fugax.flash.Guess;
import org.fugax.flash.Label;
import org.fugax.flash.Quantity;
import org.fugax.flash.Sensitivity;
import org.fugax.phase.PhaseState;

/** A state as fugax.h lays it out, at some index of an array. The indices are fixed for ever. */
final class StateArray {
  /** The first places, whose indices are also the codes of a specification. */
  static final List<Quantity> QUANTITIES =
      List.of(
          Quantity.TEMPERATURE,
          Quantity.PRESSURE,
          Quantity.ENTHALPY,
          Quantity.ENTROPY,
          Quantity.INTERNAL_ENERGY,
          Quantity.VOLUME,
          Quantity.VAPOR_FRACTION,
          Quantity.MASS_VAPOR_FRACTION);

  static final List<Label> PHASES = List.of(Label.VAPOR, Label.LIQUID, Label.LIQUID2);

  private static final int T = 0;
  private static final int P = 1;
  private static final int H = 2;
  private static final int S = 3;
  private static final int U = 4;
  private static final int V = 5;
  private static final int VAPOR_FRACTION = 6;
  private static final int MASS_VAPOR_FRACTION = 7;
  private static final int PHASE_COUNT = 8;
  private static final int PHASE_FRACTION = 9;
  private static final int PHASE_VOLUME = 12;
  private static final int X = 15;

  private StateArray() {}

  static int size(int compounds) {
    return X + 3 * compounds;
  }

  /** Into zeros. */
  static void write(Equilibrium equilibrium, boolean energies, double[] out, int at) {
    double mass = 0;
    double vaporMass = 0;
    for (Equilibrium.Part part : equilibrium.parts()) {
      PhaseState state = part.state();
      int k = PHASES.indexOf(part.label());
      double share = part.fraction();
      out[at + T] = state.temperature();
      out[at + P] = state.pressure();
      double enthalpy = energies ? state.enthalpy() : Double.NaN;
      out[at + H] += share * enthalpy;
      out[at + S] += energies ? share * state.entropy() : Double.NaN;
      out[at + U] += share * (enthalpy - state.pressure() * state.volume());
      out[at + V] += share * state.volume();
      out[at + PHASE_FRACTION + k] = share;
      out[at + PHASE_VOLUME + k] = state.volume();
      for (int i = 0; i < state.size(); i++) {
        out[at + X + k * state.size() + i] = state.moleFraction(i);
      }
      mass += state.hasMolarMass() ? share * state.molarMass() : Double.NaN;
      vaporMass = k == 0 ? mass : vaporMass;
    }
    out[at + VAPOR_FRACTION] = out[at + PHASE_FRACTION];
    out[at + MASS_VAPOR_FRACTION] = vaporMass / mass;
    out[at + PHASE_COUNT] = equilibrium.parts().size();
  }

  /** The derivatives of the state at the array's start; one that does not exist is NaN. */
  static void write(
      Sensitivity.Column by, double[] out, int at, Consumer<PropertyUnavailableException> missing) {
    for (int place = 0; place < QUANTITIES.size(); place++) {
      try {
        out[at + place] = Double.isNaN(out[place]) ? Double.NaN : by.of(QUANTITIES.get(place));
      } catch (PropertyUnavailableException none) {
        out[at + place] = Double.NaN;
        missing.accept(none);
      }
    }
    for (int k = 0; k < PHASES.size(); k++) {
      out[at + PHASE_FRACTION + k] = by.fraction(PHASES.get(k));
      out[at + PHASE_VOLUME + k] = by.volume(PHASES.get(k));
      double[] x = by.composition(PHASES.get(k));
      System.arraycopy(x, 0, out, at + X + k * x.length, x.length);
    }
  }

  static Guess read(double[] in, int at, int compounds) {
    List<Guess.Part> parts = new ArrayList<>(PHASES.size());
    for (int k = 0; k < PHASES.size(); k++) {
      if (in[at + PHASE_VOLUME + k] > 0) {
        int from = at + X + k * compounds;
        double[] x = Arrays.copyOfRange(in, from, from + compounds);
        parts.add(new Guess.Part(PHASES.get(k), in[at + PHASE_FRACTION + k], x));
      }
    }
    return new Guess(in[at + T], in[at + P], parts);
  }
}
