package org.fugax.cli;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvResults;
import org.fugax.table.CsvStyle;
import org.fugax.table.JsonResults;
import org.fugax.table.StateTable;
import org.fugax.text.AtomicFile;
import org.fugax.text.FileErrors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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
      description = "The table, as CSV or .xlsx; - for standard input.")
  String statesFile = "";

  @Option(names = "--json", description = "Write JSON lines in place of CSV.")
  boolean json;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Write to this file. It is replaced at the end, and not after bad input.")
  String output = STANDARD_STREAM;

  @Mixin AqueousOption aqueous = new AqueousOption();
  @Mixin TransportOption transport = new TransportOption();
  @Mixin CsvOptions csv = new CsvOptions();

  @Override
  public int run(Terminal terminal) throws IOException {
    csv.refuseWithJson(json);
    PropertyPackage fluid = aqueous.applyTo(PropertyPackage.load(Arguments.path(packageFile)));
    fluid.warnings().forEach(terminal::warn);
    try (InputStream states = openStates(terminal)) {
      if (!output.equals(STANDARD_STREAM)) {
        return solveToFile(fluid, states, terminal);
      }
      try (Batch batch = new Batch(terminal, terminal.out(), fluid)) {
        return solve(fluid, states, batch);
      }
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
    if (output.matches("(?is).*\\.(xlsx?|ods)")) {
      throw new InvalidInputException(
          "-o " + output + ": results are CSV, which a spreadsheet opens. Name a .csv file.");
    }
    if (!json && output.matches("(?is).*\\.jsonl?")) {
      terminal.warn("-o " + output + " gets CSV, whatever its name. Add --json for JSON lines.");
    }
    Path target = Arguments.path(output);
    Arguments.refuseToOverwrite(packageFile, output);
    Arguments.refuseToOverwrite(statesFile, output);
    try (AtomicFile file = new AtomicFile(target);
        Batch batch = new Batch(terminal, file.writer(), fluid)) {
      int exitCode = solve(fluid, states, batch);
      if (exitCode == ExitCode.BAD_INPUT) {
        terminal.error(output + " was not written. Mend the rows above and run again.");
        return exitCode;
      }
      if (!batch.wroteOnlyAscii()) {
        file.prepend(CsvStyle.BYTE_ORDER_MARK);
      }
      if (sizeOfStates() == 0) {
        batch.awaitLateInterruption();
      }
      file.commit();
      return exitCode;
    } catch (IOException e) {
      throw FileErrors.cannotWrite(output, e);
    } catch (UncheckedIOException e) {
      throw FileErrors.cannotWrite(output, Objects.requireNonNull(e.getCause()));
    }
  }

  private int solve(PropertyPackage fluid, InputStream states, Batch batch) throws IOException {
    String origin = statesFile.equals(STANDARD_STREAM) ? "standard input" : statesFile;
    long size = sizeOfStates();
    InputStream input = size > 0 ? states : answeringBeforeWaits(states, batch);
    try (StateTable table = new StateTable(input, origin, fluid, batch::warn)) {
      List<String> labels = table.labelNames();
      return batch.run(
          table::next,
          out ->
              json
                  ? new JsonResults(out, labels, transport.wanted)
                  : new CsvResults(out, labels, fluid.components(), csv.style(), transport.wanted),
          () -> table.progress(size));
    }
  }

  /** In bytes; 0 for a pipe. */
  private long sizeOfStates() {
    return statesFile.equals(STANDARD_STREAM) ? 0 : Arguments.path(statesFile).toFile().length();
  }

  /** Lets a program that feeds rows through a pipe read each answer before it sends the next. */
  private static InputStream answeringBeforeWaits(InputStream input, Batch batch) {
    return new FilterInputStream(input) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        if (mayBlock(input)) {
          try {
            batch.catchUp();
          } catch (IOException e) {
            // Unchecked, or the table would report it as a fault of its input.
            throw new UncheckedIOException(e);
          }
        }
        return super.read(buffer, offset, length);
      }
    };
  }

  private static boolean mayBlock(InputStream input) {
    try {
      return input.available() == 0;
    } catch (IOException namedPipe) {
      return true;
    }
  }
}
