package org.fugax.eos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.capeopen.ThermoPackage;
import org.fugax.error.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Outside its range a model warns or refuses through the door that every front end uses. */
class RangeTest {
  private static final double[] ALONE = {1};

  private static PropertyPackage own(String model, String constants) {
    String json = "{'model': '" + model + "', 'compounds': [{'name': 'mine', " + constants + "}]}";
    return PropertyPackage.parse(json.replace('\'', '"'));
  }

  private static PropertyPackage load(String model, String compound) {
    String cut = "{'name': 'cut', 'Tc': 700, 'Pc': 1.5e6, " + compound + "}";
    String entry = compound.contains(":") ? cut : "'" + compound + "'";
    String json = "{'model': " + model + ", 'compounds': [" + entry + "]}";
    return PropertyPackage.parse(json.replace('\'', '"'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'hkm1'  | helium                            | helium in hkm1: .*grows without bound
          'hkm2'  | helium                            | helium in hkm2: .*grows without bound
          'gpr'   | helium                            | helium in gpr: .*grows without bound
          'hkm1'  | 'omega': 3                        | cut in hkm1: .*Zc below 0.1
          'pr'    | 'omega': 2.6                      | cut in pr: .*-0.22 to 0.7.*factor of 3
          'chen'  | hydrogen                          | hydrogen in chen: .*-0.05 to 0.92
          'chen'  | 'omega': 1.1                      | cut in chen: .*-0.05 to 0.92
          'he'    | 'omega': 0.5                      | cut in he: .*add "Zc"
          'he'    | 'omega': 0.5, 'Zc': 0.3286        | cut in he: .*0.1 to 0.32, not 0.3286
          'he'    | 'omega': 0.5, 'Zc': 0.25, 'u': 1  | cut in he: u = 1 with Zc = 0.25
          'pr'    | 'omega': 0.5, 'u': 2              | cut in pr: only the model he
          'chen', 'alpha': 'sun4' | methane           | chen takes no other alpha
          'chen'  | 'omega': 0.5, 'alpha': {'function': 'soave', 'parameters': [1]} | cut in chen: .*no "alpha"
          'pr'    | 'omega': 0.5, 'alpha': {'function': 'mahmoodi-sedigh', 'parameters': [1, 0, 1.3]} | 1.25
          'uw', 'u': 1, 'w': -2 | methane             | u \\+ w > -1
          """)
  void refuses(String model, String compound, String reason) {
    assertThatThrownBy(() -> load(model, compound))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageFindingMatch(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'pr'    | 'omega': 1                 | cut in pr: .*factor 1 .*-0.22 to 0.7, .* 14 % off
          'tc-pr' | 'omega': 1.4               | cut in tc-pr: .*-0.01 to 1, .* 24 % off
          'tc-pr' | 'omega': -0.2              | cut in tc-pr: .*-0.01 to 1, so Fugax's own is used
          'chen'  | 'omega': 0.85              | cut in chen: .*-0.01 to 0.8
          'chen'  | methanol                   | methanol in chen: .*nonpolar.*
          'he'    | 1-butanol                  | 1-butanol in he: .*nonpolar.*
          'he'    | 'omega': -0.2, 'Zc': 0.312 | cut in he: .*0.21 to 0.31
          'he'    | 'omega': 0, 'Zc': 0.25     | cut in he: with Zc = 0.25 .* % off.*
          'hkm1'  | n-hexadecane               | n-hexadecane in hkm1: .*densities up to .*0.6.*
          'pr', 'alpha': 'almeida' | methane   | methane in pr: .*not smooth.*
          """)
  void warnsOfTheCompound(String model, String compound, String warning) {
    assertThat(load(model, compound).warnings()).singleElement().asString().matches(warning);
  }

  /** Z at 300 K and 100 bar is CoolProp 8.1's. */
  @ParameterizedTest
  @CsvSource({"33.145, 1.2964e6, -0.219, 1.0599", "5.1953, 2.2832e5, -0.3836, 1.0471"})
  void aQuantumGasOfTheUsersOwnStaysAGas(double tc, double pc, double omega, double z) {
    String gas = "'Tc': " + tc + ", 'Pc': " + pc + ", 'omega': " + omega;
    for (String model : List.of("tc-pr", "tc-rk", "tc-vdw", "tc-sw", "tc-optim")) {
      PropertyPackage fluid = own(model, gas);
      Phase warm = fluid.flashTP(300, 1e7, ALONE).phases().get(0);
      assertThat(warm.compressibilityFactor()).as(model).isCloseTo(z, within(0.03));
      assertThat(warm.residualCp()).as(model).isBetween(-0.1, 1.0);
      assertThat(fluid.flashTP(2000, 1e7, ALONE).warnings()).as(model).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource({"tc-pr, -0.219", "tc-optim, -0.219", "tc-sw, -0.219", "tc-pr, 2", "tc-rk, 2"})
  void theAlphaThatStandsInHonoursTheAcentricFactor(String model, double omega) {
    PropertyPackage fluid = own(model, "'Tc': 500, 'Pc': 1e6, 'omega': " + omega);
    assertThat(-1 - Math.log10(fluid.flashTVF(350, 0, ALONE).pressure() / 1e6))
        .isCloseTo(omega, within(0.02 * (1 + omega)));
  }

  /** Soave's alpha turns at Tr = (1 + 1/m)^2 and Melhem's at (n/(n - m))^2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'chen'  | n-hexane    | 300  | 99e5 | 300  | 101e5 | n-hexane in chen: above 100 bar.*
          'chen'  | methane     | 190  | 1e5  | 191  | 1e5   | methane in chen: .*190.564 K.*continuation.*
          'he'    | methane     | 445  | 1e5  | 460  | 1e5   | methane in he: above 45. K .*grows.*
          'pr'    | nitrogen    | 1380 | 1e5  | 1400 | 1e5   | nitrogen in pr: above 13[89]. K .*grows.*
          'tc-pr' | helium      | 300  | 1e5  | 4    | 1e5   | helium in tc-pr: the fit is poor.*
          'tc-pr' | acetic acid | 600  | 1e5  | 400  | 1e5   | acetic acid in tc-pr: the fit is poor.*
          """)
  void warnsOfTheStateOnlyPastTheLimit(
      String model,
      String compound,
      double t,
      double p,
      double pastT,
      double pastP,
      String warning) {
    PropertyPackage fluid = load(model, compound);
    double[] z = {1};
    assertThat(fluid.warnings()).isEmpty();
    assertThat(fluid.flashTP(t, p, z).warnings()).isEmpty();
    assertThat(fluid.flashTP(pastT, pastP, z).warnings())
        .singleElement()
        .asString()
        .matches(warning);
    // A simulator sees no state's warnings, only the package's description.
    assertThat(new ThermoPackage(fluid).description()).containsPattern(warning);
  }
}
