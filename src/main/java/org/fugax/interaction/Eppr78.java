package org.fugax.interaction;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.fugax.eos.cubic.EquationOfState;
import org.fugax.eos.cubic.PureParameters;
import org.fugax.eos.pair.KijSpline;
import org.fugax.math.Jet;
import org.jspecify.annotations.Nullable;

/**
 * The kij of the model pr78 by group contribution: Jaubert, Qian, Lasala and Privat (2022).
 *
 * <pre>
 * kij = (E - (d_i - d_j)^2) / (2 d_i d_j),  d = sqrt(a)/b
 * E   = -sum over k &lt; l of s_k s_l A_kl (298.15/T)^(B_kl/A_kl - 1)
 * </pre>
 *
 * Here s is the difference between the molecules' shares of a group, and A and B are in MPa. It
 * keeps what it has computed at the knots of {@link KijSpline}, and belongs to one thread.
 */
final class Eppr78 {
  static final String MODEL_ID = "pr78";

  private static final int KNOTS = 2 * KijSpline.LAST_KNOT + 1;

  /** One term of E: the product of the two differences, and the groups' energy. */
  record Term(double weight, Energy energy) {}

  /** The terms of a pair, and whether a similar group stands in for one of its own. */
  record Sum(List<Term> terms, boolean substituted) {}

  /** A_kl (298.15/T)^(B_kl/A_kl - 1), in Pa. */
  static final class Energy {
    private final double a;
    private final double b;
    private final double[] atKnots = new double[KNOTS];

    private Energy(String cell) {
      int space = cell.indexOf(' ');
      a = Double.parseDouble(cell.substring(0, space));
      b = Double.parseDouble(cell.substring(space + 1));
    }

    private double at(int knot) {
      int place = knot + KijSpline.LAST_KNOT;
      if (atKnots[place] == 0 && a != 0) {
        double ratio = 298.15 / KijSpline.temperature(knot);
        atKnots[place] = 1e6 * a * Math.exp((b / a - 1) * Math.log(ratio));
      }
      return atKnots[place];
    }
  }

  private final EquationOfState pr78;
  private final double[][] cohesions;
  private final @Nullable Energy[][] energies = new Energy[Groups.NAMES.size()][];

  Eppr78(EquationOfState pr78) {
    this.pr78 = pr78;
    cohesions = new double[pr78.size()][KNOTS];
  }

  /** Null if the parameters of two of the groups were never fitted, nor those of similar ones. */
  @Nullable Sum sum(double[] one, double[] other, boolean maySubstitute) {
    double[] difference = new double[one.length];
    for (int k = 0; k < one.length; k++) {
      difference[k] = one[k] - other[k];
    }
    // Each substitution moves down a chain of similar groups, none of which is long.
    for (boolean substituted = false; ; substituted = true) {
      List<Term> terms = new ArrayList<>();
      int[] unknown = collect(difference, terms);
      if (unknown.length == 0) {
        return new Sum(terms, substituted);
      }
      int group = Groups.similar(unknown[0]) >= 0 ? unknown[0] : unknown[1];
      if (!maySubstitute || Groups.similar(group) < 0) {
        return null;
      }
      difference[Groups.similar(group)] += difference[group];
      difference[group] = 0;
    }
  }

  /** Returns the first two groups that have no parameters together, if there are any. */
  private int[] collect(double[] difference, List<Term> terms) {
    for (int k = 0; k < difference.length; k++) {
      for (int l = 0; l < k && difference[k] != 0; l++) {
        if (difference[l] != 0) {
          Energy energy = energies(k)[l];
          if (energy == null) {
            return new int[] {l, k};
          }
          terms.add(new Term(difference[k] * difference[l], energy));
        }
      }
    }
    return new int[0];
  }

  private @Nullable Energy[] energies(int group) {
    @Nullable Energy[] row = energies[group];
    if (row == null) {
      row = new Energy[group];
      String[] cells =
          Objects.requireNonNull(Groups.PARAMETERS.get(Groups.NAMES.get(group))).split("\t", -1);
      for (int l = 0; l < group; l++) {
        row[l] = cells[l].isEmpty() ? null : new Energy(cells[l]);
      }
      energies[group] = row;
    }
    return row;
  }

  double kij(int i, int j, Sum sum, int knot) {
    double energy = 0;
    for (Term term : sum.terms()) {
      energy -= term.weight() * term.energy().at(knot);
    }
    double one = cohesion(i, knot);
    double other = cohesion(j, knot);
    return (energy - (one - other) * (one - other)) / (2 * one * other);
  }

  /** sqrt(a)/b, in Pa^0.5. */
  private double cohesion(int compound, int knot) {
    int place = knot + KijSpline.LAST_KNOT;
    if (cohesions[compound][place] == 0) {
      PureParameters pure = pr78.parameters().get(compound);
      double tr = KijSpline.temperature(knot) / pr78.compounds().get(compound).tc();
      cohesions[compound][place] =
          pure.alpha().root(Jet.constant(tr)).value()
              * Math.sqrt(pure.form().omegaA() * pr78.compounds().get(compound).pc())
              / pure.form().omegaB();
    }
    return cohesions[compound][place];
  }
}
