package org.fugax.capi;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fugax.Component;
import org.fugax.Phase;
import org.fugax.PropertyPackage;
import org.fugax.error.InvalidInputException;

/** What a fugax_package points to. */
final class OpenPackage {
  final PropertyPackage thermo;
  final int size;
  private final int[] withoutMolarMass;

  OpenPackage(PropertyPackage thermo) {
    this.thermo = thermo;
    List<Component> components = thermo.components();
    size = components.size();
    withoutMolarMass =
        IntStream.range(0, size).filter(i -> components.get(i).molarMass().isEmpty()).toArray();
  }

  /** Those that start at an index. */
  double[] amounts(double[] numbers, int from) {
    return Arrays.copyOfRange(numbers, from, from + size);
  }

  /** The phase whose code and amounts are at these indices. T and P are at 1 and 2. */
  Phase phase(double[] numbers, int codeAt, int amountsFrom) {
    int code = (int) numbers[codeAt];
    if (code < 0 || code >= StateArray.PHASES.size()) {
      throw new InvalidInputException(
          "%s is not a phase; give FUGAX_VAPOR, FUGAX_LIQUID or FUGAX_LIQUID2".formatted(code));
    }
    return thermo.phase(
        StateArray.PHASES.get(code), numbers[1], numbers[2], amounts(numbers, amountsFrom));
  }

  /** Whether every compound that is present has one. */
  boolean hasMolarMass(double[] x) {
    for (int compound : withoutMolarMass) {
      if (x[compound] > 0) {
        return false;
      }
    }
    return true;
  }
}
