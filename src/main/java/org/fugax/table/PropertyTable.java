package org.fugax.table;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.text.Numbers;
import org.fugax.unit.Unit;
import org.fugax.unit.UnitSystem;

/**
 * Many states in aligned columns: a line for each, and one more for each of several phases. The
 * widths are fixed, so that a line can be printed before the next is known.
 */
public final class PropertyTable implements ResultWriter {
  private static final int WIDTH = 11;

  /** The whole stream has the properties that add up over its phases. */
  private record Shown(
      String name,
      String unit,
      BiFunction<SolvedState, Phase, OptionalDouble> ofPhase,
      Function<SolvedState, OptionalDouble> ofWhole) {
    Shown(Output<Phase> output, Function<SolvedState, OptionalDouble> ofWhole) {
      this(output.key(), output.unit(), (state, phase) -> output.valueOf(phase), ofWhole);
    }

    Shown(String name, String unit, ToDoubleFunction<Phase> property) {
      this(Output.of(name, unit, property), state -> OptionalDouble.empty());
    }
  }

  private static final List<Shown> PROPERTIES =
      List.of(
          new Shown(
              Output.of("Fraction", "mol/mol", Phase::fraction), state -> OptionalDouble.of(1)),
          new Shown(Output.of("Density", "kg/m3", Output::massDensity), PropertyTable::density),
          new Shown("Z", "", Phase::compressibilityFactor),
          new Shown(Output.of("Enthalpy", "J/mol", Phase::enthalpy), SolvedState::enthalpy),
          new Shown(Output.of("Entropy", "J/(mol K)", Phase::entropy), SolvedState::entropy),
          new Shown("Cp", "J/(mol K)", Phase::cp),
          new Shown("Sound speed", "m/s", Phase::speedOfSound));

  private static final List<Shown> TRANSPORT =
      List.of(
          new Shown("Viscosity", "Pa s", Phase::viscosity),
          new Shown("Heat cond.", "W/(m K)", Phase::thermalConductivity),
          new Shown(
              "Tension",
              "N/m",
              (state, phase) -> state.tension(phase, state.phases().get(0).kind()),
              state -> OptionalDouble.empty()));

  private final Writer out;
  private final List<Shown> columns = new ArrayList<>(PROPERTIES);
  private final List<Unit> units = new ArrayList<>();

  /** Writes the title and the header. */
  public PropertyTable(Writer out, PropertyPackage fluid, UnitSystem system, boolean transport)
      throws IOException {
    this.out = out;
    columns.addAll(transport ? TRANSPORT : List.of());
    List<String> names = new ArrayList<>(List.of("T", "P"));
    units.addAll(List.of(system.unitFor("K"), system.unitFor("Pa")));
    for (Shown shown : columns) {
      names.add(shown.name());
      units.add(system.unitFor(shown.unit()));
    }
    out.write(TextTable.title(fluid));
    writeLine("Phase", names);
    writeLine("", units.stream().map(Unit::symbol).toList());
  }

  @Override
  public void write(List<String> labels, SolvedState state) throws IOException {
    boolean split = state.phases().size() > 1;
    if (split) {
      writeValues("overall", state, shown -> shown.ofWhole().apply(state));
    }
    for (Phase phase : state.phases()) {
      writeValues(
          (split ? " " : "") + phase.kind().label(),
          state,
          shown -> shown.ofPhase().apply(state, phase));
    }
  }

  @Override
  public void writeError(List<String> labels, String message) throws IOException {
    out.write("no answer at " + String.join(", ", labels) + "\n");
  }

  private static OptionalDouble density(SolvedState state) {
    return SolvedState.ifAvailable(
        () ->
            state.phases().stream().mapToDouble(p -> p.fraction() * p.molarMass()).sum()
                / state.volume());
  }

  private void writeValues(String phase, SolvedState state, Function<Shown, OptionalDouble> values)
      throws IOException {
    List<String> cells = new ArrayList<>();
    cells.add(Numbers.brief(units.get(0).fromSi(state.temperature())));
    cells.add(Numbers.brief(units.get(1).fromSi(state.pressure())));
    for (Shown shown : columns) {
      OptionalDouble value = values.apply(shown);
      Unit unit = units.get(cells.size());
      cells.add(
          value.isPresent()
              ? String.format(Locale.ROOT, "%.6g", unit.fromSi(value.getAsDouble()))
              : "");
    }
    writeLine(phase, cells);
  }

  private void writeLine(String phase, List<String> cells) throws IOException {
    StringBuilder line = new StringBuilder("%-8s".formatted(phase));
    for (int i = 0; i < cells.size(); i++) {
      int width = Math.max(WIDTH, units.get(i).symbol().length());
      line.append(" ".repeat(1 + Math.max(width - cells.get(i).length(), 0))).append(cells.get(i));
    }
    out.write(line.toString().stripTrailing() + "\n");
  }
}
