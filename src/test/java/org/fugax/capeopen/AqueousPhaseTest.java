package org.fugax.capeopen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fugax.capeopen.Fixtures.assertRefused;
import static org.fugax.capeopen.Fixtures.using;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fugax.PropertyPackage;
import org.junit.jupiter.api.Test;

/** A package with an aqueous phase, as hosts and scripts see it. */
class AqueousPhaseTest {
  private static final PropertyPackage PLAIN =
      PropertyPackage.of("tc-pr", List.of("methane", "n-decane", "water"));
  private static final PropertyPackage WET = PLAIN.withAqueousPhase();
  private static final double[] GAS = {0.9, 0.003, 0.097};
  private static final double WATER = PLAIN.flashTP(360, 20e5, GAS).phases().get(1).fraction();
  private static final List<String> T = List.of("temperature", "", "Overall");
  private static final List<String> P = List.of("pressure", "", "Overall");

  private final FakeMaterial material =
      new FakeMaterial("methane", "n-decane", "water").withPhase("Overall", 360, 20e5, GAS);
  private final ThermoPackage thermo = using(WET, material);

  private static List<String> attribute(String name, PropertyPackage thermo) {
    return Stream.of(PhaseLabel.values())
        .map(phase -> phase.attribute(name, new ThermoPackage(thermo)))
        .toList();
  }

  @Test
  void waterAloneIsLiquid2() {
    thermo.calcEquilibrium(T, P, "");
    assertThat(material.phases).containsExactly("Vapor", "Liquid2");
    assertThat(material.scalar("Liquid2 phaseFraction mole")).isEqualTo(WATER);
  }

  @Test
  void aHostWithOneLiquidKeepsItsWaterAndIsTold() {
    List<String> heard = new ArrayList<>();
    thermo.diagnostics().tell(heard::add);
    material.phases = List.of("Vapor", "Liquid");
    thermo.calcEquilibrium(T, P, "");
    assertThat(material.phases).containsExactly("Vapor", "Liquid");
    assertThat(material.scalar("Liquid phaseFraction mole")).isCloseTo(WATER, within(1e-12));
    assertThat(heard).anyMatch(warning -> warning.contains("liquid2 is not allowed"));
  }

  @Test
  void aFractionOfLiquidIsNeverMetWithWater() {
    List<String> ofLiquid = List.of("phaseFraction", "Mole", "Liquid");
    material.with("Liquid phaseFraction mole", WATER);
    assertRefused(
        CapeError.LIMITED_IMPL, "Liquid2 forms", () -> thermo.calcEquilibrium(P, ofLiquid, ""));
    assertThat(material.written).isEmpty();
    material.with("Overall fraction mole", 0.8, 0.2, 0);
    thermo.calcEquilibrium(P, ofLiquid, "");
    assertThat(material.scalar("Liquid phaseFraction mole")).isCloseTo(WATER, within(1e-9));
  }

  @Test
  void aFlowsheetSavesTheKey() {
    ThermoPackage opened = new ThermoPackage(PLAIN);
    opened.load(new ByteArrayInputStream(thermo.save()));
    assertThat(new ScriptFlash(opened, "TP", 360, 20e5, GAS).phases())
        .containsExactly("Vapor", "Liquid2");
  }

  /** A script's flash runs on Thermo 1.0. */
  @Test
  void aScriptFindsTheWaterInLiquid2() {
    ScriptFlash flash = new ScriptFlash(thermo, "TP", 360, 20e5, GAS);
    assertThat(flash.phases()).containsExactly("Vapor", "Liquid2");
    assertThat(flash.value("phaseFraction", "Liquid")).isZero();
    assertThat(flash.value("phaseFraction", "Liquid2")).isEqualTo(WATER);
    assertThat(flash.value("enthalpy", "Overall"))
        .isCloseTo(PLAIN.flashTP(360, 20e5, GAS).enthalpy(), within(1e-6));
    double ratio = flash.values("fraction", "Vapor")[2] / flash.values("fraction", "Liquid2")[2];
    assertThat(flash.values("kvalue", "VaporLiquid2")[2]).isCloseTo(ratio, within(1e-9));
  }

  @Test
  void thePhasesAreDescribedByTheirCompoundAndNotByDensity() {
    PropertyPackage inhibited =
        PropertyPackage.of("pr", List.of("methane", "MEG", "H2O")).withAqueousPhase();
    String water = inhibited.components().get(2).name();
    assertThat(attribute("KeyCompoundId", inhibited)).containsExactly("", "", water);
    assertThat(attribute("ExcludedCompoundId", inhibited)).containsExactly("", water, "");
    assertThat(attribute("DensityDescription", inhibited)).containsOnly("");
    assertThat(attribute("UserDescription", inhibited).get(2)).startsWith("The aqueous liquid");
    PropertyPackage dry = PropertyPackage.of("pr", List.of("methane", "methanol"));
    assertThat(PhaseLabel.keyCompoundIds(new ThermoPackage(dry.withAqueousPhase())))
        .containsExactly("", "", "methanol");

    assertThat(attribute("KeyCompoundId", PLAIN)).containsOnly("");
    assertThat(attribute("ExcludedCompoundId", PLAIN)).containsOnly("");
    assertThat(attribute("DensityDescription", PLAIN)).containsExactly("", "Light", "Heavy");
  }
}
