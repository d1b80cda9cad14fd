package org.fugax.unit;

import java.util.Map;

/** The units in which results are shown to people. */
public enum UnitSystem {
  SI,
  METRIC,
  FIELD;

  private record Choice(Unit si, Unit metric, Unit field) {}

  /** By the coherent SI unit, in which results are held. */
  private static final Map<String, Choice> CHOICES =
      Map.ofEntries(
          choice("K", Dimension.TEMPERATURE, "K", "C", "F"),
          choice("Pa", Dimension.PRESSURE, "kPa", "bar", "psia"),
          choice("J/mol", Dimension.ENERGY, "J/mol", "kJ/kmol", "Btu/lbmol"),
          choice("J/(mol K)", Dimension.ENTROPY, "J/(mol K)", "kJ/(kmol K)", "Btu/(lbmol R)"),
          choice("m3/mol", Dimension.VOLUME, "L/mol", "m3/kmol", "ft3/lbmol"),
          choice("kg/mol", Dimension.MOLAR_MASS, "g/mol", "kg/kmol", "lb/lbmol"),
          choice("kg/m3", Dimension.DENSITY, "kg/m3", "kg/m3", "lb/ft3"),
          choice("m/s", Unit.of("1", "m/s"), Unit.of("1", "m/s"), Unit.of("0.3048", "ft/s")),
          // 5/9 K over 4.4482216152605 N / 0.00064516 m2.
          choice(
              "K/Pa",
              Unit.of("1e-5", "K/bar"),
              Unit.of("1e-5", "C/bar"),
              Unit.of("0.0032258/40.0339945373445", "F/psi")),
          choice("Pa s", Unit.of("1e-3", "mPa s"), Unit.of("1e-3", "cP"), Unit.of("1e-3", "cP")),
          // 1055.05585262 J over 3600 s, 0.3048 m and 5/9 K.
          choice(
              "W/(m K)",
              Unit.of("1", "W/(m K)"),
              Unit.of("1", "W/(m K)"),
              Unit.of("1055.05585262/609.6", "Btu/(h ft F)")),
          choice(
              "N/m", Unit.of("1e-3", "mN/m"), Unit.of("1e-3", "mN/m"), Unit.of("1e-3", "dyn/cm")));

  private static Map.Entry<String, Choice> choice(
      String coherent, Unit si, Unit metric, Unit field) {
    return Map.entry(coherent, new Choice(si, metric, field));
  }

  private static Map.Entry<String, Choice> choice(
      String coherent, Dimension dimension, String si, String metric, String field) {
    return choice(
        coherent,
        dimension.require(si).spelt(si),
        dimension.require(metric).spelt(metric),
        dimension.require(field).spelt(field));
  }

  /** The unit for values that are held in this one, such as "Pa". It is the same for a ratio. */
  public Unit unitFor(String coherent) {
    Choice choice = CHOICES.get(coherent);
    if (choice == null) {
      return Unit.of("1", coherent);
    }
    return switch (this) {
      case SI -> choice.si();
      case METRIC -> choice.metric();
      case FIELD -> choice.field();
    };
  }

  /** The system that is shown beside this one, where there is room. */
  public UnitSystem second() {
    return this == SI ? METRIC : SI;
  }

  /** Phase diagrams are read in bar, even beside K. */
  public Unit diagramPressure() {
    return (this == SI ? METRIC : this).unitFor("Pa");
  }

  /** For a file of results, where SI has no prefixes. */
  public Unit fileUnitFor(String coherent) {
    return this == SI ? Unit.of("1", coherent) : unitFor(coherent);
  }
}
