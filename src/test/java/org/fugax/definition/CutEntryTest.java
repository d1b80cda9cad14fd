package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.fugax.Component;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.eos.catalog.Model;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class CutEntryTest {
  private static final String KEROSENE = "'boilingPoint': 480, 'specificGravity': 0.8";
  private static final double[] PURE = {1};

  private static PropertyPackage parse(String json) {
    return PropertyPackage.parse(json.replace('\'', '"'));
  }

  private static PropertyPackage cut(String model, String keys) {
    return parse("{'model': '" + model + "', 'compounds': [{'name': 'X', " + keys + "}]}");
  }

  private static Component constants(String keys) {
    return cut("tc-pr", keys).components().get(0);
  }

  /** At 60 F and 1 atm, or the vapor pressure. Water has 999.016 kg/m3 there. */
  private static double gravity(PropertyPackage fluid) {
    double temperature = (60 + 459.67) / 1.8;
    double pressure = Math.max(101325, fluid.pureProperty("vaporPressure", 0, temperature));
    Phase liquid = fluid.phase(PhaseKind.LIQUID, temperature, pressure, PURE);
    return liquid.molarMass() / liquid.volume() / 999.016;
  }

  private static double[] results(PropertyPackage fluid) {
    double[] amounts = fluid.components().stream().mapToDouble(unused -> 1).toArray();
    Phase liquid = fluid.phase(PhaseKind.LIQUID, 400, 2e7, amounts);
    return new double[] {liquid.volume(), liquid.enthalpy(), liquid.entropy(), liquid.lnPhi()[0]};
  }

  static List<String> models() {
    return Models.all().stream().map(Model::id).toList();
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelGivesTheGravityBackAndSavesEveryBit(String model) {
    assertThat(gravity(cut(model, "'boilingPoint': 265, 'specificGravity': 0.58")))
        .isCloseTo(0.58, within(1e-9));
    PropertyPackage fluid = cut(model, KEROSENE);
    assertThat(gravity(fluid)).isCloseTo(0.8, within(1e-9));
    PropertyPackage saved = PropertyPackage.parse(fluid.toJson());
    assertThat(results(saved)).isEqualTo(results(fluid));
    assertThat(saved.toJson()).isEqualTo(fluid.toJson());
  }

  @ParameterizedTest
  @CsvSource({"366, 0.727, 0.6", "540, 0.836, 0.6", "720, 0.91, 0.6", "900, 0.98, 2.5"})
  void aCutBoilsAtItsBoilingPointWithoutAWarning(double tb, double gravity, double kelvin) {
    PropertyPackage fluid =
        cut("tc-pr", "'boilingPoint': " + tb + ", 'specificGravity': " + gravity);
    assertThat(fluid.flashPVF(101325, 0, PURE).temperature()).isCloseTo(tb, within(kelvin));
    assertThat(fluid.warnings()).isEmpty();
  }

  @Test
  void anyTwoKeysGiveTheSameCut() {
    Component first = constants(KEROSENE);
    String mass = "'molarMass': " + first.molarMass().orElseThrow();
    for (String other : List.of("'boilingPoint': '206.85 C', ", "'specificGravity': 0.8, ")) {
      Component again = constants(other + mass);
      assertThat(again.boilingPoint().orElseThrow()).isCloseTo(480, within(1e-8));
      assertThat(again.specificGravity().orElseThrow()).isCloseTo(0.8, within(1e-10));
      assertThat(again.criticalPressure()).isCloseTo(first.criticalPressure(), within(1e-3));
    }
  }

  @Test
  void keysOverrideTheCorrelations() {
    PropertyPackage fluid = cut("pr", KEROSENE + ", 'molarMass': 0.15, 'Tc': 650, 'Pc': 2e6");
    Component cut = fluid.components().get(0);
    assertThat(List.of(cut.criticalTemperature(), cut.criticalPressure()))
        .containsExactly(650.0, 2e6);
    assertThat(cut.molarMass()).hasValue(0.15);
    assertThat(cut.criticalVolume().orElseThrow() * 2e6 / (8.314462618 * 650))
        .isCloseTo(cut.criticalCompressibility().orElseThrow(), within(1e-9));
    assertThat(gravity(fluid)).isCloseTo(0.8, within(1e-9));
    assertThat(fluid.flashPVF(101325, 0, PURE).temperature()).isCloseTo(480, within(1.0));

    var eos =
        PackageFileTest.parse(
                "{'compounds': [{'name': 'X', 'omega': 0.4, 'Zc': 0.25, 'volumeShift': 1e-6,"
                    + " 'idealGasCp': [200], "
                    + KEROSENE
                    + "}]}")
            .eos();
    assertThat(eos.compounds().get(0).omega()).isEqualTo(0.4);
    assertThat(eos.compounds().get(0).idealGasCp().orElseThrow().value().cp(500)).isEqualTo(200);
    assertThat(eos.shift(0)).isEqualTo(1e-6);
  }

  @Test
  void aCutInheritsNothingFromItsName() {
    PropertyPackage fluid =
        parse(
            "{'compounds': [{'name': 'C3', %1$s}, {'name': 'C10', %1$s}, 'propane']}"
                .formatted(KEROSENE));
    assertThat(fluid.components().subList(0, 2))
        .allMatch(cut -> cut.cas().isEmpty())
        .extracting(Component::criticalTemperature)
        .containsOnly(constants(KEROSENE).criticalTemperature());
    assertThat(fluid.indexOf("C3H8")).hasValue(2);
    assertThat(fluid.warnings())
        .singleElement()
        .asString()
        .contains("\"C3\"", "takes nothing from the database's \"propane\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'boilingPoint': 500                                  | needs two of "boilingPoint"
          'Tb': 500, 'SG': 0.8                                 | Tb: unknown key. A petroleum cut
          'boilingpoint': 500, 'specificGravity': 0.8          | Did you mean "boilingPoint"
          'boilingPoint': 180, 'specificGravity': 0.8          | from 225 to 1050 K, but is 180
          'boilingPoint': 500, 'specificGravity': 35           | 141.5/(131.5 + API)
          'boilingPoint': 700, 'specificGravity': 0.6          | specific gravity from 0.75 to 1.27, not 0.6
          'boilingPoint': 300, 'specificGravity': 1.2          | specific gravity from
          'molarMass': 215, 'specificGravity': 0.85            | molar mass in kg/mol from
          'molarMass': 215, 'boilingPoint': 550                | has a molar mass near
          'boilingPoint': 500, 'specificGravity': 0.8, 'Tc': 450 | no hydrocarbon with Tc = 450 K
          'boilingPoint': 500, 'specificGravity': 0.8, 'Pc': 20  | and Pc = 20 Pa
          'boilingPoint': 230, 'specificGravity': 0.5, 'Tc': 280 | no liquid at 60 F
          """)
  void whatNoCutCanBeIsRefused(String keys, String complaint) {
    assertThatThrownBy(() -> cut("tc-pr", keys))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(complaint);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'boilingPoint': 1020, 'specificGravity': 1.05                   | extrapolated
          'boilingPoint': 300, 'specificGravity': 0.9                     | unusually high
          'boilingPoint': 500, 'specificGravity': 0.71                    | unusually low
          'boilingPoint': 500, 'specificGravity': 0.8, 'molarMass': 0.25  | molar mass near 0.17
          """)
  void whatIsUnlikelyDrawsAWarningThatOutlastsSaving(String keys, String doubt) {
    PropertyPackage fluid = cut("tc-pr", keys);
    assertThat(fluid.warnings()).singleElement().asString().contains(doubt);
    assertThat(PropertyPackage.parse(fluid.toJson()).warnings())
        .singleElement()
        .asString()
        .contains(doubt);
  }

  @Test
  void anyPairOfKeysIsRefusedOrGivesASoundCut() {
    Random random = new Random(8);
    int accepted = 0;
    for (int trial = 0; trial < 600; trial++) {
      List<String> keys =
          List.of(
              "'boilingPoint': " + random.nextDouble(225, 1050),
              "'specificGravity': " + random.nextDouble(0.45, 1.45),
              "'molarMass': " + Math.exp(random.nextDouble(-3.6, 0.7)));
      String pair = keys.get(trial % 3) + ", " + keys.get((trial + 1) % 3);
      PropertyPackage fluid;
      try {
        fluid = cut("optim", pair);
      } catch (InvalidInputException refused) {
        continue;
      }
      accepted++;
      Component cut = fluid.components().get(0);
      assertThat(gravity(fluid))
          .as(pair)
          .isCloseTo(cut.specificGravity().orElseThrow(), within(1e-8));
      assertThat(fluid.flashPVF(101325, 0, PURE).temperature())
          .as(pair)
          .isCloseTo(cut.boilingPoint().orElseThrow(), withinPercentage(1.5));
      assertThat(
              List.of(50.0, 300.0, 1000.0, 3000.0).stream()
                  .map(t -> fluid.pureProperty("idealGasHeatCapacity", 0, t)))
          .as(pair)
          .isSorted()
          .allMatch(cp -> cp > 33);
    }
    assertThat(accepted).isGreaterThan(250);
  }

  @Test
  void aSavedCutIgnoresTodaysCorrelationsUntilItsKeysChange() {
    PropertyPackage fluid = cut("tc-pr", KEROSENE);
    String tc = Double.toString(fluid.components().get(0).criticalTemperature());
    String older = fluid.toJson().replace(tc, "660.0");
    assertThat(PropertyPackage.parse(older).components().get(0).criticalTemperature())
        .isEqualTo(660);
    String denser = older.replace("\"specificGravity\": 0.8,", "\"specificGravity\": 0.82,");
    assertThat(results(PropertyPackage.parse(denser)))
        .isEqualTo(results(cut("tc-pr", "'boilingPoint': 480, 'specificGravity': 0.82")));
  }

  /** The figures are those of the day on which the file was saved. */
  @Test
  void theFrozenSampleKeepsItsResults() {
    PropertyPackage fluid =
        PropertyPackage.load(Path.of("src/test/resources/org/fugax/definition/saved-cuts.json"));
    assertThat(fluid.components().get(3).criticalTemperature()).isEqualTo(981.2971607838579);
    FlashResult state = fluid.flashTP(400, 5e6, new double[] {5, 2, 2, 1});
    assertThat(state.vaporFraction()).isCloseTo(0.42298199292993416, withinPercentage(1e-6));
    assertThat(state.volume()).isCloseTo(4.1158451073428266e-4, withinPercentage(1e-6));
    assertThat(state.enthalpy()).isCloseTo(-8578.246389600532, withinPercentage(1e-6));
  }

  @Test
  void aSavedShiftFollowsTheGravityThoughTheCriticalConstantsStay() {
    String saved =
        cut("pr", KEROSENE + ", 'Tc': 660, 'Pc': 2e6, 'omega': 0.5, 'Zc': 0.25").toJson();
    String denser = saved.replace("\"specificGravity\": 0.8,", "\"specificGravity\": 0.82,");
    assertThat(gravity(PropertyPackage.parse(denser))).isCloseTo(0.82, within(1e-9));
  }
}
