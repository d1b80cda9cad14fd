package org.fugax.capeopen;

import java.util.List;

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

  void setOverall(String property, String basis, double... values);

  /** Has the flowsheet calculate a property of one phase. */
  void calculate(String property, String phase);

  /** Has the flowsheet flash, with every phase allowed. SI, on the mole basis. */
  void flash(double pressure, Given given, double value);

  /** A material of our own with the same content, to be released. */
  ProcessStream copy();

  /** Whether both are one object of the host's. */
  boolean isSameAs(ProcessStream other);

  void release();
}
