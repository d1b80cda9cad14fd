package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A host holds a mixture of hexane and methane, in that order, at 280 K. */
class MolarSpecificationTest {
  private static final double[] FEED = {0.75, 0, 0.25};
  private static final double ENTHALPY = ALKANES.flashTP(280, 3e6, FEED).enthalpy();
  private static final double METHANE = ALKANES.components().get(0).molarMass().orElseThrow();
  private static final double HEXANE = ALKANES.components().get(2).molarMass().orElseThrow();
  private static final double MASS = 0.75 * METHANE + 0.25 * HEXANE;
  private static final double BY_MOLE_ALONE = ALKANES.flashPH(3e6, ENTHALPY, FEED).temperature();

  private final FakeMaterial material = new FakeMaterial("n-hexane", "methane");
  private final List<String> log = new ArrayList<>();

  private double temperature(double byMole, double... byMass) {
    material.withPhase("Overall", 1, 3e6, 1, 3);
    material.with("Overall enthalpy mole", byMole).with("Overall enthalpy mass", byMass);
    ThermoPackage thermo = using(ALKANES, material);
    thermo.diagnostics().logTo(log::add, null);
    thermo.calcEquilibrium(List.of("pressure"), List.of("enthalpy"), "");
    return material.scalar("Overall temperature");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 0.998, 1.002, 2.5})
  void aStaleMolarMassGivesWayToTheMassBasis(double factor) {
    assertThat(temperature(ENTHALPY * factor, ENTHALPY / MASS)).isCloseTo(280, within(1e-6));
    // This host lists no molar masses, so they might instead be other than ours.
    assertThat(log).singleElement().asString().contains("does not fit its value by mass");
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1 + 1e-15, 1 - 2e-4, 1 + 9e-4})
  void basesThatAgreeGiveTheBitsOfTheMoleBasis(double factor) {
    assertThat(temperature(ENTHALPY, ENTHALPY / (MASS * factor))).isEqualTo(BY_MOLE_ALONE);
    material.molarMasses = new double[] {1000 * HEXANE, 1000 * METHANE};
    assertThat(temperature(ENTHALPY, ENTHALPY / (MASS * factor))).isEqualTo(BY_MOLE_ALONE);
    assertThat(log).isEmpty();
  }

  @Test
  void aHostsOwnMolarMassesAreTheOnesThatCount() {
    material.molarMasses = new double[] {86, 16};
    double byMass = ENTHALPY / 0.0335;
    assertThat(temperature(ENTHALPY, byMass)).isEqualTo(BY_MOLE_ALONE);
    assertThat(temperature(ENTHALPY * 0.9999, byMass)).isCloseTo(280, within(1e-6));
  }

  @Test
  void aHostLikeDwsimIsHeldToOurMolarMasses() {
    material.forwardsCalls = true;
    assertThat(temperature(ENTHALPY * 1.0001, ENTHALPY / MASS)).isCloseTo(280, within(1e-6));
    assertThat(temperature(ENTHALPY, ENTHALPY / MASS)).isEqualTo(BY_MOLE_ALONE);
    assertThat(log).isEmpty();
  }

  @Test
  void whatIsNoValueByMassIsPassedOver() {
    for (double[] byMass : new double[][] {{}, {0}, {Double.NaN}, {ENTHALPY}, {1, 2}}) {
      assertThat(temperature(ENTHALPY, byMass)).isEqualTo(BY_MOLE_ALONE);
    }
    assertThat(log).isEmpty();
    assertThat(temperature(ENTHALPY, ENTHALPY / MASS / 1000)).isEqualTo(BY_MOLE_ALONE);
    assertThat(log).singleElement().asString().contains("enthalpy by mass does not fit");
  }

  @Test
  void aMaterialThatIsTakenAwayMeanwhileGetsNoResult() {
    material.onGet =
        key -> {
          if (key.equals("Overall enthalpy mass")) {
            throw CapeError.BAD_INV_ORDER.because("The material is gone.");
          }
        };
    assertRefused(CapeError.BAD_INV_ORDER, "is gone", () -> temperature(ENTHALPY, ENTHALPY / MASS));
    assertThat(material.written).isEmpty();
  }
}
