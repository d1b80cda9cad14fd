package org.fugax.table;

import java.io.IOException;
import java.util.List;

/** Writes one line for each state. The labels are the row's cells that were only carried along. */
public interface ResultWriter {
  void write(List<String> labels, SolvedState state) throws IOException;

  void writeError(List<String> labels, String message) throws IOException;
}
