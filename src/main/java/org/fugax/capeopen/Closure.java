package org.fugax.capeopen;

import java.util.List;
import org.fugax.eos.Physics;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/**
 * How near a flowsheet's flash must come to what the separator asked of it. Each bound lets a flash
 * pass that converges to 1e-4 or to 0.01 K, and each method throws if it is not met.
 */
final class Closure {
  /** K, where the temperature was given. */
  static final double GIVEN_TEMPERATURE = 0.01;

  /** K, where it follows from an enthalpy: what that one's bound is worth in a light gas. */
  static final double FOUND_TEMPERATURE = 0.25;

  private static final double PRESSURE = 1e-5;
  private static final double FLOW = 1e-6;
  private static final double VAPOR_FRACTION = 1e-3;
  private static final double PHASE_FRACTIONS = 1e-4;
  private static final double OF_A_COMPOUND = 5e-4;
  private static final double TRACE = 1e-6;
  private static final double OF_RT = 2e-3;
  private static final double OF_ENTHALPY = 1e-4;

  private Closure() {}

  static void temperature(double found, double wanted, double tolerance) {
    require("a temperature", found, wanted, tolerance, " K");
  }

  static void pressure(double found, double wanted) {
    require("a pressure", found, wanted, PRESSURE * wanted, " Pa");
  }

  static void vaporFraction(double found, double wanted) {
    require("a vapor fraction", found, wanted, VAPOR_FRACTION, "");
  }

  static void phaseFractions(double sum) {
    require("a sum of phase fractions", sum, 1, PHASE_FRACTIONS, "");
  }

  /** Of a product, as a part of all that is fed. */
  static void flow(double found, double wanted, double fed) {
    require("a flow", found, wanted, FLOW * fed, " mol/s");
  }

  static void compounds(List<String> names, double[] found, double[] wanted) {
    for (int i = 0; i < wanted.length; i++) {
      double tolerance = OF_A_COMPOUND * wanted[i] + TRACE;
      if (!(Math.abs(found[i] - wanted[i]) <= tolerance)) {
        String what = "a mole fraction of " + UserText.quote(names.get(i));
        throw missed(what, found[i], wanted[i], "");
      }
    }
  }

  static void enthalpy(double found, double wanted, double temperature) {
    double tolerance = OF_RT * Physics.R * temperature + OF_ENTHALPY * Math.abs(wanted);
    require("an enthalpy", found, wanted, tolerance, " J/mol");
  }

  private static void require(
      String what, double found, double wanted, double tolerance, String unit) {
    if (!(Math.abs(found - wanted) <= tolerance)) {
      throw missed(what, found, wanted, unit);
    }
  }

  private static CapeException missed(String what, double found, double wanted, String unit) {
    return CapeError.SOLVING.because(
        "The simulator's flash gave "
            + what
            + " of "
            + Numbers.brief(found)
            + unit
            + " where "
            + Numbers.brief(wanted)
            + unit
            + " is due, so the result is refused. Check the stream's property package and the"
            + " tolerance of its flash, or use the simulator's own separator.");
  }
}
