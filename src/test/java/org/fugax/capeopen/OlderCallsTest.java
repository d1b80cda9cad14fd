package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.CapeError.FAILED_INITIALISATION;
import static org.fugax.capeopen.CapeError.INVALID_ARGUMENT;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.assertRefused;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The calls of Thermo 1.0, on a material that lists its absent phases too. */
class OlderCallsTest implements Material10 {
  private final Map<String, double[]> values = new HashMap<>();
  private ThermoPackage core = new ThermoPackage(ALKANES);

  @Override
  public List<String> componentIds() {
    return core.compounds().ids();
  }

  @Override
  public List<String> phaseIds() {
    return List.of("Vapor", "Liquid", "Liquid2");
  }

  @Override
  public double[] get(String property, String phase, String calcType, String basis) {
    double[] unset = property.equals("phaseFraction") ? new double[1] : new double[0];
    return values.getOrDefault(phase + " " + property, unset);
  }

  @Override
  public void set(String property, String phase, String calcType, String basis, double... given) {
    values.put(phase + " " + property, given);
  }

  private void specify(double temperature, double pressure, double... z) {
    set("temperature", "Overall", "", "", temperature);
    set("pressure", "Overall", "", "", pressure);
    set("fraction", "Overall", "", "", z);
  }

  private ThrowingCallable calculation(String name, String phase, String calcType) {
    return () -> new ThermoPackage10(core).calcProp(this, List.of(name), List.of(phase), calcType);
  }

  @ParameterizedTest
  @CsvSource({"propane, Vapor, Liquid", "water, Liquid, Liquid2"})
  void aFlashGivesTheKOfThePhasesThatItFound(String other, String first, String second) {
    core = new ThermoPackage(PropertyPackage.of("pr", List.of(other, "n-hexane")));
    specify(300, 2e5, 0.5, 0.5);
    new ThermoPackage10(core).calcEquilibrium(this, "TP", List.of("kvalue"));
    double ratio = values.get(first + " fraction")[0] / values.get(second + " fraction")[0];
    assertThat(values.get(first + second + " kvalue")[0] / ratio).isCloseTo(1, within(1e-8));
  }

  @Test
  void anOverallValueNeedsAFlashAndPassesOverAbsentPhases() throws Throwable {
    ThrowingCallable density = calculation("density", "Overall", "Mixture");
    specify(280, 3e6, 0.6, 0.3, 0.1);
    assertRefused(FAILED_INITIALISATION, "Flash it before", density);
    new ThermoPackage10(core).calcEquilibrium(this, "TP", List.of());
    density.call();
    double volume = ALKANES.flashTP(280, 3e6, new double[] {0.6, 0.3, 0.1}).volume();
    assertThat(values.get("Overall density")[0] * volume).isCloseTo(1, within(1e-10));
  }

  @Test
  void mistakesAreExplained() {
    assertRefused(
        FAILED_INITIALISATION,
        "no single value of temperature",
        calculation("vaporPressure", "Overall", "Pure"));
    specify(280, 3e6, 0.6, 0.3, 0.1);
    assertRefused(INVALID_ARGUMENT, "Vapor", calculation("vaporPressure", "Vapour", "Pure"));
    assertRefused(
        INVALID_ARGUMENT, "calcType Mixture", calculation("enthalpy.Dmoles", "Vapor", "Pure"));
    assertRefused(
        INVALID_ARGUMENT,
        "phases is empty",
        () -> new ThermoPackage10(core).calcProp(this, List.of("enthalpy"), List.of(), ""));
  }
}
