package org.fugax;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fugax.PhaseKind.LIQUID;
import static org.fugax.PhaseKind.VAPOR;

import java.util.List;
import java.util.Set;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.fugax.error.InvalidInputException;
import org.fugax.error.NoSolutionException;
import org.fugax.error.PropertyUnavailableException;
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
}
