package org.fugax.capeopen;

import java.util.List;

/**
 * The host's material object. An empty basis stands for UNDEFINED. Values for each compound are in
 * the order of {@link #compoundIds}. A method throws {@link CapeException} if the host refuses, and
 * may call back into the package before it returns.
 */
public interface Material {
  String NO_BASIS = "";
  String MOLE = "mole";
  String MASS = "mass";
  String OVERALL = "Overall";
  String TEMPERATURE = "temperature";
  String PRESSURE = "pressure";
  String FRACTION = "fraction";
  String PHASE_FRACTION = "phaseFraction";

  /** A phase's temperature (K), pressure (Pa) and mole fractions. */
  @SuppressWarnings("ArrayRecordComponent") // Handed over once, never compared.
  record State(double temperature, double pressure, double[] fractions) {}

  List<String> compoundIds();

  /** The g/mol that came with the last {@link #compoundIds}; none if the host gave none. */
  default double[] molarMasses() {
    return new double[0];
  }

  /** Whether it has a SetMaterial of its own, as DWSIM's stream has, to pass calls to a package. */
  boolean forwardsCalls();

  /** Throws if it is known to refuse this result, which then need not be calculated. */
  default void requireRoomFor(String property, String phase) {}

  List<String> presentPhases();

  double[] overall(String property, String basis);

  double[] singlePhase(String property, String phase, String basis);

  State stateOf(String phase);

  /** Makes these the present phases, each at equilibrium. */
  void setPresentPhases(List<String> phases);

  void setOverall(String property, String basis, double... values);

  void setSinglePhase(String property, String phase, String basis, double... values);

  void setTwoPhase(String property, List<String> phases, String basis, double... values);

  /** The package has finished with this material. */
  void release();
}
