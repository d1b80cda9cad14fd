package org.fugax.definition;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.compound.Compound;
import org.fugax.compound.CompoundDatabase;
import org.fugax.compound.Constant;
import org.fugax.eos.Root;
import org.fugax.eos.catalog.AlphaFunction;
import org.fugax.eos.catalog.Models;
import org.fugax.eos.catalog.Species;
import org.fugax.eos.cubic.Alpha;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.TemperatureFunction;
import org.fugax.phase.PhaseModel;
import org.junit.jupiter.api.Test;

/** A frozen file that uses every key must mean the same in every release. */
class FormatVersionOneTest {
  static final Path FILE = Path.of("src/test/resources/org/fugax/definition/format-version-1.json");

  private final PackageDefinition definition = PackageFile.read(FILE);

  @Test
  void namesAndConstants() {
    assertThat(definition.name()).isEqualTo("Every key");
    assertThat(definition.maxPhases()).isEqualTo(2);
    assertThat(definition.eos().compounds())
        .extracting(Compound::name)
        .containsExactly("Methane", "carbon dioxide", "n-decane", "C11+");
    Compound cut = definition.eos().compounds().get(3);
    assertThat(cut.get(Constant.CRITICAL_COMPRESSIBILITY)).hasValue(0.24);
    assertThat(cut.get(Constant.MOLAR_MASS)).hasValue(0.198);
    assertThat(cut.idealGasCp().orElseThrow().value().cp(100)).isEqualTo(99.5);
  }

  @Test
  void theEquationIsTheOneBuiltByHand() {
    Optional<Alpha> sun4 = Optional.of(AlphaFunction.SUN4.with(2.4, 0.44, -0.016));
    Compound cut = Compound.of("C11+", 700, 1.6e6, 0.65, "test");
    EquationOfState expected =
        Models.uw(2.16, -0.86)
            .withAlphaFunction(AlphaFunction.SOAVE)
            .equation(
                List.of(
                    Species.of(CompoundDatabase.require("methane")),
                    Species.of(CompoundDatabase.require("carbon dioxide")),
                    new Species(CompoundDatabase.require("n-decane"), sun4, OptionalDouble.empty()),
                    new Species(cut, Optional.empty(), OptionalDouble.of(2.5e-5))),
                List.of(
                    new Interaction(0, 3, TemperatureFunction.constant(0.05), 0),
                    new Interaction(1, 2, TemperatureFunction.constant(0.11), -0.02)));
    // The file was never saved, so its unlisted pairs take the defaults of the day.
    String withoutDefaults =
        PackageFile.text(FILE).replace("\"database\": true", "\"defaultKij\": \"none\"");
    assertThat(lnPhi(PackageFile.parse(withoutDefaults, "text").eos())).isEqualTo(lnPhi(expected));
  }

  @Test
  void thePackagesAlphaReplacesTheModels() {
    String json = "{'model': 'vdw', 'compounds': ['methane', 'CO2', 'ethane', 'propane']";
    assertThat(lnPhi(PackageFileTest.parse(json + ", 'alpha': 'soave'}").eos()))
        .isNotEqualTo(lnPhi(PackageFileTest.parse(json + "}").eos()));
  }

  private static double[] lnPhi(EquationOfState eos) {
    return new PhaseModel(eos)
        .state(320, 1e7, new double[] {0.1, 0.2, 0.3, 0.4}, Root.LIQUID)
        .lnPhi();
  }
}
