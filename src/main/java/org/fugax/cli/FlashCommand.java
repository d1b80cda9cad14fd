package org.fugax.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fugax.eos.Models;
import org.fugax.error.FugaxException;
import org.fugax.table.JsonResults;
import org.fugax.table.SolvedState;
import org.fugax.table.StateBuilder;
import org.fugax.table.StateVariable;
import org.fugax.table.StreamTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "flash",
    customSynopsis = "fugax flash [PACKAGE.json] COMPOUND=AMOUNT... -T VALUE -P VALUE [OPTIONS]",
    description = {
      "Find the phases of one mixture and print a stream table.",
      "",
      "Give two specifications: T or P with any other except U, or U with V.",
      "A bare number is in SI.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax flash methane=0.8 ethane=0.1 n-decane=0.1 -T 25C -P 50bar",
      "  fugax flash propane -T -40C --VF 0 --model pr",
      "  fugax flash samples/lng.json C1=92 C2=6 N2=2 -P 1atm -H -12kJ/mol --json"
    })
final class FlashCommand implements Subcommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "COMPOUND=AMOUNT",
      description =
          "Mole amounts, on any scale. A package file, if there is one, comes first; its other"
              + " compounds are absent.")
  List<String> feed = List.of();

  @Option(
      names = {"-T", "--temperature"},
      paramLabel = "VALUE",
      description = "K, C, F or R.")
  @Nullable String temperature;

  @Option(
      names = {"-P", "--pressure"},
      paramLabel = "VALUE",
      description = "Pa, kPa, MPa, bar, barg, atm, psia, psig, ...")
  @Nullable String pressure;

  @Option(
      names = {"-H", "--enthalpy"},
      paramLabel = "VALUE",
      description = "J/mol, kJ/mol, Btu/lbmol, ...")
  @Nullable String enthalpy;

  @Option(
      names = {"-S", "--entropy"},
      paramLabel = "VALUE",
      description = "J/mol/K, Btu/lbmol/R, ...")
  @Nullable String entropy;

  @Option(
      names = {"-U", "--internal-energy"},
      paramLabel = "VALUE",
      description = "As for the enthalpy.")
  @Nullable String internalEnergy;

  @Option(
      names = {"-V", "--volume"},
      paramLabel = "VALUE",
      description = "m3/mol, L/mol, cm3/mol, ...")
  @Nullable String volume;

  @Option(
      names = {"-VF", "--VF", "--vapor-fraction"},
      paramLabel = "VALUE",
      description = "By mole: 0 is the bubble point, 1 the dew point.")
  @Nullable String vaporFraction;

  @Option(
      names = {"--MVF", "--mass-vapor-fraction"},
      paramLabel = "VALUE",
      description = "By mass.")
  @Nullable String massVaporFraction;

  @Option(
      names = "--branch",
      paramLabel = "NAME",
      description = "normal or retrograde: insist on that answer to a vapor fraction.")
  @Nullable String branch;

  @Option(
      names = "--phase",
      paramLabel = "NAME",
      description = "liquid or vapor: evaluate that root at T and P, with no flash.")
  @Nullable String phase;

  @Option(
      names = "--allow",
      paramLabel = "PHASES",
      description = "Let only these appear, as in vapor,liquid. Default: vapor,liquid,liquid2.")
  @Nullable String allow;

  @Option(
      names = "--model",
      paramLabel = "ID",
      description = "One of: fugax models. Default: " + Models.DEFAULT_ID + ".")
  @Nullable String model;

  @Option(names = "--json", description = "Print one line of JSON, in SI, at full precision.")
  boolean json;

  @Override
  public int run(Terminal terminal) throws IOException {
    Feed mixture = new Feed(feed, Optional.ofNullable(model));
    mixture.fluid().warnings().forEach(terminal::warn);
    StateBuilder state = mixture.newState();
    specify(state);
    Arguments.warnIfUnitForgotten(terminal, StateVariable.T, temperature);
    Arguments.warnIfUnitForgotten(terminal, StateVariable.P, pressure);
    SolvedState solved;
    try {
      solved = state.solve();
    } catch (FugaxException e) {
      if (json && ExitCode.of(e) == ExitCode.NO_ANSWER) {
        new JsonResults(terminal.out(), List.of()).writeError(List.of(), e.getMessage());
      }
      throw e;
    }
    if (json) {
      new JsonResults(terminal.out(), List.of()).write(List.of(), solved);
    } else {
      solved.warnings().forEach(terminal::warn);
      terminal.out().write(StreamTable.render(mixture.fluid(), solved));
    }
    return ExitCode.OK;
  }

  private void specify(StateBuilder state) {
    ifGiven("-T", temperature, text -> state.set(StateVariable.T, text));
    ifGiven("-P", pressure, text -> state.set(StateVariable.P, text));
    ifGiven("-H", enthalpy, text -> state.set(StateVariable.H, text));
    ifGiven("-S", entropy, text -> state.set(StateVariable.S, text));
    ifGiven("-U", internalEnergy, text -> state.set(StateVariable.U, text));
    ifGiven("-V", volume, text -> state.set(StateVariable.V, text));
    ifGiven("--VF", vaporFraction, text -> state.set(StateVariable.VF, text));
    ifGiven("--MVF", massVaporFraction, text -> state.set(StateVariable.MVF, text));
    ifGiven("--branch", branch, state::setBranch);
    ifGiven("--allow", allow, state::setAllowedPhases);
    ifGiven("--phase", phase, state::setPhase);
  }

  private static void ifGiven(String option, @Nullable String text, Consumer<String> setter) {
    if (text != null) {
      Arguments.read(option, () -> setter.accept(text));
    }
  }
}
