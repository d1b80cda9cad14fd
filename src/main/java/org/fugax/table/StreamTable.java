package org.fugax.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.fugax.Phase;
import org.fugax.PhaseKind;
import org.fugax.PropertyPackage;
import org.fugax.unit.Unit;
import org.fugax.unit.UnitSystem;

/** One state as an engineer's stream table: the whole stream, then a column for each phase. */
public final class StreamTable {
  private static final double SMALLEST_FIXED_FRACTION = 1e-4;

  /** A property in the unit shown: of the whole stream if it has several phases, then of each. */
  record Row(String name, String unit, List<String> cells) {}

  private final SolvedState state;
  private final UnitSystem units;
  private final boolean split;
  private final TextTable table;
  private final List<Row> rows = new ArrayList<>();

  private StreamTable(
      PropertyPackage fluid, SolvedState state, UnitSystem units, boolean transport) {
    this.state = state;
    this.units = units;
    split = state.phases().size() > 1;
    table = new TextTable("ll" + "r".repeat(state.phases().size() + 1));
    addProperties();
    if (transport) {
      addTransport();
    }
    addComposition(fluid);
  }

  static List<Row> rows(
      PropertyPackage fluid, SolvedState state, UnitSystem units, boolean transport) {
    return new StreamTable(fluid, state, units, transport).rows;
  }

  public static String render(
      PropertyPackage fluid, SolvedState state, UnitSystem units, boolean transport) {
    StreamTable stream = new StreamTable(fluid, state, units, transport);
    return TextTable.title(fluid) + stream.conditions() + "\n" + stream.table.render();
  }

  private String conditions() {
    TextTable table = new TextTable("lll");
    UnitSystem second = units.second();
    double t = state.temperature();
    double p = state.pressure();
    table.add("Temperature", units.unitFor("K").show(t), second.unitFor("K").show(t));
    table.add("Pressure", units.unitFor("Pa").show(p), second.unitFor("Pa").show(p));
    table.add("Vapor fraction", fraction(state.vaporFraction()));
    return table.render();
  }

  private void addProperties() {
    List<String> heading = new ArrayList<>(List.of("", ""));
    if (split) {
      heading.add("overall");
    }
    state.phases().forEach(phase -> heading.add(phase.kind().label()));
    table.add(
        heading.stream().map(cell -> cell.isEmpty() ? cell : "%10s".formatted(cell)).toList());
    OptionalDouble molarMass = overall(Phase::molarMass);
    if (split) {
      OptionalDouble whole = OptionalDouble.of(1);
      add("Phase fraction", "mol/mol", whole, Phase::fraction, StreamTable::fraction);
      if (molarMass.isPresent()) {
        ToDoubleFunction<Phase> share = p -> p.fraction() * p.molarMass() / molarMass.getAsDouble();
        add("Phase fraction", "kg/kg", whole, share, StreamTable::fraction);
      }
    }
    addAdditive("Molar mass", "kg/mol", Phase::molarMass, 3);
    OptionalDouble density = molarMass.stream().map(mass -> mass / state.volume()).findFirst();
    add("Density", "kg/m3", density, Output::massDensity, StreamTable::significant);
    add("Molar volume", "m3/mol", overall(Phase::volume), Phase::volume, StreamTable::significant);
    add(
        "Compressibility Z",
        "",
        OptionalDouble.empty(),
        Phase::compressibilityFactor,
        StreamTable::significant);
    addAdditive("Enthalpy", "J/mol", Phase::enthalpy, 1);
    addAdditive("Entropy", "J/(mol K)", Phase::entropy, 3);
    addAdditive("Internal energy", "J/mol", Phase::internalEnergy, 1);
    addPerPhase("Cp", "J/(mol K)", Phase::cp, 2);
    addPerPhase("Cp/Cv", "", p -> p.cp() / p.cv(), 4);
    addPerPhase("Speed of sound", "m/s", Phase::speedOfSound, 1);
    addPerPhase("Joule-Thomson", "K/Pa", Phase::jouleThomson, 4);
  }

  /** A tension stands under the later of its two phases. */
  private void addTransport() {
    OptionalDouble none = OptionalDouble.empty();
    add("Viscosity", "Pa s", none, Phase::viscosity, StreamTable::fourDigits);
    add(
        "Thermal conductivity",
        "W/(m K)",
        none,
        Phase::thermalConductivity,
        StreamTable::fourDigits);
    for (Phase lighter : state.phases()) {
      addRow(
          lighter.kind() == PhaseKind.VAPOR ? "Surface tension" : "Interfacial tension",
          "N/m",
          none,
          phase ->
              phase.kind().compareTo(lighter.kind()) > 0
                  ? state.tension(phase, lighter.kind())
                  : none,
          StreamTable::fourDigits);
    }
  }

  private void addComposition(PropertyPackage fluid) {
    table.add();
    table.add("Mole fractions");
    for (int i = 0; i < fluid.components().size(); i++) {
      int compound = i;
      ToDoubleFunction<Phase> x = phase -> phase.composition()[compound];
      add("  " + fluid.components().get(i).name(), "", overall(x), x, StreamTable::fraction);
    }
  }

  private void addAdditive(
      String name, String unit, ToDoubleFunction<Phase> property, int decimals) {
    add(name, unit, overall(property), property, value -> fixed(value, decimals));
  }

  private void addPerPhase(
      String name, String unit, ToDoubleFunction<Phase> property, int decimals) {
    add(name, unit, OptionalDouble.empty(), property, value -> fixed(value, decimals));
  }

  private void add(
      String name,
      String unit,
      OptionalDouble overall,
      ToDoubleFunction<Phase> property,
      DoubleFunction<String> format) {
    addRow(
        name,
        unit,
        overall,
        phase -> SolvedState.ifAvailable(() -> property.applyAsDouble(phase)),
        format);
  }

  /** Adds a row, unless no phase has the property. The unit is the coherent SI one. */
  private void addRow(
      String name,
      String unit,
      OptionalDouble overall,
      Function<Phase, OptionalDouble> property,
      DoubleFunction<String> format) {
    List<OptionalDouble> values = new ArrayList<>(split ? List.of(overall) : List.of());
    for (Phase phase : state.phases()) {
      values.add(property.apply(phase));
    }
    if (values.stream().anyMatch(OptionalDouble::isPresent)) {
      Unit shown = units.unitFor(unit);
      List<String> cells =
          values.stream()
              .map(
                  value -> value.isPresent() ? format.apply(shown.fromSi(value.getAsDouble())) : "")
              .toList();
      rows.add(new Row(name, shown.symbol(), cells));
      table.add(Stream.concat(Stream.of(name, shown.symbol()), cells.stream()).toList());
    }
  }

  private OptionalDouble overall(ToDoubleFunction<Phase> property) {
    return SolvedState.ifAvailable(
        () ->
            state.phases().stream()
                .mapToDouble(p -> p.fraction() * property.applyAsDouble(p))
                .sum());
  }

  /** Six decimals, or an exponent for a trace that they would hide. */
  static String fraction(double value) {
    return value > 0 && value < SMALLEST_FIXED_FRACTION
        ? String.format(Locale.ROOT, "%.2e", value)
        : fixed(value, 6);
  }

  private static String significant(double value) {
    return String.format(Locale.ROOT, "%.5g", value);
  }

  private static String fourDigits(double value) {
    return String.format(Locale.ROOT, "%.4g", value);
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
