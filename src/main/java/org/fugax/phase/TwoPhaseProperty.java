package org.fugax.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fugax.eos.Root;
import org.fugax.error.InvalidInputException;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.text.Suggestions;

/**
 * One entry of the table of two-phase properties of CAPE-OPEN 1.1: K, ln K or the surface tension
 * in N/m, or a derivative. K is phi in the second phase over phi in the first, so a vapor and a
 * liquid give y/x.
 */
public final class TwoPhaseProperty {
  private enum Stem {
    K("kvalue"),
    LOG_K("logKvalue"),
    TENSION("surfaceTension");

    final String id;

    Stem(String id) {
      this.id = id;
    }
  }

  private static final List<TwoPhaseProperty> ALL = new ArrayList<>();

  static {
    for (Derivative derivative : Derivative.values()) {
      for (Stem stem : Stem.values()) {
        ALL.add(new TwoPhaseProperty(stem, derivative));
      }
    }
  }

  private final Stem stem;
  private final Derivative derivative;

  private TwoPhaseProperty(Stem stem, Derivative derivative) {
    this.stem = stem;
    this.derivative = derivative;
  }

  public String id() {
    return stem.id.concat(derivative.suffix);
  }

  public static List<String> names() {
    return ALL.stream().map(TwoPhaseProperty::id).toList();
  }

  /** In any letter case. */
  public static Optional<TwoPhaseProperty> find(String name) {
    return ALL.stream().filter(property -> property.id().equalsIgnoreCase(name)).findFirst();
  }

  public static TwoPhaseProperty require(String name) {
    return find(name)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    Suggestions.unknown("two-phase property", name, names())));
  }

  /** Whether it is K or ln K, which have one value for each compound. */
  public boolean isRatio() {
    return stem != Stem.TENSION;
  }

  public boolean isByComposition() {
    return derivative.isByComposition();
  }

  /**
   * A derivative by T or P moves both phases; one by composition lists the values of the first
   * phase, then those of the second.
   */
  public double[] evaluate(PhaseState first, PhaseState second) {
    if (isRatio()) {
      return ratios(
          name -> Property.evaluate(name, first, Root.STABLE),
          name -> Property.evaluate(name, second, Root.STABLE));
    }
    if (derivative == Derivative.NONE) {
      return new double[] {first.surfaceTension(second)};
    }
    if (!isByComposition()) {
      return new double[] {tensionSlope(first, second, 0) + tensionSlope(second, first, 0)};
    }
    int count = first.size();
    double[] values = new double[2 * count];
    for (int j = 0; j < count; j++) {
      values[j] = tensionSlope(first, second, j);
      values[count + j] = tensionSlope(second, first, j);
    }
    return values;
  }

  private double tensionSlope(PhaseState moved, PhaseState held, int compound) {
    return new Variation(moved, derivative, compound, new Unmixed(moved, Root.STABLE))
        .differenced(held::surfaceTension)
        .first();
  }

  /** K or ln K alone, taking each phase as what gives its {@link Property} by name. */
  public double[] ratios(Function<String, double[]> first, Function<String, double[]> second) {
    String lnPhi = Property.LOG_FUGACITY_COEFFICIENT.id();
    double[] one = first.apply(lnPhi.concat(derivative.suffix));
    double[] other = second.apply(lnPhi.concat(derivative.suffix));
    int count = one.length;
    double[] values = new double[derivative.isByComposition() ? 2 * count : count];
    for (int k = 0; k < count; k++) {
      values[k] -= one[k];
      values[values.length - count + k] += other[k];
    }
    if (stem == Stem.K) {
      one = first.apply(lnPhi);
      other = second.apply(lnPhi);
      for (int k = 0; k < values.length; k++) {
        double ratio = StrictMath.exp(other[k % one.length] - one[k % one.length]);
        values[k] = derivative == Derivative.NONE ? ratio : ratio * values[k];
        if (!Double.isFinite(values[k])) {
          throw new PropertyUnavailableException(
              "a kvalue is too large for a number at this state; ask for logKvalue");
        }
      }
    }
    return values;
  }
}
