package org.fugax.capeopen;

import java.util.List;
import java.util.Optional;
import org.fugax.text.Numbers;
import org.fugax.text.UserText;

/** A unit's parameter with its specification: a real number in SI, or one of a few options. */
public final class UnitParameter implements Identified {
  /** A real parameter's unit and bounds. */
  public enum Measure {
    PRESSURE("Pa", 1e-10, 1e10, -1, 1, -2, 0, 0),
    PRESSURE_DROP("Pa", 0, 1e10, -1, 1, -2, 0, 1),
    TEMPERATURE("K", 1, 1e4, 0, 0, 0, 1, 0),
    POWER("W", -1e15, 1e15, 2, 1, -3, 0, 0),
    FRACTION("", 0, 1, 0, 0, 0, 0, 0);

    private final String unit;
    private final double lowest;
    private final double highest;

    @SuppressWarnings("ImmutableEnumChecker") // Handed out as a copy only.
    private final double[] dimensionality;

    Measure(
        String unit,
        double lowest,
        double highest,
        int m,
        int kg,
        int s,
        int kelvin,
        int difference) {
      this.unit = unit;
      this.lowest = lowest;
      this.highest = highest;
      dimensionality = new double[] {m, kg, s, 0, kelvin, 0, 0, 0, difference};
    }

    public double lowest() {
      return lowest;
    }

    public double highest() {
      return highest;
    }

    /** The exponents of m, kg, s, A, K, mol, cd and rad, then 1 for a difference. */
    public double[] dimensionality() {
      return dimensionality.clone();
    }

    public String show(double value) {
      return (Numbers.brief(value) + " " + unit).strip();
    }
  }

  private final FlashSeparator unit;
  private final String name;
  private final String description;
  private final Optional<Measure> measure;
  private final List<String> options;
  private final Object initial;
  private volatile Object value;

  /** A real one. An output starts as NaN, which is the standard's UNDEFINED. */
  UnitParameter(
      FlashSeparator unit, String name, String description, Measure measure, double initial) {
    this(unit, name, description, Optional.of(measure), List.of(), initial);
  }

  /** One of these options, at first the first. */
  UnitParameter(FlashSeparator unit, String name, String description, List<String> options) {
    this(unit, name, description, Optional.empty(), options, options.get(0));
  }

  private UnitParameter(
      FlashSeparator unit,
      String name,
      String description,
      Optional<Measure> measure,
      List<String> options,
      Object initial) {
    this.unit = unit;
    this.name = name;
    this.description = description;
    this.measure = measure;
    this.options = options;
    this.initial = initial;
    value = initial;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String description() {
    return description;
  }

  /** Empty for an option. */
  public Optional<Measure> measure() {
    return measure;
  }

  public List<String> options() {
    return options;
  }

  public boolean isOutput() {
    return initial.equals(Double.NaN);
  }

  /** A Double or a String, here and below. */
  public Object defaultValue() {
    return initial;
  }

  public Object value() {
    return value;
  }

  double number() {
    return (Double) value;
  }

  /** Why the value is not allowed, if it is not. */
  public Optional<String> objection(Object given) {
    if (measure.isEmpty()) {
      return options.stream().anyMatch(given.toString()::equalsIgnoreCase)
          ? Optional.empty()
          : Optional.of(
              name
                  + " must be one of "
                  + String.join(", ", options)
                  + ", not "
                  + UserText.quote(given.toString())
                  + ".");
    }
    Measure range = measure.get();
    double number = (Double) given;
    return number >= range.lowest && number <= range.highest
        ? Optional.empty()
        : Optional.of(
            name
                + " must be from "
                + range.show(range.lowest)
                + " to "
                + range.show(range.highest)
                + ", not "
                + Numbers.brief(number)
                + ".");
  }

  /** The host's change. One that is refused leaves the value as it was. */
  public void set(Object given) {
    if (isOutput()) {
      throw CapeError.INVALID_ARGUMENT.because(name + " is a result. Change an input parameter.");
    }
    Object allowed = checked(given);
    unit.inTurn(
        () -> {
          if (!allowed.equals(value)) {
            value = allowed;
            unit.inputChanged();
          }
        });
  }

  public void reset() {
    if (!isOutput()) {
      set(initial);
    }
  }

  private Object checked(Object given) {
    Optional<String> objection = objection(given);
    if (objection.isPresent()) {
      throw CapeError.INVALID_ARGUMENT.because(objection.get());
    }
    return measure.isPresent()
        ? given
        : options.stream().filter(given.toString()::equalsIgnoreCase).findFirst().orElseThrow();
  }

  /** The unit's own change, which is not checked. */
  void assign(Object result) {
    value = result;
  }

  /** The value from its saved text, which for a number gives back every bit. */
  Object parse(String saved) {
    try {
      Object given = measure.isPresent() ? (Object) Double.valueOf(saved) : saved;
      return isOutput() ? given : checked(given);
    } catch (NumberFormatException garbled) {
      throw CapeError.PERSISTENCE.because(
          name + " is " + UserText.quote(saved) + ", not a number.");
    }
  }
}
