package org.fugax.table;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fugax.Component;
import org.fugax.FlashResult;
import org.fugax.Phase;
import org.fugax.PhaseDiagram;
import org.fugax.PhaseDiagram.Line;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.math.Vectors;
import org.fugax.text.Numbers;
import org.fugax.unit.Unit;
import org.fugax.unit.UnitSystem;

/** A phase diagram as CSV, as JSON, or as a short table of its landmarks. */
public final class DiagramText {
  /** The notable states of one sort, with their name in CSV and their key in JSON. */
  public record Landmarks(String name, String key, List<FlashResult> states) {}

  private final PropertyPackage fluid;
  private final PhaseDiagram diagram;
  private final List<String> compounds;

  public DiagramText(PropertyPackage fluid, PhaseDiagram diagram) {
    this.fluid = fluid;
    this.diagram = diagram;
    compounds = fluid.components().stream().map(Component::name).toList();
  }

  public static List<Landmarks> landmarks(PhaseDiagram diagram) {
    return List.of(
        new Landmarks("critical point", "criticalPoints", diagram.criticalPoints()),
        new Landmarks("cricondenbar", "cricondenbar", diagram.cricondenbar().stream().toList()),
        new Landmarks(
            "cricondentherm", "cricondentherm", diagram.cricondentherm().stream().toList()),
        new Landmarks("three-phase point", "threePhasePoints", diagram.threePhasePoints()),
        new Landmarks("azeotrope", "azeotropes", diagram.azeotropes()));
  }

