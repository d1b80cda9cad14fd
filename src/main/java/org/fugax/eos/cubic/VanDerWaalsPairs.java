package org.fugax.eos.cubic;

import org.fugax.eos.pair.Interaction;
import org.fugax.eos.pair.KijSpline;
import org.fugax.math.Jet;

/** The kij of a {@link VanDerWaalsRule} at one temperature. */
final class VanDerWaalsPairs implements MixingRule.Pairs {
  private final VanDerWaalsRule rule;
  private final PureTerms pure;
  private final double[][] splineWeights = new double[3][4];
  private final double[] leastKij;
  private boolean knowsLeastKij;
  private int splineKnot;
  private boolean isDifferentiated;
  private double temperature;

  /** By order of derivative: 1 - kij. The derivatives wait for {@link #differentiate}. */
  final double[][][] cross;

  VanDerWaalsPairs(VanDerWaalsRule rule, PureTerms pure) {
    this.rule = rule;
    this.pure = pure;
    leastKij = new double[rule.crossAttraction.length];
    cross = new double[][][] {rule.crossAttraction.clone(), new double[0][], new double[0][]};
    for (int i = 0; i < leastKij.length && rule.kijVaries; i++) {
      cross[0][i] = cross[0][i].clone();
    }
  }

  @Override
  public void set(double newTemperature) {
    if (!rule.kijVaries) {
      return;
    }
    temperature = newTemperature;
    isDifferentiated = false;
    knowsLeastKij = false;
    splineKnot = KijSpline.weigh(temperature, splineWeights);
    rule.splineKij.fill(splineKnot, splineWeights[0], cross[0]);
    for (int k = 0; k < rule.formulaKij.size(); k++) {
      Interaction pair = rule.formulaKij.get(k);
      VanDerWaalsRule.setPair(cross[0], pair, 1 - pair.kij().at(Jet.constant(temperature)).value());
    }
  }

  /** Finds the derivatives of a kij that varies, which a TP flash never needs. */
  void differentiate() {
    if (isDifferentiated) {
      return;
    }
    for (int order = 1; order <= 2; order++) {
      if (cross[order].length == 0) {
        cross[order] = new double[leastKij.length][leastKij.length];
      }
      rule.splineKij.fill(splineKnot, splineWeights[order], cross[order]);
    }
    for (int k = 0; k < rule.formulaKij.size(); k++) {
      Interaction pair = rule.formulaKij.get(k);
      Jet kij = pair.kij().at(Jet.variable(temperature));
      VanDerWaalsRule.setPair(cross[1], pair, -kij.first());
      VanDerWaalsRule.setPair(cross[2], pair, -kij.second());
    }
    isDifferentiated = true;
  }

  /** The most negative kij scales the compound's own attraction, a/(R T b). */
  @Override
  public double leastLnGamma(int compound) {
    double root = pure.sqrtAttractions[0][compound];
    return root * root / pure.covolumes[0][compound] * leastKij(compound);
  }

  private double leastKij(int compound) {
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

  @Override
  public Mixing newMixing() {
    return new VanDerWaalsMixing(rule, this, pure);
  }
}
