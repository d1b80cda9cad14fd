package org.fugax.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvResults;
import org.fugax.table.JsonResults;
import org.fugax.table.ResultWriter;
import org.fugax.table.SolvedState;
import org.fugax.table.StateRow;
import org.fugax.table.StateTable;
import org.fugax.text.AtomicFile;
import org.fugax.text.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "batch",
    description = {
      "Flash every row of a table of states.",
      "",
      "The table has a column for each compound of the package. A row fills two of the columns T,"
          + " P, H, S, U, V and VF. Bare numbers are in SI; a heading such as P [bar] names another"
          + " unit. The results have one line for each row, in order.",
      ""
    },
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  fugax batch samples/lng.json samples/lng.csv -o results.csv",
      "  fugax batch samples/lng.json - --json < samples/lng.csv"
    })
final class BatchCommand implements Subcommand {
  private static final String STANDARD_STREAM = "-";

  @Parameters(index = "0", paramLabel = "PACKAGE.json", description = "The package file.")
  String packageFile = "";

  @Parameters(
      index = "1",
      paramLabel = "STATES.csv",
      description = "The table; - for standard input.")
  String statesFile = "";

  @Option(names = "--json", description = "Write JSON lines in place of CSV.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file. It is replaced at the end, and not after bad input.")
  String output = STANDARD_STREAM;

  @Override
  public int run(Terminal terminal) throws IOException {
    PropertyPackage fluid = PropertyPackage.load(Arguments.path(packageFile));
    fluid.warnings().forEach(terminal::warn);
    try (InputStream states = openStates(terminal)) {
      return output.equals(STANDARD_STREAM)
          ? solve(fluid, flushingBeforeReads(states, terminal.out()), terminal.out(), terminal)
          : solveToFile(fluid, states, terminal);
    }
  }

  private InputStream openStates(Terminal terminal) {
    try {
      return statesFile.equals(STANDARD_STREAM)
          ? terminal.in()
          : Files.newInputStream(Arguments.path(statesFile));
    } catch (IOException e) {
      throw FileErrors.cannotRead(statesFile, e);
    }
  }

  private int solveToFile(PropertyPackage fluid, InputStream states, Terminal terminal) {
    Path target = Arguments.path(output);
    try {
      refuseToOverwrite(packageFile, target);
      refuseToOverwrite(statesFile, target);
      try (AtomicFile file = new AtomicFile(target)) {
        int exitCode = solve(fluid, states, file.writer(), terminal);
        if (exitCode == ExitCode.BAD_INPUT) {
          terminal.error(output + " was not written. Mend the rows above and run again.");
        } else {
          file.commit();
        }
        return exitCode;
      }
    } catch (IOException e) {
      throw FileErrors.cannotWrite(output, e);
    }
  }

  private static void refuseToOverwrite(String input, Path target) throws IOException {
    if (!input.equals(STANDARD_STREAM)
        && Files.isRegularFile(target)
        && Files.isSameFile(Arguments.path(input), target)) {
      throw new InvalidInputException(
          "-o would overwrite the input " + input + ". Name another file.");
    }
  }

  private int solve(PropertyPackage fluid, InputStream states, Writer out, Terminal terminal)
      throws IOException {
    String origin = statesFile.equals(STANDARD_STREAM) ? "standard input" : statesFile;
    StateTable table = new StateTable(states, origin, fluid, terminal::warn);
    ResultWriter results =
        json
            ? new JsonResults(out, table.labelNames())
            : new CsvResults(out, table.labelNames(), fluid.components());
    FailedRows failed = new FailedRows(terminal);
    for (Optional<StateRow> next = table.next(); next.isPresent(); next = table.next()) {
      StateRow row = next.get();
      SolvedState state;
      try {
        state = row.solve();
      } catch (RuntimeException e) {
        results.writeError(row.labels(), Terminal.explain(e));
        failed.add(row, e);
        continue;
      }
      results.write(row.labels(), state);
    }
    return failed.finish();
  }

  /** Lets a program that feeds rows through a pipe read each answer before it sends the next. */
  private static InputStream flushingBeforeReads(InputStream input, Writer out) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        try {
          out.flush();
        } catch (IOException e) {
          // Unchecked, or the table would report it as a fault of its input.
          throw new UncheckedIOException(e);
        }
        return super.read(buffer, offset, length);
      }
    };
  }
}
