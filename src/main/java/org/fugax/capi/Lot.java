package org.fugax.capi;

import java.util.EnumSet;
import java.util.Set;
import org.fugax.Branch;
import org.fugax.FlashResult;
import org.fugax.PhaseKind;
import org.fugax.Specification;
import org.fugax.Variable;
import org.fugax.error.InvalidInputException;

/**
 * The states of one call. Its numbers are: the two codes, the options, the index of the first state
 * and their count; then the first values, the second values, the feeds, and any guesses.
 */
final class Lot {
  private static final int HEAD = 5;

  /** The options of fugax.h. The lowest three bits each forbid a phase. */
  private static final int NO_PHASE = 7;

  private static final int NORMAL_BRANCH = 8;
  private static final int RETROGRADE_BRANCH = 16;
  private static final int SKIP_ENERGIES = 32;
  private static final int WARNINGS = 64;
  private static final int ONE_FEED = 128;

  final Variable first;
  final Variable second;
  final long start;
  final int count;
  private final OpenPackage open;
  private final double[] numbers;
  private final int options;

  Lot(OpenPackage open, double[] numbers) {
    this.open = open;
    this.numbers = numbers;
    first = variable((int) numbers[0]);
    second = variable((int) numbers[1]);
    options = (int) numbers[2];
    start = (long) numbers[3];
    count = (int) numbers[4];
    // A pair that is not solved fails the whole call. Every variable may be 1.
    Specification.of(first, 1, second, 1);
    if (options < 0 || options >= 2 * ONE_FEED) {
      throw new InvalidInputException(
          "the options, %s, hold one that this version does not know".formatted(options));
    }
    if (has(NORMAL_BRANCH) && has(RETROGRADE_BRANCH)) {
      throw new InvalidInputException("the options ask for both branches; give one, or neither");
    }
    if ((options & NO_PHASE) == NO_PHASE) {
      throw new InvalidInputException("the options allow no phase; allow at least one");
    }
  }

  boolean wantsWarnings() {
    return has(WARNINGS);
  }

  /** Writes the state into zeros, at an index. */
  FlashResult flash(int index, double[] out, int at) {
    Specification specification =
        Specification.of(first, numbers[HEAD + index], second, numbers[HEAD + count + index]);
    if (has(NO_PHASE)) {
      specification = specification.withPhases(allowedPhases());
    }
    if (has(NORMAL_BRANCH | RETROGRADE_BRANCH)) {
      specification =
          specification.withBranch(has(NORMAL_BRANCH) ? Branch.NORMAL : Branch.RETROGRADE);
    }
    int feeds = HEAD + 2 * count;
    int guesses = feeds + open.size * (has(ONE_FEED) ? 1 : count);
    if (guesses < numbers.length) {
      int guess = guesses + index * StateArray.size(open.size);
      specification = StateArray.guess(specification, numbers, guess, open.size);
    }
    double[] feed = open.amounts(numbers, feeds + (has(ONE_FEED) ? 0 : index * open.size));
    FlashResult result = open.thermo.flash(specification, feed);
    StateArray.write(open, result, !has(SKIP_ENERGIES), out, at);
    return result;
  }

  private Set<PhaseKind> allowedPhases() {
    Set<PhaseKind> allowed = EnumSet.noneOf(PhaseKind.class);
    for (int k = 0; k < StateArray.PHASES.size(); k++) {
      if (!has(1 << k)) {
        allowed.add(StateArray.PHASES.get(k));
      }
    }
    return allowed;
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  private static Variable variable(int code) {
    if (code < 0 || code >= StateArray.VARIABLES.size()) {
      throw new InvalidInputException(
          "%s is not a variable; give one from FUGAX_T to FUGAX_MASS_VAPOR_FRACTION"
              .formatted(code));
    }
    return StateArray.VARIABLES.get(code);
  }
}
