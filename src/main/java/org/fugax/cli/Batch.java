package org.fugax.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;
import org.fugax.table.CsvStyle;
import org.fugax.table.ResultWriter;
import org.fugax.table.SolvedState;
import org.fugax.table.StateRow;
import org.jspecify.annotations.Nullable;

/**
 * Solves rows on all cores and writes their results in order. One thread reads and writes, and
 * keeps only a few small lots of rows under way, so memory does not grow with their number.
 */
final class Batch implements AutoCloseable {
  /** Makes a writer of results, which first writes its header. */
  @FunctionalInterface
  interface Format {
    ResultWriter open(Writer out) throws IOException;
  }

  private static final int CORES = Runtime.getRuntime().availableProcessors();
  private static final int MOST_LOTS = 2 * CORES + 2;

  /** Long enough to hide the hand-over, and short enough to share out a few slow rows. */
  private static final long NANOS_PER_LOT = 10_000_000;

  /**
   * Of a lot's results, roughly. Lots that outlive the collector's nursery cost more than they
   * save.
   */
  private static final long MOST_CHARACTERS =
      Math.min(150_000, Runtime.getRuntime().maxMemory() / 64 / MOST_LOTS);

  private record Failure(StateRow row, RuntimeException cause) {}

  private record Lot(
      String text, int rows, long nanos, List<Failure> failures, Set<String> warnings) {}

  private final Terminal terminal;
  private final Writer out;
  private final int charactersPerRow;
  private final Interruption interruption;
  private final RowProgress progress;
  private final FailedRows failed = new FailedRows(this::error);
  private final Deque<CompletableFuture<Lot>> underWay = new ArrayDeque<>();
  private final Set<String> reportedWarnings = new HashSet<>();
  private final ExecutorService workers = Executors.newFixedThreadPool(CORES);
  private @Nullable Format format;
  private Supplier<OptionalDouble> share = OptionalDouble::empty;
  private List<StateRow> waiting = new ArrayList<>();
  private long waitingCharacters;
  private long rowsPerLot = 1;
  private long rowsWritten;
  private boolean reportsWarnings;
  private boolean onlyAscii = true;

  @SuppressWarnings("ReferenceEquality")
  Batch(Terminal terminal, Writer out, PropertyPackage fluid) {
    this.terminal = terminal;
    this.out = out;
    charactersPerRow = 1000 + 100 * fluid.components().size();
    progress = new RowProgress(terminal.err(), terminal.hasRoomForProgress(out == terminal.out()));
    interruption = new Interruption(terminal.isOfProcess(), progress::end);
  }

  /** For a format that has no place for the states' warnings. */
  void reportWarnings() {
    reportsWarnings = true;
  }

  /** Returns the exit code. The share is that of the rows which have been read, if it is known. */
  int run(Supplier<Optional<StateRow>> rows, Format format, Supplier<OptionalDouble> share)
      throws IOException {
    this.format = format;
    this.share = share;
    StringWriter header = new StringWriter();
    format.open(header);
    write(header.toString());
    try {
      for (Optional<StateRow> row = rows.get(); row.isPresent(); row = rows.get()) {
        add(row.get());
      }
    } catch (InvalidInputException unreadable) {
      // The rows before the fault still get their answers.
      catchUp();
      throw unreadable;
    }
    catchUp();
    progress.end();
    return failed.finish();
  }

  private void add(StateRow row) throws IOException {
    waiting.add(row);
    waitingCharacters += charactersPerRow;
    for (String label : row.labels()) {
      waitingCharacters += 50 + label.length();
    }
    if (waiting.size() >= rowsPerLot || waitingCharacters >= MOST_CHARACTERS) {
      handOver();
      while (underWay.size() >= MOST_LOTS
          || (!underWay.isEmpty() && underWay.getFirst().isDone())) {
        writeOldest();
      }
    }
  }

  /** Answers every row that has been read. */
  void catchUp() throws IOException {
    handOver();
    while (!underWay.isEmpty()) {
      writeOldest();
    }
  }

  private void handOver() {
    if (!waiting.isEmpty()) {
      List<StateRow> rows = waiting;
      Format chosen = Objects.requireNonNull(format);
      underWay.addLast(CompletableFuture.supplyAsync(() -> solve(rows, chosen), workers));
      waiting = new ArrayList<>();
      waitingCharacters = 0;
    }
  }

  private static Lot solve(List<StateRow> rows, Format format) {
    StringWriter text = new StringWriter();
    List<Failure> failures = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    try {
      ResultWriter results = format.open(text);
      text.getBuffer().setLength(0); // The header has been written.
      long start = System.nanoTime();
      for (StateRow row : rows) {
        int lineStart = text.getBuffer().length();
        try {
          SolvedState state = row.solve();
          results.write(row.labels(), state);
          warnings.addAll(state.warnings());
        } catch (RuntimeException e) {
          // The writer may have stopped within its line.
          results = format.open(text);
          text.getBuffer().setLength(lineStart);
          results.writeError(row.labels(), Terminal.explain(e));
          failures.add(new Failure(row, e));
        }
      }
      return new Lot(text.toString(), rows.size(), System.nanoTime() - start, failures, warnings);
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  private void writeOldest() throws IOException {
    Lot lot;
    try {
      lot = underWay.removeFirst().join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error fatal) {
        throw fatal;
      }
      throw e;
    }
    write(lot.text());
    rowsWritten += lot.rows();
    progress.show(rowsWritten, share.get());
    rowsPerLot = Math.min(2 * rowsPerLot, 1 + NANOS_PER_LOT * lot.rows() / (1 + lot.nanos()));
    lot.failures().forEach(failure -> failed.add(failure.row(), failure.cause()));
    for (String warning : lot.warnings()) {
      if (reportsWarnings
          && reportedWarnings.size() < FailedRows.MOST_REPORTED
          && reportedWarnings.add(warning)) {
        warn(warning);
      }
    }
  }

  private void write(String lines) throws IOException {
    onlyAscii = onlyAscii && CsvStyle.isAscii(lines);
    interruption.writeWhole(out, lines);
  }

  void warn(String message) {
    progress.erase();
    terminal.warn(message);
  }

  private void error(String message) {
    progress.erase();
    terminal.error(message);
  }

  boolean wroteOnlyAscii() {
    return onlyAscii;
  }

  /**
   * Ctrl-C also ends the program that feeds a pipe, and that end of input must not pass as real.
   */
  void awaitLateInterruption() {
    interruption.awaitLate();
  }

  @Override
  public void close() {
    workers.shutdownNow();
    progress.end();
  }
}
