package org.fugax.eos.cubic;

import org.fugax.math.Vectors;

/**
 * The van der Waals mixing rule, for one composition on one isotherm:
 *
 * <pre>
 * D = a/(R T) = sum x_i x_j sqrt(D_i D_j) (1 - k_ij)
 * b           = sum x_i x_j (b_i + b_j)/2 (1 - l_ij)
 * </pre>
 *
 * The kernel sees only these two and their derivatives. Those by mole number are of n^2 D and n b,
 * at n = 1.
 */
final class Mixing {
  private final EquationOfState eos;
  private final CubicIsotherm isotherm;
  private final int n;
  private final double[] weighted;
  private final double[] field;
  private final double[] work;
  private final double[] product;

  double d;
  double dT;
  double dTT;
  double b;
  double bT;
  double bTT;
  final double[] dN;
  final double[] dNT;
  final double[] bN;
  final double[] bNT;

  Mixing(CubicIsotherm isotherm) {
    this.isotherm = isotherm;
    eos = isotherm.eos();
    n = eos.size();
    weighted = new double[n];
    field = new double[n];
    work = new double[n];
    product = new double[n];
    dN = new double[n];
    dNT = new double[n];
    bN = eos.hasLij ? new double[n] : isotherm.covolumes[0];
    bNT = eos.hasLij ? new double[n] : isotherm.covolumes[1];
  }

  void mix(double[] x) {
    double[] roots = isotherm.roots[0];
    double[] covolumes = isotherm.covolumes[0];
    double total = 0;
    double linear = 0;
    for (int i = 0; i < n; i++) {
      weighted[i] = x[i] * roots[i];
      total += weighted[i];
      linear += x[i] * covolumes[i];
    }
    if (eos.hasKij) {
      Vectors.multiply(isotherm.cross[0], weighted, field);
    }
    double sum = 0;
    for (int i = 0; i < n; i++) {
      double felt = eos.hasKij ? field[i] : total;
      field[i] = felt;
      dN[i] = 2 * roots[i] * felt;
      sum += weighted[i] * felt;
    }
    d = sum;
    b = eos.hasLij ? covolume(x, covolumes, bN) : linear;
  }

  /** Adds the temperature derivatives of the composition last mixed. */
  void differentiateByTemperature(double[] x) {
    double[][] roots = isotherm.roots;
    double total = 0;
    double curvature = 0;
    for (int i = 0; i < n; i++) {
      work[i] = x[i] * roots[1][i];
      total += work[i];
      curvature += 2 * x[i] * roots[2][i] * field[i];
    }
    if (eos.hasKij) {
      Vectors.multiply(isotherm.cross[0], work, product);
    }
    for (int i = 0; i < n; i++) {
      double felt = eos.hasKij ? product[i] : total;
      dNT[i] = 2 * (roots[1][i] * field[i] + roots[0][i] * felt);
      curvature += 2 * work[i] * felt;
    }
    if (eos.kijVaries) {
      isotherm.differentiateCross();
      Vectors.multiply(isotherm.cross[1], weighted, product);
      for (int i = 0; i < n; i++) {
        dNT[i] += 2 * roots[0][i] * product[i];
        curvature += 4 * work[i] * product[i];
      }
      Vectors.multiply(isotherm.cross[2], weighted, product);
      curvature += Vectors.dot(weighted, product);
    }
    dT = 0.5 * Vectors.dot(x, dNT);
    dTT = curvature;
    double[][] covolumes = isotherm.covolumes;
    // The second derivative goes first, as it borrows bNT for a gradient that nobody needs.
    bTT = eos.hasLij ? covolume(x, covolumes[2], bNT) : Vectors.dot(x, covolumes[2]);
    bT = eos.hasLij ? covolume(x, covolumes[1], bNT) : Vectors.dot(x, covolumes[1]);
  }

  /**
   * Fills a matrix with common_j + bN_i withB_j + dN_i withD_j, plus byB times the second
   * derivatives of n b and byD times those of n^2 D.
   */
  void assemble(
      double[] common, double[] withB, double[] withD, double byB, double byD, double[][] result) {
    double[] roots = isotherm.roots[0];
    for (int i = 0; i < n; i++) {
      double[] row = result[i];
      double[] cross = isotherm.cross[0][i];
      double covolume = bN[i];
      double attraction = dN[i];
      double factor = 2 * byD * roots[i];
      for (int j = 0; j < n; j++) {
        row[j] =
            common[j] + covolume * withB[j] + attraction * withD[j] + factor * roots[j] * cross[j];
      }
    }
    double[] pure = isotherm.covolumes[0];
    for (int i = 0; i < n && eos.hasLij; i++) {
      for (int j = 0; j < n; j++) {
        result[i][j] += byB * ((pure[i] + pure[j]) * (1 - eos.lij[i][j]) - bN[i] - bN[j]);
      }
    }
  }

  /** The rule for b with lij, which is linear in the pure values and so mixes their slopes too. */
  private double covolume(double[] x, double[] pure, double[] gradient) {
    Vectors.multiply(eos.lij, x, product);
    double correction = 0;
    for (int i = 0; i < n; i++) {
      work[i] = x[i] * pure[i];
      gradient[i] = pure[i] - pure[i] * product[i];
      correction += work[i] * product[i];
    }
    Vectors.multiply(eos.lij, work, product);
    for (int i = 0; i < n; i++) {
      gradient[i] += correction - product[i];
    }
    return Vectors.sum(work) - correction;
  }
}
