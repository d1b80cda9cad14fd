package org.fugax.capeopen;

import java.util.List;
import java.util.OptionalDouble;

/**
 * A flowsheet's material of either Thermo version, as a unit operation uses it. Its thermodynamics
 * are the flowsheet's. A method throws {@link CapeException} if the host refuses.
 */
public interface ProcessStream {
  String TOTAL_FLOW = "totalFlow";
  String FLOW = "flow";
  String ENTHALPY = "enthalpy";

  /** What a flash fixes beside the pressure. */
  enum Given {
    TEMPERATURE,
    ENTHALPY,
    VAPOR_FRACTION
  }

  enum Aggregation {
    VAPOR,
    LIQUID,
    OTHER;

    /** From a state of aggregation, or a 1.0 label, which begins with one. */
    public static Aggregation of(String word) {
      return word.regionMatches(true, 0, "Vap", 0, 3)
          ? VAPOR
          : word.regionMatches(true, 0, "Liquid", 0, 6) ? LIQUID : OTHER;
    }
  }

  List<String> compoundIds();

  List<String> presentPhases();

  Aggregation aggregation(String phase);

  double[] overall(String property, String basis);

  double[] singlePhase(String property, String phase, String basis);

  /** A phase's temperature or pressure, if the host keeps one for each phase. */
  OptionalDouble ownCondition(String property, String phase);

  void setOverall(String property, String basis, double... values);

  /** Has the flowsheet calculate a property of one phase. */
  void calculate(String property, String phase);

  /** Gives a product its J/mol and its phases' usual properties, if the host may not do that. */
  void complete(List<String> phases, double enthalpy);

  /**
   * Sets each present phase's fraction to 0, as far as the host allows. Some keep a phase that the
   * next flash does not find, and a flash that does nothing must not pass for one that did.
   */
  void emptyPhases();

  /** Has the flowsheet flash, with every phase allowed. SI, on the mole basis. */
  void flash(double pressure, Given given, double value);

  /** A material of our own with the same content, to be released. */
  ProcessStream copy();

  /** Whether both are one object of the host's. */
  boolean isSameAs(ProcessStream other);

  void release();
}
