package org.fugax.eos.cubic;

import org.fugax.eos.Physics;
import org.fugax.eos.Residual;
import org.fugax.eos.Root;
import org.fugax.math.Jet;
import org.fugax.math.Quick;
import org.fugax.math.Vectors;

/**
 * The residual Helmholtz energy of every cubic, F = A_res/(R T) of one mole:
 *
 * <pre>F = -lambda ln(1 - B/v) - a/(R T) * integral from v to infinity of dv/(v^2 + s v + b q)
 * </pre>
 *
 * <p>F depends on the amounts through at most six mixture sums, so each derivative by mole number
 * is a short combination of those sums' gradients.
 */
public final class Kernel implements Residual {
  private static final int N = 0;
  private static final int B = 1;
  private static final int D = 2;
  private static final int S = 3;
  private static final int Q = 4;
  private static final int SHAPE = 5;
  private static final int SUMS = 6;

  private final EquationOfState eos;
  private final CubicIsotherm isotherm;
  private final Mixing mixing;
  private final ReducedCubic cubic = new ReducedCubic();
  private final AttractionIntegral integral = new AttractionIntegral();
  private final int n;
  private final boolean hardBody;
  private final double u;
  private final double w;

  /** How many of the sums this model uses. */
  private final int sums;

  /** The derivatives of the mean shape factor by mole number. */
  private final double[] shapeGaps;

  /** The derivatives of F by the sums: first, second, and mixed with V. */
  private final double[] first = new double[SUMS];

  private final double[][] second = new double[SUMS][SUMS];
  private final double[] withVolume = new double[SUMS];
  private final double[] weights = new double[SUMS];
  private final double[][] combined;

  private double s;
  private double q;
  private double covolume;
  private double lambda = 1;
  private double lambdaSlope;
  private double lambdaBend;
  private double kappa = 1;
  private double kappaSlope;
  private double kappaBend;

  /** NaN until it is asked for. */
  private double criticalPacking;

  private double reducedPressure;
  private double volume;
  private double packing;

  /** 1 - packing, to its own full precision. */
  private double vacancy;

  /** Of a hard body only. */
  private double lnVacancy;

  private double byVolumeTwice;

  Kernel(CubicIsotherm isotherm) {
    this.isotherm = isotherm;
    eos = isotherm.model();
    n = eos.size();
    mixing = isotherm.pairs.newMixing();
    hardBody = eos.repulsion() != Repulsion.VAN_DER_WAALS;
    sums = eos.twoParameter ? S : hardBody ? SUMS : SHAPE;
    Form form = eos.parameters().get(0).form();
    u = form.omegaS() / form.omegaB();
    w = form.omegaQ() / form.omegaB();
    criticalPacking = eos.criticalPackings[0];
    shapeGaps = new double[n];
    combined = new double[SUMS][n];
  }

  @Override
  public void mix(double[] x) {
    mixing.mix(x);
    if (eos.twoParameter) {
      s = u * mixing.b;
      q = w * mixing.b;
    } else {
      mixForm(x);
      criticalPacking = Double.NaN;
    }
    if (hardBody) {
      mixShape(x);
    }
    covolume = kappa * mixing.b;
    double inverse = 1 / covolume;
    cubic.setFluid(mixing.d * inverse, s * inverse, mixing.b * q * inverse * inverse, lambda);
  }

  private void mixForm(double[] x) {
    double sumS = 0;
    double sumQ = 0;
    for (int i = 0; i < n; i++) {
      sumS += x[i] * eos.s[i];
      sumQ += x[i] * eos.q[i];
    }
    s = sumS;
    q = sumQ;
  }

  private void mixShape(double[] x) {
    Jet shape = Jet.variable(Vectors.dot(x, eos.shapes));
    for (int i = 0; i < n; i++) {
      shapeGaps[i] = eos.shapes[i] - shape.value();
    }
    Jet size = eos.repulsion().kappa(shape);
    Jet strength = eos.repulsion().lambda(shape, size);
    lambda = strength.value();
    lambdaSlope = strength.first();
    lambdaBend = strength.second();
    kappa = size.value();
    kappaSlope = size.first();
    kappaBend = size.second();
  }

  @Override
  public boolean setPressure(double pressure, Root root, double guess) {
    reducedPressure = reduce(pressure);
    cubic.setPressure(reducedPressure);
    double found = cubic.packing(root, guess);
    place(found, cubic.vacancy(found, reducedPressure));
    return true;
  }

