package org.fugax.eos.cubic;

import org.fugax.compound.Compound;
import org.fugax.eos.Physics;
import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijSpline;
import org.fugax.error.NoSolutionException;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Everything that depends on temperature alone, with two derivatives, computed once for all the
 * phases at that temperature. It belongs to one thread.
 */
public final class CubicIsotherm {
  /** Far above any physical a/(R T b); an alpha that has run away reaches it. */
  public static final double LARGEST_ATTRACTION = 1e7;

  private final EquationOfState eos;
  private final Alpha[] alphas;
  private final @Nullable Alpha[] covolumeFactors;
  private final double[] inverseTc;
  private final double[] criticalRoots;
  private final double[][] splineWeights = new double[3][4];
  private final double[] leastKij;
  private boolean knowsLeastKij;
  private int splineKnot;
  private boolean crossIsDifferentiated;
  private double temperature = Double.NaN;

  /** By order of derivative: sqrt(a/(R T)) of each compound, in (m3/mol)^0.5. */
  final double[][] roots;

  /** By order of derivative: b of each compound, m3/mol. */
  final double[][] covolumes;

  /** By order of derivative: 1 - kij. The derivatives wait for {@link #differentiateCross}. */
  final double[][][] cross;

  public CubicIsotherm(EquationOfState eos) {
    this.eos = eos;
    int n = eos.size();
    alphas = new Alpha[n];
    covolumeFactors = new Alpha[n];
    inverseTc = new double[n];
    leastKij = new double[n];
    criticalRoots = new double[n];
    for (int i = 0; i < n; i++) {
      Compound compound = eos.compounds().get(i);
      PureParameters pure = eos.parameters().get(i);
      alphas[i] = pure.alpha();
      covolumeFactors[i] = pure.covolume().orElse(null);
      inverseTc[i] = 1 / compound.tc();
      criticalRoots[i] =
          compound.tc() * Math.sqrt(pure.form().omegaA() * Physics.R / compound.pc());
    }
    roots = new double[3][n];
    covolumes = new double[][] {eos.covolumes.clone(), new double[n], new double[n]};
    cross = new double[][][] {eos.crossAttraction.clone(), new double[0][], new double[0][]};
    for (int i = 0; i < n && eos.kijVaries; i++) {
      cross[0][i] = cross[0][i].clone();
    }
  }

  public EquationOfState eos() {
    return eos;
  }

  public double temperature() {
    return temperature;
  }

  /** The most negative kij of a compound, or zero. */
  public double leastKij(int compound) {
    if (!knowsLeastKij) {
      for (int i = 0; i < leastKij.length; i++) {
        double largest = 1;
        for (double factor : cross[0][i]) {
          largest = factor > largest ? factor : largest;
        }
        leastKij[i] = 1 - largest;
      }
      knowsLeastKij = true;
    }
    return leastKij[compound];
  }

  /** A compound's a/T against that at its critical point. Above 1 it can condense. */
  public double alphaOverTr(int compound) {
    double ratio = roots[0][compound] / criticalRoots[compound];
    return ratio * ratio / inverseTc[compound];
  }

  /** Moves to a temperature in K. */
  public void set(double newTemperature) {
    if (newTemperature == temperature) {
      return;
    }
    temperature = Double.NaN;
    Jet t = Jet.variable(newTemperature);
    Jet inverseRoot = t.sqrt().reciprocal();
    for (int i = 0; i < alphas.length; i++) {
      Jet tr = t.times(inverseTc[i]);
      store(roots, i, alphas[i].root(tr).times(inverseRoot).times(criticalRoots[i]));
      Alpha factor = covolumeFactors[i];
      if (factor != null) {
        store(covolumes, i, factor.root(tr).square().times(eos.covolumes[i]));
      }
      if (!(roots[0][i] * roots[0][i] < LARGEST_ATTRACTION * covolumes[0][i])) {
        throw new NoSolutionException(
            "the model's temperature functions for %s run away at %s K; choose another model or alpha"
                .formatted(eos.compounds().get(i).name(), Numbers.brief(newTemperature)));
      }
    }
    temperature = newTemperature;
    if (eos.kijVaries) {
      setCross();
    }
  }

  private void setCross() {
    crossIsDifferentiated = false;
    knowsLeastKij = false;
    splineKnot = KijSpline.weigh(temperature, splineWeights);
    eos.splineKij.fill(splineKnot, splineWeights[0], cross[0]);
    for (int k = 0; k < eos.formulaKij.size(); k++) {
      Interaction pair = eos.formulaKij.get(k);
      EquationOfState.setPair(cross[0], pair, 1 - pair.kij().at(Jet.constant(temperature)).value());
    }
  }

  /** Finds the derivatives of a kij that varies, which a TP flash never needs. */
  void differentiateCross() {
    if (crossIsDifferentiated) {
      return;
    }
    for (int order = 1; order <= 2; order++) {
      if (cross[order].length == 0) {
        cross[order] = new double[eos.size()][eos.size()];
      }
      eos.splineKij.fill(splineKnot, splineWeights[order], cross[order]);
    }
    for (int k = 0; k < eos.formulaKij.size(); k++) {
      Interaction pair = eos.formulaKij.get(k);
      Jet kij = pair.kij().at(Jet.variable(temperature));
      EquationOfState.setPair(cross[1], pair, -kij.first());
      EquationOfState.setPair(cross[2], pair, -kij.second());
    }
    crossIsDifferentiated = true;
  }

  private static void store(double[][] byOrder, int compound, Jet jet) {
    byOrder[0][compound] = jet.value();
    byOrder[1][compound] = jet.first();
    byOrder[2][compound] = jet.second();
  }
}
