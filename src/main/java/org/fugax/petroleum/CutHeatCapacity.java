package org.fugax.petroleum;

import static org.fugax.math.Polynomial.at;

import org.fugax.compound.EinsteinCp;
import org.fugax.eos.Physics;
import org.fugax.math.SymmetricSolver;

/**
 * A cut's ideal-gas Cp by Kesler and Lee, Hydrocarbon Processing 55(3) (1976) 153. Their parabola
 * falls above 1200 K and then turns negative, so it is refitted in the database's bounded form.
 */
final class CutHeatCapacity {
  /** Cp/R of a rigid molecule. */
  private static final double RIGID = 4;

  private static final double[] THETAS = {300, 1100, 2200};
  private static final int COLDEST = 250;
  private static final int HOTTEST = 1000;
  private static final int STEP = 50;

  private CutHeatCapacity() {}

  /** Least squares in the relative deviation. */
  static EinsteinCp of(Cut cut) {
    int size = THETAS.length;
    double[][] normal = new double[size][size];
    double[] amplitudes = new double[size];
    double[] shares = new double[size];
    for (int temperature = COLDEST; temperature <= HOTTEST; temperature += STEP) {
      double cp = published(cut, temperature);
      for (int i = 0; i < size; i++) {
        shares[i] = new EinsteinCp(0, 1, THETAS[i]).cp(temperature) / cp;
        amplitudes[i] += shares[i] * (1 - RIGID * Physics.R / cp);
        for (int j = 0; j <= i; j++) {
          normal[j][i] += shares[j] * shares[i];
        }
      }
    }
    SymmetricSolver solver = new SymmetricSolver(size);
    if (!solver.factor(normal, size, 0)) {
      throw new IllegalStateException("the terms of a cut's Cp are not independent");
    }
    solver.solve(amplitudes);
    double[] coefficients = new double[1 + 2 * size];
    coefficients[0] = RIGID;
    for (int i = 0; i < size; i++) {
      // Only a cut that is lighter than benzene and as aromatic asks for a negative one.
      coefficients[2 * i + 1] = Math.max(amplitudes[i], 0);
      coefficients[2 * i + 2] = THETAS[i];
    }
    return new EinsteinCp(coefficients);
  }

  /**
   * J/(mol K), from their form in kJ/(kg K). Their correction for 10 < K < 12.8 is left out: it
   * divides by the acentric factor squared, and puts light cuts off by up to 70 %.
   */
  private static double published(Cut cut, double temperature) {
    double k = cut.watsonK();
    double slope = -1e-4 * at(k, 6.99724, -8.69326, 0.27715);
    return 1000 * cut.molarMass() * at(temperature, at(k, -1.41779, 0.11828), slope, -2.2582e-6);
  }
}
