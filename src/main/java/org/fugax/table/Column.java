package org.fugax.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;
import org.fugax.unit.DecimalMarks;
import org.fugax.unit.Dimension;
import org.fugax.unit.Quantity;
import org.fugax.unit.Unit;

/**
 * One column of a table.
 *
 * @param unit as the header gives it; empty for SI
 */
record Column(String heading, Role role, Optional<Unit> unit) {

  /** A longer heading means nothing, and is not given to the patterns. */
  static final int LONGEST_HEADING = 250;

  /** What a column holds. */
  sealed interface Role {}

  /** A role whose cells are numbers. */
  sealed interface Numeric extends Role permits Specified, Amount, Measured, Reported {
    Dimension dimension();
  }

  record Specified(StateVariable variable) implements Numeric {
    @Override
    public Dimension dimension() {
      return variable.dimension();
    }
  }

  record Amount(int compound) implements Numeric {
    @Override
    public Dimension dimension() {
      return Dimension.AMOUNT;
    }
  }

  /** Text that is copied to the results. */
  record Label(String name) implements Role {}

  enum Keyword implements Role {
    PHASE,
    BRANCH,
    COMPOUND,
    NAMELESS
  }

  static List<Column> upToLastHeading(List<Column> columns) {
    int count = columns.size();
    while (columns.get(count - 1).role == Keyword.NAMELESS) {
      count--;
    }
    return List.copyOf(columns.subList(0, count));
  }

  /** Refuses a second column of any role that is read. */
  static void refuseRepeats(List<Column> columns, Predicate<Role> isRead) {
    Map<Role, Column> byRole = new HashMap<>();
    for (Column column : columns) {
      Column earlier = byRole.putIfAbsent(column.role, column);
      if (earlier != null && isRead.test(column.role)) {
        throw column.error(
            "it repeats the column " + UserText.quote(earlier.heading) + ". Remove one.");
      }
    }
  }

  /** For a table that ignores the columns which it does not know. */
  static void refuseRepeats(List<Column> columns) {
    refuseRepeats(columns, role -> role != Keyword.NAMELESS && !(role instanceof Label));
  }

  /** Tables of measurements are sparse, and mark it in several ways. */
  static boolean isGap(String cell) {
    return cell.matches("(?i)|[-\u2013\u2014]|#?n/?a");
  }

  /** Gives a cell of this column, not an empty one, to the state. */
  void read(String cell, StateBuilder state, DecimalMarks marks) {
    // A row must still fill two specifications, but an amount that is not available is not zero.
    if (isPlaceholder(cell) && !(role instanceof Amount)) {
      return;
    }
    try {
      if (role instanceof Specified specified) {
        state.set(specified.variable(), quantity(cell, specified.dimension(), marks));
      } else if (role instanceof Amount amount) {
        state.setAmount(amount.compound(), quantity(cell, amount.dimension(), marks));
      } else if (role == Keyword.PHASE) {
        state.setPhase(cell);
      } else if (role == Keyword.BRANCH) {
        state.setBranch(cell);
      }
    } catch (InvalidInputException e) {
      throw error(e.getMessage());
    }
  }

  private static boolean isPlaceholder(String cell) {
    return cell.equals("-") || cell.equalsIgnoreCase("NA") || cell.equalsIgnoreCase("n/a");
  }

  private Quantity quantity(String cell, Dimension dimension, DecimalMarks marks) {
    return Quantity.parse(cell, dimension, unit.orElse(dimension.si()), marks);
  }

  /** This column in a unit that its heading, or the row below that, names. */
  Column withUnit(String symbol) {
    if (symbol.isEmpty() || isPlaceholder(symbol) || !(role instanceof Numeric numeric)) {
      return this;
    }
    Unit named;
    try {
      named = numeric.dimension().require(symbol);
    } catch (InvalidInputException e) {
      throw error(e.getMessage());
    }
    if (!unit.orElse(named).equals(named)) {
      throw error("the row of units says " + UserText.quote(symbol) + ". Give only one unit.");
    }
    return new Column(heading, role, Optional.of(named));
  }

  InvalidInputException error(String message) {
    return new InvalidInputException("column " + UserText.quote(heading) + ": " + message);
  }
}