  /** As in "liquid-liquid". */
  public static String kindOf(Line line) {
    return line.kind().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The mole fractions of all the phases together. */
  public static double[] overall(FlashResult state) {
    double[] z = new double[state.phases().get(0).composition().length];
    state.phases().forEach(phase -> Vectors.addScaled(z, phase.fraction(), phase.composition()));
    return z;
  }

  /** A row for each point of each line, and then one for each landmark. */
  public void writeCsv(Writer out, CsvStyle style) throws IOException {
    Unit temperature = style.units().fileUnitFor("K");
    Unit pressure = style.units().fileUnitFor("Pa");
    Unit volume = style.units().fileUnitFor("m3/mol");
    List<String> headings =
        new ArrayList<>(
            List.of(
                "line",
                "kind",
                "stable",
                "T [" + temperature.symbol() + "]",
                "P [" + pressure.symbol() + "]",
                "vaporFraction",
                "volume [" + volume.symbol() + "]"));
    compounds.forEach(name -> headings.add(CsvStyle.text("z " + name)));
    for (PhaseKind kind : PhaseKind.values()) {
      compounds.forEach(name -> headings.add(CsvStyle.text(kind.label() + " x " + name)));
    }
    out.write(String.join(style.separator(), headings) + "\n");
    for (Point point : points()) {
      FlashResult state = point.state();
      out.write(String.join(style.separator(), point.line(), point.kind(), "" + point.isStable()));
      writeCells(
          out,
          style,
          temperature.fromSi(state.temperature()),
          pressure.fromSi(state.pressure()),
          state.vaporFraction(),
          volume.fromSi(state.volume()));
      writeCells(out, style, overall(state));
      for (PhaseKind kind : PhaseKind.values()) {
        Optional<Phase> phase = state.phases().stream().filter(p -> p.kind() == kind).findFirst();
        if (phase.isPresent()) {
          writeCells(out, style, phase.get().composition());
        } else {
          out.write(style.separator().repeat(compounds.size()));
        }
      }
      out.write('\n');
    }
  }

  private record Point(String line, String kind, boolean isStable, FlashResult state) {}

  private List<Point> points() {
    List<Point> points = new ArrayList<>();
    int number = 0;
    for (Line line : diagram.lines()) {
      String id = Integer.toString(++number);
      line.points()
          .forEach(state -> points.add(new Point(id, kindOf(line), line.isStable(), state)));
    }
    for (Landmarks sort : landmarks(diagram)) {
      sort.states().forEach(state -> points.add(new Point("", sort.name(), true, state)));
    }
    return points;
  }

  private static void writeCells(Writer out, CsvStyle style, double... values) throws IOException {
    for (double value : values) {
      out.write(style.separator() + style.number(value));
    }
  }

  /** One object on one line. */
  public void writeJson(Writer out) throws IOException {
    JsonGenerator json = JsonResults.FACTORY.createGenerator(out);
    json.writeStartObject();
    json.writeStringField("model", fluid.model());
    writeStrings(json, "compounds", compounds);
    json.writeBooleanField("complete", diagram.isComplete());
    writeStrings(
        json,
        "warnings",
        Stream.concat(fluid.warnings().stream(), diagram.warnings().stream()).toList());
    for (Landmarks sort : landmarks(diagram)) {
      // Only the keys in the plural hold lists.
      if (sort.key().endsWith("s")) {
        writeStates(json, sort.key(), sort.states());
      } else if (!sort.states().isEmpty()) {
        json.writeFieldName(sort.key());
        writeState(json, sort.states().get(0));
      }
    }
    json.writeArrayFieldStart("lines");
    for (Line line : diagram.lines()) {
      json.writeStartObject();
      json.writeStringField("kind", kindOf(line));
      json.writeBooleanField("stable", line.isStable());
      writeStates(json, "points", line.points());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  /** One state on one line, as it would stand in a diagram, and its warnings. */
  public static void writeJson(Writer out, FlashResult state) throws IOException {
    JsonGenerator json = JsonResults.FACTORY.createGenerator(out);
    json.writeStartObject();
    writeFields(json, state);
    writeStrings(json, "warnings", state.warnings());
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private static void writeStrings(JsonGenerator json, String key, List<String> texts)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void writeStates(JsonGenerator json, String key, List<FlashResult> states)
      throws IOException {
    json.writeArrayFieldStart(key);
    for (FlashResult state : states) {
      writeState(json, state);
    }
    json.writeEndArray();
  }

  private static void writeState(JsonGenerator json, FlashResult state) throws IOException {
    json.writeStartObject();
    writeFields(json, state);
    json.writeEndObject();
  }

  private static void writeFields(JsonGenerator json, FlashResult state) throws IOException {
    json.writeNumberField("T", state.temperature());
    json.writeNumberField("P", state.pressure());
    json.writeNumberField("vaporFraction", state.vaporFraction());
    json.writeNumberField("volume", state.volume());
    writeNumbers(json, "z", overall(state));
    json.writeArrayFieldStart("phases");
    for (Phase phase : state.phases()) {
      json.writeStartObject();
      json.writeStringField("phase", phase.kind().label());
      json.writeNumberField("fraction", phase.fraction());
      json.writeNumberField("volume", phase.volume());
      writeNumbers(json, "x", phase.composition());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeNumbers(JsonGenerator json, String key, double[] values)
      throws IOException {
    json.writeFieldName(key);
    json.writeArray(values, 0, values.length);
  }

  /** A table for a terminal. It gives the mole fraction of the compound at this index, if any. */
  public static String summary(
      PropertyPackage fluid, List<Landmarks> sorts, OptionalInt compound, UnitSystem units) {
    TextTable table = new TextTable("lrrrrl");
    for (Landmarks sort : sorts) {
      for (FlashResult state : sort.states()) {
        table.add(
            sort.name(),
            units.unitFor("K").show(state.temperature()),
            units.second().unitFor("K").show(state.temperature()),
            units.diagramPressure().show(state.pressure()),
            units.unitFor("m3/mol").show(state.volume()),
            compound.isEmpty() ? "" : shares(fluid, state, compound.getAsInt()));
      }
    }
    return TextTable.title(fluid) + table.render();
  }

  private static String shares(PropertyPackage fluid, FlashResult state, int compound) {
    return fluid.components().get(compound).name()
        + " "
        + state.phases().stream()
            .map(phase -> Numbers.brief(phase.composition()[compound]))
            .distinct()
            .collect(Collectors.joining(", "));
  }
}
