package org.fugax.table;

import static org.fugax.text.UserText.quote;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.fugax.Component;
import org.fugax.PropertyPackage;
import org.fugax.table.Column.Specified;

/** Doubts a bare temperature or pressure that is more likely in C or bar than in K or Pa. */
public final class ForgottenUnits {
  private static final double LOWEST_PRESSURE = 1000;

  private final double lowestTemperature;
  private final Set<StateVariable> unwarned = EnumSet.of(StateVariable.T, StateVariable.P);

  /** Few plants run below 100 K, and few fluids are still liquid at 0.3 Tc. */
  public ForgottenUnits(DoubleStream criticalTemperatures) {
    lowestTemperature = Math.max(100, 0.3 * criticalTemperatures.min().orElse(0));
  }

  public static ForgottenUnits of(PropertyPackage fluid) {
    return new ForgottenUnits(
        fluid.components().stream().mapToDouble(Component::criticalTemperature));
  }

  /** Whether this value, which was given without a unit, calls for a warning. */
  public boolean doubts(StateVariable variable, double value) {
    return (variable == StateVariable.T && value < lowestTemperature)
        || (variable == StateVariable.P && value < LOWEST_PRESSURE);
  }

  /** The warning for a cell that the state has just read; each column gets one at most. */
  Optional<String> check(Column column, String cell, StateBuilder state) {
    if (!(column.role() instanceof Specified specified)
        || column.unit().isPresent()
        || !unwarned.contains(specified.variable())
        || !Character.isDigit(cell.charAt(cell.length() - 1))
        || !doubts(specified.variable(), state.value(specified.variable()))) {
      return Optional.empty();
    }
    unwarned.remove(specified.variable());
    boolean isT = specified.variable() == StateVariable.T;
    return Optional.of(
        "column %1$s: %2$s is read as %2$s %3$s. Head the column %5$s [%4$s] if you mean that, or %5$s [%3$s] to confirm."
            .formatted(
                quote(column.heading()),
                cell,
                isT ? "K" : "Pa",
                isT ? "C" : "bar",
                specified.variable()));
  }
}
