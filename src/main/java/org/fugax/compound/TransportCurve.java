package org.fugax.compound;

import java.util.Arrays;
import java.util.List;

/**
 * The logarithm of a property as a polynomial in s, which runs from -1 to 1 over the curve's range.
 * Beyond the range it goes on along its tangent. Saved packages hold these numbers, so their
 * meaning is fixed for ever.
 */
public final class TransportCurve {
  /** Gases are dilute and liquids saturated. Values are in SI, and ranges in K. */
  public enum Kind {
    /** s is linear in ln T. */
    GAS_VISCOSITY("gasViscosity"),
    /** s is linear in ln T. */
    GAS_CONDUCTIVITY("gasConductivity"),
    /** s is linear in 1/T. */
    LIQUID_VISCOSITY("liquidViscosity"),
    /** s is linear in T. */
    LIQUID_CONDUCTIVITY("liquidConductivity"),
    /** Divided by (1 - Tr)^1.26. The range is in Tr, and s is linear in it. */
    SURFACE_TENSION("surfaceTension");

    public final String key;

    Kind(String key) {
      this.key = key;
    }

    private double variable(double t) {
      return switch (this) {
        case GAS_VISCOSITY, GAS_CONDUCTIVITY -> Math.log(t);
        case LIQUID_VISCOSITY -> -1 / t;
        case LIQUID_CONDUCTIVITY, SURFACE_TENSION -> t;
      };
    }
  }

  private static final int FIRST_COEFFICIENT = 2;

  private final Kind kind;
  private final double[] numbers;
  private final double start;
  private final double width;

  /** From the range's two ends, then the coefficients in rising powers. */
  public TransportCurve(Kind kind, double[] numbers) {
    this.kind = kind;
    this.numbers = numbers.clone();
    start = kind.variable(numbers[0]);
    width = kind.variable(numbers[1]) - start;
  }

  public static boolean isSound(double[] numbers) {
    return numbers.length > FIRST_COEFFICIENT && numbers[0] > 0 && numbers[1] > numbers[0];
  }

  public double logAt(double t) {
    double s = 2 * (kind.variable(t) - start) / width - 1;
    double inside = Math.max(-1, Math.min(1, s));
    double value = 0;
    double slope = 0;
    for (int k = numbers.length - 1; k >= FIRST_COEFFICIENT; k--) {
      slope = slope * inside + value;
      value = value * inside + numbers[k];
    }
    return value + slope * (s - inside);
  }

  /** As the constructor takes them. */
  public List<Double> numbers() {
    return Arrays.stream(numbers).boxed().toList();
  }
}
