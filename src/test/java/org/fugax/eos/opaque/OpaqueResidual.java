package org.fugax.eos.opaque;

import static org.fugax.eos.opaque.OpaqueModel.POLE;
import static org.fugax.eos.opaque.OpaqueModel.SCALE;

import java.util.Arrays;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.math.Vectors;

/** F(T, V, n) of an {@link OpaqueModel}: the cubic's at V over the scale. */
final class OpaqueResidual implements Residual {
  /** Volumes at which dP/d(density) is below this multiple of R T are refused. */
  private static final double DEEP_INSIDE_LOOP = -1;

  /**
   * The slope of a cubic's critical isochore without attraction, which is about the same in all.
   */
  private static final double REPULSIVE_SLOPE = 1.9;

  private final OpaqueModel model;
  private final Isotherm isotherm;
  private final Residual cubic;
  private final double[] work;
  private double criticalPacking;
  private double pressure;
  private double packing;
  private boolean isRoot;

  final OuterRoots roots;

  OpaqueResidual(OpaqueModel model, Isotherm isotherm) {
    this.model = model;
    this.isotherm = isotherm;
    cubic = isotherm.newResidual();
    work = new double[model.size()];
    roots = new OuterRoots(isotherm);
  }

  @Override
  public void mix(double[] x) {
    cubic.mix(x);
    criticalPacking = model.meanCriticalPacking(x);
    roots.mix(x, criticalPacking);
  }

  @Override
  public double covolume() {
    return SCALE * POLE * cubic.covolume();
  }

  @Override
  public double criticalPacking() {
    return roots.divide();
  }

  @Override
  public double coldness() {
    return 1 - roots.slopeAt(roots.divide()) / REPULSIVE_SLOPE;
  }

  @Override
  public Root branchOf(double atPacking) {
    return atPacking > roots.divide() ? Root.LIQUID : Root.VAPOR;
  }

  @Override
  public boolean setPressure(double newPressure, Root root, double guess) {
    Root first = root == Root.GUESSED ? branchOf(guess) : root == Root.STABLE ? Root.VAPOR : root;
    double found = roots.find(newPressure, first);
    if (Double.isNaN(found) || (root == Root.STABLE && roots.hasLoop())) {
      double other = roots.find(newPressure, first == Root.VAPOR ? Root.LIQUID : Root.VAPOR);
      found = gibbsAt(newPressure, other) < gibbsAt(newPressure, found) ? other : found;
    }
    restore(newPressure, found);
    return !Double.isNaN(found);
  }

  private double gibbsAt(double atPressure, double atPacking) {
    pressure = atPressure;
    return place(atPacking) ? gibbs() : Double.POSITIVE_INFINITY;
  }

  /** The residual Gibbs energy over R T of the root last set. */
  double gibbs() {
    return helmholtz() + z() - 1 - Math.log(z());
  }

  double z() {
    return pressure * volume() / (model.gasConstant() * isotherm.temperature());
  }

  @Override
  public void restore(double knownPressure, double knownPacking) {
    pressure = knownPressure;
    place(knownPacking);
    isRoot = true;
  }

  @Override
  public boolean setPacking(double newPacking) {
    return roots.slopeAt(newPacking) > DEEP_INSIDE_LOOP && place(newPacking);
  }

  private boolean place(double newPacking) {
    packing = newPacking;
    isRoot = false;
    return cubic.setPacking(newPacking / POLE);
  }

  @Override
  public boolean hasOtherRoot() {
    Root other = branchOf(packing) == Root.LIQUID ? Root.VAPOR : Root.LIQUID;
    return roots.hasLoop() && !Double.isNaN(roots.find(pressure, other));
  }

  @Override
  public double volume() {
    return SCALE * cubic.volume();
  }

  @Override
  public double packing() {
    return packing;
  }

  @Override
  public double helmholtz() {
    return cubic.helmholtz();
  }

  @Override
  public double dV() {
    return cubic.dV() / SCALE;
  }

  /** A stiff liquid magnifies the rounding of its root, so this corrects to the very pressure. */
  @Override
  public void dN(double divisor, double[] result) {
    cubic.dN(divisor, result);
    if (isRoot && packing > 3 * criticalPacking) {
      secondDerivatives();
      dNdV(work);
      double v = volume();
      double excess = 1 - v * dV() - z();
      Vectors.addScaled(result, v * excess / (1 + v * v * dVdV()), work);
    }
  }

  @Override
  public void secondDerivatives() {
    cubic.secondDerivatives();
  }

  @Override
  public double dVdV() {
    return cubic.dVdV() / (SCALE * SCALE);
  }

  @Override
  public void dNdV(double[] result) {
    cubic.dNdV(result);
    Arrays.setAll(result, i -> result[i] / SCALE);
  }

  @Override
  public void dNdN(double[][] result) {
    cubic.dNdN(result);
  }

  @Override
  public void temperatureDerivatives(double[] x) {
    cubic.temperatureDerivatives(x);
  }

  @Override
  public double dT() {
    return cubic.dT();
  }

  @Override
  public double dTdT() {
    return cubic.dTdT();
  }

  @Override
  public double dTdV() {
    return cubic.dTdV() / SCALE;
  }

  @Override
  public void dNdT(double[] result) {
    cubic.dNdT(result);
  }
}
