package org.fugax.flash;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PropertyPackage;
import org.fugax.error.NoSolutionException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Saturation points and diagrams of a model that is undefined at some of the temperatures tried.
 */
class UndefinedTemperatureTest {
  private static final double[] Z = {0.6, 0.4};
  private static final double TC = 425.12;
  private static final double STEEPNESS = 40;

  /** Its alpha, exp(40 (1 - Tr)), runs away below about 280 K. */
  private static final PropertyPackage STEEP = withAlpha("melhem", STEEPNESS + ", 0");

  private static PropertyPackage withAlpha(String function, String parameters) {
    return PropertyPackage.parse(
        """
        {"formatVersion": 1, "name": "Steep", "model": "pr", "database": false, "compounds": [
          {"name": "A", "Tc": 190.56, "Pc": 4.599e6, "omega": 0.011},
          {"name": "B", "Tc": %s, "Pc": 3.796e6, "omega": 0.2,
           "alpha": {"function": "%s", "parameters": [%s]}}]}"""
            .formatted(TC, function, parameters));
  }

  /** A model that is defined throughout, and is the steep one at the given temperature. */
  private static PropertyPackage equalAt(double temperature) {
    double tr = temperature / TC;
    double m = Math.expm1(0.5 * STEEPNESS * (1 - tr)) / (1 - Math.sqrt(tr));
    return withAlpha("soave", Double.toString(m));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aSaturationPointIsFoundThoughItsLineLeavesTheModel(double fraction) {
    assertThat(STEEP.flashTVF(420, fraction, Z).pressure())
        .isCloseTo(equalAt(420).flashTVF(420, fraction, Z).pressure(), withinPercentage(1e-6));
  }

  @Test
  void aDewPointIsFoundThoughWilsonsEstimateIsOutsideTheModel() {
    double temperature = STEEP.flashPVF(1e5, 1, Z).temperature();
    assertThat(equalAt(temperature).flashTVF(temperature, 1, Z).pressure())
        .isCloseTo(1e5, withinPercentage(1e-6));
  }

  @Test
  void theEnvelopeAndTheSearchOfTheSpinodalFindOneCriticalPoint() {
    PhaseDiagram envelope = STEEP.envelope(Z);
    FlashResult critical = STEEP.criticalPoint(Z);
    assertThat(envelope.isComplete()).isTrue();
    assertThat(envelope.criticalPoints()).hasSize(1);
    assertThat(envelope.criticalPoints().get(0).pressure())
        .isCloseTo(critical.pressure(), withinPercentage(1e-4));
  }

  /** The searches end before they reach the cold, where nothing is known. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5})
  void aVaporFractionIsNotDeniedForTemperaturesOutsideTheModel(double fraction) {
    assertThatThrownBy(() -> withAlpha("melhem", "12, 0").flashPVF(8e6, fraction, Z))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining("was found, but the model's temperature functions for B run away")
        .hasMessageNotContaining("any T");
  }

  @Test
  void aDiagramWarnsThatItsRangeLeavesTheModel() {
    String warning = "lines may be missing, because the model's temperature functions for B";
    assertThat(STEEP.envelope(Z).warnings()).anyMatch(text -> text.startsWith(warning));
    assertThat(STEEP.txy("A", "B", 1e7).warnings()).anyMatch(text -> text.startsWith(warning));
    assertThat(equalAt(420).envelope(Z).warnings()).noneMatch(text -> text.startsWith(warning));
  }

  /** With this alpha the attraction falls on cooling, and the isotherms have no loop. */
  @Test
  void aCompoundWithoutALiquidIsNamed() {
    assertThatThrownBy(() -> withAlpha("melhem", "-3, 0").flashTVF(400, 0.5, new double[] {0, 1}))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageStartingWith("in this model B has no liquid at T = 400 K");
  }

  @Test
  void aTemperatureThatTheUserAsksForIsRefusedWithItsCause() {
    String cause = "functions for B run away at 200 K";
    assertThatThrownBy(() -> STEEP.flashTVF(200, 0.5, new double[] {0, 1}))
        .isInstanceOf(NoSolutionException.class)
        .hasMessageContaining(cause);
    assertThatThrownBy(() -> STEEP.flashTVF(200, 1, Z)).hasMessageContaining(cause);
    assertThatThrownBy(() -> STEEP.pxy("A", "B", 200)).hasMessageContaining(cause);
  }
}
