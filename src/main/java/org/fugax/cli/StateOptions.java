package org.fugax.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.fugax.PropertyPackage;
import org.fugax.table.ForgottenUnits;
import org.fugax.table.StateBuilder;
import org.fugax.table.StateVariable;
import org.fugax.unit.Range;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that fix a state. */
final class StateOptions {
  /** A variable as it was given. */
  record Given(String option, StateVariable variable, String text) {}

  @Option(
      names = {"-T", "--temperature"},
      paramLabel = "VALUE",
      order = 1,
      description = "K, C, F or R.")
  @Nullable String temperature;

  @Option(
      names = {"-P", "--pressure"},
      paramLabel = "VALUE",
      order = 2,
      description = "Pa, kPa, MPa, bar, barg, atm, psia, psig, ...")
  @Nullable String pressure;

  @Option(
      names = {"-H", "--enthalpy"},
      paramLabel = "VALUE",
      order = 3,
      description = "J/mol, kJ/mol, kJ/kg, Btu/lbmol, ...")
  @Nullable String enthalpy;

  @Option(
      names = {"-S", "--entropy"},
      paramLabel = "VALUE",
      order = 4,
      description = "J/mol/K, kJ/kg/K, Btu/lbmol/R, ...")
  @Nullable String entropy;

  @Option(
      names = {"-U", "--internal-energy"},
      paramLabel = "VALUE",
      order = 5,
      description = "As for the enthalpy.")
  @Nullable String internalEnergy;

  @Option(
      names = {"-V", "--volume"},
      paramLabel = "VALUE",
      order = 6,
      description = "m3/mol, L/mol, m3/kg, ...")
  @Nullable String volume;

  @Option(
      names = {"-VF", "--VF", "--vapor-fraction"},
      paramLabel = "VALUE",
      order = 7,
      description = "By mole: 0 is the bubble point, 1 the dew point.")
  @Nullable String vaporFraction;

  @Option(
      names = {"--MVF", "--mass-vapor-fraction"},
      paramLabel = "VALUE",
      order = 8,
      description = "By mass.")
  @Nullable String massVaporFraction;

  @Option(
      names = "--branch",
      paramLabel = "NAME",
      order = 9,
      description = "normal or retrograde: insist on that answer to a vapor fraction.")
  @Nullable String branch;

  @Option(
      names = "--phase",
      paramLabel = "NAME",
      order = 10,
      description = "liquid or vapor: evaluate that root at T and P, with no flash.")
  @Nullable String phase;

  @Option(
      names = "--allow",
      paramLabel = "PHASES",
      order = 11,
      description = "Let only these appear, as in vapor,liquid. Default: vapor,liquid,liquid2.")
  @Nullable String allow;

  List<Given> given() {
    List<Given> given = new ArrayList<>();
    add(given, StateVariable.T, temperature);
    add(given, StateVariable.P, pressure);
    add(given, StateVariable.H, enthalpy);
    add(given, StateVariable.S, entropy);
    add(given, StateVariable.U, internalEnergy);
    add(given, StateVariable.V, volume);
    add(given, StateVariable.VF, vaporFraction);
    add(given, StateVariable.MVF, massVaporFraction);
    return given;
  }

  private static void add(List<Given> given, StateVariable variable, @Nullable String text) {
    if (text != null) {
      given.add(new Given((variable.name().length() > 1 ? "--" : "-") + variable, variable, text));
    }
  }

  List<Given> ranges() {
    return given().stream().filter(each -> Range.isRange(each.text())).toList();
  }

  boolean isEmpty() {
    return given().isEmpty() && branch == null && phase == null && allow == null;
  }

  /** The feed with every option but the ranges. */
  StateBuilder state(Feed feed) {
    StateBuilder state = feed.newState();
    for (Given each : given()) {
      if (!Range.isRange(each.text())) {
        Arguments.read(each.option(), () -> state.set(each.variable(), each.text()));
      }
    }
    ifGiven("--branch", branch, state::setBranch);
    ifGiven("--allow", allow, state::setAllowedPhases);
    ifGiven("--phase", phase, state::setPhase);
    return state;
  }

  private static void ifGiven(String option, @Nullable String text, Consumer<String> setter) {
    if (text != null) {
      Arguments.read(option, () -> setter.accept(text));
    }
  }

  void warnIfUnitForgotten(Terminal terminal, PropertyPackage fluid) {
    given()
        .forEach(
            each ->
                Arguments.warnIfUnitForgotten(
                    terminal, each.variable(), each.text(), ForgottenUnits.of(fluid)));
  }
}
