package org.fugax.petroleum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Joins fractions into fewer, with their moles, mass and volume. */
public final class Lumping {
  private Lumping() {}

  /** All as one. Its boiling point is the mean by mole, if each fraction has one. */
  public static Fraction whole(String name, List<Fraction> parts) {
    double moles = sum(parts, Fraction::moles);
    double mass = sum(parts, Fraction::mass);
    OptionalDouble boilingPoint =
        parts.stream().allMatch(part -> part.boilingPoint().isPresent())
            ? OptionalDouble.of(
                sum(parts, part -> part.moles() * part.boilingPoint().orElseThrow()) / moles)
            : OptionalDouble.empty();
    return new Fraction(
        name, moles, mass / moles, mass / sum(parts, Fraction::volume), boilingPoint);
  }

  /** At most this many groups of neighbours in molar mass, as equal in mass as can be. */
  static List<Fraction> into(int count, List<Fraction> fractions) {
    List<Fraction> sorted =
        fractions.stream().sorted(Comparator.comparingDouble(Fraction::molarMass)).toList();
    int groups = Math.min(count, sorted.size());
    int[][] starts = starts(groups, sorted);
    List<Fraction> lumps = new ArrayList<>();
    int end = sorted.size();
    for (int group = groups; group > 0; group--) {
      List<Fraction> parts = sorted.subList(starts[group][end], end);
      String name = parts.size() == 1 ? parts.get(0).name() : name(parts);
      lumps.add(0, whole(name, parts));
      end -= parts.size();
    }
    return lumps;
  }

  /**
   * By [groups][fractions]: where the last group starts when the first so many fractions make so
   * many groups with the least sum of squared masses.
   */
  private static int[][] starts(int groups, List<Fraction> sorted) {
    int size = sorted.size();
    int[][] starts = new int[groups + 1][size + 1];
    double[][] least = new double[groups + 1][size + 1];
    for (int group = 1; group <= groups; group++) {
      for (int end = group; end <= size; end++) {
        least[group][end] = Double.POSITIVE_INFINITY;
        double mass = 0;
        for (int start = end - 1; start >= group - 1; start--) {
          mass += sorted.get(start).mass();
          double squares = least[group - 1][start] + mass * mass;
          if (squares < least[group][end] && (group > 1 || start == 0)) {
            least[group][end] = squares;
            starts[group][end] = start;
          }
        }
      }
    }
    return starts;
  }

  /** C7-C10, or C30+ for the one that ends with the rest. */
  private static String name(List<Fraction> parts) {
    String first = parts.get(0).name();
    String last = parts.get(parts.size() - 1).name();
    return last.endsWith("+") ? first + "+" : first + "-" + last;
  }

  private static double sum(List<Fraction> parts, ToDoubleFunction<Fraction> quantity) {
    return parts.stream().mapToDouble(quantity).sum();
  }
}
