package org.fugax.capi;

import org.fugax.error.InvalidInputException;
import org.fugax.flash.Equilibrium;
import org.fugax.flash.Guess;
import org.fugax.flash.Label;
import org.fugax.flash.Quantity;
import org.fugax.flash.Request;
import org.fugax.flash.Slope;

/**
 * The states of one call. Its numbers are: the two codes, the options, the index of the first state
 * and their count; then the first values, the second values, the feeds, and any guesses.
 */
final class Lot {
  private static final int HEAD = 5;

  /** The options of fugax.h. The lowest three bits each forbid a phase. */
  private static final int NORMAL_BRANCH = 8;

  private static final int RETROGRADE_BRANCH = 16;
  private static final int SKIP_ENERGIES = 32;
  private static final int WARNINGS = 64;
  private static final int ONE_FEED = 128;

  final Quantity first;
  final Quantity second;
  final long start;
  final int count;
  private final OpenPackage open;
  private final double[] numbers;
  private final int options;

  Lot(OpenPackage open, double[] numbers) {
    this.open = open;
    this.numbers = numbers;
    first = quantity((int) numbers[0]);
    second = quantity((int) numbers[1]);
    options = (int) numbers[2];
    start = (long) numbers[3];
    count = (int) numbers[4];
    Request.checkPair(first, second);
    if (options < 0 || options >= 2 * ONE_FEED) {
      throw new InvalidInputException(
          "the options, %s, hold one that this version does not know".formatted(options));
    }
    if (has(NORMAL_BRANCH) && has(RETROGRADE_BRANCH)) {
      throw new InvalidInputException("the options ask for both branches; give one, or neither");
    }
    if ((options & Label.ALL) == Label.ALL) {
      throw new InvalidInputException("the options allow no phase; allow at least one");
    }
  }

  boolean wantsEnergies() {
    return !has(SKIP_ENERGIES);
  }

  boolean wantsWarnings() {
    return has(WARNINGS);
  }

  Equilibrium flash(int index) {
    Request request =
        Request.of(first, numbers[HEAD + index], second, numbers[HEAD + count + index]);
    if ((options & Label.ALL) != 0) {
      request = request.withLabels(Label.ALL & ~options);
    }
    if (has(NORMAL_BRANCH | RETROGRADE_BRANCH)) {
      request = request.with(has(NORMAL_BRANCH) ? Slope.NORMAL : Slope.RETROGRADE);
    }
    int feeds = HEAD + 2 * count;
    int guesses = feeds + open.size * (has(ONE_FEED) ? 1 : count);
    Guess guess =
        guesses == numbers.length
            ? null
            : StateArray.read(numbers, guesses + index * StateArray.size(open.size), open.size);
    double[] z = open.fractions(numbers, feeds + (has(ONE_FEED) ? 0 : index * open.size));
    return open.engine.flash(request, z, guess);
  }

  private boolean has(int option) {
    return (options & option) != 0;
  }

  private static Quantity quantity(int code) {
    if (code < 0 || code >= StateArray.QUANTITIES.size()) {
      throw new InvalidInputException(
          "%s is not a variable; give one from FUGAX_T to FUGAX_MASS_VAPOR_FRACTION"
              .formatted(code));
    }
    return StateArray.QUANTITIES.get(code);
  }
}
