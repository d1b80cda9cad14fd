package org.fugax.flash.api;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.fugax.error.PropertyUnavailableException;
import org.fugax.flash.api.Equilibrium.Part;
import org.fugax.math.LinearSolver;
import org.fugax.math.Vectors;
import org.fugax.phase.PhaseState;

/**
 * The derivatives of an equilibrium by two specified quantities and by the feed, from the
 * linearised equations: equal fugacities, the balances, the sums of x, and the specification.
 *
 * <p>Added moles dn first spread as the compound already does, and the rest is a relative change y:
 * dx = (x/z) dn + x y. So traces and absent compounds are as exact as the others, and no phase's
 * amount divides anything, which lets it be zero. Any number of threads may share one.
 */
public final class Sensitivity {
  private final List<Part> parts;
  private final PhaseState first;
  private final Quantity[] specified;
  private final double[] z;
  private final int[] present;
  private final int phases;

  /** The unknowns are y phase by phase, and from here the amounts, ln T and ln P. */
  private final int amounts;

  private final LinearSolver equations;
  private final double[] rowScales;
  private final AtomicReferenceArray<Differential> differentials =
      new AtomicReferenceArray<>(Quantity.values().length);

  /** Throws PropertyUnavailableException if the two do not fix this state. */
  public Sensitivity(Equilibrium equilibrium, Quantity one, Quantity other) {
    Request.checkPair(one, other);
    parts = equilibrium.parts();
    first = parts.get(0).state();
    specified = new Quantity[] {one, other};
    phases = parts.size();
    double[] feed = new double[first.size()];
    for (Part part : parts) {
      Vectors.addScaled(feed, part.fraction(), part.state().composition());
    }
    z = feed;
    present = IntStream.range(0, feed.length).filter(i -> feed[i] > 0).toArray();
    checkThatTheyExist();
    amounts = phases * present.length;
    rowScales = new double[amounts + phases + 2];
    equations = new LinearSolver(rowScales.length);
    fillEquilibrium();
    fillBalances();
    fillSpecification();
    scaleRows();
    if (!equations.factor()) {
      throw none("they do not fix it, as at a critical point; specify another pair");
    }
  }

  /** The number of causes: the two quantities, then each compound's moles in one mole of feed. */
  public int causes() {
    return 2 + z.length;
  }

  /** Every derivative by one cause, the others being held. */
  public Column by(int cause) {
    Change change = new Change(phases, z.length, Math.max(cause - 2, -1));
    double[] vector = new double[rowScales.length];
    if (cause < 2) {
      vector[amounts + phases + cause] = 1;
    } else {
      spread(change, vector);
    }
    for (int row = 0; row < vector.length; row++) {
      vector[row] *= rowScales[row];
    }
    equations.solve(vector);
    change.lnT = vector[amounts + phases];
    change.lnP = vector[amounts + phases + 1];
    for (int k = 0; k < phases; k++) {
      change.amount[k] = vector[amounts + k];
      for (int a = 0; a < present.length; a++) {
        change.x[k][present[a]] += x(k, a) * vector[k * present.length + a];
      }
      finite(change.amount[k] + Vectors.sum(change.x[k]));
    }
    return new Column(cause, change);
  }

  /** The derivatives by one cause. A phase that the state lacks has zeros. */
  public final class Column {
    private final int cause;
    private final Change change;

    private Column(int cause, Change change) {
      this.cause = cause;
      this.change = change;
    }

    public double of(Quantity quantity) {
      if (quantity == specified[0] || quantity == specified[1]) {
        return cause < 2 && quantity == specified[cause] ? 1 : 0;
      }
      return finite(differential(quantity).of(change));
    }

    /** Of a phase's share of the moles. */
    public double fraction(Label label) {
      int k = indexOf(label);
      return k < 0 || phases == 1
          ? 0
          : change.amount[k] - (change.added < 0 ? 0 : parts.get(k).fraction());
    }

    public double[] composition(Label label) {
      int k = indexOf(label);
      return k < 0 ? new double[z.length] : change.x[k].clone();
    }

    /** Of a phase's molar volume. */
    public double volume(Label label) {
      int k = indexOf(label);
      if (k < 0) {
        return 0;
      }
      PhaseState state = parts.get(k).state();
      double sum =
          state.volumeByTemperature() * state.temperature() * change.lnT
              + state.volumeByPressure() * state.pressure() * change.lnP;
      for (int i = 0; i < z.length; i++) {
        sum += state.partialVolume(i) * change.x[k][i];
      }
      return finite(sum);
    }
  }

  private void checkThatTheyExist() {
    boolean byFraction = specified[0].isVaporFraction() || specified[1].isVaporFraction();
    if (byFraction && (phases == 1 || indexOf(Label.VAPOR) < 0)) {
      throw none("it has no vapor beside a liquid; specify another pair");
    }
    if (!byFraction && parts.stream().anyMatch(part -> part.fraction() == 0)) {
      throw none(
          "it is a bubble or dew point, where they differ on the two sides;"
              + " specify the vapor fraction with T or P");
    }
    int freedom = present.length + 2 - phases;
    if ((specified[0].isAxis() ? 1 : 0) + (specified[1].isAxis() ? 1 : 0) > freedom) {
      throw none(
          "with more phases than compounds, T and P are not independent;"
              + " specify one of them with H, S, V or the vapor fraction");
    }
  }

