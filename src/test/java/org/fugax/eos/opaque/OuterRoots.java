package org.fugax.eos.opaque;

import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;

/**
 * The roots on the outer branches of an isotherm, from dF/dV and d2F/dV2 alone. Each is approached
 * from outside: in the packing the vapor branch is concave and the liquid branch convex, so
 * Newton's method cannot pass a root, and on reaching the loop it has shown that there is none.
 */
final class OuterRoots {
  private static final int MAX_STEPS = 200;

  /** With a smaller slope at the rough critical packing, a loop could lie beside that. */
  private static final double FLAT = 0.1;

  private final Isotherm isotherm;
  private final Residual cubic;
  private double roughCriticalPacking;

  /** NaN until it is asked for. */
  private double divide;

  private boolean hasLoop;

  /** At the packing last visited: P B/(R T), and its slope by the packing. */
  private double reducedPressure;

  private double slope;

  OuterRoots(Isotherm isotherm) {
    this.isotherm = isotherm;
    cubic = isotherm.newResidual();
  }

  void mix(double[] x, double rough) {
    cubic.mix(x);
    roughCriticalPacking = rough;
    divide = Double.NaN;
  }

  /** dP/d(density) over R T; infinite where the fluid cannot be so dense. */
  double slopeAt(double packing) {
    if (cubic.setPacking(packing / OpaqueModel.POLE)) {
      cubic.secondDerivatives();
      double v = cubic.volume();
      reducedPressure = packing * (1 - v * cubic.dV());
      slope = 1 + v * v * cubic.dVdV();
    } else {
      reducedPressure = Double.POSITIVE_INFINITY;
      slope = Double.POSITIVE_INFINITY;
    }
    return slope;
  }

  /** The packing that parts the two branches. */
  double divide() {
    if (Double.isNaN(divide)) {
      divide = criticalPacking();
      hasLoop = slopeAt(divide) < 0;
    }
    return divide;
  }

  /** In Pa, and maybe negative; NaN if there is no loop. */
  double pressureInsideLoop() {
    slopeAt(divide());
    return hasLoop ? reducedPressure / reduce(1) : Double.NaN;
  }

  /** The packing of the root on one branch, or of the only one without a loop; else NaN. */
  double find(double pressure, Root branch) {
    double wanted = reduce(pressure);
    double middle = divide();
    if (!hasLoop) {
      return bracket(wanted, Math.min(wanted, middle));
    }
    double packing = wanted;
    if (branch == Root.LIQUID) {
      packing = middle;
      for (double high = 1;
          !(slopeAt(packing) > 0 && reducedPressure > wanted && Double.isFinite(slope)); ) {
        high = Double.isFinite(slope) ? high : packing;
        middle = Double.isFinite(slope) ? packing : middle;
        packing = 0.5 * (middle + high);
      }
    }
    double side = branch == Root.LIQUID ? 1 : -1;
    for (int count = 0; count < MAX_STEPS; count++) {
      if (!(side * (packing - divide) > 0 && slopeAt(packing) > 0)) {
        return Double.NaN;
      }
      double step = (wanted - reducedPressure) / slope;
      packing += step;
      if (-side * step < 1e-15 * packing) {
        break;
      }
    }
    return packing;
  }

  boolean hasLoop() {
    divide();
    return hasLoop;
  }

  private double reduce(double pressure) {
    return pressure * OpaqueModel.POLE * cubic.covolume() / (Physics.R * isotherm.temperature());
  }

  /** Newton's method with bisection, on an isotherm that only rises. */
  private double bracket(double wanted, double start) {
    double low = 0;
    double high = 1;
    double packing = start;
    for (int count = 0; count < MAX_STEPS && high - low > 2e-16 * high; count++) {
      slopeAt(packing);
      double step = (wanted - reducedPressure) / slope;
      if (Math.abs(step) < 1e-15 * packing) {
        return packing + step;
      }
      low = reducedPressure < wanted ? packing : low;
      high = reducedPressure < wanted ? high : packing;
      packing = packing + step > low && packing + step < high ? packing + step : 0.5 * (low + high);
    }
    return packing;
  }

  /** Where a nearly critical isotherm is flattest, by golden section; else the rough value. */
  private double criticalPacking() {
    double there = slopeAt(roughCriticalPacking);
    if (Math.abs(there) > FLAT) {
      return roughCriticalPacking;
    }
    double low = 0.5 * roughCriticalPacking;
    double high = 1.6 * roughCriticalPacking;
    while (high - low > 1e-7 * high) {
      double left = low + 0.382 * (high - low);
      double right = high - 0.382 * (high - low);
      boolean fallsLeftwards = slopeAt(left) < slopeAt(right);
      low = fallsLeftwards ? low : left;
      high = fallsLeftwards ? right : high;
    }
    return 0.5 * (low + high);
  }
}
