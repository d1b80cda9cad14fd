package org.fugax.eos.cubic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijSpline;
import org.fugax.eos.pair.SplinePairs;
import org.fugax.math.Jet;

/**
 * The van der Waals one-fluid rule:
 *
 * <pre>
 * a = sum x_i x_j sqrt(a_i a_j) (1 - k_ij)
 * b = sum x_i x_j (b_i + b_j)/2 (1 - l_ij)
 * </pre>
 */
public final class VanDerWaalsRule implements MixingRule {
  private final List<Interaction> interactions;

  /** One minus kij, for the pairs whose kij does not vary. */
  final double[][] crossAttraction;

  final double[][] lij;

  /** The pairs whose kij varies: as a spline, and in any other way. */
  final SplinePairs splineKij;

  final List<Interaction> formulaKij = new ArrayList<>();
  final boolean kijVaries;
  final boolean hasKij;
  final boolean hasLij;

  /** For n compounds. A pair that is not listed has zeros. */
  public VanDerWaalsRule(int n, List<Interaction> interactions) {
    this.interactions = List.copyOf(interactions);
    crossAttraction = new double[n][n];
    for (double[] row : crossAttraction) {
      Arrays.fill(row, 1);
    }
    hasLij = interactions.stream().anyMatch(pair -> pair.lij() != 0);
    lij = hasLij ? new double[n][n] : new double[0][];
    List<Interaction> splines = new ArrayList<>();
    boolean anyKij = false;
    for (Interaction pair : interactions) {
      if (pair.kij().isConstant()) {
        double kij = pair.kij().at(Jet.constant(1)).value();
        setPair(crossAttraction, pair, 1 - kij);
        anyKij |= kij != 0;
      } else {
        (pair.kij() instanceof KijSpline ? splines : formulaKij).add(pair);
      }
      if (hasLij) {
        setPair(lij, pair, pair.lij());
      }
    }
    splineKij = new SplinePairs(splines);
    kijVaries = !splines.isEmpty() || !formulaKij.isEmpty();
    hasKij = anyKij || kijVaries;
  }

  @Override
  public List<Interaction> interactions() {
    return interactions;
  }

  @Override
  public MixingRule with(List<Interaction> pairs) {
    return new VanDerWaalsRule(crossAttraction.length, pairs);
  }

  @Override
  public MixingRule subset(int[] kept) {
    List<Interaction> pairs = new ArrayList<>();
    for (Interaction pair : interactions) {
      int first = Arrays.binarySearch(kept, pair.first());
      int second = Arrays.binarySearch(kept, pair.second());
      if (first >= 0 && second >= 0) {
        pairs.add(new Interaction(first, second, pair.kij(), pair.lij(), pair.origin()));
      }
    }

    return new VanDerWaalsRule(kept.length, pairs);
  }

  @Override
  public boolean hasLinearCovolume() {
    return !hasLij;
  }

  @Override
  public Pairs newPairs(PureTerms pure) {
    return new VanDerWaalsPairs(this, pure);
  }

  static void setPair(double[][] matrix, Interaction pair, double value) {
    matrix[pair.first()][pair.second()] = value;
    matrix[pair.second()][pair.first()] = value;
  }
}
