package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.VAPOR;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.plot.DiagramPlot;
import org.fugax.unit.UnitSystem;
import org.junit.jupiter.api.Test;

/** What has no answer gets a named failure, never a NaN or an infinity. */
class UnanswerableTest {
  private static final PropertyPackage OIL =
      PropertyPackage.of("pr", List.of("methane", "n-decane"));
  private static final double[] EVEN = {1, 1};
  private static final double[] PURE = {1};

  private static PropertyPackage withAlpha(String model, String function, String parameters) {
    return PropertyPackage.parse(
        """
        {"model": "%s", "compounds": [
          {"name": "methane", "alpha": {"function": "%s", "parameters": [%s]}}]}"""
            .formatted(model, function, parameters));
  }

  private static void assertFails(Class<?> kind, String words, ThrowingCallable call) {
    assertThatThrownBy(call).isInstanceOf(kind).hasMessageContaining(words);
  }

  @Test
  void aWrongNameOrNumberIsRefused() {
    Class<?> kind = InvalidInputException.class;
    Phase vapor = OIL.phase(VAPOR, 300, 1e5, EVEN);
    assertFails(kind, "give 0 to 1", () -> OIL.pureProperty("vaporPressure", 2, 300));
    assertFails(kind, "give 0 to 1", () -> OIL.pureProperty("vaporPressure", -1, 300));
    assertFails(kind, "\"vaporPressure\"", () -> OIL.pureProperty("vapourPressure", 1, 300));
    assertFails(kind, "\"kvalue\"", () -> vapor.property("kvalu", vapor));
    Specification state = Specification.of(Variable.TEMPERATURE, 300, Variable.PRESSURE, 1e5);
    assertFails(kind, "allow at least one", () -> state.withPhases(Set.of()));
  }

  @Test
  void whatOverflowsIsRefusedAndItsLogarithmIsGiven() {
    Class<?> kind = PropertyUnavailableException.class;
    double largest = Math.log(Double.MAX_VALUE);
    Phase crushed = OIL.phase(LIQUID, 1, 1e9, EVEN);
    assertThat(crushed.property("logFugacityCoefficient")[1]).isFinite().isGreaterThan(largest);
    assertFails(kind, "no finite value at 1 K", () -> crushed.property("fugacityCoefficient"));

    Phase liquid = OIL.phase(LIQUID, 1, 1e-10, EVEN);
    Phase vapor = OIL.phase(VAPOR, 1, 1e-10, EVEN);
    assertThat(liquid.property("logKvalue", vapor)[1]).isFinite().isGreaterThan(largest);
    assertFails(kind, "ask for logKvalue", () -> liquid.property("kvalue", vapor));
  }

  @Test
  void aPhaseWithANegativeHeatCapacityHasNoSpeedOfSound() {
    Phase frozen =
        PropertyPackage.of("chen", List.of("methane", "n-decane")).phase(LIQUID, 1, 1e-10, EVEN);
    assertThat(frozen.cp() * frozen.cv()).isNegative();
    assertFails(PropertyUnavailableException.class, "no speed of sound", frozen::speedOfSound);
  }

  /** This alpha is exp((Tr^3 - 1)/2). */
  @Test
  void anAlphaThatRunsAwayIsNamed() {
    PropertyPackage wild = withAlpha("pr", "twu91", "-0.5, 1, 3");
    String words = "for methane run away at 1500 K";
    assertFails(NoSolutionException.class, words, () -> wild.phase(VAPOR, 1500, 1e5, PURE));
    assertFails(NoSolutionException.class, words, () -> wild.flashTP(1500, 1e5, PURE));
  }

  /** With m = -2, alpha/Tr is below 1 at 0.8 Tc, so the fluid is supercritical there. */
  @Test
  void anAlphaThatLeavesNoLiquidIsNamed() {
    assertFails(
        InvalidInputException.class,
        "no liquid at 0.8 Tc",
        () -> withAlpha("tc-pr", "soave", "-2"));
    Phase dense = withAlpha("pr", "soave", "-2").phase(LIQUID, 150, 1e7, PURE);
    assertFails(PropertyUnavailableException.class, "check its alpha", dense::viscosity);
  }

