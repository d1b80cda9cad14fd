package org.fugax.unit;

import static org.fugax.text.UserText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fugax.error.InvalidInputException;
import org.fugax.text.UserText;

/**
 * Evenly spaced values, written FROM:TO:STEP. The steps are decimal, so 0:1:0.1 meets 0.3 and 1.
 */
public final class Range {
  public static final int MOST_VALUES = 1_000_000;

  private final BigDecimal from;
  private final BigDecimal step;
  private final int size;
  private final Unit unit;

  private Range(BigDecimal from, BigDecimal step, int size, Unit unit) {
    this.from = from;
    this.step = step;
    this.size = size;
    this.unit = unit;
  }

  public static boolean isRange(String text) {
    return text.contains(":");
  }

  /** Reads text such as -40:40:10C. A unit after any of the numbers serves all three. */
  public static Range parse(String text, Dimension dimension) {
    List<String> parts = List.of(text.split(":", -1));
    if (parts.size() != 3) {
      throw new InvalidInputException(
          quote(text) + " is not a range. Write FROM:TO:STEP, as in 250:350:10.");
    }
    Set<Unit> units = new HashSet<>();
    List<BigDecimal> numbers = new ArrayList<>();
    for (String part : parts) {
      Unit unit = Quantity.parse(part, dimension).unit();
      NumberText number = NumberText.find(UserText.trim(part)).orElseThrow();
      numbers.add(BigDecimal.valueOf(number.value(DecimalMarks.POINT)));
      if (!number.unit().isEmpty()) {
        units.add(unit);
      }
    }
    if (units.size() > 1) {
      throw new InvalidInputException(
          quote(text) + " has several units. Write one, after the step, as in 1:50:0.5bar.");
    }
    BigDecimal span = numbers.get(1).subtract(numbers.get(0));
    BigDecimal step = numbers.get(2).abs();
    if (step.signum() == 0
        || span.abs().compareTo(step.multiply(BigDecimal.valueOf(MOST_VALUES))) >= 0) {
      throw new InvalidInputException(
          quote(text)
              + " has more than the limit of "
              + MOST_VALUES
              + " values. Take a larger step.");
    }
    return new Range(
        numbers.get(0),
        span.signum() < 0 ? step.negate() : step,
        span.abs().divideToIntegralValue(step).intValue() + 1,
        units.stream().findAny().orElse(dimension.si()));
  }

  public int size() {
    return size;
  }

  public Quantity get(int index) {
    double si = unit.toSi(number(index).doubleValue());
    if (!Double.isFinite(si)) {
      throw new InvalidInputException(quote(show(index)) + " is too large. Check its exponent.");
    }
    return new Quantity(si, unit);
  }

  /** As in "-30 C". */
  public String show(int index) {
    String number = number(index).stripTrailingZeros().toPlainString();
    return unit.symbol().equals("-") ? number : number + " " + unit.symbol();
  }

  private BigDecimal number(int index) {
    return from.add(step.multiply(BigDecimal.valueOf(index)));
  }
}
