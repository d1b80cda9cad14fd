package org.fugax.capeopen;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Warns of the silent faults of DWSIM that a package can see signs of. Each sign also has an
 * innocent reading, so none is an error. One of these lasts as long as a material is set.
 */
final class HostFaults {
  private static final String REMEDY = " See docs\\simulator.md in the folder of fugax.dll.";

  /** The separator's own calls look like some of the signs, and it checks what comes of them. */
  private static final ThreadLocal<Boolean> EXCUSED = ThreadLocal.withInitial(() -> false);

  private final Material material;
  private final Diagnostics diagnostics;
  private final Map<String, Material.State> asked = new HashMap<>();

  HostFaults(Material material, Diagnostics diagnostics) {
    this.material = material;
    this.diagnostics = diagnostics;
  }

  /** Takes no call that this work leads to for a sign. */
  static void excusing(Runnable work) {
    boolean before = EXCUSED.get();
    EXCUSED.set(true);
    try {
      work.run();
    } finally {
      EXCUSED.set(before);
    }
  }

  /** A liquid's fraction that is 0 as well shows that the host gives 0 for what it has cleared. */
  void vaporFractionGiven(double value) {
    if (value == 0 && material.forwardsCalls() && readsAsZero(PhaseLabel.LIQUID.id())) {
      warn(
          "A flash was given the vapor fraction 0, the bubble point. DWSIM sends 0 for any vapor"
              + " fraction of a stream, and for a dew point. If you meant another, specify it in a"
              + " heater.");
    }
  }

  private boolean readsAsZero(String phase) {
    try {
      double[] values = material.singlePhase(Material.PHASE_FRACTION, phase, Material.MOLE);
      return values.length == 1 && values[0] == 0;
    } catch (CapeException unset) {
      return false;
    }
  }

  void flashed(List<String> phases) {
    asked.clear();
    if (phases.stream().anyMatch(PhaseLabel.LIQUID2.id()::equalsIgnoreCase)
        && material.forwardsCalls()) {
      warn(
          "A stream has the phase Liquid2. DWSIM may leave it out of the stream's enthalpy, so the"
              + " duty of a heater or cooler on it may be wrong. Take the duty from a Fugax"
              + " separator.");
    }
  }

  void propertiesAsked(List<String> names, String phase, Material.State state) {
    String name = names.get(0);
    if (names.size() > 1 || !(name.equals("enthalpy") || name.equals("entropy"))) {
      return;
    }
    Material.State before = asked.put(name.concat(phase), state);
    if (before != null
        && before.temperature() == state.temperature()
        && before.pressure() == state.pressure()
        && Arrays.equals(before.fractions(), state.fractions())
        && material.forwardsCalls()) {
      warn(
          "The simulator asked again for the enthalpy or entropy of a stream that has not changed."
              + " DWSIM does so when it means another state, and its columns and reactors then get"
              + " wrong values. Give those units one of DWSIM's own packages.");
    }
  }

  /** DWSIM's loop over the properties of 1.0 sends a number for the phase, and hides the error. */
  static void phaseNamed(String phase, Diagnostics diagnostics) {
    if (!phase.isEmpty() && Character.isDigit(phase.charAt(0))) {
      diagnostics.warn(
          List.of(
              "The simulator names a phase by a number, as DWSIM does with Thermo 1.0, so its"
                  + " streams get no properties. Choose Thermo 1.1."
                  + REMEDY));
    }
  }

  private void warn(String warning) {
    if (!EXCUSED.get()) {
      diagnostics.warn(List.of(warning + REMEDY));
    }
  }
}