  @Override
  public void restore(double pressure, double knownPacking) {
    reducedPressure = reduce(pressure);
    place(knownPacking, cubic.vacancy(knownPacking, reducedPressure));
  }

  private double reduce(double pressure) {
    return pressure * covolume / (Physics.R * isotherm.temperature());
  }

  @Override
  public boolean setPacking(double newPacking) {
    if (!(newPacking < 1)) {
      return false;
    }
    place(newPacking, 1 - newPacking);
    return true;
  }

  private void place(double newPacking, double newVacancy) {
    packing = newPacking;
    vacancy = newVacancy;
    volume = covolume / packing;
    double b = mixing.b;
    double d = mixing.d;
    integral.set(volume, s, b * q);
    double repulsion = lambda / (volume * vacancy);
    first[D] = -integral.value();
    if (eos.twoParameter) {
      // The integral is homogeneous in v and b, so Euler's theorem gives its derivative by b.
      first[B] = repulsion + d * (integral.value() + volume * integral.dM()) / b;
      return;
    }
    double byDelta = d * integral.dDelta();
    first[B] = repulsion * kappa + byDelta * q;
    first[S] = -0.5 * (d * integral.dM() + byDelta * s);
    first[Q] = byDelta * b;
    if (hardBody) {
      lnVacancy = Quick.log(vacancy);
      first[SHAPE] = repulsion * kappaSlope * b - lambdaSlope * lnVacancy;
    }
  }

  @Override
  public boolean hasOtherRoot() {
    cubic.setPressure(reducedPressure);
    return cubic.hasTwoPhases();
  }

  @Override
  public double volume() {
    return volume;
  }

  @Override
  public double packing() {
    return packing;
  }

  @Override
  public double covolume() {
    return covolume;
  }

  @Override
  public Root branchOf(double atPacking) {
    return cubic.isDense(atPacking) ? Root.LIQUID : Root.VAPOR;
  }

  @Override
  public double criticalPacking() {
    if (Double.isNaN(criticalPacking)) {
      criticalPacking = cubic.criticalPacking();
    }
    return criticalPacking;
  }

  @Override
  public double coldness() {
    return mixing.d / covolume / cubic.spinodalAttraction(criticalPacking());
  }

  @Override
  public double helmholtz() {
    return -lambda * (packing < 0.5 ? Math.log1p(-packing) : Quick.log(vacancy))
        - mixing.d * integral.value();
  }

  @Override
  public double dV() {
    return -lambda * packing / (volume * vacancy) - mixing.d * integral.dM();
  }

  @Override
  public void dN(double divisor, double[] result) {
    double constant =
        hardBody ? -lambda * lnVacancy - Quick.log(divisor) : -Quick.log(vacancy * divisor);
    combine(constant, first, result);
  }

  @Override
  public void secondDerivatives() {
    double b = mixing.b;
    double d = mixing.d;
    double free = 1 / (volume * vacancy);
    double stiffness = lambda * free * free;
    byVolumeTwice = stiffness * packing * (2 - packing) - d * integral.dMdM();
    withVolume[N] = -lambda * packing * free;
    withVolume[D] = -integral.dM();
    setSecond(N, B, lambda * kappa * free);
    if (eos.twoParameter) {
      double inverse = 1 / b;
      double byB = -(integral.value() + volume * integral.dM()) * inverse;
      double byBV = -(2 * integral.dM() + volume * integral.dMdM()) * inverse;
      withVolume[B] = -stiffness - d * byBV;
      second[B][B] = stiffness + d * (2 * byB + volume * byBV) * inverse;
      setSecond(B, D, -byB);
      return;
    }
    double byDelta = integral.dDelta();
    double mixed = d * integral.dMdDelta();
    double twice = d * integral.dDeltaDDelta();
    double withS = 0.5 * (mixed + twice * s);
    withVolume[B] = -stiffness * kappa + mixed * q;
    withVolume[S] = -0.5 * (d * integral.dMdM() + mixed * s);
    withVolume[Q] = mixed * b;
    second[B][B] = stiffness * kappa * kappa - twice * q * q;
    second[S][S] = 0.5 * (withVolume[S] - withS * s - d * byDelta);
    second[Q][Q] = -twice * b * b;
    setSecond(B, S, withS * q);
    setSecond(B, Q, d * byDelta - twice * b * q);
    setSecond(S, Q, withS * b);
    setSecond(D, B, byDelta * q);
    setSecond(D, S, -0.5 * (integral.dM() + byDelta * s));
    setSecond(D, Q, byDelta * b);
    if (hardBody) {
      shapeDerivatives(free, stiffness);
    }
  }

