package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fugax.capeopen.Fixtures.ALKANES;
import static org.fugax.capeopen.Fixtures.WITH_CUT;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;

import java.util.List;
import org.fugax.PhaseKind;
import org.junit.jupiter.api.Test;

class PropertyRoutineTest {
  private final FakeMaterial material =
      new FakeMaterial("n-hexane", "methane").withPhase("Liquid", 300, 5e6, 0.8, 0.2);
  private final ThermoPackage thermo = using(ALKANES, material);

  @Test
  void everyListedPropertyComputesForASubset() {
    List<String> names = thermo.properties().singlePhaseNames();
    thermo.calcSinglePhaseProp(names, "Liquid");
    assertThat(material.written).hasSameSizeAs(names);
    assertThat(names).allMatch(name -> thermo.properties().checkSinglePhase(name, "LIQUID2"));
    assertThat(names.get(names.size() - 1)).contains(".D");
  }

  @Test
  void theCallersSpellingComesBackWithTheRightBasis() {
    thermo.calcSinglePhaseProp(List.of("heatCapacity", "ENERGY.Dpressure", "Fugacity"), "Liquid");
    assertThat(material.written)
        .containsExactly(
            "Liquid heatCapacity mole", "Liquid ENERGY.Dpressure mole", "Liquid Fugacity");
    assertThat(material.scalar("Liquid heatCapacity mole"))
        .isEqualTo(ALKANES.phase(PhaseKind.LIQUID, 300, 5e6, new double[] {0.2, 0, 0.8}).cp());
  }

  /** The matrix of ln phi is symmetric, and would hide a transposition. */
  @Test
  void aMatrixHasTheDerivativeByMolesJOfValueIAtJTimesNPlusI() {
    thermo.calcSinglePhaseProp(List.of("fugacity.Dmoles"), "Liquid");
    double step = 1e-6;
    double[][] fugacity = new double[2][];
    for (int side = 0; side < 2; side++) {
      material.withPhase("Liquid", 300, 5e6, 0.8, 0.2 + (2 * side - 1) * step);
      thermo.calcSinglePhaseProp(List.of("fugacity"), "Liquid");
      fugacity[side] = material.get("Liquid fugacity");
    }
    for (int i = 0; i < 2; i++) {
      assertThat(material.get("Liquid fugacity.Dmoles")[2 + i])
          .isCloseTo((fugacity[1][i] - fugacity[0][i]) / (2 * step), withinPercentage(1e-4));
    }
  }

  @Test
  void oneFailureWritesNothing() {
    assertRefused(
        CapeError.LIMITED_IMPL,
        "\"enthalpy\"",
        () -> thermo.calcSinglePhaseProp(List.of("density", "enthalphy"), "Liquid"));
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "Solid",
        () -> thermo.calcSinglePhaseProp(List.of("density"), "Solid"));
    FakeMaterial cut = new FakeMaterial("Cut", "methane").withPhase("Liquid", 300, 5e6, 0.8, 0.2);
    ThermoPackage poor = using(WITH_CUT, cut);
    assertRefused(
        CapeError.PROPERTY_NOT_AVAILABLE,
        "Cut",
        () -> poor.calcSinglePhaseProp(List.of("density", "enthalpy"), "Liquid"));
    assertThat(poor.properties().checkSinglePhase("enthalpy", "Liquid")).isFalse();
    assertThat(material.written).isEmpty();
    assertThat(cut.written).isEmpty();
  }

  @Test
  void kvalueIsTheRatioOfFractionsAtEquilibrium() {
    material.withPhase("Overall", 300, 5e6, 0.5, 0.5);
    thermo.calcEquilibrium(
        List.of("temperature", "", "Overall"), List.of("pressure", "", "Overall"), "");
    thermo.calcTwoPhaseProp(List.of("kvalues"), List.of("Vapor", "Liquid"));
    thermo.calcTwoPhaseProp(List.of("logKvalue"), List.of("Liquid", "Vapor"));
    for (int i = 0; i < 2; i++) {
      double k = material.get("Vapor fraction mole")[i] / material.get("Liquid fraction mole")[i];
      assertThat(material.get("Vapor/Liquid kvalues")[i]).isCloseTo(k, withinPercentage(1e-6));
      assertThat(material.get("Liquid/Vapor logKvalue")[i]).isCloseTo(-Math.log(k), within(1e-8));
    }
    List<String> same = List.of("Vapor", "vapor");
    assertThat(thermo.properties().checkTwoPhase("kvalue", same)).isFalse();
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "two different",
        () -> thermo.calcTwoPhaseProp(List.of("kvalue"), same));
  }

  @Test
  void lnPhiGivesWhatTheFlagsAskAndLeavesTheMaterialAlone() {
    material.values.clear();
    double[][] results = thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {0.1, 0.9}, 1 + 8);
    double[] lnPhi = ALKANES.phase(PhaseKind.VAPOR, 400, 1e6, new double[] {0.9, 0, 0.1}).lnPhi();
    assertThat(results[0]).containsExactly(lnPhi[2], lnPhi[0]);
    assertThat(results[1]).isEmpty();
    assertThat(results[2]).isEmpty();
    assertThat(results[3]).hasSize(4);
    assertThat(material.written).isEmpty();
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "flags",
        () -> thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {0.1, 0.9}, 16));
  }

  @Test
  void aTrialFractionBelowZeroCountsAsZero() {
    assertThat(thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {-0.01, 1.01}, 1)[0])
        .containsExactly(thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {0, 1}, 1)[0]);
    assertRefused(
        CapeError.INVALID_ARGUMENT,
        "methane",
        () -> thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {-0.01, -1}, 1));
  }

  @Test
  void theSameMaterialIsReadAgainWhenItIsSetAgain() {
    material.compounds = List.of("propane");
    material.onCompoundIds = thermo::unsetMaterial; // The lock is re-entrant.
    thermo.setMaterial(material);
    assertThat(thermo.calcAndGetLnPhi("Vapor", 400, 1e6, new double[] {1}, 1)[0]).hasSize(1);
    assertThat(material.releases).isEqualTo(1);
  }

  @Test
  void aRefusedMaterialIsReleasedAndLeavesNoneSet() {
    for (FakeMaterial bad :
        List.of(new FakeMaterial(), new FakeMaterial("water"), new FakeMaterial("C1", "methane"))) {
      assertRefused(CapeError.FAILED_INITIALISATION, "", () -> thermo.setMaterial(bad));
      assertThat(bad.releases).isEqualTo(1);
    }
    assertThat(material.releases).isEqualTo(1);
    assertRefused(
        CapeError.BAD_INV_ORDER, "", () -> thermo.calcSinglePhaseProp(List.of("volume"), "Vapor"));
  }
}
