package org.fugax.table;

import static org.fugax.table.CsvStyle.text;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fugax.Component;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.unit.Unit;

/** Results as CSV at full precision, with the same columns for every state of a package. */
public final class CsvResults implements ResultWriter {
  private final Writer out;
  private final CsvStyle style;
  private final List<Output<SolvedState>> ofState;
  private final List<Output<Phase>> ofPhase;
  private final int numberColumns;
  private final Map<String, Unit> units = new HashMap<>();

  /** Writes the header. */
  public CsvResults(
      Writer out,
      List<String> labelNames,
      List<Component> compounds,
      CsvStyle style,
      boolean transport)
      throws IOException {
    this.out = out;
    this.style = style;
    ofState = Output.ofState(transport);
    ofPhase = Output.ofPhase(transport);
    List<String> headings = new ArrayList<>();
    ofState.forEach(output -> headings.add(text(heading(output))));
    for (PhaseKind kind : PhaseKind.values()) {
      ofPhase.forEach(output -> headings.add(text(kind.label() + " " + heading(output))));
      compounds.forEach(compound -> headings.add(text(kind.label() + " x " + compound.name())));
    }
    numberColumns = headings.size();
    writeLine(labelNames, headings, "warnings", "error");
  }

  @Override
  public void write(List<String> labels, SolvedState state) throws IOException {
    List<String> cells = new ArrayList<>(numberColumns);
    ofState.forEach(output -> cells.add(number(output, state)));
    int phaseColumns = (numberColumns - cells.size()) / PhaseKind.values().length;
    for (PhaseKind kind : PhaseKind.values()) {
      int end = cells.size() + phaseColumns;
      state.phase(kind).ifPresent(phase -> addPhase(phase, cells));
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

  private void addPhase(Phase phase, List<String> cells) {
    ofPhase.forEach(output -> cells.add(number(output, phase)));
    for (double fraction : phase.composition()) {
      cells.add(style.number(fraction));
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
      out.write(text(label) + style.separator());
    }
    cells.add(text(warnings));
    cells.add(text(error));
    out.write(String.join(style.separator(), cells) + "\n");
  }

  private String heading(Output<?> output) {
    return output.unit().isEmpty()
        ? output.key()
        : output.key() + " [" + unit(output).symbol() + "]";
  }

  private <T> String number(Output<T> output, T owner) {
    OptionalDouble value = output.valueOf(owner);
    return value.isPresent() ? style.number(unit(output).fromSi(value.getAsDouble())) : "";
  }

  private Unit unit(Output<?> output) {
    return units.computeIfAbsent(output.unit(), style.units()::fileUnitFor);
  }
}