  /** Row (k, i), for each phase after the first: its ln(fugacity) changes as the first's does. */
  private void fillEquilibrium() {
    int m = present.length;
    double t = first.temperature();
    for (int k = 1; k < phases; k++) {
      PhaseState state = parts.get(k).state();
      for (int a = 0; a < m; a++) {
        int i = present[a];
        double[] row = equations.row(k * m + a);
        for (int b = 0; b < m; b++) {
          row[k * m + b] = state.lnPhiByMoles(i, present[b]) * x(k, b);
          row[b] = -first.lnPhiByMoles(i, present[b]) * x(0, b);
        }
        row[k * m + a] += 1;
        row[a] -= 1;
        row[amounts + phases] = t * (state.lnPhiByTemperature(i) - first.lnPhiByTemperature(i));
        row[amounts + phases + 1] =
            first.pressure()
                * (state.partialVolume(i) - first.partialVolume(i))
                / (first.gasConstant() * t);
      }
    }
  }

  /** Row (0, i) keeps a compound's moles, and each phase's row the sum of its x. */
  private void fillBalances() {
    for (int k = 0; k < phases; k++) {
      for (int a = 0; a < present.length; a++) {
        equations.row(a)[amounts + k] = x(k, a);
        equations.row(a)[k * present.length + a] = parts.get(k).fraction() * x(k, a);
        equations.row(amounts + k)[k * present.length + a] = x(k, a);
      }
    }
  }

  private void fillSpecification() {
    for (int s = 0; s < 2; s++) {
      Differential differential = differential(specified[s]);
      double[] row = equations.row(amounts + phases + s);
      for (int k = 0; k < phases; k++) {
        for (int a = 0; a < present.length; a++) {
          row[k * present.length + a] = differential.byFraction[k][present[a]] * x(k, a);
        }
        row[amounts + k] = differential.byAmount[k];
      }
      row[amounts + phases] = differential.byLnT;
      row[amounts + phases + 1] = differential.byLnP;
    }
  }

  private void scaleRows() {
    for (int r = 0; r < rowScales.length; r++) {
      double[] row = equations.row(r);
      double largest = 0;
      for (double entry : row) {
        largest = Math.max(largest, Math.abs(entry));
      }
      rowScales[r] = 1 / largest;
      for (int c = 0; c < row.length; c++) {
        row[c] *= rowScales[r];
      }
    }
  }

  /** Spreads one added mole over the phases, and fills in what that leaves of each equation. */
  private void spread(Change change, double[] left) {
    int j = change.added;
    for (int k = 0; k < phases; k++) {
      PhaseState state = parts.get(k).state();
      // This is x/z, which at equal fugacities has a value for an absent compound too.
      double inverse = 0;
      for (Part part : parts) {
        double ratio = Math.exp(state.lnPhi(j) - part.state().lnPhi(j));
        inverse += part.fraction() == 0 ? 0 : part.fraction() * ratio;
      }
      change.x[k][j] = z[j] > 0 ? state.moleFraction(j) / z[j] : 1 / inverse;
      left[amounts + k] = -change.x[k][j];
      for (int a = 0; a < present.length && k > 0; a++) {
        left[k * present.length + a] =
            first.lnPhiByMoles(present[a], j) * change.x[0][j]
                - state.lnPhiByMoles(present[a], j) * change.x[k][j];
      }
    }
    for (int s = 0; s < 2; s++) {
      left[amounts + phases + s] = -differential(specified[s]).of(change);
    }
  }

  private Differential differential(Quantity quantity) {
    @SuppressWarnings("EnumOrdinal")
    int index = quantity.ordinal();
    Differential known = differentials.get(index);
    if (known == null) {
      known = new Differential(quantity, parts, z);
      differentials.set(index, known);
    }
    return known;
  }

  private double x(int phase, int presentIndex) {
    return parts.get(phase).state().moleFraction(present[presentIndex]);
  }

  private int indexOf(Label label) {
    for (int k = 0; k < phases; k++) {
      if (parts.get(k).label() == label) {
        return k;
      }
    }
    return -1;
  }

  private double finite(double value) {
    if (!Double.isFinite(value)) {
      throw none("they are unbounded there; move the state a little, or specify another pair");
    }
    return value;
  }

  private PropertyUnavailableException none(String reason) {
    return new PropertyUnavailableException(
        "the state at %s and %s has no derivatives by %s and %s: %s"
            .formatted(
                Quantity.TEMPERATURE.describe(first.temperature()),
                Quantity.PRESSURE.describe(first.pressure()),
                specified[0].symbol(),
                specified[1].symbol(),
                reason));
  }
}
