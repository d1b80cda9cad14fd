package org.fugax.cli;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.fugax.doctor.Doctor;
import org.fugax.doctor.Finding;
import org.fugax.table.TextTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    name = "doctor",
    description = {"Check the installation and your packages, and say how to mend them.", ""},
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax doctor",
      "  fugax doctor \"C:\\Program Files\\Simulator\\simulator.exe\"",
      "",
      "The exit code is 1 if it finds a problem. It changes nothing."
    })
final class DoctorCommand implements Subcommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SIMULATOR.exe",
      description = "Also check that this program has the bitness to load Fugax.")
  @Nullable String simulator;

  private final Map<String, String> environment;

  DoctorCommand(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public int run(Terminal terminal) throws IOException {
    List<Finding> findings =
        Doctor.examine(environment, Optional.ofNullable(simulator).map(Arguments::path));
    TextTable table = new TextTable("lll");
    for (Finding each : findings) {
      table.add(each.level().name().toLowerCase(Locale.ROOT), each.subject(), each.text());
    }
    long problems = findings.stream().filter(each -> each.level() == Finding.Level.PROBLEM).count();
    String summary =
        problems == 0
            ? "No problem found."
            : problems == 1 ? "1 problem." : problems + " problems.";
    terminal.out().write(table.render() + "\n" + summary + "\n");
    return problems == 0 ? ExitCode.OK : ExitCode.NO_ANSWER;
  }
}
