package org.fugax.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fugax.FlashResult;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.table.DiagramText.Landmarks;
import org.fugax.table.StreamTable.Row;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.fugax.unit.Unit;
import org.fugax.unit.UnitSystem;

/** The answers of several models side by side, with a column for each. */
public final class ComparisonTable {
  private record Key(String name, String unit) {}

  private final List<String> models;
  private final UnitSystem units;

  /** By the heading of a block, then by the row, the cell of each model. */
  private final Map<String, Map<Key, String[]>> blocks = new LinkedHashMap<>();

  public ComparisonTable(List<String> models, UnitSystem units) {
    this.models = models;
    this.units = units;
    blocks.put("", new LinkedHashMap<>());
    blocks.put("overall", new LinkedHashMap<>());
    for (PhaseKind kind : PhaseKind.values()) {
      blocks.put(kind.label(), new LinkedHashMap<>());
    }
  }

  /** Fills the column of this package's model with a state. */
  public void add(PropertyPackage fluid, SolvedState state, boolean transport) {
    String model = fluid.model();
    putConditions("", model, state.temperature(), state.pressure(), units.unitFor("Pa"));
    put(
        "",
        new Key("Vapor fraction", "mol/mol"),
        model,
        StreamTable.fraction(state.vaporFraction()));
    List<String> columns =
        new ArrayList<>(state.phases().size() > 1 ? List.of("overall") : List.of());
    state.phases().forEach(phase -> columns.add(phase.kind().label()));
    for (Row row : StreamTable.rows(fluid, state, units, transport)) {
      // The stream table indents its compounds.
      boolean isCompound = row.name().startsWith(" ");
      Key key = new Key(row.name().strip(), isCompound ? "mol/mol" : row.unit());
      for (int i = 0; i < columns.size(); i++) {
        boolean isFeed =
            isCompound || row.name().equals("Phase fraction") || row.name().equals("Molar mass");
        if (!(isFeed && columns.get(i).equals("overall"))) {
          put(columns.get(i), key, model, row.cells().get(i));
        }
      }
    }
  }

  /** Fills the column of a model with the landmarks of its envelope. */
  public void add(String model, PhaseDiagram diagram) {
    for (Landmarks sort : DiagramText.landmarks(diagram)) {
      for (int i = 0; i < sort.states().size(); i++) {
        FlashResult state = sort.states().get(i);
        String block = sort.name() + (i == 0 ? "" : " " + (i + 1));
        putConditions(block, model, state.temperature(), state.pressure(), units.diagramPressure());
      }
    }
  }

  private void putConditions(String block, String model, double t, double p, Unit pressure) {
    Unit temperature = units.unitFor("K");
    put(
        block,
        new Key("Temperature", temperature.symbol()),
        model,
        Numbers.brief(temperature.fromSi(t)));
    put(block, new Key("Pressure", pressure.symbol()), model, Numbers.brief(pressure.fromSi(p)));
  }

  private void put(String block, Key key, String model, String cell) {
    if (!cell.isEmpty()) {
      String[] cells =
          blocks
              .computeIfAbsent(block, unused -> new LinkedHashMap<>())
              .computeIfAbsent(
                  key, unused -> Collections.nCopies(models.size(), "-").toArray(String[]::new));
      cells[models.indexOf(model)] = cell;
    }
  }

  public String render(String title) {
    TextTable table = new TextTable("ll" + "r".repeat(models.size()));
    table.add(Stream.concat(Stream.of("", ""), models.stream().map("%10s"::formatted)).toList());
    blocks.forEach(
        (heading, rows) -> {
          if (!heading.isEmpty() && !rows.isEmpty()) {
            table.add();
            table.add(heading);
          }
          String indent = heading.isEmpty() ? "" : "  ";
          rows.forEach(
              (key, cells) ->
                  table.add(
                      Stream.concat(Stream.of(indent + key.name(), key.unit()), Stream.of(cells))
                          .toList()));
        });
    return UserText.printable(title) + "\n\n" + table.render();
  }
}
