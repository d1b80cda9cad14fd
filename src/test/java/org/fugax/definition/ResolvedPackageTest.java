package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Models;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A package that is written out gives the same bits, and looks nothing up. */
class ResolvedPackageTest {
  private static final String FILE =
      """
      {%s, "maxPhases": 2, "name": "A \\"quoted\\" \\\\ name é",
       "compounds": ["methane", "7732-18-5", {"name": "C3", "Tc": 370.1, "idealGasCp": [20, 0.18]},
         {"name": "Cut", "Tc": 700, "Pc": 1.6e6, "omega": 0.65, "Zc": 0.24, "molarMass": 0.198,
          "idealGasCp": [39.5, 0.6], "volumeShift": -1e-5}],
       "interactions": [{"pair": ["CH4", "water"], "kij": 0.48}, {"pair": ["propane", "Cut"], "lij": 0.01},
         {"pair": ["CH4", "Cut"], "kij": {"a": 0.02, "b": 1e-4, "c": 1, "Tmin": 250, "Tmax": 450}},
         {"pair": ["water", "Cut"], "kij": 0.5}]}
      """;

  static Stream<String> recipes() {
    List<String> recipes = new ArrayList<>(List.of("\"model\": \"uw\", \"u\": 1.7, \"w\": -0.3"));
    Models.all().forEach(model -> recipes.add("\"model\": \"" + model.id() + '"'));
    for (AlphaFunction function : AlphaFunction.values()) {
      recipes.add("\"model\": \"t-pr\", \"alpha\": \"" + function.id() + '"');
      recipes.add("\"model\": \"srk\", \"alpha\": \"" + function.id() + '"');
    }
    return recipes.stream();
  }

  private static List<Object> everything(PropertyPackage thermo) {
    double[] z = new double[thermo.components().size()];
    Arrays.setAll(z, i -> 1.0 / (i + 1));
    List<Object> all = new ArrayList<>(List.of(thermo.name(), thermo.warnings(), thermo.limits()));
    List<Phase> phases = new ArrayList<>(thermo.flashTP(330, 2e6, z).phases());
    phases.add(thermo.phase(PhaseKind.VAPOR, 1500, 2e7, z));
    for (Phase phase : phases) {
      all.add(phase.warnings());
      for (String name : List.of("enthalpy", "entropy", "density", "logFugacity.Dtemperature")) {
        all.add(Arrays.toString(phase.property(name)));
      }
    }
    return all;
  }

  private static List<String> constants(String json) {
    return PackageFile.parse(json, "text").eos().compounds().stream()
        .map(
            c ->
                List.of(c.name(), c.cas(), c.formula(), c.synonyms(), new TreeMap<>(c.constants()))
                    .toString())
        .toList();
  }

  @ParameterizedTest
  @MethodSource("recipes")
  void everyModelComesBackToTheLastBit(String recipe) {
    PropertyPackage original = PropertyPackage.parse(FILE.formatted(recipe));
    PropertyPackage restored = PropertyPackage.parse(original.toJson());
    assertThat(everything(restored)).isEqualTo(everything(original));
    assertThat(restored.toJson()).isEqualTo(original.toJson());
    assertThat(constants(original.toJson())).isEqualTo(constants(FILE.formatted(recipe)));
  }

  /** Names and CAS numbers that no table knows stand for a release whose tables have changed. */
  @ParameterizedTest
  @MethodSource("recipes")
  void nothingIsLookedUp(String recipe) {
    PropertyPackage original = PropertyPackage.parse(FILE.formatted(recipe));
    String disguised =
        original
            .toJson()
            .replace("\"methane\"", "\"gone\"")
            .replace("\"water\"", "\"lost\"")
            .replace("74-82-8", "1-11-1")
            .replace("7732-18-5", "2-22-2");
    assertThat(everything(PropertyPackage.parse(disguised))).isEqualTo(everything(original));
  }

  @Test
  void everyCompoundOfTheDatabaseComesBack() {
    List<String> names = CompoundDatabase.all().stream().map(Compound::name).toList();
    String json = PropertyPackage.of("tc-pr", names).toJson();
    assertThat(PropertyPackage.parse(json).toJson()).isEqualTo(json);
  }

  @Test
  void aCompoundOfOnesOwnStaysSoWhenTheDatabaseLearnsItsName() {
    String json = PropertyPackage.parse(FILE.formatted("\"model\": \"pr\"")).toJson();
    assertThat(
            PropertyPackage.parse(json.replace("\"Cut\"", "\"n-decane\""))
                .components()
                .get(3)
                .cas())
        .isEmpty();
  }

  @Test
  void aChangeToASavedPackageActsAsOnTheOriginal() {
    String file = FILE.formatted("\"model\": \"tc-pr\"");
    String saved = PropertyPackage.parse(file).toJson();
    String[][] changes = {
      {"\"tc-pr\"", "\"he\""},
      {"\"tc-pr\"", "\"tc-rk\""},
      {"\"tc-pr\"", "\"tc-pr\", \"alpha\": \"sun4\""},
      {"370.1", "375.0"},
      {"0.65", "0.7"}
    };
    for (String[] change : changes) {
      assertThat(everything(PropertyPackage.parse(saved.replace(change[0], change[1]))))
          .isEqualTo(everything(PropertyPackage.parse(file.replace(change[0], change[1]))))
          .isNotEqualTo(everything(PropertyPackage.parse(saved)));
    }
    String renamed =
        PropertyPackage.of("pr", List.of("methane"))
            .toJson()
            .replaceFirst("(?s)(compounds.*?)methane", "$1ethane");
    assertThat(PropertyPackage.parse(renamed).components().get(0).formula()).contains("C2H6");
  }

  @Test
  void aDamagedKeyIsRefusedWithItsPlace() {
    String json = PropertyPackage.of("pr", List.of("methane")).toJson();
    assertThatThrownBy(() -> PropertyPackage.parse(json.replace("\"Tc\": [", "\"Tc\": [-")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("\"methane\" > resolved > database > constants > Tc");
  }
}
