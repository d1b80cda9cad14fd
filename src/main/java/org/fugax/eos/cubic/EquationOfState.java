package org.fugax.eos.cubic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.fugax.compound.Compound;
import org.fugax.eos.CriticalState;
import org.fugax.eos.HelmholtzModel;
import org.fugax.eos.IdealGas;
import org.fugax.eos.Limit;
import org.fugax.eos.Physics;
import org.fugax.eos.Range;
import org.fugax.eos.VolumeShift;
import org.fugax.eos.Wilson;
import org.fugax.eos.pair.Interaction;
import org.fugax.math.Jet;
import org.fugax.math.Vectors;

/** A cubic equation with its compounds and their mixing rule. Immutable; all values are in SI. */
public final class EquationOfState implements HelmholtzModel {
  /** In units of Tc. A covolume that grows on cooling makes Cv negative near a tenth of Tc. */
  private static final double COLDEST_WITH_VARYING_COVOLUME = 0.12;

  private final String modelId;
  private final Repulsion repulsion;
  private final List<Compound> compounds;
  private final List<PureParameters> parameters;
  private final double[] shifts;
  private final VolumeShift volumeShift;
  private final Wilson wilson;
  final MixingRule rule;

  /** B/v at each compound's critical point. */
  final double[] criticalPackings;

  /** The values of b at Tc, and of s, q and the shape factor. */
  final double[] covolumes;

  final double[] s;
  final double[] q;
  final double[] shapes;

  /** Whether s and q are the same multiples of b in every mixture, which saves work. */
  final boolean twoParameter;

  /** The lists are kept, not copied. */
  public EquationOfState(
      String modelId,
      Repulsion repulsion,
      List<Compound> compounds,
      List<PureParameters> parameters,
      MixingRule rule) {
    this.modelId = modelId;
    this.repulsion = repulsion;
    this.compounds = compounds;
    this.parameters = parameters;
    this.rule = rule;
    int n = compounds.size();
    covolumes = volumes(Form::omegaB);
    s = volumes(Form::omegaS);
    q = volumes(Form::omegaQ);
    shapes = new double[n];
    shifts = new double[n];
    criticalPackings = new double[n];

    boolean oneForm = repulsion == Repulsion.VAN_DER_WAALS;
    for (int i = 0; i < n; i++) {
      PureParameters pure = parameters.get(i);
      Form form = pure.form();
      double covolume = repulsion.kappa(Jet.constant(form.shape())).value() * form.omegaB();
      shapes[i] = form.shape();
      shifts[i] = pure.shift();
      criticalPackings[i] = covolume / form.zc();

      oneForm &= form.equals(parameters.get(0).form()) && pure.covolume().isEmpty();
    }
    twoParameter = oneForm && rule.hasLinearCovolume();
    volumeShift = VolumeShift.constant(shifts);
    wilson = new Wilson(compounds);
  }

  /** The same compounds, parameters and rule with other interactions. */
  public EquationOfState with(List<Interaction> pairs) {
    return with(rule.with(pairs));
  }

  public EquationOfState with(MixingRule other) {
    return new EquationOfState(modelId, repulsion, compounds, parameters, other);
  }

  @Override
  public EquationOfState subset(int[] kept) {
    if (kept.length == size()) {
      return this;
    }
    return new EquationOfState(
        modelId,
        repulsion,
        IntStream.of(kept).mapToObj(compounds::get).toList(),
        IntStream.of(kept).mapToObj(parameters::get).toList(),
        rule.subset(kept));
  }

  @Override
  public String modelId() {
    return modelId;
  }

  public Repulsion repulsion() {
    return repulsion;
  }

  @Override
  public int size() {
    return covolumes.length;
  }

  @Override
  public List<Compound> compounds() {
    return compounds;
  }

  public List<PureParameters> parameters() {
    return parameters;
  }

  public List<Interaction> interactions() {
    return rule.interactions();
  }

  /** The warnings that hold in every state. */
  public List<String> warnings() {
    return parameters.stream().flatMap(pure -> pure.warnings().stream()).distinct().toList();
  }

  /** Every warning that some state can get. */
  public List<String> limits() {
    return parameters.stream().flatMap(pure -> pure.limits().stream()).map(Limit::warning).toList();
  }

  @Override
  public List<String> warnings(double temperature, double pressure, double[] x) {
    List<String> found = new ArrayList<>();
    for (int i = 0; i < x.length; i++) {
      for (Limit limit : parameters.get(i).limits()) {
        if (x[i] > 0 && limit.isPassed(temperature, pressure) && !found.contains(limit.warning())) {
          found.add(limit.warning());
        }
      }
    }
    return List.copyOf(found);
  }

  /** The covolume b of one compound at its Tc, m3/mol. */
  public double criticalCovolume(int compound) {
    return covolumes[compound];
  }

  /** The translation c of one compound, m3/mol. */
  public double shift(int compound) {
    return shifts[compound];
  }

  @Override
  public VolumeShift volumeShift() {
    return volumeShift;
  }

  @Override
  public IdealGas idealGas() {
    return new IdealGas(compounds);
  }

  @Override
  public Range range() {
    double lowest = 0;
    for (int i = 0; i < size(); i++) {
      if (parameters.get(i).covolume().isPresent()) {
        lowest = Math.max(lowest, COLDEST_WITH_VARYING_COVOLUME * compounds.get(i).tc());
      }
    }
    return Range.above(lowest);
  }

  /** Every form meets its compound's constants by construction. */
  @Override
  public CriticalState criticalPoint(int compound) {
    return new CriticalState(compounds.get(compound).tc(), compounds.get(compound).pc());
  }

  @Override
  public void estimateLnK(double temperature, double lnPressure, double[] x, double[] result) {
    wilson.lnK(temperature, lnPressure, result);
  }

  @Override
  public CubicIsotherm newIsotherm() {
    return new CubicIsotherm(this);
  }

  @Override
  public double meanCriticalPacking(double[] x) {
    return twoParameter ? criticalPackings[0] : Vectors.dot(x, criticalPackings);
  }

  private double[] volumes(ToDoubleFunction<Form> omega) {
    double[] values = new double[compounds.size()];
    for (int i = 0; i < values.length; i++) {
      Compound compound = compounds.get(i);
      double scale = Physics.R * compound.tc() / compound.pc();
      values[i] = omega.applyAsDouble(parameters.get(i).form()) * scale;
    }
    return values;
  }
}
