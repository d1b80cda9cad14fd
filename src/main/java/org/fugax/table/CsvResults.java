package org.fugax.table;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.fugax.Component;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.text.UserText;

/** Results as CSV at full precision, with the same columns for every state of a package. */
public final class CsvResults implements ResultWriter {
  private static final Pattern FORMULA =
      Pattern.compile("(?![-+]?[\\d.]+([eE][-+]?\\d+)?$)\\s*[-+=@]");
  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;]");

  private final Writer out;
  private final int numberColumns;

  /** Writes the header. */
  public CsvResults(Writer out, List<String> labelNames, List<Component> compounds)
      throws IOException {
    this.out = out;
    List<String> headings = new ArrayList<>();
    Output.OF_STATE.forEach(output -> headings.add(text(output.heading())));
    for (PhaseKind kind : PhaseKind.values()) {
      Output.OF_PHASE.forEach(output -> headings.add(text(kind.label() + " " + output.heading())));
      compounds.forEach(compound -> headings.add(text(kind.label() + " x " + compound.name())));
    }
    numberColumns = headings.size();
    writeLine(labelNames, headings, "warnings", "error");
  }

  @Override
  public void write(List<String> labels, SolvedState state) throws IOException {
    List<String> cells = new ArrayList<>(numberColumns);
    Output.OF_STATE.forEach(output -> cells.add(number(output.valueOf(state))));
    int phaseColumns = (numberColumns - cells.size()) / PhaseKind.values().length;
    for (PhaseKind kind : PhaseKind.values()) {
      int end = cells.size() + phaseColumns;
      Optional<Phase> present = state.phases().stream().filter(p -> p.kind() == kind).findFirst();
      present.ifPresent(phase -> addPhase(phase, cells));
      padTo(end, cells);
    }
    writeLine(labels, cells, String.join(" ", state.warnings()), "");
  }

  @Override
  public void writeError(List<String> labels, String message) throws IOException {
    List<String> cells = new ArrayList<>(numberColumns);
    padTo(numberColumns, cells);
    writeLine(labels, cells, "", message);
  }

  private static void addPhase(Phase phase, List<String> cells) {
    Output.OF_PHASE.forEach(output -> cells.add(number(output.valueOf(phase))));
    for (double fraction : phase.composition()) {
      cells.add(number(OptionalDouble.of(fraction)));
    }
  }

  private static void padTo(int size, List<String> cells) {
    while (cells.size() < size) {
      cells.add("");
    }
  }

  private void writeLine(List<String> labels, List<String> cells, String warnings, String error)
      throws IOException {
    for (String label : labels) {
      out.write(text(label) + ",");
    }
    out.write(String.join(",", cells) + "," + text(warnings) + "," + text(error) + "\n");
  }

  private static String number(OptionalDouble value) {
    return value.isPresent() ? NumberOutput.toString(value.getAsDouble(), true) : "";
  }

  /** A cell on one line that a spreadsheet shows as text and never runs as a formula. */
  static String text(String value) {
    String printable = UserText.printable(value);
    String inert = FORMULA.matcher(printable).lookingAt() ? "'" + printable : printable;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
