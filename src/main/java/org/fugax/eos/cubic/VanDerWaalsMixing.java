package org.fugax.eos.cubic;

import org.fugax.math.Vectors;

/** The sums of the {@link VanDerWaalsRule} for one composition. */
final class VanDerWaalsMixing extends Mixing {
  private final VanDerWaalsRule rule;
  private final VanDerWaalsPairs pairs;
  private final PureTerms pure;
  private final int n;
  private final double[] weighted;
  private final double[] field;
  private final double[] work;
  private final double[] product;

  VanDerWaalsMixing(VanDerWaalsRule rule, VanDerWaalsPairs pairs, PureTerms pure) {
    super(pure, !rule.hasLij);
    this.rule = rule;
    this.pairs = pairs;
    this.pure = pure;
    n = dN.length;
    weighted = new double[n];
    field = new double[n];
    work = new double[n];
    product = new double[n];
  }

  @Override
  protected void mix(double[] x) {
    double[] roots = pure.sqrtAttractions[0];
    double[] covolumes = pure.covolumes[0];
    double total = 0;
    double linear = 0;
    for (int i = 0; i < n; i++) {
      weighted[i] = x[i] * roots[i];
      total += weighted[i];
      linear += x[i] * covolumes[i];
    }
    if (rule.hasKij) {
      Vectors.multiply(pairs.cross[0], weighted, field);
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double felt = rule.hasKij ? field[i] : total;
      field[i] = felt;
      dN[i] = 2 * roots[i] * felt;
      sum += weighted[i] * felt;
    }
    d = sum;
    b = rule.hasLij ? covolume(x, covolumes, bN) : linear;
  }

  @Override
  protected void differentiateByTemperature(double[] x) {
    double[][] roots = pure.sqrtAttractions;
    double total = 0;
    double curvature = 0;
    for (int i = 0; i < n; i++) {
      work[i] = x[i] * roots[1][i];
      total += work[i];
      curvature += 2 * x[i] * roots[2][i] * field[i];
    }
    if (rule.hasKij) {
      Vectors.multiply(pairs.cross[0], work, product);
    }
    for (int i = 0; i < n; i++) {
      double felt = rule.hasKij ? product[i] : total;
      dNT[i] = 2 * (roots[1][i] * field[i] + roots[0][i] * felt);
      curvature += 2 * work[i] * felt;
    }
    if (rule.kijVaries) {
      pairs.differentiate();
      Vectors.multiply(pairs.cross[1], weighted, product);
      for (int i = 0; i < n; i++) {
        dNT[i] += 2 * roots[0][i] * product[i];
        curvature += 4 * work[i] * product[i];
      }
      Vectors.multiply(pairs.cross[2], weighted, product);
      curvature += Vectors.dot(weighted, product);
    }
    dT = 0.5 * Vectors.dot(x, dNT);
    dTT = curvature;
    double[][] covolumes = pure.covolumes;
    // The second derivative goes first, as it borrows bNT for a gradient that nobody needs.
    bTT = rule.hasLij ? covolume(x, covolumes[2], bNT) : Vectors.dot(x, covolumes[2]);
    bT = rule.hasLij ? covolume(x, covolumes[1], bNT) : Vectors.dot(x, covolumes[1]);
  }

  @Override
  protected void assemble(
      double[] common, double[] withB, double[] withD, double byB, double byD, double[][] result) {
    double[] roots = pure.sqrtAttractions[0];
    for (int i = 0; i < n; i++) {
      double[] row = result[i];
      double[] cross = pairs.cross[0][i];
      double covolume = bN[i];
      double attraction = dN[i];
      double factor = 2 * byD * roots[i];
      for (int j = 0; j < n; j++) {
        row[j] =
            common[j] + covolume * withB[j] + attraction * withD[j] + factor * roots[j] * cross[j];
      }
    }
    double[] own = pure.covolumes[0];
    for (int i = 0; i < n && rule.hasLij; i++) {
      for (int j = 0; j < n; j++) {
        result[i][j] += byB * ((own[i] + own[j]) * (1 - rule.lij[i][j]) - bN[i] - bN[j]);
      }
    }
  }

  /** The rule for b with lij, which is linear in the pure values and so mixes their slopes too. */
  private double covolume(double[] x, double[] own, double[] gradient) {
    Vectors.multiply(rule.lij, x, product);
    double correction = 0;
    for (int i = 0; i < n; i++) {
      work[i] = x[i] * own[i];
      gradient[i] = own[i] - own[i] * product[i];
      correction += work[i] * product[i];
    }
    Vectors.multiply(rule.lij, work, product);
    for (int i = 0; i < n; i++) {
      gradient[i] += correction - product[i];
    }
    return Vectors.sum(work) - correction;
  }
}
