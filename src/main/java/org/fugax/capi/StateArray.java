package org.fugax.capi;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.fugax.FlashDerivative;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.error.PropertyUnavailableException;

/** A state as fugax.h lays it out, at some index of an array. The indices are fixed for ever. */
final class StateArray {
  /** The first places, whose indices are also the codes of a specification. */
  static final List<Variable> VARIABLES =
      List.of(
          Variable.TEMPERATURE,
          Variable.PRESSURE,
          Variable.ENTHALPY,
          Variable.ENTROPY,
          Variable.INTERNAL_ENERGY,
          Variable.VOLUME,
          Variable.VAPOR_FRACTION,
          Variable.MASS_VAPOR_FRACTION);

  static final List<PhaseKind> PHASES =
      List.of(PhaseKind.VAPOR, PhaseKind.LIQUID, PhaseKind.LIQUID2);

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
  static void write(OpenPackage open, FlashResult result, boolean energies, double[] out, int at) {
    double mass = 0;
    double vaporMass = 0;
    for (Phase phase : result.phases()) {
      int k = PHASES.indexOf(phase.kind());
      double share = phase.fraction();
      out[at + T] = phase.temperature();
      out[at + P] = phase.pressure();
      double enthalpy = energies ? phase.enthalpy() : Double.NaN;
      out[at + H] += share * enthalpy;
      out[at + S] += energies ? share * phase.entropy() : Double.NaN;
      out[at + U] += share * (enthalpy - phase.pressure() * phase.volume());
      out[at + V] += share * phase.volume();
      out[at + PHASE_FRACTION + k] = share;
      out[at + PHASE_VOLUME + k] = phase.volume();
      double[] x = phase.composition();
      System.arraycopy(x, 0, out, at + X + k * x.length, x.length);
      mass += open.hasMolarMass(x) ? share * phase.molarMass() : Double.NaN;
      vaporMass = k == 0 ? mass : vaporMass;
    }
    out[at + VAPOR_FRACTION] = out[at + PHASE_FRACTION];
    out[at + MASS_VAPOR_FRACTION] = vaporMass / mass;
    out[at + PHASE_COUNT] = result.phases().size();
  }

  /** The derivatives of the state at the array's start; one that does not exist is NaN. */
  static void write(
      FlashDerivative by, double[] out, int at, Consumer<PropertyUnavailableException> missing) {
    for (int k = 0; k < PHASES.size(); k++) {
      out[at + PHASE_FRACTION + k] = by.fraction(PHASES.get(k));
      out[at + PHASE_VOLUME + k] = by.volume(PHASES.get(k));
      double[] x = by.composition(PHASES.get(k));
      System.arraycopy(x, 0, out, at + X + k * x.length, x.length);
    }
    for (int place = 0; place < VARIABLES.size(); place++) {
      try {
        out[at + place] = Double.isNaN(out[place]) ? Double.NaN : by.of(VARIABLES.get(place));
      } catch (PropertyUnavailableException none) {
        out[at + place] = Double.NaN;
        missing.accept(none);
      }
    }
  }

  /** The specification with the state at an index as its guess. */
  static Specification guess(Specification specification, double[] in, int at, int compounds) {
    double[][] compositions = new double[PHASES.size()][];
    for (int k = 0; k < compositions.length; k++) {
      int from = at + X + k * compounds;
      boolean present = in[at + PHASE_VOLUME + k] > 0;
      compositions[k] = Arrays.copyOfRange(in, from, from + (present ? compounds : 0));
    }
    double[] fractions = Arrays.copyOfRange(in, at + PHASE_FRACTION, at + PHASE_VOLUME);
    return specification.withGuess(in[at + T], in[at + P], fractions, compositions);
  }
}
