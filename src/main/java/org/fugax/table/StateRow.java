package org.fugax.table;

import java.util.List;
import java.util.function.Supplier;

/** One of many states, read but not yet solved. It may be solved on any thread. */
public final class StateRow {
  private final Supplier<String> place;
  private final List<String> labels;
  private final Supplier<SolvedState> solver;

  public StateRow(Supplier<String> place, List<String> labels, Supplier<SolvedState> solver) {
    this.place = place;
    this.labels = labels;
    this.solver = solver;
  }

  /** For a message: the file, the line in it, and the row's number among the states. */
  public String place() {
    return place.get();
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