  /** At the spinodal the liquid's volume jumps to the vapor's. */
  @Test
  void aLiquidAtItsSpinodalHasNoDerivativeOfCp() {
    PropertyPackage propane = PropertyPackage.of("pr", List.of("propane"));
    double exists = 300;
    double gone = 369;
    for (int k = 0; k < 50; k++) {
      double middle = (exists + gone) / 2;
      if (propane.phase(LIQUID, middle, 1e5, PURE).volume() < 1e-3) {
        exists = middle;
      } else {
        gone = middle;
      }
    }
    Phase last = propane.phase(LIQUID, exists, 1e5, PURE);
    assertFails(
        PropertyUnavailableException.class,
        "limit of its existence",
        () -> last.property("heatCapacityCp.Dtemperature"));
  }

  @Test
  void aHeatCapacityThatOverflowsGivesNoNumber() {
    PropertyPackage huge =
        PropertyPackage.parse(
            """
            {"model": "pr", "compounds": [{"name": "x", "Tc": 500, "Pc": 3e6, "omega": 0.2,
              "molarMass": 0.1, "idealGasCp": [1e300, 1e300, 1e300, 1e300]}]}""");
    Class<?> kind = PropertyUnavailableException.class;
    assertFails(
        kind, "no finite value at 2000 K", () -> huge.pureProperty("idealGasEnthalpy", 0, 2000));
    Phase hot = huge.phase(VAPOR, 2000, 1e5, PURE);
    assertFails(kind, "no thermal conductivity at 2000 K and 100000 Pa", hot::thermalConductivity);
  }

  @Test
  void aPhaseWhereTheModelHasNoRootIsRefused() {
    assertFails(
        NoSolutionException.class,
        "no fluid of this composition at 450 K and 100000 Pa",
        () -> brokenFrom400To500K().phase(VAPOR, 450, 1e5, EVEN));
  }

  @Test
  void aDiagramThatBreaksOffSaysSoInItsPlot() {
    PhaseDiagram broken = brokenFrom400To500K().envelope(EVEN);
    assertThat(broken.isComplete()).isFalse();
    assertThat(broken.toString()).containsPattern("DEW, \\d+ points");
    assertThat(DiagramPlot.envelope("", UnitSystem.SI).draw(broken).svg())
        .asString(StandardCharsets.UTF_8)
        .contains("Incomplete: a line could not be followed");
  }

  /** There it finds no root, and its temperature jitters so that no line can be followed. */
  private static PropertyPackage brokenFrom400To500K() {
    return OtherFamilies.parse(OIL.toJson(), cubic -> broken(HelmholtzModel.class, cubic, null));
  }

  private static <T> T broken(Class<T> type, Object sound, Isotherm isotherm) {
    InvocationHandler handler =
        (proxy, method, arguments) -> {
          if (sound instanceof Isotherm
              && method.getName().matches("set|trySet")
              && arguments[0] instanceof Double t
              && Math.abs(t - 450) < 50) {
            arguments[0] = t + Math.sin(1e9 * t);
          }
          Object result = method.invoke(sound, arguments);
          return switch (method.getName()) {
            case "subset" -> broken(HelmholtzModel.class, result, null);
            case "newIsotherm" -> broken(Isotherm.class, result, (Isotherm) result);
            case "newResidual" -> broken(Residual.class, result, isotherm);
            case "setPressure" -> (boolean) result && Math.abs(isotherm.temperature() - 450) > 50;
            default -> result;
          };
        };
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  /** This alpha is exp(30 (1 - Tr)), which runs away at the cold end of the line of kij. */
  @Test
  void anAlphaThatRunsAwayLeavesAPairWithWaterWithoutADefault() {
    PropertyPackage wet =
        PropertyPackage.parse(
            """
            {"model": "pr", "compounds": ["water",
              {"name": "ethanol", "alpha": {"function": "melhem", "parameters": [30, 0]}}]}""");
    assertThat(wet.warnings()).anyMatch(line -> line.contains("kij is 0 for want of a value"));
  }
}
