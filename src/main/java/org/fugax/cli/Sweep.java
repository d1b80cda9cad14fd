package org.fugax.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fugax.cli.StateOptions.Given;
import org.fugax.error.InvalidInputException;
import org.fugax.table.StateBuilder;
import org.fugax.table.StateRow;
import org.fugax.table.StateVariable;
import org.fugax.unit.Range;

/** The states of the ranges on a command line. The first range runs fastest. */
final class Sweep {
  static final List<String> LABELS = List.of("state");

  private final StateBuilder fixed;
  private final List<Given> options;
  private final List<Range> ranges = new ArrayList<>();
  private final int size;
  private int done;

  /** Whatever is wrong with all the states is refused here, once. */
  Sweep(StateBuilder fixed, List<Given> options) {
    this.fixed = fixed;
    this.options = options;
    StateBuilder trial = fixed.copy();
    double count = 1;
    for (Given each : options) {
      Arguments.read(
          each.option(),
          () -> {
            Range range = Range.parse(each.text(), each.variable().dimension());
            trial.set(each.variable(), range.get(range.size() - 1));
            trial.set(each.variable(), range.get(0));
            ranges.add(range);
          });
      count *= ranges.get(ranges.size() - 1).size();
    }
    trial.check();
    if (count > Range.MOST_VALUES) {
      throw new InvalidInputException(
          "the ranges give more than the limit of "
              + Range.MOST_VALUES
              + " states. Take larger steps, or use fugax batch.");
    }
    size = (int) count;
  }

  Optional<StateRow> next() {
    if (done == size) {
      return Optional.empty();
    }
    StateBuilder state = fixed.copy();
    List<String> values = new ArrayList<>();
    int rest = done++;
    for (int i = 0; i < ranges.size(); i++) {
      Range range = ranges.get(i);
      StateVariable variable = options.get(i).variable();
      state.set(variable, range.get(rest % range.size()));
      values.add(variable + " = " + range.show(rest % range.size()));
      rest /= range.size();
    }
    String label = String.join(", ", values);
    return Optional.of(new StateRow(() -> label, List.of(label), state::solve));
  }

  OptionalDouble progress() {
    return OptionalDouble.of((double) done / size);
  }
}
