package org.fugax.table;

import java.util.List;
import java.util.function.Supplier;

/** One row of a state table, read but not yet solved. It may be solved on any thread. */
public final class StateRow {
  private final String origin;
  private final long line;
  private final long number;
  private final List<String> labels;
  private final Supplier<SolvedState> solver;

  StateRow(
      String origin, long line, long number, List<String> labels, Supplier<SolvedState> solver) {
    this.origin = origin;
    this.line = line;
    this.number = number;
    this.labels = labels;
    this.solver = solver;
  }

  /** The file, the line in it, and the row's number among the states. */
  public String place() {
    return origin + ", line " + line + " (data row " + number + ")";
  }

  /** The cells under {@link StateTable#labelNames}. */
  public List<String> labels() {
    return labels;
  }

  /** Throws InvalidInputException for a malformed row, and otherwise what a flash throws. */
  public SolvedState solve() {
    return solver.get();
  }
}