  /**
   * The shape factor is a mean, not a sum. Its own curvature in n cancels the derivative by n and
   * shape together, which therefore stays zero.
   */
  private void shapeDerivatives(double free, double stiffness) {
    double growth = kappaSlope * mixing.b;
    withVolume[SHAPE] = -lambdaSlope * packing * free - stiffness * growth;
    setSecond(
        B, SHAPE, (lambdaSlope * kappa + lambda * kappaSlope) * free + stiffness * kappa * growth);
    second[SHAPE][SHAPE] =
        -lambdaBend * lnVacancy
            + (2 * lambdaSlope * growth + lambda * kappaBend * mixing.b) * free
            + stiffness * growth * growth;
  }

  @Override
  public double dVdV() {
    return byVolumeTwice;
  }

  @Override
  public void dNdV(double[] result) {
    combine(withVolume[N], withVolume, result);
  }

  @Override
  public void dNdN(double[][] result) {
    assemble(0, 0, result);
  }

  @Override
  public void dNdNAtFixedPressure(double[][] result, double[] work) {
    assemble(1, -1 / (byVolumeTwice + 1 / (volume * volume)), result);
  }

  private void assemble(double constant, double relaxation, double[][] result) {
    double pressureByN = withVolume[N] - 1 / volume;
    for (int k = 0; k < sums; k++) {
      double scale = relaxation * (k == N ? pressureByN : withVolume[k]);
      for (int l = B; l < sums; l++) {
        weights[l] = second[k][l] + scale * withVolume[l];
      }
      combine(second[k][N] + scale * pressureByN + (k == N ? constant : 0), weights, combined[k]);
    }
    mixing.assemble(combined[N], combined[B], combined[D], first[B], first[D], result);
    for (int i = 0; i < n && sums > S; i++) {
      double[] row = result[i];
      double ownS = eos.s[i];
      double ownQ = eos.q[i];
      double ownShape = shapeGaps[i];
      double[] withS = combined[S];
      double[] withQ = combined[Q];
      double[] withShape = combined[SHAPE];
      for (int j = 0; j < n; j++) {
        row[j] += ownS * withS[j] + ownQ * withQ[j] + ownShape * withShape[j];
      }
    }
  }

  @Override
  public void temperatureDerivatives(double[] x) {
    mixing.differentiateByTemperature(x);
  }

  @Override
  public double dT() {
    return first[B] * mixing.bT + first[D] * mixing.dT;
  }

  @Override
  public double dTdT() {
    return mixing.bT * (second[B][B] * mixing.bT + 2 * second[B][D] * mixing.dT)
        + first[B] * mixing.bTT
        + first[D] * mixing.dTT;
  }

  @Override
  public double dTdV() {
    return withVolume[B] * mixing.bT + withVolume[D] * mixing.dT;
  }

  @Override
  public void dNdT(double[] result) {
    for (int k = 0; k < sums; k++) {
      weights[k] = second[k][B] * mixing.bT + second[k][D] * mixing.dT;
    }
    combine(weights[N], weights, result);
    for (int i = 0; i < n; i++) {
      result[i] += first[B] * mixing.bNT[i] + first[D] * mixing.dNT[i];
    }
  }

  /** The constant, plus each sum's gradient times its factor; that of N is not read. */
  private void combine(double constant, double[] factors, double[] result) {
    double[] covolumes = mixing.bN;
    double[] attractions = mixing.dN;
    double byB = factors[B];
    double byD = factors[D];
    if (sums == S) {
      for (int i = 0; i < n; i++) {
        result[i] = constant + byB * covolumes[i] + byD * attractions[i];
      }
      return;
    }
    double byS = factors[S];
    double byQ = factors[Q];
    double byShape = factors[SHAPE];
    for (int i = 0; i < n; i++) {
      double form = byS * eos.s[i] + byQ * eos.q[i] + byShape * shapeGaps[i];
      result[i] = constant + byB * covolumes[i] + byD * attractions[i] + form;
    }
  }

  private void setSecond(int k, int l, double value) {
    second[k][l] = value;
    second[l][k] = value;
  }
}
