package org.fugax.eos.cubic;

import java.util.Optional;
import org.fugax.compound.Compound;
import org.fugax.eos.Isotherm;
import org.fugax.eos.Physics;
import org.fugax.eos.PureLiquid;
import org.fugax.eos.Saturation;
import org.fugax.math.Jet;
import org.fugax.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The compounds' a and b at one temperature, with two derivatives, and the mixing rule's pairs. */
public final class CubicIsotherm implements Isotherm {
  /** Far above any physical a/(R T b); an alpha that has run away reaches it. */
  public static final double LARGEST_ATTRACTION = 1e7;

  private final EquationOfState eos;
  private final Alpha[] alphas;
  private final @Nullable Alpha[] covolumeFactors;
  private final double[] inverseTc;
  private final double[] criticalRoots;
  private double temperature = Double.NaN;
  private double undefinedAt;
  private int undefinedCompound;

  /** Made when first needed, which in a fit is never. */
  private @Nullable PureLiquids liquids;

  final PureTerms pure;
  final MixingRule.Pairs pairs;

  CubicIsotherm(EquationOfState eos) {
    this.eos = eos;
    int n = eos.size();
    alphas = new Alpha[n];
    covolumeFactors = new Alpha[n];
    inverseTc = new double[n];

    criticalRoots = new double[n];
    for (int i = 0; i < n; i++) {
      Compound compound = eos.compounds().get(i);
      PureParameters own = eos.parameters().get(i);
      alphas[i] = own.alpha();
      covolumeFactors[i] = own.covolume().orElse(null);
      inverseTc[i] = 1 / compound.tc();
      criticalRoots[i] = compound.tc() * Math.sqrt(own.form().omegaA() * Physics.R / compound.pc());
    }
    pure = new PureTerms(eos.covolumes);
    pairs = eos.rule.newPairs(pure);
  }

  @Override
  public EquationOfState model() {
    return eos;
  }

  @Override
  public double temperature() {
    return temperature;
  }

  @Override
  public double leastLnGamma(int compound) {
    return pairs.leastLnGamma(compound);
  }

  /** Alpha over Tr. */
  @Override
  public double coldness(int compound) {
    double ratio = pure.sqrtAttractions[0][compound] / criticalRoots[compound];
    return ratio * ratio / inverseTc[compound];
  }

  @Override
  public boolean trySet(double newTemperature) {
    if (newTemperature == temperature) {
      return true;
    }
    temperature = Double.NaN;
    double[][] roots = pure.sqrtAttractions;
    double[][] covolumes = pure.covolumes;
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
        undefinedAt = newTemperature;
        undefinedCompound = i;
        return false;
      }
    }
    temperature = newTemperature;
    pairs.set(temperature);
    return true;
  }

  @Override
  public String whyUndefined() {
    return "the model's temperature functions for %s run away at %s K; choose another model or alpha"
        .formatted(eos.compounds().get(undefinedCompound).name(), Numbers.brief(undefinedAt));
  }

  @Override
  public Kernel newResidual() {
    return new Kernel(this);
  }

  @Override
  public Optional<Saturation> saturation(int compound) {
    return liquids().saturation(compound);
  }

  @Override
  public void pureLiquid(int compound, double pressure, PureLiquid result) {
    liquids().solve(compound, pressure, result);
  }

  private PureLiquids liquids() {
    if (liquids == null) {
      liquids = new PureLiquids(this);
    }
    return liquids;
  }

  private static void store(double[][] byOrder, int compound, Jet jet) {
    byOrder[0][compound] = jet.value();
    byOrder[1][compound] = jet.first();
    byOrder[2][compound] = jet.second();
  }
}
