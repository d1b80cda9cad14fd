package org.fugax.phase;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.fugax.error.PropertyUnavailableException;

/**
 * One entry of the table of two-phase properties of CAPE-OPEN 1.1: K or ln K, or a derivative. K is
 * phi in the second phase over phi in the first, so a vapor and a liquid give y/x.
 */
public final class TwoPhaseProperty {
  private static final List<TwoPhaseProperty> ALL = new ArrayList<>();

  static {
    for (Derivative derivative : Derivative.values()) {
      ALL.add(new TwoPhaseProperty(false, derivative));
      ALL.add(new TwoPhaseProperty(true, derivative));
    }
  }

  private final boolean logarithm;
  private final Derivative derivative;

  private TwoPhaseProperty(boolean logarithm, Derivative derivative) {
    this.logarithm = logarithm;
    this.derivative = derivative;
  }

  public String id() {
    return (logarithm ? "logKvalue" : "kvalue").concat(derivative.suffix);
  }

  public static List<String> names() {
    return ALL.stream().map(TwoPhaseProperty::id).toList();
  }

  /** In any letter case. */
  public static Optional<TwoPhaseProperty> find(String name) {
    return ALL.stream().filter(property -> property.id().equalsIgnoreCase(name)).findFirst();
  }

  /**
   * Takes each phase as what gives its {@link Property} by name. A derivative by T or P moves both
   * phases; one by composition lists the matrix of the first phase, then that of the second.
   */
  public double[] evaluate(Function<String, double[]> first, Function<String, double[]> second) {
    String lnPhi = Property.LOG_FUGACITY_COEFFICIENT.id();
    double[] one = first.apply(lnPhi.concat(derivative.suffix));
    double[] other = second.apply(lnPhi.concat(derivative.suffix));
    int count = one.length;
    double[] values = new double[derivative.isByComposition() ? 2 * count : count];
    for (int k = 0; k < count; k++) {
      values[k] -= one[k];
      values[values.length - count + k] += other[k];
    }
    if (!logarithm) {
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
