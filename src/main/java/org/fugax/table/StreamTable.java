package org.fugax.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;
import org.fugax.unit.Dimension;

/** One state as an engineer's stream table: the whole stream, then a column for each phase. */
public final class StreamTable {
  private static final double SMALLEST_FIXED_FRACTION = 1e-4;

  private final SolvedState state;
  private final boolean split;
  private final TextTable table;

  private StreamTable(SolvedState state) {
    this.state = state;
    split = state.phases().size() > 1;
    table = new TextTable("ll" + "r".repeat(state.phases().size() + 1));
  }

  public static String render(PropertyPackage fluid, SolvedState state) {
    StreamTable stream = new StreamTable(state);
    stream.addProperties();
    stream.addComposition(fluid);
    String title = UserText.printable(fluid.name()) + ", model " + fluid.model();
    return title + "\n\n" + conditions(state) + "\n" + stream.table.render();
  }

  private static String conditions(SolvedState state) {
    TextTable table = new TextTable("lll");
    table.add(
        "Temperature",
        inUnit(state.temperature(), Dimension.TEMPERATURE, "K"),
        inUnit(state.temperature(), Dimension.TEMPERATURE, "C"));
    table.add(
        "Pressure",
        inUnit(state.pressure(), Dimension.PRESSURE, "kPa"),
        inUnit(state.pressure(), Dimension.PRESSURE, "bar"));
    table.add("Vapor fraction", fraction(state.vaporFraction()));
    return table.render();
  }

  static String inUnit(double si, Dimension dimension, String symbol) {
    return Numbers.brief(dimension.require(symbol).fromSi(si)) + " " + symbol;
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
    addAdditive("Molar mass", "g/mol", p -> 1e3 * p.molarMass(), 3);
    OptionalDouble density = molarMass.stream().map(mass -> mass / state.volume()).findFirst();
    add("Density", "kg/m3", density, Output::massDensity, StreamTable::significant);
    ToDoubleFunction<Phase> litres = p -> 1e3 * p.volume();
    add("Molar volume", "L/mol", overall(litres), litres, StreamTable::significant);
    add(
        "Compressibility Z",
        "",
        OptionalDouble.empty(),
        Phase::compressibility,
        StreamTable::significant);
    addAdditive("Enthalpy", "J/mol", Phase::enthalpy, 1);
    addAdditive("Entropy", "J/(mol K)", Phase::entropy, 3);
    addAdditive("Internal energy", "J/mol", Phase::internalEnergy, 1);
    addPerPhase("Cp", "J/(mol K)", Phase::cp, 2);
    addPerPhase("Cp/Cv", "", p -> p.cp() / p.cv(), 4);
    addPerPhase("Speed of sound", "m/s", Phase::speedOfSound, 1);
    addPerPhase("Joule-Thomson", "K/bar", p -> 1e5 * p.jouleThomson(), 4);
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

  /** Adds a row, unless no phase has the property. */
  private void add(
      String name,
      String unit,
      OptionalDouble overall,
      ToDoubleFunction<Phase> property,
      DoubleFunction<String> format) {
    List<OptionalDouble> values = new ArrayList<>(split ? List.of(overall) : List.of());
    for (Phase phase : state.phases()) {
      values.add(SolvedState.ifAvailable(() -> property.applyAsDouble(phase)));
    }
    if (values.stream().anyMatch(OptionalDouble::isPresent)) {
      List<String> row = new ArrayList<>(List.of(name, unit));
      values.forEach(value -> row.add(value.isPresent() ? format.apply(value.getAsDouble()) : ""));
      table.add(row);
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
  private static String fraction(double value) {
    return value > 0 && value < SMALLEST_FIXED_FRACTION
        ? String.format(Locale.ROOT, "%.2e", value)
        : fixed(value, 6);
  }

  private static String significant(double value) {
    return String.format(Locale.ROOT, "%.5g", value);
  }

  private static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
